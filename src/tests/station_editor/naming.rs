//! Renaming carries through, and names that look alike are found.

use super::drawing::{IN_ORDER, crossing_station};
use super::{at, lpi, open};
use crate::authoring::station::{NameGroup, StationEdit};
use crate::railway::station::BUILT_IN;

#[test]
fn a_new_name_reaches_every_reference_and_every_name_that_was_made_from_the_old_one() {
    let more = r#"axle_counters: ["11t"], three_position_knobs: [(left: "S28", right: "s1")], overrides: [
        (signal: "S1", line: "DL", via: [("11", Reverse)], add: [Track("6T")], drop: [OverlapOver("12", Reverse)]),
        (signal: "S3", line: "DA", add: [Point("11", Normal), Key("CH1"), Conflict("S25", "UB")]),
    ], options:"#;
    let text = BUILT_IN[0].1.replace("options:", more);
    let mut yard = open(&text);
    yard.renumber("S1=S2 11=41 12=42 S6=S9 DL=R1 CH1=CH7 UB=UX");
    let mut expected = text.replace("\"11t\"", "\"11T\"").replace("\"s1\"", "\"S1\"");
    let changes = "S1=S2 S1D=S2D C1=C2 C1T=C2T 1T=2T 11=41 11T=41T 12=42 12T=42T 12AT=42AT S6=S9 6T=9T 6AT=9AT DL=R1 DLT=R1T CH1=CH7 UB=UX";
    for (old, new) in changes.split(' ').map(|pair| pair.split_once('=').unwrap()) {
        expected = expected.replace(&format!("\"{old}\""), &format!("\"{new}\""));
    }
    assert_eq!(yard.text(), open(&expected).text());
    yard.sound();
}

#[test]
fn typing_a_number_that_is_taken_swaps_the_two() {
    let mut yard = lpi();
    let (down, up) = (yard.named("S1"), yard.named("S30"));
    yard.renumber("S1=S30");
    assert_eq!([down, up].map(|piece| yard.name_of(piece)), [Some("S30"), Some("S1")]);
    assert_eq!(yard.spots_of(yard.named("C30T")), lpi().spots_of(lpi().named("C1T")));
    assert_eq!(yard.spots_of(yard.named("S1D")), [at((79, 10))]);
    yard.renumber("S1=S30 S30=S1");
    assert_eq!(yard, lpi());
    yard.renumber("S3=S4 S4=S27");
    assert_eq!(yard.spots_of(yard.named("S3")), lpi().spots_of(lpi().named("S27")));
}

#[test]
fn a_name_that_cannot_be_used_is_refused() {
    let mut yard = lpi();
    let (home, starter) = (yard.named("S1"), yard.named("S3"));
    for (name, refusal) in [
        ("", "drawing-bad-name"),
        ("S 1", "drawing-bad-name"),
        ("S12345", "drawing-bad-name"),
        ("11", "drawing-name-taken"),
        ("ch", "drawing-name-is-common-handle"),
    ] {
        assert_eq!(yard.refusal(StationEdit::Rename(vec![(home, name.to_owned())])), refusal);
    }
    assert_eq!(
        yard.refusal(StationEdit::Rename(vec![(home, "S2".to_owned()), (starter, "s2".to_owned())])),
        "drawing-name-taken"
    );
}

#[test]
fn a_derived_name_that_is_taken_is_left_as_it_was() {
    let mut yard = lpi();
    yard.renumber("11=6");
    assert_eq!(yard.names(NameGroup::Tracks), lpi().names(NameGroup::Tracks));
}

#[test]
fn a_proposed_name_follows_its_gear_and_a_typed_one_does_not() {
    let mut yard = crossing_station(IN_ORDER);
    yard.renumber("102T=EAST");
    let mut yard = open(&yard.text());
    yard.renumber("101=21 102=22 M=R2");
    assert_eq!(yard.names(NameGroup::Tracks), "21T 4AT 4T 8AT 8T C1T C5T EAST L1T R2T");
}

#[test]
fn names_that_look_alike_are_warned_of_and_can_be_mended_with_one_click() {
    for (old, new) in [("11", "51"), ("S3", "S3O"), ("S3", "SI"), ("S3", "S2B"), ("DM", "s1"), ("DMT", "IT")] {
        let mut yard = lpi();
        assert!(yard.name_warning(yard.named(old), new).is_some(), "{new}");
        yard.renumber(&format!("{old}={new}"));
        while let Some(problem) = yard.problems().pop() {
            assert_eq!(problem.message.id, "problem-names-look-alike");
            yard.edit(problem.remedies[0].edit.clone());
        }
    }
    assert_eq!(lpi().name_warning(lpi().named("11"), "21"), None);
}

#[test]
fn each_number_says_what_it_belongs_to() {
    let rows: Vec<String> = lpi().numbers().iter().map(|it| format!("{} {}", it.name, it.description)).collect();
    for row in [
        "S4 Down loop east starter",
        "C30 Up main Home from the east calling-on",
        "11 Down loop west point",
        "12 Down loop east point",
        "13 east crossover",
        "C1T calling-on zone of S1",
    ] {
        assert!(rows.iter().any(|it| it == row), "{row}: {rows:#?}");
    }
}
