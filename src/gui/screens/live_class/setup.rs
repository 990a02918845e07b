//! The page on which the instructor starts a class, or carries on with one that was interrupted.

use std::path::PathBuf;

use eframe::egui::{self, RichText, Ui};

use crate::basics::message::Message;
use crate::basics::source::one_line;
use crate::classroom::live::{ClassSetup, SavedClass};
use crate::classroom::{Assignment, Roster, RosterEntry};
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::files::{PathDialog, WantedPath};
use crate::gui::shell::{AppContext, bars, labels, theme};
use crate::gui::views::menus::guarded_button;
use crate::gui::views::reading;
use crate::gui::views::roster_preview::{RosterAnswer, RosterOrigin, RosterPreview, pasted_text};
use crate::network::default_listen_address;
use crate::storage::{LoadedFiles, file_name};
use crate::text::tr;

/// Where the names of the class come from.
#[derive(Clone, Copy, PartialEq, Eq)]
enum NameSource {
    Roster,
    /// The list of the assignment that has this index.
    Assignment(usize),
    Typed,
}

/// What the instructor has chosen so far.
pub(super) struct SetupPage {
    title: String,
    names: NameSource,
    roster: Roster,
    /// While a roster is being imported, this is shown in place of the page.
    roster_preview: Option<RosterPreview>,
    /// It is `None` until the instructor chooses a folder. The folder is then named after the class.
    chosen_folder: Option<PathBuf>,
    dialog: PathDialog<()>,
    interrupted: Vec<SavedClass>,
    finding_interrupted: BackgroundJob<LoadedFiles<SavedClass>>,
    opening: BackgroundJob<Option<Message>>,
    failure: Option<Message>,
}

impl SetupPage {
    pub fn new(app: &mut AppContext) -> Self {
        let roster = app.latest_roster();
        let find = app.storage.local.clone().map(|local| app.storage.disk.add(move || SavedClass::all(&local)));
        Self {
            title: String::new(),
            names: if roster.entries.is_empty() { NameSource::Typed } else { NameSource::Roster },
            roster,
            roster_preview: None,
            chosen_folder: None,
            dialog: PathDialog::default(),
            interrupted: vec![],
            finding_interrupted: find.unwrap_or_default(),
            opening: BackgroundJob::default(),
            failure: None,
        }
    }

    pub fn import_roster(&mut self, origin: RosterOrigin) {
        self.roster_preview.get_or_insert_default().open(origin);
    }

    pub fn show(&mut self, ui: &mut Ui, assignments: &[Assignment], app: &mut AppContext) {
        self.take_news(ui, app);
        if let Some(preview) = &mut self.roster_preview {
            let Some(answer) = preview.show(ui, &self.roster, app) else { return };
            self.roster_preview = None;
            if let RosterAnswer::Accepted(roster) = answer {
                app.keep_roster(&roster);
                (self.roster, self.names) = (roster, NameSource::Roster);
            }
            return ui.ctx().request_repaint();
        }
        bars::fitted(ui, egui::Panel::bottom("open-class"), |ui| self.start_button(ui, assignments, app));
        reading::page(ui, "class-setup", |ui| {
            self.offer_to_carry_on(ui, app);
            reading::card(ui, |ui| self.title_box(ui, app));
            reading::card(ui, |ui| self.name_choices(ui, assignments));
            reading::card(ui, |ui| self.folder_choice(ui, app));
            reading::card(ui, |ui| {
                ui.label(theme::strong(tr!("live_screen-firewall-heading"), 16.0));
                ui.label(tr!("live_screen-firewall"));
            });
        });
    }

    fn take_news(&mut self, ui: &Ui, app: &mut AppContext) {
        if let Some(found) = self.finding_interrupted.finished() {
            self.interrupted = app.report_damaged(found);
        }
        if let Some(((), folder)) = self.dialog.answer(app) {
            self.chosen_folder = Some(folder);
        }
        self.failure = self.opening.finished().unwrap_or(self.failure.take());
        pasted_text(ui).into_iter().for_each(|text| self.import_roster(RosterOrigin::Pasted(text)));
    }

    fn title(&self, app: &AppContext) -> String {
        let typed = one_line(&self.title);
        if typed.is_empty() { tr!("live_screen-usual-title", date = app.clock.now().date()) } else { typed }
    }

