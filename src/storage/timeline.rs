//! The timeline that is stored with an attempt: each event as a sentence, and whether the trainee caused it.

use serde::{Deserialize, Serialize};

use crate::basics::units::Tick;
use crate::railway::block::BlockNews;
use crate::railway::controls::Button;
use crate::railway::field::FieldEvent;
use crate::railway::interlocking::InterlockingEvent;
use crate::railway::office::{OfficeEvent, Person};
use crate::railway::panel::PanelEvent;
use crate::railway::sim::{Action, Event, EventKind, Sim};
use crate::railway::station::SignalKind;
use crate::text::{HasWords, Words};
use crate::training::{Author, DrillRun};

/// One event of an attempt, in words.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "Line")]
pub struct TimelineLine {
    pub at: Tick,
    pub clock: String,
    pub by_trainee: bool,
    pub text: String,
}

/// The side of the debrief's timeline on which a line stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lane {
    Trainee,
    /// What a train did, what its signals showed, and what failed.
    Trains,
    /// Everything else, such as each lock and each answer from the staff.
    Detail,
}

impl Lane {
    fn of(event: &EventKind, by_trainee: bool, sim: &Sim) -> Self {
        use FieldEvent::*;
        match *event {
            _ if by_trainee => Self::Trainee,
            EventKind::Interlocking(InterlockingEvent::SignalShows { signal, .. })
                if sim.station().signals[signal].kind != SignalKind::Distant =>
            {
                Self::Trains
            }
            EventKind::Field(
                Appeared { .. }
                | Started(_)
                | Stopped { .. }
                | Passed { .. }
                | PassedAtDanger { .. }
                | Coupled { .. }
                | RanIntoSandHump(_)
                | Gone(_)
                | Failed(_)
                | Accident(_),
            ) => Self::Trains,
            _ => Self::Detail,
        }
    }
}

impl super::Attempt {
    /// The lane of each stored line. `run` is the replay of this attempt. If there is none, or it goes differently,
    /// the stored lines tell only what the trainee did, so all the rest is put with the trains.
    pub fn lanes(&self, run: Option<&DrillRun>) -> Vec<Lane> {
        match run.filter(|run| self.is_timed_like(run)) {
            Some(run) => {
                lines_in_lanes(run.events(), run.sim(), Words::event).into_iter().map(|(_, lane)| lane).collect()
            }
            None => self.events.iter().map(|line| if line.by_trainee { Lane::Trainee } else { Lane::Trains }).collect(),
        }
    }

    /// The lines as they are told to the trainee, with "you" for the SM. That needs a replay which goes as the attempt
    /// did. Without one, they are the stored lines.
    pub fn lines_for_trainee(&self, run: Option<&DrillRun>) -> Vec<TimelineLine> {
        let Some(run) = run.filter(|run| self.is_timed_like(run)) else { return self.events.clone() };
        let retold = lines_in_lanes(run.events(), run.sim(), Words::event_told_to_sm);
        let choose =
            |(stored, (retold, _)): (&TimelineLine, _)| if stored.by_trainee { retold } else { stored.clone() };
        self.events.iter().zip(retold).map(choose).collect()
    }
}

pub(super) fn lines(events: &[Event], sim: &Sim) -> Vec<TimelineLine> {
    lines_in_lanes(events, sim, Words::event).into_iter().map(|(line, _)| line).collect()
}

fn lines_in_lanes<'a>(
    events: &[Event],
    sim: &'a Sim,
    sentence_for: impl Fn(&Words<'a>, &EventKind) -> Option<String>,
) -> Vec<(TimelineLine, Lane)> {
    let (mut lines, mut held) = (Vec::new(), Vec::<Button>::new());
    // When the trainee began to write in a register, until that writing has had its own event.
    let mut writing_at = None;
    for event in events {
        if matches!(event.what, EventKind::Acted(Action::Books(_))) {
            writing_at = Some(event.at);
        }
        // A mouse works two buttons by holding one and then the other. The timeline shows that as one press.
        let (press, by_trainee) = match event.what {
            EventKind::Acted(Action::Release(button)) => {
                held.retain(|&other| other != button);
                continue;
            }
            EventKind::Acted(Action::Hold(button)) => {
                held.push(button);
                let completes_press = held.len() > 1 || button.works_alone(sim.setup().panel_type);
                (completes_press.then(|| EventKind::Acted(Action::Press(held.clone()))), completes_press)
            }
            EventKind::Acted(ref action) => (None, Author::Trainee.may_take(action)),
            EventKind::Office(OfficeEvent::Said(ref by, _)) => (None, *by == Person::StationMaster),
            // S&T's signature is an event of the same kind as the trainee's own writing.
            EventKind::Office(OfficeEvent::Wrote { ref entry, .. }) => {
                (None, writing_at.take() == Some(event.at) || !entry.is_countersigned)
            }
            EventKind::Office(_) | EventKind::Panel(PanelEvent::Refused(_)) => (None, true),
            EventKind::Block(ref event) => {
                (None, matches!(event.what, BlockNews::SmRang(_) | BlockNews::SmSaid(..) | BlockNews::Refused(_)))
            }
            _ => (None, false),
        };
        let text = sentence_for(&sim.words(), press.as_ref().unwrap_or(&event.what));
        let clock = sim.clock_at(event.at).to_string();
        let lane = Lane::of(&event.what, by_trainee, sim);
        lines.extend(text.map(|text| (TimelineLine { at: event.at, clock, by_trainee, text }, lane)));
    }
    lines
}
