//! What the instructor does to a running drill: it is recorded as his, graded fairly, and does not mislead the coach.

use oorandom::Rand32;

use super::coaching::{drill, name, take};
use super::{begun, drills_on_each_panel};
use crate::basics::units::{Speed, Ticks};
use crate::railway::block::{Blunder, Milestone, Mishap};
use crate::railway::field::{Defect, Fault, Gear, Order, Placement, TrainKind, TrainName, WorkKind};
use crate::railway::office::Person;
use crate::railway::script::{Step, spell};
use crate::railway::sim::{Action, Condition, Sim, Switched};
use crate::railway::station::{Lie, PanelType};
use crate::railway::wires::KeyPosition;
use crate::storage::{Attempt, AttemptHeader, Review, Store};
use crate::tests::resolved;
use crate::training::{
    ApplyError, Author, AuthoredAction, Awaited, Breach, Drill, DrillMode, DrillRun, Finding, GoalState, NextMove,
    StoredAction,
};

/// A drill with none of its choices mirrored, so that steps can name its gear.
fn down_line(id: &str) -> DrillRun {
    let text = Drill::open(id).unwrap().source.text().replace("either_way: true", "either_way: false");
    let drill = Drill::on(crate::basics::source::Source::new(id, text), crate::tests::lpi()).unwrap();
    begun(drill.exercise(PanelType::Siemens, 0, None).unwrap())
}

fn instructor(run: &mut DrillRun, step: &str) {
    run.apply(&StoredAction { at: run.sim().now(), author: Author::Instructor, step: step.to_owned() }).unwrap();
}

fn breaches(run: &DrillRun) -> Vec<Breach> {
    run.grade().findings.into_iter().map(|finding| finding.breach).collect()
}

fn attempt(run: &DrillRun) -> Attempt {
    Attempt::new(AttemptHeader::new(run.exercise(), "A", DrillMode::Assess, None), run)
}

fn wait(run: &mut DrillRun, seconds: u32) {
    run.run_to(run.sim().now() + Ticks::seconds(seconds));
}

fn only_train(run: &mut DrillRun) -> TrainName {
    while run.sim().field().trains().is_empty() {
        run.tick();
    }
    run.sim().field().trains()[0].name.clone()
}

/// Everything of one kind that the instructor's desk offers at this moment.
fn offered(kind: u32, sim: &Sim) -> Vec<Action> {
    let (station, field) = (sim.station(), sim.field());
    let fail = |fault| Action::Field(Order::fail(fault));
    let crewed = || field.trains().iter().filter(|train| train.has_crew()).map(|train| train.name.clone());
    let extra = || TrainName::new("EXTRA");
    match kind {
        0 => station.tracks.indices().map(Fault::Track).map(fail).collect(),
        1 => station.signals.indices().map(Fault::Signal).map(fail).collect(),
        2 => station.motor_points().flat_map(|it| [Fault::Point(it), Fault::Obstruction(it)]).map(fail).collect(),
        3 => vec![fail(Fault::Mains)],
        4 => field.faults().map(|fault| Action::Field(Order::Repair(fault))).collect(),
        5 => (station.entrances())
            .map(|signal| Action::Field(Order::BringIn(extra(), Placement::Approaching(TrainKind::Goods, signal))))
            .collect(),
        6 => (station.lines.indices().filter(|&line| station.is_berthing_line(line)))
            .map(|line| Action::Field(Order::BringIn(extra(), Placement::Stabled(station.lines[line].track))))
            .collect(),
        7 => crewed().map(|train| Action::Field(Order::Remove(train))).collect(),
        8 => crewed().map(|train| Action::Field(Order::GiveDefect(train, Defect::NoTailLamp))).collect(),
        9 => sim.block().links().map(|(neighbour, _)| Action::Blunder(neighbour, Blunder::Garbles(2))).collect(),
        10 => vec![Action::BlockWorking(if sim.block().is_on() { Switched::Off } else { Switched::On })],
        11 => (station.lines.indices().filter(|&line| station.is_berthing_line(line)))
            .map(|line| Action::Field(Order::BeginWork(line, WorkKind::Gang)))
            .collect(),
        12 => (station.motor_points())
            .flat_map(|it| [Fault::WrongDetection(it), Fault::SlowPoint(it), Fault::LooseClamp(it)])
            .map(fail)
            .collect(),
        _ => vec![Action::Traffic(Switched::On), Action::GiveNotice(Gear::all(station).next().unwrap())],
    }
}

