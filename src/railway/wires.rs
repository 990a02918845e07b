//! The wires between the interlocking and the field: detection one way, and commands the other.
//!
//! The two share nothing else. That is why the panel can be wrong about the field.

use index_vec::{IndexVec, index_vec};
use serde::Deserialize;

use crate::railway::station::{KeyId, Lie, PointId, RouteId, Signal, SignalId, SignalKind, Station, TrackId};

/// What a track circuit or axle counter reports. A fault can make it differ from the truth.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Occupancy {
    Clear,
    Occupied,
}

/// Whether a key is in its lock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
pub enum KeyPosition {
    In,
    Out,
}

impl KeyPosition {
    pub fn opposite(self) -> Self {
        if self == Self::In { Self::Out } else { Self::In }
    }
}

/// What the detection contacts of a point report.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PointDetection {
    Set(Lie),
    /// The motor is running.
    Moving,
    /// The point is detected in neither position, and its motor is not running.
    Lost,
}

/// One coloured lamp of a signal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum Lamp {
    Red,
    Yellow,
    Green,
}

impl Lamp {
    pub const ALL: [Self; 3] = [Self::Red, Self::Yellow, Self::Green];

    /// The coloured lamps of a signal, from the bottom up.
    pub fn fitted(kind: SignalKind) -> &'static [Self] {
        match kind {
            SignalKind::Shunt => &[],
            SignalKind::CallingOn => &[Self::Yellow],
            SignalKind::Distant => &[Self::Yellow, Self::Green, Self::Yellow],
            SignalKind::AdvancedStarter => &[Self::Red, Self::Green],
            _ => &Self::ALL,
        }
    }
}

/// What a signal's proving circuits report.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct SignalProving {
    /// The signal stays on when it is told to come off.
    pub stuck_on: bool,
    /// Whether each [`Lamp`] has failed.
    fused: [bool; 3],
}

impl SignalProving {
    pub fn fuse(&mut self, lamp: Lamp) {
        self.fused[lamp as usize] = true;
    }

    pub fn is_fused(self, lamp: Lamp) -> bool {
        self.fused[lamp as usize]
    }
}

/// What a signal shows to a loco pilot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
pub enum Aspect {
    /// The lamp that should be lit has failed. Crews treat it as danger.
    Dark,
    Red,
    Yellow,
    /// Yellow with the route indicator.
    YellowWithRoute,
    DoubleYellow,
    Green,
    /// The single yellow of a distant, which is its on aspect.
    Caution,
    /// A calling-on signal unlit, or a shunt signal's level lights.
    SubsidiaryOn,
    /// A calling-on signal's miniature yellow, or a shunt signal's slanting lights.
    SubsidiaryOff,
}

impl Aspect {
    /// The most restrictive aspect that this signal has.
    pub fn at_rest(signal: &Signal) -> Self {
        match signal.kind {
            SignalKind::Distant if signal.inner_distant.is_some() => Self::DoubleYellow,
            SignalKind::Distant => Self::Caution,
            SignalKind::CallingOn | SignalKind::Shunt => Self::SubsidiaryOn,
            _ => Self::Red,
        }
    }

    /// Each of a signal's lamps, with whether this aspect lights that lamp.
    pub fn lamps_lit(self, fitted: &[Lamp]) -> impl Iterator<Item = (Lamp, bool)> {
        let lower_yellow = fitted.iter().position(|&lamp| lamp == Lamp::Yellow);
        fitted.iter().enumerate().map(move |(index, &lamp)| {
            let is_lit = match self {
                Self::Dark | Self::SubsidiaryOn => false,
                Self::Red => lamp == Lamp::Red,
                Self::Green => lamp == Lamp::Green,
                Self::DoubleYellow => lamp == Lamp::Yellow,
                Self::Yellow | Self::YellowWithRoute | Self::Caution | Self::SubsidiaryOff => {
                    Some(index) == lower_yellow
                }
            };
            (lamp, is_lit)
        })
    }

    pub fn is_off(self) -> bool {
        !matches!(self, Self::Dark | Self::Red | Self::Caution | Self::SubsidiaryOn)
    }
}

/// Everything that the field reports to the interlocking.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Detection {
    pub tracks: IndexVec<TrackId, Occupancy>,
    pub points: IndexVec<PointId, PointDetection>,
    pub signals: IndexVec<SignalId, SignalProving>,
    /// The last stop signals for which the station ahead has not given Line Clear.
    pub without_line_clear: Vec<SignalId>,
    pub keys: IndexVec<KeyId, KeyPosition>,
    /// The tracks whose sub-route relays will not release.
    pub stuck_sections: Vec<TrackId>,
    pub has_mains: bool,
    /// The panel has power, from the mains or from a generator.
    pub has_power: bool,
}

impl Detection {
    pub fn at_rest(station: &Station) -> Self {
        Self {
            tracks: index_vec![Occupancy::Clear; station.tracks.len()],
            points: index_vec![PointDetection::Set(Lie::Normal); station.points.len()],
            signals: index_vec![SignalProving::default(); station.signals.len()],
            without_line_clear: vec![],
            keys: index_vec![KeyPosition::In; station.keys.len()],
            stuck_sections: vec![],
            has_mains: true,
            has_power: true,
        }
    }

    pub fn is_occupied(&self, track: TrackId) -> bool {
        self.tracks[track] == Occupancy::Occupied
    }
}

/// Everything that the interlocking tells the field to do.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Commands {
    pub points: IndexVec<PointId, Lie>,
    pub aspects: IndexVec<SignalId, Aspect>,
    /// The routes for which a main signal is off. Aspects and route indicators tell these to a loco pilot.
    pub signalled: Vec<RouteId>,
    /// Whether each key can be taken from its lock.
    pub free_keys: IndexVec<KeyId, bool>,
    /// The hand-worked points that a shunt route holds reversed. Their levers cannot be moved.
    pub locked_hand_points: Vec<PointId>,
}

impl Commands {
    pub fn at_rest(station: &Station) -> Self {
        Self {
            points: index_vec![Lie::Normal; station.points.len()],
            aspects: station.signals.iter().map(Aspect::at_rest).collect(),
            signalled: vec![],
            free_keys: index_vec![false; station.keys.len()],
            locked_hand_points: vec![],
        }
    }
}
