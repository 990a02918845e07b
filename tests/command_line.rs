//! The commands that need no window.
#![cfg(test)]

use std::path::Path;
use std::process::Command;

struct Outcome {
    status: i32,
    out: String,
    err: String,
}

fn trainer(arguments: &[&str]) -> Outcome {
    trainer_with_home(&Path::new(env!("CARGO_TARGET_TMPDIR")).join("home"), arguments)
}

fn trainer_with_home(home: &Path, arguments: &[&str]) -> Outcome {
    let output = Command::new(env!("CARGO_BIN_EXE_panel-trainer"))
        .args(arguments)
        .env("PANEL_TRAINER_HOME", home)
        .env_remove("DISPLAY")
        .env_remove("WAYLAND_DISPLAY")
        .output()
        .unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

fn run_bytes(bytes: &[u8]) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("lesson.ron");
    std::fs::write(&path, bytes).unwrap();
    trainer(&["run", path.to_str().unwrap(), "--log"])
}

/// The step is on line 3, after one that would be logged if anything ran.
fn script(step: &str) -> String {
    format!(
        "Script(format: 1, station: \"lpi\", panel: Siemens, circuits: Old, steps: [\n    Place(\"LE\", LightEngine, \"S1\"), // café\n    {step},\n])\n"
    )
}

#[test]
fn every_example_script_holds() {
    let scripts: Vec<_> =
        std::fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/scripts")).unwrap().collect();
    assert!(scripts.len() >= 4);
    for entry in scripts {
        let outcome = trainer(&["run", entry.unwrap().path().to_str().unwrap()]);
        assert_eq!((outcome.status, outcome.out.lines().count()), (0, 1), "{}", outcome.err);
    }
}

#[test]
fn the_log_has_a_timed_line_for_each_event() {
    let outcome = run_bytes(script("Wait(0.9), Press([\"COGGN\", \"UN:DM\"]), Wait(59)").as_bytes());
    assert!(outcome.out.lines().any(|line| line == "10:01:01     61.0 s  C1 is off."), "{}", outcome.out);
}

#[test]
fn a_failed_check_is_exit_1_with_its_line() {
    for (step, cause) in [
        ("Expect(Off(\"S1\"))", "expected that S1 is off"),
        ("Until(Locked(\"11\"), 2.5)", "expected within 2.5 s that point 11 is locked"),
        ("Throughout(Shows(\"C1T\", Dark), 5)", "expected throughout that track C1T shows dark"),
        ("Place(\"P\", Goods, \"S1\")", "LE is in the way"),
    ] {
        let outcome = run_bytes(script(step).as_bytes());
        assert!(
            outcome.status == 1 && outcome.err.contains("lesson.ron:3:5: ") && outcome.err.contains(cause),
            "{}",
            outcome.err
        );
    }
}

#[test]
fn a_bad_step_is_exit_2_with_its_line_before_anything_runs() {
    for (step, cause) in [
        ("Press([\"GN:S9\", \"UN:DM\"])", "3:13: there is no Siemens button \"GN:S9\"; the nearest names are GN:S1"),
        ("Turn(\"11\", Reverse)", "there is no Siemens knob \"11\""),
        ("Press([\"CANCEL\"])", "there is no Siemens button \"CANCEL\""),
        ("Expect(Not(Off(\"S2\")))", "there is no signal \"S2\""),
        ("Expect(Counter(\"WWN\", 1))", "there is no Siemens counter \"WWN\""),
        ("Halt(\"P1\")", "there is no train \"P1\""),
        ("Halt(\"P\\\"1\")", "there is no train"),
        ("Approach(\"P\", Passenger, \"S3\")", "choose from S1, S30"),
        ("Stable(\"RAKE\", \"11T\")", "too short"),
        ("Wait(-1)", "a time must be from 0"),
        ("Wait(NaN)", "a time must be from 0"),
        ("Jump(3)", "Jump"),
        ("Write(SubRoute, (train: \"LE\"))", "has no `train`; it has date, time, gear"),
        ("Write(SubRoute, (time: \"25.61\"))", "is not a time of day"),
        ("StartGenerator(3)", "the generators are 1 and 2"),
        ("Hold(“WWN”)", "curly quotes"),
    ] {
        let Outcome { status, out, err } = run_bytes(script(step).as_bytes());
        assert!(status == 2 && out.is_empty() && err.contains("lesson.ron:3:") && err.contains(cause), "{step}: {err}");
    }
}

