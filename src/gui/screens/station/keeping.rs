//! Keeps the instructor's work: the draft, saving, the file on the disk, and the question that leaving asks.

use std::cell::Cell;
use std::path::PathBuf;
use std::sync::Arc;

use eframe::egui::{self, Ui};

use super::OpenedStation;
use super::editor::{StationEditor, StationExit};
use crate::authoring::edit_history::EditHistory;
use crate::authoring::station::StationDocument;
use crate::basics::message::message;
use crate::basics::source::{FormatOne, Source};
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::draft_keeper::DraftKeeper;
use crate::gui::shell::files::{PathDialog, WantedPath};
use crate::gui::shell::navigation::Navigation;
use crate::gui::shell::station_watcher::StationWatcher;
use crate::gui::shell::{AppContext, bars, theme};
use crate::railway::station::Station;
use crate::storage::{Draft, DraftKind, Inputs, LibraryFolder, OutputKind, file_name, sheet_of_names, write_output};
use crate::text::{HasWords, tr};

/// Where the user has asked to go.
#[derive(Clone, Copy)]
pub(super) enum LeavingFor {
    EarlierScreen,
    Chooser,
}

/// What a file dialog is to save.
pub(super) enum StationExport {
    Copy,
    Table,
}

/// A state of the document that needs no saving, and the text that it is stored as, if it is stored.
struct SettledState {
    document: StationDocument,
    source: Option<Arc<Source>>,
    /// A revision of the history, and whether that is this state. Comparing documents is too slow for every frame.
    compared: Cell<Option<(u64, bool)>>,
}

impl SettledState {
    fn new(document: StationDocument, source: Option<Arc<Source>>) -> Self {
        Self { document, source, compared: Cell::default() }
    }

    fn is_present_in(&self, history: &EditHistory<StationDocument>) -> bool {
        let known = self.compared.get().filter(|&(revision, _)| revision == history.revision());
        let is_present = known.map_or_else(|| self.document == *history.present(), |(_, is_present)| is_present);
        self.compared.set(Some((history.revision(), is_present)));
        is_present
    }
}

/// Where the document is kept, and what is being done to keep it.
pub(super) struct StationKeeping {
    /// It is `None` for a draft, until that is saved.
    settled: Option<SettledState>,
    /// The file of the library that saving replaces. A file from anywhere else is never written.
    library_file: Option<PathBuf>,
    /// The file that the document was opened from, which no export may overwrite.
    opened_file: Option<PathBuf>,
    watcher: Option<StationWatcher<SettledState>>,
    drafts: DraftKeeper,
    saving: BackgroundJob<Option<(PathBuf, SettledState)>>,
    dialog: PathDialog<StationExport>,
    pub leaving: Option<LeavingFor>,
    has_warned_of_closing: bool,
}

fn watcher_of(source: &Source, context: &egui::Context) -> Option<StationWatcher<SettledState>> {
    StationWatcher::of_source(source, context, |source| {
        Ok(SettledState::new(StationDocument::of_source(source)?, Some(source.clone().into())))
    })
}

impl StationKeeping {
    pub fn new(opened: &OpenedStation, context: &egui::Context, app: &AppContext) -> Self {
        let OpenedStation { document, source, path, draft_file, .. } = opened;
        Self {
            settled: draft_file.is_none().then(|| SettledState::new(document.clone(), source.clone())),
            library_file: path.clone().filter(|path| app.is_in_library_folder(LibraryFolder::Stations, path)),
            opened_file: path.clone(),
            watcher: source.as_ref().and_then(|source| watcher_of(source, context)),
            drafts: draft_file.clone().map(DraftKeeper::resuming).unwrap_or_default(),
            saving: BackgroundJob::default(),
            dialog: PathDialog::default(),
            leaving: None,
            has_warned_of_closing: false,
        }
    }

    pub fn is_in_library(&self) -> bool {
        self.library_file.is_some()
    }
}

impl StationEditor {
    fn settled_state(&self) -> Option<&SettledState> {
        self.keeping.settled.as_ref().filter(|settled| settled.is_present_in(&self.history))
    }

    fn has_unsaved_work(&self) -> bool {
        self.settled_state().is_none()
    }

