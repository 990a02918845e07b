//! Trainees, their attempts, their journals and their other records, in the data folder.
//!
//! Each is a file of its own, and a record is never written twice, so two copies of the program cannot overwrite
//! each other's files. A file that cannot be written in the data folder goes to a spare folder.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, PoisonError};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::durable::{make_folder, sync_existing, unique_name, write_atomically};
use super::held::{RecordFile, SharedState};
use super::journal::{self, Journal, UnfinishedAttempt};
use super::trainee::TraineeRecord;
use super::{Attempt, AttemptHeader, DataFolders, LibraryFolder, QuizRound};
use crate::basics::calendar::RealTime;
use crate::basics::message::message;
use crate::basics::source::{FileError, FormatOne};

/// A folder of the store. Each holds one kind of record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RecordFolder {
    Attempts,
    Trainees,
    Journals,
    QuizRounds,
    Lessons,
    KeptProgress,
    /// Notes of the attempts that are still to be handed in.
    Outbox,
    AnswerPapers,
    PaperJournals,
    /// Notes of what has been handed in.
    Receipts,
    /// Notes that the marks of an examination are no longer held back.
    OpenDebriefs,
}

impl RecordFolder {
    /// The kinds that are moved to the data folder from wherever they had to wait. A journal stays where it is.
    const MOVED_HOME: [Self; 9] = [
        Self::KeptProgress,
        Self::Attempts,
        Self::Trainees,
        Self::QuizRounds,
        Self::Lessons,
        Self::Outbox,
        Self::AnswerPapers,
        Self::Receipts,
        Self::OpenDebriefs,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Attempts => "attempts",
            Self::Trainees => "trainees",
            Self::Journals => "unfinished",
            Self::QuizRounds => "quiz-rounds",
            Self::Lessons => "lessons",
            Self::KeptProgress => "kept-progress",
            Self::Outbox => "outbox",
            Self::AnswerPapers => "answer-papers",
            Self::PaperJournals => "unfinished-papers",
            Self::Receipts => "handed-in",
            Self::OpenDebriefs => "open-debriefs",
        }
    }

    fn holds_journals(self) -> bool {
        matches!(self, Self::Journals | Self::PaperJournals)
    }

    fn extension(self) -> &'static str {
        if self.holds_journals() { journal::EXTENSION } else { "ron" }
    }
}

/// A trainee's name, with the score of a round of the quiz if the note stands for one.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub struct TraineeNote {
    format: FormatOne,
    pub name: String,
    pub quiz: Option<QuizScore>,
}

impl TraineeRecord for TraineeNote {
    fn trainee_mut(&mut self) -> &mut String {
        &mut self.name
    }
}

/// The number of right answers in a round of the quiz, and the number of questions.
pub type QuizScore = (u32, u32);

/// The result of reading many files: what loaded, and an error for each file that did not. A damaged file is left
/// as it is.
pub struct LoadedFiles<T> {
    /// The contents of the files that loaded without a problem.
    pub whole: Vec<T>,
    pub damaged: Vec<FileError>,
}

impl<T> LoadedFiles<T> {
    pub(super) fn among<F>(files: Vec<F>, read: impl Fn(&F) -> Result<Option<T>, FileError>) -> Self {
        let mut found = Self { whole: vec![], damaged: vec![] };
        for file in files {
            match read(&file) {
                Ok(value) => found.whole.extend(value),
                Err(error) => found.damaged.push(error),
            }
        }
        found
    }
}

/// The files in a folder that have this extension. A folder that is missing or cannot be read has none.
pub(super) fn files_in<'a>(folder: &Path, extension: &'a str) -> impl Iterator<Item = PathBuf> + use<'a> {
    let entries = std::fs::read_dir(folder).inspect_err(|error| {
        if error.kind() != io::ErrorKind::NotFound {
            log::warn!("the folder {} cannot be read: {error}", folder.display());
        }
    });
    let paths = entries.into_iter().flatten().flatten().map(|entry| entry.path());
    paths.filter(move |path| path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension)))
}

/// The trainees' records on this PC. Its clones share the records that are held in memory.
#[derive(Clone)]
pub struct Store {
    pub(super) folders: DataFolders,
    pub(super) shared: Arc<SharedState>,
    pub(super) only_holds: bool,
}

impl Store {
    pub fn in_folders(folders: DataFolders) -> Self {
        Self { folders, shared: Arc::default(), only_holds: false }
    }

