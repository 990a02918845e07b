//! The classroom's second page, on which an instructor makes an assignment.

mod briefing;
mod drill_list;
mod terms;

use std::path::{Path, PathBuf};

use eframe::egui::{self, Ui};

use crate::basics::message::message;
use crate::basics::source::FileError;
use crate::classroom::{Assignment, AttemptMarker, Roster, Task};
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::files::{PathDialog, WantedPath};
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::examination_settings::ExaminationSettings;
use crate::railway::station::PanelType;
use crate::storage::{Inputs, Library, LibraryFolder, OutputKind, file_name, write_output};
use crate::text::{Named as _, tr};
use crate::training::Drill;
use briefing::BriefingPreview;
use drill_list::DrillList;

enum SetWorkDialogPurpose {
    SaveAssignment,
    HandInFolder,
}

/// The "Set work" page, with the assignment that is being made.
pub struct SetWorkPage {
    draft: Assignment,
    /// Whether the assignment is to list the trainees of the roster.
    lists_class: bool,
    drills: DrillList,
    briefing: Option<BriefingPreview>,
    examination: ExaminationSettings,
    dialog: PathDialog<SetWorkDialogPurpose>,
    /// Its result is whether the assignment was saved.
    saving: BackgroundJob<bool>,
}

/// What the instructor asked for in this frame.
pub struct SetWorkResponse {
    pub wants_roster: bool,
}

impl SetWorkPage {
    pub fn new() -> Self {
        Self {
            draft: Assignment::draft(),
            lists_class: true,
            drills: DrillList::default(),
            briefing: None,
            examination: ExaminationSettings::default(),
            dialog: PathDialog::default(),
            saving: BackgroundJob::default(),
        }
    }

    pub fn list_drills(&mut self, marker: &AttemptMarker) {
        self.drills.regroup(&marker.drills);
    }

    /// Lists the drills afresh. A new draft is given the institute and the course of the last assignment.
    pub fn read_library(&mut self, marker: &AttemptMarker) {
        self.list_drills(marker);
        let is_new = [&self.draft.title, &self.draft.institute, &self.draft.course].iter().all(|text| text.is_empty());
        if let Some(last) = marker.assignments.last().filter(|_| is_new) {
            (self.draft.institute, self.draft.course) = (last.institute.clone(), last.course.clone());
        }
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        marker: &AttemptMarker,
        roster: &Roster,
        app: &mut AppContext,
    ) -> SetWorkResponse {
        let mut response = SetWorkResponse { wants_roster: false };
        ui.columns_const(|[list, terms]| {
            card(list, &tr!("set_work-choose-drills"), |ui| {
                let previewed = self.drills.show(ui, &marker.drills, &mut self.draft.tasks);
                self.briefing = previewed.map(BriefingPreview::new).or(self.briefing.take());
            });
            card(terms, &tr!("set_work-set-terms"), |ui| {
                let id = ui.scope_id().with("saving");
                let height = ui.available_height() - bars::remembered_length(ui, id) - ui.spacing().item_spacing.y;
                let area = egui::ScrollArea::vertical().id_salt("terms").max_height(height).auto_shrink(false);
                area.show(ui, |ui| response = self.terms(ui, &marker.assignments, roster, app));
                let saving = ui.scope(|ui| self.save_button(ui));
                bars::remember_length(ui, id, saving.response.rect.height());
            });
        });
        self.briefing.take_if(|briefing| !briefing.show(ui, &mut self.draft.tasks));
        match self.dialog.answer(app) {
            Some((SetWorkDialogPurpose::HandInFolder, folder)) => self.draft.folder = Some(folder),
            Some((SetWorkDialogPurpose::SaveAssignment, path)) => self.save(path, roster, app),
            None => {}
        }
        response
    }

