//! Failures of gear and of the mains. Each is owed to its register from the moment that it shows itself (SM8).

use super::{Duties, Duty, Moment};
use crate::basics::units::Tick;
use crate::railway::field::{Fault, FieldEvent, Gear};
use crate::railway::interlocking::{InterlockingEvent, RefusalReason};
use crate::railway::office::{OfficeEvent, PaperAuthority, Reason, Report, Speech};
use crate::railway::panel::{Alarm, PanelEvent, PanelRefusal};
use crate::railway::sim::{EventKind, Sim};
use crate::railway::station::{RouteId, SignalId};
use crate::railway::wires::PointDetection;
use crate::training::grader::hidden_defects::false_lie_told_by;

/// A failure of one piece of S&T's gear.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Failure {
    pub gear: Gear,
    pub began: Tick,
    /// The listed natures of failure that are true of it. The first is the one that its register offers.
    pub natures: Vec<Reason>,
}

/// One fault, from when it first appeared until it was put right.
#[derive(Clone, Copy, Debug)]
pub(super) struct FaultRecord {
    pub fault: Fault,
    pub began: Moment,
    pub ended: Option<Tick>,
}

/// Every fault so far, whether or not it has shown itself.
#[derive(Clone, Debug, Default)]
pub(super) struct Failures(Vec<FaultRecord>);

impl Failures {
    /// The faults that this gear has had. `None` stands for the mains.
    pub fn of(&self, gear: Option<Gear>) -> impl Iterator<Item = &FaultRecord> {
        self.0.iter().filter(move |record| record.fault.gear() == gear)
    }

    pub fn is_present(&self, gear: Option<Gear>) -> bool {
        self.of(gear).any(|record| record.ended.is_none())
    }
}

impl Duties {
    pub(super) fn note_failures(&mut self, event: &EventKind, sim: &Sim) {
        let (station, present) = (sim.station(), &sim.field().lineside().faults);
        match *event {
            // A clamp is not S&T's gear, so no entry or memo is owed for it.
            EventKind::Field(FieldEvent::Failed(Fault::LooseClamp(_))) => {}
            EventKind::Office(OfficeEvent::Said(_, Speech::Reports(ref report)))
                if let Some(point) = false_lie_told_by(report, sim) =>
            {
                self.shows(Fault::WrongDetection(point), sim);
            }
            EventKind::Field(FieldEvent::Failed(fault)) => {
                // A fault that comes and goes is one failure, however often it shows.
                if self.failures.0.iter().all(|record| record.fault != fault || record.ended.is_some()) {
                    self.failures.0.push(FaultRecord { fault, began: self.now, ended: None });
                }
                match fault {
                    Fault::Track(_) | Fault::AxleCounter(_) | Fault::Point(_) | Fault::Mains => self.shows(fault, sim),
                    // These show nothing until the gear is used.
                    Fault::RustyRail(_)
                    | Fault::SubRoute(_)
                    | Fault::Signal(_)
                    | Fault::Lamp(..)
                    | Fault::Obstruction(_)
                    | Fault::WrongDetection(_)
                    | Fault::SlowPoint(_)
                    | Fault::LooseClamp(_)
                    | Fault::Button(_) => {}
                }
            }
            EventKind::Field(FieldEvent::Repaired(fault) | FieldEvent::FaultGone(fault))
                if sim.field().faults().all(|other| other != fault) =>
            {
                for record in self.failures.0.iter_mut().filter(|record| record.fault == fault) {
                    record.ended.get_or_insert(sim.now());
                }
            }
            EventKind::Panel(PanelEvent::Refused(PanelRefusal::Interlocking(
                _,
                RefusalReason::SubRouteStuck(track),
            ))) => {
                self.shows(Fault::SubRoute(track), sim);
            }
            EventKind::Interlocking(
                InterlockingEvent::CancellationBegun { route, .. } | InterlockingEvent::SubRouteFreed { route, .. },
            ) => {
                self.stuck_route_shows(route, sim);
            }
            EventKind::Interlocking(InterlockingEvent::CallingOnAccepted { route, .. }) => {
                self.signal_shows(station.post_of(station.routes[route].signal), sim);
            }
            EventKind::Interlocking(InterlockingEvent::SignalFailed(signal))
            | EventKind::Office(OfficeEvent::Said(
                _,
                Speech::Reports(Report::AuthorityTaken(PaperAuthority::PassFailedSignal(signal))),
            )) => {
                self.signal_shows(signal, sim);
            }
            EventKind::Panel(PanelEvent::AlarmSounds(Alarm::SignalFailure)) => {
                sim.interlocking().failing_signals().iter().for_each(|&signal| self.signal_shows(signal, sim));
            }
            EventKind::Panel(PanelEvent::AlarmSounds(Alarm::ButtonHeld)) => {
                present
                    .iter()
                    .filter(|fault| matches!(fault, Fault::Button(_)))
                    .for_each(|&fault| self.shows(fault, sim));
            }
            // An obstruction is the pointsman's to clear. It is a failure only if the point is given up as failed.
            EventKind::Office(OfficeEvent::Said(_, Speech::Reports(Report::Clamped(point, _))))
                if sim.lamps().seen.points[point] == PointDetection::Lost =>
            {
                self.shows(Fault::Obstruction(point), sim);
            }
            _ => {}
        }
    }

