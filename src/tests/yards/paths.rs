//! Common loops, terminals, emergency crossovers, and choosing among the paths to a line.

use super::{assert_table, at, changed, conflict, load, name_of, points_of, refusal, table, with, yard};
use crate::railway::station::{IrregularMove, Lie, PointId, RouteClass, Station};

fn overridden(name: &str, entries: &str) -> String {
    with(&yard(name), &format!("overrides: [{entries}]"))
}

fn rows_of(station: &Station, signal: &str) -> Vec<String> {
    table(station).into_iter().filter(|row| row.starts_with(&format!("{signal}-"))).collect()
}

#[test]
fn a_common_loop_has_routes_both_ways_and_the_emergency_crossovers_give_none() {
    assert_table(
        &yard("common-loop"),
        &[
            "S1-DM 10N 11N 12N [18N 19N]",
            "S1-CL 10N 11N 12R [18N] [18R 19N]",
            "S3-DA 18N 19N 20N",
            "S4-DA 18R 19N 20N",
            "S6-DB",
            "S30-UM 20N 19N [11N 10N]",
            "S30-CL 20N 19R 18R [12N] [12R 11R]",
            "S28-UA 11N 10N",
            "S27-UA 12R 11R 10N",
            "S25-UB",
        ],
    );
    let station = load(&yard("common-loop"));
    assert_eq!(station.routes.iter().filter(|route| route.class == RouteClass::CallingOn).count(), 4);
    let emergency = station.points.iter_enumerated().filter(|&(point, _)| station.is_emergency_crossover(point));
    assert_eq!(emergency.map(|(_, point)| &*point.name).collect::<Vec<_>>(), ["10", "20"]);
    for (one, other, expected) in [
        ("S1-CL", "S30-CL", true),
        ("S1-DM", "S30-CL", true),
        ("S3-DA", "S30-CL", true),
        ("S1-DM", "S27-UA", true),
        ("S30-UM", "S27-UA", true),
        ("S1-CL", "S30-UM", false),
        ("S1-CL", "S3-DA", false),
        ("S4-DA", "S28-UA", false),
        ("S30-CL", "S28-UA", false),
    ] {
        assert_eq!(conflict(&station, one, other), expected, "{one} and {other}");
    }
}

#[test]
fn each_withheld_route_has_its_reason_and_keeps_its_place_in_the_order() {
    let station = load(&yard("common-loop"));
    let withheld = station.withheld.iter().filter(|it| it.route.class == RouteClass::Main);
    let withheld: Vec<_> = withheld.map(|it| (name_of(&station, &it.route), it.reason)).collect();
    let (wrong, zigzag) = (IrregularMove::WrongLine, IrregularMove::Zigzag);
    let expected = [
        ("S1-DA", wrong),
        ("S1-DM", zigzag),
        ("S1-CL", zigzag),
        ("S3-DA", zigzag),
        ("S4-DA", zigzag),
        ("S30-UA", wrong),
    ];
    assert_eq!(withheld, expected.map(|(name, reason)| (name.to_owned(), reason)));
    let all = station.routes_with_withheld().into_iter().map(|route| name_of(&station, route));
    assert_eq!(all.take(7).collect::<Vec<_>>(), ["S1-DM", "S1-CL", "S1-DA", "S1-DM", "S1-CL", "C1-DM", "C1-CL"]);
}

#[test]
fn trains_of_both_directions_use_the_common_loop_and_leave_by_their_own_line() {
    let trial = at(&yard("common-loop"));
    for (home, starter, approach, last, block) in [("S1", "S4", "DA", "S6", "DB"), ("S30", "S27", "UA", "S25", "UB")] {
        trial.check(&format!(
            r#"Do(SetPointsFor("{home}", "CL")), Do(TakeOff("{home}", "CL")), Expect(Aspect("{home}", YellowWithRoute)),
            Approach("P", LightEngine, "{home}"), Until(Standing("P", "CLT"), 500), Do(PutBack("{home}")), Wait(125),
            Do(SetPointsFor("{starter}", "{approach}")), Do(TakeOff("{last}", "{block}")),
            Do(TakeOff("{starter}", "{approach}")), Until(Gone("P"), 300), Expect(Safe)"#
        ));
    }
}

