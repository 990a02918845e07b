//! The buttons that save the results, and the saving itself, which is done on another thread.

use std::path::PathBuf;
use std::sync::Arc;

use eframe::egui::{self, Ui};

use crate::basics::message::message;
use crate::basics::progress::Progress;
use crate::basics::source::FileError;
use crate::classroom::Results;
use crate::gui::shell::AppContext;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::files::{PathDialog, WantedPath};
use crate::storage::{OutputKind, file_name, fresh_folder};
use crate::text::tr;

/// What can be saved.
#[derive(Clone, Copy)]
enum ResultsOutput {
    Workbook,
    Page,
    Reports,
    List,
}

impl ResultsOutput {
    const ALL: [Self; 4] = [Self::Workbook, Self::Page, Self::Reports, Self::List];

    fn label(self) -> String {
        match self {
            Self::Workbook => tr!("results_screen-save-workbook"),
            Self::Page => tr!("results_screen-save-page"),
            Self::Reports => tr!("results_screen-save-reports"),
            Self::List => tr!("results_screen-save-list"),
        }
    }

    fn wanted_path(self, results: &Results) -> WantedPath {
        let named = |kind: String| match &results.assignments[..] {
            [only] => file_name(&tr!("results_screen-file-name", kind, title = only.set.title)),
            _ => kind,
        };
        match self {
            Self::Workbook => {
                WantedPath::SavedFile { name: named(tr!("mark_sheet-title")), kinds: &[OutputKind::Workbook] }
            }
            Self::Page => WantedPath::SavedFile { name: named(tr!("mark_sheet-title")), kinds: &[OutputKind::Page] },
            Self::List => {
                WantedPath::SavedFile { name: named(tr!("results_screen-list-name")), kinds: &[OutputKind::Csv] }
            }
            Self::Reports => WantedPath::Folder,
        }
    }

    /// Returns what was made.
    fn save(self, results: &Results, chosen: PathBuf, progress: &Progress) -> Result<PathBuf, FileError> {
        match self {
            Self::Workbook => results.save_workbook(&chosen).map(|()| chosen),
            Self::Page => results.save_page(&chosen).map(|()| chosen),
            Self::List => results.save_sheet(&chosen).map(|()| chosen),
            Self::Reports => {
                let folder = fresh_folder(&chosen, &tr!("results_screen-reports-folder-name"));
                results.save_reports(&folder, progress).map(|()| folder)
            }
        }
    }
}

/// Asks where to save the results, and saves them.
#[derive(Default)]
pub(super) struct ResultsSaver {
    dialog: PathDialog<ResultsOutput>,
    saving: BackgroundJob<Result<PathBuf, FileError>>,
    progress: Arc<Progress>,
}

impl ResultsSaver {
    /// The menu of what can be saved. It cannot be opened until there are results.
    pub fn buttons(&mut self, ui: &mut Ui, results: Option<&Results>) {
        if self.saving.is_running() {
            let bar = egui::ProgressBar::new(self.progress.count().fraction()).desired_width(160.0).animate(true);
            ui.add(bar.text(tr!("results_screen-saving")));
            return;
        }
        let button = ui.add_enabled(results.is_some(), egui::Button::new(tr!("results_screen-save")));
        egui::Popup::menu(&button).show(|ui| {
            for output in ResultsOutput::ALL {
                if let Some(results) = ui.button(output.label()).clicked().then_some(results).flatten() {
                    self.dialog.ask(ui.ctx(), output.label(), output.wanted_path(results), output);
                }
            }
        });
    }

    /// Begins to save when the dialog has been answered, and tells the user when that is done.
    pub fn carry_on(&mut self, results: &Arc<Results>, app: &mut AppContext) {
        if let Some((output, chosen)) = self.dialog.answer(app) {
            self.progress = Arc::default();
            let (results, progress) = (results.clone(), self.progress.clone());
            self.saving = app.storage.disk.add(move || output.save(&results, chosen, &progress));
        }
        if let Some(path) = self.saving.finished().and_then(|saved| app.report_error(saved)) {
            app.notify_saved(message!("notice-saved-as", path), path);
        }
    }
}
