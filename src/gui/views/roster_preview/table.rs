//! The preview's table: each row of the roster as it stands in the file, beside what was made of it.

use eframe::egui::{self, RichText, Ui};

use super::PreviewedRoster;
use super::column_menu::ColumnsInUse;
use crate::basics::source::one_line;
use crate::classroom::roster::{
    ChosenRows, LeftOutReason, ReadRow, RosterChoices, RowChoice, RowVerdict, SheetColumn, shortened,
};
use crate::gui::shell::theme;
use crate::text::tr;

const ROWS_ON_A_PAGE: usize = 100;
/// Columns further to the right are shown only if they are in use.
const MOST_COLUMNS_SHOWN: usize = 26;
const WIDEST_OUTCOME: f32 = 250.0;
const WIDEST_CELL: f32 = 160.0;

/// Which rows the table is showing.
#[derive(Default)]
pub struct PreviewTable {
    page: usize,
    hides_trainees: bool,
}

impl PreviewTable {
    pub(super) fn show(&mut self, ui: &mut Ui, shown: &PreviewedRoster, choices: &mut RosterChoices) {
        let PreviewedRoster { source, reading, .. } = shown;
        let rows: Vec<&ReadRow> =
            reading.rows.iter().filter(|row| !self.hides_trainees || row.verdict != RowVerdict::Taken).collect();
        ui.horizontal_wrapped(|ui| self.page_controls(ui, rows.len().div_ceil(ROWS_ON_A_PAGE).max(1)));
        let in_use = ColumnsInUse::of(reading.lists.iter().map(|(_, list)| list));
        let width = reading.sheets.iter().map(|&sheet| source.sheets[sheet].width()).max().unwrap_or(0);
        let is_shown = |&column: &SheetColumn| {
            column.0 < MOST_COLUMNS_SHOWN || in_use.has_names_in(column) || in_use.has_numbers_in(column)
        };
        let columns: Vec<SheetColumn> = (0..width).map(SheetColumn).filter(is_shown).collect();
        egui::ScrollArea::both().id_salt(("roster-table", self.page)).auto_shrink(false).show(ui, |ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
            egui::Grid::new("roster-table").striped(true).spacing([14.0, 4.0]).show(ui, |ui| {
                ui.label(theme::strong(tr!("roster-preview-row-column"), 14.0));
                ui.label(theme::strong(tr!("roster-preview-outcome-column"), 14.0));
                columns.iter().for_each(|&column| in_use.menu(ui, column, choices));
                ui.end_row();
                for row in rows.iter().skip(self.page * ROWS_ON_A_PAGE).take(ROWS_ON_A_PAGE) {
                    ui.push_id(row.place, |ui| tick_box(ui, row, choices));
                    outcome(ui, row, choices);
                    cells(ui, row, shown, &columns);
                    ui.end_row();
                }
            });
        });
    }

    fn page_controls(&mut self, ui: &mut Ui, pages: usize) {
        ui.checkbox(&mut self.hides_trainees, tr!("roster-preview-only-left-out"));
        self.page = self.page.min(pages - 1);
        if pages > 1 {
            let earlier = ui.add_enabled(self.page > 0, egui::Button::new(tr!("roster-preview-earlier-rows")));
            ui.label(tr!("roster-preview-page", page = self.page + 1, pages));
            let later = ui.add_enabled(self.page + 1 < pages, egui::Button::new(tr!("roster-preview-later-rows")));
            self.page = self.page + usize::from(later.clicked()) - usize::from(earlier.clicked());
        }
    }
}

fn tick_box(ui: &mut Ui, row: &ReadRow, choices: &mut RosterChoices) {
    let (mut is_taken, number) = (row.verdict == RowVerdict::Taken, row.place.row.to_string());
    let tick = ui.add_enabled(row.entry.is_some(), egui::Checkbox::new(&mut is_taken, &number));
    if tick.accessible_name(tr!("roster-preview-take-row", row = number, text = shortened(&row.text))).changed() {
        choices.rows.push(ChosenRows::One(row.place, if is_taken { RowChoice::Take } else { RowChoice::LeaveOut }));
    }
}

/// Text that wraps at this width. A grid would otherwise wrap it at the width that its column has so far.
fn wrapped(ui: &mut Ui, width: f32, text: RichText) {
    let galley =
        egui::WidgetText::from(text).into_galley(ui, Some(egui::TextWrapMode::Wrap), width, egui::TextStyle::Body);
    ui.label(galley);
}

fn outcome(ui: &mut Ui, row: &ReadRow, choices: &mut RosterChoices) {
    match row.verdict {
        RowVerdict::Taken => wrapped(
            ui,
            WIDEST_OUTCOME,
            RichText::new(row.entry.as_ref().map(|it| it.label()).unwrap_or_default()).color(theme::GOOD),
        ),
        RowVerdict::LeftOut(reason @ LeftOutReason::Headings) => {
            wrapped(ui, WIDEST_OUTCOME, theme::quiet(reason.message().to_string()))
        }
        RowVerdict::LeftOut(reason) => {
            wrapped(ui, WIDEST_OUTCOME, RichText::new(reason.message().to_string()).color(theme::AMBER))
        }
        RowVerdict::InDoubt(doubt) => {
            ui.vertical(|ui| {
                wrapped(ui, WIDEST_OUTCOME, RichText::new(doubt.message().to_string()).color(theme::DANGER));
                ui.horizontal(|ui| {
                    let (take, leave_out) = (tr!("roster-preview-take"), tr!("roster-preview-leave-out"));
                    for (text, choice) in [(take, RowChoice::Take), (leave_out, RowChoice::LeaveOut)] {
                        let is_possible = row.entry.is_some() || choice == RowChoice::LeaveOut;
                        let is_chosen = is_possible && ui.button(text).clicked();
                        choices.rows.extend(is_chosen.then_some(ChosenRows::One(row.place, choice)));
                    }
                });
            });
        }
    }
}

/// The row's cells. Those that gave the trainee are bright, and the rest are dim.
fn cells(ui: &mut Ui, row: &ReadRow, shown: &PreviewedRoster, columns: &[SheetColumn]) {
    let sheet_rows = &shown.source.sheets[row.place.sheet].rows;
    let Ok(at) = sheet_rows.binary_search_by_key(&row.place.row, |it| it.number) else { return };
    let lists = shown
        .reading
        .lists
        .iter()
        .filter(|(sheet, list)| *sheet == row.place.sheet && list.names[0].column == row.place.column);
    let own = ColumnsInUse::of(lists.map(|(_, list)| list));
    for &column in columns {
        let text = shortened(&one_line(sheet_rows[at].cell(column)));
        let is_used = row.verdict == RowVerdict::Taken && (own.has_names_in(column) || own.has_numbers_in(column));
        match text.is_empty() {
            true => _ = ui.allocate_space(egui::Vec2::ZERO),
            false => wrapped(ui, WIDEST_CELL, if is_used { theme::strong(text, 14.0) } else { theme::quiet(text) }),
        }
    }
}
