//! What must stay true for a signal to be off (IL1, IL8, IL9, CO4, CO5).

use super::lock::Emergency;
use super::{Clearance, Interlocking, InterlockingEvent, RefusalReason, Release, RouteLock, UpdateCycle};
use crate::railway::station::{Route, RouteClass, Section, Setting, SignalKind};
use crate::railway::wires::{Commands, Detection, Lamp, PointDetection};

pub(super) fn prove_point(setting: Setting, commands: &Commands, seen: &Detection) -> Result<(), RefusalReason> {
    let Setting { point, lie } = setting;
    match seen.points[point] {
        _ if commands.points[point] != lie => Err(RefusalReason::PointNeeded(point, lie)),
        PointDetection::Set(detected) if detected == lie => Ok(()),
        PointDetection::Lost => Err(RefusalReason::PointUndetected(point)),
        // Detected the other way means called this instant, with the motor about to start.
        PointDetection::Set(_) | PointDetection::Moving => Err(RefusalReason::PointMoving(point)),
    }
}

/// Proves all but the motor points, which route setting may yet have to throw.
pub(super) fn prove_all_but_points(
    route: &Route,
    overlap: &[Section],
    commands: &Commands,
    cycle: &UpdateCycle<'_>,
) -> Result<(), RefusalReason> {
    let (station, seen) = (cycle.station, cycle.seen);
    if let Some(track) = route.tracks_to_prove(overlap).find(|&track| seen.is_occupied(track)) {
        return Err(RefusalReason::TrackOccupied(track));
    }
    route.hand_points().try_for_each(|it| prove_point(it.setting(), commands, seen))?;
    match (route.class, station.track_in_rear(route.signal), route.next_signal) {
        (RouteClass::CallingOn, Some(zone), _) if !seen.is_occupied(zone) => {
            return Err(RefusalReason::ZoneClear(zone));
        }
        (RouteClass::Main, _, Some(next))
            if seen.signals[next].is_fused(Lamp::Red) && !commands.aspects[next].is_off() =>
        {
            return Err(RefusalReason::RedLampOut(next));
        }
        _ => {}
    }
    let is_last_stop_signal = station.signals[route.signal].kind == SignalKind::AdvancedStarter;
    if is_last_stop_signal && seen.without_line_clear.contains(&route.signal) {
        return Err(RefusalReason::NoLineClear);
    }
    Ok(())
}

impl Interlocking {
    pub(super) fn prove_signals(&mut self, cycle: &mut UpdateCycle<'_>) {
        for index in 0..self.locks.len() {
            let lock = &self.locks[index];
            if !lock.clearance.is_live() {
                continue;
            }
            let table = lock.table(cycle.station);
            let signal = table.signal;
            let next = match (lock.clearance, self.prove(lock, cycle)) {
                (_, _) if has_been_passed(lock, table) => Clearance::On,
                (Clearance::AwaitingPoints, Err(RefusalReason::PointMoving(_))) => continue,
                (_, Err(reason)) => {
                    cycle.events.push(InterlockingEvent::SignalDropped { signal, reason });
                    Clearance::On
                }
                (Clearance::Delayed { until }, Ok(())) if cycle.now < until => continue,
                (_, Ok(())) if !self.can_come_off(lock, cycle) => {
                    cycle.events.push(InterlockingEvent::SignalFailed(signal));
                    Clearance::Failed
                }
                (_, Ok(())) => Clearance::Off,
            };
            if next == Clearance::Off && table.class == RouteClass::CallingOn {
                // A main route that was taken over is now wholly a calling-on route.
                let route = lock.route;
                self.locks[index].emergency = Emergency::Unavailable;
                self.free_overlap_awaiting(route, Release::Train, cycle);
            }
            self.locks[index].clearance = next;
            self.locks[index].has_been_off |= next == Clearance::Off;
        }
    }

    fn prove(&self, lock: &RouteLock, cycle: &UpdateCycle<'_>) -> Result<(), RefusalReason> {
        let table = lock.table(cycle.station);
        let overlap = self.overlaps.iter().find(|overlap| overlap.route == lock.route);
        let overlap = overlap.map_or(&[][..], |overlap| overlap.sections(cycle.station));
        prove_all_but_points(table, overlap, &self.commands, cycle)?;
        let mut settings = table.settings().chain(overlap.iter().flat_map(Section::settings));
        settings.try_for_each(|setting| prove_point(setting, &self.commands, cycle.seen))
    }
}

/// Whether the train has passed the signal. A calling-on signal stays off until the whole train is past it. Any other
/// goes on at the first wheels.
fn has_been_passed(lock: &RouteLock, table: &Route) -> bool {
    lock.passage.passed > 0 || lock.passage.entered && table.class != RouteClass::CallingOn
}
