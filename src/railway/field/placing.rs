//! Putting trains into the field.

use super::driver::{Driver, DriverView, MovementAuthority, SIGHTING, STAND_BACK};
use super::occupation::{add_spans, obstruction_ahead};
use super::{Field, FieldEvent, OVERHANG, OrderError, Train, TrainKind, TrainName, Vehicle};
use crate::basics::units::{Mm, Tick};
use crate::railway::station::{Direction, EndKind, Onward, RailId, SignalId, SignalKind, Station, TrackId};

/// Left free at the entry end of a stabled rake, and at its far end for an engine to stand.
const FREE_AT_ENTRY: Mm = Mm::metres(150);
const FREE_AT_EXIT: Mm = Mm::metres(45);
const MOST_COACHES: i64 = 20;

/// Where a train is put when it is brought in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Placement {
    Stabled(TrackId),
    Standing(TrainKind, SignalId),
    Approaching(TrainKind, SignalId),
}

/// Where and how a rake would stand on a track.
pub struct StablingRoom {
    rail: RailId,
    /// The direction from which an engine has room to come in.
    pub towards: Direction,
    coaches: usize,
}

/// Where a rake would stand on this track. Returns `None` if the track is too short for one.
pub fn stabling_room(station: &Station, track: TrackId) -> Option<StablingRoom> {
    let rail = *station.tracks[track].rails.iter().max_by_key(|&&rail| station.rails[rail].length)?;
    let room = station.rails[rail].length - FREE_AT_ENTRY - FREE_AT_EXIT;
    let coaches = usize::try_from((room.0 / Vehicle::Coach.length().0).min(MOST_COACHES)).ok()?;
    // Routes are listed signal by signal; those of running signals say which way trains come in.
    let routes = station.routes.iter().filter(|route| station.signals[route.signal].kind.is_stop());
    let entry = routes.flat_map(|route| &route.sections).find(|section| section.track == track);
    (coaches > 0).then_some(StablingRoom { rail, towards: entry.map_or(Direction::Right, |s| s.towards), coaches })
}

impl Field {
    pub(super) fn bring_in(
        &mut self,
        name: TrainName,
        placement: Placement,
        station: &Station,
        events: &mut Vec<FieldEvent>,
    ) -> Result<(), OrderError> {
        if self.knows(&name) {
            return Err(OrderError::NameInUse(name));
        }
        let train = match placement {
            Placement::Approaching(kind, signal) => {
                self.gone.retain(|gone| *gone != name);
                self.expected.push((name, kind, signal));
                self.admit_expected(station, events);
                return Ok(());
            }
            Placement::Stabled(track) => stabled(name, track, station)?,
            Placement::Standing(kind, signal) => self.standing(name, kind, signal, station)?,
        };
        if self.lineside.worksites.iter().any(|site| train.is_on(station.lines[site.line].track, station)) {
            return Err(OrderError::LineUnderRepair(train.name));
        }
        if let Some(other) = self.train_touching(station, &train) {
            return Err(OrderError::InTheWay { train: train.name, other: other.name.clone() });
        }
        if let Some(index) = (0..self.trains.len()).find(|&index| self.might_run_into(index, &train, station)) {
            return Err(OrderError::InFrontOfTrain { train: train.name, other: self.trains[index].name.clone() });
        }
        self.gone.retain(|gone| *gone != train.name);
        self.add(train, placement, station, events);
        Ok(())
    }

    /// Whether a train might fail to stop short of `newcomer`, if that were put down now.
    ///
    /// It is sure to stop if a signal protects the newcomer in time, or if its loco pilot can stop on sight.
    fn might_run_into(&self, index: usize, newcomer: &Train, station: &Station) -> bool {
        let train = &self.trains[index];
        let Some(mut driver) = train.driver.filter(|_| !(train.is_wrecked() && train.is_standing())) else {
            return false;
        };
        let braking_distance = train.kind.performance().braking_distance(train.speed);
        let next_rail = |rail| self.lineside.next_rail(rail, train.towards, station);
        let mut spans = self.spans.clone();
        add_spans(station, self.trains.len(), newcomer, &mut spans);
        let whole_line = station.rails.iter().map(|rail| rail.length).sum();
        let nearest = obstruction_ahead(station, next_rail, &spans, (index, train), whole_line);
        let Some(gap) = nearest.filter(|ahead| ahead.train == self.trains.len()).map(|ahead| ahead.gap) else {
            return false;
        };
        let (mut rail, mut distance) = (train.front_rail(), train.room_on_rail(station));
        // The newcomer is beyond a signal even if its buffers are not.
        while distance <= gap + OVERHANG + OVERHANG {
            if let Some(post) = station.signal_ahead(rail, train.towards) {
                let authority = driver.read(post, station, &self.lineside);
                if distance >= braking_distance && (authority.is_none() || self.would_put_back(post, newcomer, station))
                {
                    return false;
                }
                driver.authority = authority.unwrap_or(driver.authority);
            }
            let Some(next) = next_rail(rail) else { break };
            (rail, distance) = (next, distance + station.rails[next].length);
        }
        // Under signals he would not look out for what he cannot see yet.
        gap < braking_distance || gap > SIGHTING && driver.authority == MovementAuthority::Signalled
    }

