//! The drill editor: seven pages that lead an instructor from a title to a tested and saved drill.
//!
//! The document, its edits and its test are in `authoring::drill`. The pages only show its summary and call its edits.

mod answer_page;
mod chooser;
mod goals_page;
mod opening;
mod parts;
mod recording;
mod saving;
mod steps_page;
mod test_page;
mod title_page;
mod variation_page;

use std::rc::Rc;
use std::sync::Arc;
use std::time::Duration;

use eframe::egui::{self, Ui};

pub use opening::DrillEditorScreen;

use crate::authoring::drill::{AnswerReach, DrillDocument, DrillSummary, SavedDrill, StepList};
use crate::authoring::edit_history::EditHistory;
use crate::basics::message::message;
use crate::basics::source::FileError;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::draft_keeper::DraftKeeper;
use crate::gui::shell::files::PathDialog;
use crate::gui::shell::navigation::Navigation;
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::menus::guarded_button;
use crate::gui::views::{editing, reading};
use crate::railway::station::{PanelType, Station};
use crate::text::{Named, tr};
use chooser::ChooserCard;
use recording::{RecordingDesk, RecordingOutcome, RecordingWorld};

/// One page of the editor. They are in the order in which a new drill is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum EditorPage {
    Title,
    Scene,
    Happenings,
    Answer,
    Goals,
    Variation,
    Test,
}

impl EditorPage {
    const ALL: [Self; 7] =
        [Self::Title, Self::Scene, Self::Happenings, Self::Answer, Self::Goals, Self::Variation, Self::Test];

    fn name(self) -> String {
        match self {
            Self::Title => tr!("drill_editor-page-title"),
            Self::Scene => tr!("drill_editor-page-scene"),
            Self::Happenings => tr!("drill_editor-page-happenings"),
            Self::Answer => tr!("drill_editor-page-answer"),
            Self::Goals => tr!("drill_editor-page-goals"),
            Self::Variation => tr!("drill_editor-page-variation"),
            Self::Test => tr!("drill_editor-page-test"),
        }
    }

    fn next(self) -> Option<Self> {
        Self::ALL.into_iter().skip_while(|&page| page != self).nth(1)
    }
}

/// An open document, with the state of the pages.
struct DrillEditor {
    history: EditHistory<DrillDocument>,
    /// The summary of the document, and the revision that it is of.
    summary: (u64, Rc<DrillSummary>),
    /// The state of the document that needs no saving. It is `None` if there has been no such state.
    clean: Option<DrillDocument>,
    saved: Option<SavedDrill>,
    drafts: DraftKeeper,
    page: EditorPage,
    stations: Vec<Arc<Station>>,
    chooser: Option<ChooserCard>,
    scene_picture: steps_page::ScenePicture,
    reach: AnswerReach,
    preparing: BackgroundJob<Result<RecordingWorld, FileError>>,
    recording: Option<RecordingDesk>,
    test: test_page::TestState,
    saving: BackgroundJob<Option<(SavedDrill, DrillDocument)>>,
    file_dialog: PathDialog<()>,
}

impl DrillEditor {
    fn show(&mut self, ui: &mut Ui, frame: Duration, app: &mut AppContext) -> Option<Navigation> {
        self.follow_saving(app);
        if let Some(world) = self.preparing.finished().and_then(|prepared| app.report_error(prepared)) {
            self.recording = Some(RecordingDesk::new(world));
        }
        let next = if self.recording.is_some() {
            self.show_recording(ui, frame, app);
            None
        } else {
            app.play_sounds(None, &[]);
            self.show_pages(ui, app)
        };
        if self.follow_edits(app) {
            ui.ctx().request_repaint();
        }
        next
    }

    /// Brings the summary and the draft up to date. Returns whether the document had changed.
    fn follow_edits(&mut self, app: &mut AppContext) -> bool {
        let has_changed = self.summary.0 != self.history.revision();
        if has_changed {
            self.summary = (self.history.revision(), Rc::new(DrillSummary::of(self.history.present())));
            self.keep_draft(app);
        }
        has_changed
    }

    fn has_unsaved_work(&self) -> bool {
        self.clean.as_ref() != Some(self.history.present())
    }

    fn keep_draft(&mut self, app: &mut AppContext) {
        match self.has_unsaved_work() {
            true => self.drafts.keep(self.history.present().draft(self.saved.as_ref()), app),
            false => self.drafts.discard(app),
        }
    }

