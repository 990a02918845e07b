//! The coach: it leads to full marks, numbers its steps in order, and tells the truth after a wrong action.

use oorandom::Rand32;

use super::{begun, drills_on_each_panel};
use crate::basics::source::Source;
use crate::basics::units::Ticks;
use crate::railway::block::{BlockAction, Code, Indication};
use crate::railway::controls::Control;
use crate::railway::field::Order;
use crate::railway::office::{Book, Cell, CellValue, Column, CrewCall, Errand, Ink, RegisterAction, YardJob};
use crate::railway::script::{Operation, Script, Step};
use crate::railway::sim::{Action, Sim};
use crate::railway::station::{Lie, PanelType};
use crate::railway::wires::KeyPosition;
use crate::training::{AttemptOutlook, Breach, Detour, Drill, DrillRun, Finding, NextMove, StepCounter};

pub(super) fn drill(id: &str, panel_type: PanelType) -> DrillRun {
    begun(Drill::open(id).unwrap().exercise(panel_type, 0, None).unwrap())
}

/// Takes steps that are written as in a script.
pub(super) fn take(run: &mut DrillRun, steps: &str) {
    let source = Source::new("steps", format!("Script(format: 1, station: \"lpi\", steps: [{steps}])"));
    run.perform(Script::steps_for(&source, run.sim().setup(), &None).unwrap());
}

/// The run as it stands before each move that the coach asks for.
pub(super) fn before_each_move(run: DrillRun) -> Vec<DrillRun> {
    let mut moments = Vec::new();
    run.led_to_the_end(|run| moments.extend((!run.prompt().next.is_wait()).then(|| run.clone())));
    moments
}

fn drills_with_answers() -> impl Iterator<Item = (u64, DrillRun)> {
    let drills = drills_on_each_panel().into_iter().filter(|(drill, _)| !drill.is_shift);
    (0..).zip(drills).map(|(seed, (drill, panel_type))| (seed, begun(drill.exercise(panel_type, seed, None).unwrap())))
}

pub(super) fn name(run: &DrillRun) -> String {
    let exercise = run.exercise();
    format!("{} on {:?}, seed {}", exercise.drill.id, exercise.setup.panel_type, exercise.setup.seed)
}

#[test]
fn the_coach_leads_to_full_marks_with_steps_numbered_from_one() {
    for (_, run) in drills_with_answers() {
        let (mut counter, mut numbers) = (StepCounter::new(&run), Vec::new());
        let done = run.led_to_the_end(|run| numbers.extend(counter.count(run)));
        assert_eq!(done.prompt().next, NextMove::Finish, "{}", name(&done));
        assert_eq!(done.grade().findings, [], "{}", name(&done));
        numbers.dedup();
        let expected: Vec<_> = (1..=numbers.len()).map(|number| (number, numbers.len())).collect();
        assert_eq!(numbers.iter().map(|step| (step.number, step.of)).collect::<Vec<_>>(), expected, "{}", name(&done));
    }
}

#[test]
fn no_number_is_skipped_when_a_later_step_is_done_early() {
    let mut run = drill("run-through", PanelType::Siemens);
    let mut counter = StepCounter::new(&run);
    let steps = counter.count(&run).unwrap().of;
    let answer = run.exercise().answer.clone();
    run.perform(answer[1].steps.clone().into());
    assert_eq!(counter.count(&run).unwrap().number, 1);
    run.perform(answer[0].steps.clone().into());
    assert_eq!(counter.count(&run).map(|step| (step.number, step.of)), Some((2, steps - 1)));
}

#[test]
fn a_learner_who_follows_the_coach_is_never_warned() {
    for (seed, run) in drills_with_answers().filter(|(seed, _)| seed % 2 == 0) {
        for moment in before_each_move(run).iter().skip(seed as usize % 3).step_by(4) {
            assert_eq!(moment.outlook(), AttemptOutlook::default(), "{} at {:?}", name(moment), moment.prompt());
        }
    }
}

