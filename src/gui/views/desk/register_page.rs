//! A register's ruled page, and the entries on it.
//!
//! On a page that is too narrow for all its columns, each entry is folded onto several lines, and each of its boxes
//! has its own heading. So a page never scrolls sideways.

use eframe::egui::{
    self, Align, Align2, Color32, Layout, Rangef, Rect, RichText, Sense, Stroke, Ui, WidgetText, pos2, vec2,
};

use crate::gui::shell::theme;
use crate::railway::office::{Book, Column, Entry, Ink};
use crate::railway::sim::Sim;
use crate::text::{Named, cell_text, column_heading, tr};

pub const ROW_HEIGHT: f32 = 28.0;
/// The height of the headings over one line of a folded entry.
const FOLDED_HEADING_HEIGHT: f32 = 16.0;
/// The width that the inks and the button beside a register's title need.
const WIDTH_BESIDE_TITLE: f32 = 400.0;
const RULE: Color32 = Color32::from_rgb(150, 178, 206);
const MARGIN_RULE: Color32 = Color32::from_rgb(216, 140, 140);

/// One ruled column of a page.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RuledColumn {
    Number,
    Box(Column),
    Signature,
    Countersignature,
    Margin,
}

/// A column, with where it stands across the screen.
#[derive(Clone, Copy)]
struct PlacedColumn {
    column: RuledColumn,
    span: Rangef,
}

/// The open page of a register, with the place of each column on the screen.
pub struct RegisterPage {
    book: Book,
    /// The columns on each line of an entry. There is one line, unless the page is folded.
    lines: Vec<Vec<PlacedColumn>>,
    /// The entry that is filled in even while it is out of view, so that the ring can scroll to it.
    pub ringed_entry: Option<usize>,
}

pub fn colour(ink: Ink) -> Color32 {
    if ink == Ink::Red { theme::RED_INK } else { theme::BLUE_INK }
}

impl RegisterPage {
    /// Paints the `Ui` as paper, and rules the columns of this register on it.
    pub fn open(ui: &mut Ui, book: Book) -> Self {
        theme::on_paper(ui);
        ui.spacing_mut().item_spacing.y = 0.0;
        // A list of entries that scrolls has a bar at its right.
        let area = ui.max_rect().shrink2(vec2(4.0, 0.0));
        let area = area.with_max_x(area.right() - ui.spacing().scroll.allocated_width());
        Self { book, lines: place_columns(book, area.x_range()), ringed_entry: None }
    }

    pub fn is_folded(&self) -> bool {
        self.lines.len() > 1
    }

    /// Shows the title and the headings. `beside_title` fills the right end of the line of the title, or of the next
    /// line if there is no room.
    pub fn head(&self, ui: &mut Ui, beside_title: Option<impl FnOnce(&mut Ui)>) {
        let line = |ui: &mut Ui| ui.allocate_space(vec2(ui.available_width(), ROW_HEIGHT + 4.0)).1;
        let ui_in = |ui: &mut Ui, area: Rect, layout| {
            ui.new_child(egui::UiBuilder::new().max_rect(area.shrink2(vec2(8.0, 2.0))).layout(layout))
        };
        let mut area = line(ui);
        let title = RichText::new(self.book.name()).font(theme::bold(16.0));
        let title = ui_in(ui, area, Layout::left_to_right(Align::Center)).label(title);
        if let Some(beside_title) = beside_title {
            if area.right() - title.rect.right() < WIDTH_BESIDE_TITLE {
                area = line(ui);
            }
            beside_title(&mut ui_in(ui, area, Layout::right_to_left(Align::Center)));
        }
        ui.painter().hline(area.x_range(), area.bottom(), Stroke::new(2.0, RULE));
        if !self.is_folded() {
            let heading = |column| Some(RichText::new(self.heading(column)?).font(theme::bold(13.0)));
            self.row_of_text(ui, "headings", false, heading, |_, _| {});
        }
    }

