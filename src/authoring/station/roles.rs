//! What each track circuit is for, judged from the signals and points round it. The proposals follow from that.

use std::collections::BTreeMap;

use super::StationDocument;
use super::grid::BOTH_WAYS;
use super::network::{NameKey, RailNetwork};
use crate::authoring::builder::{OuterLine, Road, RunningLine};
use crate::railway::station::{Direction, EndKind, SignalKind};

/// The use of a track circuit. One that has several has the first of them. An index is that of a signal or a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum TrackRole {
    /// Trains are received on it.
    Berth,
    /// Trains wait on it for an advanced starter, or for a second reception signal.
    Approach(usize),
    /// It lies beyond an advanced starter.
    Block(usize),
    Siding,
    CallingOnZone(usize),
    Points(usize),
    /// Plain line beyond a signal.
    Beyond(usize),
    Plain,
}

/// The role of every track circuit.
pub type TrackRoles = BTreeMap<NameKey, TrackRole>;

impl TrackRole {
    /// Whether routes end on such a track circuit.
    pub fn needs_line(self) -> bool {
        self <= Self::Siding
    }
}

impl StationDocument {
    pub(super) fn track_roles(&self, network: &RailNetwork) -> TrackRoles {
        let mut roles = TrackRoles::new();
        let mut give = |rail: usize, role: TrackRole| {
            if let Some(track) = network.track(rail) {
                roles.entry(track.clone()).and_modify(|it| *it = role.min(*it)).or_insert(role);
            }
        };
        for rail in 0..self.file.rails.len() {
            give(rail, TrackRole::Plain);
            for towards in BOTH_WAYS.into_iter().filter(|&way| network.end_kind(rail, way) == Some(EndKind::BufferStop))
            {
                let line: Vec<usize> = network.plain_line(rail, towards.opposite()).collect();
                let start = network.far_end(&line, towards.opposite());
                let is_siding = start.is_some_and(|at| network.switch(at).is_some() && !network.is_motor_switch(at));
                let is_own = start
                    .is_none_or(|at| network.switch(at).is_none_or(|it| network.track(it.toe) != network.track(rail)));
                if is_own {
                    give(rail, if is_siding { TrackRole::Siding } else { TrackRole::Berth });
                }
            }
        }
        for (point, entry) in self.file.points.iter().enumerate() {
            let switches = entry.at.iter().filter(|&&at| network.is_motor_switch(at));
            switches.flat_map(|&at| network.rails_at(at)).for_each(|rail| give(rail, TrackRole::Points(point)));
        }
        for (index, signal) in self.file.signals.iter().enumerate().filter(|(_, it)| it.kind != SignalKind::Distant) {
            let Some([rear, ahead]) = network.either_side(signal.at, signal.towards) else { continue };
            let same_way = || self.file.signals.iter().filter(|other| other.towards == signal.towards);
            give(
                ahead,
                if signal.kind == SignalKind::AdvancedStarter {
                    TrackRole::Block(index)
                } else {
                    TrackRole::Beyond(index)
                },
            );
            match signal.kind {
                SignalKind::Starter => give(rear, TrackRole::Berth),
                SignalKind::AdvancedStarter if !same_way().any(|it| it.kind == SignalKind::Starter) => {
                    give(rear, TrackRole::Berth)
                }
                SignalKind::AdvancedStarter | SignalKind::RoutingHome => give(rear, TrackRole::Approach(index)),
                SignalKind::Home => {
                    let mut outers = same_way().filter(|it| it.kind == SignalKind::Outer);
                    if outers.any(|it| self.stop_signal_beyond(network, it.at, it.towards) == Some(index)) {
                        give(rear, TrackRole::Approach(index));
                    }
                }
                SignalKind::Outer | SignalKind::Distant | SignalKind::Shunt | SignalKind::CallingOn => {}
            }
            if signal.calling_on.is_some() {
                give(rear, TrackRole::CallingOnZone(index));
            }
        }
        roles
    }

    /// The road that a track circuit is, as the builder would name it. A siding is none.
    pub(super) fn road_of(&self, network: &RailNetwork, track: &NameKey, role: TrackRole) -> Option<Road> {
        let outer_line = |index: usize| {
            let signal = &self.file.signals[index];
            let end = if signal.kind.is_reception() { signal.towards.opposite() } else { signal.towards };
            let line: Vec<usize> = BOTH_WAYS
                .into_iter()
                .flat_map(|way| network.rails_at(signal.at).flat_map(move |rail| network.plain_line(rail, way)))
                .collect();
            let is_opposed = |&rail: &usize| {
                self.stop_signal_at(network.end_of(rail, signal.towards.opposite()), signal.towards.opposite())
                    .is_some()
            };
            match signal.towards {
                _ if line.iter().any(is_opposed) => OuterLine::Single(end),
                Direction::Right => OuterLine::Down,
                Direction::Left => OuterLine::Up,
            }
        };
        match role {
            TrackRole::Approach(signal) => Some(Road::Approach(outer_line(signal))),
            TrackRole::Block(signal) => Some(Road::BlockSection(outer_line(signal))),
            TrackRole::Siding => None,
            _ => {
                let rails = network.rails_of(track);
                let has_signal =
                    |way| rails.iter().any(|&rail| self.stop_signal_at(network.end_of(rail, way), way).is_some());
                let has_buffer =
                    |way| rails.iter().any(|&rail| network.end_kind(rail, way) == Some(EndKind::BufferStop));
                let line = match BOTH_WAYS.map(|way| has_signal(way) || has_buffer(way)) {
                    [false, true] => RunningLine::Down,
                    [true, false] => RunningLine::Up,
                    _ => RunningLine::Single,
                };
                let leads_straight_out = |rail: usize, way: Direction| {
                    let last = std::iter::successors(Some(rail), |&rail| network.straight_on(rail, way)).last();
                    last.is_some_and(|last| network.end_kind(last, way) == Some(EndKind::BlockSection))
                };
                let is_main = rails.iter().any(|&rail| BOTH_WAYS.into_iter().any(|way| leads_straight_out(rail, way)));
                Some(if is_main { Road::Main(line) } else { Road::Loop(line, None) })
            }
        }
    }
}
