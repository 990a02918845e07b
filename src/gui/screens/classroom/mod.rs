//! The instructor's classroom: demonstrate, set work, and see the results.

mod column;
mod demonstrate;
mod results;
mod set_work;
mod write_drills;

use std::path::Path;

use eframe::egui::{self, Ui};

use crate::basics::calendar::RealTime;
use crate::basics::message::message;
use crate::basics::source::FileError;
use crate::classroom::{Assignment, AttemptMarker, Roster, holds_back_marks};
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::files::{PathDialog, WantedPath, is_spreadsheet};
use crate::gui::shell::navigation::{Destination, Navigation};
use crate::gui::shell::station_courses::LibraryCourses;
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::reading;
use crate::gui::views::roster_preview::{RosterAnswer, RosterOrigin, RosterPreview, pasted_text};
use crate::storage::{LibraryFolder, LoadedFiles};
use crate::text::tr;

#[derive(Clone, Copy, PartialEq, Eq)]
enum ClassroomTab {
    Demonstrate,
    WriteDrills,
    SetWork,
    Results,
}

/// The instructor's screen. It holds the state of all its pages, so that none is lost by turning to another.
pub struct ClassroomScreen {
    tab: ClassroomTab,
    /// The instructor's own drills and assignments, which handed-in attempts are graded against.
    marker: AttemptMarker,
    station_courses: LibraryCourses,
    roster: Roster,
    /// While a roster is being imported, this is shown in place of the page.
    roster_preview: Option<RosterPreview>,
    dialog: PathDialog<()>,
    /// The copying of an assignment into the library.
    importing: BackgroundJob<()>,
    demonstrate: demonstrate::DemonstratePage,
    write_drills: write_drills::WriteDrillsPage,
    set_work: set_work::SetWorkPage,
    results: results::ResultsPage,
}

impl ClassroomScreen {
    pub fn new(app: &mut AppContext) -> Self {
        let mut screen = Self {
            tab: ClassroomTab::Demonstrate,
            marker: AttemptMarker::default(),
            station_courses: LibraryCourses::default(),
            roster: app.latest_roster(),
            roster_preview: None,
            dialog: PathDialog::default(),
            importing: BackgroundJob::default(),
            demonstrate: demonstrate::DemonstratePage::default(),
            write_drills: write_drills::WriteDrillsPage::default(),
            set_work: set_work::SetWorkPage::new(),
            results: results::ResultsPage::default(),
        };
        screen.read_library(app);
        screen
    }

    pub fn setting_work(app: &mut AppContext) -> Self {
        Self { tab: ClassroomTab::SetWork, ..Self::new(app) }
    }

    pub fn read_library(&mut self, app: &mut AppContext) {
        let (marker, damaged) = AttemptMarker::own(app.storage.library.as_ref());
        app.report_damaged(LoadedFiles::<()> { whole: vec![], damaged });
        let counts = |marker: &AttemptMarker| {
            let drills = marker.drills.iter().filter(|drill| !drill.is_fitted());
            (drills.count(), marker.stations.len(), marker.assignments.len())
        };
        if counts(&marker) != counts(&self.marker) {
            self.results = results::ResultsPage::default();
        }
        self.station_courses = LibraryCourses::begin(&marker, app);
        self.marker = marker;
        self.write_drills.forget_drafts();
        self.set_work.read_library(&self.marker);
        self.demonstrate.read_library(app);
    }

