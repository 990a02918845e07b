//! A train, and where each of its bogies is.

use std::collections::VecDeque;
use std::fmt;
use std::sync::Arc;

use super::accident::Wreck;
use super::driver::{Driver, MovementAuthority, StopFor};
use super::stock::{OVERHANG, TrainKind, Vehicle};
use crate::basics::message::shown_as_text;
use crate::basics::units::{Mm, Speed};
use crate::railway::station::{Direction, RailId, SignalId, Station, TrackId};

/// The number or name by which a train is known.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct TrainName(Arc<str>);

impl TrainName {
    pub fn new(name: &str) -> Self {
        Self(name.into())
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

shown_as_text!(TrainName);

impl fmt::Display for TrainName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// A place on a rail. It lies beyond the rail's ends for wheels out in the block section.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub rail: RailId,
    pub from_left: Mm,
}

/// A string of vehicles on the rails, with its crew if it has one.
#[derive(Clone, Debug)]
pub struct Train {
    pub name: TrainName,
    /// The names of the trains that have been coupled to it.
    pub(super) coupled: Vec<TrainName>,
    /// Its vehicles, the leading one first.
    pub(super) vehicles: Vec<Vehicle>,
    pub(super) kind: TrainKind,
    /// The distance from the first bogie to the last.
    pub(super) wheelbase: Mm,
    pub towards: Direction,
    /// The rails under it, rear first, as its leading bogie took them. Never empty.
    pub(super) path: VecDeque<RailId>,
    /// The distance from the start of `path` to the leading bogie.
    pub(super) front: Mm,
    pub speed: Speed,
    /// Its loco pilot. A stabled rake has none.
    pub(super) driver: Option<Driver>,
    pub(super) wreck: Option<Wreck>,
    pub(super) caution_orders: Vec<(TrackId, Speed)>,
    /// It has been at a stand at some time since it came into sight.
    pub(super) has_stood: bool,
    /// The signals that it has passed at green.
    pub(super) greens: Vec<SignalId>,
}

impl Train {
    /// A train with its leading bogie at the start of `rail`.
    pub(super) fn new(name: TrainName, vehicles: Vec<Vehicle>, rail: RailId, towards: Direction) -> Self {
        let mut train = Self {
            name,
            coupled: vec![],
            vehicles: vec![],
            kind: TrainKind::LightEngine,
            wheelbase: Mm::ZERO,
            towards,
            path: [rail].into(),
            front: Mm::ZERO,
            speed: Speed::REST,
            driver: None,
            wreck: None,
            caution_orders: vec![],
            has_stood: false,
            greens: vec![],
        };
        train.set_vehicles(vehicles);
        train
    }

    pub(super) fn set_vehicles(&mut self, vehicles: Vec<Vehicle>) {
        self.wheelbase = vehicles.iter().map(|vehicle| vehicle.length()).sum::<Mm>() - OVERHANG - OVERHANG;
        self.kind = TrainKind::of(&vehicles);
        self.vehicles = vehicles;
    }

    pub fn answers_to(&self, name: &TrainName) -> bool {
        self.name == *name || self.coupled.contains(name)
    }

    pub fn kind(&self) -> TrainKind {
        self.kind
    }

    /// Whether it holds a caution order for the section beyond this last stop signal (BL6). No source gives the speed,
    /// so any that is at most half the line's will do.
    pub fn is_cautioned_beyond(&self, last_stop_signal: SignalId, station: &Station) -> bool {
        let section = &station.signals[last_stop_signal].beyond;
        self.caution_orders.iter().any(|&(track, speed)| {
            2 * speed.whole_kmh() <= station.options.line_speed.whole_kmh()
                && section.iter().any(|&rail| station.rails[rail].track == Some(track))
        })
    }

    pub fn has_passed_on_green(&self, signal: SignalId) -> bool {
        self.greens.contains(&signal)
    }

    pub fn is_coupled(&self) -> bool {
        !self.coupled.is_empty()
    }

    /// Whether it is moving, or will move as soon as a signal or a hand signal lets it.
    pub fn is_under_way(&self) -> bool {
        let is_held = self.is_standing()
            && (self.is_halted() || matches!(self.waiting_for(), Some(StopFor::Obstruction | StopFor::EndOfLine)));
        self.has_crew() && !self.is_wrecked() && !is_held
    }

    /// Whether it runs on a shunt signal, or has set back.
    pub fn is_shunting(&self) -> bool {
        self.driver.is_some_and(|driver| driver.authority == MovementAuthority::Shunting)
    }

