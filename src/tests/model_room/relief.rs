//! The program at a seat: it works by the rules, and nothing that it does or leaves is the trainee's.

use super::*;
use crate::railway::block::PassageStage;
use crate::railway::office::Book;
use Direction::{Left, Right};

#[test]
fn the_programs_way_of_working_draws_no_finding_when_it_is_marked_as_a_trainee() {
    for (lines, seed) in [(Lines::Double, 1), (Lines::Single, 2), (Lines::Single, 3)] {
        let mut class = Class::of_models(LinePlan { minutes: 90, ..busy_plan(4, lines, seed) });
        class.until(minutes(91), |class| class.room.is_over());
        class.assert_no_findings();
        assert!(class.room.trains().iter().filter(|trace| trace.has_left).count() >= 4, "{:?}", class.room.trains());
        class.assert_seats_replay_alone();
    }
}

#[test]
fn the_program_works_round_the_instructors_faults() {
    for seed in 0..3 {
        let mut class = Class::seated(quiet_plan(2, BOTH_LINES[seed as usize % 2], seed));
        class.room.seats().for_each(|seat| class.room.set_worker(seat, Worker::Program));
        let station = class.sim(Y).station();
        let home = &station.signals[class.ends(Y, Left).first_stop_signal];
        let track = &station.tracks[station.routes[home.routes[0]].sections[0].track].name;
        let last_stop_signal = class.signal_name(X, class.ends(X, Right).last_stop_signal);
        let faults = [
            (X, "Mains".to_owned()),
            (X, format!("Signal({last_stop_signal:?})")),
            (X, format!("Point({:?})", station.points.raw[0].name)),
            (Y, if seed == 0 { format!("Signal({:?})", home.name) } else { format!("Track({track:?})") }),
        ];
        faults.into_iter().for_each(|(seat, fault)| class.instruct(seat, &format!("Fail({fault})")));
        [Right, Left, Right].into_iter().for_each(|towards| _ = class.room.send_train(towards, TrainKind::Passenger));
        class.until_line_is_empty(minutes(240));
        class.assert_every_train_ran_through();
        assert!(class.room.seats().all(|seat| class.sim(seat).field().accidents().is_empty()));
    }
}

#[test]
fn a_trainee_keeps_what_he_left_too_long_and_is_spared_what_the_program_left() {
    let mut class = Class::with_train_at_x(Lines::Single, 0);
    class.room.set_worker(Y, Worker::Program);
    class.wait(minutes(7));
    class.room.set_worker(X, Worker::Program);
    let on_leaving = class.breaches(X);
    assert!(matches!(on_leaving[..], [Breach::Detention { .. }]), "{on_leaving:?}");

    // He comes back just after a track has failed, and before the program has reported it to S&T.
    class.until_line_is_empty(minutes(30));
    let track = class.sim(X).station().tracks.raw[0].name.clone();
    class.instruct(X, &format!("Fail(Track({track:?}))"));
    class.tick();
    class.room.set_worker(X, Worker::Trainee);
    class.wait(minutes(30));
    assert!(class.sim(X).office().repairs().is_empty());
    assert_eq!(class.breaches(X), on_leaving);
    class.assert_seats_replay_alone();
}

#[test]
fn the_program_does_not_make_good_a_trainees_neglect() {
    let mut class = Class::with_train_at_x(Lines::Single, 0);
    class.take_line_clear("101");
    class.send("101");
    class.wait(minutes(6));
    class.room.set_worker(X, Worker::Program);
    class.wait(minutes(1));
    assert_eq!(class.sim(X).office().registers().entries(Book::TrainSignal).len(), 1);
    assert_eq!(class.breaches(X), [Breach::TrainNotEntered(Lines::Single, name("101"))]);
}

#[test]
fn a_trainee_who_never_came_does_not_pass_on_the_programs_work() {
    let mut room = ModelRoom::begin(LinePlan { minutes: 15, ..busy_plan(2, Lines::Double, 0) }).unwrap();
    room.run_until(Tick::NEVER);
    assert_eq!(room.now(), Tick::START + minutes(15));
    for seat in room.seats() {
        let breaches: Vec<_> = room.run(seat).grade().findings.into_iter().map(|finding| finding.breach).collect();
        assert_eq!(breaches, [Breach::NoTrainWorked]);
    }
}

