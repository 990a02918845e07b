//! Watches the field for what an interlocking must never allow.
//!
//! It is written from the track graph and the rules alone. It reads neither the table of control
//! nor the interlocking's state, and walks the track by its own means.

use crate::basics::units::{Mm, Tick, Ticks};
use crate::railway::controls::{Button, Group};
use crate::railway::field::Fault;
use crate::railway::sim::Sim;
use crate::railway::station::{
    Direction, EndKind, Key, KeyId, Lie, NodeKind, Options, PointId, RailId, SignalId, SignalKind, Spot, Station,
    TrackId,
};
use crate::railway::wires::Aspect;
use crate::text::tr;

/// Where a train would go from a signal, with the points as they really lie.
#[derive(Default)]
struct CheckedWay {
    rails: Vec<RailId>,
    /// The points on the way, each with the track on which the train meets it.
    points: Vec<(PointId, Option<TrackId>)>,
}

/// A point that must stay as it is, because a driver has been shown a signal over it.
struct Promise {
    point: PointId,
    track: Option<TrackId>,
    last_shown: Tick,
    is_overlap: bool,
    has_been_occupied: bool,
}

/// A rail that a train has been signalled over, and has not yet reached.
struct GrantedRail {
    signal: SignalId,
    rail: RailId,
    track: TrackId,
    last_shown: Tick,
}

/// Why a signal that is off should be on.
#[derive(Clone, Copy)]
enum SignalDanger {
    SignalAheadIsOn,
    RailsShared,
    /// Another signal leads over the other line of the diamond at this place.
    DiamondShared(Spot),
    /// The train that has this other signal would put it back by entering this track (IL11).
    TrackShared(TrackId, SignalId),
    LeadsNowhere,
    LeadsOffTheEnd,
    ZoneIsClear,
    TrackOccupied(TrackId),
    KeyIsFree(KeyId),
    PointNotDetected(PointId),
    PointSetAgainst(PointId),
}

impl SignalDanger {
    fn sentence(self, station: &Station, signal: SignalId) -> String {
        let signal = &station.signals[signal].name;
        match self {
            Self::SignalAheadIsOn => tr!("danger-signal-ahead-is-on", signal),
            Self::RailsShared => tr!("danger-rails-shared", signal),
            Self::DiamondShared(at) => tr!("danger-diamond-shared", signal, at),
            Self::TrackShared(id, other) => {
                tr!("danger-track-shared", signal, track = station.tracks[id].name, other = station.signals[other].name)
            }
            Self::LeadsNowhere => tr!("danger-leads-nowhere", signal),
            Self::LeadsOffTheEnd => tr!("danger-leads-off-the-end", signal),
            Self::ZoneIsClear => tr!("danger-zone-is-clear", signal),
            Self::TrackOccupied(id) => tr!("danger-track-occupied", signal, track = station.tracks[id].name),
            Self::KeyIsFree(id) => tr!("danger-key-is-free", signal, key = station.keys[id].name),
            Self::PointNotDetected(id) => tr!("danger-point-not-detected", signal, point = station.points[id].name),
            Self::PointSetAgainst(id) => tr!("danger-point-set-against", signal, point = station.points[id].name),
        }
    }
}

/// A rail that a signal which is off leads over.
struct ClaimedRail {
    signal: SignalId,
    rail: RailId,
    towards: Direction,
    is_overlap: bool,
}

/// Watches a run, tick by tick, for a point or a signal that is unsafe.
pub struct SafetyChecker {
    overlap: Mm,
    shortest_release: Ticks,
    promises: Vec<Promise>,
    granted: Vec<GrantedRail>,
    moving: Vec<PointId>,
    /// How each point lay after the tick before.
    lies: Vec<Lie>,
    /// The tracks that showed occupied before the latest tick or action.
    occupied: Vec<TrackId>,
}

impl SafetyChecker {
    pub fn new(options: &Options) -> Self {
        let releases = [options.calling_on_cancellation, options.emergency_cancellation, options.overlap_release];
        Self {
            overlap: options.overlap,
            shortest_release: releases.into_iter().fold(options.cancellation, Ord::min),
            promises: vec![],
            granted: vec![],
            moving: vec![],
            lies: vec![],
            occupied: vec![],
        }
    }

