//! Seeded random sittings: trainees who come and go, and trainees who ring and turn anything at all.

use oorandom::Rand32;

use super::*;
use crate::classroom::model_room::RoomInput;
use crate::railway::block::{BlockAction, Indication, PassageStage, PhoneAnswer, PhoneMessage, PushButton};
use crate::railway::field::FieldEvent;
use crate::railway::sim::EventKind;
use Direction::{Left, Right};

/// The seeds of a test. `ROOM_SEEDS=100` tries more of them.
fn seeds(usual: u64) -> std::ops::Range<u64> {
    0..std::env::var("ROOM_SEEDS").map_or(usual, |count| count.parse().unwrap())
}

fn pick<T: Clone>(random: &mut Rand32, choices: &[T]) -> T {
    choices[random.rand_range(0..choices.len() as u32) as usize].clone()
}

/// For 40 minutes trains are sent in, and each seat changes hands at random among a model trainee, a trainee who does
/// nothing, and the program.
fn sitting_with_drop_outs(seed: u64) -> Class {
    let mut random = Rand32::new(seed);
    let mut class = Class::seated(quiet_plan(random.rand_range(2..5) as usize, BOTH_LINES[seed as usize % 2], seed));
    let seats: Vec<SeatId> = class.room.seats().collect();
    for round in 0..120 {
        if round % 20 == 0 {
            class.room.send_train(pick(&mut random, &[Left, Right]), pick(&mut random, &TrainKind::ALL)).unwrap();
        }
        let seat = pick(&mut random, &seats);
        class.models.retain(|&(other, _)| other != seat);
        class.room.set_worker(seat, Worker::Program);
        match random.rand_range(0..5) {
            0 | 1 => {}
            part => {
                class.room.set_worker(seat, Worker::Trainee);
                (part > 2).then(|| class.let_model_work(seat));
            }
        }
        class.wait(Ticks(random.rand_range(1..400)));
    }
    class
}

#[test]
fn every_train_reaches_the_end_whoever_drops_out_and_whenever() {
    for seed in seeds(4) {
        let mut class = sitting_with_drop_outs(seed);
        class.room.seats().for_each(|seat| class.room.set_worker(seat, Worker::Program));
        class.until_line_is_empty(minutes(240));
        assert_eq!(class.room.trains().len(), 6, "seed {seed}");
        class.assert_every_train_ran_through();
        for seat in class.room.seats() {
            assert!(!class.has_critical_finding(seat), "seed {seed}: {:?}", class.breaches(seat));
        }
        class.assert_seats_replay_alone();
    }
}

#[test]
fn the_plan_and_the_written_inputs_make_the_same_room_again() {
    let mut first = sitting_with_drop_outs(1);
    first.instruct(Y, "Say(Controller, \"Expect a special train.\")");
    first.instruct(X, "Fail(Mains)");
    first.wait(minutes(1));
    let plan = serde_json::from_str(&serde_json::to_string(first.room.plan()).unwrap()).unwrap();
    let inputs: Vec<RoomInput> = serde_json::from_str(&serde_json::to_string(first.room.inputs()).unwrap()).unwrap();
    let (mut first, now) = (first.room.clone(), first.room.now());
    let mut again = ModelRoom::rebuild(plan, &inputs, now).unwrap();
    [&mut first, &mut again].into_iter().for_each(|room| room.run_until(now + minutes(10)));
    assert_eq!((again.inputs(), again.trains()), (first.inputs(), first.trains()));
    for seat in first.seats() {
        assert!(
            again.run(seat).events() == first.run(seat).events() && again.run(seat).grade() == first.run(seat).grade()
        );
    }
}

