//! Changes that Station Working Rules make to rows of the table of control.

use super::file::{AddedLock, DroppedLock, OverrideEntry};
use super::{KeyId, Lie, PointId, Route, RouteId, Section, Setting, Station, TrackId, irregular, permitted};
use crate::basics::message::{Message, message};
use crate::basics::source::{Mistake, Mistakes, Name};

pub(super) fn point(station: &Station, name: &Name) -> Result<PointId, Mistake> {
    name.pick(
        |name| message!("unknown-point", name),
        station.motor_points().map(|point| (point, &station.points[point].name)),
    )
}

fn track(station: &Station, name: &Name) -> Result<TrackId, Mistake> {
    name.pick(
        |name| message!("unknown-track", name),
        station.tracks.iter_enumerated().map(|(id, track)| (id, &track.name)),
    )
}

fn key(station: &Station, name: &Name) -> Result<KeyId, Mistake> {
    name.pick(|name| message!("unknown-key", name), station.keys.iter_enumerated().map(|(id, key)| (id, &key.name)))
}

/// The routes from a signal to a line. There may be several ways between the two.
pub(super) fn rows(station: &Station, signal: &Name, line: &Name) -> Result<Vec<RouteId>, Mistake> {
    let routes = &station.signals[signal.pick(
        |name| message!("unknown-signal", name),
        station.signals.iter_enumerated().map(|(id, signal)| (id, &signal.name)),
    )?]
    .routes;
    let line_of = |route: RouteId| station.routes[route].line;
    let line = line.pick(
        |name| message!("unknown-route", name, signal),
        routes.iter().map(|&route| (line_of(route), &station.lines[line_of(route)].name)),
    )?;
    Ok(routes.iter().copied().filter(|&route| line_of(route) == line).collect())
}

/// The routes that an entry is about: those from its signal to its line that go by its `via`.
pub(super) fn chosen_rows(station: &Station, entry: &OverrideEntry) -> Result<Vec<RouteId>, Mistake> {
    let OverrideEntry { signal, line, .. } = entry;
    let mut chosen = rows(station, signal, line)?;
    for (name, lie) in &entry.via {
        let points = station.points.iter().map(|point| (point, &point.name));
        let switches = &name.pick(|name| message!("unknown-point", name), points)?.switches;
        chosen.retain(|&route| {
            let route = &station.routes[route];
            switches.iter().any(|switch| route.runs_over(switch.toe) && route.runs_over(switch.leg(*lie)))
        });
        if chosen.is_empty() {
            return Err(name.mistake(
                message!("layout-no-path-via", signal, line, name, lie = lie_name(*lie))
                    .with_advice(message!("layout-no-path-via-advice")),
            ));
        }
    }
    Ok(chosen)
}

/// Applies the overrides. Returns a warning for each needed lock that they drop. Such a station still runs.
pub fn apply(station: &mut Station, entries: &[OverrideEntry], mistakes: &mut Mistakes) -> Mistakes {
    let mut hazards = Mistakes::default();
    let ways_on = permitted::choose(station, entries, mistakes);
    for entry in entries.iter().filter(|entry| !entry.forbid) {
        let chosen = mistakes.note(chosen_rows(station, entry)).unwrap_or_default();
        if entry.only && entry.via.is_empty() {
            mistakes.add(
                entry
                    .signal
                    .mistake(message!("layout-only-needs-via").with_advice(message!("layout-only-needs-via-advice"))),
            );
        }
        for route in chosen {
            for lock in &entry.drop {
                mistakes
                    .note(drop_lock(station, route, lock, entry))
                    .flatten()
                    .into_iter()
                    .for_each(|hazard| hazards.add(hazard));
            }
            entry.add.iter().for_each(|lock| _ = mistakes.note(add_lock(station, route, lock)));
        }
    }
    irregular::drop_wrong_overlaps(station, &ways_on);
    bar_moves_over_added_tracks(station);
    hazards
}

/// Makes a route that proves an added track conflict with each route that would take a train onto it (IL11).
///
/// A route that carries this one on is spared, so that one train can still be signalled over both.
fn bar_moves_over_added_tracks(station: &mut Station) {
    let mut pairs = Vec::new();
    for (id, route) in station.routes.iter_enumerated().filter(|(_, route)| !route.also_clear.is_empty()) {
        let onward = routes_onward_from(station, route);
        let enters = |other: &Route| other.sections.iter().any(|section| route.also_clear.contains(&section.track));
        let others = station
            .routes
            .iter_enumerated()
            .filter(|&(other, table)| other != id && enters(table) && !onward.contains(&other));
        pairs.extend(others.flat_map(|(other, _)| [(id, other), (other, id)]));
    }
    for (route, other) in pairs {
        if !station.routes[route].also_conflicts.contains(&other) {
            station.routes[route].also_conflicts.push(other);
        }
    }
}

/// The routes that a train can go on to take after this one, without reversing.
fn routes_onward_from(station: &Station, route: &Route) -> Vec<RouteId> {
    let (mut found, mut open) = (Vec::new(), vec![route]);
    while let Some(route) = open.pop() {
        let (last, towards) = (route.rails().last(), station.signals[route.signal].towards);
        for (id, next) in station.routes.iter_enumerated() {
            if last.is_some_and(|last| station.signals[next.signal].is_ahead_of(last, towards)) && !found.contains(&id)
            {
                found.push(id);
                open.push(next);
            }
        }
    }
    found
}