    fn signal_shows(&mut self, signal: SignalId, sim: &Sim) {
        sim.field().faults_of(Gear::Signal(signal)).into_iter().for_each(|fault| self.shows(fault, sim));
    }

    /// A sub-route that did not release has shown itself when the SM has to free the route behind its train.
    fn stuck_route_shows(&mut self, route: RouteId, sim: &Sim) {
        let is_unused = sim.interlocking().locks().iter().any(|lock| lock.route == route && lock.is_unused());
        let is_always_cancelled = sim.interlocking().is_freed_only_by_cancellation(&sim.station().routes[route]);
        if !is_unused && !is_always_cancelled {
            for section in &sim.station().routes[route].sections {
                self.shows(Fault::SubRoute(section.track), sim);
            }
        }
    }

    /// Opens the duties for this fault, if it is present.
    fn shows(&mut self, fault: Fault, sim: &Sim) {
        let present: Vec<FaultRecord> =
            self.failures.of(fault.gear()).filter(|record| record.ended.is_none()).copied().collect();
        let Some(first) = present.first().filter(|_| present.iter().any(|record| record.fault == fault)) else {
            return;
        };
        let Some(gear) = fault.gear() else { return self.open_from(first.began, Duty::PowerEntry) };
        let is_known = |duty: &Duty| matches!(duty, Duty::FailureEntry(failure) if (failure.gear, failure.began) == (gear, first.began.at));
        if !self.opened.iter().rev().any(|opened| is_known(&opened.duty)) {
            let natures = present.iter().flat_map(|record| natures(record.fault, sim)).collect();
            self.open_from(first.began, Duty::FailureEntry(Failure { gear, began: first.began.at, natures }));
            self.open_from(first.began, Duty::FailureMemo(gear));
        }
    }
}

/// The listed reasons that truly describe a fault.
pub(super) fn natures(fault: Fault, sim: &Sim) -> Vec<Reason> {
    use Reason::*;
    match fault {
        Fault::Track(track) | Fault::AxleCounter(track) => {
            let kind =
                if sim.station().tracks[track].has_axle_counter { AxleCounterFailed } else { TrackCircuitFailed };
            vec![TrackShowsOccupied, kind]
        }
        Fault::RustyRail(_) => vec![TrackMissesTrain, TrackCircuitFailed],
        Fault::SubRoute(_) => vec![RouteStaysLocked, RouteStuck, SubRouteNotReleased],
        Fault::Signal(_) => vec![SignalStaysOn, SignalFailed],
        Fault::Lamp(..) => vec![LampOut, SignalStaysOn, SignalFailed],
        Fault::Point(_) | Fault::Obstruction(_) => vec![PointFlashing, PointFailed],
        Fault::WrongDetection(_) => vec![PointShownWrongly, PointFailed],
        Fault::SlowPoint(_) => vec![PointSlow, PointFlashing, PointFailed],
        Fault::LooseClamp(_) => vec![],
        Fault::Button(_) => vec![ButtonStuck],
        Fault::Mains => vec![PowerFailure],
    }
}