#[test]
fn skipping_quiet_ticks_gives_the_same_events_and_grades() {
    for lines in BOTH_LINES {
        let mut quick = ModelRoom::begin(LinePlan { minutes: 25, ..busy_plan(3, lines, 5) }).unwrap();
        let mut slow = quick.clone();
        while !quick.is_over() {
            // A trainee who does nothing for a while lets every time limit run out.
            for (from, worker) in [(minutes(4), Worker::Trainee), (minutes(17), Worker::Program)] {
                if quick.now() == Tick::START + from {
                    [&mut quick, &mut slow].into_iter().for_each(|room| room.set_worker(Y, worker));
                }
            }
            quick.tick();
            slow.tick_the_long_way();
        }
        for seat in quick.seats() {
            let (quick, slow) = (quick.run(seat), slow.run(seat));
            assert_eq!(quick.events().iter().zip(slow.events()).find(|(one, other)| one != other), None);
            assert_eq!((quick.events().len(), quick.grade()), (slow.events().len(), slow.grade()));
        }
    }
}

#[test]
fn a_trainees_pc_follows_its_seat_by_the_stream_of_actions() {
    let mut class = Class::of_models(busy_plan(2, Lines::Double, 2));
    let exercise = class.room.header(Y, "Trainee", DrillMode::Practise).exercise("seat").unwrap();
    let mut follower = crate::training::DrillRun::begin(exercise.into()).unwrap();
    for _ in 0..900 {
        class.wait(Ticks(7));
        class.room.run(Y).stored_actions(follower.timed_actions().len()).for_each(|it| follower.apply(&it).unwrap());
        follower.run_to(class.room.now());
    }
    assert!(follower.sim().block().numbers().len() > 1 && follower.events() == class.room.run(Y).events());
}

fn random_block_action(random: &mut Rand32, class: &Class, seat: SeatId, towards: Direction) -> BlockAction {
    let trains: Vec<_> =
        class.sim(seat).field().trains().iter().map(|train| train.name.clone()).chain([name("9")]).collect();
    let bell = |beats: &str| BlockAction::Ring(beats.to_owned().try_into().unwrap());
    match random.rand_range(0..12) {
        0..3 => bell(pick(random, &["1", "1", "2", "2", "3", "4", "4", "5", "5", "6", "6-1", "7", "16"])),
        3 | 4 => class.link(seat, towards).unacknowledged().map_or(bell("1"), BlockAction::Ring),
        5..8 if class.room.plan().lines == Lines::Double => {
            BlockAction::Handle(pick(random, &[Indication::LineClosed, Indication::LineClear, Indication::TrainOnLine]))
        }
        5..8 => {
            BlockAction::Push(pick(random, &[PushButton::TrainGoingTo, PushButton::LineClosed, PushButton::Cancel]))
        }
        8 => BlockAction::Phone(PhoneMessage::Answer(pick(random, &PhoneAnswer::all().collect::<Vec<_>>()))),
        _ => {
            use PhoneMessage::*;
            let ask = AskLineClear(pick(random, &trains));
            let rare = pick(random, &[Refuse, Holding, AskToHold, CorrectNumber, ReadBack(Some(5)), Suspend]);
            BlockAction::Phone(pick(random, &[ask, GiveNumber, ReadBack(None), rare]))
        }
    }
}

/// How many trains X has sent east, or Y west, that the other has not received. It is told from the ground alone.
fn trains_in_section(class: &Class, sender: SeatId, receiver: SeatId, towards: Direction) -> usize {
    let count = |seat, signal: SignalId| {
        let post = |passed| class.sim(seat).station().post_of(passed);
        let events = class.room.run(seat).events().iter();
        let is_passing = |what: &EventKind| matches!(*what, EventKind::Field(FieldEvent::Passed { signal: passed, .. } | FieldEvent::PassedAtDanger { signal: passed, .. }) if post(passed) == signal);
        events.filter(|event| is_passing(&event.what)).count()
    };
    count(sender, class.ends(sender, towards).last_stop_signal)
        - count(receiver, class.ends(receiver, towards.opposite()).first_stop_signal)
}

