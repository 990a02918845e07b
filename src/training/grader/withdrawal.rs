//! Signals that are put back after a train has been shown them (SM11, FA4).

use super::causes::reasons_for_passing;
use super::{Agent, Breach, Grader};
use crate::basics::units::Tick;
use crate::railway::block::Milestone;
use crate::railway::field::{Defect, Fault, FieldEvent, Order, Supply, Train, TrainName};
use crate::railway::interlocking::{InterlockingEvent, RefusalReason, RouteLock};
use crate::railway::office::{OfficeEvent, Person, Reason, Report, Speech};
use crate::railway::sim::{Action, EventKind, Sim};
use crate::railway::station::{SignalId, SignalKind};

/// A signal that was off, and has gone back to on.
#[derive(Clone, Copy, Debug)]
struct Withdrawal {
    signal: SignalId,
    at: Tick,
    agent: Agent,
}

/// Which signals are off, and which crews have seen theirs go back.
#[derive(Clone, Debug, Default)]
pub(super) struct Withdrawals {
    /// The signals that were off just before the event in hand.
    off: Vec<SignalId>,
    /// The signals that have gone back, and have not come off since.
    withdrawn: Vec<Withdrawal>,
    /// Each train that stood at a signal when it went back on, with that signal's post.
    standing: Vec<(TrainName, SignalId)>,
    /// The trains whose loco pilots have been told that their route will be altered, and have acknowledged it.
    told: Vec<TrainName>,
}

impl Withdrawals {
    /// Whether the trainee has put this signal back, and has not taken it off again.
    pub fn is_put_back(&self, signal: SignalId) -> bool {
        self.withdrawn.iter().any(|withdrawal| withdrawal.signal == signal && withdrawal.agent == Agent::StationMaster)
    }

    /// A train that is running towards this signal, which went back so lately that a cancellation would still be timing.
    pub fn train_still_coming<'a>(&self, signal: SignalId, sim: &'a Sim) -> Option<&'a Train> {
        let (station, field) = (sim.station(), sim.field());
        let is_recent = |withdrawal: &Withdrawal| {
            withdrawal.signal == signal && sim.now().since(withdrawal.at) < station.options.cancellation
        };
        let is_coming = |train: &&Train| {
            !train.is_standing() && field.run_to_signal(station.post_of(signal), train, station).is_some()
        };
        field.trains().iter().find(is_coming).filter(|_| self.withdrawn.iter().any(is_recent))
    }
}

impl Grader {
    pub(super) fn judge_withdrawals(&mut self, event: &EventKind, agent: Agent, sim: &Sim) {
        let (station, memory) = (sim.station(), &mut self.withdrawals);
        match *event {
            EventKind::Interlocking(InterlockingEvent::SignalShows { signal, aspect }) => {
                // A signal that fails goes back with no other event.
                let was_off = memory.off.extract_if(.., |other| *other == signal).count() > 0;
                memory.withdrawn.extend(was_off.then_some(Withdrawal { signal, at: sim.now(), agent: Agent::Others }));
                if aspect.is_off() && station.signals[signal].kind != SignalKind::Distant {
                    memory.off.push(signal);
                    memory.withdrawn.retain(|withdrawal| withdrawal.signal != signal);
                    let is_at_signal = |name: &TrainName| {
                        sim.field().train(name).is_none_or(|train| stands_at(train, station.post_of(signal), sim))
                    };
                    memory.told.retain(|name| !is_at_signal(name));
                }
            }
            EventKind::Interlocking(InterlockingEvent::SignalPutBack(signal)) => {
                self.judge_signal_back(signal, agent, sim)
            }
            EventKind::Interlocking(InterlockingEvent::SignalDropped { signal, reason }) => {
                // A break in the supply is judged by its own rule.
                let agent = if reason == RefusalReason::NoPower { Agent::Others } else { agent };
                self.judge_signal_back(signal, agent, sim);
            }
            EventKind::Interlocking(
                InterlockingEvent::CancellationBegun { route, .. } | InterlockingEvent::SubRouteFreed { route, .. },
            ) => self.judge_altering(station.post_of(station.routes[route].signal), sim),
            EventKind::Office(OfficeEvent::Said(
                _,
                Speech::Reports(Report::Cranked(point, _) | Report::CrankedUnderNumber { point, .. }),
            )) => {
                let runs_over = |lock: &&RouteLock| lock.held_sections(station).any(|section| section.holds(point));
                for lock in sim.interlocking().locks().iter().filter(runs_over) {
                    self.judge_altering(lock.post(station), sim);
                }
            }
            EventKind::Office(OfficeEvent::Said(
                Person::LocoPilot(ref train),
                Speech::Reports(Report::WillNotStart),
            )) => {
                memory.told.push(train.clone());
            }
            EventKind::Field(FieldEvent::Passed { ref train, .. } | FieldEvent::Removed(ref train)) => {
                memory.standing.retain(|(other, _)| other != train);
            }
            EventKind::Acted(Action::Field(ref order))
                if breaks_supply(order, sim) && (!memory.off.is_empty() || self.movements.is_any_unfinished()) =>
            {
                self.findings.add(Breach::SupplyBroken, sim.now());
            }
            _ => {}
        }
    }

