//! Names: the sets within which they must differ, every place at which the file uses one, and finding a free one.

use std::collections::{BTreeMap, BTreeSet};

use super::confusable::appearance;
use super::network::NameKey;
use super::{Piece, StationDocument};
use crate::basics::source::Name;
use crate::railway::station::file::{AddedLock, DroppedLock, OverrideEntry};

/// A set of names that must all differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum NameSet {
    /// Signals, points and keys, after which the knobs are named.
    Gear,
    Tracks,
    Lines,
    Platforms,
}

/// The new name for each of some old names.
pub type NewNames = BTreeMap<(NameSet, NameKey), Name>;

impl NameSet {
    pub(super) fn of(piece: Piece) -> Self {
        match piece {
            Piece::Track(_) => Self::Tracks,
            Piece::Line(_) => Self::Lines,
            Piece::Platform(_) => Self::Platforms,
            _ => Self::Gear,
        }
    }

    /// The most letters and digits for which a panel's label has room.
    pub fn longest(self) -> usize {
        if self == Self::Tracks { 6 } else { 5 }
    }

    pub fn accepts(self, name: &str) -> bool {
        (1..=self.longest()).contains(&name.len()) && name.chars().all(|letter| letter.is_ascii_alphanumeric())
    }
}

/// The number in a name, such as "12" in "S12". A name with no number is given whole.
pub fn number_of(name: &str) -> &str {
    Some(name.trim_start_matches(char::is_alphabetic)).filter(|number| !number.is_empty()).unwrap_or(name)
}

pub fn names_in_override(entry: &mut OverrideEntry) -> Vec<(NameSet, &mut Name)> {
    let mut names = vec![(NameSet::Gear, &mut entry.signal), (NameSet::Lines, &mut entry.line)];
    names.extend(entry.via.iter_mut().map(|(point, _)| (NameSet::Gear, point)));
    names.extend(entry.add.iter_mut().flat_map(names_in_added));
    names.extend(entry.drop.iter_mut().filter_map(name_in_dropped));
    names
}

pub fn names_in_added(lock: &mut AddedLock) -> Vec<(NameSet, &mut Name)> {
    match lock {
        AddedLock::Point(name, _) | AddedLock::Key(name) => vec![(NameSet::Gear, name)],
        AddedLock::Track(name) => vec![(NameSet::Tracks, name)],
        AddedLock::Conflict(signal, line) => vec![(NameSet::Gear, signal), (NameSet::Lines, line)],
    }
}

pub fn name_in_dropped(lock: &mut DroppedLock) -> Option<(NameSet, &mut Name)> {
    match lock {
        DroppedLock::Point(name) | DroppedLock::Key(name) | DroppedLock::OverlapOver(name, _) => {
            Some((NameSet::Gear, name))
        }
        DroppedLock::Track(name) => Some((NameSet::Tracks, name)),
        DroppedLock::Overlap => None,
    }
}

/// Whether one of the twins is this name. Twins also pair plain words, such as "Up" and "UP", whose letter case counts.
pub fn is_twin_of(twin: &str, name: &str) -> bool {
    twin == name || twin.contains(|letter: char| letter.is_ascii_digit()) && twin.eq_ignore_ascii_case(name)
}

impl StationDocument {
    /// Every piece that has a name. A track circuit is given once, by its first rail.
    pub(super) fn named_pieces(&self) -> Vec<(Piece, &Name)> {
        let file = &self.file;
        let mut seen = BTreeSet::new();
        let is_first =
            |&rail: &usize| file.rails[rail].track.as_ref().is_some_and(|track| seen.insert(NameKey::from(track)));
        let pieces = ((0..file.signals.len()).flat_map(|signal| [Piece::Signal(signal), Piece::CallingOn(signal)]))
            .chain((0..file.points.len()).map(Piece::Point))
            .chain((0..file.crank_handles.len()).map(Piece::CrankHandle))
            .chain((0..file.gates.len()).map(Piece::Gate))
            .chain((0..file.sidings.len()).map(Piece::Siding))
            .chain((0..file.lines.len()).map(Piece::Line))
            .chain((0..file.rails.len()).filter(is_first).map(Piece::Track))
            .chain((0..file.platforms.len()).map(Piece::Platform));
        pieces.filter_map(|piece| Some((piece, self.name(piece)?))).collect()
    }

