//! Makes the link to the host, reads it, and makes it again whenever it is lost.

use std::net::SocketAddr;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::saved::{self, SavedSeat};
use super::{ClassPlace, GivenWork, MemberCore, MemberStatus, RoomSeat};
use crate::basics::calendar::RealTime;
use crate::basics::source::{FormatOne, Source};
use crate::classroom::live::feed::{Feed, FollowedRun};
use crate::classroom::live::lock;
use crate::classroom::live::protocol::{FromHost, FromTrainee, ListedName, SeatRefusal, version};
use crate::classroom::{Assignment, RosterEntry, WorkRecord};
use crate::network::{Admission, ClassCode, Dialled, HostFingerprint, NetLink, Parting, PcSecret, dial, limits};

/// How long a PC that has no seat yet goes on calling a host that does not answer.
const PATIENCE: Duration = Duration::from_secs(10);
const PAUSE_BETWEEN_CALLS: Duration = Duration::from_millis(250);
/// The link of a copy of the program that has crashed stays at its seat until the host notices the silence.
const TIME_FOR_SEAT_TO_CLEAR: Duration = limits::SILENCE.saturating_add(Duration::from_secs(3));
const ASK_AGAIN_AFTER: Duration = Duration::from_millis(500);
/// The window takes notes and actions in every frame, so more than this wait only if nothing takes them.
const MOST_WAITING: usize = 200;

/// What a PC knows of the class that it is calling.
pub(super) struct Calling {
    addresses: Vec<SocketAddr>,
    code: Option<ClassCode>,
    host: Option<HostFingerprint>,
    seat: Option<SavedSeat>,
}

impl Calling {
    pub fn first(ClassPlace { addresses, code }: ClassPlace) -> Self {
        Self { addresses, code: Some(code), host: None, seat: None }
    }

    pub fn again(seat: SavedSeat) -> Self {
        Self { addresses: vec![seat.address], code: None, host: Some(seat.host.clone()), seat: Some(seat) }
    }

    pub fn trainee(&self) -> Option<RosterEntry> {
        self.seat.as_ref().map(|seat| seat.trainee.clone())
    }

    pub fn keep_link(mut self, core: &MemberCore) {
        let reason = saved::secret(&core.local).map_or(Parting::Lost, |secret| self.call_until_out(core, &secret));
        let reason = core.change(|state| {
            state.link = None;
            if let MemberStatus::Out(own_reason) = &state.status {
                return own_reason.clone();
            }
            state.status = MemberStatus::Out(reason.clone());
            reason
        });
        let is_seat_gone =
            matches!(reason, Parting::ClassEnded | Parting::SeatFreed | Parting::Left | Parting::OtherHost);
        if is_seat_gone && self.seat.is_some() {
            SavedSeat::forget(&core.local);
        }
    }

    fn call_until_out(&mut self, core: &MemberCore, secret: &PcSecret) -> Parting {
        let mut last_answer = Instant::now();
        loop {
            let reason = match self.call(secret) {
                Ok((address, dialled)) => {
                    (self.addresses, self.host) = (vec![address], Some(dialled.host.clone()));
                    let reason = Conversation::hold(self, core, address, dialled);
                    last_answer = Instant::now();
                    reason
                }
                Err(Parting::NotKnown) => Parting::SeatFreed,
                Err(reason) => reason,
            };
            let goes_on = core.change(|state| {
                state.link = None;
                match &mut state.status {
                    MemberStatus::Out(_) => false,
                    MemberStatus::Seated { is_connected, .. } => {
                        *is_connected = false;
                        true
                    }
                    status => {
                        *status = MemberStatus::Connecting;
                        last_answer.elapsed() < PATIENCE
                    }
                }
            });
            if !goes_on || reason != Parting::Lost {
                return reason;
            }
            std::thread::sleep(PAUSE_BETWEEN_CALLS);
        }
    }

