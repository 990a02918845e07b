//! The truth on the ground: trains, point machines, track circuits, faults and accidents.

mod accident;
mod booking;
mod defect;
mod driver;
mod event;
mod fault;
mod hidden_defects;
mod motion;
mod occupation;
mod orders;
mod placing;
mod point_machine;
mod power;
mod steady;
mod stock;
mod survey;
mod train;
mod turning_round;
mod worksite;

use index_vec::{IndexVec, index_vec};

pub use accident::{Accident, AccidentKind, Site};
pub use booking::{BookedStop, Booking, Misrouting};
pub use defect::{Defect, EXAMINATION};
pub use driver::StopFor;
pub use event::{FieldEvent, Whistle};
pub use fault::{Arrangement, Fault, Gear, Persistence, Trigger};
pub use motion::TrainChange;
pub use orders::{Order, OrderError};
pub use placing::{Placement, stabling_room};
pub use point_machine::{Blades, PointMachine, SLOW_POINT_FACTOR};
pub use power::{Generator, Power, Supply};
pub use steady::SteadyStretch;
pub use stock::{OVERHANG, TrainKind, Vehicle};
pub use survey::Way;
pub use train::{Position, Train, TrainName};
pub use worksite::{WorkKind, Worksite};

use crate::basics::units::Tick;
use crate::railway::station::{Direction, KeyId, Lie, PointId, RailId, RouteId, SignalId, Station, TrackId};
use crate::railway::wires::{Aspect, Commands, Detection, KeyPosition, Occupancy, PointDetection, SignalProving};
use fault::Arranged;
use occupation::Span;
use point_machine::MotorResponse;

/// Everything in the field but the trains.
#[derive(Clone, Debug)]
pub struct Lineside {
    pub points: IndexVec<PointId, PointMachine>,
    pub aspects: IndexVec<SignalId, Aspect>,
    /// The routes for which a main signal is off.
    signalled: Vec<RouteId>,
    pub faults: Vec<Fault>,
    /// The points at which a stop hand signal is shown to facing trains.
    pub hand_signals: Vec<PointId>,
    /// The points at which a stop hand signal has given way to a green one, and when.
    pub waved_on: Vec<(PointId, Tick)>,
    /// The tracks on which a stop hand signal is shown short of the obstruction.
    pub protected: Vec<TrackId>,
    /// A gate is open to the road while its key is out.
    pub keys: IndexVec<KeyId, KeyPosition>,
    pub free_keys: IndexVec<KeyId, bool>,
    /// The hand-worked points whose levers the interlocking has locked.
    pub locked_hand_points: Vec<PointId>,
    /// The calling-on signals that a train has already passed. The next crew know that these are not off for them.
    taken: Vec<SignalId>,
    pub disconnected: Vec<Gear>,
    pub power: Power,
    /// The work on each line that is under repair.
    pub worksites: Vec<Worksite>,
}

impl Lineside {
    /// The way that the blades last stood fully over.
    pub fn lie(&self, point: PointId) -> Lie {
        self.points[point].last_lie()
    }

    /// The route for which this main signal is off, if it is.
    fn route_from(&self, signal: SignalId, station: &Station) -> Option<RouteId> {
        self.signalled.iter().copied().find(|&route| station.routes[route].signal == signal)
    }

    /// The rail that the blades would take a train onto from this one.
    fn next_rail(&self, rail: RailId, towards: Direction, station: &Station) -> Option<RailId> {
        station.next_rail(rail, towards, |point| self.lie(point))
    }
}

