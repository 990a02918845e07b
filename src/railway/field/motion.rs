//! Moves each train along the rails for one tick.

use super::accident::{Site, Wreck, check_blades};
use super::driver::{Coupling, Driver, DriverView, MovementAuthority, SIGHTING};
use super::worksite::check_worksites;
use super::{Accident, AccidentKind, Field, FieldEvent, Lineside, StopFor, Train};
use crate::basics::units::{Acceleration, Mm, Speed, Tick};
use crate::railway::station::{EndKind, Onward, SignalKind, Station};
use crate::railway::wires::Aspect;

/// The least rate at which derailed wheels stop a train.
const BALLAST_DRAG: Acceleration = Acceleration(450);
/// Buffers this close are touching.
const COUPLED_GAP: Mm = Mm(200);

/// The most that a tick changed about any train. Each kind of change may come with those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum TrainChange {
    /// Trains that were standing still stand, and the others have run on, perhaps faster or slower.
    Nothing,
    /// A train started or stopped, or its loco pilot changed his mind about something.
    Conduct,
    /// A train ran onto a rail or off one, which is all that track circuits can tell.
    Rails,
}

impl Field {
    pub(super) fn move_trains(&mut self, station: &Station, now: Tick, events: &mut Vec<FieldEvent>) -> TrainChange {
        let (mut has_moved, mut change) = (false, TrainChange::Nothing);
        let mut touching = None;
        for index in 0..self.trains.len() {
            let train = &self.trains[index];
            if train.is_standing() && (train.is_wrecked() || !train.has_crew()) {
                continue;
            }
            if train.waiting_for() == Some(StopFor::EndOfLine) && self.change_ends(index, station, now, events) {
                change = change.max(TrainChange::Conduct);
                self.refresh_spans(station);
            }
            let obstruction = self.obstruction_in_view(index, SIGHTING, station);
            let other_driver = obstruction.and_then(|ahead| self.trains[ahead.train].driver);
            let is_another_closing = other_driver.is_some_and(|driver| driver.coupling == Coupling::Closing);
            let view = DriverView { station, lineside: &self.lineside, obstruction, is_another_closing, now };
            let train = &mut self.trains[index];
            let conduct = (train.is_standing(), train.driver);
            train.speed = choose_speed(train, &view, events);
            if conduct != (train.is_standing(), train.driver) {
                change = change.max(TrainChange::Conduct);
            }
            train.has_stood |= train.is_standing();
            if !train.is_standing() {
                has_moved = true;
                let ends = |train: &Train| (train.path[0], train.front_rail());
                let before = ends(train);
                self.run(index, station, events);
                if ends(&self.trains[index]) != before {
                    change = TrainChange::Rails;
                }
            } else if train.driver.is_some_and(|driver| driver.coupling == Coupling::Closing) {
                let ahead = obstruction.filter(|ahead| ahead.gap <= COUPLED_GAP && !ahead.is_fouling);
                touching = touching.or(ahead.map(|ahead| (index, ahead.train)));
            }
        }
        if let Some((engine, rake)) = touching {
            self.couple(engine, rake, station, events);
        }
        if has_moved {
            self.see_off_departures(station, events);
            self.refresh_spans(station);
        }
        change
    }

    fn run(&mut self, index: usize, station: &Station, events: &mut Vec<FieldEvent>) {
        let obstruction = self.obstruction_in_path(index, self.trains[index].speed.per_tick(), station);
        let train = &mut self.trains[index];
        let was_wrecked = train.is_wrecked();
        let struck = obstruction.filter(|ahead| ahead.gap < train.speed.per_tick());
        let step = struck.map_or(train.speed.per_tick(), |ahead| ahead.gap.max(Mm::ZERO));
        let front_before = train.front_rail();
        let mut accident = roll(train, step, station, &mut self.lineside, events);
        if let Some(ahead) = struck {
            train.speed = Speed::REST;
            let name = train.name.clone();
            let other = &mut self.trains[ahead.train];
            other.speed = Speed::REST;
            other.wreck.get_or_insert_default();
            let site = Site::Train(other.name.clone());
            accident = Some((Accident { kind: AccidentKind::Collision, train: name, site }, Wreck::default()));
        }
        if !was_wrecked {
            self.meet_hidden_defects(index, front_before, station, events);
        }
        if let Some((accident, wreck)) = accident.filter(|_| !was_wrecked || struck.is_some()) {
            self.trains[index].wreck.get_or_insert(wreck);
            self.accidents.push(accident.clone());
            events.push(FieldEvent::Accident(accident));
        }
    }

    fn see_off_departures(&mut self, station: &Station, events: &mut Vec<FieldEvent>) {
        let has_left = |train: &mut Train| train.room_on_rail(station) + train.wheelbase < Mm::ZERO;
        for train in self.trains.extract_if(.., has_left) {
            events.push(FieldEvent::Gone(train.name.clone()));
            self.ran_through.extend((!train.has_stood).then(|| train.name.clone()));
            self.gone.push(train.name);
            self.gone.extend(train.coupled);
        }
    }

