//! `check`, overrides, and the table of control.

use std::path::Path;

use super::{BUTTONS, everywhere, lpi, lpi_text_with, on};
use crate::authoring::check::{CheckReport, SafetyChecker, check};
use crate::basics::source::Source;
use crate::railway::script::{Player, PlayerStatus};
use crate::railway::sim::{Setup, Sim};
use crate::railway::station::{BUILT_IN, RouteId, Station};
use crate::text::HasWords;
use crate::training::{Drill, load_script};

fn overridden(entries: &str) -> String {
    lpi_text_with("options: (loop_kmh: 30)", &format!("overrides: [\n{entries}\n]"))
}

fn checked(text: &str) -> CheckReport {
    check(&Source::new("mine.ron", text), Path::new(""), "mine.ron", &Default::default())
}

#[test]
fn every_problem_in_a_station_is_reported_at_once_with_its_line_and_a_mend() {
    let faults = [
        ("(0.5, 3), (1.5, 3)", "(0.5, 2), (1.5, 3)", "joins nothing at (0.5, 2)"),
        ("name: \"S3\"", "name: \"s1\"", "already a piece of gear named \"s1\""),
        (
            "(37.5, 3), towards: Right",
            "(37.5, 3), towards: Right, calling_on: \"C6\"",
            "cannot go under the advanced starter",
        ),
        ("kind: Shunt", "kind: CallingOn", "never stands alone"),
        ("track: \"DLT\", called", "track: \"DLX\", called", "no track \"DLX\""),
    ];
    let text = faults.iter().fold(BUILT_IN[0].1.to_owned(), |text, (old, new, _)| text.replacen(old, new, 1));
    let (report, source) = (checked(&text), Source::new("mine.ron", &text));
    let shown = report.problems_in(&source);
    for (_, new, cause) in faults {
        let line = 1 + text.lines().position(|line| line.contains(new)).unwrap();
        assert!(
            report
                .problems
                .iter()
                .any(|problem| problem.cause.to_string().contains(cause) && problem.place.unwrap().line == line),
            "{cause}: {shown}"
        );
        assert!(shown.contains(new) && shown.contains(&format!("mine.ron:{line}:")), "{shown}");
    }
    // The sixth problem is the end that the moved rail has left behind.
    assert_eq!((report.problems.len(), shown.matches("help: ").count()), (6, 6), "{shown}");
}

#[test]
fn a_problem_is_shown_whole_even_if_a_name_in_it_has_a_colon() {
    let text = lpi_text_with("track: \"DLT\", called", "track: \"DL: T\", called");
    let shown = checked(&text).problems_in(&Source::new("mine.ron", &text));
    assert!(shown.starts_with("error: there is no track \"DL: T\"\n"), "{shown}");
    assert!(shown.contains("help: the nearest names are DLT"), "{shown}");
}

#[test]
fn each_lock_in_the_table_of_lpi_is_missed_if_an_override_drops_it() {
    let (station, mut count) = (lpi(), 0);
    for route in &station.routes {
        let sections = || route.sections.iter().chain(route.overlaps.iter().flat_map(|overlap| &overlap.sections));
        let tracks = route.tracks_to_prove(route.overlaps.first().map_or(&[], |overlap| &overlap.sections));
        let locks = (sections()
            .flat_map(|section| section.settings())
            .map(|setting| format!("Point({:?})", station.points[setting.point].name)))
        .chain(sections().flat_map(|section| &section.keys).map(|&key| format!("Key({:?})", station.keys[key].name)))
        .chain(tracks.map(|track| format!("Track({:?})", station.tracks[track].name)))
        .chain((!route.overlaps.is_empty()).then(|| "Overlap".to_owned()));
        for lock in locks.collect::<std::collections::BTreeSet<_>>() {
            let entry = format!(
                "(signal: {:?}, line: {:?}, drop: [{lock}])",
                station.signals[route.signal].name, station.lines[route.line].name
            );
            let hazards = Station::load(&Source::new("mine.ron", overridden(&entry))).unwrap().hazards;
            assert!(
                matches!(&hazards[..], [hazard] if hazard.cause.to_string().contains("which this override drops")),
                "{entry}: {hazards:?}"
            );
            count += 1;
        }
    }
    assert!(count > 90, "{count}");
}

