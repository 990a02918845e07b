//! A record of assigned work, which is an attempt at a drill or an answer paper, and finding such records.

use std::io;
use std::path::{Path, PathBuf};

use super::{RosterEntry, fingerprint};
use crate::basics::message::message;
use crate::basics::source::{FileError, FileKind, Source};
use crate::storage::{
    AnswerPaper, AssignmentTerms, Attempt, AttemptHeader, Conduct, Journal, LoadedFiles, Origin, Store, file_name,
};

/// Most file systems take no longer name, and a letter of an Indian script takes three bytes.
const LONGEST_NAME_IN_BYTES: usize = 255;

/// A number that is the same for every record of one attempt, and for its journal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Deserialize, serde::Serialize)]
pub struct WorkKey(u64);

impl WorkKey {
    fn new(terms: Option<&AssignmentTerms>, trainee: &RosterEntry, began: &str, part: &str) -> Self {
        let (id, number) = terms.map_or(("", None), |terms| (&terms.id, terms.attempt_number));
        Self(fingerprint(&format!("{id} {} {began} {} {part}", trainee.label(), number.unwrap_or(0))))
    }

    pub fn of_drill(header: &AttemptHeader) -> Self {
        let part = format!("{} {}", header.drill_id, header.panel.spelling());
        Self::new(header.assigned.as_ref(), &RosterEntry::of_drill(header), &header.began, &part)
    }

    pub fn of_paper(paper: &AnswerPaper) -> Self {
        Self::new(Some(&paper.assigned), &RosterEntry::of_paper(paper), &paper.began, "")
    }
}

impl RosterEntry {
    /// The trainee, as an attempt at a drill names them.
    pub fn of_drill(header: &AttemptHeader) -> Self {
        Self { name: header.trainee.clone(), number: header.number.clone() }
    }

    pub fn of_paper(paper: &AnswerPaper) -> Self {
        Self { name: paper.trainee.clone(), number: paper.number.clone() }
    }
}

/// A record of an attempt at either kind of part.
#[derive(Clone, Debug, PartialEq)]
pub enum WorkRecord {
    Drill(Box<Attempt>),
    Quiz(Box<AnswerPaper>),
}

impl WorkRecord {
    pub fn trainee(&self) -> RosterEntry {
        match self {
            Self::Drill(attempt) => RosterEntry::of_drill(&attempt.header),
            Self::Quiz(paper) => RosterEntry::of_paper(paper),
        }
    }

    pub fn key(&self) -> WorkKey {
        match self {
            Self::Drill(attempt) => WorkKey::of_drill(&attempt.header),
            Self::Quiz(paper) => WorkKey::of_paper(paper),
        }
    }

    /// The id of its assignment. Practice has none.
    pub fn assignment_id(&self) -> Option<&str> {
        match self {
            Self::Drill(attempt) => attempt.header.assigned.as_ref().map(|terms| terms.id.as_str()),
            Self::Quiz(paper) => Some(&paper.assigned.id),
        }
    }

    pub fn is_for(&self, assignment: &str) -> bool {
        self.assignment_id() == Some(assignment)
    }

    /// When it began by the real clock, as `2026-12-20 14:05:09`.
    pub fn began(&self) -> &str {
        match self {
            Self::Drill(attempt) => &attempt.header.began,
            Self::Quiz(paper) => &paper.began,
        }
    }

    /// The record in a text, if the text is one.
    pub fn read(source: &Source) -> Option<Self> {
        match source.kind()? {
            FileKind::Attempt => source.parse().ok().map(Self::Drill),
            FileKind::AnswerPaper => source.parse().ok().map(Self::Quiz),
            _ => None,
        }
    }

    pub fn conduct(&self) -> Option<&Conduct> {
        match self {
            Self::Drill(attempt) => attempt.conduct.as_ref(),
            Self::Quiz(paper) => Some(&paper.conduct),
        }
    }

    pub fn is_provisional(&self) -> bool {
        self.conduct().is_some_and(Conduct::is_provisional)
    }

