//! Dragging. The drawing is not to scale, so a piece that slides along its line changes no length that was typed.

use std::collections::{BTreeMap, BTreeSet};

use super::grid::{self, BOTH_WAYS, TILE, spot};
use super::{Piece, StationDocument};
use crate::basics::message::{Message, message};
use crate::railway::station::{SignalKind, Spot};

impl StationDocument {
    /// Gives new places to the corners of the rails, and to the gear that stands on them.
    pub(super) fn move_track(&mut self, moved: impl Fn(Spot) -> Spot) {
        let file = &mut self.file;
        let places = (file.rails.iter_mut().flat_map(|rail| &mut rail.path))
            .chain(file.ends.iter_mut().map(|end| &mut end.at))
            .chain(file.points.iter_mut().flat_map(|point| &mut point.at))
            .chain(file.signals.iter_mut().map(|signal| &mut signal.at));
        places.for_each(|at| *at = moved(*at));
    }

    /// Gives new places to the gates and the platforms.
    pub(super) fn move_lineside(&mut self, moved: impl Fn(Spot) -> Spot) {
        let gates = self.file.gates.iter_mut().flat_map(|gate| gate.also_at.iter_mut().chain([&mut gate.at]));
        let platforms = self.file.platforms.iter_mut().flat_map(|platform| [&mut platform.from, &mut platform.to]);
        gates.chain(platforms).for_each(|at| *at = moved(*at));
    }

    pub(super) fn all_segments(&self) -> Vec<[Spot; 2]> {
        self.file.rails.iter().flat_map(|rail| grid::segments(&rail.path)).collect()
    }

    /// Moves corners left or right. A slant moves whole, unless it is `stretched`, and a corner in the way is pushed on.
    pub(super) fn shove(&mut self, mut corners: BTreeSet<Spot>, by: i32, stretched: &[[Spot; 2]]) {
        let segments = self.all_segments();
        loop {
            let count = corners.len();
            for &[left, right] in segments.iter().filter(|segment| !stretched.contains(segment)) {
                let is_slant = left.y != right.y;
                if corners.contains(&left) && (is_slant || left.x + by >= right.x) {
                    corners.insert(right);
                } else if corners.contains(&right) && (is_slant || right.x + by <= left.x) {
                    corners.insert(left);
                }
            }
            if corners.len() == count {
                return self.move_track(|at| if corners.contains(&at) { spot(at.x + by, at.y) } else { at });
            }
        }
    }

    /// Checks that corners have only been moved: no two have met, and nothing has been bent out of shape.
    pub(super) fn check_only_moved(&self, before: &Self) -> Result<(), Message> {
        let is_turned = |(old, new): (&Vec<Spot>, &Vec<Spot>)| (old.first() < old.last()) != (new.first() < new.last());
        let paths = before.file.rails.iter().map(|rail| &rail.path).zip(self.file.rails.iter().map(|rail| &rail.path));
        let legs = |document: &Self| {
            let network = document.network();
            let switches = document.file.points.iter().flat_map(|point| &point.at).map(|&at| network.switch(at));
            (network.nodes().count(), switches.collect::<Vec<_>>())
        };
        if paths.into_iter().any(is_turned)
            || legs(self) != legs(before)
            || self.count_misshapen() > before.count_misshapen()
        {
            return Err(message!("drawing-move-does-not-fit"));
        }
        let mut gates = self.gate_places().zip(before.gate_places());
        if gates.any(|(new, old)| before.can_have_gate(old) && !self.can_have_gate(new)) {
            return Err(message!("drawing-move-spoils-gate"));
        }
        Ok(())
    }

    fn slide(&mut self, corners: impl IntoIterator<Item = Spot>, by: i32) -> Result<(), Message> {
        let before = self.clone();
        self.shove(corners.into_iter().collect(), by, &[]);
        self.check_only_moved(&before)
    }

