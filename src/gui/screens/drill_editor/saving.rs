//! The editor's two Save buttons.

use std::path::PathBuf;

use eframe::egui::Ui;

use super::{DrillEditor, parts};
use crate::authoring::drill::Gravity;
use crate::basics::message::message;
use crate::gui::shell::AppContext;
use crate::gui::shell::files::WantedPath;
use crate::storage::{OutputKind, file_name};
use crate::text::tr;

impl DrillEditor {
    pub(super) fn save_buttons(&mut self, ui: &mut Ui, app: &mut AppContext) {
        let save = match self.test.gravest() {
            None | Some(Gravity::Remark) => tr!("drill_editor-save"),
            Some(Gravity::Unfair | Gravity::Unusable) => tr!("drill_editor-save-anyway"),
        };
        if parts::main_button(ui, &save).clicked() && !self.saving.is_running() {
            self.save(app);
        }
        if ui.button(tr!("drill_editor-save-to-file")).clicked() {
            let wanted = WantedPath::SavedFile { name: file_name(&self.summary.1.title), kinds: &[OutputKind::Drill] };
            self.file_dialog.ask(ui.ctx(), tr!("drill_editor-save-dialog"), wanted, ());
        }
        if self.saving.is_running() {
            ui.spinner();
        }
    }

    fn save(&mut self, app: &mut AppContext) {
        let Some(library) = app.library_to_write() else { return };
        let (document, earlier, number) = (self.history.present().clone(), self.saved.clone(), app.fresh_seed());
        let save = move || document.save(&library, earlier.as_ref(), number).map(|saved| (saved, document));
        self.saving = app.write_to_disk(save, |outcome, app| {
            app.notify(match &outcome {
                Ok((_, document)) => message!("drill_editor-saved", title = document.title()),
                Err(error) => message!("drill_editor-not-saved", error),
            });
            outcome.ok()
        });
    }

    pub(super) fn save_to_file(&self, path: PathBuf, app: &mut AppContext) {
        let (document, saved, number) = (self.history.present().clone(), self.saved.clone(), app.fresh_seed());
        app.save_with_notice(move || document.save_to_file(&path, saved.as_ref(), number).map(|()| path));
    }

    pub(super) fn follow_saving(&mut self, app: &mut AppContext) {
        if let Some(((), path)) = self.file_dialog.answer(app) {
            self.save_to_file(path, app);
        }
        if let Some((saved, document)) = self.saving.finished().flatten() {
            (self.saved, self.clean) = (Some(saved), Some(document));
            self.keep_draft(app);
        }
    }
}
