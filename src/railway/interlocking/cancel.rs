//! Routes and overlaps freed by the station master (IL4, IL6, CO6, CO7, CO8).

use super::lock::{Cancellation, Emergency};
use super::{
    CancellationEnd, CancellationKind, Clearance, Interlocking, InterlockingEvent, RefusalReason, Release, RouteLock,
    UpdateCycle,
};
use crate::railway::station::{Circuits, Lie, LineId, PointId, RouteClass, Section, SignalId, Station};

impl Interlocking {
    pub(super) fn cancel(&mut self, post: Option<SignalId>, cycle: &mut UpdateCycle<'_>) -> Result<(), RefusalReason> {
        let station = cycle.station;
        let chosen = |lock: &RouteLock| post.is_none_or(|post| lock.post(station) == post);
        self.begin_cancellations(cycle, chosen, |this, lock, cycle| {
            this.check_put_back(lock.table(station).signal, lock, station)?;
            this.check_ordinary(lock, cycle).map(|()| CancellationKind::Ordinary)
        })
    }

    pub(super) fn finish_cancel(
        &mut self,
        post: SignalId,
        line: LineId,
        cycle: &mut UpdateCycle<'_>,
    ) -> Result<(), RefusalReason> {
        let station = cycle.station;
        let index = (self.locks.iter())
            .position(|lock| lock.post(station) == post && lock.table(station).line == line)
            .ok_or(RefusalReason::NothingToCancel)?;
        let lock = &self.locks[index];
        match lock.cancellation {
            None => return Err(RefusalReason::CancellationNotBegun(lock.route)),
            Some(Cancellation::Timing { .. }) => return Err(RefusalReason::BeingCancelled(lock.route)),
            Some(Cancellation::Ready) => self.check_ordinary(lock, cycle)?,
        }
        self.free_route(index, Release::Cancellation(CancellationKind::Ordinary), cycle);
        Ok(())
    }

    pub(super) fn initiate_emergency(&mut self, post: SignalId, station: &Station) {
        for lock in &mut self.locks {
            let is_put_back = lock.clearance != Clearance::Off && self.controls[post] == Lie::Normal;
            if lock.post(station) == post && lock.emergency == Emergency::Available && is_put_back {
                lock.emergency = Emergency::Initiated;
            }
        }
    }

    pub(super) fn cancel_calling_on(
        &mut self,
        route: Option<(SignalId, LineId)>,
        cycle: &mut UpdateCycle<'_>,
    ) -> Result<(), RefusalReason> {
        let station = cycle.station;
        let chosen =
            |lock: &RouteLock| route.is_none_or(|route| route == (lock.post(station), lock.table(station).line));
        self.begin_cancellations(cycle, chosen, |this, lock, _| {
            let table = lock.table(station);
            let is_calling_on = table.class == RouteClass::CallingOn;
            let kind = match (this.wiring.circuits, lock.emergency) {
                (Circuits::Old, _) if is_calling_on => CancellationKind::CallingOn,
                (_, Emergency::Initiated) => CancellationKind::Emergency,
                _ if is_calling_on => return Err(RefusalReason::FreedByTrain(lock.route)),
                _ => {
                    return this
                        .check_put_back(table.signal, lock, station)
                        .and(Err(RefusalReason::NotCallingOn(lock.route)));
                }
            };
            this.check_put_back(table.signal, lock, station)?;
            let below = station.signals[table.signal].calling_on;
            below.map_or(Ok(()), |below| this.check_put_back(below, lock, station)).map(|()| kind)
        })
    }

