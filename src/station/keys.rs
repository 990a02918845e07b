//! Puts a file's crank handles, gates, sidings, axle counters and shared knobs on the station.

use super::file::{StationFile, check_unique};
use super::{Key, KeyKind, PointId, SignalId, SignalKind, Spot, Station, TrackId};
use crate::source::{Mistake, Name};

/// The handle of the points that the file gives none.
const COMMON_HANDLE: &str = "CH";

pub fn add_keys(station: &mut Station, file: &StationFile) -> Result<(), Mistake> {
    let names = (file.points.iter().map(|entry| &entry.name))
        .chain(file.signals.iter().flat_map(|entry| [&entry.name].into_iter().chain(&entry.calling_on)))
        .chain(file.crank_handles.iter().map(|entry| &entry.name))
        .chain(file.gates.iter().map(|entry| &entry.name))
        .chain(file.sidings.iter().map(|entry| &entry.name));
    check_unique("piece of gear", names)?;

    for entry in &file.crank_handles {
        let points = entry.points.iter().map(|name| unkeyed_point(station, name)).collect::<Result<_, _>>()?;
        station.keys.push(Key { name: entry.name.text.clone(), kind: KeyKind::CrankHandle(points) });
    }
    for entry in &file.gates {
        let track = track_at(station, entry.at).ok_or_else(|| {
            entry
                .name
                .mistake(format!("gate {} is at {}, which is not on a level stretch of track", entry.name, entry.at))
        })?;
        station.keys.push(Key { name: entry.name.text.clone(), kind: KeyKind::Gate { at: entry.at, track } });
    }
    for entry in &file.sidings {
        let point = unkeyed_point(station, &entry.point)?;
        station.keys.push(Key { name: entry.name.text.clone(), kind: KeyKind::Siding(point) });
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
        let track = name.pick("track", station.tracks.iter_enumerated().map(|(id, track)| (id, &track.name)))?;
        station.tracks[track].has_axle_counter = true;
    }
    for entry in &file.three_position_knobs {
        let pair = [unshared_signal(station, &entry.left)?, unshared_signal(station, &entry.right)?];
        if pair[0] == pair[1] {
            return Err(entry.right.mistake("a three-position knob works two different signals"));
        }
        station.shared_knobs.push(pair);
    }
    Ok(())
}

fn unkeyed_point(station: &Station, name: &Name) -> Result<PointId, Mistake> {
    let point = name.pick("point", station.points.iter_enumerated().map(|(id, point)| (id, &point.name)))?;
    match station.key_of(point) {
        Some(key) => Err(name.mistake(format!("point {name} already belongs to {}", station.keys[key].name))),
        None => Ok(point),
    }
}

fn unshared_signal(station: &Station, name: &Name) -> Result<SignalId, Mistake> {
    let signals = station.signals.iter_enumerated().filter(|(_, signal)| signal.kind != SignalKind::Distant);
    let signal = name.pick("signal with a knob called", signals.map(|(id, signal)| (id, &signal.name)))?;
    match station.shared_knob(signal) {
        Some(_) => Err(name.mistake(format!("signal {name} is already on a three-position knob"))),
        None => Ok(signal),
    }
}

fn track_at(station: &Station, at: Spot) -> Option<TrackId> {
    let is_on = |pair: &[Spot]| pair[0].y == at.y && pair[1].y == at.y && (pair[0].x..pair[1].x).contains(&at.x);
    station.rails.iter().find(|rail| rail.path.windows(2).any(is_on))?.track
}
