//! The files of a live class, as the release that brought live classes wrote them. The samples are never edited.

use std::path::Path;

use super::*;
use crate::classroom::live::SavedSeat;
use crate::classroom::model_room::SeatId;
use crate::tests::stored::stored;
use crate::training::Author;

fn copy_folder(from: &Path, to: &Path) {
    std::fs::create_dir_all(to).unwrap();
    for entry in std::fs::read_dir(from).unwrap().map(Result::unwrap) {
        match entry.path().is_dir() {
            true => copy_folder(&entry.path(), &to.join(entry.file_name())),
            false => _ = std::fs::copy(entry.path(), to.join(entry.file_name())).unwrap(),
        }
    }
}

/// Carries on the stored class that has this name, with an empty results folder.
fn carried_on(name: &str) -> Lab {
    let folder = tempfile::tempdir().unwrap();
    let results = folder.path().join("results");
    copy_folder(&stored("live-1"), folder.path());
    std::fs::create_dir(&results).and_then(|()| std::fs::write(results.join(".live-class"), name)).unwrap();
    let saved = SavedClass::of_results_folder(&results, folder.path()).unwrap().at(default_listen_address());
    let host = Host::carry_on(saved, Arc::new(|| {})).unwrap();
    let place = ClassPlace { addresses: host.addresses().to_vec(), code: host.code().clone() };
    Lab { host: Some(host), place, folder }
}

#[test]
fn a_stored_class_takes_back_the_pc_that_had_a_seat_in_it() {
    let lab = carried_on("assignment");
    let (local, mut seat) = (lab.folder.path(), SavedSeat::read(lab.folder.path()).unwrap());
    seat.address = lab.place.addresses[0];
    let store = Store::with_spare(local, &local.join("spare"));
    let member = Member::rejoin(seat, store, local, Arc::new(|| {})).unwrap();
    assert_eq!(until(|| member.given_work()).assignment.title, "Week 2");
    assert_eq!((lab.place.code.digits(), lab.seat(1).is_connected), ("12345678", true));
    // A line that could not be read would have been cut off.
    let log = |root: &Path| std::fs::read(root.join("live-classes/assignment/seen.log")).unwrap();
    assert_eq!(log(local), log(&stored("live-1")));
}

#[test]
fn a_stored_model_room_has_the_bells_that_were_rung_in_it() {
    let room = carried_on("room").host().view().room.unwrap().room;
    let actions = room.run(SeatId::new(0)).timed_actions().iter();
    assert_eq!((room.seats().count(), actions.filter(|it| it.author == Author::Trainee).count()), (3, 2));
}
