//! What the SM is made to try from a state, to see whether it does harm: forbidden points, other routes, and freeing locks.
//!
//! Each try is a run of ordinary happenings, so whatever it finds can be replayed.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::grant::GrantedSignal;
use super::part::{ProofPart, RouteSetting};
use super::property::{StuckLock, Unsafety};
use super::world::{Checked, Effect, Happening, ProofRules, ProofWorld};
use crate::railway::interlocking::{Delay, KeyControl, Relock, Request, TrackTest};
use crate::railway::station::{KeyId, Lie, PointId, RouteClass, SignalKind, Station, TrackId};
use crate::railway::wires::KeyPosition;

/// A cancellation that was running may lapse, so the SM goes through the cancellations this many times.
const ROUNDS_OF_CANCELLING: usize = 3;

impl ProofWorld {
    /// Tries to throw each point that a grant needs, even with EWN, and each of `points` that may be under a train.
    pub fn try_points(&mut self, points: &[PointId], rules: &ProofRules) -> Checked<()> {
        let station = &*rules.station;
        let mut needed: Vec<PointId> = self.grants.iter().flat_map(|it| it.settings()).map(|it| it.point).collect();
        needed.dedup();
        let under_trains = points.iter().filter(|&&point| self.occupied_track_under(point, station).is_some());
        let tries: Vec<_> = (needed.iter().chain(under_trains).map(|&point| (point, TrackTest::Made)))
            .chain(needed.iter().map(|&point| (point, TrackTest::Skipped)))
            .collect();
        for (point, test) in tries {
            match station.points[point].is_hand_worked {
                true => self.take(Happening::Crank(point), rules)?,
                false => self.ask(Request::MovePoint { point, lie: self.lies[point].opposite(), test }, rules)?,
            };
        }
        Ok(())
    }

    /// Sets each point as far as the interlocking allows, by any means.
    pub fn set_points(&mut self, lies: impl Iterator<Item = (PointId, Lie)>, rules: &ProofRules) -> Checked<()> {
        let station = &*rules.station;
        for (point, lie) in lies {
            if self.lies[point] == lie {
                continue;
            }
            if let Some(key) = station.key_of(point).filter(|_| station.points[point].is_hand_worked) {
                self.ask(Request::GiveKey(key, Relock::OnReturn), rules)?;
                self.take(Happening::DelayEnds(Delay::Key(key)), rules)?;
                if self.seen.keys[key] == KeyPosition::In {
                    self.take(Happening::KeyMoves(key), rules)?;
                }
                self.take(Happening::Crank(point), rules)?;
                if lie == Lie::Normal {
                    self.lock_key_in(key, rules)?;
                }
                continue;
            }
            if self.ask(Request::MovePoint { point, lie, test: TrackTest::Made }, rules)? == Effect::Refused {
                self.ask(Request::MovePoint { point, lie, test: TrackTest::Skipped }, rules)?;
            }
            self.take(Happening::PointArrives(point), rules)?;
        }
        Ok(())
    }

    fn lock_key_in(&mut self, key: KeyId, rules: &ProofRules) -> Checked<()> {
        if self.seen.keys[key] == KeyPosition::Out {
            self.take(Happening::KeyMoves(key), rules)?;
        }
        if self.interlocking.key_control(key) != KeyControl::Held {
            self.ask(Request::TakeBackKey(key), rules)?;
        }
        Ok(())
    }

    /// A hash of all that another route can depend on: what is held, and what is owed.
    pub fn holding(&self, station: &Station) -> u64 {
        let mut hasher = DefaultHasher::new();
        for lock in self.interlocking.locks() {
            (lock.route, lock.clearance).hash(&mut hasher);
            lock.held_sections(station).for_each(|section| section.track.hash(&mut hasher));
        }
        for grant in &self.grants {
            (grant.route, grant.state, &grant.way, &grant.overlap, grant.tail, grant.occupied_tail()).hash(&mut hasher);
        }
        (self.interlocking.overlaps(), &self.lies).hash(&mut hasher);
        hasher.finish()
    }

