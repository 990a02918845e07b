//! Trains that have passed a signal: the hand signals that they are owed, and the routes that must stay locked for
//! them (SM2, SM3, SM6).

use super::{Breach, Findings};
use crate::basics::units::Mm;
use crate::railway::controls::Knob;
use crate::railway::field::{FieldEvent, StopFor, Train, TrainName};
use crate::railway::interlocking::{InterlockingEvent, Request};
use crate::railway::panel::PanelEvent;
use crate::railway::sim::{Event, EventKind, Sim};
use crate::railway::station::{
    Direction, Lie, NodeId, PointId, RouteClass, SignalId, SignalKind, Station, Switch, TrackId,
};

/// A train that has passed a signal. The movement lasts until the whole train is clear of the points and diamonds
/// beyond the signal, or is back behind the signal. Reversing or coupling does not end it.
#[derive(Clone, Debug)]
pub(super) struct Movement {
    pub train: TrainName,
    signal: SignalId,
    /// The switches that the train has yet to clear.
    switches: Vec<Switch>,
    /// For each diamond that it has yet to clear, how far along the line its tail will be clear.
    diamonds: Vec<Mm>,
    /// Part of the train is still behind the signal.
    is_entering: bool,
    /// The hand signals that it is owed, and has not yet been stopped by.
    owed_at_point: Option<Switch>,
    owed_on_track: Option<TrackId>,
}

impl Movement {
    fn is_complete(&self) -> bool {
        self.switches.is_empty() && self.diamonds.is_empty() && !self.is_entering
    }

    /// Follows the train. Returns false once there is nothing more to watch.
    fn follow(&mut self, train: &Train, sim: &Sim, findings: &mut Findings) -> bool {
        let (station, signal) = (sim.station(), &sim.station().signals[self.signal]);
        let ends = [train.chainage(station), train.tail_chainage(station)];
        let [leading, trailing] = if train.towards == signal.towards { ends } else { [ends[1], ends[0]] };
        let past = |end: Mm, node: NodeId| match signal.towards {
            Direction::Right => end - station.nodes[node].chainage,
            Direction::Left => station.nodes[node].chainage - end,
        };
        if train.towards != signal.towards && past(leading, signal.node) < Mm::ZERO {
            return false;
        }
        // Past a facing point a train is foul as far as the fouling mark. Past a trailing one, only as far as the toe.
        let clear_at =
            |switch: &Switch| if switch.facing == signal.towards { station.fouling_distance(switch) } else { Mm::ZERO };
        self.switches.retain(|switch| past(trailing, switch.node) <= clear_at(switch));
        self.diamonds.retain(|&clear_at| (trailing <= clear_at) == (signal.towards == Direction::Right));
        self.is_entering &= past(trailing, signal.node) <= Mm::ZERO;

        // A hand signal that is gone before the train reaches it has protected nothing.
        self.owed_at_point.take_if(|_| matches!(train.waiting_for(), Some(StopFor::HandSignal(_))));
        if let Some(switch) = self.owed_at_point.take_if(|switch| past(leading, switch.node) > Mm::ZERO) {
            findings.add(Breach::NoHandSignalAtPoint { train: self.train.clone(), point: switch.point }, sim.now());
        }
        let has_come_up = train.waiting_for() == Some(StopFor::Obstruction) || train.is_coupled();
        if let Some(track) = self.owed_on_track.take_if(|_| has_come_up)
            && !sim.field().lineside().protected.contains(&track)
        {
            findings.add(Breach::NoHandSignalAtObstruction { train: self.train.clone(), track }, sim.now());
        }
        !self.is_complete() || self.owed_on_track.is_some()
    }
}

/// The movements that are under way.
#[derive(Clone, Debug, Default)]
pub(super) struct Movements {
    all: Vec<Movement>,
    /// The hand signals that trains have stopped at. One for a point just beyond a signal stops a train short of that signal.
    stopped_by_hand: Vec<(TrainName, PointId)>,
}

impl Movements {
    pub fn note(&mut self, event: &EventKind, batch: &[Event], sim: &Sim, findings: &mut Findings) {
        match *event {
            EventKind::Field(
                FieldEvent::Passed { ref train, signal } | FieldEvent::PassedAtDanger { ref train, signal },
            ) => {
                self.begin(train, signal, sim);
            }
            EventKind::Field(FieldEvent::Stopped { ref train, cause: StopFor::HandSignal(point) }) => {
                self.stopped_by_hand.push((train.clone(), point));
            }
            EventKind::Field(FieldEvent::Reversed(ref train)) => {
                self.stopped_by_hand.retain(|(other, _)| other != train)
            }
            EventKind::Panel(PanelEvent::Asked(Request::Cancel(post))) => {
                self.judge_cancellation(post, batch, sim, findings)
            }
            EventKind::Panel(PanelEvent::Asked(Request::CancelCallingOn(route))) => {
                self.judge_cancellation(route.map(|(post, _)| post), batch, sim, findings);
            }
            _ => {}
        }
    }

