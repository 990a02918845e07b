//! Each thing that the grader can find wrong.

use crate::basics::prose::Prose;
use crate::basics::units::Ticks;
use crate::railway::block::Lapse;
use crate::railway::controls::{Button, Group};
use crate::railway::field::{Accident, Gear, Generator, Misrouting, TrainName};
use crate::railway::office::{Book, Column};
use crate::railway::sim::Condition;
use crate::railway::station::{KeyId, LineId, Lines, NeighbourId, PointId, RouteId, SignalId, TrackId};

/// What the trainee did wrong, or left undone. Two equal breaches count as one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Breach {
    Accident(Accident),
    /// The thing at `index`, of those that the drill says must never happen, has happened.
    Prohibited {
        index: usize,
        rule: Prose,
    },
    /// The goal at `index`, of the drill's `goals`, was not met.
    GoalMissed {
        index: usize,
        goals: usize,
        goal: Prose,
        shortfall: Option<Shortfall>,
    },
    ShiftLeftEarly {
        goals: usize,
    },
    Misrouted {
        train: TrainName,
        misrouting: Misrouting,
    },
    ThroughTrainStopped {
        train: TrainName,
        signal: SignalId,
    },
    Detention {
        train: TrainName,
        time: Ticks,
    },

    // Authorities to move.
    WayUnverified(TrackId),
    ConflictingMoves(TrackId),
    PointNotSecured {
        train: TrainName,
        point: PointId,
    },
    GateNotLocked(KeyId),
    RestartedWithoutAuthority {
        train: TrainName,
        signal: SignalId,
    },
    SentOutWithoutAuthority(TrainName),
    /// It was piloted towards a block section by a way that has no last stop signal.
    PilotedOntoWrongLine(TrainName),
    /// It left its line on the shunt signal under a starter, and went on into the block section.
    DespatchedOnShuntSignal {
        train: TrainName,
        signal: SignalId,
    },
    NeedlessCallingOn(SignalId),
    NeedlessPiloting(SignalId),
    CallingOnWithZoneClear(TrackId),
    CallingOnBeforeTrainStood(SignalId),
    CallingOnUnverified {
        signal: SignalId,
        track: TrackId,
    },
    CallingOnBeforeAdvancedStarter {
        signal: SignalId,
        advanced_starter: SignalId,
    },
    PilotedBeforeAdvancedStarter {
        signal: SignalId,
        advanced_starter: SignalId,
    },
    PointBeforeAdvancedStarter(PointId),
    NoHandSignalAtPoint {
        train: TrainName,
        point: PointId,
    },
    NoHandSignalAtObstruction {
        train: TrainName,
        track: TrackId,
    },

    // Authorities that were taken away.
    CallingOnCancelledEarly {
        train: TrainName,
        signal: SignalId,
    },
    RouteCancelledEarly {
        train: TrainName,
        signal: SignalId,
    },
    PutBackInFace {
        signal: SignalId,
        train: TrainName,
    },
    /// The train was still far enough away to be warned by another signal, and to stop in the usual way.
    PutBackAhead {
        signal: SignalId,
        train: TrainName,
    },
    RouteAlteredUntold {
        train: TrainName,
        signal: SignalId,
    },
    SupplyBroken,

    // Points and gates.
    TwoPointsAtOnce {
        point: PointId,
        moving: PointId,
    },
    PointNotFree(PointId),
    PointUnderTrain {
        point: PointId,
        work: PointWork,
        train: TrainName,
    },
    PointInPath {
        point: PointId,
        work: PointWork,
        train: TrainName,
    },
    GateOpenedInPath {
        gate: KeyId,
        train: TrainName,
    },
    SidingUnlockedInPath {
        siding: KeyId,
        train: TrainName,
    },
    CrankedUnverified {
        point: PointId,
        track: TrackId,
    },
    NoObstructionCheck(PointId),
    PointNotTriedAgain(PointId),
    NumberNotExchanged(PointId),
    PointNotInspected(PointId),
    GateWithoutNumber(KeyId),
    /// A signal was given over a point that had been reported not to lie as the panel shows.
    SignalOverFalseLie(PointId),
    /// A train was sent over a point whose clamp had been found loose.
    SentOverLooseClamp(PointId),

    // Emergency facilities.
    OrdinaryCancellationNotTried(RouteId),
    ReleasedBeforeArrival {
        release: EmergencyRelease,
        train: TrainName,
    },
    ReleasedUnverified {
        release: EmergencyRelease,
        track: TrackId,
    },
    /// EUYN was used on a route that was not stuck, and so cut short the time of its cancellation.
    NeedlessEuyn(RouteId),
    EwnUnverified(TrackId),
    EwnBeforeMemo,
    ResetUnverified(TrackId),

    // Gear in the hands of S&T, and lines that must be protected.
    PaperWaived(Gear),
    TrackDisconnectedInPath {
        track: TrackId,
        train: TrainName,
    },
    TakenBackUntested(Gear),
    NotTakenBack(Gear),
    GreenAfterReconnection {
        train: TrainName,
        signal: SignalId,
    },
    SentToBlockedLine(LineId),
    BlockedLineUncollared(LineId),
    OccupiedLineUncollared(LineId),
    PointsNotSetAway(LineId),
    PointsSetAwayLate(LineId),

    // Duties.
    NoPaperwork,
    ReadingNotEntered {
        counter: Button,
        reading: u32,
        book: Book,
    },
    EntryWrong {
        book: Book,
        number: usize,
        columns: Vec<Column>,
    },
    EntryInvented {
        book: Book,
        number: usize,
    },
    FailureNotEntered(Gear),
    FailureNotReported(Gear),
    PowerFailureNotEntered,
    NoRedInk(Option<TrainName>),
    EuynNotSigned,
    LeftUnsealed(Group),
    KeyLeftOut(KeyId),
    ResetKeyLeftIn(TrackId),
    LeftOnGenerator,
    GeneratorLeftRunning(Generator),

    // Attendance at a seat of a model room.
    NeighbourKeptWaiting(NeighbourId),
    RefusedNeedlessly(TrainName),
    NoTrainWorked,
    TooShortAtSeat,
    /// The instructor ended the sitting before the trainee had had time to work a train.
    SittingTooShort,

    // Block working. `Lines` says which of the two kinds of working it was.
    Block(NeighbourId, Lines, Lapse),
    ClearedWithoutTailLamp(Lines, TrainName),
    SectionLeftOpen(Lines, TrainName),
    LineClearWithApproachFoul {
        offered: TrainName,
        foul: TrainName,
    },
    LineClearUnverified {
        offered: TrainName,
        track: TrackId,
    },
    ApproachFouled(TrainName),
    CancellationReasonMissing(TrainName),
    TrainNotEntered(Lines, TrainName),
    TrainEntryWrong {
        lines: Lines,
        train: TrainName,
        columns: Vec<Column>,
    },
}

/// Why a goal was missed, where the goal's own words would not show it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shortfall {
    /// An earlier condition of the goal never came true.
    NeedsFirst(Condition),
    /// The train stands on another line than the one that was asked for.
    OnOtherLine(LineId),
}

/// What was done to a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PointWork {
    Thrown,
    /// The SM tried to throw it, and the interlocking refused.
    Tried,
    Cranked,
    Unclamped,
    /// It was handed to S&T for disconnection.
    Disconnected,
}

/// A means of freeing a route that sets aside the track circuits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EmergencyRelease {
    Euyn,
    CallingOnCancellation,
}
