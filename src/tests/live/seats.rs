//! Who gets which name, and keeps it.

use super::*;
use crate::classroom::live::{SavedSeat, SeatRefusal, Whom};
use crate::network::Parting;

fn refusal(status: MemberStatus) -> Option<SeatRefusal> {
    let MemberStatus::Choosing { refusal, .. } = status else { return None };
    refusal
}

#[test]
fn a_listed_trainee_is_found_by_name_or_number_and_nobody_else_gets_a_seat() {
    let (lab, pc) = (Lab::new(), |lab| Pc::calling(lab));
    let stranger = pc(&lab);
    assert_eq!(refusal(stranger.choose("Somebody Else")), Some(SeatRefusal::NotListed));
    assert_eq!(refusal(stranger.choose("Anita Roa")), Some(SeatRefusal::NotListed));
    for name in ["", " - ", "Anita\u{1b}[2JRao", &"x".repeat(500)] {
        assert_eq!(refusal(stranger.choose(name)), Some(SeatRefusal::NotAName), "{name}");
    }
    assert_eq!(Pc::seated(&lab, " anita  RAO").trainee().name, "Anita Rao");
    assert_eq!(Pc::seated(&lab, "00188").trainee().name, "कमला देवी");
}

#[test]
fn a_name_stays_with_its_pc_through_absence_and_restarts_until_it_is_freed() {
    let mut lab = Lab::new();
    let Pc { folder, store, member } = Pc::seated(&lab, "Anita Rao");
    assert_eq!(refusal(Pc::calling(&lab).choose("Anita Rao")), Some(SeatRefusal::TakenByAnotherPc));
    drop(member);
    lab.restart();
    let other = Pc::calling(&lab);
    let MemberStatus::Choosing { names, refusal, .. } = other.choose("Anita Rao") else { unreachable!() };
    assert_eq!(refusal, Some(SeatRefusal::TakenByAnotherPc));
    assert_eq!(names.iter().map(|name| name.is_taken).collect::<Vec<_>>(), [false, false, true]);

    let saved = SavedSeat::read(folder.path()).unwrap();
    let back =
        Pc { member: Member::rejoin(saved, store.clone(), folder.path(), Arc::new(|| {})).unwrap(), store, folder };
    until_true(|| back.is_connected());
    lab.host().free_seat(lab.seat(2).number);
    until_true(|| back.member.status() == MemberStatus::Out(Parting::SeatFreed));
    until_true(|| SavedSeat::read(back.folder.path()).is_none());
    assert!(matches!(other.choose("Anita Rao"), MemberStatus::Seated { .. }));
}

#[test]
fn a_second_window_with_the_same_data_folder_cannot_push_the_first_out() {
    let lab = Lab::new();
    let first = Pc::seated(&lab, "Anita Rao");
    assert_eq!(refusal(Pc::calling_from(&lab, first.folder.clone()).choose("Anita Rao")), Some(SeatRefusal::InUse));
    assert!(first.is_connected());
}

#[test]
fn a_name_that_was_chosen_by_mistake_is_given_back_but_not_one_with_work() {
    let lab = Lab::new();
    Pc::seated(&lab, "K. Ramesh").member.leave();
    until_true(|| !lab.seat(0).has_joined);
    let worker = Pc::seated(&lab, "K. Ramesh");
    let (header, run) = worker.begin();
    worker.save(&header, &run, Ending::GivenUp);
    worker.until_delivered();
    worker.member.leave();
    until_true(|| !lab.seat(0).is_connected);
    assert!(lab.seat(0).has_joined);
}

#[test]
fn with_no_list_each_trainee_types_a_name_of_their_own() {
    let lab = Lab::with_list(vec![]);
    let _first = Pc::seated(&lab, "Meena  Iyer");
    let second = Pc::calling(&lab);
    assert_eq!(refusal(second.choose("meena iyer")), Some(SeatRefusal::TakenByAnotherPc));
    assert_eq!(refusal(second.choose("Guest")), Some(SeatRefusal::NotAName));
    second.choose("Meena Nair");
    let names: Vec<String> = lab.host().view().seats.into_iter().map(|seat| seat.trainee.name).collect();
    assert_eq!(names, ["Meena Iyer", "Meena Nair"]);
}

#[test]
fn hands_notes_and_the_pause_reach_the_right_pcs_and_outlast_a_restart() {
    let mut lab = Lab::new();
    let (one, other) = (Pc::seated(&lab, "K. Ramesh"), Pc::seated(&lab, "Anita Rao"));
    one.member.set_hand_raised(true);
    until_true(|| lab.seat(0).hand_raised_at.is_some());
    lab.host().send_note(Whom::One(lab.seat(0).number), "Look at point 11.");
    lab.host().set_paused(true);
    until_true(|| one.member.is_paused() && other.member.is_paused());
    assert_eq!((one.member.take_notes(), other.member.take_notes()), (vec!["Look at point 11.".to_owned()], vec![]));

    lab.stop();
    until_true(|| !one.is_connected());
    assert!(!one.member.is_paused(), "a trainee must not be held by a host that has gone");
    lab.restart();
    until_true(|| one.member.is_paused() && lab.seat(0).hand_raised_at.is_some());
    lab.host().lower_hand(lab.seat(0).number);
    until_true(|| !one.member.is_hand_raised());
}

#[test]
fn ending_the_class_tells_the_trainees_closes_the_port_and_forgets_its_secrets() {
    let mut lab = Lab::new();
    let pc = Pc::seated(&lab, "Anita Rao");
    lab.host.take().unwrap().end().unwrap();
    until_true(|| pc.member.status() == MemberStatus::Out(Parting::ClassEnded));
    until(|| std::net::UdpSocket::bind(lab.place.addresses[0]).ok());
    assert!(SavedClass::all(lab.folder.path()).whole.is_empty());
    for file in std::fs::read_dir(lab.results_folder()).unwrap() {
        assert!(!std::fs::read_to_string(file.unwrap().path()).unwrap().contains(lab.place.code.digits()));
    }
}