#[test]
fn a_violation_comes_with_a_script_that_replays_it() {
    for lock in ["Point(\"11\")", "Track(\"DMT\")", "Key(\"CH1\")", "Overlap"] {
        let folder = tempfile::tempdir().unwrap();
        let text = overridden(&format!("(signal: \"S1\", line: \"DM\", drop: [{lock}])"));
        std::fs::write(folder.path().join("mine.ron"), &text).unwrap();
        let report = checked(&text);
        assert!(report.problems.len() == 1 && report.tried.unwrap().contains("not a proof"));
        let crate::authoring::check::Counterexample { danger, script } =
            report.violation.unwrap_or_else(|| panic!("random working did not miss {lock}"));
        let script = load_script(&Source::new("script", script), folder.path()).unwrap();
        let (mut checker, mut player) = (SafetyChecker::new(&script.setup.station.options), Player::new(script.steps));
        let mut sim = Sim::new(script.setup);
        let seen =
            std::iter::from_fn(|| (player.tick(&mut sim) == Ok(PlayerStatus::Playing)).then(|| checker.watch(&sim)))
                .find_map(Result::err);
        assert_eq!(seen, Some(danger));
    }
}

#[test]
fn an_override_can_add_locks_and_forbid_a_route() {
    let text = overridden(
        r#"(signal: "S3", line: "DA", add: [Point("11", Reverse), Track("6T"), Key("CH1"), Conflict("S25", "UB")]),
        (signal: "SH14", line: "DL", forbid: true), (signal: "S1", line: "DL", drop: [OverlapOver("12", Reverse)])"#,
    );
    assert!(Station::load(&Source::new("mine.ron", &text)).unwrap().hazards.is_empty());
    let (trial, set) = (everywhere().unmirrored().station(&text), r#"Do(SetPoint("11", Reverse)), Wait(6), "#);
    for obstacle in [
        String::new(),
        format!(r#"{set} Fail(Track("6T")), "#),
        format!(r#"{set} Do(GiveKey("CH1")), "#),
        format!(r#"{set} Do(TakeOff("S25", "UB")), "#),
    ] {
        trial.check(&format!(r#"{obstacle} Do(TakeOff("S3", "DA")), Throughout(Not(Off("S3")), 3)"#));
    }
    trial.check(&format!(r#"{set} Do(TakeOff("S3", "DA")), Expect(Off("S3")), Expect(Locked("11")), Do(TakeOff("S25", "UB")), Expect(Not(Off("S25")))"#));
    let reversed = r#"Do(SetPoint("12", Reverse)), Wait(6), "#;
    trial.check(&format!(r#"{set} {reversed} Do(TakeOff("S1", "DL")), Expect(Not(Off("S1")))"#));
    on(BUTTONS)
        .unmirrored()
        .station(&text)
        .check(&format!(r#"{reversed} Do(TakeOff("SH14", "DL")), Expect(Not(Off("SH14")))"#));
}

#[test]
fn the_table_gives_what_the_layout_needs() {
    let sim = Sim::new(Setup::new(lpi(), None, None));
    let conflicts = "S1-DL C1-DM C1-DL S4-DA C4-DA SH14-DM SH14-DL SH14-UM SH15-DA";
    let expected = [
        "S1",
        "Down main",
        "GN:S1 with UN:DM, or knob S1",
        "11N",
        "12T 12N 13N CH2",
        "",
        "1T 11T DMT",
        "CH1",
        conflicts,
    ];
    assert_eq!(sim.words().table_row(RouteId::new(0)), expected);
}

#[test]
fn a_drill_has_its_names_and_its_model_answer_checked() {
    let text = Drill::open("reception-main").unwrap().source.text().to_owned();
    assert!(checked(&text).is_clean());
    let misnamed = checked(&text.replacen("\"DMT\"", "\"XT\"", 1).replacen("TakeOff(\"S1\"", "TakeOff(\"S99\"", 1));
    assert_eq!(misnamed.problems.iter().filter(|problem| problem.cause.to_string().contains("there is no")).count(), 2);
    let failing = checked(&text.replacen("Do(TakeOff(\"S1\", \"DM\"))", "Wait(1)", 1));
    assert!(
        matches!(&failing.problems[..], [problem] if problem.cause.to_string().contains("model answer fails")),
        "{:?}",
        failing.problems
    );
}

#[test]
fn past_a_limit_a_file_is_refused_and_told_which() {
    let script = |steps: String| format!("Script(format: 1, station: \"lpi\", steps: [{steps}])");
    let ladder: String = (0..40).map(|step| format!(
        r#"(track: "T", path: [({0}, 9), ({1}, 9)], metres: 9), (track: "T", path: [({1}, 9), ({2}, 9)], metres: 9), (track: "T", path: [({1}, 9), ({3}, 10), ({2}, 9)], metres: 9),"#,
        step * 4 + 2, step * 4 + 4, step * 4 + 6, step * 4 + 5
    )).collect();
    let points: String = (0..80).map(|index| format!(r#"(name: "P{index}", at: [({}, 9)]),"#, index * 2 + 4)).collect();
    let maze = format!(
        r#"Station(format: 1, code: "M", name: "M", rails: [(path: [(0, 9), (2, 9)], metres: 9), {ladder} (track: "T", path: [(162, 9), (163, 9)], metres: 9), (track: "E", path: [(163, 9), (164, 9)], metres: 9)],
        ends: [(at: (0, 9), kind: BlockSection), (at: (164, 9), kind: BufferStop)], points: [{points}],
        signals: [(name: "S", kind: Home, at: (2, 9), towards: Right)], lines: [(name: "E", track: "E", called: "end")])"#
    );
    for (text, cause) in [
        (script(format!("Expect({}Safe{})", "Not(".repeat(100_000), ")".repeat(100_000))), "nested past the limit"),
        (script("Wait(600000), ".repeat(2)), "limit of 1000000 s"),
        (script("Stable(\"R\", \"DLT\"), ".repeat(10_001)), "limit of 10000 trains"),
        (
            lpi_text_with(
                "lines: [",
                &format!("lines: [{}", "(name: \"A\", track: \"B\", called: \"C\"),".repeat(5_001)),
            ),
            "the limit is 5000",
        ),
        (maze, "limit is 5000 routes"),
    ] {
        let problems = checked(&text).problems;
        assert!(
            problems.first().is_some_and(|problem| problem.cause.to_string().contains(cause)),
            "{cause}: {:?}",
            problems.first()
        );
    }
}

#[test]
fn names_may_be_in_any_letter_case() {
    let lower = |text: &str| {
        text.split('"')
            .enumerate()
            .map(
                |(index, part)| {
                    if index % 2 == 1 && !part.contains([' ', '$']) { part.to_lowercase() } else { part.to_owned() }
                },
            )
            .collect::<Vec<_>>()
            .join("\"")
    };
    assert!(checked(&lower(Drill::open("calling-on-failed-track").unwrap().source.text())).is_clean());
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("Yard.RON"), BUILT_IN[0].1.replacen("track: \"11T\"", "track: \"11t\"", 1))
        .unwrap();
    assert_eq!(
        Station::load(&crate::training::find_station("yard.ron", folder.path()).unwrap().unwrap())
            .unwrap()
            .tracks
            .len(),
        lpi().tracks.len()
    );
}
