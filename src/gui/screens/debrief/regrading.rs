//! Grading a stored attempt again, before its debrief is shown.

use super::ReplayQuality;
use crate::storage::{Attempt, MarkNotes, Review};
use crate::text::{WordedGrade, tr};

/// What playing a stored attempt again has shown. An attempt of an earlier revision keeps its mark.
pub(super) struct Regrading {
    pub grade: WordedGrade,
    /// What to tell the user. It is empty if the mark was confirmed.
    pub notes: Vec<String>,
    pub kept: MarkNotes,
    pub replay: ReplayQuality,
}

impl Regrading {
    pub fn of(attempt: Attempt) -> Self {
        let run = attempt.replay(attempt.ended, &attempt.header.title);
        let (grade, mut notes, kept) = match attempt.review(run.as_ref().ok()) {
            Review::Confirmed => (attempt.grade.clone(), vec![], MarkNotes::default()),
            Review::Kept(kept) => (attempt.grade.clone(), kept.sentences(), kept),
            Review::Overturned(earned) => (
                earned,
                vec![tr!("debrief_screen-grade-overturned", score = attempt.grade.score)],
                MarkNotes::default(),
            ),
        };
        let replay = match run {
            Ok(run) if attempt.is_timed_like(&run) => ReplayQuality::Exact,
            Ok(_) => ReplayQuality::Different,
            Err(error) => {
                notes.push(tr!("debrief_screen-cannot-replay", error));
                ReplayQuality::Impossible
            }
        };
        Self { grade, notes, kept, replay }
    }
}