    #[cfg(test)]
    pub fn new(home: &Path) -> Self {
        Self::in_folders(DataFolders::around(home))
    }

    /// A store whose every other folder is under `spare`.
    #[cfg(test)]
    pub fn with_spare(home: &Path, spare: &Path) -> Self {
        let (local, temporary) = (home.to_owned(), spare.join("temporary"));
        Self::in_folders(DataFolders { home: home.to_owned(), local, spare: Some(spare.to_owned()), temporary })
    }

    /// The records of one kind, on the disk or held. One that is in several places is listed once.
    pub(super) fn files(&self, folder: RecordFolder) -> Vec<RecordFile> {
        // The held records are listed first, so that one that is being saved is found in one list or the other.
        let mut files = self.held_files(folder);
        let roots = if folder.holds_journals() { self.folders.for_journals() } else { self.folders.for_records() };
        let paths = roots.into_iter().flat_map(|root| files_in(&root.join(folder.name()), folder.extension()));
        files.extend(paths.filter(|path| !self.is_forgotten(path)).map(RecordFile::on_disk));
        files.sort_by(|a, b| a.path.file_name().cmp(&b.path.file_name()));
        files.dedup_by(|later, first| {
            later.path.file_name() == first.path.file_name()
                && (first.is_held() || have_same_contents(&later.path, &first.path))
        });
        files
    }

    /// Lists the records of one kind, and reads each.
    pub(super) fn read_files<T>(
        &self,
        folder: RecordFolder,
        read: impl Fn(&RecordFile) -> Result<Option<T>, FileError>,
    ) -> LoadedFiles<T> {
        let _reading = self.shared.reading.read().unwrap_or_else(PoisonError::into_inner);
        LoadedFiles::among(self.files(folder), read)
    }

    /// Reads each file of one kind. What was made as Guest and has been kept is given under the name that kept it.
    fn read_all<T: TraineeRecord>(
        &self,
        folder: RecordFolder,
        read: impl Fn(&RecordFile) -> Result<Option<T>, FileError>,
    ) -> LoadedFiles<T> {
        let LoadedFiles { whole: notes, damaged } = self.kept_progress();
        let mut found = self.read_files(folder, |file| {
            let mut record = read(file)?;
            if let Some(record) = &mut record
                && let Some(note) = notes.iter().find(|note| note.lists(folder, &file.path))
            {
                record.trainee_mut().clone_from(&note.trainee);
            }
            Ok(record)
        });
        found.damaged.extend(damaged);
        found
    }

    /// Saves a record as a new file.
    pub fn add_record(&self, folder: RecordFolder, record: &impl Serialize) -> Result<PathBuf, FileError> {
        self.add_text(folder, folder.name(), ron::to_string(record).map_err(io::Error::other), None)
    }

    pub(super) fn read_records<T: DeserializeOwned + TraineeRecord>(&self, folder: RecordFolder) -> LoadedFiles<T> {
        self.read_all(folder, |file| file.source()?.parse().map(Some))
    }

    /// The notes of handing in, each with its path.
    pub fn hand_in_notes<T: DeserializeOwned>(&self) -> LoadedFiles<(PathBuf, T)> {
        self.read_files(RecordFolder::Outbox, |file| Ok(Some((file.path.clone(), file.source()?.parse()?))))
    }

    #[cfg(test)]
    pub fn is_spare(&self, path: &Path) -> bool {
        self.folders.spare.as_ref().is_some_and(|spare| path.starts_with(spare))
    }

    /// Fails if the data folder may hold attempts that cannot be listed at present, as when its server is away.
    pub fn reach_attempts(&self) -> Result<(), FileError> {
        // Windows calls these "not found" too: no such drive, no such server, and no such share.
        const AWAY: [i32; 3] = [15, 53, 67];
        let folder = self.folders.home.join(RecordFolder::Attempts.name());
        let is_missing = |error: &io::Error| {
            matches!(error.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory)
                && !(cfg!(windows) && error.raw_os_error().is_some_and(|code| AWAY.contains(&code)))
        };
        match std::fs::read_dir(&folder) {
            Err(error) if !is_missing(&error) => {
                Err(FileError::whole(&folder.display().to_string(), message!("file-cannot-be-read", error)))
            }
            _ => Ok(()),
        }
    }

