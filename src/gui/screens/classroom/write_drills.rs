//! The classroom's page from which an instructor makes a new drill, or changes or copies one.

use eframe::egui::{self, Ui};

use super::column::column;
use crate::gui::shell::files::{PathDialog, WantedPath, numbered_title};
use crate::gui::shell::navigation::{Destination, DrillEditorStart};
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::editing::DraftList;
use crate::storage::DraftKind;
use crate::text::{Named, tr};
use crate::training::{Drill, Skill};

/// The state of the "Write a drill" page.
#[derive(Default)]
pub struct WriteDrillsPage {
    /// It is `None` until the page is shown, and after each visit to the editor.
    drafts: Option<DraftList>,
    dialog: PathDialog<()>,
}

impl WriteDrillsPage {
    pub fn forget_drafts(&mut self) {
        self.drafts = None;
    }

    pub fn show(&mut self, ui: &mut Ui, drills: &[Drill], app: &mut AppContext) -> Option<Destination> {
        let from_file = self.dialog.answer(app).map(|((), path)| DrillEditorStart::File(path));
        let start = ui.columns_const(|[new, own, built_in]| {
            let new = column(new, "new-drill", &tr!("drill_editor-list-new-heading"), |ui| self.new_drill(ui, app));
            let own = column(own, "own-drills", &tr!("drill_editor-list-own-heading"), |ui| own_drills(ui, drills));
            let heading = tr!("drill_editor-list-built-in-heading");
            new.or(own).or(column(built_in, "built-in-drills", &heading, |ui| built_in_drills(ui, drills)))
        });
        start.or(from_file).map(|start| Destination::DrillEditor(start.into()))
    }

    fn new_drill(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<DrillEditorStart> {
        ui.label(theme::quiet(tr!("drill_editor-list-new-advice")));
        let is_wanted = theme::main_button(ui, &tr!("drill_editor-list-new"), 16.0).clicked();
        let new = is_wanted.then(|| app.stations().into_iter().next()).flatten().map(DrillEditorStart::New);
        if ui.add(egui::Button::new(tr!("drill_editor-list-open-file")).wrap()).clicked() {
            let wanted = WantedPath::File(tr!("drill_editor-list-file-kind"), &["ron", "RON"]);
            self.dialog.ask(ui.ctx(), tr!("drill_editor-list-open-file"), wanted, ());
        }
        ui.add_space(8.0);
        let drafts = self.drafts.get_or_insert_with(|| DraftList::read(DraftKind::Drill, app));
        new.or(drafts.show(ui, app).map(|(file, draft)| DrillEditorStart::Draft(file, draft)))
    }
}

fn own_drills(ui: &mut Ui, drills: &[Drill]) -> Option<DrillEditorStart> {
    let own: Vec<&Drill> = drills.iter().rev().filter(|drill| !drill.is_built_in()).collect();
    ui.label(theme::quiet(match own.is_empty() {
        true => tr!("drill_editor-list-own-none"),
        false => tr!("drill_editor-list-own-advice"),
    }));
    let mut start = None;
    for drill in own {
        let title = numbered_title(&drill.title.to_string(), drill.source.label());
        ui.label(theme::strong(&title, 14.0));
        ui.horizontal_wrapped(|ui| {
            if ui
                .button(tr!("drill_editor-list-change"))
                .accessible_name(tr!("drill_editor-list-change-named", title))
                .clicked()
            {
                start = Some(DrillEditorStart::Change(drill.clone()));
            }
            if ui
                .button(tr!("drill_editor-list-copy"))
                .accessible_name(tr!("drill_editor-list-copy-named", title))
                .clicked()
            {
                start = Some(DrillEditorStart::Copy(drill.clone()));
            }
        });
    }
    start
}

fn built_in_drills(ui: &mut Ui, drills: &[Drill]) -> Option<DrillEditorStart> {
    ui.label(theme::quiet(tr!("drill_editor-list-built-in-advice")));
    let mut start = None;
    for skill in Skill::ALL {
        ui.label(theme::strong(skill.name(), 14.0));
        for drill in drills.iter().filter(|drill| drill.is_built_in() && drill.skill == skill) {
            if ui.add(egui::Button::new(drill.title.to_string()).wrap()).clicked() {
                start = Some(DrillEditorStart::Copy(drill.clone()));
            }
        }
    }
    start
}
