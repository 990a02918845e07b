//! Turns the names in written steps into typed indices, before anything runs.

mod block;
mod names;
mod office;
mod record;

use super::file::{WrittenBooking, WrittenCondition, WrittenFault, WrittenOperation, WrittenStep, WrittenTrigger};
use super::{Operation, Step};
use crate::basics::message::{Message, message};
use crate::basics::source::{Mistake, Name, SourcePosition};
use crate::railway::block::BlockAction;
use crate::railway::controls::Button;
use crate::railway::field::{Arrangement, Booking, Fault, Order, Persistence, Placement, TrainName, Trigger};
use crate::railway::office::{CellValue, Column, Ink, RegisterAction};
use crate::railway::sim::{Action, Condition};
use crate::railway::station::{PanelType, SignalKind, Station};
use crate::railway::wires::Lamp;

/// Looks up the names in written steps, for one station and one panel type.
pub struct Resolver<'a> {
    station: &'a Station,
    panel_type: PanelType,
    buttons: Vec<(Button, String)>,
    /// The trains that earlier steps have brought in.
    trains: Vec<TrainName>,
    knows_every_train: bool,
}

impl<'a> Resolver<'a> {
    pub fn new(station: &'a Station, panel_type: PanelType) -> Self {
        let spellings = |button: Button| match button {
            Button::Group(group) => group.spellings().iter().map(|&name| (button, name.to_owned())).collect(),
            _ => vec![(button, button.name(station))],
        };
        let mut buttons: Vec<_> = Button::all(station, panel_type).into_iter().flat_map(spellings).collect();
        let handles: Vec<_> = station.keys.indices().filter(|&key| station.keys[key].is_crank_handle()).collect();
        if let [only] = handles[..] {
            buttons.push((Button::Key(only), "YK".to_owned()));
        }
        Self { station, panel_type, buttons, trains: vec![], knows_every_train: false }
    }

    /// Accepts the names of these trains, which something other than the steps brings in.
    pub fn knowing(self, trains: &[TrainName]) -> Self {
        Self { trains: trains.to_vec(), ..self }
    }

    /// Accepts any name for a train. Recordings need this, and so does traffic that names its own trains.
    pub fn knowing_every_train(self) -> Self {
        Self { knows_every_train: true, ..self }
    }

