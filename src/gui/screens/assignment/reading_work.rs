//! Reads the work that has been done for the assignment, on this PC and in the shared folder, on other threads.

use std::time::{Duration, Instant};

use eframe::egui;

use crate::basics::message::Message;
use crate::basics::source::FileError;
use crate::classroom::live::Member;
use crate::classroom::{Assignment, LocalWork, PartProgress, RosterEntry, StartRefusal, WorkRecord};
use crate::gui::shell::AppContext;
use crate::gui::shell::background_job::BackgroundJob;
use crate::storage::LoadedFiles;

/// A trainee waits no longer than this for the shared folder, before being let start without it.
const FOLDER_ANSWERS_WITHIN: Duration = Duration::from_secs(8);

/// How the last reading of the shared folder went.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum FolderState {
    /// It is to be read in the next frame.
    #[default]
    Due,
    ReadingSince(Instant),
    Read,
    Unreachable,
}

/// How the chosen trainee stands.
pub(super) struct TraineeProgress {
    trainee: RosterEntry,
    /// Whether the examination was not yet open, or had closed, when this was worked out.
    hours: Option<StartRefusal>,
    pub parts: Vec<PartProgress>,
    pub is_debrief_open: bool,
}

/// The records of an assignment's work, as they were last read.
#[derive(Default)]
pub(super) struct WorkReader {
    pub local: LocalWork,
    pub in_folder: Vec<WorkRecord>,
    pub folder_state: FolderState,
    /// It is `None` while there is no trainee, and while the records on this PC may be out of date.
    pub progress: Option<TraineeProgress>,
    is_out_of_date: bool,
    /// Whether the reading under way is the last look before an attempt. Any other reading keeps nobody waiting.
    is_last_look: bool,
    reading_local: BackgroundJob<LocalWork>,
    reading_folder: BackgroundJob<Result<Vec<WorkRecord>, FileError>>,
    /// The news of handing in when the records were last read. They are read again when it changes.
    hand_in_news: Option<Message>,
}

impl WorkReader {
    /// Reads everything again. Nothing can be started until the records on this PC have been read.
    pub fn read_again(&mut self, assignment: &Assignment, app: &mut AppContext) {
        self.read_local(assignment, app);
        (self.is_out_of_date, self.progress) = (self.reading_local.is_running(), None);
        self.folder_state = FolderState::Due;
    }

    /// Reads everything again, for the last look before an attempt is started.
    pub fn check_again(&mut self, assignment: &Assignment, app: &mut AppContext) {
        self.read_local(assignment, app);
        self.is_last_look = self.reading_local.is_running();
        self.folder_state = FolderState::Due;
    }

    /// Whether the records that limit the attempts are still being read.
    pub fn is_checking(&self, assignment: &Assignment) -> bool {
        let needs_folder = assignment.examination.attempts.is_some() || assignment.examination.fresh_variants;
        self.is_last_look
            || needs_folder && matches!(self.folder_state, FolderState::Due | FolderState::ReadingSince(_))
    }

    fn read_local(&mut self, assignment: &Assignment, app: &mut AppContext) {
        self.hand_in_news.clone_from(&app.storage.hand_in_news);
        let Some(store) = app.storage.store.clone() else { return };
        let (assignment, now) = (assignment.clone(), app.clock.now());
        // The disk thread does one thing at a time, so no two readings find each other's locks on the journals.
        self.reading_local = app.storage.disk.add(move || {
            let LoadedFiles { whole, damaged } = WorkRecord::all_in(&store);
            let mut work = LocalWork { damaged, ..LocalWork::among(&whole, &assignment, &store) };
            work.record_interrupted(&assignment, &store, Some(now));
            work
        });
    }

