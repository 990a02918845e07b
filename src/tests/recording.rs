//! Winding time back, and keeping a run as a demonstration or a drill.

use std::sync::Arc;

use super::{lpi, play};
use crate::authoring::recorder::{RecordedRun, duties_left_out};
use crate::basics::source::Source;
use crate::basics::units::{Tick, Ticks};
use crate::railway::field::{AccidentKind, Fault, Order};
use crate::railway::script::{Resolver, Step, quoted, spell, spell_any};
use crate::railway::sim::{Action, Recording, Setup, Sim, TimedAction};
use crate::railway::station::{Circuits, PanelType, TrackId};
use crate::storage::{Attempt, AttemptHeader};
use crate::training::{Demonstration, Drill, DrillMode, DrillRun, Playback, RulesRevision};

fn answered(id: &str, panel_type: PanelType) -> DrillRun {
    let mut run = DrillRun::begin(Arc::new(Drill::open(id).unwrap().exercise(panel_type, 3, None).unwrap())).unwrap();
    run.perform_model_answer();
    run
}

fn state(sim: &Sim) -> String {
    format!("{:?}", (sim.now(), sim.field(), sim.interlocking(), sim.panel(), sim.office(), sim.block()))
}

#[test]
fn any_instant_is_as_it_was_however_it_is_reached() {
    let run = answered("shift", PanelType::Podanur);
    let (mut recording, mut random) = (run.recording(), oorandom::Rand32::new(1));
    assert_eq!(state(recording.sim()), state(run.sim()));
    for _ in 0..12 {
        let instant = Tick::START + Ticks(random.rand_range(0..72_000));
        recording.seek(instant);
        assert_eq!(
            state(recording.sim()),
            state(DrillRun::replay(run.exercise().clone(), run.timed_actions(), instant).unwrap().sim())
        );
    }
}

#[test]
fn taking_over_forgets_what_came_after_and_nothing_before() {
    let mut recording = answered("reception-main", PanelType::Siemens).recording();
    let instant = Tick::START + Ticks::seconds(100);
    recording.seek(instant);
    let (before, fault) = (state(recording.sim()), Fault::Track(TrackId::new(1)));
    recording.tick();
    recording.act(&Action::Field(Order::fail(fault)));
    (0..5_000).for_each(|_| recording.tick());
    let after = state(recording.sim());
    recording.seek(instant);
    assert_eq!(state(recording.sim()), before);
    recording.seek(recording.end());
    assert!(state(recording.sim()) == after && recording.sim().field().lineside().faults.contains(&fault));
}

#[test]
fn the_hands_that_derail_the_engine_on_old_circuits_do_no_harm_on_new() {
    let old = Demonstration::open("lpi").unwrap().recording(0, PanelType::Domino);
    assert_eq!(old.sim().field().accidents()[0].kind, AccidentKind::TwoRoutes);
    assert!(old.with_circuits(Circuits::New).sim().field().accidents().is_empty());
}

#[test]
fn a_demonstration_can_be_stopped_at_any_instant_and_carried_on_from_there() {
    let demonstration = Demonstration::open("lpi").unwrap();
    let starts = demonstration.outline(0, PanelType::Siemens).stops;
    let mut playback = Playback::new(demonstration, PanelType::Siemens);
    for instant in [starts[starts.len() - 1], starts[3] + Ticks(7), starts[0]] {
        playback.seek(instant);
        assert_eq!(playback.sim().now(), instant);
        assert_eq!(state(playback.recording_so_far().sim()), state(playback.sim()));
    }
}

fn recorded(steps: &str) -> RecordedRun {
    let (sim, events) = play(Setup::new(lpi(), Some(PanelType::Siemens), Some(Circuits::New)), steps);
    RecordedRun::of(&Recording::of(sim.setup().clone(), TimedAction::from_events(&events).collect(), sim.now()))
}

const CALLED_ON: &str = r#"Fail(Signal("S1")), Say(Controller, "It costs $5 a \"minute\"."), Approach("P", Passenger, "S1"),
    Until(Standing("P", "C1T"), 600), Wait(9), Hold("COGGN"), Hold("UN:DM"), Release("UN:DM"), Release("COGGN"),
    Until(Off("C1"), 90), Write(CallingOn, (time: "now", train: "P", reason: "Failed", before: "COGGN - 1", after: "COGGN")),
    Ask(Repair(Signal("S1"))), Write(SignalFailure, (gear: "S1")), Until(Standing("P", "DMT"), 600)"#;

