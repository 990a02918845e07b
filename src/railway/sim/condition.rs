//! The conditions that scripts and drills can check.

use super::Sim;
use crate::railway::block::{Beats, Indication, Milestone};
use crate::railway::controls::{Button, Control, Group};
use crate::railway::field::{AccidentKind, Fault, Gear, Generator, StopFor, Supply, TrainName};
use crate::railway::office::{Book, Person, RepairStage, Report, Speech};
use crate::railway::panel::{Alarm, Strip};
use crate::railway::station::{KeyId, Lie, LineId, NeighbourId, PointId, SignalId, TrackId};
use crate::railway::wires::{Aspect, KeyPosition};

/// A statement about the station that is true or false at each instant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Condition {
    Off(SignalId),
    Aspect(SignalId, Aspect),
    Shows(TrackId, Strip),
    Lies(PointId, Lie),
    Locked(PointId),
    /// The counter of this button has stepped exactly this many times in this run.
    Counter(Button, u32),
    Sounding(Alarm),
    /// The train has appeared, and has not yet left.
    Present(TrainName),
    /// Some part of the train is on this track.
    OnTrack(TrainName, TrackId),
    Standing(TrainName, TrackId),
    /// The train stands on this track, and the whole of it is inside the fouling marks.
    Arrived(TrainName, TrackId),
    /// The train stands in the siding that this key unlocks, clear of the running line.
    InSiding(TrainName, KeyId),
    /// The train has left the station, and never stopped.
    RanThrough(TrainName),
    PassedOnGreen(TrainName, SignalId),
    /// The SM has asked, and has been told that this train is coming, before it passed the first stop signal.
    Identified(TrainName),
    /// No route or overlap holds the points that lie for this line.
    PointsFree(LineId),
    /// Collars keep every main signal from being taken off for this line.
    LineCollared(LineId),
    Coupled(TrainName, TrainName),
    Gone(TrainName),
    Unsealed(Group),
    Accident(AccidentKind),
    Safe,
    Faulty(Fault),
    Clamped(PointId),
    HandSignal(PointId),
    AtHandSignal(TrainName),
    Protected(TrackId),
    KeyFree(KeyId),
    KeyOut(KeyId),
    Collared(Control),
    /// The SM's key is out.
    PanelLocked,
    /// At least this many trains have left.
    TrainsGone(usize),
    RouteLocked(SignalId),
    /// No cancellation of this signal's route is still timing.
    Ready(SignalId),
    NoticeGiven(Gear),
    /// S&T have offered this gear back after working on it.
    Offered(Gear),
    OnMains,
    Any(Vec<Condition>),
    Powered,
    GeneratorReady(Generator),
    Disconnected(Gear),
    /// Everyone has done what they were asked.
    Idle,
    /// Someone has made this report at any time so far.
    Reported(Report),
    /// Someone has objected since the SM last spoke.
    Questioned,
    /// The loco pilot of this train has noted calling-on in his journal.
    Remarked(TrainName),
    /// The register has exactly this many entries that are not struck through.
    Entries(Book, usize),
    /// S&T have signed exactly this many entries in the register.
    Countersigned(Book, usize),
    /// The train has reached this milestone with this neighbour at any time so far.
    Reached(NeighbourId, TrainName, Milestone),
    /// The neighbour has rung these beats, and they have not yet been acknowledged.
    Rung(NeighbourId, Beats),
    /// The neighbour has answered everything that the SM has sent.
    Answered(NeighbourId),
    Needle(NeighbourId, Indication),
    HandleAt(NeighbourId, Indication),
    Suspended(NeighbourId),
    /// The block section may be damaged, so trains that enter it need caution orders.
    Doubted(NeighbourId),
    Examined(TrainName),
    /// Work has begun on this line, and has not ended.
    UnderRepair(LineId),
    Not(Box<Condition>),
}

