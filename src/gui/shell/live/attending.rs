//! The class that this PC has joined: who the trainee is, and what the instructor has started for them.

use std::path::Path;

use crate::basics::message::{Message, message};
use crate::classroom::live::{ClassPlace, GivenWork, Member, MemberStatus, SavedSeat, Wake};
use crate::classroom::{RosterEntry, WorkKey};
use crate::gui::shell::AppContext;
use crate::gui::shell::navigation::Destination;
use crate::network::Parting;
use crate::storage::{LibraryFolder, Store};

/// This PC's place in a class, from the first call until it is out.
pub(super) struct JoinedClass {
    pub member: Member,
    /// It is `None` until the host has given the trainee a seat.
    pub trainee: Option<RosterEntry>,
    /// The round of the assignment, and the attempt in the model room, that have last been opened for the trainee.
    opened_round: Option<usize>,
    opened_room: Option<WorkKey>,
    /// How many finished records the host did not have, when that was last known.
    undelivered: Option<usize>,
}

impl JoinedClass {
    fn unopened_work(&self) -> Option<GivenWork> {
        self.member.given_work().filter(|work| self.opened_round != Some(work.round))
    }

    fn unopened_room(&self) -> Option<WorkKey> {
        let is_connected = matches!(self.member.status(), MemberStatus::Seated { is_connected: true, .. });
        let running = self.member.room().filter(|seat| is_connected && seat.result.is_none() && !seat.run.is_over());
        running.map(|seat| WorkKey::of_drill(&seat.header)).filter(|&key| self.opened_room != Some(key))
    }

    /// Whether the instructor has started something that must wait until the trainee's present attempt has ended.
    pub fn has_work_waiting(&self) -> bool {
        self.unopened_work().is_some() || self.unopened_room().is_some()
    }
}

impl AppContext {
    pub fn member(&self) -> Option<&Member> {
        self.live.attendance.as_ref().map(|attendance| &attendance.member)
    }

    /// The trainee who has a seat in a class at this PC.
    pub fn seated_trainee(&self) -> Option<&RosterEntry> {
        self.live.attendance.as_ref()?.trainee.as_ref()
    }

    pub fn is_class_paused(&self) -> bool {
        self.member().is_some_and(Member::is_paused)
    }

    pub fn join_class(&mut self, place: ClassPlace) {
        self.attend(|store, local, wake| Member::join(place, store, local, wake));
    }

    pub fn rejoin_class(&mut self, seat: SavedSeat) {
        self.attend(|store, local, wake| Member::rejoin(seat, store, local, wake));
    }

    fn attend(&mut self, call: impl FnOnce(Store, &Path, Wake) -> Result<Member, Message>) {
        let called = match self.storage.store.clone().zip(self.storage.local.as_ref()) {
            Some((store, local)) => call(store, local, self.live.waker.for_member()),
            None => Err(message!("notice-no-folder")),
        };
        self.live.refusal = called.as_ref().err().cloned();
        let attendance =
            |member| JoinedClass { member, trainee: None, opened_round: None, opened_room: None, undelivered: None };
        self.live.attendance = called.ok().map(attendance);
    }

    /// Leaves the class. A PC that has no seat yet only stops calling, and keeps any seat that it had before.
    pub fn leave_class(&mut self) {
        self.live.attendance.take().filter(|it| it.trainee.is_some()).into_iter().for_each(|it| it.member.leave());
        self.storage.hand_in_news = None;
    }

    pub(super) fn watch_attendance(&mut self) {
        self.clock.hold(self.is_class_paused());
        let Some(attendance) = &mut self.live.attendance else { return };
        if std::mem::take(&mut self.storage.has_new_records) {
            attendance.member.deliver();
        }
        let (notes, undelivered) = (attendance.member.take_notes(), attendance.member.undelivered());
        match attendance.member.status() {
            MemberStatus::Seated { trainee, is_connected, .. } => {
                // A trainee may leave their station while the link is down, and is then called back to it.
                attendance.opened_room.take_if(|_| !is_connected);
                // The host takes only the attempts that have this name.
                self.settings.trainee = Some(trainee.name.clone());
                (attendance.trainee, self.live.unfinished.seat) = (Some(trainee), None);
                // The screens that list work which has not been handed in read it again when this news changes.
                if std::mem::replace(&mut attendance.undelivered, undelivered) != undelivered {
                    self.storage.hand_in_news = Some(match undelivered {
                        Some(0) => message!("join_screen-hands-itself-in"),
                        _ => message!("join_screen-handing-in"),
                    });
                }
            }
            MemberStatus::Out(reason) => self.part_from_class(&reason),
            MemberStatus::Connecting | MemberStatus::Choosing { .. } | MemberStatus::TakingSeat => {}
        }
        notes.into_iter().for_each(|words| self.notify(message!("join_screen-note", words)));
    }

    fn part_from_class(&mut self, reason: &Parting) {
        let Some(attendance) = self.live.attendance.take() else { return };
        let is_seat_gone = matches!(reason, Parting::ClassEnded | Parting::SeatFreed | Parting::OtherHost);
        self.live.unfinished.seat.take_if(|_| is_seat_gone);
        match (attendance.trainee, attendance.member.undelivered()) {
            (None, _) => self.live.refusal = Some(reason.message()),
            (Some(_), Some(count @ 1..)) => {
                self.notify(message!("join_screen-out-with-work", reason = reason.message(), count))
            }
            (Some(_), _) => self.notify(reason.message()),
        }
        self.storage.hand_in_news = None;
    }

    /// The screen of whatever the instructor has newly started. It is given once.
    pub fn take_summons(&mut self) -> Option<Destination> {
        let attendance = self.live.attendance.as_mut().filter(|it| it.trainee.is_some())?;
        let work = attendance.unopened_work();
        // The assignment is opened first, so that the model room, whose clock waits for nobody, ends up in front.
        let Some(GivenWork { round, assignment, .. }) = work else {
            attendance.opened_room = Some(attendance.unopened_room()?);
            return Some(Destination::RoomSeat);
        };
        attendance.opened_round = Some(round);
        self.keep_assignment(LibraryFolder::AssignmentsGiven, &assignment);
        Some(Destination::Assignment(Box::new(assignment.as_ref().clone())))
    }
}
