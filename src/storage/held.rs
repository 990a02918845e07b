//! Records that are held in memory until they are on the disk.
//!
//! The window hands a record over without waiting for any disk, and another thread saves it. The store reads a held
//! record like a saved one, so no screen and no hand-in misses it, however slow or full the disk is.

use std::collections::BTreeSet;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, RwLock};

use super::durable::{make_folder, unique_name, write_atomically};
use super::{Journal, RecordFolder, Store, remove_or_log};
use crate::basics::locking::lock;
use crate::basics::message::message;
use crate::basics::source::{FileError, Source};

/// What came of trying to save a held record, if it did not simply go to the data folder.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SaveTrouble {
    /// The record is saved at this path, and will be moved to the data folder at a later start.
    InSpareFolder(PathBuf),
    /// Its only copy on any disk is at this path, which a restart may empty. It is still held.
    InTemporaryFolder(PathBuf),
    /// No folder would take it. It is still held.
    Refused(FileError),
}

struct HeldRecord {
    folder: RecordFolder,
    /// The name that its file has, or will have, in whichever folder takes it.
    name: String,
    text: Arc<str>,
    /// The journal of an attempt, which is deleted only when the attempt is safe.
    journal: Option<Journal>,
    trouble: Option<SaveTrouble>,
}

#[derive(Default)]
struct HeldRecords {
    records: Vec<HeldRecord>,
    /// The troubles that the user has not been told of.
    news: Vec<(RecordFolder, SaveTrouble)>,
    /// The names of records that are done with, but whose files may have refused to go.
    forgotten: BTreeSet<String>,
}

/// What all the copies of one [`Store`] have in common.
#[derive(Default)]
pub(super) struct SharedState {
    /// This is never locked while a disk is being waited for.
    held: Mutex<HeldRecords>,
    /// Locked by the one thread that is saving the held records.
    saving: Mutex<()>,
    /// Readers share this, so that no file is taken away between its being listed and its being read.
    pub reading: RwLock<()>,
}

/// A record that has been listed but not yet read.
pub(super) struct RecordFile {
    pub path: PathBuf,
    held_text: Option<Arc<str>>,
}

impl RecordFile {
    pub fn on_disk(path: PathBuf) -> Self {
        Self { path, held_text: None }
    }

    pub fn source(&self) -> Result<Source, FileError> {
        match &self.held_text {
            Some(text) => Ok(Source::new(self.path.display().to_string(), &**text)),
            None => Source::read(&self.path),
        }
    }

    pub fn is_held(&self) -> bool {
        self.held_text.is_some()
    }
}

