//! Overrides, as changes to a row of the table of control: those that a row can take, and what each one says.

use super::{OfferedEdit, Piece, StationDocument, StationEdit};
use crate::basics::message::{Message, message};
use crate::basics::source::Name;
use crate::railway::station::file::{AddedLock, DroppedLock, OverrideEntry};
use crate::railway::station::{IrregularMove, Lie, Route, RouteId, Section, Setting, Station};

/// The kind of a change to a row, under which a menu lists it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OverrideGroup {
    /// Forbids the route, or keeps only this path to its line.
    Route,
    AddPoint,
    AddTrack,
    AddKey,
    AddConflict,
    Drop,
}

/// One change that a row of the table of control can take.
#[derive(Clone, Debug)]
pub struct OverrideChoice {
    pub group: OverrideGroup,
    pub label: Message,
    pub edit: StationEdit,
}

fn lie_name(lie: Lie) -> Message {
    match lie {
        Lie::Normal => message!("name-lie-normal"),
        Lie::Reverse => message!("name-lie-reverse"),
    }
}

fn added_words(lock: &AddedLock) -> Message {
    match lock {
        AddedLock::Point(name, lie) => message!("override-needs-point", name, lie = lie_name(*lie)),
        AddedLock::Track(name) => message!("override-needs-track", name),
        AddedLock::Key(name) => message!("override-needs-key", name),
        AddedLock::Conflict(signal, line) => message!("override-conflicts", signal, line),
    }
}

fn dropped_words(lock: &DroppedLock) -> Message {
    match lock {
        DroppedLock::Point(name) => message!("override-drops-point", name),
        DroppedLock::Track(name) => message!("override-drops-track", name),
        DroppedLock::Key(name) => message!("override-drops-key", name),
        DroppedLock::Overlap => message!("override-drops-overlap"),
        DroppedLock::OverlapOver(name, lie) => message!("override-drops-overlap-over", name, lie = lie_name(*lie)),
    }
}

fn route_words(OverrideEntry { signal, line, via, .. }: &OverrideEntry) -> Message {
    // As in the table of control, such as 11N 12R.
    let points: Vec<String> =
        via.iter().map(|(name, lie)| format!("{name}{}", if *lie == Lie::Normal { 'N' } else { 'R' })).collect();
    match &points[..] {
        [] => message!("override-route", signal, line),
        _ => message!("override-path", signal, line, points = points.join(" ")),
    }
}

/// What an override does, in whole sentences.
pub fn describe(entry: &OverrideEntry) -> Message {
    let route = route_words(entry);
    let standing = [
        entry.forbid.then(|| message!("override-is-forbidden")),
        entry.only.then(|| message!("override-is-only-path")),
        entry.allow.then(|| message!("override-is-allowed")),
    ];
    let changes = standing
        .into_iter()
        .flatten()
        .chain(entry.add.iter().map(added_words))
        .chain(entry.drop.iter().map(dropped_words));
    let changes = changes.reduce(|first, second| message!("override-two-sentences", first, second));
    message!("override-whole", route, changes = changes.unwrap_or_else(|| message!("override-changes-nothing")))
}

/// An entry that picks out one route, and changes nothing yet.
fn entry_for(station: &Station, route: &Route) -> OverrideEntry {
    let (signal, line) = (&station.signals[route.signal].name, &station.lines[route.line].name);
    let via = station.via_of(route).into_iter().map(|it| (station.points[it.point].name.as_str().into(), it.lie));
    OverrideEntry { via: via.collect(), ..OverrideEntry::new(signal.as_str().into(), line.as_str().into()) }
}

fn all_sections(route: &Route) -> impl Iterator<Item = &Section> {
    route.sections.iter().chain(route.overlaps.iter().flat_map(|overlap| &overlap.sections))
}

fn locks_to_add(station: &Station, id: RouteId) -> Vec<(OverrideGroup, AddedLock)> {
    let route = &station.routes[id];
    let name = |text: &String| Name::from(text.as_str());
    let mut locks = Vec::new();
    for point in station.motor_points().filter(|&point| !route.settings().any(|it| it.point == point)) {
        for lie in Lie::ALL {
            let opposite = Setting { point, lie: lie.opposite() };
            if route.overlaps.is_empty()
                || route.overlaps.iter().any(|overlap| !overlap.settings().any(|it| it == opposite))
            {
                locks.push((OverrideGroup::AddPoint, AddedLock::Point(name(&station.points[point].name), lie)));
            }
        }
    }
    let in_rear = station.track_in_rear(route.signal);
    let tracks = station
        .tracks
        .indices()
        .filter(|&track| Some(track) != in_rear && !route.tracks_to_prove(&[]).any(|it| it == track));
    locks.extend(tracks.map(|track| (OverrideGroup::AddTrack, AddedLock::Track(name(&station.tracks[track].name)))));
    let keys = station.keys.indices().filter(|key| !route.sections.iter().any(|section| section.keys.contains(key)));
    locks.extend(keys.map(|key| (OverrideGroup::AddKey, AddedLock::Key(name(&station.keys[key].name)))));
    for (_, other) in station.routes.iter_enumerated().filter(|&(other, it)| {
        it.signal != route.signal && !route.also_conflicts.contains(&other) && !route.conflicts_with(it)
    }) {
        let lock =
            AddedLock::Conflict(name(&station.signals[other.signal].name), name(&station.lines[other.line].name));
        if !locks.iter().any(|(_, listed)| *listed == lock) {
            locks.push((OverrideGroup::AddConflict, lock));
        }
    }
    locks
}