    pub fn is_saved(&self) -> bool {
        self.keeping.is_in_library() && !self.has_unsaved_work()
    }

    /// The text that the document was read from or saved as, unless it has been changed since.
    pub fn unchanged_source(&self) -> Option<Arc<Source>> {
        self.settled_state()?.source.clone()
    }

    fn text(&self) -> String {
        self.unchanged_source().map_or_else(|| self.document().text(), |source| source.text().to_owned())
    }

    pub fn keep_draft(&mut self, app: &mut AppContext) {
        if !self.has_unsaved_work() {
            return self.keeping.drafts.discard(app);
        }
        let draft = Draft {
            format: FormatOne,
            kind: DraftKind::Station,
            title: self.document().file().name.text.clone(),
            text: self.document().text(),
            station: String::new(),
            saved_as: self.keeping.library_file.clone(),
        };
        self.keeping.drafts.keep(draft, app);
    }

    pub fn save_button(&mut self, ui: &mut Ui, app: &mut AppContext) {
        let label = if self.is_saved() { tr!("station_screen-saved") } else { tr!("station_screen-save") };
        let can_save = !self.is_saved() && !self.keeping.saving.is_running();
        let button = |ui: &mut Ui| ui.add_enabled_ui(can_save, |ui| theme::main_button(ui, &label, 13.0)).inner;
        let is_pressed = ui.input_mut(|input| input.consume_key(egui::Modifiers::COMMAND, egui::Key::S));
        if bars::together(ui, "save", button).clicked() || is_pressed && can_save {
            self.save(self.keeping.library_file.clone(), app);
        }
    }

    /// Saves the station in the library, in place of `earlier` if that is given. The library takes only a station
    /// that loads, because every other screen reads it.
    pub fn save(&mut self, earlier: Option<PathBuf>, app: &mut AppContext) {
        let Some(library) = app.library_to_write() else { return };
        let (document, text) = (self.document().clone(), self.text());
        let save = move || {
            let name = document.file().name.text.clone();
            Station::load(&Source::new(&name, &text)).map_err(|_| message!("station_screen-mend-before-saving"))?;
            let kept = library.keep_station(earlier.as_deref(), &name, &text);
            let path = kept.map_err(|error| message!("station_screen-not-saved", error))?;
            let notice =
                earlier.is_some_and(|earlier| earlier != path).then(|| message!("station_screen-saved-beside", name));
            let source = Some(Source::new(path.display().to_string(), text).into());
            Ok((notice, (path, SettledState::new(document, source))))
        };
        self.keeping.saving = app.write_to_disk(save, |outcome, app| {
            let (notice, saved) =
                outcome.map_or_else(|notice| (Some(notice), None), |(notice, saved)| (notice, Some(saved)));
            app.notices.withdraw(&message!("station_screen-mend-before-saving"));
            if let Some(notice) = notice {
                app.notices.withdraw(&notice);
                app.notify(notice);
            }
            saved
        });
    }

    pub fn ask_where_to_export(&mut self, ui: &Ui, export: StationExport) {
        let (title, name, kinds): (_, _, &[OutputKind]) = match export {
            StationExport::Copy => (
                tr!("station_screen-save-copy-dialog"),
                file_name(&self.document().file().name.text),
                &[OutputKind::Station],
            ),
            StationExport::Table => {
                (tr!("station_screen-save-table-dialog"), tr!("station_screen-table-file-name"), &[OutputKind::Csv])
            }
        };
        self.keeping.dialog.ask(ui.ctx(), title, WantedPath::SavedFile { name, kinds }, export);
    }

    fn export(&self, export: StationExport, path: PathBuf, app: &mut AppContext) {
        let (bytes, inputs) = match (export, self.working_yard()) {
            (StationExport::Copy, _) => (Ok(self.text().into()), Inputs::default()),
            (StationExport::Table, Some(yard)) => {
                (sheet_of_names(yard.sim.words().table()), Inputs::of(&self.keeping.opened_file))
            }
            (StationExport::Table, None) => return app.notify(message!("station_screen-does-not-work")),
        };
        app.save_with_notice(move || write_output(&path, bytes, &inputs).map(|()| path));
    }

