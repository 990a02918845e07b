//! The model room over the network. Its railway working is tested in `model_room`.

use super::misuse::BareLink;
use super::*;
use crate::classroom::live::{FromTrainee, RoomSeat};
use crate::classroom::model_room::{LinePlan, SeatId, neighbour_towards};
use crate::network::Parting;
use crate::railway::block::{BlockAction, Code};
use crate::railway::sim::{Action, Worker};
use crate::railway::station::{Direction, Lines};
use crate::training::Author;

/// Three stations with no traffic. The first two of the class list are at the western two.
fn start_room(lab: &Lab) {
    let plan = LinePlan {
        minutes_between_eastbound: None,
        minutes_between_westbound: None,
        ..LinePlan::new(3, Lines::Double, 1)
    };
    lab.host().start_room(plan, &[Some(lab.seat(0).number), Some(lab.seat(1).number), None]).unwrap();
}

fn workers(lab: &Lab) -> Vec<Worker> {
    let room = lab.host().view().room.unwrap().room;
    room.seats().map(|seat| room.worker(seat)).collect()
}

fn count_by(author: Author, run: &DrillRun) -> usize {
    run.timed_actions().iter().filter(|action| action.author == author).count()
}

/// Rings one beat from the western station to the next, and waits until it has been heard there.
fn ring_eastwards(west: &Pc, next: &Pc) {
    let (RoomSeat { run, .. }, heard) =
        (until(|| west.member.room()), count_by(Author::Neighbour, &until(|| next.member.room()).run));
    let east = neighbour_towards(run.sim().station(), Direction::Right).unwrap();
    west.member.press(&Action::Block(east, BlockAction::Ring(Code::Attention.beats())));
    until_true(|| count_by(Author::Neighbour, &next.member.room().unwrap().run) > heard);
}

#[test]
fn a_bell_passes_between_two_pcs_and_each_gets_an_attempt_that_replays_alone() {
    let lab = Lab::with_list(short_assignment().trainees);
    let pcs = [Pc::seated(&lab, "00187"), Pc::seated(&lab, "00188"), Pc::seated(&lab, "00189")];
    start_room(&lab);
    assert_eq!(workers(&lab), [Worker::Trainee, Worker::Trainee, Worker::Program]);
    ring_eastwards(&pcs[0], &pcs[1]);
    lab.host().end_room();
    for (pc, own_actions) in pcs.iter().zip([1, 0]) {
        let attempt = until(|| pc.member.room()?.result);
        let replayed = attempt.replay(attempt.ended, "attempt").unwrap();
        assert_eq!(replayed.events(), pc.member.room().unwrap().run.events());
        assert_eq!(
            (count_by(Author::Trainee, &replayed), attempt.grade_again(&replayed)),
            (own_actions, attempt.grade.clone())
        );
        assert_eq!(pc.store.attempts().whole, [(*attempt).clone()]);
    }
    assert!(pcs[2].member.room().is_none());
    assert_eq!(lab.sheet(&["Trainee", "Seen live"]), ["K. Ramesh|yes", "कमला देवी|yes"]);
    lab.host().close_room();
    until_true(|| pcs[0].member.room().is_none() && lab.host().view().room.is_none());
}

#[test]
fn the_program_takes_the_station_of_a_trainee_who_drops_out_and_gives_it_back() {
    let lab = Lab::with_list(short_assignment().trainees);
    let (west, next) = (Pc::seated(&lab, "00187"), Pc::seated(&lab, "00188"));
    start_room(&lab);
    let folder = next.folder.clone();
    drop(next);
    until_true(|| workers(&lab) == [Worker::Trainee, Worker::Program, Worker::Program]);
    let back = Pc::calling_from(&lab, folder);
    back.choose("00188");
    until_true(|| workers(&lab) == [Worker::Trainee, Worker::Trainee, Worker::Program]);
    ring_eastwards(&west, &back);
}

