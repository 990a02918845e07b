//! Who works a seat of a model room, and whether its trainee has attended to the neighbours.
//!
//! A trainee answers only for the time that he is at the seat. When he leaves it, what he has already left too long is
//! judged at once. When he comes back, nothing that arose before counts.

use super::duties::TIME_FOR_A_DUTY;
use super::{Agent, Breach, Findings, Grader, despatch_order, detention, reconnection};
use crate::basics::units::{Tick, Ticks};
use crate::railway::block::{BlockEvent, BlockNews, Lapse, PassageStage, PhoneMessage, PhoneReply};
use crate::railway::field::{Order, TrainName};
use crate::railway::office::{Errand, OfficeEvent, Report, Speech, YardJob};
use crate::railway::script::Step;
use crate::railway::sim::{Action, EventKind, Sim, Worker};
use crate::railway::station::NeighbourId;
use crate::training::{DrillRun, Exercise};

/// A neighbour who is kept waiting for this long has had his trains held up (SM10). It is assumed.
const LONGEST_WAIT: Ticks = Ticks::seconds(10 * 60);
/// The time that a trainee has, after coming back, to see what the block instruments are waiting for. It is assumed.
const TIME_TO_SETTLE_IN: Ticks = Ticks::seconds(2 * 60);

/// In a sitting shorter than this, a trainee who has worked no train loses no marks, but earns no pass. It is assumed.
const SHORTEST_SITTING: Ticks = Ticks::seconds(5 * 60);

/// The attendance at one seat. Outside a model room it stays empty, and judges nothing.
#[derive(Clone, Debug, Default)]
pub(super) struct Attendance {
    worker: Option<Worker>,
    /// When the trainee last took the seat.
    seated_at: Tick,
    /// How long he had worked the seat when it last changed hands.
    time_before: Ticks,
    /// Each neighbour who is waiting for the SM, and since when.
    waiting: Vec<(NeighbourId, Tick)>,
    /// The train that each neighbour last offered.
    offers: Vec<(NeighbourId, TrainName)>,
    first_offer_at: Option<Tick>,
    /// The trains whose latest order to move without a signal was the trainee's.
    ordered: Vec<TrainName>,
    /// The trainee himself has offered or accepted a train.
    has_worked_a_train: bool,
}

impl Exercise {
    /// Whether this is a seat of a model room, which the program works until a trainee takes it.
    pub fn is_seat(&self) -> bool {
        self.setting.iter().any(|step| matches!(step, Step::AtOnce(Action::Relief(_))))
    }
}

impl DrillRun {
    /// Who works the station now. It is `None` unless the station is a seat of a model room.
    pub fn worker(&self) -> Option<Worker> {
        self.grader.attendance.worker
    }
}

impl Grader {
    pub fn is_of_a_seat(&self) -> bool {
        self.seat.is_some()
    }

    /// Judges the authority that an event gives. A pilot whom the trainee sent is his doing, even if he has left since.
    pub(super) fn judge_authorities_of_either_worker(&mut self, event: &EventKind, agent: Agent, sim: &Sim) {
        match event {
            EventKind::Acted(
                Action::Ask(Errand::Yard(YardJob::Pilot(train)))
                | Action::Field(Order::Proceed(train) | Order::Reverse(train) | Order::Couple(train)),
            ) if agent == Agent::StationMaster => {
                self.attendance.ordered.retain(|other| other != train);
                if self.attendance.worker == Some(Worker::Trainee) {
                    self.attendance.ordered.push(train.clone());
                }
            }
            EventKind::Office(OfficeEvent::Said(_, Speech::Reports(Report::Piloting(train, _))))
                if self.attendance.ordered.contains(train) =>
            {
                self.findings.count_from(Tick::START);
            }
            _ => {}
        }
        self.judge_authorities(event, agent, sim);
        self.findings.count_from(self.attendance.answerable_from());
    }

    /// The same, for a train that starts on the SM's word.
    pub(super) fn judge_starts_on_either_workers_word(&mut self, sim: &Sim) {
        if self.told_to_move.iter().any(|train| self.attendance.ordered.contains(train)) {
            self.findings.count_from(Tick::START);
        }
        self.judge_starts_on_word(sim);
        self.findings.count_from(self.attendance.answerable_from());
    }

    /// Closes the account of a trainee who leaves the seat, or opens a fresh one for a trainee who takes it.
    pub(super) fn relieve(&mut self, worker: Worker, sim: &Sim) {
        let Some(exercise) = self.seat.clone().filter(|_| self.attendance.worker != Some(worker)) else { return };
        if self.attendance.worker == Some(Worker::Trainee) {
            let mut findings = self.findings.clone();
            self.judge_what_is_left(&exercise, sim, None, &mut findings);
            self.findings = findings;
        } else {
            self.lines.take_over(sim);
            self.detention = detention::Detention::new(&exercise);
            self.despatch_order = despatch_order::DespatchOrder::default();
            self.reconnections = reconnection::Reconnections::default();
        }
        self.attendance.time_before = self.attendance.time_at_seat(sim.now());
        (self.attendance.worker, self.attendance.seated_at) = (Some(worker), sim.now());
        self.attendance.waiting.clear();
        self.findings.count_from(self.attendance.answerable_from());
    }
}

