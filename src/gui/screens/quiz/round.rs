//! One round of the quiz, as it is being asked.

use eframe::egui::{self, RichText, Ui, vec2};

use super::answer::{self, Answered};
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::panel::PanelView;
use crate::gui::views::reading::{self, question_page};
use crate::storage::{QuizAnswer, QuizRound};
use crate::text::tr;
use crate::training::quiz::{Question, QuestionId, shuffled};

const HEIGHT_FOR_NEXT_BELOW: f32 = 240.0;

/// The questions of a round, and the answers so far.
pub(super) struct Round {
    /// Each question, with the order in which its answers are shown.
    questions: Vec<(Question, Vec<usize>)>,
    /// The index of the answer that was given to each question so far.
    given: Vec<usize>,
    /// How many of those answers have been saved.
    saved: usize,
    question_index: usize,
    has_just_answered: bool,
    panel: PanelView,
}

impl Round {
    pub fn new(questions: Vec<Question>, random: &mut oorandom::Rand32) -> Self {
        let with_order = |question: Question| {
            let order = shuffled(question.answers.len(), random);
            (question, order)
        };
        let questions = questions.into_iter().map(with_order).collect();
        Self {
            questions,
            given: vec![],
            saved: 0,
            question_index: 0,
            has_just_answered: false,
            panel: PanelView::default(),
        }
    }

    /// The question that is being asked. It is `None` once the round is over.
    pub fn question(&self) -> Option<&Question> {
        self.questions.get(self.question_index).map(|(question, _)| question)
    }

    pub fn title(&self) -> String {
        match self.question() {
            Some(_) => tr!("quiz_screen-progress", number = self.question_index + 1, count = self.questions.len()),
            None => tr!("quiz_screen-result-title"),
        }
    }

    pub fn answered(&self) -> impl Iterator<Item = Answered<'_>> {
        self.questions.iter().zip(&self.given).map(|((question, _), &given)| Answered { question, given })
    }

    pub fn missed(&self) -> Vec<QuestionId> {
        self.answered().filter(|it| !it.is_right()).map(|it| it.question.id.clone()).collect()
    }

    pub fn save(&mut self, app: &mut AppContext) {
        let stored = |it: Answered<'_>| QuizAnswer { question: it.question.id.clone(), is_right: it.is_right() };
        let answers: Vec<QuizAnswer> = self.answered().skip(self.saved).map(stored).collect();
        self.saved = self.given.len();
        if !answers.is_empty() {
            app.save_quiz_round(QuizRound::new(app.trainee(), answers));
        }
    }

    /// Shows the present question. `round_number` tells this round's pages from those of earlier rounds.
    pub fn ask(&mut self, ui: &mut Ui, round_number: usize, app: &mut AppContext) {
        let id = ("question", round_number, self.question_index, self.given.len());
        let picture = self.question().and_then(|question| Some((question.panel.clone()?, question.focus)));
        let (picture, mut panel) =
            (picture.as_ref().map(|(sim, focus)| (sim, *focus)), std::mem::take(&mut self.panel));
        let index = self.question_index;
        question_page::show(ui, id, picture, &mut panel, app.settings.shapes, |ui, size| {
            self.question_page(ui, size, app)
        });
        if self.question_index == index {
            self.panel = panel;
        }
    }

    fn question_page(&mut self, ui: &mut Ui, size: f32, app: &mut AppContext) {
        let Some((question, order)) = self.questions.get(self.question_index) else { return };
        ui.label(theme::strong(question.ask.to_string(), size));
        let Some(&given) = self.given.get(self.question_index) else {
            let is_clicked = |&&answer: &&usize| {
                let text = RichText::new(question.answers[answer].to_string()).size(size - 2.0);
                let button = egui::Button::new((text, egui::Atom::grow())).wrap();
                ui.add(button.min_size(vec2(ui.available_width(), size * 1.8))).clicked()
            };
            if let Some(&answer) = order.iter().filter(is_clicked).last() {
                self.given.push(answer);
                self.has_just_answered = true;
                if self.given.len() == self.questions.len() {
                    self.save(app);
                }
                ui.ctx().request_repaint();
            }
            return;
        };
        let answered = Answered { question, given };
        let next_button = |ui: &mut Ui| theme::main_button(ui, &tr!("window-next-question"), 15.0);
        // Under the explanation, a double click on Next cannot answer the next question. But it must be in view.
        let is_short = ui.clip_rect().height() < HEIGHT_FOR_NEXT_BELOW;
        let beside_verdict = ui.horizontal_wrapped(|ui| {
            ui.label(answer::verdict(answered).size(size));
            is_short.then(|| bars::row_end(ui, next_button))
        });
        reading::card(ui, |ui| answer::explanation(ui, answered));
        let next = beside_verdict.inner.unwrap_or_else(|| next_button(ui));
        // It has the keyboard at first, so that Enter goes on.
        if std::mem::take(&mut self.has_just_answered) {
            next.request_focus();
        }
        if next.clicked() {
            self.question_index += 1;
            ui.ctx().request_repaint();
        }
    }
}
