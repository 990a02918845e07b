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
fn findings(yard: &str, setting: &str, steps: &str) -> [Vec<Finding>; 3] {
    let text = format!(
        r#"Drill(format: 1, rules: 2, id: "case", title: "Case", skill: Trains, station: "yard", minutes: 120, briefing: "",
        setting: [{setting}], goals: [(say: "Go.", when: [Safe])], answer: [(say: "Go.", steps: [{steps}])])"#
    );
    let drill = Drill::on(Source::new("case", text), station(yard)).unwrap();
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
    assert_critical(findings(&yard("common-loop"), setting, &wrong), |it| {
        matches!(it, Breach::PilotedOntoWrongLine(_))
    });
    assert_safe(findings(&yard("common-loop"), setting, &piloting(&["10", "11", "12"], "T", "S1")));
}

#[test]
fn two_trains_called_onto_a_common_loop_from_both_ends_are_critical() {
    let setting =
        r#"Fail(Signal("S1")), Fail(Signal("S30")), Place("A", LightEngine, "S1"), Place("B", LightEngine, "S30")"#;
    let first = r#"Do(SetPointsFor("C1", "CL")), Do(SetPointsFor("C30", "CL")), Do(TakeOff("C1", "CL")), Until(OnTrack("A", "CLT"), 600)"#;
    let second = r#"Do(PutBack("C1")), Do(TakeOff("C30", "CL")), Wait(5)"#;
    let found = findings(&yard("common-loop"), setting, &format!("{first}, Wait(30), {second}"));
    assert_critical(found, |it| matches!(it, Breach::ConflictingMoves(_)));
    assert_safe(findings(&yard("common-loop"), setting, &format!(r#"{first}, Until(Standing("A", "CLT"), 600)"#)));
}

fn diamond_on_two_tracks() -> String {
    yard("undecided").replace(" signals:", " crossings: [(at: (8, 2), kind: Diamond)], signals:")
}

#[test]
fn a_route_is_not_cancelled_while_its_train_is_short_of_a_diamond_or_of_a_hand_worked_point() {
    let is_early = |it: &Breach| matches!(it, Breach::RouteCancelledEarly { .. });
    let cancelling = |signal, line, rear, wait| {
        format!(
            r#"Do(TakeOff("{signal}", "{line}")), Until(Not(OnTrack("A", "{rear}")), 300), Wait({wait}), Halt("A"), Wait(30),
            Do(PutBack("{signal}")), Do(Cancel("{signal}"))"#
        )
    };
    let (diamond, setting) = (diamond_on_two_tracks(), r#"Place("A", LightEngine, "S2")"#);
    assert_critical(findings(&diamond, setting, &cancelling("S2", "AB", "AT", 0)), is_early);
    assert_safe(findings(&diamond, setting, &cancelling("S2", "AB", "AT", 9)));
    let setting = r#"Do(GiveKey("SDG")), TakeKey("SDG"), Ask(Crank("15", Reverse)), Until(Lies("15", Reverse), 600),
        Place("A", LightEngine, "SH7")"#;
    // The engine stops beyond the motor point's fouling mark, and short of the siding's point.
    let steps = r#"Do(TakeOff("SH7", "SD")), Until(OnTrack("A", "11T"), 300), Wait(22), Halt("A"), Wait(30),
        Do(PutBack("SH7")), Do(Cancel("SH7"))"#;
    assert_critical(findings(&yard("sidings"), setting, steps), is_early);
}

#[test]
fn calling_on_is_judged_by_the_path_that_is_set_where_two_lead_to_one_line() {
    let two_paths = r#"Station(format: 1, code: "TWO", name: "Two paths",
        rails: [(path: [(0,3),(2,3)], metres: 1200), (track: "CT", path: [(2,3),(3.5,3)], metres: 65),
            (track: "11T", path: [(3.5,3),(7,3)], metres: 200), (track: "11T", path: [(7,3),(9.5,3)], metres: 100),
            (track: "11T", path: [(7,3),(8,2),(8.5,2)], metres: 60), (track: "YT", path: [(8.5,2),(10.5,2)], metres: 80),
            (track: "12T", path: [(10.5,2),(11,2),(12,3)], metres: 60), (track: "12T", path: [(9.5,3),(12,3)], metres: 100),
            (track: "12T", path: [(12,3),(12.5,3)], metres: 20), (track: "MT", path: [(12.5,3),(18.5,3)], metres: 720),
            (track: "2T", path: [(18.5,3),(22,3)], metres: 200)],
        ends: [(at: (0,3), kind: BlockSection), (at: (22,3), kind: BlockSection)],
        points: [(name: "11", at: [(7,3)]), (name: "12", at: [(12,3)])],
        signals: [(name: "S1", kind: Home, at: (3.5,3), towards: Right, calling_on: "C1"),
            (name: "S2", kind: AdvancedStarter, at: (18.5,3), towards: Right)],
        lines: [(name: "M", track: "MT", called: "main"), (name: "B", track: "2T", called: "block section")])"#;
    let is_needless = |points: &str| {
        let setting = format!(r#"{points} Fail(Track("YT")), Place("A", LightEngine, "S1")"#);
        let found = findings(two_paths, &setting, r#"Ask(Verify("YT")), Until(Idle, 600), Do(TakeOff("C1", "M"))"#);
        found.map(|findings| findings.iter().any(|it| matches!(it.breach, Breach::NeedlessCallingOn(_))))
    };
    assert_eq!(
        is_needless(r#"Do(SetPoint("11", Reverse)), Wait(6), Do(SetPoint("12", Reverse)), Wait(6),"#),
        [false; 3]
    );
    assert_eq!(is_needless(""), [true; 3]);
}

#[test]
fn piloting_across_a_diamond_in_the_way_of_a_signalled_train_is_critical() {
    let setting = r#"Fail(Signal("S2")), Place("A", LightEngine, "S2")"#;
    let pilot = piloting(&[], "A", "S2");
    let found = findings(&diamond_on_two_tracks(), setting, &format!(r#"Do(TakeOff("S4", "BB")), {pilot}"#));
    assert_critical(found, |it| matches!(it, Breach::ConflictingMoves(_)));
    assert_safe(findings(&diamond_on_two_tracks(), setting, &pilot));
}

#[test]
fn a_failed_track_across_a_diamond_must_be_seen_before_a_train_is_piloted_over_it() {
    let setting = r#"Fail(Track("XT")), Place("D", LightEngine, "S3")"#;
    let pilot = format!(r#"Do(TakeOff("S6", "DB")), {}"#, piloting(&[], "D", "S3"));
    assert_critical(findings(&yard("across"), setting, &pilot), |it| matches!(it, Breach::WayUnverified(_)));
    let found = findings(&yard("across"), setting, &format!(r#"Ask(Verify("XT")), {pilot}"#));
    assert!(found.iter().flatten().all(|it| !matches!(it.breach, Breach::NeedlessPiloting(_))), "{found:#?}");
    assert_safe(found);
}

#[test]
fn calling_on_into_an_occupied_platform_without_hand_signals_is_critical() {
    let setting = r#"Stable("RAKE", "P1T"), Place("LE", LightEngine, "S1")"#;
    let found = findings(&yard("terminal"), setting, r#"Do(TakeOff("C1", "P1")), Until(Standing("LE", "P1T"), 900)"#);
    assert_critical(found, |it| matches!(it, Breach::NoHandSignalAtObstruction { .. }));
}

#[test]
fn a_point_beyond_the_end_of_a_shunting_move_may_be_set_away_from_the_engine() {
    let steps =
        r#"Do(TakeOff("SH14", "DM")), Until(Standing("A", "DMT"), 900), Do(PutBack("SH14")), Do(SetPointsAway("DM"))"#;
    let found = findings(crate::tests::lpi().source.text(), r#"Place("A", LightEngine, "SH14")"#, steps);
    assert!(found.iter().all(Vec::is_empty), "{found:#?}");
}

#[test]
fn a_hand_signal_counts_if_its_point_is_so_near_that_the_engine_stops_short_of_the_signal() {
    let steps = r#"Ask(ShowHandSignal("11")), Ask(Protect("R2T")), Until(Idle, 900), Do(TakeOff("C3", "R2")),
        Until(AtHandSignal("LE"), 900), Ask(WithdrawHandSignal("11")), Until(Standing("LE", "R2T"), 900)"#;
    let setting = r#"Stable("RAKE", "R2T"), Place("LE", LightEngine, "S3")"#;
    assert_safe(findings(crate::tests::built_in("crossing").source.text(), setting, steps));
}

#[test]
fn il9_a_train_is_not_despatched_on_the_shunt_signal_under_its_starter() {
    let is_found = |steps: &str| {
        let found = findings(&yard("shunt-below-starter"), r#"Place("T", Passenger, "S2")"#, steps);
        found.map(|findings| findings.iter().any(|it| matches!(it.breach, Breach::DespatchedOnShuntSignal { .. })))
    };
    let leave_by = |signal| format!(r#"Do(TakeOff("S3", "B")), Do(TakeOff("{signal}", "A")), Until(Gone("T"), 900)"#);
    assert_eq!(is_found(&leave_by("SH2")), [true; 3]);
    assert_eq!(is_found(&leave_by("S2")), [false; 3]);
    assert_eq!(is_found(r#"Do(TakeOff("SH2", "A")), Until(Standing("T", "2T"), 900)"#), [false; 3]);
}

#[test]
fn random_traffic_can_be_worked_for_an_hour_at_a_terminal_and_at_a_common_loop() {
    let shift = r#"Drill(format: 1, rules: 2, id: "shift", title: "Shift", skill: Incidents, station: "yard", minutes: 60,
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