    pub fn step(&mut self, step: &WrittenStep) -> Result<Step, Mistake> {
        use WrittenStep as W;
        let field = |order| Step::Act(Action::Field(order));
        let books = |register_action| Step::Act(Action::Books(register_action));
        Ok(match step {
            W::Press(names) => {
                Step::Act(Action::Press(names.iter().map(|name| self.button(name)).collect::<Result<_, _>>()?))
            }
            W::Hold(name) => Step::Act(Action::Hold(self.button(name)?)),
            W::Release(name) => Step::Act(Action::Release(self.button(name)?)),
            W::Turn(name, position) => Step::Act(Action::Turn(self.knob(name)?, *position)),
            W::Key(position) => Step::Act(Action::Key(*position)),
            W::BreakSeal(name) => Step::Act(Action::BreakSeal(self.sealed(name)?)),
            W::Ask(errand) => Step::Act(Action::Ask(self.errand(errand)?)),
            W::Pull(name) => Step::Act(Action::Pull(self.button(name)?)),
            W::ResetKey(track, position) => Step::Act(Action::ResetKey(self.axle_counter(track)?, *position)),
            W::TakeKey(name) => Step::Act(Action::TakeKey(self.own_key(name)?)),
            W::ReturnKey(name) => Step::Act(Action::ReturnKey(self.own_key(name)?)),
            W::Collar(name) => Step::Act(Action::Collar(self.control(name)?)),
            W::Uncollar(name) => Step::Act(Action::Uncollar(self.control(name)?)),
            W::StartGenerator(generator) => field(Order::StartGenerator(*generator)),
            W::StopGenerator(generator) => field(Order::StopGenerator(*generator)),
            W::ChangeOver(supply) => field(Order::ChangeOver(*supply)),
            W::Issue(form) => Step::Act(Action::Ask(self.form(form)?)),
            W::Say(speaker, words) => {
                let spoken_name = |line: &Name| Ok(self.station.lines[self.line(line)?].in_sentence.clone());
                Step::Act(Action::Say(self.person(speaker)?, words.resolve(spoken_name)?))
            }
            W::Reply(caller, reply) => Step::Act(Action::Reply(self.person(caller)?, *reply)),
            W::Write(book, boxes) | W::WriteInRed(book, boxes) => {
                let mut writing = self.writing(*book, boxes)?;
                if writing.iter().all(|(column, _)| *column != Column::Date) {
                    writing.insert(0, (Column::Date, CellValue::Today));
                }
                books(RegisterAction::Write(
                    *book,
                    writing,
                    if matches!(step, W::Write(..)) { Ink::Blue } else { Ink::Red },
                ))
            }
            W::Complete(book, number, boxes) => {
                books(RegisterAction::Complete(*book, *number, self.writing(*book, boxes)?))
            }
            W::Sign(book, number) => books(RegisterAction::Sign(*book, *number)),
            W::Strike(book, number) => books(RegisterAction::Strike(*book, *number)),
            W::Do(operation) => Step::Do(self.operation(operation)?),
            W::Stable(train, track) => field(self.bring_in(train, Placement::Stabled(self.stabling_track(track)?))),
            W::Place(train, kind, signal) => {
                field(self.bring_in(train, Placement::Standing(*kind, self.post(signal)?)))
            }
            W::Approach(train, kind, signal) => {
                field(self.bring_in(train, Placement::Approaching(*kind, self.entrance(signal)?)))
            }
            W::Book(train, WrittenBooking { line, stop, to }) => {
                let line = line.as_ref().map(|line| self.line(line)).transpose()?;
                let to = to.as_ref().map(|to| self.neighbour(to)).transpose()?;
                field(Order::Book(self.train(train)?, Booking { line, stop: *stop, to }))
            }
            W::Halt(train) => field(Order::Halt(self.train(train)?)),
            W::Proceed(train) => field(Order::Proceed(self.train(train)?)),
            W::SetBack(train) => field(Order::Reverse(self.train(train)?)),
            W::Couple(train) => field(Order::Couple(self.train(train)?)),
            W::Remove(train) => field(Order::Remove(self.train(train)?)),
            W::ShowHandSignal(point) => field(Order::ShowHandSignal(self.point(point)?)),
            W::WithdrawHandSignal(point) => field(Order::WithdrawHandSignal(self.point(point)?)),
            W::WithholdLineClear(signal) => Step::Act(Action::WithholdLineClear(self.last_stop_signal(signal)?)),
            W::GrantLineClear(signal) => Step::Act(Action::GrantLineClear(self.last_stop_signal(signal)?)),
            W::RandomFaults(switched) => Step::Act(Action::RandomFaults(*switched)),
            W::GiveNotice(gear) => Step::Act(Action::GiveNotice(self.gear(gear)?)),
            W::Traffic(switched) => {
                self.knows_every_train = true;
                Step::Act(Action::Traffic(*switched))
            }
            W::BlockWorking(switched) => Step::Act(Action::BlockWorking(*switched)),
            W::Bell(neighbour, beats) => self.block_act(neighbour, BlockAction::Ring(*beats))?,
            W::Handle(neighbour, to) => self.block_act(neighbour, BlockAction::Handle(*to))?,
            W::BellWith(neighbour, button) => self.block_act(neighbour, BlockAction::Push(*button))?,
            W::Phone(neighbour, message) => {
                self.block_act(neighbour, BlockAction::Phone(self.phone_message(message)?))?
            }
            W::Block(neighbour, train, aim) => Step::Block(self.neighbour(neighbour)?, self.train(train)?, *aim),
            W::Blunder(neighbour, blunder) => Step::Act(Action::Blunder(self.neighbour(neighbour)?, *blunder)),
            W::FromNeighbour(neighbour, sent) => {
                Step::Act(Action::FromNeighbour(self.neighbour(neighbour)?, self.transmission(sent)?))
            }
            W::Relief(worker) => Step::Act(Action::Relief(*worker)),
            W::Mishap(train, mishap) => Step::Act(Action::Mishap(self.train(train)?, *mishap)),
            W::Defect(train, defect) => field(Order::GiveDefect(self.train(train)?, *defect)),
            W::Fail(fault) => field(Order::fail(self.fault(fault)?)),
            W::FailWhen(trigger, fault) => field(self.arrange(trigger, fault, Persistence::Permanent)?),
            W::FailIntermittently(trigger, fault) => field(self.arrange(trigger, fault, Persistence::Intermittent)?),
            W::Repair(fault) => field(Order::Repair(self.fault(fault)?)),
            W::UnderRepair(line, kind) => field(Order::BeginWork(self.berthing_line(line)?, *kind)),
            W::RepairFinished(line) => field(Order::EndWork(self.berthing_line(line)?)),
            W::AtOnce(step) => match self.step(step)? {
                Step::Act(action) => Step::AtOnce(action),
                _ => {
                    return Err(SourcePosition::default().mistake(message!("steps-at-once-needs-action")));
                }
            },
            W::If(condition, step) => Step::If(self.condition(condition)?, Box::new(self.step(step)?)),
            W::Wait(time) => Step::Wait(*time),
            W::Expect(condition) => Step::Expect(self.condition(condition)?),
            W::Until(condition, time) => Step::Until(self.condition(condition)?, *time),
            W::Throughout(condition, time) => Step::Throughout(self.condition(condition)?, *time),
        })
    }

