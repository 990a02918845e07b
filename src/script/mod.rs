//! Scripts: lists of actions with waits and checks, read from RON and played against a `Sim`.

mod file;
mod operation;
mod player;
mod resolve;

use std::path::Path;
use std::sync::Arc;

use ron::value::RawValue;
use serde::Deserialize;

pub use file::WrittenStep;
pub use operation::Operation;
pub use player::{Failure, Player, Progress};
pub use resolve::Resolver;

use crate::calendar::{Date, TimeOfDay};
use crate::sim::{Action, Condition, Setup};
use crate::source::{FileError, FormatOne, Mark, Name, Source, marks};
use crate::station::{Circuits, Face, OpenError, Station};
use crate::units::Ticks;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    Act(Action),
    /// Worked with whatever controls the face has for it.
    Do(Operation),
    Wait(Ticks),
    Expect(Condition),
    Until(Condition, Ticks),
    Throughout(Condition, Ticks),
}

pub struct Script {
    pub setup: Setup,
    pub steps: Arc<[Step]>,
    /// Where each step stands in the source.
    pub marks: Vec<Mark>,
}

#[derive(Deserialize)]
#[serde(rename = "Script", deny_unknown_fields)]
struct ScriptFile {
    #[serde(rename = "format")]
    _format: FormatOne,
    station: Name,
    #[serde(default)]
    panel: Option<Face>,
    #[serde(default)]
    circuits: Option<Circuits>,
    #[serde(default)]
    seed: u64,
    #[serde(default)]
    clock: Option<TimeOfDay>,
    #[serde(default)]
    date: Option<Date>,
    steps: Vec<WrittenStep>,
}

#[derive(Deserialize)]
#[serde(rename = "Script")]
struct Outline<'a> {
    #[serde(borrow)]
    steps: Vec<&'a RawValue>,
}

impl Script {
    /// A station file that the script names is looked for in `folder` first.
    pub fn load(source: &Source, folder: &Path) -> Result<Self, FileError> {
        let file: ScriptFile = source.parse()?;
        let marks = marks(&source.parse::<Outline<'_>>()?.steps);
        let mut setup = Setup::new(open_station(&file.station, source, folder)?, file.panel, file.circuits);
        setup.seed = file.seed;
        setup.clock = file.clock.unwrap_or(setup.clock);
        setup.date = file.date.unwrap_or(setup.date);
        let mut resolver = Resolver::new(&setup.station, setup.face);
        let steps = file.steps.iter().zip(&marks).map(|(step, &mark)| {
            resolver.step(step).map_err(|mistake| source.explain(mistake.mark.or(mark).mistake(mistake.cause)))
        });
        let steps = steps.collect::<Result<_, _>>()?;
        Ok(Self { setup, steps, marks })
    }
}

/// Opens the station that a script or demonstration names.
pub fn open_station(name: &Name, source: &Source, folder: &Path) -> Result<Arc<Station>, FileError> {
    Station::open(&name.text, folder).map(Arc::new).map_err(|error| match error {
        OpenError::Bad(error) => error,
        OpenError::Unknown(_) => source.explain(name.mistake(error.to_string())),
    })
}
