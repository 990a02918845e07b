//! What a script can check.

use super::Sim;
use crate::field::{AccidentKind, TrainName};
use crate::panel::{Alarm, Group, Strip};
use crate::station::{Lie, PointId, SignalId, TrackId};
use crate::wires::Aspect;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Condition {
    Off(SignalId),
    Aspect(SignalId, Aspect),
    Shows(TrackId, Strip),
    Lies(PointId, Lie),
    Locked(PointId),
    Counter(Group, u32),
    Sounding(Alarm),
    Standing(TrainName, TrackId),
    Coupled(TrainName, TrainName),
    Gone(TrainName),
    Unsealed(Group),
    Accident(AccidentKind),
    Safe,
    Not(Box<Condition>),
}

impl Sim {
    pub fn holds(&self, condition: &Condition) -> bool {
        let (station, field) = (self.station(), &self.field);
        match *condition {
            Condition::Off(signal) => field.lineside().aspects[signal].is_off(),
            Condition::Aspect(signal, aspect) => field.lineside().aspects[signal] == aspect,
            Condition::Shows(track, strip) => self.lamps().track(track) == strip,
            Condition::Lies(point, lie) => field.lineside().points[point].locked_lie() == Some(lie),
            Condition::Locked(point) => self.interlocking.holder_of(station, point).is_some(),
            Condition::Counter(group, steps) => self.panel.steps(group) == steps,
            Condition::Sounding(alarm) => self.panel.is_sounding(alarm),
            Condition::Standing(ref name, track) => {
                field.train(name).is_some_and(|train| train.is_standing() && train.front_track(station) == Some(track))
            }
            Condition::Coupled(ref one, ref other) => field.train(one).is_some_and(|train| train.answers_to(other)),
            Condition::Gone(ref name) => field.has_gone(name),
            Condition::Unsealed(group) => !self.panel.is_sealed(group),
            Condition::Accident(kind) => field.accidents().iter().any(|accident| accident.kind == kind),
            Condition::Safe => field.accidents().is_empty(),
            Condition::Not(ref opposite) => !self.holds(opposite),
        }
    }
}
