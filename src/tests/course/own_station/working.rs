//! Trains, block working and the grader at a terminal, a common loop, an emergency crossover and a diamond.

use std::sync::Arc;

use super::{station, yards};
use crate::basics::source::Source;
use crate::railway::sim::Setup;
use crate::railway::station::PanelType;
use crate::tests::yards::yard;
use crate::tests::{play, resolved};
use crate::training::{Breach, Drill, DrillRun, Finding};

fn at_terminal(steps: &str) {
    for panel_type in PanelType::ALL {
        let arrival = r#"Approach("T", Passenger, "S1"), Do(TakeOff("S1", "P1")), Until(Arrived("T", "P1T"), 600), Do(PutBack("S1"))"#;
        play(
            Setup::new(station(&yard("terminal")), Some(panel_type), None),
            &format!("{arrival}, {steps}, Expect(Safe)"),
        );
    }
}

const SIGNAL_OUT: &str = r#"Do(TakeOff("S5", "UB")), Do(SetPointsFor("S2", "UA")), Do(TakeOff("S2", "UA"))"#;

#[test]
fn a_train_at_a_buffer_stop_stays_until_its_starter_is_off_and_then_goes_back() {
    at_terminal(&format!(
        r#"Throughout(Arrived("T", "P1T"), 900), {SIGNAL_OUT}, Throughout(Arrived("T", "P1T"), 28), Until(Gone("T"), 400)"#
    ));
}

