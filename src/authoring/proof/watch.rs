//! The checks that are made after everything that happens: four of the five properties.
//!
//! They use the layout, the detection and the commands. From the interlocking's own state they take only what the panel
//! tells the SM: that a route was granted, that its signal is still to come off, and that it was cancelled. They never ask
//! what the table of control says that a route needs.

use super::grant::{CancelledGrant, Grant, GrantedSignal, OwedOverlap};
use super::property::{Reliance, SignalFlaw, Unsafety};
use super::way::{WalkedWay, WayStretch, is_held_by_its_key, next_stop_signal};
use super::world::{Happening, ProofRules, ProofWorld};
use crate::railway::interlocking::{Delay, InterlockingEvent, Release, Request, TrackTest};
use crate::railway::station::{KeyId, Lie, PointId, RouteId, Setting, SignalId, SignalKind, Station, TrackId};
use crate::railway::wires::{Aspect, KeyPosition, PointDetection};

impl ProofWorld {
    /// Notes the route that has just been locked, and checks that it conflicts with no other.
    pub(super) fn note_grant(&mut self, station: &Station) -> Result<(), Unsafety> {
        let is_noted = |route| self.grants.iter().any(|it| it.route == route && it.state != GrantedSignal::Spent);
        let lock = self.interlocking.locks().iter().find(|lock| lock.clearance.is_live() && !is_noted(lock.route));
        let Some((route, signal)) = lock.map(|lock| (lock.route, lock.table(station).signal)) else { return Ok(()) };
        let lie = |point: PointId| self.lies[point];
        let way = WalkedWay::from_signal(station, signal, &lie);
        let is_replaced = |earlier: &Grant| {
            earlier.state == GrantedSignal::Spent
                && station.post_of(earlier.signal) == station.post_of(signal)
                && earlier.way.has_same_rails(&way)
        };
        let earlier = self.grants.iter().position(is_replaced).map(|index| self.grants.remove(index));
        let grant = Grant::new(station, route, signal, way, &lie, earlier);
        let routes = self.grants.iter().filter(|other| other.conflicts_with(&grant, station)).map(|other| other.route);
        let overlaps =
            self.timing.iter().filter(|other| other.conflicts_with(&grant, station)).map(|other| other.route);
        if let Some(first) = routes.chain(overlaps).next() {
            return Err(Unsafety::Conflict { first, second: route });
        }
        self.timing.retain(|earlier| earlier.route != route);
        self.grants.insert(self.grants.partition_point(|other| other.route < route), grant);
        Ok(())
    }

    /// Each stretch whose points and keys must stay as they are, with the route that it is owed to.
    pub fn owed(&self) -> impl Iterator<Item = (RouteId, &WayStretch)> {
        let of_grants = self.grants.iter().flat_map(|grant| grant.held().map(|stretch| (grant.route, stretch)));
        of_grants.chain(self.timing.iter().flat_map(|owed| owed.way.stretches.iter().map(|it| (owed.route, it))))
    }

    /// The route that needs this point to stay as it is, with the lie that it needs.
    fn route_over(&self, point: PointId) -> Option<(RouteId, Setting)> {
        self.owed().find_map(|(route, stretch)| Some((route, stretch.settings().find(|it| it.point == point)?)))
    }

    /// Checks a key that has just been asked for. If a route needs its gear, it must wait for its time delay (FA2).
    pub(super) fn check_key_waits(&self, key: KeyId, station: &Station) -> Result<(), Unsafety> {
        let is_free = self.interlocking.commands().free_keys[key];
        let needing = self.owed().find(|(_, stretch)| is_free && stretch.keys_needed(station).any(|it| it == key));
        needing.map_or(Ok(()), |(route, _)| Err(Unsafety::KeyInRoute { key, route }))
    }

    /// A track on which a train may be standing over this point.
    pub fn occupied_track_under(&self, point: PointId, station: &Station) -> Option<TrackId> {
        let mut tracks = station.points[point].switches.iter().filter_map(|switch| station.rails[switch.toe].track);
        tracks.find(|&track| self.seen.is_occupied(track))
    }

    /// Checks that the motor of this point may start.
    pub(super) fn check_throw(&self, point: PointId, cause: Happening, rules: &ProofRules) -> Result<(), Unsafety> {
        let from = self.lies[point];
        if let Some((route, _)) = self.route_over(point) {
            return Err(Unsafety::PointInRoute { point, from, route });
        }
        let with_ewn = Request::MovePoint { point, lie: from.opposite(), test: TrackTest::Skipped };
        match self.occupied_track_under(point, &rules.station) {
            Some(_) if cause == Happening::Request(with_ewn) && rules.rely_on(Reliance::EmergencyPointOperation) => {
                Ok(())
            }
            Some(track) => Err(Unsafety::PointUnderTrain { point, from, track }),
            None => Ok(()),
        }
    }

