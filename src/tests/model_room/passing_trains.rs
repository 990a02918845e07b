//! Trains passed by the rules from one trainee to the next (BL1 to BL3, BL5, BL6).

use super::*;
use crate::basics::units::Mm;
use crate::classroom::model_room::SectionState;
use crate::railway::block::{BlockRefusal, Code, Indication, PhoneMessage, PhoneReply};
use crate::railway::field::Defect;
use Direction::{Left, Right};

#[test]
fn two_trainees_pass_a_train_on_each_kind_of_line_and_panel() {
    for (lines, seed) in BOTH_LINES.into_iter().flat_map(|lines| (0..3).map(move |seed| (lines, seed))) {
        let mut class = Class::with_train_at_x(lines, seed);
        assert!(!class.take_off_last_stop_signal(), "the signal needs Line Clear");
        class.take_line_clear("101");
        assert_eq!(class.room.sections()[1].eastbound, SectionState::LineClear(name("101")));
        assert_eq!(class.sim(X).block().numbers(), class.sim(Y).block().numbers());
        class.send("101");
        let entered_at = class.room.now();
        assert!(!class.link(X, Right).frees_last_stop_signal(), "one Line Clear is for one train");
        if lines == Lines::Double {
            class.signal(X, "3");
            class.turn_handle("TrainOnLine");
            assert_eq!(class.link(X, Right).needle(), Indication::TrainOnLine);
            class.turn_handle("LineClosed");
        } else {
            class.push(Y, "LineClosed");
        }
        assert!(class.has_logged(Y, &BlockNews::Refused(BlockRefusal::TrainNotIn(name("101")))));
        assert_eq!(class.room.sections()[1].eastbound, SectionState::Occupied(vec![name("101")]));

        class.receive("101");
        let running = class.room.now().since(entered_at);
        assert!(running.0.abs_diff(minutes(5).0) < minutes(1).0, "{running:?}");
        assert!(class.sim(X).field().train(&name("101")).is_none());
        assert_eq!(class.sim(Y).field().train(&name("101")).unwrap().kind(), TrainKind::Passenger);
        if lines == Lines::Double {
            class.signal(Y, "4");
            class.turn_handle("LineClosed");
        } else {
            class.push(Y, "LineClosed");
        }
        assert_eq!(class.room.sections()[1].eastbound, SectionState::Closed);
        class.wait(minutes(1));
        [X, Y].into_iter().for_each(|seat| class.act(seat, "Write(TrainSignal, (train: \"101\"))"));
        class.assert_no_findings();
        class.assert_seats_replay_alone();
    }
}

#[test]
fn a_bell_is_heard_in_the_same_instant_and_nobody_answers_for_a_trainee() {
    let mut class = Class::with_train_at_x(Lines::Double, 0);
    class.ring(X, "1");
    assert!(class.has_logged(Y, &BlockNews::NeighbourRang(Code::Attention.beats())));
    assert_eq!((class.room.now(), class.link(Y, Left).unacknowledged()), (Tick::START, Some(Code::Attention.beats())));
    class.wait(minutes(1));
    class.say(X, "AskLineClear(\"101\")");
    assert!(class.has_logged(Y, &BlockNews::Heard(PhoneReply::IsLineClear(name("101")))));
    class.wait(minutes(20));
    let mut heard = class.sim(X).block().log().iter().map(|(_, event)| &event.what);
    assert!(!heard.any(|news| matches!(news, BlockNews::NeighbourRang(_) | BlockNews::Heard(_))));

    // The train has stood for 21 minutes, and that is not X's doing.
    assert_eq!(class.breaches(X), []);
    assert_eq!(class.lapses(Y), [Lapse::Unacknowledged(Code::Attention.beats()), Lapse::Unanswered(name("101"))]);
    assert!(class.breaches(Y).iter().any(|breach| matches!(breach, Breach::NeighbourKeptWaiting(_))));
    assert!(!class.room.run(Y).grade().passed);
    class.assert_seats_replay_alone();
}

