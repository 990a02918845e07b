//! Lets a drill choose its own gear, at whatever station it is set.
//!
//! A stored attempt finds its route again by its place among these choices, so the list must never change.

use serde::Deserialize;

use super::vary::{Choices, escape_name};
use crate::basics::units::Mm;
use crate::railway::field::stabling_room;
use crate::railway::station::{Route, RouteClass, SignalKind, Station};

/// The shortest berth on which the drills' passenger train stands clear at both ends.
const SHORTEST_BERTH: Mm = Mm::metres(450);

/// What a drill asks of the route that it is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum Need {
    /// The route runs from a first stop signal to a starter.
    Reception,
    /// The route runs from a starter to an advanced starter.
    Despatch,
    Straight,
    Diverging,
    CallingOn,
    /// The route has a facing point for a hand signal, and room for a rake.
    Obstructable,
}

/// One choice of `$names` for each main route that meets all the needs.
pub fn choices(needs: &[Need], station: &Station) -> Vec<Choices> {
    let routes = station.routes_with_withheld().into_iter().filter(|route| route.class == RouteClass::Main);
    routes
        .filter(|route| needs.iter().all(|&need| meets(route, need, station)))
        .map(|route| names_for(route, station))
        .collect()
}

fn facing_point<'a>(route: &Route, station: &'a Station) -> Option<&'a str> {
    let switches = route.sections.iter().flat_map(|section| &section.rails).flat_map(|&rail| station.legs_of(rail));
    let mut facing = switches
        .filter(|(switch, _)| switch.facing == route.sections[0].towards)
        .map(|(switch, _)| &station.points[switch.point]);
    facing.find(|point| !point.is_hand_worked).map(|point| point.name.as_str())
}

fn meets(route: &Route, need: Need, station: &Station) -> bool {
    let (signal, berth) = (&station.signals[route.signal], &route.sections[route.berth_index()]);
    let leads_to = |kind| route.next_signal.is_some_and(|next| station.signals[next].kind == kind);
    let berth_length = |route: &Route| {
        route.sections[route.berth_index()].rails.iter().map(|&rail| station.rails[rail].length).sum::<Mm>()
    };
    match need {
        Need::Reception => {
            station.approach_to(route.signal).is_some()
                && station.track_in_rear(route.signal).is_some()
                && route.next_signal.is_some()
                && station.is_berthing_line(route.line)
                && berth_length(route) >= SHORTEST_BERTH
        }
        Need::Despatch => {
            let is_long = station
                .routes_with_withheld()
                .into_iter()
                .any(|way_in| way_in.next_signal == Some(route.signal) && berth_length(way_in) >= SHORTEST_BERTH);
            signal.kind == SignalKind::Starter && leads_to(SignalKind::AdvancedStarter) && is_long
        }
        Need::Straight => !route.diverging,
        Need::Diverging => route.diverging,
        Need::CallingOn => signal.calling_on.is_some_and(|below| {
            station.signals[below].routes.iter().any(|&other| station.routes[other].line == route.line)
        }),
        Need::Obstructable => {
            facing_point(route, station).is_some()
                && stabling_room(station, berth.track).is_some_and(|room| room.towards == berth.towards)
        }
    }
}

fn names_for(route: &Route, station: &Station) -> Choices {
    let (signal, line) = (&station.signals[route.signal], &station.lines[route.line]);
    let next = route.next_signal.map(|next| &station.signals[next]);
    let track = |track: crate::railway::station::TrackId| station.tracks[track].name.as_str();
    let names = [
        ("signal", Some(signal.name.as_str())),
        ("below", signal.calling_on.map(|below| station.signals[below].name.as_str())),
        ("zone", station.track_in_rear(route.signal).map(track)),
        ("first", Some(track(route.sections[0].track))),
        ("line", Some(&line.name)),
        ("called", Some(&line.called)),
        ("berth", Some(track(line.track))),
        ("facing", facing_point(route, station)),
        ("next", next.map(|next| next.name.as_str())),
        (
            "onward",
            next.and_then(|next| next.routes.first())
                .map(|&onward| station.lines[station.routes[onward].line].name.as_str()),
        ),
    ];
    names.into_iter().filter_map(|(key, name)| Some((key.to_owned(), escape_name(name?)))).collect()
}
