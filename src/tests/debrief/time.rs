//! The time lost against the model answer.

use super::{appraised, begun, played};
use crate::basics::units::Ticks;
use crate::railway::field::StopFor;
use crate::railway::script::Step;
use crate::railway::station::{PanelType, SignalId, SignalKind};
use crate::training::appraisal::{Merit, TrainState};
use crate::training::{Drill, DrillRun};

#[test]
fn the_model_answer_loses_no_time_in_any_variant() {
    for (panel_type, seed) in PanelType::ALL.into_iter().zip(1..) {
        let mut run = begun(&Drill::open("calling-on-failed-home").unwrap(), panel_type, seed);
        run.perform_model_answer();
        let appraisal = appraised(&run);
        assert!(appraisal.timing.time_taken().unwrap() > Ticks::seconds(60), "calling-on alone takes 60 s");
        assert_eq!(Some(appraisal.timing), appraisal.model_timing);
    }
}

#[test]
fn a_pause_before_the_work_is_lost_time_and_a_pause_after_it_is_not() {
    let pause = Step::Wait(Ticks::seconds(45));
    let lost = |run| {
        let appraisal = appraised(&run);
        appraisal.timing.task_done.unwrap().since(appraisal.model_timing.unwrap().task_done.unwrap())
    };
    assert_eq!(lost(played("points", |steps| steps.insert(0, pause.clone()))), Ticks::seconds(45));
    assert_eq!(lost(played("points", |steps| steps.push(pause.clone()))), Ticks(0));
}

#[test]
fn a_train_that_is_held_at_the_home_waits_and_one_that_has_arrived_does_not() {
    let in_time = appraised(&played("reception-main", |steps| steps.push(Step::Wait(Ticks::seconds(60)))));
    assert_eq!((in_time.timing.trains.len(), in_time.timing.total_wait()), (1, Ticks(0)));
    assert!(in_time.credits.iter().any(|credit| matches!(credit.merit, Merit::SignalledWithoutStop { .. })));

    let held =
        |seconds| appraised(&played("reception-main", |steps| steps.insert(0, Step::Wait(Ticks::seconds(seconds)))));
    let (late, later) = (held(400), held(430));
    assert_eq!(later.timing.total_wait().0 - late.timing.total_wait().0, Ticks::seconds(30).0);
    assert!(!late.credits.iter().any(|credit| matches!(credit.merit, Merit::SignalledWithoutStop { .. })));
}

#[test]
fn a_task_that_was_not_done_has_no_time() {
    let appraisal = appraised(&played("points", |steps| steps.truncate(2)));
    assert!(appraisal.timing.time_taken().is_none() && appraisal.model_timing.unwrap().time_taken().is_some());
}

#[test]
fn in_a_shift_a_train_that_is_never_despatched_is_waiting() {
    let mut run = begun(&Drill::open("shift").unwrap(), PanelType::Siemens, 0);
    let is_at_starter = |run: &DrillRun| {
        let is_starter = |signal: SignalId| run.sim().station().signals[signal].kind == SignalKind::Starter;
        let mut waits = run.sim().field().trains().iter().filter_map(|train| train.waiting_for());
        waits.any(|cause| matches!(cause, StopFor::Signal(signal) if is_starter(signal)))
    };
    while !is_at_starter(&run) {
        assert!(!run.is_over(), "no train stopped at a starter");
        run.perform(run.prompt().next.step().into_iter().chain([Step::Wait(Ticks::seconds(2))]).collect());
    }
    run.perform([Step::Wait(Ticks::seconds(600))].into());
    let trains = appraised(&run).timing.trains;
    assert!(trains.iter().all(|train| train.spans.last().unwrap().state != TrainState::Standing), "{trains:?}");
}
