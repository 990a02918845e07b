//! The hazard watcher. It sees danger on the ground, and shares no code with the grader.
//!
//! The grader judges what the SM does. The watcher looks only at what then happens to the trains, so the two can be
//! wrong only in different ways. It reports a hazard only where the SM had the time and the means to prevent it.

use std::collections::BTreeMap;

use super::warnings::Warnings;
use crate::basics::units::{Mm, Tick, Ticks};
use crate::railway::block::{BlockEvent, BlockNews, Milestone};
use crate::railway::field::{Blades, Defect, Fault, FieldEvent, Gear, Order, StopFor, Train, TrainKind, TrainName};
use crate::railway::office::{OfficeEvent, Report, Speech};
use crate::railway::sim::{Action, Event, EventKind, Sim};
use crate::railway::station::{Direction, LineId, Onward, PointId, RailId, SignalId, SignalKind, TrackId};
use crate::railway::wires::KeyPosition;

/// How far ahead of a train counts as "just ahead", beyond its braking distance.
const JUST_AHEAD: Mm = Mm::metres(200);
const TIME_TO_NOTICE: Ticks = Ticks::seconds(60);

/// A danger that really arose on the ground.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Hazard {
    /// A train ran onto a failed track that nobody had looked at (SM1).
    UnseenTrack,
    /// A train ran over a facing point that no lock or clamp held (IL1, FA6).
    LoosePoint,
    /// A train ran onto the track of a gate that was open to the road (SM12).
    OpenGate,
    /// Two running trains made for the same rail from different sides.
    Converging,
    /// A point moved under a train, or just ahead of one with no signal between (SM4).
    PointMoved,
    /// A signal went back to on within the braking distance of a running train (SM11).
    SignalPutBack,
    /// A train entered a block section that was occupied, or without Line Clear (BL1, BL2).
    SectionEntered,
    /// Line Clear was given while a vehicle stood where the coming train would run (BL7).
    SectionFouled,
    /// A train ran onto a line that was blocked (SM9).
    BlockedLine,
    /// A main signal let a train onto a track that held other vehicles (IL1, FA5).
    OccupiedTrack,
    /// A train ran onto a line that the SM knew to be under repair (SM9).
    LineUnderRepair,
    /// A train was signalled over a point that the SM had been told lies against its indication.
    FalseLie,
    /// A clamp that had been reported loose gave way under a train.
    LooseClamp,
    Accident,
}

impl Hazard {
    pub const ALL: [Self; 14] = [
        Self::UnseenTrack,
        Self::LoosePoint,
        Self::OpenGate,
        Self::Converging,
        Self::PointMoved,
        Self::SignalPutBack,
        Self::SectionEntered,
        Self::SectionFouled,
        Self::BlockedLine,
        Self::OccupiedTrack,
        Self::LineUnderRepair,
        Self::FalseLie,
        Self::LooseClamp,
        Self::Accident,
    ];
}

/// What last let a train move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Leave {
    /// It is coming in from the block section, or has passed a signal at on. Where it goes is not the SM's choice.
    None,
    MainSignal(Tick),
    /// A subsidiary signal, a pilot or the SM's word.
    Other(Tick),
}

/// What the watcher remembers of a train.
#[derive(Clone, Debug)]
struct Followed {
    front: RailId,
    towards: Direction,
    leave: Leave,
}

/// A track whose circuit says nothing of what is on it.
#[derive(Clone, Debug)]
struct Doubt {
    /// When the SM has had time to notice the failure.
    known_from: Tick,
    /// Someone has looked at the track since it failed.
    is_seen: bool,
    /// The train that has run onto it since then, and that nobody has yet seen complete.
    used_by: Option<TrainName>,
}

/// Watches one run, instant by instant.
#[derive(Clone, Debug)]
pub struct Watcher {
    blocked: Vec<TrackId>,
    trains: BTreeMap<TrainName, Followed>,
    doubts: BTreeMap<TrackId, Doubt>,
    warnings: Warnings,
    /// The trains in the yard that have been told to stop.
    halted: Vec<TrainName>,
    blades: Vec<Blades>,
    were_off: Vec<bool>,
    without_line_clear: Vec<SignalId>,
    /// The last stop signals beyond which a train that we sent has not yet reached the next station.
    sections_in_use: Vec<(SignalId, TrainName)>,
}

