//! What can go wrong, what detection then reports, and faults that wait for their moment.

use super::{Field, FieldEvent};
use crate::basics::units::{Tick, Ticks};
use crate::railway::controls::Button;
use crate::railway::station::{PointId, SignalId, Station, TrackId};
use crate::railway::wires::{Detection, Lamp, Occupancy, PointDetection};

/// How long an intermittent fault stays, and how long it keeps away.
const PRESENT_SECONDS: std::ops::Range<u32> = 5..25;
const ABSENT_SECONDS: std::ops::Range<u32> = 20..90;

/// A failure of one piece of equipment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// The track circuit shows occupied.
    Track(TrackId),
    /// The axle counter has miscounted, and shows occupied until it is reset.
    AxleCounter(TrackId),
    /// The track circuit does not detect a light engine.
    RustyRail(TrackId),
    /// Neither a train nor ordinary cancellation frees a main route's section on this track.
    SubRoute(TrackId),
    /// The signal will not come off.
    Signal(SignalId),
    Lamp(SignalId, Lamp),
    /// The point moves, but is not detected either way.
    Point(PointId),
    /// A stone keeps the blades from going over. They can go back.
    Obstruction(PointId),
    /// The motor does not answer, but the point is at once detected whichever way it is called. A signal can then come
    /// off over blades that lie the other way.
    WrongDetection(PointId),
    /// The point takes several times as long to go over.
    SlowPoint(PointId),
    /// A clamp on this point does not grip. It holds the blades against neither the motor nor a facing train.
    LooseClamp(PointId),
    /// The button stays down.
    Button(Button),
    Mains,
}

/// What a memo to S&T can name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gear {
    Track(TrackId),
    Point(PointId),
    Signal(SignalId),
    Panel,
}

impl Fault {
    /// The gear that has this fault. The mains have none, because S&T do not mend them.
    pub fn gear(self) -> Option<Gear> {
        Some(match self {
            Self::Track(track) | Self::AxleCounter(track) | Self::RustyRail(track) | Self::SubRoute(track) => {
                Gear::Track(track)
            }
            Self::Signal(signal) | Self::Lamp(signal, _) => Gear::Signal(signal),
            Self::Point(point)
            | Self::Obstruction(point)
            | Self::WrongDetection(point)
            | Self::SlowPoint(point)
            | Self::LooseClamp(point) => Gear::Point(point),
            Self::Button(_) => Gear::Panel,
            Self::Mains => return None,
        })
    }

    pub(super) fn distort(self, seen: &mut Detection) {
        match self {
            Self::Track(track) | Self::AxleCounter(track) => seen.tracks[track] = Occupancy::Occupied,
            Self::SubRoute(track) => seen.stuck_sections.push(track),
            Self::Signal(signal) => seen.signals[signal].stuck_on = true,
            Self::Lamp(signal, lamp) => seen.signals[signal].fuse(lamp),
            Self::Point(point) if seen.points[point] != PointDetection::Moving => {
                seen.points[point] = PointDetection::Lost
            }
            Self::Point(_)
            | Self::RustyRail(_)
            | Self::Obstruction(_)
            | Self::WrongDetection(_)
            | Self::SlowPoint(_)
            | Self::LooseClamp(_)
            | Self::Button(_)
            | Self::Mains => {}
        }
    }
}

impl Gear {
    /// Every signal, point and track of a station.
    pub fn all(station: &Station) -> impl Iterator<Item = Self> {
        let signals = station.signals.indices().map(Self::Signal);
        signals.chain(station.points.indices().map(Self::Point)).chain(station.tracks.indices().map(Self::Track))
    }

    /// Its name as a register stores it.
    pub fn name(self, station: &Station) -> &str {
        match self {
            Self::Track(track) => &station.tracks[track].name,
            Self::Point(point) => &station.points[point].name,
            Self::Signal(signal) => &station.signals[signal].name,
            // Not for users: this is the spelling in stored entries.
            Self::Panel => "Panel",
        }
    }

    /// The fault that this gear seems to have while it is disconnected.
    pub(super) fn disconnected(self) -> Option<Fault> {
        match self {
            Self::Track(track) => Some(Fault::Track(track)),
            Self::Point(point) => Some(Fault::Point(point)),
            Self::Signal(signal) => Some(Fault::Signal(signal)),
            Self::Panel => None,
        }
    }
}

/// The moment at which an arranged fault appears.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Trigger {
    Now,
    After(Ticks),
    /// The next time that a train really enters the track, whatever the panel shows.
    Enters(TrackId),
    Leaves(TrackId),
    ComesOff(SignalId),
}

/// Whether a fault stays, or comes and goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Persistence {
    Permanent,
    /// It comes and goes until it is repaired.
    Intermittent,
}

/// A fault that a script or an instructor has ordered, with when and how it is to appear.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arrangement {
    pub fault: Fault,
    pub trigger: Trigger,
    pub persistence: Persistence,
}

