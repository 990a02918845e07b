//! An answer that is recorded on one panel type is the answer on the others, and a run becomes a fair drill.

use std::sync::Arc;

use super::{
    THROUGH_THE_LOOP, THROUGH_THE_MAIN, answers_grade, begun, grade_of, loop_under_repair, record, stage, steps,
    with_a_train, work,
};
use crate::authoring::drill::{
    AnswerReach, AnswerSession, DrillChoices, DrillDocument, DrillSummary, SceneSession, StagingMoment, StepList,
};
use crate::basics::units::Ticks;
use crate::railway::script::{Cue, Player, Step};
use crate::railway::sim::{Condition, Recording, Setup, TimedAction};
use crate::railway::station::{Circuits, PanelType};
use crate::tests::{lpi, play};
use crate::text::HasWords;
use crate::training::Drill;

#[test]
fn the_loop_under_repair_is_recorded_on_any_panel_type_and_fails_whoever_uses_the_loop() {
    for recorded_on in PanelType::ALL {
        let document = loop_under_repair(recorded_on);
        let goals: Vec<String> =
            DrillSummary::of(&document).goals.into_iter().map(|it| it.say.unwrap().words).collect();
        assert_eq!(goals, ["Receive 12701 safely."]);
        for panel_type in PanelType::ALL {
            let grade = answers_grade(&document.drill().unwrap(), panel_type, 4);
            assert_eq!((grade.passed, grade.score), (true, 100), "{recorded_on:?} {panel_type:?} {grade:?}");
            assert!(!grade_of(&document, panel_type, THROUGH_THE_LOOP).passed);
        }
    }
}

#[test]
fn each_built_in_answer_recorded_afresh_passes_on_every_panel_type() {
    let mut failures = Vec::new();
    for (number, drill) in Drill::course().unwrap().iter().filter(|drill| !drill.is_shift).enumerate() {
        let recorded_on = drill.panels[number % drill.panels.len()];
        let mut document = DrillDocument::of(drill).unwrap();
        let mut session = AnswerSession::begin(&document, recorded_on, 0, AnswerReach::EveryPanelType).unwrap();
        let answer = drill.exercise(recorded_on, 0, None).unwrap().answer;
        work(&mut session, answer.into_iter().flat_map(|answer_step| answer_step.steps).collect());
        session.settled().add_to(&mut document);
        for &panel_type in &drill.panels {
            let mut run = begun(&document.drill().unwrap(), panel_type, 0);
            run.perform_model_answer();
            if run.grade().score < 100 {
                let findings: Vec<_> = run.grade().findings.iter().map(|it| run.sim().words().finding(it)).collect();
                failures.push(format!(
                    "{} from {recorded_on:?} to {panel_type:?}: {} {findings:?}",
                    drill.id,
                    run.grade().passed
                ));
            }
        }
    }
    assert!(failures.is_empty(), "{failures:#?}");
}

fn kept(panel_type: PanelType, written: &str) -> DrillDocument {
    let (sim, events) = play(Setup::new(lpi(), Some(panel_type), Some(Circuits::New)), written);
    DrillDocument::of_run(&Recording::of(sim.setup().clone(), TimedAction::from_events(&events).collect(), sim.now()))
}

