//! A station as data: its track graph, its gear, and the table of control derived from them.
//!
//! Names become typed indices here, so a station that has loaded cannot fail later.

mod chainage;
mod contact;
mod crossings;
mod derive;
mod equip;
pub mod file;
mod gear;
mod graph;
mod irregular;
mod join;
mod keys;
mod loops;
mod neighbours;
mod options;
mod outline;
mod overrides;
mod permitted;
mod table;

use std::sync::Arc;

use index_vec::IndexVec;

pub use crossings::{Crossing, CrossingKind};
pub use gear::{Key, KeyKind, Line, Platform, Point, Signal, SignalKind, Track};
pub use graph::{Direction, EndKind, Lie, Node, NodeKind, Onward, Rail, Spot, Switch};
pub use irregular::{IrregularMove, WithheldRoute};
pub use neighbours::{Lines, Neighbour};
pub use options::{Circuits, ControlKind, Options, PanelType};
pub use outline::{EntryList, EntryProblem, ListedEntry};
pub use table::{HandPoint, Overlap, Route, RouteClass, Section, Setting};

use crate::basics::source::{FileError, Mistakes, Problems, Source};

index_vec::define_index_type! { pub struct NodeId = u32; }
index_vec::define_index_type! { pub struct RailId = u32; }
index_vec::define_index_type! { pub struct TrackId = u32; }
index_vec::define_index_type! { pub struct LineId = u32; }
index_vec::define_index_type! { pub struct PointId = u32; }
index_vec::define_index_type! { pub struct SignalId = u32; }
index_vec::define_index_type! { pub struct KeyId = u32; }
index_vec::define_index_type! { pub struct RouteId = u32; }
index_vec::define_index_type! { pub struct CrossingId = u32; }
index_vec::define_index_type! { pub struct NeighbourId = u32; }

/// The stations inside the program, by the name that a command or script gives.
pub const BUILT_IN: [(&str, &str); 5] = [
    ("lpi", include_str!("../../../panels/lpi.ron")),
    ("crossing", include_str!("../../../panels/crossing.ron")),
    ("junction", include_str!("../../../panels/junction.ron")),
    ("wayside", include_str!("../../../panels/wayside.ron")),
    ("double-junction", include_str!("../../../panels/double-junction.ron")),
];

/// A station that has been loaded from its file and found to be complete.
#[derive(Clone, Debug, Default)]
pub struct Station {
    /// The file that it was loaded from.
    pub source: Arc<Source>,
    pub code: String,
    pub name: String,
    pub options: Options,
    pub nodes: IndexVec<NodeId, Node>,
    pub rails: IndexVec<RailId, Rail>,
    pub tracks: IndexVec<TrackId, Track>,
    pub lines: IndexVec<LineId, Line>,
    pub points: IndexVec<PointId, Point>,
    pub crossings: IndexVec<CrossingId, Crossing>,
    pub platforms: Vec<Platform>,
    pub signals: IndexVec<SignalId, Signal>,
    pub keys: IndexVec<KeyId, Key>,
    /// The signals that share a three-position knob: the one to the left, and the one to the right.
    pub shared_knobs: Vec<[SignalId; 2]>,
    /// Pairs of names that correspond at the two ends of the station, so that a drill can be set either way.
    pub twins: Vec<(String, String)>,
    pub routes: IndexVec<RouteId, Route>,
    /// The routes that the track would allow, but that are given only if the file asks for them.
    pub withheld: Vec<WithheldRoute>,
    pub neighbours: IndexVec<NeighbourId, Neighbour>,
    /// A warning for each lock that the layout needs and an override has dropped, and for each crossing that
    /// may be a diamond or that no route protects.
    pub hazards: Vec<FileError>,
}

impl Station {
    pub fn built_in() -> impl Iterator<Item = Self> {
        BUILT_IN.into_iter().filter_map(|(name, text)| Self::load(&Source::new(name, text)).ok())
    }

    /// Whether that file describes this same station, when both have been parsed.
    pub fn is_described_by(&self, source: &Source) -> bool {
        file::StationFile::have_same_content(&self.source, source)
    }

    /// Loads a station, or gives the first error in its file.
    pub fn load(source: &Source) -> Result<Self, FileError> {
        Ok(Self::examine(source)?)
    }

