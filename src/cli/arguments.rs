//! The commands and their flags.
//!
//! Their help comes from `usage.ftl`. Put no doc comment on a command or a flag, because clap would show it to users.

use std::path::PathBuf;

use clap::{ArgGroup, Args, Parser, Subcommand, ValueEnum};

use super::{class, live, new_station, prove};
use crate::railway::station::{Circuits, PanelType};
use crate::text::tr;
use crate::training::DrillMode;

/// All that was typed after the name of the program.
#[derive(Parser)]
#[command(name = "panel-trainer", version)]
#[command(about = tr!("usage-about"), long_about = tr!("usage-long-about"), after_help = tr!("usage-exit-status"))]
pub struct CommandLine {
    #[command(subcommand)]
    pub command: Option<Command>,
}

/// A command, with its arguments.
#[derive(Subcommand)]
pub enum Command {
    #[command(about = tr!("usage-practice"))]
    Practice {
        #[arg(help = tr!("usage-practice-station"))]
        station: String,
        #[arg(long, value_name = "P", ignore_case = true, help = tr!("usage-practice-panel"))]
        panel: Option<PanelArgument>,
        #[arg(long, value_name = "C", ignore_case = true, help = tr!("usage-practice-circuits"))]
        circuits: Option<CircuitsArgument>,
    },
    #[command(about = tr!("usage-demo"))]
    Demo {
        #[arg(help = tr!("usage-demo-name"))]
        name: String,
        #[arg(long, value_name = "P", ignore_case = true, help = tr!("usage-demo-panel"))]
        panel: Option<PanelArgument>,
    },
    #[command(about = tr!("usage-drills"))]
    Drills {
        #[arg(long, help = tr!("usage-drills-station"))]
        station: Option<String>,
        #[arg(long, requires = "station", help = tr!("usage-drills-left-out"))]
        left_out: bool,
        #[arg(long, help = tr!("usage-drills-json"))]
        json: bool,
    },
    #[command(after_help = tr!("usage-exit-status"), about = tr!("usage-drill"))]
    Drill(DrillArguments),
    #[command(about = tr!("usage-resume"))]
    Resume,
    #[command(after_help = tr!("usage-exit-status"), about = tr!("usage-grade"))]
    Grade {
        #[arg(help = tr!("usage-grade-attempt"))]
        attempt: PathBuf,
        #[arg(long, help = tr!("usage-grade-json"))]
        json: bool,
    },
    #[command(about = tr!("usage-class"))]
    Class(class::ClassArguments),
    #[command(about = tr!("usage-host"), after_help = tr!("usage-host-notes"))]
    Host(live::HostArguments),
    #[command(about = tr!("usage-join"), after_help = tr!("usage-join-exit-status"))]
    Join(live::JoinArguments),
    #[command(about = tr!("usage-classes"))]
    Classes(live::ClassesArguments),
    #[command(about = tr!("manual-print-usage"))]
    Manual(super::manual::ManualArguments),
    #[command(about = tr!("usage-open"))]
    Open {
        #[arg(required = true, value_name = "PATH", help = tr!("usage-open-path"))]
        paths: Vec<PathBuf>,
    },
    #[command(after_help = tr!("usage-check-exit-status"), about = tr!("usage-check"))]
    Check {
        #[arg(help = tr!("usage-check-file"))]
        file: String,
        #[command(flatten)]
        proof: prove::ProofArguments,
    },
    #[command(about = tr!("usage-table"))]
    Table {
        #[arg(help = tr!("usage-table-station"))]
        station: String,
        #[arg(long, help = tr!("usage-table-csv"))]
        csv: bool,
    },
    #[command(about = tr!("usage-new-station"))]
    NewStation(new_station::NewStationArguments),
    #[command(after_help = tr!("usage-exit-status"), about = tr!("usage-run"))]
    Run {
        #[arg(help = tr!("usage-run-script"))]
        script: PathBuf,
        #[arg(long, help = tr!("usage-run-log"))]
        log: bool,
        #[arg(long, value_name = "FOLDER", help = tr!("usage-run-registers"))]
        registers: Option<PathBuf>,
    },
}

/// The arguments of the command `drill`.
#[derive(Args)]
#[command(group(ArgGroup::new("played")))]
pub struct DrillArguments {
    #[arg(help = tr!("usage-drill-id"))]
    pub id: String,
    #[arg(long, value_name = "P", ignore_case = true, help = tr!("usage-drill-panel"))]
    pub panel: Option<PanelArgument>,
    #[arg(long, help = tr!("usage-drill-station"))]
    pub station: Option<String>,
    #[arg(long, ignore_case = true, conflicts_with = "played", help = tr!("usage-drill-mode"))]
    pub mode: Option<ModeArgument>,
    #[arg(long, group = "played", help = tr!("usage-drill-model"))]
    pub model: bool,
    #[arg(long, value_name = "FILE", group = "played", help = tr!("usage-drill-script"))]
    pub script: Option<PathBuf>,
    #[arg(long, value_name = "N", help = tr!("usage-drill-seed"))]
    pub seed: Option<u64>,
    #[arg(long, value_name = "FILE", requires = "played", help = tr!("usage-drill-save"))]
    pub save: Option<PathBuf>,
    #[arg(long, value_name = "NAME", requires = "save", help = tr!("usage-drill-trainee"))]
    pub trainee: Option<String>,
    #[arg(long, requires = "played", help = tr!("usage-drill-json"))]
    pub json: bool,
}

/// A drill mode, as it is typed after `--mode`.
#[derive(Clone, Copy, ValueEnum)]
pub enum ModeArgument {
    Learn,
    #[value(alias = "practice")]
    Practise,
    Assess,
}

impl From<ModeArgument> for DrillMode {
    fn from(argument: ModeArgument) -> Self {
        match argument {
            ModeArgument::Learn => Self::Learn,
            ModeArgument::Practise => Self::Practise,
            ModeArgument::Assess => Self::Assess,
        }
    }
}

/// A panel type, as it is typed after `--panel`.
#[derive(Clone, Copy, ValueEnum)]
pub enum PanelArgument {
    Siemens,
    Domino,
    Podanur,
}

impl From<PanelArgument> for PanelType {
    fn from(argument: PanelArgument) -> Self {
        match argument {
            PanelArgument::Siemens => Self::Siemens,
            PanelArgument::Domino => Self::Domino,
            PanelArgument::Podanur => Self::Podanur,
        }
    }
}

/// A kind of calling-on circuits, as it is typed after `--circuits`.
#[derive(Clone, Copy, ValueEnum)]
pub enum CircuitsArgument {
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
