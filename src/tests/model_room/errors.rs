//! Wrong working between two trainees: it reaches the other as it would in life, and only its author is blamed.

use super::*;
use crate::railway::block::{Beats, Indication, PhoneAnswer, PhoneMessage, PhoneReply};
use Direction::{Left, Right};

const SEVEN: Beats = Beats { first: 7, after_pause: 0 };

/// X has Y's private number for 101, and should now ring 2.
fn about_to_ask() -> Class {
    let mut class = Class::with_train_at_x(Lines::Double, 0);
    class.exchange(X, "1");
    class.say(X, "AskLineClear(\"101\")");
    class.say(Y, "GiveNumber");
    class.say(X, "ReadBack");
    class
}

#[track_caller]
fn assert_lapses(class: &Class, of_x: &[Lapse], of_y: &[Lapse]) {
    assert_eq!((&class.lapses(X)[..], &class.lapses(Y)[..]), (of_x, of_y));
}

#[test]
fn one_wrong_code_that_is_put_right_costs_nobody_anything() {
    for first_to_notice in [X, Y] {
        let mut class = about_to_ask();
        class.ring(X, "7");
        assert_eq!(class.link(Y, Left).unacknowledged(), Some(SEVEN));
        class.exchange(first_to_notice, "5");
        class.exchange(X, "2");
        class.turn_handle("LineClear");
        assert!(class.take_off_last_stop_signal());
        assert_lapses(&class, &[], &[]);
    }
}

#[test]
fn he_who_guesses_at_wrong_beats_is_blamed() {
    let mut class = about_to_ask();
    class.exchange(X, "7");
    assert_lapses(&class, &[], &[Lapse::Guessed(SEVEN)]);

    let mut class = about_to_ask();
    class.ring(X, "7");
    class.turn_handle("LineClear");
    assert_lapses(&class, &[], &[Lapse::Guessed(SEVEN), Lapse::HandleOutOfTurn(Indication::LineClear)]);
}

#[test]
fn a_second_wrong_code_is_the_ringers_fault_and_the_other_must_suspend() {
    for does_y_suspend in [true, false] {
        let mut class = about_to_ask();
        class.ring(X, "7");
        class.exchange(Y, "5");
        class.ring(X, "7");
        assert!(!class.link(X, Right).is_suspended, "nobody suspends for Y");
        if does_y_suspend {
            class.say(Y, "Suspend");
            assert!(class.link(X, Right).is_suspended && class.link(Y, Left).is_suspended);
            assert_lapses(&class, &[Lapse::WrongTwice], &[]);
            class.signal(Y, "16");
            class.take_line_clear("101");
            assert!(class.take_off_last_stop_signal());
        } else {
            class.ring(Y, "5");
            assert_lapses(&class, &[Lapse::WrongTwice], &[Lapse::NotSuspended]);
        }
    }
}

#[test]
fn calls_of_attention_that_cross_are_nobodys_fault() {
    let mut class = Class::with_train_at_x(Lines::Double, 0);
    class.place(Y, "202", TrainKind::Passenger, Left);
    class.exchange(X, "1");
    class.say(Y, "AskLineClear(\"202\")");
    class.say(X, "AskLineClear(\"101\")");
    assert_lapses(&class, &[], &[]);

    let mut class = Class::with_train_at_x(Lines::Double, 0);
    class.say(X, "AskLineClear(\"101\")");
    assert_lapses(&class, &[Lapse::NoAttention], &[]);
}

#[test]
fn a_number_that_is_read_back_wrongly_must_be_corrected_by_him_who_gave_it() {
    for is_corrected in [true, false] {
        let mut class = about_to_ask();
        let number = class.sim(Y).block().numbers()[0].1;
        assert!(class.has_logged(X, &BlockNews::Heard(PhoneReply::Number(name("101"), number))));
        class.say(X, &format!("ReadBackAs({})", number + 1));
        let heard = PhoneReply::Spoken(PhoneMessage::ReadBack(Some(number + 1)), Some(number + 1));
        assert!(class.has_logged(Y, &BlockNews::Heard(heard)));
        if is_corrected {
            class.say(Y, "CorrectNumber");
            class.say(X, &format!("ReadBackAs({number})"));
        }
        class.exchange(X, "2");
        assert_lapses(&class, &[], &Vec::from_iter((!is_corrected).then(|| Lapse::NumberNotCorrected(name("101")))));
    }
}

#[test]
fn the_handle_frees_the_signal_whatever_has_been_rung() {
    let mut class = Class::with_train_at_x(Lines::Double, 0);
    class.turn_handle("LineClear");
    assert_eq!(class.link(X, Right).needle(), Indication::LineClear);
    class.send("101");
    assert_lapses(&class, &[Lapse::NoLineClear(name("101"))], &[Lapse::HandleOutOfTurn(Indication::LineClear)]);
}

