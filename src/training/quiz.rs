//! The quiz. Some questions come with a panel, posed by ordinary script steps.

use std::path::Path;
use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::demonstration::{WrittenFocus, play_to_end};
use super::lesson::LessonId;
use super::{Focus, RuleNumber, Skill, prose};
use crate::basics::message::message;
use crate::basics::prose::{Prose, WrittenProse};
use crate::basics::source::{FileError, FormatOne, Name, Source};
use crate::railway::script::{Resolver, WrittenStep};
use crate::railway::sim::{Setup, Sim};
use crate::railway::station::PanelType;
use crate::training::open_station;

/// The most questions that one round asks.
pub const QUESTIONS_IN_A_ROUND: usize = 10;

/// The name by which results refer to a question. It stays the same when the question is reworded or translated.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
#[serde(transparent)]
pub struct QuestionId(String);

impl QuestionId {
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

/// One question of the quiz.
#[derive(Clone)]
pub struct Question {
    pub id: QuestionId,
    pub rule: RuleNumber,
    /// The lesson to revise after a wrong answer. Its skill is the question's topic.
    pub lesson: LessonId,
    /// The panel types that the question is true of.
    pub panel_types: Vec<PanelType>,
    pub ask: Prose,
    /// The answers to choose from. The first is the right one.
    pub answers: Vec<Prose>,
    pub why: Prose,
    /// The station whose panel the question is about, if there is one.
    pub panel: Option<Sim>,
    /// The gear to bring into view, where the whole panel does not fit.
    pub focus: Option<Focus>,
}

impl Question {
    /// The index of the right answer in `answers`.
    pub const RIGHT_ANSWER: usize = 0;
}

/// The questions that a round may be drawn from. The default is all of them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct QuizScope {
    pub topic: Option<Skill>,
    /// Leaves out the questions that are only about other panel types.
    pub panel_type: Option<PanelType>,
    /// Leaves out every question but these.
    pub only: Option<Vec<QuestionId>>,
}

impl QuizScope {
    pub fn includes(&self, question: &Question) -> bool {
        self.topic.is_none_or(|topic| question.lesson.skill() == topic)
            && self.panel_type.is_none_or(|panel_type| question.panel_types.contains(&panel_type))
            && self.only.as_ref().is_none_or(|ids| ids.contains(&question.id))
    }

    /// Draws the questions of a round. It is `None` if there is no question to ask.
    pub fn draw(&self, questions: &[Question], random: &mut oorandom::Rand32) -> Option<Vec<Question>> {
        let order = shuffled(questions.len(), random).into_iter().map(|index| &questions[index]);
        let round: Vec<_> = order.filter(|it| self.includes(it)).take(QUESTIONS_IN_A_ROUND).cloned().collect();
        (!round.is_empty()).then_some(round)
    }
}

#[derive(Deserialize)]
#[serde(rename = "Quiz", deny_unknown_fields)]
struct QuizFile {
    #[serde(rename = "format")]
    _format: FormatOne,
    station: Name,
    questions: Vec<WrittenQuestion>,
}

#[derive(Deserialize)]
#[serde(rename = "Question", deny_unknown_fields)]
struct WrittenQuestion {
    id: QuestionId,
    rule: Name,
    lesson: Name,
    #[serde(default)]
    only_on: Option<Vec<PanelType>>,
    ask: WrittenProse,
    right: WrittenProse,
    wrong: Vec<WrittenProse>,
    why: WrittenProse,
    #[serde(default)]
    panel: Option<(PanelType, Vec<WrittenStep>)>,
    #[serde(default)]
    look: Option<WrittenFocus>,
}

/// All the questions, in the order of their file.
pub fn questions() -> Result<Vec<Question>, FileError> {
    let source = Source::new("quiz", include_str!("../../assets/quiz.ron"));
    let file: QuizFile = source.parse()?;
    let station = open_station(&file.station, &source, Path::new(""))?;
    let question = |written: WrittenQuestion| {
        let pose = |(panel_type, steps): &(PanelType, Vec<WrittenStep>)| {
            let mut resolver = Resolver::new(&station, *panel_type);
            let steps = steps.iter().map(|step| resolver.step(step)).collect::<Result<_, _>>()?;
            let mut sim = Sim::new(Setup::new(station.clone(), Some(*panel_type), None));
            play_to_end(&steps, &mut sim).map(|()| sim).map_err(|cause| written.rule.mistake(cause))
        };
        let paragraph = |written| prose::paragraph(written, &station);
        let pictured = written.panel.as_ref().map(|&(panel_type, _)| vec![panel_type]);
        let unknown_rule = || written.rule.mistake(message!("quiz_screen-unknown-rule", name = written.rule));
        Ok(Question {
            id: written.id.clone(),
            focus: written
                .look
                .as_ref()
                .map(|look| look.resolve(&Resolver::new(&station, station.options.panel)))
                .transpose()?,
            lesson: LessonId::named(&written.lesson)?,
            panel_types: written.only_on.clone().or(pictured).unwrap_or(PanelType::ALL.into()),
            panel: written.panel.as_ref().map(pose).transpose()?,
            rule: RuleNumber::spelt(&written.rule.text).ok_or_else(unknown_rule)?,
            ask: paragraph(&written.ask)?,
            answers: [&written.right].into_iter().chain(&written.wrong).map(paragraph).collect::<Result<_, _>>()?,
            why: paragraph(&written.why)?,
        })
    };
    file.questions.into_iter().map(question).collect::<Result<_, _>>().map_err(|mistake| source.explain(mistake))
}

/// All the questions, read only once in a run. Marking a class's answer papers needs them for each paper.
pub fn shared_questions() -> Result<&'static [Question], FileError> {
    static QUESTIONS: OnceLock<Result<Vec<Question>, FileError>> = OnceLock::new();
    QUESTIONS.get_or_init(questions).as_deref().map_err(FileError::clone)
}

/// The numbers below `count`, in an order that the generator picks.
pub fn shuffled(count: usize, random: &mut oorandom::Rand32) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by_cached_key(|_| random.rand_u32());
    order
}
