//! The drawing of a yard on its grid. It shows a document, and says what the user did with the pointer or the keys.
//!
//! It changes nothing itself: `tools.rs` turns each `SheetGesture` into an edit.

mod camera;
mod figure;
mod labels;
mod marks;
mod picture;
mod pointer;

use eframe::egui::{self, Rect, Role, Sense, Ui, Vec2, WidgetInfo};

pub use picture::{Ghost, YardPicture, siding_of};
pub use pointer::{SheetGesture, SheetGrip, SheetPlace};

use crate::authoring::station::{DrawingProblem, Piece, StationDocument};
use crate::gui::shell::theme;
use crate::railway::station::{RouteId, Spot, Station};
use crate::text::{capitalised, tr};
use camera::{SHEET_MARGIN, SheetCamera};
use figure::TileSize;
use labels::PlacedLabel;
use marks::{Glow, SheetPainter};
use pointer::SheetPointer;

const ZOOM_STEP: f32 = 1.25;

/// What a drawing shows besides the yard.
pub struct SheetOverlay<'a> {
    pub document: &'a StationDocument,
    pub chosen: Option<Piece>,
    /// The piece whose problem the pointer is on, in the list.
    pub pointed_out: Option<Piece>,
    pub route: Option<(&'a Station, RouteId)>,
    pub problems: &'a [DrawingProblem],
    /// What the gesture in hand would do. It is an error if that cannot be done.
    pub ghost: Option<Result<&'a Ghost, ()>>,
    pub grip: SheetGrip,
}

/// The drawing on the screen.
#[derive(Default)]
pub struct DrawingView {
    picture: YardPicture,
    /// The labels, and the size of tile that they were placed for.
    labels: Option<(TileSize, Vec<PlacedLabel>)>,
    camera: SheetCamera,
    pointer: SheetPointer,
    /// The places that the view is to move to, if they are out of sight.
    sought: Vec<Spot>,
    /// Where the drawing was last shown.
    view: Option<Rect>,
}

impl DrawingView {
    pub fn picture(&self) -> &YardPicture {
        &self.picture
    }

    /// Call it whenever the document has changed.
    pub fn redraw(&mut self, document: &StationDocument) {
        (self.picture, self.labels) = (YardPicture::of(document), None);
    }

    /// Keeps the yard still on the screen, after an edit has moved all of it on the grid.
    pub fn follow_shift(&mut self, shift: Spot) {
        self.camera.corner += self.camera.tile.at(shift).to_vec2();
        self.camera.hold();
        self.pointer.follow_shift(shift);
    }

    pub fn show_whole_yard(&mut self) {
        self.camera.fit();
    }

    pub fn frame_afresh(&mut self) {
        self.camera = SheetCamera::default();
    }

    pub fn bring_into_view(&mut self, places: Vec<Spot>) {
        self.sought = places;
    }

    /// Drops a stroke that has been begun. Returns whether there was one.
    pub fn cancel_stroke(&mut self) -> bool {
        self.pointer.cancel()
    }

    /// Where a position of the grid is on the screen.
    #[cfg(test)]
    pub fn place_of(&self, spot: Spot) -> Option<egui::Pos2> {
        Some(self.view?.min + (self.camera.tile.at(spot) - self.camera.corner))
    }

    /// The buttons that zoom, from right to left.
    pub fn zoom_buttons(&mut self, ui: &mut Ui) {
        let middle = self.view.map_or(Vec2::ZERO, |view| view.size() / 2.0);
        if ui.button(tr!("station_screen-fit")).on_hover_text(tr!("station_screen-fit-tooltip")).clicked() {
            self.camera.fit();
        }
        for (sign, name, factor) in
            [("+", tr!("station_screen-zoom-in"), ZOOM_STEP), ("−", tr!("station_screen-zoom-out"), 1.0 / ZOOM_STEP)]
        {
            if ui.button(sign).accessible_name(name).on_hover_text(tr!("station_screen-zoom-tooltip")).clicked() {
                self.camera.zoom(factor, middle);
            }
        }
    }

