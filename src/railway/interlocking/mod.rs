//! Locks, timers and aspects. It knows only what detection tells it, and no make of panel.

mod aspects;
mod cancel;
mod clear;
mod darkness;
mod delays;
mod event;
mod keys;
mod lock;
mod passage;
mod points;
mod prove;
mod refusal;
mod release;
mod request;

use index_vec::{IndexVec, index_vec};

pub use delays::Delay;
pub use event::{InterlockingEvent, Release};
pub use keys::{KeyControl, Relock};
pub use lock::{CancellationKind, Clearance, OverlapLock, RouteLock};
pub use refusal::{LockHolder, RefusalReason};
pub use request::{Request, TrackTest};

use crate::basics::units::Tick;
use crate::railway::station::{Circuits, KeyId, Lie, PointId, Route, RouteClass, RouteId, SignalId, Station};
use crate::railway::wires::{Commands, Detection, KeyPosition, PointDetection};

/// How a train frees its route (IL5).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum RouteRelease {
    Sectional,
    Whole,
}

/// What happens when an ordinary cancellation's time is up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CancellationEnd {
    FreesByItself,
    AwaitsSecondOperation,
}

/// The choices in a station's circuits that differ from one panel to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Wiring {
    pub release: RouteRelease,
    pub cancellation_end: CancellationEnd,
    pub circuits: Circuits,
}

/// What the interlocking can see at one instant, and where it reports.
pub struct UpdateCycle<'a> {
    pub station: &'a Station,
    pub seen: &'a Detection,
    pub now: Tick,
    pub events: &'a mut Vec<InterlockingEvent>,
}

/// A time delay that is running.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timer {
    pub route: RouteId,
    pub kind: TimerKind,
    pub due: Tick,
}

/// What a time delay is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TimerKind {
    CallingOn,
    Cancellation(CancellationKind),
    Overlap,
}

/// The logic that locks routes and points, and decides what each signal shows.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Interlocking {
    wiring: Wiring,
    key: KeyPosition,
    commands: Commands,
    /// Where each signal's knob stands. Buttons spring back, so theirs stay normal.
    controls: IndexVec<SignalId, Lie>,
    keys: IndexVec<KeyId, KeyControl>,
    locks: Vec<RouteLock>,
    overlaps: Vec<OverlapLock>,
    /// The signals that show less than they have been told to.
    failing: Vec<SignalId>,
}

impl Interlocking {
    pub fn new(station: &Station, wiring: Wiring) -> Self {
        Self {
            wiring,
            key: KeyPosition::In,
            commands: Commands::at_rest(station),
            controls: index_vec![Lie::Normal; station.signals.len()],
            keys: index_vec![KeyControl::Held; station.keys.len()],
            locks: vec![],
            overlaps: vec![],
            failing: vec![],
        }
    }

    /// Carries out a request, or says why not. A refusal changes nothing, except that route setting may still throw
    /// points (IL2).
    pub fn request(&mut self, request: Request, cycle: &mut UpdateCycle<'_>) -> Result<(), RefusalReason> {
        if !cycle.seen.has_power && request.needs_key() {
            return Err(RefusalReason::NoPower);
        }
        if self.key == KeyPosition::Out && request.needs_key() {
            return Err(RefusalReason::KeyOut);
        }
        match request {
            Request::Key(position) => self.key = position,
            Request::Control { signal, position } => self.controls[signal] = position,
            Request::MovePoint { point, lie, test } => self.move_point(point, lie, test, cycle)?,
            Request::TakeOff { signal, line } => self.take_off(signal, line, cycle)?,
            Request::CallOnTo(line) => self.call_on_to(line, cycle)?,
            Request::PutBack(signal) => self.put_back(signal, cycle),
            Request::Cancel(signal) => self.cancel(signal, cycle)?,
            Request::FinishCancel { signal, line } => self.finish_cancel(signal, line, cycle)?,
            Request::InitiateEmergency(signal) => self.initiate_emergency(signal, cycle.station),
            Request::CancelCallingOn(route) => self.cancel_calling_on(route, cycle)?,
            Request::FreeSubRoute(point) => self.free_sub_route(point, cycle)?,
            Request::FreeOverlap(line) => self.free_overlap(line, cycle)?,
            Request::GiveKey(key, relock) => self.give_key(key, relock, cycle)?,
            Request::TakeBackKey(key) => self.take_back_key(key, cycle)?,
            Request::ResetAxleCounter(_) => {}
        }
        Ok(())
    }