    fn operation(&self, operation: &WrittenOperation) -> Result<Operation, Mistake> {
        use WrittenOperation as W;
        let worked = |name| {
            self.signal_that(
                name,
                |name| message!("unknown-worked-signal", name),
                |s| self.kind(s) != SignalKind::Distant,
            )
        };
        Ok(match operation {
            W::SetPoint(point, lie) => Operation::SetPoint(self.motor_point(point)?, *lie),
            W::SetPointsFor(signal, line) => Operation::SetPointsFor(self.route(signal, line)?),
            W::SetPointsAway(line) => Operation::SetPointsAway(self.line(line)?),
            W::CollarLine(line) => Operation::CollarLine(self.line(line)?),
            W::Acknowledge => Operation::Acknowledge,
            W::GiveKey(name) => Operation::GiveKey(self.key(name)?),
            W::TakeBackKey(name) => Operation::TakeBackKey(self.key(name)?),
            W::TakeOff(signal, line) => Operation::TakeOff(worked(signal)?, self.line(line)?),
            W::PutBack(signal) => Operation::PutBack(worked(signal)?),
            W::Cancel(signal) => Operation::Cancel(worked(signal)?),
            W::FinishCancel(signal, line) => Operation::FinishCancel(worked(signal)?, self.line(line)?),
            W::CancelCallingOn(signal, line) => {
                let has_calling_on = |s| self.station.signals[self.station.post_of(s)].calling_on.is_some();
                Operation::CancelCallingOn(
                    self.signal_that(signal, |name| message!("unknown-signal-with-calling-on", name), has_calling_on)?,
                    self.line(line)?,
                )
            }
        })
    }

    fn arrange(
        &self,
        trigger: &WrittenTrigger,
        fault: &WrittenFault,
        persistence: Persistence,
    ) -> Result<Order, Mistake> {
        let trigger = match trigger {
            WrittenTrigger::Now => Trigger::Now,
            WrittenTrigger::After(time) => Trigger::After(*time),
            WrittenTrigger::Enters(track) => Trigger::Enters(self.track(track)?),
            WrittenTrigger::Leaves(track) => Trigger::Leaves(self.track(track)?),
            WrittenTrigger::ComesOff(signal) => Trigger::ComesOff(self.signal(signal)?),
        };
        Ok(Order::Fail(Arrangement { fault: self.fault(fault)?, trigger, persistence }))
    }

    fn fault(&self, fault: &WrittenFault) -> Result<Fault, Mistake> {
        Ok(match fault {
            WrittenFault::Track(name) => Fault::Track(self.track(name)?),
            WrittenFault::RustyRail(name) => Fault::RustyRail(self.track(name)?),
            WrittenFault::Signal(name) => Fault::Signal(self.signal(name)?),
            WrittenFault::Lamp(name, lamp) => {
                let unknown: fn(&Name) -> Message = match lamp {
                    Lamp::Red => |name| message!("unknown-signal-with-red-lamp", name),
                    Lamp::Yellow => |name| message!("unknown-signal-with-yellow-lamp", name),
                    Lamp::Green => |name| message!("unknown-signal-with-green-lamp", name),
                };
                Fault::Lamp(
                    self.signal_that(name, unknown, |signal| Lamp::fitted(self.kind(signal)).contains(lamp))?,
                    *lamp,
                )
            }
            WrittenFault::Point(name) => Fault::Point(self.motor_point(name)?),
            WrittenFault::Obstruction(name) => Fault::Obstruction(self.point(name)?),
            WrittenFault::WrongDetection(name) => Fault::WrongDetection(self.motor_point(name)?),
            WrittenFault::SlowPoint(name) => Fault::SlowPoint(self.motor_point(name)?),
            WrittenFault::LooseClamp(name) => Fault::LooseClamp(self.point(name)?),
            WrittenFault::AxleCounter(name) => Fault::AxleCounter(self.axle_counter(name)?),
            WrittenFault::SubRoute(name) => Fault::SubRoute(self.track(name)?),
            WrittenFault::Button(name) => Fault::Button(self.button(name)?),
            WrittenFault::Mains => Fault::Mains,
        })
    }

