//! The terms of the assignment that is being made: its heading, tasks, class, marking, and where it is handed in.

use eframe::egui::{self, Align, Layout, Ui};

use super::{SetWorkDialogPurpose, SetWorkPage, SetWorkResponse};
use crate::classroom::{Assignment, Roster, Seeds, Task};
use crate::gui::shell::files::WantedPath;
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::examination_settings::ExaminationSettings;
use crate::text::{Named as _, tr};
use crate::training::DrillMode;

const LONGEST_TEXT: usize = 100;
const LABEL_WIDTH: f32 = 72.0;

impl SetWorkPage {
    pub(super) fn terms(
        &mut self,
        ui: &mut Ui,
        earlier: &[Assignment],
        roster: &Roster,
        app: &mut AppContext,
    ) -> SetWorkResponse {
        self.offer_earlier(ui, earlier);
        let draft = &mut self.draft;
        text_box(ui, &tr!("set_work-title"), &tr!("set_work-title-hint"), &mut draft.title);
        text_box(ui, &tr!("set_work-institute"), &tr!("set_work-for-mark-sheet"), &mut draft.institute);
        text_box(ui, &tr!("set_work-course"), &tr!("set_work-for-mark-sheet"), &mut draft.course);
        section(ui, tr!("set_work-tasks-heading"));
        tasks(ui, &mut draft.tasks);
        section(ui, tr!("set_work-class-heading"));
        let wants_roster = self.class(ui, roster);
        section(ui, tr!("set_work-marking-heading"));
        marking(ui, &mut self.draft, app);
        ui.separator();
        self.examination.show(ui, &mut self.draft);
        section(ui, tr!("set_work-hand-in-heading"));
        self.hand_in_folder(ui);
        SetWorkResponse { wants_roster }
    }

    /// The menu that copies an earlier assignment into the draft. Saving the draft makes a new assignment, and leaves
    /// the results of the earlier assignment as they are.
    fn offer_earlier(&mut self, ui: &mut Ui, earlier: &[Assignment]) {
        if earlier.is_empty() {
            return;
        }
        ui.menu_button(tr!("set_work-start-from-earlier"), |ui| {
            let chosen = bars::long_menu(ui, |ui| {
                earlier.iter().rev().fold(None, |chosen, it| ui.button(&it.title).clicked().then_some(it).or(chosen))
            });
            if let Some(assignment) = chosen {
                self.draft = Assignment { trainees: vec![], ..assignment.clone() };
                self.examination = ExaminationSettings::default();
            }
        });
    }

    /// Returns whether the instructor wants to import a roster.
    fn class(&mut self, ui: &mut Ui, roster: &Roster) -> bool {
        let count = roster.entries.len();
        if count > 0 {
            ui.checkbox(&mut self.lists_class, tr!("set_work-list-class", count));
        }
        ui.label(theme::quiet(match count > 0 && self.lists_class {
            true => tr!("set_work-names-are-picked"),
            false => tr!("set_work-names-are-typed"),
        }));
        ui.button(if count > 0 { tr!("set_work-import-other-roster") } else { tr!("set_work-import-roster") }).clicked()
    }

    fn hand_in_folder(&mut self, ui: &mut Ui) {
        match &self.draft.folder {
            Some(folder) => {
                ui.label(tr!("set_work-hand-in-folder", folder));
                self.draft.folder.take_if(|_| ui.button(tr!("set_work-use-folder-of-file")).clicked());
            }
            None => {
                ui.label(tr!("set_work-hand-in-beside-file"));
                if ui.button(tr!("set_work-use-other-folder")).clicked() {
                    let title = tr!("set_work-use-other-folder-dialog");
                    self.dialog.ask(ui.ctx(), title, WantedPath::Folder, SetWorkDialogPurpose::HandInFolder);
                }
            }
        }
    }
}

fn section(ui: &mut Ui, heading: String) {
    ui.separator();
    ui.label(theme::strong(heading, 15.0));
}

fn text_box(ui: &mut Ui, name: &str, hint: &str, text: &mut String) {
    ui.horizontal(|ui| {
        let width = ui.label(format!("{name}:")).rect.width();
        ui.add_space((LABEL_WIDTH - width).max(0.0));
        let edit = egui::TextEdit::singleline(text).hint_text(hint).char_limit(LONGEST_TEXT);
        ui.add(edit.desired_width(f32::INFINITY)).accessible_name(name);
    });
}

/// The chosen drills in their order, each with buttons to move it up and to take it out.
fn tasks(ui: &mut Ui, tasks: &mut Vec<Task>) {
    if tasks.is_empty() {
        ui.label(theme::quiet(tr!("set_work-no-tasks")));
    }
    let (mut raised, mut removed) = (None, None);
    for (index, task) in tasks.iter().enumerate() {
        let task = tr!("set_work-task", number = index + 1, drill = task.drill.title, panel_type = task.panel.name());
        // The buttons are placed first, so that a long title wraps in the room that they leave.
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
                let remove = tr!("set_work-remove-task", task);
                if ui.button("✗").accessible_name(&remove).on_hover_text(remove).clicked() {
                    removed = Some(index);
                }
                let raise = tr!("set_work-raise-task", task);
                if index > 0 && ui.button("▲").accessible_name(&raise).on_hover_text(raise).clicked() {
                    raised = Some(index);
                }
                ui.with_layout(Layout::top_down(Align::Min), |ui| ui.add(egui::Label::new(task).wrap()));
            })
        });
    }
    raised.into_iter().for_each(|index| tasks.swap(index - 1, index));
    removed.into_iter().for_each(|index| _ = tasks.remove(index));
}

fn marking(ui: &mut Ui, draft: &mut Assignment, app: &mut AppContext) {
    ui.horizontal_wrapped(|ui| {
        DrillMode::ALL.into_iter().for_each(|mode| _ = ui.radio_value(&mut draft.mode, mode, mode.name()))
    });
    ui.add(egui::Slider::new(&mut draft.pass_mark, 0..=100).text(tr!("set_work-pass-mark")));
    ui.radio_value(&mut draft.seeds, Seeds::ByName, tr!("set_work-variants-differ"));
    if ui.radio(draft.seeds != Seeds::ByName, tr!("set_work-variants-same")).clicked() {
        draft.seeds = Seeds::Same(app.fresh_seed());
    }
    if let Seeds::Same(seed) = &mut draft.seeds {
        ui.add(egui::DragValue::new(seed).prefix(tr!("set_work-variant") + " "))
            .accessible_name(tr!("set_work-variant"));
    }
}