/// Everything on the ground, as it really is.
#[derive(Clone, Debug)]
pub struct Field {
    now: Tick,
    lineside: Lineside,
    arranged: Vec<Arranged>,
    random: oorandom::Rand32,
    /// Trains that were on an axle-counter section when it was reset, and which it has forgotten.
    uncounted: Vec<(TrackId, TrainName)>,
    trains: Vec<Train>,
    /// Trains in the section in rear, waiting for the one ahead to clear the approach.
    expected: Vec<(TrainName, TrainKind, SignalId)>,
    /// The first stop signals that are under block working, each with the train that may come into sight.
    admissions: Vec<(SignalId, Option<TrainName>)>,
    /// What has gone wrong with each train, in order. `None` records an examination, which leaves the train sound.
    defects: Vec<(TrainName, Option<Defect>)>,
    /// The trains that have left the station, in order.
    gone: Vec<TrainName>,
    /// Those of them that never stopped here.
    ran_through: Vec<TrainName>,
    bookings: Vec<(TrainName, Booking)>,
    accidents: Vec<Accident>,
    waiting_work: Vec<Worksite>,
    /// Which rails the trains cover. Derived from `trains` after every change to them.
    spans: Vec<Span>,
}

impl Field {
    pub fn new(station: &Station, seed: u64) -> Self {
        Self {
            now: Tick::START,
            arranged: vec![],
            random: oorandom::Rand32::new_inc(seed, 2),
            uncounted: vec![],
            lineside: Lineside {
                points: index_vec![PointMachine::default(); station.points.len()],
                aspects: Commands::at_rest(station).aspects,
                signalled: vec![],
                faults: vec![],
                hand_signals: vec![],
                waved_on: vec![],
                protected: vec![],
                keys: index_vec![KeyPosition::In; station.keys.len()],
                free_keys: Commands::at_rest(station).free_keys,
                locked_hand_points: vec![],
                taken: vec![],
                disconnected: vec![],
                power: Power::default(),
                worksites: vec![],
            },
            trains: vec![],
            expected: vec![],
            admissions: vec![],
            defects: vec![],
            gone: vec![],
            ran_through: vec![],
            bookings: vec![],
            accidents: vec![],
            waiting_work: vec![],
            spans: vec![],
        }
    }

    /// Moves everything on by one tick, which ends at `now`.
    pub fn advance(&mut self, station: &Station, now: Tick, events: &mut Vec<FieldEvent>) -> TrainChange {
        self.now = now;
        events.extend(self.lineside.power.comes_ready(now).map(FieldEvent::GeneratorReady));
        let machines = self.lineside.points.iter_mut_enumerated();
        for (point, machine) in machines.filter(|(_, machine)| machine.running_to().is_some()) {
            let faults = &self.lineside.faults;
            let hindrance = point_machine::Hindrance {
                is_obstructed: faults.contains(&Fault::Obstruction(point)),
                is_held_by_clamp: machine.is_clamped && !faults.contains(&Fault::LooseClamp(point)),
            };
            if let Some(lie) = machine.advance(&station.options, hindrance) {
                let is_detected = !self.lineside.faults.contains(&Fault::Point(point));
                events.push(FieldEvent::PointSet { point, lie, is_detected });
            }
        }
        self.admit_expected(station, events);
        let change = self.move_trains(station, now, events);
        self.uncounted.retain(|(track, name)| {
            self.trains.iter().any(|train| train.name == *name && train.is_on(*track, station))
        });
        self.run_arrangements(station, events);
        change
    }

    pub fn obey(&mut self, commands: &Commands, events: &mut Vec<FieldEvent>) {
        let Lineside { points, faults, disconnected, .. } = &mut self.lineside;
        for (point, machine) in points.iter_mut_enumerated() {
            let shown = commands.points[point];
            if machine.commanded() == shown {
                continue;
            }
            let response = if disconnected.contains(&Gear::Point(point)) {
                MotorResponse::Dead
            } else if faults.contains(&Fault::WrongDetection(point)) {
                let is_shown = !faults.contains(&Fault::Point(point));
                events.extend(is_shown.then_some(FieldEvent::PointShownAtOnce { point, shown }));
                MotorResponse::Dead
            } else if faults.contains(&Fault::SlowPoint(point)) {
                MotorResponse::Slow
            } else {
                MotorResponse::Sound
            };
            machine.obey(shown, response);
        }
        self.lineside.free_keys.clone_from(&commands.free_keys);
        self.lineside.locked_hand_points.clone_from(&commands.locked_hand_points);
        self.lineside.aspects.clone_from(&commands.aspects);
        self.lineside.signalled.clone_from(&commands.signalled);
        self.lineside.taken.retain(|&signal| commands.aspects[signal].is_off());
    }