    fn folder(&self, app: &AppContext) -> Option<PathBuf> {
        let named = || file_name(&self.title(app).replace(['/', ':'], "-"));
        self.chosen_folder.clone().or_else(|| Some(app.exports.as_ref()?.join(named())))
    }

    fn trainees<'a>(&'a self, assignments: &'a [Assignment]) -> &'a [RosterEntry] {
        match self.names {
            NameSource::Roster => &self.roster.entries,
            NameSource::Assignment(index) => assignments.get(index).map_or(&[], |set| &set.trainees),
            NameSource::Typed => &[],
        }
    }

    fn start_button(&mut self, ui: &mut Ui, assignments: &[Assignment], app: &mut AppContext) {
        ui.horizontal(|ui| {
            if theme::main_button(ui, &tr!("live_screen-open-class"), 16.0).clicked() {
                self.opening = app.start_class(ClassSetup {
                    title: self.title(app),
                    trainees: self.trainees(assignments).to_vec(),
                    results: self.folder(app).unwrap_or_default(),
                    listen: default_listen_address(),
                    code: None,
                });
            }
            let note = match &self.failure {
                Some(failure) => RichText::new(failure.to_string()).color(theme::DANGER),
                None => theme::quiet(tr!("live_screen-open-class-note")),
            };
            ui.add(egui::Label::new(note).wrap());
        });
    }

    fn offer_to_carry_on(&mut self, ui: &mut Ui, app: &mut AppContext) {
        self.interrupted.retain(|saved| {
            reading::card(ui, |ui| {
                let heading = tr!("live_screen-interrupted", title = saved.title(), began = saved.began());
                ui.label(theme::strong(heading, 16.0).color(theme::AMBER));
                ui.label(tr!("live_screen-interrupted-note"));
                let row = ui.horizontal_wrapped(|ui| {
                    if theme::main_button(ui, &tr!("live_screen-carry-on"), 15.0).clicked() {
                        self.opening = app.carry_on_class(saved.clone());
                    }
                    let guard = [tr!("live_screen-forget-warning"), tr!("live_screen-forget-confirm")];
                    guarded_button(ui, &tr!("live_screen-forget"), Some([&guard[0], &guard[1]]))
                });
                if row.inner {
                    let saved = saved.clone();
                    app.storage.disk.add(move || saved.discard());
                }
                !row.inner
            })
        });
    }

    fn title_box(&mut self, ui: &mut Ui, app: &AppContext) {
        let label = ui.label(theme::strong(tr!("live_screen-title-heading"), 16.0));
        let usual = self.title(app);
        let edit = egui::TextEdit::singleline(&mut self.title).hint_text(usual).char_limit(60);
        ui.add(edit.desired_width(420.0)).labelled_by(label.id);
    }

    fn name_choices(&mut self, ui: &mut Ui, assignments: &[Assignment]) {
        ui.label(theme::strong(tr!("live_screen-names-heading"), 16.0));
        if !self.roster.entries.is_empty() {
            let label = tr!("live_screen-names-of-roster", count = self.roster.entries.len());
            ui.radio_value(&mut self.names, NameSource::Roster, label);
        }
        // Each list is offered once, under the latest assignment that has it.
        let mut offered = vec![&self.roster.entries];
        for (index, set) in assignments.iter().enumerate().rev().filter(|(_, set)| !set.trainees.is_empty()) {
            if !offered.contains(&&set.trainees) {
                offered.push(&set.trainees);
                let label = tr!("live_screen-names-of-assignment", title = set.title, count = set.trainees.len());
                ui.radio_value(&mut self.names, NameSource::Assignment(index), label);
            }
        }
        ui.radio_value(&mut self.names, NameSource::Typed, tr!("live_screen-names-typed"));
        let names = labels::trainees(self.trainees(assignments));
        ui.horizontal_wrapped(|ui| {
            if ui.button(tr!("classroom_screen-import-roster")).clicked() {
                self.roster_preview = Some(RosterPreview::default());
            }
            ui.label(theme::quiet(names));
        });
    }

    fn folder_choice(&mut self, ui: &mut Ui, app: &AppContext) {
        ui.label(theme::strong(tr!("live_screen-folder-heading"), 16.0));
        ui.horizontal(|ui| {
            if ui.button(tr!("live_screen-choose-folder")).clicked() {
                self.dialog.ask(ui.ctx(), tr!("live_screen-folder-heading"), WantedPath::Folder, ());
            }
            ui.add(egui::Label::new(self.folder(app).unwrap_or_default().display().to_string()).wrap());
        });
    }
}
