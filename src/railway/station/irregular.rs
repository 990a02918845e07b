//! Tells the moves that an emergency crossover makes possible from those that a yard is signalled for.
//!
//! It goes by the track and the signals alone, so a crossover needs no mark in the file.

use std::cmp::Ordering;

use index_vec::{IndexVec, index_vec};

use super::{
    Direction, EndKind, Lie, LineId, Onward, Overlap, PointId, RailId, Route, RouteClass, RouteId, SignalId,
    SignalKind, Station, Switch,
};

/// Why a running route is given only if the file asks for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IrregularMove {
    /// It turns out, and runs right through a line that is signalled only for the other direction.
    WrongLine,
    /// It goes out by one crossover, and comes back by another.
    Zigzag,
}

/// A route that the track would allow, but that is not in the table of control.
#[derive(Clone, Debug)]
pub struct WithheldRoute {
    pub route: Route,
    pub reason: IrregularMove,
    /// How many routes of the table were derived before it.
    pub(super) place: usize,
}

/// A switch that a route takes reversed.
struct Turnout {
    switch: Switch,
    /// How many rails of the route lie before it.
    place: usize,
}

impl Station {
    /// The routes of the table and the withheld ones together, in the order in which they were derived.
    pub fn routes_with_withheld(&self) -> Vec<&Route> {
        let withheld = self.withheld.iter().map(|it| (it.place, &it.route));
        let mut all: Vec<_> = withheld.chain(self.routes.iter().enumerate()).collect();
        all.sort_by_key(|&(place, _)| place);
        all.into_iter().map(|(_, route)| route).collect()
    }

    /// Whether this is a motor-worked crossover that no main route takes.
    pub fn is_emergency_crossover(&self, point: PointId) -> bool {
        let gear = &self.points[point];
        let is_taken = |route: &Route| {
            route.class == RouteClass::Main && gear.switches.iter().any(|switch| route.runs_over(switch.reverse))
        };
        !gear.is_hand_worked
            && gear.switches.iter().all(|switch| self.crossover_of(switch.reverse).is_some())
            && !self.routes.iter().any(is_taken)
    }

    /// The rails that a train would take beyond this one if every point lay normal, and it ran through none.
    fn straight_on(&self, rail: RailId, towards: Direction) -> impl Iterator<Item = RailId> {
        std::iter::successors(Some(rail), move |&rail| match self.onward(rail, towards) {
            Onward::Trailing(_, Lie::Reverse) => None,
            _ => self.next_rail(rail, towards, |_| Lie::Normal),
        })
    }
}

/// What is irregular about each route, if anything is.
///
/// Only a yard that has a reception signal has right and wrong lines. Elsewhere every route is regular.
pub(super) fn classify(station: &Station) -> IndexVec<RouteId, Option<IrregularMove>> {
    let kind_of = |signal: SignalId| station.signals[signal].kind;
    if !station.signals.indices().any(|signal| kind_of(signal).is_reception()) {
        return index_vec![None; station.routes.len()];
    }
    // Whether trains are received on each line up to a starter: those going left, and those going right.
    let mut berths: IndexVec<LineId, [bool; 2]> = index_vec![[false; 2]; station.lines.len()];
    for route in station.routes.iter().filter(|route| kind_of(route.signal).is_reception()) {
        let is_to_starter = route.next_signal.map(kind_of) == Some(SignalKind::Starter);
        berths[route.line][station.signals[route.signal].towards as usize] |= is_to_starter;
    }
    let turnouts: IndexVec<RouteId, Vec<Turnout>> = station.routes.iter().map(|it| turnouts_of(station, it)).collect();
    let judge = |(id, route): (RouteId, &Route)| {
        let signal = &station.signals[route.signal];
        let ends_in_yard = route.next_signal.is_some_and(|next| kind_of(next) != SignalKind::AdvancedStarter);
        // A route that ends at a starter may end on a berth of several tracks, so only what it turns out of counts.
        let passed_through = match &turnouts[id][..] {
            [first, ..] if !ends_in_yard => first.place..usize::MAX,
            [first, .., last] => first.place..last.place,
            _ => 0..0,
        };
        let mut lines =
            route.rails().take(passed_through.end).skip(passed_through.start).filter_map(|it| station.line_of(it));
        let is_more_direct =
            |&other: &RouteId| station.routes[other].line == route.line && turnouts[other].len() < turnouts[id].len();
        let crossovers: Vec<Switch> =
            turnouts[id].iter().map(|it| it.switch).filter(|it| station.crossover_of(it.reverse).is_some()).collect();
        let is_wrong_way = |line: LineId| {
            let [ours, theirs] = [signal.towards, signal.towards.opposite()].map(|it| berths[line][it as usize]);
            theirs && (line != route.line || !ours && route.next_signal.is_none())
        };
        if route.class == RouteClass::Shunt {
            None
        } else if lines.any(is_wrong_way) {
            Some(IrregularMove::WrongLine)
        } else {
            let is_zigzag = comes_back(station, &crossovers, signal.towards)
                || goes_both_ways(station, &crossovers) && signal.routes.iter().any(is_more_direct);
            is_zigzag.then_some(IrregularMove::Zigzag)
        }
    };
    station.routes.iter_enumerated().map(judge).collect()
}

