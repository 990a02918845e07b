//! The wall: a tile for each trainee, as large as lets the whole class be seen at once.

use eframe::egui::{self, Sense, Ui, Vec2, vec2};

use super::order::{HelpNeeded, PointerOnWall, arranged};
use super::standing::{self, Audience};
use super::tile;
use crate::classroom::live::{SeatNumber, SeatView};
use crate::gui::views::panel::Miniatures;

const GAP: f32 = 5.0;
/// A smaller tile could not be read. If the class does not fit in tiles of this size, the wall scrolls.
const LEAST_TILE: Vec2 = vec2(136.0, 74.0);
const LARGEST_TILE: Vec2 = vec2(440.0, 200.0);
/// The tiles keep their places for this many seconds after the pointer has moved over them.
const SETTLES_AFTER: f32 = 2.0;

/// The wall, with the order that its tiles had in the last frame.
#[derive(Default)]
pub(super) struct Wall {
    order: Vec<SeatNumber>,
    hovered: Option<SeatNumber>,
    miniatures: Miniatures,
}

/// The number of columns and the size of a tile, with which this many tiles are largest.
fn grid(room: Vec2, count: usize) -> (usize, Vec2) {
    let most_columns = (((room.x + GAP) / (LEAST_TILE.x + GAP)) as usize).max(1);
    let size_with = |columns: usize| {
        let shares = vec2(columns as f32, count.div_ceil(columns).max(1) as f32);
        ((room + Vec2::splat(GAP)) / shares - Vec2::splat(GAP)).floor().min(LARGEST_TILE)
    };
    let scale = |columns: &usize| (size_with(*columns) / LEAST_TILE).min_elem();
    // Of equal choices this gives the last, which has the most columns.
    let columns = (1..=most_columns).max_by(|a, b| scale(a).total_cmp(&scale(b))).unwrap_or(1);
    let columns = if scale(&columns) < 1.0 { most_columns } else { columns };
    let size = size_with(columns);
    (columns, vec2(size.x, size.y.min(size.x * 0.62).max(LEAST_TILE.y)))
}

impl Wall {
    /// Returns the seat whose tile was clicked.
    pub fn show(&mut self, ui: &mut Ui, seats: &[SeatView], audience: Audience, shapes: bool) -> Option<SeatNumber> {
        let needs: Vec<(SeatNumber, HelpNeeded)> =
            seats.iter().map(|seat| (seat.number, standing::need(seat, audience))).collect();
        self.order = arranged(&self.order, &needs, self.pointer(ui));
        self.hovered = None;
        let bar_width = ui.spacing().scroll.allocated_width();
        let (columns, size) = grid(ui.available_size() - vec2(bar_width, 0.0), seats.len());
        let mut clicked = None;
        egui::ScrollArea::vertical().id_salt("wall").auto_shrink(false).show(ui, |ui| {
            ui.spacing_mut().item_spacing = Vec2::splat(GAP);
            for row in self.order.chunks(columns) {
                ui.horizontal(|ui| {
                    for seat in row.iter().filter_map(|&id| seats.iter().find(|seat| seat.number == id)) {
                        // The id follows the trainee, so that the keyboard stays with a tile that moves.
                        let area = ui.allocate_space(size).1;
                        let response = ui.interact(area, egui::Id::unique(("wall-tile", seat.number)), Sense::click());
                        self.hovered = response.contains_pointer().then_some(seat.number).or(self.hovered);
                        clicked = response.clicked().then_some(seat.number).or(clicked);
                        tile::show(ui, response, seat, audience, &mut self.miniatures, shapes);
                    }
                });
            }
        });
        clicked
    }

    fn pointer(&self, ui: &Ui) -> PointerOnWall<SeatNumber> {
        if !ui.rect_contains_pointer(ui.available_rect_before_wrap()) {
            return PointerOnWall::Away;
        }
        let still_for = ui.input(|input| input.pointer.time_since_last_movement());
        if still_for < SETTLES_AFTER {
            ui.ctx().request_repaint_after_secs(SETTLES_AFTER - still_for);
            return PointerOnWall::Moving;
        }
        self.hovered.map_or(PointerOnWall::Away, PointerOnWall::RestsOn)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn up_to_sixty_tiles_fit_a_laptop_without_scrolling() {
        let room = vec2(1300.0, 580.0);
        for count in 1..=60 {
            let (columns, size) = grid(room, count);
            let whole = (size + Vec2::splat(GAP)) * vec2(columns as f32, count.div_ceil(columns) as f32);
            assert!((room + Vec2::splat(GAP) - whole).min_elem() >= 0.0, "{count}: {whole}");
            assert!((size - LEAST_TILE).min_elem() >= 0.0, "{count}: {size}");
        }
    }
}
