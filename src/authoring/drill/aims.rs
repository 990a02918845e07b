//! The goals and the prohibitions that an instructor can choose, each with its sentence and what it checks.

use crate::railway::controls::Group;
use crate::railway::field::TrainName;
use crate::railway::office::Book;
use crate::railway::sim::Condition;
use crate::railway::station::{Lie, LineId, PointId, SignalId, Station, TrackId};
use crate::text::{Named, Words, tr};

/// A goal in the instructor's terms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Aim {
    Receive(TrainName, LineId),
    RunThrough(TrainName, LineId),
    /// The train stops on the line, and then leaves.
    ReceiveAndSendOn(TrainName, LineId),
    /// The train leaves by way of the line, whether or not it stops there.
    SendOnBy(TrainName, LineId),
    SendOn(TrainName),
    Collar(LineId),
    TakeOff(SignalId),
    /// A route from the signal is locked, and then freed.
    FreeRoute(SignalId),
    SetPoint(PointId, Lie),
    WriteIn(Book),
    /// Anything else that can come true.
    Reach(Condition),
}

fn not(condition: Condition) -> Condition {
    Condition::Not(Box::new(condition))
}

impl Aim {
    /// The conditions, which must come true in this order.
    pub fn conditions(&self, station: &Station) -> Vec<Condition> {
        let berth = |line: LineId| station.lines[line].track;
        match self.clone() {
            Self::Receive(train, line) => vec![Condition::Arrived(train, berth(line))],
            Self::RunThrough(train, line) => {
                vec![Condition::OnTrack(train.clone(), berth(line)), Condition::RanThrough(train)]
            }
            Self::ReceiveAndSendOn(train, line) => {
                vec![Condition::Arrived(train.clone(), berth(line)), Condition::Gone(train)]
            }
            Self::SendOnBy(train, line) => vec![Condition::OnTrack(train.clone(), berth(line)), Condition::Gone(train)],
            Self::SendOn(train) => vec![Condition::Gone(train)],
            Self::Collar(line) => vec![Condition::LineCollared(line)],
            Self::TakeOff(signal) => vec![Condition::Off(signal)],
            Self::FreeRoute(signal) => vec![Condition::RouteLocked(signal), not(Condition::RouteLocked(signal))],
            Self::SetPoint(point, lie) => vec![Condition::Lies(point, lie)],
            Self::WriteIn(book) => vec![not(Condition::Entries(book, 0))],
            Self::Reach(condition) => vec![condition],
        }
    }

    /// Whether the last condition must still be true when the drill ends.
    pub fn must_stay(&self) -> bool {
        match self {
            Self::FreeRoute(_) | Self::WriteIn(_) => true,
            Self::Receive(..)
            | Self::RunThrough(..)
            | Self::ReceiveAndSendOn(..)
            | Self::SendOnBy(..)
            | Self::SendOn(_)
            | Self::Collar(_)
            | Self::TakeOff(_)
            | Self::SetPoint(..)
            | Self::Reach(_) => false,
        }
    }

    /// What the trainee is told.
    pub fn sentence(&self, words: Words<'_>) -> String {
        match *self {
            Self::Receive(ref train, line) => tr!("drill_making-goal-receive", train, line = words.line(line)),
            Self::RunThrough(ref train, line) => tr!("drill_making-goal-run-through", train, line = words.line(line)),
            Self::ReceiveAndSendOn(ref train, line) => {
                tr!("drill_making-goal-receive-and-send-on", train, line = words.line(line))
            }
            Self::SendOnBy(ref train, line) => tr!("drill_making-goal-send-on-by", train, line = words.line(line)),
            Self::SendOn(ref train) => tr!("drill_making-goal-send-on", train),
            Self::Collar(line) => tr!("drill_making-goal-collar", line = words.line(line)),
            Self::TakeOff(signal) => tr!("drill_making-goal-take-off", signal = words.signal(signal)),
            Self::FreeRoute(signal) => tr!("drill_making-goal-free-route", signal = words.signal(signal)),
            Self::SetPoint(point, lie) => tr!("script_step-set-point", point = words.point(point), lie = lie.name()),
            Self::WriteIn(book) => tr!("script_step-write", register = book.name()),
            Self::Reach(ref condition) => tr!("drill_making-goal-reach", condition = words.condition(condition)),
        }
    }
}

/// A thing that must never happen, in the instructor's terms.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Prohibition {
    Enter(TrainName, LineId),
    /// The train is brought to a stand at this signal, on this track.
    StopAt(TrainName, SignalId, TrackId),
    Leave(TrainName),
    SetRouteFrom(SignalId),
    SetPoint(PointId, Lie),
    Unseal(Group),
    /// Anything else that can come true.
    Reach(Condition),
}

impl Prohibition {
    pub fn condition(&self, station: &Station) -> Condition {
        match self.clone() {
            Self::Enter(train, line) => Condition::OnTrack(train, station.lines[line].track),
            Self::StopAt(train, _, track) => Condition::Standing(train, track),
            Self::Leave(train) => Condition::Gone(train),
            Self::SetRouteFrom(signal) => Condition::RouteLocked(signal),
            Self::SetPoint(point, lie) => Condition::Lies(point, lie),
            Self::Unseal(group) => Condition::Unsealed(group),
            Self::Reach(condition) => condition,
        }
    }

    /// What the trainee is told if it does happen.
    pub fn sentence(&self, words: Words<'_>) -> String {
        match *self {
            Self::Enter(ref train, line) => tr!("drill_making-never-enter", train, line = words.line(line)),
            Self::StopAt(ref train, signal, _) => tr!("drill_making-never-stop", train, signal = words.signal(signal)),
            Self::Leave(ref train) => tr!("drill_making-never-leave", train),
            Self::SetRouteFrom(signal) => tr!("drill_making-never-set-route", signal = words.signal(signal)),
            Self::SetPoint(point, lie) => {
                tr!("drill_making-never-set-point", point = words.point(point), lie = lie.name())
            }
            Self::Unseal(group) => tr!("drill_making-never-unseal", marking = group.marking(words.panel_type)),
            Self::Reach(ref condition) => tr!("drill_making-never-reach", condition = words.condition(condition)),
        }
    }
}
