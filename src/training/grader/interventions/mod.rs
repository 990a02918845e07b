//! What the instructor has changed in a running drill, so that the trainee is not blamed for it.
//!
//! The rest of the grader cannot tell the instructor's fault from the drill's own, so both open the same duties and
//! make the same acts unsafe. This module only takes findings and goals away, and gives time.

mod excuses;
mod reach;

use crate::basics::units::Tick;
use crate::railway::block::Milestone;
use crate::railway::field::{Fault, FieldEvent, Gear, Order, OrderError, Placement, TrainName};
use crate::railway::sim::{Action, ActionError, Event, EventKind, Sim, Switched};
use crate::railway::station::{LineId, Route, Section, SignalId, Station, TrackId};

pub(super) use reach::train_named_in;

/// One way in which the instructor has changed the situation.
#[derive(Clone, Debug, PartialEq, Eq)]
enum Change {
    /// The fault has appeared.
    Failed(Fault),
    Repaired(Fault),
    /// S&T have asked for this gear.
    Notice(Gear),
    /// Vehicles or men at work were put on this track.
    TrackTaken(TrackId),
    TrainRemoved(TrainName),
    /// The train was halted, given a defect or a mishap, or booked anew.
    TrainUpset(TrainName),
    /// The train was given a defect when it had already come in, so nobody could have seen it pass.
    DefectAfterArrival(TrainName),
    /// A train was sent, or the traffic was switched on or off.
    Traffic,
    BlockWorkingSwitched,
    /// A neighbour was made to blunder, or to withhold Line Clear.
    NeighbourUpset,
    /// Anything else. It gives time, and excuses nothing in particular.
    Other,
}

/// The instructor's changes so far.
#[derive(Clone, Debug, Default)]
pub(super) struct Interventions {
    changes: Vec<(Tick, Change)>,
    /// The instructor's faults that have not yet appeared. Until they do, nothing has changed.
    arranged: Vec<Fault>,
    /// The same, for the lines on which the instructor has ordered work.
    work_ordered: Vec<LineId>,
    /// The trains that the instructor has brought in.
    own_trains: Vec<TrainName>,
    has_random_faults: bool,
    /// When the latest change was made. Random faults do not count, or the drill might never end.
    latest: Option<Tick>,
    /// The trains that could not be brought in after a change, because something was in their way.
    kept_away: Vec<TrainName>,
}

impl Interventions {
    /// When the instructor last changed anything. Words alone change nothing.
    pub fn latest(&self) -> Option<Tick> {
        self.latest
    }

    fn add(&mut self, change: Change, sim: &Sim) {
        self.changes.push((sim.now(), change));
        self.latest = Some(sim.now());
    }

    /// Takes the events of one action of the instructor.
    pub fn note_action(&mut self, events: &[Event], sim: &Sim) {
        if events.iter().any(|event| matches!(event.what, EventKind::Impossible(_))) {
            return;
        }
        for event in events {
            match event.what {
                EventKind::Acted(ref action) => {
                    self.change_by(action, sim).into_iter().for_each(|it| self.add(it, sim))
                }
                EventKind::Field(FieldEvent::Repaired(fault)) if self.arranged.contains(&fault) => {
                    self.arranged.retain(|&other| other != fault);
                }
                EventKind::Field(FieldEvent::Repaired(fault)) => self.add(Change::Repaired(fault), sim),
                _ => {}
            }
        }
    }

    /// Takes any event, because an arranged fault may appear long after it was ordered.
    pub fn note(&mut self, event: &EventKind, sim: &Sim) {
        match *event {
            EventKind::Field(FieldEvent::Failed(fault)) if self.arranged.contains(&fault) => {
                self.arranged.retain(|&other| other != fault);
                self.add(Change::Failed(fault), sim);
            }
            EventKind::Field(FieldEvent::Failed(fault)) if self.has_random_faults => {
                self.changes.push((sim.now(), Change::Failed(fault)));
            }
            EventKind::Impossible(ActionError::Field(
                OrderError::InTheWay { ref train, .. }
                | OrderError::InFrontOfTrain { ref train, .. }
                | OrderError::LineUnderRepair(ref train),
            )) if self.latest.is_some() => self.kept_away.push(train.clone()),
            EventKind::Field(FieldEvent::WorkBegun(line, _)) if self.work_ordered.contains(&line) => {
                self.work_ordered.retain(|&other| other != line);
                self.add(Change::TrackTaken(sim.station().lines[line].track), sim);
            }
            _ => {}
        }
    }

