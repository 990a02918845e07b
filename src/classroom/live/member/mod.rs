//! A trainee's end of a live class.
//!
//! One thread keeps the link and reads it, one sends the running drill, and one delivers records from the trainee's own
//! store. The window only changes and reads the state that they share, so it never waits.

mod connection;
mod delivery;
mod saved;

use std::net::SocketAddr;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

pub use saved::SavedSeat;

use super::feed::Feed;
use super::protocol::{Activity, FromTrainee, ListedName, RecordRefusal, SeatRefusal};
use super::{Wake, lock};
use crate::basics::message::{Message, message};
use crate::classroom::{Assignment, RosterEntry, WorkKey, WorkRecord};
use crate::network::{ClassCode, NetLink, Parting};
use crate::railway::script::spell_for_record;
use crate::railway::sim::Action;
use crate::storage::{Attempt, AttemptHeader, Store};
use crate::training::{Author, DrillRun, StoredAction};
use delivery::Deliveries;

/// Actions are sent no more often than this, however fast a drill is played.
const LEAST_TIME_BETWEEN_ACTIONS: Duration = Duration::from_millis(15);
/// How often the host is told the time of a drill in which nobody acts.
const TIME_BETWEEN_CLOCK_READINGS: Duration = Duration::from_millis(200);

/// Where a class is, and its code.
#[derive(Clone, Debug)]
pub struct ClassPlace {
    /// They are tried in turn.
    pub addresses: Vec<SocketAddr>,
    pub code: ClassCode,
}

/// How far a PC has got with a class.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum MemberStatus {
    Connecting,
    /// The code was right. If there are no names, the trainee types their own.
    Choosing {
        title: String,
        names: Vec<ListedName>,
        refusal: Option<SeatRefusal>,
    },
    /// The name has been chosen, and the host has not yet answered.
    TakingSeat,
    /// While it is not connected, the PC goes on trying by itself.
    Seated {
        title: String,
        trainee: RosterEntry,
        is_connected: bool,
    },
    /// The PC was refused, or the class is over for it. Nothing more will happen.
    Out(Parting),
}

/// The assignment that the instructor has started.
#[derive(Clone)]
pub struct GivenWork {
    /// It changes each time the instructor starts an assignment, and not when the link is made again.
    pub round: usize,
    /// It names no folder.
    pub assignment: Arc<Assignment>,
    /// The trainee's own records of it that the host had when it was given. They may have been made on another PC.
    pub earlier: Arc<[WorkRecord]>,
}

/// The trainee's station in the model room.
#[derive(Clone)]
pub struct RoomSeat {
    pub header: Arc<AttemptHeader>,
    pub run: Arc<DrillRun>,
    /// The attempt, when the room is over. It is already in the trainee's own records.
    pub result: Option<Arc<Attempt>>,
}

struct MemberState {
    status: MemberStatus,
    link: Option<NetLink>,
    /// The name that the trainee has chosen or been given.
    trainee: Option<RosterEntry>,
    is_paused: bool,
    is_hand_raised: bool,
    activity: Activity,
    feed: Option<Feed>,
    feed_sent_at: Option<Instant>,
    notes: Vec<String>,
    interventions: Vec<(WorkKey, String)>,
    work: Option<GivenWork>,
    room: Option<RoomSeat>,
    deliveries: Deliveries,
}

impl MemberState {
    fn is_connected(&self) -> bool {
        matches!(self.status, MemberStatus::Seated { is_connected: true, .. })
    }

    fn is_out(&self) -> bool {
        matches!(self.status, MemberStatus::Out(_))
    }

    /// Sends a message if the trainee is seated and connected. Whatever matters is sent again on the next link.
    fn send(&self, message: &FromTrainee) {
        self.link.iter().filter(|_| self.is_connected()).for_each(|link| link.send(message));
    }

    fn send_feed(&mut self) {
        let is_connected = self.is_connected();
        if let Some(update) = self.feed.as_mut().filter(|_| is_connected).and_then(Feed::take_update) {
            self.send(&FromTrainee::Run(update));
            self.feed_sent_at = Some(Instant::now());
        }
    }
}

