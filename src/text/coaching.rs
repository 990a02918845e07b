//! What the coach says about waiting, about a move that is not in the model answer, and about a refused skip.

use super::events::alarm_name;
use super::{Named, Words, capitalised, tr};
use crate::basics::message::{Message, message};
use crate::railway::block::Milestone;
use crate::railway::controls::Button;
use crate::railway::field::{Fault, StopFor, TrainName};
use crate::railway::office::Report;
use crate::railway::panel::Strip;
use crate::railway::sim::Condition;
use crate::railway::station::{NeighbourId, TrackId};
use crate::training::{Detour, DrillMode, SkipRefusal};

impl Words<'_> {
    /// The sentences that tell the trainee to wait for a condition.
    pub fn wait_for(&self, condition: &Condition) -> String {
        match *condition {
            Condition::Idle => tr!("how-wait-for-staff"),
            Condition::Questioned => tr!("how-wait-for-reaction"),
            Condition::Reported(ref report) => self.wait_for_report(report),
            Condition::Off(signal) => tr!("how-wait-for-signal-off", signal = self.signal(signal)),
            Condition::Lies(point, lie) => tr!("how-wait-for-lie", point = self.point(point), lie = lie.name()),
            Condition::Shows(track, Strip::Dark) => tr!("how-wait-for-dark-track", track = self.track(track)),
            Condition::Standing(ref train, track) | Condition::Arrived(ref train, track) => {
                self.wait_for_stop(train, track)
            }
            Condition::Ready(signal) => tr!("how-wait-for-cancellation", signal = self.signal(signal)),
            Condition::Counter(button, _) => tr!("how-wait-for-counter", counter = self.marking(button)),
            Condition::HandSignal(point) => tr!("how-wait-for-hand-signal", point = self.point(point)),
            Condition::Protected(track) => tr!("how-wait-for-protection", track = self.track(track)),
            Condition::Unsealed(group) => tr!("how-wait-for-unsealing", button = group.marking(self.panel_type)),
            Condition::Faulty(Fault::Mains) => tr!("how-wait-for-power-lamp"),
            Condition::Faulty(_) | Condition::Accident(_) => tr!("how-wait-and-watch"),
            Condition::Entries(book, _) => tr!("how-wait-for-entries", register = book.name()),
            Condition::Countersigned(book, _) => tr!("how-wait-for-countersignature", register = book.name()),
            Condition::Reached(neighbour, ref train, milestone) => self.wait_at_instrument(neighbour, train, milestone),
            // Waiting for the first of them is never wrong, because any other ends the wait too.
            Condition::Any(ref conditions) => {
                conditions.first().map_or_else(|| tr!("how-wait-and-watch"), |first| self.wait_for(first))
            }
            Condition::Not(ref opposite) => self.wait_for_end_of(opposite),
            _ => tr!("how-wait-until", condition = self.condition(condition)),
        }
    }

    fn wait_for_stop(&self, train: &TrainName, track: TrackId) -> String {
        match self.station.tracks[track].line.filter(|&line| self.station.is_berthing_line(line)) {
            Some(line) => tr!("how-wait-for-stop-on-line", train, line = self.line(line)),
            None => tr!("how-wait-for-stop-on-track", train, track = self.track(track)),
        }
    }

    fn wait_for_report(&self, report: &Report) -> String {
        match *report {
            Report::TrackClear(track) | Report::TrackOccupied(track, _) => {
                tr!("how-wait-for-track-report", track = self.track(track))
            }
            Report::ArrivedComplete(ref train) | Report::NotInClear(ref train) => {
                tr!("how-wait-for-arrival-report", train)
            }
            Report::AtSignal(signal) => tr!("how-wait-for-call-from-signal", signal = self.signal(signal)),
            Report::ObstructionCleared(point) => tr!("how-wait-for-point-report", point = self.point(point)),
            Report::NothingWrong(gear) | Report::HandedBack { gear, .. } => {
                tr!("how-wait-for-gear-report", gear = self.gear(gear))
            }
            _ => tr!("how-wait-for-staff"),
        }
    }

    /// The sentences that tell the trainee to wait until a condition no longer holds.
    fn wait_for_end_of(&self, condition: &Condition) -> String {
        match *condition {
            Condition::Not(ref wanted) => self.wait_for(wanted),
            Condition::Off(signal) => tr!("how-wait-for-signal-on", signal = self.signal(signal)),
            Condition::KeyOut(key) => tr!("how-wait-for-key-back", key = self.key(key)),
            Condition::Unsealed(group) => tr!("how-wait-for-resealing", button = group.marking(self.panel_type)),
            Condition::Faulty(fault) if let Some(gear) = fault.gear() => {
                tr!("how-wait-for-repair", gear = self.gear(gear))
            }
            Condition::RouteLocked(_) | Condition::Locked(_) | Condition::Faulty(Fault::Mains) => {
                tr!("how-wait-until", condition = self.condition(&Condition::Not(Box::new(condition.clone()))))
            }
            _ => tr!("how-wait-for-change", condition = self.condition(condition)),
        }
    }

    /// The sentences for a wait in block working, when the neighbour owes no answer.
    pub fn wait_at_instrument(&self, neighbour: NeighbourId, train: &TrainName, aim: Milestone) -> String {
        match aim {
            Milestone::Overdue | Milestone::Entered | Milestone::Arrived => {
                tr!("how-wait-until", condition = self.milestone(neighbour, train, aim))
            }
            _ => tr!("how-wait-at-instrument", neighbour = self.neighbour(neighbour), train),
        }
    }

    /// Why the coach asks for a move that the step on the screen does not speak of.
    pub fn detour(&self, detour: Detour) -> String {
        match detour {
            Detour::AlarmSounds(alarm) => capitalised(&tr!("how-first-alarm", alarm = alarm_name(alarm))),
            Detour::ButtonStuck(_) => tr!("how-first-stuck-button"),
            Detour::NeighbourWaits(neighbour) => tr!("how-first-neighbour", neighbour = self.neighbour(neighbour)),
            Detour::KeyIsOut => tr!("how-first-key"),
            Detour::Collared(control) => tr!("how-first-collar", control = self.control(control)),
            Detour::PointLiesWrong(point) => tr!("how-first-point", point = self.point(point)),
            Detour::OtherPointThrown { thrown, wanted } => {
                tr!("how-first-other-point", thrown = self.point(thrown), wanted = self.point(wanted))
            }
            Detour::StrayPoint { thrown, wanted } => {
                tr!("how-first-stray-point", thrown = self.point(thrown), wanted = self.point(wanted))
            }
            Detour::SignalPutBack(signal) => tr!("how-first-signal", signal = self.signal(signal)),
            Detour::ErrandFruitless => tr!("how-first-ask-again"),
        }
    }

    /// What is waiting for the trainee, and what to do about it. Assess mode does not give away a rule or a bell code.
    pub fn skip_refusal(&self, refusal: &SkipRefusal, mode: DrillMode) -> Message {
        let is_helped = mode != DrillMode::Assess;
        match *refusal {
            SkipRefusal::AlarmSounds(alarm, button) => message!(
                "how-skip-alarm",
                alarm = capitalised(&alarm_name(alarm)),
                button = self.button(Button::Group(button))
            ),
            SkipRefusal::ButtonStuck(button) if is_helped => {
                message!("how-skip-stuck-button", button = self.button(button))
            }
            SkipRefusal::ButtonStuck(_) => message!("how-skip-some-button-stuck"),
            SkipRefusal::NeighbourWaits(neighbour, ref action) if is_helped => message!(
                "how-skip-neighbour-with-advice",
                neighbour = self.neighbour(neighbour),
                advice = self.block_advice(neighbour, action)
            ),
            SkipRefusal::NeighbourWaits(neighbour, _) => {
                message!("how-skip-neighbour", neighbour = self.neighbour(neighbour))
            }
            SkipRefusal::TrainWaits(ref train, StopFor::Signal(signal)) => {
                message!("how-skip-train-at-signal", train, signal = self.signal(signal))
            }
            SkipRefusal::TrainWaits(ref train, StopFor::HandSignal(point)) => {
                message!("how-skip-train-at-hand-signal", train, point = self.point(point))
            }
            SkipRefusal::TrainWaits(ref train, _) => message!("how-skip-train-halted", train),
            SkipRefusal::UnknownTrainWaits(signal) => message!("how-skip-unknown-train", signal = self.signal(signal)),
            SkipRefusal::ThroughTrainComes(ref train, signal) => {
                message!("how-skip-through-train", train, signal = self.signal(signal))
            }
            SkipRefusal::LineOpen(line) if is_helped => message!("how-skip-line-open", line = self.line(line)),
            SkipRefusal::LineOpen(line) => message!("how-skip-line-needs-you", line = self.line(line)),
            SkipRefusal::StepNotTaken => message!("how-skip-step-not-taken"),
            SkipRefusal::WaitNeverEnds => message!("how-skip-wait-never-ends"),
            SkipRefusal::NothingDue | SkipRefusal::TaskDone if !is_helped => message!("how-skip-nothing-more"),
            SkipRefusal::NothingDue => message!("how-skip-nothing-due"),
            SkipRefusal::TaskDone => message!("how-skip-task-done"),
        }
    }
}
