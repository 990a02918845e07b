//! What the results show of an examination.

use super::{ClassFolder, Taking, at, columns, short_assignment};
use crate::classroom::{Assignment, CountedAttempt, DebriefTime, Examination, QuizPart, answer_order};
use crate::storage::{AnswerPaper, Ending, Interruption, Library, LibraryFolder};
use crate::training::quiz::{Question, shared_questions};

fn examined(examination: Examination) -> ClassFolder {
    ClassFolder::new(Assignment { examination, ..short_assignment() })
}

#[test]
fn the_attempt_that_counts_is_the_one_that_the_examination_names() {
    for (counts, expected) in [
        (CountedAttempt::First, "3|1|failed"),
        (CountedAttempt::Best, "3|2|passed"),
        (CountedAttempt::Last, "3|3|failed"),
    ] {
        let class = examined(Examination { counts, ..Examination::default() });
        class.take(0, Taking { number: 3, began: "10:20", ..Taking::IDLE });
        class.take(0, Taking { number: 2, began: "10:10", ..Taking::late_by(3) });
        class.take(0, Taking::IDLE);
        assert_eq!(columns(&class.lines(), &["Attempts", "Attempt that counts", "Result"])[0], expected);
    }
}

#[test]
fn an_attempt_too_many_or_outside_the_hours_is_shown_and_does_not_count() {
    let (opens, closes) = (Some(at("09:30")), Some(at("11:00")));
    let class = examined(Examination { attempts: 1.try_into().ok(), opens, closes, ..Examination::default() });
    class.take(0, Taking::IDLE);
    class.take(0, Taking { number: 2, began: "10:10", ..Taking::late_by(3) });
    class.take(1, Taking { began: "11:05", ..Taking::late_by(4) });
    assert_eq!(
        columns(&class.lines()[..2], &["Result", "Overall result", "Remarks"]),
        [
            "failed|failed|attempt 2: not counted: more attempts than were allowed",
            "not counted|incomplete|not counted: begun outside the opening times",
        ]
    );
}

#[test]
fn each_way_of_ending_is_shown() {
    let class = examined(Examination::default());
    class.take(0, Taking { ending: Ending::GivenUp, ..Taking::late_by(3) });
    class.take(1, Taking { ending: Ending::TimeLimit, ..Taking::IDLE });
    class.take(2, Taking { ending: Ending::Unfinished, ..Taking::IDLE });
    assert_eq!(
        columns(&class.lines(), &["Overall result", "Remarks"]),
        ["failed|given up", "failed|time ran out", "failed|begun and not finished"]
    );
}

#[test]
fn the_record_of_a_beginning_gives_way_to_the_attempt_even_if_nothing_was_done() {
    let class = examined(Examination { attempts: 1.try_into().ok(), ..Examination::default() });
    (0..2).for_each(|trainee| _ = class.take(trainee, Taking { ending: Ending::Unfinished, ..Taking::IDLE }));
    let mut resumed = Taking::late_by(3).by(&class.set.trainees[0], &class.set);
    resumed.conduct.as_mut().unwrap().interruptions.push(Interruption { stopped: at("10:01"), resumed: at("10:09") });
    class.put(&resumed);
    class.take(1, Taking { ending: Ending::GivenUp, ..Taking::IDLE });
    assert_eq!(
        columns(&class.lines()[..2], &["Attempts", "Result", "Remarks"]),
        ["1|passed|interrupted at 2026-12-24 10:01:00 and resumed at 2026-12-24 10:09:00", "1|failed|given up"]
    );
    assert_eq!(class.results().duplicates, 0);
}

#[test]
fn a_first_attempt_that_was_taken_out_of_the_folder_is_missed() {
    let class = examined(Examination::default());
    class.take(0, Taking { number: 2, ..Taking::late_by(3) });
    assert_eq!(class.lines()[0]["Remarks"], "attempt 2: attempt 1 is not in the folder");
}

#[test]
fn marks_that_are_held_back_are_shown_on_the_instructors_pc_and_not_on_a_trainees() {
    let debrief = DebriefTime::AfterLastAttempt;
    let class = examined(Examination { attempts: 2.try_into().ok(), debrief, ..Examination::default() });
    class.take(0, Taking::IDLE);
    let (home, mut marked) = (tempfile::tempdir().unwrap(), class.class());
    let library = Library::new(home.path());
    for (folder, is_shown) in [(LibraryFolder::AssignmentsGiven, false), (LibraryFolder::AssignmentsSet, true)] {
        library.keep(folder, "set", &class.set.text().unwrap()).unwrap();
        assert!(marked.refresh_for(Some(&library)).unwrap());
        let results = marked.results(&Default::default(), None);
        assert_eq!((results.lines().next().is_some(), results.cautions().is_empty()), (is_shown, is_shown));
    }
}

/// A class that takes a drill and five questions.
pub fn with_quiz() -> Assignment {
    Assignment {
        quiz: Some(QuizPart { questions: 5, topics: vec![], panel: None, from: vec![] }),
        ..short_assignment()
    }
}

/// A finished paper in which the first `right` answers are right, and the others are wrong.
pub fn paper(set: &Assignment, trainee: usize, right: usize) -> AnswerPaper {
    let mut paper = set.paper(&set.trainees[trainee], 1, at("10:30")).unwrap();
    for (index, answer) in paper.answers.iter_mut().enumerate() {
        let question = shared_questions().unwrap().iter().find(|it| it.id == answer.question).unwrap();
        let is_wanted = |&shown: &usize| (shown == Question::RIGHT_ANSWER) == (index < right);
        answer.chosen = answer_order(question, paper.seed).iter().position(is_wanted);
    }
    paper.conduct.ending = Ending::Finished;
    paper
}

#[test]
fn the_quiz_is_marked_from_its_answers_and_has_its_share_of_the_total() {
    let class = ClassFolder::new(with_quiz());
    let mut shortened = paper(&class.set, 2, 5);
    shortened.answers.truncate(2);
    for paper in [paper(&class.set, 0, 4), paper(&class.set, 0, 4), paper(&class.set, 1, 3), shortened] {
        class.put_text(&paper.text().unwrap());
    }
    class.take(0, Taking::late_by(3));
    class.take(1, Taking::late_by(4));
    let (results, mut lines) = (class.results(), class.lines());
    lines.retain(|line| line["Work"] == "quiz");
    assert_eq!(
        columns(&lines, &["Best score", "Result", "Total", "Overall result", "Remarks"]),
        [
            "80|passed|180|passed|",
            "60|failed|160|failed|",
            "40|failed|40|failed|the questions or the pass mark are not what was set",
        ]
    );
    assert_eq!((results.duplicates, results.skipped.len(), results.weak_points.topics[0].trainees.len()), (1, 0, 3));
}