    fn heading(&self, column: RuledColumn) -> Option<String> {
        Some(match column {
            RuledColumn::Number => tr!("desk-register-heading-number"),
            RuledColumn::Box(column) => column_heading(self.book, column),
            RuledColumn::Signature => tr!("desk-register-heading-signature"),
            RuledColumn::Countersignature => tr!("desk-register-heading-countersignature"),
            RuledColumn::Margin => return None,
        })
    }

    /// Adds one ruled row, and calls `fill` for each of its boxes.
    pub fn row(&self, ui: &mut Ui, salt: impl egui::AsIdSalt, fill: impl FnMut(&mut Ui, RuledColumn)) {
        self.row_of_text(ui, salt, true, |_| None, fill);
    }

    /// Adds a ruled row that is tall enough for its text to wrap. `unwritten` is called for each box that has no text.
    /// A row that is out of view is left empty, unless it `is_needed`. Returns the area of the boxes on each line.
    fn row_of_text(
        &self,
        ui: &mut Ui,
        salt: impl egui::AsIdSalt,
        is_needed: bool,
        text: impl Fn(RuledColumn) -> Option<RichText>,
        mut unwritten: impl FnMut(&mut Ui, RuledColumn),
    ) -> Vec<Rect> {
        let id = ui.scope_id().with(self.book as usize).with(salt);
        let headings_height = if self.is_folded() { FOLDED_HEADING_HEIGHT } else { 0.0 };
        let mut areas = Vec::new();
        for (line_index, line) in self.lines.iter().enumerate() {
            let wrapped = |placed: &PlacedColumn| {
                let (text, width) = (WidgetText::from(text(placed.column)?), placed.span.shrink(3.0).span());
                Some(text.into_galley(ui, Some(egui::TextWrapMode::Wrap), width, egui::TextStyle::Body))
            };
            let galleys: Vec<_> = line.iter().map(wrapped).collect();
            let height = galleys.iter().flatten().map(|galley| galley.size().y + 6.0).fold(ROW_HEIGHT, f32::max);
            let (whole, _) =
                ui.allocate_exact_size(vec2(ui.available_width(), headings_height + height), Sense::hover());
            let area = whole.with_min_y(whole.top() + headings_height);
            areas.push(area);
            if !is_needed && !ui.is_rect_visible(whole) {
                continue;
            }
            for (index, (&PlacedColumn { column, span }, galley)) in line.iter().zip(galleys).enumerate() {
                if column != RuledColumn::Number {
                    ui.painter().vline(span.min, whole.y_range(), Stroke::new(1.0, MARGIN_RULE));
                }
                if let Some(heading) = self.heading(column).filter(|_| self.is_folded()) {
                    let corner = pos2(span.min + 3.0, whole.top() + 2.0);
                    ui.painter().text(corner, Align2::LEFT_TOP, heading, theme::bold(12.0), theme::INK);
                }
                let cell = egui::UiBuilder::new().max_rect(Rect::from_x_y_ranges(span.shrink(3.0), area.y_range()));
                let cell = cell.layout(Layout::left_to_right(Align::Center)).id_salt((id, line_index, index));
                match galley {
                    Some(galley) => _ = ui.new_child(cell).label(galley),
                    None => unwritten(&mut ui.new_child(cell), column),
                }
            }
        }
        let thickness = if self.is_folded() { 2.0 } else { 1.0 };
        ui.painter().hline(ui.max_rect().x_range(), ui.cursor().top(), Stroke::new(thickness, RULE));
        areas
    }

    /// Shows one entry. Unless the entry is struck through, `unwritten` is called for each of its empty boxes.
    pub fn entry(&self, ui: &mut Ui, number: usize, entry: &Entry, mut unwritten: impl FnMut(&mut Ui, RuledColumn)) {
        let signature = |is_signed: bool| is_signed.then(|| RichText::new(tr!("desk-register-signed")).italics());
        let text = |ruled_column| {
            let text = match ruled_column {
                RuledColumn::Number => Some(RichText::new(number.to_string())),
                RuledColumn::Box(column) => entry.cells.get(&column).map(|cell| RichText::new(cell_text(cell))),
                RuledColumn::Signature => signature(entry.is_signed),
                RuledColumn::Countersignature => signature(entry.is_countersigned),
                RuledColumn::Margin => None,
            };
            text.map(|text| text.color(colour(entry.ink)))
        };
        let areas = self.row_of_text(ui, number, self.ringed_entry == Some(number), text, |ui, ruled_column| {
            if !entry.is_struck {
                unwritten(ui, ruled_column);
            }
        });
        for area in areas.into_iter().filter(|_| entry.is_struck) {
            ui.painter().hline(area.x_range().shrink(6.0), area.center().y, Stroke::new(1.5, colour(entry.ink)));
        }
    }