#[test]
fn a_kept_run_through_the_main_line_fails_a_train_through_the_loop() {
    for (recorded_on, collar) in PanelType::ALL.into_iter().flat_map(|it| [(it, ""), (it, r#"Do(CollarLine("DL")),"#)])
    {
        let run = format!(
            r#"Wait(40), Approach("12701", Passenger, "S1"), {collar} {THROUGH_THE_MAIN}, Until(Gone("12701"), 900)"#
        );
        let document = kept(recorded_on, &run);
        let summary = DrillSummary::of(&document);
        assert_eq!(
            summary.goals[0].say.as_ref().unwrap().words,
            "Run 12701 through on the Down main, without stopping it."
        );
        assert_eq!(summary.blocked.len(), usize::from(!collar.is_empty()), "{recorded_on:?}");
        for panel_type in PanelType::ALL {
            assert_eq!(answers_grade(&document.drill().unwrap(), panel_type, 0).score, 100);
            let grade = grade_of(&document, panel_type, THROUGH_THE_LOOP);
            assert!(!grade.passed && grade.score < 70, "{grade:?}");
        }
    }
}

const CALLED_ON: &str = r#"Fail(Signal("S1")), Say(Controller, "It costs $5 a \"minute\"."), Approach("P", Passenger, "S1"),
    Until(Standing("P", "C1T"), 600), Wait(9), Hold("COGGN"), Hold("UN:DM"), Release("UN:DM"), Release("COGGN"),
    Until(Off("C1"), 90), Write(CallingOn, (time: "now", train: "P", reason: "Failed", before: "COGGN - 1", after: "COGGN")),
    Ask(Repair(Signal("S1"))), Write(SignalFailure, (gear: "S1")), Until(Standing("P", "DMT"), 600), Wait(30),
    Do(SetPointsAway("DM")), Wait(20)"#;

#[test]
fn a_kept_run_can_be_learnt_at_another_pace_on_every_panel_type() {
    let drill = kept(PanelType::Siemens, CALLED_ON).drill().unwrap();
    for panel_type in PanelType::ALL {
        let mut run = begun(&drill, panel_type, 9);
        while let Some(answer_step) = run.next_answer_step().filter(|_| !run.is_over()) {
            run.perform([Step::Wait(Ticks(40))].into_iter().chain(answer_step.steps).collect());
        }
        run.run_until_settled();
        assert_eq!((run.grade().passed, run.grade().score), (true, 100), "{panel_type:?} {:?}", run.grade());
    }
}

#[test]
fn more_steps_are_recorded_after_those_that_are_kept() {
    let mut document = with_a_train();
    record(&mut document, PanelType::Siemens, r#"Do(TakeOff("S1", "DM"))"#);
    assert_eq!(answers_grade(&document.drill().unwrap(), PanelType::Siemens, 0).score, 90, "SM13 is not done");
    let count = DrillSummary::of(&document).answer.len();
    let mut session = AnswerSession::begin(&document, PanelType::Podanur, count, AnswerReach::EveryPanelType).unwrap();
    work(&mut session, steps(r#"Wait(3), Do(SetPoint("11", Reverse))"#, &lpi(), PanelType::Podanur));
    session.settled().add_to(&mut document);
    assert_eq!(DrillSummary::of(&document).answer.len(), count + 1);
    for panel_type in PanelType::ALL {
        assert_eq!(answers_grade(&document.drill().unwrap(), panel_type, 0).score, 100, "{panel_type:?}");
    }
}

#[test]
fn an_answer_for_one_panel_type_leaves_the_others_alone() {
    let mut document = loop_under_repair(PanelType::Siemens);
    let answer = |document: &DrillDocument, panel_type| {
        let answer = document.drill().unwrap().exercise(panel_type, 0, None).unwrap().answer;
        answer.into_iter().flat_map(|answer_step| answer_step.steps).collect::<Vec<_>>()
    };
    let before = PanelType::ALL.map(|panel_type| answer(&document, panel_type));
    let mut session = AnswerSession::begin(&document, PanelType::Domino, 0, AnswerReach::ThisPanelType).unwrap();
    work(&mut session, steps("Key(Out)", &lpi(), PanelType::Domino));
    session.add_to(&mut document);
    let is_same = PanelType::ALL.into_iter().zip(before).map(|(it, before)| answer(&document, it) == before);
    assert_eq!(is_same.collect::<Vec<_>>(), [true, false, true]);
}

#[test]
fn a_scene_that_is_set_by_hand_is_the_same_on_every_panel_type_and_has_no_idle_time() {
    let mut document = DrillDocument::new(lpi());
    let mut session = SceneSession::begin(&document, PanelType::Siemens).unwrap();
    let by_hand = r#"Wait(200), Stable("R", "DLT"), Fail(Track("UMT")), Wait(200), Press(["WN:20", "WWN"])"#;
    let mut player = Player::new(steps(by_hand, &lpi(), PanelType::Siemens));
    loop {
        match player.cue(session.sim()).unwrap() {
            Cue::Act(action) => session.act(&action),
            Cue::Tick => session.tick(),
            Cue::Finished => break,
        }
    }
    session.add_to(&mut document);
    for panel_type in PanelType::ALL {
        let mut sim = document.scene(panel_type).unwrap();
        assert!(sim.now().as_seconds() < 30.0);
        let checks = r#"Expect(Lies("20", Reverse)), Expect(Faulty(Track("UMT"))), Expect(Standing("R", "DLT"))"#;
        Player::new(steps(checks, &lpi(), panel_type)).tick(&mut sim).unwrap();
    }
}

#[test]
fn a_thing_waits_for_its_trigger() {
    let mut document = with_a_train();
    let triggers = DrillChoices::of(&document).conditions().into_iter().flat_map(|group| group.choices);
    let (_, trigger) = triggers.into_iter().find(|(sentence, _)| sentence == "12701 is on the Down main.").unwrap();
    stage(
        &mut document,
        StepList::Happenings,
        StagingMoment::When(trigger.clone()),
        "Goods train G401 comes towards signal S30.",
    );
    let (mut run, goods) =
        (document.rehearse(PanelType::Siemens).unwrap(), crate::railway::field::TrainName::new("G401"));
    run.perform(steps(r#"Wait(600), Do(TakeOff("S1", "DM"))"#, &lpi(), PanelType::Siemens));
    assert!(!run.sim().field().knows(&goods));
    run.perform(Arc::from([Step::Until(trigger, Ticks::seconds(600)), Step::Wait(Ticks(5))]));
    assert!(run.sim().holds(&Condition::Present(goods)));
}

#[test]
fn every_choice_at_every_station_makes_a_drill_that_loads() {
    for station in crate::railway::station::Station::built_in() {
        let mut document = DrillDocument::new(Arc::new(station));
        stage(&mut document, StepList::Scene, StagingMoment::AtOnce, "Passenger train 12701 comes");
        stage(&mut document, StepList::Scene, StagingMoment::AtOnce, "RAKE1");
        let choices = DrillChoices::of(&document);
        let mut count = 0;
        for (_, staging) in choices.staging(StepList::Scene, vec![]).into_iter().flat_map(|group| group.choices) {
            document.add_staging(StepList::Happenings, &StagingMoment::AtOnce, &staging);
            count += 1;
        }
        let ends = |length: usize| [0, length - 1];
        for group in choices.aims() {
            ends(group.choices.len()).into_iter().for_each(|index| document.add_aim(&group.choices[index].1));
        }
        for group in choices.prohibitions() {
            ends(group.choices.len()).into_iter().for_each(|index| document.add_prohibition(&group.choices[index].1));
        }
        for panel_type in PanelType::ALL {
            let exercise = document.drill().unwrap().exercise(panel_type, 0, None).unwrap();
            assert!(exercise.happens.len() + exercise.blocked.len() >= count && !exercise.never.is_empty());
        }
    }
}