    /// Fills the rest of a `Ui`.
    pub fn show(&mut self, ui: &mut Ui, overlay: &SheetOverlay<'_>) -> Option<SheetGesture> {
        let view = ui.available_rect_before_wrap();
        // The scroll bars take a little of the room.
        let size = (view.size() - Vec2::splat(ui.spacing().scroll.allocated_width())).max(Vec2::splat(1.0));
        self.view = Some(view);
        self.camera.frame(self.picture.bounds(), size);
        if let Some(at) = ui.ctx().pointer_hover_pos().filter(|_| ui.rect_contains_pointer(view)) {
            let zoom = ui.input(|input| input.zoom_delta());
            if zoom != 1.0 {
                self.camera.zoom(zoom, at - view.min);
            }
        }
        let tile = self.camera.tile;
        let sought: Vec<_> = self.sought.drain(..).map(|spot| tile.at(spot)).collect();
        if !sought.is_empty() {
            let area = Rect::from_points(&sought);
            self.camera.reveal(area.expand(40.0_f32.min(size.min_elem() / 3.0)), size);
        }
        self.labels.take_if(|(placed_for, _)| *placed_for != tile);
        let (_, labels) =
            self.labels.get_or_insert_with(|| (tile, labels::place(&self.picture.figures, tile, ui.painter())));
        let yard = self.picture.bounds().expand2(SHEET_MARGIN) * tile.0;
        let in_view = Rect::from_min_size(self.camera.corner, size);
        let sheet = labels.iter().fold(yard.union(in_view), |sheet, label| sheet.union(label.area));
        // The sheet grows as the view moves, and egui would take the new offset for a pull past its old edge.
        ui.spacing_mut().scroll.kinetic.rubber_band = false;
        let scrolling = egui::ScrollArea::both()
            .id_salt("drawing")
            .auto_shrink(false)
            .animated(false)
            .min_scrolled_height(0.0)
            .scroll_bar_visibility(egui::scroll_area::ScrollBarVisibility::AlwaysVisible)
            .scroll_offset(self.camera.corner - sheet.min);
        let shown = scrolling.show(ui, |ui| {
            let (_, on_screen) = ui.allocate_space(sheet.size());
            let painter = ui.painter_at(ui.clip_rect().intersect(Rect::from_min_size(view.min, size)));
            self.show_sheet(ui, &SheetPainter { painter: &painter, origin: on_screen.min - sheet.min, tile }, overlay)
        });
        self.camera.corner = (sheet.min + shown.state.clamped_offset() + self.pointer.take_pan()).round();
        shown.inner
    }

    fn show_sheet(&mut self, ui: &Ui, sheet: &SheetPainter<'_>, overlay: &SheetOverlay<'_>) -> Option<SheetGesture> {
        let SheetOverlay { document, chosen, pointed_out, route, problems, ghost, grip } = *overlay;
        let labels = self.labels.as_ref().map_or(&[][..], |(_, labels)| labels);
        let response =
            ui.interact(sheet.painter.clip_rect(), egui::Id::unique("yard-drawing"), Sense::click_and_drag());
        response.widget_info(|| WidgetInfo::labeled(Role::Canvas, true, tr!("station_screen-drawing")));
        let place_at = |at: egui::Pos2| {
            let at = at - sheet.origin;
            let label = labels.iter().find(|label| label.area.contains(at)).map(|label| label.caption.piece);
            SheetPlace {
                spot: self.picture.spot_at(at, sheet.tile),
                piece: label.or(self.picture.piece_at(at, sheet.tile)),
            }
        };
        let gesture = self.pointer.follow(&response, grip, sheet, place_at);
        let pointed_at = match gesture {
            Some(SheetGesture::Hover(place)) if grip.is_for_pieces() => place.piece,
            _ => None,
        };

        sheet.grid();
        route.into_iter().for_each(|(station, route)| sheet.route(station, route));
        for (piece, glow) in [(pointed_at, Glow::UnderPointer), (pointed_out, Glow::Chosen), (chosen, Glow::Chosen)] {
            piece.into_iter().for_each(|piece| sheet.glow(piece, glow, document, &self.picture));
        }

        let mut said: Vec<String> =
            pointed_at.map(|it| capitalised(&document.describe(it).to_string())).into_iter().collect();
        for problem in problems.iter().rev() {
            let areas = marks::areas_of(problem.piece, document, &self.picture, sheet.tile);
            areas.iter().for_each(|&area| sheet.problem(area, super::problems::colour(problem.weight)));
            let is_pointed_at = |at| areas.iter().any(|area| area.expand(8.0).contains(at - sheet.origin));
            if grip.is_for_pieces() && response.hover_pos().is_some_and(is_pointed_at) {
                said.push(problem.message.to_string());
            }
        }
        sheet.yard(&self.picture, labels, chosen);
        if self.picture.figures.is_empty() {
            sheet.invitation(tr!("station_screen-empty-sheet"));
        }
        ghost.into_iter().flatten().for_each(|ghost| sheet.ghost(ghost));
        let colour = if matches!(ghost, Some(Err(()))) { theme::DANGER } else { theme::AMBER };
        match gesture {
            Some(SheetGesture::Stretch { from, to }) => sheet.cursor(Some(from.spot), to, colour),
            // The ghost already shows where the piece would go.
            Some(SheetGesture::Hover(_)) if matches!(ghost, Some(Ok(_))) && !self.pointer.is_on_keys() => {}
            Some(SheetGesture::Hover(place)) if !grip.is_for_pieces() || self.pointer.is_on_keys() => {
                sheet.cursor(None, place.spot, colour);
            }
            _ => {}
        }
        if !said.is_empty() && !response.dragged() {
            response.on_hover_text_at_pointer(said.join("\n"));
        }
        Self::name_labels(ui, sheet, labels, overlay);
        gesture
    }

    /// Gives a screen reader each label that is in view.
    fn name_labels(ui: &Ui, sheet: &SheetPainter<'_>, labels: &[PlacedLabel], overlay: &SheetOverlay<'_>) {
        for (index, label) in labels.iter().enumerate() {
            let area = label.area.translate(sheet.origin);
            if sheet.painter.clip_rect().contains_rect(area) {
                ui.interact(area, ui.scope_id().with(index), Sense::hover()).widget_info(|| {
                    let name = tr!("station_screen-on-drawing", piece = overlay.document.describe(label.caption.piece));
                    WidgetInfo::selected(Role::Image, true, overlay.chosen == Some(label.caption.piece), name)
                });
            }
        }
    }
}
