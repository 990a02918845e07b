//! Each problem is on its piece, in the words of the drawing, and its remedy mends it. Overrides are chosen from rows.

use super::{at, lpi, open};
use crate::authoring::station::{OverrideGroup, Piece, ProblemWeight, StationDocument, StationEdit};
use crate::railway::station::{BUILT_IN, Direction, SignalKind};
use crate::tests::yards::yard;

#[test]
fn each_mistake_of_a_hand_written_file_is_shown_on_its_piece_and_mended_by_its_first_remedy() {
    let signal = |name: &str| lpi().named(name);
    let cases = [
        ("(at: (40.5, 3), kind: BlockSection),", "", Piece::End(at((81, 6))), "end-undecided"),
        ("ends: [", "ends: [(at: (9, 9), kind: SandHump),", Piece::End(at((18, 18))), "end-misplaced"),
        ("points: [\n", "points: [(name: \"7\", at: [(9, 9)]),", Piece::Point(0), "point-misplaced"),
        ("\"11T\", path: [(9, 3), (12.5", "\"DMT\", path: [(9, 3), (12.5", Piece::Point(0), "point-on-several-tracks"),
        ("at: (33.5, 3)", "at: (34.5, 3)", signal("SH14"), "signal-not-at-joint"),
        ("(track: \"C1T\", path", "(path", signal("S1"), "calling-on-needs-zone"),
        (
            "(37.5, 3), towards: Right",
            "(37.5, 3), towards: Right, calling_on: \"C6\"",
            signal("S6"),
            "calling-on-misplaced",
        ),
        ("(name: \"DB\", track: \"6T\", called: \"Down block section\"),", "", signal("S6"), "signal-has-no-route"),
        ("name: \"SH15\"", "name: \"SH14\"", signal("SH15"), "same-name"),
        ("calling_on: \"C4\"", "calling_on: \"C3\"", signal("C4"), "same-name"),
        ("options:", "gates: [(name: \"LC1\", at: (6.5, 3.5))], options:", Piece::Gate(0), "gate-misplaced"),
        ("options:", "axle_counters: [\"NONE\"], options:", Piece::Station, "axle-counter-lost"),
        ("options:", "three_position_knobs: [(left: \"S3\", right: \"S3\")], options:", Piece::Knob(0), "knob"),
        (
            "options:",
            "overrides: [(signal: \"S1\", line: \"UM\")], options:",
            Piece::Override(0),
            "override-does-not-fit",
        ),
        (
            "options:",
            "overrides: [(signal: \"S1\", line: \"DM\", drop: [Overlap])], options:",
            Piece::Override(0),
            "needed-lock-dropped",
        ),
        ("(track: \"12AT\"", "(track: \"12T\"", Piece::Point(1), "hump-shares-track"),
        ("(21.5, 1)], metres: 720", "(21.5, 1)], metres: 300", Piece::Line(1), "line-is-short"),
    ];
    for (old, new, piece, id) in cases {
        assert!(BUILT_IN[0].1.contains(old), "{old}");
        let mut yard = open(&BUILT_IN[0].1.replace(old, new));
        let problem = yard.problems().remove(0);
        assert_eq!((problem.piece, &*problem.message.id), (piece, &*format!("problem-{id}")), "{new}");
        assert!(!problem.message.to_string().contains(['`', '(']), "{}", problem.message);
        assert_eq!(problem.weight == ProblemWeight::Warning, yard.examine("").station.is_some(), "{id}");
        yard.edit(problem.remedies.first().unwrap_or_else(|| panic!("{id} has no remedy")).edit.clone());
        yard.sound();
    }
}

#[test]
fn two_signals_that_would_be_drawn_over_each_other_are_given_room() {
    let mut yard = lpi();
    yard.drag(yard.named("SH15"), (55, 10), (67, 10));
    let problem = yard.problems().into_iter().find(|it| it.message.id == "problem-signals-overlap").unwrap();
    yard.edit(problem.remedies[0].edit.clone());
    assert!(yard.problems().iter().all(|it| it.message.id != "problem-signals-overlap"));
}

#[test]
fn a_home_that_leads_nowhere_is_one_problem_although_it_has_a_calling_on_signal() {
    let mut yard = StationDocument::empty();
    yard.track((1, 2), (41, 2));
    yard.signal(SignalKind::Home, (11, 2), Direction::Right);
    assert_eq!(yard.problems().iter().map(|it| &*it.message.id).collect::<Vec<_>>(), ["problem-home-has-no-route"]);
}