    fn call(&self, secret: &PcSecret) -> Result<(SocketAddr, Dialled), Parting> {
        let admission = match (&self.seat, &self.code) {
            (Some(seat), _) => Admission::Pass(&seat.host),
            (None, Some(code)) => Admission::Code(code, self.host.as_ref()),
            (None, None) => return Err(Parting::WrongCode),
        };
        let mut answers =
            self.addresses.iter().map(|&address| Ok((address, dial(address, admission, secret, &version())?)));
        answers.find(|answer| !matches!(answer, Err(Parting::Lost))).unwrap_or(Err(Parting::Lost))
    }
}

/// One link, from the welcome until it ends.
struct Conversation<'a> {
    calling: &'a mut Calling,
    core: &'a MemberCore,
    address: SocketAddr,
    host: HostFingerprint,
    link: NetLink,
    title: String,
    refusal: Option<SeatRefusal>,
    seat_in_use_since: Option<Instant>,
    earlier_records: Vec<WorkRecord>,
    room: Option<FollowedRun>,
}

impl<'a> Conversation<'a> {
    fn hold(calling: &'a mut Calling, core: &'a MemberCore, address: SocketAddr, dialled: Dialled) -> Parting {
        let Dialled { host, link, mut inbox } = dialled;
        if core.change(|state| state.is_out() || state.link.replace(link.clone()).is_some()) {
            return Parting::Lost;
        }
        let (title, earlier_records) = (String::new(), vec![]);
        let (refusal, seat_in_use_since, room) = (None, None, None);
        let mut conversation =
            Self { calling, core, address, host, link, title, refusal, seat_in_use_since, earlier_records, room };
        loop {
            if let Err(reason) = inbox.receive().and_then(|message| conversation.hear(message)) {
                conversation.link.close(reason.clone());
                return if lock(&core.state).deliveries.is_last_call { Parting::ClassEnded } else { reason };
            }
        }
    }

    fn hear(&mut self, message: FromHost) -> Result<(), Parting> {
        let core = self.core;
        match message {
            FromHost::Welcome { title, names } => return self.answer_welcome(title, names),
            FromHost::SeatRefused(refusal) => self.refusal = Some(refusal),
            FromHost::Seated { trainee, received, assignments, is_paused } => {
                lock(&core.state).deliveries.assignments.extend(assignments);
                self.sit_down(trainee, received, is_paused);
            }
            FromHost::Pause { is_paused } => core.change(|state| state.is_paused = is_paused),
            FromHost::HandLowered => core.change(|state| state.is_hand_raised = false),
            FromHost::Note(words) => core.change(|state| add_waiting(&mut state.notes, words)),
            FromHost::Intervene { work, step } => {
                core.change(|state| add_waiting(&mut state.interventions, (work, step)))
            }
            FromHost::EarlierRecord(text) => self.earlier_records.extend(WorkRecord::read(&Source::new("", text))),
            FromHost::Assignment { round, text } => {
                let assignment = Assignment::load(&Source::new(&self.title, text)).map_err(|_| Parting::Malformed)?;
                // No host may choose a folder for this PC to write in.
                let assignment = Arc::new(Assignment { folder: None, ..assignment });
                let work = GivenWork { round, assignment, earlier: std::mem::take(&mut self.earlier_records).into() };
                core.change(|state| {
                    state.deliveries.assignments.insert(work.assignment.id.clone());
                    (state.work, state.deliveries.is_due) = (Some(work), true);
                });
            }
            FromHost::Receipt { ticket, outcome } => core.change(|state| state.deliveries.answered(ticket, outcome)),
            FromHost::Room(update) => {
                let followed = FollowedRun::updated(self.room.take(), &update).map_err(|_| Parting::Malformed)?;
                let seat = RoomSeat { header: followed.header.clone(), run: followed.run.clone(), result: None };
                self.room = Some(followed);
                core.change(|state| state.room = Some(seat));
            }
            FromHost::RoomResult(text) => return self.keep_room_result(text),
            FromHost::RoomClosed => {
                self.room = None;
                core.change(|state| state.room = None);
            }
            FromHost::Goodbye => {
                core.change(|state| (state.deliveries.is_last_call, state.deliveries.is_due) = (true, true))
            }
        }
        Ok(())
    }

