//! Puts a file's crank handles, gates, sidings, axle counters and shared knobs on the station.

use super::file::{GateEntry, StationFile, check_unique};
use super::{Key, KeyKind, PointId, SignalId, SignalKind, Spot, Station, TrackId};
use crate::source::{Mistake, Mistakes, Name};

/// The handle of the points that the file gives none.
const COMMON_HANDLE: &str = "CH";

pub fn add_keys(station: &mut Station, file: &StationFile, mistakes: &mut Mistakes) {
    // Knobs are named after their point, signal or siding, so these all share one set of names.
    let names = (file.points.iter().map(|entry| &entry.name))
        .chain(file.signals.iter().flat_map(|entry| [&entry.name].into_iter().chain(&entry.calling_on)))
        .chain(file.crank_handles.iter().map(|entry| &entry.name))
        .chain(file.gates.iter().map(|entry| &entry.name))
        .chain(file.sidings.iter().map(|entry| &entry.name));
    check_unique("piece of gear", names, mistakes);

    for entry in &file.crank_handles {
        let points = mistakes.each(entry.points.iter().map(|name| unkeyed_point(station, name)));
        station.keys.push(Key { name: entry.name.text.clone(), kind: KeyKind::CrankHandle(points) });
    }
    for GateEntry { name, at, also_at } in &file.gates {
        let astray = |at| {
            name.mistake(format!("gate {name} is at {at}, which is not on a level stretch of track: move it onto one"))
        };
        let crossings = mistakes.each(
            [at].into_iter()
                .chain(also_at)
                .map(|&at| track_at(station, at).map(|track| (at, track)).ok_or_else(|| astray(at))),
        );
        station.keys.push(Key { name: name.text.clone(), kind: KeyKind::Gate(crossings) });
    }
    for entry in &file.sidings {
        let point = mistakes.note(unkeyed_point(station, &entry.point));
        station.keys.extend(point.map(|point| Key { name: entry.name.text.clone(), kind: KeyKind::Siding(point) }));
    }
    let rest: Vec<PointId> = station.points.indices().filter(|&point| station.key_of(point).is_none()).collect();
    if !rest.is_empty() {
        station.keys.push(Key { name: COMMON_HANDLE.to_owned(), kind: KeyKind::CrankHandle(rest) });
    }
    for (point, key) in
        station.points.indices().filter_map(|point| Some((point, station.key_of(point)?))).collect::<Vec<_>>()
    {
        station.points[point].is_hand_worked = matches!(station.keys[key].kind, KeyKind::Siding(_));
    }

    for name in &file.axle_counters {
        let track = name.pick("track", station.tracks.iter_enumerated().map(|(id, track)| (id, &track.name)));
        mistakes.note(track).into_iter().for_each(|track| station.tracks[track].has_axle_counter = true);
    }
    for entry in &file.three_position_knobs {
        match [&entry.left, &entry.right].map(|name| mistakes.note(unshared_signal(station, name))) {
            [Some(left), Some(right)] if left == right => {
                mistakes.add(entry.right.mistake("a three-position knob works two different signals: name another"))
            }
            [Some(left), Some(right)] => station.shared_knobs.push([left, right]),
            _ => {}
        }
    }
}

fn unkeyed_point(station: &Station, name: &Name) -> Result<PointId, Mistake> {
    let point = name.pick("point", station.points.iter_enumerated().map(|(id, point)| (id, &point.name)))?;
    match station.key_of(point) {
        Some(key) => {
            Err(name.mistake(format!("point {name} already belongs to {}: list it once", station.keys[key].name)))
        }
        None => Ok(point),
    }
}

fn unshared_signal(station: &Station, name: &Name) -> Result<SignalId, Mistake> {
    let signals = station.signals.iter_enumerated().filter(|(_, signal)| signal.kind != SignalKind::Distant);
    let signal = name.pick("signal with a knob called", signals.map(|(id, signal)| (id, &signal.name)))?;
    match station.shared_knob(signal) {
        Some(_) => Err(name.mistake(format!("signal {name} is already on a three-position knob: list it once"))),
        None => Ok(signal),
    }
}

fn track_at(station: &Station, at: Spot) -> Option<TrackId> {
    let is_on = |pair: &[Spot]| pair[0].y == at.y && pair[1].y == at.y && (pair[0].x..pair[1].x).contains(&at.x);
    station.rails.iter().find(|rail| rail.path.windows(2).any(is_on))?.track
}
