//! Who is in the class, and which PC has each name.

use std::sync::{Arc, Mutex};
use std::time::Instant;

use index_vec::IndexVec;
use serde::{Deserialize, Serialize};

use super::Whom;
use super::records::ReceivedRecord;
use super::room::SavedRoom;
use super::saved::{self, ClassProgress, SavedClass, SavedName};
use super::work_limit::WorkLimit;
use crate::basics::source::{FileError, one_line};
use crate::classroom::live::protocol::{Activity, FromHost, LONGEST_NAME, ListedName, SeatRefusal};
use crate::classroom::{Assignment, Identity, RosterEntry, identify};
use crate::network::{NetLink, Parting, PcKey};
use crate::storage::{AttemptHeader, is_guest};
use crate::training::DrillRun;

/// A class that has no list takes no more names than this.
const MOST_TYPED_NAMES: usize = 400;
/// The same, counting the names that have been given up.
const MOST_NAMES_EVER: usize = 4000;
const MOST_WAITING_NOTES: usize = 10;

/// A trainee's place in the class. It stays the same for as long as the class lasts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize, Serialize)]
#[serde(transparent)]
pub struct SeatNumber(u32);

impl index_vec::Idx for SeatNumber {
    fn from_usize(index: usize) -> Self {
        Self(u32::try_from(index).unwrap_or(u32::MAX))
    }

    fn index(self) -> usize {
        self.0 as usize
    }
}

/// Whether a PC is taking a name for the first time.
#[derive(PartialEq, Eq)]
pub(super) enum NameClaim {
    New,
    AlreadyItsOwn,
}

/// The running program that is at a seat.
pub(super) struct Occupant {
    pub link: NetLink,
    pub program: u64,
}

/// All that the host knows of one trainee.
pub(super) struct ClassSeat {
    pub trainee: RosterEntry,
    pub pc: Option<PcKey>,
    pub occupant: Option<Occupant>,
    pub hand_raised_at: Option<Instant>,
    pub activity: Activity,
    pub drill: Option<(Arc<AttemptHeader>, Arc<DrillRun>)>,
    pub received: Vec<ReceivedRecord>,
    pub undelivered: usize,
    pub waiting_notes: Vec<String>,
    pub work_limit: Arc<Mutex<WorkLimit>>,
}

impl ClassSeat {
    fn new(SavedName { trainee, pc }: SavedName) -> Self {
        let (activity, received, waiting_notes) = (Activity::Waiting, vec![], vec![]);
        Self {
            trainee,
            pc,
            occupant: None,
            hand_raised_at: None,
            activity,
            drill: None,
            received,
            undelivered: 0,
            waiting_notes,
            work_limit: Arc::default(),
        }
    }

    /// Whether a PC has the name, or work has been done under it.
    pub fn is_used(&self) -> bool {
        self.pc.is_some() || !self.received.is_empty()
    }

    pub fn send(&self, message: &FromHost) {
        self.occupant.iter().for_each(|occupant| occupant.link.send(message));
    }
}

/// The assignment that the class is doing, as the trainees are given it.
pub(super) struct StartedAssignment {
    pub round: usize,
    pub assignment: Arc<Assignment>,
    pub text: String,
}

/// The state of a class, apart from its model room.
pub(super) struct ClassState {
    pub seats: IndexVec<SeatNumber, ClassSeat>,
    pub has_list: bool,
    pub is_paused: bool,
    pub is_closing: bool,
    pub assignment: Option<StartedAssignment>,
    /// The id of each assignment that has been started, the latest last.
    pub assignment_ids: Vec<String>,
    /// Whether the results folder has a copy of the latest.
    pub is_assignment_kept: bool,
    pub trouble: Option<FileError>,
}

impl ClassState {
    pub fn new(saved: &SavedClass, received: Vec<(SeatNumber, ReceivedRecord)>) -> Result<Self, FileError> {
        let ClassProgress { seats, is_paused, assignment_ids, .. } = saved.progress().clone();
        let round = assignment_ids.len();
        let assignment =
            (round > 0).then(|| StartedAssignment::read(&saved.file(saved::ASSIGNMENT), round)).transpose()?;
        let mut seats: IndexVec<SeatNumber, ClassSeat> = seats.into_iter().map(ClassSeat::new).collect();
        // A record whose file has gone is asked for again.
        for (number, record) in received.into_iter().filter(|(_, record)| record.is_in(saved.results_folder())) {
            seats.get_mut(number).into_iter().for_each(|seat| record.clone().add_to(&mut seat.received));
        }
        Ok(Self {
            seats,
            has_list: saved.list().next().is_some(),
            is_paused,
            is_closing: false,
            assignment,
            assignment_ids,
            is_assignment_kept: false,
            trouble: None,
        })
    }

    pub fn progress(&self, room: Option<SavedRoom>) -> ClassProgress {
        let name = |seat: &ClassSeat| SavedName { trainee: seat.trainee.clone(), pc: seat.pc.clone() };
        ClassProgress {
            seats: self.seats.iter().map(name).collect(),
            is_paused: self.is_paused,
            assignment_ids: self.assignment_ids.clone(),
            room,
        }
    }

    /// The class list, as one PC sees it.
    pub fn names_for(&self, pc: &PcKey) -> Vec<ListedName> {
        let is_taken = |seat: &ClassSeat| seat.pc.as_ref().is_some_and(|holder| holder != pc);
        let name = |seat: &ClassSeat| ListedName { trainee: seat.trainee.clone(), is_taken: is_taken(seat) };
        self.seats.iter().filter(|_| self.has_list).map(name).collect()
    }

