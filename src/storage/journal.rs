//! The journal of an attempt in progress, from which the attempt can be resumed after a crash.
//!
//! The first line is the attempt header. Each later line records an action, or how far the clock has run. The copy
//! of the program that is writing a journal holds a lock on the file.

use std::fs::{File, TryLockError};
use std::io::{self, Read as _};
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::Conduct;
use super::attempt::AttemptHeader;
use super::journal_file::{JournalFile, JournalWriter, OpenJournal};
use crate::basics::message::message;
use crate::basics::source::{FileError, LineAndColumn};
use crate::basics::units::Tick;
use crate::training::{Author, DrillRun, StoredAction};

pub(super) const EXTENSION: &str = "journal";

/// A line of a journal, after the first.
#[derive(Deserialize, Serialize)]
enum JournalLine {
    /// An action of the trainee, spelled as a step of a script.
    Did(Tick, String),
    /// An action of anyone else.
    DoneBy(Author, Tick, String),
    /// The tick that the clock has reached, and the number of actions so far. A rewind makes both smaller.
    Stands(Tick, usize),
    /// How many of the indices of the actions that "Show me" took are as before, and the indices that follow those.
    Shown(usize, Vec<usize>),
    /// How an assigned attempt stands by the real clock.
    Ran(Conduct),
}

impl From<StoredAction> for JournalLine {
    fn from(StoredAction { at, author, step }: StoredAction) -> Self {
        if author == Author::Trainee { Self::Did(at, step) } else { Self::DoneBy(author, at, step) }
    }
}

/// A journal, which is locked for as long as this value lives. Dropping it waits for its last lines to be written.
pub struct Journal {
    /// Where the file is, unless that folder has refused it.
    path: PathBuf,
    /// The file of a journal that was read back. It goes to the writer with the first new line.
    file: Option<JournalFile>,
    writer: Option<JournalWriter>,
    /// The tick and the number of actions in the latest `Stands` line.
    last_recorded: (Tick, usize),
    /// The indices that the `Shown` lines have given.
    shown: Vec<usize>,
}

/// An attempt that was read back from its journal, and can be resumed.
pub struct UnfinishedAttempt {
    pub header: AttemptHeader,
    pub actions: Vec<StoredAction>,
    pub reached: Tick,
    /// The indices of the actions that "Show me" took. An earlier release's journal does not say.
    pub shown: Option<Vec<usize>>,
    pub conduct: Option<Conduct>,
    pub journal: Journal,
}

pub(super) fn line(value: &impl Serialize) -> String {
    ron::to_string(value).unwrap_or_default() + "\n"
}

/// Reads the line of a journal that has this index.
pub(super) fn read_line<T: DeserializeOwned>(path: &Path, index: usize, text: &str) -> Result<T, FileError> {
    ron::from_str(text).map_err(|error| FileError {
        file: path.display().to_string(),
        place: Some(LineAndColumn { line: index + 1, column: error.span.start.col }),
        cause: message!("storage-damaged-journal").into(),
    })
}

impl Journal {
    /// Begins a journal at the first of these paths that can be written. This does not wait for the disk.
    pub(super) fn create(paths: Vec<PathBuf>, header: &impl Serialize) -> Self {
        let (path, file) = (paths.first().cloned().unwrap_or_default(), Some(JournalFile::Wanted(paths)));
        let mut journal = Self { path, file, writer: None, last_recorded: (Tick::START, 0), shown: vec![] };
        journal.append(line(header));
        journal
    }

