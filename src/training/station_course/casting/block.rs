//! The neighbours and the lines for the drills in block working.

use super::{Casts, arrivals, some};
use crate::railway::station::Lines;
use crate::training::station_course::Omission;
use crate::training::station_course::cast::Cast;
use crate::training::station_course::ways::YardWays;

/// A train comes from a neighbour over this kind of line. If it can, it leaves over the same kind.
pub fn block_working<'a>(lines: Lines, ways: &YardWays<'a>) -> Casts<'a> {
    let station = ways.station;
    let from_neighbours = arrivals(ways)?.filter_map(|arrival| Some((arrival, arrival.neighbour(station)?)));
    let mut casts = Vec::new();
    for (arrival, rear) in some(from_neighbours, Omission::NoNeighbour)?.into_iter().filter(|(_, it)| it.lines == lines)
    {
        for (departure, ahead) in ways.onward_from(arrival).filter_map(|it| Some((it, it.neighbour(station)?))) {
            let cast = Cast::of_visit(arrival, departure, station).name("rear", &rear.name).name("ahead", &ahead.name);
            casts
                .push(cast.flag("ahead_is_single", ahead.lines == Lines::Single).ranked((ahead.lines != lines).into()));
        }
        casts.push(Cast::of_arrival(arrival, station).name("rear", &rear.name).ranked(2));
    }
    some(casts, Omission::NoSuchBlockSection(lines))
}
