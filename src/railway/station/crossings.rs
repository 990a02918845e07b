//! Places where one line crosses another without joining it: diamonds and bridges.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::contact::{RailContact, contacts};
use super::file::{CrossingEntry, MOST_OF_EACH, StationFile};
use super::{Direction, RailId, Spot, Station};
use crate::basics::message::message;
use crate::basics::source::{Mistake, Mistakes};
use crate::basics::units::Mm;

/// How one line crosses another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub enum CrossingKind {
    /// On the level, so that only one train can be there.
    Diamond,
    Bridge,
}

/// A place where two rails cross or touch in the drawing, and are not joined.
///
/// Where a line has a joint at the crossing, each of its two rails has a crossing of its own.
#[derive(Clone, Debug)]
pub struct Crossing {
    /// The nearest whole or half tile.
    pub at: Spot,
    /// On a bridge, the first is on top.
    pub rails: [RailId; 2],
    /// How far the crossing is from the left end of each rail.
    pub from_left: [Mm; 2],
    /// It is `None` if neither the file nor the layout tells. Trains then pass as they do at a bridge.
    pub kind: Option<CrossingKind>,
    /// The file has an entry for it.
    pub is_listed: bool,
}

impl Station {
    /// Each rail that crosses this one on the level, with its diamond.
    pub fn diamonds_on(&self, rail: RailId) -> impl Iterator<Item = (RailId, &Crossing)> {
        let diamonds = self.rails[rail].diamonds.iter().map(|&id| &self.crossings[id]);
        diamonds.map(move |diamond| (diamond.rails[usize::from(diamond.rails[0] == rail)], diamond))
    }

    /// Whether two rails cross on the level.
    pub fn rails_cross(&self, one: RailId, other: RailId) -> bool {
        self.diamonds_on(one).any(|(crossed, _)| crossed == other)
    }

    /// The stretch of one rail of a diamond, from its left end, on which a vehicle is foul of the other rail.
    ///
    /// It is as long as a point's, and it ends with the rail as a point's does. A track circuit then always covers it.
    pub fn fouling_stretch(&self, diamond: &Crossing, rail: RailId) -> [Mm; 2] {
        let (middle, half) = (diamond.from_left[usize::from(diamond.rails[1] == rail)], Mm(self.options.fouling.0 / 2));
        [(middle - half).max(Mm::ZERO), (middle + half).min(self.rails[rail].length)]
    }

    /// Whether the layout shows that two rails cross on the level: they are on one track circuit, or are the two
    /// crossovers of a scissors, which share one.
    fn must_be_level(&self, rails: [RailId; 2]) -> bool {
        let [one, other] = rails.map(|rail| self.rails[rail].track);
        let tracks_of_crossover =
            |rail| self.crossover_of(rail).map(|ends| ends.map(|switch| self.rails[switch.reverse].track));
        let is_scissors = || match rails.map(tracks_of_crossover) {
            [Some(ours), Some(theirs)] => ours.iter().any(|track| theirs.contains(track)),
            _ => false,
        };
        one.is_some() && other.is_some() && (one == other || is_scissors())
    }
}

/// Finds the crossings. Adds a hazard for each place at which the file has yet to say what there is.
///
/// Every rail of the file must have been laid.
pub(super) fn find(station: &mut Station, file: &StationFile, mistakes: &mut Mistakes, hazards: &mut Mistakes) {
    let mut entries: BTreeMap<Spot, &CrossingEntry> = BTreeMap::new();
    for entry in &file.crossings {
        if entries.insert(entry.at, entry).is_some() {
            mistakes.add(
                entry.mark.mistake(
                    message!("layout-crossing-listed-twice", at = entry.at)
                        .with_advice(message!("layout-end-listed-twice-advice")),
                ),
            );
        }
    }
    let paths: Vec<&[Spot]> = station.rails.iter().map(|rail| rail.path.as_slice()).collect();
    let node_at = |rail: usize, at: Spot| {
        station.rails[rail].end(if paths[rail][0] == at { Direction::Left } else { Direction::Right })
    };
    let found = contacts(&paths, |[one, other], at| node_at(one, at) == node_at(other, at));
    for entry in entries.values().filter(|entry| found.binary_search_by_key(&entry.at, |it| it.at).is_err()) {
        mistakes.add(misplaced(entry, &found));
    }
    let (mut reported, mut diamonds) = (BTreeSet::new(), 0);
    for contact in found {
        let (at, entry) = (contact.at, entries.get(&contact.at).copied());
        let crossing = match describe(station, contact, entry) {
            Ok(crossing) => crossing,
            Err(mistake) => {
                reported.insert(at).then_some(mistake).into_iter().for_each(|mistake| mistakes.add(mistake));
                continue;
            }
        };
        let mark = file.rails[contact.paths[1]].mark;
        if crossing.kind.is_none() && reported.insert(at) {
            hazards.add(mark.mistake(
                message!("layout-crossing-undecided", at).with_advice(message!("layout-crossing-undecided-advice", at)),
            ));
        }
        let (rails, is_diamond) = (crossing.rails, crossing.kind == Some(CrossingKind::Diamond));
        let id = station.crossings.push(crossing);
        if is_diamond {
            rails.into_iter().for_each(|rail| station.rails[rail].diamonds.push(id));
            diamonds += 1;
        }
        if diamonds > MOST_OF_EACH {
            let limit = message!("layout-list-limit", most = MOST_OF_EACH);
            return mistakes.add(mark.mistake(message!("layout-too-many-diamonds").with_accepted(limit)));
        }
    }
}

