//! The rules that were broken and the questions that were missed, each with the lesson to take again.

use std::collections::{BTreeMap, BTreeSet};

use super::{MarkedWork, ResultsCell, ResultsColumn, TraineeResults};
use crate::classroom::RosterEntry;
use crate::training::Rule;
use crate::training::lesson::LessonId;

/// One rule, with those who broke it in any attempt.
pub struct RuleToRevise {
    pub rule: Rule,
    pub trainees: Vec<RosterEntry>,
    /// The lesson that teaches the rule. If no one lesson does, it is that of the drill in which most broke it.
    pub lesson: Option<LessonId>,
}

/// One lesson, with those who missed a question on it in any paper of a quiz.
pub struct TopicToRevise {
    pub lesson: LessonId,
    pub trainees: Vec<RosterEntry>,
}

/// What some trainees should revise. Whatever most of them got wrong comes first.
#[derive(Default)]
pub struct WeakPoints {
    pub rules: Vec<RuleToRevise>,
    pub topics: Vec<TopicToRevise>,
}

fn lessons_missed(cell: &ResultsCell) -> impl Iterator<Item = LessonId> {
    let missed = cell.attempts.iter().flat_map(|attempt| match &attempt.work {
        MarkedWork::Quiz(marked) => marked.mark.missed.as_slice(),
        MarkedWork::Drill(_) => &[],
    });
    missed.map(|question| question.lesson)
}

impl WeakPoints {
    /// The weak points of these rows, in those of the columns that `is_wanted`.
    pub fn of<'a>(
        rows: impl IntoIterator<Item = &'a TraineeResults>,
        columns: &[ResultsColumn],
        is_wanted: impl Fn(&ResultsColumn) -> bool,
    ) -> Self {
        let mut by_rule: BTreeMap<Rule, Vec<RosterEntry>> = BTreeMap::new();
        let mut by_topic: BTreeMap<LessonId, Vec<RosterEntry>> = BTreeMap::new();
        let mut drill_lessons: BTreeMap<(Rule, LessonId), usize> = BTreeMap::new();
        for row in rows {
            let (mut rules, mut topics) = (BTreeSet::new(), BTreeSet::new());
            for (column, cell) in columns.iter().zip(&row.cells).filter(|(column, _)| is_wanted(column)) {
                for rule in cell.rules_broken() {
                    rules.insert(rule);
                    column.lesson.into_iter().for_each(|lesson| *drill_lessons.entry((rule, lesson)).or_default() += 1);
                }
                topics.extend(lessons_missed(cell));
            }
            rules.into_iter().for_each(|rule| by_rule.entry(rule).or_default().push(row.trainee.clone()));
            topics.into_iter().for_each(|lesson| by_topic.entry(lesson).or_default().push(row.trainee.clone()));
        }
        let lesson_for = |rule: Rule| {
            let of_drills = drill_lessons.iter().rev().filter(|((broken, _), _)| *broken == rule);
            rule.lessons_to_offer(of_drills.max_by_key(|(_, count)| **count).map(|((_, lesson), _)| *lesson))
                .first()
                .copied()
        };
        let rules =
            by_rule.into_iter().map(|(rule, trainees)| RuleToRevise { rule, trainees, lesson: lesson_for(rule) });
        let topics = by_topic.into_iter().map(|(lesson, trainees)| TopicToRevise { lesson, trainees });
        let mut points = Self { rules: rules.collect(), topics: topics.collect() };
        points.rules.sort_by_key(|it| std::cmp::Reverse(it.trainees.len()));
        points.topics.sort_by_key(|it| std::cmp::Reverse(it.trainees.len()));
        points
    }
}