#[test]
fn a_bad_file_or_name_is_exit_2() {
    let nested = script(&format!("Expect({}Safe{})", "Not(".repeat(5000), ")".repeat(5000)));
    for (outcome, cause) in [
        (run_bytes(b""), "is empty"),
        (run_bytes(&[0xff, 0x00, 0x81, 0x07]), "lesson.ron:1:"),
        (run_bytes(nested.as_bytes()), "lesson.ron:3:"),
        (run_bytes(script("Wait(1)").replace("format: 1", "format: 7").as_bytes()), "not format 7"),
        (run_bytes(script("Wait(1)").replace("lpi", "lpj").as_bytes()), "lesson.ron:1:29: there is no station \"lpj\""),
        (trainer(&["run", "nowhere.ron"]), "nowhere.ron: cannot be read"),
        (trainer(&["practice", "nowhere"]), "there is no station \"nowhere\""),
        (trainer(&["practice", "lpi", "--panel", "lever"]), "siemens, domino, podanur"),
        (trainer(&["demo", "nowhere"]), "no such demonstration"),
    ] {
        assert!(outcome.status == 2 && outcome.err.contains(cause), "{cause}: {}", outcome.err);
    }
}

#[test]
fn a_script_reads_the_same_however_windows_saved_it() {
    let clean = script("Press([\"GN:S1\", \"UN:DM\"])");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let expected = run_bytes(clean.as_bytes()).out;
    assert!(expected.contains("S1 is off"));
    for bytes in [
        format!("\u{feff}{clean}").into_bytes(),
        clean.replace('\n', "\r\n").into_bytes(),
        clean.replace("GN:S1", " gn:s1").replace("lpi", "LPI").into_bytes(),
        utf16(&format!("\u{feff}{clean}"), u16::to_le_bytes),
        utf16(&format!("\u{feff}{clean}"), u16::to_be_bytes),
        clean.chars().map(|letter| letter as u8).collect(),
    ] {
        assert_eq!(run_bytes(&bytes).out, expected);
    }
}

#[test]
fn a_script_finds_a_station_file_beside_it_and_a_fault_there_names_that_file() {
    let folder = tempfile::tempdir().unwrap();
    let (yard, lesson) = (folder.path().join("yard.ron"), folder.path().join("lesson.ron"));
    std::fs::write(&lesson, script("Expect(Safe)").replace("lpi", "yard.ron")).unwrap();
    let station = include_str!("../panels/lpi.ron");
    std::fs::write(&yard, station).unwrap();
    assert_eq!(trainer(&["run", lesson.to_str().unwrap()]).status, 0);
    std::fs::write(&yard, station.replace("kind: Home", "kind: Hone")).unwrap();
    let outcome = trainer(&["run", lesson.to_str().unwrap()]);
    assert!(
        outcome.status == 2 && outcome.err.contains("yard.ron:") && outcome.err.contains("Hone"),
        "{}",
        outcome.err
    );
}

#[test]
fn help_lists_the_commands() {
    let outcome = trainer(&["--help"]);
    assert!(outcome.status == 0 && ["practice", "demo", "run"].iter().all(|command| outcome.out.contains(command)));
}

#[test]
fn a_scripts_registers_are_saved_where_asked() {
    let folder = tempfile::tempdir().unwrap();
    let (lesson, out) = (folder.path().join("lesson.ron"), folder.path().join("out"));
    std::fs::write(&lesson, script("Write(CallingOn, (train: \"LE\", after: \"187\"))")).unwrap();
    assert_eq!(trainer(&["run", lesson.to_str().unwrap(), "--registers", out.to_str().unwrap()]).status, 0);
    assert!(std::fs::read_to_string(out.join("calling-on.csv")).unwrap().contains(",LE,,,,,00187,"));
    let outcome = trainer(&["run", lesson.to_str().unwrap(), "--registers", lesson.to_str().unwrap()]);
    assert!(outcome.status == 2 && outcome.err.contains("cannot be saved"), "{}", outcome.err);
}

const EARLY_CANCELLATION: &str =
    concat!(env!("CARGO_MANIFEST_DIR"), "/tests/attempts/cancelled-as-the-engine-passes.ron");

fn json(outcome: &Outcome) -> serde_json::Value {
    serde_json::from_str(&outcome.out).unwrap_or_else(|_| panic!("{}", outcome.err))
}

