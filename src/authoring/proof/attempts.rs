//! What the SM is made to try from a state, to see whether it does harm: moving what must not move, and freeing locks.
//!
//! Each try is a run of ordinary happenings, so whatever it finds can be replayed.

use super::property::{StuckLock, Unsafety};
use super::world::{Checked, Effect, Happening, ProofRules, ProofWorld};
use crate::railway::interlocking::{Delay, KeyControl, Relock, Request, TrackTest};
use crate::railway::station::{KeyId, Lie, PointId, RouteId, Station, TrackId};
use crate::railway::wires::KeyPosition;

/// A cancellation that was running may lapse, so the SM goes through the cancellations this many times.
const ROUNDS_OF_CANCELLING: usize = 2;

impl ProofWorld {
    /// Tries to throw each point that a grant needs, even with EWN, and each of `points` that may be under a train.
    pub fn try_points(&mut self, points: &[PointId], rules: &ProofRules) -> Checked<()> {
        let station = &*rules.station;
        let mut needed: Vec<PointId> = self.owed().flat_map(|(_, it)| it.settings()).map(|it| it.point).collect();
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

    /// Asks for each key that a route needs, and lets its time delay run.
    pub fn try_keys(&self, rules: &ProofRules) -> Checked<()> {
        for key in self.owed().flat_map(|(_, stretch)| stretch.keys_needed(&rules.station)) {
            let mut world = self.clone();
            world.ask(Request::GiveKey(key, Relock::OnReturn), rules)?;
            world.take(Happening::DelayEnds(Delay::Key(key)), rules)?;
        }
        Ok(())
    }

    pub fn occupy(&mut self, track: Option<TrackId>, rules: &ProofRules) -> Checked<()> {
        let clear = track.filter(|&track| !self.seen.is_occupied(track));
        clear.map_or(Ok(()), |track| self.take(Happening::Track(track), rules).map(|_| ()))
    }

    pub fn clear_tracks(&mut self, except: &[TrackId], rules: &ProofRules) -> Checked<()> {
        let occupied: Vec<TrackId> = self.occupied_tracks().filter(|track| !except.contains(track)).collect();
        occupied.into_iter().try_for_each(|track| self.take(Happening::Track(track), rules).map(|_| ()))
    }

    /// Puts a route's signal back, and goes through the cancellation that suits it.
    pub fn cancel(&mut self, id: RouteId, rules: &ProofRules) -> Checked<()> {
        let route = &rules.station.routes[id];
        let (signal, post, line) = (route.signal, rules.station.post_of(route.signal), route.line);
        if self.reversed_knobs.contains(&signal) {
            self.ask(Request::Control { signal, position: Lie::Normal }, rules)?;
        }
        self.ask(Request::PutBack(signal), rules)?;
        match self.interlocking.is_freed_only_by_cancellation(route) {
            true => self.ask(Request::CancelCallingOn(Some((post, line))), rules)?,
            false => self.ask(Request::Cancel(Some(post)), rules)?,
        };
        self.take(Happening::DelayEnds(Delay::Cancellation(id)), rules)?;
        self.ask(Request::FinishCancel { signal: post, line }, rules).map(|_| ())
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
            let routes: Vec<RouteId> = self.interlocking.locks().iter().map(|lock| lock.route).collect();
            routes.into_iter().try_for_each(|route| self.cancel(route, rules))?;
            for (delay, _) in self.interlocking.delays().collect::<Vec<_>>() {
                self.take(Happening::DelayEnds(delay), rules)?;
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
