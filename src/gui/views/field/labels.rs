//! The labels of the field view. They are gathered while the ground is painted, and are placed last, so that none
//! overlaps another, hides a signal or is cut off.

use std::sync::Arc;

use eframe::egui::{Align2, Color32, Galley, Painter, Pos2, Rect, Vec2, vec2};

use super::FieldPainter;
use crate::gui::shell::theme;

/// Which label gets its place first, when two want the same one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum LabelRank {
    /// What a train or a point is doing.
    Caption,
    Signal,
    Gear,
    /// The name of a track, or a note.
    Note,
}

struct FieldLabel {
    wanted: Rect,
    galley: Arc<Galley>,
    rank: LabelRank,
}

/// The labels that are waiting to be placed, and the areas that they must keep clear of.
#[derive(Default)]
pub struct FieldLabels {
    waiting: Vec<FieldLabel>,
    taken: Vec<Rect>,
    /// Areas that a caption may cover, but a name may not.
    lines: Vec<Rect>,
}

impl FieldLabels {
    pub fn keep_clear(&mut self, area: Rect) {
        self.taken.push(area);
    }

    pub fn keep_names_off(&mut self, line: Rect) {
        self.lines.push(line);
    }

    /// The nearest place to `wanted` that is free and inside the view. A name that moved far would seem to belong to other
    /// gear, so only a caption may do that.
    fn free_place(&self, wanted: Rect, rank: LabelRank, view: Rect) -> Option<Rect> {
        let (step, reach) = (vec2(9.0, 7.0), if rank == LabelRank::Caption { 18_i8 } else { 2 });
        let into_view = |place: Rect| {
            place.translate((view.min - place.min).max(Vec2::ZERO) + (view.max - place.max).min(Vec2::ZERO))
        };
        let lines = if rank == LabelRank::Caption { &[][..] } else { &self.lines };
        let is_free = |place: &Rect| {
            view.expand(0.5).contains_rect(*place)
                && !self.taken.iter().chain(lines).any(|taken| taken.intersects(place.expand2(vec2(2.0, -1.0))))
        };
        let start = into_view(wanted);
        if start.min.distance(wanted.min) > step.x * f32::from(reach) {
            return None;
        }
        let ways =
            [(0.0, -1.0), (0.0, 1.0), (1.0, 0.0), (-1.0, 0.0), (1.0, -1.0), (-1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)];
        let nudges = (1..=reach).flat_map(|steps| ways.map(|way| Vec2::from(way) * step * f32::from(steps)));
        [Vec2::ZERO].into_iter().chain(nudges).map(|nudge| start.translate(nudge)).find(is_free)
    }

    /// Paints each label that has a place. One that has none is left out until the view is closer.
    pub fn paint(mut self, painter: &Painter, view: Rect, is_close: bool) {
        self.waiting.sort_by_key(|label| label.rank);
        for FieldLabel { wanted, galley, rank } in std::mem::take(&mut self.waiting) {
            let Some(place) = self.free_place(wanted, rank, view.shrink2(vec2(5.0, 1.0))) else { continue };
            self.taken.push(place);
            // A dark background lets words be read over rails and sleepers.
            if rank == LabelRank::Caption || is_close {
                painter.rect_filled(place.expand2(vec2(2.0, 0.0)), 3.0, Color32::from_black_alpha(190));
            }
            painter.galley(place.min, galley, theme::TEXT);
        }
    }
}

impl FieldPainter<'_> {
    pub(super) fn lettering(&self) -> f32 {
        self.projection.enlargement
    }

    pub(super) fn label(&self, rank: LabelRank, at: Pos2, anchor: Align2, text: &str, colour: Color32) {
        let growth = (self.projection.closeness * 2.0).round();
        let size = match rank {
            LabelRank::Caption | LabelRank::Signal => 12.0 + growth,
            LabelRank::Gear | LabelRank::Note => 11.0 + growth / 2.0,
        };
        let galley =
            self.painter.layout_no_wrap(text.to_owned(), theme::bold((size * self.lettering()).round()), colour);
        self.labels.borrow_mut().waiting.push(FieldLabel {
            wanted: anchor.anchor_size(at, galley.size()),
            galley,
            rank,
        });
    }
}