    /// Reports what the circuits can tell, faults and all.
    pub fn detect(&self, station: &Station, seen: &mut Detection) {
        seen.tracks.raw.fill(Occupancy::Clear);
        seen.signals.raw.fill(SignalProving::default());
        seen.stuck_sections.clear();
        seen.keys.clone_from(&self.lineside.keys);
        seen.has_mains = !self.lineside.faults.contains(&Fault::Mains);
        seen.has_power = self.lineside.power.is_live(seen.has_mains, self.now);
        for (point, machine) in self.lineside.points.iter_enumerated() {
            seen.points[point] = match self.lineside.faults.contains(&Fault::WrongDetection(point)) {
                true => PointDetection::Set(machine.commanded()),
                false => machine.detection(),
            };
        }
        for span in self.spans.iter().filter(|span| !span.is_fouling) {
            let Some(track) = station.rails[span.rail].track else { continue };
            if !self.is_missed(&self.trains[span.train], track, station) {
                seen.tracks[track] = Occupancy::Occupied;
            }
        }
        let disconnected = self.lineside.disconnected.iter().filter_map(|gear| gear.disconnected());
        for fault in self.lineside.faults.iter().copied().chain(disconnected) {
            fault.distort(seen);
        }
    }

    /// Whether this track would show clear with that train on it.
    fn is_missed(&self, train: &Train, track: TrackId, station: &Station) -> bool {
        if station.tracks[track].has_axle_counter {
            self.uncounted.iter().any(|(at, name)| *at == track && *name == train.name)
        } else {
            train.is_light_engine() && self.lineside.faults.contains(&Fault::RustyRail(track))
        }
    }

    pub fn lineside(&self) -> &Lineside {
        &self.lineside
    }

    pub fn trains(&self) -> &[Train] {
        &self.trains
    }

    /// The train of this name, or the train that it has been coupled to.
    pub fn train(&self, name: &TrainName) -> Option<&Train> {
        self.trains.iter().find(|train| train.answers_to(name))
    }

    pub fn expected(&self) -> impl Iterator<Item = (&TrainName, SignalId)> {
        self.expected.iter().map(|(name, _, signal)| (name, *signal))
    }

    pub fn expected_kind(&self, name: &TrainName) -> Option<TrainKind> {
        self.expected.iter().find(|(expected, ..)| expected == name).map(|&(_, kind, _)| kind)
    }

    /// Returns whether they differ from the admissions before.
    pub fn set_admissions(&mut self, admissions: impl Iterator<Item = (SignalId, Option<TrainName>)>) -> bool {
        let before = self.admissions.len();
        self.admissions.extend(admissions);
        let are_new = self.admissions[..before] != self.admissions[before..];
        self.admissions.drain(..before);
        are_new
    }

    /// Whether this train is in the yard, or on its way in.
    pub fn knows(&self, name: &TrainName) -> bool {
        self.train(name).is_some() || self.expected().any(|(expected, _)| expected == name)
    }

    pub fn has_gone(&self, name: &TrainName) -> bool {
        self.gone.contains(name)
    }

    /// Whether this train came, and left, without ever stopping.
    pub fn has_run_through(&self, name: &TrainName) -> bool {
        self.ran_through.contains(name)
    }

    pub fn departed(&self) -> impl DoubleEndedIterator<Item = &TrainName> {
        self.gone.iter()
    }

    pub fn accidents(&self) -> &[Accident] {
        &self.accidents
    }

    pub fn is_anything_moving(&self) -> bool {
        self.trains.iter().any(|train| !train.is_standing()) || self.is_a_point_running()
    }

    pub fn is_a_point_running(&self) -> bool {
        self.lineside.points.iter().any(|machine| machine.running_to().is_some())
    }
}