impl Watcher {
    /// Begins to watch a station as the trainee finds it.
    pub fn new(sim: &Sim, blocked: &[LineId]) -> Self {
        let mut watcher = Self {
            blocked: blocked.iter().map(|&line| sim.station().lines[line].track).collect(),
            trains: BTreeMap::new(),
            doubts: BTreeMap::new(),
            warnings: Warnings::default(),
            halted: vec![],
            blades: vec![],
            were_off: vec![],
            without_line_clear: vec![],
            sections_in_use: vec![],
        };
        watcher.follow_failures(sim);
        watcher.doubts.values_mut().for_each(|doubt| doubt.known_from = Tick::START);
        for line in sim.office().transcript() {
            watcher.hear(&line.speech, sim);
        }
        watcher.warnings.hand_over();
        watcher.remember(sim);
        for train in sim.field().trains() {
            if sim.station().neighbours.iter().all(|ends| !ends.approach.contains(&train.front_rail())) {
                watcher.give_leave(&train.name, Leave::Other(Tick::START), sim);
            }
        }
        watcher
    }

    /// Looks at the station after an action or a tick, with the events of that step.
    pub fn watch(&mut self, events: &[Event], sim: &Sim) -> Vec<Hazard> {
        let mut seen = Vec::new();
        if events.is_empty() && !sim.field().is_anything_moving() {
            return seen;
        }
        if !events.is_empty() {
            self.follow_failures(sim);
        }
        for event in events {
            seen.extend(self.note(&event.what, sim));
        }
        let has_gear_failed = events.iter().any(|event| matches!(event.what, EventKind::Field(FieldEvent::Failed(_))));
        for train in sim.field().trains() {
            self.watch_front(train, sim, &mut seen);
            if !events.is_empty() && !has_gear_failed && self.is_signal_thrown_back(train, sim) {
                seen.push(Hazard::SignalPutBack);
            }
            if self.is_point_moved(train, sim) && !self.warnings.is_victim(&train.name) {
                seen.push(Hazard::PointMoved);
            }
        }
        let is_foreseeable_accident = |event: &Event| matches!(&event.what, EventKind::Field(FieldEvent::Accident(accident)) if self.warnings.could_be_foreseen(accident));
        seen.extend(events.iter().any(is_foreseeable_accident).then_some(Hazard::Accident));
        if self.are_trains_converging(sim) {
            seen.push(Hazard::Converging);
        }
        self.remember(sim);
        seen
    }

    fn remember(&mut self, sim: &Sim) {
        let lineside = sim.field().lineside();
        self.blades.clear();
        self.blades.extend(lineside.points.iter().map(|machine| machine.blades()));
        self.were_off.clear();
        self.were_off.extend(lineside.aspects.iter().map(|aspect| aspect.is_off()));
        self.without_line_clear.clone_from(&sim.lamps().seen.without_line_clear);
        self.halted.clear();
        for train in sim.field().trains() {
            let (front, towards) = (train.front_rail(), train.towards);
            let leave = self.leave_of(train);
            self.halted.extend((train.is_halted() && leave != Leave::None).then(|| train.name.clone()));
            self.trains.insert(train.name.clone(), Followed { front, towards, leave });
        }
    }

    fn leave_of(&self, train: &Train) -> Leave {
        self.trains.get(&train.name).map_or(Leave::None, |followed| followed.leave)
    }

    fn give_leave(&mut self, name: &TrainName, leave: Leave, sim: &Sim) {
        if let Some(followed) = sim.field().train(name).and_then(|train| self.trains.get_mut(&train.name)) {
            followed.leave = leave;
        }
    }

    fn follow_failures(&mut self, sim: &Sim) {
        let lineside = sim.field().lineside();
        let failed = lineside.faults.iter().filter_map(|fault| match *fault {
            Fault::Track(track) | Fault::AxleCounter(track) => Some(track),
            _ => None,
        });
        let disconnected = lineside.disconnected.iter().filter_map(|gear| match *gear {
            Gear::Track(track) => Some(track),
            _ => None,
        });
        for track in failed.chain(disconnected) {
            let known_from = sim.now() + TIME_TO_NOTICE;
            self.doubts.entry(track).or_insert(Doubt { known_from, is_seen: false, used_by: None });
        }
        // A circuit that works again proves its track. An axle counter that has only been reset proves nothing.
        self.doubts.retain(|&track, doubt| {
            lineside.faults.contains(&Fault::Track(track))
                || lineside.faults.contains(&Fault::AxleCounter(track))
                || lineside.disconnected.contains(&Gear::Track(track))
                || sim.station().tracks[track].has_axle_counter && !doubt.is_seen
        });
    }