#[test]
fn a_restarted_host_has_the_same_room_and_its_trainees_keep_their_stations() {
    let mut lab = Lab::with_list(short_assignment().trainees);
    let (west, next) = (Pc::seated(&lab, "00187"), Pc::seated(&lab, "00188"));
    start_room(&lab);
    ring_eastwards(&west, &next);
    let before = next.member.room().unwrap().run;
    lab.restart();
    until_true(|| !lab.host().view().room.unwrap().is_waiting_for_trainees && west.is_connected());
    let room = lab.host().view().room.unwrap().room;
    let after = room.run(SeatId::new(1));
    assert!(after.events().starts_with(before.events()) && after.sim().now() >= before.sim().now());
    assert_eq!(count_by(Author::StandIn, after), count_by(Author::StandIn, &before));
    ring_eastwards(&west, &next);
    lab.host.take().unwrap().end().unwrap();
    assert_eq!((lab.records().len(), next.store.attempts().whole.len()), (2, 1));
}

#[test]
fn a_trainee_works_only_their_own_station_and_only_as_its_station_master() {
    let lab = Lab::with_list(short_assignment().trainees);
    let (mut seated, mut onlooker) = (BareLink::seated(&lab, "00187"), BareLink::seated(&lab, "00189"));
    start_room(&lab);
    for step in ["Repair(Mains)", "Say(Controller, \"Stop.\")", "Relief(Program)", "nonsense", "Key(Out)"] {
        for bare in [&mut seated, &mut onlooker] {
            bare.0.link.send(&FromTrainee::Press(step.to_owned()));
            bare.hand_in(String::new());
        }
    }
    let room = lab.host().view().room.unwrap().room;
    let taken = room.seats().flat_map(|seat| room.run(seat).stored_actions(0).map(move |it| (seat.index(), it)));
    let taken: Vec<_> = taken.filter(|(_, it)| matches!(it.author, Author::Trainee | Author::Instructor)).collect();
    assert_eq!(taken.iter().map(|(seat, it)| (*seat, it.step.as_str())).collect::<Vec<_>>(), [(0, "Key(Out)")]);
    // Only the host makes the attempts of a model room.
    let own_making =
        room.attempt(SeatId::new(0), room.header(SeatId::new(0), "K. Ramesh", crate::training::DrillMode::Assess));
    assert!(!seated.hand_in(own_making.text().unwrap()));
}

#[test]
fn a_room_that_closed_while_a_pc_was_away_closes_there_too() {
    let mut lab = Lab::with_list(short_assignment().trainees);
    let pc = Pc::seated(&lab, "00187");
    start_room(&lab);
    until(|| pc.member.room());
    lab.stop();
    // The class is carried on where the PC cannot find it, until the room has been closed.
    let saved = SavedClass::all(lab.folder.path()).whole.pop().unwrap();
    let elsewhere = Host::carry_on(saved.at(default_listen_address()), Arc::new(|| {})).unwrap();
    elsewhere.close_room();
    drop(elsewhere);
    let saved = SavedClass::all(lab.folder.path()).whole.pop().unwrap().at(lab.place.addresses[0]);
    lab.host = Some(until(|| Host::carry_on(saved.clone(), Arc::new(|| {})).ok()));
    until_true(|| pc.is_connected() && pc.member.room().is_none());
    assert_eq!(lab.seat(0).received, 1);
}

#[test]
fn a_trainee_cannot_swamp_the_room_with_presses() {
    let lab = Lab::with_list(short_assignment().trainees);
    let mut seated = [BareLink::seated(&lab, "00187"), BareLink::seated(&lab, "00188")];
    start_room(&lab);
    seated[0].0.link.send(&FromTrainee::Press(" ".repeat(9000)));
    (0..200).for_each(|_| seated[1].0.link.send(&FromTrainee::Press(" ".repeat(8000))));
    assert_eq!(seated.each_mut().map(BareLink::parting), [Parting::Oversized, Parting::Flooding]);
    until_true(|| workers(&lab) == [Worker::Program; 3]);
}