#[test]
fn a_run_kept_as_a_drill_can_be_learnt_at_another_pace() {
    let text = recorded(CALLED_ON).drill("kept", ["Kept", "Receive P."], "lpi").unwrap();
    let drill = Drill::on(Source::new("kept", text), lpi()).unwrap();
    let mut run = DrillRun::begin(Arc::new(drill.exercise(PanelType::Siemens, 9, None).unwrap())).unwrap();
    while let Some(answer_step) = run.next_answer_step().filter(|_| !run.is_over()) {
        run.perform([Step::Wait(Ticks(40))].into_iter().chain(answer_step.steps).collect());
    }
    run.run_until_settled();
    assert_eq!((run.grade().passed, run.grade().score), (true, 100), "{:?}", run.grade());
}

#[test]
fn a_kept_drill_declares_the_latest_rules_only_if_its_answer_does_their_duties() {
    let received =
        r#"Approach("P", Passenger, "S1"), Do(TakeOff("S1", "DM")), Until(Standing("P", "DMT"), 600), Wait(5)"#;
    let protected = format!(r#"{received}, Do(SetPointsAway("DM")), Do(CollarLine("DM")), Wait(300)"#);
    // SM13 asks for the points to be set against the line on which P stands.
    for (steps, rules) in [(format!("{received}, Wait(300)"), RulesRevision::First), (protected, RulesRevision::LATEST)]
    {
        let text = recorded(&steps).drill("kept", ["Kept", "Receive P."], "lpi").unwrap();
        let drill = Drill::on(Source::new("kept", text), lpi()).unwrap();
        let mut run = DrillRun::begin(Arc::new(drill.exercise(PanelType::Siemens, 0, None).unwrap())).unwrap();
        run.perform_model_answer();
        let left_out = duties_left_out(&drill).unwrap();
        assert_eq!((run.exercise().rules, run.grade().score), (rules, 100), "{left_out:?}");
        assert_eq!(left_out.is_empty(), rules == RulesRevision::LATEST);
    }
}

#[test]
fn the_steps_of_the_second_revision_are_spelled_as_they_are_read() {
    let station = lpi();
    let neighbour = quoted(&station.neighbours.iter().next().unwrap().name);
    for written in [
        r#"Book("P", ())"#,
        r#"Book("P", (line: "DL"))"#,
        &format!(r#"Book("P", (line: "DM", stop: Stops, to: {neighbour}))"#),
        r#"Ask(Inspect("11"))"#,
        r#"Ask(GiveNumber("11"))"#,
        r#"Ask(AdviseRouteChange("P"))"#,
    ] {
        let mut resolver = Resolver::new(&station, PanelType::Siemens).knowing_every_train();
        let step = resolver.step(&Source::new("step", written).parse().unwrap()).ok();
        let Some(Step::Act(action)) = step else { panic!("{written} is no action") };
        assert_eq!(spell_any(&action, &station).as_deref(), Some(written));
        assert_eq!(spell(&action, &station).is_some(), written.starts_with("Ask"), "only a drill books a train");
    }
}

#[test]
fn a_run_that_fails_or_does_nothing_is_no_drill() {
    let refusal = |steps: &str| recorded(steps).drill("kept", ["Kept", ""], "lpi").unwrap_err().cause.to_string();
    assert!(
        refusal(&CALLED_ON.replace("Signal(\"S1\")), Say", "Track(\"DMT\")), Say"))
            .contains("the route had not been verified")
    );
    assert!(refusal("Key(Out), Wait(5)").contains("no goal"));
    assert!(refusal(r#"Place("P", Passenger, "S3"), Wait(5)"#).contains("did nothing would pass"));
}

#[test]
fn what_an_instructor_does_in_a_drill_is_replayed_with_it() {
    let mut run =
        DrillRun::begin(Arc::new(Drill::open("points").unwrap().exercise(PanelType::Siemens, 0, None).unwrap()))
            .unwrap();
    run.intervene(&Action::Field(Order::fail(Fault::Mains)));
    let attempt = Attempt::new(AttemptHeader::new(run.exercise(), "A", DrillMode::Assess, None), &run);
    assert_eq!(attempt.replay(attempt.ended, "").unwrap().sim().field().lineside().faults, [Fault::Mains]);
}

#[test]
fn quoted_text_reads_back_and_stays_legible() {
    for text in ["सिकंदराबाद", "a \"b\" \\ c\n\t\u{a0}\u{7}'"] {
        assert_eq!(ron::from_str::<String>(&quoted(text)).unwrap(), text);
    }
    assert_eq!(quoted("सिकंदराबाद"), "\"सिकंदराबाद\"");
}
