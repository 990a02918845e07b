//! The messages between the host and a trainee's PC.
//!
//! No message from a trainee names a seat or an author. The host knows whose link it is, and takes nobody's word for it.

use serde::{Deserialize, Serialize};

use crate::basics::message::{Message, message};
use crate::basics::units::Tick;
use crate::classroom::{RosterEntry, WorkKey};
use crate::storage::AttemptHeader;
use crate::training::{RulesRevision, StoredAction};

/// Raise this whenever a message changes.
const MESSAGES_REVISION: u32 = 1;

/// The longest name of a trainee, and the longest title of what they are doing, in letters.
pub(super) const LONGEST_NAME: usize = 120;

/// What two PCs must share. Each replays the other's actions, so their rules must be the same.
pub fn version() -> String {
    format!("{} ({}.{MESSAGES_REVISION})", env!("CARGO_PKG_VERSION"), u32::from(RulesRevision::LATEST))
}

/// What one PC tells another about a run whose clock it owns.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
pub enum RunUpdate {
    /// The whole run so far. It is sent when the run begins, and again on every new link.
    Whole { header: Box<AttemptHeader>, actions: Vec<StoredAction>, now: Tick },
    /// The actions that follow the first `kept`. Only after a rewind are any of the earlier ones not kept.
    More { kept: usize, actions: Vec<StoredAction>, now: Tick },
}

/// What a trainee is doing when they are not in a drill.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
pub enum Activity {
    #[default]
    Waiting,
    /// A lesson, with its title.
    Lesson(String),
    /// Free practice, with the name of the station.
    Practice(String),
    Quiz,
    Debrief,
    /// Any other screen.
    Elsewhere,
}

impl Activity {
    /// The same, with any title made short and plain.
    pub(super) fn tidied(self) -> Self {
        let tidy = |title: String| title.chars().filter(|it| !it.is_control()).take(LONGEST_NAME).collect();
        match self {
            Self::Lesson(title) => Self::Lesson(tidy(title)),
            Self::Practice(station) => Self::Practice(tidy(station)),
            Self::Waiting | Self::Quiz | Self::Debrief | Self::Elsewhere => self,
        }
    }
}

/// A name on the class list.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub struct ListedName {
    pub trainee: RosterEntry,
    /// Whether another PC has it.
    pub is_taken: bool,
}

/// Why a trainee was not given the name that they chose.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub enum SeatRefusal {
    NotListed,
    NotAName,
    TakenByAnotherPc,
    /// Another running copy of the program, with the same data folder, has it.
    InUse,
    ClassIsFull,
}

impl SeatRefusal {
    pub fn message(self) -> Message {
        match self {
            Self::NotListed => message!("live-name-not-listed"),
            Self::NotAName => message!("live-not-a-name", most = LONGEST_NAME),
            Self::TakenByAnotherPc => message!("live-name-taken"),
            Self::InUse => message!("live-name-in-use"),
            Self::ClassIsFull => message!("live-class-is-full"),
        }
    }
}

/// Why the host did not keep a record. The record stays on the trainee's PC.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub enum RecordRefusal {
    Unreadable,
    AnotherTrainees,
    /// The host has another finished record of the same assigned attempt.
    AlreadyHandedIn,
    TooMuch,
    /// The results folder cannot be written. This may pass, so the record is sent again.
    CannotBeSaved,
}

impl RecordRefusal {
    pub fn message(self) -> Message {
        match self {
            Self::Unreadable => message!("live-record-unreadable"),
            Self::AnotherTrainees => message!("live-record-of-another"),
            Self::AlreadyHandedIn => message!("live-record-already-handed-in"),
            Self::TooMuch => message!("live-record-too-much"),
            Self::CannotBeSaved => message!("live-record-not-saved"),
        }
    }
}

/// A message from a trainee's PC.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
pub enum FromTrainee {
    /// `program` is a random number that tells this running copy from another that has the same data folder.
    TakeSeat {
        trainee: RosterEntry,
        program: u64,
    },
    Run(RunUpdate),
    Doing(Activity),
    Hand {
        is_raised: bool,
    },
    /// The text of an attempt or of an answer paper. `ticket` comes back in the answer.
    Record {
        ticket: u64,
        text: String,
    },
    /// How many finished records the PC has that the host has not.
    Undelivered(usize),
    /// An action at the trainee's seat in the model room, as a step of a script.
    Press(String),
}

/// A message from the host.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
pub enum FromHost {
    /// A class with no list has no names, and each trainee types their own.
    Welcome {
        title: String,
        names: Vec<ListedName>,
    },
    SeatRefused(SeatRefusal),
    /// `received` has the fingerprint of each record that the host has from this seat.
    Seated {
        trainee: RosterEntry,
        received: Vec<u64>,
        /// The id of each assignment that has been started in this class.
        assignments: Vec<String>,
        is_paused: bool,
    },
    Pause {
        is_paused: bool,
    },
    HandLowered,
    Note(String),
    /// One of this seat's own records of the assignment that comes next.
    EarlierRecord(String),
    /// `round` counts the assignments that the instructor has started.
    Assignment {
        round: usize,
        text: String,
    },
    /// The instructor's action on one attempt, as a step of a script.
    Intervene {
        work: WorkKey,
        step: String,
    },
    Receipt {
        ticket: u64,
        outcome: Result<(), RecordRefusal>,
    },
    /// The trainee's seat in the model room.
    Room(RunUpdate),
    /// The text of the trainee's attempt, which the host has made and kept.
    RoomResult(String),
    RoomClosed,
    /// The class is ending. The PC delivers what it still has, and then closes the link.
    Goodbye,
}
