//! Scripts: lists of actions with waits and checks, read from RON and played against a `Sim`.

mod file;
mod operation;
mod player;
mod resolve;
mod spell;

use std::sync::Arc;

use ron::value::RawValue;
use serde::Deserialize;

pub use file::{WrittenCondition, WrittenStep};
pub use operation::Operation;
pub use player::{Cue, Player, PlayerStatus, ScriptFailure};
pub use resolve::Resolver;
pub use spell::{quoted, spell, spell_any, spell_condition, spell_for_record, spell_step};

use crate::basics::calendar::{Date, TimeOfDay};
use crate::basics::message::message;
use crate::basics::source::{FileError, FormatOne, Mistakes, Name, Problems, Source, SourcePosition, marks};
use crate::basics::units::{Tick, Ticks};
use crate::railway::block::Milestone;
use crate::railway::field::TrainName;
use crate::railway::sim::{Action, Condition, Setup};
use crate::railway::station::{Circuits, NeighbourId, PanelType, Station};

const MOST_TRAINS: usize = 10_000;

/// One step of a script, with its names looked up.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Step {
    Act(Action),
    /// An action after which the next step follows at the same instant.
    AtOnce(Action),
    /// An operation, worked with whatever controls the panel type has for it.
    Do(Operation),
    /// Works that neighbour's instrument by the rules until the train has got that far.
    Block(NeighbourId, TrainName, Milestone),
    /// Takes the step if the condition holds at that moment, and otherwise passes over it.
    If(Condition, Box<Step>),
    Wait(Ticks),
    Expect(Condition),
    Until(Condition, Ticks),
    Throughout(Condition, Ticks),
}

/// A script that is ready to play.
pub struct Script {
    pub setup: Setup,
    pub steps: Arc<[Step]>,
    /// Where each step stands in the source.
    pub marks: Vec<SourcePosition>,
    /// Whether the safety checker is to watch the script as it plays.
    pub is_watched: bool,
}

/// A script file, as written.
#[derive(Deserialize)]
#[serde(rename = "Script", deny_unknown_fields)]
struct ScriptFile {
    #[serde(rename = "format")]
    _format: FormatOne,
    station: Name,
    #[serde(default)]
    panel: Option<PanelType>,
    #[serde(default)]
    circuits: Option<Circuits>,
    #[serde(default)]
    seed: u64,
    #[serde(default)]
    clock: Option<TimeOfDay>,
    #[serde(default)]
    date: Option<Date>,
    #[serde(default)]
    watch: bool,
    steps: Vec<WrittenStep>,
}

/// The steps as raw text, which gives the position of each in the file.
#[derive(Deserialize)]
#[serde(rename = "Script")]
struct ScriptOutline<'a> {
    #[serde(borrow)]
    steps: Vec<&'a RawValue>,
}

impl Script {
    /// Loads a script, or gives every error in it. `open_station` finds the station that it names.
    pub fn examine(
        source: &Source,
        open_station: impl FnOnce(&Name) -> Result<Arc<Station>, FileError>,
    ) -> Result<Self, Problems> {
        let file: ScriptFile = source.parse()?;
        let marks = marks(&source.parse::<ScriptOutline<'_>>()?.steps);
        let mut setup = Setup::new(open_station(&file.station)?, file.panel, file.circuits);
        setup.seed = file.seed;
        setup.clock = file.clock.unwrap_or(setup.clock);
        setup.date = file.date.unwrap_or(setup.date);
        let steps = resolve_all(Resolver::new(&setup.station, setup.panel_type), &file.steps, &marks, source)?;
        Ok(Self { setup, steps, marks, is_watched: file.watch })
    }

    /// Loads only the steps, to be played in a drill.
    ///
    /// The drill's own station, panel type and trains are used, whatever the header of the script says.
    pub fn steps_for(
        source: &Source,
        setup: &Setup,
        trains: &Option<Vec<TrainName>>,
    ) -> Result<Arc<[Step]>, FileError> {
        let resolver = Resolver::new(&setup.station, setup.panel_type);
        let resolver = match trains {
            Some(trains) => resolver.knowing(trains),
            None => resolver.knowing_every_train(),
        };
        Ok(resolve_all(
            resolver,
            &source.parse::<ScriptFile>()?.steps,
            &marks(&source.parse::<ScriptOutline<'_>>()?.steps),
            source,
        )?)
    }
}

fn resolve_all(
    mut resolver: Resolver<'_>,
    steps: &[WrittenStep],
    marks: &[SourcePosition],
    source: &Source,
) -> Result<Arc<[Step]>, Problems> {
    let is_train = |step: &&WrittenStep| {
        matches!(step, WrittenStep::Stable(..) | WrittenStep::Place(..) | WrittenStep::Approach(..))
    };
    if steps.iter().filter(is_train).count() > MOST_TRAINS {
        return Err(FileError::whole(source.label(), message!("steps-too-many-trains", most = MOST_TRAINS)).into());
    }
    let (mut mistakes, mut time) = (Mistakes::default(), Tick::START);
    let resolve = |(step, &mark): (_, &SourcePosition)| {
        let step = resolver.step(step).map_err(|mistake| mistake.mark.or(mark).mistake(mistake.cause))?;
        if let Step::Wait(span) | Step::Throughout(_, span) = step {
            time = time + span;
        }
        match time.since(Tick::START) > Ticks::LONGEST {
            true => {
                time = Tick::START;
                Err(mark.mistake(
                    message!("steps-too-long", most = Ticks::LONGEST).with_advice(message!("steps-too-long-advice")),
                ))
            }
            false => Ok(step),
        }
    };
    let resolved = mistakes.each(steps.iter().zip(marks).map(resolve));
    mistakes.or(source, resolved)
}