    /// Takes in what has happened on the disk.
    pub fn follow_keeping(&mut self, ui: &Ui, app: &mut AppContext) {
        if let Some((export, path)) = self.keeping.dialog.answer(app) {
            self.export(export, path, app);
        }
        if ui.input(|input| input.viewport().close_requested())
            && self.has_unsaved_work()
            && self.keeping.drafts.is_failing(app)
            && !std::mem::replace(&mut self.keeping.has_warned_of_closing, true)
        {
            ui.ctx().send_viewport_cmd(egui::ViewportCommand::CancelClose);
            app.notify(message!("station_screen-unsaved-on-closing"));
        }
        if !self.keeping.saving.is_running() {
            return self.follow_file(app);
        }
        let Some(outcome) = self.keeping.saving.finished() else { return };
        let Some((path, settled)) = outcome else {
            self.keeping.leaving = None;
            return;
        };
        self.keeping.watcher = settled.source.as_ref().and_then(|source| watcher_of(source, ui.ctx()));
        (self.keeping.library_file, self.keeping.settled) = (Some(path), Some(settled));
        self.remark = Some(tr!("station_screen-saved-notice", name = self.document().file().name));
        self.keep_draft(app);
    }

    /// Loads the file again when another program has saved it.
    fn follow_file(&mut self, app: &mut AppContext) {
        match self.keeping.watcher.as_ref().and_then(StationWatcher::latest_change) {
            // Both the file and the drawing have changed. Neither may be lost, so the drawing becomes a new station.
            Some(_) if self.has_unsaved_work() => {
                (self.keeping.library_file, self.keeping.watcher) = (None, None);
                self.remark = Some(tr!("station_screen-file-changed-too"));
                self.keep_draft(app);
            }
            Some(Ok(settled)) => {
                self.history.edit(|document| document.clone_from(&settled.document));
                (self.keeping.settled, self.chosen, self.remark) = (Some(settled), None, None);
            }
            Some(Err(error)) => self.remark = Some(tr!("station_screen-file-has-mistake", error)),
            None => {}
        }
    }

    /// Leaves if the user has asked to, but first asks what is to become of unsaved work.
    pub fn ask_about_leaving(&mut self, ui: &Ui, app: &mut AppContext) -> Option<StationExit> {
        let exit = match self.keeping.leaving? {
            LeavingFor::EarlierScreen => StationExit::Navigate(Navigation::Pop),
            LeavingFor::Chooser => StationExit::ToChooser,
        };
        if !self.has_unsaved_work() {
            return Some(exit);
        }
        let modal = egui::Modal::new(egui::Id::unique("leave-station")).frame(theme::card()).show(ui.ctx(), |ui| {
            ui.set_width((ui.ctx().content_rect().width() - 56.0).min(600.0));
            ui.label(theme::strong(tr!("station_screen-leave-warning"), 17.0));
            let can_keep = !self.keeping.drafts.is_failing(app);
            ui.label(if can_keep { tr!("station_screen-leave-help") } else { tr!("station_screen-leave-loses") });
            ui.add_space(8.0);
            if self.keeping.saving.is_running() {
                ui.spinner();
                return false;
            }
            ui.horizontal_wrapped(|ui| self.leaving_buttons(ui, can_keep, app)).inner
        });
        if modal.should_close() {
            self.keeping.leaving = None;
        }
        modal.inner.then_some(exit)
    }

    /// Returns whether to leave now.
    fn leaving_buttons(&mut self, ui: &mut Ui, can_keep: bool, app: &mut AppContext) -> bool {
        if self.working_yard().is_some() && theme::main_button(ui, &tr!("station_screen-leave-save"), 14.0).clicked() {
            self.save(self.keeping.library_file.clone(), app);
        }
        let keeps = can_keep && ui.button(tr!("station_screen-leave-keep")).clicked();
        let throws_away = ui.button(tr!("station_screen-leave-confirm")).clicked();
        if throws_away {
            self.keeping.drafts.discard(app);
        }
        if ui.button(tr!("station_screen-leave-stay")).clicked() {
            self.keeping.leaving = None;
        }
        keeps || throws_away
    }
}
