//! Steps as a file spells them. Instructors' files rely on these spellings: add, never rename.

use serde::Deserialize;

use crate::basics::prose::WrittenProse;
use crate::basics::source::Name;
use crate::basics::units::{Speed, Ticks};
use crate::railway::block::{Beats, Blunder, Indication, Milestone, Mishap, PhoneAnswer, PrivateNumber, PushButton};
use crate::railway::field::{AccidentKind, BookedStop, Defect, Generator, Supply, TrainKind, WorkKind};
use crate::railway::office::{Book, Column, Reply};
use crate::railway::panel::{Alarm, Strip};
use crate::railway::sim::{Switched, Worker};
use crate::railway::station::Lie;
use crate::railway::wires::{Aspect, KeyPosition, Lamp};

/// One step of a script, as written.
#[derive(Debug, Deserialize)]
#[serde(rename = "Step")]
pub enum WrittenStep {
    Press(Vec<Name>),
    Hold(Name),
    Release(Name),
    Turn(Name, Lie),
    Key(KeyPosition),
    BreakSeal(Name),
    Pull(Name),
    ResetKey(Name, KeyPosition),
    TakeKey(Name),
    ReturnKey(Name),
    Collar(Name),
    Uncollar(Name),
    StartGenerator(Generator),
    StopGenerator(Generator),
    ChangeOver(Supply),
    Ask(WrittenErrand),
    Issue(WrittenForm),
    Say(WrittenPerson, WrittenProse),
    Reply(WrittenPerson, Reply),
    Write(Book, Box<WrittenCells>),
    WriteInRed(Book, Box<WrittenCells>),
    Complete(Book, usize, Box<WrittenCells>),
    Sign(Book, usize),
    Strike(Book, usize),
    Do(WrittenOperation),
    Stable(Name, Name),
    Place(Name, TrainKind, Name),
    Approach(Name, TrainKind, Name),
    Book(Name, WrittenBooking),
    Halt(Name),
    Proceed(Name),
    SetBack(Name),
    Couple(Name),
    Remove(Name),
    ShowHandSignal(Name),
    WithdrawHandSignal(Name),
    WithholdLineClear(Name),
    GrantLineClear(Name),
    Traffic(Switched),
    RandomFaults(Switched),
    GiveNotice(WrittenGear),
    BlockWorking(Switched),
    Bell(Name, Beats),
    Handle(Name, Indication),
    BellWith(Name, PushButton),
    Phone(Name, WrittenMessage),
    Block(Name, Name, Milestone),
    Blunder(Name, Blunder),
    Mishap(Name, Mishap),
    FromNeighbour(Name, WrittenTransmission),
    Relief(Worker),
    Defect(Name, Defect),
    Fail(WrittenFault),
    FailWhen(WrittenTrigger, WrittenFault),
    FailIntermittently(WrittenTrigger, WrittenFault),
    Repair(WrittenFault),
    UnderRepair(Name, WorkKind),
    RepairFinished(Name),
    AtOnce(Box<WrittenStep>),
    If(WrittenCondition, Box<WrittenStep>),
    Wait(Ticks),
    Expect(WrittenCondition),
    Until(WrittenCondition, Ticks),
    Throughout(WrittenCondition, Ticks),
}

/// What `Ask` asks a member of staff to do, as written.
#[derive(Debug, Deserialize)]
#[serde(rename = "Errand")]
pub enum WrittenErrand {
    Verify(Name),
    ConfirmArrival(Name),
    ShowHandSignal(Name),
    WithdrawHandSignal(Name),
    Protect(Name),
    WithdrawProtection(Name),
    CheckPoint(Name),
    Crank(Name, Lie),
    Clamp(Name),
    Unclamp(Name),
    BringKey(Name),
    Pilot(Name),
    Examine(Name),
    Position(Name),
    AdviseCallingOn(Name),
    AdviseRouteChange(Name),
    Inspect(Name),
    GiveNumber(Name),
    Guard(Name),
    Unseal(Name),
    Reseal(Name),
    Sign,
    Repair(WrittenGear),
    TakeBack(WrittenGear),
    WaivePaper(WrittenGear),
    CloseGate(Name),
    OpenGate(Name),
    ReportFailure(WrittenGear),
    ReportPowerFailure,
    ReportAccident,
    NextTrains,
}

/// What `Phone` says to a neighbour, as written.
#[derive(Debug, Deserialize)]
#[serde(rename = "Message")]
pub enum WrittenMessage {
    AskLineClear(Name),
    ReadBack,
    ReadBackAs(PrivateNumber),
    GiveNumber,
    CorrectNumber,
    Refuse,
    Holding,
    AskToHold,
    Suspend,
    Saw(Defect),
    SectionMayBeDamaged,
    Confer,
    TellControl,
    SendStaff,
    Answer(PhoneAnswer),
}

/// What `FromNeighbour` brings from the next seat of a model room, as written.
#[derive(Debug, Deserialize)]
#[serde(rename = "Transmission")]
pub enum WrittenTransmission {
    Connected,
    StationName(String),
    Bell(Beats),
    Handle(Indication),
    BellWith(PushButton),
    Phone(WrittenMessage, Option<PrivateNumber>),
    Entered(Name, TrainKind),
    OutOfSight(Name, TrainKind, Option<Defect>, Ticks),
    CameBack(Name),
    Arrived(Name),
}

/// The form that `Issue` hands over, as written.
#[derive(Debug, Deserialize)]
#[serde(rename = "Form")]
pub enum WrittenForm {
    T369_3b(Name, Name),
    T509(Name, Name, Name),
    T409(Name, Name, Speed),
    T351(WrittenGear),
}