    /// Moves whatever has waited in the spare or the temporary folder to the best folder that now takes it. A file
    /// keeps its name, because a note of kept progress refers to it by that name.
    pub fn recover_spare_attempts(&self) {
        let roots = self.folders.for_records();
        let records = RecordFolder::MOVED_HOME.map(RecordFolder::name);
        for folder in records.into_iter().chain(LibraryFolder::ALL.map(LibraryFolder::name)) {
            for (rank, root) in roots.iter().enumerate().skip(1) {
                for path in files_in(&root.join(folder), "ron") {
                    let copy_to = |better: &&Path| {
                        let copied = copy_into(&better.join(folder), &path);
                        copied.inspect_err(|error| log::warn!("{} cannot be moved: {error}", path.display())).is_ok()
                    };
                    if roots[..rank].iter().any(copy_to) {
                        self.remove_listed_file(&path);
                    }
                }
            }
        }
    }

    #[cfg(test)]
    pub fn save(&self, attempt: &Attempt) -> Result<PathBuf, FileError> {
        self.save_in_place_of(attempt, None)
    }

    /// Saves a finished attempt, and only then deletes its journal.
    pub fn save_in_place_of(&self, attempt: &Attempt, journal: Option<Journal>) -> Result<PathBuf, FileError> {
        let stem = format!("{} {}", attempt.header.began, attempt.header.drill_id);
        self.add_text(RecordFolder::Attempts, &stem, attempt.text(), journal)
    }

    /// The attempts whose marks their trainees may see, oldest first. Screens read these, so that none of them can show
    /// a mark that an examination holds back.
    pub fn attempts(&self) -> LoadedFiles<Attempt> {
        let (mut found, open, now) = (self.all_attempts(), self.open_debriefs(), RealTime::now());
        found.whole.retain(|attempt| open.lets_see(attempt, now));
        found
    }

    /// Every attempt, oldest first. Copies count once, because a crash between saving an attempt and deleting its
    /// journal can lead to its being saved twice.
    pub fn all_attempts(&self) -> LoadedFiles<Attempt> {
        let mut found = self.read_records::<Attempt>(RecordFolder::Attempts);
        found.whole.sort_by(|a, b| a.header.began.cmp(&b.header.began));
        found.whole.dedup_by(|a, b| {
            (&a.header, a.ended, &a.grade, &a.actions, &a.conduct)
                == (&b.header, b.ended, &b.grade, &b.actions, &b.conduct)
        });
        found
    }

    pub fn note_trainee(&self, name: &str, quiz: Option<QuizScore>) -> Result<PathBuf, FileError> {
        self.add_record(RecordFolder::Trainees, &TraineeNote { format: FormatOne, name: name.to_owned(), quiz })
    }

    /// The notes of names, and a note for each round of the quiz.
    pub fn trainees(&self) -> LoadedFiles<TraineeNote> {
        let (mut notes, rounds) = (self.read_records(RecordFolder::Trainees), self.quiz_rounds());
        let note = |round: QuizRound| TraineeNote { format: FormatOne, quiz: Some(round.score()), name: round.trainee };
        notes.whole.extend(rounds.whole.into_iter().map(note));
        notes.damaged.extend(rounds.damaged);
        notes
    }

    pub fn start_journal(&self, header: &AttemptHeader) -> Journal {
        let name = Path::new(RecordFolder::Journals.name()).join(unique_name("attempt", journal::EXTENSION));
        Journal::create(self.folders.for_journals().into_iter().map(|root| root.join(&name)).collect(), header)
    }

    /// The attempts that have a journal which no running copy of the program is writing.
    pub fn unfinished(&self) -> LoadedFiles<UnfinishedAttempt> {
        self.read_all(RecordFolder::Journals, |file| Journal::open(&file.path))
    }
}

/// Makes sure that a folder has a lasting copy of a file. The copy gets another name only if another file has its own.
fn copy_into(folder: &Path, path: &Path) -> io::Result<()> {
    let (bytes, target) = (std::fs::read(path)?, folder.join(path.file_name().unwrap_or_default()));
    make_folder(folder)?;
    match target.exists() {
        false => write_atomically(&target, &bytes),
        // Two of the folders may be one, under two names.
        true if same_file::is_same_file(path, &target)? => Err(io::ErrorKind::AlreadyExists.into()),
        true if have_same_contents(path, &target) => sync_existing(&target),
        true => write_atomically(&folder.join(unique_name("kept", "ron")), &bytes),
    }
}

fn have_same_contents(first: &Path, second: &Path) -> bool {
    std::fs::read(first).is_ok_and(|bytes| std::fs::read(second).is_ok_and(|other| other == bytes))
}