    /// Opens a folder of attempts, a roster, or the instructor's own copy of an assignment that was set on another PC.
    pub fn open_path(&mut self, path: &Path, app: &mut AppContext) {
        if path.is_dir() {
            (self.tab, app.settings.class_folder) = (ClassroomTab::Results, Some(path.to_owned()));
        } else if !is_spreadsheet(path) {
            let (Some(library), path) = (app.library_to_write(), path.to_owned()) else { return };
            let keep_copy = move || {
                let copy = Assignment::open(&path)?;
                if holds_back_marks(&library, &copy, RealTime::now()) {
                    let cause = message!("classroom_screen-taken-on-this-pc");
                    return Err(FileError::whole(&path.display().to_string(), cause));
                }
                copy.text().ok().map(|text| library.keep(LibraryFolder::AssignmentsSet, &copy.title, &text)).transpose()
            };
            self.importing = app.write_to_disk(keep_copy, |kept, app| _ = app.report_error(kept));
        } else {
            self.roster_preview.get_or_insert_default().open(RosterOrigin::File(path.to_owned()));
        }
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        if let Some(((), path)) = self.dialog.answer(app) {
            self.open_path(&path, app);
        }
        if let Some(text) = pasted_text(ui) {
            self.roster_preview.get_or_insert_default().open(RosterOrigin::Pasted(text));
        }
        if self.set_work.has_saved() || self.importing.finished().is_some() {
            self.read_library(app);
        }
        if self.station_courses.add_to(&mut self.marker) {
            self.set_work.list_drills(&self.marker);
        }
        let is_leaving = bars::top(ui, "classroom", |ui| self.top_bar(ui, app));
        let destination = match &mut self.roster_preview {
            Some(preview) => {
                preview.show(ui, &self.roster, app).into_iter().for_each(|answer| self.take_roster(answer, app));
                None
            }
            None => egui::CentralPanel::default().frame(theme::bar()).show(ui, |ui| self.page(ui, app)).inner,
        };
        if std::mem::take(&mut self.demonstrate.has_removed) {
            self.read_library(app);
        }
        destination.map(Navigation::Push).or(is_leaving.then_some(Navigation::Pop))
    }

    fn page(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Destination> {
        match self.tab {
            ClassroomTab::Demonstrate => self.demonstrate.show(ui, &self.marker.drills, app),
            ClassroomTab::WriteDrills => self.write_drills.show(ui, &self.marker.drills, app),
            ClassroomTab::SetWork => {
                if self.station_courses.is_running() {
                    reading::waiting(ui, tr!("training-left-out-trying-stations"));
                }
                if self.set_work.show(ui, &self.marker, &self.roster, app).wants_roster {
                    self.roster_preview = Some(RosterPreview::default());
                }
                None
            }
            ClassroomTab::Results => self.results.show(ui, &self.marker, &self.roster, app),
        }
    }

    /// Saves the assignment that is being made, as if this path had been chosen in the dialog.
    #[cfg(test)]
    pub fn save_assignment(&mut self, path: &Path, app: &mut AppContext) {
        self.set_work.save(path.to_owned(), &self.roster, app);
    }

    /// Closes the preview. A roster that was accepted becomes the class, and is kept for the next run.
    fn take_roster(&mut self, answer: RosterAnswer, app: &mut AppContext) {
        self.roster_preview = None;
        let RosterAnswer::Accepted(roster) = answer else { return };
        app.keep_roster(&roster);
        if self.tab == ClassroomTab::Demonstrate {
            self.tab = ClassroomTab::SetWork;
        }
        self.roster = roster;
        self.results.recalculate();
    }

    /// Returns whether the user is leaving.
    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> bool {
        let is_leaving = ui.button(app.back_target.button_label()).clicked();
        ui.label(theme::strong(tr!("classroom_screen-title"), 16.0));
        let is_importing = self.roster_preview.is_some();
        for (tab, title) in [
            (ClassroomTab::Demonstrate, tr!("classroom_screen-demonstrate-tab")),
            (ClassroomTab::SetWork, tr!("classroom_screen-set-work-tab")),
            (ClassroomTab::Results, tr!("classroom_screen-results-tab")),
            (ClassroomTab::WriteDrills, tr!("drill_editor-list-tab")),
        ] {
            if ui.selectable_label(self.tab == tab && !is_importing, egui::RichText::new(title).size(16.0)).clicked() {
                (self.tab, self.roster_preview) = (tab, None);
            }
        }
        bars::row_end(ui, |ui| {
            app.settings_menu(ui);
            if ui.add(egui::Button::new(tr!("classroom_screen-import-roster")).selected(is_importing)).clicked() {
                self.roster_preview.get_or_insert_default();
            }
            if self.tab == ClassroomTab::Results
                && ui
                    .button(tr!("classroom_screen-add-assignment"))
                    .on_hover_text(tr!("classroom_screen-add-assignment-tooltip"))
                    .clicked()
            {
                self.dialog.ask(
                    ui.ctx(),
                    tr!("classroom_screen-add-assignment-dialog"),
                    WantedPath::File(tr!("classroom_screen-assignment-file-kind"), &["ron", "RON"]),
                    (),
                );
            }
            if !self.roster.entries.is_empty() {
                ui.menu_button(tr!("classroom_screen-roster-menu", count = self.roster.entries.len()), |ui| {
                    let names = |ui: &mut Ui| self.roster.entries.iter().for_each(|entry| _ = ui.label(entry.label()));
                    bars::long_menu(ui, names);
                });
            }
        });
        is_leaving
    }
}