#[test]
fn the_drills_are_listed_and_their_model_answers_pass() {
    let listed = json(&trainer(&["drills", "--json"]));
    let drill = listed.as_array().unwrap().iter().find(|drill| drill["id"] == "lpi-light-engine").unwrap();
    assert_eq!(drill["station"], "lpi");
    assert_eq!(drill["lesson"], "circuits");
    for panel in drill["panels"].as_array().unwrap() {
        let panel = panel.as_str().unwrap();
        let outcome = trainer(&["drill", "lpi-light-engine", "--model", "--panel", panel, "--seed", "9", "--json"]);
        assert_eq!((outcome.status, json(&outcome)["score"].as_u64()), (0, Some(100)));
    }
    assert_eq!(trainer(&["drill", "euyn", "--model", "--panel", "podanur"]).status, 2);
    assert_eq!(trainer(&["drill", "no-such-drill", "--model"]).status, 2);
}

#[test]
fn a_terminal_has_a_course_and_each_drill_that_is_left_out_has_a_reason() {
    let terminal = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases/yards/terminal.station.ron");
    for arguments in [&["drills", "--station", terminal][..], &["check", terminal]] {
        let outcome = trainer(arguments);
        assert!(
            outcome.status == 0 && outcome.out.contains("This station has no level crossing gate."),
            "{}",
            outcome.out
        );
    }
    let offered = json(&trainer(&["drills", "--station", terminal, "--json"]));
    assert_eq!(offered[0]["id"], "reception-platform-at-trm");
    let left_out = json(&trainer(&["drills", "--station", terminal, "--left-out", "--json"]));
    assert!(left_out[0]["id"] == "reception-main-at-trm" && left_out[0]["reason"].is_string(), "{left_out}");
    assert_eq!(trainer(&["drill", "turn-round", "--station", terminal, "--model"]).status, 0);
    let refused = trainer(&["drill", "siding", "--station", terminal, "--model"]);
    assert!(refused.status == 2 && refused.err.contains("no siding"), "{}", refused.err);
}

#[test]
fn every_drill_is_listed_with_a_lesson_and_check_reports_an_unknown_one() {
    for arguments in [&["drills", "--json"][..], &["drills", "--station", "junction", "--json"]] {
        let listed = json(&trainer(arguments));
        assert!(listed[0].is_object() && listed.as_array().unwrap().iter().all(|drill| drill["lesson"].is_string()));
    }
    let folder = tempfile::tempdir().unwrap();
    let check = |lesson: &str| {
        let path = folder.path().join("mine.ron");
        let text = format!(
            r#"Drill(format: 1, id: "mine", title: "Mine", skill: Panel, station: "lpi", lesson: "{lesson}", minutes: 5,
            briefing: "Lock the panel.", goals: [(say: "Lock it.", when: [PanelLocked])],
            answer: [(say: "Take the key out.", steps: [Key(Out)])])"#
        );
        std::fs::write(&path, text).unwrap();
        let outcome = trainer(&["check", path.to_str().unwrap()]);
        (outcome.status, outcome.out + &outcome.err)
    };
    assert_eq!(check("panel").0, 0);
    let (status, said) = check("pannel");
    assert!(status != 0 && said.contains("mine.ron:1:") && said.contains("there is no lesson \"pannel\""), "{said}");
}

#[test]
fn a_failed_attempt_is_saved_and_graded_again() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("attempt.ron");
    let file = path.to_str().unwrap();
    let played = trainer(&["drill", "lpi-light-engine", "--script", EARLY_CANCELLATION, "--save", file, "--json"]);
    let findings = json(&played)["findings"].clone();
    assert_eq!(played.status, 1);
    assert!(findings.as_array().unwrap().iter().any(|finding| finding["rule"] == "SM3" && finding["critical"] == true));

    let again = json(&trainer(&["grade", file, "--json"]));
    assert_eq!((&again["findings"], &again["differs"]), (&findings, &false.into()));
    let text = std::fs::read_to_string(&path).unwrap();
    std::fs::write(&path, text.replace("passed: false", "passed: true")).unwrap();
    let doctored = trainer(&["grade", file]);
    assert!(doctored.status == 1 && doctored.out.contains("differs"), "{}", doctored.out);
    std::fs::write(&path, &text[..text.len() - 200]).unwrap();
    assert_eq!(trainer(&["grade", file]).status, 2);
}

