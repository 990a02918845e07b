//! What an attempt records about itself besides its actions: how it was made, on what terms, and how it ended.

use std::fmt;
use std::num::NonZeroU16;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::basics::calendar::RealTime;
use crate::basics::message::{Message, message};
use crate::text::tr;

/// How an attempt was made. An attempt records separately which of its actions "Show me" took.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub enum Origin {
    /// It was played in the window, from the beginning.
    Window,
    /// It was played in the window, on from a moment of an earlier attempt whose first actions it shares.
    TriedAgain,
    /// The command `drill --model` or `join --model` played it.
    ModelAnswer,
    /// The command `drill --script` played it.
    Script,
}

/// The real time that one attempt may take, in whole minutes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(try_from = "i64", into = "i64")]
pub struct TimeLimit(NonZeroU16);

impl TimeLimit {
    pub const MOST_MINUTES: u16 = 12 * 60;

    pub fn minutes(self) -> u16 {
        self.0.get()
    }

    pub fn duration(self) -> Duration {
        Duration::from_secs(60 * u64::from(self.minutes()))
    }
}

impl TryFrom<i64> for TimeLimit {
    type Error = Message;

    fn try_from(minutes: i64) -> Result<Self, Message> {
        let allowed = u16::try_from(minutes).ok().filter(|&it| it <= Self::MOST_MINUTES).and_then(NonZeroU16::new);
        allowed.map(Self).ok_or_else(|| message!("examination-bad-time-limit", minutes, most = Self::MOST_MINUTES))
    }
}

impl From<TimeLimit> for i64 {
    fn from(limit: TimeLimit) -> Self {
        limit.minutes().into()
    }
}

/// The assignment that an attempt was made for.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename = "Assigned")]
pub struct AssignmentTerms {
    pub id: String,
    pub pass_mark: u32,
    /// Which of the trainee's attempts at the task this is, counted from 1. Earlier releases did not count.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub attempt_number: Option<u32>,
    #[serde(default, skip_serializing_if = "AttemptLimits::is_default")]
    pub limits: AttemptLimits,
}

impl AssignmentTerms {
    pub fn new(id: &str, pass_mark: u32) -> Self {
        Self { id: id.to_owned(), pass_mark, attempt_number: None, limits: AttemptLimits::default() }
    }
}

/// The settings of an examination that bind one attempt. The attempt keeps them, so that they still hold when it is
/// resumed or opened without the assignment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
#[serde(default)]
pub struct AttemptLimits {
    /// Whether leaving the attempt ends it. Otherwise the trainee may carry on with it later.
    pub is_one_sitting: bool,
    pub minutes: Option<TimeLimit>,
    pub closes: Option<RealTime>,
    /// Whether the mark and the findings are kept from the trainee until the examination is over.
    pub is_debrief_held: bool,
}

impl AttemptLimits {
    fn is_default(&self) -> bool {
        *self == Self::default()
    }

    pub fn has_closed(&self, now: RealTime) -> bool {
        self.closes.is_some_and(|closes| now >= closes)
    }
}

/// How an assigned attempt came to its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub enum Ending {
    /// The trainee pressed Finish, or the drill came to its own end.
    Finished,
    GivenUp,
    /// The trainee went back to another screen.
    Left,
    WindowClosed,
    TimeLimit,
    ClosingTime,
    /// The attempt was interrupted, and the examination closed before it was resumed.
    NotResumed,
    /// The attempt had not ended. Such a record is provisional: a later record of the same attempt takes its place.
    Unfinished,
}

impl Ending {
    /// Whether an attempt that ended so may pass. One that was stopped for the trainee may, if all its work was done.
    pub fn can_pass(self, is_work_done: bool) -> bool {
        match self {
            Self::Finished => true,
            Self::TimeLimit | Self::ClosingTime | Self::NotResumed => is_work_done,
            Self::GivenUp | Self::Left | Self::WindowClosed | Self::Unfinished => false,
        }
    }

    /// What is said of the ending. There is nothing to say of an attempt that was finished.
    pub fn remark(self) -> Option<String> {
        Some(match self {
            Self::Finished => return None,
            Self::GivenUp => tr!("examination-ended-given-up"),
            Self::Left => tr!("examination-ended-left"),
            Self::WindowClosed => tr!("examination-ended-window-closed"),
            Self::TimeLimit => tr!("examination-ended-time-limit"),
            Self::ClosingTime => tr!("examination-ended-closing-time"),
            Self::NotResumed => tr!("examination-ended-not-resumed"),
            Self::Unfinished => tr!("examination-ended-unfinished"),
        })
    }
}

/// A time during which the program was not running an attempt that had begun, as after a crash or a power cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub struct Interruption {
    pub stopped: RealTime,
    pub resumed: RealTime,
}

impl fmt::Display for Interruption {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let minutes = self.resumed.since(self.stopped).as_secs() / 60;
        f.write_str(&tr!("examination-interrupted", stopped = self.stopped, minutes))
    }
}

/// How an assigned attempt went, by the real clock.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub struct Conduct {
    pub ending: Ending,
    /// The last moment at which the attempt was running.
    pub ended_at: RealTime,
    /// The real time for which it ran. The interruptions are not in it.
    pub seconds_used: u32,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub interruptions: Vec<Interruption>,
}

impl Conduct {
    /// The conduct of an attempt that begins now.
    pub fn begun(now: RealTime) -> Self {
        Self { ending: Ending::Unfinished, ended_at: now, seconds_used: 0, interruptions: vec![] }
    }

    pub fn is_provisional(&self) -> bool {
        self.ending == Ending::Unfinished
    }
}