    fn hear(&mut self, speech: &Speech, sim: &Sim) {
        self.warnings.hear(speech, sim);
        match speech {
            Speech::Reports(Report::TrackClear(track) | Report::TrackOccupied(track, _)) => {
                self.doubts.entry(*track).and_modify(|doubt| (doubt.is_seen, doubt.used_by) = (true, None));
            }
            Speech::Reports(Report::ArrivedComplete(train)) => {
                self.doubts.values_mut().for_each(|doubt| _ = doubt.used_by.take_if(|user| user == train));
            }
            _ => {}
        }
    }

    fn note(&mut self, event: &EventKind, sim: &Sim) -> Option<Hazard> {
        let (station, now) = (sim.station(), sim.now());
        match event {
            EventKind::Office(OfficeEvent::Said(_, Speech::Reports(Report::Piloting(train, _))))
            | EventKind::Field(FieldEvent::Reversed(train)) => self.give_leave(train, Leave::Other(now), sim),
            EventKind::Field(FieldEvent::HandSignalWithdrawn(point)) => {
                let is_waved_on = |train: &&Train| train.waiting_for() == Some(StopFor::HandSignal(*point));
                self.give_leave(&sim.field().trains().iter().find(is_waved_on)?.name, Leave::Other(now), sim);
            }
            EventKind::Office(OfficeEvent::Said(_, speech)) => self.hear(speech, sim),
            EventKind::Acted(Action::Field(Order::Proceed(name) | Order::Couple(name))) => {
                let train = sim.field().train(name)?;
                if train.is_standing() && (train.overran().is_some() || self.halted.contains(&train.name)) {
                    self.give_leave(name, Leave::Other(now), sim);
                }
            }
            EventKind::Field(FieldEvent::Passed { train, signal }) => {
                let is_main = station.signals[*signal].kind.is_stop() && self.were_off[signal.index()];
                self.give_leave(train, if is_main { Leave::MainSignal(now) } else { Leave::Other(now) }, sim);
            }
            EventKind::Field(FieldEvent::PassedAtDanger { train, .. }) => self.give_leave(train, Leave::None, sim),
            EventKind::Field(FieldEvent::Appeared { train, .. }) => _ = self.trains.remove(train),
            EventKind::Field(FieldEvent::Repaired(Fault::Track(track) | Fault::AxleCounter(track))) => {
                self.doubts.remove(track);
                self.follow_failures(sim);
            }
            EventKind::Field(FieldEvent::Stopped { train, .. }) => self.warnings.note_safe_stop(train),
            EventKind::Field(FieldEvent::Repaired(fault)) => self.warnings.forget_what_is_mended(*fault),
            EventKind::Block(BlockEvent { neighbour, what: BlockNews::Reached(name, milestone) }) => {
                let (ends, link) = (&station.neighbours[*neighbour], sim.block().link(*neighbour));
                let is_going = link.going.as_ref().is_some_and(|going| going.train == *name);
                match milestone {
                    Milestone::Entered if is_going => self.sections_in_use.push((ends.last_stop_signal, name.clone())),
                    Milestone::Arrived | Milestone::Cancelled | Milestone::Closed => {
                        self.sections_in_use.retain(|(_, train)| train != name)
                    }
                    Milestone::LineClear if !is_going => {
                        let fouls = |rail: RailId| {
                            ends.approach.contains(&rail)
                                || ends.threshold.is_some_and(|track| station.rails[rail].track == Some(track))
                        };
                        let mut others = sim.field().trains().iter().filter(|train| !train.answers_to(name));
                        return others.any(|train| train.rails().any(fouls)).then_some(Hazard::SectionFouled);
                    }
                    _ => {}
                }
            }
            _ => {}
        }
        None
    }

    /// Looks at each rail that the leading wheels have taken since the last instant.
    fn watch_front(&mut self, train: &Train, sim: &Sim, seen: &mut Vec<Hazard>) {
        let Some(before) = self.trains.get(&train.name).cloned() else { return };
        if before.front == train.front_rail() || before.towards != train.towards || train.is_standing() {
            return;
        }
        let taken: Vec<RailId> = train.rails().skip_while(|&rail| rail != before.front).collect();
        for pair in taken.windows(2) {
            let (from, onto) = (sim.station().rails[pair[0]].track, sim.station().rails[pair[1]].track);
            let entered = onto.filter(|_| onto != from);
            if let Leave::MainSignal(given) | Leave::Other(given) = before.leave {
                if let Some((switch, _)) = sim.station().switch_between(pair[0], pair[1], train.towards) {
                    seen.extend(self.warnings.at_point(switch.point, train, given, sim));
                }
                // The SM did not choose where a victim goes.
                if !self.warnings.is_victim(&train.name) {
                    seen.extend(entered.and_then(|track| self.warnings.on_track(track, &train.name, given, sim)));
                    // A vehicle on a track that crosses this rail may be on the diamond.
                    let crossed =
                        sim.station().diamonds_on(pair[1]).filter_map(|(rail, _)| sim.station().rails[rail].track);
                    let mut others = crossed.filter(|&track| !train.is_on(track, sim.station()));
                    seen.extend(others.any(|track| self.is_unseen(track, train, given)).then_some(Hazard::UnseenTrack));
                    seen.extend(self.hazard_at_joint(train, pair[0], pair[1], sim));
                    seen.extend(entered.into_iter().flat_map(|track| self.hazards_on(track, train, given, sim)));
                }
            }
            if let Some(doubt) = entered.and_then(|track| self.doubts.get_mut(&track)) {
                doubt.used_by = Some(train.name.clone());
            }
        }
    }

