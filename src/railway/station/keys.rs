//! Puts a file's crank handles, gates, sidings, platforms, axle counters and shared knobs on the station.

use super::file::{GateEntry, PlatformEntry, StationFile, check_unique};
use super::{Key, KeyKind, Platform, PointId, SignalId, SignalKind, Spot, Station, TrackId};
use crate::basics::message::message;
use crate::basics::source::{Mistake, Mistakes, Name};

/// The name of the crank handle for all the points to which the file gives no handle.
const COMMON_HANDLE: &str = "CH";

pub fn add_keys(station: &mut Station, file: &StationFile, mistakes: &mut Mistakes) {
    // Knobs are named after their point, signal or siding, so these all share one set of names.
    let names = (file.points.iter().map(|entry| &entry.name))
        .chain(file.signals.iter().flat_map(|entry| [&entry.name].into_iter().chain(&entry.calling_on)))
        .chain(file.crank_handles.iter().map(|entry| &entry.name))
        .chain(file.gates.iter().map(|entry| &entry.name))
        .chain(file.sidings.iter().map(|entry| &entry.name));
    check_unique(|name| message!("layout-duplicate-gear", name), names, mistakes);

    for entry in &file.crank_handles {
        let points = mistakes.each(entry.points.iter().map(|name| unkeyed_point(station, name)));
        add_key(station, &entry.name.text, KeyKind::CrankHandle(points));
    }
    for GateEntry { name, at, also_at } in &file.gates {
        let misplaced = |at: Spot| {
            name.mistake(
                message!("layout-gate-misplaced", name, at).with_advice(message!("layout-gate-misplaced-advice")),
            )
        };
        let crossings = mistakes.each(
            [at].into_iter()
                .chain(also_at)
                .map(|&at| track_at(station, at).map(|track| (at, track)).ok_or_else(|| misplaced(at))),
        );
        add_key(station, &name.text, KeyKind::Gate(crossings));
    }
    for entry in &file.sidings {
        if let Some(point) = mistakes.note(unkeyed_point(station, &entry.point)) {
            add_key(station, &entry.name.text, KeyKind::Siding(point));
        }
    }
    for entry in file.lines.iter().filter(|entry| entry.siding) {
        station.lines.iter_mut().filter(|line| entry.name.is(&line.name)).for_each(|line| line.is_siding = true);
    }
    station.platforms = mistakes.each(file.platforms.iter().map(platform));
    let rest: Vec<PointId> = station.points.indices().filter(|&point| station.key_of(point).is_none()).collect();
    if !rest.is_empty() {
        add_key(station, COMMON_HANDLE, KeyKind::CrankHandle(rest));
    }

    for name in &file.axle_counters {
        let track = name.pick(
            |name| message!("unknown-track", name),
            station.tracks.iter_enumerated().map(|(id, track)| (id, &track.name)),
        );
        mistakes.note(track).into_iter().for_each(|track| station.tracks[track].has_axle_counter = true);
    }
    for entry in &file.three_position_knobs {
        match [&entry.left, &entry.right].map(|name| mistakes.note(unshared_signal(station, name))) {
            [Some(left), Some(right)] if left == right => mistakes.add(entry.right.mistake(
                message!("layout-knob-needs-two-signals").with_advice(message!("layout-knob-needs-two-signals-advice")),
            )),
            [Some(left), Some(right)] => station.shared_knobs.push([left, right]),
            _ => {}
        }
    }
}

fn platform(&PlatformEntry { ref name, from, to }: &PlatformEntry) -> Result<Platform, Mistake> {
    if from.y != to.y || from.x == to.x {
        return Err(name.mistake(
            message!("layout-platform-not-level", name).with_advice(message!("layout-platform-not-level-advice")),
        ));
    }
    Ok(Platform { name: name.text.clone(), from: from.min(to), to: from.max(to) })
}

fn add_key(station: &mut Station, name: &str, kind: KeyKind) {
    let id = station.keys.push(Key { name: name.to_owned(), kind });
    let key = &station.keys[id];
    for &point in key.points() {
        let point = &mut station.points[point];
        (point.key, point.is_hand_worked) = (Some(id), key.is_siding());
    }
    for &(_, track) in key.crossings() {
        station.tracks[track].gates.push(id);
    }
}

fn unkeyed_point(station: &Station, name: &Name) -> Result<PointId, Mistake> {
    let point = name.pick(
        |name| message!("unknown-point", name),
        station.points.iter_enumerated().map(|(id, point)| (id, &point.name)),
    )?;
    match station.key_of(point) {
        Some(key) => Err(name.mistake(
            message!("layout-point-has-key", name, key = station.keys[key].name)
                .with_advice(message!("layout-point-has-key-advice")),
        )),
        None => Ok(point),
    }
}

fn unshared_signal(station: &Station, name: &Name) -> Result<SignalId, Mistake> {
    let signals = station.signals.iter_enumerated().filter(|(_, signal)| signal.kind != SignalKind::Distant);
    let signal =
        name.pick(|name| message!("unknown-signal-with-knob", name), signals.map(|(id, signal)| (id, &signal.name)))?;
    match station.shared_knob(signal) {
        Some(_) => Err(name
            .mistake(message!("layout-signal-has-knob", name).with_advice(message!("layout-signal-has-knob-advice")))),
        None => Ok(signal),
    }
}

fn track_at(station: &Station, at: Spot) -> Option<TrackId> {
    let is_on = |pair: &[Spot]| pair[0].y == at.y && pair[1].y == at.y && (pair[0].x..pair[1].x).contains(&at.x);
    station.rails.iter().find(|rail| rail.path.windows(2).any(is_on))?.track
}
