//! The last page: the test of the drill with its warnings, and trying the drill as a trainee.

use std::sync::Arc;
use std::time::Duration;

use eframe::egui::{self, RichText, Ui};

use super::{DrillEditor, parts};
use crate::authoring::drill::{DrillTrial, Gravity, TrialControl, TrialWarning};
use crate::basics::source::FileError;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::navigation::{Destination, DrillStart};
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::reading;
use crate::text::{Named, tr};
use crate::training::DrillMode;

/// The latest test, which runs on a thread of its own.
#[derive(Default)]
pub(super) struct TestState {
    /// The revision of the document that was tested, or is being tested.
    revision: Option<u64>,
    control: Arc<TrialControl>,
    running: BackgroundJob<Option<DrillTrial>>,
    outcome: Option<DrillTrial>,
    /// The title had not been given when the page was opened, so the page has a box for it.
    asks_for_title: bool,
}

impl Drop for TestState {
    fn drop(&mut self) {
        self.control.stop();
    }
}

impl TestState {
    /// The gravest finding of a test that has finished.
    pub fn gravest(&self) -> Option<Gravity> {
        self.outcome.as_ref()?.warnings.first().map(|warning| warning.finding.gravity())
    }
}

impl DrillEditor {
    pub(super) fn test_page(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Destination> {
        let summary = self.summary.1.clone();
        self.test.asks_for_title |= summary.title.trim().is_empty();
        if self.test.asks_for_title {
            parts::introduction(ui, tr!("drill_editor-title-heading"), tr!("drill_editor-title-needed"));
            let was_current = self.test.revision == Some(self.history.revision());
            self.title_box(ui, &summary);
            // The title makes no difference to the test.
            self.test.revision = if was_current { Some(self.history.revision()) } else { self.test.revision };
        }
        self.follow_test(ui);
        parts::introduction(ui, tr!("drill_editor-test-heading"), tr!("drill_editor-test-advice"));
        match self.test.outcome.clone() {
            Some(trial) => self.test_outcome(ui, &trial),
            None if self.test.running.is_running() => {
                let fraction = self.test.control.progress.count().fraction();
                reading::waiting(ui, tr!("drill_editor-testing"));
                ui.add(egui::ProgressBar::new(fraction).desired_height(10.0))
                    .accessible_name(tr!("drill_editor-test-progress"));
                ui.ctx().request_repaint_after(Duration::from_millis(200));
            }
            None => _ = ui.label(RichText::new(tr!("drill_editor-test-broke")).color(theme::AMBER)),
        }
        self.try_buttons(ui, app)
    }

    fn follow_test(&mut self, ui: &Ui) {
        let test = &mut self.test;
        if test.revision.replace(self.history.revision()) != test.revision {
            test.control.stop();
            (test.control, test.outcome) = (Arc::default(), None);
            let (document, control) = (self.history.present().clone(), test.control.clone());
            test.running.start(ui.ctx(), move || DrillTrial::of(&document, &control));
        }
        if let Some(outcome) = test.running.finished() {
            test.outcome = outcome;
            ui.ctx().request_repaint();
        }
    }

    fn test_outcome(&mut self, ui: &mut Ui, trial: &DrillTrial) {
        let verdict = match self.test.gravest() {
            None | Some(Gravity::Remark) => theme::strong(tr!("drill_editor-test-good"), 16.0).color(theme::GOOD),
            Some(Gravity::Unfair | Gravity::Unusable) => {
                theme::strong(tr!("drill_editor-test-bad"), 16.0).color(theme::AMBER)
            }
        };
        ui.label(verdict);
        let DrillTrial { variants, answers, idle_runs, wrong_runs, .. } = *trial;
        if answers.tried > 0 {
            ui.label(tr!("drill_editor-tested-answers", good = answers.good, tried = answers.tried, variants));
            ui.label(tr!("drill_editor-tested-idleness", good = idle_runs.good, tried = idle_runs.tried));
        }
        if wrong_runs.tried > 0 {
            ui.label(tr!("drill_editor-tested-wrong-ways", good = wrong_runs.good, tried = wrong_runs.tried));
        }
        trial.warnings.iter().for_each(|warning| reading::card(ui, |ui| self.warning(ui, warning)));
    }

    fn warning(&mut self, ui: &mut Ui, warning: &TrialWarning) {
        let (heading, colour) = match warning.finding.gravity() {
            Gravity::Unusable => (tr!("drill_editor-finding-unusable"), theme::DANGER),
            Gravity::Unfair => (tr!("drill_editor-finding-unfair"), theme::AMBER),
            Gravity::Remark => (tr!("drill_editor-finding-remark"), theme::QUIET),
        };
        ui.label(theme::strong(heading, 14.0).color(colour));
        ui.label(warning.sentences());
        warning.circumstances().into_iter().for_each(|sentence| _ = ui.label(theme::quiet(sentence)));
        if let Some(remedy) = &warning.remedy
            && ui.add(egui::Button::new(remedy.offer()).wrap()).clicked()
        {
            self.history.edit(|document| remedy.apply(document));
        }
    }

    fn try_buttons(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Destination> {
        parts::introduction(ui, tr!("drill_editor-try-heading"), tr!("drill_editor-try-advice"));
        self.choose_panel_type(ui, app);
        let buttons = ui.horizontal_wrapped(|ui| {
            let is_clicked = |mode: &DrillMode| ui.button(tr!("drill_editor-try-in", mode = mode.name())).clicked();
            DrillMode::ALL.into_iter().filter(is_clicked).last()
        });
        let (mode, panel_type) = (buttons.inner?, self.panel_type(app));
        let exercise =
            self.history.present().drill().and_then(|drill| drill.exercise(panel_type, app.fresh_seed(), None));
        let exercise = app.report_error(exercise.map_err(|error| FileError { place: None, ..error }))?;
        let start = Box::new(DrillStart::Trial { exercise, mode });
        Some(Destination::Drill { start, shows_briefing: true, instructor_desk: None })
    }
}
