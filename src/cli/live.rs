//! The commands `host`, `join` and `classes`, which hold a live class with no window.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::sync_channel;
use std::time::Duration;

use clap::Args;

use super::{BadInput, Verdict, output, print_error, print_table};
use crate::classroom::Assignment;
use crate::classroom::live::{
    ClassPlace, ClassSetup, Host, ModelFailure, ModelProgress, SavedClass, SeatView, Wake, play_as_model,
};
use crate::network::{ClassCode, ClassSearch, default_listen_address, parse_address, spell_address};
use crate::storage::{DataFolders, Store, home};
use crate::text::{sentence, tr};

/// The host's report is brought up to date no more often than this.
const TIME_BETWEEN_REPORTS: Duration = Duration::from_millis(50);

/// The arguments of the command `host`.
#[derive(Args)]
pub struct HostArguments {
    #[arg(help = tr!("usage-host-assignment"))]
    assignment: PathBuf,
    #[arg(long, value_name = "ADDRESS:PORT", help = tr!("usage-host-listen"))]
    listen: Option<String>,
    #[arg(long, help = tr!("usage-host-code"))]
    code: Option<String>,
    #[arg(long, value_name = "FOLDER", help = tr!("usage-host-results"))]
    results: PathBuf,
}

/// The arguments of the command `join`.
#[derive(Args)]
pub struct JoinArguments {
    #[arg(value_name = "ADDRESS:PORT", help = tr!("usage-join-address"))]
    address: String,
    #[arg(long, help = tr!("usage-join-code"))]
    code: String,
    #[arg(long, value_name = "NAME", help = tr!("usage-join-trainee"))]
    trainee: String,
    #[arg(long, required = true, help = tr!("usage-join-model"))]
    model: bool,
}

/// The arguments of the command `classes`.
#[derive(Args)]
pub struct ClassesArguments {
    #[arg(long, default_value_t = 3, value_parser = clap::value_parser!(u64).range(1..=600))]
    #[arg(value_name = "N", help = tr!("usage-classes-seconds"))]
    seconds: u64,
}

/// Prints a line at once, because whoever reads it is waiting for it. Names come from other PCs, so they are made plain.
fn say(line: &str) {
    output::print(&line.replace(char::is_control, " "));
    output::flush();
}

fn data_folders() -> Result<DataFolders, BadInput> {
    Ok(DataFolders::around(&home().ok_or_else(|| tr!("live-no-data-folder"))?))
}

/// Carries on the class that last used the results folder, if it had this code and this class list. Otherwise starts one.
fn open_class(setup: ClassSetup, local: &Path, wake: Wake) -> Result<Host, BadInput> {
    let is_same = |saved: &SavedClass| {
        setup.code.as_ref().is_none_or(|code| code == saved.code()) && saved.list().eq(&setup.trainees)
    };
    let opened = match SavedClass::of_results_folder(&setup.results, local) {
        Some(saved) if is_same(&saved) => Host::carry_on(saved.at(setup.listen), wake),
        _ => Host::open(setup, local, wake),
    };
    Ok(opened.map_err(|cause| sentence(&cause))?)
}

/// Holds a class until the program is stopped.
pub fn host(arguments: &HostArguments) -> Result<Verdict, BadInput> {
    let listen = arguments.listen.as_deref().map_or_else(|| Ok(default_listen_address()), parse_address);
    let code = arguments.code.as_deref().map(str::parse::<ClassCode>).transpose();
    let (listen, code) = (listen.map_err(|cause| sentence(&cause))?, code.map_err(|cause| sentence(&cause))?);
    let assignment = Assignment::open(&arguments.assignment)?;
    let (title, trainees, results) = (assignment.title.clone(), assignment.trainees.clone(), arguments.results.clone());
    let (changed, changes) = sync_channel(1);
    let wake = Arc::new(move || _ = changed.try_send(()));
    let host = open_class(ClassSetup { title, trainees, results, listen, code }, &data_folders()?.local, wake)?;
    let text_as_given = |it: &Assignment| Assignment { folder: None, ..it.clone() }.text().ok();
    if host.view().assignment.is_none_or(|started| text_as_given(&started) != text_as_given(&assignment)) {
        host.start_assignment(&assignment);
    }
    say(&tr!("live-host-listening", address = host.listening_at().to_string(), code = host.code().digits()));
    host.addresses().iter().for_each(|&address| say(&tr!("live-host-address", address = spell_address(address))));
    let mut earlier: BTreeMap<_, _> = host.view().seats.into_iter().map(|seat| (seat.number, seat)).collect();
    earlier.values_mut().for_each(|seat| seat.is_connected = false);
    for () in changes {
        host.take_trouble()
            .into_iter()
            .for_each(|error| print_error(&tr!("terminal-error", error = error.to_string())));
        for seat in host.view().seats {
            report_changes(earlier.get(&seat.number), &seat);
            earlier.insert(seat.number, seat);
        }
        std::thread::sleep(TIME_BETWEEN_REPORTS);
    }
    Ok(Verdict::Succeeded)
}

fn report_changes(earlier: Option<&SeatView>, seat: &SeatView) {
    let (was_connected, had) = earlier.map_or((false, 0), |earlier| (earlier.is_connected, earlier.received));
    let trainee = seat.trainee.label();
    if seat.is_connected && !was_connected {
        say(&tr!("live-host-joined", trainee));
    }
    if seat.received > had {
        say(&tr!("live-host-received", trainee, count = seat.received));
    }
    if was_connected && !seat.is_connected {
        say(&tr!("live-host-gone", trainee));
    }
}

/// Plays a trainee. The verdict is a failure if the host refused, or could not be reached.
pub fn join(arguments: &JoinArguments) -> Result<Verdict, BadInput> {
    let address = parse_address(&arguments.address).map_err(|cause| sentence(&cause))?;
    let code = arguments.code.parse::<ClassCode>().map_err(|cause| sentence(&cause))?;
    let (place, folders) = (ClassPlace { addresses: vec![address], code }, data_folders()?);
    let mut report = |progress: ModelProgress<'_>| {
        say(&match progress {
            ModelProgress::Joined { class, trainee } => tr!("live-join-joined", class, trainee = trainee.label()),
            ModelProgress::Played { title } => tr!("live-join-played", title),
            ModelProgress::AnsweredQuiz => tr!("live-join-answered-quiz"),
            ModelProgress::HandedIn => tr!("live-join-handed-in"),
        });
    };
    let store = Store::in_folders(folders.clone());
    match play_as_model(&place, &arguments.trainee, &store, &folders.local, &mut report) {
        Ok(()) => Ok(Verdict::Succeeded),
        Err(ModelFailure::Local(cause)) => Err(sentence(&cause).into()),
        Err(ModelFailure::Refused(cause)) => {
            print_error(&tr!("terminal-error", error = cause));
            Ok(Verdict::Failed)
        }
    }
}

/// Lists the classes that announce themselves. The verdict is a failure if there is none.
pub fn classes(arguments: &ClassesArguments) -> Result<Verdict, BadInput> {
    let search = ClassSearch::begin(|| {}).ok_or_else(|| tr!("live-cannot-search"))?;
    std::thread::sleep(Duration::from_secs(arguments.seconds));
    let mut lines = Vec::new();
    for class in search.classes() {
        lines.extend(class.addresses.iter().map(|address| vec![address.to_string(), class.title.clone()]));
    }
    print_table(&lines);
    if lines.is_empty() {
        print_error(&tr!("live-no-class-found"));
    }
    Ok(if lines.is_empty() { Verdict::Failed } else { Verdict::Succeeded })
}
