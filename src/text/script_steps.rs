//! Sentences for the steps of a script, as the drill editor lists them.
//!
//! What the station master does is worded as an instruction, so that it can be the caption of a model answer. What
//! a drill does is worded as a statement.

use super::{Named, Words, capitalised, supply_name, tr};
use crate::railway::block::{Blunder, Mishap};
use crate::railway::controls::Button;
use crate::railway::field::{BookedStop, Booking, Order, Persistence, Placement, TrainName, Trigger};
use crate::railway::office::RegisterAction;
use crate::railway::script::{Operation, Step};
use crate::railway::sim::{Action, Switched};
use crate::railway::station::NeighbourId;
use crate::railway::wires::KeyPosition;

impl Words<'_> {
    /// A sentence for each of these steps.
    pub fn steps(&self, steps: &[Step]) -> String {
        steps.iter().map(|step| self.step(step)).collect::<Vec<_>>().join(" ")
    }

    fn step(&self, step: &Step) -> String {
        match step {
            Step::Act(action) | Step::AtOnce(action) => self.scripted_action(action),
            Step::Do(operation) => self.operation(*operation),
            Step::Block(neighbour, train, milestone) => {
                tr!("script_step-block", condition = self.milestone(*neighbour, train, *milestone))
            }
            Step::If(condition, step) => {
                tr!("script_step-if", condition = self.condition(condition), step = self.step(step))
            }
            Step::Wait(time) => tr!("script_step-wait", time),
            Step::Expect(condition) => tr!("script_step-expect", condition = self.condition(condition)),
            Step::Until(condition, _) => tr!("script_step-until", condition = self.condition(condition)),
            Step::Throughout(condition, time) => {
                tr!("script_step-throughout", condition = self.condition(condition), time)
            }
        }
    }

    fn operation(&self, operation: Operation) -> String {
        match operation {
            Operation::SetPoint(point, lie) => {
                tr!("script_step-set-point", point = self.point(point), lie = lie.name())
            }
            Operation::SetPointsFor(route) => {
                let route = &self.station.routes[route];
                tr!("script_step-set-points-for", signal = self.signal(route.signal), line = self.line(route.line))
            }
            Operation::SetPointsAway(line) => tr!("script_step-set-points-away", line = self.line(line)),
            Operation::CollarLine(line) => tr!("script_step-collar-line", line = self.line(line)),
            Operation::Acknowledge => tr!("script_step-acknowledge"),
            Operation::TakeOff(signal, line) => {
                tr!("script_step-take-off", signal = self.signal(signal), line = self.line(line))
            }
            Operation::PutBack(signal) => tr!("script_step-put-back", signal = self.signal(signal)),
            Operation::Cancel(signal) => tr!("script_step-cancel", signal = self.signal(signal)),
            Operation::FinishCancel(signal, _) => tr!("script_step-finish-cancel", signal = self.signal(signal)),
            Operation::GiveKey(key) => tr!("script_step-give-key", key = self.key(key)),
            Operation::TakeBackKey(key) => tr!("script_step-take-back-key", key = self.key(key)),
            Operation::CancelCallingOn(signal, _) => tr!("script_step-cancel-calling-on", signal = self.signal(signal)),
        }
    }

    fn scripted_action(&self, action: &Action) -> String {
        match *action {
            Action::Press(ref buttons) => tr!("script_step-press", buttons = self.buttons_together(buttons)),
            Action::Hold(button) => tr!("script_step-hold", button = self.button(button)),
            Action::Release(button) => tr!("script_step-release", button = self.button(button)),
            Action::Pull(button) => tr!("script_step-pull", button = self.button(button)),
            Action::Turn(knob, lie) => tr!("script_step-turn", name = knob.name(self.station), position = lie.name()),
            Action::Key(KeyPosition::In) => tr!("script_step-sm-key-in"),
            Action::Key(KeyPosition::Out) => tr!("script_step-sm-key-out"),
            Action::ResetKey(track, KeyPosition::In) => tr!("script_step-reset-key-in", track = self.track(track)),
            Action::ResetKey(track, KeyPosition::Out) => tr!("script_step-reset-key-out", track = self.track(track)),
            Action::TakeKey(key) => tr!("script_step-take-key", key = self.key(key)),
            Action::ReturnKey(key) => tr!("script_step-return-key", key = self.key(key)),
            Action::BreakSeal(group) => tr!("script_step-break-seal", button = self.button(Button::Group(group))),
            Action::Collar(control) => tr!("script_step-collar", control = self.control(control)),
            Action::Uncollar(control) => tr!("script_step-uncollar", control = self.control(control)),
            Action::Ask(ref errand) => tr!("script_step-ask", speech = self.errand(errand)),
            Action::Say(ref person, ref speech) => tr!("script_step-says", person = self.person(person), speech),
            Action::Reply(ref person, reply) => {
                tr!("script_step-reply", person = self.person(person), speech = reply.name())
            }
            Action::Books(RegisterAction::Write(book, ..)) => tr!("script_step-write", register = book.name()),
            Action::Books(RegisterAction::Complete(book, number, _)) => {
                tr!("script_step-complete", number, register = book.name())
            }
            Action::Books(RegisterAction::Sign(book, number)) => {
                tr!("script_step-sign", number, register = book.name())
            }
            Action::Books(RegisterAction::Strike(book, number)) => {
                tr!("script_step-strike", number, register = book.name())
            }
            Action::Field(ref order) => self.scripted_order(order).or_else(|| self.action(action)).unwrap_or_default(),
            Action::Block(neighbour, ref action) => self.block_advice(neighbour, action),
            Action::RandomFaults(Switched::On) => tr!("script_step-random-faults-on"),
            Action::RandomFaults(Switched::Off) => tr!("script_step-random-faults-off"),
            Action::GiveNotice(gear) => tr!("script_step-notice", gear = self.gear(gear)),
            Action::Blunder(neighbour, blunder) => self.blunder(neighbour, blunder),
            Action::Mishap(ref train, mishap) => mishap_sentence(train, mishap),
            Action::WithholdLineClear(_)
            | Action::GrantLineClear(_)
            | Action::Traffic(_)
            | Action::BlockWorking(_)
            | Action::FromNeighbour(..)
            | Action::Relief(_) => self.action(action).unwrap_or_default(),
        }
    }

    /// It is `None` for the orders whose sentence in the list of events will do.
    fn scripted_order(&self, order: &Order) -> Option<String> {
        Some(match *order {
            Order::BringIn(ref train, Placement::Approaching(kind, signal)) => {
                capitalised(&tr!("script_step-approach", kind = kind.name(), train, signal = self.signal(signal)))
            }
            Order::BringIn(ref train, Placement::Standing(kind, signal)) => {
                capitalised(&tr!("script_step-place", kind = kind.name(), train, signal = self.signal(signal)))
            }
            Order::BringIn(ref train, Placement::Stabled(track)) => match self.station.tracks[track].line {
                Some(line) => tr!("script_step-stable-on-line", train, line = self.line(line)),
                None => tr!("script_step-stable-on-track", train, track = self.track(track)),
            },
            Order::Book(ref train, booking) => self.booking(train, booking),
            Order::Halt(ref train) => tr!("script_step-halt", train),
            Order::Proceed(ref train) => tr!("script_step-proceed", train),
            Order::Reverse(ref train) => tr!("script_step-set-back", train),
            Order::Couple(ref train) => tr!("script_step-couple", train),
            Order::Remove(ref train) => tr!("script_step-remove", train),
            Order::ShowHandSignal(point) => tr!("script_step-show-hand-signal", point = self.point(point)),
            Order::WithdrawHandSignal(point) => tr!("script_step-withdraw-hand-signal", point = self.point(point)),
            Order::GiveDefect(ref train, defect) => tr!("script_step-defect", train, defect = defect.name()),
            Order::Fail(it) if it.trigger == Trigger::Now && it.persistence == Persistence::Permanent => {
                capitalised(&tr!("script_step-fault", fault = self.fault(it.fault)))
            }
            Order::Fail(it) if it.trigger == Trigger::Now => {
                tr!("script_step-intermittent-fault", fault = self.fault(it.fault))
            }
            Order::Repair(fault) => tr!("script_step-repair", fault = self.fault(fault)),
            Order::BeginWork(line, kind) => {
                tr!("script_step-work-begins", line = self.line(line), work = self.line_work(line, kind))
            }
            Order::EndWork(line) => tr!("script_step-work-ends", line = self.line(line)),
            Order::StartGenerator(generator) => tr!("script_step-start-generator", number = generator.number()),
            Order::StopGenerator(generator) => tr!("script_step-stop-generator", number = generator.number()),
            Order::ChangeOver(supply) => tr!("script_step-change-over", supply = supply_name(supply)),
            _ => return None,
        })
    }

    fn booking(&self, train: &TrainName, Booking { line, stop, to }: Booking) -> String {
        let line = line.map(|line| tr!("script_step-booked-on-line", train, line = self.line(line)));
        let stop = stop.map(|stop| match stop {
            BookedStop::Stops => tr!("script_step-booked-to-stop", train),
            BookedStop::RunsThrough => tr!("script_step-booked-through", train),
        });
        let to = to.map(|to| tr!("script_step-booked-to", train, neighbour = self.neighbour(to)));
        let sentences: Vec<String> = [line, stop, to].into_iter().flatten().collect();
        if sentences.is_empty() { tr!("script_step-unbooked", train) } else { sentences.join(" ") }
    }

    fn blunder(&self, neighbour: NeighbourId, blunder: Blunder) -> String {
        let neighbour = self.neighbour(neighbour);
        match blunder {
            Blunder::Garbles(count) => tr!("script_step-garbles", neighbour, count),
            Blunder::MisreadsNumber => tr!("script_step-misreads-number", neighbour),
            Blunder::DoubtsSection => tr!("script_step-doubts-section", neighbour),
        }
    }
}

fn mishap_sentence(train: &TrainName, mishap: Mishap) -> String {
    match mishap {
        Mishap::Stalls(time) => tr!("script_step-stalls", train, minutes = time.whole_seconds().div_ceil(60)),
        Mishap::NoVhf => tr!("script_step-no-vhf", train),
        Mishap::Detained(time) => tr!("script_step-detained", train, minutes = time.whole_seconds().div_ceil(60)),
        Mishap::SeenInRear(defect) => tr!("script_step-seen-in-rear", train, defect = defect.name()),
    }
}
