//! How screens save records, and use the library. No writing is done on the drawing thread, and every failure gives a notice.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Instant;

use eframe::egui;

use crate::basics::message::{Message, message};
use crate::basics::source::FileError;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::storage::{Sequel, TRY_AGAIN_EVERY};
use crate::gui::shell::trainee_records::built_in_stations;
use crate::gui::shell::{AppContext, labels};
use crate::railway::station::Station;
use crate::storage::{
    Attempt, AttemptHeader, Journal, Library, LibraryFolder, LoadedFiles, QuizRound, RecordFolder, SaveTrouble, Store,
};
use crate::training::lesson::LessonId;
use crate::training::read_station;

impl AppContext {
    /// The present trainee's name as it is stored. `labels::trainee` gives the name to show.
    pub fn trainee(&self) -> &str {
        self.settings.trainee.as_deref().unwrap_or(labels::STORED_GUEST_NAME)
    }

    /// Opens each file in one folder of the library, and returns those that loaded without a problem.
    pub fn read_library_folder<T>(
        &mut self,
        library_folder: LibraryFolder,
        open: impl Fn(&Path) -> Result<T, FileError>,
    ) -> Vec<T> {
        self.storage
            .library
            .as_ref()
            .map(|library| library.read(library_folder, open))
            .map(|found| self.report_damaged(found))
            .unwrap_or_default()
    }

    /// Every station: first the built-in stations, and then the user's own.
    pub fn stations(&mut self) -> Vec<Arc<Station>> {
        let own = self.read_library_folder(LibraryFolder::Stations, read_station);
        built_in_stations().iter().cloned().chain(own.into_iter().map(Arc::new)).collect()
    }

    /// Does `work` on the disk thread, after all that was given to it before. `then` gets the result in a later frame,
    /// whichever screen is showing. A screen that wants what `then` returns keeps the job.
    pub fn write_to_disk<T: Send + 'static, U: Send + 'static>(
        &mut self,
        work: impl FnOnce() -> T + Send + 'static,
        then: impl FnOnce(T, &mut Self) -> U + Send + 'static,
    ) -> BackgroundJob<U> {
        let (finish, job) = BackgroundJob::awaiting();
        let writing = self.storage.disk.add(move || -> Sequel {
            let result = work();
            Box::new(move |app| _ = finish.send(then(result, app)))
        });
        self.storage.sequels.push(writing);
        job
    }

    /// Saves a file on the disk thread, and gives a notice of where it is or why it could not be saved.
    pub fn save_with_notice(
        &mut self,
        save: impl FnOnce() -> Result<PathBuf, FileError> + Send + 'static,
    ) -> BackgroundJob<Option<PathBuf>> {
        self.write_to_disk(save, |saved, app| {
            app.report_error(saved).inspect(|path| app.notify(message!("notice-saved-as", path)))
        })
    }

    /// The library, or else None and a notice that there is no folder to save in.
    pub fn library_to_write(&mut self) -> Option<Library> {
        if self.storage.library.is_none() {
            self.notify(message!("notice-no-folder"));
        }
        self.storage.library.clone()
    }

    pub fn is_in_library_folder(&self, library_folder: LibraryFolder, path: &Path) -> bool {
        self.storage.library.as_ref().is_some_and(|library| path.starts_with(library.folder(library_folder)))
    }

    /// The job finishes when the library can be read again without that file.
    pub fn remove_from_library(&mut self, path: &Path) -> BackgroundJob<()> {
        let (Some(library), path) = (self.library_to_write(), path.to_owned()) else { return BackgroundJob::default() };
        self.write_to_disk(
            move || library.remove(&path),
            |removed, app| {
                if let Some(kept) = app.report_error(removed) {
                    app.notify(message!("notice-removed", path = kept));
                }
            },
        )
    }

    /// Starts to hand in the attempts at the assignment that has this id.
    pub fn hand_in(&mut self, assignment: &str, folder: &Path) {
        let posted = self.storage.post_to_outbox(assignment, folder);
        self.report_error(posted);
    }

    /// Returns the items that loaded without a problem. Each damaged file gives a notice, but only once in a run.
    pub fn report_damaged<T>(&mut self, LoadedFiles { whole, damaged }: LoadedFiles<T>) -> Vec<T> {
        for error in damaged {
            if !self.storage.reported_damage.contains(&error) {
                self.notify(message!("notice-damaged-file", error));
                self.storage.reported_damage.push(error);
            }
        }
        whole
    }

    /// Records the present trainee's name, with the score of a quiz round if one has just ended.
    pub fn note_trainee(&mut self, quiz: Option<crate::storage::QuizScore>) {
        self.add_record(|store, trainee| store.note_trainee(trainee, quiz));
    }

    /// Records that the present trainee has finished a lesson.
    pub fn note_lesson(&mut self, lesson: LessonId) {
        self.add_record(|store, trainee| store.note_lesson(trainee, lesson));
    }