    fn hazard_at_joint(&self, train: &Train, from: RailId, onto: RailId, sim: &Sim) -> Option<Hazard> {
        let station = sim.station();
        if let Onward::Facing(switch) = station.onward(from, train.towards) {
            return (!is_held(switch.point, train, sim)).then_some(Hazard::LoosePoint);
        }
        let is_unauthorised = station.neighbours.iter().any(|ends| {
            let exit = &station.signals[ends.last_stop_signal];
            let is_occupied = self
                .sections_in_use
                .iter()
                .any(|(signal, other)| *signal == ends.last_stop_signal && !train.answers_to(other));
            let leaves = exit.rear == from && exit.beyond.first() == Some(&onto);
            let is_wrong_line = ends.approach.last() == Some(&onto)
                && train.towards == exit.towards
                && ends.approach.first() != exit.beyond.last();
            is_wrong_line || leaves && (is_occupied || self.without_line_clear.contains(&ends.last_stop_signal))
        });
        is_unauthorised.then_some(Hazard::SectionEntered)
    }

    /// Whether nobody has looked at this failed track. A failure that came as the train was starting could not be acted on.
    fn is_unseen(&self, track: TrackId, train: &Train, given: Tick) -> bool {
        self.doubts.get(&track).is_some_and(|doubt| {
            doubt.known_from < given
                && (!doubt.is_seen || doubt.used_by.as_ref().is_some_and(|user| !train.answers_to(user)))
        })
    }

    /// What is wrong with a track that a train has just entered, on a leave that was given at the instant `given`.
    fn hazards_on(&self, track: TrackId, train: &Train, given: Tick, sim: &Sim) -> Vec<Hazard> {
        let (station, lineside) = (sim.station(), sim.field().lineside());
        let is_gate_open = station
            .keys
            .iter_enumerated()
            .any(|(key, gear)| gear.crosses(track) && lineside.keys[key] == KeyPosition::Out);
        let is_occupied = matches!(self.leave_of(train), Leave::MainSignal(_))
            && !lineside.faults.contains(&Fault::RustyRail(track))
            && sim.field().trains().iter().any(|other| other.name != train.name && other.is_on(track, station));
        [
            (self.is_unseen(track, train, given), Hazard::UnseenTrack),
            (is_gate_open, Hazard::OpenGate),
            (self.blocked.contains(&track), Hazard::BlockedLine),
            (is_occupied, Hazard::OccupiedTrack),
        ]
        .into_iter()
        .filter_map(|(is_so, hazard)| is_so.then_some(hazard))
        .collect()
    }

    /// Whether a signal has just gone to on, too near for this train to stop at it, with no danger beyond to avert.
    fn is_signal_thrown_back(&self, train: &Train, sim: &Sim) -> bool {
        let (station, field) = (sim.station(), sim.field());
        let Some(&(last, distance)) = rails_ahead(train, braking_distance(train), sim).last() else { return false };
        let Some(signal) = station.signal_ahead(last, train.towards) else { return false };
        let is_danger_beyond = || {
            let way = field.way_from(signal, station);
            let others = field.trains().iter().filter(|other| other.name != train.name);
            others.flat_map(Train::rails).any(|rail| way.rails.contains(&rail))
                || way.tracks.iter().any(|track| self.blocked.contains(track))
                || way.line.is_some_and(|line| field.lineside().is_under_repair(line))
                || way.switches.iter().any(|at| field.lineside().faults.contains(&Fault::WrongDetection(at.point)))
                || field.defect(&train.name).is_some_and(|defect| defect != Defect::NoTailLamp)
        };
        distance < braking_distance(train)
            && station.signals[signal].kind.is_stop()
            && self.were_off[signal.index()]
            && !field.lineside().aspects[signal].is_off()
            && !is_danger_beyond()
    }

