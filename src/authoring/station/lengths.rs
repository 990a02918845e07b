//! Lengths. The drawing is not to scale, so each track circuit is proposed a length for its use.
//!
//! Lines that lie side by side must also agree about the distance between the points that join them. Otherwise the
//! field would show one of them running backwards.

use std::collections::BTreeMap;

use super::grid::{self, BOTH_WAYS};
use super::network::{NameKey, RailNetwork};
use super::rails::{LONGEST_RAIL, SHORTEST_RAIL, share_of};
use super::roles::{TrackRole, TrackRoles};
use super::{Piece, StationDocument};
use crate::basics::message::{Message, message};
use crate::basics::units::Mm;
use crate::railway::station::{Direction, Spot};

pub const BERTH: Mm = Mm::metres(720);
const METRES_A_HALF_TILE: i64 = 13;
/// The least to which a rail is shortened, to agree with the lines beside it.
const LEAST_ADJUSTED: Mm = Mm::metres(10);

/// The length of a piece of yard that is drawn this wide.
pub fn usual_length(width: i32) -> Mm {
    share_of(Mm::metres(METRES_A_HALF_TILE), width.into(), 1)
}

/// The rails of the widest way through a track circuit, from left to right. Of two that are as wide, the straighter.
pub fn way_through(network: &RailNetwork, track: &NameKey) -> Vec<usize> {
    let mut rails = network.rails_of(track);
    rails.sort_by_key(|&rail| network.end_of(rail, Direction::Left));
    let mut best: BTreeMap<Spot, ((i32, i32), Vec<usize>)> = BTreeMap::new();
    for rail in rails {
        let [left, right] = BOTH_WAYS.map(|towards| network.end_of(rail, towards));
        let ((width, straightness), way) = best.get(&left).cloned().unwrap_or_default();
        let onward =
            ((width + network.width(rail), straightness - (right.y - left.y).abs()), [way, vec![rail]].concat());
        let known = best.entry(right).or_default();
        if known.1.is_empty() || onward.0 > known.0 {
            *known = onward;
        }
    }
    best.into_values().max_by_key(|(measure, _)| *measure).map(|(_, way)| way).unwrap_or_default()
}

/// How far along the line each node is from the others to which rails have joined it so far.
#[derive(Default)]
struct Distances(BTreeMap<Spot, (Spot, Mm)>);

impl Distances {
    /// The node from which this one is measured, and how far to the right of that it is.
    fn origin(&self, mut at: Spot) -> (Spot, Mm) {
        let mut distance = Mm::ZERO;
        while let Some(&(from, further)) = self.0.get(&at) {
            (at, distance) = (from, distance + further);
        }
        (at, distance)
    }

    fn between(&self, left: Spot, right: Spot) -> Option<Mm> {
        let ((one, to_left), (other, to_right)) = (self.origin(left), self.origin(right));
        (one == other).then(|| to_right - to_left)
    }

    fn join(&mut self, left: Spot, right: Spot, length: Mm) {
        let ((one, to_left), (other, to_right)) = (self.origin(left), self.origin(right));
        if one != other {
            self.0.insert(other, (one, to_left + length - to_right));
        }
    }
}

impl StationDocument {
    pub(super) fn length_of_rails(&self, rails: &[usize]) -> Mm {
        rails.iter().map(|&rail| self.file.rails[rail].metres).sum()
    }

    /// How far to the right of one node another is, if rails join the two.
    pub(super) fn distance_on_the_ground(&self, left: Spot, right: Spot) -> Option<Mm> {
        let (network, mut distances) = (self.network(), Distances::default());
        for (index, rail) in self.file.rails.iter().enumerate() {
            distances.join(
                network.end_of(index, Direction::Left),
                network.end_of(index, Direction::Right),
                rail.metres,
            );
        }
        distances.between(left, right)
    }

    /// Stretches or shrinks a track circuit, so that the way through it has this length.
    fn scale_track(&mut self, network: &RailNetwork, track: &NameKey, length: Mm) {
        let (way, all) = (way_through(network, track), network.rails_of(track));
        let before = self.length_of_rails(&way);
        for &rail in if network.has_motor_switch(&all) { &all } else { &way } {
            self.file.rails[rail].metres = share_of(self.file.rails[rail].metres, length.0, before.0);
        }
        if let Some(&longest) = way.iter().max_by_key(|&&rail| self.file.rails[rail].metres) {
            self.lengthen(longest, length - self.length_of_rails(&way));
        }
    }

    pub(super) fn lengthen(&mut self, rail: usize, by: Mm) {
        let metres = &mut self.file.rails[rail].metres;
        *metres = (*metres + by).clamp(SHORTEST_RAIL, LONGEST_RAIL);
    }