    /// The panel type on which the instructor records and tries the drill.
    fn panel_type(&self, app: &AppContext) -> PanelType {
        let panels = self.history.present().panels();
        if panels.contains(&app.settings.panel) { app.settings.panel } else { panels[0] }
    }

    fn choose_panel_type(&self, ui: &mut Ui, app: &mut AppContext) {
        ui.horizontal_wrapped(|ui| {
            ui.label(tr!("drill_editor-work-on"));
            for &panel_type in self.history.present().panels() {
                if ui.radio(self.panel_type(app) == panel_type, panel_type.name()).clicked() {
                    app.settings.panel = panel_type;
                }
            }
        });
    }

    fn show_recording(&mut self, ui: &mut Ui, frame: Duration, app: &mut AppContext) {
        let Some(desk) = &mut self.recording else { return };
        let end = desk.show(ui, frame, app);
        if desk.has_new_steps() && end.is_none() {
            let mut so_far = self.history.present().clone();
            desk.world.add_to(&mut so_far);
            self.drafts.keep(so_far.draft(self.saved.as_ref()), app);
        }
        let Some((end, desk)) = end.and_then(|end| Some((end, self.recording.take()?))) else { return };
        match end {
            RecordingOutcome::Kept => self.history.edit(|document| desk.world.settled().add_to(document)),
            RecordingOutcome::Dropped => self.keep_draft(app),
        }
        ui.ctx().request_repaint();
    }

    fn show_pages(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        let is_leaving = bars::top(ui, "drill-editor", |ui| self.top_bar(ui, app));
        self.follow_edits(app);
        bars::top(ui, "drill-editor-pages", |ui| {
            for (number, page) in (1_usize..).zip(EditorPage::ALL) {
                let name = tr!("drill_editor-numbered-page", number, page = page.name());
                ui.selectable_value(&mut self.page, page, egui::RichText::new(name).size(15.0));
            }
        });
        bars::fitted(ui, egui::Panel::bottom("drill-editor-next"), |ui| ui.horizontal_wrapped(|ui| self.foot(ui, app)));
        let (summary, page, mut destination) = (self.summary.1.clone(), self.page, None);
        if matches!(page, EditorPage::Scene | EditorPage::Happenings) {
            self.show_scene_picture(ui, app);
        }
        reading::page(ui, page, |ui| match page {
            EditorPage::Title => self.title_page(ui, &summary),
            EditorPage::Scene => self.steps_page(ui, StepList::Scene, &summary, app),
            EditorPage::Happenings => self.steps_page(ui, StepList::Happenings, &summary, app),
            EditorPage::Answer => self.answer_page(ui, &summary, app),
            EditorPage::Goals => self.goals_page(ui, &summary),
            EditorPage::Variation => self.variation_page(ui, &summary),
            EditorPage::Test => destination = self.test_page(ui, app),
        });
        self.chooser.take_if(|chooser| !chooser.show(ui, &mut self.history));
        if is_leaving && self.has_unsaved_work() && !self.drafts.is_failing(app) {
            app.notify(message!("drill_editor-kept-as-draft"));
        }
        destination.map(Navigation::Push).or(is_leaving.then_some(Navigation::Pop))
    }

    /// Returns whether the user is leaving.
    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> bool {
        let would_lose = self.has_unsaved_work() && self.drafts.is_failing(app);
        let guard = [tr!("drill_editor-leave-warning"), tr!("drill_editor-leave-confirm")];
        let back = app.back_target.button_label();
        let is_leaving = guarded_button(ui, &back, would_lose.then_some([&guard[0], &guard[1]]));
        ui.label(theme::strong(tr!("drill_editor-heading"), 16.0));
        editing::undo_buttons(ui, &mut self.history);
        bars::row_end(ui, |ui| app.settings_menu(ui));
        is_leaving
    }

    fn foot(&mut self, ui: &mut Ui, app: &mut AppContext) {
        let state = match (self.has_unsaved_work(), &self.saved) {
            (false, Some(_)) => egui::RichText::new(tr!("drill_editor-state-saved")).color(theme::GOOD),
            _ => theme::quiet(tr!("drill_editor-state-not-saved")),
        };
        if self.preparing.is_running() {
            ui.spinner();
            ui.label(theme::quiet(tr!("drill_editor-preparing")));
        } else {
            ui.label(state);
        }
        bars::row_end(ui, |ui| match self.page.next() {
            Some(next) => {
                if parts::main_button(ui, &tr!("drill_editor-next", page = next.name())).clicked() {
                    self.page = next;
                }
            }
            None => self.save_buttons(ui, app),
        });
    }
}
