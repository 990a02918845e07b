//! The command line.

mod arguments;
mod authoring;
mod class;
mod desktop;
mod drills;
mod live;
mod manual;
mod new_station;
mod open;
mod output;
mod progress_bar;
mod prove;
mod roster;
mod run;

use std::path::Path;
use std::process::ExitCode;
use std::sync::Arc;

use clap::Parser as _;

use crate::gui::Opening;
use crate::railway::sim::Setup;
use crate::railway::station::Station;
use crate::text::tr;
use crate::training::{Demonstration, Drill, find_station, unknown_station};
use arguments::{CircuitsArgument, Command, CommandLine, DrillArguments, PanelArgument};
use output::{print, print_error, print_table};

/// How a command ended, if its input was good.
enum Verdict {
    /// The command did its work, and any check or drill passed.
    Succeeded,
    /// A check or a drill failed.
    Failed,
    /// A proof stopped before its end, and so claims nothing.
    Undecided,
    /// The window has closed, and the program is to end with this status.
    WindowEnded(ExitCode),
}

/// Why a command could not do its work. It is printed, and the exit status is 2.
type BadInput = Box<dyn std::error::Error>;

/// Runs the program on the process's own arguments.
pub fn main() -> ExitCode {
    crate::storage::start_logging();
    crate::storage::crash::report_panics(desktop::tell);
    let outcome = match CommandLine::try_parse_from(open::with_command(std::env::args_os())) {
        Ok(line) => execute(line.command),
        Err(mistake) if mistake.use_stderr() => {
            _ = mistake.print();
            desktop::tell(&mistake.to_string());
            return ExitCode::from(2);
        }
        Err(help) => {
            output::print_help(&help);
            desktop::inform(&help.to_string());
            Ok(Verdict::Succeeded)
        }
    };
    match &outcome {
        Ok(Verdict::Succeeded | Verdict::WindowEnded(_)) => {}
        Ok(Verdict::Failed | Verdict::Undecided) => desktop::tell(&tr!("start-command-failed")),
        Err(error) => report(&error.to_string()),
    }
    match (output::finish(), outcome) {
        (Ok(()), Ok(Verdict::Succeeded)) => ExitCode::SUCCESS,
        (Ok(()), Ok(Verdict::Failed)) => ExitCode::from(1),
        (Ok(()), Ok(Verdict::Undecided)) => ExitCode::from(3),
        (Ok(()), Ok(Verdict::WindowEnded(status))) => status,
        (Ok(()), Err(_)) => ExitCode::from(2),
        (Err(error), _) => {
            // A reader such as `head` closes its pipe on purpose, and a message about that would only be noise.
            if error.kind() != std::io::ErrorKind::BrokenPipe {
                report(&tr!("terminal-output-lost", error));
            }
            ExitCode::from(2)
        }
    }
}

/// Prints an error, and shows it in a dialog too if the user may have no terminal to read.
fn report(error: &str) {
    print_error(&tr!("terminal-error", error));
    desktop::tell(error);
}

fn open_station(name: &str) -> Result<Arc<Station>, BadInput> {
    let source = find_station(name, Path::new("")).ok_or_else(|| unknown_station(name))??;
    Ok(Arc::new(Station::load(&source)?))
}

fn execute(command: Option<Command>) -> Result<Verdict, BadInput> {
    let opening = match command {
        Some(Command::Run { script, log, registers }) => return run::run(&script, log, registers.as_deref()),
        Some(Command::Practice { station, panel, circuits }) => {
            Opening::Practice(Setup::new(open_station(&station)?, panel.map(Into::into), circuits.map(Into::into)))
        }
        Some(Command::Demo { name, panel }) => {
            let demonstration = Demonstration::open(&name)?;
            let panel_type = demonstration.panel_type_for(panel.map(Into::into));
            Opening::Demonstration(demonstration, panel_type)
        }
        Some(Command::Drills { station: None, json, .. }) => return drills::list(&Drill::course()?, json),
        Some(Command::Drills { station: Some(station), left_out, json }) => {
            return drills::list_at(&open_station(&station)?, left_out, json);
        }
        Some(Command::Check { file, proof }) if proof.prove => return prove::run(&file, &proof),
        Some(Command::Check { file, .. }) => return authoring::check(&file),
        Some(Command::Table { station, csv }) => return authoring::table(&station, csv),
        Some(Command::NewStation(arguments)) => return new_station::run(&arguments),
        Some(Command::Manual(arguments)) => return manual::run(arguments),
        Some(Command::Grade { attempt, json }) => return drills::regrade(&attempt, json),
        Some(Command::Drill(DrillArguments { id, panel, station, mode, model, script, seed, save, trainee, json })) => {
            let drill = match station {
                Some(station) => Drill::open_at(&id, open_station(&station)?),
                None => Drill::open(&id),
            }?;
            let panel_type = panel.map(Into::into);
            let exercise = drill.exercise(panel_type.unwrap_or(drill.panel_type_for(None)), seed.unwrap_or(0), None)?;
            if model || script.is_some() {
                return drills::play(exercise, script.as_deref(), save.as_deref(), trainee.as_deref(), json);
            }
            Opening::Drill { drill: Box::new(drill), panel_type, mode: mode.map(Into::into), seed }
        }
        Some(Command::Class(arguments)) => return class::run(arguments),
        Some(Command::Host(arguments)) => return live::host(&arguments),
        Some(Command::Join(arguments)) => return live::join(&arguments),
        Some(Command::Classes(arguments)) => return live::classes(&arguments),
        Some(Command::Open { paths }) => open::opening(paths)?,
        Some(Command::Resume) => Opening::Resume,
        None => Opening::Home,
    };
    desktop::open_window(opening)
}