    pub fn poll(
        &mut self,
        context: &egui::Context,
        assignment: &Assignment,
        trainee: Option<&RosterEntry>,
        app: &mut AppContext,
    ) {
        if let Some(mut local) = self.reading_local.finished() {
            app.report_damaged::<()>(LoadedFiles { whole: vec![], damaged: std::mem::take(&mut local.damaged) });
            if let Some(folder) = assignment.folder.as_ref().filter(|_| local.has_new_records) {
                app.hand_in(&assignment.id, folder);
            }
            (self.local, self.is_out_of_date, self.progress) = (local, false, None);
            self.is_last_look = false;
        }
        if self.hand_in_news != app.storage.hand_in_news && !self.reading_local.is_running() {
            self.read_local(assignment, app);
        }
        // The host of a live class stands in for the shared folder, which has the trainee's attempts on other PCs.
        let given = app.member().and_then(Member::given_work).filter(|work| work.assignment.id == assignment.id);
        if let Some(work) = given.filter(|_| assignment.folder.is_none() && self.folder_state == FolderState::Due) {
            (self.in_folder, self.progress) = (work.earlier.to_vec(), None);
        }
        self.poll_folder(context, assignment);
        let (now, rules) = (app.clock.now(), &assignment.examination);
        let hours = rules.may_start(&[], now).err();
        if let Some(next) = [rules.opens, rules.closes].into_iter().flatten().find(|&time| time > now) {
            context.request_repaint_after(next.since(now).min(Duration::from_secs(30)));
        }
        if self.progress.take_if(|it| it.hours != hours).is_some() {
            // The closing time ends the attempts that were waiting to be resumed.
            self.read_again(assignment, app);
        }
        self.progress.take_if(|it| Some(&it.trainee) != trainee);
        if let (None, Some(trainee), false) = (&self.progress, trainee, self.is_out_of_date) {
            let parts = assignment.progress(trainee, self.local.records.iter().chain(&self.in_folder), now);
            let can_resume = self.local.interrupted_trainees().iter().any(|it| assignment.is_work_of(trainee, it));
            let has_finished = !can_resume && parts.iter().all(|part| !part.has_attempts_left);
            let is_debrief_open = rules.is_debrief_open(has_finished, now);
            if is_debrief_open && assignment.holds_debrief() {
                open_debrief(assignment, trainee, app);
            }
            self.progress = Some(TraineeProgress { trainee: trainee.clone(), hours, parts, is_debrief_open });
        }
    }

    fn poll_folder(&mut self, context: &egui::Context, assignment: &Assignment) {
        match self.reading_folder.finished() {
            Some(Ok(records)) => {
                (self.in_folder, self.progress) = (records, None);
                if self.folder_state != FolderState::Due {
                    self.folder_state = FolderState::Read;
                }
            }
            Some(Err(_)) if self.folder_state != FolderState::Due => self.folder_state = FolderState::Unreachable,
            _ => {}
        }
        match (self.folder_state, assignment.folder.clone()) {
            (FolderState::Due, None) => self.folder_state = FolderState::Read,
            (FolderState::Due, Some(folder)) => {
                let id = assignment.id.clone();
                self.reading_folder.start(context, move || WorkRecord::handed_in_to(&folder, &id));
                self.folder_state = FolderState::ReadingSince(Instant::now());
            }
            (FolderState::ReadingSince(since), _) if since.elapsed() > FOLDER_ANSWERS_WITHIN => {
                self.folder_state = FolderState::Unreachable;
            }
            (FolderState::ReadingSince(_), _) => context.request_repaint_after(Duration::from_secs(1)),
            (FolderState::Read | FolderState::Unreachable, _) => {}
        }
    }
}

/// Lets the other screens show this trainee's marks too.
fn open_debrief(assignment: &Assignment, trainee: &RosterEntry, app: &mut AppContext) {
    let Some(store) = app.storage.store.clone() else { return };
    let (id, trainee) = (assignment.id.clone(), trainee.clone());
    let note = move || store.open_debrief(&id, trainee.name_and_number());
    app.write_to_disk(note, |noted, app| _ = app.report_error(noted));
}
