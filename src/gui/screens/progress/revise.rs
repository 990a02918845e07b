//! The suggestions of what to revise: each has its rule, its lesson, and a way to put it right.

use eframe::egui::Ui;

use super::Records;
use crate::basics::units::Tick;
use crate::gui::shell::navigation::{Destination, LessonCourse};
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::{linked_text, reading};
use crate::storage::{BrokenRule, RECENT_RECORDS};
use crate::text::{Named, explain, tr};
use crate::training::lesson::LessonId;
use crate::training::quiz::{Question, QuizScope};
use crate::training::{Drill, DrillMode, Rule, RuleNumber};

/// A long list would discourage a trainee. At first, only this many of each kind are shown.
const FIRST_SHOWN: usize = 3;

pub(super) fn show(ui: &mut Ui, records: &Records, shows_all: &mut bool, app: &mut AppContext) -> Option<Destination> {
    reading::heading(ui, tr!("progress_screen-revise"));
    let (broken, missed) = (records.history.broken_rules(), missed_by_lesson(records));
    if broken.is_empty() && missed.is_empty() {
        let has_begun = !records.history.attempts.is_empty() || !records.history.quiz_rounds.is_empty();
        ui.label(if has_begun { tr!("progress_screen-nothing-to-revise") } else { tr!("progress_screen-not-begun") });
        return None;
    }
    ui.label(theme::quiet(tr!("progress_screen-revise-advice", count = RECENT_RECORDS)));
    let (most, mut next) = (if *shows_all { usize::MAX } else { FIRST_SHOWN }, None);
    for broken in broken.iter().take(most) {
        next = reading::card(ui, |ui| broken_rule(ui, broken, records, app)).or(next);
    }
    for (lesson, questions) in missed.iter().take(most) {
        next = reading::card(ui, |ui| missed_questions(ui, *lesson, questions)).or(next);
    }
    let count = broken.len().saturating_sub(most) + missed.len().saturating_sub(most);
    if count > 0 && ui.button(tr!("progress_screen-show-more", count)).clicked() {
        *shows_all = true;
        ui.ctx().request_repaint();
    }
    next
}

/// The questions that were missed, under the lesson that teaches them. The lesson with the most comes first.
fn missed_by_lesson(records: &Records) -> Vec<(LessonId, Vec<&Question>)> {
    let missed = records.history.missed_questions();
    let of_lesson =
        |lesson| records.questions.iter().filter(|it| it.lesson == lesson && missed.contains(&it.id)).collect();
    let mut groups: Vec<(LessonId, Vec<&Question>)> = LessonId::ALL.map(|lesson| (lesson, of_lesson(lesson))).into();
    groups.retain(|(_, questions)| !questions.is_empty());
    groups.sort_by_key(|(_, questions)| std::cmp::Reverse(questions.len()));
    groups
}

fn broken_rule(ui: &mut Ui, broken: &BrokenRule<'_>, records: &Records, app: &mut AppContext) -> Option<Destination> {
    let (header, count) = (&broken.latest.header, broken.attempts.len());
    let in_course = records.course.iter().find(|it| it.id == header.drill_id && it.panels.contains(&header.panel));
    let drill = in_course.map_or_else(|| header.title.clone(), |drill| drill.title.to_string());
    let panel_type = header.panel.name();
    if broken.rule == Rule::Task {
        ui.label(theme::strong(&drill, 16.0).color(theme::AMBER));
        ui.label(tr!("progress_screen-task-not-done", panel_type));
    } else {
        let (explained, colour) = (explain(broken.rule), if broken.was_unsafe { theme::DANGER } else { theme::AMBER });
        ui.horizontal_wrapped(|ui| {
            linked_text::rule_link(ui, broken.rule);
            ui.label(theme::strong(explained.title, 16.0).color(colour));
        });
        ui.label(tr!("progress_screen-rule-broken", count, drill, panel_type));
        if broken.was_unsafe {
            ui.label(tr!("progress_screen-was-unsafe", count));
        }
        linked_text::label(ui, tr!("debrief_screen-why", text = explained.why));
    }
    let buttons = ui.horizontal_wrapped(|ui| {
        let lessons = broken.rule.lessons_to_offer(in_course.and_then(Drill::lesson));
        let lesson = lessons.into_iter().filter_map(|lesson| reading::lesson_button(ui, lesson)).last();
        let practise = ui.button(tr!("progress_screen-practise"));
        let wants_drill = practise.accessible_name(tr!("progress_screen-practise-name", drill)).clicked();
        let debrief = ui.button(tr!("progress_screen-see-attempt"));
        let wants_debrief = debrief.accessible_name(tr!("progress_screen-see-attempt-name", drill)).clicked();
        match in_course {
            _ if wants_debrief => Some(Destination::DebriefOfStoredAttempt(broken.latest.clone().into())),
            Some(drill) if wants_drill => {
                let start = Destination::briefed_drill(drill, header.panel, DrillMode::Practise, app.fresh_seed());
                app.report_error(start)
            }
            // The attempt holds its own copy of a drill that is not in the main course.
            None if wants_drill => Some(Destination::trying_again(broken.latest.clone(), Tick::START)),
            _ => lesson.map(|lesson| Destination::LessonIn(lesson, LessonCourse::main(header.panel))),
        }
    });
    buttons.inner
}

fn missed_questions(ui: &mut Ui, lesson: LessonId, questions: &[&Question]) -> Option<Destination> {
    ui.label(theme::strong(lesson.title().to_string(), 16.0).color(theme::AMBER));
    ui.label(tr!("progress_screen-questions-missed", count = questions.len()));
    let mut rules: Vec<RuleNumber> = questions.iter().map(|question| question.rule).collect();
    rules.sort();
    rules.dedup();
    rules.into_iter().for_each(|rule| reading::rule_line(ui, rule));
    let buttons = ui.horizontal_wrapped(|ui| {
        let wanted_lesson = reading::lesson_button(ui, lesson).map(Destination::Lesson);
        let again = ui.button(tr!("progress_screen-ask-again"));
        let again = again.accessible_name(tr!("progress_screen-ask-again-name", lesson = lesson.title()));
        let only = again.clicked().then(|| questions.iter().map(|question| question.id.clone()).collect());
        only.map(|only| Destination::QuizRound(QuizScope { only: Some(only), ..QuizScope::default() }))
            .or(wanted_lesson)
    });
    buttons.inner
}
