//! Trainees, their attempts, their journals and their other records, in the data folder.
//!
//! Each is a file of its own, and a record is never written twice, so two copies of the program cannot overwrite
//! each other's files. A file that cannot be written in the data folder goes to a spare folder.

use std::io;
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::durable::{make_folder, write_atomically};
use super::journal::{self, Journal, UnfinishedAttempt};
use super::trainee::TraineeRecord;
use super::{Attempt, AttemptHeader, QuizRound, remove_or_log, write_new};
use crate::basics::message::message;
use crate::basics::source::{FileError, FormatOne, Source};

/// A folder of the store. Each holds one kind of record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum RecordFolder {
    Attempts,
    Trainees,
    Journals,
    QuizRounds,
    Lessons,
    KeptProgress,
}

impl RecordFolder {
    pub fn name(self) -> &'static str {
        match self {
            Self::Attempts => "attempts",
            Self::Trainees => "trainees",
            Self::Journals => "unfinished",
            Self::QuizRounds => "quiz-rounds",
            Self::Lessons => "lessons",
            Self::KeptProgress => "kept-progress",
        }
    }

    fn extension(self) -> &'static str {
        if self == Self::Journals { journal::EXTENSION } else { "ron" }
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
    pub(super) fn among(paths: Vec<PathBuf>, read: impl Fn(&Path) -> Result<Option<T>, FileError>) -> Self {
        let mut found = Self { whole: vec![], damaged: vec![] };
        for path in paths {
            match read(&path) {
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

/// The trainees' records on this PC.
#[derive(Clone)]
pub struct Store {
    home: PathBuf,
    /// A temporary folder for the files that cannot be written in `home`.
    spare: PathBuf,
}

impl Store {
    pub fn new(home: &Path) -> Self {
        // The spare folder is named after the data folder, so that two users do not share one.
        let tail: String = home.to_string_lossy().chars().rev().filter(char::is_ascii_alphanumeric).take(60).collect();
        Self::with_spare(
            home,
            &std::env::temp_dir().join(format!("panel-trainer-{}", tail.chars().rev().collect::<String>())),
        )
    }

    pub fn with_spare(home: &Path, spare: &Path) -> Self {
        Self { home: home.to_owned(), spare: spare.to_owned() }
    }

    fn write_in_home_or_spare<T>(
        &self,
        folder: RecordFolder,
        write: impl Fn(&Path) -> io::Result<T>,
    ) -> Result<T, FileError> {
        let (home, spare) = (self.home.join(folder.name()), self.spare.join(folder.name()));
        write(&home).or_else(|error| {
            log::warn!("{} cannot be written, so the spare folder is tried: {error}", home.display());
            write(&spare).map_err(|spare_error| {
                log::error!("the spare folder {} cannot be written: {spare_error}", spare.display());
                FileError::whole(&home.display().to_string(), message!("storage-cannot-be-written", error))
            })
        })
    }

    /// The files of one kind. A file that is in both the data folder and the spare folder is listed once.
    pub(super) fn files(&self, folder: RecordFolder) -> Vec<PathBuf> {
        let mut paths: Vec<PathBuf> = [&self.home, &self.spare]
            .into_iter()
            .flat_map(|root| files_in(&root.join(folder.name()), folder.extension()))
            .collect();
        paths.sort_by(|a, b| a.file_name().cmp(&b.file_name()));
        paths.dedup_by(|a, b| a.file_name() == b.file_name() && have_same_contents(a, b));
        paths
    }

    /// Reads each file of one kind. What was made as Guest and has been kept is given under the name that kept it.
    fn read_all<T: TraineeRecord>(
        &self,
        folder: RecordFolder,
        read: impl Fn(&Path) -> Result<Option<T>, FileError>,
    ) -> LoadedFiles<T> {
        let LoadedFiles { whole: notes, damaged } = self.kept_progress();
        let mut found = LoadedFiles::among(self.files(folder), |path| {
            let mut record = read(path)?;
            if let Some(record) = &mut record
                && let Some(note) = notes.iter().find(|note| note.lists(folder, path))
            {
                record.trainee_mut().clone_from(&note.trainee);
            }
            Ok(record)
        });
        found.damaged.extend(damaged);
        found
    }

    /// Saves a record as a new file.
    pub(super) fn add_record(&self, folder: RecordFolder, record: &impl Serialize) -> Result<PathBuf, FileError> {
        self.write_in_home_or_spare(folder, |path| {
            write_new(path, folder.name(), ron::to_string(record).map_err(io::Error::other)?.as_bytes())
        })
    }

    pub(super) fn read_records<T: DeserializeOwned + TraineeRecord>(&self, folder: RecordFolder) -> LoadedFiles<T> {
        self.read_all(folder, |path| Source::read(path)?.parse().map(Some))
    }

    pub fn is_spare(&self, path: &Path) -> bool {
        path.starts_with(&self.spare)
    }

    /// Moves the records from the spare folder to the data folder, if that can now be written. A file keeps its name,
    /// because a note of kept progress refers to it by that name.
    pub fn recover_spare_attempts(&self) {
        use RecordFolder::{Attempts, KeptProgress, Lessons, QuizRounds, Trainees};
        for folder in [KeptProgress, Attempts, Trainees, QuizRounds, Lessons] {
            let home = self.home.join(folder.name());
            for path in files_in(&self.spare.join(folder.name()), folder.extension()) {
                let target = home.join(path.file_name().unwrap_or_default());
                let copy = |bytes: Vec<u8>| match target.exists() {
                    false => make_folder(&home).and_then(|()| write_atomically(&target, &bytes)),
                    true if have_same_contents(&path, &target) => Ok(()),
                    true => write_new(&home, "kept", &bytes).map(drop),
                };
                match std::fs::read(&path).and_then(copy) {
                    Ok(()) => remove_or_log(&path),
                    Err(error) => log::warn!("{} cannot be moved to the data folder: {error}", path.display()),
                }
            }
        }
    }

    pub fn save(&self, attempt: &Attempt) -> Result<PathBuf, FileError> {
        let name = format!("{} {}", attempt.header.began, attempt.header.drill_id);
        self.write_in_home_or_spare(RecordFolder::Attempts, |folder| {
            write_new(folder, &name, attempt.text()?.as_bytes())
        })
    }

    /// Every attempt, oldest first. Copies count once, because a crash between saving an attempt and deleting its
    /// journal can lead to its being saved twice.
    pub fn attempts(&self) -> LoadedFiles<Attempt> {
        let mut found = self.read_records::<Attempt>(RecordFolder::Attempts);
        found.whole.sort_by(|a, b| a.header.began.cmp(&b.header.began));
        found
            .whole
            .dedup_by(|a, b| (&a.header, a.ended, &a.grade, &a.actions) == (&b.header, b.ended, &b.grade, &b.actions));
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

    pub fn start_journal(&self, header: &AttemptHeader) -> Result<Journal, FileError> {
        self.write_in_home_or_spare(RecordFolder::Journals, |folder| Journal::create(folder, header))
    }

    /// The attempts that have a journal which no running copy of the program is writing.
    pub fn unfinished(&self) -> LoadedFiles<UnfinishedAttempt> {
        self.read_all(RecordFolder::Journals, Journal::open)
    }
}

fn have_same_contents(first: &Path, second: &Path) -> bool {
    std::fs::read(first).is_ok_and(|bytes| std::fs::read(second).is_ok_and(|other| other == bytes))
}
