//! The gear for the drills about gates, sidings, shunt signals, emergency crossovers and axle counters.

use super::{Casts, some};
use crate::basics::units::Ticks;
use crate::railway::field::{Order, Placement, TrainKind, TrainName};
use crate::railway::script::Step;
use crate::railway::sim::{Action, Condition};
use crate::railway::station::{
    Direction, KeyId, KeyKind, Lie, PointId, RailId, Route, RouteClass, Section, SignalId, SignalKind, Station, Switch,
};
use crate::training::station_course::Omission;
use crate::training::station_course::cast::{Cast, until};
use crate::training::station_course::ways::{YardWays, routes_from};

/// Time enough for a loco pilot to start.
const STARTING: Ticks = Ticks::seconds(10);

/// The receptions, and then the departures, that need some piece of gear.
fn moves_over<'a>(ways: &YardWays<'a>, has_gear: impl Fn(&Section) -> bool) -> Vec<Cast<'a>> {
    let arrivals = ways.arrivals.iter().filter(|arrival| arrival.sections().any(&has_gear));
    let departures = ways.departures.iter().filter(|departure| departure.sections().any(&has_gear));
    let departures = departures.map(|departure| Cast::of_departure(departure, ways.station).ranked(1));
    arrivals.map(|arrival| Cast::of_arrival(arrival, ways.station)).chain(departures).collect()
}

fn emergency_crossovers(station: &Station) -> Result<Vec<PointId>, Omission> {
    some(
        station.points.indices().filter(|&point| station.is_emergency_crossover(point)),
        Omission::NoEmergencyCrossover,
    )
}

pub fn emergency_crossover<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let casts = emergency_crossovers(ways.station)?.into_iter().flat_map(|point| {
        moves_over(ways, |section| section.holds(point)).into_iter().map(move |cast| cast.point("point", point))
    });
    some(casts, Omission::NoTrainOverGear)
}

pub fn axle_counter<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let casts = some(ways.station.axle_counters(), Omission::NoAxleCounter)?.into_iter().flat_map(|track| {
        moves_over(ways, |section| section.track == track).into_iter().map(move |cast| cast.track("track", track))
    });
    some(casts, Omission::NoTrainOverGear)
}

/// A train that stops on the gate's own track must also leave, before the gate can be opened again.
pub fn level_crossing<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let station = ways.station;
    let mut casts = Vec::new();
    for gate in some(station.keys.iter().filter(|key| key.is_gate()), Omission::NoGate)? {
        let is_crossed = |section: &Section| gate.crosses(section.track);
        let mut own = Vec::new();
        for arrival in ways.arrivals.iter().filter(|arrival| arrival.sections().any(is_crossed)) {
            match gate.crosses(arrival.berth()) {
                true => own.extend(ways.onward_from(arrival).map(|it| Cast::of_visit(arrival, it, station).ranked(2))),
                false => own.push(Cast::of_arrival(arrival, station)),
            }
        }
        let departures = ways.departures.iter().filter(|departure| departure.sections().any(is_crossed));
        own.extend(departures.map(|departure| Cast::of_departure(departure, station).ranked(1)));
        casts.extend(own.into_iter().map(|cast| cast.name("gate", &gate.name)));
    }
    some(casts, Omission::NoTrainOverGear)
}

fn shunt_routes(station: &Station) -> Result<Vec<&Route>, Omission> {
    let routes = station.signals.indices().flat_map(|signal| routes_from(signal, station));
    some(routes.filter(|route| route.class == RouteClass::Shunt), Omission::NoShuntSignal)
}

fn crossover_taken(route: &Route, station: &Station) -> Option<PointId> {
    let reversed = route.settings().filter(|setting| setting.lie == Lie::Reverse);
    reversed.map(|setting| setting.point).find(|&point| station.is_emergency_crossover(point))
}

/// A move over an emergency crossover or into a siding has its own drill, so it is used here only if there is no other.
pub fn shunting<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let station = ways.station;
    let has_own_drill =
        |route: &Route| crossover_taken(route, station).is_some() || station.lines[route.line].is_siding;
    let cast = |route: &Route| Cast::of_route(route, station).ranked(has_own_drill(route).into());
    some(
        shunt_routes(station)?.into_iter().filter(|route| is_worked_from_panel(route)).map(cast),
        Omission::OnlyShuntsByHand,
    )
}

