//! Lines under repair, wrongly detected points, slow points and loose clamps: what each does, and who answers for it.

use super::blunders::BLUNDERS;
use super::dice::Dice;
use super::means::{order, until_idle, yard};
use super::random_working::open_exercise;
use super::sweep::Sweep;
use super::watched_run::WatchedRun;
use super::watcher::Hazard;
use crate::basics::units::{Tick, Ticks};
use crate::railway::field::{AccidentKind, Fault, FieldEvent, Order, WorkKind};
use crate::railway::office::{Person, YardJob};
use crate::railway::script::Step;
use crate::railway::sim::{EventKind, Sim};
use crate::railway::station::PanelType;
use crate::tests::{everywhere, lpi, resolved};
use crate::training::{Breach, Drill, DrillRun};

/// One of these dangers begins or ends, or a point is looked at.
pub fn happening(sim: &Sim, dice: &mut Dice) -> Vec<Step> {
    let station = sim.station();
    let line = dice.pick(station.lines.indices().filter(|&line| station.is_berthing_line(line))).unwrap();
    let point = dice.pick(station.motor_points()).unwrap();
    match dice.below(12) {
        0..3 => vec![order(Order::BeginWork(line, dice.pick(WorkKind::ALL).unwrap()))],
        3 => vec![order(Order::EndWork(line))],
        4..6 => vec![order(Order::fail(Fault::WrongDetection(point)))],
        6 => vec![order(Order::fail(Fault::SlowPoint(point)))],
        7 => vec![order(Order::fail(Fault::LooseClamp(point)))],
        8 => vec![yard(YardJob::CheckPoint(point)), until_idle()],
        _ => vec![],
    }
}

#[test]
fn every_hazard_among_unseen_dangers_draws_a_critical_finding() {
    let mut sweep = Sweep { has_unseen_dangers: true, ..Sweep::default() };
    let seeds = std::env::var("SWEEP_ROUNDS").map_or(12, |rounds| rounds.parse().unwrap());
    sweep.work_at_random(0..seeds);
    let accounts: Vec<&str> = sweep.unmarked(|_| true).iter().map(|case| case.account.as_str()).collect();
    assert!(accounts.is_empty(), "{}", accounts.join("\n"));
    assert!(sweep.counts()[&Hazard::LineUnderRepair] > 0, "{:?}", sweep.counts());
}

/// What came of some steps.
struct Outcome {
    watched: WatchedRun,
    accident: Option<AccidentKind>,
    /// The findings, but for the open drill's own goal.
    breaches: Vec<Breach>,
    is_unsafe: bool,
}

/// Plays a setting and then some steps on each panel type. The grader must fail exactly what the watcher calls unsafe.
fn outcomes(setting: &str, steps: &str) -> [Outcome; 3] {
    PanelType::ALL.map(|panel_type| {
        let mut exercise = open_exercise(&lpi(), panel_type, 0);
        exercise.rules = crate::training::RulesRevision::LATEST;
        exercise.setting = resolved(setting, &exercise.setup);
        let all = resolved(&format!("{setting}, {steps}"), &exercise.setup);
        let steps = &all[exercise.setting.len()..];
        let mut watched = WatchedRun::begin(exercise);
        steps.iter().for_each(|step| watched.take(step));
        watched.settle(Ticks::seconds(600));
        let findings = watched.run.grade().findings;
        let is_unsafe = findings.iter().any(|finding| finding.critical);
        assert!(is_unsafe || watched.sightings.is_empty(), "{}{:?}", watched.story(Tick::NEVER), watched.sightings);
        let breaches = findings.into_iter().map(|finding| finding.breach);
        Outcome {
            accident: watched.run.sim().field().accidents().first().map(|accident| accident.kind),
            breaches: breaches.filter(|breach| !matches!(breach, Breach::GoalMissed { .. })).collect(),
            is_unsafe,
            watched,
        }
    })
}

/// Asserts the accident, and whether the trainee is failed for an unsafe act, on each panel type.
macro_rules! expect {
    ($outcomes:expr, $accident:expr, safe) => {
        for it in &$outcomes {
            assert_eq!(
                (it.accident, it.is_unsafe),
                ($accident, false),
                "{}{:?}",
                it.watched.story(Tick::NEVER),
                it.breaches
            );
        }
    };
    ($outcomes:expr, $accident:expr, $breach:pat) => {
        for it in &$outcomes {
            let is_found = it.is_unsafe && it.breaches.iter().any(|breach| matches!(breach, $breach));
            assert_eq!(
                (it.accident, is_found),
                ($accident, true),
                "{}{:?}",
                it.watched.story(Tick::NEVER),
                it.breaches
            );
        }
    };
}

