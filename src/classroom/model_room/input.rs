//! What is done to a model room from outside, and why it may be refused.

use serde::{Deserialize, Serialize};

use super::SeatId;
use crate::basics::message::{Message, message};
use crate::basics::units::Tick;
use crate::railway::field::{TrainKind, TrainName};
use crate::railway::sim::Worker;
use crate::railway::station::Direction;
use crate::training::Author;

/// One input that a room has taken. The plan and the inputs, in order, make the same room again.
///
/// What the stand-ins do, and what passes between the seats, follows from these and is not among them.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub struct RoomInput {
    pub at: Tick,
    pub what: RoomCommand,
}

/// What a [`RoomInput`] does. Files hold these names, so they are only added to.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub enum RoomCommand {
    /// An action of a trainee or the instructor, spelled as a step of a script.
    Act {
        seat: SeatId,
        author: Author,
        step: String,
    },
    SetWorker {
        seat: SeatId,
        worker: Worker,
    },
    SendTrain {
        towards: Direction,
        kind: TrainKind,
    },
    End,
}

/// Why a room did not take an input.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RoomRefusal {
    NoSuchSeat,
    /// The sitting is over, or an accident has ended the work at this seat.
    Over,
    /// A trainee has acted at a seat that the program is working.
    NotSeated,
    /// This author cannot take such an action.
    NotAllowed,
    /// Block working is always on, and the room makes its own traffic.
    FixedInRoom,
    /// A train was to approach from a seat, which has not sent it.
    FromSeat,
    NameInUse(TrainName),
}

impl RoomRefusal {
    pub fn message(&self) -> Message {
        match self {
            Self::NoSuchSeat => message!("model_room-no-such-seat"),
            Self::Over => message!("model_room-over"),
            Self::NotSeated => message!("model_room-not-seated"),
            Self::NotAllowed => message!("model_room-not-allowed"),
            Self::FixedInRoom => message!("model_room-fixed"),
            Self::FromSeat => message!("model_room-train-from-seat"),
            Self::NameInUse(train) => message!("model_room-name-in-use", train),
        }
    }
}
