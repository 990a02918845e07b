//! An instructor's own station: the yard editor, and the page that chooses what to open in it.
//!
//! The document, its edits and its problems are in `authoring::station`. The pages only show it and ask for edits.

mod chooser;
mod drawing;
mod editor;
mod form;
mod keeping;
mod numbers_page;
mod options_page;
mod overrides;
mod piece_form;
mod problems;
mod proving;
mod study;
mod table;
mod text_boxes;
mod tools;
mod use_page;
mod verdict;
mod workspace;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui::Ui;

use crate::authoring::builder::StationPlan;
use crate::authoring::station::StationDocument;
use crate::basics::source::{FileError, Source};
use crate::gui::shell::background_job::{BackgroundJob, UNNOTICED_WAIT};
use crate::gui::shell::navigation::Navigation;
use crate::gui::shell::{AppContext, bars};
use crate::gui::views::reading;
use crate::storage::{Draft, DraftFile};
use crate::text::tr;
use chooser::StationChooser;
use editor::{StationEditor, StationExit, StationPage};

/// What the editor opens with.
enum StationStart {
    Questions(Box<StationPlan>),
    EmptySheet,
    Text(Arc<Source>),
    File(PathBuf),
    Draft(DraftFile, Draft),
}

/// A document that is ready for the editor, and where it came from.
struct OpenedStation {
    document: StationDocument,
    /// The text that it was read from.
    source: Option<Arc<Source>>,
    /// Its file, which may be in the library or anywhere else.
    path: Option<PathBuf>,
    draft_file: Option<DraftFile>,
    page: StationPage,
}

impl StationStart {
    fn open(self) -> Result<OpenedStation, FileError> {
        let new = |document, page| OpenedStation { document, source: None, path: None, draft_file: None, page };
        Ok(match self {
            Self::Questions(plan) => {
                let document = StationDocument::of_plan(&plan).map_err(|cause| FileError::whole(&plan.name, cause))?;
                new(document, StationPage::Questions)
            }
            Self::EmptySheet => new(StationDocument::empty(), StationPage::Draw),
            Self::Text(source) => OpenedStation {
                path: Some(Path::new(source.label()).to_owned()).filter(|path| path.is_file()),
                source: Some(source.clone()),
                ..new(StationDocument::of_source(&source)?, StationPage::Draw)
            },
            Self::File(path) => Self::Text(Source::read(&path)?.into()).open()?,
            Self::Draft(file, draft) => {
                let document = StationDocument::of_source(&Source::new(file.path().display().to_string(), draft.text))?;
                OpenedStation { path: draft.saved_as, draft_file: Some(file), ..new(document, StationPage::Draw) }
            }
        })
    }
}

enum StationScreenState {
    Choosing(StationChooser),
    Opening(BackgroundJob<Result<OpenedStation, FileError>>),
    Editing(Box<StationEditor>),
}

/// The screen on which an instructor draws, proves and keeps a station.
pub struct StationScreen(StationScreenState);

impl StationScreen {
    pub fn choosing(app: &mut AppContext) -> Self {
        Self(StationScreenState::Choosing(StationChooser::read(app)))
    }

    /// Opens the text of a station, which need not load.
    pub fn of(source: Arc<Source>, app: &mut AppContext) -> Self {
        Self::opening(StationStart::Text(source), app)
    }

    fn opening(start: StationStart, app: &mut AppContext) -> Self {
        Self(StationScreenState::Opening(app.storage.replays.add(move || start.open())))
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        if let StationScreenState::Opening(job) = &mut self.0 {
            match job.finished_within(UNNOTICED_WAIT).and_then(|opened| app.report_error(opened)) {
                Some(opened) => self.0 = StationScreenState::Editing(StationEditor::new(opened, ui.ctx(), app).into()),
                None if job.is_running() => {}
                None => *self = Self::choosing(app),
            }
        }
        let next = match &mut self.0 {
            StationScreenState::Editing(editor) => match editor.show(ui, app)? {
                StationExit::Navigate(navigation) => return Some(navigation),
                StationExit::ToChooser => Self::choosing(app),
            },
            _ if plain_top_bar(ui, app) => return Some(Navigation::Pop),
            StationScreenState::Choosing(chooser) => Self::opening(chooser.show(ui, app)?, app),
            StationScreenState::Opening(_) => {
                reading::page(ui, "opening", |ui| reading::waiting(ui, tr!("station_screen-opening")));
                return None;
            }
        };
        *self = next;
        ui.ctx().request_repaint();
        None
    }

    /// The document that is open, and where a position of its grid is on the screen.
    #[cfg(test)]
    pub fn sheet(
        &self,
    ) -> Option<(&StationDocument, impl Fn(crate::railway::station::Spot) -> Option<eframe::egui::Pos2>)> {
        let StationScreenState::Editing(editor) = &self.0 else { return None };
        Some((editor.document(), |spot| editor.drawing.place_of(spot)))
    }
}

/// Returns whether the user is leaving.
fn plain_top_bar(ui: &mut Ui, app: &mut AppContext) -> bool {
    bars::top(ui, "stations", |ui| {
        let is_leaving = ui.button(app.back_target.button_label()).clicked();
        bars::row_end(ui, |ui| app.settings_menu(ui));
        is_leaving
    })
}
