//! The gear for the drills that need a calling-on signal.

use super::failures::cause_of_red;
use super::{Casts, arrivals, some};
use crate::railway::field::stabling_room;
use crate::railway::office::Reason;
use crate::railway::script::spell_condition;
use crate::railway::sim::Condition;
use crate::railway::station::{Circuits, Lie, Route, Setting, SignalId, Station};
use crate::training::drill_text::escape_dollars;
use crate::training::station_course::Omission;
use crate::training::station_course::cast::{Cast, distinct};
use crate::training::station_course::ways::{Arrival, YardWays, routes_from};

/// The calling-on signal that leads where this main route does.
pub fn calling_on_for(route: &Route, station: &Station) -> Option<SignalId> {
    let below = station.signals[route.signal].calling_on?;
    routes_from(below, station).any(|other| other.line == route.line).then_some(below)
}

/// The arrivals on which a train can be called on, each with its names.
fn called_on<'w, 'a>(ways: &'w YardWays<'a>) -> Result<impl Iterator<Item = (&'w Arrival<'a>, Cast<'a>)>, Omission> {
    let with_signal = arrivals(ways)?.filter(|arrival| calling_on_for(arrival.route, ways.station).is_some());
    let cast = |arrival: &'w Arrival<'a>| {
        let cast = Cast::of_arrival(arrival, ways.station).reason("cancelled", Reason::AfterCompleteArrival);
        // A train that runs up to its signal teaches more than one that is found standing there.
        (arrival, cast.ranked((!arrival.outer.is_empty()).into()))
    };
    Ok(some(with_signal, Omission::NoCallingOnForReception)?.into_iter().map(cast))
}

pub fn failed_home<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let casts =
        called_on(ways)?.map(|(it, cast)| cast.signal("failed", it.route.signal).reason("cause", Reason::SignalFailed));
    Ok(casts.collect())
}

pub fn failed_track<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let casts = called_on(ways)?.map(|(arrival, cast)| {
        cast.track("track", arrival.berth()).reason("cause", cause_of_red(arrival.berth(), ways.station))
    });
    Ok(casts.collect())
}

pub fn obstructed_line<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let casts = called_on(ways)?.filter_map(|(arrival, cast)| {
        stabling_room(ways.station, arrival.berth()).filter(|room| room.towards == arrival.towards())?;
        let facing = ways.facing_points(arrival.route).first()?.point;
        Some(cast.point("facing", facing).name("train", "LE").reason("cause", Reason::ObstructedLine))
    });
    some(casts, Omission::NoFacingPointForHandSignal)
}

pub fn failed_starter<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let casts = some(&ways.departures, Omission::NoDeparture)?.into_iter().filter_map(|departure| {
        let route = departure.starters.first()?;
        let cast = Cast::of_departure(departure, ways.station).signal("below", calling_on_for(route, ways.station)?);
        Some(
            cast.signal("failed", route.signal)
                .reason("cause", Reason::SignalFailed)
                .reason("cancelled", Reason::AfterDeparture),
        )
    });
    some(casts, Omission::NoCallingOnForDespatch)
}

/// On new circuits the route frees by itself, so the task is to set its points for another line at the right time.
pub fn release<'a>(circuits: Circuits, ways: &YardWays<'a>) -> Casts<'a> {
    let (station, called_on) = (ways.station, called_on(ways)?);
    if station.options.circuits != circuits {
        return Err(Omission::OtherCircuits(station.options.circuits));
    }
    let casts = called_on.filter_map(|(arrival, cast)| {
        let others = || routes_from(arrival.route.signal, station).filter(|other| other.line != arrival.route.line);
        let thrown = ways.facing_points(arrival.route).into_iter().map(|it| Setting { lie: it.lie.opposite(), ..it });
        let conditions: Vec<String> = thrown
            .filter(|setting| others().any(|other| ways.facing_points(other).contains(setting)))
            .filter_map(|Setting { point, lie }| spell_condition(&Condition::Lies(point, lie), station))
            .collect();
        (circuits == Circuits::Old || !conditions.is_empty())
            .then(|| cast.spelled("any_facing_point_thrown", escape_dollars(&conditions.join(", "))))
    });
    some(casts, Omission::NoOtherLine)
}

/// The failed track holds just one point that the route needs reversed.
pub fn ewn<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let station = ways.station;
    let mut casts = Vec::new();
    for (arrival, cast) in called_on(ways)? {
        let reversed = distinct(arrival.route.settings().filter(|it| it.lie == Lie::Reverse).map(|it| it.point));
        for track in arrival.route.tracks_short_of_berth() {
            let held: Vec<_> =
                reversed.iter().filter(|&&point| station.points[point].tracks.contains(&track)).collect();
            if let [&point] = held[..] {
                casts.push(
                    cast.clone()
                        .track("track", track)
                        .point("point", point)
                        .reason("cause", cause_of_red(track, station)),
                );
            }
        }
    }
    some(casts, Omission::NoPointForEwn)
}

pub fn emergency_cancellation<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let casts = called_on(ways)?.filter_map(|(arrival, cast)| {
        arrival.route.last_point_index().filter(|&index| index < arrival.route.berth_index())?;
        Some(cast.track("track", arrival.route.sections[0].track))
    });
    some(casts, Omission::NoPointsForReception)
}