/// What the threads of a member share.
struct MemberCore {
    state: Mutex<MemberState>,
    changed: Condvar,
    store: Store,
    local: PathBuf,
    program: u64,
    wake: Wake,
}

impl MemberCore {
    /// Changes the state, and tells the other threads and the window.
    fn change<T>(&self, change: impl FnOnce(&mut MemberState) -> T) -> T {
        let outcome = change(&mut lock(&self.state));
        self.changed.notify_all();
        (self.wake)();
        outcome
    }

    fn wait<'a>(&self, state: MutexGuard<'a, MemberState>, longest: Duration) -> MutexGuard<'a, MemberState> {
        self.changed.wait_timeout(state, longest).unwrap_or_else(PoisonError::into_inner).0
    }

    /// Sends the running drill, soon after an action and now and then otherwise.
    fn send_drills(&self) {
        let mut state = lock(&self.state);
        while !state.is_out() {
            let has_news = state.feed.as_ref().is_some_and(Feed::has_news);
            let gap = if has_news { LEAST_TIME_BETWEEN_ACTIONS } else { TIME_BETWEEN_CLOCK_READINGS };
            let mut time_to_wait = state.feed_sent_at.map_or(Duration::ZERO, |then| gap.saturating_sub(then.elapsed()));
            if time_to_wait.is_zero() {
                state.send_feed();
                time_to_wait = TIME_BETWEEN_CLOCK_READINGS;
            }
            state = self.wait(state, time_to_wait);
        }
    }
}

/// A trainee's PC in a class. No method waits for the disk or the network.
///
/// Dropping it ends the link and keeps the seat, which [`Member::rejoin`] can take again.
pub struct Member(Arc<MemberCore>);

impl Member {
    /// Begins to join a class. `local` is this PC's own data folder, and `store` has the records that are to be delivered.
    pub fn join(place: ClassPlace, store: Store, local: &Path, wake: Wake) -> Result<Self, Message> {
        Self::start(connection::Calling::first(place), store, local, wake)
    }

    /// Begins to go back to the seat that this PC had when the program last ran.
    pub fn rejoin(seat: SavedSeat, store: Store, local: &Path, wake: Wake) -> Result<Self, Message> {
        Self::start(connection::Calling::again(seat), store, local, wake)
    }

    fn start(calling: connection::Calling, store: Store, local: &Path, wake: Wake) -> Result<Self, Message> {
        let state = MemberState {
            status: MemberStatus::Connecting,
            link: None,
            trainee: calling.trainee(),
            is_paused: false,
            is_hand_raised: false,
            activity: Activity::Waiting,
            feed: None,
            feed_sent_at: None,
            notes: vec![],
            interventions: vec![],
            work: None,
            room: None,
            deliveries: Deliveries::default(),
        };
        let (state, local, program) = (Mutex::new(state), local.to_owned(), crate::network::random_number()?);
        let member = Self(Arc::new(MemberCore { state, changed: Condvar::new(), store, local, program, wake }));
        member.spawn(MemberCore::send_drills)?;
        member.spawn(MemberCore::deliver_records)?;
        member.spawn(|core| calling.keep_link(core))?;
        Ok(member)
    }

    fn spawn(&self, work: impl FnOnce(&MemberCore) + Send + 'static) -> Result<(), Message> {
        let core = self.0.clone();
        let thread = std::thread::Builder::new().spawn(move || work(&core));
        thread.map(drop).map_err(|error| message!("network-cannot-start", error))
    }

