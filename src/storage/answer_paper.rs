//! A trainee's answers to the quiz of an assignment, as they are stored and handed in.
//!
//! The file holds no mark, and does not show which answers are right. Whoever has the assignment marks it.

use serde::{Deserialize, Serialize};

use super::{AssignmentTerms, Conduct, RollNumber};
use crate::basics::calendar::RealTime;
use crate::basics::source::FormatOne;
use crate::training::quiz::QuestionId;

/// One attempt at the quiz of an assignment.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub struct AnswerPaper {
    format: FormatOne,
    pub trainee: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub number: Option<RollNumber>,
    /// When the attempt began by the real clock, as `2026-12-20 14:05:09`.
    pub began: String,
    pub assigned: AssignmentTerms,
    /// Fixes which questions were asked, and the order in which the answers to each were shown.
    pub seed: u64,
    #[serde(rename = "answers_given")]
    pub answers: Vec<PaperAnswer>,
    pub conduct: Conduct,
}

/// One question of an answer paper.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub struct PaperAnswer {
    pub question: QuestionId,
    /// The place of the chosen answer among those shown, counted from 0. It is `None` if none was chosen.
    pub chosen: Option<usize>,
}

impl AnswerPaper {
    /// A paper with no questions on it yet, which begins now.
    pub fn new(trainee: &str, number: Option<RollNumber>, assigned: AssignmentTerms, seed: u64, now: RealTime) -> Self {
        let (trainee, began, conduct) = (trainee.to_owned(), now.spelling(), Conduct::begun(now));
        Self { format: FormatOne, trainee, number, began, assigned, seed, answers: vec![], conduct }
    }

    pub fn unanswered(&self) -> usize {
        self.answers.iter().filter(|answer| answer.chosen.is_none()).count()
    }

    /// The contents of the paper's file.
    pub fn text(&self) -> std::io::Result<String> {
        let layout = crate::basics::source::file_layout().depth_limit(2).struct_names(true);
        ron::ser::to_string_pretty(self, layout).map_err(std::io::Error::other)
    }
}
