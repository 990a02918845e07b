//! Spells whole steps and their conditions, for the drill editor.
//!
//! Not for users: these are the spellings of steps in files.

use super::{Names, quoted, spell_any, train};
use crate::railway::controls::Button;
use crate::railway::office::Report;
use crate::railway::script::{Operation, Step};
use crate::railway::sim::Condition;
use crate::railway::station::{LineId, NeighbourId, RouteId, Station};

/// The spelling of a step. It is `None` if it holds an action or a report that scripts have no spelling for.
pub fn spell_step(step: &Step, station: &Station) -> Option<String> {
    let (names, condition) = (Names(station), |condition| spell_condition(condition, station));
    Some(match step {
        Step::Act(action) => spell_any(action, station)?,
        Step::AtOnce(action) => format!("AtOnce({})", spell_any(action, station)?),
        Step::Do(operation) => format!("Do({})", names.operation(*operation)),
        Step::Block(id, name, milestone) => format!("Block({}, {}, {milestone:?})", names.neighbour(*id), train(name)),
        Step::If(when, step) => format!("If({}, {})", condition(when)?, spell_step(step, station)?),
        Step::Wait(time) => format!("Wait({})", time.as_seconds()),
        Step::Expect(when) => format!("Expect({})", condition(when)?),
        Step::Until(when, time) => format!("Until({}, {})", condition(when)?, time.as_seconds()),
        Step::Throughout(when, time) => format!("Throughout({}, {})", condition(when)?, time.as_seconds()),
    })
}

/// The spelling of a condition. It is `None` if it holds a report that scripts have no spelling for.
pub fn spell_condition(condition: &Condition, station: &Station) -> Option<String> {
    use Condition as C;
    let names = Names(station);
    Some(match *condition {
        C::Off(signal) => format!("Off({})", names.signal(signal)),
        C::Aspect(signal, aspect) => format!("Aspect({}, {aspect:?})", names.signal(signal)),
        C::Shows(track, strip) => format!("Shows({}, {strip:?})", names.track(track)),
        C::Lies(point, lie) => format!("Lies({}, {lie:?})", names.point(point)),
        C::Locked(point) => format!("Locked({})", names.point(point)),
        C::Counter(button, steps) => format!("Counter({}, {steps})", names.button(button)),
        C::Sounding(alarm) => format!("Sounding({alarm:?})"),
        C::Present(ref name) => format!("Present({})", train(name)),
        C::OnTrack(ref name, track) => format!("OnTrack({}, {})", train(name), names.track(track)),
        C::Standing(ref name, track) => format!("Standing({}, {})", train(name), names.track(track)),
        C::Arrived(ref name, track) => format!("Arrived({}, {})", train(name), names.track(track)),
        C::RanThrough(ref name) => format!("RanThrough({})", train(name)),
        C::PassedOnGreen(ref name, signal) => format!("PassedOnGreen({}, {})", train(name), names.signal(signal)),
        C::Identified(ref name) => format!("Identified({})", train(name)),
        C::PointsFree(line) => format!("PointsFree({})", names.line_name(line)),
        C::LineCollared(line) => format!("LineCollared({})", names.line_name(line)),
        C::UnderRepair(line) => format!("UnderRepair({})", names.line_name(line)),
        C::Coupled(ref one, ref other) => format!("Coupled({}, {})", train(one), train(other)),
        C::Gone(ref name) => format!("Gone({})", train(name)),
        C::Unsealed(group) => format!("Unsealed({})", names.button(Button::Group(group))),
        C::Accident(kind) => format!("Accident({kind:?})"),
        C::Faulty(fault) => format!("Faulty({})", names.fault(fault)),
        C::Clamped(point) => format!("Clamped({})", names.point(point)),
        C::HandSignal(point) => format!("HandSignal({})", names.point(point)),
        C::InSiding(ref name, key) => format!("InSiding({}, {})", train(name), names.key(key)),
        C::AtHandSignal(ref name) => format!("AtHandSignal({})", train(name)),
        C::Protected(track) => format!("Protected({})", names.track(track)),
        C::KeyFree(key) => format!("KeyFree({})", names.key(key)),
        C::KeyOut(key) => format!("KeyOut({})", names.key(key)),
        C::Collared(control) => format!("Collared({})", names.control(control)),
        C::TrainsGone(count) => format!("TrainsGone({count})"),
        C::RouteLocked(signal) => format!("RouteLocked({})", names.signal(signal)),
        C::Ready(signal) => format!("Ready({})", names.signal(signal)),
        C::NoticeGiven(gear) => format!("NoticeGiven({})", names.gear(gear)),
        C::Offered(gear) => format!("Offered({})", names.gear(gear)),
        C::Disconnected(gear) => format!("Disconnected({})", names.gear(gear)),
        C::GeneratorReady(generator) => format!("GeneratorReady({})", generator.number()),
        C::Reported(ref report) => format!("Reported({})", names.report(report)?),
        C::Remarked(ref name) => format!("Remarked({})", train(name)),
        C::Entries(book, count) => format!("Entries({book:?}, {count})"),
        C::Countersigned(book, count) => format!("Countersigned({book:?}, {count})"),
        C::Reached(id, ref name, milestone) => {
            format!("Reached({}, {}, {milestone:?})", names.neighbour(id), train(name))
        }
        C::Rung(id, beats) => format!("Rung({}, \"{beats}\")", names.neighbour(id)),
        C::Answered(id) => format!("Answered({})", names.neighbour(id)),
        C::Needle(id, indication) => format!("Needle({}, {indication:?})", names.neighbour(id)),
        C::HandleAt(id, indication) => format!("HandleAt({}, {indication:?})", names.neighbour(id)),
        C::Suspended(id) => format!("Suspended({})", names.neighbour(id)),
        C::Doubted(id) => format!("Doubted({})", names.neighbour(id)),
        C::Examined(ref name) => format!("Examined({})", train(name)),
        C::Safe | C::PanelLocked | C::OnMains | C::Powered | C::Idle | C::Questioned => format!("{condition:?}"),
        C::Any(ref conditions) => {
            let spelled: Option<Vec<String>> = conditions.iter().map(|it| spell_condition(it, station)).collect();
            format!("Any([{}])", spelled?.join(", "))
        }
        C::Not(ref opposite) => format!("Not({})", spell_condition(opposite, station)?),
    })
}