    /// Checks the field, and describes the first danger that it finds. Call it after every tick.
    pub fn watch(&mut self, sim: &Sim) -> Result<(), String> {
        self.watch_points(sim)?;
        self.occupied = occupied_tracks(sim);
        self.drop_ended_promises(sim);
        self.watch_signals(sim)
    }

    fn watch_points(&mut self, sim: &Sim) -> Result<(), String> {
        let machines = sim.field().lineside().points.iter_enumerated();
        let moving: Vec<PointId> =
            machines.filter(|(_, machine)| machine.running_to().is_some()).map(|(point, _)| point).collect();
        for &point in moving.iter().filter(|point| !self.moving.contains(point)) {
            let gear = &sim.station().points[point];
            if self.promises.iter().any(|promise| promise.point == point) {
                return Err(tr!("danger-locked-point-moved", point = gear.name));
            }
            let mut tracks = gear.switches.iter().filter_map(|switch| sim.station().rails[switch.toe].track);
            if tracks.any(|track| self.occupied.contains(&track)) && !sim.panel().is_down(Button::Group(Group::Ewn)) {
                return Err(tr!("danger-point-moved-under-train", point = gear.name));
            }
        }
        self.moving = moving;
        let lies: Vec<Lie> = sim.station().points.indices().map(|point| sim.field().lineside().lie(point)).collect();
        let before = std::mem::replace(&mut self.lies, lies);
        // A lever moves its point at once. It can be moved under a promise only from normal, when its key has been given.
        let is_thrown_back = |promise: &&Promise| {
            let point = promise.point;
            sim.station().points[point].is_hand_worked
                && before.get(point.index()) == Some(&Lie::Reverse)
                && self.lies[point.index()] == Lie::Normal
        };
        if let Some(promise) = self.promises.iter().find(is_thrown_back) {
            return Err(tr!("danger-locked-point-moved", point = sim.station().points[promise.point].name));
        }
        Ok(())
    }

    /// Drops each promise that has ended: by the passage of the train, the shortest cancellation, or an emergency release.
    fn drop_ended_promises(&mut self, sim: &Sim) {
        let is_down = |button| sim.panel().is_down(button);
        self.promises.retain_mut(|promise| {
            let is_occupied = promise.track.is_some_and(|track| self.occupied.contains(&track));
            let is_passed = promise.has_been_occupied && !is_occupied;
            promise.has_been_occupied |= is_occupied;
            let is_released =
                is_down(Button::Group(Group::Euyn)) || promise.is_overlap && is_down(Button::Group(Group::Oyn));
            !is_passed && !is_released && sim.now().since(promise.last_shown) < self.shortest_release
        });
        self.granted.retain(|granted| {
            !self.occupied.contains(&granted.track)
                && !is_down(Button::Group(Group::Euyn))
                && sim.now().since(granted.last_shown) < self.shortest_release
        });
    }

    fn watch_signals(&mut self, sim: &Sim) -> Result<(), String> {
        let (station, aspects) = (sim.station(), &sim.field().lineside().aspects);
        let mut claimed: Vec<ClaimedRail> = Vec::new();
        for (id, signal) in station.signals.iter_enumerated().filter(|&(id, _)| aspects[id].is_off()) {
            // Double yellow is the most restrictive aspect that an outer distant has (IL13).
            if signal.inner_distant.is_some() && aspects[id] == Aspect::DoubleYellow {
                continue;
            }
            let unsafe_because = |danger: SignalDanger| danger.sentence(station, id);
            if signal.kind == SignalKind::Distant {
                let way =
                    walk(sim, signal.rear, signal.towards, |rail, _| stop_signal(sim, rail, signal.towards).is_some());
                let ahead =
                    way.map_err(unsafe_because)?.rails.last().and_then(|&rail| stop_signal(sim, rail, signal.towards));
                if !ahead.is_some_and(|ahead| aspects[ahead].is_off()) {
                    return Err(unsafe_because(SignalDanger::SignalAheadIsOn));
                }
                continue;
            }
            // Calling-on takes the place of the main signal, and with it gives up the overlap.
            if signal.kind == SignalKind::CallingOn {
                self.promises.retain(|promise| !promise.is_overlap);
            }
            let (route, overlap) = self.check_signal(sim, id).map_err(unsafe_because)?;
            self.note_granted(sim, id, &route);
            for (way, is_overlap) in [(route, false), (overlap, true)] {
                for rail in way.rails {
                    let clashes = |other: &ClaimedRail| {
                        other.rail == rail && (other.towards != signal.towards || !is_overlap && !other.is_overlap)
                    };
                    if claimed.iter().any(clashes) {
                        return Err(unsafe_because(SignalDanger::RailsShared));
                    }
                    let mut diamonds = station.diamonds_on(rail);
                    if let Some((_, diamond)) =
                        diamonds.find(|&(crossed, _)| self.is_given_to_another(crossed, id, &claimed))
                    {
                        return Err(unsafe_because(SignalDanger::DiamondShared(diamond.at)));
                    }
                    claimed.push(ClaimedRail { signal: id, rail, towards: signal.towards, is_overlap });
                }
                for (point, track) in way.points {
                    self.promises.retain(|old| (old.point, old.track, old.is_overlap) != (point, track, is_overlap));
                    self.promises.push(Promise {
                        point,
                        track,
                        last_shown: sim.now(),
                        is_overlap,
                        has_been_occupied: false,
                    });
                }
            }
        }
        Ok(())
    }

