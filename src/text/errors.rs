//! Errors in words: what is wrong with a file, and why something cannot be done.

use std::fmt;

use super::{Named, tr};
use crate::basics::message::Message;
use crate::basics::source::FileError;
use crate::railway::field::OrderError;
use crate::railway::office::RegisterError;
use crate::railway::sim::ActionError;

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.message().fmt(f)
    }
}

impl std::error::Error for FileError {}

impl std::error::Error for Message {}

impl fmt::Display for ActionError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match self {
            Self::Field(OrderError::NameInUse(train)) => tr!("impossible-name-in-use", train),
            Self::Field(OrderError::InTheWay { train, other }) => tr!("impossible-in-the-way", train, other),
            Self::Field(OrderError::InFrontOfTrain { train, other }) => {
                tr!("impossible-in-front-of-train", train, other)
            }
            Self::Field(OrderError::LineUnderRepair(train)) => tr!("impossible-line-under-repair", train),
            Self::Field(OrderError::NoRoom(train)) => tr!("impossible-no-room", train),
            Self::Field(OrderError::Absent(train)) => tr!("impossible-absent", train),
            Self::Field(OrderError::NoEngine(train)) => tr!("impossible-no-engine", train),
            Self::Field(OrderError::Wrecked(train)) => tr!("impossible-wrecked", train),
            Self::Field(OrderError::Moving(train)) => tr!("impossible-moving", train),
            Self::Books(RegisterError::NoSuchEntry(book, number)) => {
                tr!("impossible-no-such-entry", register = book.name(), number)
            }
            Self::Books(RegisterError::Struck(number)) => tr!("impossible-entry-struck", number),
            Self::Books(RegisterError::AlreadyFilled) => tr!("impossible-box-filled"),
        })
    }
}