/// Adds a hazard for each diamond that trains run over with no route: before the first stop signal, or beyond the end of
/// the route of the last.
pub(super) fn find_unprotected(station: &Station, file: &StationFile, hazards: &mut Mistakes) {
    let mut reported = BTreeSet::new();
    for (id, signal) in station.signals.iter_enumerated() {
        let is_in_route = |&rail: &RailId| signal.routes.iter().any(|&route| station.routes[route].runs_over(rail));
        let beyond = signal.beyond.iter().copied().filter(|rail| !is_in_route(rail));
        for rail in station.approach_to(id).into_iter().flatten().chain(beyond) {
            for (_, &Crossing { at, .. }) in station.diamonds_on(rail).filter(|(_, it)| reported.insert(it.at)) {
                let advice = match signal.kind.is_reception() {
                    true => message!("layout-diamond-before-home-advice", signal = signal.name),
                    false => message!("layout-diamond-beyond-route-advice", signal = signal.name),
                };
                let problem = message!("layout-diamond-unprotected", at).with_advice(advice);
                hazards.add(file.rails[rail.index()].mark.mistake(problem));
            }
        }
    }
}

fn misplaced(entry: &CrossingEntry, found: &[RailContact]) -> Mistake {
    let distance = |at: &Spot| at.x.abs_diff(entry.at.x) + at.y.abs_diff(entry.at.y);
    let advice = match found.iter().map(|contact| contact.at).min_by_key(distance) {
        Some(nearest) => message!("layout-crossing-nearest-advice", nearest),
        None => message!("layout-crossing-misplaced-advice"),
    };
    entry.mark.mistake(message!("layout-crossing-misplaced", at = entry.at).with_advice(advice))
}

fn describe(station: &Station, contact: RailContact, entry: Option<&CrossingEntry>) -> Result<Crossing, Mistake> {
    let (at, mut rails) = (contact.at, contact.paths.map(RailId::new));
    let track_of = |rail: RailId| station.rails[rail].track.map(|track| station.tracks[track].name.as_str());
    rails.sort_by_key(|&rail| std::cmp::Reverse((contact.steepness(&station.rails[rail].path), rail)));
    match entry.map(|entry| (entry, entry.kind, &entry.over)) {
        Some((_, CrossingKind::Diamond, Some(over))) => {
            return Err(over.mistake(
                message!("layout-diamond-has-no-top", at).with_advice(message!("layout-diamond-has-no-top-advice")),
            ));
        }
        Some((entry, CrossingKind::Diamond, None)) if rails.iter().any(|&rail| track_of(rail).is_none()) => {
            return Err(entry.mark.mistake(
                message!("layout-diamond-needs-tracks", at).with_advice(message!("layout-diamond-needs-tracks-advice")),
            ));
        }
        Some((_, CrossingKind::Bridge, Some(over))) => {
            // The line may have a joint on the bridge, and then either of its tracks names it.
            let tracks_near = |rail: RailId| {
                let ends = [Direction::Left, Direction::Right].into_iter();
                let beyond = ends.filter(move |&end| station.nodes[station.rails[rail].end(end)].at == at);
                let beyond = beyond.filter_map(move |end| station.next_rail(rail, end, |_| super::Lie::Normal));
                [rail].into_iter().chain(beyond).filter_map(move |near| Some((rail, track_of(near)?)))
            };
            let choices = rails.into_iter().flat_map(tracks_near);
            let top = over.pick(|name| message!("layout-bridge-track-elsewhere", name, at), choices)?;
            rails.sort_by_key(|&rail| rail != top);
        }
        _ => {}
    }
    let from_left = rails.map(|rail| Mm(contact.share_of(station.rails[rail].length.0, &station.rails[rail].path)));
    let kind = entry.map(|entry| entry.kind).or_else(|| station.must_be_level(rails).then_some(CrossingKind::Diamond));
    Ok(Crossing { at, rails, from_left, kind, is_listed: entry.is_some() })
}