/// Something that a beginner might do at any moment, whether or not it makes sense.
fn stray_step(sim: &Sim, dice: &mut Rand32) -> Step {
    fn pick<T>(items: impl Iterator<Item = T>, dice: &mut Rand32) -> Option<T> {
        let mut items: Vec<T> = items.collect();
        (!items.is_empty()).then(|| items.swap_remove(dice.rand_range(0..items.len() as u32) as usize))
    }
    let station = sim.station();
    let (point, route) = (pick(station.motor_points(), dice).unwrap(), pick(station.routes.iter(), dice).unwrap());
    let locked = pick(sim.interlocking().locks().iter().map(|lock| lock.table(station)), dice).unwrap_or(route);
    let train =
        pick(sim.field().trains().iter().filter(|train| train.has_crew()), dice).map(|train| train.name.clone());
    let neighbour = pick(sim.block().links().map(|(id, _)| id), dice);
    let other_lie: Lie = sim.interlocking().commands().points[point].opposite();
    let act = Step::Act;
    match (dice.rand_range(0..14), train, neighbour) {
        (0 | 1, ..) => Step::Do(Operation::TakeOff(route.signal, route.line)),
        (2 | 3, ..) => Step::Do(Operation::PutBack(locked.signal)),
        (4, ..) => Step::Do(Operation::CancelCallingOn(locked.signal, locked.line)),
        (5, ..) => act(Action::Key(KeyPosition::Out)),
        (6, ..) => {
            let on_point = NextMove::Work(Operation::SetPoint(point, other_lie)).actions(sim).remove(0);
            act(Action::Collar(match on_point {
                Action::Turn(knob, _) => Control::Knob(knob),
                Action::Press(buttons) => Control::Button(buttons[0]),
                other => panic!("{other:?} works no point"),
            }))
        }
        (7, ..) => {
            let cells = vec![(Column::Gear, CellValue::Given(Cell::Text("X".to_owned())))];
            act(Action::Books(RegisterAction::Write(
                pick(Book::ALL[..5].iter().copied(), dice).unwrap(),
                cells,
                Ink::Blue,
            )))
        }
        (8, Some(train), _) => act(Action::Ask(Errand::Crew(train, CrewCall::Guard))),
        (8, ..) => act(Action::Ask(Errand::Yard(YardJob::ShowHandSignal(point)))),
        (9, Some(train), _) => act(Action::Field(Order::Halt(train))),
        (10, _, Some(neighbour)) => act(Action::Block(neighbour, BlockAction::Ring(Code::OutOfSection.beats()))),
        (11, _, Some(neighbour)) => act(Action::Block(neighbour, BlockAction::Handle(Indication::LineClear))),
        _ => Step::Do(Operation::SetPoint(point, other_lie)),
    }
}

#[test]
fn after_a_wrong_action_the_coach_reports_only_what_was_done_and_leads_on_or_says_rewind() {
    let (mut led_on, mut sent_back, mut told) = (0, 0, 0);
    for (seed, run) in drills_with_answers() {
        let (moments, dice) = (before_each_move(run), &mut Rand32::new(seed));
        for _ in 0..3 {
            let mut run = moments[dice.rand_range(0..moments.len() as u32) as usize].clone();
            // Time passes first, so that a rewind takes back only the wrong action.
            run.perform([Step::Wait(Ticks::seconds(1))].into());
            let (began, stray) = (run.sim().now(), stray_step(run.sim(), dice));
            run.perform([stray.clone()].into());
            let (outlook, case) = (run.outlook(), format!("{} after {stray:?} at {began:?}", name(&run)));

            // The attempt is replayed and handed in as it stands, so nothing in it can have been imagined.
            let handed_in =
                DrillRun::replay(run.exercise().clone(), run.timed_actions(), run.sim().now()).unwrap().grade();
            for mistake in &outlook.mistakes {
                assert!(handed_in.findings.contains(mistake), "{case}: {mistake:?} was not done");
                assert!(
                    !matches!(mistake.breach, Breach::GoalMissed { .. } | Breach::ReadingNotEntered { .. }),
                    "{case}"
                );
            }
            told += outlook.mistakes.len();

            // This learner is slower than the coach's own look ahead, and takes two seconds over each move.
            let mut learner = run.clone();
            for _ in 0..if outlook.needs_rewind { 0 } else { 5000 } {
                match learner.prompt().next {
                    NextMove::Finish => break,
                    next => learner.perform(next.step().into_iter().chain([Step::Wait(Ticks::seconds(2))]).collect()),
                }
            }
            if outlook.needs_rewind {
                let end = run.clone().led_to_the_end(|_| {}).grade();
                assert!(!end.passed || end.findings.len() > outlook.mistakes.len(), "{case}: no need to rewind");
                assert!(!run.before(began).unwrap().outlook().needs_rewind, "{case}: rewinding does not help");
                sent_back += 1;
            } else {
                let end = learner.grade();
                let is_known = |breach: &Breach| outlook.mistakes.iter().any(|mistake| mistake.breach == *breach);
                let is_sound = end.findings.iter().all(|finding| finding.is_for_delay() || is_known(&finding.breach));
                assert!(end.passed && is_sound, "{case}: led to {end:#?}");
                led_on += 1;
            }
        }
    }
    assert!(
        led_on > 2 * sent_back && sent_back > 10 && told > 10,
        "{led_on} led on, {sent_back} sent back, {told} told"
    );
}

