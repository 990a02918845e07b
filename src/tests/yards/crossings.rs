//! Diamonds, slips, scissors and bridges.

use super::{assert_table, at, changed, conflict, danger_in, load, refusal, with, yard};
use crate::authoring::check::check;
use crate::basics::source::Source;
use crate::basics::units::Mm;
use crate::railway::station::file::{StationFile, crossing_places};
use crate::railway::station::{CrossingKind, Station};

/// Two lines that cross on tracks of their own, with this said of the crossing.
fn crossing_as(kind: &str) -> String {
    with(&yard("undecided"), &format!("crossings: [(at: (8, 2), kind: {kind})]"))
}

fn diamonds() -> [String; 2] {
    [yard("diamond"), crossing_as("Diamond")]
}

/// A station of lines that have no signals. Each line is a list of paths, and each path is a track of its own.
fn drawing(lines: &[&[&str]], crossings: &str) -> String {
    let paths = lines.iter().flat_map(|line| line.iter()).enumerate();
    let rails: String =
        paths.map(|(index, path)| format!(r#"(track: "T{index}", path: [{path}], metres: 100),"#)).collect();
    let ends = lines.iter().flat_map(|line| [line[0].split(' ').next(), line[line.len() - 1].split(' ').next_back()]);
    let ends: String =
        ends.flatten().map(|at| format!("(at: {}, kind: BufferStop),", at.trim_end_matches(','))).collect();
    format!(
        r#"Station(format: 1, code: "X", name: "X", rails: [{rails}], ends: [{ends}], crossings: [{crossings}], signals: [], lines: [])"#
    )
}

#[test]
fn every_way_in_which_two_lines_can_meet_is_found_once() {
    let level: &[&str] = &["(0,2), (10,2)"];
    let cases: [(&[&[&str]], &[&str]); 11] = [
        (&[level, &["(2,0), (6,4)"]], &["(4, 2)"]),
        (&[level, &["(2,0.5), (5,3.5)"]], &["(3.5, 2)"]),
        (&[level, &["(2,1), (3,4)"]], &["(2.5, 2)"]),
        (&[level, &["(2,0), (4,2), (8,3)"]], &["(4, 2)"]),
        (&[level, &["(2,0), (4,2)", "(4,2), (6,4)"]], &["(4, 2)"]),
        (&[&["(0,0), (4,2), (6,5)"], &["(0,5), (4,2), (9,1)"]], &["(4, 2)"]),
        (&[level, &["(2,0), (4,2), (6,0)"]], &["(4, 2)"]),
        (&[level, &["(1,0), (3,2), (5,2), (7,4)"]], &["(4, 2)"]),
        (&[level, &["(1,0), (5,4), (9,0)"]], &["(3, 2)", "(7, 2)"]),
        (&[level, &["(2,0), (6,4)"], &["(2,4), (6,0)"]], &["(4, 2)"]),
        (&[level, &["(2,0), (4,1.5), (6,0)"], &["(0,3), (4,3)", "(4,3), (9,4)"]], &[]),
    ];
    for (lines, places) in cases {
        let text = drawing(lines, "");
        let found = Station::examine_entries(&Source::new("x", &text)).problems;
        assert_eq!(found.iter().map(|it| it.at.unwrap().to_string()).collect::<Vec<_>>(), places, "{lines:?}");
        let file = StationFile::parse(&Source::new("x", &text)).unwrap();
        assert_eq!(crossing_places(&file.rails).iter().map(|at| at.to_string()).collect::<Vec<_>>(), places);
        assert!(load(&text).crossings.iter().all(|crossing| crossing.kind.is_none()));
        for (word, kind) in [("Diamond", CrossingKind::Diamond), ("Bridge", CrossingKind::Bridge)] {
            let station = load(&drawing(
                lines,
                &places.iter().map(|at| format!("(at: {at}, kind: {word}),")).collect::<String>(),
            ));
            assert!(
                station.hazards.is_empty() && station.crossings.iter().all(|it| it.kind == Some(kind)),
                "{lines:?}"
            );
        }
    }
    let station = load(&drawing(&[level, &["(2,1), (6,5)"]], ""));
    assert_eq!(station.crossings[0].from_left, [Mm::metres(25), Mm::metres(30)]);
}

#[test]
fn four_rails_may_meet_at_a_listed_crossing_and_each_line_goes_straight_across() {
    let lines: [&[&str]; 2] = [&["(0,2), (4,2)", "(4,2), (9,2)"], &["(2,0), (4,2)", "(4,2), (6,4)"]];
    assert!(refusal(&drawing(&lines, "")).contains("(at: (4, 2), kind: Diamond)"));
    let station = load(&drawing(&lines, "(at: (4, 2), kind: Diamond)"));
    let [level, level_beyond, sloping, sloping_beyond] = [0, 1, 2, 3].map(crate::railway::station::RailId::new);
    assert_eq!(station.rails[level].right, station.rails[level_beyond].left);
    assert_eq!(station.rails[sloping].right, station.rails[sloping_beyond].left);
    assert!(station.rails_cross(level, sloping_beyond) && !station.rails_cross(level, level_beyond));
}

#[test]
fn a_crossing_on_different_tracks_keeps_its_meaning_and_is_a_problem_until_the_file_says_what_it_is() {
    let problems = |text: &str| check(&Source::new("x", text), "".as_ref(), "x", &Default::default()).problems;
    assert!(matches!(&problems(&yard("undecided"))[..], [it] if it.to_string().contains("a diamond or a bridge")));
    assert!(!conflict(&load(&yard("undecided")), "S2-AB", "S4-BB"));
    assert!(load(&crossing_as("Bridge")).hazards.is_empty() && load(&crossing_as("Diamond")).hazards.is_empty());
    let untracked = drawing(&[&["(0,2), (10,2)"], &["(2,0), (6,4)"]], "").replace(r#"track: "T1","#, "");
    assert_eq!(load(&untracked).hazards.len(), 1);
    assert_eq!(load(&untracked.replace(r#"track: "T0","#, "")).hazards.len(), 1);
}

#[test]
fn a_wrong_entry_for_a_crossing_is_refused() {
    let lines: [&[&str]; 2] = [&["(0,2), (10,2)"], &["(2,0), (6,4)"]];
    for (entries, cause) in [
        ("(at: (5, 2), kind: Bridge)", "no lines cross at (5, 2): the nearest place where lines cross is (4, 2)"),
        ("(at: (4, 2), kind: Bridge), (at: (4, 2), kind: Diamond)", "listed twice"),
        (r#"(at: (4, 2), kind: Diamond, over: "T0")"#, "neither goes over the other"),
        (r#"(at: (4, 2), kind: Bridge, over: "T7")"#, "is not on the bridge"),
    ] {
        let message = refusal(&drawing(&lines, entries));
        assert!(message.contains(cause), "{message}");
    }
    let untracked = drawing(&lines, "(at: (4, 2), kind: Diamond)").replace(r#"track: "T1","#, "");
    assert!(refusal(&untracked).contains("need a track circuit"));
    let top = |over: &str| load(&drawing(&lines, &format!("(at: (4, 2), kind: Bridge, {over})"))).crossings[0].rails[0];
    assert_eq!([top("").index(), top(r#"over: "T0""#).index()], [1, 0]);
}

#[test]
fn routes_and_overlaps_conflict_on_a_diamond_and_not_on_a_bridge() {
    let moves = [("S2", "AB", "S4", "BB"), ("S2", "AB", "S3", "B"), ("S3", "B", "S2", "AB"), ("S1", "A", "S3", "B")];
    for (text, is_level) in diamonds().map(|text| (text, true)).into_iter().chain([(crossing_as("Bridge"), false)]) {
        for (first, first_line, second, second_line) in moves {
            let names = [format!("{first}-{first_line}"), format!("{second}-{second_line}")];
            assert_eq!(conflict(&load(&text), &names[0], &names[1]), is_level, "{names:?}");
            let outcome = if is_level { format!(r#"Not(Off("{second}"))"#) } else { format!(r#"Off("{second}")"#) };
            at(&text).check(&format!(
                r#"Do(TakeOff("{first}", "{first_line}")), Do(TakeOff("{second}", "{second_line}")),
                Expect(Off("{first}")), Expect({outcome})"#
            ));
        }
        at(&text).check(r#"Do(TakeOff("S2", "AB")), Do(TakeOff("S1", "A")), Expect(Aspect("S1", Green))"#);
    }
}

#[test]
fn an_overlap_keeps_the_diamond_until_its_time_has_run() {
    for text in diamonds() {
        at(&text).check(
            r#"Do(TakeOff("S3", "B")), Approach("E", LightEngine, "S3"), Until(OnTrack("E", "BT"), 400), Wait(10), Do(PutBack("S3")),
            Do(TakeOff("S2", "AB")), Expect(Not(Off("S2"))), Wait(115), Do(TakeOff("S2", "AB")), Expect(Off("S2"))"#,
        );
    }
}

#[test]
fn a_signal_proves_the_track_of_the_line_that_it_crosses() {
    let steps = r#"Do(TakeOff("S2", "AB")), Expect(Off("S2")), Fail(Track("YT")), Wait(1),"#;
    at(&crossing_as("Diamond")).check(&format!(r#"{steps} Expect(Not(Off("S2")))"#));
    at(&crossing_as("Bridge")).check(&format!(r#"{steps} Expect(Off("S2"))"#));
}

#[test]
fn two_trains_collide_on_a_diamond_and_pass_at_a_bridge() {
    // The locks of the bridge let both trains run through at once, and neither can stop on sight.
    let steps = r#"Do(TakeOff("S2", "AB")), Do(TakeOff("S1", "A")), Do(TakeOff("S4", "BB")), Do(TakeOff("S3", "B")),
        Approach("P", Passenger, "S1"), Approach("Q", Passenger, "S3"),"#;
    at(&crossing_as("Bridge")).check(&format!(r#"{steps} Until(Gone("P"), 300), Until(Gone("Q"), 10), Expect(Safe)"#));
    let mut unlocked = load(&crossing_as("Diamond"));
    unlocked.routes = load(&crossing_as("Bridge")).routes;
    super::Trial { station: unlocked.into(), ..at(&yard("diamond")) }
        .check(&format!("{steps} Until(Accident(Collision), 300)"));
}

#[test]
fn the_safety_checker_catches_a_diamond_that_is_interlocked_as_a_bridge() {
    let sound = load(&crossing_as("Diamond"));
    assert_eq!(danger_in(sound.clone(), sound.clone(), 0..6), None);
    type Sabotage = fn(&mut crate::railway::station::Section);
    let sabotages: [(&str, Sabotage); 2] = [
        ("across the diamond at (8, 2)", |section| (section.crosses, section.foul_tracks) = (vec![], vec![])),
        ("T is occupied", |section| section.foul_tracks.clear()),
    ];
    for (expected, sabotage) in sabotages {
        let mut broken = sound.clone();
        for route in &mut broken.routes {
            route
                .sections
                .iter_mut()
                .chain(route.overlaps.iter_mut().flat_map(|it| &mut it.sections))
                .for_each(sabotage);
        }
        let is_caught =
            |seed| danger_in(broken.clone(), sound.clone(), seed..seed + 1).is_some_and(|it| it.contains(expected));
        assert!((0..24).any(is_caught), "{expected}");
    }
}

#[test]
fn a_line_is_isolated_from_a_crossover_that_crosses_it() {
    let table = |down_home: &'static str, down_starter: &'static str| {
        [down_home, down_starter, "S6-DB", "S30-UM 31N []", "S30-BY 31R", "S28-UA", "S25-UB", "SH4-UH 31R"]
    };
    assert_table(&yard("across"), &table("S1-DM [/31N]", "S3-DA /31N"));
    assert_table(&changed(&yard("across"), "Diamond", "Bridge"), &table("S1-DM []", "S3-DA"));
    let station = load(&yard("across"));
    assert!(conflict(&station, "S1-DM", "S30-BY") && conflict(&station, "S3-DA", "SH4-UH"));
    assert!(!conflict(&station, "S3-DA", "S30-UM"));
}

#[test]
fn slips_give_their_routes_and_only_one_train_at_a_time() {
    let double = yard("double-slip");
    let ends = ["S5-MB", "S6-BB"];
    let first =
        ["S1-A [21N 22N] [21R]", "S2-MA 21N 22N", "S2-BA 21R", "S3-B [22N 21N] [22R]", "S4-BA 22N 21N", "S4-MA 22R"];
    assert_table(&double, &[&first[..], &ends].concat());
    let single = [r#", (name: "22", at: [(9,2),(11,3)])"#, r#"(track: "XT", path: [(9,2),(11,3)], metres: 40),"#]
        .iter()
        .fold(double.clone(), |text, part| changed(&text, part, ""));
    assert_table(
        &single,
        &[&["S1-A [21N] [21R]", "S2-MA 21N", "S2-BA 21R", "S3-B [21N]", "S4-BA 21N"][..], &ends].concat(),
    );
    assert!(conflict(&load(&single), "S1-A", "S3-B") && conflict(&load(&double), "S2-BA", "S4-MA"));
    for (starter, approach, last, block) in
        [("S2", "BA", "S6", "BB"), ("S4", "MA", "S5", "MB"), ("S4", "BA", "S6", "BB")]
    {
        at(&double).check(&format!(
            r#"Place("E", LightEngine, "{starter}"), Do(SetPointsFor("{starter}", "{approach}")), Do(TakeOff("{last}", "{block}")),
            Do(TakeOff("{starter}", "{approach}")), Until(Gone("E"), 200), Expect(Safe)"#
        ));
    }
}

#[test]
fn a_scissors_is_a_diamond_without_an_entry_and_its_straight_lines_stay_apart() {
    let station = load(&yard("terminal"));
    assert!(matches!(&station.crossings.raw[..], [it] if it.kind == Some(CrossingKind::Diamond) && !it.is_listed));
    assert!(conflict(&station, "S1-P2", "S2-UA") && !conflict(&station, "S1-P1", "S3-UA"));
    at(&yard("terminal")).check(
        r#"Place("Q", Passenger, "S3"), Do(TakeOff("S1", "P1")), Approach("P", Passenger, "S1"), Until(OnTrack("P", "1T"), 300),
        Do(TakeOff("S5", "UB")), Do(TakeOff("S3", "UA")), Until(Gone("Q"), 300), Until(Standing("P", "P1T"), 300), Expect(Safe)"#,
    );
}
