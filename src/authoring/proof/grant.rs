//! What the interlocking owes to a train once it has granted a route, and for how long.
//!
//! A grant knows its way from the layout, and follows its train by the tracks alone. It cannot tell a train from a failed
//! track, so it supposes that a train is as far back as the tracks allow. That one rule covers trains of every length.

use std::sync::Arc;

use super::property::Reliance;
use super::way::{WalkedWay, WayStretch};
use crate::railway::interlocking::CancellationKind;
use crate::railway::station::{Lie, PointId, RailId, RouteId, SignalId, SignalKind, Station, TrackId};
use crate::railway::wires::Detection;

/// How far a granted signal has got.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum GrantedSignal {
    /// It will come off by itself, when its points are set or its time has run.
    Awaited,
    Off,
    /// It is on, and will stay on until it is asked for again.
    Spent,
}

/// The overlap of a main route. It outlasts the grant, because it is held for a time after the train has come in (IL7).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct OwedOverlap {
    pub route: RouteId,
    pub signal: SignalId,
    /// The last rail of its route.
    pub from: Option<RailId>,
    pub way: Arc<WalkedWay>,
}

impl OwedOverlap {
    pub fn conflicts_with(&self, new: &Grant, station: &Station) -> bool {
        let is_head_on = self.way.towards != new.way.towards;
        let fouls = |ours: &WayStretch, theirs: &WayStretch| ours.fouls(theirs, is_head_on, station);
        [new.ahead(), new.overlap_stretches()].into_iter().any(|theirs| any_pair(&self.way.stretches, theirs, fouls))
    }
}

/// A route that has been granted, and that its train has not yet finished with.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Grant {
    /// The interlocking's name for the route. It is used only to recognise the route in events.
    pub route: RouteId,
    pub signal: SignalId,
    pub state: GrantedSignal,
    pub way: Arc<WalkedWay>,
    /// It is `None` for a signal that needs no overlap, and once the overlap's time has begun.
    pub overlap: Option<OwedOverlap>,
    /// The stretch furthest back that may hold the train. The stretches before it have been passed.
    pub tail: usize,
    /// The time of a cancellation has run.
    pub has_waited: bool,
    is_tail_occupied: bool,
    has_been_off: bool,
    /// The first track has shown occupied. It is remembered only while something depends on it.
    has_begun: bool,
    /// The last track with a point has shown occupied. It is remembered only for calling-on (CO7).
    has_reached_points: bool,
}

/// What it means for a grant that its route has been cancelled.
pub enum CancelledGrant {
    /// No train can be in the route.
    Ended,
    /// A train may be in the route, and the rules leave it to the SM to make sure that none is.
    LeftToTheSm(Reliance),
    /// The interlocking should not have freed the route, so everything is still owed.
    StillOwed,
}

impl Grant {
    /// A new grant. `earlier` is the grant from the same post over the same rails, which this one replaces.
    pub fn new(
        station: &Station,
        route: RouteId,
        signal: SignalId,
        way: WalkedWay,
        lie: &impl Fn(PointId) -> Lie,
        earlier: Option<Self>,
    ) -> Self {
        // Calling-on keeps the overlap of the main route that it takes over, until it comes off.
        let overlap = match station.signals[signal].kind.is_reception() {
            true => way.overlap(station, lie).map(|beyond| OwedOverlap {
                route,
                signal,
                from: way.last_rail(),
                way: Arc::new(beyond),
            }),
            false => earlier.as_ref().and_then(|earlier| earlier.overlap.clone()),
        };
        Self {
            route,
            signal,
            state: GrantedSignal::Awaited,
            way: Arc::new(way),
            overlap,
            tail: 0,
            has_waited: false,
            is_tail_occupied: false,
            has_been_off: earlier.is_some_and(|earlier| earlier.has_been_off && earlier.tail == 0),
            has_begun: false,
            has_reached_points: false,
        }
    }

