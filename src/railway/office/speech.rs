//! What is said on the walkie-talkie and the telephone.

use super::{Errand, PaperAuthority, Reply};
use crate::basics::prose::Prose;
use crate::basics::units::{Speed, Tick, Ticks};
use crate::railway::controls::Group;
use crate::railway::field::{Defect, Fault, Gear, Misrouting, StopFor, TrainName, WorkKind};
use crate::railway::station::{KeyId, Lie, LineId, PointId, SignalId, TrackId};

/// Someone who speaks to the SM, or the SM himself.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Person {
    StationMaster,
    /// The ASM, who cranks points (FA7).
    Assistant,
    Pointsman,
    LocoPilot(TrainName),
    Guard(TrainName),
    SignalStaff,
    Gateman,
    Controller,
    /// The supervisor of the gang that repairs the track.
    PermanentWay,
}

/// One thing that was said, with who said it and when.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SpokenLine {
    pub at: Tick,
    pub by: Person,
    pub speech: Speech,
}

/// What someone says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Speech {
    Asks(Errand),
    WillTake(Ticks),
    /// The SM himself is going out to the yard, for this long.
    WillBeBack(Ticks),
    BeginsMending(Gear, Ticks),
    Reports(Report),
    Objects(Objection),
    /// Words that a script or demonstration has put in someone's mouth.
    Words(Prose),
    /// The SM replies to this caller.
    Replies(Person, Reply),
    /// A caller has heard the SM's reply.
    Acknowledges,
}

/// What someone tells the SM that they have seen or done.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Report {
    TrackClear(TrackId),
    TrackOccupied(TrackId, TrainName),
    ArrivedComplete(TrainName),
    NotInClear(TrainName),
    HandSignalShown(PointId),
    WavedOn(PointId),
    Protected(TrackId),
    ProtectionWithdrawn(TrackId),
    ObstructionCleared(PointId),
    NoObstruction(PointId, Option<Lie>),
    Cranked(PointId, Lie),
    /// The ASM has cranked a motor point, and gives his private number for it.
    CrankedUnderNumber {
        point: PointId,
        lie: Lie,
        private_number: u32,
    },
    /// What the SM has seen for himself. The lie is `None` if the blades are not fully over.
    Inspected {
        point: PointId,
        lie: Option<Lie>,
        is_clamped: bool,
    },
    Clamped(PointId, Lie),
    Unclamped(PointId),
    ClampLoose(PointId),
    KeyBack(KeyId),
    Piloting(TrainName, SignalId),
    Examined(TrainName, Option<Defect>),

    /// He stands at a reception signal, and asks how he will be received.
    AtSignal(SignalId),
    Standing(StopFor),
    Running(Speed),
    Understood,
    /// He acknowledges that his route will be altered.
    WillNotStart,
    /// The loco pilot tells the guard that the calling-on signal is off.
    CallingOnIsOff(SignalId),
    /// The loco pilot notes in his own journal that he ran on calling-on.
    Remarked(SignalId),
    AuthorityTaken(PaperAuthority),
    Accident,
    /// The loco pilot has found a point set otherwise than his signal said.
    PointLayWrong(PointId),

    LineUnderRepair(LineId, WorkKind),
    LineFit(LineId),

    Unsealed(Group),
    Resealed(Group),
    Signed,
    NothingWrong(Gear),
    NeedsDisconnection(Gear),
    Disconnected(Gear),
    Repaired(Fault),
    ReadyForTest(Gear),
    HandedBack {
        gear: Gear,
        was_tested: bool,
    },

    GateClosed {
        gate: KeyId,
        private_number: u32,
    },
    GateOpen(KeyId),
    RoadTrafficWaits(KeyId),

    Noted,
    Expect(Vec<(TrainName, SignalId)>),
    Detained(TrainName, SignalId),
}

/// Why someone will not do as asked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Objection {
    NoSuchTrain(TrainName),
    /// Both pointsmen are showing hand signals.
    NoOneFree,
    NothingToProtect(TrackId),
    NoHandSignal,
    KeyNotOut(KeyId),
    KeyNotGiven(KeyId),
    SidingNotNormal(PointId),
    StillClamped(PointId),
    /// A shunt route holds this hand-worked point.
    LeverLocked(PointId),
    Obstructed(PointId),
    TrainOnPoint(PointId, TrainName),
    /// The train has been shunted towards this hand-worked point, and has yet to reach it.
    TrainComing(PointId, TrainName),
    PointNotSet(PointId),
    NotClamped(PointId),
    GateNotClosed(KeyId),
    TrainAtGate(TrainName),

    NotStanding,
    CannotExamine(TrainName),
    WrongSignal {
        named: SignalId,
        standing_at: Option<SignalId>,
    },
    SignalIsOff(SignalId),
    WrongLine {
        named: LineId,
        set_for: Option<LineId>,
    },
    /// T/369(3b) was given for an obstructed line.
    LineObstructed(TrainName),
    /// T/509 was given for a clear line.
    LineNotObstructed(LineId),
    NoLineClear,
    NotOnMyWay(TrackId),
    NoAuthority,
    Misrouted(Misrouting),

    NothingToSign,
    /// S&T will not seal EUYN while a use of it is unwritten or unsigned.
    RegisterIncomplete,
    NoNotice(Gear),
    /// A signal is off over it, or a train is on it.
    GearInUse(Gear),
    NotReady(Gear),
}
