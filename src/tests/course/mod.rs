//! The course: its model answers, what the grader makes of other conduct, and the records of it.

mod coaching;
mod conduct;
mod copies;
mod interventions;
mod lapses;
pub mod own_station;
mod plain_words;
mod predicaments;
mod prose;
mod records;
mod shortcuts;
mod skipping;
mod teaching_examples;
mod true_steps;

use std::sync::Arc;

use crate::basics::source::Source;
use crate::basics::units::Ticks;
use crate::railway::station::PanelType;
use crate::training::{Drill, DrillRun, Exercise, quiz};

const SEEDS: u64 = 12;

fn begun(exercise: Exercise) -> DrillRun {
    DrillRun::begin(Arc::new(exercise)).unwrap()
}

fn answered(exercise: Exercise) -> DrillRun {
    let mut run = begun(exercise);
    run.perform_model_answer();
    run
}

/// Each drill on each of its panel types.
fn drills_on_each_panel() -> Vec<(Drill, PanelType)> {
    let course = Drill::course().unwrap();
    course.iter().flat_map(|drill| drill.panels.iter().map(|&panel_type| (drill.clone(), panel_type))).collect()
}

#[test]
fn every_model_answer_gets_full_marks() {
    assert!(Drill::course().unwrap().len() >= 24);
    for (drill, panel_type) in drills_on_each_panel() {
        for seed in 0..if drill.is_shift { SEEDS / 3 } else { SEEDS } {
            let grade = answered(drill.exercise(panel_type, seed, None).unwrap()).grade();
            assert!(
                grade.passed && grade.findings.is_empty(),
                "{} on {panel_type:?}, seed {seed}: {grade:#?}",
                drill.id
            );
        }
    }
}

#[test]
fn a_shift_can_be_made_longer() {
    let run = answered(Drill::open("shift").unwrap().exercise(PanelType::Domino, 7, Some(4)).unwrap());
    assert_eq!(run.sim().now().since(run.began_at()), Ticks::seconds(4 * 3600));
    assert!(run.grade().passed, "{:#?}", run.grade());
}

#[test]
fn doing_nothing_never_passes() {
    for (seed, (drill, panel_type)) in (0..).zip(drills_on_each_panel()) {
        let mut run = begun(drill.exercise(panel_type, seed % 5, None).unwrap());
        assert!(!run.grade().passed, "{} on {panel_type:?}, handed in at once", drill.id);
        while !run.is_over() {
            run.tick();
        }
        assert_eq!(run.time_left(), Ticks(0), "only an accident stops {} early", drill.id);
        assert!(!run.grade().passed, "{} on {panel_type:?}, sat out", drill.id);
    }
}

#[test]
fn a_seed_varies_the_line_the_train_and_the_counters() {
    let drill = Drill::open("calling-on-failed-track").unwrap();
    let distinct = |of: &dyn Fn(Exercise) -> String| {
        let values = (0..30).map(|seed| of(drill.exercise(PanelType::Siemens, seed, None).unwrap()));
        values.collect::<std::collections::BTreeSet<_>>().len()
    };
    let coggn = crate::railway::controls::Button::Group(crate::railway::controls::Group::Coggn);
    assert_eq!(distinct(&|exercise| format!("{:?}", exercise.setting)), 4, "each of four berths may fail");
    assert!(distinct(&|exercise| format!("{:?}", exercise.trains())) > 10);
    assert!(distinct(&|exercise| format!("{:?}", begun(exercise).sim().panel().reading(coggn))) > 10);
}

#[test]
fn a_mistake_in_a_drill_is_placed() {
    let drill = Drill::open("reception-main").unwrap();
    let complaint = |old: &str, new: &str| {
        let text = drill.source.text().replacen(old, new, 1);
        let line = text.lines().position(|line| line.contains(new)).unwrap() + 1;
        let loaded = Drill::from_texts(Source::new("mine.ron", text), (*drill.station.source).clone());
        let error = loaded.and_then(|drill| drill.exercise(PanelType::Siemens, 0, None)).unwrap_err();
        assert_eq!((error.file.as_str(), error.place.map(|place| place.line)), ("mine.ron", Some(line)), "{error}");
        error.cause.to_string()
    };
    assert!(complaint("\"DMT\"", "\"XYZ\"").contains("XYZ"));
    assert!(complaint("format: 1", "format: 2").contains('2'));
    assert!(complaint("hints:", "hunts:").contains("hunts"));
    assert!(complaint("Wait($delay)", "Wait($dealy)").contains("dealy"));
}

#[test]
fn the_quiz_has_forty_distinct_questions_and_some_pose_a_panel() {
    let questions = quiz::questions().unwrap();
    let asked: std::collections::BTreeSet<_> = questions
        .iter()
        .map(|question| {
            (question.ask.to_string(), question.answers.iter().map(ToString::to_string).collect::<Vec<_>>())
        })
        .collect();
    assert!(asked.len() >= 40 && asked.len() == questions.len());
    assert!(questions.iter().filter(|question| question.panel.is_some()).count() >= 5);
    for question in &questions {
        assert!(
            question.answers.len() >= 3 && !question.answers[1..].contains(&question.answers[0]),
            "{}",
            question.ask
        );
    }
}