    /// Checks that this point may be moved by hand. A route into a siding must hold the siding's point.
    pub(super) fn check_crank(&self, point: PointId, rules: &ProofRules) -> Result<(), Unsafety> {
        let is_trusted = || rules.rely_on(Reliance::HandWorking);
        let is_into_siding =
            |setting: Setting| rules.station.points[point].is_hand_worked && setting.lie == Lie::Reverse;
        let from = self.lies[point];
        match (self.route_over(point), self.occupied_track_under(point, &rules.station)) {
            (Some((route, setting)), _) if is_into_siding(setting) || !is_trusted() => {
                Err(Unsafety::PointInRoute { point, from, route })
            }
            (_, Some(track)) if !is_trusted() => Err(Unsafety::PointUnderTrain { point, from, track }),
            _ => Ok(()),
        }
    }

    /// Brings each grant up to date, and checks that no move has put another's signal back.
    pub(super) fn follow_grants(
        &mut self,
        cause: Happening,
        events: &[InterlockingEvent],
        rules: &ProofRules,
    ) -> Result<(), Unsafety> {
        let station = &*rules.station;
        for grant in &self.grants {
            if grant.state != GrantedSignal::Spent && self.state_of(grant) == GrantedSignal::Spent {
                check_put_back(grant.signal, cause)?;
            }
        }
        let (mut grants, mut timing) = (std::mem::take(&mut self.grants), std::mem::take(&mut self.timing));
        grants.retain_mut(|grant| {
            grant.has_waited |= cause == Happening::DelayEnds(Delay::Cancellation(grant.route));
            let is_owed = grant.follow(station, &self.seen, self.state_of(grant), &mut timing)
                && !events.iter().any(|event| is_ended_by(grant, event, rules));
            let mut locks = self.interlocking.locks().iter();
            grant.has_waited &= locks.any(|lock| lock.route == grant.route && lock.awaits_second_operation());
            is_owed
        });
        self.grants = grants;
        timing.retain(|owed| !self.is_rightly_freed(owed, cause, events, rules));
        timing.sort_unstable_by_key(|owed| owed.route);
        self.timing = timing;
        Ok(())
    }

    /// Whether an overlap that is timing has just been freed in one of the ways that IL7 allows.
    fn is_rightly_freed(
        &self,
        owed: &OwedOverlap,
        cause: Happening,
        events: &[InterlockingEvent],
        rules: &ProofRules,
    ) -> bool {
        let station = &*rules.station;
        let freed_by = events.iter().find_map(|event| match *event {
            InterlockingEvent::OverlapFreed { route, by } if route == owed.route => Some(by),
            _ => None,
        });
        match freed_by {
            None => false,
            Some(Release::Cancellation(_) | Release::SubRouteButton) => true,
            Some(Release::OverlapButton) => rules.rely_on(Reliance::OverlapRelease),
            Some(Release::Train) if cause == Happening::DelayEnds(Delay::Overlap(owed.route)) => {
                let is_coming = |grant: &Grant| grant.way.last_rail() == owed.from && grant.occupied_tail().is_some();
                !self.grants.iter().any(is_coming) || rules.rely_on(Reliance::OverlapTime)
            }
            // The train has gone on over it, or calling-on has come off in the place of its route.
            Some(Release::Train) => {
                let just_freed = events.iter().filter_map(|event| match *event {
                    InterlockingEvent::RouteFreed { route, .. } => Some(route),
                    _ => None,
                });
                let routes = self.interlocking.locks().iter().map(|lock| lock.route).chain(just_freed);
                let mut signals = routes.map(|route| &station.signals[station.routes[route].signal]);
                let is_off = |below: SignalId| self.interlocking.commands().aspects[below].is_off();
                signals.any(|signal| owed.from.is_some_and(|from| signal.is_ahead_of(from, owed.way.towards)))
                    || station.signals[owed.signal].calling_on.is_some_and(is_off)
            }
        }
    }

    /// A signal that has gone on stays spent, whatever its lock says, so it must not come off without a new grant.
    fn state_of(&self, grant: &Grant) -> GrantedSignal {
        let is_live =
            self.interlocking.locks().iter().any(|lock| lock.route == grant.route && lock.clearance.is_live());
        match self.interlocking.commands().aspects[grant.signal].is_off() {
            _ if grant.state == GrantedSignal::Spent || !is_live => GrantedSignal::Spent,
            true => GrantedSignal::Off,
            false => GrantedSignal::Awaited,
        }
    }

