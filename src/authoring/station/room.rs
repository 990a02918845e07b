//! Inserts and removes columns and rows. Every slant keeps its angle.

use std::collections::BTreeSet;

use super::grid::{TILE, spot};
use super::lengths::usual_length;
use super::{GridAxis, StationDocument};
use crate::basics::message::{Message, message};
use crate::basics::units::Mm;
use crate::railway::station::Spot;

impl StationDocument {
    pub(super) fn make_room(&mut self, axis: GridAxis, at: Spot, tiles: i32) -> Result<(), Message> {
        let before = self.clone();
        let is_done = match axis {
            GridAxis::Columns => self.insert_columns(at.x, tiles * TILE, &[]),
            GridAxis::Rows => self.insert_rows(at.y, tiles * TILE),
        };
        let checked = self.check_only_moved(&before);
        if tiles < 0 && (!is_done || checked.is_err()) {
            return Err(message!("drawing-room-is-in-use"));
        }
        if axis == GridAxis::Columns && tiles > 0 {
            self.lengthen_throat(&before, tiles * TILE);
        }
        checked
    }

    /// Room that is made among the points is room on the ground too, for the points that will be put there. Anywhere
    /// else the lengths stay as they are.
    fn lengthen_throat(&mut self, before: &Self, by: i32) {
        let (old, new) = (before.network(), self.network());
        let widened: Vec<usize> =
            (0..self.file.rails.len()).filter(|&rail| new.width(rail) > old.width(rail)).collect();
        if widened.iter().all(|&rail| self.is_point_track(&new, rail)) {
            let lacking = widened.iter().map(|&rail| usual_length(new.width(rail)) - self.file.rails[rail].metres);
            let growth = lacking.fold(Mm::ZERO, Mm::max).min(usual_length(by));
            widened.into_iter().for_each(|rail| self.lengthen(rail, growth));
        }
    }

    /// Moves everything to the right of a column. Returns false if that would close up something that is drawn.
    fn insert_columns(&mut self, x: i32, by: i32, stretched: &[[Spot; 2]]) -> bool {
        let segments = self.all_segments();
        let is_closed_up = |left: Spot, right: Spot| left.x <= x && x < right.x && right.x + by <= left.x;
        let is_cut = |&&[left, right]: &&[Spot; 2]| left.x <= x && x < right.x && !stretched.contains(&[left, right]);
        let has_room = by > 0
            || !segments.iter().filter(is_cut).any(|&[left, right]| left.y != right.y || is_closed_up(left, right))
                && !self.file.platforms.iter().any(|it| is_closed_up(it.from.min(it.to), it.from.max(it.to)));
        let signals = self.file.signals.iter().map(|signal| signal.at);
        let corners: BTreeSet<Spot> = segments.into_iter().flatten().chain(signals).filter(|at| at.x > x).collect();
        self.shove(corners, by, stretched);
        self.move_lineside(|at| if at.x > x { spot(at.x + by, at.y) } else { at });
        has_room
    }

    /// Moves everything below a row, and then widens or narrows the drawing at each slant that crosses the row.
    fn insert_rows(&mut self, y: i32, by: i32) -> bool {
        let old = self.all_segments();
        let is_cut = |[left, right]: [Spot; 2]| (left.y > y) != (right.y > y);
        let cut: Vec<usize> = (0..old.len()).filter(|&index| is_cut(old[index])).collect();
        let rows =
            || old.iter().flatten().map(|at| at.y).chain(self.file.platforms.iter().map(|platform| platform.from.y));
        let gap = rows()
            .filter(|&row| row > y)
            .min()
            .zip(rows().filter(|&row| row <= y).max())
            .map(|(below, above)| below - above);
        if gap.is_some_and(|gap| gap + by <= 0) {
            return false;
        }
        let lowered = |at: Spot| if at.y > y { spot(at.x, at.y + by) } else { at };
        self.move_track(lowered);
        self.move_lineside(lowered);
        for &index in &cut {
            let segments = self.all_segments();
            let ([left, right], [old_left, old_right]) = (segments[index], old[index]);
            let wanted = (right.y - left.y).abs() * (old_right.x - old_left.x) / (old_right.y - old_left.y).abs();
            let stretched: Vec<[Spot; 2]> = cut.iter().map(|&index| segments[index]).collect();
            if wanted != right.x - left.x {
                self.insert_columns(left.x, wanted - (right.x - left.x), &stretched);
            }
        }
        true
    }
}
