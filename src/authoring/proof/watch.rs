//! The checks that are made after everything that happens: four of the five properties.
//!
//! They use the layout, the detection and the commands. From the interlocking's own state they take only what the panel
//! tells the SM: that a route was granted, that its signal is still to come off, and that it was cancelled. They never ask
//! what the table of control says that a route needs.

use super::grant::{CancelledGrant, Grant, GrantedSignal};
use super::property::{Reliance, SignalFlaw, Unsafety};
use super::way::{WalkedWay, WayStretch, is_held_by_its_key, next_stop_signal};
use super::world::{Happening, ProofRules, ProofWorld};
use crate::railway::interlocking::{Delay, InterlockingEvent, Release, Request, TrackTest};
use crate::railway::station::{KeyId, Lie, PointId, Setting, SignalId, SignalKind, Station, TrackId};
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
        if let Some(other) = self.grants.iter().find(|other| other.conflicts_with(&grant, station)) {
            return Err(Unsafety::Conflict { first: other.route, second: route });
        }
        self.grants.insert(self.grants.partition_point(|other| other.route < route), grant);
        Ok(())
    }

    /// The grant that needs this point to stay as it is, with the lie that it needs.
    pub fn grant_over(&self, point: PointId) -> Option<(&Grant, Setting)> {
        self.grants.iter().find_map(|grant| Some((grant, grant.settings().find(|setting| setting.point == point)?)))
    }

    /// A track on which a train may be standing over this point.
    pub fn occupied_track_under(&self, point: PointId, station: &Station) -> Option<TrackId> {
        let mut tracks = station.points[point].switches.iter().filter_map(|switch| station.rails[switch.toe].track);
        tracks.find(|&track| self.seen.is_occupied(track))
    }

    /// Checks that the motor of this point may start.
    pub(super) fn check_throw(&self, point: PointId, cause: Happening, rules: &ProofRules) -> Result<(), Unsafety> {
        let from = self.lies[point];
        if let Some((grant, _)) = self.grant_over(point) {
            return Err(Unsafety::PointInRoute { point, from, route: grant.route });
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
        match (self.grant_over(point), self.occupied_track_under(point, &rules.station)) {
            (Some((grant, setting)), _) if is_into_siding(setting) || !is_trusted() => {
                Err(Unsafety::PointInRoute { point, from, route: grant.route })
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
                self.check_put_back(grant, cause, station)?;
            }
        }
        let mut grants = std::mem::take(&mut self.grants);
        grants.retain_mut(|grant| {
            grant.has_waited |= cause == Happening::DelayEnds(Delay::Cancellation(grant.route));
            let is_owed = grant.follow(station, &self.seen, self.state_of(grant))
                && !events.iter().any(|event| is_ended_by(grant, event, rules));
            let mut locks = self.interlocking.locks().iter();
            grant.has_waited &= locks.any(|lock| lock.route == grant.route && lock.awaits_second_operation());
            is_owed
        });
        self.grants = grants;
        Ok(())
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

    fn check_put_back(&self, grant: &Grant, cause: Happening, station: &Station) -> Result<(), Unsafety> {
        match cause {
            Happening::Request(
                Request::TakeOff { .. } | Request::CallOnTo(_) | Request::MovePoint { .. } | Request::GiveKey(..),
            ) => Err(Unsafety::PutBackByRequest(grant.signal)),
            Happening::TrainEnters(mover, track) if mover != grant.signal => {
                let mut movers = self.grants.iter().filter(|other| other.signal == mover);
                match movers.any(|other| !grant.leads_on_to(other, track, station)) {
                    true => Err(Unsafety::PutBackByTrain { signal: grant.signal, mover, track }),
                    false => Ok(()),
                }
            }
            _ => Ok(()),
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
        for (index, stretch) in grant.way.stretches.iter().chain(grant.overlap_stretches()).enumerate() {
            self.check_gear(stretch, station)?;
            // Calling-on proves no track (CO5), and a shunt signal does not prove the track that it leads to (IL9).
            let must_be_clear = match signal.kind {
                SignalKind::CallingOn => false,
                SignalKind::Shunt => index < grant.way.berth(),
                _ => true,
            };
            if let Some(track) = stretch.tracks(station).find(|&track| must_be_clear && self.seen.is_occupied(track)) {
                return Err(SignalFlaw::TrackOccupied(track));
            }
        }
        match (signal.kind, station.rails[signal.rear].track) {
            _ if !grant.way.is_complete => Err(SignalFlaw::LeadsNowhere),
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
        // The key of a siding is at its point while a movement runs into the siding or out of it.
        let is_at_point = |key: KeyId| {
            let gear = &station.keys[key];
            gear.is_siding() && stretch.points.iter().any(|it| it.lie == Lie::Reverse && gear.points() == [it.point])
        };
        let free = stretch.keys.iter().copied().find(|&key| is_free(key) && !is_at_point(key));
        free.map_or(Ok(()), |key| Err(SignalFlaw::KeyIsFree(key)))
    }
}

/// Whether this event rightly ends all that is owed to the grant.
fn is_ended_by(grant: &Grant, event: &InterlockingEvent, rules: &ProofRules) -> bool {
    match *event {
        InterlockingEvent::SubRouteFreed { route, .. } if route == grant.route => {
            rules.rely_on(Reliance::SubRouteRelease)
        }
        InterlockingEvent::RouteFreed { route, by: Release::Cancellation(kind) } if route == grant.route => {
            match grant.on_cancellation(kind) {
                CancelledGrant::Ended => true,
                CancelledGrant::LeftToTheSm(duty) => rules.rely_on(duty),
                CancelledGrant::StillOwed => false,
            }
        }
        _ => false,
    }
}
