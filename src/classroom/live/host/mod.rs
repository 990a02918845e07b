//! The instructor's end of a live class.
//!
//! Each trainee's link has a thread, which replays that trainee's drill and saves their records. One more thread writes the
//! class's own files, and one runs the clock of the model room. No thread waits for a disk while it holds the class's state.

mod log_file;
mod records;
mod room;
mod saved;
mod seats;
mod serving;
mod sightings;
mod view;
mod work_limit;

use std::net::SocketAddr;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Sender, channel};
use std::sync::{Arc, Mutex};
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

pub(super) use records::may_hand_in;
pub use saved::SavedClass;
pub use seats::SeatNumber;
pub use view::{ClassView, RoomView, SeatView};

use super::protocol::{FromHost, version};
use super::{Wake, lock};
use crate::basics::message::{Message, message};
use crate::basics::source::{Cause, FileError, Source};
use crate::classroom::model_room::{LinePlan, RoomRefusal, SeatId};
use crate::classroom::{Assignment, RosterEntry, WorkKey};
use crate::network::{ClassCode, OpenPort, Parting, addresses_to_show};
use crate::railway::field::TrainKind;
use crate::railway::script::spell_for_record;
use crate::railway::sim::Action;
use crate::railway::station::Direction;
use room::Sitting;
use seats::{ClassState, StartedAssignment};
use sightings::HostLog;

/// How long ending a class waits for the trainees' PCs to deliver what they still have.
const TIME_FOR_LAST_MESSAGES: Duration = Duration::from_secs(8);

/// What an instructor chooses in order to start a class.
#[derive(Clone, Debug)]
pub struct ClassSetup {
    pub title: String,
    /// The class list. If it is empty, each trainee types their name.
    pub trainees: Vec<RosterEntry>,
    /// The folder that attempts are saved in. It is made if it is missing.
    pub results: PathBuf,
    pub listen: SocketAddr,
    /// With none, a random code is made.
    pub code: Option<ClassCode>,
}

/// Who an order is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Whom {
    Everyone,
    One(SeatNumber),
}

/// Why an instructor's action did not reach a trainee.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NotReached {
    Disconnected,
    NoDrillRunning,
    Room(RoomRefusal),
}

impl NotReached {
    pub fn message(&self) -> Message {
        match self {
            Self::Disconnected => message!("live-not-connected"),
            Self::NoDrillRunning => message!("live-no-drill-running"),
            Self::Room(refusal) => refusal.message(),
        }
    }
}

/// What the threads of one class share. A thread that needs several locks takes them in the order of these fields.
struct OpenClass {
    saved: SavedClass,
    /// Held while the class's file is written, so that an older state cannot replace a newer one.
    saving: Mutex<()>,
    /// Held while the attempts of a model room are written, so that each is written by one thread.
    saving_attempts: Mutex<()>,
    room: Mutex<Option<Sitting>>,
    state: Mutex<ClassState>,
    sightings: Mutex<HostLog>,
    wake: Wake,
}

impl OpenClass {
    /// Writes the class's file as the class now stands. If that fails, the class goes on and the instructor is told.
    fn save(&self) {
        let _saving = lock(&self.saving);
        let room = lock(&self.room).as_ref().map(Sitting::saved);
        let progress = lock(&self.state).progress(room);
        self.report(self.saved.save(&progress));
    }

    fn report(&self, outcome: Result<(), FileError>) {
        if let Err(error) = outcome {
            log::warn!("{error}");
            lock(&self.state).trouble = Some(error);
            (self.wake)();
        }
    }
}

type DiskJob = Box<dyn FnOnce(&OpenClass) + Send>;

/// An open class. No method waits for the disk or the network, except those that open or end it, or start a model room.
///
/// Dropping it stops the listening and keeps the class, which [`Host::carry_on`] can open again.
pub struct Host {
    class: Arc<OpenClass>,
    listener: OpenPort,
    addresses: Vec<SocketAddr>,
    disk: Option<(Sender<DiskJob>, JoinHandle<()>)>,
}

