//! An assignment: one file that holds all that a trainee needs, drills and stations included.

mod file;
mod problems;

use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::{DebriefTime, Examination, QuizPart, RosterEntry, fingerprint, name_key};
use crate::basics::calendar::RealTime;
use crate::basics::source::FileError;
use crate::railway::station::PanelType;
use crate::storage::{AssignmentTerms, AttemptHeader, AttemptLimits};
use crate::training::{Drill, DrillMode, Exercise, PASS_MARK};

/// The seeds that are worked out for trainees are less than this, so that they are short enough to be typed.
const SEED_COUNT: u64 = 1_000_000;

/// How an assignment chooses the variant of a drill that each trainee takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
pub enum Seeds {
    /// Each trainee has a variant of their own, which is worked out from their number, or else from their name.
    #[default]
    ByName,
    /// Every trainee has the variant with this seed.
    Same(u64),
}

/// One drill of an assignment, with the panel type to take it on.
#[derive(Clone, Debug)]
pub struct Task {
    pub drill: Drill,
    pub panel: PanelType,
}

/// The work that an instructor sets for a class, and the terms on which it is done.
#[derive(Clone, Debug)]
pub struct Assignment {
    pub id: String,
    pub title: String,
    /// The training institute and the course, for the heading of the mark sheet. Either may be empty.
    pub institute: String,
    pub course: String,
    pub mode: DrillMode,
    pub pass_mark: u32,
    pub seeds: Seeds,
    /// The folder that attempts are handed in to.
    pub folder: Option<PathBuf>,
    pub trainees: Vec<RosterEntry>,
    pub examination: Examination,
    pub tasks: Vec<Task>,
    pub quiz: Option<QuizPart>,
}

impl Assignment {
    /// An assignment with nothing in it yet, and the usual terms.
    pub fn draft() -> Self {
        Self {
            id: String::new(),
            title: String::new(),
            institute: String::new(),
            course: String::new(),
            mode: DrillMode::Assess,
            pass_mark: PASS_MARK,
            seeds: Seeds::ByName,
            folder: None,
            trainees: vec![],
            examination: Examination::default(),
            tasks: vec![],
            quiz: None,
        }
    }

    /// Whether there is a drill or a quiz to take.
    pub fn has_work(&self) -> bool {
        !self.tasks.is_empty() || self.quiz.is_some()
    }

    pub fn holds_debrief(&self) -> bool {
        self.examination.debrief != DebriefTime::AtOnce
    }

    /// The seed of one attempt at the part that has this name.
    pub(super) fn seed(&self, part: &str, trainee: &RosterEntry, attempt_number: u32) -> u64 {
        let first = match self.seeds {
            Seeds::Same(seed) => seed,
            Seeds::ByName => {
                let who = trainee.number.as_ref().map_or_else(|| name_key(&trainee.name), |number| number.key());
                fingerprint(&format!("{} {part} {who}", self.id)) % SEED_COUNT
            }
        };
        match attempt_number {
            // The step shares no factor with the count, so no seed comes twice.
            later @ 2.. if self.examination.fresh_variants => {
                (first % SEED_COUNT + u64::from(later - 1) * 618_033) % SEED_COUNT
            }
            _ => first,
        }
    }

    /// The seed that the attempt with this header should have had.
    pub fn seed_for(&self, task: &Task, header: &AttemptHeader) -> u64 {
        let trainee = RosterEntry::of_drill(header);
        let attempt_number = header.assigned.as_ref().and_then(|terms| terms.attempt_number);
        self.seed(&task.drill.id, &trainee, attempt_number.unwrap_or(1))
    }

    /// The terms that one attempt is made on.
    pub fn terms(&self, attempt_number: u32) -> AssignmentTerms {
        let Examination { minutes, closes, .. } = self.examination;
        let limits = AttemptLimits {
            is_one_sitting: self.mode == DrillMode::Assess || self.examination.is_set(),
            minutes,
            closes,
            is_debrief_held: self.holds_debrief(),
        };
        AssignmentTerms {
            attempt_number: Some(attempt_number),
            limits,
            ..AssignmentTerms::new(&self.id, self.pass_mark)
        }
    }

    /// The header and the variant of an attempt that a trainee begins now.
    pub fn begin(
        &self,
        task: &Task,
        trainee: &RosterEntry,
        attempt_number: u32,
        now: RealTime,
    ) -> Result<(AttemptHeader, Exercise), FileError> {
        let exercise = task.drill.exercise(task.panel, self.seed(&task.drill.id, trainee, attempt_number), None)?;
        let mut header = AttemptHeader::new(&exercise, &trainee.name, self.mode, None);
        (header.number, header.began) = (trainee.number.clone(), now.spelling());
        header.assigned = Some(self.terms(attempt_number));
        Ok((header, exercise))
    }

    /// The variant of the first attempt of a trainee who has no number.
    #[cfg(test)]
    pub fn exercise(&self, task: &Task, trainee: &str) -> Result<Exercise, FileError> {
        self.begin(task, &RosterEntry::named(trainee), 1, RealTime::now()).map(|(_, exercise)| exercise)
    }

    /// The header of that attempt.
    #[cfg(test)]
    pub fn header(&self, exercise: &Exercise, trainee: &str) -> AttemptHeader {
        let mut header = AttemptHeader::new(exercise, trainee, self.mode, None);
        header.assigned = Some(self.terms(1));
        header
    }

    /// Whether the attempt was made for this assignment.
    pub fn owns(&self, header: &AttemptHeader) -> bool {
        header.assigned.as_ref().is_some_and(|assigned| assigned.id == self.id)
    }
}

impl Task {
    /// Whether the attempt is at this task's drill and panel type.
    pub fn is_taken_in(&self, header: &AttemptHeader) -> bool {
        (self.drill.id.as_str(), self.panel) == (header.drill_id.as_str(), header.panel)
    }
}
