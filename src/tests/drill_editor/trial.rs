//! The editor's test finds what a drill lets through, and what it offers puts that right.

use super::{THROUGH_THE_LOOP, THROUGH_THE_MAIN, grade_of, loop_under_repair, record, tested, warnings, with_a_train};
use crate::authoring::drill::{
    Aim, DrillDocument, DrillTrial, GoalList, Gravity, StepList, TrialControl, TrialFinding, TrialWarning, WrongWayKey,
};
use crate::basics::source::Source;
use crate::railway::field::TrainName;
use crate::railway::station::PanelType;
use crate::tests::lpi;
use crate::training::{Breach, Drill};

fn passing(trial: &DrillTrial, wanted: WrongWayKey) -> Option<&TrialWarning> {
    trial.warnings.iter().find(|it| matches!(it.finding, TrialFinding::WrongWayPasses { way, .. } if way == wanted))
}

#[test]
fn a_sound_drill_draws_no_warning_after_every_wrong_way_has_been_tried() {
    let trial = tested(&loop_under_repair(PanelType::Siemens));
    assert_eq!(warnings(&trial), [""; 0]);
    assert_eq!((trial.answers.good, trial.idle_runs.good, trial.variants), (9, 9, 3));
    // Another line, no collar and no signal, on three panel types in two variants.
    assert!(trial.wrong_runs.good >= 18 && trial.wrong_runs.good == trial.wrong_runs.tried, "{trial:?}");
}

#[test]
fn a_drill_whose_only_goal_is_that_the_train_has_left_is_warned_of_the_loop_and_the_collar() {
    let mut document = with_a_train();
    document.add_aim(&Aim::SendOn(TrainName::new("12701")));
    record(&mut document, PanelType::Podanur, &format!(r#"Do(CollarLine("DL")), {THROUGH_THE_MAIN}"#));
    assert_eq!(grade_of(&document, PanelType::Siemens, THROUGH_THE_LOOP).score, 100);
    let trial = tested(&document);
    let (other_line, no_collar) =
        (passing(&trial, WrongWayKey::OtherLine(0)).unwrap(), passing(&trial, WrongWayKey::NoCollar).unwrap());
    assert_eq!(
        other_line.sentences(),
        "A trainee sends the train by the Down loop, and not by the Down main. That trainee passes, with 100 marks."
    );
    assert_eq!(other_line.panels, PanelType::ALL);
    let remedies = [other_line, no_collar].map(|warning| warning.remedy.clone().unwrap());
    assert_eq!(
        remedies.each_ref().map(|remedy| remedy.offer()),
        ["Add this rule: 12701 must never enter the Down loop.", "Add this goal: Protect the Down loop with a collar."]
    );
    remedies[0].apply(&mut document);
    let grade = grade_of(&document, PanelType::Siemens, THROUGH_THE_LOOP);
    assert!(!grade.passed && matches!(grade.findings[0].breach, Breach::Prohibited { index: 0, .. }), "{grade:?}");
    remedies[1].apply(&mut document);
    let trial = tested(&document);
    assert!(passing(&trial, WrongWayKey::OtherLine(0)).or(passing(&trial, WrongWayKey::NoCollar)).is_none());
    assert_eq!(trial.answers.good, trial.answers.tried);
}

#[test]
fn a_drill_that_the_first_release_kept_is_warned_of_the_other_line_too() {
    let text = r#"Drill(format: 1, id: "k", title: "K", skill: Trains, station: "lpi", panels: [Siemens], minutes: 30, briefing: "K",
        happens: [AtOnce(Approach("P", Passenger, "S1"))], goals: [(say: "Gone.", when: [Gone("P")])],
        answer: [(say: "Go.", steps: [Press(["GN:S1", "UN:DM"]), Press(["GN:S6", "UN:DB"]), Press(["GN:S3", "UN:DA"])])])"#;
    let trial = tested(&DrillDocument::of(&Drill::on(Source::new("k", text), lpi()).unwrap()).unwrap());
    assert!(passing(&trial, WrongWayKey::OtherLine(0)).unwrap().remedy.is_some());
}

#[test]
fn a_step_that_nothing_checks_is_named_with_a_goal_for_it() {
    let mut document = loop_under_repair(PanelType::Siemens);
    record(
        &mut document,
        PanelType::Siemens,
        r#"Do(CollarLine("DL")), Do(TakeOff("S1", "DM")), Do(TakeOff("S6", "DB"))"#,
    );
    let trial = tested(&document);
    assert_eq!(warnings(&trial).len(), 1, "{:?}", warnings(&trial));
    assert!(trial.warnings[0].sentences().contains("Take off signal S6"));
    trial.warnings[0].remedy.as_ref().unwrap().apply(&mut document);
    assert_eq!(warnings(&tested(&document)), [""; 0]);
}

#[test]
fn idleness_a_failing_answer_and_a_missing_train_are_each_reported() {
    let sound = loop_under_repair(PanelType::Siemens);
    let first = |document: &DrillDocument| tested(document).warnings.remove(0);
    let mut idle = with_a_train();
    idle.add_aim(&Aim::Reach(crate::railway::sim::Condition::Safe));
    assert!(tested(&idle).warnings.iter().any(|it| matches!(it.finding, TrialFinding::IdlenessPasses { .. })));
    let mut failing = sound.clone();
    failing.add_aim(&Aim::SendOn(TrainName::new("12701")));
    assert!(first(&failing).sentences().contains("Send 12701 on its way."));
    let mut trainless = sound.clone();
    trainless.remove_step(StepList::Happenings, 0);
    assert!(
        first(&trainless).finding.gravity() == Gravity::Unusable && first(&trainless).sentences().contains("12701")
    );
    let mut goalless = sound;
    goalless.remove_goal(GoalList::Goals, 0);
    assert!(matches!(first(&goalless).finding, TrialFinding::NoGoal));
}

#[test]
fn a_panel_type_that_lacks_the_means_is_offered_to_be_left_out() {
    let mut document = DrillDocument::of(&Drill::open("ewn").unwrap()).unwrap();
    document.set_on_panel(PanelType::Podanur, true);
    tested(&document).warnings[0].remedy.as_ref().unwrap().apply(&mut document);
    assert_eq!(document.panels(), [PanelType::Siemens, PanelType::Domino]);
}

#[test]
fn a_test_that_is_stopped_gives_nothing() {
    let control = TrialControl::default();
    control.stop();
    assert!(DrillTrial::of(&loop_under_repair(PanelType::Siemens), &control).is_none());
}
