//! What the stand-in reads from the yard: where each train is bound, which goes next, and whether there is room.

use crate::railway::block::PassageStage;
use crate::railway::field::{Train, TrainName};
use crate::railway::sim::Sim;
use crate::railway::station::{Direction, LineId, Lines, NeighbourId, Route, RouteClass, SignalId, SignalKind};

/// The stop signals ahead of a train as the points now lie, up to and including the first that is on.
pub fn signals_ahead(train: &Train, sim: &Sim) -> Vec<SignalId> {
    let (station, lineside) = (sim.station(), sim.field().lineside());
    let rails = std::iter::successors(Some(train.front_rail()), |&rail| {
        station.next_rail(rail, train.towards, |point| lineside.lie(point))
    });
    let mut signals = Vec::new();
    for signal in rails.filter_map(|rail| station.signal_ahead(rail, train.towards)) {
        if station.signals[signal].kind.is_stop() {
            signals.push(signal);
            if !lineside.aspects[signal].is_off() {
                break;
            }
        }
    }
    signals
}

pub fn trains_towards(towards: Direction, sim: &Sim) -> impl Iterator<Item = &Train> {
    sim.field().trains().iter().filter(move |train| train.has_crew() && train.towards == towards)
}

/// The way that trains run when they go to this neighbour.
pub fn way_to(neighbour: NeighbourId, sim: &Sim) -> Direction {
    sim.station().signals[sim.station().neighbours[neighbour].last_stop_signal].towards
}

/// The trains that have been accepted from a neighbour to run this way, and are not yet in.
pub fn trains_promised(towards: Direction, sim: &Sim) -> impl Iterator<Item = &TrainName> {
    let links = sim.block().links().filter(move |&(neighbour, _)| way_to(neighbour, sim) != towards);
    links.flat_map(|(_, link)| {
        let accepted =
            link.coming.as_ref().filter(|it| (PassageStage::Numbered..=PassageStage::InSection).contains(&it.stage));
        accepted.map(|coming| &coming.train).into_iter().chain(link.trains_coming())
    })
}

/// How near a train is to leaving. The nearest sorts first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Readiness {
    /// It has passed its starter, or the starter is off for it.
    Started,
    /// It is inside the Home, and Line Clear is being taken for it.
    Named,
    InsideHome,
    OutsideHome,
}

/// The train that should go to this neighbour next. One that must be examined does not go until it has been.
pub fn train_to_send(neighbour: NeighbourId, sim: &Sim) -> Option<&TrainName> {
    let (station, towards) = (sim.station(), way_to(neighbour, sim));
    let named =
        sim.block().link(neighbour).going.as_ref().filter(|going| !going.has_entered()).map(|going| &going.train);
    let readiness = |train: &Train| {
        let kinds: Vec<SignalKind> = signals_ahead(train, sim).into_iter().map(|it| station.signals[it].kind).collect();
        match kinds.first()? {
            _ if kinds.contains(&SignalKind::AdvancedStarter) => Some(Readiness::Started),
            _ if sim.block().is_to_be_examined(&train.name, sim.field()) => None,
            kind if kind.is_reception() => Some(Readiness::OutsideHome),
            _ if named == Some(&train.name) => Some(Readiness::Named),
            _ => Some(Readiness::InsideHome),
        }
    };
    let present = trains_towards(towards, sim).filter_map(|train| Some((readiness(train)?, &train.name)));
    let still_coming = || {
        named.filter(|&name| sim.field().train(name).is_none() && trains_promised(towards, sim).any(|it| it == name))
    };
    present.min_by_key(|&(readiness, _)| readiness).map(|(_, name)| name).or_else(still_coming)
}

pub fn main_routes(signal: SignalId, sim: &Sim) -> impl Iterator<Item = &Route> {
    let routes = sim.station().signals[signal].routes.iter().map(|&route| &sim.station().routes[route]);
    routes.filter(|route| route.class == RouteClass::Main)
}

/// Whether a train could be received on this line: nothing is on it, and nobody is at work on it.
pub fn is_line_free(line: LineId, sim: &Sim) -> bool {
    sim.field().train_on(sim.station().lines[line].track, sim.station()).is_none()
        && !sim.field().lineside().is_under_repair(line)
}

/// Whether one more train can be accepted from this neighbour.
///
/// Only one train is held in each direction. A single line then always has a free line for a crossing, and cannot lock up.
pub fn has_room(neighbour: NeighbourId, sim: &Sim) -> bool {
    let (station, outwards) = (sim.station(), way_to(neighbour, sim));
    let is_staying = |train: &Train| {
        let signals = signals_ahead(train, sim);
        !signals.is_empty() && signals.iter().all(|&it| station.signals[it].kind != SignalKind::AdvancedStarter)
    };
    let ends = &station.neighbours[neighbour];
    let free_lines = main_routes(ends.first_stop_signal, sim).filter(|route| is_line_free(route.line, sim)).count();
    let is_one_promised = ends.lines == Lines::Single && trains_promised(outwards, sim).next().is_some();
    !trains_towards(outwards.opposite(), sim).any(is_staying) && free_lines > usize::from(is_one_promised)
}
