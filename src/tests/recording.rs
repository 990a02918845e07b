//! Winding time back, and spelling what was done.

use std::sync::Arc;

use super::lpi;
use crate::basics::source::Source;
use crate::basics::units::{Tick, Ticks};
use crate::railway::field::{AccidentKind, Fault, Order};
use crate::railway::script::{Resolver, Step, quoted, spell, spell_any};
use crate::railway::sim::{Action, Sim};
use crate::railway::station::{Circuits, PanelType, TrackId};
use crate::storage::{Attempt, AttemptHeader};
use crate::training::{Demonstration, Drill, DrillMode, DrillRun, Playback};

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
