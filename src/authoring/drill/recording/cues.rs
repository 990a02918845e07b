//! The things that have come true since the station master's last move, for which he may have been waiting.

use crate::railway::block::{BlockEvent, BlockNews};
use crate::railway::field::{FieldEvent, TrainName};
use crate::railway::interlocking::{CancellationKind, InterlockingEvent, Release};
use crate::railway::office::{Errand, OfficeEvent, Report, Speech, YardJob};
use crate::railway::panel::PanelEvent;
use crate::railway::sim::{Condition, Event, EventKind, Sim};
use crate::railway::station::{NeighbourId, PointId, RouteId, SignalKind};

/// What a cue is about. A later cue takes the place of an earlier one about the same thing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum CueSubject {
    Train(TrainName),
    Point(PointId),
    /// A calling-on signal has come off. This is kept even when the signal is on again.
    CallingOn,
    /// A route has been freed by its train. It matters only to a move that needs the route free.
    RouteFreed,
    /// One errand has been done. This is dropped if every errand has.
    Errand,
    Staff,
    Neighbour(NeighbourId),
    /// Nothing takes its place.
    Other,
}

/// The cues in the order in which they came.
#[derive(Clone, Debug, Default)]
pub struct Cues {
    cues: Vec<(CueSubject, Condition)>,
    /// Someone has been asked to do something, and not everybody has finished.
    is_staff_busy: bool,
    errands: Vec<Errand>,
}

pub fn not(condition: Condition) -> Condition {
    Condition::Not(Box::new(condition))
}

fn cue_of(event: &EventKind, sim: &Sim) -> Option<(CueSubject, Condition)> {
    let station = sim.station();
    let signal_of = |route: RouteId| station.routes[route].signal;
    let about = |train: &TrainName, condition| (CueSubject::Train(train.clone()), condition);
    let other = |condition| (CueSubject::Other, condition);
    Some(match *event {
        EventKind::Field(ref event) => match *event {
            FieldEvent::Appeared { ref train, .. } => about(train, Condition::Present(train.clone())),
            FieldEvent::Passed { ref train, signal } if station.signals[signal].kind != SignalKind::Distant => {
                let beyond =
                    station.signals[signal].routes.first().map(|&route| station.routes[route].sections[0].track);
                about(train, Condition::OnTrack(train.clone(), beyond?))
            }
            FieldEvent::Stopped { ref train, .. } => {
                about(train, Condition::Standing(train.clone(), sim.field().train(train)?.front_track(station)?))
            }
            FieldEvent::Coupled { ref train, ref to } => about(train, Condition::Coupled(train.clone(), to.clone())),
            FieldEvent::Gone(ref train) => about(train, Condition::Gone(train.clone())),
            FieldEvent::PointSet { point, lie, .. } => (CueSubject::Point(point), Condition::Lies(point, lie)),
            FieldEvent::Failed(fault) => other(Condition::Faulty(fault)),
            FieldEvent::Repaired(fault) => other(not(Condition::Faulty(fault))),
            FieldEvent::GeneratorReady(generator) => other(Condition::GeneratorReady(generator)),
            _ => return None,
        },
        EventKind::Interlocking(event) => match event {
            InterlockingEvent::SignalShows { signal, aspect }
                if aspect.is_off() && station.signals[signal].kind == SignalKind::CallingOn =>
            {
                (CueSubject::CallingOn, Condition::Off(signal))
            }
            InterlockingEvent::CancellationReady(route) => other(Condition::Ready(signal_of(route))),
            InterlockingEvent::RouteFreed { route, by: Release::Train } => {
                (CueSubject::RouteFreed, not(Condition::RouteLocked(signal_of(route))))
            }
            // The recorder itself adds the end of an ordinary cancellation, which differs between panel types.
            InterlockingEvent::RouteFreed { by: Release::Cancellation(CancellationKind::Ordinary), .. } => return None,
            InterlockingEvent::RouteFreed { route, .. } => other(not(Condition::RouteLocked(signal_of(route)))),
            InterlockingEvent::KeyFree { key, .. } => other(Condition::KeyFree(key)),
            _ => return None,
        },
        EventKind::Panel(PanelEvent::Unsealed(group)) => other(Condition::Unsealed(group)),
        EventKind::Panel(PanelEvent::Resealed(group)) => other(not(Condition::Unsealed(group))),
        EventKind::Office(OfficeEvent::Said(
            _,
            Speech::Reports(
                ref report @ (Report::TrackClear(_)
                | Report::TrackOccupied(..)
                | Report::ArrivedComplete(_)
                | Report::NotInClear(_)
                | Report::ObstructionCleared(_)
                | Report::NothingWrong(_)),
            ),
        )) => (CueSubject::Errand, Condition::Reported(report.clone())),
        EventKind::Block(BlockEvent { neighbour, what: BlockNews::NeighbourRang(beats) }) => {
            other(Condition::Rung(neighbour, beats))
        }
        EventKind::Block(BlockEvent { neighbour, what: BlockNews::Reached(ref train, milestone) }) => {
            (CueSubject::Neighbour(neighbour), Condition::Reached(neighbour, train.clone(), milestone))
        }
        _ => return None,
    })
}

