//! The window's hold on the disk: the store, the library, and whatever is waiting to be saved or handed in.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use eframe::egui;

use crate::basics::message::{Message, message};
use crate::basics::source::FileError;
use crate::classroom::{Delivery, Outbox};
use crate::gui::shell::AppContext;
use crate::gui::shell::background_job::{BackgroundJob, JobQueue, with_time_limit};
use crate::gui::shell::guest_offer::GuestOffer;
use crate::storage::{DataFolders, Library, RecordFolder, Store};

/// The time between tries to save or hand in something that the disk has refused.
pub const TRY_AGAIN_EVERY: Duration = Duration::from_secs(3);

/// How long the program goes on trying to hand in after its window has been closed.
const LAST_DELIVERY_LIMIT: Duration = Duration::from_secs(5);

/// What is to be done in the window once some work on the disk has finished.
pub(super) type Sequel = Box<dyn FnOnce(&mut AppContext) + Send>;

/// The places where records are kept, and the work of taking them there.
#[derive(Default)]
pub struct Storage {
    /// The store and the library are None if there is no data folder.
    pub store: Option<Store>,
    pub library: Option<Library>,
    /// The data folder that is on this PC, where a live class keeps its secrets.
    pub local: Option<PathBuf>,
    /// Whether the store has been given a record since a live class was last told.
    pub(super) has_new_records: bool,
    /// The thread that does the window's writing, apart from journals and handing in, which have their own.
    pub disk: JobQueue,
    /// The thread that plays stored attempts again, and reads records for the screens. It never waits behind a write.
    pub replays: JobQueue,
    /// The thread that tries the drills of the stations' own courses, which can take seconds.
    pub courses: JobQueue,
    pub(super) sequels: Vec<BackgroundJob<Sequel>>,
    /// The latest try at saving the records that the store holds in memory.
    pub(super) saving: BackgroundJob<()>,
    delivering: BackgroundJob<Delivery>,
    /// When to try next to deliver the outbox. None while the outbox is empty.
    next_delivery: Option<Instant>,
    /// Whether something has been posted in this run that no finished delivery has tried.
    has_untried_post: bool,
    /// The outcome of the last try to hand in.
    pub hand_in_news: Option<Message>,
    pub guest_offer: GuestOffer,
    pub(super) next_save_try: Option<Instant>,
    pub(super) has_warned_of_closing: bool,
    /// The damaged files that the user has already been told of.
    pub(super) reported_damage: Vec<FileError>,
}

impl Drop for Storage {
    fn drop(&mut self) {
        self.courses.abandon();
        self.disk.wait();
        if let Some(outbox) = self.outbox().filter(|_| self.has_untried_post) {
            with_time_limit(LAST_DELIVERY_LIMIT, move || outbox.deliver());
        }
    }
}

impl Storage {
    pub fn new(folders: Option<DataFolders>) -> Self {
        let mut storage = Self::default();
        storage.local = folders.as_ref().map(|folders| folders.local.clone());
        storage.library = folders.as_ref().map(|folders| Library::new(&folders.home));
        (storage.store, storage.next_delivery) = (folders.map(Store::in_folders), Some(Instant::now()));
        if let Some(store) = storage.store.clone() {
            storage.disk.add(move || store.recover_spare_attempts());
        }
        storage
    }

    /// Has the disk thread save the records that the store holds in memory.
    pub fn save_held(&mut self) {
        if let Some(store) = self.store.clone() {
            self.has_new_records = true;
            self.saving = self.disk.add(move || store.save_held());
            self.next_save_try = Some(Instant::now() + TRY_AGAIN_EVERY);
        }
    }

    fn outbox(&self) -> Option<Outbox> {
        Some(Outbox { store: self.store.clone()? })
    }

    /// Puts the attempts at an assignment in the outbox, from which `deliver_outbox` hands them in.
    pub(super) fn post_to_outbox(&mut self, assignment: &str, folder: &Path) -> Result<(), FileError> {
        let Some(outbox) = self.outbox() else { return Ok(()) };
        outbox.post(assignment, folder)?;
        self.save_held();
        self.has_untried_post = true;
        (self.next_delivery, self.hand_in_news) = (Some(Instant::now()), Some(message!("notice-handing-in")));
        Ok(())
    }

    /// Hands in what is in the outbox, on another thread. If a folder cannot be reached, the attempts are tried again,
    /// in this run and in later runs, until it can be.
    pub fn deliver_outbox(&mut self, context: &egui::Context) {
        let now = Instant::now();
        if let Some(Delivery { delivered, waiting }) = self.delivering.finished() {
            let handed_in = delivered.iter().map(|(folder, count)| message!("notice-handed-in", folder, count));
            let would_lose = |folder| self.store.as_ref().is_some_and(|store| store.would_lose(folder));
            let is_only_in_memory = would_lose(RecordFolder::Outbox) || would_lose(RecordFolder::Attempts);
            let kept = waiting.iter().map(|error| match is_only_in_memory {
                true => message!("storage-hand-in-held", error),
                false => message!("notice-hand-in-waiting", error),
            });
            // What was posted during that delivery is still to be handed in, so its outcome is not the last word.
            self.has_untried_post &= self.next_delivery.is_some();
            if !self.has_untried_post {
                self.hand_in_news = handed_in.chain(kept).last().or(self.hand_in_news.take());
            }
            self.next_delivery = self.next_delivery.or((!waiting.is_empty()).then_some(now + TRY_AGAIN_EVERY));
            context.request_repaint();
        }
        match (self.next_delivery, self.outbox()) {
            (Some(due), _) if due > now => context.request_repaint_after(due - now),
            (Some(_), Some(outbox)) if !self.delivering.is_running() => {
                self.next_delivery = None;
                self.delivering.start(context, move || outbox.deliver());
            }
            _ => {}
        }
    }
}
