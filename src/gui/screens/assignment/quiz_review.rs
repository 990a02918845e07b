//! The debrief of an answer paper: its mark, and each question that was missed.

use eframe::egui::{RichText, Ui};

use crate::classroom::{Assignment, answer_given};
use crate::gui::shell::theme;
use crate::gui::views::{linked_text, reading};
use crate::storage::AnswerPaper;
use crate::text::tr;
use crate::training::quiz::Question;

pub(super) fn show(ui: &mut Ui, assignment: &Assignment, paper: &AnswerPaper) {
    let Some(mark) = assignment.mark_paper(paper) else { return };
    ui.heading(tr!("assignment_screen-quiz-result", right = mark.right, asked = mark.asked));
    for question in &mark.missed {
        ui.separator();
        ui.label(theme::strong(question.ask.to_string(), 15.0));
        let answer = paper.answers.iter().find(|answer| answer.question == question.id);
        ui.label(match answer.and_then(|answer| answer_given(question, answer, paper.seed)) {
            Some(given) => tr!("quiz_screen-chosen", answer = question.answers[given]),
            None => tr!("assignment_screen-no-answer"),
        });
        let right = tr!("quiz_screen-right-answer", answer = question.answers[Question::RIGHT_ANSWER]);
        ui.label(theme::strong(right, 15.0).color(theme::AMBER));
        linked_text::label(ui, RichText::new(tr!("quiz_screen-why", explanation = question.why)));
        reading::rule_line(ui, question.rule);
    }
}