    pub fn start_journal(&mut self, header: &AttemptHeader) -> Option<Journal> {
        Some(self.storage.store.as_ref()?.start_journal(header))
    }

    /// Deletes the journal of an attempt that is not to be resumed.
    pub fn discard_journal(&mut self, journal: Journal) {
        self.storage.disk.add(move || journal.discard());
    }

    /// Saves a finished attempt, and then deletes its journal.
    pub fn save_attempt(&mut self, attempt: Attempt, journal: Option<Journal>) {
        self.add_record(|store, _| store.save_in_place_of(&attempt, journal));
    }

    pub fn save_quiz_round(&mut self, round: QuizRound) {
        self.add_record(|store, _| store.save_quiz_round(&round));
    }

    /// Gives a record to the store, where every screen finds it at once. It is held in memory until the disk thread
    /// has saved it. `add` is given the store and the present trainee's name.
    pub fn add_record(&mut self, add: impl FnOnce(&Store, &str) -> Result<PathBuf, FileError>) {
        let Some(store) = &self.storage.store else { return };
        let added = add(&store.holding(), self.trainee());
        self.report_error(added);
        self.storage.save_held();
    }

    /// Takes in what the disk thread has done, and tries every few seconds to save the records that a disk has
    /// refused. While one would be lost, the first request to close the window is refused with a warning.
    pub fn retry_unsaved(&mut self, context: &egui::Context) {
        self.storage.disk.wake(context);
        self.storage.replays.wake(context);
        self.storage.courses.wake(context);
        let is_closing = context.input(|input| input.viewport().close_requested());
        let store = self.storage.store.clone();
        self.storage.saving.finished();
        if store.as_ref().is_some_and(Store::holds_any) {
            let is_due = self.storage.next_save_try.is_none_or(|due| Instant::now() >= due);
            if is_closing || is_due && !self.storage.saving.is_running() {
                self.storage.save_held();
            }
            context.request_repaint_after(TRY_AGAIN_EVERY);
        }
        if is_closing {
            self.storage.disk.wait();
        }
        let sequels: Vec<Sequel> = self.storage.sequels.iter_mut().filter_map(|job| job.finished()).collect();
        self.storage.sequels.retain(|job| job.is_running());
        let troubles = store.as_ref().map(Store::take_save_troubles).unwrap_or_default();
        if !sequels.is_empty() || !troubles.is_empty() {
            context.request_repaint();
        }
        sequels.into_iter().for_each(|sequel| sequel(self));
        for notice in troubles.into_iter().filter_map(|(folder, trouble)| notice_of(folder, trouble)) {
            self.notify(notice);
        }
        if let Some(warning) = store.filter(|_| is_closing).as_ref().and_then(warning_on_closing)
            && !std::mem::replace(&mut self.storage.has_warned_of_closing, true)
        {
            context.send_viewport_cmd(egui::ViewportCommand::CancelClose);
            context.send_viewport_cmd(egui::ViewportCommand::Minimized(false));
            self.notify(warning);
        }
    }
}

/// The assignment screen itself says what has become of handing in, so a note of that gives no notice.
fn notice_of(folder: RecordFolder, trouble: SaveTrouble) -> Option<Message> {
    use RecordFolder::{AnswerPapers, Attempts, Outbox, QuizRounds};
    Some(match (folder, trouble) {
        (Attempts | AnswerPapers, SaveTrouble::InSpareFolder(path)) => message!("notice-attempt-in-spare-folder", path),
        (Attempts | AnswerPapers, SaveTrouble::InTemporaryFolder(path)) => {
            message!("storage-attempt-in-temporary-folder", path)
        }
        (Attempts | AnswerPapers, SaveTrouble::Refused(error)) => message!("notice-attempt-held", error),
        (QuizRounds, SaveTrouble::InSpareFolder(path)) => message!("progress_screen-round-in-spare-folder", path),
        (QuizRounds, SaveTrouble::Refused(error)) => message!("progress_screen-round-held", error),
        (Outbox, _) | (_, SaveTrouble::InSpareFolder(_)) => return None,
        (_, SaveTrouble::InTemporaryFolder(path)) => message!("storage-progress-in-temporary-folder", path),
        (_, SaveTrouble::Refused(error)) => message!("storage-progress-held", error),
    })
}

fn warning_on_closing(store: &Store) -> Option<Message> {
    let warnings = [
        (RecordFolder::Attempts, message!("notice-attempt-unsaved-on-closing")),
        (RecordFolder::AnswerPapers, message!("notice-attempt-unsaved-on-closing")),
        (RecordFolder::QuizRounds, message!("progress_screen-round-unsaved-on-closing")),
        (RecordFolder::Outbox, message!("storage-hand-in-unsaved-on-closing")),
        (RecordFolder::Lessons, message!("storage-lesson-unsaved-on-closing")),
    ];
    warnings.into_iter().find(|&(folder, _)| store.would_lose(folder)).map(|(_, warning)| warning)
}