/// What an errand leaves true on the ground.
fn outcome_of(errand: &Errand) -> Option<Condition> {
    let Errand::Yard(job) = errand else { return None };
    Some(match *job {
        YardJob::ShowHandSignal(point) => Condition::HandSignal(point),
        YardJob::WithdrawHandSignal(point) => not(Condition::HandSignal(point)),
        YardJob::Protect(track) => Condition::Protected(track),
        YardJob::WithdrawProtection(track) => not(Condition::Protected(track)),
        YardJob::Clamp(point) => Condition::Clamped(point),
        YardJob::Unclamp(point) => not(Condition::Clamped(point)),
        YardJob::BringKey(key) => not(Condition::KeyOut(key)),
        YardJob::Examine(ref train) => Condition::Examined(train.clone()),
        _ => return None,
    })
}

impl Cues {
    pub fn forget(&mut self) {
        self.cues.clear();
    }

    /// Notes an errand that has just been asked for.
    pub fn await_errand(&mut self, errand: &Errand, sim: &Sim) {
        self.is_staff_busy |= !sim.holds(&Condition::Idle);
        self.errands.push(errand.clone());
    }

    /// Takes the events of a tick, or of an action that was not the station master's.
    pub fn note(&mut self, events: &[Event], sim: &Sim) {
        for (subject, condition) in events.iter().filter_map(|event| cue_of(&event.what, sim)) {
            let is_replaced = !matches!(subject, CueSubject::Other | CueSubject::RouteFreed | CueSubject::Errand);
            self.cues.retain(|(other, known)| *known != condition && !(is_replaced && *other == subject));
            self.cues.push((subject, condition));
        }
        let done = self.errands.extract_if(.., |errand| !sim.office().awaits(errand));
        self.cues.extend(done.filter_map(|errand| Some((CueSubject::Errand, outcome_of(&errand)?))));
        if self.is_staff_busy && sim.holds(&Condition::Idle) {
            self.is_staff_busy = false;
            self.cues.retain(|(subject, _)| *subject != CueSubject::Errand);
            self.cues.push((CueSubject::Staff, Condition::Idle));
        }
    }

    /// Gives up the cues that can still be waited for. A train that has since moved on is waited for where it is.
    pub fn take(&mut self, sim: &Sim) -> Vec<(CueSubject, Condition)> {
        let still = |(subject, condition): (CueSubject, Condition)| match &subject {
            _ if subject == CueSubject::CallingOn || sim.holds(&condition) => Some((subject, condition)),
            CueSubject::Train(train) => {
                let track = sim.field().train(train)?.front_track(sim.station())?;
                Some((subject.clone(), Condition::OnTrack(train.clone(), track)))
            }
            _ => None,
        };
        std::mem::take(&mut self.cues).into_iter().filter_map(still).collect()
    }
}
