//! The whole line as the instructor sees it: where each train is and has been, and the state of each section.

use super::{ModelRoom, SeatId, neighbour_towards};
use crate::basics::units::{Mm, Tick, Ticks};
use crate::railway::block::{Indication, Link, Passage, PassageStage};
use crate::railway::field::{TrainKind, TrainName};
use crate::railway::sim::Sim;
use crate::railway::station::{Direction, Station};

/// How often the trains' positions are noted.
pub(super) const SAMPLE_EVERY: Ticks = Ticks::seconds(2);
/// The length that is drawn for each second of a section's running time, between the yards. It makes 36 km/h.
const HIDDEN_LENGTH_A_SECOND: Mm = Mm::metres(10);
/// A point that is this near to the straight line through its neighbours is not kept.
const TOLERANCE: Mm = Mm::metres(1);

/// The path of one train along the line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TrainTrace {
    pub name: TrainName,
    pub kind: TrainKind,
    /// The way that it faced when it was last seen.
    pub towards: Direction,
    /// Instants in order, each with the distance of the train's front from the west end. It ran evenly between them.
    pub points: Vec<(Tick, Mm)>,
    /// It has reached an end of the line, or has been taken away.
    pub has_left: bool,
}

impl TrainTrace {
    /// Where the train was. It is `None` before the train came onto the line, and after it had left.
    pub fn position_at(&self, instant: Tick) -> Option<Mm> {
        let next = self.points.partition_point(|&(at, _)| at <= instant);
        let before = *self.points.get(next.checked_sub(1)?)?;
        match self.points.get(next) {
            Some(&after) => Some(between(before, after, instant)),
            None => (!self.has_left || before.0 == instant).then_some(before.1),
        }
    }

    fn extend(&mut self, now: Tick, position: Mm) {
        if let [.., first, middle] = self.points[..]
            && (between(first, middle, now) - position).abs() <= TOLERANCE
        {
            self.points.pop();
        }
        self.points.push((now, position));
    }
}

/// The place at `instant` of a train that runs evenly through these two points.
fn between((from, start): (Tick, Mm), (to, end): (Tick, Mm), instant: Tick) -> Mm {
    start + Mm((end - start).0 * i64::from(instant.since(from).0) / i64::from(to.since(from).0.max(1)))
}

/// How one direction of a block section stands.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SectionState {
    Closed,
    /// Line Clear is being asked for.
    Offered(TrainName),
    LineClear(TrainName),
    /// These trains are really in the section, whatever the instruments show. More than one is a grave error.
    Occupied(Vec<TrainName>),
    /// The instruments show Train On Line, and no train has entered.
    WronglyOnLine,
    /// The train is out of the section, which has not been closed behind it.
    Arrived(TrainName),
    Cancelling(TrainName),
}

/// One block section. An end that is `None` is a simulated station.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SectionView {
    pub west: Option<SeatId>,
    pub east: Option<SeatId>,
    pub eastbound: SectionState,
    pub westbound: SectionState,
    pub is_suspended: bool,
}

fn state_of<'a>(
    passage: Option<&Passage>,
    shown: Indication,
    trains: impl Iterator<Item = &'a TrainName>,
) -> SectionState {
    let trains: Vec<TrainName> = trains.cloned().collect();
    match passage.map(|passage| (passage.stage, passage.train.clone())) {
        _ if !trains.is_empty() => SectionState::Occupied(trains),
        _ if shown == Indication::TrainOnLine && passage.is_none_or(|it| it.stage <= PassageStage::LineClear) => {
            SectionState::WronglyOnLine
        }
        None => SectionState::Closed,
        Some((stage, train)) => match stage {
            PassageStage::Offered | PassageStage::Numbered | PassageStage::ReadBack | PassageStage::Asked => {
                SectionState::Offered(train)
            }
            PassageStage::LineClear => SectionState::LineClear(train),
            PassageStage::InSection => SectionState::Occupied(vec![train]),
            PassageStage::Arrived | PassageStage::Back => SectionState::Arrived(train),
            PassageStage::Cancelling => SectionState::Cancelling(train),
        },
    }
}

fn link_towards(sim: &Sim, towards: Direction) -> Option<&Link> {
    Some(sim.block().link(neighbour_towards(sim.station(), towards)?))
}

/// The measurements of the line. All its yards are alike, and so are all its sections.
#[derive(Clone, Copy, Debug)]
pub(super) struct LineScale {
    /// The chainage of a yard's west end, in the yard's own reckoning.
    yard_start: Mm,
    yard_length: Mm,
    /// The length of a section that neither of its stations can see.
    gap: Mm,
}

impl LineScale {
    pub fn new(station: &Station) -> Self {
        let chainages = || station.nodes.iter().map(|node| node.chainage);
        let yard_start = chainages().min().unwrap_or_default();
        let gap = Mm(HIDDEN_LENGTH_A_SECOND.0 * i64::from(station.options.running.whole_seconds()));
        Self { yard_start, yard_length: chainages().max().unwrap_or_default() - yard_start, gap }
    }

    /// Where a seat's yard ends in that direction.
    fn edge(self, seat: SeatId, towards: Direction) -> Mm {
        let west = Mm((self.gap + self.yard_length).0 * seat.index() as i64) + self.gap;
        match towards {
            Direction::Left => west,
            Direction::Right => west + self.yard_length,
        }
    }