impl Sim {
    pub fn holds(&self, condition: &Condition) -> bool {
        let (station, field) = (self.station(), &self.field);
        let mut transcript = self.office.transcript().iter().rev();
        match *condition {
            Condition::Off(signal) => field.lineside().aspects[signal].is_off(),
            Condition::Aspect(signal, aspect) => field.lineside().aspects[signal] == aspect,
            Condition::Shows(track, strip) => self.lamps().track(track) == strip,
            Condition::Lies(point, lie) => field.lineside().points[point].locked_lie() == Some(lie),
            Condition::Locked(point) => self.interlocking.holder_of(station, point).is_some(),
            Condition::Counter(button, steps) => self.panel.steps(button) == steps,
            Condition::Sounding(alarm) => self.panel.is_sounding(alarm),
            Condition::Standing(ref name, track) => {
                field.train(name).is_some_and(|train| train.is_standing() && train.front_track(station) == Some(track))
            }
            Condition::Arrived(ref name, track) => field.train(name).is_some_and(|train| {
                train.is_standing() && train.front_track(station) == Some(track) && field.is_in_clear(train, station)
            }),
            Condition::InSiding(ref name, key) => {
                field.train(name).is_some_and(|train| train.is_standing() && field.is_in_siding(train, key, station))
            }
            Condition::Present(ref name) => field.train(name).is_some(),
            Condition::OnTrack(ref name, track) => field.train(name).is_some_and(|train| train.is_on(track, station)),
            Condition::LineCollared(line) => self.is_line_collared(line),
            Condition::RanThrough(ref name) => field.has_run_through(name),
            Condition::PassedOnGreen(ref name, signal) => {
                field.train(name).is_some_and(|train| train.has_passed_on_green(signal))
            }
            Condition::Identified(ref name) => transcript.any(|said| match (&said.by, &said.speech) {
                (_, Speech::Reports(Report::Expect(trains))) => trains.iter().any(|(train, _)| train == name),
                (Person::LocoPilot(train), &Speech::Reports(Report::Standing(StopFor::Signal(signal)))) => {
                    train == name && station.signals[signal].kind.is_reception()
                }
                _ => false,
            }),
            Condition::PointsFree(line) => self.are_points_free_for(line),
            Condition::Coupled(ref one, ref other) => field.train(one).is_some_and(|train| train.answers_to(other)),
            Condition::Gone(ref name) => field.has_gone(name),
            Condition::Unsealed(group) => !self.panel.is_sealed(group),
            Condition::Accident(kind) => field.accidents().iter().any(|accident| accident.kind == kind),
            Condition::Safe => field.accidents().is_empty(),
            Condition::Faulty(fault) => field.lineside().faults.contains(&fault),
            Condition::Clamped(point) => field.lineside().points[point].is_clamped,
            Condition::AtHandSignal(ref name) => {
                let waiting_for = field.train(name).and_then(|train| train.waiting_for());
                matches!(waiting_for, Some(StopFor::HandSignal(_)))
            }
            Condition::HandSignal(point) => field.lineside().hand_signals.contains(&point),
            Condition::Protected(track) => field.lineside().protected.contains(&track),
            Condition::KeyFree(key) => field.lineside().free_keys[key],
            Condition::KeyOut(key) => field.lineside().keys[key] == KeyPosition::Out,
            Condition::Collared(control) => self.panel.is_collared(control),
            Condition::PanelLocked => self.interlocking.key() == KeyPosition::Out,
            Condition::TrainsGone(count) => field.departed().count() >= count,
            Condition::RouteLocked(signal) => {
                self.interlocking.locks().iter().any(|lock| lock.table(station).signal == signal)
            }
            Condition::Ready(signal) => {
                self.interlocking.locks_from_post(station, signal).all(|lock| lock.timer().is_none())
            }
            Condition::NoticeGiven(gear) => self.office.repairs().contains(&(gear, RepairStage::AwaitingDisconnection)),
            Condition::Offered(gear) => {
                let is_offered = |stage| matches!(stage, RepairStage::Offered { .. });
                self.office.repairs().iter().any(|&(repaired, stage)| repaired == gear && is_offered(stage))
            }
            Condition::OnMains => field.lineside().power.selected() == Supply::Mains,
            Condition::Any(ref conditions) => conditions.iter().any(|condition| self.holds(condition)),
            Condition::Powered => self.seen.has_power,
            Condition::GeneratorReady(generator) => field.lineside().power.is_ready(generator, self.now),
            Condition::Disconnected(gear) => field.lineside().disconnected.contains(&gear),
            Condition::Idle => self.office.is_idle(),
            Condition::Reported(ref report) => {
                transcript.any(|said| matches!(&said.speech, Speech::Reports(made) if made == report))
            }
            Condition::Questioned => {
                let mut answers = transcript.take_while(|said| said.by != Person::StationMaster);
                answers.any(|said| matches!(said.speech, Speech::Objects(_)))
            }
            Condition::Remarked(ref name) => transcript.any(|said| {
                matches!(&said.by, Person::LocoPilot(train) if train == name)
                    && matches!(said.speech, Speech::Reports(Report::Remarked(_)))
            }),
            Condition::Entries(book, count) => self.office.registers().standing(book).count() == count,
            Condition::Countersigned(book, count) => self.office.registers().countersigned(book) == count,
            Condition::Reached(neighbour, ref train, milestone) => self.block.has_reached(neighbour, train, milestone),
            Condition::Rung(neighbour, beats) => self.block.link(neighbour).unacknowledged() == Some(beats),
            Condition::Answered(neighbour) => self.block.link(neighbour).has_answered_everything(),
            Condition::Needle(neighbour, indication) => self.block.link(neighbour).needle() == indication,
            Condition::HandleAt(neighbour, indication) => self.block.link(neighbour).handle == indication,
            Condition::Suspended(neighbour) => self.block.link(neighbour).is_suspended,
            Condition::Doubted(neighbour) => self.block.link(neighbour).doubted_until.is_some(),
            Condition::Examined(ref train) => field.was_examined(train),
            Condition::UnderRepair(line) => field.lineside().is_under_repair(line),
            Condition::Not(ref opposite) => !self.holds(opposite),
        }
    }
}
