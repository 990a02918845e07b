//! Opens the editor. The document is read, or is made of a run, on another thread.

use std::path::Path;
use std::rc::Rc;
use std::time::Duration;

use eframe::egui::Ui;

use super::{DrillEditor, EditorPage};
use crate::authoring::drill::{AnswerReach, DrillDocument, DrillSummary, SavedDrill};
use crate::authoring::edit_history::EditHistory;
use crate::basics::source::FileError;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::draft_keeper::DraftKeeper;
use crate::gui::shell::navigation::{DrillEditorStart, Navigation};
use crate::gui::shell::{AppContext, bars};
use crate::gui::views::reading;
use crate::railway::sim::Sim;
use crate::storage::DraftFile;
use crate::text::tr;
use crate::training::Drill;

/// The screen on which an instructor makes or changes a drill.
pub struct DrillEditorScreen {
    /// The editor, once its document is ready.
    editor: Option<DrillEditor>,
    opening: BackgroundJob<Result<OpenedDrill, FileError>>,
}

struct OpenedDrill {
    document: DrillDocument,
    /// The document holds work that is nowhere else.
    is_unsaved_work: bool,
    saved: Option<SavedDrill>,
    draft_file: Option<DraftFile>,
    page: EditorPage,
}

fn opened(start: DrillEditorStart) -> Result<OpenedDrill, FileError> {
    let plain = |document| OpenedDrill {
        document,
        is_unsaved_work: false,
        saved: None,
        draft_file: None,
        page: EditorPage::Title,
    };
    Ok(match start {
        DrillEditorStart::New(station) => plain(DrillDocument::new(station)),
        DrillEditorStart::Copy(drill) => plain(DrillDocument::copy_of(&drill)?),
        DrillEditorStart::Change(drill) => {
            OpenedDrill { saved: SavedDrill::at(Path::new(drill.source.label())), ..plain(DrillDocument::of(&drill)?) }
        }
        DrillEditorStart::File(path) => plain(DrillDocument::of(&Drill::read(&path)?)?),
        DrillEditorStart::Run(recording) => {
            OpenedDrill { is_unsaved_work: true, page: EditorPage::Goals, ..plain(DrillDocument::of_run(&recording)) }
        }
        DrillEditorStart::Draft(file, draft) => OpenedDrill {
            is_unsaved_work: true,
            saved: draft.saved_as.as_deref().and_then(SavedDrill::at),
            draft_file: Some(file.clone()),
            ..plain(DrillDocument::of_draft(&draft, &file.path().display().to_string())?)
        },
    })
}

impl DrillEditor {
    fn new(opened: OpenedDrill, app: &mut AppContext) -> Self {
        let OpenedDrill { document, is_unsaved_work, saved, draft_file, page } = opened;
        let mut stations = app.stations();
        if stations.iter().all(|station| station.source.text() != document.station().source.text()) {
            stations.push(document.station().clone());
        }
        let mut editor = Self {
            summary: (0, Rc::new(DrillSummary::of(&document))),
            clean: (!is_unsaved_work).then(|| document.clone()),
            history: EditHistory::new(document),
            saved,
            drafts: draft_file.map(DraftKeeper::resuming).unwrap_or_default(),
            page,
            stations,
            chooser: None,
            scene_picture: Default::default(),
            reach: AnswerReach::EveryPanelType,
            preparing: BackgroundJob::default(),
            recording: None,
            test: Default::default(),
            saving: BackgroundJob::default(),
            file_dialog: Default::default(),
        };
        editor.keep_draft(app);
        editor
    }
}

impl DrillEditorScreen {
    pub fn open(start: DrillEditorStart, app: &mut AppContext) -> Self {
        Self { editor: None, opening: app.storage.replays.add(move || opened(start)) }
    }

    pub fn show(&mut self, ui: &mut Ui, frame: Duration, app: &mut AppContext) -> Option<Navigation> {
        if let Some(outcome) = self.opening.finished() {
            self.editor = app.report_error(outcome).map(|opened| DrillEditor::new(opened, app));
        }
        match &mut self.editor {
            Some(editor) => editor.show(ui, frame, app),
            None if self.opening.is_running() => {
                let is_leaving =
                    bars::top(ui, "drill-editor", |ui| ui.button(app.back_target.button_label()).clicked());
                reading::page(ui, "opening", |ui| reading::waiting(ui, tr!("drill_editor-opening")));
                is_leaving.then_some(Navigation::Pop)
            }
            None => Some(Navigation::Pop),
        }
    }

    /// The station that is being worked, while something is being recorded.
    pub fn sim(&self) -> Option<&Sim> {
        Some(self.editor.as_ref()?.recording.as_ref()?.sim())
    }

    /// Saves the drill in a file, as if this path had been chosen in the dialog.
    #[cfg(test)]
    pub fn save_to_file(&mut self, path: &Path, app: &mut AppContext) {
        self.editor.iter_mut().for_each(|editor| editor.save_to_file(path.to_owned(), app));
    }
}
