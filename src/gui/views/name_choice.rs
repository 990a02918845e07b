//! The box in which a trainee types their name, and the buttons from which they pick it.

use eframe::egui::{self, Key, RichText, Ui};

use crate::classroom::RosterEntry;

pub const NAME_WIDTH: f32 = 290.0;

/// Returns whether Enter was pressed in the box.
pub fn text_box(ui: &mut Ui, text: &mut String, name: String, width: f32) -> bool {
    let field = ui.add_sized([width, 26.0], egui::TextEdit::singleline(text).hint_text(&name).char_limit(100));
    let is_entered = field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
    // A trainee who is asked for a name starts to type at once.
    if text.is_empty() && ui.memory(|memory| memory.focused().is_none()) {
        field.request_focus();
    }
    field.accessible_name(name);
    is_entered
}

/// Shows a button for each of these trainees, in columns that are read downwards.
pub fn name_buttons(ui: &mut Ui, known: &[RosterEntry], shown: &[usize]) -> Option<RosterEntry> {
    let column_count = ((ui.available_width() / NAME_WIDTH) as usize).max(1);
    let mut clicked = None;
    ui.columns(column_count, |columns| {
        for (ui, indices) in columns.iter_mut().zip(shown.chunks(shown.len().div_ceil(column_count).max(1))) {
            for trainee in indices.iter().map(|&index| &known[index]) {
                let button = egui::Button::new((RichText::new(trainee.label()).size(15.0), egui::Atom::grow())).wrap();
                if ui.add(button).clicked() {
                    clicked = Some(trainee.clone());
                }
            }
        }
    });
    clicked
}
