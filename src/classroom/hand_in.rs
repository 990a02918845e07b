//! Hands attempts in, by copying them to the instructor's folder.
//!
//! The attempts also stay in the trainee's own records, so nothing is lost if that folder cannot be reached.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::WorkRecord;
use crate::basics::message::message;
use crate::basics::source::{FileError, FormatOne};
use crate::storage::{LoadedFiles, RecordFolder, Store, remove_or_log, sync_existing, write_atomically};

/// A note that the attempts for an assignment are still to be copied to a folder.
#[derive(Deserialize, Serialize)]
#[serde(rename = "HandIn")]
struct HandInNote {
    format: FormatOne,
    assignment: String,
    folder: PathBuf,
    /// When the note was made, in microseconds since 1970. The first release kept only the latest note.
    #[serde(default)]
    posted: i64,
}

/// The attempts on this PC that are waiting to be handed in.
#[derive(Clone)]
pub struct Outbox {
    pub store: Store,
}

/// The result of one try at handing in.
#[derive(Default)]
pub struct Delivery {
    /// Each folder that was reached, with how many attempts it now has from this PC.
    pub delivered: Vec<(PathBuf, usize)>,
    /// Why the other attempts could not be handed in yet.
    pub waiting: Vec<FileError>,
}

impl Outbox {
    /// Notes where the attempts are to go. This waits for no disk, and `deliver` takes them there.
    pub fn post(&self, assignment: &str, folder: &Path) -> Result<(), FileError> {
        // A later run may be started in another folder.
        let folder = std::path::absolute(folder).unwrap_or_else(|_| folder.to_owned());
        let posted = jiff::Timestamp::now().as_microsecond();
        let note = HandInNote { format: FormatOne, assignment: assignment.to_owned(), folder, posted };
        self.store.holding().add_record(RecordFolder::Outbox, &note).map(drop)
    }

    /// Hands in all the attempts that are waiting. This can be slow, because a folder may be on a network.
    ///
    /// It needs no disk on this PC that can be written. A note is deleted only when every attempt that was made before
    /// it has a lasting copy in the folder, so a note that is posted meanwhile waits for the next call.
    pub fn deliver(&self) -> Delivery {
        self.store.save_held();
        let LoadedFiles { whole: mut notes, damaged } = self.store.hand_in_notes::<HandInNote>();
        notes.sort_by(|(_, a), (_, b)| (&a.assignment, b.posted).cmp(&(&b.assignment, a.posted)));
        let mut delivery = Delivery { delivered: vec![], waiting: damaged };
        for notes in notes.chunk_by(|(_, a), (_, b)| a.assignment == b.assignment) {
            // The trainee's latest choice of a folder is the one that counts.
            let HandInNote { assignment, folder, .. } = &notes[0].1;
            let reached = self.store.reach_attempts();
            match self.copy_attempts(assignment, folder).and_then(|count| reached.map(|()| count)) {
                Ok(count) => {
                    notes.iter().rev().for_each(|(path, _)| self.store.forget_hand_in_note(path));
                    delivery.delivered.push((folder.clone(), count));
                }
                Err(error) => delivery.waiting.push(error),
            }
        }
        delivery
    }

    /// Copies an assignment's attempts to the folder, and returns how many there are. An attempt always gets the
    /// same file name, so handing it in twice leaves one file.
    fn copy_attempts(&self, assignment: &str, folder: &Path) -> Result<usize, FileError> {
        // A missing folder is not created. It may belong on a USB stick that is not plugged in, and the attempts
        // would then stay on this PC unnoticed.
        if !folder.is_dir() {
            return Err(FileError::whole(&folder.display().to_string(), message!("storage-cannot-be-reached")));
        }
        let LoadedFiles { whole: mut records, damaged } = WorkRecord::all_in(&self.store);
        damaged.iter().for_each(|error| log::warn!("a damaged attempt cannot be handed in: {error}"));
        records.retain(|record| record.is_for(assignment));
        records.iter().try_for_each(|record| put_in_folder(record, folder))?;
        if let Err(error) = self.store.add_receipt(records.iter().map(WorkRecord::fingerprint).collect()) {
            log::warn!("attempts were handed in, but that cannot be noted: {error}");
        }
        Ok(records.len())
    }
}

/// Puts a lasting copy of a record in the instructor's folder, in place of any provisional record of the same attempt.
pub(super) fn put_in_folder(record: &WorkRecord, folder: &Path) -> Result<(), FileError> {
    put_lasting_copy(&folder.join(record.file_name()), record.text())?;
    // If the provisional record cannot be deleted, the class's results pass over it.
    let provisional = folder.join(record.provisional_file_name());
    if !record.is_provisional() && provisional.exists() {
        remove_or_log(&provisional);
    }
    Ok(())
}

/// Makes sure that the file has this text, and that it would still have it after a power cut. The folder is shared, so
/// a link in it is replaced and not followed.
fn put_lasting_copy(path: &Path, text: std::io::Result<String>) -> Result<(), FileError> {
    let put = |text: String| {
        let is_file = path.symlink_metadata().is_ok_and(|found| found.is_file());
        match is_file && std::fs::read(path).is_ok_and(|bytes| bytes == text.as_bytes()) {
            true => sync_existing(path),
            false => write_atomically(path, text.as_bytes()),
        }
    };
    text.and_then(put).map_err(crate::storage::cannot_be_saved(path))
}
