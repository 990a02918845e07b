//! Whether the points for a despatch were set before the advanced starter was taken off (SM5), and whether the train
//! left on a signal that is meant for a despatch (IL9).

use super::{Breach, Findings};
use crate::railway::field::{FieldEvent, TrainName, Way};
use crate::railway::interlocking::InterlockingEvent;
use crate::railway::sim::{EventKind, Sim};
use crate::railway::station::{PointId, SignalId, SignalKind};

/// The order in which a despatch was prepared (SM5).
#[derive(Clone, Debug, Default)]
pub(super) struct DespatchOrder {
    /// The points that have been thrown, and have not since been run over or tried with their signal.
    thrown: Vec<PointId>,
    /// Those of them that were thrown before an advanced starter came off.
    thrown_early: Vec<PointId>,
    /// Each train that has passed a starter on the shunt signal under it, and has not reversed since.
    shunted_past: Vec<(TrainName, SignalId)>,
}

impl DespatchOrder {
    pub fn note(&mut self, event: &EventKind, sim: &Sim) {
        let station = sim.station();
        match *event {
            EventKind::Interlocking(InterlockingEvent::PointCalled { point, .. }) => {
                self.thrown_early.retain(|&other| other != point);
                self.thrown.push(point);
            }
            EventKind::Interlocking(InterlockingEvent::SignalShows { signal, aspect })
                if aspect.is_off() && station.signals[signal].kind == SignalKind::AdvancedStarter =>
            {
                self.thrown_early.clone_from(&self.thrown);
            }
            EventKind::Interlocking(InterlockingEvent::SignalFailed(signal))
            | EventKind::Field(FieldEvent::Passed { signal, .. }) => {
                let way = sim.field().way_from(station.post_of(signal), station);
                self.thrown.retain(|&point| !way.has_point(point));
                self.thrown_early.retain(|&point| !way.has_point(point));
            }
            _ => {}
        }
    }

    /// Judges a train that enters the block section at the end of what began as a shunting move.
    pub fn judge_shunting(&mut self, event: &EventKind, sim: &Sim, findings: &mut Findings) {
        let signals = &sim.station().signals;
        match *event {
            EventKind::Field(FieldEvent::Passed { ref train, signal }) if signals[signal].starter_above.is_some() => {
                self.shunted_past.push((train.clone(), signal));
            }
            EventKind::Field(FieldEvent::Passed { ref train, signal })
                if signals[signal].kind == SignalKind::AdvancedStarter =>
            {
                for (train, signal) in self.shunted_past.extract_if(.., |(other, _)| other == train) {
                    findings.add(Breach::DespatchedOnShuntSignal { train, signal }, sim.now());
                }
            }
            EventKind::Field(FieldEvent::Reversed(ref train) | FieldEvent::Removed(ref train)) => {
                self.shunted_past.retain(|(other, _)| other != train);
            }
            _ => {}
        }
    }

    /// A point in this way that was thrown before the advanced starter came off.
    pub fn thrown_early(&self, way: &Way) -> Option<PointId> {
        self.thrown_early.iter().copied().find(|&point| way.has_point(point))
    }
}
