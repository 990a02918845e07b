//! One state of a proof: the real interlocking, what the field reports to it, and what it owes to trains.
//!
//! The clock stands still. A time delay ends only when the search chooses, so delays end in every order.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use index_vec::{IndexVec, index_vec};

use super::grant::{Grant, OwedOverlap};
use super::property::{Reliance, Unsafety};
use crate::basics::units::Tick;
use crate::railway::interlocking::{Delay, Interlocking, InterlockingEvent, Request, UpdateCycle, Wiring};
use crate::railway::station::{KeyId, Lie, PointId, SignalId, Station, TrackId};
use crate::railway::wires::{Detection, KeyPosition, Occupancy, PointDetection};

const NOW: Tick = Tick::START;

/// One thing that can happen at a station.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Happening {
    Request(Request),
    /// A track changes from clear to occupied or back, because of a train or a failure.
    Track(TrackId),
    /// Two tracks change at the same instant.
    TwoTracks(TrackId, TrackId),
    /// The train that has been granted this signal enters this track.
    TrainEnters(SignalId, TrackId),
    PointArrives(PointId),
    /// A point loses its detection, or gets it back. Only one point has failed at a time.
    PointFailure(PointId),
    /// A point is moved to its other lie by hand, while its key is out.
    Crank(PointId),
    /// A key that is free is taken out, or a key that is out is put back.
    KeyMoves(KeyId),
    /// The station ahead of this last stop signal takes Line Clear away, or gives it.
    LineClear(SignalId),
    DelayEnds(Delay),
    /// The interlocking looks again, with nothing changed.
    Pause,
}

/// Whether a happening has changed anything.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    Taken,
    /// The interlocking refused it, or it is not possible now.
    Refused,
}

/// A broken property, with all that led to it if the world was keeping a trail.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct UnsafeTrail {
    pub unsafety: Unsafety,
    pub trail: Vec<Happening>,
}

/// What a search gets from each happening, unless a property is broken.
pub type Checked<T> = Result<T, UnsafeTrail>;

/// What all the states of a proof share.
pub struct ProofRules {
    pub station: Arc<Station>,
    /// A duty that the SM is not trusted to keep. Tests use it to show that a proof does need him to.
    pub distrusted: Option<Reliance>,
    relied_on: [AtomicBool; Reliance::ALL.len()],
}

impl ProofRules {
    pub fn new(station: Arc<Station>) -> Self {
        Self { station, distrusted: None, relied_on: Default::default() }
    }

    /// Notes that safety here rests on the SM. Returns whether he is trusted with it.
    pub fn rely_on(&self, duty: Reliance) -> bool {
        let is_noted = &self.relied_on[duty as usize];
        if !is_noted.load(Relaxed) {
            is_noted.store(true, Relaxed);
        }
        self.distrusted != Some(duty)
    }

    pub fn reliances(&self) -> Vec<Reliance> {
        Reliance::ALL.into_iter().filter(|&duty| self.relied_on[duty as usize].load(Relaxed)).collect()
    }
}

/// The whole station at one instant.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ProofWorld {
    pub interlocking: Interlocking,
    pub seen: Detection,
    /// How each point lies, or will lie when its motor stops.
    pub lies: IndexVec<PointId, Lie>,
    pub failed_point: Option<PointId>,
    /// The signals whose knobs are reversed, in order.
    pub reversed_knobs: Vec<SignalId>,
    pub grants: Vec<Grant>,
    /// The overlaps whose trains seem to be in, and which are owed until their time has run.
    pub timing: Vec<OwedOverlap>,
    /// All that has happened. It is kept only when a counter-example is being written out.
    pub trail: Option<Vec<Happening>>,
}

impl ProofWorld {
    pub fn at_rest(station: &Station, wiring: Wiring) -> Self {
        Self {
            interlocking: Interlocking::new(station, wiring),
            seen: Detection::at_rest(station),
            lies: index_vec![Lie::Normal; station.points.len()],
            failed_point: None,
            reversed_knobs: vec![],
            grants: vec![],
            timing: vec![],
            trail: None,
        }
    }

    pub fn occupied_tracks(&self) -> impl Iterator<Item = TrackId> {
        self.seen.tracks.indices().filter(|&track| self.seen.is_occupied(track))
    }

    pub fn ask(&mut self, request: Request, rules: &ProofRules) -> Checked<Effect> {
        self.take(Happening::Request(request), rules)
    }

    /// Lets one thing happen, lets the interlocking answer it, and checks the properties.
    pub fn take(&mut self, happening: Happening, rules: &ProofRules) -> Checked<Effect> {
        let outcome = self.try_happening(happening, rules);
        if let Some(trail) = self.trail.as_mut().filter(|_| outcome != Ok(Effect::Refused)) {
            trail.push(happening);
        }
        outcome.map_err(|unsafety| self.broken_by(unsafety))
    }

    pub fn broken_by(&self, unsafety: Unsafety) -> UnsafeTrail {
        UnsafeTrail { unsafety, trail: self.trail.clone().unwrap_or_default() }
    }

