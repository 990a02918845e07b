//! Scripts: lists of actions with waits and checks, read from RON and played against a `Sim`.

mod file;
mod operation;
mod player;
mod resolve;
mod spell;

use std::path::Path;
use std::sync::Arc;

use ron::value::RawValue;
use serde::Deserialize;

pub use file::{WrittenCondition, WrittenStep};
pub use operation::Operation;
pub use player::{Cue, Failure, Player, Progress};
pub use resolve::Resolver;
pub use spell::{quoted, spell, spell_any, spell_condition};

use crate::block::Milestone;
use crate::calendar::{Date, TimeOfDay};
use crate::field::TrainName;
use crate::sim::{Action, Condition, Setup};
use crate::source::{FileError, FormatOne, Mark, Name, Source, marks};
use crate::station::{Circuits, Face, NeighbourId, OpenError, Station};
use crate::units::Ticks;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    Act(Action),
    /// The next step follows at the same instant.
    AtOnce(Action),
    /// Worked with whatever controls the face has for it.
    Do(Operation),
    /// Works that neighbour's instrument by the rules until the train has got that far.
    Block(NeighbourId, TrainName, Milestone),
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
        let steps = resolve_all(Resolver::new(&setup.station, setup.face), &file.steps, &marks, source)?;
        Ok(Self { setup, steps, marks })
    }

    /// The steps alone, for a drill whose station, face and trains stand whatever the header says.
    pub fn steps_for(
        source: &Source,
        setup: &Setup,
        trains: &Option<Vec<TrainName>>,
    ) -> Result<Arc<[Step]>, FileError> {
        let resolver = Resolver::new(&setup.station, setup.face);
        let resolver = match trains {
            Some(trains) => resolver.knowing(trains),
            None => resolver.knowing_every_train(),
        };
        resolve_all(
            resolver,
            &source.parse::<ScriptFile>()?.steps,
            &marks(&source.parse::<Outline<'_>>()?.steps),
            source,
        )
    }
}

fn resolve_all(
    mut resolver: Resolver<'_>,
    steps: &[WrittenStep],
    marks: &[Mark],
    source: &Source,
) -> Result<Arc<[Step]>, FileError> {
    let resolve = |(step, &mark): (_, &Mark)| {
        resolver.step(step).map_err(|mistake| source.explain(mistake.mark.or(mark).mistake(mistake.cause)))
    };
    steps.iter().zip(marks).map(resolve).collect()
}

/// Opens the station that a script or demonstration names.
pub fn open_station(name: &Name, source: &Source, folder: &Path) -> Result<Arc<Station>, FileError> {
    Station::load(&station_source(name, source, folder)?).map(Arc::new)
}

pub fn station_source(name: &Name, source: &Source, folder: &Path) -> Result<Source, FileError> {
    Station::find(&name.text, folder).map_err(|error| match error {
        OpenError::Bad(error) => error,
        OpenError::Unknown(_) => source.explain(name.mistake(error.to_string())),
    })
}