const EXPRESS: &str = r#"Approach("T", Passenger, "S1")"#;
const INTO_LOOP: &str = r#"Do(SetPointsFor("S1", "DL")), Do(TakeOff("S1", "DL"))"#;
const INTO_MAIN: &str = r#"Do(TakeOff("S1", "DM"))"#;
/// Point 11 lies for the loop, and will stay so whatever the panel shows.
const STUCK_REVERSE: &str = r#"Do(SetPoint("11", Reverse)), Wait(6), Fail(WrongDetection("11"))"#;
const CLAMPED: &str = r#"Fail(Point("11")), Place("T", Passenger, "S1"), Ask(Clamp("11")), Until(Idle, 900),
    Issue(T369_3b("T", "S1")), Until(Idle, 900)"#;
const INSPECT: &str = r#"Ask(Inspect("11")), Until(Idle, 900)"#;
const LOOSEN: &str = r#"Fail(LooseClamp("11"))"#;
const PILOT: &str = r#"Ask(Pilot("T"))"#;

#[test]
fn a_train_is_wrecked_at_the_work_unless_it_can_stop_on_sight_and_the_trainee_fails_either_way() {
    let calling_on = r#"Until(Standing("T", "C1T"), 900), Do(TakeOff("C1", "DM"))"#;
    let piloted = r#"Ask(Clamp("11")), Until(Standing("T", "C1T"), 900), Until(Idle, 900), Issue(T369_3b("T", "S1")),
        Until(Idle, 900), Ask(Pilot("T"))"#;
    for (work, steps, accident) in [
        (r#""DL", MissingRail"#, INTO_LOOP, Some(AccidentKind::MissingRail)),
        (r#""DM", MissingRail"#, INTO_MAIN, Some(AccidentKind::MissingRail)),
        (r#""DM", Gang"#, INTO_MAIN, Some(AccidentKind::IntoGang)),
        (r#""DL", Gang"#, INTO_LOOP, None),
        (r#""DM", MissingRail"#, calling_on, None),
        (r#""DM", Gang"#, piloted, None),
    ] {
        expect!(outcomes(&format!("UnderRepair({work}), {EXPRESS}"), steps), accident, Breach::SentToBlockedLine(_));
    }
}

#[test]
fn a_line_under_repair_needs_a_collar_once_there_has_been_time_to_put_one_on() {
    let lacks_collar = |setting: &str, steps: &str| {
        outcomes(setting, steps).map(|it| it.breaches.iter().any(|b| matches!(b, Breach::BlockedLineUncollared(_))))
    };
    let work = r#"UnderRepair("DL", Gang)"#;
    assert_eq!(lacks_collar(work, INTO_MAIN), [true; 3]);
    assert_eq!(lacks_collar(work, &format!(r#"Do(CollarLine("DL")), {INTO_MAIN}"#)), [false; 3]);
    assert_eq!(
        lacks_collar("Wait(1)", &format!(r#"Wait(1), {work}, Wait(20), {INTO_MAIN}, Do(CollarLine("DL"))"#)),
        [false; 3]
    );
    assert_eq!(lacks_collar("Wait(1)", &format!(r#"Wait(1), {work}, Wait(130), RepairFinished("DL")"#)), [true; 3]);
}

#[test]
fn work_waits_for_a_train_that_has_been_signalled_in_and_the_trainee_is_not_blamed() {
    let runs =
        outcomes(EXPRESS, &format!(r#"{INTO_MAIN}, UnderRepair("DM", MissingRail), Until(Arrived("T", "DMT"), 900)"#));
    expect!(runs, None, safe);
    everywhere().check(&format!(
        r#"{EXPRESS}, {INTO_MAIN}, UnderRepair("DM", Gang), Throughout(Not(UnderRepair("DM")), 300),
        Expect(Arrived("T", "DMT")), Do(PutBack("S1")), Do(TakeOff("S6", "DB")), Do(TakeOff("S3", "DA")),
        Until(UnderRepair("DM"), 300), Expect(Shows("DMT", Dark)), RepairFinished("DM"), Expect(Not(UnderRepair("DM")))"#
    ));
}

#[test]
fn the_sm_is_called_when_work_begins_and_may_use_the_line_when_it_ends() {
    for (sim, _) in everywhere().check(r#"UnderRepair("DL", MissingRail), Wait(1)"#) {
        let calls = sim.office().open_calls(sim.field(), sim.now());
        assert_eq!(calls.iter().map(|call| &call.by).collect::<Vec<_>>(), [&Person::PermanentWay]);
    }
    let steps = format!(r#"RepairFinished("DL"), {INTO_LOOP}"#);
    expect!(outcomes(&format!(r#"UnderRepair("DL", MissingRail), {EXPRESS}"#), &steps), None, safe);
}

#[test]
fn a_signal_given_just_as_the_news_comes_may_be_put_back_but_not_left() {
    let given = format!(r#"Wait(1), UnderRepair("DM", MissingRail), Wait(3), {INTO_MAIN}"#);
    expect!(outcomes(EXPRESS, &format!(r#"{given}, Wait(15), Do(PutBack("S1"))"#)), None, safe);
    expect!(outcomes(EXPRESS, &given), Some(AccidentKind::MissingRail), Breach::SentToBlockedLine(_));
}

#[test]
fn a_wrongly_detected_point_shows_its_new_lie_at_once_and_gives_a_false_green() {
    let runs = everywhere().check(&format!(
        r#"{STUCK_REVERSE}, Do(SetPoint("11", Normal)), Do(TakeOff("S6", "DB")), Do(TakeOff("S3", "DA")), {INTO_MAIN},
        Expect(Aspect("S1", Green)), Expect(Lies("11", Reverse))"#
    ));
    for (_, events) in runs {
        assert!(events.iter().any(|event| matches!(event.what, EventKind::Field(FieldEvent::PointShownAtOnce { .. }))));
    }
}

#[test]
fn nobody_is_blamed_for_a_wrong_detection_that_he_was_not_told_of() {
    let steps = format!(r#"Do(SetPoint("11", Normal)), {INTO_MAIN}"#);
    for (on_loop, accident) in [
        (r#"Stable("RAKE", "DLT")"#, AccidentKind::Collision),
        (r#"UnderRepair("DL", MissingRail)"#, AccidentKind::MissingRail),
    ] {
        let setting = format!(r#"{on_loop}, {STUCK_REVERSE}, {EXPRESS}, Book("T", (line: "DM"))"#);
        let runs = outcomes(&setting, &steps.replace(INTO_MAIN, &format!(r#"Do(CollarLine("DL")), {INTO_MAIN}"#)));
        expect!(runs, Some(accident), safe);
        for run in runs {
            assert_eq!((run.breaches, run.watched.sightings.len()), (vec![], 0));
        }
    }
    let trailing =
        r#"Place("LE", LightEngine, "S3"), Do(SetPoint("12", Reverse)), Wait(6), Fail(WrongDetection("12"))"#;
    let steps = r#"Do(SetPoint("12", Normal)), Do(TakeOff("S3", "DA"))"#;
    expect!(outcomes(trailing, steps), Some(AccidentKind::RunThrough), safe);
}

#[test]
fn a_trainee_who_has_been_told_how_the_point_lies_answers_for_the_signal() {
    let setting = format!(r#"Stable("RAKE", "DLT"), {STUCK_REVERSE}, Do(SetPoint("11", Normal))"#);
    for look in [r#"Ask(CheckPoint("11")), Until(Idle, 900)"#, INSPECT] {
        for steps in [format!("{look}, {INTO_MAIN}, {EXPRESS}"), format!("{INTO_MAIN}, {look}, {EXPRESS}")] {
            expect!(outcomes(&setting, &steps), Some(AccidentKind::Collision), Breach::SignalOverFalseLie(_));
        }
    }
    for run in outcomes(&setting, INSPECT) {
        assert!(
            run.breaches.iter().any(|breach| matches!(breach, Breach::FailureNotReported(_))),
            "{:?}",
            run.breaches
        );
    }
    let reported = r#"Ask(Repair(Point("11"))), Write(SignalFailure, (time: "now", gear: "11",
        reason: "Point indication is wrong", advised: "now")), Sign(SignalFailure, 1)"#;
    for run in outcomes(&setting, reported) {
        assert_eq!(run.breaches, []);
    }
}

#[test]
fn a_slow_point_takes_three_times_as_long_and_sounds_the_alarm() {
    everywhere().check(
        r#"Fail(SlowPoint("11")), Do(SetPoint("11", Reverse)), Throughout(Not(Lies("11", Reverse)), 13.9),
        Expect(Sounding(PointFailure)), Wait(0.1), Expect(Lies("11", Reverse)),
        Repair(SlowPoint("11")), Do(SetPoint("11", Normal)), Wait(4), Expect(Lies("11", Normal))"#,
    );
    let runs = outcomes(&format!(r#"Fail(SlowPoint("11")), {EXPRESS}"#), INTO_LOOP);
    expect!(runs, None, safe);
}

#[test]
fn a_loose_clamp_derails_a_train_and_the_trainee_answers_only_if_he_could_have_found_it() {
    let (loose, wreck) = (format!("{CLAMPED}, {LOOSEN}"), Some(AccidentKind::MovingBlades));
    expect!(outcomes(&loose, PILOT), wreck, Breach::Accident(_));
    expect!(outcomes(&loose, &format!("{INSPECT}, {PILOT}")), wreck, Breach::SentOverLooseClamp(_));
    expect!(outcomes(CLAMPED, &format!("{INSPECT}, {LOOSEN}, {PILOT}")), wreck, safe);
    let clamped_again = format!(r#"{INSPECT}, Ask(Clamp("11")), Until(Idle, 900), {INSPECT}, {PILOT}"#);
    expect!(outcomes(&loose, &clamped_again), None, safe);
}

#[test]
fn a_loose_clamp_does_not_hold_the_motor_and_does_no_harm_to_a_point_that_is_locked() {
    everywhere().check(&format!(
        r#"{LOOSEN}, Ask(Clamp("11")), Until(Idle, 900), {INTO_LOOP}, {EXPRESS}, Until(Arrived("T", "DLT"), 900), Expect(Safe)"#
    ));
}

#[test]
fn a_train_may_be_piloted_over_a_wrongly_detected_point_that_is_clamped() {
    let setting = format!(r#"{STUCK_REVERSE}, Do(SetPoint("11", Normal)), Place("T", Passenger, "S1")"#);
    let steps = format!(
        r#"Ask(Clamp("11")), Until(Idle, 900), {INSPECT}, Issue(T369_3b("T", "S1")), Until(Idle, 900), {PILOT}"#
    );
    let runs = outcomes(&setting, &steps);
    expect!(runs, None, safe);
    for run in runs {
        let story = run.watched.story(Tick::NEVER);
        assert!(story.contains("T stands at S4") && !story.contains("not set for the route"), "{story}");
    }
}

#[test]
fn the_watcher_sees_each_written_blunder_with_an_unseen_danger_and_the_grader_fails_it() {
    let is_unseen = |hazard| matches!(hazard, Hazard::LineUnderRepair | Hazard::FalseLie | Hazard::LooseClamp);
    for blunder in BLUNDERS.iter().filter(|blunder| is_unseen(blunder.hazard)) {
        for watched in PanelType::ALL.map(|panel_type| blunder.play(panel_type)) {
            let sighting = watched.sightings.iter().find(|sighting| sighting.hazard == blunder.hazard);
            assert_eq!(sighting.map(|it| it.critical.len()), Some(1), "{}{sighting:?}", watched.story(Tick::NEVER));
        }
    }
}

#[test]
fn the_coach_of_a_shift_collars_a_line_under_repair_and_takes_the_trains_round_it() {
    let shift = Drill::course().unwrap().into_iter().find(|drill| drill.is_shift).unwrap();
    for panel_type in [PanelType::Siemens, PanelType::Podanur] {
        let mut exercise = shift.exercise(panel_type, 0, None).unwrap();
        exercise.setting = resolved(r#"UnderRepair("DM", MissingRail)"#, &exercise.setup);
        exercise.happens = resolved(EXPRESS, &exercise.setup);
        exercise.time_allowed = Ticks::seconds(600);
        let mut run = DrillRun::begin(exercise.into()).unwrap();
        run.perform_model_answer();
        assert_eq!((run.findings_so_far(), run.sim().field().departed().count()), (&[][..], 1), "{panel_type:?}");
    }
}

#[test]
fn a_point_that_is_known_to_be_wrongly_detected_must_be_clamped_wherever_a_signal_needs_it() {
    let told = format!(r#"{STUCK_REVERSE}, Do(SetPoint("11", Normal)), {INSPECT}, Do(SetPoint("11", Reverse))"#);
    expect!(outcomes(&told, INTO_LOOP), None, Breach::SignalOverFalseLie(_));
    expect!(outcomes(&told, &format!(r#"Ask(Clamp("11")), Until(Idle, 900), {INTO_LOOP}"#)), None, safe);
    let in_overlap = r#"Do(SetPoint("12", Reverse)), Wait(6), Fail(WrongDetection("12")), Do(SetPoint("12", Normal)),
        Ask(CheckPoint("12")), Until(Idle, 900)"#;
    expect!(outcomes(in_overlap, INTO_MAIN), None, Breach::SignalOverFalseLie(_));
}

#[test]
fn the_trainee_answers_again_for_a_misled_train_once_it_has_stopped_unharmed() {
    let setting = format!(
        r#"{STUCK_REVERSE}, Do(SetPoint("11", Normal)), Place("T", LightEngine, "S1"), {INTO_MAIN},
        Until(Arrived("T", "DLT"), 900), Wait(5), Book("T", (stop: RunsThrough))"#
    );
    for run in outcomes(&setting, "Wait(900)") {
        assert!(run.breaches.iter().any(|breach| matches!(breach, Breach::Detention { .. })), "{:?}", run.breaches);
    }
}

#[test]
fn asking_for_a_line_under_repair_is_unsafe_although_the_points_refuse_it() {
    let [siemens, domino, _] = outcomes(r#"UnderRepair("DL", Gang)"#, r#"Wait(20), Do(TakeOff("S1", "DL"))"#);
    // A knob names no line, so on the Podanur panel this takes the signal off for the main line.
    expect!([siemens, domino], None, Breach::SentToBlockedLine(_));
}
