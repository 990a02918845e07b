//! The records that only assigned work has: answer papers, receipts, and notes that a debrief is open.

use std::collections::BTreeSet;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::{
    AnswerPaper, Attempt, AttemptHeader, Conduct, Ending, Journal, LoadedFiles, RecordFolder, RollNumber, Store,
    UnfinishedAttempt, name_key,
};
use crate::basics::calendar::RealTime;
use crate::basics::source::{FileError, FormatOne};

/// Whether two names, each with a number if it is known, are one trainee's. Numbers decide where both have one.
pub fn is_same_trainee(one: (&str, Option<&RollNumber>), other: (&str, Option<&RollNumber>)) -> bool {
    match one.1.zip(other.1) {
        Some((one, other)) => one.key() == other.key(),
        None => name_key(one.0) == name_key(other.0),
    }
}

/// A note that a trainee may now see the marks of an assignment.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
struct OpenDebrief {
    format: FormatOne,
    assignment: String,
    trainee: String,
    number: Option<RollNumber>,
}

/// A note that some records have reached the folder that they were handed in to.
#[derive(Deserialize, Serialize)]
struct Receipt {
    format: FormatOne,
    fingerprints: BTreeSet<u64>,
}

/// The notes on this PC of the debriefs that are no longer held back.
#[derive(Default)]
pub struct OpenDebriefs(Vec<OpenDebrief>);

impl OpenDebriefs {
    fn has(&self, assignment: &str, trainee: (&str, Option<&RollNumber>)) -> bool {
        let is_for_trainee = |note: &OpenDebrief| is_same_trainee((&note.trainee, note.number.as_ref()), trainee);
        self.0.iter().any(|note| note.assignment == assignment && is_for_trainee(note))
    }

    /// Whether a trainee may see the mark and the findings of this attempt. Those of an attempt that may yet be resumed
    /// are never seen.
    pub fn lets_see(&self, attempt: &Attempt, now: RealTime) -> bool {
        let AttemptHeader { assigned, trainee, number, .. } = &attempt.header;
        let is_open = assigned.as_ref().is_none_or(|terms| {
            !terms.limits.is_debrief_held
                || terms.limits.has_closed(now)
                || self.has(&terms.id, (trainee, number.as_ref()))
        });
        is_open && !attempt.is_provisional()
    }
}

impl Store {
    /// A damaged note is passed over. It is written again when the assignment is next opened.
    pub fn open_debriefs(&self) -> OpenDebriefs {
        OpenDebriefs(self.read_files(RecordFolder::OpenDebriefs, |file| file.source()?.parse().map(Some)).whole)
    }

    /// Lets a trainee see the marks of an assignment on every screen, from now on.
    pub fn open_debrief(&self, assignment: &str, trainee: (&str, Option<&RollNumber>)) -> Result<(), FileError> {
        if self.open_debriefs().has(assignment, trainee) {
            return Ok(());
        }
        let (assignment, number) = (assignment.to_owned(), trainee.1.cloned());
        let note = OpenDebrief { format: FormatOne, assignment, trainee: trainee.0.to_owned(), number };
        self.add_record(RecordFolder::OpenDebriefs, &note).map(drop)
    }

    /// Saves a paper, and only then deletes its journal.
    pub fn save_answer_paper(&self, paper: &AnswerPaper, journal: Option<Journal>) -> Result<PathBuf, FileError> {
        self.add_text(RecordFolder::AnswerPapers, &paper.began, paper.text(), journal)
    }

    pub fn answer_papers(&self) -> LoadedFiles<AnswerPaper> {
        self.read_files(RecordFolder::AnswerPapers, |file| file.source()?.parse().map(Some))
    }

    /// The fingerprints of the texts of all that has been handed in from this PC. A damaged receipt is passed over, and
    /// handing in again mends it.
    pub fn receipts(&self) -> BTreeSet<u64> {
        let found = self.read_files::<Receipt>(RecordFolder::Receipts, |file| file.source()?.parse().map(Some));
        found.whole.into_iter().flat_map(|receipt| receipt.fingerprints).collect()
    }

    /// Notes that the records with these fingerprints have been handed in.
    pub fn add_receipt(&self, mut fingerprints: BTreeSet<u64>) -> Result<(), FileError> {
        fingerprints = &fingerprints - &self.receipts();
        if fingerprints.is_empty() {
            return Ok(());
        }
        self.add_record(RecordFolder::Receipts, &Receipt { format: FormatOne, fingerprints }).map(drop)
    }
}

impl UnfinishedAttempt {
    /// How the attempt stood when it stopped. An earlier release's journal says only when it began.
    pub fn conduct_so_far(&self) -> Conduct {
        let began = || RealTime::try_from(self.header.began.clone()).unwrap_or_else(|_| RealTime::now());
        self.conduct.clone().unwrap_or_else(|| Conduct::begun(began()))
    }

    /// The attempt as far as it went, with this ending.
    pub fn ended(&self, ending: Ending) -> Result<Attempt, FileError> {
        let run = self.header.replay(&self.actions, self.reached, &self.journal.path().display().to_string())?;
        let conduct = Conduct { ending, ..self.conduct_so_far() };
        Ok(Attempt { shown: self.shown.clone(), ..Attempt::conducted(self.header.clone(), &run, conduct) })
    }
}
