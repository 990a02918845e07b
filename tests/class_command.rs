//! The command `class`: where it finds the assignment, what it saves, and its corrections.
#![cfg(test)]

use std::path::Path;
use std::process::Command;

/// A class's folder that holds the assignment and two attempts. One is under a name that is not on the roster.
struct ClassFolder(tempfile::TempDir);

struct Outcome {
    status: i32,
    out: String,
    err: String,
}

impl ClassFolder {
    fn new() -> Self {
        let (class, cases) = (Self(tempfile::tempdir().unwrap()), Path::new("tests/cases/class"));
        for (case, name) in
            [("week.ron", "week.ron"), ("copied/one.ron", "one.ron"), ("learn-hides-failure/assess.ron", "two.ron")]
        {
            let text = std::fs::read_to_string(cases.join(case)).unwrap();
            let text = text.replace("trainee: \"Trainee Two\"", "trainee: \"Two Trainee\"");
            std::fs::write(class.0.path().join(name), text).unwrap();
        }
        class
    }

    /// Runs `class` in the folder, on a PC that has no copy of the assignment.
    fn run(&self, arguments: &[&str]) -> Outcome {
        let home = tempfile::tempdir().unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_panel-trainer"));
        command.arg("class").args(arguments).current_dir(self.0.path()).env("PANEL_TRAINER_HOME", home.path());
        let (output, text) = (command.output().unwrap(), |bytes| String::from_utf8(bytes).unwrap());
        Outcome { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
    }

    /// The trainee and the result in each line of the CSV file.
    fn results_after(&self, arguments: &[&str]) -> Vec<String> {
        let outcome = self.run(&[&["week.ron", "--csv", "class.csv"], arguments].concat());
        assert_eq!(outcome.status, 0, "{}", outcome.err);
        let lines = csv::Reader::from_path(self.0.path().join("class.csv")).unwrap().into_records();
        lines.map(Result::unwrap).map(|line| format!("{}: {}", &line[0], &line[4])).collect()
    }
}

#[test]
fn the_assignment_is_given_or_found_and_what_is_saved_is_not_reported_as_skipped() {
    let class = ClassFolder::new();
    let found =
        class.run(&[".", "--xlsx", "marks.xlsx", "--page", "marks.html", "--reports", "reports", "--csv", "a.csv"]);
    assert!(found.status == 0 && found.err.contains("marked against the file week.ron"), "{}", found.err);
    assert!(std::fs::read(class.0.path().join("marks.xlsx")).unwrap().starts_with(b"PK"));
    assert!(std::fs::read_to_string(class.0.path().join("marks.html")).unwrap().contains("Assignment: Week 2"));
    assert!(found.out.contains("This may be Trainee Two.") && found.out.contains("Files skipped: 0."), "{}", found.out);
    for arguments in [&["week.ron"][..], &["--assignment", "week.ron"], &[".", "--assignment", "week.ron"]] {
        let given = class.run(arguments);
        assert_eq!((given.status, &*given.err, &given.out), (0, "", &found.out), "{arguments:?}");
    }
}

#[test]
fn corrections_hold_from_one_run_to_the_next_until_they_are_undone() {
    let class = ClassFolder::new();
    let before = class.results_after(&[]);
    let merged = ["Trainee One: passed", "Trainee Two: failed", "Trainee Three: not handed in"];
    assert_eq!(class.results_after(&["--merge", "two trainee", "Trainee Two"]), merged);
    assert_eq!(class.results_after(&[]), merged);
    assert!(class.run(&["."]).out.contains("Task was broken by 1 of 3. Teach this lesson again: Receiving a train."));
    let moved = ["Trainee One: not handed in", "Trainee Two: failed", "Trainee Three: passed"];
    assert_eq!(class.results_after(&["--reassign", "one.ron", "Trainee Three"]), moved);
    assert_eq!(class.results_after(&["--undo", "1", "--undo", "2"]), before);
    assert!(class.run(&[".", "--admit", "Two Trainee"]).out.contains("broken by 1 of 4"));
}

#[test]
fn a_correction_that_is_not_certain_is_refused_with_its_cause_and_nothing_is_saved() {
    let class = ClassFolder::new();
    for (arguments, cause) in [
        (&["--merge", "Nobody", "Trainee Two"][..], "Nobody in these results has the name or number “Nobody”"),
        (&["--merge", "Two Trainee", "Trainee Thre"], "Did you mean Trainee Three"),
        (&["--merge", "Trainee One", "Two Trainee"], "is not on the roster"),
        (&["--reassign", "one.ron", "Trainee One"], "already belong"),
        (&["--reassign", "week.ron", "Trainee One"], "week.ron: is not one of the attempts"),
        (&["--admit", "Trainee One"], "already counted"),
        (&["--undo", "1"], "no correction number 1"),
    ] {
        let outcome = class.run(&[&["."], arguments].concat());
        assert!(outcome.status == 2 && outcome.err.contains(cause), "{arguments:?}: {}", outcome.err);
    }
    assert!(!class.0.path().join("corrections.ron").exists());
}