#[test]
fn a_home_or_a_starter_that_is_deleted_is_missed_and_can_be_put_back() {
    for (name, id) in [("S1", "distant-warns-of-nothing"), ("S4", "line-has-no-starter"), ("S3", "line-has-no-starter")]
    {
        let mut yard = lpi();
        yard.edit(StationEdit::Delete(yard.named(name)));
        let problem = yard.problems().remove(0);
        assert_eq!(problem.message.id, format!("problem-{id}"));
        yard.edit(problem.remedies[0].edit.clone());
        assert_eq!(yard.main_routes().len(), lpi().main_routes().len(), "{name}");
        yard.sound();
    }
}

#[test]
fn every_change_that_a_row_offers_loads_and_changes_the_table() {
    for (document, step) in [(lpi(), 11), (open(&yard("common-loop")), 17)] {
        let station = document.examine("").station.unwrap();
        let choices = station.routes.indices().flat_map(|route| document.override_choices(&station, route));
        for choice in choices.step_by(step) {
            let mut changed = document.clone();
            let Some(piece) = changed.edit(choice.edit.clone()) else { panic!() };
            let report = changed.examine("");
            let after = report.station.unwrap_or_else(|| panic!("{:?}: {}", choice.edit, report.problems[0].message));
            assert_ne!(format!("{:?}", after.routes), format!("{:?}", station.routes), "{:?}", choice.edit);
            assert!(choice.group == OverrideGroup::Drop || after.hazards.is_empty());
            changed.edit(StationEdit::Delete(piece));
            assert_eq!(changed, document);
        }
    }
}

#[test]
fn one_of_two_paths_can_be_kept_or_forbidden() {
    let mut document = open(&yard("two-paths"));
    while document.has(Piece::Override(0)) {
        document.edit(StationEdit::Delete(Piece::Override(0)));
    }
    let station = document.examine("").station.unwrap();
    let choices = document.override_choices(&station, station.routes.indices().next().unwrap());
    for (choice, is_diverging) in choices.iter().zip([true, false]) {
        let mut changed = document.clone();
        changed.edit(choice.edit.clone());
        let after = changed.examine("").station.unwrap();
        assert_eq!((after.routes.len(), after.routes.iter().any(|route| route.diverging)), (2, is_diverging));
    }
    document.edit(choices[1].edit.clone());
    assert_eq!(
        document.describe(Piece::Override(0)).to_string(),
        "Route S1 to M over 11N: No other path to this line is permitted."
    );
}

#[test]
fn a_move_over_an_emergency_crossover_can_be_allowed() {
    let mut document = open(&yard("common-loop"));
    let before = document.examine("").station.unwrap();
    let moves = document.withheld_moves(&before);
    document.edit(moves[0].edit.clone());
    let after = document.examine("").station.unwrap();
    assert_eq!((after.routes.len(), document.withheld_moves(&after).len()), (before.routes.len() + 1, moves.len() - 1));
}

#[test]
fn an_added_lock_outlives_the_joining_or_deleting_of_a_point_that_it_names() {
    let overrides =
        r#"overrides: [(signal: "S1", line: "DM", via: [("11", Normal)], add: [Point("20", Normal)])], options:"#;
    let mut yard = open(&BUILT_IN[0].1.replace("options:", overrides));
    yard.edit(StationEdit::JoinPoints { point: 3, other: 4 });
    yard.edit(StationEdit::Delete(yard.named("11")));
    assert_eq!(yard.describe(Piece::Override(0)).to_string(), "Route S1 to DM: Point 19 must be normal.");
}

#[test]
fn deleting_gear_takes_only_its_own_locks_out_of_an_override() {
    let text = BUILT_IN[0]
        .1
        .replace("options:", r#"overrides: [(signal: "S3", line: "DA", add: [Key("CH1"), Track("1T")])], options:"#);
    let mut yard = open(&text);
    yard.edit(StationEdit::Delete(yard.named("CH1")));
    assert_eq!(yard.describe(Piece::Override(0)).to_string(), "Route S3 to DA: Track 1T must be clear.");
    yard.edit(StationEdit::Delete(yard.named("S3")));
    assert!(yard.file().overrides.is_empty());
}
