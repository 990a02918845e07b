//! What the quiz says about an answer: what was chosen, what is right, and why.
//!
//! A tick means only that the trainee was right. So the right answer to a question that was missed has none.

use eframe::egui::{RichText, Ui};

use crate::gui::shell::theme;
use crate::gui::views::{linked_text, reading};
use crate::text::tr;
use crate::training::lesson::LessonId;
use crate::training::quiz::Question;

/// A question, with the index of the answer that was given.
#[derive(Clone, Copy)]
pub(super) struct Answered<'a> {
    pub question: &'a Question,
    pub given: usize,
}

impl Answered<'_> {
    pub fn is_right(self) -> bool {
        self.given == Question::RIGHT_ANSWER
    }
}

pub(super) fn verdict(answered: Answered<'_>) -> RichText {
    match answered.is_right() {
        true => theme::strong(tr!("quiz_screen-right"), 15.0).color(theme::GOOD),
        false => theme::strong(tr!("quiz_screen-wrong"), 15.0).color(theme::DANGER),
    }
}

pub(super) fn explanation(ui: &mut Ui, answered: Answered<'_>) {
    let Answered { question, given } = answered;
    ui.label(RichText::new(tr!("quiz_screen-chosen", answer = question.answers[given])).size(15.0));
    if !answered.is_right() {
        let right = tr!("quiz_screen-right-answer", answer = question.answers[Question::RIGHT_ANSWER]);
        ui.label(theme::strong(right, 15.0).color(theme::AMBER));
    }
    linked_text::label(ui, RichText::new(tr!("quiz_screen-why", explanation = question.why)).size(15.0));
    reading::rule_line(ui, question.rule);
}

/// Shows one question of the result. Returns its lesson if the trainee asked for it.
pub(super) fn result_card(ui: &mut Ui, answered: Answered<'_>) -> Option<LessonId> {
    reading::card(ui, |ui| {
        ui.label(verdict(answered));
        ui.label(theme::strong(answered.question.ask.to_string(), 15.0));
        explanation(ui, answered);
        (!answered.is_right()).then(|| reading::lesson_button(ui, answered.question.lesson)).flatten()
    })
}