#[test]
fn random_block_working_never_puts_two_trains_in_a_section_unblamed() {
    let mut times_overfull = 0;
    for seed in seeds(6) {
        let (mut random, lines) = (Rand32::new(seed), if seed % 3 == 2 { Lines::Single } else { Lines::Double });
        let mut class = Class::of_models(LinePlan { running_minutes: 12, ..quiet_plan(2, lines, seed) });
        let wild = [&[X, Y][..], &[Y], &[X, Y], &[X]][seed as usize % 4];
        // Train On Line would lock the handle, so in half of the sittings Y never turns to it, and has no model's help.
        let is_y_careless = seed % 4 < 2;
        class.models.retain(|&(seat, _)| seat == X || !is_y_careless);
        [Right, Left, Right, Left]
            .into_iter()
            .for_each(|towards| _ = class.room.send_train(towards, TrainKind::LightEngine));
        class.place(X, "101", TrainKind::LightEngine, Right);
        class.instruct(X, "Mishap(\"101\", Stalls(600))");
        for _ in 0..100 {
            for _ in 0..random.rand_range(0..5) {
                let seat = pick(&mut random, wild);
                let towards = if seat == X { Right } else { Left };
                let action = match random_block_action(&mut random, &class, seat, towards) {
                    BlockAction::Handle(Indication::TrainOnLine) if is_y_careless => {
                        BlockAction::Handle(Indication::LineClear)
                    }
                    action => action,
                };
                let neighbour = neighbour_towards(class.sim(seat).station(), towards).unwrap();
                class.room.act(seat, Author::Trainee, &Action::Block(neighbour, action)).unwrap();
                assert_ends_agree(&class, seed);
            }
            // A wild trainee also takes his signals off whenever the instrument lets him.
            if wild.contains(&X)
                && class.link(X, Right).frees_last_stop_signal()
                && !class.sim(X).field().trains().is_empty()
            {
                class.take_off_last_stop_signal();
                class.take_off(X, class.starter(X, Right));
            }
            class.wait(Ticks(random.rand_range(1..500)));
            assert_ends_agree(&class, seed);
            let (east, west) = (trains_in_section(&class, X, Y, Right), trains_in_section(&class, Y, X, Left));
            if east > 1 || west > 1 || lines == Lines::Single && east + west > 1 {
                times_overfull += 1;
                let is_blamed = wild.iter().any(|&seat| class.has_critical_finding(seat));
                assert!(is_blamed, "seed {seed}\n{}\n{}", class.story(X), class.story(Y));
            }
        }
        for seat in [X, Y].into_iter().filter(|seat| !wild.contains(seat)) {
            assert_eq!(class.lapses(seat), [], "seed {seed}: {seat:?} kept the rules\n{}", class.story(seat));
        }
        class.assert_seats_replay_alone();
        [X, Y].into_iter().for_each(|seat| class.room.set_worker(seat, Worker::Program));
        class.until_line_is_empty(minutes(400));
        class.assert_every_train_ran_through();
    }
    assert!(times_overfull > 0, "the seeds must reach the danger that they look for");
}

/// One station's going train is the other's coming train, and each needle shows the other's handle.
#[track_caller]
fn assert_ends_agree(class: &Class, seed: u64) {
    let (x, y) = (class.link(X, Right), class.link(Y, Left));
    for (sender, receiver) in [(x, y), (y, x)] {
        let [going, coming]: [Option<(&TrainName, PassageStage)>; 2] =
            [&sender.going, &receiver.coming].map(|passage| passage.as_ref().map(|it| (&it.train, it.stage)));
        assert_eq!((going, sender.needle()), (coming, receiver.handle), "seed {seed}\n{}", class.story(X));
        assert!(sender.trains_going().eq(receiver.trains_coming()), "seed {seed}");
        assert_eq!(sender.is_awaiting_acknowledgement(), receiver.unacknowledged().is_some(), "seed {seed}");
    }
    assert_eq!(x.is_suspended, y.is_suspended, "seed {seed}");
}