    /// Checks every signal that is off.
    pub(super) fn check_signals(&self, station: &Station) -> Result<(), Unsafety> {
        let aspects = self.interlocking.commands().aspects.iter_enumerated();
        for (signal, &aspect) in aspects.filter(|(_, aspect)| aspect.is_off()) {
            self.check_signal(signal, aspect, station).map_err(|flaw| Unsafety::SignalOff(signal, flaw))?;
        }
        Ok(())
    }

    fn check_signal(&self, id: SignalId, aspect: Aspect, station: &Station) -> Result<(), SignalFlaw> {
        let signal = &station.signals[id];
        let tells_of_signal_ahead = match signal.kind {
            // Double yellow is the most restrictive aspect of the outer of two distants (IL13).
            SignalKind::Distant => aspect == Aspect::Green || signal.inner_distant.is_none(),
            SignalKind::AdvancedStarter => false,
            _ => aspect == Aspect::Green,
        };
        let is_off = |ahead: SignalId| self.interlocking.commands().aspects[ahead].is_off();
        if tells_of_signal_ahead && !next_stop_signal(station, id, &|point| self.lies[point]).is_some_and(is_off) {
            return Err(SignalFlaw::SignalAheadIsOn);
        }
        if signal.kind == SignalKind::Distant {
            return Ok(());
        }
        let grant = self.grants.iter().find(|grant| grant.signal == id && grant.state == GrantedSignal::Off);
        let grant = grant.ok_or(SignalFlaw::NoRoute)?;
        let berth = grant.way.stretches.last().map(|stretch| stretch.track);
        // Calling-on proves no track (CO5), and a shunt signal does not prove the track that it leads to (IL9).
        let must_be_clear = |track: TrackId| match signal.kind {
            SignalKind::CallingOn => false,
            SignalKind::Shunt => Some(track) != berth,
            _ => true,
        };
        for stretch in grant.way.stretches.iter().chain(grant.overlap_stretches()) {
            self.check_gear(stretch, station)?;
            if let Some(track) = stretch.tracks(station).find(|&it| must_be_clear(it) && self.seen.is_occupied(it)) {
                return Err(SignalFlaw::TrackOccupied(track));
            }
        }
        match (signal.kind, station.rails[signal.rear].track) {
            _ if !grant.way.is_complete => Err(SignalFlaw::LeadsNowhere),
            _ if grant.overlap.as_ref().is_some_and(|it| !it.way.is_complete) => Err(SignalFlaw::OverlapTooShort),
            (SignalKind::CallingOn, Some(zone)) if !self.seen.is_occupied(zone) => Err(SignalFlaw::ZoneIsClear(zone)),
            (SignalKind::AdvancedStarter, _) if self.seen.without_line_clear.contains(&id) => {
                Err(SignalFlaw::NoLineClear)
            }
            _ => Ok(()),
        }
    }

    /// Checks that the points of a stretch are detected, and that its keys are locked in.
    fn check_gear(&self, stretch: &WayStretch, station: &Station) -> Result<(), SignalFlaw> {
        let is_unset = |setting: &Setting| {
            self.seen.points[setting.point] != PointDetection::Set(setting.lie)
                && !is_held_by_its_key(station, *setting)
        };
        if let Some(setting) = stretch.settings().find(is_unset) {
            return Err(SignalFlaw::PointNotSet(setting));
        }
        let is_free =
            |key: KeyId| self.interlocking.commands().free_keys[key] || self.seen.keys[key] == KeyPosition::Out;
        let free = stretch.keys_needed(station).find(|&key| is_free(key));
        free.map_or(Ok(()), |key| Err(SignalFlaw::KeyIsFree(key)))
    }
}

/// Checks the cause for which a signal has gone back, or will now stay on.
fn check_put_back(signal: SignalId, cause: Happening) -> Result<(), Unsafety> {
    match cause {
        Happening::Request(
            Request::TakeOff { .. } | Request::CallOnTo(_) | Request::MovePoint { .. } | Request::GiveKey(..),
        ) => Err(Unsafety::PutBackByRequest(signal)),
        Happening::TrainEnters(mover, track) if mover != signal => {
            Err(Unsafety::PutBackByTrain { signal, mover, track })
        }
        _ => Ok(()),
    }
}

/// Whether this event rightly ends all that is owed to the grant.
fn is_ended_by(grant: &Grant, event: &InterlockingEvent, rules: &ProofRules) -> bool {
    match *event {
        InterlockingEvent::SubRouteFreed { route, .. } if route == grant.route => {
            rules.rely_on(Reliance::SubRouteRelease)
        }
        InterlockingEvent::RouteFreed { route, by: Release::Cancellation(kind) } if route == grant.route => {
            match grant.on_cancellation(kind, &rules.station) {
                CancelledGrant::Ended => true,
                CancelledGrant::LeftToTheSm(duty) => rules.rely_on(duty),
                CancelledGrant::StillOwed => false,
            }
        }
        _ => false,
    }
}
