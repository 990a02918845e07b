//! Lays a path as rails: joins it to the track that it meets, and gives it points, ends and track circuits.

use super::StationDocument;
use super::circuits::LEG_JOINT;
use super::grid::{self, BOTH_WAYS, TILE};
use super::lengths::usual_length;
use super::network::{NameKey, RailNetwork};
use super::rails::share_of;
use crate::basics::message::{Message, message};
use crate::basics::source::Name;
use crate::basics::units::Mm;
use crate::railway::station::{Direction, EndKind, Spot};

const SIDING_LENGTH: Mm = Mm::metres(200);
/// A dead end that runs straight on from a point, and is no longer than this, is taken for a sand hump.
const LONGEST_HUMP: i32 = 4 * TILE;

/// What new track is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TrackPurpose {
    Running,
    Siding,
}

impl StationDocument {
    /// Lays the first of these paths that fits. If none does, the reason is that of the first.
    pub(super) fn lay_first_that_fits(
        &mut self,
        paths: impl IntoIterator<Item = Vec<Spot>>,
        purpose: TrackPurpose,
    ) -> Result<Vec<Spot>, Message> {
        let (mut first_refusal, misshapen) = (None, self.count_misshapen());
        for path in paths.into_iter().filter(|path| grid::is_steady(path)) {
            let mut trial = self.clone();
            match trial.lay(&grid::left_to_right(&path), purpose, misshapen) {
                Ok(laid) => {
                    *self = trial;
                    return Ok(laid);
                }
                Err(refusal) => first_refusal = first_refusal.or(Some(refusal)),
            }
        }
        Err(first_refusal.unwrap_or_else(|| message!("drawing-too-short")))
    }

    /// Lays those parts of a path where there is no track yet, and returns the first of them.
    fn lay(&mut self, path: &[Spot], purpose: TrackPurpose, misshapen: usize) -> Result<Vec<Spot>, Message> {
        let network = self.network();
        let places: Vec<Spot> = grid::places_on(path).collect();
        let mut missing: Vec<[Spot; 2]> = Vec::new();
        for pair in places.windows(2) {
            if self.rails_through(pair[0]).any(|rail| grid::passes(&self.file.rails[rail].path, pair[1])) {
                continue;
            }
            match missing.last_mut() {
                Some([_, right]) if *right == pair[0] && !network.is_end(pair[0]) => *right = pair[1],
                _ => missing.push([pair[0], pair[1]]),
            }
        }
        let parts: Vec<Vec<Spot>> =
            missing.iter().map(|&[left, right]| grid::part_between(path, left, right)).collect();
        for part in &parts {
            self.lay_part(part, purpose, misshapen)?;
        }
        parts.into_iter().next().ok_or_else(|| message!("drawing-track-is-there"))
    }

    fn lay_part(&mut self, path: &[Spot], purpose: TrackPurpose, misshapen: usize) -> Result<(), Message> {
        let [left, ref bends @ .., right] = path[..] else { return Err(message!("drawing-too-short")) };
        let (ends, before) = ([left, right], self.network());
        if ends.iter().any(|&at| before.is_joint(at) || self.has_signal_at(at)) {
            return Err(message!("drawing-point-on-joint"));
        }
        if bends.iter().any(|&at| self.is_on_track(at)) {
            return Err(message!("drawing-track-does-not-fit"));
        }
        let carried = self.file.ends.iter().find(|end| ends.contains(&end.at)).map(|end| end.kind);
        let stands_alone = !ends.iter().any(|&at| self.is_on_track(at));
        ends.into_iter().for_each(|at| self.split_at(at));
        let gap = self.distance_on_the_ground(left, right);
        let track = self.new_track();
        self.add_rail(Some(track.clone()), path.to_vec(), usual_length(right.x - left.x));
        if self.count_misshapen() > misshapen {
            return Err(message!("drawing-track-does-not-fit"));
        }
        let network = self.network();
        let switches: Vec<Spot> = ends.into_iter().filter(|&at| network.switch(at).is_some()).collect();
        let is_bare = |&at: &Spot| network.rails_at(at).any(|rail| network.track(rail).is_none());
        if purpose == TrackPurpose::Running || switches.iter().any(is_bare) {
            self.fence_switches(&switches, Some(&(&track).into()));
        }
        self.divide_new_rail(&track, purpose, gap);

        self.file.ends.retain(|end| !ends.contains(&end.at));
        let network = self.network();
        for (at, towards) in ends.into_iter().zip(BOTH_WAYS).filter(|&(at, _)| network.is_end(at)) {
            let kind = match purpose {
                TrackPurpose::Siding => EndKind::BufferStop,
                TrackPurpose::Running if stands_alone => EndKind::BlockSection,
                TrackPurpose::Running => match (carried, likely_end(&network, at, towards)) {
                    (Some(EndKind::SandHump), likely) | (None, likely) => likely,
                    (Some(kind), _) => kind,
                },
            };
            self.set_end(at, kind);
        }
        switches.iter().for_each(|&at| self.list_point(at, purpose));
        switches.iter().for_each(|&at| self.give_hump_own_track(at));
        ends.into_iter().for_each(|at| self.dissolve(at));
        Ok(())
    }

