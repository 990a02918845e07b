//! Lines that are blocked or hold vehicles: their collars, and the points that lead to them (SM9, SM13).

use super::{Breach, Findings};
use crate::basics::units::{Tick, Ticks};
use crate::railway::field::{FieldEvent, Order, Placement, Train, TrainName};
use crate::railway::interlocking::InterlockingEvent;
use crate::railway::sim::{Action, EventKind, Sim};
use crate::railway::station::{LineId, RouteId, TrackId};
use crate::training::Exercise;

/// The time that an SM has to set the points away from a line, once they are free. SM13 lays none down.
const TIME_TO_SET_AWAY: Ticks = Ticks::seconds(120);
/// The time that an SM has to take in the news that a line is under repair. It is assumed.
const TIME_TO_HEAR: Ticks = Ticks::seconds(10);
const LOOK_EVERY: Ticks = Ticks::seconds(1);

/// A route whose points lie for a line that holds vehicles, and could be set away from it.
#[derive(Clone, Debug)]
struct OpenWayIn {
    route: RouteId,
    /// When its points were first free. It is `None` if the drill itself left the line like this.
    since: Option<Tick>,
}

/// A line that has been taken for repair. The SM is told as the work begins.
#[derive(Clone, Copy, Debug)]
struct LineUnderRepair {
    line: LineId,
    /// When he was told. It is `None` if he knew when he took over.
    told_at: Option<Tick>,
}

/// The lines that must be protected, and how well they have been.
#[derive(Clone, Debug)]
pub(super) struct OccupiedLines {
    /// The lines that the drill says are blocked.
    blocked: Vec<LineId>,
    under_repair: Vec<LineUnderRepair>,
    took_over_at: Tick,
    /// The tracks that the drill wants a train brought onto. The points may lie for such a line until the train is in.
    wanted: Vec<(TrainName, TrackId)>,
    open: Vec<OpenWayIn>,
    /// Each line whose points were left too long, with when the time ran out.
    late: Vec<(LineId, Tick)>,
    /// Each line that holds a standing train, and since when.
    held: Vec<(LineId, Tick)>,
    /// The drill has put vehicles on a line since the last look. The trainee did not receive them.
    is_line_newly_stocked: bool,
    /// Something may have changed since the last look.
    is_look_stale: bool,
    next_look: Tick,
}

impl OccupiedLines {
    pub fn new(exercise: &Exercise) -> Self {
        Self {
            blocked: exercise.blocked.clone(),
            under_repair: vec![],
            took_over_at: Tick::START,
            wanted: exercise.wanted_places(),
            open: vec![],
            late: vec![],
            held: vec![],
            is_line_newly_stocked: false,
            is_look_stale: true,
            next_look: Tick::START,
        }
    }

    pub fn take_over(&mut self, sim: &Sim) {
        self.open = self.open_ways_in(sim).into_iter().map(|route| OpenWayIn { route, since: None }).collect();
        self.late.clear();
        self.took_over_at = sim.now();
        self.under_repair.iter_mut().for_each(|repair| repair.told_at = None);
        self.held.iter_mut().for_each(|(_, since)| *since = sim.now());
    }

    pub fn is_blocked(&self, line: LineId) -> bool {
        self.blocked.contains(&line) || self.under_repair.iter().any(|repair| repair.line == line)
    }

    /// The lines that the SM has known to be blocked for at least this long, or from the start.
    fn known_blocked(&self, time: Ticks, sim: &Sim) -> impl Iterator<Item = LineId> {
        let now = sim.now();
        let repairs =
            self.under_repair.iter().filter(move |repair| repair.told_at.is_none_or(|at| now.since(at) >= time));
        self.blocked.iter().copied().chain(repairs.map(|repair| repair.line))
    }

    /// Judges an authority that leads to this line.
    pub fn judge_entry(&self, line: Option<LineId>, sim: &Sim, findings: &mut Findings) {
        if let Some(line) = line.filter(|&line| self.known_blocked(TIME_TO_HEAR, sim).any(|known| known == line)) {
            findings.add(Breach::SentToBlockedLine(line), sim.now());
        }
    }

    pub fn note(&mut self, event: &EventKind, sim: &Sim, findings: &mut Findings) {
        let station = sim.station();
        match *event {
            EventKind::Interlocking(InterlockingEvent::RouteLocked(_)) => self.judge_collars(sim, findings),
            EventKind::Field(FieldEvent::WorkBegun(line, _)) if !self.is_blocked(line) => {
                let told_at = Some(sim.now()).filter(|&now| now > self.took_over_at);
                self.under_repair.push(LineUnderRepair { line, told_at });
            }
            EventKind::Field(FieldEvent::WorkEnded(line)) => {
                let was_due = |repair: &LineUnderRepair| {
                    sim.now().since(repair.told_at.unwrap_or(self.took_over_at)) >= TIME_TO_SET_AWAY
                };
                let was_due = self.under_repair.iter().any(|repair| repair.line == line && was_due(repair));
                if was_due && !sim.is_line_collared(line) {
                    findings.add(Breach::BlockedLineUncollared(line), sim.now());
                }
                self.under_repair.retain(|repair| repair.line != line);
            }
            EventKind::Acted(Action::Field(Order::BringIn(_, Placement::Stabled(_) | Placement::Standing(..)))) => {
                self.is_line_newly_stocked = true
            }
            // A train that is still there when another is received is waiting for a crossing or for precedence.
            EventKind::Field(FieldEvent::Passed { signal, .. })
                if station.signals[station.post_of(signal)].kind.is_reception() =>
            {
                let post = station.post_of(signal);
                let set_for = sim.field().way_from(post, station).line;
                for &(line, since) in &self.held {
                    let is_at_risk = set_for != Some(line) && station.main_route(post, line).is_some();
                    if is_at_risk && sim.now().since(since) > TIME_TO_SET_AWAY && self.lacks_collar(line, sim) {
                        findings.add(Breach::OccupiedLineUncollared(line), sim.now());
                    }
                }
            }
            _ => {}
        }
    }

