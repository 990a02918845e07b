//! Shunt routes into sidings and out of them.

use super::{assert_table, at, changed, conflict, danger_in, load, with, yard};

const OPEN_SIDING: &str =
    r#"Do(GiveKey("SDG")), TakeKey("SDG"), Ask(Crank("15", Reverse)), Until(Lies("15", Reverse), 600),"#;

#[test]
fn only_shunt_routes_lead_into_a_siding() {
    let others = ["S2-A", "S3-B", "SH7-M 11N", "SH7-SD 11N 15R", "SH7-GS 11R", "SH8-W 11R", "SH9-M 15R"];
    assert_table(&yard("sidings"), &[&["S1-M 11N []"][..], &others].concat());
    let unmarked = changed(&yard("sidings"), ", siding: true", "");
    assert_table(&unmarked, &[&["S1-M 11N []", "S1-GS 11R"][..], &others].concat());
    let station = load(&yard("sidings"));
    let sidings = station.lines.iter().filter(|line| line.is_siding);
    assert_eq!(sidings.map(|line| &*line.name).collect::<Vec<_>>(), ["GS", "SD"]);
    assert!(conflict(&station, "S1-M", "SH9-M") && !conflict(&station, "SH8-W", "SH9-M"));
}

#[test]
fn an_engine_is_shunted_into_an_occupied_siding_over_a_motor_point_and_comes_out_again() {
    at(&yard("sidings")).check(
        r#"Stable("R", "GST"), Place("E", LightEngine, "SH7"), Do(SetPointsFor("SH7", "GS")), Do(TakeOff("SH7", "GS")),
        Until(Standing("E", "GST"), 200), Do(PutBack("SH7")), Until(Not(Locked("11")), 5), SetBack("E"),
        Do(TakeOff("SH8", "W")), Until(OnTrack("E", "1T"), 200), Expect(Safe)"#,
    );
}

#[test]
fn a_shunt_signal_proves_a_hand_worked_point_and_locks_it() {
    for text in [yard("sidings"), with(&yard("sidings"), "options: (route_setting: true)")] {
        at(&text).check(&format!(
            r#"{OPEN_SIDING} Do(TakeOff("S1", "M")), Expect(Not(Off("S1"))), Do(PutBack("S1")),
            Do(TakeOff("SH7", "SD")), Expect(Off("SH7")), Expect(Locked("15")),
            Ask(Crank("15", Normal)), Throughout(Lies("15", Reverse), 300), Expect(Off("SH7")),
            Place("E", LightEngine, "SH7"), Until(OnTrack("E", "SDT"), 200), Wait(90), Do(PutBack("SH7")),
            Expect(Not(OnTrack("E", "MT"))), Expect(Not(Locked("15"))),
            SetBack("E"), Until(Standing("E", "SDT"), 200), Do(TakeOff("SH9", "M")), Until(OnTrack("E", "MT"), 60), Wait(120),
            Do(PutBack("SH9")), Expect(Not(Locked("15"))), Ask(Crank("15", Normal)), Until(Lies("15", Normal), 600), Expect(Safe)"#
        ));
        at(&text).check(r#"Do(TakeOff("SH9", "M")), Throughout(Not(Off("SH9")), 10), Expect(Lies("15", Normal))"#);
    }
}

#[test]
fn the_safety_checker_catches_a_shunt_route_that_does_not_prove_its_hand_worked_point() {
    // With the point on the track before the main line, the checker follows every route over it.
    let text = changed(&yard("sidings"), r#"point: "15""#, r#"point: "11""#);
    let (mut broken, sound) = (load(&text), load(&text));
    assert_eq!(danger_in(sound.clone(), sound.clone(), 0..6), None);
    broken.routes.iter_mut().flat_map(|route| &mut route.sections).for_each(|section| section.hand_points.clear());
    let danger = danger_in(broken, sound, 0..24);
    assert!(danger.as_ref().is_some_and(|it| it.contains("point 11") || it.contains("SDG")), "{danger:?}");
}

#[test]
fn a_hand_worked_point_is_not_moved_in_front_of_an_engine_whose_route_has_freed() {
    at(&yard("sidings")).check(&format!(
        r#"{OPEN_SIDING} Place("E", LightEngine, "SH9"), Do(TakeOff("SH9", "M")), Until(OnTrack("E", "MT"), 60),
        Until(Not(OnTrack("E", "SDT")), 60), Halt("E"), Do(PutBack("SH9")), Expect(Not(Locked("15"))), Wait(20),
        Ask(Crank("15", Normal)), Throughout(Lies("15", Reverse), 300)"#
    ));
}

#[test]
fn no_running_route_passes_through_a_siding() {
    let text = changed(&yard("two-paths"), r#"add: [Point("11", Normal)]"#, "");
    let bypass = r#"(track: "11T", path: [(7,3),(9,1)], metres: 50), (track: "GT", path: [(9,1),(10,1)], metres: 100),
        (track: "11T", path: [(10,1),(12,3)], metres: 50)"#;
    let text = changed(&text, r#"(track: "11T", path: [(7,3),(9,1),(10,1),(12,3)], metres: 200)"#, bypass);
    let text =
        changed(&text, "lines: [", r#"lines: [(name: "G", track: "GT", called: "goods siding", siding: true), "#);
    assert_table(&text, &["S1-M 11N 12N []", "S2-B"]);
}
