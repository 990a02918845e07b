//! The timeline that is stored with an attempt: each event as a sentence, and whether the trainee caused it.

use serde::{Deserialize, Serialize};

use crate::basics::units::Tick;
use crate::railway::block::BlockNews;
use crate::railway::controls::Button;
use crate::railway::field::FieldEvent;
use crate::railway::interlocking::InterlockingEvent;
use crate::railway::office::{OfficeEvent, Person};
use crate::railway::panel::PanelEvent;
use crate::railway::sim::{Action, EventKind, Sim};
use crate::railway::station::SignalKind;
use crate::text::{HasWords, Words, tr};
use crate::training::{Author, DrillRun, GoalState};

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
    /// What a train did, what its signals showed, what failed, and what the instructor did.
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
            Some(run) => lines_in_lanes(run, Words::event).into_iter().map(|(_, lane)| lane).collect(),
            None => self.events.iter().map(|line| if line.by_trainee { Lane::Trainee } else { Lane::Trains }).collect(),
        }
    }

    /// The lines as they are told to the trainee, with "you" for the SM. That needs a replay which goes as the attempt
    /// did. Without one, they are the stored lines.
    pub fn lines_for_trainee(&self, run: Option<&DrillRun>) -> Vec<TimelineLine> {
        let Some(run) = run.filter(|run| self.is_timed_like(run)) else { return self.events.clone() };
        let retold = lines_in_lanes(run, Words::event_told_to_sm);
        let choose =
            |(stored, (retold, _)): (&TimelineLine, _)| if stored.by_trainee { retold } else { stored.clone() };
        self.events.iter().zip(retold).map(choose).collect()
    }
}

pub(super) fn lines(run: &DrillRun) -> Vec<TimelineLine> {
    lines_in_lanes(run, Words::event).into_iter().map(|(line, _)| line).collect()
}

fn lines_in_lanes<'a>(
    run: &'a DrillRun,
    sentence_for: impl Fn(&Words<'a>, &EventKind) -> Option<String>,
) -> Vec<(TimelineLine, Lane)> {
    let (sim, words) = (run.sim(), run.sim().words());
    let (mut lines, mut held) = (Vec::new(), Vec::<Button>::new());
    // When the trainee began to write in a register, until that writing has had its own event.
    let mut writing_at = None;
    for (index, event) in run.events().iter().enumerate() {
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
        let shown = press.as_ref().unwrap_or(&event.what);
        let author = run.other_author_of(index);
        let told_with_author = match author {
            Some(Author::Instructor) => words.instructors_event(shown),
            Some(Author::StandIn) if by_trainee => {
                words.event(shown).map(|happening| tr!("stepping_in-stand-in", happening))
            }
            Some(Author::StandIn | Author::Neighbour | Author::Trainee) | None => None,
        };
        let by_trainee = by_trainee && author.is_none();
        let lane = if told_with_author.is_some() { Lane::Trains } else { Lane::of(&event.what, by_trainee, sim) };
        let text = told_with_author.or_else(|| sentence_for(&words, shown));
        let clock = sim.clock_at(event.at).to_string();
        lines.extend(text.map(|text| (TimelineLine { at: event.at, clock, by_trainee, text }, lane)));
    }
    let goals = run.exercise().goals.iter().zip(run.goal_states());
    for (goal, _) in goals.filter(|&(_, state)| state == GoalState::SetAside) {
        let (at, text) = (sim.now(), tr!("stepping_in-goal-set-aside", goal = goal.say));
        lines.push((TimelineLine { at, clock: sim.clock_at(at).to_string(), by_trainee: false, text }, Lane::Trains));
    }
    lines
}
