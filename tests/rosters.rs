//! Rosters on the command line: the flags of `class`, and `check`.
#![cfg(test)]

use std::process::{Command, Output};

/// Runs a command beside a folder "in" that has one attempt, and a file "class.csv" that has these bytes.
fn run(roster: impl AsRef<[u8]>, line: &str) -> (Option<i32>, String, String) {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("in")).unwrap();
    std::fs::write(folder.path().join("in/a.ron"), include_str!("stored/attempt-1.ron")).unwrap();
    std::fs::write(folder.path().join("class.csv"), roster).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_panel-trainer"));
    command.args(line.split(' ')).current_dir(folder.path()).env("PANEL_TRAINER_HOME", folder.path().join("home"));
    let Output { status, stdout, stderr } = command.output().unwrap();
    (status.code(), String::from_utf8(stdout).unwrap(), String::from_utf8(stderr).unwrap())
}

#[test]
fn class_says_on_standard_error_how_it_read_the_roster() {
    let (status, out, err) = run(include_bytes!("rosters/office.xls"), "class in --roster class.csv");
    assert!(
        status == Some(0) && out.contains("Asha Rao") && !out.contains("Mohan") && !out.contains("column"),
        "{out}{err}"
    );
    assert!(
        err.contains("column D (\"Name of the trainee\")") && err.contains("Row 9 (\"Total | 3\") was left out"),
        "{err}"
    );
}

#[test]
fn each_refusal_names_a_flag_that_settles_it() {
    for (roster, flag, name) in [
        ("Asha,Rao\nImran,Khan\n", "--roster-column A+B", "Imran Khan"),
        ("No,Name\n1,Asha Rao\n\n,R. K. Sharma\n", "--roster-take 4", "R. K. Sharma"),
        ("No,Name\n1,Asha Rao\n\n,R. K. Sharma\n", "--roster-leave-out 4", "Asha Rao"),
    ] {
        let (status, out, err) = run(roster, "class in --roster class.csv");
        assert!(status == Some(2) && out.is_empty() && err.contains(flag), "{err}");
        let (status, out, err) = run(roster, &format!("class in --roster class.csv {flag}"));
        assert!(status == Some(0) && out.contains(name), "{out}{err}");
    }
}

#[test]
fn a_sheet_is_chosen_by_name_or_number_and_a_bad_flag_is_refused() {
    let with =
        |flags: &str| run(include_bytes!("rosters/office.xlsx"), &format!("class in --roster class.csv {flags}"));
    assert!(with("--roster-sheet 2").1.contains("Old Trainee"));
    assert!(!with("--roster-sheet 3 --roster-number none").1.contains("00187"));
    for (flags, cause) in [
        ("--roster-sheet cover", "no names"),
        ("--roster-sheet 4", "Its sheets are \"Cover\", \"Last year\", \"Batch 12\""),
        ("--roster-take 9-7", "the first and the last"),
        ("--roster-number Village", "no column \"Village\""),
    ] {
        let (status, _, err) = with(flags);
        assert!(status == Some(2) && err.contains(cause), "{flags}: {err}");
    }
}

#[test]
fn check_lists_the_trainees_and_fails_if_a_number_is_lost() {
    let (status, out, _) = run("PF No,Name\n00187,Asha Rao\n", "check class.csv");
    assert!(status == Some(0) && out.starts_with("00187 Asha Rao\n"), "{out}");
    assert_eq!(run("PF No,Name\n1.23E+10,Asha Rao\n", "check class.csv").0, Some(1));
    assert_eq!(run("PF No\n00187\n", "check class.csv").0, Some(2));
}