    pub(super) fn move_piece(&mut self, piece: Piece, from: Spot, to: Spot) -> Result<Option<Piece>, Message> {
        let (across, down) = (grid::whole_tiles(to.x - from.x), grid::whole_tiles(to.y - from.y));
        match piece {
            Piece::Signal(signal) | Piece::CallingOn(signal) => {
                let post = self.file.signals[signal].at;
                self.move_signal(
                    signal,
                    spot(post.x + to.x - from.x, if down == 0 { post.y } else { post.y + to.y - from.y }),
                )?;
            }
            Piece::Joint(at) => return self.move_joint(at, to).map(|at| Some(Piece::Joint(at))),
            Piece::End(at) if down == 0 && !self.is_on_other_line(at, to) => {
                self.slide([at], across)?;
                return Ok(Some(Piece::End(spot(at.x + across, at.y))));
            }
            Piece::End(at) => return self.draw_track(at, to),
            Piece::Point(_) | Piece::Siding(_) => {
                let (network, switches) = (self.network(), self.spots_of(piece));
                // A sand hump or a siding goes along with its point.
                let legs = switches
                    .iter()
                    .filter_map(|&at| network.switch(at))
                    .flat_map(|it| [(it.normal, it.facing), (it.reverse, it.facing)]);
                let spurs = legs
                    .map(|(leg, facing)| (network.plain_line(leg, facing).collect::<Vec<_>>(), facing))
                    .filter(|(spur, facing)| {
                        let has_signal = spur.iter().any(|&rail| self.has_signal_at(network.end_of(rail, *facing)));
                        let end = spur.last().and_then(|&last| network.end_kind(last, *facing));
                        !has_signal && end.is_some_and(|kind| kind != crate::railway::station::EndKind::BlockSection)
                    });
                let corners: Vec<Spot> =
                    spurs.flat_map(|(spur, _)| spur).flat_map(|rail| self.file.rails[rail].path.clone()).collect();
                self.slide(corners.into_iter().chain(switches), across)?;
            }
            Piece::Crossing(at) => {
                let slants = self.all_segments().into_iter().filter(|it| it[0].y != it[1].y && grid::passes(it, at));
                self.slide(slants.flatten(), across)?;
                return Ok(Some(Piece::Crossing(spot(at.x + across, at.y))));
            }
            Piece::Rail(_) | Piece::Track(_) | Piece::Line(_) => {
                let segments =
                    self.rails_of(piece).into_iter().flat_map(|rail| grid::segments(&self.file.rails[rail].path));
                let apart = |[left, right]: &[Spot; 2]| {
                    (left.x - from.x).max(from.x - right.x).max(0) + (left.y.midpoint(right.y) - from.y).abs()
                };
                match segments.min_by_key(apart).ok_or_else(|| message!("drawing-piece-cannot-move"))? {
                    [left, right] if left.y == right.y && down != 0 => self.move_line(left, down)?,
                    segment => self.slide(segment, across)?,
                }
            }
            Piece::Gate(gate) => {
                let road = self.snap_to_road(to, Some(gate))?;
                self.set_road(gate, &road);
            }
            Piece::Platform(index) => {
                let platform = &self.file.platforms[index];
                let mut ends = [platform.from.min(platform.to), platform.from.max(platform.to)];
                // A platform that is grabbed by one end is stretched.
                let grabbed = ends.iter().position(|end| (end.x - from.x).abs() <= 1 && down == 0);
                for (_, end) in ends.iter_mut().enumerate().filter(|&(side, _)| grabbed.is_none_or(|it| it == side)) {
                    *end = spot(end.x + across, end.y + down);
                }
                let [from, to] = self.snap_to_platform(ends[0], ends[1])?;
                (self.file.platforms[index].from, self.file.platforms[index].to) = (from, to);
            }
            Piece::Station | Piece::CrankHandle(_) | Piece::Knob(_) | Piece::Override(_) => {
                return Err(message!("drawing-piece-cannot-move"));
            }
        }
        Ok(Some(piece))
    }

    /// Whether an end that is dragged level to `to` would run into other track.
    fn is_on_other_line(&self, end: Spot, to: Spot) -> bool {
        let (network, towards) = (self.network(), grid::heading(end, to));
        let way = grid::step(towards);
        network.leaving(end, towards).is_empty()
            && (1..=(to.x - end.x).abs()).any(|out| self.is_on_track(spot(end.x + way * out, end.y)))
    }

    /// Slides a joint along the two rails that it joins, round any bend.
    fn move_joint(&mut self, at: Spot, to: Spot) -> Result<Spot, Message> {
        let network = self.network();
        let rails: Vec<usize> = network.rails_at(at).collect();
        let path = grid::straightened(
            &rails.iter().flat_map(|&rail| grid::left_to_right(&self.file.rails[rail].path)).collect::<Vec<_>>(),
        );
        let is_fit = |&place: &Spot| match grid::is_level_at(&path, place) {
            _ if !self.is_on_plain_line(&network, place) || place != at && network.shape(place).is_some() => false,
            true => grid::is_half_column(place),
            false => !self.has_signal_at(at),
        };
        let places = grid::nearest_first(grid::places_on(&path).filter(is_fit), to, [grid::GRID_EDGE; 2]);
        let (Some(&new), [left, right], [first, .., last]) = (places.first(), &rails[..], &path[..]) else {
            return Ok(at);
        };
        self.file.rails[*left].path = grid::part_between(&path, *first, new);
        self.file.rails[*right].path = grid::part_between(&path, new, *last);
        self.file.signals.iter_mut().filter(|signal| signal.at == at).for_each(|signal| signal.at = new);
        Ok(new)
    }