fn turnouts_of(station: &Station, route: &Route) -> Vec<Turnout> {
    let towards = station.signals[route.signal].towards;
    let joins = route.rails().zip(route.rails().skip(1)).zip(1..);
    let turnouts = joins.filter_map(|((rail, next), place)| match station.switch_between(rail, next, towards)? {
        (switch, Lie::Reverse) => Some(Turnout { switch, place }),
        (_, Lie::Normal) => None,
    });
    turnouts.collect()
}

/// Whether a route leaves a line by one of these crossovers, and comes back to that line by a later one. Both switches
/// of each crossover are given, in running order.
fn comes_back(station: &Station, crossovers: &[Switch], towards: Direction) -> bool {
    crossovers.iter().enumerate().filter(|(_, out)| out.facing == towards).any(|(index, out)| {
        let later = crossovers.get(index + 2..).unwrap_or_default();
        !later.is_empty()
            && station.straight_on(out.normal, towards).any(|rail| {
                matches!(station.onward(rail, towards), Onward::Trailing(back, Lie::Normal) if later.contains(&back))
            })
    })
}

/// Whether one of these crossovers leads up the panel, and another down it.
fn goes_both_ways(station: &Station, crossovers: &[Switch]) -> bool {
    let row = |switch: &Switch| station.nodes[switch.node].at.y;
    let ways = || crossovers.chunks_exact(2).map(|ends| row(&ends[0]).cmp(&row(&ends[1])));
    ways().any(Ordering::is_lt) && ways().any(Ordering::is_gt)
}

/// The rails that each signal's main routes take.
pub(super) type WaysOn = IndexVec<SignalId, Vec<Vec<RailId>>>;

/// Drops each overlap that would lead a train onto a wrong line: one that no main route goes on from, and that leads to
/// no dead end. A route that has only such overlaps keeps them.
pub(super) fn drop_wrong_overlaps(station: &mut Station, ways_on: &WaysOn) {
    for id in station.routes.indices() {
        let route = &station.routes[id];
        let Some(next) = route.next_signal else { continue };
        let towards = station.signals[next].towards;
        let is_right = |overlap: &Overlap| {
            let rails = || overlap.sections.iter().flat_map(|section| &section.rails);
            let ahead = |&rail: &RailId| station.next_rail(rail, towards, |_| Lie::Normal);
            let end =
                std::iter::successors(rails().last().copied(), ahead).last().map(|it| station.onward(it, towards));
            ways_on[next].iter().any(|way| way.iter().zip(rails()).all(|(one, other)| one == other))
                || !matches!(end, Some(Onward::End(EndKind::BlockSection)))
        };
        let kept: Vec<Overlap> = route.overlaps.iter().filter(|overlap| is_right(overlap)).cloned().collect();
        if !kept.is_empty() {
            station.routes[id].overlaps = kept;
        }
    }
}
