//! The settings of an examination, and the rules that follow from them: who may start, which attempt counts, and when
//! the debrief opens. Nothing here reads a clock or a disk.

use std::cmp::Reverse;
use std::num::NonZeroU8;

use serde::{Deserialize, Serialize};

use crate::basics::calendar::RealTime;
use crate::basics::message::{Message, message};
use crate::storage::{AnswerPaper, Attempt, Conduct, TimeLimit};
use crate::text::tr;

/// How many attempts a trainee has at each part of an assignment.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(try_from = "i64", into = "i64")]
pub struct AttemptsAllowed(NonZeroU8);

impl AttemptsAllowed {
    pub const MOST: u8 = 99;

    pub fn count(self) -> u32 {
        self.0.get().into()
    }
}

impl TryFrom<i64> for AttemptsAllowed {
    type Error = Message;

    fn try_from(attempts: i64) -> Result<Self, Message> {
        let allowed = u8::try_from(attempts).ok().filter(|&it| it <= Self::MOST).and_then(NonZeroU8::new);
        allowed.map(Self).ok_or_else(|| message!("examination-bad-attempts", attempts, most = Self::MOST))
    }
}

impl From<AttemptsAllowed> for i64 {
    fn from(allowed: AttemptsAllowed) -> Self {
        allowed.count().into()
    }
}

/// Which of a trainee's attempts at a part gives the mark.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
pub enum CountedAttempt {
    /// A pass comes before any failure, and then the higher score.
    #[default]
    Best,
    First,
    Last,
}

/// When a trainee sees the mark and the findings.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
pub enum DebriefTime {
    #[default]
    AtOnce,
    /// When the trainee has used every attempt at every part, or at the closing time if that comes first.
    AfterLastAttempt,
    AtClosing,
}

/// The settings that make an assignment an examination. The default sets no limit at all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
pub struct Examination {
    pub attempts: Option<AttemptsAllowed>,
    pub counts: CountedAttempt,
    /// The time limit of each attempt.
    pub minutes: Option<TimeLimit>,
    pub opens: Option<RealTime>,
    pub closes: Option<RealTime>,
    /// Whether each further attempt has a variant of its own.
    pub fresh_variants: bool,
    pub debrief: DebriefTime,
}

/// Why a trainee may not begin an attempt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StartRefusal {
    NotOpenUntil(RealTime),
    ClosedAt(RealTime),
    NoAttemptsLeft,
}

impl StartRefusal {
    pub fn message(self) -> Message {
        match self {
            Self::NotOpenUntil(opens) => message!("examination-not-open", opens),
            Self::ClosedAt(closes) => message!("examination-closed", closes),
            Self::NoAttemptsLeft => message!("examination-no-attempts-left"),
        }
    }
}

/// What the rules need to know about one record of an attempt at a drill or at the quiz.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AttemptFacts {
    /// When it began, as `2026-12-20 14:05:09`.
    pub began: String,
    pub attempt_number: Option<u32>,
    pub conduct: Option<Conduct>,
    pub passed: bool,
    pub score: u32,
}

impl AttemptFacts {
    /// The facts of an attempt, with the mark that is stored in it.
    pub fn of(attempt: &Attempt) -> Self {
        Self {
            began: attempt.header.began.clone(),
            attempt_number: attempt.header.assigned.as_ref().and_then(|terms| terms.attempt_number),
            conduct: attempt.conduct.clone(),
            passed: attempt.grade.passed,
            score: attempt.grade.score,
        }
    }

    pub fn of_paper(paper: &AnswerPaper, passed: bool, score: u32) -> Self {
        let (began, conduct) = (paper.began.clone(), Some(paper.conduct.clone()));
        Self { began, attempt_number: paper.assigned.attempt_number, conduct, passed, score }
    }

    pub fn is_provisional(&self) -> bool {
        self.conduct.as_ref().is_some_and(Conduct::is_provisional)
    }

    /// Puts the records of one attempt in the order in which they were made.
    fn progress(&self) -> (bool, Option<(u32, RealTime)>) {
        (!self.is_provisional(), self.conduct.as_ref().map(|conduct| (conduct.seconds_used, conduct.ended_at)))
    }
}

/// The part that one record has in a trainee's result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// It gives the mark. At most one record does.
    Counts,
    /// It was a proper attempt, but another one gives the mark.
    NotChosen,
    /// It is a provisional record of an attempt that has a later record. It is not an attempt of its own.
    Superseded,
    /// The trainee had already used every attempt.
    OverLimit,
    /// It began before the opening time, or after the closing time.
    OutsideHours,
}