fn all_sections(route: &mut Route) -> impl Iterator<Item = &mut Section> {
    route.sections.iter_mut().chain(route.overlaps.iter_mut().flat_map(|overlap| &mut overlap.sections))
}

/// Removes the unwanted items, and returns whether there were any.
fn take_out<T>(items: &mut Vec<T>, is_unwanted: impl FnMut(&mut T) -> bool) -> bool {
    items.extract_if(.., is_unwanted).count() > 0
}

/// Takes a lock out of a route. Returns a warning, unless the layout can do without the lock.
fn drop_lock(
    station: &mut Station,
    id: RouteId,
    lock: &DroppedLock,
    entry: &OverrideEntry,
) -> Result<Option<Mistake>, Mistake> {
    let (mut was_there, mut is_needed) = (false, true);
    let name = match lock {
        DroppedLock::Point(name) => {
            let point = point(station, name)?;
            for section in all_sections(&mut station.routes[id]) {
                was_there |= take_out(&mut section.points, |setting| setting.point == point);
                was_there |= take_out(&mut section.isolation, |setting| setting.point == point);
            }
            name
        }
        DroppedLock::Track(name) => {
            let (track, route) = (track(station, name)?, &mut station.routes[id]);
            let mut overlaps = route.overlaps.iter().map(|overlap| &overlap.sections[..]).chain([&[][..]]);
            was_there = overlaps.any(|overlap| route.tracks_to_prove(overlap).any(|proved| proved == track));
            route.unproved.push(track);
            name
        }
        DroppedLock::Key(name) => {
            let key = key(station, name)?;
            for section in all_sections(&mut station.routes[id]) {
                was_there |= take_out(&mut section.keys, |needed| *needed == key);
            }
            name
        }
        DroppedLock::Overlap => {
            was_there = take_out(&mut station.routes[id].overlaps, |_| true);
            &entry.signal
        }
        DroppedLock::OverlapOver(name, lie) => {
            let setting = Setting { point: point(station, name)?, lie: *lie };
            let overlaps = &mut station.routes[id].overlaps;
            was_there = take_out(overlaps, |overlap| overlap.settings().any(|needed| needed == setting));
            is_needed = overlaps.is_empty();
            name
        }
    };
    let OverrideEntry { signal, line, .. } = entry;
    if !was_there {
        return Err(name.mistake(
            message!("layout-no-such-lock", lock = lock_name(lock), signal, line)
                .with_advice(message!("layout-no-such-lock-advice")),
        ));
    }
    Ok(is_needed.then(|| {
        name.mistake(
            message!("layout-needed-lock-dropped", lock = lock_name(lock), signal, line)
                .with_advice(message!("layout-needed-lock-dropped-advice")),
        )
    }))
}

fn lock_name(lock: &DroppedLock) -> Message {
    match lock {
        DroppedLock::Point(name) => message!("layout-lock-point", name),
        DroppedLock::Track(name) => message!("layout-lock-track", name),
        DroppedLock::Key(name) => message!("layout-lock-key", name),
        DroppedLock::Overlap => message!("layout-lock-overlap"),
        DroppedLock::OverlapOver(name, lie) => message!("layout-lock-overlap-over-point", name, lie = lie_name(*lie)),
    }
}

fn lie_name(lie: Lie) -> Message {
    match lie {
        Lie::Normal => message!("name-lie-normal"),
        Lie::Reverse => message!("name-lie-reverse"),
    }
}

fn add_lock(station: &mut Station, id: RouteId, lock: &AddedLock) -> Result<(), Mistake> {
    // The last section before the berth is the last that a train frees.
    let last = station.routes[id].berth_index().saturating_sub(1);
    match lock {
        AddedLock::Point(name, lie) => {
            let setting = Setting { point: point(station, name)?, lie: *lie };
            let opposes = |other: Setting| other.point == setting.point && other.lie != setting.lie;
            let (handle, route) = (station.key_of(setting.point), &mut station.routes[id]);
            let had_overlap = !route.overlaps.is_empty();
            route.overlaps.retain(|overlap| !overlap.settings().any(opposes));
            if route.settings().any(opposes) || had_overlap && route.overlaps.is_empty() {
                return Err(name.mistake(
                    message!("layout-point-needed-both-ways", name, lie = lie_name(lie.opposite()))
                        .with_advice(message!("layout-point-needed-both-ways-advice")),
                ));
            }
            route.sections[last].isolation.push(setting);
            handle.into_iter().for_each(|handle| route.sections[last].need(handle));
        }
        AddedLock::Track(name) => {
            let track = track(station, name)?;
            station.routes[id].also_clear.push(track);
        }
        AddedLock::Key(name) => {
            let key = key(station, name)?;
            station.routes[id].sections[last].need(key);
        }
        AddedLock::Conflict(signal, line) => {
            let is_withheld = station.withheld.iter().any(|it| {
                signal.is(&station.signals[it.route.signal].name) && line.is(&station.lines[it.route.line].name)
            });
            for other in rows(station, signal, line).or_else(|unknown| is_withheld.then(Vec::new).ok_or(unknown))? {
                station.routes[id].also_conflicts.push(other);
                station.routes[other].also_conflicts.push(id);
            }
        }
    }
    Ok(())
}
