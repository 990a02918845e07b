//! Each verdict, and each property broken in turn.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use super::{SMALL_YARD, load, route_named, small_yard_with, verdict, verdict_on_route, yard};
use crate::authoring::proof::property::{Reliance, SafetyProperty};
use crate::authoring::proof::world::ProofRules;
use crate::authoring::proof::{Proof, ProofLimits, ProofStop, ProofVerdict, Refutation, prove};
use crate::basics::progress::Progress;
use crate::railway::station::{Circuits, Station};

fn proof_of(station: &Arc<Station>) -> Proof {
    match verdict(station) {
        ProofVerdict::Proved(proof) => proof,
        other => panic!("{}: {other:?}", station.name),
    }
}

fn lpi() -> Station {
    Station::built_in().find(|station| station.code == "LPI").unwrap()
}

fn refutation(verdict: ProofVerdict) -> Refutation {
    match verdict {
        ProofVerdict::Refuted(refutation) => refutation,
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_sound_yard_is_proved_with_the_duties_that_its_circuits_leave_to_the_sm() {
    let (old, new) = (proof_of(&load(SMALL_YARD)), proof_of(&small_yard_with("options: (circuits: New)")));
    let all_but = |duty| Vec::from_iter(Reliance::ALL.into_iter().filter(|&other| other != duty));
    assert_eq!(old.reliances, all_but(Reliance::CancellationAtPoints));
    assert_eq!(new.reliances, all_but(Reliance::CallingOnCancellation));
    assert_eq!((old.routes, old.parts, old.circuits), (8, 12, Circuits::Old));
}

#[test]
fn a_proof_has_the_same_figures_each_time_and_its_progress_ends_full() {
    let (station, progress) = (load(&yard("across")), Progress::default());
    let again = prove(&station, "", ProofLimits::default(), &progress, &Arc::default());
    assert_eq!(again, ProofVerdict::Proved(proof_of(&station)));
    assert_eq!((progress.count().done, progress.count().total), (16, 16));
}

#[test]
fn a_proof_that_meets_a_limit_claims_nothing() {
    let (station, usual) = (load(SMALL_YARD), ProofLimits::default());
    for (limits, is_cancelled, stop) in [
        (ProofLimits { states: 500, ..usual }, false, ProofStop::States(500)),
        (ProofLimits { time: Duration::ZERO, ..usual }, false, ProofStop::Time(Duration::ZERO)),
        (ProofLimits { megabytes: 0, ..usual }, false, ProofStop::Memory { megabytes: 0 }),
        (usual, true, ProofStop::Cancelled),
    ] {
        let verdict = prove(&station, "", limits, &Progress::default(), &Arc::new(AtomicBool::new(is_cancelled)));
        assert_eq!(verdict, ProofVerdict::Stopped(stop));
    }
}

#[test]
fn a_limit_of_one_state_too_few_is_no_proof() {
    let station = load(&yard("diamond"));
    let states = proof_of(&station).states;
    let within = |states| {
        prove(&station, "", ProofLimits { states, ..ProofLimits::default() }, &Progress::default(), &Arc::default())
    };
    assert_eq!(within(states - 1), ProofVerdict::Stopped(ProofStop::States(states - 1)));
    assert!(matches!(within(states), ProofVerdict::Proved(_)));
}

/// The derailment at LPI: if the SM is not trusted with calling-on cancellation, old circuits fail and new ones do not.
#[test]
fn old_circuits_are_safe_only_while_the_sm_waits_for_the_train() {
    let mut lpi = lpi();
    let distrusting = |station: &Station| {
        let mut rules = ProofRules::new(Arc::new(station.clone()));
        rules.distrusted = Some(Reliance::CallingOnCancellation);
        verdict_on_route(rules, route_named(station, "C1", "DM"))
    };
    let found = refutation(distrusting(&lpi));
    assert_eq!(found.property, SafetyProperty::PointsStay);
    assert!(
        found.script.contains(r#"CancelCallingOn("C1", "DM")"#) && found.script.contains("Wait(23"),
        "{}",
        found.script
    );
    lpi.options.circuits = Circuits::New;
    assert!(matches!(distrusting(&lpi), ProofVerdict::Proved(_)));
}

#[test]
fn each_duty_that_a_proof_names_is_one_that_it_needs() {
    let station = small_yard_with("options: (circuits: New)");
    for duty in proof_of(&station).reliances {
        let mut rules = ProofRules::new(station.clone());
        rules.distrusted = Some(duty);
        let verdict = verdict_on_route(rules, route_named(&station, "S1", "M"));
        assert!(matches!(verdict, ProofVerdict::Refuted(_)), "{duty:?}: {verdict:?}");
    }
}

#[test]
fn a_dropped_lock_breaks_the_property_that_it_serves() {
    for (lock, property, last_step) in [
        (r#"Point("11")"#, SafetyProperty::PointsStay, r#"Expect(Lies("11", Normal))"#),
        (r#"Track("MT")"#, SafetyProperty::SignalsAreSafe, r#"Expect(Not(Off("S1")))"#),
    ] {
        let station =
            small_yard_with(&format!(r#"overrides: [(signal: "S1", line: "M", drop: [{lock}])], options: ()"#));
        let found = refutation(verdict(&station));
        assert_eq!(found.property, property);
        assert!(found.script.ends_with(&format!("{last_step},\n])\n")), "{}", found.script);
    }
}

#[test]
fn a_move_that_would_put_back_another_is_found() {
    let added = r#"overrides: [(signal: "S2", line: "E", add: [Track("LT")])], options: ()"#;
    let mut station = (*small_yard_with(added)).clone();
    station.routes.iter_mut().for_each(|route| route.also_conflicts.clear());
    assert_eq!(refutation(verdict(&Arc::new(station))).property, SafetyProperty::NothingIsPutBack);
}

#[test]
fn two_routes_that_meet_head_on_are_found() {
    let mut station = (*load(SMALL_YARD)).clone();
    let route = route_named(&station, "S4", "M");
    let route = &mut station.routes[route];
    // The table forgets the berthing track and the overlap, but still proves their tracks.
    route.also_clear = route.tracks_to_prove(&route.overlaps[0].sections).collect();
    route.overlaps.clear();
    route.sections[0].towards = route.sections[0].towards.opposite();
    route.sections.pop();
    assert_eq!(refutation(verdict(&Arc::new(station))).property, SafetyProperty::NoConflict);
}

#[test]
fn a_lock_that_nothing_frees_is_found() {
    let mut station = lpi();
    // Calling-on takes the main route over, but leads to another line by the table, so nothing frees the overlap.
    let (calling_on, other_line) = (route_named(&station, "C1", "DM"), route_named(&station, "S6", "DB"));
    station.routes[calling_on].line = station.routes[other_line].line;
    let main = route_named(&station, "S1", "DM");
    let found = refutation(verdict_on_route(ProofRules::new(Arc::new(station)), main));
    assert_eq!(found.property, SafetyProperty::LocksCanBeFreed, "{}", found.script);
}

#[test]
fn an_added_track_bars_a_move_from_another_line_but_not_the_way_on() {
    let lpi_adding = |line: &str, track: &str| {
        let added = format!(r#"overrides: [(signal: "S1", line: "{line}", add: [Track("{track}")])], options: ("#);
        let station = load(&lpi().source.text().replace("options: (", &added));
        (route_named(&station, "S1", line), station)
    };
    let (to_loop, station) = lpi_adding("DL", "6AT");
    let barred = |signal| station.routes[to_loop].also_conflicts.contains(&route_named(&station, signal, "DA"));
    assert!(barred("S3") && !barred("S4"));
    assert!(matches!(verdict_on_route(ProofRules::new(station), to_loop), ProofVerdict::Proved(_)));

    // Another train can stand between the two tracks, and it would put the Home back as it leaves.
    let (to_main, station) = lpi_adding("DM", "6T");
    assert_eq!(
        refutation(verdict_on_route(ProofRules::new(station), to_main)).property,
        SafetyProperty::NothingIsPutBack
    );
}

/// A Home whose route runs over a point, then over plain track, and then across another line.
const DIAMOND_BEYOND_POINTS: &str = r#"Station(format: 1, code: "DBP", name: "Diamond beyond the points",
    rails: [
        (path: [(0, 1), (2.5, 1)], metres: 1200),
        (track: "11T", path: [(2.5, 1), (4, 1)], metres: 20), (track: "11T", path: [(4, 1), (6.5, 1)], metres: 100),
        (track: "11T", path: [(4, 1), (5, 0), (6.5, 0)], metres: 100),
        (track: "AT", path: [(6.5, 1), (10.5, 1)], metres: 300),
        (track: "XT", path: [(10.5, 1), (11, 1), (13, 3), (13.5, 3)], metres: 130), (track: "P1T", path: [(13.5, 3), (18, 3)], metres: 700),
        (path: [(0, 3), (10.5, 3)], metres: 1200),
        (track: "XT", path: [(10.5, 3), (11, 3), (13, 1), (13.5, 1)], metres: 130), (track: "P2T", path: [(13.5, 1), (18, 1)], metres: 700),
    ],
    ends: [
        (at: (0, 1), kind: BlockSection), (at: (0, 3), kind: BlockSection), (at: (6.5, 0), kind: SandHump),
        (at: (18, 1), kind: BufferStop), (at: (18, 3), kind: BufferStop),
    ],
    points: [(name: "11", at: [(4, 1)])],
    signals: [(name: "S1", kind: Home, at: (2.5, 1), towards: Right), (name: "S2", kind: Home, at: (10.5, 3), towards: Right)],
    lines: [(name: "P1", track: "P1T", called: "platform 1"), (name: "P2", track: "P2T", called: "platform 2")],
    options: (panel: Podanur),
)"#;

#[test]
fn podanur_holds_a_route_until_its_train_has_cleared_a_diamond_beyond_the_points() {
    assert_eq!(proof_of(&load(DIAMOND_BEYOND_POINTS)).routes, 2);
}

#[test]
fn calling_on_over_a_diamond_beyond_the_points_is_proved_on_new_circuits() {
    let text = DIAMOND_BEYOND_POINTS
        .replace("(path: [(0, 1), (2.5, 1)]", r#"(track: "C1T", path: [(0, 1), (2.5, 1)]"#)
        .replace("at: (2.5, 1), towards: Right", r#"at: (2.5, 1), towards: Right, calling_on: "C1""#)
        .replace("panel: Podanur", "circuits: New");
    assert!(proof_of(&load(&text)).reliances.contains(&Reliance::CancellationAtPoints));
}

#[test]
fn a_file_that_drops_a_needed_lock_is_never_called_proved() {
    let mut station = (*load(&yard("diamond"))).clone();
    let dropped = r#"overrides: [(signal: "S1", line: "M", drop: [Overlap])], options: ()"#;
    station.hazards.clone_from(&small_yard_with(dropped).hazards);
    assert_eq!(verdict(&Arc::new(station)), ProofVerdict::Stopped(ProofStop::FileProblems));
}

#[test]
fn a_delay_of_no_time_is_found() {
    for option in ["cancellation_s", "emergency_cancellation_s", "overlap_release_s", "key_release_s"] {
        refutation(verdict(&small_yard_with(&format!("options: ({option}: 0)"))));
    }
}

#[test]
fn each_kind_of_yard_is_proved() {
    for name in ["diamond", "across", "double-slip", "sidings", "two-paths", "terminal"] {
        assert!(proof_of(&load(&yard(name))).states > 500, "{name}");
    }
}

#[test]
fn a_crossing_that_may_be_a_diamond_or_a_bridge_is_not_proved() {
    assert!(matches!(verdict(&load(&yard("undecided"))), ProofVerdict::Stopped(ProofStop::UndecidedCrossing(_))));
}

#[test]
#[ignore = "it takes minutes"]
fn every_built_in_station_and_large_yard_is_proved_on_both_circuits() {
    let yards = ["common-loop", "three-way"].map(|name| (*load(&yard(name))).clone());
    for mut station in Station::built_in().chain(yards) {
        for circuits in [Circuits::Old, Circuits::New] {
            station.options.circuits = circuits;
            let Proof { states, parts, .. } = proof_of(&Arc::new(station.clone()));
            println!("{} on {circuits:?} circuits: {states} states in {parts} parts", station.name);
        }
    }
}