    /// Whether another signal leads over this rail, or has let a train towards it that may still come.
    fn is_given_to_another(&self, rail: RailId, signal: SignalId, claimed: &[ClaimedRail]) -> bool {
        claimed.iter().any(|other| other.rail == rail && other.signal != signal)
            || self.granted.iter().any(|other| other.rail == rail && other.signal != signal)
    }

    fn note_granted(&mut self, sim: &Sim, signal: SignalId, route: &CheckedWay) {
        self.granted.retain(|granted| granted.signal != signal);
        self.granted.extend(route.rails.iter().filter_map(|&rail| {
            Some(GrantedRail { signal, rail, track: sim.station().rails[rail].track?, last_shown: sim.now() })
        }));
    }

    /// Checks that no other move will enter a track that must stay clear, unless it does so along these same rails.
    fn check_no_move_enters(&self, track: TrackId, own_rails: [&[RailId]; 2]) -> Result<(), SignalDanger> {
        let over_track = || self.granted.iter().filter(move |granted| granted.track == track);
        let shares_rails = |signal| {
            over_track()
                .any(|granted| granted.signal == signal && own_rails.iter().any(|rails| rails.contains(&granted.rail)))
        };
        let other = over_track().find(|granted| !shares_rails(granted.signal));
        other.map_or(Ok(()), |other| Err(SignalDanger::TrackShared(track, other.signal)))
    }

    /// Checks a signal that is off, and returns its route and its overlap.
    fn check_signal(&self, sim: &Sim, id: SignalId) -> Result<(CheckedWay, CheckedWay), SignalDanger> {
        let station = sim.station();
        let signal = &station.signals[id];
        let is_line =
            |rail: RailId| station.rails[rail].track.is_some_and(|track| station.tracks[track].line.is_some());
        let route = walk(sim, signal.rear, signal.towards, |rail, _| match signal.kind {
            SignalKind::Shunt | SignalKind::AdvancedStarter => is_line(rail),
            _ => stop_signal(sim, rail, signal.towards).is_some(),
        })?;
        let berth = *route.rails.last().ok_or(SignalDanger::LeadsNowhere)?;
        let overlap = match signal.kind.is_reception() {
            true => walk(sim, berth, signal.towards, |_, length| length >= self.overlap)?,
            false => CheckedWay::default(),
        };
        let must_be_clear = route.rails.iter().chain(&overlap.rails).filter(|&&rail| match signal.kind {
            SignalKind::CallingOn => false,
            SignalKind::Shunt => rail != berth,
            _ => true,
        });
        // A vehicle anywhere on the track of a crossing line may be on the diamond.
        let crossed = route.rails.iter().chain(&overlap.rails).flat_map(|&rail| station.diamonds_on(rail));
        let mut across =
            crossed.filter(|_| signal.kind != SignalKind::CallingOn).filter_map(|(rail, _)| station.rails[rail].track);
        let is_shunted_onto = |track| signal.kind == SignalKind::Shunt && station.rails[berth].track == Some(track);
        if let Some(track) = across.find(|&track| self.occupied.contains(&track) && !is_shunted_onto(track)) {
            return Err(SignalDanger::TrackOccupied(track));
        }
        for track in must_be_clear.filter_map(|&rail| station.rails[rail].track) {
            if self.occupied.contains(&track) {
                return Err(SignalDanger::TrackOccupied(track));
            }
            self.check_no_move_enters(track, [&route.rails, &overlap.rails])?;
        }
        if signal.kind == SignalKind::CallingOn
            && !station.rails[signal.rear].track.is_some_and(|zone| self.occupied.contains(&zone))
        {
            return Err(SignalDanger::ZoneIsClear);
        }
        let lineside = sim.field().lineside();
        // A siding's key is out while its point is reversed, and then only a shunt signal may lead over the point.
        let is_in_use = |key: &Key| {
            signal.kind == SignalKind::Shunt
                && key.is_siding()
                && key.points().iter().all(|&point| lineside.lie(point) == Lie::Reverse)
        };
        let is_over = |key: &Key| {
            route
                .rails
                .iter()
                .chain(&overlap.rails)
                .filter_map(|&rail| station.rails[rail].track)
                .any(|track| key.crosses(track))
                || route.points.iter().chain(&overlap.points).any(|(point, _)| key.points().contains(point))
        };
        if let Some((key, _)) =
            station.keys.iter_enumerated().find(|&(id, key)| is_over(key) && !is_in_use(key) && lineside.free_keys[id])
        {
            return Err(SignalDanger::KeyIsFree(key));
        }
        Ok((route, overlap))
    }
}

