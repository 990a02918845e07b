//! Which drills a yard gets, and the reasons for the rest. Each list was worked out from the drawing of the yard.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::{course, station, yards};
use crate::railway::station::{Circuits, PanelType, Station};
use crate::tests::builder::built;
use crate::tests::yards::yard;
use crate::tests::{built_in, lpi};
use crate::training::{Drill, Omission};

fn topic_of(id: &str) -> &str {
    id.split_once("-at-").unwrap().0
}

fn offered(station: &Arc<Station>) -> String {
    Vec::from_iter(course(station).drills.iter().map(|drill| topic_of(&drill.id))).join(" ")
}

fn reason_for(topic: &str, station: &Arc<Station>) -> Option<Omission> {
    course(station).left_out.iter().find(|drill| topic_of(&drill.id) == topic).map(|drill| drill.reason)
}

/// Every value that this name takes in the variants of a drill.
fn values_of(name: &str, topic: &str, station: &Arc<Station>) -> Vec<String> {
    let drill = Drill::open_at(topic, station.clone()).unwrap();
    Vec::from_iter(BTreeSet::from_iter(drill.choice_groups()[0].iter().map(|choices| choices[name].clone())))
}

#[test]
fn a_terminal_has_drills_for_its_platforms_and_reasons_for_the_rest() {
    let terminal = station(&yard("terminal"));
    assert_eq!(
        offered(&terminal),
        "reception-platform despatch turn-round cancel-route calling-on-failed-home calling-on-failed-track \
         calling-on-obstructed-line release-new-circuits ewn euyn emergency-cancellation flashing-point block-double-line"
    );
    assert_eq!(reason_for("reception-loop", &terminal), Some(Omission::NoLoop));
    assert_eq!(reason_for("run-through", &terminal), Some(Omission::NoThroughLine));
    assert_eq!(reason_for("release-old-circuits", &terminal), Some(Omission::OtherCircuits(Circuits::New)));
    assert_eq!(values_of("line", "turn-round", &terminal), ["P1", "P2"]);
}

#[test]
fn a_common_loop_is_worked_from_both_ends_and_its_crossovers_are_told_from_the_emergency_ones() {
    let wayside = station(&yard("common-loop"));
    assert_eq!(values_of("line", "common-loop", &wayside), ["CL"]);
    assert_eq!(values_of("entrance", "common-loop", &wayside), ["S1", "S30"]);
    assert_eq!(values_of("point", "emergency-crossover", &wayside), ["10", "20"]);
    assert_eq!(values_of("line", "reception-main", &wayside), ["DM", "UM"]);
    assert_eq!(reason_for("common-loop", &lpi()), Some(Omission::NoCommonLoop));
    assert_eq!(reason_for("common-loop", &built_in("crossing")), Some(Omission::NoCommonLoop));
}

#[test]
fn a_loop_that_lies_straight_from_a_branch_is_still_a_loop() {
    let junction = station(&yard("three-way"));
    assert_eq!(values_of("line", "reception-main", &junction), ["M"]);
    assert_eq!(values_of("line", "reception-loop", &junction), ["L"]);
    assert_eq!(values_of("rear", "block-single-line", &junction), ["East", "East 2", "West"]);
}

/// The drills whose usual method does not earn full marks at a small test yard. They are left out, with that reason.
const KNOWN_GAPS: [&str; 5] = [
    "flashing-point-at-two",
    "pilot-failed-track-at-two",
    "pilot-failed-track-at-dia",
    "shunting-at-acr",
    "axle-counter-reset-at-oah",
];

#[test]
fn a_station_has_a_drill_for_each_kind_of_gear_that_it_has() {
    for station in (0..8).map(built).chain(Station::built_in().map(Arc::new)).chain(yards()) {
        let course = course(&station);
        let unpassed: Vec<_> = course.left_out.iter().filter(|it| it.reason == Omission::CannotBePassed).collect();
        assert!(unpassed.iter().all(|it| KNOWN_GAPS.contains(&it.id.as_str())), "{unpassed:?}");
        let ids = || course.drills.iter().map(|drill| &drill.id).chain(unpassed.iter().map(|drill| &drill.id));
        let has = |topic: &str| ids().any(|id| topic_of(id) == topic);
        assert_eq!(has("level-crossing"), station.keys.iter().any(|key| key.is_gate()), "{}", station.code);
        assert_eq!(has("siding"), station.keys.iter().any(|key| key.is_siding()), "{}", station.code);
        assert_eq!(has("axle-counter-reset"), station.axle_counters().next().is_some(), "{}", station.code);
        assert_eq!(has("block-double-line") || has("block-single-line"), !station.neighbours.is_empty());
        assert!(!has(if station.options.circuits == Circuits::Old {
            "release-new-circuits"
        } else {
            "release-old-circuits"
        }));
        for drill in &course.drills {
            assert_eq!(drill.exercise(PanelType::Siemens, 0, None).unwrap().setup.circuits, station.options.circuits);
        }
    }
}

#[test]
fn every_drill_is_offered_somewhere() {
    let stations = Station::built_in().map(Arc::new).chain(yards());
    let offered: BTreeSet<String> =
        stations.flat_map(|it| Drill::course_at(&it)).map(|it| topic_of(&it.id).into()).collect();
    let at_lpi = course(&lpi());
    assert_eq!(offered.len(), at_lpi.drills.len() + at_lpi.left_out.len(), "{offered:?}");
}

#[test]
fn names_play_no_part() {
    let odd = yard("common-loop")
        .replace("common loop", "Down main")
        .replace(r#""S1""#, r#""A \"$line\" \\ 1""#)
        .replace(r#""12""#, r#""$12//""#)
        .replace(r#""CML""#, r#""$at""#);
    assert_eq!(offered(&station(&odd)), offered(&station(&yard("common-loop"))));
}

#[test]
fn a_drill_that_cannot_be_passed_is_not_offered_and_does_not_open() {
    // The calling-on signal would come off only after the drill's time is up.
    let slow = station(&yard("terminal").replace("circuits: New", "circuits: New, calling_on_s: 3600"));
    assert_eq!(reason_for("calling-on-failed-home", &slow), Some(Omission::CannotBePassed));
    assert_eq!(reason_for("reception-platform", &slow), None);
    let error = Drill::open_at("calling-on-failed-home", slow).unwrap_err().to_string();
    assert!(error.contains("did not earn full marks"), "{error}");
}

#[test]
fn a_yard_of_short_lines_has_no_drills_and_says_why() {
    let short = station(&yard("terminal").replace("metres: 650", "metres: 300"));
    assert_eq!(offered(&short), "");
    assert_eq!(reason_for("reception-platform", &short), Some(Omission::NoReception));
    assert!(Omission::NoReception.message().to_string().contains("450 m"));
}