#[test]
fn an_attempt_of_an_earlier_revision_keeps_its_mark_with_todays_beside_it() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("attempt.ron");
    let file = path.to_str().unwrap();
    trainer(&["drill", "lpi-light-engine", "--script", EARLY_CANCELLATION, "--save", file]);
    let fresh = json(&trainer(&["grade", file, "--json"]));
    assert!(fresh["revision"] == 2 && fresh["kept"] == false && fresh["given"] == fresh["today"], "{fresh}");

    let earlier = std::fs::read_to_string(&path).unwrap().replace("revision: 2,", "");
    let earlier = earlier.replace("passed: false", "passed: true");
    std::fs::write(&path, &earlier).unwrap();
    let (text, graded) = (trainer(&["grade", file]), json(&trainer(&["grade", file, "--json"])));
    assert!(text.status == 0 && text.out.starts_with("Passed"), "{}", text.out);
    assert!(text.out.contains("could not be confirmed") && text.out.contains("today, it fails"), "{}", text.out);
    assert!(graded["passed"] == true && graded["today"]["passed"] == false && graded["differs"] == true, "{graded}");
    assert_eq!(graded["remarks"], serde_json::json!(["earlier-rules", "unconfirmed"]));

    std::fs::write(&path, earlier.replace("\"Press(", "\"Nonsense(")).unwrap();
    let unplayable = json(&trainer(&["grade", file, "--json"]));
    assert!(unplayable["passed"] == true && unplayable["today"].is_null(), "{unplayable}");
}

#[test]
fn class_grades_saved_attempts_afresh_and_names_what_it_skips() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).to_str().unwrap().to_owned();
    trainer(&["drill", "points", "--panel", "domino", "--model", "--save", &path("a.ron"), "--trainee", "=A"]);
    let honest = std::fs::read_to_string(path("a.ron")).unwrap();
    std::fs::write(path("b.ron"), honest.replace("=A", "B").replace("score: 100", "score: 7")).unwrap();
    std::fs::write(path("notes.txt"), "").unwrap();
    let class = trainer(&["class", &path(""), "--csv", &path("class.csv")]);
    assert!(class.status == 0 && class.err.contains("notes.txt: is not an attempt"), "{}", class.err);
    let sheet = std::fs::read_to_string(path("class.csv")).unwrap();
    let headings = "Trainee,Drill,Panel,Attempts,Result,Best score,Mode,Rules broken,Remarks,Title of drill,\
        Result today,Score today,Revision of rules,Roll number,Work,Assignment,Attempt that counts,Total,Overall result,\
        On the roster,Seen live";
    assert!(sheet.starts_with(&format!("\u{feff}{headings}\r\n")), "{sheet}");
    assert!(
        sheet.contains("\r\n'=A,points,Domino,1,passed,100,Assess,,\"made by drill --model")
            && sheet
                .contains("Working points,,,2,,practice,,1,,,,no\r\nB,points,Domino,1,passed,100,Assess,,\"the grade"),
        "{sheet}"
    );
    assert_eq!(trainer(&["class", &path("missing")]).status, 2);
}

#[test]
fn a_new_station_is_checked_tabled_and_drilled() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("halt.ron");
    let path = path.to_str().unwrap();
    let make = [
        "new-station",
        "Halt",
        "--line",
        "single",
        "--loops",
        "below:650",
        "--number",
        "S1=S70",
        "--calling-on",
        "homes",
        "--out",
        path,
    ];
    assert_eq!([trainer(&make).status, trainer(&make).status], [0, 2], "it is never overwritten");
    let check = trainer(&["check", path]);
    assert!(check.status == 0 && check.out.contains("not a proof"), "{}", check.err);
    let table = trainer(&["table", path, "--csv"]).out;
    assert!(table.contains("\r\nS70,east approach,") && !table.contains("C70"), "{table}");
    assert_eq!(
        trainer(&["drill", "calling-on-failed-home", "--station", path, "--panel", "podanur", "--model"]).status,
        0
    );

    let text = std::fs::read_to_string(path).unwrap();
    std::fs::write(
        path,
        text.replace("    options:", "overrides: [(signal: \"S70\", line: \"EA\", drop: [Point(\"52\")])], options:"),
    )
    .unwrap();
    let check = trainer(&["check", path]);
    assert!(check.status == 1 && check.err.contains("needs point 52"), "{}", check.err);
    let replay = trainer(&["run", folder.path().join("halt-violation.ron").to_str().unwrap()]);
    assert!(replay.status == 1 && replay.err.contains("locked point 52 moved"), "{}", replay.err);
    std::fs::write(path, text.replace("kind: Home", "kind: CallingOn")).unwrap();
    assert_eq!(trainer(&["check", path]).status, 2);
}

#[test]
fn an_attempt_at_any_built_in_station_is_marked_and_checked() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("attempt.ron");
    let (path, folder) = (path.to_str().unwrap(), folder.path().to_str().unwrap());
    for station in ["lpi", "crossing", "junction"] {
        assert_eq!(trainer(&["drill", "reception-main", "--station", station, "--model", "--save", path]).status, 0);
        let class = trainer(&["class", folder]);
        assert!(class.out.contains("Model answer") && !(class.out + &class.err).contains("no copy"), "{station}");
    }
    assert_eq!(trainer(&["check", path]).status, 0);
    std::fs::write(path, std::fs::read_to_string(path).unwrap().replace("\"Press(", "\"Nonsense(")).unwrap();
    assert_eq!(trainer(&["check", path]).status, 2);
}

