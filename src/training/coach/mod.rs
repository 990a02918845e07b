//! The coach follows the trainee through the model answer, to say what comes next. It has no part in grading.

mod detours;
mod foresight;
mod memory;
mod off_script;
mod prompt;
mod skip;
mod step_numbers;

pub use detours::Detour;
pub use foresight::AttemptOutlook;
pub use prompt::{Awaited, NextMove, Prompt};
pub use skip::SkipRefusal;
pub use step_numbers::StepCounter;

use super::{AnswerStep, Author};
use crate::railway::controls::Knob;
use crate::railway::field::Order;
use crate::railway::office::{Book, Entry, RegisterAction};
use crate::railway::script::{Operation, Step};
use crate::railway::sim::{Action, Event, Sim};
use crate::railway::station::ControlKind;
use memory::Memory;

/// A place in the model answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Place {
    answer_step: usize,
    /// The index of the next script step within that answer step.
    step: usize,
}

/// Keeps track of how far the trainee has got through the model answer.
#[derive(Clone, Debug, Default)]
pub(super) struct Coach {
    place: Place,
    memory: Memory,
}

impl Coach {
    pub fn follow(&mut self, events: &[Event], answer: &[AnswerStep], sim: &Sim) {
        self.memory.note(events, sim);
        while let Some(answer_step) = answer.get(self.place.answer_step) {
            match answer_step.steps.get(self.place.step) {
                None => self.place = Place { answer_step: self.place.answer_step + 1, step: 0 },
                Some(step) if self.is_taken(step, answer_step.in_vain, sim) => self.place.step += 1,
                Some(_) => break,
            }
        }
        self.memory.forget_refused_actions();
    }

    /// Whether the trainee has taken this step, or has no need to. A move that matches the step is used up.
    fn is_taken(&mut self, step: &Step, in_vain: bool, sim: &Sim) -> bool {
        let is_remembered = self.memory.use_up(step, in_vain, sim);
        match step {
            Step::Do(operation) => is_remembered || has_nothing_to_do(*operation, sim),
            Step::Until(condition, _) => is_remembered || sim.holds(condition),
            Step::Block(neighbour, train, aim) => sim.block().has_reached(*neighbour, train, *aim),
            Step::Act(action) | Step::AtOnce(action) => match is_in_effect(action, sim) {
                Some(is_in_effect) => is_in_effect || is_remembered && in_vain,
                None => is_remembered || is_needless(action, sim),
            },
            Step::If(condition, step) => !sim.holds(condition) || self.is_taken(step, in_vain, sim),
            Step::Wait(_) | Step::Expect(_) | Step::Throughout(..) => true,
        }
    }

    /// What is left of the answer step that the trainee has reached.
    pub fn answer_step(&self, answer: &[AnswerStep]) -> Option<AnswerStep> {
        let answer_step = answer.get(self.place.answer_step)?;
        Some(AnswerStep { steps: answer_step.steps[self.place.step..].to_vec(), ..answer_step.clone() })
    }

    /// The index of the answer step that the trainee has reached.
    pub fn index(&self) -> usize {
        self.place.answer_step
    }

    /// The script steps that lie behind the trainee, the latest first.
    fn steps_taken<'a>(&self, answer: &'a [AnswerStep]) -> impl Iterator<Item = &'a Step> {
        let (earlier, rest) = answer.split_at(self.place.answer_step);
        let begun = rest.first().map_or(&[][..], |answer_step| &answer_step.steps[..self.place.step]);
        earlier.iter().flat_map(|answer_step| &answer_step.steps).chain(begun).rev()
    }
}

/// Whether the operation needs no movement of the hand. Several points are set only when the last has come to rest.
fn has_nothing_to_do(operation: Operation, sim: &Sim) -> bool {
    match operation {
        Operation::SetPoint(point, lie) => {
            let is_knob_right = match sim.setup().panel_type.controls() {
                ControlKind::Buttons => true,
                ControlKind::Knobs => sim.panel().position(Knob::Point(point)) == lie,
            };
            is_knob_right && sim.interlocking().commands().points[point] == lie
        }
        Operation::SetPointsFor(_) | Operation::SetPointsAway(_) => {
            !sim.field().is_a_point_running() && operation.movements(sim).is_empty()
        }
        _ => operation.is_needless(sim),
    }
}

/// For an action that sets something which can be set back, whether it now stands that way. It does not matter
/// that the trainee once did such an action, if he has since undone it.
fn is_in_effect(action: &Action, sim: &Sim) -> Option<bool> {
    let power = &sim.field().lineside().power;
    Some(match *action {
        Action::Key(position) => sim.interlocking().key() == position,
        Action::ResetKey(track, position) => sim.panel().reset_key(track) == position,
        Action::Collar(control) => sim.panel().is_collared(control),
        Action::Uncollar(control) => !sim.panel().is_collared(control),
        Action::Field(Order::StartGenerator(generator)) => power.running_for(generator, sim.now()).is_some(),
        Action::Field(Order::StopGenerator(generator)) => power.running_for(generator, sim.now()).is_none(),
        Action::Field(Order::ChangeOver(supply)) => power.selected() == supply,
        Action::Books(RegisterAction::Complete(book, number, ref cells)) => entry_meant(book, number, sim)
            .is_some_and(|(_, entry)| cells.iter().all(|(column, _)| entry.cells.contains_key(column))),
        Action::Books(RegisterAction::Sign(book, number)) => {
            entry_meant(book, number, sim).is_some_and(|(_, entry)| entry.is_signed)
        }
        _ => return None,
    })
}

/// Whether the trainee cannot do this action, or would gain nothing by it.
fn is_needless(action: &Action, sim: &Sim) -> bool {
    match *action {
        Action::Release(_) => true,
        Action::Turn(knob, position) => sim.panel().position(knob) == position,
        Action::BreakSeal(group) => !sim.panel().is_sealed(group),
        Action::Reply(ref caller, _) => {
            sim.office().open_calls(sim.field(), sim.now()).iter().all(|call| call.by != *caller)
        }
        Action::Ask(_) | Action::Books(_) | Action::Press(_) => false,
        _ => !Author::Trainee.may_take(action),
    }
}

/// The entry that the model answer means by this number, with its own number. If the trainee has struck that entry
/// through, it is the latest one that stands.
fn entry_meant(book: Book, number: usize, sim: &Sim) -> Option<(usize, &Entry)> {
    let numbered = || sim.office().registers().entries(book).iter().enumerate().map(|(index, it)| (index + 1, it));
    match numbered().find(|&(other, _)| other == number)? {
        (_, entry) if entry.is_struck => numbered().rfind(|(_, entry)| !entry.is_struck),
        standing => Some(standing),
    }
}