impl Standing {
    /// Why the attempt could not count, if it could not.
    pub fn remark(self) -> Option<String> {
        match self {
            Self::Counts | Self::NotChosen | Self::Superseded => None,
            Self::OverLimit => Some(tr!("examination-over-limit")),
            Self::OutsideHours => Some(tr!("examination-outside-hours")),
        }
    }
}

impl Examination {
    /// Whether any setting is made. An assignment with none is ordinary class work.
    pub fn is_set(&self) -> bool {
        *self != Self::default()
    }

    pub fn has_closed(&self, now: RealTime) -> bool {
        self.closes.is_some_and(|closes| now >= closes)
    }

    fn refusal_at(&self, now: RealTime) -> Option<StartRefusal> {
        let early = self.opens.filter(|&opens| now < opens).map(StartRefusal::NotOpenUntil);
        early.or(self.closes.filter(|_| self.has_closed(now)).map(StartRefusal::ClosedAt))
    }

    /// The standing of each record, in the same order. The records are all those of one trainee at one part.
    pub fn standings(&self, records: &[AttemptFacts]) -> Vec<Standing> {
        let is_superseded = |index: usize| {
            let own = &records[index];
            let is_later_record = |(other_index, other): (usize, &AttemptFacts)| {
                (&other.began, other.attempt_number) == (&own.began, own.attempt_number)
                    && (other.progress(), other_index) > (own.progress(), index)
            };
            own.is_provisional() && records.iter().enumerate().any(is_later_record)
        };
        let is_outside_hours = |index: usize| {
            RealTime::try_from(records[index].began.clone()).is_ok_and(|began| self.refusal_at(began).is_some())
        };
        // The numbers come first, because the clocks of two PCs may not agree.
        let mut in_order: Vec<usize> = (0..records.len()).collect();
        in_order.sort_by_key(|&index| {
            let AttemptFacts { attempt_number, began, conduct, .. } = &records[index];
            (attempt_number, began, conduct.as_ref().map(|conduct| conduct.ended_at))
        });
        let (mut standings, mut proper) = (vec![Standing::NotChosen; records.len()], Vec::new());
        for index in in_order {
            if is_superseded(index) {
                standings[index] = Standing::Superseded;
            } else if is_outside_hours(index) {
                standings[index] = Standing::OutsideHours;
            } else if self.attempts.is_some_and(|allowed| proper.len() >= allowed.count() as usize) {
                standings[index] = Standing::OverLimit;
            } else {
                proper.push(index);
            }
        }
        let counted = match self.counts {
            CountedAttempt::First => proper.first(),
            CountedAttempt::Last => proper.last(),
            CountedAttempt::Best => proper.iter().min_by_key(|&&it| Reverse((records[it].passed, records[it].score))),
        };
        counted.into_iter().for_each(|&index| standings[index] = Standing::Counts);
        standings
    }

    /// How many attempts the trainee has used. An attempt whose file is missing is known by the number of a later one.
    pub fn attempts_used(&self, records: &[AttemptFacts]) -> u32 {
        let is_used =
            |(_, standing): &(_, Standing)| !matches!(standing, Standing::Superseded | Standing::OutsideHours);
        let used: Vec<(&AttemptFacts, _)> = records.iter().zip(self.standings(records)).filter(is_used).collect();
        used.iter().filter_map(|(facts, _)| facts.attempt_number).fold(used.len() as u32, u32::max)
    }

    pub fn has_attempts_left(&self, records: &[AttemptFacts]) -> bool {
        self.attempts.is_none_or(|allowed| self.attempts_used(records) < allowed.count())
    }

    /// The number of the attempt that a trainee with these records at a part may begin now.
    pub fn may_start(&self, records: &[AttemptFacts], now: RealTime) -> Result<u32, StartRefusal> {
        match self.refusal_at(now) {
            Some(refusal) => Err(refusal),
            None if !self.has_attempts_left(records) => Err(StartRefusal::NoAttemptsLeft),
            None => Ok(self.attempts_used(records).saturating_add(1)),
        }
    }

    /// Whether a trainee may see marks and findings. `has_finished` is whether they have nothing left to begin or resume.
    pub fn is_debrief_open(&self, has_finished: bool, now: RealTime) -> bool {
        match self.debrief {
            DebriefTime::AtOnce => true,
            DebriefTime::AfterLastAttempt => has_finished || self.has_closed(now),
            DebriefTime::AtClosing => self.has_closed(now),
        }
    }
}
