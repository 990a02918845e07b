//! What is tried with a second route, and with each chain of signals, from a state of one part.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::grant::{Grant, GrantedSignal};
use super::part::{ProofPart, RouteSetting};
use super::world::{Checked, Effect, Happening, ProofRules, ProofWorld};
use crate::railway::interlocking::{Delay, Request};
use crate::railway::station::{RouteClass, RouteId, SignalKind, Station, TrackId};

impl ProofWorld {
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
        (self.interlocking.overlaps(), &self.timing, &self.lies).hash(&mut hasher);
        hasher.finish()
    }

    /// Tries to get each route that is not in the part, with everything in its favour, and tries the two together.
    pub fn try_rivals(mut self, part: &ProofPart, routes: &[RouteSetting], rules: &ProofRules) -> Checked<()> {
        let station = &*rules.station;
        let mut trains: Vec<TrackId> = Vec::new();
        for grant in &self.grants {
            let is_calling_on = station.signals[grant.signal].kind == SignalKind::CallingOn;
            let zone = station.track_in_rear(grant.signal).filter(|_| is_calling_on);
            trains.extend(if grant.state == GrantedSignal::Spent { grant.occupied_tail() } else { zone });
        }
        self.clear_tracks(&trains, rules)?;
        self.try_keys(rules)?;
        for rival in routes.iter().filter(|rival| !part.has_route(rival.route)) {
            let is_shared = |track| part.tracks.contains(&track) && rival.tracks.contains(&track);
            let Some(both) = self.with_route(rival, rules)? else { continue };
            both.try_trains(is_shared, rules)?;
            if part.tracks.iter().copied().any(is_shared) && self.grants.iter().all(|grant| grant.tail == 0) {
                both.try_ending_each_route(rules)?;
            }
        }
        let mut off = self.grants.iter().filter(|grant| grant.state == GrantedSignal::Off);
        off.try_for_each(|grant| self.try_signals_beyond(grant.route, routes, rules))
    }

    /// The state with this route granted too, if the interlocking can be brought to grant it.
    fn with_route(&self, wanted: &RouteSetting, rules: &ProofRules) -> Checked<Option<Self>> {
        let (mut world, route) = (self.clone(), &rules.station.routes[wanted.route]);
        world.set_points(wanted.settings.iter().map(|setting| (setting.point, setting.lie)), rules)?;
        world.occupy(
            rules.station.track_in_rear(route.signal).filter(|_| route.class == RouteClass::CallingOn),
            rules,
        )?;
        if world.ask(Request::TakeOff { signal: route.signal, line: Some(route.line) }, rules)? == Effect::Refused {
            return Ok(None);
        }
        world.take(Happening::DelayEnds(Delay::CallingOn(wanted.route)), rules)?;
        Ok(Some(world))
    }

    /// The fourth property. The train of each grant comes to its signal, and then enters each shared track ahead of it.
    ///
    /// A signal that goes back as soon as that train is at its own signal has been waiting for the same train, or for
    /// the line that it stands on. That is how a starter may be off over the overlap of the Home behind it.
    pub fn try_trains(&self, is_shared: impl Fn(TrackId) -> bool, rules: &ProofRules) -> Checked<()> {
        let may_have_train = |grant: &&Grant| grant.state != GrantedSignal::Spent || grant.occupied_tail().is_some();
        for grant in self.grants.iter().filter(may_have_train) {
            let mut tracks = grant.ahead().iter().map(|stretch| stretch.track).filter(|&it| is_shared(it)).peekable();
            if tracks.peek().is_none() {
                continue;
            }
            let mut world = self.clone();
            world.occupy(grant.occupied_tail().or(rules.station.track_in_rear(grant.signal)), rules)?;
            for track in tracks {
                world.clone().take(Happening::TrainEnters(grant.signal, track), rules)?;
            }
        }
        Ok(())
    }

    /// Cancels each route, and runs a train through each, to see that the other loses nothing by it.
    fn try_ending_each_route(&self, rules: &ProofRules) -> Checked<()> {
        for grant in &self.grants {
            let mut world = self.clone();
            world.cancel(grant.route, rules)?;
            world.try_points(&[], rules)?;

            let (mut world, mut behind) = (self.clone(), rules.station.track_in_rear(grant.signal));
            world.occupy(behind, rules)?;
            for stretch in grant.ahead() {
                world.occupy(Some(stretch.track), rules)?;
                if let Some(left) = behind.replace(stretch.track) {
                    world.take(Happening::Track(left), rules)?;
                }
                world.try_points(&[], rules)?;
            }
            world.try_to_free(rules)?;
        }
        self.clone().try_to_free(rules)
    }

    /// Takes off each chain of signals beyond this route, and puts each signal of it back, because one aspect depends on
    /// the next.
    fn try_signals_beyond(&self, route: RouteId, routes: &[RouteSetting], rules: &ProofRules) -> Checked<()> {
        let table = &rules.station.routes;
        for onward in routes.iter().filter(|onward| Some(table[onward.route].signal) == table[route].next_signal) {
            let Some(longer) = self.with_route(onward, rules)? else { continue };
            for grant in &longer.grants {
                longer.clone().ask(Request::PutBack(grant.signal), rules)?;
            }
            longer.try_signals_beyond(onward.route, routes, rules)?;
        }
        Ok(())
    }
}
