//! The files of an examination: what they keep, and what is said about wrong settings.

use std::path::Path;

use super::{allowing, at, examination, ramesh, worked};
use crate::authoring::check::check;
use crate::basics::progress::Progress;
use crate::basics::source::{FileKind, Source};
use crate::classroom::{Assignment, CountedAttempt, DebriefTime, Examination};
use crate::storage::{Attempt, Ending};

fn written(settings: &str) -> Source {
    let head = "Assignment(format: 1, id: \"a\", title: \"A\", mode: Assess, pass_mark: 70,";
    Source::new("exam.ron", format!("{head}\n{settings},\ntasks: [Task(drill: \"reception-main\", panel: Domino)])"))
}

#[test]
fn every_setting_outlasts_saving_and_leading_zeros_are_kept() {
    let rules = Examination {
        attempts: allowing(2),
        counts: CountedAttempt::Last,
        minutes: Some(15.try_into().unwrap()),
        opens: Some(at("10:00")),
        closes: Some(at("11:30")),
        fresh_variants: true,
        debrief: DebriefTime::AtClosing,
    };
    let set = Assignment { institute: "ZRTI".to_owned(), course: "Batch 12".to_owned(), ..examination(rules) };
    let read = Assignment::load(&Source::new("saved", set.text().unwrap())).unwrap();
    assert_eq!(
        (read.examination, &read.trainees, &*read.institute, &*read.course),
        (rules, &set.trainees, "ZRTI", "Batch 12")
    );
    assert_eq!(read.trainees[0].label(), "00187 K. Ramesh");
    assert_eq!(read.paper(&ramesh(), 1, at("10:00")), set.paper(&ramesh(), 1, at("10:00")));
}

#[test]
fn plain_class_work_is_saved_with_none_of_the_new_fields() {
    let text = crate::tests::classroom::assignment().text().unwrap();
    let fields: Vec<&str> = text
        .lines()
        .filter(|line| !line.starts_with("     "))
        .filter_map(|it| Some(it.split_once(':')?.0.trim()))
        .collect();
    assert_eq!(fields, ["format", "id", "title", "mode", "pass_mark", "seeds", "folder", "trainees", "tasks"]);
}

#[test]
fn each_wrong_setting_is_refused_on_its_line_with_the_cause() {
    for (settings, cause) in [
        ("examination: (attempts: 0)", "number of attempts cannot be 0"),
        ("examination: (attempts: -1)", "number of attempts cannot be -1"),
        ("examination: (minutes: 0)", "time limit of 0 minutes"),
        ("examination: (minutes: 100000)", "from 1 to 720"),
        ("examination: (opens: \"14:00\")", "is not a date and a time"),
        ("examination: (opens: \"31/02/2026 14:00\")", "is not a date and a time"),
        ("examination: (opens: \"24/12/2026 2:00 PM\")", "is not a date and a time"),
        ("examination: (opens: \"24/12/2026 14:00\", closes: \"2026-12-24 14:00\")", "must be later than"),
        ("examination: (debrief: AtClosing)", "no closing time is set"),
        ("examination: (debrief: AfterLastAttempt)", "has no limit"),
        ("examination: (atempts: 2)", "atempts"),
        ("examination: (counts: Worst)", "Best"),
        ("quiz: (questions: 0)", "at least one question"),
        ("quiz: (questions: 500)", "Ask fewer questions"),
        ("quiz: (questions: 1, from: [\"no-such\"])", "no question called \"no-such\""),
        ("roster: [(name: \"A\", number: \"01\"), (name: \"B\", number: \"01\")]", "A and B both have the number 01"),
        ("roster: [(name: \" \", number: \"01\")]", "has no name"),
    ] {
        let error = Assignment::load(&written(settings)).unwrap_err();
        assert!(error.to_string().contains(cause), "{settings}: {error}");
        assert_eq!((&*error.file, error.place.map(|place| place.line)), ("exam.ron", Some(2)), "{settings}");
        assert_eq!(check(&written(settings), Path::new(""), "", &Progress::default()).problems, [error]);
    }
}

#[test]
fn check_gives_every_conflict_at_once() {
    let text = written("examination: (debrief: AtClosing), quiz: (questions: 0)").text().replace("Assess", "Learn");
    assert_eq!(check(&Source::new("exam.ron", text), Path::new(""), "", &Progress::default()).problems.len(), 3);
}

#[test]
fn a_file_whose_marks_are_held_does_not_show_them_and_still_has_them() {
    let set =
        examination(Examination { debrief: DebriefTime::AtClosing, closes: Some(at("11:00")), ..Default::default() });
    let attempt = worked(&set, &ramesh(), 1, at("10:00"), Ending::Left);
    let source = Source::new("a", attempt.text().unwrap());
    assert!(!["score:", "passed:", "findings:", "cannot pass"].iter().any(|word| source.text().contains(word)));
    assert_eq!(source.parse::<Attempt>(), Ok(attempt));
    let spoilt = Source::new("a", source.text().replace("sealed_grade: Some(\"", "sealed_grade: Some(\"é"));
    assert!(spoilt.parse::<Attempt>().unwrap_err().to_string().contains("no grade that can be read"));

    let paper = Source::new("b", set.paper(&ramesh(), 1, at("10:00")).unwrap().text().unwrap());
    assert_eq!((source.kind(), paper.kind()), (Some(FileKind::Attempt), Some(FileKind::AnswerPaper)));
}