#[test]
fn a_handle_that_is_turned_back_puts_the_senders_signal_back_and_is_not_his_fault() {
    let mut class = Class::with_train_at_x(Lines::Double, 0);
    class.take_line_clear("101");
    let signal = class.ends(X, Right).last_stop_signal;
    assert!(class.take_off(X, signal) && class.take_off(X, class.starter(X, Right)));
    class.until(minutes(3), |class| {
        class.sim(X).field().trains()[0].front_rail() == class.sim(X).station().signals[signal].rear
    });
    class.wait(Ticks::seconds(10));
    class.turn_handle("LineClosed");
    assert!(!class.sim(X).field().lineside().aspects[signal].is_off());
    class.wait(minutes(1));
    assert!(class.sim(X).field().trains()[0].overran().is_some(), "{}", class.story(X));
    assert_eq!(class.breaches(X), []);
    assert_eq!(class.lapses(Y), [Lapse::HandleOutOfTurn(Indication::LineClosed)]);

    class.room.seats().for_each(|seat| class.room.set_worker(seat, Worker::Program));
    class.until_line_is_empty(minutes(60));
    class.assert_every_train_ran_through();
}

#[test]
fn train_entering_section_is_owed_only_if_the_neighbour_would_listen() {
    for does_x_call in [true, false] {
        let mut class = Class::with_train_at_x(Lines::Double, 0);
        class.take_line_clear("101");
        class.send("101");
        if does_x_call {
            class.ring(X, "1");
        }
        class.receive("101");
        match does_x_call {
            true => assert_lapses(&class, &[], &[Lapse::Unacknowledged(Beats { first: 1, after_pause: 0 })]),
            false => assert_lapses(&class, &[Lapse::EnteringNotSent(name("101"))], &[]),
        }
    }
}

#[test]
fn he_who_clears_an_occupied_section_lets_a_second_train_in_and_both_trains_arrive() {
    let mut class = Class::with_train_at_x(Lines::Double, 0);
    class.instruct(X, "Mishap(\"101\", Stalls(240))");
    class.take_line_clear("101");
    class.send("101");
    class.signal(X, "3");
    class.signal(Y, "4");
    class.turn_handle("LineClosed");
    class.until(minutes(5), |class| class.sim(X).field().trains().is_empty());
    class.place(X, "LE2", TrainKind::LightEngine, Right);
    class.take_line_clear("LE2");
    class.send("LE2");
    assert_eq!(class.link(Y, Left).trains_coming().count(), 2);
    assert_lapses(&class, &[], &[Lapse::ClearedTooSoon(name("101"))]);

    class.room.seats().for_each(|seat| class.room.set_worker(seat, Worker::Program));
    class.until_line_is_empty(minutes(90));
    assert_eq!(class.sim(Y).field().departed().cloned().collect::<Vec<_>>(), [name("101"), name("LE2")]);
}

#[test]
fn a_train_must_not_be_sent_after_the_neighbours_obstruction_danger() {
    let mut class = Class::with_train_at_x(Lines::Double, 0);
    class.take_line_clear("101");
    class.signal(Y, "6");
    class.wait(minutes(2));
    class.send("101");
    assert_lapses(&class, &[Lapse::ObstructionIgnored(name("101"))], &[]);
}

#[test]
fn a_trainee_can_give_every_answer_and_the_other_hears_the_same_words() {
    let mut class = Class::with_train_at_x(Lines::Single, 0);
    for answer in PhoneAnswer::all() {
        class.say(Y, &format!("Answer({answer:?})"));
        assert!(class.has_logged(X, &BlockNews::Heard(PhoneReply::Spoken(PhoneMessage::Answer(answer), None))));
    }
    class.assert_seats_replay_alone();
}

#[test]
fn line_clear_that_is_given_unasked_is_still_judged_by_the_state_of_the_approach() {
    let mut class = Class::with_train_at_x(Lines::Double, 0);
    let home = class.signal_name(Y, class.ends(Y, Left).first_stop_signal);
    class.instruct(Y, &format!("Place(\"LE2\", LightEngine, {home:?})"));
    class.turn_handle("LineClear");
    assert!(class.breaches(Y).iter().any(|breach| matches!(breach, Breach::LineClearWithApproachFoul { .. })));
}

#[test]
fn one_slow_answer_does_not_excuse_a_code_that_there_was_still_time_to_send() {
    let mut class = Class::with_train_at_x(Lines::Double, 0);
    class.take_line_clear("101");
    class.send("101");
    class.ring(X, "1");
    class.wait(minutes(1));
    class.ring(Y, "1");
    class.receive("101");
    assert_lapses(&class, &[Lapse::EnteringNotSent(name("101"))], &[]);
}

#[test]
fn the_line_view_shows_train_on_line_that_was_signalled_too_soon() {
    let mut class = Class::with_train_at_x(Lines::Double, 0);
    class.take_line_clear("101");
    class.signal(X, "3");
    class.turn_handle("TrainOnLine");
    assert_eq!(class.room.sections()[1].eastbound, crate::classroom::model_room::SectionState::WronglyOnLine);
    assert_lapses(&class, &[Lapse::EnteringTooSoon(name("101"))], &[]);
}