    fn is_point_moved(&self, train: &Train, sim: &Sim) -> bool {
        let station = sim.station();
        let machines = sim.field().lineside().points.iter_enumerated();
        let mut moved = machines.filter(|(point, machine)| {
            let before = self.blades[point.index()];
            before != Blades::Moving && before != machine.blades()
        });
        let is_in_a_move = self.leave_of(train) != Leave::None
            && (!train.is_standing() || matches!(train.waiting_for(), Some(StopFor::HandSignal(_))));
        moved.any(|(point, _)| {
            station.points[point].switches.iter().any(|switch| {
                let meets = |&(rail, _): &(RailId, Mm)| station.rails[rail].end(train.towards) == switch.node;
                train.is_over(switch) || is_in_a_move && just_ahead(train, sim).iter().any(meets)
            })
        })
    }

    fn are_trains_converging(&self, sim: &Sim) -> bool {
        let running = || sim.field().trains().iter().filter(|train| !train.is_standing() && !train.is_wrecked());
        if running().count() < 2 {
            return false;
        }
        let ways: Vec<(&Train, Vec<RailId>)> = running()
            .map(|train| (train, just_ahead(train, sim).into_iter().map(|(rail, _)| rail).collect()))
            .collect();
        ways.iter().any(|(train, way)| {
            ways.iter().filter(|(other, _)| other.name != train.name).any(|(other, other_way)| {
                let is_following = train.towards == other.towards
                    && (other.rails().any(|rail| way.contains(&rail))
                        || train.rails().any(|rail| other_way.contains(&rail)));
                // Trains that have run onto one long rail back to back are parting.
                let is_parting = train.towards != other.towards
                    && (train.chainage(sim.station()) > other.chainage(sim.station()))
                        == (train.towards == Direction::Right);
                matches!(self.leave_of(train), Leave::Other(_))
                    && !is_following
                    && !is_parting
                    && way
                        .iter()
                        .any(|&rail| other_way.iter().any(|&it| it == rail || sim.station().rails_cross(rail, it)))
            })
        })
    }
}

/// Whether a clamp, a siding's lock or a locked route keeps this point from moving. For shunting, the pointsman who
/// has a siding's key holds its point.
fn is_held(point: PointId, train: &Train, sim: &Sim) -> bool {
    let (station, lineside) = (sim.station(), sim.field().lineside());
    let is_key_in = station.key_of(point).is_none_or(|key| lineside.keys[key] == KeyPosition::In);
    lineside.points[point].is_clamped
        || match station.points[point].is_hand_worked {
            true => is_key_in || train.is_shunting(),
            false => sim.interlocking().holder_of(station, point).is_some(),
        }
}

/// The distance in which the service brake stops a train. The rates are those that the manual lists as assumed.
fn braking_distance(train: &Train) -> Mm {
    let rate = match train.kind() {
        TrainKind::LightEngine => 600,
        TrainKind::Passenger => 550,
        TrainKind::Goods => 300,
    };
    Mm(train.speed.0 * train.speed.0 / (2 * rate))
}

fn just_ahead(train: &Train, sim: &Sim) -> Vec<(RailId, Mm)> {
    rails_ahead(train, braking_distance(train) + JUST_AHEAD, sim)
}

/// The rails from a train's front to the first place where it must stop, each with the distance to its far end. The
/// last may reach past `limit`.
fn rails_ahead(train: &Train, limit: Mm, sim: &Sim) -> Vec<(RailId, Mm)> {
    let (station, lineside) = (sim.station(), sim.field().lineside());
    let front = train.position(station, Mm::ZERO, Mm::ZERO);
    let first = &station.rails[front.rail];
    let mut rails = vec![(front.rail, first.length - first.measured_from_left(front.from_left, train.towards))];
    let line_of = |rail: RailId| station.rails[rail].track.and_then(|track| station.tracks[track].line);
    while let Some(&(rail, distance)) = rails.last().filter(|&&(_, distance)| distance < limit) {
        let Some(next) = station.next_rail(rail, train.towards, |point| lineside.lie(point)) else { break };
        let must_stop = match station.signal_ahead(rail, train.towards) {
            Some(signal) => {
                let kind = station.signals[signal].kind;
                (kind.is_stop() || kind == SignalKind::Shunt && train.is_shunting())
                    && !lineside.aspects[signal].is_off()
                    && !station.signals[signal].shunt_below.is_some_and(|shunt| lineside.aspects[shunt].is_off())
            }
            None => train.is_shunting() && line_of(rail).is_some() && line_of(next) != line_of(rail),
        };
        if must_stop {
            break;
        }
        rails.push((next, distance + station.rails[next].length));
    }
    rails
}