    /// Makes one train of an engine and what it has drawn up to. It then waits to be told to go.
    fn couple(&mut self, engine: usize, rake: usize, station: &Station, events: &mut Vec<FieldEvent>) {
        let mut ahead = self.trains[rake].clone();
        if !ahead.is_standing() || ahead.is_wrecked() {
            return;
        }
        let train = &mut self.trains[engine];
        if ahead.towards != train.towards {
            ahead.turn_about(station);
        }
        let mut path = train.path.clone();
        // The two may touch across a joint, or across a rail shorter than their overhangs.
        while path[path.len() - 1] != ahead.path[0] {
            let next = station.next_rail(path[path.len() - 1], train.towards, |point| self.lineside.lie(point));
            let Some(next) = next else { return };
            path.push_back(next);
        }
        path.pop_back();
        train.front = path.iter().map(|&rail| station.rails[rail].length).sum::<Mm>() + ahead.front;
        path.extend(ahead.rails());
        train.path = path;
        train.set_vehicles([ahead.vehicles, train.vehicles.clone()].concat());
        train.drop_rails_behind(station);
        let mut driver = Driver::new(MovementAuthority::Shunting);
        driver.overran = train.driver.and_then(|before| before.overran);
        driver.is_halted = true;
        driver.waiting_for = Some(StopFor::Orders);
        train.driver = Some(driver);
        events.push(FieldEvent::Coupled { train: train.name.clone(), to: ahead.name.clone() });
        train.coupled.push(ahead.name);
        train.coupled.extend(ahead.coupled);
        self.trains.remove(rake);
        self.refresh_spans(station);
    }
}

fn choose_speed(train: &mut Train, view: &DriverView<'_>, events: &mut Vec<FieldEvent>) -> Speed {
    match train.driver.filter(|_| !train.is_wrecked()) {
        Some(mut driver) => {
            let speed = driver.drive(train, view, events);
            train.driver = Some(driver);
            speed
        }
        None => Speed((train.speed.0 - BALLAST_DRAG.per_tick().0.max(train.speed.0 / 100)).max(0)),
    }
}

/// Carries the train forward, laying its path as the leading bogie finds the points.
fn roll(
    train: &mut Train,
    step: Mm,
    station: &Station,
    lineside: &mut Lineside,
    events: &mut Vec<FieldEvent>,
) -> Option<(Accident, Wreck)> {
    train.front += step;
    if let Some(wreck) = &mut train.wreck {
        wreck.slid += step;
    }
    let mut at_buffer_stop = None;
    while train.room_on_rail(station) < Mm::ZERO {
        let rail = train.front_rail();
        if let Some(next) = station.next_rail(rail, train.towards, |point| lineside.lie(point)) {
            pass_signal(train, station, lineside, events);
            train.path.push_back(next);
            continue;
        }
        match station.onward(rail, train.towards) {
            Onward::End(EndKind::SandHump) => events.push(FieldEvent::RanIntoSandHump(train.name.clone())),
            Onward::End(EndKind::BufferStop) => {
                let accident =
                    Accident { kind: AccidentKind::Collision, train: train.name.clone(), site: Site::BufferStop };
                at_buffer_stop = Some((accident, Wreck::default()));
            }
            _ => break,
        }
        train.front += train.room_on_rail(station);
        train.speed = Speed::REST;
    }
    let accident = check_blades(train, step, station, lineside)
        .or_else(|| check_worksites(train, step, station, lineside))
        .or(at_buffer_stop);
    train.drop_rails_behind(station);
    accident
}

fn pass_signal(train: &mut Train, station: &Station, lineside: &mut Lineside, events: &mut Vec<FieldEvent>) {
    let Some(post) = station.signal_ahead(train.front_rail(), train.towards) else { return };
    let Some(driver) = train.driver.as_mut().filter(|_| train.wreck.is_none()) else { return };
    let name = train.name.clone();
    let Some(authority) = driver.read(post, station, lineside) else {
        driver.is_halted = true;
        driver.authority = MovementAuthority::Caution;
        (driver.overran, driver.is_piloted) = (Some((post, train.towards)), false);
        events.push(FieldEvent::PassedAtDanger { train: name, signal: post });
        return;
    };
    let kind = station.signals[post].kind;
    if kind.is_stop() || kind == SignalKind::Shunt && authority == MovementAuthority::Shunting {
        let called_on = driver.accepted.take().filter(|_| authority == MovementAuthority::Caution);
        let called_on = called_on.filter(|&below| station.signals[below].kind == SignalKind::CallingOn);
        let shunted = station.signals[post].shunt_below.filter(|_| authority == MovementAuthority::Shunting);
        let signal = called_on.or(shunted).unwrap_or(post);
        lineside.taken.extend(called_on);
        driver.is_piloted = driver.permit == Some(post) && signal == post && !lineside.aspects[post].is_off();
        (driver.authority, driver.permit, driver.overran) = (authority, None, None);
        driver.route = lineside.route_from(post, station);
        train.greens.extend((lineside.aspects[post] == Aspect::Green).then_some(post));
        events.push(FieldEvent::Passed { train: name, signal });
    }
}
