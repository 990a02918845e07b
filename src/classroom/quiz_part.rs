//! The quiz as a part of an assignment: which questions a trainee is asked, and the marking of the answers.

use serde::{Deserialize, Serialize};

use super::{Assignment, RosterEntry, fingerprint};
use crate::basics::calendar::RealTime;
use crate::basics::source::FileError;
use crate::railway::station::PanelType;
use crate::storage::{AnswerPaper, PaperAnswer};
use crate::training::Skill;
use crate::training::quiz::{Question, QuestionId, QuizScope, shared_questions};

// Not for users: it stands for the quiz where a seed is made from the id of a drill.
const SEED_NAME: &str = "the quiz";

/// The questions that an assignment asks.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename = "Quiz", deny_unknown_fields)]
pub struct QuizPart {
    /// How many questions each attempt has.
    pub questions: usize,
    /// The topics that the questions are drawn from. With none, they are drawn from every topic.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub topics: Vec<Skill>,
    /// Leaves out the questions that are only about other panel types.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub panel: Option<PanelType>,
    /// Leaves out every question but these. The program lists them when it saves an assignment, so that a release with
    /// more questions still draws the same ones.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub from: Vec<QuestionId>,
}

impl QuizPart {
    /// The questions that may be drawn.
    pub fn pool<'a>(&self, all: &'a [Question]) -> Vec<&'a Question> {
        let only = (!self.from.is_empty()).then(|| self.from.clone());
        let scope = QuizScope { topic: None, panel_type: self.panel, only };
        let is_on_topic =
            |question: &Question| self.topics.is_empty() || self.topics.contains(&question.lesson.skill());
        all.iter().filter(|question| scope.includes(question) && is_on_topic(question)).collect()
    }

    fn draw<'a>(&self, all: &'a [Question], seed: u64) -> Vec<&'a Question> {
        let mut pool = self.pool(all);
        pool.sort_by_cached_key(|question| place(seed, question.id.as_str()));
        pool.truncate(self.questions);
        pool
    }
}

/// A number to sort by, which puts things in an order that only the seed and their names decide.
fn place(seed: u64, name: &str) -> u64 {
    oorandom::Rand64::new(fingerprint(&format!("{seed} {name}")).into()).rand_u64()
}

/// The indices of a question's answers, in the order in which a paper with this seed shows them.
pub fn answer_order(question: &Question, seed: u64) -> Vec<usize> {
    let mut order: Vec<usize> = (0..question.answers.len()).collect();
    order.sort_by_cached_key(|index| place(seed, &format!("{index} {}", question.id.as_str())));
    order
}

/// The index among the question's own answers of the one that a paper with this seed has chosen.
pub fn answer_given(question: &Question, answer: &PaperAnswer, seed: u64) -> Option<usize> {
    answer_order(question, seed).get(answer.chosen?).copied()
}

/// The result of an answer paper.
#[derive(Clone)]
pub struct PaperMark {
    pub right: usize,
    pub asked: usize,
    pub score: u32,
    pub passed: bool,
    /// The questions that were answered wrongly, or not at all.
    pub missed: Vec<Question>,
    /// Whether the paper has the questions and the pass mark that the assignment sets for that trainee and attempt.
    pub is_as_set: bool,
}

impl Assignment {
    /// The unanswered paper of one attempt at the quiz. It has no questions if the assignment has no quiz.
    pub fn paper(&self, trainee: &RosterEntry, attempt_number: u32, now: RealTime) -> Result<AnswerPaper, FileError> {
        let seed = self.seed(SEED_NAME, trainee, attempt_number);
        let mut paper = AnswerPaper::new(&trainee.name, trainee.number.clone(), self.terms(attempt_number), seed, now);
        // A paper is short, so it is never put aside for later.
        paper.assigned.limits.is_one_sitting = true;
        let all = shared_questions()?;
        let drawn = self.quiz.iter().flat_map(|quiz| quiz.draw(all, seed));
        paper.answers = drawn.map(|question| PaperAnswer { question: question.id.clone(), chosen: None }).collect();
        Ok(paper)
    }

    /// Marks a paper from its answers, on the questions that this assignment sets. It is `None` for the paper of another
    /// assignment.
    pub fn mark_paper(&self, paper: &AnswerPaper) -> Option<PaperMark> {
        let quiz = self.quiz.as_ref().filter(|_| paper.assigned.id == self.id)?;
        let trainee = RosterEntry { name: paper.trainee.clone(), number: paper.number.clone() };
        let seed = self.seed(SEED_NAME, &trainee, paper.assigned.attempt_number.unwrap_or(1));
        let set = quiz.draw(shared_questions().ok()?, seed);
        let is_right = |question: &Question| {
            let answer = paper.answers.iter().find(|answer| answer.question == question.id);
            answer.and_then(|answer| answer_given(question, answer, paper.seed)) == Some(Question::RIGHT_ANSWER)
        };
        let missed: Vec<Question> = set.iter().filter(|it| !is_right(it)).map(|&it| it.clone()).collect();
        let (asked, right) = (set.len(), set.len() - missed.len());
        // The score is rounded down, so that it reaches the pass mark only if the exact share does.
        let score = (100 * right).checked_div(asked).unwrap_or(0) as u32;
        // A question without an answer has already lost its marks, so running out of time costs nothing more.
        let passed = score >= self.pass_mark && paper.conduct.ending.can_pass(true);
        let is_as_set = (paper.seed, paper.assigned.pass_mark) == (seed, self.pass_mark)
            && paper.answers.iter().map(|answer| &answer.question).eq(set.iter().map(|question| &question.id));
        Some(PaperMark { right, asked, score, passed, missed, is_as_set })
    }
}
