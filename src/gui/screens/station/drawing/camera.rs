//! The part of the sheet that is in view, and how large it is drawn.

use eframe::egui::{Pos2, Rect, Vec2, vec2};

use super::figure::TileSize;

const LEAST_TILE: f32 = 10.0;
/// A yard that would have to be smaller than this is scrolled instead, until the user asks to see all of it.
const LEAST_EASY_TILE: f32 = 14.0;
const LARGEST_FITTED_TILE: f32 = 36.0;
const LARGEST_TILE: f32 = 80.0;
const CHANGE_IGNORED: f32 = 24.0;
/// The room that is left round the yard, in tiles.
pub const SHEET_MARGIN: Vec2 = vec2(1.0, 1.8);

/// What decides the view.
#[derive(Clone, Copy, PartialEq)]
enum Framing {
    /// The yard is fitted to the view again whenever the view changes its size by much.
    Fitted {
        least_tile: f32,
        view_size: Option<Vec2>,
    },
    ByHand,
}

/// The view of the sheet. An edit never moves it, so the drawing stays still under the pointer.
pub struct SheetCamera {
    pub tile: TileSize,
    /// The place at the top left of the view, in points of the sheet.
    pub corner: Pos2,
    framing: Framing,
}

impl Default for SheetCamera {
    fn default() -> Self {
        let framing = Framing::Fitted { least_tile: LEAST_EASY_TILE, view_size: None };
        Self { tile: TileSize(LEAST_EASY_TILE), corner: Pos2::ZERO, framing }
    }
}

impl SheetCamera {
    /// Shows as much of the yard as can be read.
    pub fn fit(&mut self) {
        self.framing = Framing::Fitted { least_tile: LEAST_TILE, view_size: None };
    }

    /// Keeps the view as it is, even if its size changes.
    pub fn hold(&mut self) {
        self.framing = Framing::ByHand;
    }

    /// Fits the yard, which is given in tiles, if that is due.
    pub fn frame(&mut self, yard: Rect, size: Vec2) {
        let Framing::Fitted { least_tile, view_size } = &mut self.framing else { return };
        // A bar that grows by a line must not make the drawing jump.
        let is_same = |before: Vec2| (before - size).abs().max_elem() < CHANGE_IGNORED;
        if view_size.is_some_and(is_same) {
            return;
        }
        *view_size = Some(size);
        let yard = yard.expand2(SHEET_MARGIN);
        let tile = ((size - Vec2::splat(2.0)) / yard.size()).min_elem().clamp(*least_tile, LARGEST_FITTED_TILE);
        let spare = (size - yard.size() * tile).max(Vec2::ZERO);
        (self.tile, self.corner) = (TileSize(tile), (yard.min * tile - spare / 2.0).round());
    }

    /// Zooms, and keeps still whatever is this far from the corner of the view.
    pub fn zoom(&mut self, factor: f32, fixed: Vec2) {
        let tile = (self.tile.0 * factor).clamp(LEAST_TILE, LARGEST_TILE);
        self.corner = ((self.corner + fixed) * (tile / self.tile.0) - fixed).round();
        (self.tile, self.framing) = (TileSize(tile), Framing::ByHand);
    }

    /// Moves the view as little as it can, so that it shows this area of the sheet.
    pub fn reveal(&mut self, area: Rect, size: Vec2) {
        self.corner = self.corner.max(area.max - size).min(area.min).round();
    }
}
