//! The named things in a station.

use serde::{Deserialize, Serialize};

use super::{Direction, KeyId, LineId, NodeId, PointId, RailId, RouteId, SignalId, Spot, Switch, TrackId};

/// A track circuit, or an axle-counter section.
#[derive(Clone, Debug)]
pub struct Track {
    pub name: String,
    pub rails: Vec<RailId>,
    pub line: Option<LineId>,
    pub has_axle_counter: bool,
    pub(super) gates: Vec<KeyId>,
}

/// A track on which routes end. It has a route button on the panel types that use them.
#[derive(Clone, Debug)]
pub struct Line {
    pub name: String,
    /// What a station master calls the line, such as "Down loop".
    pub called: String,
    /// The name as it stands after "the" in a sentence.
    pub in_sentence: String,
    pub track: TrackId,
    /// Only shunt routes lead into it.
    pub is_siding: bool,
}

/// A passenger platform. It lies level on the panel, and is only drawn.
#[derive(Clone, Debug)]
pub struct Platform {
    pub name: String,
    /// Its left end.
    pub from: Spot,
    pub to: Spot,
}

impl Line {
    /// A name that ends in a number cannot follow "the", so "loop 1" becomes "No. 1 loop" in a sentence.
    pub(super) fn new(name: String, called: String, track: TrackId) -> Self {
        let words: Vec<&str> = called
            .split_whitespace()
            .filter(|word| !["no", "no.", "number"].contains(&word.to_lowercase().as_str()))
            .collect();
        let in_sentence = match words.as_slice() {
            [kind @ .., number] if !kind.is_empty() && number.starts_with(|letter: char| letter.is_ascii_digit()) => {
                // Not for users: part of a line's name, which is not translated.
                format!("No. {number} {}", kind.join(" "))
            }
            _ => called.clone(),
        };
        Self { name, called, in_sentence, track, is_siding: false }
    }
}

/// A point, or the two points of a crossover, which are worked together.
#[derive(Clone, Debug)]
pub struct Point {
    pub name: String,
    pub switches: Vec<Switch>,
    /// The tracks that lock the point while they are occupied (IL3).
    pub tracks: Vec<TrackId>,
    /// A siding's point has no motor, and no control on the panel.
    pub is_hand_worked: bool,
    pub(super) key: Option<KeyId>,
}

/// A key that is locked in while signals can be taken off over its gear (IL1, FA2).
#[derive(Clone, Debug)]
pub struct Key {
    pub name: String,
    pub kind: KeyKind,
}

/// What a key unlocks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum KeyKind {
    CrankHandle(Vec<PointId>),
    /// A level crossing gate, with the place where its road crosses each line.
    Gate(Vec<(Spot, TrackId)>),
    Siding(PointId),
}

impl Key {
    pub fn points(&self) -> &[PointId] {
        match &self.kind {
            KeyKind::CrankHandle(points) => points,
            KeyKind::Gate { .. } => &[],
            KeyKind::Siding(point) => std::slice::from_ref(point),
        }
    }

    pub fn crossings(&self) -> &[(Spot, TrackId)] {
        if let KeyKind::Gate(crossings) = &self.kind { crossings } else { &[] }
    }

    pub fn crosses(&self, track: TrackId) -> bool {
        self.crossings().iter().any(|&(_, crossed)| crossed == track)
    }

    pub fn is_crank_handle(&self) -> bool {
        matches!(self.kind, KeyKind::CrankHandle(_))
    }

    pub fn is_gate(&self) -> bool {
        matches!(self.kind, KeyKind::Gate { .. })
    }

    pub fn is_siding(&self) -> bool {
        matches!(self.kind, KeyKind::Siding(_))
    }
}

/// What a signal is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub enum SignalKind {
    Distant,
    Outer,
    Home,
    RoutingHome,
    Starter,
    AdvancedStarter,
    Shunt,
    CallingOn,
}

impl SignalKind {
    pub fn is_reception(self) -> bool {
        matches!(self, Self::Outer | Self::Home | Self::RoutingHome)
    }

    pub fn is_stop(self) -> bool {
        self.is_reception() || matches!(self, Self::Starter | Self::AdvancedStarter)
    }
}

/// A signal, with its place on the track and its routes.
#[derive(Clone, Debug)]
pub struct Signal {
    pub name: String,
    pub kind: SignalKind,
    pub node: NodeId,
    pub towards: Direction,
    /// The rail on which a train comes up to it.
    pub rear: RailId,
    /// For a stop signal, the calling-on signal under it.
    pub calling_on: Option<SignalId>,
    /// For a calling-on signal, the stop signal over it.
    pub above: Option<SignalId>,
    /// For a starter, the shunt signal on its post.
    pub shunt_below: Option<SignalId>,
    /// For a shunt signal on a starter's post, that starter. Unlike a calling-on signal, such a shunt signal has its
    /// own button and is cancelled by itself, so it does not have `above`.
    pub starter_above: Option<SignalId>,
    /// For a distant, the stop signal that it warns of.
    pub warns_of: Option<SignalId>,
    /// For the outer of two distants, the inner one (IL13).
    pub inner_distant: Option<SignalId>,
    /// For a last stop signal, the plain line from it to the block section.
    pub beyond: Vec<RailId>,
    pub routes: Vec<RouteId>,
}

impl Signal {
    /// The calling-on and shunt signals under it. Each of them lets a train pass it while it is on.
    pub fn subsidiaries(&self) -> impl Iterator<Item = SignalId> + Clone + use<> {
        self.calling_on.into_iter().chain(self.shunt_below)
    }

    /// Whether it is at the end of this rail, for a train that is going this way.
    pub fn is_ahead_of(&self, rail: RailId, towards: Direction) -> bool {
        self.rear == rail && self.towards == towards
    }
}