const KINDS: u32 = 14;

/// A run of the model answer up to a random instant, and something that the instructor might then do.
struct SteppingIn {
    model: DrillRun,
    before: DrillRun,
    action: Action,
}

impl SteppingIn {
    fn after(&self) -> DrillRun {
        let mut run = self.before.clone();
        run.intervene(&self.action);
        run
    }

    fn name(&self) -> String {
        let step = crate::railway::script::spell_for_record(&self.action, self.before.sim().station());
        format!("{}: {step} at {:?}", name(&self.before), self.before.sim().now())
    }
}

/// Some cases for every drill, each on one of its panel types. `ROUNDS` in the environment asks for more.
fn cases() -> impl Iterator<Item = SteppingIn> {
    let rounds = std::env::var("ROUNDS").map_or(2, |rounds| rounds.parse().unwrap());
    let drills = drills_on_each_panel().into_iter().filter(|(drill, _)| !drill.is_shift);
    (0..).zip(drills).filter(|(seed, _)| seed % 3 == seed / 3 % 3).flat_map(move |(seed, (drill, panel_type))| {
        let model = super::answered(drill.exercise(panel_type, seed, None).unwrap());
        let mut random = Rand32::new(seed);
        let one = move |_| {
            let length = model.sim().now().since(model.began_at()).0;
            let instant = model.began_at() + Ticks(random.rand_range(0..length + 1));
            let before = DrillRun::replay(model.exercise().clone(), model.timed_actions(), instant).unwrap();
            let choices = std::iter::repeat_with(|| offered(random.rand_range(0..KINDS), before.sim()));
            let choices = choices.take(99).find(|choices| !choices.is_empty()).unwrap();
            let action = choices[random.rand_u32() as usize % choices.len()].clone();
            SteppingIn { model: model.clone(), before, action }
        };
        (0..rounds).map(one)
    })
}