    /// Whether a release that kept no receipts made this record.
    pub(super) fn is_older_than_receipts(&self) -> bool {
        matches!(self, Self::Drill(attempt) if attempt.header.origin != Some(Origin::Window))
    }

    pub fn text(&self) -> io::Result<String> {
        match self {
            Self::Drill(attempt) => attempt.text(),
            Self::Quiz(paper) => paper.text(),
        }
    }

    pub(super) fn fingerprint(&self) -> u64 {
        self.text().as_deref().map_or(0, fingerprint)
    }

    fn named(&self, tail: &str) -> String {
        let part = match self {
            Self::Drill(attempt) => &attempt.header.drill_id,
            Self::Quiz(_) => "quiz",
        };
        let mut stem = format!("{} {}", file_name(&self.trainee().name), file_name(part));
        let ending = format!(" {tail}.ron");
        stem.truncate(stem.floor_char_boundary(LONGEST_NAME_IN_BYTES - ending.len()));
        stem + &ending
    }

    /// The name under which it is handed in. It never changes, so handing it in twice leaves one file.
    pub(super) fn file_name(&self) -> String {
        if self.is_provisional() {
            self.provisional_file_name()
        } else {
            self.named(&format!("{:016x}", self.fingerprint()))
        }
    }

    /// The one name that every provisional record of this attempt is handed in under.
    pub(super) fn provisional_file_name(&self) -> String {
        self.named(&format!("{:016x}-begun", self.key().0))
    }

    /// Adds the record to the store, and only then deletes the journal.
    pub fn save(&self, store: &Store, journal: Option<Journal>) -> Result<PathBuf, FileError> {
        match self {
            Self::Drill(attempt) => store.save_in_place_of(attempt, journal),
            Self::Quiz(paper) => store.save_answer_paper(paper, journal),
        }
    }

    /// The assigned work on this PC. A provisional record is left out if its attempt has a later record.
    pub fn all_in(store: &Store) -> LoadedFiles<Self> {
        let mut found = Self::every_one_in(store);
        found.whole.retain(|record| record.assignment_id().is_some());
        found
    }

    /// The same, with the attempts that were made for no assignment.
    pub fn every_one_in(store: &Store) -> LoadedFiles<Self> {
        let (attempts, papers) = (store.all_attempts(), store.answer_papers());
        let drills = attempts.whole.into_iter().map(|attempt| Self::Drill(attempt.into()));
        let mut records: Vec<Self> = drills.chain(papers.whole.into_iter().map(|it| Self::Quiz(it.into()))).collect();
        records.sort_by_cached_key(|record| {
            let progress = record.conduct().map(|it| (it.seconds_used, it.ended_at, it.interruptions.len()));
            (record.key().0, record.is_provisional(), std::cmp::Reverse((progress, record.steps_taken())))
        });
        records.dedup_by(|later, first| later == first || later.is_provisional() && later.key() == first.key());
        LoadedFiles { whole: records, damaged: [attempts.damaged, papers.damaged].concat() }
    }

    /// How many actions it has, or how many answers.
    pub(super) fn steps_taken(&self) -> usize {
        match self {
            Self::Drill(attempt) => attempt.actions.len(),
            Self::Quiz(paper) => paper.answers.len() - paper.unanswered(),
        }
    }

    /// The records for an assignment that have been handed in to a folder, from any PC. This can be slow, because the
    /// folder may be on a network. Any other file there is passed over.
    pub fn handed_in_to(folder: &Path, assignment: &str) -> Result<Vec<Self>, FileError> {
        let unreachable = |_| FileError::whole(&folder.display().to_string(), message!("storage-cannot-be-reached"));
        let paths = std::fs::read_dir(folder).map_err(unreachable)?.flatten().map(|entry| entry.path());
        let read = |path: PathBuf| {
            let is_ron = super::survey::is_ron(&path);
            Self::read(&(is_ron && path.is_file()).then(|| Source::read(&path).ok())??)
        };
        Ok(paths.filter_map(read).filter(|record| record.is_for(assignment)).collect())
    }
}