    /// Asks for the name that this PC had or has chosen. If it has none, or was refused, the trainee must choose.
    fn answer_welcome(&mut self, title: String, names: Vec<ListedName>) -> Result<(), Parting> {
        self.title.clone_from(&title);
        let mut refusal = self.refusal.take();
        if refusal == Some(SeatRefusal::InUse)
            && self.seat_in_use_since.get_or_insert_with(Instant::now).elapsed() < TIME_FOR_SEAT_TO_CLEAR
        {
            std::thread::sleep(ASK_AGAIN_AFTER);
            refusal = None;
        }
        let program = self.core.program;
        self.core.change(|state| match (&state.status, state.trainee.clone()) {
            (MemberStatus::Out(reason), _) => Err(reason.clone()),
            (_, Some(trainee)) if refusal.is_none() => {
                self.link.send(&FromTrainee::TakeSeat { trainee, program });
                Ok(())
            }
            (MemberStatus::Seated { .. }, _) => Err(Parting::SeatFreed),
            _ => {
                (state.status, state.trainee) = (MemberStatus::Choosing { title, names, refusal }, None);
                self.seat_in_use_since = None;
                Ok(())
            }
        })
    }

    fn sit_down(&mut self, trainee: RosterEntry, received: Vec<u64>, is_paused: bool) {
        let local = &self.core.local;
        let is_same_seat = |seat: &SavedSeat| seat.host == self.host && seat.trainee == trainee;
        let earlier = self.calling.seat.clone().or_else(|| SavedSeat::read(local)).filter(is_same_seat);
        let joined = earlier.map_or_else(RealTime::now, |seat| seat.joined);
        let (title, address, host) = (self.title.clone(), self.address, self.host.clone());
        let seat =
            SavedSeat { format: FormatOne, title: title.clone(), trainee: trainee.clone(), joined, address, host };
        if self.calling.seat.replace(seat.clone()).is_none() {
            seat.save(local);
        }
        self.core.change(|state| {
            if state.is_out() {
                return;
            }
            state.status = MemberStatus::Seated { title, trainee: trainee.clone(), is_connected: true };
            (state.trainee, state.is_paused) = (Some(trainee), is_paused);
            state.deliveries.begin_link(joined, received);
            state.send(&FromTrainee::Hand { is_raised: state.is_hand_raised });
            state.send(&FromTrainee::Doing(state.activity.clone()));
            state.feed.iter_mut().for_each(Feed::start_again);
            state.send_feed();
        });
    }

    fn keep_room_result(&mut self, text: String) -> Result<(), Parting> {
        let Some(record @ WorkRecord::Drill(_)) = WorkRecord::read(&Source::new("", text)) else {
            return Err(Parting::Malformed);
        };
        let (store, fingerprint) = (&self.core.store, record.fingerprint());
        lock(&self.core.state).deliveries.answered(fingerprint, Ok(()));
        // The receipt shows that an earlier link has already brought it. The host has it in any case.
        if !store.receipts().contains(&fingerprint) {
            let saved = record.save(store, None).and_then(|_| store.add_receipt([fingerprint].into()));
            saved.unwrap_or_else(|error| log::warn!("the attempt of the model room cannot be saved: {error}"));
        }
        if let WorkRecord::Drill(attempt) = record {
            self.core.change(|state| state.room.as_mut().map(|seat| seat.result = Some(attempt.into())));
        }
        Ok(())
    }
}

fn add_waiting<T>(waiting: &mut Vec<T>, item: T) {
    waiting.push(item);
    waiting.drain(..waiting.len().saturating_sub(MOST_WAITING));
}