    /// Whether it runs on a written authority, with a pilot.
    pub fn is_piloted(&self) -> bool {
        self.driver.is_some_and(|driver| driver.is_piloted)
    }

    /// Whether it stands, but its loco pilot has whistled to start, or has yet to look at what lies ahead.
    pub fn is_about_to_start(&self) -> bool {
        self.is_standing() && !self.is_wrecked() && self.driver.is_some_and(Driver::is_about_to_start)
    }

    pub fn is_piloted_past_next_signal(&self) -> bool {
        self.driver.is_some_and(|driver| driver.permit.is_some())
    }

    /// The signal that it has passed at danger, while it is still beyond that signal and facing away from it.
    pub fn overran(&self) -> Option<SignalId> {
        self.driver?.overran.filter(|&(_, towards)| towards == self.towards).map(|(signal, _)| signal)
    }

    pub fn is_making_booked_stop(&self) -> bool {
        self.driver.is_some_and(Driver::is_making_booked_stop)
    }

    pub fn is_light_engine(&self) -> bool {
        self.kind == TrainKind::LightEngine
    }

    pub fn is_standing(&self) -> bool {
        self.speed == Speed::REST
    }

    pub fn is_wrecked(&self) -> bool {
        self.wreck.is_some()
    }

    /// How far it has slid since its accident, if it has had one.
    pub fn slid(&self) -> Option<Mm> {
        self.wreck.map(|wreck| wreck.slid)
    }

    pub fn has_crew(&self) -> bool {
        self.driver.is_some()
    }

    pub fn is_halted(&self) -> bool {
        self.driver.is_some_and(|driver| driver.is_halted)
    }

    /// Why it has stopped, if it is standing.
    pub fn waiting_for(&self) -> Option<StopFor> {
        self.driver?.waiting_for.filter(|_| self.is_standing())
    }

    pub fn front_rail(&self) -> RailId {
        self.path[self.path.len() - 1]
    }

    pub fn front_track(&self, station: &Station) -> Option<TrackId> {
        station.rails[self.front_rail()].track
    }

    /// The rails under it, rear first.
    pub fn rails(&self) -> impl Iterator<Item = RailId> {
        self.path.iter().copied()
    }

    pub(super) fn limit_on(&self, rail: RailId, station: &Station) -> Speed {
        let rail = &station.rails[rail];
        let ordered = self.caution_orders.iter().filter(|&&(track, _)| rail.track == Some(track));
        ordered.map(|&(_, speed)| speed).fold(rail.speed_limit, Ord::min)
    }

    pub(super) fn tail(&self) -> Mm {
        self.front - self.wheelbase
    }

    /// The distance from the leading bogie to the end of its rail.
    pub(super) fn room_on_rail(&self, station: &Station) -> Mm {
        self.rails().map(|rail| station.rails[rail].length).sum::<Mm>() - self.front
    }

    /// Each vehicle, with how far its two bogies are behind the train's leading one.
    pub fn bogies(&self) -> impl Iterator<Item = (Vehicle, [Mm; 2])> {
        self.vehicles.iter().scan(Mm::ZERO, |behind, &vehicle| {
            let first = *behind;
            *behind += vehicle.length();
            Some((vehicle, [first, first + vehicle.bogie_centres()]))
        })
    }

    /// Where a bogie is. `behind` is its distance from the leading bogie, and `back` moves the whole train back.
    pub fn position(&self, station: &Station, behind: Mm, back: Mm) -> Position {
        let mut run = self.front - behind - back;
        let mut index = 0;
        while index + 1 < self.path.len() && run > station.rails[self.path[index]].length {
            run -= station.rails[self.path[index]].length;
            index += 1;
        }
        let taken = self.path[index];
        let stray = self.wreck.and_then(|wreck| wreck.stray_rail(taken, behind));
        let rail = stray.unwrap_or(taken);
        Position { rail, from_left: station.rails[rail].measured_from_left(run, self.towards) }
    }

    pub(super) fn turn_about(&mut self, station: &Station) {
        self.front = self.room_on_rail(station) + self.wheelbase;
        self.path.make_contiguous().reverse();
        self.vehicles.reverse();
        self.towards = self.towards.opposite();
    }

    pub(super) fn drop_rails_behind(&mut self, station: &Station) {
        while self.path.len() > 1 && self.tail() > station.rails[self.path[0]].length {
            self.front -= station.rails[self.path[0]].length;
            self.path.pop_front();
        }
    }
}
