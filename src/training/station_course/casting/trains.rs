//! The gear for the drills in which a train is received or despatched, and nothing fails.

use super::{Casts, arrivals, some};
use crate::railway::station::Lines;
use crate::training::station_course::Omission;
use crate::training::station_course::cast::Cast;
use crate::training::station_course::ways::{Arrival, YardWays};

fn receptions<'a>(ways: &YardWays<'a>, is_wanted: impl Fn(&Arrival<'_>) -> bool, reason: Omission) -> Casts<'a> {
    some(arrivals(ways)?.filter(|arrival| is_wanted(arrival)).map(|it| Cast::of_arrival(it, ways.station)), reason)
}

pub fn any_reception<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    receptions(ways, |_| true, Omission::NoReception)
}

pub fn on_main_line<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    receptions(ways, |arrival| arrival.is_straight() && ways.is_main_line(arrival.route.line), Omission::NoMainLine)
}

pub fn on_loop<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    receptions(ways, |arrival| ways.is_onto_loop(arrival), Omission::NoLoop)
}

pub fn on_terminal_platform<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    receptions(ways, |arrival| arrival.ends_at_buffer_stop(), Omission::NoTerminalPlatform)
}

pub fn despatch<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let casts =
        ways.departures.iter().map(|it| Cast::of_departure(it, ways.station).ranked(it.starters.is_empty().into()));
    some(casts, Omission::NoDeparture)
}

pub fn run_through<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let straight = arrivals(ways)?.filter(|arrival| arrival.is_straight() && !arrival.ends_at_buffer_stop());
    let casts = straight.flat_map(|arrival| {
        let onward = ways.onward_from(arrival).filter(|departure| departure.is_straight());
        onward.map(|departure| Cast::of_visit(arrival, departure, ways.station))
    });
    some(casts, Omission::NoThroughLine)
}

/// Each of these arrivals with each way of leaving again.
fn visits<'a>(arrivals: Vec<&Arrival<'a>>, ways: &YardWays<'a>, reason: Omission) -> Casts<'a> {
    let casts = arrivals.into_iter().flat_map(|arrival| {
        ways.onward_from(arrival).map(|departure| Cast::of_visit(arrival, departure, ways.station))
    });
    some(casts, reason)
}

pub fn turn_round<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let platforms = some(arrivals(ways)?.filter(|it| it.ends_at_buffer_stop()), Omission::NoTerminalPlatform)?;
    visits(platforms, ways, Omission::NoWayBackFromPlatform)
}

/// A common loop takes trains from both directions of a double line.
pub fn common_loop<'a>(ways: &YardWays<'a>) -> Casts<'a> {
    let is_from_double_line =
        |it: &&Arrival<'_>| it.neighbour(ways.station).is_some_and(|ends| ends.lines == Lines::Double);
    let onto_loops: Vec<_> = arrivals(ways)?.filter(is_from_double_line).filter(|it| ways.is_onto_loop(it)).collect();
    let is_common = |arrival: &&Arrival<'_>| {
        onto_loops.iter().any(|other| other.route.line == arrival.route.line && other.towards() != arrival.towards())
    };
    visits(some(onto_loops.iter().copied().filter(is_common), Omission::NoCommonLoop)?, ways, Omission::NoDeparture)
}
