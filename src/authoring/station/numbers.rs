//! Everything in a drawing that has a number, each with words that say which it is.

use super::network::RailNetwork;
use super::roles::TrackRole;
use super::{Piece, StationDocument};
use crate::authoring::builder::end_name;
use crate::basics::message::{Message, message};
use crate::basics::source::Name;
use crate::railway::station::{Direction, SignalKind, Spot};

/// A heading in the list of numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameGroup {
    Signals,
    Points,
    Keys,
    Tracks,
    Lines,
    Platforms,
}

/// A row of the list of numbers.
#[derive(Clone, Debug)]
pub struct NamedPiece {
    pub piece: Piece,
    pub group: NameGroup,
    pub name: String,
    /// Which piece it is, such as "Down main east starter".
    pub description: Message,
}

impl StationDocument {
    pub fn numbers(&self) -> Vec<NamedPiece> {
        let network = self.network();
        let roles = self.track_roles(&network);
        let side =
            |piece: Piece| end_name(self.spots_of(piece).first().map_or(Direction::Left, |&at| network.side_of(at)));
        let row = |(piece, name): (Piece, &Name)| {
            let (group, description) = match piece {
                Piece::Signal(signal) => (NameGroup::Signals, self.describe_signal(&network, signal)),
                Piece::CallingOn(signal) => {
                    (NameGroup::Signals, message!("role-calling-on", signal = self.describe_signal(&network, signal)))
                }
                Piece::Point(point) => (NameGroup::Points, self.describe_point(&network, point, side(piece))),
                Piece::CrankHandle(_) => (NameGroup::Keys, message!("role-crank-handle", end = side(piece))),
                Piece::Gate(_) => (NameGroup::Keys, message!("role-gate", end = side(piece))),
                Piece::Siding(_) => (NameGroup::Keys, message!("piece-role-siding")),
                Piece::Line(line) => {
                    (NameGroup::Lines, message!("role-route-button", road = self.file.lines[line].called))
                }
                Piece::Platform(_) => (NameGroup::Platforms, message!("piece-role-platform")),
                _ => {
                    let line = self.line_on(&name.into()).map(|line| &self.file.lines[line].called);
                    let signal_name = |signal: usize| &self.file.signals[signal].name;
                    let description = match (line, roles.get(&name.into())) {
                        (Some(road), _) => message!("role-road-track", road),
                        (_, Some(&TrackRole::Points(point))) => {
                            message!("piece-role-point-track", point = self.file.points[point].name)
                        }
                        (_, Some(&TrackRole::CallingOnZone(signal))) => {
                            message!("piece-role-zone", signal = signal_name(signal))
                        }
                        (_, Some(&TrackRole::Beyond(signal))) => {
                            message!("piece-role-track-beyond", signal = signal_name(signal))
                        }
                        _ => message!("piece-role-plain-track"),
                    };
                    (NameGroup::Tracks, description)
                }
            };
            NamedPiece { piece, group, name: name.text.clone(), description }
        };
        self.named_pieces().into_iter().map(row).collect()
    }

    /// What the first line along plain track from this rail is called.
    fn line_along(&self, network: &RailNetwork, rail: usize, towards: Direction) -> Option<&Name> {
        let line = network.plain_line(rail, towards).find_map(|rail| self.line_on(network.track(rail)?))?;
        Some(&self.file.lines[line].called)
    }

    /// What the line is called that lies straight ahead of this rail, and ends at a starter.
    fn main_line_ahead(&self, network: &RailNetwork, rail: usize, towards: Direction) -> Option<&Name> {
        let mut straight = std::iter::successors(Some(rail), |&rail| network.straight_on(rail, towards));
        let berth = straight.find(|&rail| {
            let signal = self.stop_signal_at(network.end_of(rail, towards), towards);
            signal.is_some_and(|signal| self.file.signals[signal].kind == SignalKind::Starter)
        })?;
        Some(&self.file.lines[self.line_on(network.track(berth)?)?].called)
    }

    fn describe_signal(&self, network: &RailNetwork, index: usize) -> Message {
        let signal = &self.file.signals[index];
        let (to, from) = (end_name(signal.towards), end_name(signal.towards.opposite()));
        let rear = network.either_side(signal.at, signal.towards).map(|[rear, _]| rear);
        let road = rear.and_then(|rear| self.line_along(network, rear, signal.towards.opposite()));
        let has_distant = |way: Direction| {
            let line = network.leaving(signal.at, way).iter().flat_map(|&rail| network.plain_line(rail, way));
            line.map(|rail| network.end_of(rail, way)).any(|at| {
                self.file
                    .signals
                    .iter()
                    .any(|it| (it.kind, it.at, it.towards) == (SignalKind::Distant, at, signal.towards))
            })
        };
        match (signal.kind, road) {
            (SignalKind::Distant, _) if has_distant(signal.towards) => message!("piece-role-outer-distant", from),
            (SignalKind::Distant, _) if has_distant(signal.towards.opposite()) => {
                message!("piece-role-inner-distant", from)
            }
            (SignalKind::Distant, _) => message!("piece-role-distant", from),
            (SignalKind::Outer, _) => message!("piece-role-outer", from),
            (SignalKind::Home, _) => match rear.and_then(|rear| self.main_line_ahead(network, rear, signal.towards)) {
                Some(road) => message!("piece-role-home-of", road, from),
                None => message!("piece-role-home", from),
            },
            (SignalKind::RoutingHome, _) => message!("piece-role-routing-home", from),
            (SignalKind::Starter, Some(road)) => message!("role-starter-at-end", road, end = to),
            (SignalKind::Starter, None) => message!("piece-role-starter", to),
            (SignalKind::AdvancedStarter, _) => message!("piece-role-advanced-starter", to),
            (SignalKind::Shunt | SignalKind::CallingOn, Some(road)) => message!("piece-role-shunt-signal-on", road, to),
            (SignalKind::Shunt | SignalKind::CallingOn, None) => message!("piece-role-shunt-signal", to),
        }
    }

    fn describe_point(&self, network: &RailNetwork, point: usize, end: Message) -> Message {
        if let Some(siding) = self.siding_of(point) {
            return message!("piece-role-siding-point", siding = self.file.sidings[siding].name);
        }
        let places: &[Spot] = &self.file.points[point].at;
        let road = places.iter().filter_map(|&at| network.switch(at)).find_map(|switch| {
            let straight = network.plain_line(switch.normal, switch.facing).last()?;
            match network.end_kind(straight, switch.facing) {
                Some(crate::railway::station::EndKind::SandHump) => {
                    self.line_along(network, switch.toe, switch.facing.opposite())
                }
                _ => self.line_along(network, switch.reverse, switch.facing),
            }
        });
        // A crossover is facing if the trains that come in at its end meet the toe of its outer switch.
        let outer = places.iter().max_by_key(|at| (at.x - network.middle()).abs()).filter(|_| places.len() > 1);
        let is_facing = outer.map(|&at| {
            let inwards = network.side_of(at).opposite();
            network.switch(at).is_some_and(|switch| {
                let mut line =
                    std::iter::successors(Some(switch.toe), |&rail| network.straight_on(rail, inwards.opposite()));
                line.any(|rail| self.stop_signal_at(network.end_of(rail, inwards), inwards).is_some())
            })
        });
        match (road, is_facing) {
            (Some(road), _) => message!("role-loop-point", road, end),
            (None, Some(true)) => message!("role-facing-crossover", end),
            (None, Some(false)) => message!("role-crossover", end),
            (None, None) => message!("piece-role-point", end),
        }
    }
}
