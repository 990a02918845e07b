//! Serves one trainee's PC, on that link's own thread.

use std::time::Instant;

use super::seats::{ClassSeat, NameClaim, Occupant};
use super::{OpenClass, SeatNumber};
use crate::classroom::live::feed::FollowedRun;
use crate::classroom::live::lock;
use crate::classroom::live::protocol::{Activity, FromHost, FromTrainee, RunUpdate, SeatRefusal};
use crate::classroom::{RosterEntry, WorkKey};
use crate::network::{Guest, NetLink, Parting, PcKey, Reception};

/// A PC that is refused this many names is not a trainee who is making mistakes.
const MOST_TRIES_AT_A_NAME: usize = 100;

impl Reception for OpenClass {
    fn knows(&self, key: &PcKey) -> bool {
        lock(&self.state).seats.iter().any(|seat| seat.pc.as_ref() == Some(key))
    }

    fn serve(&self, mut guest: Guest) {
        let (number, trainee) = match self.seat(&mut guest) {
            Ok(seated) => seated,
            Err(reason) => return guest.link.close(reason),
        };
        let link = guest.link.clone();
        let mut visit = SeatedLink { class: self, number, trainee, link, followed: None, parting: Parting::Lost };
        let limit = lock(&self.state).seats[number].work_limit.clone();
        visit.parting = loop {
            let handled = guest.inbox.receive().and_then(|message| {
                // The lock makes a new link wait for the last, so that reconnecting gains no more of the host's time.
                let (mut limit, began) = (lock(&limit), Instant::now());
                let outcome = visit.handle(message);
                std::thread::sleep(limit.rest_after(began, Instant::now()));
                outcome
            });
            if let Err(reason) = handled {
                break reason;
            }
        };
    }
}

impl OpenClass {
    /// Offers the names until the PC has taken one.
    fn seat(&self, guest: &mut Guest) -> Result<(SeatNumber, RosterEntry), Parting> {
        for _ in 0..MOST_TRIES_AT_A_NAME {
            let names = lock(&self.state).names_for(&guest.key);
            guest.link.send(&FromHost::Welcome { title: self.saved.title().to_owned(), names });
            let FromTrainee::TakeSeat { trainee, program } = guest.inbox.receive()? else {
                return Err(Parting::Malformed);
            };
            match self.give_seat(&trainee, guest, program) {
                Ok(seated) => return Ok(seated),
                Err(refusal) => guest.link.send(&FromHost::SeatRefused(refusal)),
            }
        }
        Err(Parting::Flooding)
    }

    fn give_seat(
        &self,
        wanted: &RosterEntry,
        guest: &Guest,
        program: u64,
    ) -> Result<(SeatNumber, RosterEntry), SeatRefusal> {
        let (number, claim) = lock(&self.state).reserve(wanted, &guest.key, program)?;
        if claim == NameClaim::New {
            // The PC is told only when a restarted host would know it too.
            self.save();
        }
        let mut state = lock(&self.state);
        state.check_claim(number, &guest.key, program)?;
        let (is_paused, assignments, seat) = (state.is_paused, state.assignment_ids.clone(), &mut state.seats[number]);
        seat.pc = Some(guest.key.clone());
        let replaced = seat.occupant.replace(Occupant { link: guest.link.clone(), program });
        replaced.into_iter().for_each(|earlier| earlier.link.close(Parting::Lost));
        let (trainee, received) = (seat.trainee.clone(), seat.received.iter().map(|it| it.fingerprint).collect());
        guest.link.send(&FromHost::Seated { trainee: trainee.clone(), received, assignments, is_paused });
        seat.waiting_notes.drain(..).for_each(|words| guest.link.send(&FromHost::Note(words)));
        drop(state);
        self.attend_room(number);
        self.close_any_room_without(number, &guest.link);
        self.give_assignment(number);
        (self.wake)();
        Ok((number, trainee))
    }