impl Attendance {
    fn time_at_seat(&self, now: Tick) -> Ticks {
        Ticks(self.time_before.0 + now.since(self.answerable_from()).0)
    }

    /// The instant from which findings are the trainee's.
    pub fn answerable_from(&self) -> Tick {
        if self.worker == Some(Worker::Program) { Tick::NEVER } else { self.seated_at }
    }

    /// Whether this is something left undone that fell due before a trainee who has just come back could see to it.
    pub fn excuses(&self, event: &BlockEvent, now: Tick) -> bool {
        use Lapse::*;
        let is_omission = matches!(
            event.what,
            BlockNews::Lapse(
                Unacknowledged(_)
                    | Unanswered(_)
                    | EnteringNotSent(_)
                    | HandleNotOnLine(_)
                    | NotChased(..)
                    | NotWarned(..)
                    | NotDescribed(..)
                    | RearNotTold(_)
            )
        );
        is_omission
            && self.worker.is_some()
            && self.seated_at > Tick::START
            && now.since(self.seated_at) < TIME_TO_SETTLE_IN
    }

    pub fn note(&mut self, &BlockEvent { neighbour, ref what }: &BlockEvent, sim: &Sim, findings: &mut Findings) {
        match what {
            _ if self.worker.is_none() => {}
            BlockNews::Heard(PhoneReply::IsLineClear(train)) => {
                self.first_offer_at.get_or_insert(sim.now());
                self.offers.retain(|&(other, _)| other != neighbour);
                self.offers.push((neighbour, train.clone()));
            }
            BlockNews::SmSaid(PhoneMessage::AskLineClear(_), _) => self.note_work(),
            BlockNews::SmSaid(PhoneMessage::GiveNumber, Some(_)) => {
                self.offers.retain(|&(other, _)| other != neighbour);
                self.note_work();
            }
            BlockNews::SmSaid(PhoneMessage::Refuse, _) => {
                for (_, train) in self.offers.extract_if(.., |(other, _)| *other == neighbour) {
                    if is_station_free(sim) {
                        findings.add(Breach::RefusedNeedlessly(train), sim.now());
                    }
                }
            }
            _ => {}
        }
    }

    fn note_work(&mut self) {
        self.has_worked_a_train |= self.worker == Some(Worker::Trainee);
    }

    /// Notes which neighbours are waiting, and judges each wait that has just ended.
    pub fn follow_neighbours(&mut self, sim: &Sim, findings: &mut Findings) {
        for (neighbour, link) in sim.block().links().filter(|_| self.worker == Some(Worker::Trainee)) {
            let is_being_examined = link.coming.as_ref().is_some_and(|coming| {
                coming.stage == PassageStage::Arrived && sim.block().is_to_be_examined(&coming.train, sim.field())
            });
            let index = self.waiting.iter().position(|&(other, _)| other == neighbour);
            match (link.is_keeping_neighbour_waiting() && !is_being_examined, index) {
                (true, None) => self.waiting.push((neighbour, sim.now())),
                (false, Some(index)) => judge_wait(self.waiting.remove(index), sim.now(), findings),
                (true, Some(_)) | (false, None) => {}
            }
        }
    }

    pub fn judge_waits(&self, now: Tick, findings: &mut Findings) {
        self.waiting.iter().for_each(|&wait| judge_wait(wait, now, findings));
    }

    /// A trainee who has taken little or no part has not done the task, however well the program worked in his place.
    pub fn judge_part_taken(&self, sim: &Sim, findings: &mut Findings) {
        let (now, time) = (sim.now(), self.time_at_seat(sim.now()));
        findings.count_from(Tick::START);
        if !self.has_worked_a_train && self.first_offer_at.is_some_and(|at| now.since(at) > TIME_FOR_A_DUTY) {
            findings.add(Breach::NoTrainWorked, now);
        } else if self.worker.is_some() && 2 * time.0 < now.since(Tick::START).0 {
            findings.add(Breach::TooShortAtSeat, now);
        } else if self.worker.is_some() && !self.has_worked_a_train && now.since(Tick::START) < SHORTEST_SITTING {
            findings.add(Breach::SittingTooShort, now);
        }
    }
}

fn judge_wait((neighbour, since): (NeighbourId, Tick), now: Tick, findings: &mut Findings) {
    if now.since(since) > LONGEST_WAIT {
        findings.add(Breach::NeighbourKeptWaiting(neighbour), since + LONGEST_WAIT);
    }
}

/// Whether the station is empty, expects no train, and has nothing wrong with it.
fn is_station_free(sim: &Sim) -> bool {
    let (station, lineside) = (sim.station(), sim.field().lineside());
    let is_idle = sim.block().links().all(|(_, link)| {
        link.coming_stage().max(link.going_stage()) <= Some(PassageStage::Offered)
            && link.trains_coming().chain(link.trains_going()).next().is_none()
            && !link.is_section_obstructed()
            && !link.is_suspended
            && link.doubted_until.is_none()
    });
    let is_under_repair = station.lines.indices().any(|line| lineside.is_under_repair(line));
    is_idle
        && !is_under_repair
        && sim.field().trains().is_empty()
        && lineside.faults.is_empty()
        && lineside.disconnected.is_empty()
}