#[test]
fn a_home_stays_on_while_an_emergency_crossover_is_reversed_in_its_route_or_overlap() {
    let trial = at(&yard("common-loop"));
    for (points, signal, line) in [(&["10", "11"][..], "S1", "DM"), (&["19"], "S1", "DM"), (&["19", "20"], "S3", "DA")]
    {
        let set: String =
            points.iter().map(|point| format!(r#"Do(SetPoint("{point}", Reverse)), Wait(6), "#)).collect();
        trial.check(&format!(r#"{set} Do(TakeOff("{signal}", "{line}")), Throughout(Not(Off("{signal}")), 3)"#));
    }
}

#[test]
fn a_junction_keeps_one_way_to_each_line() {
    let station = load(&yard("three-way"));
    assert_eq!(rows_of(&station, "S7"), ["S7-B 21N 22N", "S7-E 21R 22N"]);
    assert_eq!(rows_of(&station, "S30"), ["S30-L 22N 21N [11R]", "S30-M 22R 21N [11N]"]);
    assert_eq!(rows_of(&station, "S1"), ["S1-M 11N [21N 22N] [21N 22R]", "S1-L 11R [21N 22N] [21R 22N]"]);
}

#[test]
fn a_withheld_route_is_given_when_it_is_asked_for() {
    let asked = |entry: &str, signal: &str| rows_of(&load(&overridden("common-loop", entry)), signal);
    let both = ["S3-DA 18N 19N 20N", "S3-DA 18N 19R 20R"];
    assert_eq!(asked(r#"(signal: "S3", line: "DA", allow: true)"#, "S3"), both);
    assert_eq!(asked(r#"(signal: "S3", line: "DA", allow: true)"#, "S1")[0], "S1-DM 10N 11N 12N [18N 19N] [18N 19R]");
    assert_eq!(asked(r#"(signal: "S3", line: "DA", via: [("19", Reverse)], only: true)"#, "S3"), both[1..]);
    assert_eq!(asked(r#"(signal: "S3", line: "DA", add: [Track("6T")])"#, "S3"), both[..1]);
    at(&overridden("common-loop", r#"(signal: "S3", line: "DA", allow: true)"#)).check(
        r#"Do(SetPoint("19", Reverse)), Wait(6), Do(SetPoint("20", Reverse)), Wait(6), Do(TakeOff("S3", "DA")), Expect(Off("S3"))"#,
    );
}

#[test]
fn overrides_that_were_written_when_such_routes_were_in_the_table_still_load() {
    for (entries, routes_of_home) in [
        (r#"(signal: "S1", line: "DA", forbid: true)"#, 2),
        (r#"(signal: "S1", line: "DA", add: [Track("6T")])"#, 3),
        (r#"(signal: "S28", line: "UA", add: [Conflict("S1", "DA")])"#, 2),
        (r#"(signal: "S1", line: "DM", drop: [OverlapOver("19", Reverse)])"#, 2),
        (r#"(signal: "S1", line: "DM", forbid: true), (signal: "S1", line: "CL", forbid: true)"#, 1),
    ] {
        let station = load(&overridden("common-loop", entries));
        assert_eq!((rows_of(&station, "S1").len(), station.hazards.len()), (routes_of_home, 0), "{entries}");
    }
}

#[test]
fn no_train_is_received_up_to_a_dead_end_on_a_line_of_the_other_direction() {
    let through = r#"(track: "UMT", path: [(21.5,5),(29.5,5)], metres: 720),"#;
    let with_spur = r#"(track: "UMT", path: [(21.5,5),(25,5)], metres: 500), (track: "UMT", path: [(25,5),(29.5,5)], metres: 220),
        (track: "UMT", path: [(25,5),(27,7),(28,7)], metres: 90),"#;
    let text = changed(&yard("common-loop"), through, with_spur);
    let text = changed(&text, "ends: [", "ends: [(at: (28,7), kind: BufferStop), ");
    let station = load(&changed(&text, "points: [", r#"points: [(name: "15", at: [(25,5)]), "#));
    assert_eq!(rows_of(&station, "S1"), rows_of(&load(&yard("common-loop")), "S1"));
}

#[test]
fn a_yard_without_a_reception_signal_has_no_wrong_line() {
    let station = load(&yard("common-loop").replace("kind: Home", "kind: Starter"));
    assert_eq!((station.withheld.len(), rows_of(&station, "S1").len()), (0, 5));
}

#[test]
fn one_of_two_paths_can_be_permitted() {
    let added = r#"add: [Point("11", Normal)]"#;
    assert_table(&yard("two-paths"), &["S1-M 11N 12N/11N []", "S2-B"]);
    for (entry, expected) in [
        ("", &["S1-M 11N 12N []", "S1-M 11R 12R []", "S2-B"][..]),
        (r#"via: [("11", Normal)], only: true"#, &["S1-M 11N 12N []", "S2-B"]),
        (r#"via: [("12", Reverse)], only: true"#, &["S1-M 11R 12R []", "S2-B"]),
        (r#"via: [("11", Normal)], forbid: true"#, &["S1-M 11R 12R []", "S2-B"]),
    ] {
        assert_table(&changed(&yard("two-paths"), added, entry), expected);
    }
    at(&yard("two-paths")).check(
        r#"Do(SetPoint("11", Reverse)), Wait(6), Do(SetPoint("12", Reverse)), Wait(6), Do(TakeOff("S1", "M")), Expect(Not(Off("S1"))),
        Do(SetPointsFor("S1", "M")), Do(TakeOff("S1", "M")), Expect(Off("S1"))"#,
    );
    for (entry, cause) in [
        ("only: true", "does not say which"),
        (r#"via: [("11", Normal), ("12", Reverse)]"#, "no permitted path from S1 to M runs over point 12 reverse"),
        (r#"via: [("13", Normal)]"#, "no point \"13\""),
        (r#"via: [("11", Normal)], only: true, forbid: true"#, "both forbids and permits"),
        (r#"add: [Point("11", Normal), Point("12", Reverse)]"#, "cannot have it both ways"),
    ] {
        let message = refusal(&changed(&yard("two-paths"), added, entry));
        assert!(message.contains(cause), "{entry}: {message}");
    }
}

#[test]
fn the_via_of_any_row_picks_that_row_alone() {
    for name in ["common-loop", "three-way"] {
        let station = load(&yard(name));
        for route in station.routes_with_withheld().into_iter().filter(|route| !station.via_of(route).is_empty()) {
            let spell = |point: PointId, lie: Lie| format!("({:?}, {lie:?}),", station.points[point].name);
            let via: String = station.via_of(route).into_iter().map(|it| spell(it.point, it.lie)).collect();
            let (signal, line) = (&station.signals[route.signal].name, &station.lines[route.line].name);
            let chosen =
                load(&overridden(name, &format!("(signal: {signal:?}, line: {line:?}, via: [{via}], only: true)")));
            let left = chosen
                .routes_with_withheld()
                .into_iter()
                .filter(|it| (it.signal, it.line) == (route.signal, route.line));
            let left: Vec<String> = left.map(|it| points_of(&chosen, &it.sections)).collect();
            assert_eq!(left, [points_of(&station, &route.sections)], "{signal} to {line} via {via}");
        }
    }
}

#[test]
fn a_terminal_platform_has_no_overlap_and_its_home_never_shows_green() {
    assert_table(&yard("terminal"), &["S1-P1 11N 12N", "S1-P2 11R", "S2-UA 12R", "S3-UA 11N 12N", "S5-UB"]);
    let trial = at(&yard("terminal"));
    for (line, aspect) in [("P1", "Yellow"), ("P2", "YellowWithRoute")] {
        trial.check(&format!(
            r#"Do(SetPointsFor("S1", "{line}")), Do(TakeOff("S1", "{line}")), Expect(Aspect("S1", {aspect})),
            Expect(Aspect("S1D", DoubleYellow)), Approach("P", Passenger, "S1"), Until(Standing("P", "{line}T"), 500),
            Do(PutBack("S1")), Expect(Not(Locked("11"))), Expect(Safe)"#
        ));
    }
    trial.check(
        r#"Stable("R", "P1T"), Approach("E", LightEngine, "S1"), Until(Standing("E", "C1T"), 400), Do(TakeOff("S1", "P1")),
        Expect(Not(Off("S1"))), Do(PutBack("S1")), Do(TakeOff("C1", "P1")), Until(Standing("E", "P1T"), 400), Expect(Safe)"#,
    );
}

#[test]
fn a_route_of_one_track_to_a_buffer_stop_frees_when_the_train_is_wholly_in() {
    let text = r#"Station(format: 1, code: "T", name: "T",
        rails: [(path: [(0,1),(2,1)], metres: 1200), (track: "1T", path: [(2,1),(4,1)], metres: 200), (track: "PT", path: [(4,1),(12,1)], metres: 600)],
        ends: [(at: (0,1), kind: BlockSection), (at: (12,1), kind: BufferStop)],
        signals: [(name: "S1", kind: Home, at: (4,1), towards: Right)], lines: [(name: "P", track: "PT", called: "platform")])"#;
    at(text).check(
        r#"Do(TakeOff("S1", "P")), Approach("E", LightEngine, "S1"), Until(Standing("E", "PT"), 400), Do(PutBack("S1")),
        Expect(Not(RouteLocked("S1")))"#,
    );
}