    /// Where the section beyond that edge ends.
    fn far_end(self, seat: SeatId, towards: Direction) -> Mm {
        match towards {
            Direction::Left => self.edge(seat, towards) - self.gap,
            Direction::Right => self.edge(seat, towards) + self.gap,
        }
    }
}

/// A train as one seat knows of it at one instant.
struct Sighting<'a> {
    name: &'a TrainName,
    kind: Option<TrainKind>,
    towards: Direction,
    /// Where it is first drawn, if it is new.
    start: Mm,
    /// The place that it is running to, and when it will be there. For a train in sight, that is where it is now.
    target: (Tick, Mm),
}

fn sightings(seat: SeatId, sim: &Sim, scale: LineScale, now: Tick) -> Vec<Sighting<'_>> {
    let mut seen = Vec::new();
    for train in sim.field().trains().iter().filter(|train| train.has_crew()) {
        let place = scale.edge(seat, Direction::Left) + train.chainage(sim.station()) - scale.yard_start;
        let (name, kind, towards) = (&train.name, Some(train.kind()), train.towards);
        seen.push(Sighting { name, kind, towards, start: place, target: (now, place) });
    }
    for side in [Direction::Left, Direction::Right] {
        let Some(link) = link_towards(sim, side) else { continue };
        let (edge, far_end) = (scale.edge(seat, side), scale.far_end(seat, side));
        for (name, due) in link.unseen_going() {
            seen.push(Sighting { name, kind: None, towards: side, start: edge, target: (due, far_end) });
        }
        // A train from another seat is followed from the seat that sent it.
        let is_from_end = |name: &TrainName| !link.is_linked && sim.field().train(name).is_none();
        if let Some((name, due)) =
            link.coming.as_ref().and_then(Passage::out_of_sight).filter(|(name, _)| is_from_end(name))
        {
            let (kind, towards) = (sim.field().expected_kind(name), side.opposite());
            seen.push(Sighting { name, kind, towards, start: far_end, target: (due, edge) });
        }
    }
    seen
}

impl ModelRoom {
    /// Every train that has been on the line, in the order in which they came onto it.
    pub fn trains(&self) -> &[TrainTrace] {
        &self.traces
    }

    /// The distance from the simulated station at the west end to the one at the east end.
    pub fn length(&self) -> Mm {
        self.scale.far_end(self.plan.first_seat(Direction::Left), Direction::Right)
    }

    /// The distance of the middle of a seat's yard from the west end.
    pub fn station_position(&self, seat: SeatId) -> Mm {
        self.scale.edge(seat, Direction::Left) + Mm(self.scale.yard_length.0 / 2)
    }

    /// The sections from west to east. There is one more of them than there are seats.
    pub fn sections(&self) -> Vec<SectionView> {
        let seats = || self.seats().map(Some);
        let view = |(west, east): (Option<SeatId>, Option<SeatId>)| {
            let link = |seat: Option<SeatId>, towards| link_towards(self.run(seat?).sim(), towards);
            let (at_west, at_east) = (link(west, Direction::Right), link(east, Direction::Left));
            let state = |sender: Option<&Link>, receiver: Option<&Link>| match (sender, receiver) {
                (Some(link), _) => state_of(link.going.as_ref(), link.needle(), link.trains_going()),
                (None, Some(link)) => state_of(link.coming.as_ref(), link.handle, link.trains_coming()),
                (None, None) => SectionState::Closed,
            };
            let is_suspended = at_west.into_iter().chain(at_east).any(|link| link.is_suspended);
            SectionView {
                west,
                east,
                eastbound: state(at_west, at_east),
                westbound: state(at_east, at_west),
                is_suspended,
            }
        };
        [None].into_iter().chain(seats()).zip(seats().chain([None])).map(view).collect()
    }

    /// Notes where each train is now.
    pub(super) fn sample_trains(&mut self) {
        let now = self.now;
        let seats = self.plan.seats().zip(&self.seats);
        let mut seen: Vec<Sighting<'_>> =
            seats.flat_map(|(id, seat)| sightings(id, seat.run.sim(), self.scale, now)).collect();
        // A train that has come into sight of one station is still out of sight of the station in rear.
        seen.sort_by_key(|sighting| sighting.kind.is_none());
        for trace in self.traces.iter_mut().filter(|trace| !trace.has_left) {
            let Some(sighting) = seen.iter().find(|sighting| *sighting.name == trace.name) else {
                trace.has_left = true;
                continue;
            };
            let position = match trace.points.last() {
                Some(&last) if now < sighting.target.0 => between(last, sighting.target, now),
                _ => sighting.target.1,
            };
            (trace.towards, trace.kind) = (sighting.towards, sighting.kind.unwrap_or(trace.kind));
            trace.extend(now, position);
        }
        for Sighting { name, kind, towards, start, .. } in seen {
            let is_new = self.traces.iter().rev().all(|trace| trace.has_left || trace.name != *name);
            let trace =
                |kind| TrainTrace { name: name.clone(), kind, towards, points: vec![(now, start)], has_left: false };
            self.traces.extend(kind.filter(|_| is_new).map(trace));
        }
    }
}
