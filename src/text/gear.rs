//! The names of a station's gear and routes, as they stand inside a sentence.

use super::{Words, tr};
use crate::railway::field::{Gear, Supply};
use crate::railway::interlocking::{CancellationKind, LockHolder, Timer, TimerKind};
use crate::railway::station::{KeyId, KeyKind, LineId, NeighbourId, PointId, RouteClass, RouteId, SignalId, TrackId};

impl Words<'_> {
    pub fn signal(&self, signal: SignalId) -> &str {
        &self.station.signals[signal].name
    }

    pub fn point(&self, point: PointId) -> &str {
        &self.station.points[point].name
    }

    pub fn track(&self, track: TrackId) -> &str {
        &self.station.tracks[track].name
    }

    pub fn line(&self, line: LineId) -> &str {
        &self.station.lines[line].in_sentence
    }

    pub fn neighbour(&self, neighbour: NeighbourId) -> &str {
        &self.station.neighbours[neighbour].name
    }

    /// The bare name of the level crossing gate that a key locks.
    pub(super) fn gate(&self, gate: KeyId) -> &str {
        &self.station.keys[gate].name
    }

    /// The kind and name of a piece of gear, such as "point 11".
    pub fn gear(&self, gear: Gear) -> String {
        match gear {
            Gear::Track(track) => tr!("gear-track", track = self.track(track)),
            Gear::Point(point) => tr!("gear-point", point = self.point(point)),
            Gear::Signal(signal) => tr!("gear-signal", signal = self.signal(signal)),
            Gear::Panel => tr!("gear-panel"),
        }
    }

    /// The kind and name of a key, such as "crank handle CH1".
    pub fn key(&self, key: KeyId) -> String {
        let key = &self.station.keys[key];
        match key.kind {
            KeyKind::CrankHandle(_) => tr!("gear-crank-handle", name = key.name),
            KeyKind::Gate { .. } => tr!("gear-gate-key", name = key.name),
            KeyKind::Siding(_) => tr!("gear-siding-key", name = key.name),
        }
    }

    /// The name of a route, such as "the calling-on route from C1 to the Down loop".
    pub fn route(&self, route: RouteId) -> String {
        let route = &self.station.routes[route];
        let (signal, line) = (self.signal(route.signal), self.line(route.line));
        match route.class {
            RouteClass::Main => tr!("gear-main-route", signal, line),
            RouteClass::CallingOn => tr!("gear-calling-on-route", signal, line),
            RouteClass::Shunt => tr!("gear-shunt-route", signal, line),
        }
    }

    /// The name of the route or overlap that holds a lock.
    pub(super) fn holder(&self, holder: LockHolder) -> String {
        match holder {
            LockHolder::Route(route) => self.route(route),
            LockHolder::Overlap(route) => tr!("gear-overlap", route = self.route(route)),
        }
    }

    /// A label that says what a running time delay is for.
    pub fn timer(&self, timer: Timer) -> String {
        let route = &self.station.routes[timer.route];
        let signal = self.signal(route.signal);
        match timer.kind {
            TimerKind::CallingOn => tr!("gear-timer-calling-on", signal),
            TimerKind::Cancellation(CancellationKind::Ordinary) => tr!("gear-timer-route-cancellation", signal),
            TimerKind::Cancellation(CancellationKind::CallingOn) => tr!("gear-timer-calling-on-cancellation", signal),
            TimerKind::Cancellation(CancellationKind::Emergency) => tr!("gear-timer-emergency-cancellation", signal),
            TimerKind::Overlap => tr!("gear-timer-overlap", line = self.line(route.line)),
        }
    }
}

/// The name of a power supply, such as "generator 1".
pub fn supply_name(supply: Supply) -> String {
    match supply {
        Supply::Mains => tr!("gear-mains"),
        Supply::Generator(generator) => tr!("gear-generator", number = generator.number()),
    }
}