    fn change_by(&mut self, action: &Action, sim: &Sim) -> Option<Change> {
        if let Action::Field(Order::BringIn(train, _)) = action {
            self.own_trains.push(train.clone());
        }
        Some(match *action {
            Action::Say(..) | Action::Field(Order::Repair(_)) => return None,
            Action::Field(Order::Fail(arrangement)) => {
                self.arranged.push(arrangement.fault);
                return None;
            }
            Action::Field(Order::BeginWork(line, _)) => {
                self.work_ordered.push(line);
                return None;
            }
            Action::RandomFaults(switched) => {
                self.has_random_faults = switched == Switched::On;
                Change::Other
            }
            Action::GiveNotice(gear) | Action::Field(Order::Disconnect(gear)) => Change::Notice(gear),
            Action::Field(Order::BringIn(_, Placement::Approaching(..))) | Action::Traffic(_) => Change::Traffic,
            Action::Field(Order::BringIn(ref train, Placement::Stabled(_) | Placement::Standing(..))) => {
                let track = sim.field().train(train).and_then(|train| train.front_track(sim.station()));
                track.map_or(Change::Traffic, Change::TrackTaken)
            }
            Action::Field(Order::Remove(ref train)) => Change::TrainRemoved(train.clone()),
            Action::Field(Order::GiveDefect(ref train, _)) if has_come_in(train, sim) => {
                Change::DefectAfterArrival(train.clone())
            }
            Action::Mishap(ref train, _)
            | Action::Field(
                Order::GiveDefect(ref train, _)
                | Order::Halt(ref train)
                | Order::Reverse(ref train)
                | Order::Book(ref train, _),
            ) => Change::TrainUpset(train.clone()),
            Action::BlockWorking(_) => Change::BlockWorkingSwitched,
            Action::Blunder(..) | Action::WithholdLineClear(_) => Change::NeighbourUpset,
            _ => Change::Other,
        })
    }

    fn any(&self, is_it: impl Fn(&Change) -> bool) -> bool {
        self.changes.iter().any(|(_, change)| is_it(change))
    }

    fn has(&self, change: &Change) -> bool {
        self.any(|other| other == change)
    }

    /// Whether this gear has been failed. `None` stands for the mains.
    fn has_failed(&self, gear: Option<Gear>) -> bool {
        self.any(|change| matches!(change, Change::Failed(fault) if fault.gear() == gear))
    }

    /// Whether vehicles or men at work have been put on this track.
    pub fn has_taken(&self, track: TrackId) -> bool {
        self.has(&Change::TrackTaken(track))
    }

    /// Whether anything has been done that can make the work slower or harder.
    pub fn has_hindered(&self) -> bool {
        self.any(|change| !matches!(change, Change::Repaired(_)))
    }

    /// Whether gear that `is_needed` accepts has been failed or asked for, or such a track has been taken.
    fn has_spoilt(&self, is_needed: impl Fn(Gear) -> bool) -> bool {
        self.any(|change| match *change {
            Change::Failed(fault) => fault.gear().is_some_and(&is_needed),
            Change::Notice(gear) => is_needed(gear),
            Change::TrackTaken(track) => is_needed(Gear::Track(track)),
            _ => false,
        })
    }

    /// Whether the panel as a whole has been put out of use for a time.
    fn has_spoilt_panel(&self) -> bool {
        self.has_failed(None) || self.has_failed(Some(Gear::Panel))
    }

    /// Whether a fault that could have kept this signal on has been put right.
    fn has_repaired_for(&self, signal: SignalId, station: &Station) -> bool {
        self.any(|change| {
            matches!(change, Change::Repaired(fault) if fault.gear().is_none_or(|it| serves(it, signal, station)))
        })
    }
}

fn has_come_in(train: &TrainName, sim: &Sim) -> bool {
    sim.block().links().any(|(neighbour, _)| sim.block().has_reached(neighbour, train, Milestone::Arrived))
}

/// Whether any route from this signal's post needs the gear.
fn serves(gear: Gear, signal: SignalId, station: &Station) -> bool {
    let post = station.post_of(signal);
    let is_in = |section: &Section| match gear {
        Gear::Track(track) => section.track == track,
        Gear::Point(point) => section.holds(point) || section.settings().any(|setting| setting.point == point),
        Gear::Signal(_) | Gear::Panel => false,
    };
    let needs = |route: &Route| {
        let overlaps = route.overlaps.iter().flat_map(|overlap| &overlap.sections);
        [Some(route.signal), route.next_signal].into_iter().flatten().any(|signal| gear == Gear::Signal(signal))
            || route.sections.iter().chain(overlaps).any(is_in)
    };
    station.routes.iter().filter(|route| station.post_of(route.signal) == post).any(needs)
}
