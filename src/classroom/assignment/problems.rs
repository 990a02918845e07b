//! Finds the settings of an assignment that cannot work together.

use super::Assignment;
use crate::basics::message::{Message, message};
use crate::classroom::{DebriefTime, Examination, QuizPart, name_key};
use crate::training::DrillMode;
use crate::training::quiz::shared_questions;

/// One thing that is wrong with an assignment's settings.
pub struct SettingProblem {
    /// The text in the assignment's file at which the problem is shown.
    pub near: String,
    pub cause: Message,
}

fn at_field(field: &str, cause: Message) -> SettingProblem {
    SettingProblem { near: format!("{field}:"), cause }
}

fn at_text(text: &str, cause: Message) -> SettingProblem {
    SettingProblem { near: format!("\"{text}\""), cause }
}

impl Assignment {
    /// Everything that stops this assignment from being set.
    pub fn problems(&self) -> Vec<SettingProblem> {
        let quiz = self.quiz.iter().flat_map(quiz_problems);
        self.examination_problems().into_iter().chain(quiz).chain(self.roster_problems()).collect()
    }

    fn examination_problems(&self) -> Vec<SettingProblem> {
        let Examination { attempts, opens, closes, debrief, .. } = self.examination;
        let mut problems = Vec::new();
        if let Some((opens, closes)) = opens.zip(closes).filter(|(opens, closes)| closes <= opens) {
            problems.push(at_field("closes", message!("examination-closes-before-opening", opens, closes)));
        }
        match debrief {
            DebriefTime::AtClosing if closes.is_none() => {
                problems.push(at_field("debrief", message!("examination-debrief-needs-closing")));
            }
            DebriefTime::AfterLastAttempt if attempts.is_none() => {
                problems.push(at_field("debrief", message!("examination-debrief-needs-attempts")));
            }
            _ => {}
        }
        if debrief != DebriefTime::AtOnce && self.mode != DrillMode::Assess {
            problems.push(at_field("debrief", message!("examination-debrief-needs-assess")));
        }
        problems
    }

    /// A list of bare names has none, because earlier releases accepted any such list.
    fn roster_problems(&self) -> Vec<SettingProblem> {
        let mut problems = Vec::new();
        for (index, trainee) in self.trainees.iter().enumerate() {
            let Some(number) = &trainee.number else { continue };
            let mut earlier = self.trainees[..index].iter();
            if name_key(&trainee.name).is_empty() {
                problems.push(at_text(number.as_str(), message!("examination-number-without-name", number)));
            } else if let Some(first) = earlier.find(|it| it.number.as_ref().is_some_and(|it| it.key() == number.key()))
            {
                let cause = message!("examination-number-twice", number, first = first.name, second = trainee.name);
                problems.push(at_text(&trainee.name, cause));
            }
        }
        problems
    }
}

fn quiz_problems(quiz: &QuizPart) -> Vec<SettingProblem> {
    let all = shared_questions().unwrap_or_default();
    let unknown = quiz.from.iter().filter(|&id| all.iter().all(|question| question.id != *id)).map(|id| id.as_str());
    let mut problems: Vec<_> = unknown.map(|id| at_text(id, message!("examination-unknown-question", id))).collect();
    let (wanted, available) = (quiz.questions, quiz.pool(all).len());
    if wanted == 0 {
        problems.push(at_field("questions", message!("examination-no-questions")));
    } else if wanted > available && problems.is_empty() {
        problems.push(at_field("questions", message!("examination-too-many-questions", wanted, available)));
    }
    problems
}