#[test]
fn the_crew_do_not_change_ends_if_the_starter_is_put_back_or_they_are_told_to_wait() {
    at_terminal(&format!(r#"{SIGNAL_OUT}, Wait(10), Do(PutBack("S2")), Throughout(Arrived("T", "P1T"), 300)"#));
    at_terminal(&format!(
        r#"Halt("T"), {SIGNAL_OUT}, Throughout(Arrived("T", "P1T"), 300), Proceed("T"), Until(Gone("T"), 400)"#
    ));
}

#[test]
fn a_train_that_is_told_to_set_back_turns_round_only_once() {
    at_terminal(&format!(r#"{SIGNAL_OUT}, SetBack("T"), Until(Gone("T"), 400)"#));
}

#[test]
fn the_starter_is_for_an_engine_that_stands_between_it_and_the_train() {
    at_terminal(&format!(
        r#"Place("LE", LightEngine, "S2"), {SIGNAL_OUT}, Until(Gone("LE"), 400), Throughout(Arrived("T", "P1T"), 300)"#
    ));
}

/// The findings for these steps on each panel type. The drill's one goal is met from the start.
fn findings(name: &str, setting: &str, steps: &str) -> [Vec<Finding>; 3] {
    let text = format!(
        r#"Drill(format: 1, rules: 2, id: "case", title: "Case", skill: Trains, station: "", minutes: 120, briefing: "",
        setting: [{setting}], goals: [(say: "Go.", when: [Safe])], answer: [(say: "Go.", steps: [{steps}])])"#
    );
    let drill = Drill::on(Source::new("case", text), station(&yard(name))).unwrap();
    PanelType::ALL.map(|panel_type| {
        let mut run = DrillRun::begin(Arc::new(drill.exercise(panel_type, 0, None).unwrap())).unwrap();
        let mut all = run.exercise().answer[0].steps.clone();
        // The key comes out only if every step before it has been taken.
        all.extend_from_slice(&resolved("Key(Out)", run.sim().setup()));
        run.perform(all.into());
        assert!(run.sim().holds(&crate::railway::sim::Condition::PanelLocked), "{steps} stopped on {panel_type:?}");
        run.grade().findings
    })
}

#[track_caller]
fn assert_critical(found: [Vec<Finding>; 3], is_it: impl Fn(&Breach) -> bool) {
    assert!(found.iter().all(|findings| findings.iter().any(|it| it.critical && is_it(&it.breach))), "{found:#?}");
}

#[track_caller]
fn assert_safe(found: [Vec<Finding>; 3]) {
    assert!(found.iter().flatten().all(|finding| !finding.critical), "{found:#?}");
}

/// Clamps these points, and has a train piloted past a signal.
fn piloting(points: &[&str], train: &str, signal: &str) -> String {
    let clamps: String = points.iter().map(|point| format!(r#"Ask(Clamp("{point}")), "#)).collect();
    format!(
        r#"{clamps} Until(Idle, 1800), Issue(T369_3b("{train}", "{signal}")), Until(Idle, 900), Ask(Pilot("{train}")),
        Until(Idle, 900), Wait(5)"#
    )
}

#[test]
fn piloting_over_an_emergency_crossover_onto_the_wrong_line_is_critical() {
    let setting = r#"Fail(Signal("S1")), Place("T", LightEngine, "S1")"#;
    let wrong = format!(r#"Do(SetPoint("10", Reverse)), Wait(6), {}"#, piloting(&["10", "11", "19", "20"], "T", "S1"));
    assert_critical(findings("common-loop", setting, &wrong), |it| matches!(it, Breach::PilotedOntoWrongLine(_)));
    assert_safe(findings("common-loop", setting, &piloting(&["10", "11", "12"], "T", "S1")));
}

#[test]
fn two_trains_called_onto_a_common_loop_from_both_ends_are_critical() {
    let setting =
        r#"Fail(Signal("S1")), Fail(Signal("S30")), Place("A", LightEngine, "S1"), Place("B", LightEngine, "S30")"#;
    let first = r#"Do(SetPointsFor("C1", "CL")), Do(SetPointsFor("C30", "CL")), Do(TakeOff("C1", "CL")), Until(OnTrack("A", "CLT"), 600)"#;
    let second = r#"Do(PutBack("C1")), Do(TakeOff("C30", "CL")), Wait(5)"#;
    let found = findings("common-loop", setting, &format!("{first}, Wait(30), {second}"));
    assert_critical(found, |it| matches!(it, Breach::ConflictingMoves(_)));
    assert_safe(findings("common-loop", setting, &format!(r#"{first}, Until(Standing("A", "CLT"), 600)"#)));
}

#[test]
fn piloting_across_a_diamond_in_the_way_of_a_signalled_train_is_critical() {
    let setting = r#"Fail(Signal("S30")), Place("U", LightEngine, "S30")"#;
    let across = format!(r#"Do(SetPoint("31", Reverse)), Wait(6), {}"#, piloting(&["31"], "U", "S30"));
    let found = findings("across", setting, &format!(r#"{across}, Do(TakeOff("S3", "DA")), Wait(2)"#));
    assert!(found.iter().flatten().all(|it| !it.critical || matches!(it.breach, Breach::ConflictingMoves(_))));
    let setting = r#"Fail(Signal("S2")), Place("A", LightEngine, "S2")"#;
    let pilot = piloting(&[], "A", "S2");
    let found = findings("diamond", setting, &format!(r#"Do(TakeOff("S4", "BB")), {pilot}"#));
    assert_critical(found, |it| matches!(it, Breach::ConflictingMoves(_)));
    assert_safe(findings("diamond", setting, &pilot));
}

#[test]
fn a_failed_track_across_a_diamond_must_be_seen_before_a_train_is_piloted_over_it() {
    let setting = r#"Fail(Track("XT")), Place("D", LightEngine, "S3")"#;
    let pilot = format!(r#"Do(TakeOff("S6", "DB")), {}"#, piloting(&[], "D", "S3"));
    assert_critical(findings("across", setting, &pilot), |it| matches!(it, Breach::WayUnverified(_)));
    let found = findings("across", setting, &format!(r#"Ask(Verify("XT")), {pilot}"#));
    assert!(found.iter().flatten().all(|it| !matches!(it.breach, Breach::NeedlessPiloting(_))), "{found:#?}");
    assert_safe(found);
}

#[test]
fn calling_on_into_an_occupied_platform_without_hand_signals_is_critical() {
    let setting = r#"Stable("RAKE", "P1T"), Place("LE", LightEngine, "S1")"#;
    let found = findings("terminal", setting, r#"Do(TakeOff("C1", "P1")), Until(Standing("LE", "P1T"), 900)"#);
    assert_critical(found, |it| matches!(it, Breach::NoHandSignalAtObstruction { .. }));
}

#[test]
fn il9_a_train_is_not_despatched_on_the_shunt_signal_under_its_starter() {
    let is_found = |steps: &str| {
        let found = findings("shunt-below-starter", r#"Place("T", Passenger, "S2")"#, steps);
        found.map(|findings| findings.iter().any(|it| matches!(it.breach, Breach::DespatchedOnShuntSignal { .. })))
    };
    let leave_by = |signal| format!(r#"Do(TakeOff("S3", "B")), Do(TakeOff("{signal}", "A")), Until(Gone("T"), 900)"#);
    assert_eq!(is_found(&leave_by("SH2")), [true; 3]);
    assert_eq!(is_found(&leave_by("S2")), [false; 3]);
    assert_eq!(is_found(r#"Do(TakeOff("SH2", "A")), Until(Standing("T", "2T"), 900)"#), [false; 3]);
}

#[test]
fn random_traffic_can_be_worked_for_an_hour_at_a_terminal_and_at_a_common_loop() {
    let shift = r#"Drill(format: 1, rules: 2, id: "shift", title: "Shift", skill: Incidents, station: "", minutes: 60,
        shift: true, briefing: "", happens: [Traffic(On)], goals: [(say: "Send on trains.", when: [TrainsGone(5)])])"#;
    let stations = yards().into_iter().filter(|station| ["TRM", "CML", "ACR"].contains(&station.code.as_str()));
    for (seed, station) in (0..).zip(stations) {
        let drill = Drill::on(Source::new("shift", shift), station).unwrap();
        let mut run =
            DrillRun::begin(Arc::new(drill.exercise(PanelType::ALL[seed], seed as u64, None).unwrap())).unwrap();
        run.perform_model_answer();
        assert!(run.grade().passed, "{}: {:?}", drill.station.code, run.grade());
    }
}
