//! What the SM can do and say at a block instrument, and what a drill can make go wrong.

use serde::Deserialize;

use super::Beats;
use crate::basics::units::Ticks;
use crate::railway::field::{Defect, TrainName};

/// The number that a station master gives on the telephone as proof that he has given Line Clear.
pub type PrivateNumber = u8;

/// One thing that the SM does at a block instrument, its bell or its telephone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BlockAction {
    Ring(Beats),
    /// Turns the handle of the SGE instrument, on a double line.
    Handle(Indication),
    /// Presses a button of the tokenless instrument together with its bell button, on a single line.
    Push(PushButton),
    Phone(PhoneMessage),
}

/// Where an SGE handle stands, or its needle points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum Indication {
    LineClosed,
    LineClear,
    TrainOnLine,
}

/// A button of the tokenless block instrument.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum PushButton {
    TrainGoingTo,
    LineClosed,
    Cancel,
}

/// What the SM can say on the telephone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PhoneMessage {
    AskLineClear(TrainName),
    /// Reads a private number back. `None` means the number that was really given, which a script cannot know.
    ReadBack(Option<PrivateNumber>),
    GiveNumber,
    CorrectNumber,
    Refuse,
    /// Says that the train whose Line Clear the SM cancelled will be held (BL3).
    Holding,
    AskToHold,
    Suspend,
    Saw(Defect),
    SectionMayBeDamaged,
    Chase(Chase),
    Answer(PhoneAnswer),
}

/// What an SM says in answer to the next station. A simulated neighbour needs none of these, but a trainee may.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum PhoneAnswer {
    Right,
    Noted,
    /// Refuses an offer, because the section has not been closed behind the last train.
    SectionOccupied,
    AlreadyGiven,
    /// Turns down "is line clear", because no train has been named.
    NameTheTrain,
    /// Turns down "is line clear", because no private number has been read back.
    ReadItBack,
    NothingAsked,
    /// Turns down a cancellation, because the last stop signal is still off.
    PutSignalBack,
    /// Turns down a cancellation, because the train has entered the section.
    CannotCancel,
    Detained,
    /// The train has been stopped and examined, and this was found.
    Examined(Option<Defect>),
    WillCaution,
    SectionIsRight,
    NoTrainInSection,
    NotSeen,
}

impl PhoneAnswer {
    pub fn all() -> impl Iterator<Item = Self> {
        use PhoneAnswer::*;
        [Right, Noted, SectionOccupied, AlreadyGiven, NameTheTrain, ReadItBack, NothingAsked]
            .into_iter()
            .chain([Detained, PutSignalBack, CannotCancel, NotSeen, NoTrainInSection, Examined(None)])
            .chain(Defect::ALL.map(|defect| Examined(Some(defect))))
            .chain([WillCaution, SectionIsRight])
    }
}

/// One of the steps that the SM must take when a train is overdue (BL5).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chase {
    Confer,
    TellControl,
    SendStaff,
}

impl Chase {
    pub const ALL: [Self; 3] = [Self::Confer, Self::TellControl, Self::SendStaff];
}

/// A mistake or a worry of the neighbour, which a drill can arrange.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum Blunder {
    /// The neighbour's next codes, this many of them, are rung as beats that have no meaning.
    Garbles(u8),
    MisreadsNumber,
    /// The neighbour has seen something on a train that may have damaged the section.
    DoubtsSection,
}

/// Something that a drill arranges to go wrong with one train.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum Mishap {
    /// The train stands for this long in the next block section that it enters.
    Stalls(Ticks),
    /// The crew cannot reach a station by VHF.
    NoVhf,
    /// The station in rear takes Line Clear for the train, cancels it, and holds the train for this long.
    Detained(Ticks),
    /// The station in rear sees this defect as the train leaves.
    SeenInRear(Defect),
}

/// How far a train has got in the block working with one neighbour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum Milestone {
    Offered,
    LineClear,
    Entered,
    /// "Train entering section" has been exchanged, and the instrument shows Train On Line.
    OnLine,
    /// "Stop and examine" or "no tail lamp" has been exchanged, with what was seen.
    Warned,
    Overdue,
    /// The SM has taken every step that BL5 asks for an overdue train.
    Chased,
    Arrived,
    Closed,
    /// The train's Line Clear has been cancelled, and the instrument is back at Line Closed.
    Cancelled,
    /// On a single line, the two stations have agreed that the train will be held.
    Held,
    /// The neighbour's errors suspended block working while this train was being dealt with.
    Suspended,
}