    /// The order is that of a `Sim`: the request, the field's answer to the commands, and then an update.
    fn try_happening(&mut self, happening: Happening, rules: &ProofRules) -> Result<Effect, Unsafety> {
        let (station, mut events) = (&*rules.station, Vec::new());
        let asked_key = match happening {
            Happening::Request(Request::GiveKey(key, _)) if !self.interlocking.commands().free_keys[key] => Some(key),
            _ => None,
        };
        if let Happening::Request(request) = happening {
            let mut cycle = UpdateCycle { station, seen: &self.seen, now: NOW, events: &mut events };
            let is_granted = self.interlocking.request(request, &mut cycle).is_ok();
            if !self.start_motors(happening, rules)? && !is_granted && events.is_empty() {
                return Ok(Effect::Refused);
            }
            if is_granted {
                self.note_request(request, station)?;
            }
        } else if self.change_field(happening, rules)? == Effect::Refused {
            return Ok(Effect::Refused);
        }
        self.update(station, &mut events);
        while self.start_motors(happening, rules)? {
            self.update(station, &mut events);
        }
        self.follow_grants(happening, &events, rules)?;
        self.check_signals(station)?;
        asked_key.map_or(Ok(()), |key| self.check_key_waits(key, station))?;
        Ok(Effect::Taken)
    }

    fn update(&mut self, station: &Station, events: &mut Vec<InterlockingEvent>) {
        self.interlocking.update(&mut UpdateCycle { station, seen: &self.seen, now: NOW, events });
    }

    /// Starts each point that has been told to lie the other way. Returns whether there was one.
    fn start_motors(&mut self, cause: Happening, rules: &ProofRules) -> Result<bool, Unsafety> {
        if self.lies == self.interlocking.commands().points {
            return Ok(false);
        }
        for point in self.lies.indices() {
            if self.lies[point] != self.interlocking.commands().points[point] {
                self.check_throw(point, cause, rules)?;
                (self.lies[point], self.seen.points[point]) = (self.lies[point].opposite(), PointDetection::Moving);
            }
        }
        Ok(true)
    }

    fn note_request(&mut self, request: Request, station: &Station) -> Result<(), Unsafety> {
        match request {
            Request::Control { signal, position } => {
                self.reversed_knobs.retain(|&other| other != signal);
                self.reversed_knobs.extend((position == Lie::Reverse).then_some(signal));
                self.reversed_knobs.sort_unstable();
                Ok(())
            }
            Request::TakeOff { .. } | Request::CallOnTo(_) => self.note_grant(station),
            _ => Ok(()),
        }
    }

    fn change_field(&mut self, happening: Happening, rules: &ProofRules) -> Result<Effect, Unsafety> {
        let (station, commands) = (&*rules.station, self.interlocking.commands());
        let is_moving = |point: PointId| self.seen.points[point] == PointDetection::Moving;
        match happening {
            Happening::Track(track) => self.change_track(track),
            Happening::TwoTracks(one, other) => [one, other].into_iter().for_each(|track| self.change_track(track)),
            Happening::TrainEnters(_, track) if !self.seen.is_occupied(track) => self.change_track(track),
            Happening::PointArrives(point) if is_moving(point) => self.detect(point),
            Happening::PointFailure(point) if self.failed_point.is_none_or(|failed| failed == point) => {
                self.failed_point = self.failed_point.xor(Some(point));
                if !is_moving(point) {
                    self.detect(point);
                }
            }
            Happening::Crank(point)
                if station.key_of(point).is_some_and(|key| self.seen.keys[key] == KeyPosition::Out)
                    && matches!(self.seen.points[point], PointDetection::Set(_))
                    && !commands.locked_hand_points.contains(&point) =>
            {
                self.check_crank(point, rules)?;
                self.lies[point] = self.lies[point].opposite();
                self.detect(point);
            }
            Happening::KeyMoves(key) if self.can_move_key(key, station) => {
                self.seen.keys[key] = self.seen.keys[key].opposite()
            }
            Happening::LineClear(signal) => match self.seen.without_line_clear.binary_search(&signal) {
                Ok(index) => _ = self.seen.without_line_clear.remove(index),
                Err(index) => self.seen.without_line_clear.insert(index, signal),
            },
            Happening::DelayEnds(delay) if self.interlocking.delays().any(|(running, _)| running == delay) => {
                self.interlocking.hasten(delay, NOW)
            }
            Happening::Pause => {}
            _ => return Ok(Effect::Refused),
        }
        Ok(Effect::Taken)
    }

    fn change_track(&mut self, track: TrackId) {
        self.seen.tracks[track] = if self.seen.is_occupied(track) { Occupancy::Clear } else { Occupancy::Occupied };
    }

    fn detect(&mut self, point: PointId) {
        let has_failed = self.failed_point == Some(point);
        self.seen.points[point] = if has_failed { PointDetection::Lost } else { PointDetection::Set(self.lies[point]) };
    }

    /// A key comes out only while it is free. A siding's key goes back only while its point is normal.
    fn can_move_key(&self, key: KeyId, station: &Station) -> bool {
        let gear = &station.keys[key];
        match self.seen.keys[key] {
            KeyPosition::In => self.interlocking.commands().free_keys[key],
            KeyPosition::Out => !gear.is_siding() || gear.points().iter().all(|&point| self.lies[point] == Lie::Normal),
        }
    }
}