    /// Shares the rail that has just been drawn among the track circuits at its two ends and one of its own.
    ///
    /// `gap` is how far apart its ends are on the ground, if other track joins them.
    fn divide_new_rail(&mut self, own: &Name, purpose: TrackPurpose, gap: Option<Mm>) {
        let (network, key) = (self.network(), NameKey::from(own));
        let Some(&rail) = network.rails_of(&key).first() else { return };
        let path = self.file.rails[rail].path.clone();
        let ends = BOTH_WAYS.map(|towards| network.end_of(rail, towards));
        let neighbours = ends.map(|at| network.rails_at(at).find(|&other| other != rail));
        let is_switch = ends.map(|at| network.switch(at).is_some());
        // New line beyond an end carries on the same track circuit, unless that is the short one of a point.
        let tracks = [0, 1].map(|side| match neighbours[side] {
            Some(other)
                if is_switch[side] || !self.is_point_track(&network, other) || network.width(rail) < LEG_JOINT =>
            {
                self.file.rails[other].track.clone()
            }
            _ if purpose == TrackPurpose::Siding => None,
            _ => Some(own.clone()),
        });
        let is_free = |&at: &Spot| self.rails_through(at).count() == 1;
        let joint_from = |side: usize| {
            let mut places: Vec<Spot> = grid::places_on(&path).collect();
            places.sort_by_key(|at| (at.x - ends[side].x).abs());
            let level_from = places.iter().position(|&at| grid::is_level_at(&path, at))?;
            let skipped =
                if purpose == TrackPurpose::Siding { level_from + 1 } else { (level_from + 3).max(LEG_JOINT as usize) };
            let is_fit = |at: &Spot| grid::is_half_column(*at) && grid::is_level_at(&path, *at) && is_free(at);
            places.into_iter().skip(skipped).find(is_fit).filter(|at| (ends[1 - side].x - at.x).abs() >= TILE)
        };
        let [left, right] = tracks;
        let pieces: Vec<(Option<Name>, Spot)> = match (is_switch, [0, 1].map(joint_from)) {
            ([true, true], [Some(first), Some(second)]) if second.x - first.x >= 3 * TILE => {
                vec![(left, first), (Some(own.clone()), second), (right, ends[1])]
            }
            ([true, true], _) => {
                let middle = ends[0].x + ends[1].x;
                let joint = grid::places_on(&path).filter(is_free).min_by_key(|at| (2 * at.x - middle).abs());
                match joint.filter(|_| left != right) {
                    Some(joint) => vec![(left, joint), (right, ends[1])],
                    None => vec![(left, ends[1])],
                }
            }
            ([true, false], [Some(joint), _]) | ([false, true], [_, Some(joint)]) => {
                vec![(left, joint), (right, ends[1])]
            }
            ([true, false], _) => vec![(left, ends[1])],
            ([false, true], _) => vec![(right, ends[1])],
            ([false, false], _) => vec![(if neighbours[0].is_some() { left } else { right }, ends[1])],
        };

        let (width, usual) = (network.width(rail), self.file.rails[rail].metres);
        let has_berth = pieces.len() == 3;
        let total = gap.filter(|gap| gap.0 >= usual.0 * 2 / 3 && (has_berth || gap.0 <= usual.0 * 8)).unwrap_or(usual);
        self.file.rails.remove(rail);
        let mut from = ends[0];
        for (index, (track, to)) in pieces.into_iter().enumerate() {
            let drawn = to.x - from.x;
            let metres = match index {
                _ if track.is_none() && purpose == TrackPurpose::Siding => SIDING_LENGTH,
                1 if has_berth && total > usual => share_of(total - usual + usual_length(drawn), 1, 1),
                _ if total > usual && has_berth => usual_length(drawn),
                _ => share_of(total, drawn.into(), width.into()),
            };
            self.add_rail(track, grid::part_between(&path, std::mem::replace(&mut from, to), to), metres);
        }
    }

    pub(super) fn is_point_track(&self, network: &RailNetwork, rail: usize) -> bool {
        let track = network.track(rail).filter(|track| self.line_on(track).is_none());
        track.is_some_and(|track| network.has_motor_switch(&network.rails_of(track)))
    }
}

/// What most likely lies beyond a line that stops here.
pub fn likely_end(network: &RailNetwork, at: Spot, towards: Direction) -> EndKind {
    let back = towards.opposite();
    let line: Vec<usize> = network.rails_at(at).take(1).flat_map(|rail| network.plain_line(rail, back)).collect();
    let start = network.far_end(&line, back).unwrap_or(at);
    let is_straight_on = network.switch(start).is_some_and(|switch| line.last() == Some(&switch.normal));
    if network.nodes().all(|other| (other.x - at.x) * grid::step(towards) <= TILE) {
        EndKind::BlockSection
    } else if is_straight_on && (at.x - start.x).abs() <= LONGEST_HUMP {
        EndKind::SandHump
    } else {
        EndKind::BufferStop
    }
}
