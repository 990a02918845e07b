//! Praise is given for what the trainee did, and never for what was left out, was shown, or drew a finding.

use super::{appraised, begun, model_steps, played};
use crate::basics::units::Ticks;
use crate::railway::controls::Button;
use crate::railway::interlocking::{InterlockingEvent, Request};
use crate::railway::office::{CrewCall, Errand, Memo, RegisterAction, YardJob};
use crate::railway::panel::PanelEvent;
use crate::railway::script::{Operation, Step};
use crate::railway::sim::{Action, EventKind};
use crate::railway::station::{Lie, PanelType};
use crate::text::{HasWords, why_merit_matters};
use crate::training::appraisal::{Appraisal, AppraisedAttempt, Merit, Precaution};
use crate::training::{Drill, DrillRun, Rule};

fn merits(run: &DrillRun) -> Vec<Merit> {
    appraised(run).credits.into_iter().map(|credit| credit.merit).collect()
}

fn has_finding(run: &DrillRun, rule: Rule) -> bool {
    run.grade().findings.iter().any(|finding| finding.rule == rule)
}

/// Each drill but the shift, on one of its panel types in turn.
fn drills() -> impl Iterator<Item = DrillRun> {
    let drills = Drill::course().unwrap().into_iter().filter(|drill| !drill.is_shift).zip(0..);
    drills.map(|(drill, seed)| begun(&drill, drill.panels[seed % drill.panels.len()], seed as u64))
}

/// Whether the trainee's own actions hold what this merit says was done. It is written apart from the watcher.
fn was_really_done(merit: &Merit, run: &DrillRun) -> bool {
    let did = |wanted: &dyn Fn(&Action) -> bool| run.timed_actions().iter().any(|timed| wanted(&timed.action));
    let asked = |errand: Errand| did(&|action| *action == Action::Ask(errand.clone()));
    let caused = |wanted: &dyn Fn(InterlockingEvent) -> bool| {
        let is_wanted = |what: &EventKind| matches!(*what, EventKind::Interlocking(event) if wanted(event));
        run.events().iter().any(|it| is_wanted(&it.what) && run.timed_actions().iter().any(|timed| timed.at == it.at))
    };
    use InterlockingEvent::{CallingOnAccepted, CancellationBegun, PointCalled};
    use Merit::*;
    match merit.clone() {
        PanelLocked => did(&|action| matches!(action, Action::Key(_))),
        PointWorked(id) => caused(&|event| matches!(event, PointCalled { point, .. } if point == id)),
        PointsSetAway(_) => caused(&|event| matches!(event, PointCalled { .. })),
        SignalledWithoutStop { route, .. } | SignalledFromStand { route, .. } | Shunted { route, .. } => {
            let signal = run.sim().station().routes[route].signal;
            let is_asking = |what: &EventKind| matches!(*what, EventKind::Panel(PanelEvent::Asked(Request::TakeOff { signal: asked, .. })) if asked == signal);
            run.events().iter().any(|event| is_asking(&event.what))
        }
        LineCollared(line) => did(&|action| matches!(action, Action::Collar(_))) && run.sim().is_line_collared(line),
        UnusedRouteCancelled(id)
        | RouteCancelledAfterTrain(id)
        | CallingOnCancelledAfterTrain(id)
        | OrdinaryCancellationTriedFirst(id) => {
            caused(&|event| matches!(event, CancellationBegun { route, .. } if route == id))
        }
        CallingOnAfterStop { .. } | AdvancedStarterFirst { .. } => {
            caused(&|event| matches!(event, CallingOnAccepted { .. }))
        }
        LocoPilotToldOfChange(train) => asked(Errand::Crew(train, CrewCall::AdviseRouteChange)),
        LocoPilotAdvised(train) => asked(Errand::Crew(train, CrewCall::AdviseCallingOn)),
        TrackVerified { track, .. } => asked(Errand::Yard(YardJob::Verify(track))),
        HandSignalAtPoint { point, .. } => asked(Errand::Yard(YardJob::ShowHandSignal(point))),
        ObstructionProtected { track, .. } => asked(Errand::Yard(YardJob::Protect(track))),
        TrainPiloted { train, .. } => asked(Errand::Yard(YardJob::Pilot(train))),
        PointChecked(point) => asked(Errand::Yard(YardJob::CheckPoint(point))),
        FailureReported(gear) => asked(Errand::SignalStaff(Memo::Repair(gear))),
        DisconnectedOnMemo(gear) => asked(Errand::SignalStaff(Memo::Disconnect(gear))),
        TestedBeforeTakingBack(gear) => asked(Errand::SignalStaff(Memo::TakeBack(gear))),
        Resealed(group) => asked(Errand::SignalStaff(Memo::Reseal(group))),
        OnGenerator(_) | BackOnMains => did(&|action| matches!(action, Action::Field(_))),
        EntryMade(id) => did(&|action| matches!(action, Action::Books(RegisterAction::Write(book, ..)) if *book == id)),
        Block { neighbour: id, .. } => did(&|action| matches!(action, Action::Block(neighbour, _) if *neighbour == id)),
    }
}