    pub fn condition(&self, condition: &WrittenCondition) -> Result<Condition, Mistake> {
        use WrittenCondition as W;
        Ok(match condition {
            W::Off(signal) => Condition::Off(self.signal(signal)?),
            W::Aspect(signal, aspect) => Condition::Aspect(self.signal(signal)?, *aspect),
            W::Shows(track, strip) => Condition::Shows(self.track(track)?, *strip),
            W::Lies(point, lie) => Condition::Lies(self.point(point)?, *lie),
            W::Locked(point) => Condition::Locked(self.point(point)?),
            W::Counter(name, steps) => Condition::Counter(self.counter(name)?, *steps),
            W::Sounding(alarm) => Condition::Sounding(*alarm),
            W::Standing(train, track) => Condition::Standing(self.train(train)?, self.track(track)?),
            W::Arrived(train, track) => Condition::Arrived(self.train(train)?, self.track(track)?),
            W::Present(train) => Condition::Present(self.train(train)?),
            W::OnTrack(train, track) => Condition::OnTrack(self.train(train)?, self.track(track)?),
            W::LineCollared(line) => Condition::LineCollared(self.line(line)?),
            W::RanThrough(train) => Condition::RanThrough(self.train(train)?),
            W::PassedOnGreen(train, signal) => Condition::PassedOnGreen(self.train(train)?, self.signal(signal)?),
            W::Identified(train) => Condition::Identified(self.train(train)?),
            W::PointsFree(line) => Condition::PointsFree(self.line(line)?),
            W::Coupled(one, other) => Condition::Coupled(self.train(one)?, self.train(other)?),
            W::Gone(train) => Condition::Gone(self.train(train)?),
            W::Unsealed(name) => Condition::Unsealed(self.sealed(name)?),
            W::Accident(kind) => Condition::Accident(*kind),
            W::Safe => Condition::Safe,
            W::Faulty(fault) => Condition::Faulty(self.fault(fault)?),
            W::Clamped(point) => Condition::Clamped(self.point(point)?),
            W::InSiding(train, siding) => Condition::InSiding(self.train(train)?, self.siding(siding)?),
            W::AtHandSignal(train) => Condition::AtHandSignal(self.train(train)?),
            W::HandSignal(point) => Condition::HandSignal(self.point(point)?),
            W::Protected(track) => Condition::Protected(self.track(track)?),
            W::KeyFree(name) => Condition::KeyFree(self.key(name)?),
            W::KeyOut(name) => Condition::KeyOut(self.key(name)?),
            W::Collared(name) => Condition::Collared(self.control(name)?),
            W::PanelLocked => Condition::PanelLocked,
            W::TrainsGone(count) => Condition::TrainsGone(*count),
            W::RouteLocked(signal) => Condition::RouteLocked(self.signal(signal)?),
            W::Offered(gear) => Condition::Offered(self.gear(gear)?),
            W::NoticeGiven(gear) => Condition::NoticeGiven(self.gear(gear)?),
            W::OnMains => Condition::OnMains,
            W::Ready(signal) => Condition::Ready(self.signal(signal)?),
            W::Any(conditions) => {
                Condition::Any(conditions.iter().map(|condition| self.condition(condition)).collect::<Result<_, _>>()?)
            }
            W::Powered => Condition::Powered,
            W::GeneratorReady(generator) => Condition::GeneratorReady(*generator),
            W::Disconnected(gear) => Condition::Disconnected(self.gear(gear)?),
            W::Idle => Condition::Idle,
            W::Reported(report) => Condition::Reported(self.report(report)?),
            W::Questioned => Condition::Questioned,
            W::Remarked(train) => Condition::Remarked(self.train(train)?),
            W::Entries(book, count) => Condition::Entries(*book, *count),
            W::Countersigned(book, count) => Condition::Countersigned(*book, *count),
            W::Reached(neighbour, train, milestone) => {
                Condition::Reached(self.neighbour(neighbour)?, self.train(train)?, *milestone)
            }
            W::Rung(neighbour, beats) => Condition::Rung(self.neighbour(neighbour)?, *beats),
            W::Answered(neighbour) => Condition::Answered(self.neighbour(neighbour)?),
            W::Needle(neighbour, indication) => Condition::Needle(self.neighbour(neighbour)?, *indication),
            W::HandleAt(neighbour, indication) => Condition::HandleAt(self.neighbour(neighbour)?, *indication),
            W::Suspended(neighbour) => Condition::Suspended(self.neighbour(neighbour)?),
            W::Doubted(neighbour) => Condition::Doubted(self.neighbour(neighbour)?),
            W::Examined(train) => Condition::Examined(self.train(train)?),
            W::UnderRepair(line) => Condition::UnderRepair(self.berthing_line(line)?),
            W::Not(opposite) => Condition::Not(Box::new(self.condition(opposite)?)),
        })
    }

    fn bring_in(&mut self, name: &Name, placement: Placement) -> Order {
        let known = self.trains.iter().find(|train| name.is(train.as_str())).cloned();
        let train = known.unwrap_or_else(|| {
            self.trains.push(TrainName::new(&name.text));
            TrainName::new(&name.text)
        });
        Order::BringIn(train, placement)
    }
}