    /// Sends the assignment to a seat, after that seat's own records of it. A trainee who has moved to another PC needs them.
    pub(super) fn give_assignment(&self, number: SeatNumber) {
        let state = lock(&self.state);
        let (Some(started), Some(link)) = (&state.assignment, state.link_of(number)) else { return };
        let is_of_it =
            |record: &&super::records::ReceivedRecord| record.assignment.as_ref() == Some(&started.assignment.id);
        let own: Vec<_> = state.seats[number].received.iter().filter(is_of_it).cloned().collect();
        let assignment = FromHost::Assignment { round: started.round, text: started.text.clone() };
        drop(state);
        let texts = own.iter().filter_map(|record| record.text_in(self.saved.results_folder()));
        texts.for_each(|text| link.send(&FromHost::EarlierRecord(text)));
        link.send(&assignment);
    }
}

/// The link of a PC that has a seat.
struct SeatedLink<'a> {
    class: &'a OpenClass,
    number: SeatNumber,
    trainee: RosterEntry,
    link: NetLink,
    followed: Option<FollowedRun>,
    parting: Parting,
}

impl SeatedLink<'_> {
    /// Changes the seat. It fails if the seat has passed to another link.
    fn change_seat(&self, change: impl FnOnce(&mut ClassSeat)) -> Result<(), Parting> {
        lock(&self.class.state).seat_on(self.number, &self.link).map(change).ok_or(Parting::Lost)?;
        (self.class.wake)();
        Ok(())
    }

    fn handle(&mut self, message: FromTrainee) -> Result<(), Parting> {
        match message {
            FromTrainee::TakeSeat { .. } => Err(Parting::Malformed),
            FromTrainee::Run(update) => self.follow(&update),
            FromTrainee::Doing(activity) => {
                self.followed = None;
                self.change_seat(|seat| (seat.activity, seat.drill) = (activity.tidied(), None))
            }
            FromTrainee::Hand { is_raised } => self.change_seat(|seat| {
                seat.hand_raised_at = is_raised.then(|| seat.hand_raised_at.unwrap_or_else(Instant::now));
            }),
            FromTrainee::Record { ticket, text } => {
                let outcome = self.class.receive(self.number, text);
                self.link.send(&FromHost::Receipt { ticket, outcome });
                self.change_seat(|_| {})
            }
            FromTrainee::Undelivered(count) => self.change_seat(|seat| seat.undelivered = count),
            FromTrainee::Press(step) => self.class.press_in_room(self.number, &self.link, step),
        }
    }

    /// A run that cannot be replayed is only left off the wall. The trainee's records must still be able to arrive.
    fn follow(&mut self, update: &RunUpdate) -> Result<(), Parting> {
        self.followed = FollowedRun::updated(self.followed.take(), update).ok();
        let drill = self.followed.as_ref().map(|followed| (followed.header.clone(), followed.run.clone()));
        self.change_seat(|seat| (seat.drill, seat.activity) = (drill, Activity::Elsewhere))?;
        let own = self
            .followed
            .as_ref()
            .filter(|it| super::records::is_by(&self.trainee, &RosterEntry::of_drill(&it.header)));
        if let Some(followed) = own {
            let noted =
                lock(&self.class.sightings).note_update(self.number, WorkKey::of_drill(&followed.header), update);
            self.class.report(noted);
        }
        Ok(())
    }
}

/// The seat is left however its thread ends.
impl Drop for SeatedLink<'_> {
    fn drop(&mut self) {
        let reason = &self.parting;
        self.link.close(reason.clone());
        log::info!("the link of seat {:?} has ended: {reason:?}", self.number);
        // A trainee who chose the wrong name, and left before doing anything under it, has given it back.
        let mut is_given_back = *reason == Parting::Left && !lock(&self.class.sightings).has_seen(self.number);
        let left = self.change_seat(|seat| {
            is_given_back &= seat.received.is_empty();
            (seat.occupant, seat.hand_raised_at) = (None, None);
            seat.pc.take_if(|_| is_given_back);
        });
        self.class.attend_room(self.number);
        if left.is_ok() && is_given_back {
            self.class.save();
        }
    }
}
