//! Spells what only a drill or an instructor may do, and the conditions that a recorded drill waits for.
//!
//! Not for users: these are the spellings of steps in files.

use super::{Names, person, phone_message, quoted, spell, train};
use crate::railway::block::{Handover, Mishap, Transmission};
use crate::railway::field::{Arrangement, Booking, Fault, Order, Persistence, Placement, Trigger};
use crate::railway::sim::Action;
use crate::railway::station::{SignalId, Station};

/// The step for an action of a trainee, a drill or an instructor. It is `None` for orders that only the staff give.
pub fn spell_any(action: &Action, station: &Station) -> Option<String> {
    let names = Names(station);
    Some(match *action {
        Action::Field(ref order) if let Some(step) = names.order(order) => step,
        Action::Say(ref speaker, ref words) => format!("Say({}, {})", person(speaker), quoted(&words.to_string())),
        Action::WithholdLineClear(signal) => format!("WithholdLineClear({})", names.signal(signal)),
        Action::GrantLineClear(signal) => format!("GrantLineClear({})", names.signal(signal)),
        Action::Traffic(switched) => format!("Traffic({switched:?})"),
        Action::RandomFaults(switched) => format!("RandomFaults({switched:?})"),
        Action::BlockWorking(switched) => format!("BlockWorking({switched:?})"),
        Action::GiveNotice(gear) => format!("GiveNotice({})", names.gear(gear)),
        Action::Blunder(id, blunder) => format!("Blunder({}, {blunder:?})", quoted(&station.neighbours[id].name)),
        Action::Mishap(ref name, Mishap::Stalls(span)) => {
            format!("Mishap({}, Stalls({}))", train(name), span.as_seconds())
        }
        Action::Mishap(ref name, Mishap::Detained(span)) => {
            format!("Mishap({}, Detained({}))", train(name), span.as_seconds())
        }
        Action::Mishap(ref name, mishap) => format!("Mishap({}, {mishap:?})", train(name)),
        Action::FromNeighbour(id, ref sent) => {
            format!("FromNeighbour({}, {})", quoted(&station.neighbours[id].name), transmission(sent))
        }
        Action::Relief(worker) => format!("Relief({worker:?})"),
        _ => return spell(action, station),
    })
}

fn transmission(transmission: &Transmission) -> String {
    match transmission {
        Transmission::Connected | Transmission::Handle(_) | Transmission::BellWith(_) => format!("{transmission:?}"),
        Transmission::StationName(name) => format!("StationName({})", quoted(name)),
        Transmission::Bell(beats) => format!("Bell(\"{beats}\")"),
        Transmission::Phone(message, number) => format!("Phone({}, {number:?})", phone_message(message)),
        Transmission::Entered(name, kind) => format!("Entered({}, {kind:?})", train(name)),
        Transmission::OutOfSight(Handover { train: name, kind, defect, unseen }) => {
            format!("OutOfSight({}, {kind:?}, {defect:?}, {})", train(name), unseen.as_seconds())
        }
        Transmission::CameBack(name) => format!("CameBack({})", train(name)),
        Transmission::Arrived(name) => format!("Arrived({})", train(name)),
    }
}

impl Names<'_> {
    pub(super) fn signal(&self, signal: SignalId) -> String {
        quoted(&self.0.signals[signal].name)
    }

    fn order(&self, order: &Order) -> Option<String> {
        Some(match *order {
            Order::BringIn(ref name, Placement::Stabled(track)) => {
                format!("Stable({}, {})", train(name), self.track(track))
            }
            Order::BringIn(ref name, Placement::Standing(kind, at)) => {
                format!("Place({}, {kind:?}, {})", train(name), self.signal(at))
            }
            Order::BringIn(ref name, Placement::Approaching(kind, at)) => {
                format!("Approach({}, {kind:?}, {})", train(name), self.signal(at))
            }
            Order::Book(ref name, Booking { line, stop, to }) => {
                let line = line.map(|line| format!("line: {}", quoted(&self.0.lines[line].name)));
                let to = to.map(|to| format!("to: {}", quoted(&self.0.neighbours[to].name)));
                let fields: Vec<String> =
                    line.into_iter().chain(stop.map(|stop| format!("stop: {stop:?}"))).chain(to).collect();
                format!("Book({}, ({}))", train(name), fields.join(", "))
            }
            Order::Remove(ref name) => format!("Remove({})", train(name)),
            Order::GiveDefect(ref name, defect) => format!("Defect({}, {defect:?})", train(name)),
            Order::ShowHandSignal(point) => format!("ShowHandSignal({})", self.point(point)),
            Order::WithdrawHandSignal(point) => format!("WithdrawHandSignal({})", self.point(point)),
            Order::BeginWork(line, kind) => format!("UnderRepair({}, {kind:?})", quoted(&self.0.lines[line].name)),
            Order::EndWork(line) => format!("RepairFinished({})", quoted(&self.0.lines[line].name)),
            Order::Repair(fault) => format!("Repair({})", self.fault(fault)),
            Order::Fail(Arrangement { fault, trigger, persistence }) => {
                let verb = if persistence == Persistence::Permanent { "FailWhen" } else { "FailIntermittently" };
                format!("{verb}({}, {})", self.trigger(trigger), self.fault(fault))
            }
            _ => return None,
        })
    }

    fn trigger(&self, trigger: Trigger) -> String {
        match trigger {
            Trigger::Now => "Now".to_owned(),
            Trigger::After(span) => format!("After({})", span.as_seconds()),
            Trigger::Enters(track) => format!("Enters({})", self.track(track)),
            Trigger::Leaves(track) => format!("Leaves({})", self.track(track)),
            Trigger::ComesOff(signal) => format!("ComesOff({})", self.signal(signal)),
        }
    }

    pub(super) fn fault(&self, fault: Fault) -> String {
        match fault {
            Fault::Track(track) => format!("Track({})", self.track(track)),
            Fault::AxleCounter(track) => format!("AxleCounter({})", self.track(track)),
            Fault::RustyRail(track) => format!("RustyRail({})", self.track(track)),
            Fault::SubRoute(track) => format!("SubRoute({})", self.track(track)),
            Fault::Signal(signal) => format!("Signal({})", self.signal(signal)),
            Fault::Lamp(signal, lamp) => format!("Lamp({}, {lamp:?})", self.signal(signal)),
            Fault::Point(point) => format!("Point({})", self.point(point)),
            Fault::Obstruction(point) => format!("Obstruction({})", self.point(point)),
            Fault::WrongDetection(point) => format!("WrongDetection({})", self.point(point)),
            Fault::SlowPoint(point) => format!("SlowPoint({})", self.point(point)),
            Fault::LooseClamp(point) => format!("LooseClamp({})", self.point(point)),
            Fault::Button(button) => format!("Button({})", self.button(button)),
            Fault::Mains => "Mains".to_owned(),
        }
    }
}
