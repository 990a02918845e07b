//! The smallest changes to rails, of which the edits are made: splitting, joining and finding them.

use std::collections::BTreeSet;

use super::StationDocument;
use super::grid::{self, BOTH_WAYS, TILE};
use super::network::{NodeShape, RailNetwork};
use crate::basics::source::{Name, SourcePosition};
use crate::basics::units::Mm;
use crate::railway::station::file::{EndEntry, RailEntry, crossing_places};
use crate::railway::station::{Direction, EndKind, Spot};

/// The shortest and the longest rail that a file can hold.
pub const SHORTEST_RAIL: Mm = Mm::metres(1);
pub const LONGEST_RAIL: Mm = Mm::metres(50_000);

/// A share of a length, in whole metres.
pub fn share_of(length: Mm, part: i64, whole: i64) -> Mm {
    let metres = i128::from(length.0) * i128::from(part) / i128::from(whole.max(1)) + 500;
    Mm::metres(i64::try_from(metres / 1000).unwrap_or_default()).clamp(SHORTEST_RAIL, LONGEST_RAIL)
}

impl StationDocument {
    pub(super) fn network(&self) -> RailNetwork {
        RailNetwork::of(&self.file)
    }

    pub(super) fn add_rail(&mut self, track: Option<Name>, path: Vec<Spot>, metres: Mm) -> usize {
        self.file.rails.push(RailEntry { track, path, metres, mark: SourcePosition::default() });
        self.file.rails.len() - 1
    }

    pub(super) fn set_end(&mut self, at: Spot, kind: EndKind) {
        self.file.ends.retain(|end| end.at != at);
        self.file.ends.push(EndEntry { at, kind, mark: SourcePosition::default() });
    }

    pub(super) fn rails_through(&self, at: Spot) -> impl Iterator<Item = usize> {
        let is_through = move |rail: &RailEntry| grid::passes(&rail.path, at) && grid::is_steady(&rail.path);
        (0..self.file.rails.len()).filter(move |&rail| is_through(&self.file.rails[rail]))
    }

    pub(super) fn is_on_track(&self, at: Spot) -> bool {
        self.rails_through(at).next().is_some()
    }

    pub(super) fn is_on_level_track(&self, at: Spot) -> bool {
        self.rails_through(at).any(|rail| grid::is_level_at(&self.file.rails[rail].path, at))
    }

    /// Whether just one line passes this place, with no point, end or crossing there.
    pub(super) fn is_on_plain_line(&self, network: &RailNetwork, at: Spot) -> bool {
        let expected = match network.shape(at) {
            None => 1,
            Some(NodeShape::Plain { .. }) => 2,
            Some(_) => return false,
        };
        self.rails_through(at).count() == expected
    }

    pub(super) fn has_signal_at(&self, at: Spot) -> bool {
        self.file.signals.iter().any(|signal| signal.at == at)
    }

    /// The places on the track within reach of `at`, the nearest first.
    pub(super) fn track_near(&self, at: Spot, reach: [i32; 2]) -> Vec<Spot> {
        let columns = at.x - reach[0]..=at.x + reach[0];
        let steady = self.file.rails.iter().filter(|rail| grid::is_steady(&rail.path));
        let places = steady.flat_map(|rail| columns.clone().filter_map(|x| grid::place_in_column(&rail.path, x)));
        grid::nearest_first(places, at, reach)
    }

    /// The place for a joint or a signal that is put near `at`. A joint that is there already comes first.
    pub(super) fn snap_to_joint(&self, at: Spot, must_be_level: bool) -> Option<Spot> {
        let network = self.network();
        let mut near = self.track_near(at, [TILE + 1, TILE]);
        let row = near.first()?.y;
        near.retain(|&place| self.is_on_plain_line(&network, place));
        near.retain(|&place| !must_be_level || self.is_on_level_track(place));
        let is_taken = |&&place: &&Spot| {
            (network.is_joint(place) || self.has_signal_at(place)) && (place.x - at.x).abs() <= 1 && place.y == row
        };
        let is_fit = |&&place: &&Spot| grid::is_half_column(place) || !self.is_on_level_track(place);
        near.iter().find(is_taken).or_else(|| near.iter().find(is_fit)).copied()
    }

    /// Makes a node at a place on a rail. The two parts share the length as they share the drawing.
    pub(super) fn split_rail(&mut self, rail: usize, at: Spot) {
        let whole = self.file.rails[rail].clone();
        let path = grid::left_to_right(&whole.path);
        let [left, .., right] = path[..] else { return };
        if at.x <= left.x || at.x >= right.x {
            return;
        }
        let first = share_of(whole.metres, (at.x - left.x).into(), (right.x - left.x).into());
        let second = (whole.metres - first).max(SHORTEST_RAIL);
        self.file.rails[rail] = RailEntry { path: grid::part_between(&path, left, at), metres: first, ..whole.clone() };
        let rest = RailEntry { path: grid::part_between(&path, at, right), metres: second, ..whole };
        self.file.rails.insert(rail + 1, rest);
    }

    pub(super) fn split_at(&mut self, at: Spot) {
        let rail = self.rails_through(at).next();
        rail.into_iter().for_each(|rail| self.split_rail(rail, at));
    }

    /// Makes one rail of the two at a node, if nothing needs the node.
    pub(super) fn dissolve(&mut self, at: Spot) {
        let network = self.network();
        let Some([left, right]) = network.either_side(at, Direction::Right) else { return };
        let metres = self.file.rails[left].metres + self.file.rails[right].metres;
        if network.is_joint(at) || self.has_signal_at(at) || metres > LONGEST_RAIL {
            return;
        }
        let path = [left, right].map(|rail| grid::left_to_right(&self.file.rails[rail].path)).concat();
        let kept = &mut self.file.rails[left.min(right)];
        (kept.path, kept.metres) = (grid::straightened(&path), metres);
        self.file.rails.remove(left.max(right));
    }

    /// How many things are wrong with the shape of the track. An edit may not add to them.
    pub(super) fn count_misshapen(&self) -> usize {
        let network = self.network();
        let unsteady = self.file.rails.iter().filter(|rail| !grid::is_steady(&rail.path)).count();
        let is_faulty = |&at: &Spot| {
            matches!(network.shape(at), Some(NodeShape::NoStraightLeg | NodeShape::Tangle | NodeShape::Crossing))
        };
        let (mut steps, mut overlaps) = (BTreeSet::new(), 0);
        let (mut touches, crossings) = (0, crossing_places(&self.file.rails));
        for (index, rail) in self.file.rails.iter().enumerate() {
            let places: Vec<Spot> = grid::places_on(&rail.path).collect();
            overlaps += places.windows(2).filter(|pair| !steps.insert([pair[0], pair[1]])).count();
            // A rail may pass another's node only where the two lines cross.
            let ends = BOTH_WAYS.map(|towards| network.end_of(index, towards));
            let is_touch = |&&at: &&Spot| match network.shape(at).filter(|_| !ends.contains(&at)) {
                None => false,
                Some(NodeShape::Plain { .. }) => crossings.binary_search(&at).is_err() || self.has_signal_at(at),
                Some(_) => true,
            };
            touches += places.iter().filter(is_touch).count();
        }
        unsteady + network.nodes().filter(is_faulty).count() + overlaps + touches
    }
}
