//! The instructor's classroom: demonstrate, set work, and see the results.

mod column;
mod demonstrate;
mod results;
mod set_work;

use std::path::Path;

use eframe::egui::{self, Ui};

use crate::basics::message::message;
use crate::basics::source::Source;
use crate::classroom::{Assignment, AttemptMarker, Roster};
use crate::gui::shell::files::{PathDialog, WantedPath, is_spreadsheet};
use crate::gui::shell::navigation::Navigation;
use crate::gui::shell::{AppContext, bars, theme};
use crate::storage::{LibraryFolder, LoadedFiles};
use crate::text::tr;

#[derive(Clone, Copy, PartialEq, Eq)]
enum ClassroomTab {
    Demonstrate,
    SetWork,
    Results,
}

/// The instructor's screen. It holds the state of all three pages, so that none is lost by turning to another.
pub struct ClassroomScreen {
    tab: ClassroomTab,
    /// The instructor's own drills and assignments, which handed-in attempts are graded against.
    marker: AttemptMarker,
    roster: Roster,
    dialog: PathDialog<()>,
    demonstrate: demonstrate::DemonstratePage,
    set_work: set_work::SetWorkPage,
    results: results::ResultsPage,
}

impl ClassroomScreen {
    pub fn new(app: &mut AppContext) -> Self {
        let mut screen = Self {
            tab: ClassroomTab::Demonstrate,
            marker: AttemptMarker::default(),
            roster: app
                .read_library_folder(LibraryFolder::Rosters, |path| Source::read(path)?.parse())
                .pop()
                .unwrap_or_default(),
            dialog: PathDialog::default(),
            demonstrate: demonstrate::DemonstratePage::default(),
            set_work: set_work::SetWorkPage::new(),
            results: results::ResultsPage::default(),
        };
        screen.read_library(app);
        screen
    }

    pub fn read_library(&mut self, app: &mut AppContext) {
        let (marker, damaged) = AttemptMarker::own(app.storage.library.as_ref());
        app.report_damaged(LoadedFiles::<()> { whole: vec![], damaged });
        if (marker.drills.len(), marker.assignments.len()) != (self.marker.drills.len(), self.marker.assignments.len())
        {
            self.results = results::ResultsPage::default();
        }
        self.marker = marker;
        self.demonstrate.read_library(app);
    }

    /// Opens a folder of attempts, a roster, or the instructor's own copy of an assignment that was set on another PC.
    pub fn open_path(&mut self, path: &Path, app: &mut AppContext) {
        if path.is_dir() {
            (self.tab, app.settings.class_folder) = (ClassroomTab::Results, Some(path.to_owned()));
        } else if !is_spreadsheet(path) {
            let copy = app.report_error(Assignment::open(path)).and_then(|copy| Some((copy.text().ok()?, copy.title)));
            copy.into_iter()
                .for_each(|(text, title)| _ = app.save_in_library(LibraryFolder::AssignmentsSet, &title, &text));
            self.read_library(app);
        } else if let Some(roster) = app.report_error(Roster::import(path)) {
            ron::to_string(&roster)
                .into_iter()
                .for_each(|text| _ = app.save_in_library(LibraryFolder::Rosters, "roster", &text));
            app.notify(message!(
                "classroom_screen-roster-imported",
                count = roster.entries.len(),
                first = roster.entries[0].name,
                last = roster.entries[roster.entries.len() - 1].name
            ));
            self.roster = roster;
            self.results.recalculate();
        }
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        if let Some(((), path)) = self.dialog.answer(app) {
            self.open_path(&path, app);
        }
        let top = bars::top(ui, "classroom", |ui| self.top_bar(ui, app));
        let page = egui::CentralPanel::default().frame(theme::bar()).show(ui, |ui| match self.tab {
            ClassroomTab::Demonstrate => self.demonstrate.show(ui, &self.marker.drills, app),
            ClassroomTab::SetWork => {
                self.set_work.show(ui, &self.marker, &self.roster, app).then(|| self.read_library(app)).and(None)
            }
            ClassroomTab::Results => self.results.show(ui, &self.marker, &self.roster, app),
        });
        if std::mem::take(&mut self.demonstrate.has_removed) {
            self.read_library(app);
        }
        page.inner.map(Navigation::Push).or(top.then_some(Navigation::Pop))
    }

    /// Returns whether the user is leaving.
    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> bool {
        let is_leaving = ui.button(app.back_target.button_label()).clicked();
        ui.label(theme::strong(tr!("classroom_screen-title"), 16.0));
        for (tab, title) in [
            (ClassroomTab::Demonstrate, tr!("classroom_screen-demonstrate-tab")),
            (ClassroomTab::SetWork, tr!("classroom_screen-set-work-tab")),
            (ClassroomTab::Results, tr!("classroom_screen-results-tab")),
        ] {
            ui.selectable_value(&mut self.tab, tab, egui::RichText::new(title).size(16.0));
        }
        bars::row_end(ui, |ui| {
            app.settings_menu(ui);
            if ui
                .button(tr!("classroom_screen-import-roster"))
                .on_hover_text(tr!("classroom_screen-import-roster-tooltip"))
                .clicked()
            {
                self.dialog.ask(
                    ui.ctx(),
                    tr!("classroom_screen-import-roster"),
                    WantedPath::File(tr!("classroom_screen-roster-file-kind"), &["csv", "CSV", "txt"]),
                    (),
                );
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
                    crate::gui::views::menus::in_columns(ui, self.roster.names(), |ui, name| _ = ui.label(name));
                });
            }
        });
        is_leaving
    }
}
