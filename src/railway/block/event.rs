//! The events of block working, with the replies, refusals and lapses that they carry.

use super::{Beats, Chase, Indication, Milestone, PhoneMessage, PrivateNumber};
use crate::basics::units::Ticks;
use crate::railway::field::{Defect, TrainName};
use crate::railway::station::NeighbourId;

/// Something that happened in the block working with one neighbour.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BlockEvent {
    pub neighbour: NeighbourId,
    pub what: BlockNews,
}

/// What happened in a [`BlockEvent`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BlockNews {
    /// The SM rang these beats.
    SmRang(Beats),
    /// The neighbour rang these beats.
    NeighbourRang(Beats),
    /// The SM spoke on the telephone, and gave this private number if there is one.
    SmSaid(PhoneMessage, Option<PrivateNumber>),
    Heard(PhoneReply),
    Reached(TrainName, Milestone),
    Refused(BlockRefusal),
    Suspended,
    Restored,
    Lapse(Lapse),
}

/// What the SM hears on the telephone or the VHF set. The neighbour says it, unless a comment names someone else.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PhoneReply {
    IsLineClear(TrainName),
    Number(TrainName, PrivateNumber),
    ReadsBack(PrivateNumber),
    WrongNumber(PrivateNumber),
    Right,
    Noted,
    SectionOccupied(TrainName),
    CannotAccept,
    AlreadyGiven(TrainName),
    NameTheTrain,
    ReadItBack,
    NothingAsked,
    PutSignalBack,
    CannotCancel(TrainName),
    Detained(TrainName),
    WillYouHold(TrainName),
    Holding(TrainName),
    Suspended,
    Saw(TrainName, Defect),
    Examined(TrainName, Option<Defect>),
    SectionMayBeDamaged,
    WillCaution,
    SectionIsRight,
    NoTrainInSection,
    NotSeen(TrainName),
    /// The controller is warning the relief trains.
    ReliefReady,
    /// The controller passes on that the train has stalled, and how much longer the crew need.
    CrewRangControl(TrainName, Ticks),
    /// The guard says that the train has stalled, and how much longer the crew need.
    Stalled(TrainName, Ticks),
    /// The porter who is sent into the section is starting.
    SettingOut,
    /// The porter has found the train.
    Found(TrainName),
    /// A linked neighbour's own words, with the private number that he spoke.
    Spoken(PhoneMessage, Option<PrivateNumber>),
    /// The controller passes on that a linked section has been inspected, and needs no more caution orders.
    LineInspected,
}

/// Why an instrument did nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum BlockRefusal {
    NotInUse,
    /// This instrument has no such control.
    NotFitted,
    Suspended,
    TrainNotIn(TrainName),
    HomeNotNormal,
    HomeKnobNotWorked,
    SignalOff,
    NotClosed,
    NothingToClose,
    NothingToCancel,
}

/// A breach of the block rules by the SM here. The grader says what each costs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Lapse {
    NoAttention,
    NoNumber,
    NumberNotCorrected(TrainName),
    Unacknowledged(Beats),
    Unanswered(TrainName),
    WrongTrain {
        named: TrainName,
        sent: TrainName,
    },
    NoLineClear(TrainName),
    IntoObstruction(TrainName),
    /// The train was sent after a linked neighbour had rung "obstruction danger".
    ObstructionIgnored(TrainName),
    IntoOccupiedSection {
        sent: TrainName,
        ahead: TrainName,
    },
    /// The next train was accepted with no "train out of section" for this one.
    OutOfSectionNotSent(TrainName),
    EnteringTooSoon(TrainName),
    EnteringNotSent(TrainName),
    HandleOutOfTurn(Indication),
    HandleNotOnLine(TrainName),
    ClearedTooSoon(TrainName),
    CancelledInSection(TrainName),
    CancelledWithoutBell(TrainName),
    SentBeforeHold(TrainName),
    Guessed(Beats),
    WrongTwice,
    NotSuspended,
    SuspendedNeedlessly,
    NotChased(TrainName, Chase),
    NotWarned(TrainName, Defect),
    WrongWarning(TrainName, Defect),
    NotDescribed(TrainName, Defect),
    RearNotTold(TrainName),
    NotExamined(TrainName),
    ClearedUnexamined(TrainName),
    NoCautionOrder(TrainName),
}