    pub(super) fn set_length(&mut self, piece: Piece, length: Mm) -> Result<(), Message> {
        if !(SHORTEST_RAIL..=LONGEST_RAIL).contains(&length) {
            return Err(message!("drawing-bad-length", most = LONGEST_RAIL.0 / 1000));
        }
        let (Some(before), Some(&rail)) = (self.length_of(piece), self.rails_of(piece).first()) else {
            return Err(message!("drawing-piece-has-no-length"));
        };
        let network = self.network();
        let track = network.track(rail);
        match track.filter(|_| piece != Piece::Rail(rail)) {
            Some(track) => self.scale_track(&network, track, length),
            None => self.file.rails[rail].metres = length,
        }
        if let Some(track) = track {
            self.proposed.lengths.remove(track);
            if self.line_on(track).is_some() && way_through(&network, track).contains(&rail) {
                self.make_up_for(&network, track, length - before);
            }
        }
        Ok(())
    }

    /// Keeps the lines that lie side by side in step, after one of them has grown by `growth`.
    ///
    /// Each keeps its own length. The difference is made up in the rail that leads to it from the points on the left.
    fn make_up_for(&mut self, network: &RailNetwork, track: &NameKey, growth: Mm) {
        let lead_to = |track: &NameKey| {
            let start = network.end_of(*way_through(network, track).first()?, Direction::Left);
            network
                .either_side(start, Direction::Right)
                .map(|[lead, _]| lead)
                .filter(|&lead| self.is_point_track(network, lead))
        };
        let way = way_through(network, track);
        let (Some(own), Some(&middle)) = (lead_to(track), way.get(way.len() / 2)) else { return };
        let [left, right] = BOTH_WAYS.map(|towards| network.end_of(middle, towards));
        let joined = network.spread(own, |_, _| true);
        let beside = joined
            .into_iter()
            .filter(|&rail| grid::place_in_column(&self.file.rails[rail].path, left.x.midpoint(right.x)).is_some());
        let lines = beside
            .filter_map(|rail| network.track(rail))
            .filter(|&other| other != track && self.line_on(other).is_some());
        let mut leads: Vec<usize> = lines.filter_map(lead_to).filter(|&lead| lead != own).collect();
        leads.sort_unstable();
        leads.dedup();
        if leads.is_empty() {
            return;
        }
        let spare = |document: &Self, rail: usize| {
            (document.file.rails[rail].metres - usual_length(network.width(rail))).max(Mm::ZERO)
        };
        let taken = growth.min(spare(self, own));
        self.lengthen(own, Mm::ZERO - taken);
        leads.iter().for_each(|&lead| self.lengthen(lead, growth - taken));
        leads.push(own);
        let common = leads.iter().map(|&lead| spare(self, lead)).fold((Mm::ZERO - growth).max(Mm::ZERO), Mm::min);
        leads.iter().for_each(|&lead| self.lengthen(lead, Mm::ZERO - common));
    }

    pub(super) fn propose_lengths(&mut self, network: &RailNetwork, roles: &TrackRoles) {
        let shortfall = self.work_out_lengths(network, roles, BERTH);
        // A berth that must agree with a line beside it may come out short. Longer berths all round may mend that.
        if shortfall > Mm::ZERO {
            let mut longer = self.clone();
            if longer.work_out_lengths(network, roles, BERTH + shortfall) < shortfall {
                *self = longer;
            }
        }
    }

    /// Sets every proposed length. Returns the most by which a berth is then shorter than usual.
    fn work_out_lengths(&mut self, network: &RailNetwork, roles: &TrackRoles, berth: Mm) -> Mm {
        let role_of = |rail: usize| {
            network.track(rail).filter(|&it| self.proposed.lengths.contains(it)).and_then(|it| roles.get(it))
        };
        let mut rails: Vec<(usize, Option<TrackRole>)> =
            (0..self.file.rails.len()).map(|rail| (rail, role_of(rail).copied())).collect();
        for &(rail, _) in rails.iter().filter(|(_, role)| role.is_some()) {
            self.file.rails[rail].metres = usual_length(network.width(rail));
        }
        for track in self.proposed.lengths.clone() {
            let is_beyond_home = |signal: usize| self.file.signals[signal].kind.is_reception();
            let length = match roles.get(&track) {
                Some(TrackRole::Berth) => berth,
                Some(TrackRole::Approach(_)) => Mm::metres(250),
                Some(TrackRole::Block(_) | TrackRole::Siding) => Mm::metres(200),
                Some(TrackRole::CallingOnZone(_)) => Mm::metres(65),
                Some(&TrackRole::Beyond(signal)) if is_beyond_home(signal) => Mm::metres(300),
                _ => continue,
            };
            self.scale_track(network, &track, length);
        }
        // Whichever rail closes a circle of rails must take up the difference, so the berths come last.
        rails.sort_by_key(|&(rail, role)| (role.is_some(), role == Some(TrackRole::Berth), network.width(rail)));
        let (mut distances, mut shortfall) = (Distances::default(), Mm::ZERO);
        for (rail, role) in rails {
            let [left, right] = BOTH_WAYS.map(|towards| network.end_of(rail, towards));
            let length = self.file.rails[rail].metres;
            if let Some(needed) = distances.between(left, right).filter(|_| role.is_some()) {
                if role == Some(TrackRole::Berth) {
                    shortfall = shortfall.max(BERTH - (berth + needed - length)).min(BERTH + BERTH);
                }
                if needed >= LEAST_ADJUSTED {
                    self.lengthen(rail, needed - length);
                }
            }
            distances.join(left, right, length);
        }
        shortfall
    }
}
