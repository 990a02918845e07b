//! Plans that cannot be used, inputs that a room refuses, and the stored forms of both.

use super::*;
use crate::classroom::model_room::{RoomCommand, RoomInput, RoomRefusal};
use crate::tests::stored::stored;

#[test]
fn a_plan_that_cannot_be_used_says_why() {
    type Spoiling = fn(&mut LinePlan);
    let cases: [(Spoiling, &str); 9] = [
        (|plan| plan.stations.truncate(1), "from 2 to 8 stations. This one has 1."),
        (|plan| *plan = LinePlan::new(9, Lines::Single, 0), "This one has 9."),
        (|plan| plan.stations[2].name = " station a".to_owned(), "Two stations are called"),
        (|plan| plan.stations[1].code = "sta".to_owned(), "Two stations have the code sta."),
        (|plan| plan.stations[1].name.clear(), "Station number 2 cannot be used."),
        (|plan| plan.stations[0].code = "TOOLONG".to_owned(), "Station number 1 cannot be used."),
        (|plan| plan.minutes = 0, "A sitting must last"),
        (|plan| plan.running_minutes = 16, "running time"),
        (|plan| plan.minutes_between_westbound = Some(0), "time between two trains"),
    ];
    for (spoil, expected) in cases {
        let mut plan = LinePlan::new(3, Lines::Double, 0);
        spoil(&mut plan);
        let said = ModelRoom::begin(plan).err().unwrap().to_string();
        assert!(said.contains(expected), "{said}");
    }
}

#[test]
fn any_name_and_any_seed_make_a_room_whose_attempts_replay() {
    let mut plan = LinePlan::new(2, Lines::Single, u64::MAX);
    (plan.stations[0].name, plan.stations[0].code) = ("$train \"Jn\" \\ {x}".to_owned(), "$a\"".to_owned());
    (plan.stations[1].name, plan.stations[1].code) = ("सिकंदराबाद Message(".to_owned(), "सक".to_owned());
    let mut class = Class::of_models(plan);
    class.wait(minutes(1));
    assert!(class.room.run(Y).exercise().briefing.to_string().contains("$train \"Jn\" \\ {x}"));
    assert_eq!(class.link(Y, Direction::Left).station_name.as_ref(), Some(&class.room.plan().stations[0].name));
    class.assert_seats_replay_alone();
}

#[test]
fn every_seat_of_a_full_line_has_work_within_two_minutes() {
    for (count, lines) in [(7, Lines::Single), (8, Lines::Double)] {
        let mut room = ModelRoom::begin(busy_plan(count, lines, 0)).unwrap();
        room.run_until(Tick::START + minutes(2));
        assert!(room.seats().all(|seat| !room.run(seat).sim().block().numbers().is_empty()));
        assert_eq!(room.sections().len(), count + 1);
    }
}

#[test]
fn what_would_break_the_line_is_refused_and_leaves_no_trace() {
    let mut class = Class::with_train_at_x(Lines::Double, 0);
    class.room.set_worker(X, Worker::Program);
    let home = class.signal_name(Y, class.ends(Y, Direction::Left).first_stop_signal);
    let starter = class.signal_name(Y, class.starter(Y, Direction::Left));
    let cases = [
        (X, Author::Trainee, "Key(Out)".to_owned(), RoomRefusal::NotSeated),
        (SeatId::new(2), Author::Trainee, "Key(Out)".to_owned(), RoomRefusal::NoSuchSeat),
        (Y, Author::Trainee, "Fail(Mains)".to_owned(), RoomRefusal::NotAllowed),
        (Y, Author::Trainee, "Relief(Program)".to_owned(), RoomRefusal::NotAllowed),
        (Y, Author::Trainee, "FromNeighbour(\"East\", Handle(LineClear))".to_owned(), RoomRefusal::NotAllowed),
        (Y, Author::Instructor, "Bell(\"West\", \"1\")".to_owned(), RoomRefusal::NotAllowed),
        (Y, Author::StandIn, "Key(Out)".to_owned(), RoomRefusal::NotAllowed),
        (Y, Author::Instructor, "FromNeighbour(\"West\", Bell(\"1\"))".to_owned(), RoomRefusal::NotAllowed),
        (Y, Author::Instructor, "BlockWorking(Off)".to_owned(), RoomRefusal::FixedInRoom),
        (Y, Author::Instructor, format!("Approach(\"7\", Goods, {home:?})"), RoomRefusal::FromSeat),
        (Y, Author::Instructor, format!("Place(\"101\", Goods, {starter:?})"), RoomRefusal::NameInUse(name("101"))),
    ];
    let before = (class.room.inputs().len(), class.room.run(Y).events().len());
    for (seat, author, step, refusal) in cases {
        assert_eq!(class.room.act(seat, author, &class.action(Y, &step)), Err(refusal), "{step}");
    }
    assert_eq!((class.room.inputs().len(), class.room.run(Y).events().len()), before);
    class.room.end();
    assert_eq!(class.room.send_train(Direction::Left, TrainKind::Goods), Err(RoomRefusal::Over));
}

#[test]
fn a_record_that_does_not_fit_its_plan_is_an_error() {
    let act = |seconds, seat, step: &str| RoomInput {
        at: Tick::START + Ticks::seconds(seconds),
        what: RoomCommand::Act { seat, author: Author::Instructor, step: step.to_owned() },
    };
    for second in [act(2, SeatId::new(5), "Fail(Mains)"), act(2, X, "Nonsense("), act(0, X, "Fail(Mains)")] {
        let outcome =
            ModelRoom::rebuild(quiet_plan(2, Lines::Double, 0), &[act(1, X, "Fail(Mains)"), second], Tick::START);
        assert!(outcome.err().unwrap().to_string().starts_with("Entry 2 in the record"));
    }
}

#[test]
fn a_train_that_the_instructor_takes_away_leaves_its_section_free() {
    for (lines, seat) in BOTH_LINES.into_iter().flat_map(|lines| [(lines, X), (lines, Y)]) {
        let mut class = Class::with_train_at_x(lines, 2 - seat.index() as u64);
        class.take_line_clear("101");
        class.send("101");
        class.until(minutes(5), |class| class.sim(seat).field().knows(&name("101")));
        class.instruct(seat, "Remove(\"101\")");
        [X, Y].into_iter().for_each(|seat| class.room.set_worker(seat, Worker::Program));
        let next = class.room.send_train(Direction::Right, TrainKind::Passenger).unwrap();
        class.until_line_is_empty(minutes(60));
        assert_eq!(class.sim(Y).field().departed().collect::<Vec<_>>(), [&next]);
    }
}

#[test]
fn a_stored_plan_and_a_stored_seat_still_open() {
    let plan: LinePlan = Source::read(&stored("line-plan-1.ron")).unwrap().parse().unwrap();
    let room = ModelRoom::begin(plan).unwrap();
    let sim = room.run(Y).sim();
    assert_eq!((&*sim.station().name, sim.setup().panel_type), ("Middle Road", PanelType::Podanur));
    assert_eq!((sim.station().options.running, room.run(Y).time_left()), (minutes(4), minutes(45)));

    let attempt = Attempt::open(&stored("seat-attempt-1.ron")).unwrap();
    let run = attempt.replay(attempt.ended, "seat").unwrap();
    assert_eq!((attempt.grade_again(&run), run.worker()), (attempt.grade.clone(), Some(Worker::Program)));
    assert!(run.sim().field().has_gone(&name("LE801")));
}
