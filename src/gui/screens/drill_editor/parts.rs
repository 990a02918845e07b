//! The pieces that the editor's pages are made of.

use eframe::egui::{self, Align, Layout, Response, RichText, Ui};

use crate::authoring::drill::ProseSummary;
use crate::gui::shell::theme;
use crate::text::tr;

const LONGEST_PROSE: usize = 4000;

pub fn main_button(ui: &mut Ui, text: &str) -> Response {
    ui.add(
        egui::Button::new(theme::strong(text, 15.0).color(theme::INK))
            .fill(theme::AMBER)
            .min_size(egui::vec2(120.0, 30.0)),
    )
}

/// A heading, and what the instructor is to do under it.
pub fn introduction(ui: &mut Ui, heading: String, advice: String) {
    ui.add_space(6.0);
    ui.label(theme::strong(heading, 18.0));
    ui.label(theme::quiet(advice));
}

/// A box of words with this accessible name. Returns the words if they have been changed.
pub fn prose_box(ui: &mut Ui, name: String, prose: &ProseSummary, rows: usize) -> Option<String> {
    let mut words = prose.words.clone();
    let edit = egui::TextEdit::multiline(&mut words).desired_rows(rows).desired_width(f32::INFINITY).return_key(None);
    let has_changed = ui.add(edit.char_limit(LONGEST_PROSE)).accessible_name(name).changed();
    if prose.has_other_versions {
        ui.label(RichText::new(tr!("drill_editor-words-vary")).color(theme::AMBER));
    }
    has_changed.then_some(words)
}

/// What was asked for with the buttons at the end of a row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RowRequest {
    /// The row at this index is to change places with the one after it.
    MoveDown(usize),
    Remove(usize),
}

/// The place of a row in its list.
#[derive(Clone, Copy)]
pub struct RowPlace {
    pub index: usize,
    /// The length of the list, if its order matters.
    pub ordered_among: Option<usize>,
}

/// A card with buttons at its right to move it and to remove it. `name` names the row for a screen reader.
pub fn row(ui: &mut Ui, name: &str, place: RowPlace, contents: impl FnOnce(&mut Ui)) -> Option<RowRequest> {
    let (RowPlace { index, ordered_among }, mut request) = (place, None);
    let mut button = |ui: &mut Ui, sign: &str, name: String, asks: Option<RowRequest>| {
        let button = ui.add_enabled(asks.is_some(), egui::Button::new(sign));
        if button.accessible_name(&name).on_hover_text(name).clicked() {
            request = asks;
        }
    };
    theme::card().inner_margin(8).show(ui, |ui| {
        ui.horizontal_top(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
                button(ui, "✗", tr!("drill_editor-remove", row = name), Some(RowRequest::Remove(index)));
                if let Some(count) = ordered_among {
                    let down = (index + 1 < count).then_some(RowRequest::MoveDown(index));
                    button(ui, "▼", tr!("drill_editor-move-down", row = name), down);
                    button(
                        ui,
                        "▲",
                        tr!("drill_editor-move-up", row = name),
                        index.checked_sub(1).map(RowRequest::MoveDown),
                    );
                }
                ui.vertical(|ui| {
                    ui.set_width(ui.available_width());
                    contents(ui);
                });
            });
        });
    });
    request
}