    /// Whether this signal is off, and proves a track that would show the newcomer.
    fn would_put_back(&self, signal: SignalId, newcomer: &Train, station: &Station) -> bool {
        self.lineside.route_from(signal, station).is_some_and(|route| {
            let mut proved = station.routes[route].tracks_to_prove(&[]);
            proved.any(|track| newcomer.is_on(track, station) && !self.is_missed(newcomer, track, station))
        })
    }

    /// One train at a time is let onto the approach to each signal, as block working would.
    pub(super) fn admit_expected(&mut self, station: &Station, events: &mut Vec<FieldEvent>) {
        let (mut index, mut occupied) = (0, Vec::new());
        while let Some(&(ref name, kind, signal)) = self.expected.get(index) {
            let is_held =
                self.admissions.iter().any(|(gate, admitted)| *gate == signal && admitted.as_ref() != Some(name));
            let is_train_at_signal = || self.spans.iter().any(|span| span.rail == station.signals[signal].rear);
            if is_held || occupied.contains(&signal) || is_train_at_signal() {
                index += 1;
                continue;
            }
            let name = name.clone();
            let approach = station.approach_to(signal).unwrap_or_default();
            // On a single line it also waits for a train that has been signalled out towards it.
            let is_signalled_out = station.signals.iter_enumerated().any(|(id, other)| {
                let is_in_use = self.lineside.aspects[id].is_off()
                    || self.spans.iter().any(|span| {
                        other.beyond.contains(&span.rail) && self.trains[span.train].towards == other.towards
                    });
                other.beyond.last() == approach.first() && is_in_use
            });

            let is_taken = is_signalled_out || self.spans.iter().any(|span| approach.contains(&span.rail));
            let Some(&first) = approach.first().filter(|_| !is_taken) else {
                occupied.push(signal);
                index += 1;
                continue;
            };
            let mut train = Train::new(name, kind.vehicles(), first, station.signals[signal].towards);
            let driver = Driver::new(MovementAuthority::Signalled);
            let view = DriverView {
                station,
                lineside: &self.lineside,
                obstruction: None,
                is_another_closing: false,
                now: Tick::START,
            };
            train.speed = driver.running_speed(&train, &view);
            train.driver = Some(driver);
            self.expected.remove(index);
            self.add(train, Placement::Approaching(kind, signal), station, events);
        }
    }

    fn add(&mut self, mut train: Train, placement: Placement, station: &Station, events: &mut Vec<FieldEvent>) {
        train.has_stood = !matches!(placement, Placement::Approaching(..));
        self.ran_through.retain(|name| *name != train.name);
        if let Some((driver, booking)) = train.driver.as_mut().zip(self.booking(&train.name)) {
            driver.take_booking(booking);
        }
        events.push(FieldEvent::Appeared { train: train.name.clone(), placement });
        self.trains.push(train);
        self.refresh_spans(station);
    }

    /// A train standing at a signal. A long one lies back over the points behind it, whichever way they are set.
    fn standing(
        &self,
        name: TrainName,
        kind: TrainKind,
        signal: SignalId,
        station: &Station,
    ) -> Result<Train, OrderError> {
        let signal = &station.signals[signal];
        let mut train = Train::new(name, kind.vehicles(), signal.rear, signal.towards);
        let length = station.rails[signal.rear].length;
        train.front = (length - STAND_BACK).max(Mm(length.0 / 2));
        let backwards = signal.towards.opposite();
        while train.tail() < Mm::ZERO {
            let rearmost = train.path[0];
            let behind = match station.onward(rearmost, backwards) {
                Onward::End(EndKind::BlockSection) => break,
                Onward::Trailing(switch, lie) if self.lineside.lie(switch.point) != lie => None,
                _ => station.next_rail(rearmost, backwards, |point| self.lineside.lie(point)),
            };
            let behind = behind.ok_or_else(|| OrderError::NoRoom(train.name.clone()))?;
            train.path.push_front(behind);
            train.front += station.rails[behind].length;
        }
        let is_shunt = signal.kind == SignalKind::Shunt;
        train.driver =
            Some(Driver::new(if is_shunt { MovementAuthority::Shunting } else { MovementAuthority::Signalled }));
        Ok(train)
    }
}

fn stabled(name: TrainName, track: TrackId, station: &Station) -> Result<Train, OrderError> {
    let Some(StablingRoom { rail, towards, coaches }) = stabling_room(station, track) else {
        return Err(OrderError::NoRoom(name));
    };
    let mut train = Train::new(name, vec![Vehicle::Coach; coaches], rail, towards);
    train.front = station.rails[rail].length - FREE_AT_EXIT - OVERHANG;
    Ok(train)
}
