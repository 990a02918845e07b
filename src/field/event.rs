use super::{Accident, Fault, Placement, StopFor, TrainName};
use crate::station::{Lie, PointId, SignalId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Whistle {
    Short,
    /// Tells the guard that the calling-on signal is off (CO9).
    ShortLongShort,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    PointSet { point: PointId, lie: Lie },
    Failed(Fault),
    Repaired(Fault),
    HandSignalShown(PointId),
    HandSignalWithdrawn(PointId),
    Appeared { train: TrainName, placement: Placement },
    Whistled { train: TrainName, whistle: Whistle },
    Started(TrainName),
    Stopped { train: TrainName, cause: StopFor },
    Passed { train: TrainName, signal: SignalId },
    PassedAtDanger { train: TrainName, signal: SignalId },
    Reversed(TrainName),
    Coupled { train: TrainName, to: TrainName },
    RanIntoSandHump(TrainName),
    Gone(TrainName),
    Removed(TrainName),
    Accident(Accident),
}