impl Host {
    /// Starts a new class. `local` is this PC's own data folder, which keeps the class's secrets.
    pub fn open(setup: ClassSetup, local: &Path, wake: Wake) -> Result<Self, Message> {
        let saved = SavedClass::new(setup, local)?;
        let listener = OpenPort::bind(saved.listen(), saved.identity())?;
        let saved = saved.at(listener.address());
        saved.mark_results_folder().map_err(|error| error.message())?;
        Self::serve(saved, listener, wake)
    }

    /// Opens a class that was not ended, with its code and its seats. The trainees' PCs come back by themselves.
    pub fn carry_on(saved: SavedClass, wake: Wake) -> Result<Self, Message> {
        let listener = OpenPort::bind(saved.listen(), saved.identity())?;
        Self::serve(saved.at(listener.address()), listener, wake)
    }

    fn serve(saved: SavedClass, mut listener: OpenPort, wake: Wake) -> Result<Self, Message> {
        saved.save(saved.progress()).map_err(|error| error.message())?;
        let (sightings, received) = HostLog::open(&saved.file(saved::SIGHTINGS)).map_err(|error| error.message())?;
        let state = ClassState::new(&saved, received).map_err(|error| error.message())?;
        let room = saved.progress().room.clone().map(|room| Sitting::carry_on(room, &saved)).transpose()?;
        let (title, code) = (saved.title().to_owned(), saved.code().clone());
        let (room, state, sightings) = (Mutex::new(room), Mutex::new(state), Mutex::new(sightings));
        let class = Arc::new(OpenClass {
            saved,
            saving: Mutex::default(),
            saving_attempts: Mutex::default(),
            room,
            state,
            sightings,
            wake,
        });
        let ((jobs, waiting), for_disk, for_clock) = (channel::<DiskJob>(), class.clone(), Arc::downgrade(&class));
        let cannot_start = |error: std::io::Error| message!("network-cannot-start", error);
        std::thread::Builder::new().spawn(move || room::run_clock(&for_clock)).map_err(cannot_start)?;
        let disk = std::thread::Builder::new().spawn(move || waiting.iter().for_each(|job| job(&for_disk)));
        let disk = Some((jobs, disk.map_err(cannot_start)?));
        class.keep_assignment();
        listener.admit(&title, code, version(), class.clone());
        Ok(Self { class, addresses: addresses_to_show(listener.address()), listener, disk })
    }

    fn on_disk_thread(&self, job: impl FnOnce(&OpenClass) + Send + 'static) {
        self.disk.iter().zip([job]).for_each(|((jobs, _), job)| _ = jobs.send(Box::new(job)));
    }

    pub fn title(&self) -> &str {
        self.class.saved.title()
    }

    pub fn code(&self) -> &ClassCode {
        self.class.saved.code()
    }

    pub fn results_folder(&self) -> &Path {
        self.class.saved.results_folder()
    }

    pub fn listening_at(&self) -> SocketAddr {
        self.listener.address()
    }

    /// The addresses that a trainee can type, the likeliest first. There are none if this PC is on no network.
    pub fn addresses(&self) -> &[SocketAddr] {
        &self.addresses
    }

    /// The class as it stands. This is cheap enough for every frame.
    pub fn view(&self) -> ClassView {
        let room = lock(&self.class.room).as_ref().map(Sitting::view);
        lock(&self.class.state).view(room)
    }

    /// The latest failure to write the class's files or an attempt. It is given once.
    pub fn take_trouble(&self) -> Option<FileError> {
        lock(&self.class.state).trouble.take()
    }

    /// Takes an action, as the instructor, on the run that this view of a seat shows.
    pub fn act(&self, seat: &SeatView, action: &Action) -> Result<(), NotReached> {
        let (Some(header), Some(run)) = (&seat.header, seat.run().filter(|run| !run.is_over())) else {
            return Err(NotReached::NoDrillRunning);
        };
        if let Some(station) = seat.room_seat() {
            return self.act_in_room(station, action);
        }
        let link = lock(&self.class.state).link_of(seat.number).ok_or(NotReached::Disconnected)?;
        let (number, work) = (seat.number, WorkKey::of_drill(header));
        let step = spell_for_record(action, run.sim().station());
        self.on_disk_thread(move |class| {
            // It is noted first, so that it is known for the instructor's when it comes back.
            let noted = lock(&class.sightings).note_sent(number, work, &step);
            link.send(&FromHost::Intervene { work, step });
            class.report(noted);
        });
        Ok(())
    }

