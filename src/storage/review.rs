//! Whether the mark in a stored attempt still stands, and what is said beside it.
//!
//! A mark can be checked only by the revision of the rules that gave it, on the drill that it was given for. Any other
//! mark is kept as it was given, and nobody is accused of anything.

use super::Attempt;
use crate::text::{WordedGrade, tr};
use crate::training::DrillRun;

/// A neutral remark on an attempt that keeps the mark that it was given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Remark {
    /// An earlier revision of the rules gave the mark.
    EarlierRules,
    /// The attempt's station is not the same as the instructor's present copy.
    OtherStation,
    /// The attempt's drill is not the same as the instructor's present copy.
    OtherDrill,
    /// The actions can no longer be played, so there is no grade for today.
    Unplayable,
    /// Playing the actions again did not give the same mark.
    Unconfirmed,
}

impl Remark {
    pub fn sentence(self) -> String {
        match self {
            Self::EarlierRules => tr!("storage-remark-earlier-rules"),
            Self::OtherStation => tr!("storage-remark-other-station"),
            Self::OtherDrill => tr!("storage-remark-other-drill"),
            Self::Unplayable => tr!("storage-remark-unplayable"),
            Self::Unconfirmed => tr!("storage-remark-unconfirmed"),
        }
    }

    /// The name by which the commands give the remark in JSON.
    pub fn spelling(self) -> &'static str {
        match self {
            Self::EarlierRules => "earlier-rules",
            Self::OtherStation => "other-station",
            Self::OtherDrill => "other-drill",
            Self::Unplayable => "unplayable",
            Self::Unconfirmed => "unconfirmed",
        }
    }
}

/// What is shown beside a mark that is kept as it was given. It is empty for any other mark.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct MarkNotes {
    pub remarks: Vec<Remark>,
    /// Today's grade, if there is one and it differs from the mark.
    pub today: Option<WordedGrade>,
}

impl MarkNotes {
    /// The notes on a mark that is kept for these reasons. `today` is `None` if the actions cannot be played.
    pub fn new(reasons: Vec<Remark>, given: &WordedGrade, today: Option<WordedGrade>) -> Self {
        let mut remarks = reasons;
        match &today {
            None => remarks.extend([Remark::Unplayable, Remark::Unconfirmed]),
            Some(today) if !today.agrees_with(given) => remarks.push(Remark::Unconfirmed),
            Some(_) => {}
        }
        Self { remarks, today: today.filter(|today| !today.agrees_with(given)) }
    }

    /// The remarks, and then today's grade, as sentences.
    pub fn sentences(&self) -> Vec<String> {
        self.remarks.iter().map(|remark| remark.sentence()).chain(self.today_sentence()).collect()
    }

    pub fn today_sentence(&self) -> Option<String> {
        self.today.as_ref().map(|today| match today.passed {
            true => tr!("storage-passes-today", score = today.score),
            false => tr!("storage-fails-today", score = today.score),
        })
    }
}

/// The outcome of grading an attempt again, on the drill and station in its own file.
#[derive(Clone, Debug, PartialEq)]
pub enum Review {
    /// Today's revision gave the mark, and the actions earn it.
    Confirmed,
    /// The mark cannot be checked, so it stands as it was given.
    Kept(MarkNotes),
    /// Today's revision gave the mark, but the actions earn this grade. So the file has been edited.
    Overturned(WordedGrade),
}

impl Attempt {
    /// Checks the stored mark. `run` is the whole replay of this attempt, or `None` if it cannot be played.
    pub fn review(&self, run: Option<&DrillRun>) -> Review {
        match run.map(|run| self.grade_again(run)) {
            today if self.header.is_of_earlier_rules() => {
                Review::Kept(MarkNotes::new(vec![Remark::EarlierRules], &self.grade, today))
            }
            None => Review::Kept(MarkNotes::new(vec![], &self.grade, None)),
            Some(today) if today.agrees_with(&self.grade) => Review::Confirmed,
            Some(today) => Review::Overturned(today),
        }
    }

    /// Whether things happen in this replay at the same instants as in the stored timeline. The words may differ.
    pub fn is_timed_like(&self, run: &DrillRun) -> bool {
        let replayed = super::timeline::lines(run);
        replayed.iter().map(|line| line.at).eq(self.events.iter().map(|line| line.at))
    }
}