/// A piece of gear that can fail, as written.
#[derive(Debug, Deserialize)]
#[serde(rename = "Gear")]
pub enum WrittenGear {
    Track(Name),
    Point(Name),
    Signal(Name),
    Panel,
}

/// A person who speaks, as written.
#[derive(Debug, Deserialize)]
pub enum WrittenPerson {
    StationMaster,
    Assistant,
    Pointsman,
    LocoPilot(Name),
    Guard(Name),
    SignalStaff,
    Gateman,
    Controller,
    PermanentWay,
}

/// The boxes of a register entry, as written. A box that is left out stays blank.
#[derive(Debug, Default, Deserialize)]
#[serde(rename = "Entry", default, deny_unknown_fields)]
pub struct WrittenCells {
    date: Option<Name>,
    time: Option<Name>,
    train: Option<Name>,
    gear: Option<Name>,
    reason: Option<Name>,
    counter: Option<Name>,
    before: Option<Name>,
    after: Option<Name>,
    advised: Option<Name>,
    ended: Option<Name>,
    pn: Option<Name>,
}

impl WrittenCells {
    pub fn by_column(&self) -> [(Column, Option<&Name>); 11] {
        [
            (Column::Date, &self.date),
            (Column::Time, &self.time),
            (Column::Train, &self.train),
            (Column::Gear, &self.gear),
            (Column::Reason, &self.reason),
            (Column::Counter, &self.counter),
            (Column::Before, &self.before),
            (Column::After, &self.after),
            (Column::Advised, &self.advised),
            (Column::Ended, &self.ended),
            (Column::PrivateNumber, &self.pn),
        ]
        .map(|(column, text)| (column, text.as_ref()))
    }
}

/// When an arranged fault begins, as written.
#[derive(Debug, Deserialize)]
#[serde(rename = "Trigger")]
pub enum WrittenTrigger {
    Now,
    After(Ticks),
    Enters(Name),
    Leaves(Name),
    ComesOff(Name),
}

/// A report from the staff that `Reported` looks for, as written.
#[derive(Debug, Deserialize)]
#[serde(rename = "Report")]
pub enum WrittenReport {
    Clear(Name),
    Occupied(Name, Name),
    Complete(Name),
    NotInClear(Name),
    AtSignal(Name),
    ObstructionCleared(Name),
    NothingWrong(WrittenGear),
    Tested(WrittenGear),
    ClampLoose(Name),
}

/// The operation of a `Do` step, as written.
#[derive(Debug, Deserialize)]
#[serde(rename = "Operation")]
pub enum WrittenOperation {
    SetPoint(Name, Lie),
    TakeOff(Name, Name),
    PutBack(Name),
    Cancel(Name),
    FinishCancel(Name, Name),
    CancelCallingOn(Name, Name),
    SetPointsFor(Name, Name),
    SetPointsAway(Name),
    CollarLine(Name),
    Acknowledge,
    GiveKey(Name),
    TakeBackKey(Name),
}

/// A fault of the gear, as written.
#[derive(Debug, Deserialize)]
#[serde(rename = "Fault")]
pub enum WrittenFault {
    Track(Name),
    RustyRail(Name),
    Signal(Name),
    Lamp(Name, Lamp),
    Point(Name),
    Obstruction(Name),
    WrongDetection(Name),
    SlowPoint(Name),
    LooseClamp(Name),
    AxleCounter(Name),
    SubRoute(Name),
    Button(Name),
    Mains,
}

/// A condition that a script checks or waits for, as written.
#[derive(Debug, Deserialize)]
#[serde(rename = "Condition")]
pub enum WrittenCondition {
    Off(Name),
    Aspect(Name, Aspect),
    Shows(Name, Strip),
    Lies(Name, Lie),
    Locked(Name),
    Counter(Name, u32),
    Sounding(Alarm),
    Present(Name),
    OnTrack(Name, Name),
    Standing(Name, Name),
    Arrived(Name, Name),
    RanThrough(Name),
    PassedOnGreen(Name, Name),
    Identified(Name),
    PointsFree(Name),
    LineCollared(Name),
    Coupled(Name, Name),
    Gone(Name),
    Unsealed(Name),
    Accident(AccidentKind),
    Safe,
    Faulty(WrittenFault),
    Clamped(Name),
    AtHandSignal(Name),
    InSiding(Name, Name),
    HandSignal(Name),
    Protected(Name),
    KeyFree(Name),
    KeyOut(Name),
    Collared(Name),
    PanelLocked,
    TrainsGone(usize),
    RouteLocked(Name),
    Ready(Name),
    NoticeGiven(WrittenGear),
    Offered(WrittenGear),
    OnMains,
    Any(Vec<WrittenCondition>),
    Powered,
    GeneratorReady(Generator),
    Disconnected(WrittenGear),
    Idle,
    Reported(WrittenReport),
    Questioned,
    Remarked(Name),
    Entries(Book, usize),
    Countersigned(Book, usize),
    Reached(Name, Name, Milestone),
    Rung(Name, Beats),
    Answered(Name),
    Needle(Name, Indication),
    HandleAt(Name, Indication),
    Suspended(Name),
    Doubted(Name),
    Examined(Name),
    UnderRepair(Name),
    Not(Box<WrittenCondition>),
}

/// What the timetable says of a train, as written.
#[derive(Debug, Default, Deserialize)]
#[serde(rename = "Booking", default, deny_unknown_fields)]
pub struct WrittenBooking {
    pub line: Option<Name>,
    pub stop: Option<BookedStop>,
    pub to: Option<Name>,
}