    /// Stops or starts every trainee's clock, and that of the model room.
    pub fn set_paused(&self, is_paused: bool) {
        lock(&self.class.state).set_paused(is_paused);
        self.on_disk_thread(OpenClass::save);
    }

    /// Shows words on a trainee's screen. One who is disconnected sees them on coming back.
    pub fn send_note(&self, whom: Whom, words: &str) {
        lock(&self.class.state).send_note(whom, words);
    }

    pub fn lower_hand(&self, seat: SeatNumber) {
        lock(&self.class.state).lower_hand(seat);
    }

    /// Lets any PC take this trainee's name, and puts out the PC that has it. The trainee's work stays theirs.
    pub fn free_seat(&self, seat: SeatNumber) {
        lock(&self.class.state).free(seat);
        self.on_disk_thread(OpenClass::save);
    }

    /// Gives an assignment to every trainee, and to any who joins later. A copy is kept in the results folder.
    pub fn start_assignment(&self, assignment: &Assignment) {
        // The attempts come over the network, so the trainees' PCs must not look for a shared folder.
        let given = Assignment { folder: None, ..assignment.clone() };
        self.on_disk_thread(move |class| {
            let Ok(text) = given.text() else { return };
            class.report(class.saved.save_assignment(&text));
            let seats = lock(&class.state).start_assignment(given, text);
            class.save();
            class.keep_assignment();
            seats.into_iter().for_each(|seat| class.give_assignment(seat));
            (class.wake)();
        });
    }

    /// Starts a model room in place of any that has ended. `seating` has the trainee of each station, if it has one.
    pub fn start_room(&self, plan: LinePlan, seating: &[Option<SeatNumber>]) -> Result<(), Cause> {
        self.class.start_room(plan, seating)?;
        self.on_disk_thread(OpenClass::save);
        Ok(())
    }

    pub fn act_in_room(&self, station: SeatId, action: &Action) -> Result<(), NotReached> {
        let acted = self.class.change_room(|room| room.act(station, crate::training::Author::Instructor, action));
        acted.ok_or(NotReached::NoDrillRunning)?.map_err(NotReached::Room)
    }

    pub fn send_train_into_room(&self, towards: Direction, kind: TrainKind) -> Result<(), NotReached> {
        let sent = self.class.change_room(|room| room.send_train(towards, kind));
        sent.ok_or(NotReached::NoDrillRunning)?.map(drop).map_err(NotReached::Room)
    }

    /// Ends the model room before its time. Its attempts are saved, and its line and graph can still be seen.
    pub fn end_room(&self) {
        self.class.change_room(|room| room.end());
    }

    /// Ends the model room if it is still running, and puts it away once its attempts are saved.
    pub fn close_room(&self) {
        self.end_room();
        self.on_disk_thread(|class| class.report(class.close_room()));
    }

    fn finish_writing(&mut self) {
        if let Some((jobs, thread)) = self.disk.take() {
            drop(jobs);
            _ = thread.join();
        }
    }

    /// Ends the class for good, and tells the trainees. This can take a few seconds.
    ///
    /// If the attempts of a model room cannot be saved, the class is only put aside, so that it can be carried on.
    pub fn end(mut self) -> Result<(), FileError> {
        self.end_room();
        self.finish_writing();
        self.class.save_room_attempts()?;
        lock(&self.class.state).send_to(Whom::Everyone, &FromHost::Goodbye);
        let began = Instant::now();
        while lock(&self.class.state).is_anyone_connected() && began.elapsed() < TIME_FOR_LAST_MESSAGES {
            std::thread::sleep(Duration::from_millis(20));
        }
        self.listener.close(&Parting::ClassEnded);
        let _saving = lock(&self.class.saving);
        self.class.saved.discard();
        Ok(())
    }
}

impl Drop for Host {
    fn drop(&mut self) {
        lock(&self.class.state).is_closing = true;
        self.finish_writing();
    }
}

impl StartedAssignment {
    fn read(path: &Path, round: usize) -> Result<Self, FileError> {
        let source = Source::read(path)?;
        Ok(Self { round, assignment: Assignment::load(&source)?.into(), text: source.text().to_owned() })
    }
}
