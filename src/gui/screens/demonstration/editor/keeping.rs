//! Where the editor's document comes from, and how it is kept: as a draft while it changes, and in the library when saved.

use std::path::PathBuf;
use std::sync::Arc;

use eframe::egui::{self, Key, KeyboardShortcut, Modifiers, Ui};

use super::EditorMode;
use super::recording::SceneRecorder;
use crate::authoring::demonstration::{DemonstrationDocument, ScenePlace};
use crate::authoring::edit_history::EditHistory;
use crate::basics::message::message;
use crate::basics::source::{FileError, FormatOne, Source};
use crate::basics::units::Ticks;
use crate::gui::screens::demonstration::bookmarks;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::draft_keeper::DraftKeeper;
use crate::gui::shell::navigation::DemonstrationEditorStart;
use crate::gui::shell::{AppContext, theme};
use crate::railway::sim::Recording;
use crate::railway::station::{PanelType, Station};
use crate::storage::{Draft, DraftKind, LibraryFolder};
use crate::text::tr;
use crate::training::Demonstration;

/// The document's file in the library, and its draft.
#[derive(Default)]
pub struct DocumentHome {
    /// None until it has been saved.
    path: Option<PathBuf>,
    /// The document as it would be found again without a draft: as it was saved, or as it was opened.
    safe: Option<DemonstrationDocument>,
    drafts: DraftKeeper,
    drafted_revision: u64,
    /// Saving ends with the file and the document that is in it, unless it fails.
    saving: BackgroundJob<Option<(PathBuf, DemonstrationDocument)>>,
}

/// All that the editor begins with.
pub struct OpenedDocument {
    pub document: DemonstrationDocument,
    pub station: Arc<Station>,
    pub home: DocumentHome,
    pub mode: EditorMode,
    pub place: ScenePlace,
    pub panel_type: PanelType,
}

impl OpenedDocument {
    fn new(document: DemonstrationDocument, station: Arc<Station>, panel_type: PanelType) -> Self {
        let home = DocumentHome { safe: Some(document.clone()), ..DocumentHome::default() };
        Self { document, station, home, mode: EditorMode::Editing, place: ScenePlace::default(), panel_type }
    }

    /// Opens a demonstration with the bookmarks that have been set in it on this PC.
    fn of(demonstration: &Demonstration, is_copy: bool, app: &AppContext) -> Result<Self, FileError> {
        let mut document = DemonstrationDocument::read(&demonstration.source, &demonstration.station)?;
        for change in bookmarks::changes_to(demonstration, &app.settings) {
            document.toggle_bookmark(ScenePlace { act: change.act, scene: change.scene }, Ticks(change.ticks));
        }
        let is_own = |path: &PathBuf| !is_copy && app.is_in_library_folder(LibraryFolder::Demonstrations, path);
        let path = demonstration.path.clone().filter(is_own);
        if path.is_none() {
            document.title = tr!("demonstration_editor-title-of-copy", title = document.title);
        }
        let mut opened = Self::new(document, demonstration.station.clone(), app.settings.panel);
        opened.home.path = path;
        Ok(opened)
    }
}

pub fn open(start: DemonstrationEditorStart, app: &mut AppContext) -> Result<OpenedDocument, FileError> {
    Ok(match start {
        DemonstrationEditorStart::New(setup) => {
            let opened =
                OpenedDocument::new(DemonstrationDocument::blank(&setup), setup.station.clone(), setup.panel_type);
            let recorder = SceneRecorder::new(Recording::new(setup), opened.place);
            OpenedDocument { mode: EditorMode::Recording(recorder.into()), ..opened }
        }
        DemonstrationEditorStart::Run { recording, bookmarks } => {
            let setup = recording.sim().setup();
            let opened =
                OpenedDocument::new(DemonstrationDocument::blank(setup), setup.station.clone(), setup.panel_type);
            let make = move || (DemonstrationDocument::of_run(&recording, &bookmarks), ScenePlace::default());
            OpenedDocument { mode: EditorMode::MakingScenes(app.storage.replays.add(make)), ..opened }
        }
        DemonstrationEditorStart::Change { demonstration, place, panel_type } => {
            OpenedDocument { place, panel_type, ..OpenedDocument::of(&demonstration, false, app)? }
        }
        DemonstrationEditorStart::Copy(demonstration) => OpenedDocument::of(&demonstration, true, app)?,
        DemonstrationEditorStart::Draft(file, draft) => {
            let label = file.path().display().to_string();
            let station = Arc::new(Station::load(&Source::new(&label, draft.station))?);
            let document = DemonstrationDocument::read(&Source::new(label, draft.text), &station)?;
            let path = draft.saved_as.filter(|path| path.is_file());
            let home = DocumentHome { path, drafts: DraftKeeper::resuming(file), ..DocumentHome::default() };
            OpenedDocument { home, ..OpenedDocument::new(document, station, app.settings.panel) }
        }
    })
}