#[test]
fn the_program_takes_over_a_panel_that_has_been_left_in_disorder() {
    for (lines, seed) in BOTH_LINES.into_iter().flat_map(|lines| (0..3).map(move |seed| (lines, seed))) {
        let mut class = Class::with_train_at_x(lines, seed);
        class.take_line_clear("no such train");
        assert!(class.take_off(Y, class.ends(Y, Right).first_stop_signal));
        assert!(class.take_off(X, class.starter(X, Left)));
        class.operate(X, Operation::PutBack(class.starter(X, Left)));
        for seat in [X, Y] {
            let station = class.sim(seat).station();
            let lines: Vec<_> = station.lines.indices().filter(|&line| station.is_berthing_line(line)).collect();
            lines.into_iter().for_each(|line| class.operate(seat, Operation::CollarLine(line)));
            class.act(seat, "Key(Out)");
        }
        class.act(X, "Halt(\"101\")");
        class.signal(Y, "6");
        class.ring(X, "9");
        class.room.send_train(Left, TrainKind::Goods).unwrap();
        [X, Y].into_iter().for_each(|seat| class.room.set_worker(seat, Worker::Program));
        class.until_line_is_empty(minutes(90));
        class.assert_every_train_ran_through();
    }
}

#[test]
fn ending_the_sitting_early_costs_nobody_anything() {
    let mut class = Class::of_models(busy_plan(3, Lines::Double, 0));
    class.wait(minutes(10));
    class.until(minutes(30), |class| class.link(X, Right).going_stage() == Some(PassageStage::LineClear));
    class.until(minutes(10), |class| class.link(X, Right).trains_going().next().is_some());
    class.room.end();
    class.tick();
    assert!(class.room.is_over());
    class.assert_no_findings();
    class.assert_seats_replay_alone();
}

#[test]
fn the_program_restarts_a_train_that_has_overrun_the_home() {
    for seed in 0..3 {
        let mut class = Class::with_train_at_x(BOTH_LINES[seed as usize % 2], seed);
        class.room.set_worker(X, Worker::Program);
        class.let_model_work(Y);
        let home = class.ends(Y, Left).first_stop_signal;
        let zone = class.sim(Y).station().signals[home].rear;
        class.until(minutes(15), |class| class.sim(Y).field().trains().iter().any(|train| train.front_rail() == zone));
        class.models.clear();
        class.operate(Y, Operation::PutBack(home));
        class.until(minutes(2), |class| class.sim(Y).field().trains()[0].overran().is_some());
        class.room.set_worker(Y, Worker::Program);
        class.room.send_train(Right, TrainKind::Passenger).unwrap();
        class.until_line_is_empty(minutes(120));
        class.assert_every_train_ran_through();
        assert!(class.has_critical_finding(Y) && !class.has_critical_finding(X));
    }
}

#[test]
fn eight_stations_work_for_an_hour_with_no_finding() {
    let mut class = Class::of_models(busy_plan(8, Lines::Double, 4));
    class.until(minutes(61), |class| class.room.is_over());
    class.assert_no_findings();
    assert!(class.room.seats().all(|seat| class.sim(seat).field().departed().count() >= 3));
}

#[test]
fn the_program_keeps_trains_off_a_line_under_repair() {
    for seed in 0..3 {
        let mut class = Class::of_models(quiet_plan(2, BOTH_LINES[seed as usize % 2], seed));
        let station = class.sim(Y).station();
        let main = station.signals[class.starter(Y, Right)].rear;
        let line = station.rails[main].track.and_then(|track| station.tracks[track].line).unwrap();
        let step = format!("UnderRepair({:?}, Gang)", station.lines[line].name);
        class.instruct(Y, &step);
        [Right, Left].into_iter().for_each(|towards| _ = class.room.send_train(towards, TrainKind::Passenger));
        class.until_line_is_empty(minutes(90));
        class.wait(minutes(6));
        class.assert_every_train_ran_through();
        class.assert_no_findings();
    }
}

#[test]
fn a_trainee_passes_only_when_he_has_worked_a_train_and_half_the_sitting() {
    let mut class = Class::of_models(busy_plan(2, Lines::Double, 0));
    assert_eq!((class.breaches(X), class.room.run(X).grade().score), (vec![Breach::SittingTooShort], 100));
    class.wait(minutes(3));
    assert!(class.room.run(X).grade().passed);
    class.wait(minutes(2));
    class.room.set_worker(X, Worker::Program);
    class.wait(minutes(5));
    assert!(class.room.run(X).grade().passed);
    class.tick();
    assert_eq!((class.breaches(X), class.room.run(X).grade().passed), (vec![Breach::TooShortAtSeat], false));
}

#[test]
fn a_trainee_answers_for_an_unsafe_order_that_takes_effect_after_he_has_left() {
    let mut class = Class::seated(quiet_plan(2, Lines::Double, 0));
    // A train that sets back from the Home runs into the block section, with no authority.
    let home = class.signal_name(X, class.ends(X, Direction::Left).first_stop_signal);
    class.instruct(X, &format!("Place(\"101\", Passenger, {home:?})"));
    class.act(X, "SetBack(\"101\")");
    class.room.set_worker(X, Worker::Program);
    assert!(!class.has_critical_finding(X));
    class.wait(minutes(1));
    assert!(class.has_critical_finding(X), "{}", class.story(X));
}
