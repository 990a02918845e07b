//! The live class on loopback, with the host and the trainees' PCs in this process. `tests/live` uses real processes.

mod drills;
mod feeds;
mod misuse;
mod room;
mod seats;
mod stored;

use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::results::{columns, csv_lines, short_assignment};
use crate::basics::calendar::RealTime;
use crate::classroom::live::{ClassPlace, ClassSetup, Host, Member, MemberStatus, SavedClass, SeatView};
use crate::classroom::{AttemptMarker, Class, Roster, RosterEntry, WorkRecord};
use crate::network::default_listen_address;
use crate::storage::{Attempt, AttemptHeader, Conduct, Ending, Store};
use crate::training::{Drill, DrillRun};

/// Waits for something that another thread does. The limit only keeps a broken test from hanging.
#[track_caller]
fn until<T>(mut look: impl FnMut() -> Option<T>) -> T {
    let began = Instant::now();
    loop {
        if let Some(found) = look() {
            return found;
        }
        assert!(began.elapsed() < Duration::from_secs(90), "it never happened");
        std::thread::sleep(Duration::from_millis(10));
    }
}

#[track_caller]
fn until_true(mut holds: impl FnMut() -> bool) {
    until(|| holds().then_some(()));
}

/// The instructor's PC.
struct Lab {
    host: Option<Host>,
    place: ClassPlace,
    folder: tempfile::TempDir,
}

impl Lab {
    fn with_list(trainees: Vec<RosterEntry>) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let (title, results) = ("Batch 12".to_owned(), folder.path().join("results"));
        let setup = ClassSetup { title, trainees, results, listen: default_listen_address(), code: None };
        let host = Host::open(setup, folder.path(), Arc::new(|| {})).unwrap();
        let place = ClassPlace { addresses: host.addresses().to_vec(), code: host.code().clone() };
        Self { host: Some(host), place, folder }
    }

    /// A class of three, who have been given one short drill.
    fn new() -> Self {
        let lab = Self::with_list(short_assignment().trainees);
        lab.host().start_assignment(&short_assignment());
        lab
    }

    fn host(&self) -> &Host {
        self.host.as_ref().unwrap()
    }

    fn seat(&self, index: usize) -> SeatView {
        self.host().view().seats.swap_remove(index)
    }

    fn stop(&mut self) {
        self.host = None;
    }

    fn restart(&mut self) {
        self.stop();
        let saved = SavedClass::all(self.folder.path()).whole.pop().unwrap();
        self.host = Some(until(|| Host::carry_on(saved.clone(), Arc::new(|| {})).ok()));
    }

    fn results_folder(&self) -> PathBuf {
        self.folder.path().join("results")
    }

    fn records(&self) -> Vec<WorkRecord> {
        let paths = std::fs::read_dir(self.results_folder()).unwrap().map(|entry| entry.unwrap().path());
        paths.filter_map(|path| WorkRecord::read(&crate::basics::source::Source::read(&path).ok()?)).collect()
    }

    /// Some columns of the class's mark sheet, for the trainees who have handed something in.
    fn sheet(&self, headings: &[&str]) -> Vec<String> {
        let marker = AttemptMarker {
            stations: vec![],
            assignments: vec![],
            drills: vec![Drill::open("reception-main").unwrap()],
        };
        let mut class = Class::new(&self.results_folder(), marker);
        class.refresh().unwrap();
        let mut lines = csv_lines(&class.results(&Roster::default(), None));
        lines.retain(|line| line["Result"] != "not handed in");
        columns(&lines, headings)
    }
}

/// A trainee's PC.
struct Pc {
    member: Member,
    store: Store,
    folder: Arc<tempfile::TempDir>,
}

impl Pc {
    fn calling_from(lab: &Lab, folder: Arc<tempfile::TempDir>) -> Self {
        let store = Store::with_spare(folder.path(), &folder.path().join("spare"));
        Self {
            member: Member::join(lab.place.clone(), store.clone(), folder.path(), Arc::new(|| {})).unwrap(),
            store,
            folder,
        }
    }

    fn calling(lab: &Lab) -> Self {
        Self::calling_from(lab, tempfile::tempdir().unwrap().into())
    }

    /// Asks for a name, and gives the status that comes of it.
    fn choose(&self, name: &str) -> MemberStatus {
        until_true(|| matches!(self.member.status(), MemberStatus::Choosing { .. }));
        self.member.take_seat(RosterEntry::named(name));
        until(|| Some(self.member.status()).filter(|status| *status != MemberStatus::TakingSeat))
    }

    fn seated(lab: &Lab, name: &str) -> Self {
        let pc = Self::calling(lab);
        assert!(matches!(pc.choose(name), MemberStatus::Seated { .. }));
        pc
    }

    fn is_connected(&self) -> bool {
        matches!(self.member.status(), MemberStatus::Seated { is_connected: true, .. })
    }

    fn trainee(&self) -> RosterEntry {
        let MemberStatus::Seated { trainee, .. } = self.member.status() else { unreachable!() };
        trainee
    }

    /// Begins the first task of the assignment, and shows it.
    fn begin(&self) -> (AttemptHeader, DrillRun) {
        let set = until(|| self.member.given_work()).assignment;
        let (header, exercise) = set.begin(&set.tasks[0], &self.trainee(), 1, RealTime::now()).unwrap();
        let run = DrillRun::begin(exercise.into()).unwrap();
        self.member.show_drill(&header, &run);
        (header, run)
    }

    fn save(&self, header: &AttemptHeader, run: &DrillRun, ending: Ending) -> Attempt {
        self.member.show_drill(header, run);
        let attempt = Attempt::conducted(header.clone(), run, Conduct { ending, ..Conduct::begun(RealTime::now()) });
        self.store.save(&attempt).unwrap();
        self.member.deliver();
        attempt
    }

    fn until_delivered(&self) {
        until_true(|| self.member.undelivered() == Some(0));
    }
}
