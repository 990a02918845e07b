//! Each lock is dropped from the table of control in turn, and the proof must give a script that shows what follows.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{SMALL_YARD, load, name_of, small_yard_with, verdict_on_route, yard};
use crate::authoring::proof::ProofVerdict;
use crate::authoring::proof::world::ProofRules;
use crate::railway::station::{KeyId, PointId, Route, RouteClass, RouteId, Section, Station, TrackId};

/// One lock of one route.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum TableLock {
    Point(PointId),
    Track(TrackId),
    Key(KeyId),
    Overlap,
    /// All that keeps other routes off the route's rails, apart from its points.
    Conflicts,
    /// The same for its overlaps.
    OverlapConflicts,
}

fn sections_of(route: &mut Route) -> impl Iterator<Item = &mut Section> {
    route.sections.iter_mut().chain(route.overlaps.iter_mut().flat_map(|overlap| &mut overlap.sections))
}

fn locks_of(route: &Route) -> BTreeSet<TableLock> {
    // A calling-on route's row lists overlaps that it never takes (CO5).
    let overlaps = route.overlaps.iter().filter(|_| route.class == RouteClass::Main);
    let overlaps: Vec<&[Section]> = overlaps.map(|overlap| &overlap.sections[..]).collect();
    let mut locks = BTreeSet::from([TableLock::Conflicts]);
    for section in route.sections.iter().chain(overlaps.iter().copied().flatten()) {
        locks.extend(section.settings().map(|setting| TableLock::Point(setting.point)));
        locks.extend(section.hand_points.iter().map(|by_hand| TableLock::Point(by_hand.point)));
        locks.extend(section.keys.iter().copied().map(TableLock::Key));
    }
    for overlap in overlaps.iter().copied().chain([&[][..]]) {
        locks.extend(route.tracks_to_prove(overlap).map(TableLock::Track));
    }
    locks.extend([TableLock::Overlap, TableLock::OverlapConflicts].into_iter().filter(|_| !overlaps.is_empty()));
    locks
}

fn without(station: &Station, id: RouteId, lock: TableLock) -> Station {
    let mut station = station.clone();
    let Station { routes, tracks, .. } = &mut station;
    let route = &mut routes[id];
    // The section moves to a track of its own, so that it meets no other. The real track is still proved.
    let mut set_apart = |section: &mut Section| {
        let mut apart = tracks[section.track].clone();
        apart.name = format!("APART{}", tracks.len());
        section.track = tracks.push(apart);
        (section.rails, section.crosses, section.foul_tracks) = Default::default();
    };
    match lock {
        TableLock::Point(point) => sections_of(route).for_each(|section| {
            section.points.retain(|setting| setting.point != point);
            section.isolation.retain(|setting| setting.point != point);
            section.hand_points.retain(|by_hand| by_hand.point != point);
        }),
        TableLock::Track(track) => {
            route.unproved.push(track);
            route.also_clear.retain(|&added| added != track);
        }
        TableLock::Key(key) => sections_of(route).for_each(|section| section.keys.retain(|&needed| needed != key)),
        TableLock::Overlap => route.overlaps.clear(),
        TableLock::Conflicts => {
            route.also_clear = route.tracks_to_prove(&[]).collect();
            route.sections.iter_mut().for_each(&mut set_apart);
        }
        TableLock::OverlapConflicts => {
            let proved = route.overlaps.iter().flat_map(|overlap| route.tracks_to_prove(&overlap.sections));
            route.also_clear = proved.collect();
            route.overlaps.iter_mut().flat_map(|overlap| &mut overlap.sections).for_each(&mut set_apart);
        }
    }
    station
}

/// The locks whose loss the proof does not mind, and the number of those that it does.
fn harmless_locks(station: &Station) -> (Vec<(RouteId, TableLock)>, usize) {
    let (mut harmless, mut found) = (Vec::new(), 0);
    for (id, route) in station.routes.iter_enumerated() {
        for lock in locks_of(route) {
            match verdict_on_route(ProofRules::new(Arc::new(without(station, id, lock))), id) {
                ProofVerdict::Refuted(_) => found += 1,
                ProofVerdict::Proved(_) => harmless.push((id, lock)),
                ProofVerdict::Stopped(stop) => panic!("{} without {lock:?}: {stop:?}", name_of(station, id)),
            }
        }
    }
    (harmless, found)
}

/// A conflict may go unnoticed only if the table still forbids every pair of routes that it forbade, by their points.
fn assert_only_spare_locks_are_harmless(station: &Station) -> usize {
    let (harmless, found) = harmless_locks(station);
    for &(id, lock) in &harmless {
        let (name, weakened) = (name_of(station, id), without(station, id, lock));
        println!("{}: {name} can do without {lock:?}", station.name);
        assert!(matches!(lock, TableLock::Conflicts | TableLock::OverlapConflicts), "{name} without {lock:?}");
        for other in station.routes.indices().filter(|&other| other != id) {
            let conflicts = |station: &Station| {
                let [ours, theirs] = [id, other].map(|route| {
                    let mut route = station.routes[route].clone();
                    route.overlaps.retain(|_| route.class == RouteClass::Main);
                    route
                });
                ours.conflicts_with(&theirs)
            };
            assert!(conflicts(&weakened) || !conflicts(station), "{name} and {}", name_of(station, other));
        }
    }
    println!("{}: {found} dropped locks found, {} harmless", station.name, harmless.len());
    found
}

#[test]
fn each_lock_dropped_from_a_small_yard_is_found() {
    for station in [load(SMALL_YARD), small_yard_with("options: (circuits: New, panel: Podanur, route_setting: true)")]
    {
        assert!(assert_only_spare_locks_are_harmless(&station) > 45);
    }
}

#[test]
fn each_lock_dropped_from_a_yard_with_diamonds_or_sidings_is_found() {
    for name in ["diamond", "across", "double-slip", "sidings"] {
        assert!(assert_only_spare_locks_are_harmless(&load(&yard(name))) > 10, "{name}");
    }
}

#[test]
#[ignore = "it drops some thousands of locks"]
fn each_lock_dropped_from_each_built_in_station_is_found() {
    Station::built_in().for_each(|station| assert!(assert_only_spare_locks_are_harmless(&station) > 100));
}
