//! Routes and overlaps freed by the train (IL5, IL7, CO6, CO7).

use super::{Interlocking, InterlockingEvent, OverlapLock, Release, RouteLock, RouteRelease, UpdateCycle};
use crate::railway::station::{Circuits, Lie, PointId, Route, RouteClass, RouteId, Station};

impl Interlocking {
    pub(super) fn follow_trains(&mut self, cycle: &mut UpdateCycle<'_>) {
        let mut index = 0;
        while index < self.locks.len() {
            let was_entered = self.locks[index].passage.entered;
            self.locks[index].follow_train(cycle);
            if self.locks[index].passage.entered && !was_entered {
                // The onward route takes an overlap over only now: until the train is in it, it
                // could be cancelled, which would leave the arriving train with none.
                let post = Some(self.locks[index].post(cycle.station));
                self.free_overlaps(Release::Train, cycle, |overlap, station| {
                    overlap.frees_at.is_some() && station.routes[overlap.route].next_signal == post
                });
            }
            let lock = &self.locks[index];
            let (route, table) = (lock.route, lock.table(cycle.station));
            let is_berthed = lock.passage.entered && cycle.seen.is_occupied(table.sections[table.berth_index()].track);
            self.free_behind_train(index, cycle);
            let is_freed = !self.locks[index].held.contains(&true);
            if is_berthed || is_freed {
                let due = cycle.now + cycle.station.options.overlap_release;
                for overlap in self.overlaps.iter_mut().filter(|overlap| overlap.is_for(route, cycle.station)) {
                    overlap.frees_at.get_or_insert(due);
                }
            }
            if is_freed {
                self.locks.remove(index);
                cycle.events.push(InterlockingEvent::RouteFreed { route, by: Release::Train });
            } else {
                index += 1;
            }
        }
    }

    fn free_behind_train(&mut self, index: usize, cycle: &mut UpdateCycle<'_>) {
        let lock = &mut self.locks[index];
        let table = lock.table(cycle.station);
        if table.class == RouteClass::CallingOn && self.wiring.circuits == Circuits::Old {
            return;
        }
        let passed = lock.passage.passed;
        match self.wiring.release {
            RouteRelease::Sectional => {
                for (held, section) in lock.held.iter_mut().zip(&table.sections).take(passed) {
                    if std::mem::take(held) && passed < table.sections.len() {
                        cycle.events.push(InterlockingEvent::SectionFreed { route: lock.route, track: section.track });
                    }
                }
            }
            RouteRelease::Whole => {
                if lock.has_train_cleared_points(table) && self.controls[table.signal] == Lie::Normal {
                    lock.held.fill(false);
                }
            }
        }
    }

    /// Whether a route or an overlap would still hold this point if every signal knob were turned to normal.
    pub fn is_held_with_knobs_normal(&self, station: &Station, point: PointId) -> bool {
        let awaits_knob = |lock: &RouteLock| {
            let table = lock.table(station);
            self.wiring.release == RouteRelease::Whole
                && !self.is_freed_only_by_cancellation(table)
                && lock.has_train_cleared_points(table)
        };
        let routes = self.locks.iter().filter(|lock| !awaits_knob(lock)).flat_map(|lock| lock.held_sections(station));
        routes.chain(self.overlaps.iter().flat_map(|overlap| overlap.sections(station))).any(|held| held.holds(point))
    }

    pub(super) fn run_overlaps(&mut self, cycle: &mut UpdateCycle<'_>) {
        let now = cycle.now;
        self.free_overlaps(Release::Train, cycle, |overlap, _| overlap.frees_at.is_some_and(|due| due <= now));
    }

    /// Frees the overlap of this route, unless it is still timing for an earlier train.
    pub(super) fn free_overlap_awaiting(&mut self, route: RouteId, by: Release, cycle: &mut UpdateCycle<'_>) {
        self.free_overlaps(by, cycle, |overlap, station| overlap.is_for(route, station) && overlap.frees_at.is_none());
    }

    pub(super) fn free_overlaps(
        &mut self,
        by: Release,
        cycle: &mut UpdateCycle<'_>,
        frees: impl Fn(&OverlapLock, &Station) -> bool,
    ) {
        for overlap in self.overlaps.extract_if(.., |overlap| frees(overlap, cycle.station)) {
            cycle.events.push(InterlockingEvent::OverlapFreed { route: overlap.route, by });
        }
    }
}

impl RouteLock {
    fn has_train_cleared_points(&self, table: &Route) -> bool {
        self.passage.passed > table.last_point_index().unwrap_or(table.berth_index())
    }
}

impl OverlapLock {
    /// Whether this overlap belongs to that route, or to the main route that this calling-on route has taken over.
    pub fn is_for(&self, route: RouteId, station: &Station) -> bool {
        let (own, other) = (&station.routes[self.route], &station.routes[route]);
        own.line == other.line && own.signal == station.post_of(other.signal)
    }
}