    /// Loads a station, or gives every error in its file.
    pub fn examine(source: &Source) -> Result<Self, Problems> {
        let file = file::StationFile::parse(source)?;
        let mut station = Self {
            source: Arc::new(source.clone()),
            code: file.code.text.clone(),
            name: file.name.text.clone(),
            options: file.options.clone(),
            twins: file.twins.clone(),
            ..Self::default()
        };
        let mut mistakes = Mistakes::default();
        let laid = join::lay_track(&mut station, &file, &mut mistakes);
        let marks = equip::add_gear(&mut station, &file, &laid, &mut mistakes);
        // Routes are derived only from a complete layout. Otherwise every route near a gap would be an error too.
        let is_layout_complete = laid.broken.is_empty()
            && station.lines.len() == file.lines.len()
            && station.signals.iter().filter(|signal| signal.above.is_none()).count() == file.signals.len();
        keys::add_keys(&mut station, &file, &mut mistakes);
        let (mut hazards, mut undecided) = (Mistakes::default(), Mistakes::default());
        if station.rails.len() == file.rails.len() {
            crossings::find(&mut station, &file, &mut mistakes, &mut undecided);
        }
        if is_layout_complete {
            derive::add_routes(&mut station, &marks, &mut mistakes);
            hazards = overrides::apply(&mut station, &file.overrides, &mut mistakes);
            if station.rails.len() == file.rails.len() {
                crossings::find_unprotected(&station, &file, &mut hazards);
            }
        }
        station.hazards = [hazards.explained(source), undecided.explained(source)].concat();
        mistakes.or(source, ()).map_err(|problems| problems.with(&station.hazards))?;
        loops::limit_speed(&mut station);
        chainage::measure(&mut station);
        neighbours::find(&mut station);
        Ok(station)
    }

    /// The signal whose post this one is on: itself, unless it is a calling-on signal.
    pub fn post_of(&self, signal: SignalId) -> SignalId {
        self.signals[signal].above.unwrap_or(signal)
    }

    /// The track that a train stands on at this signal. For calling-on it is the zone.
    pub fn track_in_rear(&self, signal: SignalId) -> Option<TrackId> {
        self.rails[self.signals[signal].rear].track
    }

    /// The crank handle or siding key that lets a point be worked by hand.
    pub fn key_of(&self, point: PointId) -> Option<KeyId> {
        self.points[point].key
    }

    /// The main route from this stop signal to this line.
    pub fn main_route(&self, signal: SignalId, line: LineId) -> Option<&Route> {
        let mut routes = self.signals[signal].routes.iter().map(|&route| &self.routes[route]);
        routes.find(|route| route.line == line && route.class == RouteClass::Main)
    }

    pub fn shared_knob(&self, signal: SignalId) -> Option<[SignalId; 2]> {
        self.shared_knobs.iter().copied().find(|pair| pair.contains(&signal))
    }

    /// The points that the panel can throw.
    pub fn motor_points(&self) -> impl Iterator<Item = PointId> {
        self.points.indices().filter(|&point| !self.points[point].is_hand_worked)
    }

    pub fn axle_counters(&self) -> impl Iterator<Item = TrackId> {
        self.tracks.indices().filter(|&track| self.tracks[track].has_axle_counter)
    }

    /// Whether trains are received on this line. An approach between two reception signals does not count.
    pub fn is_berthing_line(&self, line: LineId) -> bool {
        let is_reception = |signal: SignalId| self.signals[signal].kind.is_reception();
        self.routes.iter().any(|route| {
            route.line == line && is_reception(route.signal) && !route.next_signal.is_some_and(is_reception)
        })
    }

    pub fn has_route_indicator(&self, signal: SignalId) -> bool {
        let signal = &self.signals[signal];
        signal.kind.is_reception() && signal.routes.iter().any(|&route| self.routes[route].diverging)
    }

    /// The rails from the block section up to a first stop signal, if plain line joins the two.
    pub fn approach_to(&self, signal: SignalId) -> Option<Vec<RailId>> {
        let signal = &self.signals[signal];
        if !signal.kind.is_reception() {
            return None;
        }
        let mut rails = vec![signal.rear];
        loop {
            match self.onward(*rails.last()?, signal.towards.opposite()) {
                // A Routing Home has the Home in rear of it, and so is no way in.
                Onward::Plain(rail)
                    if self
                        .signal_ahead(rail, signal.towards)
                        .is_some_and(|rear| self.signals[rear].kind.is_stop()) =>
                {
                    return None;
                }
                Onward::Plain(rail) => rails.push(rail),
                Onward::End(EndKind::BlockSection) => break,
                _ => return None,
            }
        }
        rails.reverse();
        Some(rails)
    }

    /// The signals that trains can be sent towards from outside the station.
    pub fn entrances(&self) -> impl Iterator<Item = SignalId> {
        self.signals.indices().filter(|&signal| self.approach_to(signal).is_some())
    }
}