/// A shift has no model answer and is never rewound. Its coach works each step out from how things stand.
#[test]
fn after_wrong_actions_in_a_shift_the_coach_reports_only_what_was_done_and_leads_on() {
    let (mut told, mut led_on) = (0, 0);
    for (seed, panel_type) in (0..).zip(PanelType::ALL) {
        let (mut run, dice) =
            (begun(Drill::open("shift").unwrap().exercise(panel_type, seed, None).unwrap()), &mut Rand32::new(seed));
        for _ in 0..6 {
            follow_the_coach(&mut run, Ticks::seconds(dice.rand_range(120..600)));
            let (mut strayed, stray) = (run.clone(), stray_step(run.sim(), dice));
            strayed.perform([stray.clone()].into());
            let case = format!("{} after {stray:?} at {:?}", name(&run), run.sim().now());
            let handed_in =
                DrillRun::replay(run.exercise().clone(), strayed.timed_actions(), strayed.sim().now()).unwrap().grade();
            let outlook = strayed.outlook();
            assert!(outlook.mistakes.iter().all(|mistake| handed_in.findings.contains(mistake)), "{case}: {outlook:?}");
            told += outlook.mistakes.len();
            if !outlook.needs_rewind {
                let gone = strayed.sim().field().departed().count();
                follow_the_coach(&mut strayed, Ticks::seconds(2400));
                let is_known =
                    |finding: &&Finding| outlook.mistakes.iter().any(|mistake| mistake.breach == finding.breach);
                let mut further =
                    strayed.findings_so_far().iter().filter(|finding| !finding.is_for_delay() && !is_known(finding));
                assert_eq!(further.next(), None, "{case}");
                assert!(strayed.sim().field().departed().count() > gone, "{case}: it sticks at {:?}", strayed.prompt());
                led_on += 1;
            }
        }
    }
    assert!(told > 0 && led_on > 9, "{told} told, {led_on} led on");
}

/// Does what the coach asks for this long, with two seconds over each move.
fn follow_the_coach(run: &mut DrillRun, time: Ticks) {
    let end = run.sim().now() + time;
    while run.sim().now() < end && !run.is_over() {
        run.perform(run.prompt().next.step().into_iter().chain([Step::Wait(Ticks::seconds(2))]).collect());
    }
}

#[test]
fn working_the_wrong_point_is_not_blamed_on_the_point_that_was_asked_for() {
    for (panel_type, seed) in PanelType::ALL.into_iter().zip(0..) {
        let mut run = begun(Drill::open("points").unwrap().exercise(panel_type, seed, None).unwrap());
        let NextMove::Work(Operation::SetPoint(asked, _)) = run.prompt().next else { panic!("no point is asked for") };
        let wrong = run.sim().station().motor_points().find(|&point| point != asked).unwrap();
        run.perform([Step::Do(Operation::SetPoint(wrong, Lie::Reverse))].into());
        assert_eq!(run.outlook(), AttemptOutlook::default());
        assert_eq!(run.prompt().detour, Some(Detour::OtherPointThrown { thrown: wrong, wanted: asked }));
        assert!(run.prompt().next.is_wait(), "the next point must wait for the one that is moving");

        let mut hasty = run.clone();
        hasty.perform([Step::Do(Operation::SetPoint(asked, Lie::Reverse))].into());
        assert_eq!(hasty.outlook().mistakes[0].breach, Breach::TwoPointsAtOnce { point: asked, moving: wrong });
        assert_eq!(run.led_to_the_end(|_| {}).grade().score, 100);
    }
}

#[test]
fn a_point_that_the_drill_has_no_use_for_is_put_back() {
    for panel_type in PanelType::ALL {
        let mut run = drill("points", panel_type);
        take(&mut run, r#"Do(SetPoint("13", Reverse)), Wait(6)"#);
        assert!(matches!(run.prompt().detour, Some(Detour::StrayPoint { .. })), "{:?}", run.prompt());
        let ended = run.led_to_the_end(|_| {});
        assert!(ended.sim().interlocking().commands().points.iter().all(|&lie| lie == Lie::Normal));
        assert_eq!(ended.grade().score, 100);
    }
}

#[test]
fn the_coach_first_puts_right_whatever_would_make_its_step_fail() {
    let is_key: fn(Detour) -> bool = |detour| detour == Detour::KeyIsOut;
    let cases = [
        ("run-through", "Key(Out)", is_key),
        ("blocked-line", r#"Collar("UN:DL"), Collar("UN:DM"), Collar("UN:UL"), Collar("UN:UM")"#, |it| {
            matches!(it, Detour::Collared(_))
        }),
        ("nalpur-paperwork-first", r#"Do(SetPoint("11", Reverse)), Wait(6)"#, |it| {
            matches!(it, Detour::PointLiesWrong(_))
        }),
        ("nalpur-paperwork-first", r#"Do(TakeOff("S1", "DM")), Do(PutBack("S1"))"#, |it| {
            matches!(it, Detour::SignalPutBack(_))
        }),
    ];
    for (id, steps, is_expected) in cases {
        let mut run = drill(id, PanelType::Siemens);
        take(&mut run, steps);
        assert!(run.prompt().detour.is_some_and(is_expected), "{steps}: {:?}", run.prompt());
    }
}

#[test]
fn a_duty_that_the_trainee_has_brought_on_himself_is_led_through_after_the_last_step() {
    let mut run = drill("points", PanelType::Podanur);
    take(&mut run, r#"Do(TakeOff("S1", "DM")), Do(PutBack("S1")), Do(Cancel("S1")), Wait(125)"#);
    let done = run.led_to_the_end(|_| {});
    assert_eq!(done.sim().office().registers().entries(Book::RouteCancellation).len(), 1);
    assert_eq!(done.grade().findings, []);
}