    /// Locks a journal and reads its lines, or gives `None` if another copy of the program is writing it.
    /// A last line that a crash has cut short is dropped.
    pub(super) fn open_lines(path: &Path) -> Result<Option<(Self, String)>, FileError> {
        let label = path.display().to_string();
        let unreadable = |error: io::Error| FileError::whole(&label, message!("file-cannot-be-read", error));
        let mut file =
            File::options().read(true).write(true).open(path).or_else(|_| File::open(path)).map_err(unreadable)?;
        match file.try_lock() {
            Ok(()) => {}
            Err(TryLockError::WouldBlock) => return Ok(None),
            Err(TryLockError::Error(error)) => return Err(unreadable(error)),
        }
        let mut bytes = Vec::new();
        file.read_to_end(&mut bytes).map_err(unreadable)?;
        bytes.truncate(bytes.iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1));
        let open = OpenJournal { file, path: path.to_owned(), whole_lines_length: bytes.len() as u64 };
        let (path, file) = (path.to_owned(), Some(JournalFile::Open(open)));
        let journal = Self { path, file, writer: None, last_recorded: (Tick::START, 0), shown: vec![] };
        Ok(Some((journal, String::from_utf8_lossy(&bytes).into_owned())))
    }

    /// Reads the journal of an attempt at a drill.
    pub(super) fn open(path: &Path) -> Result<Option<UnfinishedAttempt>, FileError> {
        let Some((mut journal, text)) = Self::open_lines(path)? else { return Ok(None) };
        let header: AttemptHeader = read_line(path, 0, text.lines().next().unwrap_or_default())?;
        let (mut actions, mut reached, mut conduct) = (Vec::new(), Tick::START, None);
        for (index, text) in text.lines().enumerate().skip(1) {
            match read_line(path, index, text)? {
                JournalLine::Did(at, step) => {
                    actions.push(StoredAction { at, author: Author::Trainee, step });
                    reached = at;
                }
                JournalLine::DoneBy(author, at, step) => {
                    actions.push(StoredAction { at, author, step });
                    reached = at;
                }
                JournalLine::Stands(at, count) => {
                    actions.truncate(count);
                    reached = at;
                }
                JournalLine::Shown(kept, more) => {
                    journal.shown.truncate(kept);
                    journal.shown.extend(more);
                }
                JournalLine::Ran(latest) => conduct = Some(latest),
            }
        }
        journal.last_recorded = (reached, actions.len());
        // The release that began to record an attempt's origin also began to record "Show me" in the journal.
        let shown =
            header.origin.map(|_| journal.shown.iter().copied().filter(|&index| index < actions.len()).collect());
        Ok(Some(UnfinishedAttempt { header, actions, reached, shown, conduct, journal }))
    }

    /// Records which actions "Show me" took. Call it before `keep`, so that no such action is ever read back without it.
    pub fn note_shown(&mut self, shown: &[usize]) {
        if self.shown != shown {
            let kept = self.shown.iter().zip(shown).take_while(|(earlier, now)| earlier == now).count();
            self.append(line(&JournalLine::Shown(kept, shown[kept..].to_vec())));
            self.shown = shown.to_vec();
        }
    }

    pub fn note_conduct(&mut self, conduct: &Conduct) {
        self.append(line(&JournalLine::Ran(conduct.clone())));
    }

    /// Hands all that has happened since the last call to the thread that writes the journal. Call this straight after
    /// a rewind too, before any new action. The error is that of earlier lines, which that thread keeps trying.
    pub fn keep(&mut self, run: &DrillRun) -> io::Result<()> {
        let now = (run.sim().now(), run.timed_actions().len());
        if self.last_recorded != now {
            let lines = run.stored_actions(self.last_recorded.1).map(JournalLine::from);
            let lines = lines.chain([JournalLine::Stands(now.0, now.1)]);
            let lines = lines.map(|one| line(&one)).collect();
            self.append(lines);
            self.last_recorded = now;
        }
        self.writer.as_ref().map_or(Ok(()), JournalWriter::state)
    }

    /// Adds whole lines to the journal, without waiting for the disk.
    pub(super) fn append(&mut self, lines: String) {
        if let Some(file) = self.file.take() {
            self.writer = Some(JournalWriter::start(file));
        }
        if let Some(writer) = &self.writer {
            writer.append(lines);
        }
    }

    /// Waits until every line so far has been written, or has been refused. The file stays locked.
    pub fn wait_for_disk(&mut self) {
        if let Some(writer) = self.writer.take() {
            self.file = writer.finish();
        }
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Deletes the journal. Call this once the attempt is safely stored, or the trainee has given it up. It waits for
    /// the disk.
    pub fn discard(mut self) {
        self.wait_for_disk();
        self.file.take().into_iter().for_each(JournalFile::delete);
    }
}

impl Drop for Journal {
    fn drop(&mut self) {
        self.wait_for_disk();
    }
}
