//! Why a station's own course leaves a drill out.

use super::ways::SHORTEST_BERTH;
use crate::basics::message::{Message, message};
use crate::basics::units::Mm;
use crate::railway::station::{Circuits, Lines};

/// The reason that a drill is not offered at a station.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Omission {
    NoReception,
    NoDeparture,
    NoMainLine,
    NoLoop,
    NoTerminalPlatform,
    NoWayBackFromPlatform,
    NoThroughLine,
    NoCommonLoop,
    NoEmergencyCrossover,
    NoShuntSignal,
    NoShuntOverCrossover,
    OnlyShuntsByHand,
    NoMotorSiding,
    NoSiding,
    SidingOutOfReach,
    NoGate,
    NoAxleCounter,
    NoTrainOverGear,
    NoCallingOnForReception,
    NoCallingOnForDespatch,
    CallingOnEverywhere,
    NoFacingPointForHandSignal,
    NoOtherLine,
    NoPointForEwn,
    NoPointsForReception,
    NoNeighbour,
    /// The station has these circuits, and the drill is for the other kind.
    OtherCircuits(Circuits),
    NoSuchBlockSection(Lines),
    /// The layout has the gear, but the drill failed its trial with each choice of it that was tried.
    CannotBePassed,
}

impl Omission {
    /// The reason, in whole sentences.
    pub fn message(self) -> Message {
        let metres = SHORTEST_BERTH.0 / Mm::metres(1).0;
        match self {
            Self::NoReception => message!("training-left-out-no-reception", metres),
            Self::NoDeparture => message!("training-left-out-no-departure", metres),
            Self::NoMainLine => message!("training-left-out-no-main-line"),
            Self::NoLoop => message!("training-left-out-no-loop", metres),
            Self::NoTerminalPlatform => message!("training-left-out-no-terminal-platform"),
            Self::NoWayBackFromPlatform => message!("training-left-out-no-way-back"),
            Self::NoThroughLine => message!("training-left-out-no-through-line"),
            Self::NoCommonLoop => message!("training-left-out-no-common-loop"),
            Self::NoEmergencyCrossover => message!("training-left-out-no-emergency-crossover"),
            Self::NoShuntSignal => message!("training-left-out-no-shunt-signal"),
            Self::NoShuntOverCrossover => message!("training-left-out-no-shunt-over-crossover"),
            Self::OnlyShuntsByHand => message!("training-left-out-only-shunts-by-hand"),
            Self::NoMotorSiding => message!("training-left-out-no-motor-siding"),
            Self::NoSiding => message!("training-left-out-no-siding"),
            Self::SidingOutOfReach => message!("training-left-out-siding-out-of-reach"),
            Self::NoGate => message!("training-left-out-no-gate"),
            Self::NoAxleCounter => message!("training-left-out-no-axle-counter"),
            Self::NoTrainOverGear => message!("training-left-out-no-train-over-gear"),
            Self::NoCallingOnForReception => message!("training-left-out-no-calling-on-for-reception"),
            Self::NoCallingOnForDespatch => message!("training-left-out-no-calling-on-for-despatch"),
            Self::CallingOnEverywhere => message!("training-left-out-calling-on-everywhere"),
            Self::NoFacingPointForHandSignal => message!("training-left-out-no-facing-point"),
            Self::NoOtherLine => message!("training-left-out-no-other-line"),
            Self::NoPointForEwn => message!("training-left-out-no-point-for-ewn"),
            Self::NoPointsForReception => message!("training-left-out-no-points-for-reception"),
            Self::NoNeighbour => message!("training-left-out-no-neighbour"),
            Self::OtherCircuits(Circuits::Old) => message!("training-left-out-old-circuits"),
            Self::OtherCircuits(Circuits::New) => message!("training-left-out-new-circuits"),
            Self::NoSuchBlockSection(Lines::Double) => message!("training-left-out-no-double-line"),
            Self::NoSuchBlockSection(Lines::Single) => message!("training-left-out-no-single-line"),
            Self::CannotBePassed => message!("training-left-out-cannot-be-passed"),
        }
    }
}