#[test]
fn saving_an_attempt_overwrites_nothing_else() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.ron");
    std::fs::write(&path, script("Wait(1)")).unwrap();
    assert_eq!(trainer(&["drill", "points", "--model", "--save", path.to_str().unwrap()]).status, 2);
    assert_eq!(std::fs::read_to_string(path).unwrap(), script("Wait(1)"));
}

#[test]
fn a_windows_path_in_a_file_is_explained() {
    for path in [r"panels\user.ron", r"C:\new\test.ron"] {
        let outcome = run_bytes(script("Wait(1)").replace("lpi", path).as_bytes());
        assert!(outcome.status == 2 && outcome.err.contains("write / in place of"), "{}", outcome.err);
    }
}

#[test]
fn the_log_is_made_only_when_needed_and_never_reaches_the_terminal() {
    let (parent, class) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let (home, arguments) = (parent.path().join("home"), ["class", class.path().to_str().unwrap()]);
    let run_quietly = || {
        let outcome = trainer_with_home(&home, &arguments);
        assert_eq!((outcome.status, outcome.err.as_str()), (0, ""));
    };
    run_quietly();
    assert!(!home.exists());

    // With a file in the place of the data folder, there is something to log and nowhere to log it.
    std::fs::write(&home, "").unwrap();
    run_quietly();

    std::fs::remove_file(&home).unwrap();
    std::fs::create_dir(&home).unwrap();
    std::fs::write(home.join("drills"), "").unwrap();
    run_quietly();
    let log = std::fs::read_to_string(home.join("logs/panel-trainer.log")).unwrap();
    assert!(log.contains("drills cannot be read"), "{log}");
}

/// A yard of the test cases with this override, in a folder of its own.
fn yard_to_prove(folder: &Path, overrides: &str) -> String {
    let yard = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/yards/diamond.station.ron");
    let text =
        std::fs::read_to_string(yard).unwrap().replace(" options:", &format!(" overrides: [{overrides}], options:"));
    let path = folder.join("my yard.ron");
    std::fs::write(&path, text).unwrap();
    path.to_str().unwrap().to_owned()
}

#[test]
fn only_a_completed_proof_is_exit_0() {
    let folder = tempfile::tempdir().unwrap();
    let yard = yard_to_prove(folder.path(), "");
    let proved = trainer(&["check", &yard, "--prove"]);
    assert_eq!(proved.status, 0, "{}", proved.err);
    assert!(proved.out.starts_with("The station is proved safe") && proved.out.contains("It is assumed that"));
    for (limit, words) in
        [("--max-states", "0 states"), ("--max-seconds", "0 seconds"), ("--max-megabytes", "0 megabytes")]
    {
        let stopped = trainer(&["check", &yard, "--prove", limit, "0"]);
        assert_eq!(stopped.status, 3, "{}", stopped.err);
        assert!(stopped.out.contains(words) && stopped.out.contains("Nothing is proved."), "{}", stopped.out);
    }
    for arguments in
        [["check", "despatch", "--prove"], ["check", "nowhere.ron", "--prove"], ["check", "lpi", "--max-states=9"]]
    {
        assert_eq!(trainer(&arguments).status, 2, "{arguments:?}");
    }
}

#[test]
fn a_counter_example_is_exit_1_with_a_script_that_fails_at_its_last_step() {
    let folder = tempfile::tempdir().unwrap();
    let yard = yard_to_prove(folder.path(), r#"(signal: "S1", line: "A", drop: [Track("AT")])"#);
    let refuted = trainer(&["check", &yard, "--prove"]);
    assert_eq!(refuted.status, 1);
    assert!(
        refuted.out.starts_with("The station is not safe. S1 is off although track AT is occupied."),
        "{}",
        refuted.out
    );
    let script = folder.path().join("my yard-counter-example.ron");
    assert!(refuted.out.contains(script.to_str().unwrap()), "{}", refuted.out);
    let played = trainer(&["run", script.to_str().unwrap()]);
    let last_step = std::fs::read_to_string(&script).unwrap().lines().count() - 1;
    assert_eq!(played.status, 1);
    assert!(played.err.contains(&format!("example.ron:{last_step}:")), "{}", played.err);
}
