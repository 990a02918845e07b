//! The boxes and menus that the editor's forms are made of. Each has its name above it.

use eframe::egui::{self, Ui};

use crate::gui::shell::theme;

/// More than this would not fit under the picture.
const MOST_LETTERS: usize = 1000;

pub fn name_above(ui: &mut Ui, name: &str) {
    ui.add_space(4.0);
    ui.label(theme::quiet(name));
}

/// A box for one paragraph, which grows with its text.
pub fn bare_text(ui: &mut Ui, name: String, text: &mut String, rows: usize) {
    let limit = MOST_LETTERS.max(text.chars().count());
    let edit = egui::TextEdit::multiline(text).desired_rows(rows).return_key(None).char_limit(limit);
    ui.add(edit.desired_width(f32::INFINITY)).accessible_name(name);
}

pub fn text(ui: &mut Ui, name: String, text: &mut String, rows: usize) {
    name_above(ui, &name);
    bare_text(ui, name, text, rows);
}

/// A menu that sets `value` to one of the choices. `words` describes a choice.
pub fn choice<T: PartialEq>(
    ui: &mut Ui,
    name: String,
    value: &mut T,
    choices: impl IntoIterator<Item = T>,
    words: impl Fn(&T) -> String,
) {
    name_above(ui, &name);
    let menu = egui::ComboBox::from_id_salt(ui.next_auto_id()).selected_text(words(value)).wrap().height(300.0);
    let shown = menu.width(ui.available_width() - 4.0).show_ui(ui, |ui| {
        for choice in choices {
            let title = words(&choice);
            ui.selectable_value(value, choice, title);
        }
    });
    shown.response.accessible_name(name);
}

/// Shows each item of a list with a button that removes it. `removal` names that button for an item, by its number.
pub fn removable<T>(
    ui: &mut Ui,
    items: &mut Vec<T>,
    removal: impl Fn(usize) -> String,
    mut show: impl FnMut(&mut Ui, usize, &mut T),
) {
    let mut unwanted = None;
    for (index, item) in items.iter_mut().enumerate() {
        ui.horizontal_top(|ui| {
            let name = removal(index + 1);
            if ui.button("✗").accessible_name(name.clone()).on_hover_text(name).clicked() {
                unwanted = Some(index);
            }
            ui.vertical(|ui| show(ui, index + 1, item));
        });
    }
    if let Some(index) = unwanted {
        items.remove(index);
    }
}