    /// Collars for a blocked line are due before any signal is given, and must still be there at the end. For work that
    /// begins during the drill, the SM has as long as he has to set points away.
    pub fn judge_collars(&self, sim: &Sim, findings: &mut Findings) {
        for line in self.known_blocked(TIME_TO_SET_AWAY, sim).filter(|&line| !sim.is_line_collared(line)) {
            findings.add(Breach::BlockedLineUncollared(line), sim.now());
        }
    }

    /// A line that the drill calls blocked is judged by its own rule.
    fn lacks_collar(&self, line: LineId, sim: &Sim) -> bool {
        !self.is_blocked(line) && !self.is_wanted(line, sim) && !sim.is_line_collared(line)
    }

    fn is_wanted(&self, line: LineId, sim: &Sim) -> bool {
        let (station, field) = (sim.station(), sim.field());
        self.wanted.iter().any(|(name, track)| {
            *track == station.lines[line].track
                && !field.has_gone(name)
                && field.train(name).is_none_or(|train| !(train.is_standing() && train.is_on(*track, station)))
        })
    }

    fn open_ways_in(&self, sim: &Sim) -> Vec<RouteId> {
        let lines = sim.lines_holding_vehicles().filter(|&line| !self.is_wanted(line, sim));
        let ways_in = lines.flat_map(|line| sim.ways_in(line));
        ways_in.filter(|&route| sim.could_be_set_away(route, &self.blocked)).collect()
    }

    pub fn count_time(&mut self, sim: &Sim) {
        self.is_look_stale = true;
        if self.next_look <= sim.now() {
            self.look(sim.now(), sim);
        }
    }

    /// Takes the looks that fell due while nothing changed.
    pub fn pass_time(&mut self, sim: &Sim) {
        while self.next_look <= sim.now() {
            self.look(self.next_look, sim);
        }
    }

    fn look(&mut self, now: Tick, sim: &Sim) {
        self.next_look = now + LOOK_EVERY;
        if std::mem::take(&mut self.is_look_stale) {
            let since = |line| self.held.iter().find(|&&(other, _)| other == line).map_or(now, |&(_, since)| since);
            self.held = sim.lines_holding_vehicles().map(|line| (line, since(line))).collect();
            let known = |route| self.open.iter().find(|open| open.route == route).cloned();
            let since = (!std::mem::take(&mut self.is_line_newly_stocked)).then_some(now);
            let open = self.open_ways_in(sim).into_iter();
            self.open = open.map(|route| known(route).unwrap_or(OpenWayIn { route, since })).collect();
        }
        for open in self.open.iter().filter(|open| open.since.is_some_and(|since| now.since(since) > TIME_TO_SET_AWAY))
        {
            let line = sim.station().routes[open.route].line;
            if self.late.iter().all(|&(other, _)| other != line) {
                self.late.push((line, now));
            }
        }
    }

    pub fn left_open(&self, sim: &Sim) -> Option<LineId> {
        let is_pressing =
            |open: &&OpenWayIn| open.since.is_some_and(|since| 2 * sim.now().since(since).0 > TIME_TO_SET_AWAY.0);
        let can_be_thrown = |open: &&OpenWayIn| sim.throws_away_from(open.route, &self.blocked).is_some();
        self.open.iter().filter(is_pressing).find(can_be_thrown).map(|open| sim.station().routes[open.route].line)
    }

    pub fn judge_at_end(&self, due_until: Tick, sim: &Sim, findings: &mut Findings) {
        let station = sim.station();
        let is_due = |route: &RouteId| match self.open.iter().find(|open| open.route == *route) {
            Some(open) => open.since.is_some_and(|since| since <= due_until),
            None => sim.now() <= due_until,
        };
        let left: Vec<LineId> =
            self.open_ways_in(sim).into_iter().filter(is_due).map(|route| station.routes[route].line).collect();
        left.iter().for_each(|&line| findings.add(Breach::PointsNotSetAway(line), sim.now()));
        for &(line, at) in self.late.iter().filter(|(line, _)| !left.contains(line)) {
            findings.add(Breach::PointsSetAwayLate(line), at);
        }
        for line in sim.lines_holding_vehicles().filter(|&line| self.lacks_collar(line, sim)) {
            let is_stabled = |train: &Train| !train.has_crew() && train.is_on(station.lines[line].track, station);
            let was_worked_onto = self.wanted.iter().any(|&(_, track)| track == station.lines[line].track);
            if was_worked_onto && sim.field().trains().iter().any(is_stabled) {
                findings.add(Breach::OccupiedLineUncollared(line), sim.now());
            }
        }
    }
}
