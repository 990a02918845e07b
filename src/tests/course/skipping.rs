//! Skipping ahead in a drill, and answering calls.

use super::coaching::{before_each_move, drill, name, take};
use super::{answered, begun, drills_on_each_panel};
use crate::railway::field::FieldEvent;
use crate::railway::office::{Person, Reply, Speech};
use crate::railway::script::spell;
use crate::railway::sim::{Action, Event, EventKind};
use crate::railway::station::PanelType;
use crate::text::HasWords;
use crate::training::{AuthoredAction, Breach, DrillMode, DrillRun, NextMove, SkipRefusal};

/// Follows the coach, and skips every wait. Returns how many skips that took.
fn follow_with_skips(run: &mut DrillRun, mode: DrillMode) -> usize {
    let mut skips = 0;
    for _ in 0..2000 {
        match run.prompt().next {
            _ if run.is_over() => return skips,
            NextMove::Finish => return skips,
            wait @ NextMove::Wait(_) => {
                let promised = run.wait_ends_at(mode);
                *run = run.skipped(mode).unwrap_or_else(|refusal| panic!("{} in {wait:?}: {refusal:?}", name(run)));
                assert_eq!(promised, Some(run.sim().now()), "{} in {wait:?}", name(run));
                skips += 1;
            }
            next => run.perform(next.step().into_iter().collect()),
        }
    }
    panic!("{} sticks at {:?}", name(run), run.prompt())
}

#[test]
fn following_the_coach_and_skipping_every_wait_gets_full_marks() {
    for (seed, (drill, panel_type)) in (100..).zip(drills_on_each_panel()) {
        for mode in [DrillMode::Learn, DrillMode::Practise] {
            let mut run = begun(drill.exercise(panel_type, seed, None).unwrap());
            follow_with_skips(&mut run, mode);
            assert_eq!(run.grade().findings, [], "{} in {mode:?}", name(&run));
        }
    }
}

#[test]
fn one_skip_sees_a_train_run_through() {
    for (panel_type, mode) in PanelType::ALL.into_iter().flat_map(|it| DrillMode::ALL.map(|mode| (it, mode))) {
        let mut run = drill("run-through", panel_type);
        assert_eq!(follow_with_skips(&mut run, mode), 1, "{panel_type:?} in {mode:?}");
        assert_eq!(run.grade().score, 100);
    }
}

#[test]
fn skipping_again_and_again_costs_no_marks() {
    let mut lost = Vec::new();
    let drills = drills_on_each_panel().into_iter().filter(|(drill, _)| !drill.is_shift);
    for (seed, (drill, panel_type)) in (0..).zip(drills) {
        let moments = before_each_move(begun(drill.exercise(panel_type, seed, None).unwrap()));
        for mut run in moments.into_iter().skip(seed as usize % 2).step_by(2) {
            let case = format!("{} from {:?}", name(&run), run.prompt().next);
            while let Ok(ahead) = run.skipped(DrillMode::Assess) {
                assert!(ahead.sim().now() > run.sim().now(), "{case}");
                run = ahead;
            }
            lost.extend(run.findings_so_far().iter().map(|finding| format!("{case}: {finding:?}")));
            // A repair by S&T may free a stuck route, and the rest of the model answer then no longer applies.
            let is_repaired = |event: &Event| matches!(event.what, EventKind::Field(FieldEvent::Repaired(fault)) if fault.gear().is_some());
            if !run.events().iter().any(is_repaired) {
                let findings = run.led_to_the_end(|_| {}).grade().findings;
                lost.extend((!findings.is_empty()).then(|| format!("{case}: {findings:?}")));
            }
        }
    }
    assert!(lost.is_empty(), "the chance of full marks is gone in {lost:#?}");
}