impl Names<'_> {
    fn line_name(&self, line: LineId) -> String {
        quoted(&self.0.lines[line].name)
    }

    fn neighbour(&self, neighbour: NeighbourId) -> String {
        quoted(&self.0.neighbours[neighbour].name)
    }

    fn route(&self, route: RouteId) -> String {
        let route = &self.0.routes[route];
        format!("{}, {}", self.signal(route.signal), self.line_name(route.line))
    }

    fn operation(&self, operation: Operation) -> String {
        let to = |signal, line| format!("{}, {}", self.signal(signal), self.line_name(line));
        match operation {
            Operation::SetPoint(point, lie) => format!("SetPoint({}, {lie:?})", self.point(point)),
            Operation::SetPointsFor(route) => format!("SetPointsFor({})", self.route(route)),
            Operation::SetPointsAway(line) => format!("SetPointsAway({})", self.line_name(line)),
            Operation::CollarLine(line) => format!("CollarLine({})", self.line_name(line)),
            Operation::Acknowledge => "Acknowledge".to_owned(),
            Operation::TakeOff(signal, line) => format!("TakeOff({})", to(signal, line)),
            Operation::PutBack(signal) => format!("PutBack({})", self.signal(signal)),
            Operation::Cancel(signal) => format!("Cancel({})", self.signal(signal)),
            Operation::FinishCancel(signal, line) => format!("FinishCancel({})", to(signal, line)),
            Operation::GiveKey(key) => format!("GiveKey({})", self.key(key)),
            Operation::TakeBackKey(key) => format!("TakeBackKey({})", self.key(key)),
            Operation::CancelCallingOn(signal, line) => format!("CancelCallingOn({})", to(signal, line)),
        }
    }

    fn report(&self, report: &Report) -> Option<String> {
        Some(match *report {
            Report::TrackClear(track) => format!("Clear({})", self.track(track)),
            Report::TrackOccupied(track, ref name) => format!("Occupied({}, {})", self.track(track), train(name)),
            Report::ArrivedComplete(ref name) => format!("Complete({})", train(name)),
            Report::NotInClear(ref name) => format!("NotInClear({})", train(name)),
            Report::AtSignal(signal) => format!("AtSignal({})", self.signal(signal)),
            Report::ObstructionCleared(point) => format!("ObstructionCleared({})", self.point(point)),
            Report::NothingWrong(gear) => format!("NothingWrong({})", self.gear(gear)),
            Report::HandedBack { gear, was_tested: true } => format!("Tested({})", self.gear(gear)),
            _ => return None,
        })
    }
}