#[test]
fn a_train_that_its_own_trainee_does_not_offer_is_his_detention() {
    let mut class = Class::with_train_at_x(Lines::Single, 0);
    class.wait(minutes(10));
    assert!(matches!(class.breaches(X)[..], [Breach::Detention { .. }]));
    assert_eq!(class.breaches(Y), []);
}

#[test]
fn a_refusal_reaches_the_sender_and_keeps_his_signal_on() {
    for lines in BOTH_LINES {
        let mut class = Class::with_train_at_x(lines, 0);
        for _ in 0..3 {
            class.exchange(X, "1");
            class.say(X, "AskLineClear(\"101\")");
            class.say(Y, "Refuse");
            assert!(!class.take_off_last_stop_signal());
            class.wait(minutes(4));
        }
        assert!(class.has_logged(X, &BlockNews::Heard(PhoneReply::Spoken(PhoneMessage::Refuse, None))));
        assert_eq!(class.breaches(X), []);
        assert_eq!(class.breaches(Y), [Breach::RefusedNeedlessly(name("101")), Breach::NoTrainWorked]);
    }
}

#[test]
fn line_clear_is_cancelled_on_a_double_line() {
    let mut class = Class::with_train_at_x(Lines::Double, 0);
    class.take_line_clear("101");
    class.signal(X, "5");
    assert!(!class.take_off_last_stop_signal());
    class.say(X, "Answer(Detained)");
    class.wait(minutes(2));
    assert_eq!(class.room.sections()[1].eastbound, SectionState::Cancelling(name("101")), "only the handle ends it");
    class.turn_handle("LineClosed");
    assert_eq!(class.room.sections()[1].eastbound, SectionState::Closed);
    class.take_line_clear("101");
    assert!(class.take_off_last_stop_signal());
    assert_eq!((class.lapses(X), class.lapses(Y)), (vec![], vec![]));
}

#[test]
fn after_a_cancellation_on_a_single_line_nothing_leaves_the_other_way_without_word() {
    for is_word_given in [true, false] {
        let mut class = Class::with_train_at_x(Lines::Single, 0);
        class.place(Y, "202", TrainKind::Goods, Left);
        class.take_line_clear("101");
        class.signal(X, "5");
        class.push(X, "Cancel");
        class.wait(Ticks(899));
        assert_eq!(class.room.sections()[1].eastbound, SectionState::Cancelling(name("101")));
        class.tick();
        assert!(class.link(X, Right).shows_line_closed() && class.link(Y, Left).shows_line_closed());
        class.say(Y, "AskToHold");
        if is_word_given {
            class.say(X, "Holding");
        }
        class.exchange(Y, "1");
        class.say(Y, "AskLineClear(\"202\")");
        class.say(X, "GiveNumber");
        class.say(Y, "ReadBack");
        class.push(Y, "TrainGoingTo");
        assert!(class.take_off(Y, class.ends(Y, Left).last_stop_signal));
        assert_eq!(class.lapses(Y), Vec::from_iter((!is_word_given).then(|| Lapse::SentBeforeHold(name("101")))));
        assert_eq!(class.lapses(X), []);
    }
}

#[test]
fn a_single_line_gives_line_clear_one_way_at_a_time() {
    let mut class = Class::with_train_at_x(Lines::Single, 0);
    class.place(Y, "202", TrainKind::Goods, Left);
    class.take_line_clear("101");
    class.exchange(Y, "1");
    class.say(Y, "AskLineClear(\"202\")");
    class.say(X, "GiveNumber");
    class.say(Y, "ReadBack");
    class.push(Y, "TrainGoingTo");
    assert!(class.has_logged(Y, &BlockNews::Refused(BlockRefusal::NotClosed)));
    assert!(!class.take_off(Y, class.ends(Y, Left).last_stop_signal));
    assert!(class.take_off_last_stop_signal());
}

#[test]
fn trains_cross_on_a_single_line_on_each_panel_type() {
    for seed in 0..3 {
        let mut class = Class::of_models(quiet_plan(3, Lines::Single, seed));
        let trains = [Right, Left].map(|towards| class.room.send_train(towards, TrainKind::Passenger).unwrap());
        class.until(minutes(40), |class| trains.iter().all(|train| class.sim(Y).field().train(train).is_some()));
        class.until_line_is_empty(minutes(60));
        class.wait(minutes(6));
        class.assert_every_train_ran_through();
        class.assert_no_findings();
    }
}

