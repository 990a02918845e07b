//! The classroom's second page, on which an instructor makes an assignment.

use std::path::Path;

use eframe::egui::{self, Ui};

use super::column::column;
use crate::basics::message::message;
use crate::classroom::{Assignment, AttemptMarker, Roster, Seeds, Task};
use crate::gui::shell::files::{PathDialog, WantedPath};
use crate::gui::shell::{AppContext, theme};
use crate::storage::{LibraryFolder, file_name, save_as};
use crate::text::{Named, tr};
use crate::training::{Drill, DrillMode};

enum SetWorkDialogPurpose {
    SaveAssignment,
    HandInFolder,
}

/// The "Set work" page, with the assignment that is being made.
pub struct SetWorkPage {
    draft: Assignment,
    dialog: PathDialog<SetWorkDialogPurpose>,
}

impl SetWorkPage {
    pub fn new() -> Self {
        Self { draft: Assignment::draft(), dialog: PathDialog::default() }
    }

    /// Returns whether an assignment has just been saved.
    pub fn show(&mut self, ui: &mut Ui, marker: &AttemptMarker, roster: &Roster, app: &mut AppContext) -> bool {
        ui.columns_const(|[list, terms]| {
            column(list, "drills", &tr!("classroom_screen-choose-drills"), |ui| {
                marker.drills.iter().for_each(|drill| self.drill_row(ui, drill))
            });
            column(terms, "terms", &tr!("classroom_screen-set-terms"), |ui| {
                self.offer_earlier(ui, &marker.assignments);
                self.terms(ui, app)
            });
        });
        match self.dialog.answer(app) {
            Some((SetWorkDialogPurpose::HandInFolder, folder)) => self.draft.folder = Some(folder),
            Some((SetWorkDialogPurpose::SaveAssignment, path)) => return self.save(&path, roster, app).is_some(),
            None => {}
        }
        false
    }

    /// The menu that copies an earlier assignment into the draft. Saving the draft makes a new assignment, and leaves
    /// the results of the earlier assignment as they are.
    fn offer_earlier(&mut self, ui: &mut Ui, earlier: &[Assignment]) {
        if !earlier.is_empty() {
            ui.menu_button(tr!("classroom_screen-start-from-earlier"), |ui| {
                earlier
                    .iter()
                    .rev()
                    .filter(|assignment| ui.button(&assignment.title).clicked())
                    .for_each(|assignment| self.draft = assignment.clone());
            });
        }
    }

    fn drill_row(&mut self, ui: &mut Ui, drill: &Drill) {
        // In a narrow column, the title stands above its buttons.
        let (title, is_narrow) = (drill.title.to_string(), ui.available_width() < 400.0);
        if is_narrow {
            ui.add_space(4.0);
            ui.label(&title);
        }
        ui.horizontal(|ui| {
            for panel in crate::railway::station::PanelType::ALL {
                let is_it = |task: &Task| task.drill.id == drill.id && task.panel == panel;
                let is_set = self.draft.tasks.iter().any(is_it);
                let button =
                    ui.add_enabled(drill.panels.contains(&panel), egui::Button::new(panel.name()).selected(is_set));
                if button
                    .accessible_name(tr!(
                        "classroom_screen-drill-on-panel-button",
                        drill = drill.title,
                        panel_type = panel.name()
                    ))
                    .clicked()
                {
                    self.draft.tasks.retain(|task| !is_it(task));
                    self.draft.tasks.extend((!is_set).then(|| Task { drill: drill.clone(), panel }));
                }
            }
            if !is_narrow {
                ui.add(egui::Label::new(title).wrap());
            }
        });
    }

    fn terms(&mut self, ui: &mut Ui, app: &mut AppContext) {
        let draft = &mut self.draft;
        ui.add(
            egui::TextEdit::singleline(&mut draft.title)
                .hint_text(tr!("classroom_screen-assignment-title-hint"))
                .char_limit(100),
        )
        .accessible_name(tr!("classroom_screen-assignment-title"));
        ui.horizontal_wrapped(|ui| {
            DrillMode::ALL.into_iter().for_each(|mode| _ = ui.radio_value(&mut draft.mode, mode, mode.name()))
        });
        ui.add(egui::Slider::new(&mut draft.pass_mark, 0..=100).text(tr!("classroom_screen-pass-mark")));
        ui.radio_value(&mut draft.seeds, Seeds::ByName, tr!("classroom_screen-variants-differ"));
        ui.horizontal_wrapped(|ui| {
            if ui.radio(draft.seeds != Seeds::ByName, tr!("classroom_screen-variants-same")).clicked() {
                draft.seeds = Seeds::Same(app.fresh_seed());
            }
            if let Seeds::Same(seed) = &mut draft.seeds {
                ui.add(egui::DragValue::new(seed).prefix(tr!("classroom_screen-variant") + " "));
            }
        });
        ui.separator();
        ui.label(match &draft.folder {
            Some(folder) => tr!("classroom_screen-hand-in-folder", folder),
            None => tr!("classroom_screen-hand-in-beside-file"),
        });
        match draft.folder {
            None if ui.button(tr!("classroom_screen-use-other-folder")).clicked() => self.dialog.ask(
                ui.ctx(),
                tr!("classroom_screen-use-other-folder-dialog"),
                WantedPath::Folder,
                SetWorkDialogPurpose::HandInFolder,
            ),
            Some(_) if ui.button(tr!("classroom_screen-use-folder-of-file")).clicked() => draft.folder = None,
            _ => {}
        }
        ui.separator();
        let is_ready = !draft.tasks.is_empty() && !draft.title.trim().is_empty();
        let button = ui
            .add_enabled_ui(is_ready, |ui| theme::main_button(ui, &tr!("classroom_screen-save-assignment"), 16.0))
            .inner;
        if button.clicked() {
            self.dialog.ask(
                ui.ctx(),
                tr!("classroom_screen-save-assignment-dialog"),
                WantedPath::NewFile(format!("{}.ron", file_name(&draft.title))),
                SetWorkDialogPurpose::SaveAssignment,
            );
        }
        if !is_ready {
            ui.label(theme::quiet(tr!("classroom_screen-assignment-incomplete")));
        }
        for (number, task) in (1..).zip(&draft.tasks) {
            ui.label(tr!(
                "classroom_screen-numbered-task",
                number,
                drill = task.drill.title,
                panel_type = task.panel.name()
            ));
        }
    }

    fn save(&mut self, path: &Path, roster: &Roster, app: &mut AppContext) -> Option<()> {
        self.draft.id = format!("{}-{}", jiff::Timestamp::now().as_second(), app.fresh_seed());
        self.draft.trainees = roster.entries.clone();
        app.report_error(save_as(path, self.draft.text()))?;
        app.save_in_library(LibraryFolder::AssignmentsSet, &self.draft.title, &self.draft.text().ok()?)?;
        app.settings.class_folder = self.draft.folder.clone().or(path.parent().map(Path::to_owned));
        app.notify(message!("classroom_screen-assignment-saved", path));
        Some(())
    }
}
