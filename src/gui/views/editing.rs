//! What the editors share: the Undo and Redo buttons, and the list of unsaved work.

use eframe::egui::{self, Key, KeyboardShortcut, Modifiers, RichText, Ui};

use crate::authoring::edit_history::EditHistory;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::menus::guarded_button;
use crate::storage::{Draft, DraftFile, DraftKind, LoadedFiles};
use crate::text::tr;

/// Shows Undo and Redo, which also answer to Ctrl+Z and Ctrl+Y. Call it before any text box, which would take the keys.
pub fn undo_buttons<Document: Clone + PartialEq>(ui: &mut Ui, history: &mut EditHistory<Document>) {
    let is_covered = ui.memory(|memory| memory.top_modal_layer().is_some());
    let pressed = |modifiers, key| {
        !is_covered && ui.input_mut(|input| input.consume_shortcut(&KeyboardShortcut::new(modifiers, key)))
    };
    let redo_key = pressed(Modifiers::COMMAND | Modifiers::SHIFT, Key::Z) || pressed(Modifiers::COMMAND, Key::Y);
    let undo_key = pressed(Modifiers::COMMAND, Key::Z);
    let undo = ui.add_enabled(history.can_undo(), egui::Button::new(tr!("editing-undo")));
    if undo.on_hover_text(tr!("editing-undo-tooltip")).clicked() || undo_key {
        history.undo();
    }
    let redo = ui.add_enabled(history.can_redo(), egui::Button::new(tr!("editing-redo")));
    if redo.on_hover_text(tr!("editing-redo-tooltip")).clicked() || redo_key {
        history.redo();
    }
}

/// The drafts that were left unsaved, each with buttons to carry on with it and to throw it away.
#[derive(Default)]
pub struct DraftList {
    drafts: Vec<(DraftFile, Draft)>,
    reading: BackgroundJob<LoadedFiles<(DraftFile, Draft)>>,
}

impl DraftList {
    /// Reads the drafts on the disk thread, after any that an editor has only just left have been written.
    pub fn read(kind: DraftKind, app: &mut AppContext) -> Self {
        let Some(library) = app.storage.library.clone() else { return Self::default() };
        Self { drafts: vec![], reading: app.storage.disk.add(move || library.drafts(kind)) }
    }

    /// Returns the draft that the user wants to carry on with.
    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<(DraftFile, Draft)> {
        if let Some(found) = self.reading.finished() {
            self.drafts = app.report_damaged(found);
        }
        let (mut chosen, mut unwanted) = (None, None);
        for (index, (file, draft)) in self.drafts.iter().enumerate().rev() {
            let title = if draft.title.trim().is_empty() { tr!("editing-untitled") } else { draft.title.clone() };
            ui.push_id(file.path(), |ui| {
                ui.label(RichText::new(tr!("editing-not-saved", title)).color(theme::AMBER));
                ui.horizontal_wrapped(|ui| {
                    if ui.button(tr!("editing-carry-on")).clicked() {
                        chosen = Some((file.clone(), draft.clone()));
                    }
                    let guard = [tr!("editing-throw-away-warning"), tr!("editing-throw-away-confirm")];
                    if guarded_button(ui, &tr!("editing-throw-away"), Some([&guard[0], &guard[1]])) {
                        unwanted = Some(index);
                    }
                });
            });
        }
        if let Some(index) = unwanted {
            app.remove_from_library(self.drafts.remove(index).0.path());
        }
        chosen
    }
}