    /// The seat that a name means. A class with no list gets a new seat for a new name.
    fn seat_for(&mut self, wanted: &RosterEntry) -> Result<SeatNumber, SeatRefusal> {
        let name = one_line(&wanted.name);
        let is_too_long = wanted.label().chars().count() > LONGEST_NAME;
        if is_too_long || !name.contains(char::is_alphanumeric) || name.contains(char::is_control) {
            return Err(SeatRefusal::NotAName);
        }
        let entries: Vec<RosterEntry> = self.seats.iter().map(|seat| seat.trainee.clone()).collect();
        match identify(&entries, &name, wanted.number.as_ref().filter(|_| self.has_list)) {
            Identity::Is(index) => Ok(index_vec::Idx::from_usize(index)),
            _ if self.has_list => Err(SeatRefusal::NotListed),
            _ if is_guest(&name) => Err(SeatRefusal::NotAName),
            _ if self.seats.iter().filter(|seat| seat.is_used()).count() >= MOST_TYPED_NAMES
                || self.seats.len() >= MOST_NAMES_EVER =>
            {
                Err(SeatRefusal::ClassIsFull)
            }
            _ => Ok(self.seats.push(ClassSeat::new(SavedName { trainee: RosterEntry::named(name), pc: None }))),
        }
    }

    /// Keeps a name for a PC. The name is that PC's until the instructor frees it, even while the PC is away.
    pub fn reserve(
        &mut self,
        wanted: &RosterEntry,
        pc: &PcKey,
        program: u64,
    ) -> Result<(SeatNumber, NameClaim), SeatRefusal> {
        let number = self.seat_for(wanted)?;
        self.check_claim(number, pc, program)?;
        let holder = self.seats[number].pc.replace(pc.clone());
        Ok((number, holder.map_or(NameClaim::New, |_| NameClaim::AlreadyItsOwn)))
    }

    pub fn check_claim(&self, number: SeatNumber, pc: &PcKey, program: u64) -> Result<(), SeatRefusal> {
        match &self.seats[number] {
            ClassSeat { pc: Some(holder), .. } if holder != pc => Err(SeatRefusal::TakenByAnotherPc),
            ClassSeat { occupant: Some(occupant), .. } if occupant.program != program => Err(SeatRefusal::InUse),
            _ => Ok(()),
        }
    }

    /// Whether the assignment's own list would give this seat's work to a trainee who took a seat earlier. That can happen
    /// where names are typed, as when one trainee types another's roll number.
    pub fn stands_for_another(&self, number: SeatNumber) -> bool {
        let list = self.assignment.as_ref().map_or(&[][..], |started| &started.assignment.trainees);
        let listed = |seat: &ClassSeat| identify(list, &seat.trainee.name, seat.trainee.number.as_ref());
        let own = listed(&self.seats[number]);
        let mut earlier = self.seats.iter_enumerated().take_while(|&(other, _)| other < number);
        !self.has_list
            && matches!(own, Identity::Is(_))
            && earlier.any(|(_, seat)| seat.is_used() && listed(seat) == own)
    }

    /// The seat, if this link is still the one at it.
    pub fn seat_on(&mut self, number: SeatNumber, link: &NetLink) -> Option<&mut ClassSeat> {
        self.seats.get_mut(number).filter(|seat| seat.occupant.as_ref().is_some_and(|it| it.link.is_same(link)))
    }

    pub fn link_of(&self, number: SeatNumber) -> Option<NetLink> {
        Some(self.seats.get(number)?.occupant.as_ref()?.link.clone())
    }

    pub fn is_anyone_connected(&self) -> bool {
        self.seats.iter().any(|seat| seat.occupant.is_some())
    }

    fn seats_of(&mut self, whom: Whom) -> impl Iterator<Item = &mut ClassSeat> {
        let is_meant = move |number| whom == Whom::Everyone || whom == Whom::One(number);
        self.seats.iter_mut_enumerated().filter_map(move |(number, seat)| is_meant(number).then_some(seat))
    }

    pub fn send_to(&mut self, whom: Whom, message: &FromHost) {
        self.seats_of(whom).for_each(|seat| seat.send(message));
    }

    pub fn set_paused(&mut self, is_paused: bool) {
        self.is_paused = is_paused;
        self.send_to(Whom::Everyone, &FromHost::Pause { is_paused });
    }

    pub fn send_note(&mut self, whom: Whom, words: &str) {
        for seat in self.seats_of(whom) {
            seat.send(&FromHost::Note(words.to_owned()));
            if seat.occupant.is_none() && seat.pc.is_some() {
                seat.waiting_notes.push(words.to_owned());
                seat.waiting_notes.drain(..seat.waiting_notes.len().saturating_sub(MOST_WAITING_NOTES));
            }
        }
    }

    pub fn lower_hand(&mut self, number: SeatNumber) {
        for seat in self.seats_of(Whom::One(number)) {
            seat.hand_raised_at = None;
            seat.send(&FromHost::HandLowered);
        }
    }

    pub fn free(&mut self, number: SeatNumber) {
        for seat in self.seats_of(Whom::One(number)) {
            (seat.pc, seat.hand_raised_at, seat.drill, seat.activity) = (None, None, None, Activity::Waiting);
            seat.occupant.take().into_iter().for_each(|occupant| occupant.link.close(Parting::SeatFreed));
        }
    }

    /// Returns the seats that are to be given it now.
    pub fn start_assignment(&mut self, assignment: Assignment, text: String) -> Vec<SeatNumber> {
        self.assignment_ids.push(assignment.id.clone());
        let round = self.assignment_ids.len();
        self.is_assignment_kept = false;
        self.assignment = Some(StartedAssignment { round, assignment: assignment.into(), text });
        self.seats.iter_enumerated().filter(|(_, seat)| seat.occupant.is_some()).map(|(number, _)| number).collect()
    }
}
