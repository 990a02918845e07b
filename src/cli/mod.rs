//! The command line.

mod authoring;
mod class;
mod drills;
mod new_station;
mod run;

use std::io::Write as _;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;

use clap::{ArgGroup, Args, Parser, Subcommand, ValueEnum};

use crate::sim::Setup;
use crate::station::{Circuits, Face, Station};
use crate::training::{Demonstration, Drill, DrillMode};

/// Trains station masters on Siemens, Domino and Podanur interlocking panels.
///
/// With no command, opens the window on the home screen.
#[derive(Parser)]
#[command(name = "panel-trainer", version, after_help = EXIT_STATUS)]
struct Arguments {
    #[command(subcommand)]
    command: Option<Command>,
}

const EXIT_STATUS: &str = "Exit status: 0 held or passed, 1 a check or the drill failed, 2 bad input or usage.";

#[derive(Subcommand)]
enum Command {
    /// Open free practice at a station
    Practice {
        /// A built-in station (lpi, crossing, junction), or the path of a station file
        station: String,
        /// The make of panel [default: the station's own]
        #[arg(long, value_name = "P", ignore_case = true)]
        panel: Option<PanelArgument>,
        /// The calling-on circuits [default: the station's own]
        #[arg(long, value_name = "C", ignore_case = true)]
        circuits: Option<CircuitsArgument>,
    },
    /// Open a narrated demonstration
    Demo {
        /// A built-in demonstration (lpi), or the path of a demonstration file
        name: String,
        /// The make of panel [default: the station's own]
        #[arg(long, value_name = "P", ignore_case = true)]
        panel: Option<PanelArgument>,
    },
    /// List the drills of the course
    Drills {
        /// List those that fit this station
        #[arg(long)]
        station: Option<String>,
        /// Print an array of {id, title, station, panels}
        #[arg(long)]
        json: bool,
    },
    /// Open a drill, or play it with no window and grade it
    #[command(after_help = EXIT_STATUS)]
    Drill(DrillArguments),
    /// Carry on with the drill that was last left unfinished
    Resume,
    /// Replay a saved attempt and grade it again
    #[command(after_help = EXIT_STATUS)]
    Grade {
        /// The attempt file
        attempt: PathBuf,
        /// Print {passed, score, findings, differs}
        #[arg(long)]
        json: bool,
    },
    /// Grade afresh all the attempts in a folder, and show the class's results
    Class(class::Arguments),
    /// Open an assignment, attempt, drill, demonstration, station or roster, or a folder of results
    Open {
        /// The file or folder
        path: PathBuf,
    },
    /// Report every problem in a station or drill, and try it under seeded traffic
    #[command(after_help = "Exit status: 0 no problem, 1 it loads but has problems, 2 it cannot be loaded.")]
    Check {
        /// A file, or a built-in station or drill
        file: String,
    },
    /// Print a station's table of control
    Table {
        /// A built-in station, or the path of a station file
        station: String,
        /// As a spreadsheet
        #[arg(long)]
        csv: bool,
    },
    /// Write a station file
    NewStation(new_station::Arguments),
    /// Play a script, with no window or sound
    #[command(after_help = EXIT_STATUS)]
    Run {
        /// The script file
        script: PathBuf,
        /// Print a timed line for each event
        #[arg(long)]
        log: bool,
        /// Save the registers in this folder, as spreadsheets and a page to print
        #[arg(long, value_name = "FOLDER")]
        registers: Option<PathBuf>,
    },
}