    /// Rules the rest of the page.
    pub fn blank_lines(&self, ui: &Ui) {
        let area = ui.max_rect();
        if let [columns] = self.lines.as_slice() {
            for placed in columns.iter().skip(1) {
                ui.painter().vline(placed.span.min, ui.cursor().top()..=area.bottom(), Stroke::new(1.0, MARGIN_RULE));
            }
        }
        for line in 1..=((area.bottom() - ui.cursor().top()) / ROW_HEIGHT) as u32 {
            ui.painter().hline(area.x_range(), ui.cursor().top() + line as f32 * ROW_HEIGHT, Stroke::new(1.0, RULE));
        }
    }
}

fn ruled_columns(book: Book) -> Vec<RuledColumn> {
    ([RuledColumn::Number].into_iter())
        .chain(book.columns().iter().map(|&column| RuledColumn::Box(column)))
        .chain([RuledColumn::Signature])
        .chain(book.is_countersigned().then_some(RuledColumn::Countersignature))
        .chain([RuledColumn::Margin])
        .collect()
}

/// Places the columns from left to right, on as many lines as they need. The reason takes the spare width of its line.
fn place_columns(book: Book, page: Rangef) -> Vec<Vec<PlacedColumn>> {
    let (mut lines, mut line, mut left) = (Vec::new(), Vec::new(), page.min);
    for column in ruled_columns(book) {
        if left + width(column) > page.max && !line.is_empty() {
            lines.push(std::mem::take(&mut line));
            left = page.min + width(RuledColumn::Number);
        }
        line.push(PlacedColumn { column, span: Rangef::new(left, left + width(column)) });
        left += width(column);
    }
    lines.push(line);
    for line in &mut lines {
        let spare = line.last().map_or(0.0, |last| (page.max - last.span.max).max(0.0));
        let from_reason = line.iter_mut().skip_while(|placed| placed.column != RuledColumn::Box(Column::Reason));
        for (index, PlacedColumn { span, .. }) in from_reason.enumerate() {
            *span = Rangef::new(if index == 0 { span.min } else { span.min + spare }, span.max + spare);
        }
    }
    lines
}

fn width(ruled_column: RuledColumn) -> f32 {
    match ruled_column {
        RuledColumn::Number => 36.0,
        RuledColumn::Box(Column::Date) => 98.0,
        RuledColumn::Box(Column::Gear | Column::Counter) => 122.0,
        RuledColumn::Box(Column::Reason) => 150.0,
        RuledColumn::Box(column) if column.is_reading() => 68.0,
        RuledColumn::Box(_) => 90.0,
        RuledColumn::Signature | RuledColumn::Countersignature => 58.0,
        RuledColumn::Margin => 132.0,
    }
}

/// Shows a register that the user can read but cannot write in.
pub fn show_open(ui: &mut Ui, area: Rect, sim: &Sim, book: Book) {
    let ui = &mut super::on_card(ui, area);
    let page = RegisterPage::open(ui, book);
    page.head(ui, None::<fn(&mut Ui)>);
    let entries = egui::ScrollArea::vertical().stick_to_bottom(true).min_scrolled_height(0.0);
    entries.auto_shrink([false, true]).show(ui, |ui| {
        for (index, entry) in sim.office().registers().entries(book).iter().enumerate() {
            page.entry(ui, index + 1, entry, |_, _| {});
        }
    });
    page.blank_lines(ui);
}