    fn move_signal(&mut self, index: usize, to: Spot) -> Result<(), Message> {
        let to = self.snap_to_joint(to, true).ok_or_else(|| message!("drawing-signal-needs-level-line"))?;
        let (network, signal) = (self.network(), self.file.signals[index].clone());
        let at = signal.at;
        let is_on_post = |other: usize| {
            let it = &self.file.signals[other];
            other == index || it.at == at && it.towards == signal.towards && it.kind == SignalKind::Shunt
        };
        let post: Vec<usize> = (0..self.file.signals.len()).filter(|&other| is_on_post(other)).collect();
        let is_alone = self.file.signals.iter().filter(|other| other.at == at).count() == post.len();
        let back = signal.towards.opposite();
        let rear = network.either_side(at, signal.towards).map(|[rear, _]| rear);
        let zone = rear.filter(|&rear| {
            network.track(rear).is_some_and(|it| self.is_zone(&network, it) && self.line_on(it).is_none())
        });
        let zone_joint = zone
            .filter(|_| signal.calling_on.is_some())
            .and_then(|rear| network.far_end(&network.run(rear, back), back))
            .filter(|&it| network.is_joint(it));
        // A first stop signal pushes its zone and its distants along. Any other node is passed by putting the signal up afresh.
        let is_pushed =
            |place: Spot| zone_joint.is_some() && grid::heading(at, place) == back && network.switch(place).is_none();
        let between = (at.x.min(to.x)..=at.x.max(to.x)).map(|x| spot(x, at.y)).filter(|&place| place != at);
        let is_clear = between
            .into_iter()
            .all(|place| self.is_on_level_track(place) && (network.shape(place).is_none() || is_pushed(place)));
        if to == at && rear.is_some() {
            return Ok(());
        }
        if rear.is_some()
            && is_alone
            && to.y == at.y
            && is_clear
            && (signal.kind != SignalKind::Distant || !network.is_joint(at))
        {
            return self.slide([at].into_iter().chain(zone_joint), to.x - at.x);
        }
        post.iter().for_each(|&moved| self.file.signals[moved].at = to);
        self.heal_joint(at);
        post.into_iter().try_for_each(|moved| self.plant(moved))
    }

    /// Moves the whole level line through a corner up or down. Each slant that leads to it grows or shrinks to suit.
    fn move_line(&mut self, corner: Spot, down: i32) -> Result<(), Message> {
        let (before, segments) = (self.clone(), self.all_segments());
        let mut line = BTreeSet::from([corner]);
        while let Some(more) =
            segments.iter().find(|it| it[0].y == it[1].y && line.contains(&it[0]) != line.contains(&it[1]))
        {
            line.extend(more);
        }
        let along_slant = |at: Spot| {
            let [left, right] = segments.iter().find(|it| it[0].y != it[1].y && it.contains(&at))?;
            Some(at.x + down * (right.x - left.x) / (right.y - left.y))
        };
        let mut columns: Vec<(Spot, i32, bool)> =
            line.iter().map(|&at| (at, along_slant(at).unwrap_or(at.x), along_slant(at).is_some())).collect();
        // Joints, signals and ends give way to the corners that the slants fix.
        for towards in BOTH_WAYS {
            let way = grid::step(towards.opposite());
            for place in 1..columns.len() {
                let (previous, (at, x, is_fixed)) = (columns[place - 1], columns[place]);
                let least = previous.1 + way * (at.x - previous.0.x).abs().min(TILE + 1);
                if !is_fixed && (least - x) * way > 0 {
                    columns[place].1 = least;
                }
            }
            columns.reverse();
        }
        let moved: BTreeMap<Spot, Spot> = columns.into_iter().map(|(at, x, _)| (at, spot(x, at.y + down))).collect();
        self.move_track(|at| moved.get(&at).copied().unwrap_or(at));
        let span = line.first().map_or(0, |it| it.x)..=line.last().map_or(0, |it| it.x);
        let lowered = |at: &mut Spot| at.y += down;
        let gates = self.file.gates.iter_mut().flat_map(|gate| gate.also_at.iter_mut().chain([&mut gate.at]));
        gates.filter(|at| at.y == corner.y && span.contains(&at.x)).for_each(lowered);
        let is_in_the_way = |from: Spot, to: Spot| {
            from.y == corner.y + TILE * down.signum() && (span.contains(&from.x) || span.contains(&to.x))
        };
        let platforms = self.file.platforms.iter_mut().filter(|it| is_in_the_way(it.from, it.to));
        platforms.flat_map(|platform| [&mut platform.from, &mut platform.to]).for_each(lowered);
        self.check_only_moved(&before)
    }
}