/// An arranged fault that has not yet appeared, or that comes and goes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Arranged {
    arrangement: Arrangement,
    stage: FaultStage,
    has_appeared: bool,
}

#[derive(Clone, Copy, Debug)]
enum FaultStage {
    /// Waiting for the trigger. It holds whether the trigger's condition was true when it was last looked at.
    Watching(bool),
    AppearsAt(Tick),
    VanishesAt(Tick),
}

impl Field {
    pub(super) fn arrange(&mut self, arrangement: Arrangement, station: &Station, events: &mut Vec<FieldEvent>) {
        let stage = match arrangement.trigger {
            Trigger::Now => FaultStage::AppearsAt(self.now),
            Trigger::After(time) => FaultStage::AppearsAt(self.now + time),
            trigger => FaultStage::Watching(self.holds(trigger, station)),
        };
        self.arranged.retain(|other| other.arrangement.fault != arrangement.fault);
        self.arranged.push(Arranged { arrangement, stage, has_appeared: false });
        self.run_arrangements(station, events);
    }

    fn holds(&self, trigger: Trigger, station: &Station) -> bool {
        match trigger {
            Trigger::Now | Trigger::After(_) => true,
            Trigger::Enters(track) => self.train_on(track, station).is_some(),
            Trigger::Leaves(track) => self.train_on(track, station).is_none(),
            Trigger::ComesOff(signal) => self.lineside.aspects[signal].is_off(),
        }
    }

    pub(super) fn run_arrangements(&mut self, station: &Station, events: &mut Vec<FieldEvent>) {
        for index in (0..self.arranged.len()).rev() {
            let Arranged { arrangement: Arrangement { fault, trigger, persistence }, stage, .. } = self.arranged[index];
            let appears = match stage {
                FaultStage::Watching(held) => {
                    let holds = self.holds(trigger, station);
                    self.arranged[index].stage = FaultStage::Watching(holds);
                    holds && !held
                }
                FaultStage::AppearsAt(at) => at <= self.now,
                FaultStage::VanishesAt(at) => {
                    if at <= self.now {
                        self.clear_for_now(fault, events);
                        self.arranged[index].stage = FaultStage::AppearsAt(self.in_a_while(ABSENT_SECONDS));
                    }
                    false
                }
            };
            if !appears {
                continue;
            }
            if !self.lineside.faults.contains(&fault) {
                self.lineside.faults.push(fault);
                events.push(FieldEvent::Failed(fault));
            }
            self.arranged[index].has_appeared = true;
            match persistence {
                Persistence::Permanent => _ = self.arranged.remove(index),
                Persistence::Intermittent => {
                    self.arranged[index].stage = FaultStage::VanishesAt(self.in_a_while(PRESENT_SECONDS))
                }
            }
        }
    }

    /// When an arranged fault will next appear or vanish by the clock. The others wait for a train or a signal.
    pub(super) fn next_fault_due(&self) -> Option<Tick> {
        let due_times = self.arranged.iter().filter_map(|arranged| match arranged.stage {
            FaultStage::AppearsAt(at) | FaultStage::VanishesAt(at) => Some(at),
            FaultStage::Watching(_) => None,
        });
        due_times.min()
    }

    fn in_a_while(&mut self, seconds: std::ops::Range<u32>) -> Tick {
        self.now + Ticks::seconds(self.random.rand_range(seconds))
    }

    /// Takes a fault away without repairing it, so an intermittent one will come back.
    pub(super) fn clear_for_now(&mut self, fault: Fault, events: &mut Vec<FieldEvent>) {
        events.extend(self.lineside.faults.extract_if(.., |other| *other == fault).map(FieldEvent::FaultGone));
    }

    pub(super) fn repair(&mut self, fault: Fault, events: &mut Vec<FieldEvent>) {
        if self.faults().any(|other| other == fault) {
            events.push(FieldEvent::Repaired(fault));
        }
        self.lineside.faults.retain(|&other| other != fault);
        self.arranged.retain(|other| other.arrangement.fault != fault);
    }

    /// Every fault: first those that are present, then those that are waiting or have gone away for now.
    pub fn faults(&self) -> impl Iterator<Item = Fault> {
        let present = &self.lineside.faults;
        let arranged = self.arranged.iter().map(|arranged| arranged.arrangement.fault);
        present.iter().copied().chain(arranged.filter(|fault| !present.contains(fault)))
    }

    /// The faults that S&T would find in this gear. A fault whose trigger has not yet come is not among them, and
    /// nor is a loose clamp, which is the station's own.
    pub fn faults_of(&self, gear: Gear) -> Vec<Fault> {
        let has_begun = |fault| {
            self.lineside.faults.contains(&fault)
                || self.arranged.iter().any(|other| other.arrangement.fault == fault && other.has_appeared)
        };
        let of_gear =
            self.faults().filter(|fault| fault.gear() == Some(gear) && !matches!(fault, Fault::LooseClamp(_)));
        of_gear.filter(|&fault| has_begun(fault)).collect()
    }
}