impl Store {
    fn held(&self) -> MutexGuard<'_, HeldRecords> {
        lock(&self.shared.held)
    }

    /// This same store, except that a record given to it is only held, until `save_held` is called.
    pub fn holding(&self) -> Self {
        Self { only_holds: true, ..self.clone() }
    }

    /// Adds a record as a new file, whose name begins with `stem`. The journal is deleted when the record is safe.
    pub(super) fn add_text(
        &self,
        folder: RecordFolder,
        stem: &str,
        text: io::Result<String>,
        journal: Option<Journal>,
    ) -> Result<PathBuf, FileError> {
        let name = unique_name(stem, "ron");
        let text = text.map_err(|error| self.unwritable(folder, &error))?;
        if !self.only_holds {
            let path = self.write_in_first(&self.folders.for_records(), folder, &name, &text)?;
            journal.into_iter().for_each(Journal::discard);
            return Ok(path);
        }
        let path = self.folders.home.join(folder.name()).join(&name);
        self.held().records.push(HeldRecord { folder, name, text: text.into(), journal, trouble: None });
        Ok(path)
    }

    fn unwritable(&self, folder: RecordFolder, error: &io::Error) -> FileError {
        let label = self.folders.home.join(folder.name()).display().to_string();
        FileError::whole(&label, message!("storage-cannot-be-written", error))
    }

    /// Writes a record under the first of `roots` that takes it. The error is the one that the first gave.
    fn write_in_first(
        &self,
        roots: &[&Path],
        folder: RecordFolder,
        name: &str,
        text: &str,
    ) -> Result<PathBuf, FileError> {
        let mut first_error = None;
        for folder in roots.iter().map(|root| root.join(folder.name())) {
            match make_folder(&folder).and_then(|()| write_atomically(&folder.join(name), text.as_bytes())) {
                Ok(()) => return Ok(folder.join(name)),
                Err(error) => {
                    log::warn!("{} cannot be written: {error}", folder.display());
                    first_error.get_or_insert(error);
                }
            }
        }
        Err(self.unwritable(folder, &first_error.unwrap_or_else(|| io::ErrorKind::NotFound.into())))
    }

    /// Tries to save each held record. This waits for the disk, so the drawing thread must not call it.
    pub fn save_held(&self) {
        let _saving = lock(&self.shared.saving);
        let describe = |held: &HeldRecord| (held.folder, held.name.clone(), held.text.clone(), held.trouble.clone());
        let waiting: Vec<_> = self.held().records.iter().map(describe).collect();
        for (folder, name, text, earlier) in waiting {
            let has_temporary_copy = matches!(earlier, Some(SaveTrouble::InTemporaryFolder(_)));
            let mut roots = self.folders.for_records();
            roots.retain(|root| !has_temporary_copy || *root != self.folders.temporary);
            let trouble = match self.write_in_first(&roots, folder, &name, &text) {
                Err(_) if has_temporary_copy => continue,
                Err(error) => Some(SaveTrouble::Refused(error)),
                Ok(path) if is_under(&self.folders.home, &path) => None,
                Ok(path) if is_under(&self.folders.temporary, &path) => Some(SaveTrouble::InTemporaryFolder(path)),
                Ok(path) => Some(SaveTrouble::InSpareFolder(path)),
            };
            if let Some(saved) = self.note_outcome(&name, trouble) {
                saved.journal.into_iter().for_each(Journal::discard);
                if let Some(SaveTrouble::InTemporaryFolder(copy)) = earlier {
                    self.remove_listed_file(&copy);
                }
            }
        }
    }

    /// Returns the record if it is now safe, and so no longer held.
    fn note_outcome(&self, name: &str, trouble: Option<SaveTrouble>) -> Option<HeldRecord> {
        let held = &mut *self.held();
        let index = held.records.iter().position(|record| record.name == name)?;
        let (record, kind) =
            (&mut held.records[index], |it: &Option<SaveTrouble>| it.as_ref().map(std::mem::discriminant));
        if kind(&record.trouble) != kind(&trouble) {
            held.news.extend(trouble.clone().map(|trouble| (record.folder, trouble)));
        }
        record.trouble = trouble;
        matches!(record.trouble, None | Some(SaveTrouble::InSpareFolder(_))).then(|| held.records.remove(index))
    }

    /// The troubles that have arisen since the last call. A trouble that goes on is given once.
    pub fn take_save_troubles(&self) -> Vec<(RecordFolder, SaveTrouble)> {
        std::mem::take(&mut self.held().news)
    }

    pub fn holds_any(&self) -> bool {
        !self.held().records.is_empty()
    }

    /// Whether a record of this kind would be lost if the program were closed now.
    pub fn would_lose(&self, folder: RecordFolder) -> bool {
        let has_copy = |record: &HeldRecord| matches!(record.trouble, Some(SaveTrouble::InTemporaryFolder(_)));
        self.held().records.iter().any(|record| record.folder == folder && !has_copy(record))
    }

    /// The held records of one kind, each under the path that it would have in the data folder.
    pub(super) fn held_files(&self, folder: RecordFolder) -> Vec<RecordFile> {
        let file = |record: &HeldRecord| RecordFile {
            path: self.folders.home.join(folder.name()).join(&record.name),
            held_text: Some(record.text.clone()),
        };
        self.held().records.iter().filter(|record| record.folder == folder).map(file).collect()
    }

    pub(super) fn is_forgotten(&self, path: &Path) -> bool {
        self.held().forgotten.contains(&*path.file_name().unwrap_or_default().to_string_lossy())
    }

    /// Deletes a note of handing in that has been acted on, wherever it is.
    pub fn forget_hand_in_note(&self, path: &Path) {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        self.held().records.retain(|record| record.name != name);
        self.held().forgotten.insert(name.to_string());
        let copies =
            self.folders.for_records().into_iter().map(|root| root.join(RecordFolder::Outbox.name()).join(&*name));
        copies.filter(|copy| copy.exists()).for_each(|copy| self.remove_listed_file(&copy));
    }

    /// Deletes a file, once nobody is reading the store.
    pub(super) fn remove_listed_file(&self, path: &Path) {
        let _alone = self.shared.reading.write().unwrap_or_else(PoisonError::into_inner);
        remove_or_log(path);
    }
}

fn is_under(root: &Path, record: &Path) -> bool {
    record.parent().and_then(Path::parent) == Some(root)
}