#[test]
fn a_train_takes_its_kind_and_defect_to_the_next_station() {
    for is_warning_given in [true, false] {
        let mut class = Class::seated(quiet_plan(2, Lines::Single, 0));
        class.place(X, "G7", TrainKind::Goods, Right);
        class.instruct(X, "Defect(\"G7\", Fire)");
        class.take_line_clear("G7");
        class.send("G7");
        if is_warning_given {
            class.signal(X, "6-1");
            class.say(X, "Saw(Fire)");
        }
        class.receive("G7");
        let field = class.sim(Y).field();
        assert_eq!(
            (field.train(&name("G7")).unwrap().kind(), field.defect(&name("G7"))),
            (TrainKind::Goods, Some(Defect::Fire))
        );
        class.push(Y, "LineClosed");
        let expected = match is_warning_given {
            true => (vec![], vec![Lapse::ClearedUnexamined(name("G7"))]),
            false => (vec![Lapse::NotWarned(name("G7"), Defect::Fire)], vec![]),
        };
        assert_eq!((class.lapses(X), class.lapses(Y)), expected);
    }
}

#[test]
fn model_trainees_deal_with_every_defect_and_with_an_overdue_train() {
    let troubles = Defect::ALL.map(|defect| format!("Defect(\"101\", {defect:?})")).into_iter();
    for (index, trouble) in troubles.chain(["Mishap(\"101\", Stalls(1500))".to_owned()]).enumerate() {
        let mut class = Class::with_train_at_x(BOTH_LINES[index % 2], index as u64);
        class.take_line_clear("101");
        class.instruct(X, &trouble);
        class.send("101");
        [X, Y].into_iter().for_each(|seat| class.let_model_work(seat));
        class.room.send_train(Right, TrainKind::LightEngine).unwrap();
        class.until_line_is_empty(minutes(90));
        class.wait(minutes(6));
        assert_eq!(class.sim(Y).field().was_examined(&name("101")), index < Defect::ALL.len());
        class.assert_no_findings();
        class.assert_seats_replay_alone();
    }
}

#[test]
fn a_train_is_followed_from_one_end_of_the_line_to_the_other() {
    for (lines, towards) in [(Lines::Double, Left), (Lines::Single, Right)] {
        let mut class = Class::of_models(quiet_plan(3, lines, 1));
        class.room.send_train(towards, TrainKind::Passenger).unwrap();
        class.until(minutes(30), |class| !class.sim(Y).field().trains().is_empty());
        class.until(minutes(10), |class| {
            class.sim(Y).field().is_in_clear(&class.sim(Y).field().trains()[0], class.sim(Y).station())
        });
        let at_y = class.room.now();
        class.until_line_is_empty(minutes(60));
        class.wait(Ticks::seconds(2));

        let ([trace], length) = (class.room.trains(), class.room.length()) else { panic!("{:?}", class.room.trains()) };
        let run = |&(_, position): &(Tick, Mm)| if towards == Right { position } else { length - position };
        let runs: Vec<Mm> = trace.points.iter().map(run).collect();
        assert!(trace.has_left && runs.is_sorted() && runs[0] == Mm::ZERO, "{runs:?}");
        assert!(length - runs[runs.len() - 1] < Mm::metres(100), "{runs:?}");
        let fastest =
            trace.points.windows(2).map(|it| (it[1].1 - it[0].1).abs().0 / i64::from(it[1].0.since(it[0].0).0));
        assert!(fastest.max() < Some(Mm::metres(5).0), "no jump is drawn: {:?}", trace.points);
        assert!((trace.position_at(at_y).unwrap() - class.room.station_position(Y)).abs() < Mm::metres(500));
        assert_eq!((trace.position_at(Tick::START), trace.position_at(class.room.now() + minutes(1))), (None, None));
    }
}
