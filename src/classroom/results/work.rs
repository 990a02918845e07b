//! One piece of work that was handed in: an attempt at a drill, or a paper of a quiz.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::ColumnKey;
use crate::classroom::corrections::AttemptKey;
use crate::classroom::{Assignment, AttemptFacts, MarkedAttempt, PaperMark, RosterEntry};
use crate::storage::AnswerPaper;
use crate::text::WordedFinding;
use crate::training::Rule;

/// An answer paper, with the mark that its answers earn on the instructor's copy of the assignment.
pub struct MarkedPaper {
    pub path: PathBuf,
    pub paper: Arc<AnswerPaper>,
    pub mark: PaperMark,
}

/// An attempt of either kind, with its mark.
#[derive(Clone)]
pub enum MarkedWork {
    Drill(Arc<MarkedAttempt>),
    Quiz(Arc<MarkedPaper>),
}

impl MarkedWork {
    pub fn path(&self) -> &Path {
        match self {
            Self::Drill(marked) => &marked.path,
            Self::Quiz(marked) => &marked.path,
        }
    }

    pub fn as_drill(&self) -> Option<&MarkedAttempt> {
        match self {
            Self::Drill(marked) => Some(marked),
            Self::Quiz(_) => None,
        }
    }

    /// The trainee as the file gives them.
    pub fn trainee(&self) -> RosterEntry {
        match self {
            Self::Drill(it) => RosterEntry { name: it.trainee.clone(), number: it.particulars.number.clone() },
            Self::Quiz(it) => RosterEntry { name: it.paper.trainee.clone(), number: it.paper.number.clone() },
        }
    }

    /// The id of the assignment that the file says it was made for.
    pub fn assignment(&self) -> Option<&str> {
        match self {
            Self::Drill(marked) => marked.assignment.as_deref(),
            Self::Quiz(marked) => Some(&marked.paper.assigned.id),
        }
    }

    pub fn findings(&self) -> &[WordedFinding] {
        self.as_drill().map_or(&[], |marked| &marked.grade.findings)
    }

    pub fn rules_broken(&self) -> BTreeSet<Rule> {
        self.findings().iter().map(|finding| finding.rule).collect()
    }

    pub(super) fn facts(&self) -> AttemptFacts {
        match self {
            Self::Drill(marked) => AttemptFacts {
                began: marked.began.clone(),
                attempt_number: marked.particulars.attempt_number,
                conduct: marked.particulars.conduct.clone(),
                passed: marked.grade.passed,
                score: marked.grade.score,
            },
            Self::Quiz(marked) => AttemptFacts::of_paper(&marked.paper, marked.mark.passed, marked.mark.score),
        }
    }

    /// The name by which a correction refers to this attempt.
    pub fn key(&self) -> AttemptKey {
        let (facts, drill) = (self.facts(), self.as_drill());
        AttemptKey {
            trainee: self.trainee(),
            drill: drill.map(|marked| (marked.drill_id.clone(), marked.panel)),
            actions: drill.filter(|_| !facts.is_provisional()).and_then(|marked| marked.particulars.actions),
            began: facts.began,
        }
    }

    /// The column that the work belongs in. Only work that was made for an assignment, in its mode, is not practice.
    pub(super) fn column(&self, assignments: &[Assignment]) -> ColumnKey {
        match self {
            Self::Quiz(marked) => ColumnKey::Quiz { assignment: marked.paper.assigned.id.clone() },
            Self::Drill(marked) => {
                let (drill_id, panel, mode) = (marked.drill_id.clone(), marked.panel, marked.mode);
                let set = assignments.iter().find(|set| self.assignment() == Some(&set.id));
                match set.filter(|set| set.mode == mode) {
                    Some(set) => ColumnKey::Task { assignment: set.id.clone(), drill_id, panel },
                    None => ColumnKey::Practice { drill_id, panel, mode },
                }
            }
        }
    }
}
