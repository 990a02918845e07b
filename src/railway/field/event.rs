//! What happens in the field.

use super::{Accident, Fault, Generator, Placement, StopFor, TrainName, WorkKind};
use crate::railway::station::{KeyId, Lie, LineId, PointId, SignalId};
use crate::railway::wires::KeyPosition;

/// The whistle that a loco pilot sounds before he starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Whistle {
    Short,
    /// Tells the guard that the calling-on signal is off (CO9).
    ShortLongShort,
}

/// Something that has really happened on the ground, whatever the panel shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum FieldEvent {
    /// The blades are over, whether or not the panel can tell.
    PointSet {
        point: PointId,
        lie: Lie,
        is_detected: bool,
    },
    /// A wrongly detected point has been called, and shows its new lie without having flashed.
    PointShownAtOnce {
        point: PointId,
        shown: Lie,
    },
    /// A train has reached a point that does not lie as the panel shows it.
    MetFalseLie {
        train: TrainName,
        point: PointId,
    },
    /// The blades have shaken open under a train.
    ClampGaveWay {
        train: TrainName,
        point: PointId,
    },
    WorkBegun(LineId, WorkKind),
    WorkEnded(LineId),
    Failed(Fault),
    /// A fault has gone without being repaired: it is intermittent, or its counter was reset, or its button was pulled
    /// up.
    FaultGone(Fault),
    Repaired(Fault),
    GeneratorReady(Generator),
    KeyMoved {
        key: KeyId,
        to: KeyPosition,
    },
    HandSignalShown(PointId),
    HandSignalWithdrawn(PointId),
    Appeared {
        train: TrainName,
        placement: Placement,
    },
    Whistled {
        train: TrainName,
        whistle: Whistle,
    },
    Started(TrainName),
    Stopped {
        train: TrainName,
        cause: StopFor,
    },
    Passed {
        train: TrainName,
        signal: SignalId,
    },
    PassedAtDanger {
        train: TrainName,
        signal: SignalId,
    },
    Reversed(TrainName),
    Coupled {
        train: TrainName,
        to: TrainName,
    },
    RanIntoSandHump(TrainName),
    Gone(TrainName),
    Removed(TrainName),
    Accident(Accident),
}