#[test]
fn every_model_answer_is_praised_in_words_for_something_that_it_did() {
    for mut run in drills() {
        run.perform_model_answer();
        let (id, merits) = (&run.exercise().drill.id, merits(&run));
        assert!(!merits.is_empty(), "{id}");
        for merit in &merits {
            assert!(was_really_done(merit, &run), "{id}: {merit:?}");
            assert!(run.sim().words().merit(merit).ends_with('.') && why_merit_matters(merit).ends_with('.'));
        }
    }
}

#[test]
fn doing_nothing_earns_no_praise() {
    for mut run in drills().step_by(2) {
        run.perform([Step::Wait(Ticks::seconds(240))].into());
        assert_eq!(merits(&run), [], "{}", run.exercise().drill.id);
    }
}

#[test]
fn a_spoilt_answer_is_never_praised_for_what_it_left_out_or_got_wrong() {
    let (mut random, mut praised_with_findings) = (oorandom::Rand32::new(13), 0);
    for mut run in drills() {
        let mut steps = model_steps(&run);
        let mut actions: Vec<_> =
            (0..steps.len()).filter(|&it| matches!(steps[it], Step::Act(_) | Step::Do(_))).collect();
        actions.sort_by_cached_key(|_| random.rand_u32());
        match actions[..] {
            [first, second, ..] if random.rand_range(0..3) == 0 => steps.swap(first, second),
            [first, ..] => _ = steps.remove(first),
            [] => _ = steps.pop(),
        }
        // A wait that can no longer end is cut short.
        steps.iter_mut().for_each(|step| {
            if let Step::Until(_, limit) = step {
                *limit = Ticks::seconds(600).min(*limit);
            }
        });
        run.perform(steps.into());
        let (id, findings) = (&run.exercise().drill.id, run.grade().findings);
        for credit in appraised(&run).credits {
            assert!(was_really_done(&credit.merit, &run), "{id}: {credit:?}");
            for finding in &findings {
                assert!(
                    credit.merit.rule() != Some(finding.rule) && finding.rule != Rule::Accident,
                    "{id}: {credit:?}"
                );
                assert!(finding.rule == Rule::Task || finding.at != credit.at(), "{id}: {credit:?} and {finding:?}");
            }
            praised_with_findings += usize::from(!findings.is_empty());
        }
    }
    assert!(praised_with_findings >= 10, "one mistake does not take away all praise: {praised_with_findings}");
}

fn is_look(step: &Step) -> bool {
    matches!(step, Step::Act(Action::Ask(Errand::Yard(YardJob::Verify(_)))))
}