fn locks_to_drop(station: &Station, route: &Route) -> Vec<DroppedLock> {
    let point_name = |setting: Setting| Name::from(station.points[setting.point].name.as_str());
    let in_some_overlaps =
        |setting: &Setting| !route.overlaps.iter().all(|overlap| overlap.settings().any(|it| it == *setting));
    let choices =
        route.overlaps.iter().flat_map(|overlap| &overlap.sections).flat_map(|section| section.points.iter().copied());
    let overlaps = route.overlaps.iter().map(|overlap| &overlap.sections[..]).chain([&[][..]]);
    let tracks =
        overlaps.flat_map(|overlap| route.tracks_to_prove(overlap)).filter(|track| !route.also_clear.contains(track));
    let all = (choices.filter(in_some_overlaps).map(|it| DroppedLock::OverlapOver(point_name(it), it.lie)))
        .chain((!route.overlaps.is_empty()).then_some(DroppedLock::Overlap))
        .chain(all_sections(route).flat_map(Section::settings).map(|it| DroppedLock::Point(point_name(it))))
        .chain(tracks.map(|track| DroppedLock::Track(station.tracks[track].name.as_str().into())))
        .chain(
            all_sections(route)
                .flat_map(|it| &it.keys)
                .map(|&key| DroppedLock::Key(station.keys[key].name.as_str().into())),
        );
    let mut locks = Vec::new();
    for lock in all {
        if !locks.contains(&lock) {
            locks.push(lock);
        }
    }
    locks
}

impl StationDocument {
    /// The changes that a row of the table of control can take. `station` is what this document loads as.
    pub fn override_choices(&self, station: &Station, id: RouteId) -> Vec<OverrideChoice> {
        let Some(route) = station.routes.get(id) else { return vec![] };
        let row = entry_for(station, route);
        let siblings = || station.signals[route.signal].routes.iter().filter(|&&other| other != id);
        let mut choices = Vec::new();
        let mut offer = |group, label, entry: OverrideEntry| {
            if !self.file.overrides.contains(&entry) {
                choices.push(OverrideChoice { group, label, edit: StationEdit::Override(entry) });
            }
        };
        if siblings().next().is_some() {
            offer(OverrideGroup::Route, message!("override-forbid"), OverrideEntry { forbid: true, ..row.clone() });
        }
        if siblings().any(|&other| station.routes[other].line == route.line) {
            offer(
                OverrideGroup::Route,
                message!("override-keep-only", line = row.line),
                OverrideEntry { only: true, ..row.clone() },
            );
        }
        for (group, lock) in locks_to_add(station, id) {
            offer(group, added_words(&lock), OverrideEntry { add: vec![lock], ..row.clone() });
        }
        for lock in locks_to_drop(station, route) {
            offer(OverrideGroup::Drop, dropped_words(&lock), OverrideEntry { drop: vec![lock], ..row.clone() });
        }
        choices
    }

    /// The moves over emergency crossovers that are not in the table of control, each with the edit that allows it.
    pub fn withheld_moves(&self, station: &Station) -> Vec<OfferedEdit> {
        let offer = |withheld: &crate::railway::station::WithheldRoute| {
            let entry = OverrideEntry { allow: true, ..entry_for(station, &withheld.route) };
            let route = route_words(&entry);
            let label = match withheld.reason {
                IrregularMove::WrongLine => message!("override-allow-wrong-line", route),
                IrregularMove::Zigzag => message!("override-allow-zigzag", route),
            };
            (!self.file.overrides.contains(&entry)).then_some(OfferedEdit { label, edit: StationEdit::Override(entry) })
        };
        station.withheld.iter().filter_map(offer).collect()
    }

    pub(super) fn add_override(&mut self, entry: &OverrideEntry) -> Piece {
        Piece::Override(self.file.overrides.iter().position(|listed| listed == entry).unwrap_or_else(|| {
            self.file.overrides.push(entry.clone());
            self.file.overrides.len() - 1
        }))
    }
}
