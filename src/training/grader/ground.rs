//! What the SM knows of the ground: which tracks have failed, and which have been looked at since (SM1, SM7, FA5).

use crate::basics::units::Tick;
use crate::railway::field::{Fault, FieldEvent, Gear, TrainName};
use crate::railway::office::{OfficeEvent, Report, Speech};
use crate::railway::sim::{EventKind, Sim};
use crate::railway::station::{Route, Section, TrackId};

/// A pointsman's look at a track. It stands until the track fails, or a train runs onto it or off it.
#[derive(Clone, Debug)]
struct Look {
    track: TrackId,
    found: Option<TrainName>,
}

/// The failed tracks, and the looks that still stand.
#[derive(Clone, Debug, Default)]
pub(super) struct Ground {
    /// Each failure of a track, with when it began. One that comes and goes is a single failure.
    failures: Vec<(Fault, Tick)>,
    looks: Vec<Look>,
}

impl Ground {
    pub fn note(&mut self, event: &EventKind, sim: &Sim) {
        match *event {
            EventKind::Office(OfficeEvent::Said(_, Speech::Reports(ref report))) => match *report {
                Report::TrackClear(track) => self.replace_look(track, Some(Look { track, found: None })),
                Report::TrackOccupied(track, ref train) => {
                    self.replace_look(track, Some(Look { track, found: Some(train.clone()) }));
                }
                Report::Disconnected(Gear::Track(track)) => self.replace_look(track, None),
                _ => {}
            },
            EventKind::Field(FieldEvent::Failed(fault @ (Fault::Track(track) | Fault::AxleCounter(track))))
                if self.failures.iter().all(|&(known, _)| known != fault) =>
            {
                self.failures.push((fault, sim.now()));
                self.replace_look(track, None);
            }
            EventKind::Field(FieldEvent::Repaired(fault) | FieldEvent::FaultGone(fault))
                if sim.field().faults().all(|other| other != fault) =>
            {
                self.failures.retain(|&(known, _)| known != fault);
            }
            _ => {}
        }
    }

    fn replace_look(&mut self, track: TrackId, look: Option<Look>) {
        self.looks.retain(|other| other.track != track);
        self.looks.extend(look);
    }

    /// Forgets each look that a train has put out of date, because a train may leave a vehicle behind.
    pub fn follow_trains(&mut self, sim: &Sim) {
        self.looks.retain(|look| {
            let mut present = sim.field().trains().iter().filter(|train| train.is_on(look.track, sim.station()));
            match &look.found {
                None => present.next().is_none(),
                Some(found) => present.next().is_some_and(|train| train.answers_to(found)) && present.next().is_none(),
            }
        });
    }

    /// When this track failed, if it has. One that S&T have disconnected counts as failed.
    pub fn failed_since(&self, track: TrackId, sim: &Sim) -> Option<Tick> {
        let failure = self.failures.iter().find(|(fault, _)| fault.gear() == Some(Gear::Track(track)));
        let is_disconnected = || sim.field().lineside().disconnected.contains(&Gear::Track(track));
        failure.map(|&(_, since)| since).or_else(|| is_disconnected().then_some(Tick::START))
    }

    pub fn has_failed(&self, track: TrackId, sim: &Sim) -> bool {
        self.failed_since(track, sim).is_some()
    }

    /// Whether someone has looked at this track, whatever they found there.
    pub fn is_verified(&self, track: TrackId) -> bool {
        self.looks.iter().any(|look| look.track == track)
    }

    pub fn is_seen_clear(&self, track: TrackId) -> bool {
        self.looks.iter().any(|look| look.track == track && look.found.is_none())
    }

    pub fn is_unverified_failure(&self, track: TrackId, sim: &Sim) -> bool {
        self.has_failed(track, sim) && !self.is_verified(track)
    }

    /// A failed track that calls for this route to be verified, if it has not been.
    pub fn failure_to_verify(&self, route: &Route, sim: &Sim) -> Option<TrackId> {
        self.first_unverified(&route.sections, sim).or_else(|| self.overlap_failure_to_verify(route, sim))
    }

    /// A failed track that leaves the route with no overlap. A look at the berthing line will do for such a failure.
    pub fn overlap_failure_to_verify(&self, route: &Route, sim: &Sim) -> Option<TrackId> {
        let station = sim.station();
        let main = sim.field().main_route_as_set(station.post_of(route.signal), route.line, station)?;
        let in_each: Option<Vec<TrackId>> =
            main.overlaps.iter().map(|overlap| self.first_unverified(&overlap.sections, sim)).collect();
        in_each?.first().copied().filter(|_| !self.is_verified(station.lines[route.line].track))
    }

    fn first_unverified(&self, sections: &[Section], sim: &Sim) -> Option<TrackId> {
        sections.iter().flat_map(Section::tracks).find(|&track| self.is_unverified_failure(track, sim))
    }
}