#[test]
fn calling_on_over_a_failed_track_is_praised_only_after_a_look_at_the_ground() {
    let is_look_merit = |merit: &Merit| matches!(merit, Merit::TrackVerified { before: Precaution::CallingOn, .. });
    let is_calling_on = |merit: &Merit| matches!(merit, Merit::CallingOnAfterStop { .. });
    let right = merits(&played("calling-on-failed-track", |_| {}));
    assert!(right.iter().any(is_look_merit) && right.iter().any(is_calling_on), "{right:?}");

    let run = played("calling-on-failed-track", |steps| {
        let look = steps.iter().position(is_look).unwrap();
        let answer = look + steps[look..].iter().position(|step| matches!(step, Step::Until(..))).unwrap();
        steps.remove(answer);
        steps.remove(look);
    });
    let wrong = merits(&run);
    assert!(
        has_finding(&run, Rule::SM1) && !wrong.iter().any(|it| is_look_merit(it) || is_calling_on(it)),
        "{wrong:?}"
    );
    assert!(wrong.iter().any(|merit| matches!(merit, Merit::FailureReported(_))), "the report was still right");
}

#[test]
fn points_that_are_worked_together_are_not_praised() {
    let is_point = |merit: &&Merit| matches!(merit, Merit::PointWorked(_));
    assert_eq!(merits(&played("points", |_| {})).iter().filter(is_point).count(), 2);
    let run = played("points", |steps| _ = steps.remove(1));
    assert!(has_finding(&run, Rule::SM4));
    assert_eq!(merits(&run), []);
}

#[test]
fn a_cancellation_is_praised_only_when_it_waited_for_the_train() {
    let is_cancellation = |merit: &Merit| matches!(merit, Merit::CallingOnCancelledAfterTrain(_));
    assert!(merits(&played("release-old-circuits", |_| {})).iter().any(is_cancellation));
    let early = played("release-old-circuits", |steps| {
        let first = steps.iter().position(|step| matches!(step, Step::Do(Operation::CancelCallingOn(..)))).unwrap();
        steps.drain(..first);
    });
    assert!(has_finding(&early, Rule::SM3) && !merits(&early).iter().any(is_cancellation));
}

#[test]
fn a_point_that_the_drill_has_no_use_for_is_not_praised() {
    let mut run = begun(&Drill::open("points").unwrap(), PanelType::Siemens, 0);
    let is_worked = |run: &DrillRun, point| {
        model_steps(run).iter().any(|step| matches!(*step, Step::Do(Operation::SetPoint(it, _)) if it == point))
    };
    let other = run.sim().station().points.indices().find(|&point| !is_worked(&run, point)).unwrap();
    run.perform([Step::Do(Operation::SetPoint(other, Lie::Reverse)), Step::Wait(Ticks::seconds(8))].into());
    assert_eq!(run.sim().field().lineside().lie(other), Lie::Reverse);
    run.perform_model_answer();
    let merits = merits(&run);
    assert!(run.grade().findings.is_empty() && merits.len() == 2 && !merits.contains(&Merit::PointWorked(other)));
}

#[test]
fn what_show_me_did_is_not_the_trainees_own() {
    let run = played("points", |_| {});
    let Merit::PointWorked(shown_point) = merits(&run)[0] else { panic!("the drill works only points") };
    let has_button = |action: &Action| match action {
        Action::Press(buttons) => buttons.contains(&Button::Point(shown_point)),
        other => *other == Action::Hold(Button::Point(shown_point)),
    };
    let shown: Vec<_> =
        (0..run.timed_actions().len()).filter(|&it| has_button(&run.timed_actions()[it].action)).collect();
    let credits = Appraisal::of(&run, AppraisedAttempt { shown_actions: &shown, findings_then: &[] }).unwrap().credits;
    assert_eq!(credits.len(), 2);
    assert!(credits.iter().all(|credit| credit.was_shown() == (credit.merit == Merit::PointWorked(shown_point))));
}

#[test]
fn a_finding_that_an_earlier_release_made_also_takes_praise_away() {
    let run = played("points", |_| {});
    let facts = AppraisedAttempt { shown_actions: &[], findings_then: &[(Rule::SM4, run.began_at())] };
    assert_eq!(Appraisal::of(&run, facts).unwrap().credits, []);
}
