//! Steps as a file spells them. Instructors' files rely on these spellings: add, never rename.

use serde::Deserialize;

use crate::field::{AccidentKind, TrainKind};
use crate::interlocking::KeyPosition;
use crate::panel::{Alarm, Strip};
use crate::sim::Switched;
use crate::source::Name;
use crate::station::Lie;
use crate::units::Ticks;
use crate::wires::{Aspect, Lamp};

#[derive(Debug, Deserialize)]
#[serde(rename = "Step")]
pub enum WrittenStep {
    Press(Vec<Name>),
    Hold(Name),
    Release(Name),
    Turn(Name, Lie),
    Key(KeyPosition),
    BreakSeal(Name),
    Ask(WrittenErrand),
    Do(WrittenOperation),
    Stable(Name, Name),
    Place(Name, TrainKind, Name),
    Approach(Name, TrainKind, Name),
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
    Fail(WrittenFault),
    Repair(WrittenFault),
    Wait(Ticks),
    Expect(WrittenCondition),
    Until(WrittenCondition, Ticks),
    Throughout(WrittenCondition, Ticks),
}

#[derive(Debug, Deserialize)]
#[serde(rename = "Errand")]
pub enum WrittenErrand {
    Unseal(Name),
    Reseal(Name),
}

#[derive(Debug, Deserialize)]
#[serde(rename = "Operation")]
pub enum WrittenOperation {
    SetPoint(Name, Lie),
    TakeOff(Name, Name),
    PutBack(Name),
    Cancel(Name),
    FinishCancel(Name, Name),
    CancelCallingOn(Name, Name),
}

#[derive(Debug, Deserialize)]
#[serde(rename = "Fault")]
pub enum WrittenFault {
    Track(Name),
    RustyRail(Name),
    Signal(Name),
    Lamp(Name, Lamp),
    Point(Name),
}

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
    Standing(Name, Name),
    Coupled(Name, Name),
    Gone(Name),
    Unsealed(Name),
    Accident(AccidentKind),
    Safe,
    Not(Box<WrittenCondition>),
}
