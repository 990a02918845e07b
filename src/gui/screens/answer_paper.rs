//! The quiz of an assignment, as a trainee answers it. Nothing here says whether an answer is right.

use eframe::egui::{self, RichText, Ui, vec2};

use crate::basics::source::FileError;
use crate::classroom::{RosterEntry, WorkRecord, answer_order};
use crate::gui::shell::invigilation::Invigilation;
use crate::gui::shell::navigation::{Navigation, PaperStart};
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::menus::confirmed;
use crate::gui::views::panel::PanelView;
use crate::gui::views::reading::question_page;
use crate::storage::{AnswerPaper, Ending, Journal};
use crate::text::tr;
use crate::training::quiz::{Question, shared_questions};

/// Next keeps the size of a main button while it is a plain one, so that nothing moves when an answer is chosen.
const STEP_BUTTON_SIZE: egui::Vec2 = vec2(105.0, 29.4);

/// The screen of one attempt at the quiz of an assignment.
pub struct AnswerPaperScreen {
    paper: AnswerPaper,
    questions: &'static [Question],
    journal: Option<Journal>,
    invigilation: Invigilation,
    question_index: usize,
    panel: PanelView,
}

impl AnswerPaperScreen {
    pub fn open(
        PaperStart { mut paper, journal, folder }: PaperStart,
        app: &mut AppContext,
    ) -> Result<Self, FileError> {
        let questions = shared_questions()?;
        let earlier = journal.is_some().then(|| paper.conduct.clone());
        let invigilation =
            Invigilation::new(RosterEntry::of_paper(&paper), paper.assigned.clone(), folder, earlier, app);
        // A provisional record is handed in at once, so that the attempt counts even if this PC is never heard from again.
        paper.conduct = invigilation.conduct(Ending::Unfinished, app);
        invigilation.record(&WorkRecord::Quiz(paper.clone().into()), None, app);
        let journal = journal.or_else(|| app.storage.store.as_ref().map(|store| store.start_paper_journal(&paper)));
        let question_index = paper.answers.iter().position(|answer| answer.chosen.is_none()).unwrap_or(0);
        Ok(Self { paper, questions, journal, invigilation, question_index, panel: PanelView::default() })
    }

    /// Ends the attempt if its time is up. It is called in every frame, even if the screen is not drawn.
    pub fn watch(&mut self, context: &egui::Context, app: &mut AppContext) -> Option<Navigation> {
        let ending = self.invigilation.watch(context, self.journal.as_mut(), app)?;
        Some(self.end(ending, app))
    }

    fn end(&mut self, ending: Ending, app: &mut AppContext) -> Navigation {
        self.paper.conduct = self.invigilation.conduct(ending, app);
        self.invigilation.record(&WorkRecord::Quiz(self.paper.clone().into()), self.journal.take(), app);
        Navigation::Pop
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        let left = bars::top(ui, "paper", |ui| self.top_bar(ui, app));
        let finished = bars::fitted(ui, egui::Panel::bottom("paper-steps"), |ui| self.steps(ui));
        self.question(ui, app);
        let ending = left.or(finished).or(self.invigilation.closing_question(ui))?;
        Some(self.end(ending, app))
    }

    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Ending> {
        let ending = self.invigilation.back_button(ui, app);
        self.invigilation.status(ui, app);
        bars::row_end(ui, |ui| app.settings_menu(ui));
        ending
    }

    /// The buttons that go from question to question, and the one that finishes.
    fn steps(&mut self, ui: &mut Ui) -> Option<Ending> {
        let (count, unanswered, before) = (self.paper.answers.len(), self.paper.unanswered(), self.question_index);
        let row = ui.horizontal_wrapped(|ui| {
            if ui.add_enabled(before > 0, egui::Button::new(tr!("invigilation-previous-question"))).clicked() {
                self.question_index -= 1;
            }
            ui.label(theme::strong(tr!("quiz_screen-progress", number = before + 1, count), 15.0));
            let (label, has_next) = (tr!("invigilation-next-question"), before + 1 < count);
            let next = match self.paper.answers.get(before).and_then(|answer| answer.chosen) {
                Some(_) if has_next => theme::main_button(ui, &label, 14.0),
                _ => ui.add_enabled(has_next, egui::Button::new(label).min_size(STEP_BUTTON_SIZE)),
            };
            if next.clicked() {
                self.question_index += 1;
            }
            if let Some(first) = self.paper.answers.iter().position(|answer| answer.chosen.is_none()) {
                let button = ui.button(tr!("invigilation-unanswered", count = unanswered));
                if button.on_hover_text(tr!("invigilation-unanswered-tooltip")).clicked() {
                    self.question_index = first;
                }
            }
            bars::row_end(ui, |ui| {
                let label = tr!("drill_screen-finish");
                let button = if unanswered == 0 { theme::main_button(ui, &label, 14.0) } else { ui.button(label) };
                let warning = tr!("invigilation-finish-warning", count = unanswered);
                confirmed(&button, [&warning, &tr!("invigilation-finish-confirm")])
            })
        });
        if self.question_index != before {
            self.panel = PanelView::default();
            ui.ctx().request_repaint();
        }
        row.inner.then_some(Ending::Finished)
    }

    fn question(&mut self, ui: &mut Ui, app: &AppContext) {
        let Some(answer) = self.paper.answers.get_mut(self.question_index) else { return };
        let Some(question) = self.questions.iter().find(|question| question.id == answer.question) else { return };
        let (id, before, seed) = (("paper-question", self.question_index), answer.chosen, self.paper.seed);
        let picture = question.panel.as_ref().map(|sim| (sim, question.focus));
        question_page::show(ui, id, picture, &mut self.panel, app.settings.shapes, |ui, size| {
            ui.label(theme::strong(question.ask.to_string(), size));
            for (place, index) in answer_order(question, seed).into_iter().enumerate() {
                let is_chosen = answer.chosen == Some(place);
                let text = RichText::new(question.answers[index].to_string()).size(size - 2.0);
                let button = egui::Button::new((text, egui::Atom::grow())).wrap().selected(is_chosen);
                if ui.add(button.min_size(vec2(ui.available_width(), size * 1.8))).clicked() {
                    answer.chosen = Some(place);
                }
            }
        });
        if let Some(chosen) = answer.chosen.filter(|_| answer.chosen != before) {
            self.journal.iter_mut().for_each(|journal| journal.note_answer(self.question_index, chosen));
            ui.ctx().request_repaint();
        }
    }
}