    fn save_button(&mut self, ui: &mut Ui) {
        let lack = if !self.draft.has_work() {
            Some(tr!("set_work-needs-drill"))
        } else if self.draft.title.trim().is_empty() {
            Some(tr!("set_work-needs-title"))
        } else {
            (!self.examination.is_complete(&self.draft)).then(|| tr!("set_work-needs-settings"))
        };
        let is_ready = lack.is_none() && !self.saving.is_running();
        ui.horizontal(|ui| {
            if ui.add_enabled_ui(is_ready, |ui| theme::main_button(ui, &tr!("set_work-save"), 16.0)).inner.clicked() {
                let wanted =
                    WantedPath::SavedFile { name: file_name(&self.draft.title), kinds: &[OutputKind::Assignment] };
                self.dialog.ask(ui.ctx(), tr!("set_work-save-dialog"), wanted, SetWorkDialogPurpose::SaveAssignment);
            }
            if self.saving.is_running() {
                ui.spinner();
            }
        });
        lack.into_iter().for_each(|lack| _ = ui.label(theme::quiet(lack)));
    }

    /// Saves the draft as a new assignment, at this path and in the library.
    pub fn save(&mut self, path: PathBuf, roster: &Roster, app: &mut AppContext) {
        let Some(library) = app.storage.library.clone() else { return app.notify(message!("notice-no-folder")) };
        let mut assignment = Assignment {
            id: format!("{}-{}", jiff::Timestamp::now().as_second(), app.fresh_seed()),
            trainees: if self.lists_class { roster.entries.clone() } else { vec![] },
            ..self.draft.clone()
        };
        for text in [&mut assignment.title, &mut assignment.institute, &mut assignment.course] {
            *text = text.trim().to_owned();
        }
        let hand_in_folder = assignment.folder.clone().or(path.parent().map(Path::to_owned));
        let report = |outcome: Result<PathBuf, FileError>, app: &mut AppContext| {
            let Some(path) = app.report_error(outcome) else { return false };
            app.settings.class_folder = hand_in_folder;
            app.notify(message!("set_work-saved", path));
            true
        };
        self.saving = app.write_to_disk(move || write(&assignment, &path, &library).map(|()| path), report);
    }

    /// Whether an assignment has just been saved.
    pub fn has_saved(&mut self) -> bool {
        self.saving.finished() == Some(true)
    }
}

fn write(assignment: &Assignment, path: &Path, library: &Library) -> Result<(), FileError> {
    let text = assignment.text();
    let copy = text.as_ref().ok().cloned().unwrap_or_default();
    write_output(path, text, &Inputs::default())?;
    library.keep(LibraryFolder::AssignmentsSet, &assignment.title, &copy).map(drop)
}

/// A card that fills its space. Unlike the classroom's other columns, it keeps some controls out of what scrolls.
fn card(ui: &mut Ui, title: &str, contents: impl FnOnce(&mut Ui)) {
    theme::card().inner_margin(12).show(ui, |ui| {
        ui.vertical(|ui| {
            ui.set_min_size(ui.available_size());
            ui.label(theme::strong(title, if ui.available_width() < 400.0 { 16.0 } else { 20.0 }));
            contents(ui);
        })
    });
}

/// A button for each panel type, which adds the drill to the tasks on that panel type, or takes it out again.
fn panel_buttons(ui: &mut Ui, drill: &Drill, tasks: &mut Vec<Task>) {
    for panel in PanelType::ALL {
        let is_it = |task: &Task| task.drill.id == drill.id && task.panel == panel;
        let is_set = tasks.iter().any(is_it);
        let button = ui.add_enabled(drill.panels.contains(&panel), egui::Button::new(panel.name()).selected(is_set));
        let name = tr!("set_work-drill-on-panel", drill = drill.title, panel_type = panel.name());
        if button.accessible_name(name).on_disabled_hover_text(tr!("set_work-not-on-panel")).clicked() {
            tasks.retain(|task| !is_it(task));
            tasks.extend((!is_set).then(|| Task { drill: drill.clone(), panel }));
        }
    }
}
