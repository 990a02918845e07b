//! The truth on the ground: trains, point machines, track circuits, faults and accidents.

mod accident;
mod driver;
mod event;
mod fault;
mod motion;
mod occupation;
mod orders;
mod placing;
mod point_machine;
mod stock;
mod train;

use std::collections::BTreeSet;

use index_vec::{IndexVec, index_vec};

pub use accident::{Accident, AccidentKind, Site};
pub use driver::StopFor;
pub use event::{Event, Whistle};
pub use fault::Fault;
pub use orders::{Impossible, Order};
pub use placing::{Placement, stabling_room};
pub use point_machine::{Blades, PointMachine};
pub use stock::{OVERHANG, TrainKind, Vehicle};
pub use train::{Position, Train, TrainName};

use crate::station::{Lie, PointId, SignalId, Station};
use crate::units::Tick;
use crate::wires::{Aspect, Commands, Detection, Occupancy, PointDetection, SignalProving};
use occupation::Span;

/// Everything in the field but the trains.
#[derive(Clone, Debug)]
pub struct Lineside {
    pub points: IndexVec<PointId, PointMachine>,
    pub aspects: IndexVec<SignalId, Aspect>,
    pub faults: Vec<Fault>,
    /// The points at which a stop hand signal is shown to facing trains.
    pub hand_signals: Vec<PointId>,
}

impl Lineside {
    /// The way that the blades last stood fully over.
    pub fn lie(&self, point: PointId) -> Lie {
        self.points[point].last_lie()
    }
}

#[derive(Clone, Debug)]
pub struct Field {
    lineside: Lineside,
    trains: Vec<Train>,
    /// Trains in the section in rear, waiting for the one ahead to clear the approach.
    expected: Vec<(TrainName, TrainKind, SignalId)>,
    gone: BTreeSet<TrainName>,
    accidents: Vec<Accident>,
    /// Which rails the trains cover. Derived from `trains` after every change to them.
    spans: Vec<Span>,
}

impl Field {
    pub fn new(station: &Station) -> Self {
        Self {
            lineside: Lineside {
                points: index_vec![PointMachine::default(); station.points.len()],
                aspects: Commands::at_rest(station).aspects,
                faults: vec![],
                hand_signals: vec![],
            },
            trains: vec![],
            expected: vec![],
            gone: BTreeSet::new(),
            accidents: vec![],
            spans: vec![],
        }
    }

    /// Moves everything on by one tick, which ends at `now`.
    pub fn advance(&mut self, station: &Station, now: Tick, events: &mut Vec<Event>) {
        for (point, machine) in self.lineside.points.iter_mut_enumerated() {
            if let Some(lie) = machine.advance(&station.options) {
                events.push(Event::PointSet { point, lie });
            }
        }
        self.admit_expected(station, events);
        self.move_trains(station, now, events);
    }

    pub fn obey(&mut self, commands: &Commands) {
        for (machine, &lie) in self.lineside.points.iter_mut().zip(&commands.points) {
            machine.drive_to(lie);
        }
        self.lineside.aspects.clone_from(&commands.aspects);
    }

    /// Reports what the circuits can tell, faults and all.
    pub fn detect(&self, station: &Station, seen: &mut Detection) {
        seen.tracks.raw.fill(Occupancy::Clear);
        seen.signals.raw.fill(SignalProving::default());
        for (detection, machine) in seen.points.iter_mut().zip(&self.lineside.points) {
            *detection = machine.locked_lie().map_or(PointDetection::Moving, PointDetection::Set);
        }
        for span in self.spans.iter().filter(|span| !span.is_fouling) {
            let Some(track) = station.rails[span.rail].track else { continue };
            let is_missed =
                self.trains[span.train].is_light_engine() && self.lineside.faults.contains(&Fault::RustyRail(track));
            if !is_missed {
                seen.tracks[track] = Occupancy::Occupied;
            }
        }
        for fault in &self.lineside.faults {
            fault.distort(seen);
        }
    }

    pub fn lineside(&self) -> &Lineside {
        &self.lineside
    }

    pub fn trains(&self) -> &[Train] {
        &self.trains
    }

    /// Also finds a train by the name of one that has been coupled to it.
    pub fn train(&self, name: &TrainName) -> Option<&Train> {
        self.trains.iter().find(|train| train.answers_to(name))
    }

    pub fn expected(&self) -> impl Iterator<Item = (&TrainName, SignalId)> {
        self.expected.iter().map(|(name, _, signal)| (name, *signal))
    }

    /// It is in the yard, or on its way in.
    pub fn knows(&self, name: &TrainName) -> bool {
        self.train(name).is_some() || self.expected().any(|(expected, _)| expected == name)
    }

    pub fn has_gone(&self, name: &TrainName) -> bool {
        self.gone.contains(name)
    }

    pub fn accidents(&self) -> &[Accident] {
        &self.accidents
    }

    pub fn is_anything_moving(&self) -> bool {
        self.trains.iter().any(|train| !train.is_standing())
            || self.lineside.points.iter().any(|machine| machine.locked_lie().is_none())
    }
}