    /// Tries to get each route that is not in the part, with everything in its favour. If one is granted, each train is
    /// then run to see whether it puts back the other's signal.
    pub fn try_rivals(mut self, part: &ProofPart, rivals: &[RouteSetting], rules: &ProofRules) -> Checked<()> {
        let station = &*rules.station;
        let mut trains: Vec<TrackId> = Vec::new();
        for grant in &self.grants {
            let is_waiting = station.signals[grant.signal].kind == SignalKind::CallingOn;
            let zone = station.track_in_rear(grant.signal).filter(|_| is_waiting);
            trains.extend(if grant.state == GrantedSignal::Spent { grant.occupied_tail() } else { zone });
        }
        self.clear_tracks(&trains, rules)?;
        for rival in rivals.iter().filter(|rival| !part.has_route(rival.route)) {
            let (mut world, route) = (self.clone(), &station.routes[rival.route]);
            world.set_points(rival.settings.iter().map(|setting| (setting.point, setting.lie)), rules)?;
            let zone = station.track_in_rear(route.signal).filter(|_| route.class == RouteClass::CallingOn);
            if let Some(zone) = zone.filter(|&zone| !world.seen.is_occupied(zone)) {
                world.take(Happening::Track(zone), rules)?;
            }
            if world.ask(Request::TakeOff { signal: route.signal, line: Some(route.line) }, rules)? == Effect::Taken {
                world.take(Happening::DelayEnds(Delay::CallingOn(rival.route)), rules)?;
                world.try_trains(|track| part.tracks.contains(&track) && rival.tracks.contains(&track), rules)?;
            }
        }
        Ok(())
    }

    /// Lets the train of each grant enter each shared track that lies ahead of it.
    pub fn try_trains(&self, is_shared: impl Fn(TrackId) -> bool, rules: &ProofRules) -> Checked<()> {
        for grant in &self.grants {
            for stretch in grant.ahead().iter().filter(|stretch| is_shared(stretch.track)) {
                self.clone().take(Happening::TrainEnters(grant.signal, stretch.track), rules)?;
            }
        }
        Ok(())
    }

    fn clear_tracks(&mut self, except: &[TrackId], rules: &ProofRules) -> Checked<()> {
        let occupied: Vec<TrackId> = self.occupied_tracks().filter(|track| !except.contains(track)).collect();
        occupied.into_iter().try_for_each(|track| self.take(Happening::Track(track), rules).map(|_| ()))
    }

    /// The fifth property. Once the trains have gone and the failure is repaired, the SM must be able to free every lock
    /// with no sealed button and no emergency cancellation.
    pub fn try_to_free(&mut self, rules: &ProofRules) -> Checked<()> {
        let station = &*rules.station;
        self.clear_tracks(&[], rules)?;
        if self.interlocking.key() == KeyPosition::Out {
            self.ask(Request::Key(KeyPosition::In), rules)?;
        }
        if let Some(point) = self.failed_point {
            self.take(Happening::PointFailure(point), rules)?;
        }
        for signal in self.reversed_knobs.clone() {
            self.ask(Request::Control { signal, position: Lie::Normal }, rules)?;
        }
        for _ in 0..ROUNDS_OF_CANCELLING {
            let routes: Vec<_> = self.interlocking.locks().iter().map(|lock| &station.routes[lock.route]).collect();
            for route in &routes {
                let post = station.post_of(route.signal);
                self.ask(Request::PutBack(route.signal), rules)?;
                match self.interlocking.is_freed_only_by_cancellation(route) {
                    true => self.ask(Request::CancelCallingOn(Some((post, route.line))), rules)?,
                    false => self.ask(Request::Cancel(Some(post)), rules)?,
                };
            }
            for (delay, _) in self.interlocking.delays().collect::<Vec<_>>() {
                self.take(Happening::DelayEnds(delay), rules)?;
            }
            for route in routes {
                self.ask(Request::FinishCancel { signal: station.post_of(route.signal), line: route.line }, rules)?;
            }
        }
        let by_hand = station.points.indices().filter(|&point| station.points[point].is_hand_worked);
        self.set_points(by_hand.map(|point| (point, Lie::Normal)), rules)?;
        station.keys.indices().try_for_each(|key| self.lock_key_in(key, rules))?;
        self.any_lock(station).map_or(Ok(()), |lock| Err(self.broken_by(Unsafety::Stuck(lock))))
    }

    fn any_lock(&self, station: &Station) -> Option<StuckLock> {
        let route = self.interlocking.locks().first().map(|lock| StuckLock::Route(lock.route));
        let overlap = self.interlocking.overlaps().first().map(|overlap| StuckLock::Overlap(overlap.route));
        let key = station.keys.indices().find(|&key| self.interlocking.key_control(key) != KeyControl::Held);
        route.or(overlap).or(key.map(StuckLock::Key))
    }
}
