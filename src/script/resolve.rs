//! Turns the names in written steps into typed indices, before anything runs.

use super::file::{WrittenCondition, WrittenErrand, WrittenFault, WrittenOperation, WrittenStep};
use super::{Operation, Step};
use crate::field::{Fault, Order, Placement, TrainName, stabling_room};
use crate::office::Errand;
use crate::panel::{Button, Group, Knob};
use crate::sim::{Action, Condition};
use crate::source::{Mistake, Name};
use crate::station::{Face, LineId, PointId, SignalId, SignalKind, Station, TrackId};
use crate::wires::Lamp;

pub struct Resolver<'a> {
    station: &'a Station,
    face: Face,
    buttons: Vec<(Button, String)>,
    /// Those that earlier steps have brought in.
    trains: Vec<TrainName>,
}

impl<'a> Resolver<'a> {
    pub fn new(station: &'a Station, face: Face) -> Self {
        let spellings = |button: Button| match button {
            Button::Group(group) => group.spellings().iter().map(|&name| (button, name.to_owned())).collect(),
            _ => vec![(button, button.name(station))],
        };
        let buttons = Button::all(station, face).into_iter().flat_map(spellings).collect();
        Self { station, face, buttons, trains: vec![] }
    }

    pub fn step(&mut self, step: &WrittenStep) -> Result<Step, Mistake> {
        use WrittenStep as W;
        let field = |order| Step::Act(Action::Field(order));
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
            W::Do(operation) => Step::Do(self.operation(operation)?),
            W::Stable(train, track) => field(self.bring_in(train, Placement::Stabled(self.stabling_track(track)?))),
            W::Place(train, kind, signal) => {
                field(self.bring_in(train, Placement::Standing(*kind, self.post(signal)?)))
            }
            W::Approach(train, kind, signal) => {
                field(self.bring_in(train, Placement::Approaching(*kind, self.entrance(signal)?)))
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
            W::Traffic(switched) => Step::Act(Action::Traffic(*switched)),
            W::Fail(fault) => field(Order::Fail(self.fault(fault)?)),
            W::Repair(fault) => field(Order::Repair(self.fault(fault)?)),
            W::Wait(time) => Step::Wait(*time),
            W::Expect(condition) => Step::Expect(self.condition(condition)?),
            W::Until(condition, time) => Step::Until(self.condition(condition)?, *time),
            W::Throughout(condition, time) => Step::Throughout(self.condition(condition)?, *time),
        })
    }

    fn errand(&self, errand: &WrittenErrand) -> Result<Errand, Mistake> {
        Ok(match errand {
            WrittenErrand::Unseal(name) => Errand::Unseal(self.sealed(name)?),
            WrittenErrand::Reseal(name) => Errand::Reseal(self.sealed(name)?),
        })
    }

    fn operation(&self, operation: &WrittenOperation) -> Result<Operation, Mistake> {
        use WrittenOperation as W;
        let worked =
            |name| self.signal_that(name, "signal worked from the panel", |s| self.kind(s) != SignalKind::Distant);
        Ok(match operation {
            W::SetPoint(point, lie) => Operation::SetPoint(self.point(point)?, *lie),
            W::TakeOff(signal, line) => Operation::TakeOff(worked(signal)?, self.line(line)?),
            W::PutBack(signal) => Operation::PutBack(worked(signal)?),
            W::Cancel(signal) => Operation::Cancel(worked(signal)?),
            W::FinishCancel(signal, line) => Operation::FinishCancel(worked(signal)?, self.line(line)?),
            W::CancelCallingOn(signal, line) => {
                let has_calling_on = |s| self.station.signals[self.station.post_of(s)].calling_on.is_some();
                Operation::CancelCallingOn(
                    self.signal_that(signal, "signal with calling-on", has_calling_on)?,
                    self.line(line)?,
                )
            }
        })
    }

    fn fault(&self, fault: &WrittenFault) -> Result<Fault, Mistake> {
        Ok(match fault {
            WrittenFault::Track(name) => Fault::Track(self.track(name)?),
            WrittenFault::RustyRail(name) => Fault::RustyRail(self.track(name)?),
            WrittenFault::Signal(name) => Fault::Signal(self.signal(name)?),
            WrittenFault::Lamp(name, lamp) => {
                let what = format!("signal with a {} lamp called", lamp.name());
                Fault::Lamp(
                    self.signal_that(name, &what, |signal| Lamp::fitted(self.kind(signal)).contains(lamp))?,
                    *lamp,
                )
            }
            WrittenFault::Point(name) => Fault::Point(self.point(name)?),
        })
    }

    fn condition(&self, condition: &WrittenCondition) -> Result<Condition, Mistake> {
        use WrittenCondition as W;
        Ok(match condition {
            W::Off(signal) => Condition::Off(self.signal(signal)?),
            W::Aspect(signal, aspect) => Condition::Aspect(self.signal(signal)?, *aspect),
            W::Shows(track, strip) => Condition::Shows(self.track(track)?, *strip),
            W::Lies(point, lie) => Condition::Lies(self.point(point)?, *lie),
            W::Locked(point) => Condition::Locked(self.point(point)?),
            W::Counter(name, steps) => {
                Condition::Counter(self.group(name, "counter", |group| group.has_counter(self.face))?, *steps)
            }
            W::Sounding(alarm) => Condition::Sounding(*alarm),
            W::Standing(train, track) => Condition::Standing(self.train(train)?, self.track(track)?),
            W::Coupled(one, other) => Condition::Coupled(self.train(one)?, self.train(other)?),
            W::Gone(train) => Condition::Gone(self.train(train)?),
            W::Unsealed(name) => Condition::Unsealed(self.sealed(name)?),
            W::Accident(kind) => Condition::Accident(*kind),
            W::Safe => Condition::Safe,
            W::Not(opposite) => Condition::Not(Box::new(self.condition(opposite)?)),
        })
    }

    fn button(&self, name: &Name) -> Result<Button, Mistake> {
        let choices = self.buttons.iter().map(|(button, name)| (*button, name));
        name.pick(&format!("{} button", self.face.name()), choices)
    }

    fn group(&self, name: &Name, what: &str, suits: impl Fn(Group) -> bool) -> Result<Group, Mistake> {
        let groups = Group::on(self.face).iter().filter(|&&group| suits(group));
        let choices = groups.flat_map(|&group| group.spellings().iter().map(move |name| (group, name)));
        name.pick(&format!("{} {what}", self.face.name()), choices)
    }

    fn sealed(&self, name: &Name) -> Result<Group, Mistake> {
        self.group(name, "sealed button", Group::has_seal)
    }

    fn knob(&self, name: &Name) -> Result<Knob, Mistake> {
        let knobs = Knob::all(self.station, self.face).into_iter();
        name.pick(&format!("{} knob", self.face.name()), knobs.map(|knob| (knob, knob.name(self.station))))
    }

    pub fn point(&self, name: &Name) -> Result<PointId, Mistake> {
        name.pick("point", self.station.points.iter_enumerated().map(|(id, point)| (id, &point.name)))
    }

    fn line(&self, name: &Name) -> Result<LineId, Mistake> {
        name.pick("line", self.station.lines.iter_enumerated().map(|(id, line)| (id, &line.name)))
    }

    pub fn track(&self, name: &Name) -> Result<TrackId, Mistake> {
        name.pick("track", self.station.tracks.iter_enumerated().map(|(id, track)| (id, &track.name)))
    }

    fn stabling_track(&self, name: &Name) -> Result<TrackId, Mistake> {
        let track = self.track(name)?;
        let room = stabling_room(self.station, track);
        room.map(|_| track).ok_or_else(|| name.mistake(format!("track {name} is too short to stable a rake on")))
    }

    fn kind(&self, signal: SignalId) -> SignalKind {
        self.station.signals[signal].kind
    }

    fn signal_that(&self, name: &Name, what: &str, suits: impl Fn(SignalId) -> bool) -> Result<SignalId, Mistake> {
        let signals = self.station.signals.iter_enumerated().filter(|&(id, _)| suits(id));
        name.pick(what, signals.map(|(id, signal)| (id, &signal.name)))
    }

    pub fn signal(&self, name: &Name) -> Result<SignalId, Mistake> {
        self.signal_that(name, "signal", |_| true)
    }

    fn post(&self, name: &Name) -> Result<SignalId, Mistake> {
        let signal = self.signal_that(name, "stop or shunt signal", |s| self.kind(s) != SignalKind::Distant)?;
        Ok(self.station.post_of(signal))
    }

    fn entrance(&self, name: &Name) -> Result<SignalId, Mistake> {
        self.signal_that(name, "first stop signal", |signal| self.station.approach_to(signal).is_some())
    }

    fn last_stop_signal(&self, name: &Name) -> Result<SignalId, Mistake> {
        self.signal_that(name, "last stop signal", |signal| self.kind(signal) == SignalKind::AdvancedStarter)
    }

    pub fn train(&self, name: &Name) -> Result<TrainName, Mistake> {
        name.pick("train", self.trains.iter().map(|train| (train.clone(), train.as_str())))
            .map_err(|mistake| name.mistake(format!("{} (Stable, Place or Approach brings one in)", mistake.cause)))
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
