//! The file of a journal, and the thread that writes it so that the window never waits for the disk.

use std::fs::File;
use std::io::{self, Seek as _, SeekFrom, Write as _};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{Receiver, RecvTimeoutError, Sender, channel};
use std::sync::{Arc, Mutex};
use std::thread::JoinHandle;
use std::time::Duration;

use super::durable::{folder_of, make_folder, sync_name};
use crate::basics::locking::lock;

const TRY_AGAIN_EVERY: Duration = Duration::from_secs(3);

/// A journal on the disk. The file is locked for as long as this value lives.
pub(super) struct OpenJournal {
    pub file: File,
    pub path: PathBuf,
    /// How many bytes of the file are complete lines.
    pub whole_lines_length: u64,
}

impl OpenJournal {
    /// The file gets its proper name only after it is locked and its first lines are complete.
    fn create(path: &Path, lines: &str) -> io::Result<Self> {
        make_folder(folder_of(path))?;
        let draft = tempfile::Builder::new().tempfile_in(folder_of(path))?;
        draft.as_file().lock()?;
        draft.as_file().write_all(lines.as_bytes())?;
        draft.as_file().sync_all()?;
        let file = draft.persist_noclobber(path)?;
        sync_name(&file, path).inspect_err(|_| super::remove_or_log(path))?;
        Ok(Self { file, path: path.to_owned(), whole_lines_length: lines.len() as u64 })
    }

    fn append(&mut self, lines: &str) -> io::Result<()> {
        // This cuts off any part of a line that a crash or a failed write has left behind.
        self.file.set_len(self.whole_lines_length)?;
        self.file.seek(SeekFrom::Start(self.whole_lines_length))?;
        self.file.write_all(lines.as_bytes())?;
        self.file.sync_data()?;
        self.whole_lines_length += lines.len() as u64;
        Ok(())
    }
}

/// Where a journal's lines go.
pub(super) enum JournalFile {
    /// A file is still to be made, at the first of these paths that can be written.
    Wanted(Vec<PathBuf>),
    Open(OpenJournal),
}

impl JournalFile {
    fn append(&mut self, lines: &str) -> io::Result<()> {
        let paths = match self {
            Self::Open(open) => return open.append(lines),
            Self::Wanted(paths) => paths,
        };
        let tries = paths.iter().map(|path| OpenJournal::create(path, lines));
        let mut first_error = None;
        let made = tries.filter_map(|made| made.map_err(|error| _ = first_error.get_or_insert(error)).ok()).next();
        *self = Self::Open(made.ok_or_else(|| first_error.unwrap_or_else(|| io::ErrorKind::NotFound.into()))?);
        Ok(())
    }

    pub fn delete(self) {
        // A journal that cannot be deleted is offered for resuming again, which loses nothing.
        if let Self::Open(open) = self {
            super::remove_or_log(&open.path);
        }
    }
}

/// A thread that appends lines to a journal, in the order in which it is given them.
pub(super) struct JournalWriter {
    lines: Sender<String>,
    thread: JoinHandle<JournalFile>,
    /// Why the latest write failed, if it did.
    failure: Arc<Mutex<Option<io::Error>>>,
}

impl JournalWriter {
    pub fn start(file: JournalFile) -> Self {
        let ((lines, receiver), failure) = (channel(), Arc::default());
        let shared_failure = Arc::clone(&failure);
        Self { lines, thread: std::thread::spawn(move || write_lines(file, &receiver, &shared_failure)), failure }
    }

    pub fn append(&self, lines: String) {
        _ = self.lines.send(lines);
    }

    /// An error for as long as lines that were given earlier cannot be written. They are kept, and tried again.
    pub fn state(&self) -> io::Result<()> {
        let failure = lock(&self.failure);
        failure.as_ref().map_or(Ok(()), |error| Err(io::Error::new(error.kind(), error.to_string())))
    }

    /// Waits until every line has been tried, and gives the file back.
    pub fn finish(self) -> Option<JournalFile> {
        drop(self.lines);
        self.thread.join().ok()
    }
}

/// Lines that come while the disk is busy are written together, so a slow disk falls no more than one write behind.
fn write_lines(mut file: JournalFile, lines: &Receiver<String>, failure: &Mutex<Option<io::Error>>) -> JournalFile {
    let mut unwritten = String::new();
    loop {
        let next = match unwritten.is_empty() {
            true => lines.recv().map_err(RecvTimeoutError::from),
            false => lines.recv_timeout(TRY_AGAIN_EVERY),
        };
        let is_last = next == Err(RecvTimeoutError::Disconnected);
        unwritten.extend(next.into_iter().chain(lines.try_iter()));
        if !unwritten.is_empty() {
            let outcome = file.append(&unwritten).map(|()| unwritten.clear());
            *lock(failure) = outcome.err();
        }
        if is_last {
            return file;
        }
    }
}