    pub(super) fn declared_names(&self) -> BTreeSet<(NameSet, NameKey)> {
        self.named_pieces().into_iter().map(|(piece, name)| (NameSet::of(piece), name.into())).collect()
    }

    /// The first of these names that looks like no name on the panel.
    pub(super) fn free_name(&self, names: impl IntoIterator<Item = String>) -> Name {
        let on_panel = self.named_pieces().into_iter().filter(|(piece, _)| !matches!(piece, Piece::Platform(_)));
        first_unlike(&on_panel.map(|(_, name)| appearance(&name.text)).collect(), names)
    }

    /// Changes names, at once, wherever the file has them.
    pub(super) fn replace_names(&mut self, new: &NewNames) {
        let old: Vec<(String, &Name)> = (self.named_pieces().into_iter())
            .filter(|(piece, _)| !matches!(piece, Piece::Platform(_)))
            .filter_map(|(piece, name)| Some((name.text.clone(), new.get(&(NameSet::of(piece), name.into()))?)))
            .collect();
        let file = &mut self.file;
        for twin in file.twins.iter_mut().flat_map(|(one, other)| [one, other]) {
            if let Some((_, name)) = old.iter().find(|(old, _)| is_twin_of(twin, old)) {
                twin.clone_from(&name.text);
            }
        }
        let gear = (file.points.iter_mut().map(|point| &mut point.name))
            .chain(file.signals.iter_mut().flat_map(|signal| signal.calling_on.iter_mut().chain([&mut signal.name])))
            .chain(file.crank_handles.iter_mut().flat_map(|handle| handle.points.iter_mut().chain([&mut handle.name])))
            .chain(file.gates.iter_mut().map(|gate| &mut gate.name))
            .chain(file.sidings.iter_mut().flat_map(|siding| [&mut siding.name, &mut siding.point]))
            .chain(file.three_position_knobs.iter_mut().flat_map(|knob| [&mut knob.left, &mut knob.right]));
        let tracks = (file.rails.iter_mut().filter_map(|rail| rail.track.as_mut()))
            .chain(file.crossings.iter_mut().filter_map(|crossing| crossing.over.as_mut()))
            .chain(&mut file.axle_counters);
        let names = (gear.map(|name| (NameSet::Gear, name)).chain(tracks.map(|name| (NameSet::Tracks, name))))
            .chain(
                file.lines
                    .iter_mut()
                    .flat_map(|line| [(NameSet::Lines, &mut line.name), (NameSet::Tracks, &mut line.track)]),
            )
            .chain(file.platforms.iter_mut().map(|platform| (NameSet::Platforms, &mut platform.name)))
            .chain(file.overrides.iter_mut().flat_map(names_in_override));
        for (set, name) in names {
            if let Some(new) = new.get(&(set, NameKey::from(&*name))) {
                name.clone_from(new);
            }
        }
        let proposed = &mut self.proposed;
        for (set, keys) in [
            (NameSet::Tracks, &mut proposed.tracks),
            (NameSet::Tracks, &mut proposed.lengths),
            (NameSet::Lines, &mut proposed.lines),
        ] {
            *keys = keys
                .iter()
                .map(|key| new.get(&(set, key.clone())).map_or_else(|| key.clone(), NameKey::from))
                .collect();
        }
    }
}

/// The first of these names whose appearance is not taken. Every list of names that is given goes on for ever.
pub fn first_unlike(taken: &BTreeSet<String>, names: impl IntoIterator<Item = String>) -> Name {
    names.into_iter().find(|name| !taken.contains(&appearance(name))).as_deref().unwrap_or("#").into()
}
