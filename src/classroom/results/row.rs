//! One trainee's row of the results, and each cell of it.

use std::collections::BTreeSet;

use super::{MarkedWork, SheetRemark};
use crate::basics::calendar::RealTime;
use crate::classroom::{AttemptFacts, Examination, RosterEntry, Standing};
use crate::text::tr;
use crate::training::{FULL_MARKS, Rule};

/// One attempt as it stands in the results.
#[derive(Clone)]
pub struct CellAttempt {
    pub work: MarkedWork,
    pub facts: AttemptFacts,
    /// Which of the trainee's attempts at this task it is, counted from 1.
    pub number: u32,
    pub counts: bool,
    pub remarks: Vec<SheetRemark>,
}

impl CellAttempt {
    /// "passed" or "failed".
    pub fn result_word(&self) -> String {
        if self.facts.passed { tr!("marking-passed") } else { tr!("marking-failed") }
    }

    /// When it began, as people write it. A time that cannot be read is given as it stands in the file.
    pub fn began_text(&self) -> String {
        let began = &self.facts.began;
        RealTime::try_from(began.clone()).map_or_else(|_| began.clone(), |began| began.to_string())
    }
}

/// One trainee's attempts in one column, in the order in which they were made.
#[derive(Clone, Default)]
pub struct ResultsCell {
    pub attempts: Vec<CellAttempt>,
}

impl ResultsCell {
    /// Puts the attempts in order, and lets the examination's rules choose the one that counts.
    pub(super) fn new(mut records: Vec<(MarkedWork, Vec<SheetRemark>)>, examination: &Examination) -> Self {
        records.sort_by_cached_key(|(work, _)| {
            let AttemptFacts { attempt_number, began, conduct, .. } = work.facts();
            (attempt_number, began, conduct.map(|conduct| conduct.ended_at))
        });
        let facts: Vec<AttemptFacts> = records.iter().map(|(work, _)| work.facts()).collect();
        let standings = examination.standings(&facts);
        let mut attempts: Vec<CellAttempt> = Vec::new();
        for (((work, mut remarks), facts), standing) in records.into_iter().zip(facts).zip(standings) {
            match standing {
                Standing::Superseded => continue,
                Standing::OverLimit | Standing::OutsideHours => remarks.push(SheetRemark::Barred(standing)),
                Standing::Counts | Standing::NotChosen => {}
            }
            let next = attempts.last().map_or(1, |last| last.number.saturating_add(1));
            let number = facts.attempt_number.map_or(next, |own| own.max(next));
            attempts.push(CellAttempt { work, facts, number, counts: standing == Standing::Counts, remarks });
        }
        Self { attempts }
    }

    /// The attempt that gives the mark. There is none if nothing was handed in, or if no attempt may count.
    pub fn counting(&self) -> Option<&CellAttempt> {
        self.attempts.iter().find(|attempt| attempt.counts)
    }

    /// Whether an attempt must be named by its number to be told from another.
    pub fn has_several(&self) -> bool {
        self.attempts.iter().any(|attempt| attempt.number > 1)
    }

    pub fn remarks(&self) -> impl Iterator<Item = &SheetRemark> {
        self.attempts.iter().flat_map(|attempt| &attempt.remarks)
    }

    /// The rules that any of the attempts broke.
    pub fn rules_broken(&self) -> BTreeSet<Rule> {
        self.attempts.iter().flat_map(|attempt| attempt.work.rules_broken()).collect()
    }

    /// The same rules, as "SM1 SM8".
    pub fn codes_of_broken_rules(&self) -> String {
        self.rules_broken().iter().map(|rule| format!("{rule:?}")).collect::<Vec<_>>().join(" ")
    }
}

/// Whether a row is that of one of the class.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Membership {
    Listed,
    /// The instructor has added the trainee to the class by a correction.
    Admitted,
    /// There is no roster to compare the name with.
    Unchecked,
    /// The name is not on the roster, so the row is not counted in the class. It may be one of these trainees.
    Unlisted(Vec<RosterEntry>),
}

/// One trainee's row of the results.
pub struct TraineeResults {
    pub trainee: RosterEntry,
    pub membership: Membership,
    /// The ids of the assignments that the trainee is expected to take, or has taken.
    pub assignments: BTreeSet<String>,
    /// A cell for each column of the results.
    pub cells: Vec<ResultsCell>,
}

impl TraineeResults {
    pub fn is_of_class(&self) -> bool {
        !matches!(self.membership, Membership::Unlisted(_))
    }

    /// Says that the name is not on the roster, and whose it may be. It is `None` for one of the class.
    pub fn unlisted_sentence(&self) -> Option<String> {
        let Membership::Unlisted(likely) = &self.membership else { return None };
        let trainee = self.trainee.label();
        Some(match likely.first() {
            Some(likely) => tr!("results-unlisted-but-like", trainee, likely = likely.label()),
            None => tr!("results-unlisted", trainee),
        })
    }
}

/// A trainee's result in a whole assignment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OverallResult {
    /// Every part was passed.
    Passed,
    /// The attempt that counts at some part was not passed.
    Failed,
    /// No part was failed, but some part has no attempt that counts.
    Incomplete,
    NothingHandedIn,
}

impl OverallResult {
    pub fn word(self) -> String {
        match self {
            Self::Passed => tr!("results-overall-passed"),
            Self::Failed => tr!("results-overall-failed"),
            Self::Incomplete => tr!("results-overall-incomplete"),
            Self::NothingHandedIn => tr!("results-overall-nothing"),
        }
    }
}

/// The sum of the marks that count in one assignment. Every part weighs the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TraineeTotal {
    pub marks: u32,
    pub out_of: u32,
    pub result: OverallResult,
}

impl TraineeTotal {
    pub(super) fn of(cells: &[&ResultsCell]) -> Self {
        let counted: Vec<&AttemptFacts> = cells.iter().filter_map(|cell| Some(&cell.counting()?.facts)).collect();
        let result = if cells.iter().all(|cell| cell.attempts.is_empty()) {
            OverallResult::NothingHandedIn
        } else if counted.iter().any(|facts| !facts.passed) {
            OverallResult::Failed
        } else if counted.len() < cells.len() {
            OverallResult::Incomplete
        } else {
            OverallResult::Passed
        };
        // A mark that is kept as it was given comes from the file, so it may be any number.
        let marks = counted.iter().fold(0, |sum: u32, facts| sum.saturating_add(facts.score));
        Self { marks, out_of: FULL_MARKS * cells.len() as u32, result }
    }
}
