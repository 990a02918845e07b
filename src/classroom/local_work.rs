//! The work for an assignment that is on this PC: what is recorded, what can be resumed, and what is not handed in.

use super::{Assignment, RosterEntry, WorkKey, WorkRecord};
use crate::basics::calendar::RealTime;
use crate::basics::source::FileError;
use crate::storage::{AnswerPaper, Conduct, Ending, Journal, LoadedFiles, Store, UnfinishedAttempt, UnfinishedPaper};

/// An assigned attempt that has a journal and has not ended. The journal is locked for as long as this value lives.
pub enum InterruptedWork {
    Drill(Box<UnfinishedAttempt>),
    Quiz(Box<UnfinishedPaper>),
}

impl InterruptedWork {
    /// Those that were begun for this assignment, and that no window is running.
    pub fn all_for(assignment: &Assignment, store: &Store) -> LoadedFiles<Self> {
        let mut drills = store.unfinished();
        drills.whole.retain(|unfinished| assignment.owns(&unfinished.header));
        let mut papers = store.unfinished_papers();
        papers.whole.retain(|unfinished| unfinished.paper.assigned.id == assignment.id);
        let quizzes = papers.whole.into_iter().map(|it| Self::Quiz(it.into()));
        let whole = drills.whole.into_iter().map(|it| Self::Drill(it.into())).chain(quizzes).collect();
        LoadedFiles { whole, damaged: [drills.damaged, papers.damaged].concat() }
    }

    pub fn key(&self) -> WorkKey {
        match self {
            Self::Drill(unfinished) => WorkKey::of_drill(&unfinished.header),
            Self::Quiz(unfinished) => WorkKey::of_paper(&unfinished.paper),
        }
    }

    /// The record of the work as far as it went, with this ending.
    pub fn ended(&self, ending: Ending) -> Result<WorkRecord, FileError> {
        Ok(match self {
            Self::Drill(unfinished) => WorkRecord::Drill(unfinished.ended(ending)?.into()),
            Self::Quiz(unfinished) => {
                let mut paper: AnswerPaper = unfinished.paper.clone();
                paper.conduct = Conduct { ending, ..paper.conduct };
                WorkRecord::Quiz(paper.into())
            }
        })
    }

    pub fn into_journal(self) -> Journal {
        match self {
            Self::Drill(unfinished) => unfinished.journal,
            Self::Quiz(unfinished) => unfinished.journal,
        }
    }
}

/// The work of every trainee for one assignment, as it stands on this PC.
#[derive(Default)]
pub struct LocalWork {
    /// One record of each attempt.
    pub records: Vec<WorkRecord>,
    /// The attempts that can be resumed here. Each has a provisional record in `records`.
    pub resumable: Vec<WorkKey>,
    /// The trainee of each record that has not been handed in.
    pub not_handed_in: Vec<RosterEntry>,
    /// Whether reading the work added a record, which is then to be handed in.
    pub has_new_records: bool,
    pub damaged: Vec<FileError>,
}

impl LocalWork {
    /// Takes the assignment's own work from `records`, which is all the assigned work in the store.
    pub fn among(records: &[WorkRecord], assignment: &Assignment, store: &Store) -> Self {
        let records: Vec<WorkRecord> = records.iter().filter(|it| it.is_for(&assignment.id)).cloned().collect();
        let mut work = Self { records, ..Self::default() };
        work.find_not_handed_in(assignment, store);
        work
    }

    fn find_not_handed_in(&mut self, assignment: &Assignment, store: &Store) {
        let receipts = store.receipts();
        let is_in_folder = |record: &WorkRecord| {
            let folder = assignment.folder.as_ref().filter(|_| record.is_older_than_receipts());
            folder.is_some_and(|folder| folder.join(record.file_name()).is_file())
        };
        let waiting = self.records.iter().filter(|it| !receipts.contains(&it.fingerprint()) && !is_in_folder(it));
        self.not_handed_in = waiting.map(WorkRecord::trainee).collect();
    }

    /// Brings the records up to date with the journals that a crash or a power cut has left.
    ///
    /// If `now` is given and the assignment has closed, those attempts are ended. Otherwise each gets a provisional
    /// record of how far it went. The new records are only held, until the store is told to save them.
    pub fn record_interrupted(&mut self, assignment: &Assignment, store: &Store, now: Option<RealTime>) {
        let has_closed = now.is_some_and(|now| assignment.examination.has_closed(now));
        let LoadedFiles { whole, damaged } = InterruptedWork::all_for(assignment, store);
        self.damaged.extend(damaged);
        for interrupted in whole {
            let key = interrupted.key();
            // A crash between saving an attempt and deleting its journal must not give that attempt back.
            if self.records.iter().any(|record| record.key() == key && !record.is_provisional()) {
                interrupted.into_journal().discard();
                continue;
            }
            let ending = if has_closed { Ending::NotResumed } else { Ending::Unfinished };
            let added = interrupted.ended(ending).and_then(|record| {
                self.resumable.extend((!has_closed).then_some(key));
                self.add(record, has_closed.then(|| interrupted.into_journal()), store)
            });
            self.damaged.extend(added.err());
        }
        if self.has_new_records {
            self.find_not_handed_in(assignment, store);
        }
    }

    /// Adds a record in place of its attempt's provisional one, unless that already says as much.
    fn add(&mut self, record: WorkRecord, journal: Option<Journal>, store: &Store) -> Result<(), FileError> {
        let progress = |it: &WorkRecord| (it.key(), it.conduct().cloned(), it.steps_taken());
        if self.records.iter().all(|known| progress(known) != progress(&record)) {
            record.save(&store.holding(), journal)?;
            self.records.retain(|known| known.key() != record.key());
            self.records.push(record);
            self.has_new_records = true;
        }
        Ok(())
    }

    /// The trainees who have an attempt to resume here.
    pub fn interrupted_trainees(&self) -> Vec<RosterEntry> {
        self.records.iter().filter(|record| self.resumable.contains(&record.key())).map(WorkRecord::trainee).collect()
    }
}