/// The tracks that should show occupied, because of a train or a fault.
fn occupied_tracks(sim: &Sim) -> Vec<TrackId> {
    let (station, faults) = (sim.station(), &sim.field().lineside().faults);
    let failed = faults.iter().filter_map(|fault| match *fault {
        Fault::Track(track) | Fault::AxleCounter(track) => Some(track),
        _ => None,
    });
    let under_trains = sim.field().trains().iter().flat_map(|train| {
        let is_missed = move |track: TrackId| {
            train.is_light_engine()
                && faults.contains(&Fault::RustyRail(track))
                && !station.tracks[track].has_axle_counter
        };
        train.rails().filter_map(|rail| station.rails[rail].track).filter(move |&track| !is_missed(track))
    });
    failed.chain(under_trains).collect()
}

fn stop_signal(sim: &Sim, rail: RailId, towards: Direction) -> Option<SignalId> {
    let node = sim.station().rails[rail].end(towards);
    sim.station().nodes[node].signal(towards).filter(|&signal| sim.station().signals[signal].kind.is_stop())
}

/// Follows the points as they really lie, from the end of `rail` until `is_end` accepts a rail and the length so far.
fn walk(
    sim: &Sim,
    mut rail: RailId,
    towards: Direction,
    is_end: impl Fn(RailId, Mm) -> bool,
) -> Result<CheckedWay, SignalDanger> {
    let (station, lineside) = (sim.station(), sim.field().lineside());
    let (mut way, mut length) = (CheckedWay::default(), Mm::ZERO);
    loop {
        rail = match station.nodes[station.rails[rail].end(towards)].kind {
            NodeKind::End(EndKind::SandHump | EndKind::BufferStop) => return Ok(way),
            NodeKind::End(_) => return Err(SignalDanger::LeadsOffTheEnd),
            NodeKind::Joint { left, right } => {
                if towards == Direction::Right {
                    right
                } else {
                    left
                }
            }
            NodeKind::Switch(switch) => {
                let lie = lineside.points[switch.point]
                    .locked_lie()
                    .filter(|_| !lineside.faults.contains(&Fault::Point(switch.point)));
                let leg = if lie.ok_or(SignalDanger::PointNotDetected(switch.point))? == Lie::Normal {
                    switch.normal
                } else {
                    switch.reverse
                };
                way.points.push((switch.point, station.rails[switch.toe].track));
                match rail {
                    _ if rail == switch.toe => leg,
                    _ if rail == leg => switch.toe,
                    _ => return Err(SignalDanger::PointSetAgainst(switch.point)),
                }
            }
        };
        way.rails.push(rail);
        length += station.rails[rail].length;
        if is_end(rail, length) {
            return Ok(way);
        }
    }
}