fn is_worked_from_panel(route: &Route) -> bool {
    route.hand_points().next().is_none()
}

pub fn shunt_into_siding<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let station = ways.station;
    let routes = shunt_routes(station).unwrap_or_default().into_iter();
    let into_sidings = routes.filter(|route| station.lines[route.line].is_siding && is_worked_from_panel(route));
    some(into_sidings.map(|route| Cast::of_route(route, station)), Omission::NoMotorSiding)
}

pub fn shunt_over_crossover<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let station = ways.station;
    emergency_crossovers(station)?;
    let cast = |route: &Route| Some(Cast::of_route(route, station).point("point", crossover_taken(route, station)?));
    some(shunt_routes(station).unwrap_or_default().into_iter().filter_map(cast), Omission::NoShuntOverCrossover)
}

/// A light engine goes into the siding on a shunt signal if one leads there. Otherwise it sets back on the SM's word.
pub fn siding<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let station = ways.station;
    let siding_of =
        |key: KeyId| if let KeyKind::Siding(point) = station.keys[key].kind { Some((key, point)) } else { None };
    let mut casts = Vec::new();
    for (key, point) in some(station.keys.indices().filter_map(siding_of), Omission::NoSiding)? {
        let named = |cast: Cast<'a>| cast.name("siding", &station.keys[key].name).point("point", point);
        let is_way_in = |route: &&Route| {
            station.lines[route.line].is_siding
                && route.hand_points().all(|it| it.key == key)
                && !is_worked_from_panel(route)
        };
        let ways_in: Vec<&Route> = shunt_routes(station).unwrap_or_default().into_iter().filter(is_way_in).collect();
        casts.extend(ways_in.iter().map(|route| named(Cast::of_route(route, station))));
        for switch in station.points[point].switches.iter().filter(|_| ways_in.is_empty()) {
            for signal in station.signals.indices() {
                let Some(steps) = bring_engine(signal, switch, station) else { continue };
                casts.push(named(Cast::new(station, signal)).steps("place_engine", steps).ranked(1));
            }
        }
    }
    some(casts, Omission::SidingOutOfReach)
}

/// The steps that put an engine down at this signal, and leave it where it can set back over the switch.
fn bring_engine(signal: SignalId, switch: &Switch, station: &Station) -> Option<Vec<Step>> {
    let (gear, engine) = (&station.signals[signal], TrainName::new("LE"));
    let is_own_post = gear.kind.is_stop() || gear.kind == SignalKind::Shunt && gear.starter_above.is_none();
    let order = |order| Step::Act(Action::Field(order));
    let place = order(Order::BringIn(engine.clone(), Placement::Standing(TrainKind::LightEngine, signal)));
    if !is_own_post || !runs_unsignalled_to(switch.toe, gear.rear, gear.towards.opposite(), station) {
        return None;
    }
    if gear.towards != switch.facing {
        return Some(vec![place]);
    }
    // The engine has passed the point, so it first runs back to the other end of its line.
    let track = station.track_in_rear(signal)?;
    Some(vec![
        place,
        order(Order::Reverse(engine.clone())),
        Step::Wait(STARTING),
        until(Condition::Standing(engine, track)),
    ])
}

/// Whether an engine that sets back from a rail reaches `goal` before it needs a signal. It does not leave a line.
fn runs_unsignalled_to(goal: RailId, from: RailId, towards: Direction, station: &Station) -> bool {
    let line_of = |rail: RailId| station.rails[rail].track.and_then(|track| station.tracks[track].line);
    let onward = |&rail: &RailId| {
        let next = station.next_rail(rail, towards, |_| Lie::Normal)?;
        let leaves_line = line_of(rail).is_some() && line_of(next) != line_of(rail);
        (station.signal_ahead(rail, towards).is_none() && !leaves_line).then_some(next)
    };
    std::iter::successors(Some(from), onward).any(|rail| rail == goal)
}