    /// Follows the detection and the clock. Calling it twice at one instant changes nothing more.
    pub fn update(&mut self, cycle: &mut UpdateCycle<'_>) {
        if !cycle.seen.has_power {
            return self.stand_dark(cycle);
        }
        // A point that has been worked by hand is taken as it is found.
        for (command, detection) in self.commands.points.iter_mut().zip(&cycle.seen.points) {
            if let PointDetection::Set(lie) = *detection {
                *command = lie;
            }
        }
        self.run_keys(cycle);
        self.follow_trains(cycle);
        self.prove_signals(cycle);
        self.run_cancellations(cycle);
        self.run_overlaps(cycle);
        self.light_signals(cycle);
        let held = self.locks.iter().flat_map(|lock| lock.held_sections(cycle.station));
        self.commands.locked_hand_points.clear();
        self.commands.locked_hand_points.extend(held.flat_map(|section| &section.hand_points).map(|it| it.point));
    }

    pub fn commands(&self) -> &Commands {
        &self.commands
    }

    pub fn key(&self) -> KeyPosition {
        self.key
    }

    pub fn locks(&self) -> &[RouteLock] {
        &self.locks
    }

    pub fn overlaps(&self) -> &[OverlapLock] {
        &self.overlaps
    }

    pub fn failing_signals(&self) -> &[SignalId] {
        &self.failing
    }

    /// The routes locked from this signal or from the other one on its post.
    pub fn locks_from_post(&self, station: &Station, signal: SignalId) -> impl Iterator<Item = &RouteLock> {
        let post = station.post_of(signal);
        self.locks.iter().filter(move |lock| lock.post(station) == post)
    }

    /// What holds a point, if anything does.
    pub fn holder_of(&self, station: &Station, point: PointId) -> Option<LockHolder> {
        let route = self.locks.iter().find(|lock| lock.held_sections(station).any(|s| s.holds(point)));
        route.map(|lock| LockHolder::Route(lock.route)).or_else(|| {
            let mut overlaps = self.overlaps.iter();
            let overlap = overlaps.find(|overlap| overlap.sections(station).iter().any(|s| s.holds(point)));
            overlap.map(|overlap| LockHolder::Overlap(overlap.route))
        })
    }

    /// Whether a train never frees this route, as with calling-on on old circuits (CO6).
    pub fn is_freed_only_by_cancellation(&self, route: &Route) -> bool {
        route.class == RouteClass::CallingOn && self.wiring.circuits == Circuits::Old
    }

    /// The next instant at which time alone will change something.
    pub fn next_due(&self) -> Option<Tick> {
        let steady_tracks = self.locks.iter().filter_map(|lock| lock.passage.steady_at);
        let keys = self.keys.iter().filter_map(|key| match *key {
            KeyControl::Timing { due, .. } => Some(due),
            _ => None,
        });
        self.timers().map(|timer| timer.due).chain(steady_tracks).chain(keys).min()
    }

    pub fn timers(&self) -> impl Iterator<Item = Timer> {
        let of_routes = self.locks.iter().filter_map(RouteLock::timer);
        of_routes.chain(self.overlaps.iter().filter_map(|overlap| {
            Some(Timer { route: overlap.route, kind: TimerKind::Overlap, due: overlap.frees_at? })
        }))
    }
}