    fn begin(&mut self, name: &TrainName, signal: SignalId, sim: &Sim) {
        let (station, field) = (sim.station(), sim.field());
        let (post, towards) = (station.post_of(signal), station.signals[signal].towards);
        // A shunting move ends on the line that its route leads to, even if no stop signal stands there.
        let mut routes = sim.interlocking().locks_from_post(station, post).map(|lock| lock.table(station));
        let way = match routes.find(|route| route.class == RouteClass::Shunt) {
            Some(route) => field.way_of(route, station),
            None => field.way_from(post, station),
        };
        let is_obstructed = |&track: &TrackId| {
            let is_in_the_way = |other: &Train| other.name != *name && other.is_on(track, station);
            station.signals[post].kind != SignalKind::Shunt && field.trains().iter().any(is_in_the_way)
        };
        let obstructed = way.fouled_by(station).find(is_obstructed);
        let is_berth_obstructed = obstructed.is_some() && obstructed == way.line.map(|line| station.lines[line].track);
        // A siding's key locks its point normal. Reversed, the point is held only by the shunt route.
        let needs_route = |switch: &Switch| {
            !station.points[switch.point].is_hand_worked
                || station.signals[post].kind == SignalKind::Shunt && way.rails.contains(&switch.reverse)
        };
        let switches: Vec<Switch> = way.switches.iter().copied().filter(needs_route).collect();
        let diamonds = way.rails.iter().flat_map(|&rail| {
            station.diamonds_on(rail).map(move |(_, diamond)| {
                let [left, right] = station.fouling_stretch(diamond, rail);
                station.nodes[station.rails[rail].left].chainage
                    + if towards == Direction::Right { right } else { left }
            })
        });
        let was_stopped = self.stopped_by_hand.iter().any(|(train, point)| train == name && way.has_point(*point));
        self.stopped_by_hand.retain(|(train, _)| train != name);
        let facing = switches.iter().rfind(|switch| switch.facing == towards).copied().filter(|_| !was_stopped);
        // A train that passes another signal has left behind whatever was in its way before.
        self.all.iter_mut().filter(|earlier| earlier.train == *name).for_each(|earlier| earlier.owed_on_track = None);
        self.all.push(Movement {
            train: name.clone(),
            signal,
            switches,
            diamonds: diamonds.collect(),
            is_entering: true,
            owed_at_point: facing.filter(|_| is_berth_obstructed && station.signals[post].kind.is_reception()),
            owed_on_track: obstructed,
        });
    }

    pub fn follow_trains(&mut self, sim: &Sim, findings: &mut Findings) {
        self.all.retain_mut(|movement| {
            sim.field().train(&movement.train).is_some_and(|train| movement.follow(train, sim, findings))
        });
    }

    fn unfinished(&self) -> impl Iterator<Item = &Movement> {
        self.all.iter().filter(|movement| !movement.is_complete())
    }

    pub fn is_any_unfinished(&self) -> bool {
        self.unfinished().next().is_some()
    }

    /// The unfinished movement from this signal's post.
    pub fn beyond(&self, post: SignalId, station: &Station) -> Option<&Movement> {
        self.unfinished().find(|movement| station.post_of(movement.signal) == post)
    }

    /// The movement that has yet to clear this point.
    pub fn over(&self, point: PointId) -> Option<&Movement> {
        self.all.iter().find(|movement| movement.switches.iter().any(|switch| switch.point == point))
    }

    /// `post` is `None` on Podanur, whose buttons name no route. They reach each route whose knob is normal. If they
    /// reach none, they were meant for one whose knob was forgotten.
    fn judge_cancellation(&self, post: Option<SignalId>, batch: &[Event], sim: &Sim, findings: &mut Findings) {
        let station = sim.station();
        let was_refused = batch.iter().any(|event| matches!(event.what, EventKind::Panel(PanelEvent::Refused(_))));
        let has_begun = |post| {
            batch.iter().any(|event| match event.what {
                EventKind::Interlocking(InterlockingEvent::CancellationBegun { route, .. }) => {
                    station.post_of(station.routes[route].signal) == post
                }
                _ => false,
            })
        };
        let has_other_target = sim.interlocking().locks().iter().any(|lock| {
            sim.panel().position(Knob::Signal(lock.table(station).signal)) == Lie::Normal
                && self.beyond(lock.post(station), station).is_none()
        });
        for Movement { train, signal, .. } in self.unfinished() {
            let passed = station.post_of(*signal);
            let is_meant = post.map_or(has_begun(passed) || was_refused && !has_other_target, |post| post == passed);
            if is_meant && sim.interlocking().locks_from_post(station, passed).next().is_some() {
                let (train, signal) = (train.clone(), *signal);
                let breach = match station.signals[signal].kind {
                    SignalKind::CallingOn => Breach::CallingOnCancelledEarly { train, signal },
                    _ => Breach::RouteCancelledEarly { train, signal },
                };
                findings.add(breach, sim.now());
            }
        }
    }
}
