//! Which attempts share a cell, and which files of a folder are read.

use super::{ClassFolder, Taking, case, columns, csv_lines, short_assignment};
use crate::classroom::{Assignment, AttemptMarker, Class, Roster};
use crate::storage::Inputs;
use crate::training::lesson::LessonId;
use crate::training::{DrillMode, Rule};

#[test]
fn a_learn_attempt_does_not_hide_a_failed_assessment() {
    let class = ClassFolder::of_case("learn-hides-failure");
    assert_eq!(
        columns(&class.lines(), &["Trainee", "Work", "Attempts", "Result", "Best score", "Mode"]),
        [
            "Trainee One|assigned|0|not handed in||",
            "Trainee Two|assigned|1|failed|0|Assess",
            "Trainee Two|practice|1|passed|100|Learn",
            "Trainee Three|assigned|0|not handed in||",
        ]
    );
    assert!(class.lines()[2]["Remarks"].ends_with("practice, not assigned work"));
}

#[test]
fn practice_alone_is_not_handing_in_and_is_shown_beside_the_assignment() {
    let class = ClassFolder::of_case("practice");
    let results = class.class().results(&Roster::default(), Some(&class.set));
    assert_eq!(columns(&csv_lines(&results), &["Result"]), ["not handed in"; 3]);
    let practice = results.table(None);
    assert_eq!((practice.len(), &*practice[1][0], &*practice[1][6]), (2, "Trainee Two", "Learn"));
}

#[test]
fn an_attempt_in_another_mode_or_for_another_assignment_stays_out_of_the_cell() {
    let class = ClassFolder::new(short_assignment());
    let other = Assignment { id: "other".to_owned(), title: "Other".to_owned(), ..short_assignment() };
    class.take(0, Taking::IDLE);
    let mut learnt = Taking::late_by(5).by(&class.set.trainees[0], &class.set);
    learnt.header.mode = DrillMode::Learn;
    class.put(&learnt);
    class.put(&Taking::late_by(9).by(&other.trainees[0], &other));
    class.put_text(&other.text().unwrap());
    let lines = class.lines();
    assert_eq!(
        columns(&lines[..3], &["Assignment", "Attempts", "Result"]),
        ["Final test|1|failed", "Other|1|passed", "|1|passed"]
    );
    assert!(lines[2]["Remarks"].contains("not in the mode of its assignment"), "{:?}", lines[2]);
}

#[test]
fn practice_in_each_mode_has_its_own_cell() {
    let class = ClassFolder::new(short_assignment());
    for (taking, mode) in [(Taking::late_by(5), DrillMode::Learn), (Taking::IDLE, DrillMode::Assess)] {
        let mut attempt = taking.by(&class.set.trainees[0], &class.set);
        (attempt.header.assigned, attempt.header.mode, attempt.conduct) = (None, mode, None);
        class.put(&attempt);
    }
    let results = class.class().results(&Roster::new(class.set.trainees[..2].to_vec()), None);
    assert_eq!(columns(&csv_lines(&results), &["Mode", "Result"]), ["Learn|passed", "Assess|failed", "|not handed in"]);
}

#[test]
fn an_assignment_in_the_folder_is_used_only_if_the_instructor_has_no_copy() {
    let class = ClassFolder::of_case("learn-hides-failure");
    let mut without = Class::new(class.path(), AttemptMarker::default());
    without.refresh().unwrap();
    assert_eq!(without.results(&Roster::default(), None).skipped.len(), 2);
    class.put_text(&std::fs::read_to_string(case("week.ron")).unwrap().replace("Week 2", "Changed"));
    assert!(without.refresh().unwrap());
    let found = without.results(&Roster::default(), None);
    assert_eq!(columns(&csv_lines(&found), &["Assignment", "Result"])[1], "Changed|failed");
    assert!(found.cautions()[0].contains("could have changed"));
    assert!(class.results().cautions().is_empty() && class.lines()[1]["Assignment"] == "Week 2");
}

#[test]
fn the_programs_own_files_are_not_reported_and_others_are() {
    let class = ClassFolder::of_case("copied");
    let (results, path) = (class.results(), |name: &str| class.path().join(name));
    results.save_sheet(&path("any name.csv")).unwrap();
    results.save_workbook(&path("marks.xlsx")).unwrap();
    results.save_page(&path("marks.html")).unwrap();
    results.save_reports(&path("Reports"), &Default::default()).unwrap();
    let sim = crate::tests::registers::after("Write(CallingOn, (time: \"1000\"))");
    crate::storage::export_registers(sim.office().registers(), "", &path("registers"), &Inputs::default()).unwrap();
    std::fs::copy(crate::tests::stored::stored("settings-1.ron"), path("settings.ron")).unwrap();
    let mut foreign = rust_xlsxwriter::Workbook::new();
    foreign.add_worksheet();
    foreign.save(path("other.xlsx")).unwrap();
    for name in ["other.csv", "other.html", "~$marks.xlsx", "Thumbs.db"] {
        std::fs::write(path(name), "Trainee,Marks").unwrap();
    }
    let skipped: Vec<_> = class.results().skipped.into_iter().map(|error| error.file).collect();
    assert_eq!(skipped, ["other.csv", "other.html", "other.xlsx"].map(|name| path(name).display().to_string()));
}

#[test]
fn a_folder_that_is_too_deep_is_named_unless_it_is_empty() {
    let class = ClassFolder::new(short_assignment());
    for (trainee, folder) in [(0, "a/b/c"), (1, "a/b/c/deep")] {
        std::fs::create_dir_all(class.path().join(folder).join("empty")).unwrap();
        std::fs::rename(class.take(trainee, Taking::IDLE), class.path().join(folder).join("a.ron")).unwrap();
    }
    let results = class.results();
    assert_eq!(columns(&csv_lines(&results), &["Attempts"]), ["1", "0", "0"]);
    assert!(
        matches!(&results.cautions()[..], [only] if only.contains("deep: was not read")),
        "{:?}",
        results.cautions()
    );
}

#[test]
fn a_broken_rule_has_a_lesson_to_teach_again_even_if_it_is_the_drills_own_task() {
    let class = ClassFolder::new(short_assignment());
    class.take(0, Taking::IDLE);
    class.take(1, Taking::late_by(3));
    let rules = class.results().weak_points.rules;
    let found: Vec<_> = rules.iter().map(|it| (it.rule, it.trainees.len(), it.lesson)).collect();
    assert_eq!(found, [(Rule::Task, 1, Some(LessonId::Reception))]);
}
