//! A table whose cells wrap, so that its rows differ in height. Its headings stay in view.
//!
//! A table may have thousands of rows, so a row is laid out only while it is in view.

use std::sync::Arc;

use eframe::egui::{self, Color32, FontId, Galley, Rangef, Rect, Ui, Vec2, vec2};

use crate::gui::shell::theme;

/// The space between the edge of a cell and its text.
const CELL_PADDING: Vec2 = vec2(5.0, 4.0);
/// The height that is assumed for a row until it has been seen.
const GUESSED_HEIGHT: f32 = 30.0;

/// The heights of a table's rows, as far as they are known.
#[derive(Default)]
pub struct WrappingTable {
    heights: Vec<f32>,
    /// Whether the first column stays in view when the table is scrolled sideways. A narrow table has no room for that.
    pub pins_first_column: bool,
}

/// One row with its text laid out, ready to be painted.
pub struct TableRow {
    pub area: Rect,
    /// The area and the text of each cell.
    pub cells: Vec<(Rect, Arc<Galley>)>,
}

impl TableRow {
    fn new(ui: &Ui, corner: egui::Pos2, widths: &[f32], font: &FontId, texts: Vec<(String, Color32)>) -> Self {
        let lay_out = |((text, colour), width): (_, &f32)| {
            ui.painter().layout(text, font.clone(), colour, width - 2.0 * CELL_PADDING.x)
        };
        let galleys: Vec<_> = texts.into_iter().zip(widths).map(lay_out).collect();
        let height = galleys.iter().map(|galley| galley.size().y).fold(0.0, f32::max).ceil() + 2.0 * CELL_PADDING.y;
        let area = Rect::from_min_size(corner, vec2(widths.iter().sum(), height));
        let mut left = corner.x;
        let cells = galleys.into_iter().zip(widths).map(|(galley, width)| {
            let span = Rangef::new(left, left + width);
            left = span.max;
            (Rect::from_x_y_ranges(span, area.y_range()), galley)
        });
        Self { area, cells: cells.collect() }
    }

    /// The first cell is painted `pin_shift` further to the right, and hides whatever has been scrolled under it.
    fn paint_text(self, painter: &egui::Painter, pin_shift: f32) {
        let (mut cells, mut hidden_up_to) = (self.cells.into_iter(), f32::NEG_INFINITY);
        if pin_shift > 0.0
            && let Some((area, galley)) = cells.next()
        {
            let area = area.translate(vec2(pin_shift, 0.0));
            painter.rect_filled(area, 0.0, theme::WALL);
            painter.galley(area.min + CELL_PADDING, galley, theme::TEXT);
            hidden_up_to = area.right() - CELL_PADDING.x;
        }
        let seen = cells.filter(|(area, _)| area.left() >= hidden_up_to);
        seen.for_each(|(area, galley)| painter.galley(area.min + CELL_PADDING, galley, theme::TEXT));
    }
}

/// The columns of a table, and the size of its text.
pub struct TableColumns {
    pub headings: Vec<String>,
    pub widths: Vec<f32>,
    pub text_size: f32,
}

impl WrappingTable {
    /// Fills the rest of a `Ui`. For each row in view, `texts` gives its cells, and `decorate` then adds its background and
    /// its controls. The text is painted over those.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        columns: TableColumns,
        rows: usize,
        mut texts: impl FnMut(usize) -> Vec<(String, Color32)>,
        mut decorate: impl FnMut(&Ui, usize, &TableRow),
    ) {
        let TableColumns { headings, widths, text_size } = columns;
        self.heights.resize(rows, GUESSED_HEIGHT);
        let headings = headings.into_iter().map(|heading| (heading, theme::TEXT)).collect();
        let mut headings = TableRow::new(ui, ui.cursor().min, &widths, &theme::bold(12.0), headings);
        let (_, heading_area) = ui.allocate_space(vec2(ui.available_width(), headings.area.height()));
        let scrolling = egui::ScrollArea::both().auto_shrink(false).min_scrolled_height(0.0);
        let mut pin_shift = 0.0;
        let shown = scrolling.show_viewport(ui, |ui, viewport| {
            let has_room = widths.first().is_some_and(|first| 4.0 * first <= viewport.width());
            pin_shift = if self.pins_first_column && has_room { viewport.left() } else { 0.0 };
            let (corner, mut top) = (ui.max_rect().min, 0.0);
            for (index, height) in self.heights.iter_mut().enumerate() {
                // The rows just out of view are added too, so that the keyboard can step on to them.
                if top + *height >= viewport.top() - 1.0 && top <= viewport.bottom() + GUESSED_HEIGHT {
                    let row = TableRow::new(
                        ui,
                        corner + vec2(0.0, top),
                        &widths,
                        &FontId::proportional(text_size),
                        texts(index),
                    );
                    *height = row.area.height();
                    decorate(ui, index, &row);
                    row.paint_text(ui.painter(), pin_shift);
                }
                top += *height;
            }
            ui.set_min_size(vec2(headings.area.width(), top));
            corner.x
        });
        headings
            .cells
            .iter_mut()
            .for_each(|(area, _)| *area = area.translate(vec2(shown.inner - heading_area.left(), 0.0)));
        headings.paint_text(&ui.painter_at(heading_area.with_max_x(shown.inner_rect.right())), pin_shift);
    }
}