impl DocumentHome {
    fn has_changes(&self, document: &DemonstrationDocument) -> bool {
        self.safe.as_ref() != Some(document)
    }

    pub fn would_lose(&self, document: &DemonstrationDocument, app: &AppContext) -> bool {
        self.has_changes(document) && self.drafts.is_failing(app)
    }

    /// Writes the draft after each change, and deletes it once there is nothing unsaved. Call it in every frame.
    pub fn keep_up(&mut self, history: &EditHistory<DemonstrationDocument>, station: &Station, app: &mut AppContext) {
        let saved = self.saving.finished().flatten();
        if std::mem::replace(&mut self.drafted_revision, history.revision()) == history.revision() && saved.is_none() {
            return;
        }
        if let Some((path, document)) = saved {
            (self.path, self.safe) = (Some(path), Some(document));
        }
        let document = history.present();
        if !self.has_changes(document) {
            return self.drafts.discard(app);
        }
        let draft = Draft {
            format: FormatOne,
            kind: DraftKind::Demonstration,
            title: document.title.clone(),
            text: document.draft_text(),
            station: station.source.text().to_owned(),
            saved_as: self.path.clone(),
        };
        self.drafts.keep(draft, app);
    }

    /// Returns whether the user has asked to save, with the button or with Ctrl+S.
    pub fn save_button(&self, ui: &mut Ui, document: &DemonstrationDocument, can_play: bool) -> bool {
        let is_saved = self.path.is_some() && !self.has_changes(document);
        let can_save = can_play && !is_saved && !self.saving.is_running();
        let title = if is_saved { tr!("demonstration_editor-saved") } else { tr!("demonstration_editor-save") };
        let button = match can_save {
            true => theme::main_button(ui, &title, 12.5),
            false => ui.add_enabled(false, egui::Button::new(title).min_size(egui::vec2(94.0, 26.0))),
        };
        let has_key = ui.input_mut(|input| input.consume_shortcut(&KeyboardShortcut::new(Modifiers::COMMAND, Key::S)));
        can_save && (button.clicked() || has_key)
    }

    /// Begins to save. Returns false if the demonstration needs a title first.
    pub fn save(&mut self, document: &DemonstrationDocument, station: &Arc<Station>, app: &mut AppContext) -> bool {
        let needs_title = message!("demonstration_editor-needs-title");
        app.notices.withdraw(&needs_title);
        if document.title.trim().is_empty() {
            app.notify(needs_title);
            return false;
        }
        let Some(library) = app.library_to_write() else { return true };
        let (document, station, path) = (document.clone(), station.clone(), self.path.clone());
        let save = move || {
            let mut named = document.clone();
            named.station = library.station_name(&station)?;
            let path = match path {
                Some(path) => library.replace(&path, &named.file_text()).map(|()| path)?,
                None => library.keep(LibraryFolder::Demonstrations, named.title.trim(), &named.file_text())?,
            };
            Ok((path, document))
        };
        self.saving = app.write_to_disk(save, |saved, app| {
            let (path, document) = app.report_error(saved)?;
            // The bookmarks that were set while it was shown are now in the file.
            app.settings.bookmarks.remove(&bookmarks::key_of_file(&path));
            app.notify(message!("demonstration_editor-saved-notice", path));
            Some((path, document))
        });
        true
    }
}
