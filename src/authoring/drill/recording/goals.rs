//! Proposes goals from a run: not only where each train ended, but which way it went.

use crate::authoring::drill::Aim;
use crate::railway::block::Milestone;
use crate::railway::field::TrainName;
use crate::railway::interlocking::InterlockingEvent;
use crate::railway::sim::{Condition, Event, EventKind, Sim};
use crate::railway::station::{Lie, LineId, PointId, SignalId};

/// The last berthing line that a train has been on.
#[derive(Clone, Debug)]
struct LineVisit {
    train: TrainName,
    line: LineId,
    /// The train ran onto the line, and was not put there.
    was_received: bool,
    has_stopped: bool,
}

/// Follows a run from the moment at which the trainee takes over.
#[derive(Clone, Debug)]
pub struct GoalProposer {
    visits: Vec<LineVisit>,
    /// The trains that have been seen on the move, in the order in which they first were.
    movers: Vec<TrainName>,
    signals_worked: Vec<SignalId>,
    first_lies: Vec<(PointId, Lie)>,
    first_collared: Vec<LineId>,
    has_used_block: bool,
}

fn collared_lines(sim: &Sim) -> impl Iterator<Item = LineId> {
    let station = sim.station();
    station.lines.indices().filter(|&line| station.is_berthing_line(line) && sim.is_line_collared(line))
}

impl GoalProposer {
    pub fn new(sim: &Sim) -> Self {
        let lies = sim.station().motor_points().map(|point| (point, sim.field().lineside().lie(point)));
        let mut proposer = Self {
            visits: vec![],
            movers: vec![],
            signals_worked: vec![],
            first_lies: lies.collect(),
            first_collared: collared_lines(sim).collect(),
            has_used_block: false,
        };
        proposer.note(&[], sim);
        proposer
    }

    /// Call it after every tick and every action.
    pub fn note(&mut self, events: &[Event], sim: &Sim) {
        let station = sim.station();
        for event in events {
            match event.what {
                EventKind::Interlocking(InterlockingEvent::RouteLocked(route))
                    if !self.signals_worked.contains(&station.routes[route].signal) =>
                {
                    self.signals_worked.push(station.routes[route].signal);
                }
                EventKind::Block(_) => self.has_used_block = true,
                _ => {}
            }
        }
        for train in sim.field().trains().iter().filter(|train| train.has_crew()) {
            if !train.is_standing() && !self.movers.contains(&train.name) {
                self.movers.push(train.name.clone());
            }
            let Some(line) = train.front_track(station).and_then(|track| station.tracks[track].line) else { continue };
            match self.visits.iter_mut().find(|visit| visit.train == train.name && visit.line == line) {
                Some(visit) => visit.has_stopped |= train.is_standing() && sim.field().is_in_clear(train, station),
                None if station.is_berthing_line(line) => {
                    self.visits.retain(|visit| visit.train != train.name);
                    let was_received = !train.is_standing();
                    self.visits.push(LineVisit { train: train.name.clone(), line, was_received, has_stopped: false });
                }
                None => {}
            }
        }
    }

    fn aim_for(&self, name: &TrainName, sim: &Sim) -> Option<Aim> {
        let (field, train) = (sim.field(), name.clone());
        let visit = self.visits.iter().find(|visit| visit.train == *name).filter(|visit| visit.was_received);
        Some(match visit {
            None if field.has_gone(name) => Aim::SendOn(train),
            None => return None,
            Some(visit) if field.has_run_through(name) => Aim::RunThrough(train, visit.line),
            Some(visit) if field.has_gone(name) && visit.has_stopped => Aim::ReceiveAndSendOn(train, visit.line),
            Some(visit) if field.has_gone(name) => Aim::SendOnBy(train, visit.line),
            Some(visit) => {
                let (present, berth) = (field.train(name)?, sim.station().lines[visit.line].track);
                if present.front_track(sim.station()) != Some(berth) {
                    Aim::SendOnBy(train, visit.line)
                } else if present.is_standing() && !field.is_in_clear(present, sim.station()) {
                    Aim::Reach(Condition::Standing(train, berth))
                } else {
                    Aim::Receive(train, visit.line)
                }
            }
        })
    }

    /// The lines that have been given collars although nothing on the ground is on them. They are taken to be blocked.
    pub fn lines_treated_as_blocked(&self, sim: &Sim) -> Vec<LineId> {
        let is_unexplained = |line: &LineId| {
            !self.first_collared.contains(line)
                && !sim.field().lineside().is_under_repair(*line)
                && self.visits.iter().all(|visit| visit.line != *line)
                && sim.lines_holding_vehicles().all(|held| held != *line)
        };
        // A collar on one knob may bar lines that were never meant.
        let is_meant = |line: &LineId| {
            let mut sources = sim.station().routes.iter().filter(|route| route.line == *line).map(|route| route.signal);
            sources.any(|signal| self.signals_worked.contains(&signal))
        };
        collared_lines(sim).filter(is_unexplained).filter(is_meant).collect()
    }

    /// The goals that the run has met. If it dealt with no train, they are how it left the panel.
    pub fn aims(&self, sim: &Sim) -> Vec<Aim> {
        let mut aims: Vec<Aim> = self.movers.iter().filter_map(|train| self.aim_for(train, sim)).collect();
        if aims.is_empty() {
            aims.extend(self.signals_worked.iter().map(|&signal| match sim.holds(&Condition::RouteLocked(signal)) {
                true => Aim::Reach(Condition::RouteLocked(signal)),
                false => Aim::FreeRoute(signal),
            }));
            let thrown = self.first_lies.iter().map(|&(point, lie)| (point, lie.opposite()));
            let thrown = thrown.filter(|&(point, lie)| sim.holds(&Condition::Lies(point, lie)));
            aims.extend(thrown.map(|(point, lie)| Aim::SetPoint(point, lie)));
            aims.extend(collared_lines(sim).filter(|line| !self.first_collared.contains(line)).map(Aim::Collar));
        }
        if self.has_used_block {
            let trains =
                sim.station().neighbours.indices().flat_map(|it| self.movers.iter().map(move |train| (it, train)));
            let closed =
                trains.map(|(neighbour, train)| Condition::Reached(neighbour, train.clone(), Milestone::Closed));
            aims.extend(closed.filter(|condition| sim.holds(condition)).map(Aim::Reach));
        }
        aims
    }
}
