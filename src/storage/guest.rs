//! Keeping the progress that was made as Guest, under a name.
//!
//! No record is changed, copied or deleted. One new note lists the files that now belong to the name, and the store
//! reads them as that trainee's. The note is written whole or not at all, so the work cannot fail half way.

use std::collections::BTreeSet;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::held::RecordFile;
use super::store::{RecordFolder, TraineeNote};
use super::trainee::{is_guest, real_time_now};
use super::{Attempt, AttemptHeader, Journal, LoadedFiles, Store};
use crate::basics::source::{FileError, FormatOne};

/// A note that some of Guest's records belong to a trainee.
#[derive(Deserialize, Serialize)]
pub(super) struct KeptProgress {
    format: FormatOne,
    pub trainee: String,
    /// When the note was made, by the real clock.
    kept: String,
    /// Each file, as the name of its folder, a stroke, and its own name.
    files: BTreeSet<String>,
}

impl KeptProgress {
    pub fn lists(&self, folder: RecordFolder, path: &Path) -> bool {
        self.files.contains(&listed_name(folder, path))
    }
}

fn listed_name(folder: RecordFolder, path: &Path) -> String {
    format!("{}/{}", folder.name(), path.file_name().unwrap_or_default().to_string_lossy())
}

/// The records that were made as Guest, and that nobody has kept yet.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct GuestProgress {
    pub attempts: usize,
    pub unfinished_drills: usize,
    pub quiz_rounds: usize,
    pub lessons: usize,
    files: BTreeSet<String>,
}

impl GuestProgress {
    pub fn is_empty(&self) -> bool {
        self.files.is_empty()
    }
}

/// The one field that is needed from a round of the quiz, or from a lesson that was done.
#[derive(Deserialize)]
struct RecordOwner {
    trainee: String,
}

impl AttemptHeader {
    /// Whether this attempt was made as Guest, and may be kept under a name. An attempt at an assignment may not,
    /// because its variant is worked out from the name, and so it would be marked as not the one that was set.
    pub fn can_be_kept(&self) -> bool {
        is_guest(&self.trainee) && self.assigned.is_none()
    }
}

impl Store {
    /// Every note, oldest first. If two notes list one file, the older note has it.
    pub(super) fn kept_progress(&self) -> LoadedFiles<KeptProgress> {
        let mut found: LoadedFiles<KeptProgress> =
            self.read_files(RecordFolder::KeptProgress, |file| file.source()?.parse().map(Some));
        found.whole.sort_by(|a, b| a.kept.cmp(&b.kept));
        found
    }

    /// Finds what can be kept. A damaged file is left out, and so is a drill that another window is taking.
    pub fn guest_progress(&self) -> GuestProgress {
        let notes = self.kept_progress().whole;
        let mut files = BTreeSet::new();
        let mut gather = |folder: RecordFolder, can_be_kept: &dyn Fn(&RecordFile) -> Result<bool, FileError>| {
            let before = files.len();
            let found = self.read_files(folder, |file| {
                let is_free = !notes.iter().any(|note| note.lists(folder, &file.path)) && can_be_kept(file)?;
                Ok(is_free.then(|| listed_name(folder, &file.path)))
            });
            files.extend(found.whole);
            files.len() - before
        };
        let is_guests = |file: &RecordFile| Ok(is_guest(&file.source()?.parse::<RecordOwner>()?.trainee));
        let attempts =
            gather(RecordFolder::Attempts, &|file| Ok(file.source()?.parse::<Attempt>()?.header.can_be_kept()));
        let unfinished_drills = gather(RecordFolder::Journals, &|file| {
            Ok(Journal::open(&file.path)?.is_some_and(|unfinished| unfinished.header.can_be_kept()))
        });
        let bare_scores = gather(RecordFolder::Trainees, &|file| {
            let note: TraineeNote = file.source()?.parse()?;
            Ok(is_guest(&note.name) && note.quiz.is_some())
        });
        let quiz_rounds = bare_scores + gather(RecordFolder::QuizRounds, &is_guests);
        let lessons = gather(RecordFolder::Lessons, &is_guests);
        GuestProgress { attempts, unfinished_drills, quiz_rounds, lessons, files }
    }

    /// Gives these records to a trainee. After an error they are all still Guest's.
    pub fn keep_guest_progress(&self, progress: &GuestProgress, trainee: &str) -> Result<(), FileError> {
        let (trainee, files) = (trainee.to_owned(), progress.files.clone());
        let note = KeptProgress { format: FormatOne, trainee, kept: real_time_now(), files };
        self.add_record(RecordFolder::KeptProgress, &note).map(drop)
    }
}
