//! Every time delay that is running, so that a proof can end each of them in any order, with no clock.

use super::lock::Cancellation;
use super::{Clearance, Interlocking, KeyControl};
use crate::basics::units::Tick;
use crate::railway::station::{KeyId, RouteId};

/// One time delay, named by what it is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Delay {
    CallingOn(RouteId),
    Cancellation(RouteId),
    /// A track of this route has to show clear for long enough (IL12).
    SteadyTrack(RouteId),
    Overlap(RouteId),
    Key(KeyId),
}

impl Interlocking {
    /// The delays that are running, each with the instant at which it ends.
    pub fn delays(&self) -> impl Iterator<Item = (Delay, Tick)> {
        let of_routes = self.locks.iter().flat_map(|lock| {
            let calling_on = match lock.clearance {
                Clearance::Delayed { until } => Some((Delay::CallingOn(lock.route), until)),
                _ => None,
            };
            let cancellation = match lock.cancellation {
                Some(Cancellation::Timing { due, .. }) => Some((Delay::Cancellation(lock.route), due)),
                _ => None,
            };
            let steady_track = lock.passage.steady_at.map(|due| (Delay::SteadyTrack(lock.route), due));
            [calling_on, cancellation, steady_track].into_iter().flatten()
        });
        let of_overlaps = self.overlaps.iter().filter_map(|held| Some((Delay::Overlap(held.route), held.frees_at?)));
        let of_keys = self.keys.iter_enumerated().filter_map(|(key, control)| match *control {
            KeyControl::Timing { due, .. } => Some((Delay::Key(key), due)),
            _ => None,
        });
        of_routes.chain(of_overlaps).chain(of_keys)
    }

    /// Makes a delay due at `now`, and leaves the others as they are. It ends at the next update.
    pub fn hasten(&mut self, delay: Delay, now: Tick) {
        for lock in &mut self.locks {
            match (delay, &mut lock.clearance, &mut lock.cancellation, &mut lock.passage.steady_at) {
                (Delay::CallingOn(route), Clearance::Delayed { until: due }, ..)
                | (Delay::Cancellation(route), _, Some(Cancellation::Timing { due, .. }), _)
                | (Delay::SteadyTrack(route), .., Some(due))
                    if route == lock.route =>
                {
                    *due = now
                }
                _ => {}
            }
        }
        for held in self.overlaps.iter_mut().filter(|held| delay == Delay::Overlap(held.route)) {
            held.frees_at = held.frees_at.map(|_| now);
        }
        if let Delay::Key(key) = delay
            && let KeyControl::Timing { due, .. } = &mut self.keys[key]
        {
            *due = now;
        }
    }
}

#[cfg(test)]
impl super::RouteLock {
    /// All that the lock remembers, except what each track showed last, and whether an emergency cancellation is half
    /// done. Tests of the proof compare locks by it.
    pub fn memory(&self) -> String {
        let Self { route, clearance, has_been_off, passage, held, cancellation, emergency } = self;
        let train = (passage.entered, passage.passed, passage.reached_points, passage.steady_at);
        let has_emergency = *emergency != super::lock::Emergency::Unavailable;
        format!("{:?}", (route, clearance, has_been_off, train, held, cancellation, has_emergency))
    }
}