    /// Starts the timer of every chosen route that passes the check. With none, gives the reason
    /// that best fits what the SM seems to have meant: that of a route whose signal is on.
    fn begin_cancellations(
        &mut self,
        cycle: &mut UpdateCycle<'_>,
        chosen: impl Fn(&RouteLock) -> bool,
        check: impl Fn(&Self, &RouteLock, &UpdateCycle<'_>) -> Result<CancellationKind, RefusalReason>,
    ) -> Result<(), RefusalReason> {
        let mut refusals = Vec::new();
        let mut has_begun = false;
        for index in 0..self.locks.len() {
            let lock = &self.locks[index];
            if !chosen(lock) {
                continue;
            }
            let verdict = check(self, lock, cycle).and_then(|kind| match lock.cancellation {
                // The longer cancellation may follow an ordinary one, which a red track can defeat.
                Some(Cancellation::Timing { kind: running, .. })
                    if running == kind || kind == CancellationKind::Ordinary =>
                {
                    Err(RefusalReason::BeingCancelled(lock.route))
                }
                Some(Cancellation::Ready) if kind == CancellationKind::Ordinary => {
                    Err(RefusalReason::BeingCancelled(lock.route))
                }
                _ => Ok(kind),
            });
            match verdict {
                Ok(kind) => {
                    begin_cancellation(&mut self.locks[index], kind, cycle);
                    has_begun = true;
                }
                Err(reason) => refusals.push((lock.clearance.is_live(), reason)),
            }
        }
        let best = refusals.into_iter().min_by_key(|&(is_live, _)| is_live);
        if has_begun { Ok(()) } else { Err(best.map_or(RefusalReason::NothingToCancel, |(_, reason)| reason)) }
    }

    fn check_put_back(&self, signal: SignalId, lock: &RouteLock, station: &Station) -> Result<(), RefusalReason> {
        if self.controls[signal] == Lie::Reverse {
            Err(RefusalReason::KnobReversed(signal))
        } else if lock.clearance == Clearance::Off {
            Err(RefusalReason::SignalOff(lock.table(station).signal))
        } else {
            Ok(())
        }
    }

    /// Checks that ordinary cancellation may free this route. It is checked when asked for, and again when the time is
    /// up.
    fn check_ordinary(&self, lock: &RouteLock, cycle: &UpdateCycle<'_>) -> Result<(), RefusalReason> {
        let table = lock.table(cycle.station);
        let red_before = |limit: usize| {
            let sections = table.sections.iter().zip(&lock.held).take(limit);
            sections.filter(|&(_, &held)| held).map(|(s, _)| s.track).find(|&track| cycle.seen.is_occupied(track))
        };
        let obstacle = match (table.class, self.wiring.circuits) {
            (RouteClass::CallingOn, Circuits::Old) => Some(RefusalReason::NeedsCallingOnCancellation(lock.route)),
            (RouteClass::CallingOn, Circuits::New) => (table.last_point_index())
                .filter(|_| (lock.has_been_off || lock.passage.entered) && !lock.passage.reached_points)
                .and_then(red_before)
                .map(RefusalReason::TrainShortOfPoints),
            _ => red_before(table.berth_index()).map(RefusalReason::TrackOccupied).or_else(|| {
                let mut tracks = lock.held_sections(cycle.station).map(|section| section.track);
                tracks.find(|track| cycle.seen.stuck_sections.contains(track)).map(RefusalReason::SubRouteStuck)
            }),
        };
        obstacle.map_or(Ok(()), Err)
    }

    pub(super) fn run_cancellations(&mut self, cycle: &mut UpdateCycle<'_>) {
        for index in (0..self.locks.len()).rev() {
            let lock = &self.locks[index];
            let Some(Cancellation::Timing { kind, due }) = lock.cancellation else { continue };
            if cycle.now < due {
                continue;
            }
            let route = lock.route;
            if kind != CancellationKind::Ordinary {
                self.free_route(index, Release::Cancellation(kind), cycle);
            } else if let Err(reason) = self.check_ordinary(lock, cycle) {
                self.locks[index].cancellation = None;
                cycle.events.push(InterlockingEvent::CancellationLapsed { route, reason });
            } else if self.wiring.cancellation_end == CancellationEnd::AwaitsSecondOperation {
                self.locks[index].cancellation = Some(Cancellation::Ready);
                cycle.events.push(InterlockingEvent::CancellationReady(route));
            } else {
                self.free_route(index, Release::Cancellation(kind), cycle);
            }
        }
    }

    /// Frees the sections that hold a point, with those beside them that have none.
    pub(super) fn free_sub_route(&mut self, point: PointId, cycle: &mut UpdateCycle<'_>) -> Result<(), RefusalReason> {
        let station = cycle.station;
        let runs_over = |section: &Section| section.points.iter().any(|s| s.point == point);
        // Each end of a crossover may be in a route. The failed one is meant.
        let has_failed = |track| cycle.seen.is_occupied(track) || cycle.seen.stuck_sections.contains(&track);
        let (index, _) = (self.locks.iter().enumerate())
            .filter(|(_, lock)| lock.held_sections(station).any(runs_over))
            .max_by_key(|(_, lock)| {
                (
                    lock.held_sections(station).any(|section| runs_over(section) && has_failed(section.track)),
                    !lock.clearance.is_live(),
                )
            })
            .ok_or(RefusalReason::NoSubRoute(point))?;
        let lock = &mut self.locks[index];
        let table = lock.table(station);
        if lock.clearance.is_live() {
            return Err(RefusalReason::SignalOff(table.signal));
        }
        for (at, _) in table.sections.iter().enumerate().filter(|(_, section)| runs_over(section)) {
            let is_plain = |&other: &usize| {
                table.sections[other].points.is_empty() && table.sections[other].hand_points.is_empty()
            };
            let before = (0..at).rev().take_while(is_plain);
            let after = (at + 1..table.sections.len()).take_while(is_plain);
            before.chain([at]).chain(after).for_each(|freed| lock.held[freed] = false);
        }
        cycle.events.push(InterlockingEvent::SubRouteFreed { route: lock.route, point });
        if !lock.held.contains(&true) {
            self.free_route(index, Release::SubRouteButton, cycle);
        }
        Ok(())
    }

    /// Frees an overlap after an arrival, without the usual wait. An overlap that still protects a train stays locked.
    pub(super) fn free_overlap(&mut self, line: LineId, cycle: &mut UpdateCycle<'_>) -> Result<(), RefusalReason> {
        let index = (self.overlaps.iter())
            .position(|overlap| cycle.station.routes[overlap.route].line == line)
            .ok_or(RefusalReason::NoOverlap)?;
        let overlap = self.overlaps[index];
        if overlap.frees_at.is_none() {
            return Err(RefusalReason::TrainNotIn(overlap.route));
        }
        self.overlaps.remove(index);
        cycle.events.push(InterlockingEvent::OverlapFreed { route: overlap.route, by: Release::OverlapButton });
        Ok(())
    }

    fn free_route(&mut self, index: usize, by: Release, cycle: &mut UpdateCycle<'_>) {
        let route = self.locks.remove(index).route;
        cycle.events.push(InterlockingEvent::RouteFreed { route, by });
        if cycle.station.routes[route].class == RouteClass::Main {
            self.free_overlaps(by, cycle, |overlap, _| overlap.route == route);
        } else {
            self.free_overlap_awaiting(route, by, cycle);
        }
    }
}

fn begin_cancellation(lock: &mut RouteLock, kind: CancellationKind, cycle: &mut UpdateCycle<'_>) {
    let options = &cycle.station.options;
    let delay = match kind {
        CancellationKind::Ordinary => options.cancellation,
        CancellationKind::CallingOn => options.calling_on_cancellation,
        CancellationKind::Emergency => options.emergency_cancellation,
    };
    lock.clearance = Clearance::On;
    lock.cancellation = Some(Cancellation::Timing { kind, due: cycle.now + delay });
    cycle.events.push(InterlockingEvent::CancellationBegun { route: lock.route, kind, delay });
}