fn assert_none(wrong: impl Iterator<Item = String>) {
    let wrong: Vec<String> = wrong.collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn an_intervention_is_replayed_from_its_file_and_is_never_the_trainees_fault() {
    assert_none(cases().filter_map(|case| {
        let (mut left_alone, mut run) = (case.before.clone(), case.after());
        wait(&mut left_alone, 20);
        wait(&mut run, 20);
        let read: Attempt = ron::from_str(&attempt(&run).text().unwrap()).unwrap();
        let again = read.replay(read.ended, "").unwrap();
        assert_eq!(again.events().len(), run.events().len(), "{}", case.name());
        assert_eq!(again.timed_actions().last().map(|it| it.author), Some(Author::Instructor));
        assert_eq!(read.review(Some(&again)), Review::Confirmed);

        // What was owed before may have been done with in the meantime, had the instructor not stepped in.
        let owed = [breaches(&case.before), breaches(&left_alone)].concat();
        let is_goal = |breach: &Breach| matches!(breach, Breach::GoalMissed { .. });
        let is_new = |it: &Breach| !(owed.contains(it) || is_goal(it) && owed.iter().any(is_goal));
        let new: Vec<Breach> = breaches(&run).into_iter().filter(is_new).collect();
        (!new.is_empty()).then(|| format!("{}: {new:?}", case.name()))
    }));
}

#[test]
fn work_that_was_done_still_passes_when_the_instructor_steps_in_at_the_end() {
    assert_none(cases().filter_map(|case| {
        let mut run = case.model.clone();
        run.intervene(&case.action);
        wait(&mut run, 20);
        let findings = run.grade().findings;
        (!findings.is_empty() || !run.is_work_done()).then(|| format!("{}: {findings:?}", case.name()))
    }));
}

#[test]
fn an_intervention_lets_nobody_pass_who_does_nothing() {
    assert_none(cases().filter_map(|case| {
        let mut run = begun(case.model.exercise().as_ref().clone());
        run.intervene(&case.action);
        let passes_at_once = run.grade().passed;
        run.run_to(crate::basics::units::Tick::NEVER);
        assert!(run.is_over());
        // With the drill's own train or fault taken away, there may truly be nothing to do.
        let is_task_gone = matches!(case.action, Action::Field(Order::Remove(_) | Order::Repair(_)));
        // So it is when the only thing asked was to work gear that has now failed.
        let is_of_gear = |it: &Condition| matches!(it, Condition::Lies(..) | Condition::Off(_) | Condition::Not(_));
        let mut goals = run.exercise().goals.iter().zip(run.goal_states());
        let is_gear_gone = matches!(case.action, Action::Field(Order::Fail(_)))
            && goals.any(|(goal, state)| state == GoalState::SetAside && goal.when.iter().any(is_of_gear));
        // And when vehicles now stand on the only line that the train may use.
        let is_line_gone = matches!(case.action, Action::Field(Order::BringIn(_, Placement::Stabled(_))))
            && run.exercise().goals.iter().flat_map(|goal| &goal.when).any(|condition| match *condition {
                Condition::Arrived(_, track) => run.sim().field().train_on(track, run.sim().station()).is_some(),
                _ => false,
            });
        ((passes_at_once || run.grade().passed) && !is_task_gone && !is_gear_gone && !is_line_gone).then(|| case.name())
    }));
}

#[test]
fn the_coach_asks_for_nothing_wrong_and_never_hangs() {
    assert_none(cases().filter_map(|case| {
        let run = case.after();
        let (started_with, mut moves) = (run.findings_so_far().to_vec(), 0);
        if !run.is_off_script() {
            return None;
        }
        assert!(!run.outlook().needs_rewind, "{}", case.name());
        let ahead = run.skipped(DrillMode::Learn).map_or(run.clone(), |ahead| {
            assert!(ahead.sim().now() > run.sim().now(), "{}", case.name());
            ahead
        });
        let started_with = [started_with, ahead.findings_so_far().to_vec()].concat();
        let led = ahead.led_to_the_end(|_| moves += 1);
        let is_free = matches!(led.prompt().next, NextMove::Finish | NextMove::Wait(Awaited::OwnJudgement));
        let is_wrong_entry =
            |it: &Finding| matches!(it.breach, Breach::EntryWrong { .. } | Breach::EntryInvented { .. });
        let mut wrong: Vec<Finding> = led.grade().findings.into_iter().filter(is_wrong_entry).collect();
        wrong.extend(led.findings_so_far().iter().filter(|it| !started_with.contains(it)).cloned());
        (!is_free || moves > 20 || !wrong.is_empty()).then(|| format!("{}: {moves} moves, {wrong:?}", case.name()))
    }));
}

#[test]
fn the_instructors_fault_opens_the_same_duties_and_can_be_worked_round_for_full_marks() {
    let mut run = down_line("reception-main");
    let train = only_train(&mut run);
    let time_left = run.time_left();
    instructor(&mut run, r#"Fail(Track("DMT"))"#);
    assert!(run.time_left() > time_left && run.time_left() == run.exercise().time_allowed);
    let line = attempt(&run).events.pop().unwrap();
    assert_eq!((&*line.text, line.by_trainee), ("The instructor failed track DMT.", false));
    let call_on = format!(
        r#"Do(SetPointsFor("S1", "DM")), Until(Standing("{train}", "C1T"), 3600), Do(Acknowledge),
        Do(TakeOff("C1", "DM")), Until(Off("C1"), 3600),
        Write(CallingOn, (time: "then", train: "{train}", gear: "C1", reason: "Track circuit failed", counter: "COGGN", before: "COGGN - 1", after: "COGGN")),
        Until(Standing("{train}", "DMT"), 3600), Do(SetPointsAway("DM")), Wait(300)"#
    );

    let mut unsafely = run.clone();
    take(&mut unsafely, &call_on);
    assert!(breaches(&unsafely).iter().any(|it| matches!(it, Breach::CallingOnUnverified { .. })));
    assert!(!unsafely.grade().passed);

    take(&mut run, &format!(r#"Ask(Verify("DMT")), Until(Reported(Clear("DMT")), 3600), {call_on}"#));
    assert!(
        matches!(breaches(&run)[..], [Breach::FailureNotEntered(_), Breach::FailureNotReported(_)]),
        "{:?}",
        breaches(&run)
    );
    assert_eq!(breaches(&run.led_to_the_end(|_| {})), []);
}

#[test]
fn a_duty_is_marked_only_if_there_were_five_minutes_for_it() {
    let mut run = drill("points", PanelType::Siemens);
    run.perform_model_answer();
    instructor(&mut run, r#"Fail(Track("DLT"))"#);
    wait(&mut run, 299);
    assert_eq!(breaches(&run), []);
    wait(&mut run, 1);
    assert_eq!(breaches(&run).len(), 2);
}

#[test]
fn a_goal_on_a_line_that_the_instructor_has_filled_is_set_aside_once_the_train_can_go_no_further() {
    let mut run = down_line("reception-main");
    instructor(&mut run, r#"Stable("RAKE", "DMT")"#);
    let train = only_train(&mut run);
    assert!(train.as_str() == "RAKE" && !run.grade().passed, "the train has yet to come");
    while run.sim().field().trains().len() < 2 {
        run.tick();
    }
    take(&mut run, r#"Do(SetPointsFor("S1", "DL")), Do(TakeOff("S1", "DL")), Wait(900)"#);
    assert!(run.goal_states().all(|state| state == GoalState::SetAside));
    assert!(run.grade().passed, "{:?}", breaches(&run));
    assert!(attempt(&run).events.last().unwrap().text.starts_with("This goal is not marked"));
}

#[test]
fn a_fault_elsewhere_excuses_neither_a_wrong_line_nor_a_missed_goal() {
    let mut run = down_line("reception-main");
    instructor(&mut run, r#"Fail(Signal("S6"))"#);
    take(&mut run, r#"Do(SetPointsFor("S1", "DL")), Do(TakeOff("S1", "DL")), Wait(6000)"#);
    assert!(run.is_over() && run.goal_states().all(|state| state == GoalState::Unmet));
    assert!(breaches(&run).iter().any(|it| matches!(it, Breach::Misrouted { .. })));
}

#[test]
fn a_change_that_touches_no_train_of_the_drill_does_not_excuse_a_section_left_open() {
    let received = {
        let mut run = down_line("block-double-line");
        let steps = run.exercise().answer.iter().flat_map(|step| step.steps.clone());
        let steps: Vec<Step> = steps.take_while(|step| !matches!(step, Step::Block(.., Milestone::Closed))).collect();
        run.perform(steps.into());
        run
    };
    for steps in [&[r#"Stable("RAKE", "ULT")"#, r#"Remove("RAKE")"#][..], &[r#"WithholdLineClear("S6")"#]] {
        let mut run = received.clone();
        steps.iter().for_each(|step| instructor(&mut run, step));
        for seconds in [10, 20_000] {
            wait(&mut run, seconds);
            assert_eq!(run.goal_states().next(), Some(GoalState::Unmet), "{steps:?}");
            assert!(!run.grade().passed);
        }
    }
}

#[test]
fn calling_on_is_not_needless_after_a_repair_that_nobody_announced() {
    let mut run = down_line("calling-on-failed-home");
    let steps: Vec<Step> = run.exercise().answer.iter().flat_map(|step| step.steps.clone()).collect();
    let calling_on = &resolved(r#"Do(Acknowledge)"#, run.sim().setup())[0];
    let split = steps.iter().rposition(|step| step == calling_on).unwrap();
    run.perform(steps[..split].into());
    let fault = run.sim().field().faults().next().unwrap();
    run.intervene(&Action::Field(Order::Repair(fault)));
    run.perform(steps[split..].into());
    run.run_until_settled();
    assert!(run.grade().passed && !breaches(&run).iter().any(|it| matches!(it, Breach::NeedlessCallingOn(_))));
}

#[test]
fn words_and_a_fault_that_has_not_yet_come_change_nothing() {
    let mut run = down_line("reception-main");
    let prompt = run.prompt().next;
    run.intervene(&Action::Say(Person::Controller, "Be quick.".into()));
    instructor(&mut run, r#"FailWhen(After(30), Signal("S6"))"#);
    assert!(!run.is_off_script() && run.prompt().next == prompt);
    wait(&mut run, 30);
    assert!(run.is_off_script() && run.time_left() == run.exercise().time_allowed);
}

#[test]
fn each_author_may_take_only_its_own_actions() {
    let mut run = down_line("reception-main");
    wait(&mut run, 1);
    let now = run.sim().now();
    let mut apply = |at, author, step: &str| run.apply(&StoredAction { at, author, step: step.to_owned() });
    for (author, step) in
        [(Author::Trainee, "Fail(Mains)"), (Author::StandIn, "Fail(Mains)"), (Author::Instructor, "Key(Out)")]
    {
        assert_eq!(apply(now, author, step), Err(ApplyError::NotAllowed));
    }
    assert_eq!(apply(now.earlier_by(Ticks::ONE), Author::Trainee, "Key(Out)"), Err(ApplyError::TooLate));
    for step in ["", "Wait(1)", r#"Hold("No such button")"#] {
        assert!(matches!(apply(now, Author::Trainee, step), Err(ApplyError::Unreadable(_))), "{step}");
    }
    assert_eq!(apply(now + Ticks::seconds(9000), Author::Trainee, "Key(Out)"), Err(ApplyError::RunIsOver));
    assert!(run.timed_actions().is_empty());
}

#[test]
fn every_kind_of_action_reads_back_from_json_and_from_ron() {
    let mut run = drill("block-double-line", PanelType::Siemens);
    let train = TrainName::new("12701");
    run.perform_model_answer();
    let (sim, station) = (run.sim(), run.sim().station());
    let (track, point) = (station.tracks.indices().next().unwrap(), station.motor_points().next().unwrap());
    let (signal, key) = (station.entrances().next().unwrap(), station.keys.indices().next().unwrap());
    let by_staff = [
        Order::Protect(track),
        Order::WithdrawProtection(track),
        Order::Permit(train.clone(), signal),
        Order::Restrict(train.clone(), track, Speed::kmh(15)),
        Order::Examine(train.clone()),
        Order::Dislodge(Fault::Obstruction(point)),
        Order::MoveKey(key, KeyPosition::Out),
        Order::SetByHand(point, Lie::Reverse),
        Order::Clamp(point),
        Order::Unclamp(point),
        Order::Disconnect(Gear::Point(point)),
        Order::Reconnect(Gear::Signal(signal)),
    ];
    let others =
        [Action::Say(Person::Controller, "\"नमस्ते\"\n".into()), Action::Mishap(train, Mishap::Stalls(Ticks(15)))];
    let actions = (0..KINDS).flat_map(|kind| offered(kind, sim)).chain(by_staff.map(Action::Field)).chain(others);
    let by_instructor = actions.map(|action| AuthoredAction { at: sim.now(), author: Author::Instructor, action });
    for action in by_instructor.chain(run.timed_actions().iter().cloned()) {
        let stored = StoredAction::new(&action, station);
        assert_eq!(Author::Trainee.may_take(&action.action), spell(&action.action, station).is_some());
        assert_eq!(serde_json::from_str::<StoredAction>(&serde_json::to_string(&stored).unwrap()).unwrap(), stored);
        assert_eq!(ron::from_str::<StoredAction>(&ron::to_string(&stored).unwrap()).unwrap(), stored);
        let read = stored.resolve(sim.setup()).map_err(|error| format!("{}: {error}", stored.step));
        assert_eq!(read, Ok(action));
    }
    let own =
        StoredAction { at: crate::basics::units::Tick::START, author: Author::Trainee, step: "Key(In)".to_owned() };
    assert_eq!(ron::to_string(&own).unwrap(), r#"(0,"Key(In)")"#);
}

#[test]
fn a_journal_and_a_rewind_keep_the_authors() {
    let folder = tempfile::tempdir().unwrap();
    let (store, mut run) =
        (Store::with_spare(&folder.path().join("home"), &folder.path().join("spare")), down_line("reception-main"));
    let mut journal = store.start_journal(&attempt(&run).header);
    instructor(&mut run, "Fail(Mains)");
    run.act_as(Author::StandIn, &Action::Key(KeyPosition::Out));
    wait(&mut run, 5);
    run.act(&Action::Key(KeyPosition::In));
    wait(&mut run, 5);
    journal.keep(&run).unwrap();
    drop(journal);
    let found = store.unfinished().whole.remove(0);
    let resumed = found.header.replay(&found.actions, found.reached, "journal").unwrap();
    assert_eq!(resumed.timed_actions(), run.timed_actions());
    assert_eq!(run.without_last_action().unwrap().timed_actions(), &run.timed_actions()[..2]);
    let lines = attempt(&run).events;
    assert_eq!(lines.iter().filter(|line| line.by_trainee).count(), 1);
    assert!(lines.iter().any(|line| line.text.starts_with("The program was working the station.")));
}
