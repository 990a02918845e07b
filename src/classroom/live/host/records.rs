//! Saves the trainees' attempts and answer papers in the results folder, each exactly once.
//!
//! A record's file is named after its contents. A PC sends it again until it has a receipt, and the receipt is sent only when
//! the file is on the disk. So a record that comes twice, as after a crash of either PC, is still one file.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::{OpenClass, SeatNumber};
use crate::basics::source::{FileError, FileKind, Source};
use crate::classroom::hand_in::put_in_folder;
use crate::classroom::live::lock;
use crate::classroom::live::protocol::RecordRefusal;
use crate::classroom::model_room::DRILL_ID;
use crate::classroom::{Assignment, RosterEntry, Witness, WorkKey, WorkRecord, name_key};
use crate::storage::{cannot_be_saved, save_new};

const MOST_RECORDS_FOR_A_SEAT: usize = 1000;
const MOST_BYTES_FOR_A_SEAT: usize = 100 << 20;

/// A record that is in the results folder.
#[derive(Clone, Deserialize, Serialize)]
pub(super) struct ReceivedRecord {
    pub fingerprint: u64,
    pub assignment: Option<String>,
    pub is_provisional: bool,
    work: WorkKey,
    file_name: String,
    bytes: usize,
}

impl ReceivedRecord {
    /// Adds it to a seat's list, in place of its attempt's provisional record.
    pub fn add_to(self, received: &mut Vec<Self>) {
        received.retain(|earlier| {
            earlier.file_name != self.file_name && !(earlier.is_provisional && earlier.work == self.work)
        });
        received.push(self);
    }

    pub fn is_in(&self, results: &Path) -> bool {
        results.join(&self.file_name).is_file()
    }

    /// Its text, unless its file has been removed or changed.
    pub fn text_in(&self, results: &Path) -> Option<String> {
        let text = std::fs::read_to_string(results.join(&self.file_name)).ok()?;
        (crate::storage::fingerprint(&text) == self.fingerprint).then_some(text)
    }
}

/// Whether a seat may hand in this record. It must be that trainee's own, and only the host makes those of a model room.
pub(in crate::classroom::live) fn may_hand_in(seated: &RosterEntry, record: &WorkRecord) -> bool {
    let is_of_room = matches!(record, WorkRecord::Drill(attempt) if attempt.header.drill_id == DRILL_ID);
    !is_of_room && is_by(seated, &record.trainee())
}

/// Whether work that names this author is the seated trainee's. Neither the name nor the number may be another's.
pub(super) fn is_by(seated: &RosterEntry, author: &RosterEntry) -> bool {
    let is_own_number =
        |number: &crate::storage::RollNumber| seated.number.as_ref().is_some_and(|own| own.key() == number.key());
    name_key(&seated.name) == name_key(&author.name) && author.number.as_ref().is_none_or(is_own_number)
}

/// Puts a copy of an assignment in a folder, unless one is there. The copy may name another folder for handing in.
fn keep_copy(assignment: &Assignment, results: &Path) -> Result<(), FileError> {
    let text = assignment.text().map_err(cannot_be_saved(results))?;
    let paths = std::fs::read_dir(results).map_err(cannot_be_saved(results))?.flatten().map(|entry| entry.path());
    let is_it = |path: std::path::PathBuf| {
        let is_ron = path.is_file() && crate::classroom::survey::is_ron(&path);
        let source =
            is_ron.then(|| Source::read(&path).ok()).flatten().filter(|it| it.kind() == Some(FileKind::Assignment));
        source
            .and_then(|source| Assignment { folder: None, ..Assignment::load(&source).ok()? }.text().ok())
            .is_some_and(|found| found == text)
    };
    if paths.into_iter().any(is_it) { Ok(()) } else { save_new(results, &assignment.title, &text).map(drop) }
}

impl OpenClass {
    /// Makes sure that the results folder has the assignment, so that its attempts are graded by it.
    pub(super) fn keep_assignment(&self) {
        let mut state = lock(&self.state);
        let is_kept = std::mem::replace(&mut state.is_assignment_kept, true);
        let unkept = state.assignment.as_ref().filter(|_| !is_kept).map(|started| started.assignment.clone());
        drop(state);
        if let Some(Err(error)) = unkept.map(|assignment| keep_copy(&assignment, self.saved.results_folder())) {
            lock(&self.state).is_assignment_kept = false;
            self.report(Err(error));
        }
    }

    /// Keeps a record that a seat has sent.
    pub(super) fn receive(&self, number: SeatNumber, text: String) -> Result<(), RecordRefusal> {
        let record = WorkRecord::read(&Source::new("", text)).ok_or(RecordRefusal::Unreadable)?;
        let (work, fingerprint) = (record.key(), record.fingerprint());
        let state = lock(&self.state);
        let (trainee, received) = (&state.seats[number].trainee, &state.seats[number].received);
        if !may_hand_in(trainee, &record) || state.stands_for_another(number) {
            return Err(RecordRefusal::AnotherTrainees);
        }
        let finished = received.iter().find(|earlier| earlier.work == work && !earlier.is_provisional);
        match finished {
            Some(_) if record.is_provisional() => return Ok(()),
            Some(earlier) if earlier.assignment.is_some() && earlier.fingerprint != fingerprint => {
                return Err(RecordRefusal::AlreadyHandedIn);
            }
            _ => {}
        }
        let bytes: usize = received.iter().map(|earlier| earlier.bytes).sum();
        if received.len() >= MOST_RECORDS_FOR_A_SEAT || bytes >= MOST_BYTES_FOR_A_SEAT {
            return Err(RecordRefusal::TooMuch);
        }
        drop(state);
        let witness = match &record {
            WorkRecord::Drill(attempt) => lock(&self.sightings).witness(number, attempt),
            WorkRecord::Quiz(_) => None,
        };
        self.keep_assignment();
        self.keep_record(number, &record, witness).map_err(|error| {
            self.report(Err(error));
            RecordRefusal::CannotBeSaved
        })
    }

    pub(super) fn keep_record(
        &self,
        number: SeatNumber,
        record: &WorkRecord,
        witness: Option<Witness>,
    ) -> Result<(), FileError> {
        let (results, file_name) = (self.saved.results_folder(), record.file_name());
        let path = results.join(&file_name);
        // The witness comes first, so that Results never see the attempt without it. A finished attempt that is already
        // there keeps its witness, which may be that of an earlier class.
        if let Some(witness) = witness.filter(|_| record.is_provisional() || !path.exists()) {
            witness.write_beside(&path).map_err(cannot_be_saved(&path))?;
        }
        put_in_folder(record, results)?;
        let received = ReceivedRecord {
            fingerprint: record.fingerprint(),
            assignment: record.assignment_id().map(str::to_owned),
            is_provisional: record.is_provisional(),
            work: record.key(),
            file_name,
            bytes: record.text().map_or(0, |text| text.len()),
        };
        let noted = lock(&self.sightings).note_received(number, received.clone());
        received.add_to(&mut lock(&self.state).seats[number].received);
        self.report(noted);
        Ok(())
    }
}