#[derive(Args)]
#[command(group(ArgGroup::new("played")))]
struct DrillArguments {
    /// An id that `drills` lists, or the path of a drill file
    id: String,
    /// The make of panel [default: one that the drill is set on]
    #[arg(long, value_name = "P", ignore_case = true)]
    panel: Option<PanelArgument>,
    /// Take one of the drills that fit any station, at this one
    #[arg(long)]
    station: Option<String>,
    /// Start at once in this mode
    #[arg(long, ignore_case = true, conflicts_with = "played")]
    mode: Option<ModeArgument>,
    /// Play the model answer
    #[arg(long, group = "played")]
    model: bool,
    /// Play this script's steps as the trainee
    #[arg(long, value_name = "FILE", group = "played")]
    script: Option<PathBuf>,
    /// Which variant [default: 0, the drill as written; in the window, a new one each time]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Save the attempt as this file
    #[arg(long, value_name = "FILE", requires = "played")]
    save: Option<PathBuf>,
    /// The name to save the attempt under
    #[arg(long, value_name = "NAME", requires = "save")]
    trainee: Option<String>,
    /// Print {passed, score, findings}
    #[arg(long, requires = "played")]
    json: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum ModeArgument {
    Learn,
    #[value(alias = "practice")]
    Practise,
    Assess,
}

#[derive(Clone, Copy, ValueEnum)]
enum PanelArgument {
    Siemens,
    Domino,
    Podanur,
}

impl From<PanelArgument> for Face {
    fn from(argument: PanelArgument) -> Self {
        match argument {
            PanelArgument::Siemens => Self::Siemens,
            PanelArgument::Domino => Self::Domino,
            PanelArgument::Podanur => Self::Podanur,
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
enum CircuitsArgument {
    Old,
    New,
}

impl From<CircuitsArgument> for Circuits {
    fn from(argument: CircuitsArgument) -> Self {
        match argument {
            CircuitsArgument::Old => Self::Old,
            CircuitsArgument::New => Self::New,
        }
    }
}

/// How a command ended, if its input was good.
enum Verdict {
    Held,
    Failed,
}

type BadInput = Box<dyn std::error::Error>;

/// A closed pipe must not change the verdict.
fn print(text: &str) {
    _ = writeln!(std::io::stdout(), "{text}");
}

/// In columns, with no control character that a terminal would obey.
fn print_table(lines: &[Vec<String>]) {
    const WIDEST: usize = 40;
    let width = |column: usize| lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0).min(WIDEST);
    let widths: Vec<usize> = (0..lines.first().map_or(0, Vec::len)).map(width).collect();
    for line in lines {
        let cells: Vec<String> = line.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}")).collect();
        print(cells.join("  ").replace(char::is_control, " ").trim_end());
    }
}

/// What the window shows first.
pub enum Opening {
    Home,
    Practice(Setup),
    Drill { drill: Box<Drill>, face: Option<Face>, mode: Option<DrillMode>, seed: Option<u64> },
    File(PathBuf),
    Resume,
    Demonstration(Demonstration, Face),
}

/// Runs the program on the process's own arguments.
pub fn main() -> ExitCode {
    crate::crash::report_panics();
    match execute(Arguments::parse().command) {
        Ok(Verdict::Held) => ExitCode::SUCCESS,
        Ok(Verdict::Failed) => ExitCode::from(1),
        Err(error) => {
            _ = writeln!(std::io::stderr(), "error: {error}");
            ExitCode::from(2)
        }
    }
}

fn open_station(name: &str) -> Result<Arc<Station>, BadInput> {
    Ok(Arc::new(Station::open(name, Path::new(""))?))
}

fn execute(command: Option<Command>) -> Result<Verdict, BadInput> {
    let opening = match command {
        Some(Command::Run { script, log, registers }) => return run::run(&script, log, registers.as_deref()),
        Some(Command::Practice { station, panel, circuits }) => {
            Opening::Practice(Setup::new(open_station(&station)?, panel.map(Into::into), circuits.map(Into::into)))
        }
        Some(Command::Demo { name, panel }) => {
            let demonstration = Demonstration::open(&name)?;
            let face = demonstration.face_for(panel.map(Into::into));
            Opening::Demonstration(demonstration, face)
        }
        Some(Command::Drills { station: None, json }) => return drills::list(&Drill::course()?, json),
        Some(Command::Drills { station: Some(station), json }) => {
            return drills::list(&Drill::course_at(&open_station(&station)?), json);
        }
        Some(Command::Check { file }) => return authoring::check(&file),
        Some(Command::Table { station, csv }) => return authoring::table(&station, csv),
        Some(Command::NewStation(arguments)) => return new_station::run(&arguments),
        Some(Command::Grade { attempt, json }) => return drills::regrade(&attempt, json),
        Some(Command::Drill(DrillArguments { id, panel, station, mode, model, script, seed, save, trainee, json })) => {
            let drill = match station {
                Some(station) => Drill::open_at(&id, open_station(&station)?),
                None => Drill::open(&id),
            }?;
            let face = panel.map(Into::into);
            let exercise = drill.exercise(face.unwrap_or(drill.face_for(None)), seed.unwrap_or(0), None)?;
            if model || script.is_some() {
                return drills::play(exercise, script.as_deref(), save.as_deref(), trainee.as_deref(), json);
            }
            Opening::Drill { drill: Box::new(drill), face, mode: mode.map(|mode| DrillMode::ALL[mode as usize]), seed }
        }
        Some(Command::Class(arguments)) => return class::run(arguments),
        Some(Command::Open { path }) => {
            path.metadata().map_err(|error| format!("{}: cannot be read: {error}", path.display()))?;
            Opening::File(path)
        }
        Some(Command::Resume) => Opening::Resume,
        None => Opening::Home,
    };
    open_window(opening).map(|()| Verdict::Held)
}

#[cfg(feature = "gui")]
fn open_window(opening: Opening) -> Result<(), BadInput> {
    crate::gui::open(opening)
}

#[cfg(not(feature = "gui"))]
fn open_window(_: Opening) -> Result<(), BadInput> {
    Err("this copy was built without the window, and can only run scripts".into())
}
