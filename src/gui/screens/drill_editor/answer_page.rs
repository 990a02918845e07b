//! The page on which the model answer is recorded, and its steps are worded.

use eframe::egui::Ui;

use super::DrillEditor;
use super::parts::{self, RowPlace, RowRequest};
use super::recording::RecordingWorld;
use crate::authoring::drill::{AnswerReach, AnswerSession, DrillSummary, GoalSummary};
use crate::authoring::edit_history::EditSource;
use crate::gui::shell::{AppContext, theme};
use crate::text::tr;

impl DrillEditor {
    pub(super) fn answer_page(&mut self, ui: &mut Ui, summary: &DrillSummary, app: &mut AppContext) {
        parts::introduction(ui, tr!("drill_editor-answer-heading"), tr!("drill_editor-answer-advice"));
        if summary.is_shift {
            ui.label(tr!("drill_editor-shift-answer"));
        }
        self.choose_panel_type(ui, app);
        let (count, mut kept_steps) = (summary.answer.len(), None);
        ui.horizontal_wrapped(|ui| {
            let record = if count == 0 { tr!("drill_editor-record") } else { tr!("drill_editor-record-again") };
            if ui.button(theme::strong(record, 15.0)).clicked() {
                kept_steps = Some(0);
            }
            if count > 0 && ui.button(tr!("drill_editor-record-more")).clicked() {
                kept_steps = Some(count);
            }
        });
        if count > 0 {
            let mut is_for_one = self.reach == AnswerReach::ThisPanelType;
            ui.checkbox(&mut is_for_one, tr!("drill_editor-record-for-one"));
            self.reach = if is_for_one { AnswerReach::ThisPanelType } else { AnswerReach::EveryPanelType };
            parts::introduction(ui, tr!("drill_editor-steps-heading"), tr!("drill_editor-steps-advice"));
        }
        for (index, step) in summary.answer.iter().enumerate() {
            let name = tr!("drill_editor-step", number = index + 1);
            let request = parts::row(ui, &name, RowPlace { index, ordered_among: Some(count) }, |ui| {
                if self.answer_step(ui, index, &name, step) {
                    kept_steps = Some(index);
                }
            });
            match request {
                Some(RowRequest::MoveDown(index)) => {
                    self.history.edit(|document| document.move_answer_step_down(index))
                }
                Some(RowRequest::Remove(index)) => self.history.edit(|document| document.remove_answer_step(index)),
                None => {}
            }
        }
        if let Some(kept_steps) = kept_steps {
            let (document, panel_type) = (self.history.present().clone(), self.panel_type(app));
            let reach = if count == 0 { AnswerReach::EveryPanelType } else { self.reach };
            let begin = move || AnswerSession::begin(&document, panel_type, kept_steps, reach);
            self.preparing
                .start(ui.ctx(), move || Ok(RecordingWorld::Answer { session: begin()?.into(), events_taken: None }));
        }
    }

    /// Returns whether the instructor wants to record again from this step.
    fn answer_step(&mut self, ui: &mut Ui, index: usize, name: &str, step: &GoalSummary) -> bool {
        let heading = ui.horizontal_wrapped(|ui| {
            ui.label(theme::strong(name, 14.0));
            step.only_on.iter().for_each(|only_on| _ = ui.label(theme::strong(only_on, 14.0).color(theme::AMBER)));
            let again = ui.small_button(tr!("drill_editor-record-from-here"));
            again.accessible_name(tr!("drill_editor-record-from-step", number = index + 1)).clicked()
        });
        let Some(say) = &step.say else {
            ui.label(tr!("drill_editor-entry-varies"));
            return heading.inner;
        };
        if let Some(words) = parts::prose_box(ui, tr!("drill_editor-step-words", number = index + 1), say, 1) {
            let source = EditSource::new(("answer", index));
            self.history.edit_from(source, |document| document.reword_answer_step(index, &words));
        }
        if say.words != step.substance {
            ui.label(theme::quiet(tr!("drill_editor-step-does", steps = step.substance)).size(12.5));
        }
        heading.inner
    }
}