    fn state(&self) -> MutexGuard<'_, MemberState> {
        lock(&self.0.state)
    }

    pub fn status(&self) -> MemberStatus {
        self.state().status.clone()
    }

    /// Asks for a name, while the status is `Choosing`. A typed name or number is matched to the class list by the host.
    pub fn take_seat(&self, trainee: RosterEntry) {
        self.0.change(|state| {
            if matches!(state.status, MemberStatus::Choosing { .. }) {
                let request = FromTrainee::TakeSeat { trainee: trainee.clone(), program: self.0.program };
                state.link.iter().for_each(|link| link.send(&request));
                (state.status, state.trainee) = (MemberStatus::TakingSeat, Some(trainee));
            }
        });
    }

    /// Whether the instructor has paused the class. A lost link ends the pause, so that nobody is stopped for good.
    pub fn is_paused(&self) -> bool {
        let state = self.state();
        state.is_paused && state.is_connected()
    }

    pub fn is_hand_raised(&self) -> bool {
        self.state().is_hand_raised
    }

    pub fn set_hand_raised(&self, is_raised: bool) {
        let mut state = self.state();
        state.is_hand_raised = is_raised;
        state.send(&FromTrainee::Hand { is_raised });
    }

    /// Shows the instructor a drill. Call it in every frame, and once more before the attempt is saved.
    pub fn show_drill(&self, header: &AttemptHeader, run: &DrillRun) {
        let mut state = self.state();
        match state.feed.as_mut().filter(|feed| *feed.header == *header) {
            Some(feed) => feed.follow(run),
            None => {
                state.send_feed();
                state.feed = Some(Feed::new(header.clone(), run));
                // It goes at once, so that the host sees every later action as it happens.
                state.send_feed();
            }
        }
        if state.feed.as_ref().is_some_and(Feed::has_news) {
            self.0.changed.notify_all();
        }
    }

    /// Tells the instructor what the trainee is doing in place of a drill. It may be called in every frame.
    pub fn show_activity(&self, activity: Activity) {
        let mut state = self.state();
        state.send_feed();
        if state.feed.take().is_some() || state.activity != activity {
            state.send(&FromTrainee::Doing(activity.clone()));
            state.activity = activity;
        }
    }

    /// The instructor's actions on this attempt, for `DrillRun::intervene`. Any for another attempt are dropped.
    pub fn take_interventions(&self, header: &AttemptHeader, run: &DrillRun) -> Vec<Action> {
        let resolve = |(work, step): (WorkKey, String)| {
            let stored = StoredAction { at: run.sim().now(), author: Author::Instructor, step };
            (work == WorkKey::of_drill(header)).then(|| stored.resolve(run.sim().setup()).ok())?.map(|it| it.action)
        };
        std::mem::take(&mut self.state().interventions).into_iter().filter_map(resolve).collect()
    }

    /// The words that the instructor has sent since the last call.
    pub fn take_notes(&self) -> Vec<String> {
        std::mem::take(&mut self.state().notes)
    }

    pub fn given_work(&self) -> Option<GivenWork> {
        self.state().work.clone()
    }

    pub fn room(&self) -> Option<RoomSeat> {
        self.state().room.clone()
    }

    /// Sends an action at the trainee's station in the model room. It shows in the run when the host has taken it.
    pub fn press(&self, action: &Action) {
        let state = self.state();
        let step = state.room.as_ref().map(|seat| spell_for_record(action, seat.run.sim().station()));
        step.into_iter().for_each(|step| state.send(&FromTrainee::Press(step)));
    }

    /// Says that a record has been added to the store.
    ///
    /// The seated trainee's records are delivered if they are for an assignment of the class, or were begun during the class.
    pub fn deliver(&self) {
        self.0.change(|state| state.deliveries.is_due = true);
    }

    /// How many finished records the host does not yet have. It is `None` while the store is being read.
    pub fn undelivered(&self) -> Option<usize> {
        self.state().deliveries.count()
    }

    /// Why the host has not kept a record, if it has refused one.
    pub fn delivery_trouble(&self) -> Option<Message> {
        self.state().deliveries.refusal().map(RecordRefusal::message)
    }

    /// Whether the host has refused a record for a reason that will not pass.
    pub(super) fn is_refused_for_good(&self) -> bool {
        self.state().deliveries.refusal().is_some_and(|refusal| refusal != RecordRefusal::CannotBeSaved)
    }

    /// Leaves the class, and forgets the seat. The host keeps the name for this PC, unless no work was done under it.
    pub fn leave(self) {
        self.part(Parting::Left);
    }

    fn part(&self, reason: Parting) {
        let mut state = self.state();
        state.link.take().into_iter().for_each(|link| link.close(reason.clone()));
        if !state.is_out() {
            state.status = MemberStatus::Out(reason);
        }
        self.0.changed.notify_all();
    }
}

impl Drop for Member {
    fn drop(&mut self) {
        self.part(Parting::Lost);
    }
}
