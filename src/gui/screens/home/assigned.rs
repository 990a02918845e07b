//! The assignments on this PC, and the lines that tell of work which is unfinished or has not been handed in.

use eframe::egui::{self, RichText, Ui};

use crate::basics::message::Message;
use crate::classroom::{Assignment, LocalWork, WorkRecord, assignments_given};
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::{AppContext, labels, theme};
use crate::storage::{Library, LoadedFiles, Store};
use crate::text::tr;

/// The assignments that have been opened on this PC, each with the work that was done for it. Oldest first.
#[derive(Default)]
pub(super) struct AssignedWork {
    assignments: Vec<(Assignment, LocalWork)>,
    reading: BackgroundJob<LoadedFiles<(Assignment, LocalWork)>>,
    /// The news of handing in when they were last read. They are read again when it changes.
    read_at: Option<Option<Message>>,
}

fn read(library: &Library, store: &Store) -> LoadedFiles<(Assignment, LocalWork)> {
    let LoadedFiles { whole, damaged } = assignments_given(library);
    let records = if whole.is_empty() { vec![] } else { WorkRecord::all_in(store).whole };
    let with_work = |assignment: Assignment| {
        let mut work = LocalWork::among(&records, &assignment, store);
        if work.records.iter().any(WorkRecord::is_provisional) {
            work.record_interrupted(&assignment, store, None);
        }
        (assignment, work)
    };
    LoadedFiles { whole: whole.into_iter().map(with_work).collect(), damaged }
}

impl AssignedWork {
    pub fn poll(&mut self, app: &mut AppContext) {
        if let Some(found) = self.reading.finished() {
            self.assignments = app.report_damaged(found);
            for (assignment, _) in self.assignments.iter().filter(|(_, work)| work.has_new_records) {
                assignment.folder.iter().for_each(|folder| app.hand_in(&assignment.id, folder));
            }
        }
        let is_due = self.read_at.as_ref() != Some(&app.storage.hand_in_news) && !self.reading.is_running();
        if let (true, Some(library), Some(store)) = (is_due, app.storage.library.clone(), app.storage.store.clone()) {
            self.read_at = Some(app.storage.hand_in_news.clone());
            self.reading = app.storage.disk.add(move || read(&library, &store));
        }
    }

    /// The menu of assignments. Returns the one that was chosen.
    pub fn menu(&self, ui: &mut Ui) -> Option<Assignment> {
        if self.assignments.is_empty() {
            return None;
        }
        let menu = ui.menu_button(tr!("home_screen-your-assignments"), |ui| {
            let latest_first = self.assignments.iter().rev().map(|(assignment, _)| assignment);
            crate::gui::shell::bars::long_menu(ui, |ui| latest_first.filter(|it| ui.button(&it.title).clicked()).last())
        });
        menu.inner.flatten().cloned()
    }

    /// A line for each assignment that needs attention. Returns the assignment that the trainee wants to open.
    pub fn reminders(&self, ui: &mut Ui) -> Option<Assignment> {
        let mut opened = None;
        for (assignment, work) in self.assignments.iter().rev() {
            let (interrupted, waiting) = (work.interrupted_trainees(), &work.not_handed_in);
            let lines = [
                (tr!("home_screen-not-handed-in", count = waiting.len()), waiting),
                (tr!("home_screen-unfinished", count = interrupted.len()), &interrupted),
            ];
            if lines.iter().all(|(_, trainees)| trainees.is_empty()) {
                continue;
            }
            theme::card().inner_margin(egui::Margin::symmetric(10, 4)).show(ui, |ui| {
                ui.set_width(ui.available_width());
                ui.horizontal_wrapped(|ui| {
                    let name = tr!("home_screen-open-named-assignment", title = assignment.title);
                    if ui.button(tr!("home_screen-open-it")).accessible_name(name).clicked() {
                        opened = Some(assignment.clone());
                    }
                    ui.label(theme::strong(&assignment.title, 15.0));
                    for (line, trainees) in lines.into_iter().filter(|(_, trainees)| !trainees.is_empty()) {
                        ui.label(RichText::new(line).color(theme::AMBER));
                        ui.label(labels::trainees(trainees));
                    }
                });
            });
        }
        opened
    }
}