    /// Follows the signal and the tracks. Returns false when nothing more is owed. The overlap is moved to `timing` when
    /// the train seems to be in.
    pub fn follow(
        &mut self,
        station: &Station,
        seen: &Detection,
        state: GrantedSignal,
        timing: &mut Vec<OwedOverlap>,
    ) -> bool {
        let (way, signal) = (&self.way, &station.signals[self.signal]);
        let is_occupied = |index: usize| way.stretches.get(index).is_some_and(|it| seen.is_occupied(it.track));
        let is_calling_on = signal.kind == SignalKind::CallingOn;
        if self.state != GrantedSignal::Spent && is_occupied(0) {
            self.tail = 0;
        } else if self.is_tail_occupied && !is_occupied(self.tail) {
            // With nothing occupied ahead there was no train, and the route is owed as before.
            self.tail = (self.tail..way.stretches.len()).find(|&index| is_occupied(index)).unwrap_or(self.tail);
        }
        self.state = state;
        self.is_tail_occupied = is_occupied(self.tail);
        self.has_been_off |= state == GrantedSignal::Off;
        self.has_begun |= is_occupied(0);
        self.has_reached_points |= is_calling_on && way.last_point.is_none_or(is_occupied);

        let is_spent = state == GrantedSignal::Spent;
        let is_berthed = self.has_begun && is_occupied(way.berth());
        if is_calling_on && state == GrantedSignal::Off {
            self.overlap = None;
        } else if is_berthed || self.is_past_points() {
            timing.extend(self.overlap.take());
        }
        let is_zone_clear = station.rails[signal.rear].track.is_some_and(|zone| !seen.is_occupied(zone));
        let has_left_signal = way.berth() > 0 || self.has_begun || is_calling_on && is_zone_clear;
        self.has_begun &= self.overlap.is_some() || way.berth() == 0;
        let has_arrived = is_spent && self.tail == way.berth() && has_left_signal;
        !has_arrived && (self.is_tail_occupied || !self.is_past_points())
    }

    pub fn on_cancellation(&self, kind: CancellationKind, station: &Station) -> CancelledGrant {
        // A train that is on a diamond beyond the last point must have been over that point.
        let is_beyond_points = station.signals[self.signal].kind == SignalKind::CallingOn
            && self.way.last_point.is_some_and(|last| self.tail > last);
        match kind {
            _ if !self.has_waited => CancelledGrant::StillOwed,
            _ if !self.has_been_off || !self.is_tail_occupied || self.is_past_points() => CancelledGrant::Ended,
            CancellationKind::CallingOn => CancelledGrant::LeftToTheSm(Reliance::CallingOnCancellation),
            CancellationKind::Emergency => CancelledGrant::LeftToTheSm(Reliance::EmergencyCancellation),
            CancellationKind::Ordinary if self.has_reached_points || is_beyond_points => {
                CancelledGrant::LeftToTheSm(Reliance::CancellationAtPoints)
            }
            CancellationKind::Ordinary => CancelledGrant::StillOwed,
        }
    }

    /// Whether the whole train has cleared the last point and diamond. Podanur then frees the rest of the route (IL5).
    fn is_past_points(&self) -> bool {
        self.state == GrantedSignal::Spent && self.way.last_junction.is_some_and(|last| self.tail > last)
    }

    /// The stretches that the train has yet to clear.
    pub fn ahead(&self) -> &[WayStretch] {
        let from = if self.state == GrantedSignal::Spent { self.tail } else { 0 };
        self.way.stretches.get(from..).unwrap_or_default()
    }

    pub fn overlap_stretches(&self) -> &[WayStretch] {
        self.overlap.as_ref().map_or(&[], |overlap| &overlap.way.stretches)
    }

    /// The track on which the train is furthest back, if it may be in the route.
    pub fn occupied_tail(&self) -> Option<TrackId> {
        self.way.stretches.get(self.tail).filter(|_| self.is_tail_occupied).map(|stretch| stretch.track)
    }

    /// The stretches whose points and keys must stay as they are.
    pub fn held(&self) -> impl Iterator<Item = &WayStretch> {
        let ahead = if self.is_past_points() { &[] } else { self.ahead() };
        ahead.iter().chain(self.overlap_stretches())
    }

    /// Whether a route that has just been granted conflicts with what is still owed to this one.
    pub fn conflicts_with(&self, new: &Self, station: &Station) -> bool {
        let is_head_on = self.way.towards != new.way.towards;
        // Past its last point, a train may meet a movement that is driven by sight, just as it may on its berth.
        if self.is_past_points() && !(is_head_on && station.signals[new.signal].kind.is_stop()) {
            return false;
        }
        let fouls = |ours: &WayStretch, theirs: &WayStretch| ours.fouls(theirs, is_head_on, station);
        any_pair(self.ahead(), new.ahead(), |ours, theirs| ours.track == theirs.track || fouls(ours, theirs))
            || any_pair(self.ahead(), new.overlap_stretches(), fouls)
            || self.overlap.as_ref().is_some_and(|overlap| overlap.conflicts_with(new, station))
    }
}

fn any_pair(ours: &[WayStretch], theirs: &[WayStretch], test: impl Fn(&WayStretch, &WayStretch) -> bool) -> bool {
    ours.iter().any(|ours| theirs.iter().any(|theirs| test(ours, theirs)))
}