    /// The route from this post is being altered. A crew who saw it signalled must have been told first.
    fn judge_altering(&mut self, post: SignalId, sim: &Sim) {
        let memory = &mut self.withdrawals;
        for (train, _) in memory.standing.extract_if(.., |(_, at)| *at == post) {
            if !memory.told.contains(&train) {
                self.findings.add(Breach::RouteAlteredUntold { train, signal: post }, sim.now());
            }
        }
    }

    fn judge_signal_back(&mut self, signal: SignalId, agent: Agent, sim: &Sim) {
        let (station, field) = (sim.station(), sim.field());
        let Some(index) = self.withdrawals.off.iter().position(|&other| other == signal) else { return };
        self.withdrawals.off.swap_remove(index);
        self.withdrawals.withdrawn.push(Withdrawal { signal, at: sim.now(), agent });
        let post = station.post_of(signal);
        for train in field.trains().iter().filter(|train| train.has_crew() && !train.is_wrecked()) {
            if stands_at(train, post, sim) {
                self.withdrawals.standing.push((train.name.clone(), post));
            } else if agent == Agent::StationMaster
                && !train.is_standing()
                && let Some(approach) = field.run_to_signal(post, train, station)
                && !self.averts_accident(signal, train, sim)
            {
                let train = train.name.clone();
                let is_in_face = approach.signals_between == 0 || !approach.can_stop_in_time;
                let breach = if is_in_face {
                    Breach::PutBackInFace { signal, train }
                } else {
                    Breach::PutBackAhead { signal, train }
                };
                self.findings.add(breach, sim.now());
            }
        }
    }

    /// Whether there is a danger beyond this signal, or in the train itself, for which the train must be stopped.
    fn averts_accident(&self, signal: SignalId, train: &Train, sim: &Sim) -> bool {
        let (station, field) = (sim.station(), sim.field());
        let way = field.way_from(station.post_of(signal), station);
        let is_main = station.signals[signal].kind.is_stop();
        let is_obstructed = way.line.is_some_and(|line| {
            self.lines.is_blocked(line)
                || is_main && reasons_for_passing(signal, line, &self.ground, sim).contains(&Reason::ObstructedLine)
        });
        let is_section_in_doubt = sim.block().links().any(|(neighbour, link)| {
            let is_warned_of = sim.block().has_reached(neighbour, &train.name, Milestone::Warned);
            is_warned_of
                || link.doubted_until.is_some()
                    && station.signals[station.neighbours[neighbour].last_stop_signal].towards == train.towards
        });
        let is_defective = |point| {
            field.lineside().faults.contains(&Fault::WrongDetection(point))
                || field.lineside().hangs_on_loose_clamp(point)
        };
        is_obstructed
            || way.switches.iter().any(|switch| is_defective(switch.point))
            || is_section_in_doubt
            // A missing tail lamp is no reason to stop a train short (BL6).
            || field.defect(&train.name).is_some_and(|defect| defect != Defect::NoTailLamp)
            || !field.accidents().is_empty()
            || way.tracks.iter().any(|&track| self.ground.is_unverified_failure(track, sim))
    }
}

fn stands_at(train: &Train, post: SignalId, sim: &Sim) -> bool {
    train.is_standing() && sim.station().signals[post].is_ahead_of(train.front_rail(), train.towards)
}

/// Whether this order, which has just been carried out, cut a supply that was feeding the panel.
fn breaks_supply(order: &Order, sim: &Sim) -> bool {
    let power = &sim.field().lineside().power;
    match *order {
        Order::StopGenerator(generator) => power.selected() == Supply::Generator(generator),
        Order::ChangeOver(_) => power.was_broken_live(sim.now()),
        _ => false,
    }
}
