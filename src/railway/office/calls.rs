//! Calls that people make to the SM, and his replies.
//!
//! A reply is only words. It starts no errand, draws no random number and authorises no movement.

use serde::Deserialize;

use super::{Errand, Objection, Office, Person, RepairStage, Report, Speech, SpokenLine};
use crate::basics::units::{Tick, Ticks};
use crate::railway::field::{Field, StopFor, Train, TrainName};
use crate::railway::wires::KeyPosition;

/// How long a caller waits for a reply before he gives up.
const CALL_LASTS: Ticks = Ticks::seconds(15 * 60);

/// What the SM can say to someone who has called him. Scripts spell these names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum Reply {
    Understood,
    Wait,
    EngineNotClear,
    TrainNotClear,
    /// The SM will not leave out a check to save time.
    SafetyFirst,
    StayAtSignal,
    GearHasFailed,
    /// The SM will find out for himself whether what he has heard is true.
    WillCheck,
    WillCheckRoute,
    /// No gear is given to S&T without a disconnection notice (SM9).
    PaperFirst,
    WillTest,
    KeepGateClosed,
}

impl SpokenLine {
    /// Whether someone has called the SM with this line, and expects him to say something.
    pub fn is_call(&self) -> bool {
        self.by != Person::StationMaster && self.speech.asks_for_reply()
    }
}

impl Speech {
    fn asks_for_reply(&self) -> bool {
        matches!(
            self,
            Self::Words(_)
                | Self::Objects(Objection::Misrouted(_))
                | Self::Reports(
                    Report::AtSignal(_)
                        | Report::Detained(..)
                        | Report::Accident
                        | Report::PointLayWrong(_)
                        | Report::LineUnderRepair(..)
                        | Report::LineFit(_)
                        | Report::Standing(StopFor::Worksite(_))
                        | Report::RoadTrafficWaits(_)
                        | Report::NeedsDisconnection(_)
                        | Report::ReadyForTest(_)
                        | Report::CrankedUnderNumber { .. }
                )
        )
    }

    /// Whether the SM has answered this caller by saying this. An errand that deals with the call is an answer too.
    fn answers(&self, call: &SpokenLine) -> bool {
        match (self, &call.by) {
            (Self::Replies(to, _), caller) => to == caller,
            (Self::Asks(Errand::Crew(train, _)), Person::LocoPilot(caller) | Person::Guard(caller)) => train == caller,
            (Self::Asks(Errand::Control(_)), _) if call.speech == Self::Reports(Report::Accident) => true,
            (Self::Asks(Errand::SignalStaff(_)), Person::SignalStaff)
            | (Self::Asks(Errand::Gate(..)), Person::Gateman)
            | (Self::Asks(Errand::GiveNumber(_)), Person::Assistant) => true,
            _ => false,
        }
    }
}

impl Office {
    /// The SM replies, and the caller acknowledges at once.
    pub fn reply(&mut self, caller: &Person, reply: Reply, now: Tick) {
        self.say(Person::StationMaster, Speech::Replies(caller.clone(), reply), now);
        if reply != Reply::Understood {
            self.say(caller.clone(), Speech::Acknowledges, now);
        }
    }

    /// The calls that still wait for a reply, the latest first. Only the latest call of each caller counts.
    pub fn open_calls(&self, field: &Field, now: Tick) -> Vec<&SpokenLine> {
        let recent = &self.transcript[self.transcript.partition_point(|said| now.since(said.at) > CALL_LASTS)..];
        let is_open = |&(index, call): &(usize, &SpokenLine)| {
            let ends_it = |later: &SpokenLine| later.speech.answers(call) || later.is_call() && later.by == call.by;
            call.is_call() && !recent[index + 1..].iter().any(ends_it) && self.still_matters(call, field)
        };
        recent.iter().enumerate().rev().filter(is_open).map(|(_, call)| call).collect()
    }

    fn still_matters(&self, call: &SpokenLine, field: &Field) -> bool {
        let stands_at = |train: &TrainName, signal| {
            field.train(train).filter(|train| !train.is_about_to_start()).and_then(Train::waiting_for)
                == Some(StopFor::Signal(signal))
        };
        match (&call.by, &call.speech) {
            (Person::LocoPilot(train), Speech::Reports(Report::AtSignal(signal)))
            | (_, Speech::Reports(Report::Detained(train, signal))) => stands_at(train, *signal),
            (Person::LocoPilot(train) | Person::Guard(train), _) => field.train(train).is_some(),
            (_, &Speech::Reports(Report::RoadTrafficWaits(gate))) => field.lineside().keys[gate] == KeyPosition::In,
            (_, &Speech::Reports(Report::NeedsDisconnection(gear))) => {
                self.repairs().contains(&(gear, RepairStage::AwaitingDisconnection))
            }
            _ => true,
        }
    }
}
