//! What is painted under and over the yard: the grid, the chosen piece, a lit route, the problems and the ghost.

use eframe::egui::{Align2, Color32, Painter, Pos2, Rect, Shape, Stroke, StrokeKind, Vec2, pos2, vec2};

use super::figure::{SHEET_COLOUR, Symbol, TileSize};
use super::labels::{PlacedLabel, lay_out};
use super::picture::{Ghost, YardPicture};
use crate::authoring::station::{Piece, StationDocument};
use crate::gui::shell::theme;
use crate::railway::station::{RouteId, Section, Spot, Station};

const GRID: Color32 = Color32::from_rgb(37, 42, 50);
const CHOSEN: Color32 = Color32::from_rgb(70, 112, 176);
const UNDER_POINTER: Color32 = Color32::from_rgb(62, 72, 88);
const ROUTE: Color32 = Color32::from_rgb(226, 128, 20);
const OVERLAP: Color32 = Color32::from_rgb(40, 96, 210);

/// A painter that is given points of the sheet.
pub struct SheetPainter<'a> {
    pub painter: &'a Painter,
    /// Where the sheet's origin is on the screen.
    pub origin: Vec2,
    pub tile: TileSize,
}

/// How a piece is lit.
#[derive(Clone, Copy)]
pub enum Glow {
    Chosen,
    UnderPointer,
}

impl SheetPainter<'_> {
    fn view(&self) -> Rect {
        self.painter.clip_rect().translate(-self.origin)
    }

    fn add(&self, mut shape: Shape) {
        shape.translate(self.origin);
        self.painter.add(shape);
    }

    fn symbol(&self, symbol: &Symbol, tint: Option<Color32>) {
        if self.view().expand(self.tile.0).intersects(symbol.area(self.tile)) {
            symbol.shapes(self.tile, tint).into_iter().for_each(|shape| self.add(shape));
        }
    }

    fn band(&self, path: &[Spot], colour: Color32) {
        let points = path.iter().map(|&spot| self.tile.at(spot)).collect();
        self.add(Shape::line(points, Stroke::new(self.tile.rail_width() + 9.0, colour)));
    }

    pub fn grid(&self) {
        let (view, tile) = (self.view(), self.tile.0);
        self.add(Shape::rect_filled(view, 0.0, SHEET_COLOUR));
        let lines = |from: f32, to: f32| ((from / tile).ceil() as i32..=(to / tile) as i32).map(|at| at as f32 * tile);
        let pen = Stroke::new(1.0, GRID);
        lines(view.left(), view.right()).for_each(|x| self.add(Shape::vline(x, view.y_range(), pen)));
        lines(view.top(), view.bottom()).for_each(|y| self.add(Shape::hline(view.x_range(), y, pen)));
    }

    /// Lights a route in orange, and its first overlap in blue.
    pub fn route(&self, station: &Station, route: RouteId) {
        let Some(route) = station.routes.get(route) else { return };
        let light = |sections: &[Section], colour| {
            sections.iter().flat_map(|it| &it.rails).for_each(|&rail| self.band(&station.rails[rail].path, colour));
        };
        route.overlaps.first().into_iter().for_each(|overlap| light(&overlap.sections, OVERLAP));
        light(&route.sections, ROUTE);
    }

    pub fn glow(&self, piece: Piece, glow: Glow, document: &StationDocument, picture: &YardPicture) {
        let colour = match glow {
            Glow::Chosen => CHOSEN,
            Glow::UnderPointer => UNDER_POINTER,
        };
        if matches!(piece, Piece::Rail(_) | Piece::Track(_) | Piece::Line(_) | Piece::Siding(_)) {
            let rails = document.rails_of(piece).into_iter().filter_map(|rail| document.file().rails.get(rail));
            return rails.for_each(|rail| self.band(&rail.path, colour));
        }
        for area in areas_of(piece, document, picture, self.tile) {
            self.add(Shape::rect_filled(area.expand(4.0), 5.0, colour));
        }
    }

    pub fn yard(&self, picture: &YardPicture, labels: &[PlacedLabel], chosen: Option<Piece>) {
        let labels = || labels.iter().filter(|label| self.view().intersects(label.area));
        for (label, to) in labels().filter_map(|label| Some((label, label.leads_to?))) {
            self.add(Shape::line_segment([label.area.clamp(to), to], Stroke::new(1.0, Color32::from_gray(110))));
        }
        picture.figures.iter().for_each(|figure| self.symbol(&figure.symbol, None));
        for label in labels() {
            if Some(label.caption.piece) == chosen {
                self.add(Shape::rect_filled(label.area.expand(1.0), 3.0, CHOSEN));
            }
            self.painter.galley(label.area.min + self.origin, lay_out(&label.caption, self.painter), theme::TEXT);
        }
    }

    /// Rings a piece that has a problem.
    pub fn problem(&self, area: Rect, colour: Color32) {
        let area = area.expand(2.0).union(Rect::from_center_size(area.center(), Vec2::splat(18.0)));
        self.add(Shape::rect_filled(area, 11.0, colour.gamma_multiply(0.35)));
        self.add(Shape::rect_stroke(area, 11.0, Stroke::new(2.0, colour), StrokeKind::Outside));
    }

    pub fn ghost(&self, ghost: &Ghost) {
        ghost.removed.iter().for_each(|symbol| self.symbol(symbol, Some(Color32::from_gray(70))));
        ghost.added.iter().for_each(|symbol| self.symbol(symbol, Some(theme::AMBER)));
    }

    /// Shows the place on the grid that the pointer means, and the place where the stroke began.
    pub fn cursor(&self, from: Option<Spot>, to: Spot, colour: Color32) {
        let (pen, at) = (Stroke::new(1.5, colour), self.tile.at(to));
        self.add(Shape::circle_stroke(at, 6.0, pen));
        if let Some(from) = from.map(|from| self.tile.at(from)) {
            self.add(Shape::circle_filled(from, 4.0, colour));
            Shape::dashed_line(&[from, at], Stroke::new(1.0, colour), 4.0, 5.0).into_iter().for_each(|it| self.add(it));
        }
    }

    /// Words in the middle of a sheet that has nothing on it.
    pub fn invitation(&self, text: String) {
        let view = self.painter.clip_rect();
        let galley = self.painter.layout(text, theme::bold(15.0), theme::QUIET, (view.width() - 40.0).min(460.0));
        let area = Align2::CENTER_TOP.anchor_size(pos2(view.center().x, view.top()) + vec2(0.0, 14.0), galley.size());
        self.painter.galley(area.min, galley, theme::QUIET);
    }
}

/// Where a piece is on the sheet. One that has no symbol, such as a track circuit, is where its document says.
pub fn areas_of(piece: Piece, document: &StationDocument, picture: &YardPicture, tile: TileSize) -> Vec<Rect> {
    let own = picture.figures.iter().filter(|it| it.piece == piece && !matches!(it.symbol, Symbol::Rail { .. }));
    let areas: Vec<Rect> = own.map(|figure| figure.symbol.area(tile)).collect();
    let around = |at: Pos2| Rect::from_center_size(at, Vec2::splat(10.0));
    if areas.is_empty() { document.spots_of(piece).into_iter().map(|at| around(tile.at(at))).collect() } else { areas }
}