#[test]
fn a_refused_skip_names_what_is_waiting_and_what_to_do() {
    let refusal = |id, steps, mode| {
        let mut run = drill(id, PanelType::Siemens);
        take(&mut run, steps);
        loop {
            match run.skipped(mode) {
                Ok(ahead) => run = ahead,
                Err(refusal) => return run.sim().words().skip_refusal(&refusal, mode).to_string(),
            }
        }
    };
    let (zone, arrive) = (r#"Until(Standing("LE", "C1T"), 900), Do(Acknowledge)"#, r#"Do(TakeOff("S1", "DM"))"#);
    let cases = [
        ("lpi-light-engine", "", DrillMode::Assess, "The calling-on buzzer is sounding. Press ACK, and then"),
        ("lpi-light-engine", zone, DrillMode::Practise, "LE is waiting at signal S1"),
        ("lpi-light-engine", "", DrillMode::Learn, "Take the step that is shown"),
        ("run-through", "", DrillMode::Practise, "is booked to run through, but signal S"),
        (
            "block-double-line",
            "",
            DrillMode::Practise,
            "is waiting for you, so you cannot skip ahead yet. Open the Block",
        ),
        ("nalpur-paperwork-first", arrive, DrillMode::Practise, "The points still lie for the Down main"),
        ("nalpur-paperwork-first", arrive, DrillMode::Assess, "The train on the Down main has arrived"),
        ("points", "", DrillMode::Practise, "Nothing will happen until you act, and the task is not done"),
        ("points", "", DrillMode::Assess, "When the task and the registers are done"),
        (
            "hodal-line-under-repair",
            "",
            DrillMode::Assess,
            "Skipping would stop the train there. Do what the briefing asks",
        ),
        (
            "delhi-two-trains",
            r#"Until(Shows("C1T", Red), 900), Do(Acknowledge)"#,
            DrillMode::Assess,
            "A train is waiting at signal S1",
        ),
    ];
    for (id, steps, mode, expected) in cases {
        let said = refusal(id, steps, mode);
        assert!(said.contains(expected), "{id} in {mode:?}: {said}");
    }
}

#[test]
fn no_skip_is_promised_for_a_wait_that_will_never_end() {
    let mut run = drill("lpi-light-engine", PanelType::Siemens);
    let is_drawing_in = |run: &DrillRun| run.sim().field().trains().iter().any(|it| it.has_crew() && !it.is_standing());
    run = before_each_move(run).into_iter().rfind(|run| !run.sim().field().lineside().hand_signals.is_empty()).unwrap();
    take(&mut run, r#"Ask(WithdrawHandSignal("11")), Halt("LE")"#);
    assert!(!is_drawing_in(&run));
    while run.wait_ends_at(DrillMode::Learn).is_some() {
        run = run.skipped(DrillMode::Learn).unwrap();
    }
    assert!(run.prompt().next.is_wait() && run.outlook().needs_rewind);
    assert!(matches!(
        run.skipped(DrillMode::Learn).err(),
        Some(SkipRefusal::TrainWaits(..) | SkipRefusal::WaitNeverEnds)
    ));
    assert!(run.grade().findings.iter().all(|finding| !matches!(finding.breach, Breach::Detention { .. })));
}

#[test]
fn a_call_stays_open_until_it_is_answered() {
    let is_controller_calling = |run: &DrillRun| {
        let sim = run.sim();
        sim.office().open_calls(sim.field(), sim.now()).iter().any(|call| call.by == Person::Controller)
    };
    let moments = before_each_move(drill("lpi-light-engine", PanelType::Domino));
    let mut run = moments.into_iter().find(is_controller_calling).unwrap();
    take(&mut run, r#"Reply(LocoPilot("LE"), StayAtSignal)"#);
    assert!(is_controller_calling(&run));
    take(&mut run, "Reply(Controller, EngineNotClear)");
    assert!(!is_controller_calling(&run));
    let [.., reply, acknowledgement] = run.sim().office().transcript() else { panic!("nothing was said") };
    assert_eq!(run.sim().words().speech(&reply.speech), "Wait. The engine is not yet clear.");
    assert_eq!((&acknowledgement.by, &acknowledgement.speech), (&Person::Controller, &Speech::Acknowledges));
    let spelt =
        |at: usize| spell(&run.timed_actions().iter().rev().nth(at).unwrap().action, run.sim().station()).unwrap();
    assert_eq!([spelt(1), spelt(0)], [r#"Reply(LocoPilot("LE"), StayAtSignal)"#, "Reply(Controller, EngineNotClear)"]);
}

#[test]
fn replies_change_nothing_but_the_transcript() {
    for id in ["lpi-light-engine", "flashing-point", "block-double-line", "shift"] {
        let plain = answered(drill(id, PanelType::Siemens).exercise().as_ref().clone());
        let with_reply = |timed_action: &AuthoredAction| {
            [
                AuthoredAction { action: Action::Reply(Person::Controller, Reply::Wait), ..*timed_action },
                timed_action.clone(),
            ]
        };
        let actions: Vec<_> = plain.timed_actions().iter().flat_map(with_reply).collect();
        let talkative = DrillRun::replay(plain.exercise().clone(), &actions, plain.sim().now()).unwrap();
        let rest = |run: &DrillRun| {
            let is_reply = |what: &EventKind| match what {
                EventKind::Office(crate::railway::office::OfficeEvent::Said(_, speech)) => {
                    matches!(speech, Speech::Replies(..) | Speech::Acknowledges)
                }
                _ => matches!(what, EventKind::Acted(Action::Reply(..))),
            };
            run.events().iter().filter(|event| !is_reply(&event.what)).cloned().collect::<Vec<_>>()
        };
        assert!(talkative.events().len() > plain.events().len());
        assert!(rest(&talkative) == rest(&plain), "{id}");
        assert_eq!(talkative.grade(), plain.grade(), "{id}");
    }
}
