//! The ways by which a train can come into a station and leave it, found from the table of control.

use crate::basics::units::Mm;
use crate::railway::station::{
    Direction, LineId, Neighbour, Route, RouteClass, Section, Setting, SignalId, SignalKind, Station, TrackId,
};

/// The shortest line on which the drills' passenger train stands clear at both ends.
pub const SHORTEST_BERTH: Mm = Mm::metres(450);
/// The most ways that are followed from one signal. They multiply at every signal that has a choice of routes.
const MOST_WAYS: usize = 200;

/// A way from the block section to a line on which a train is received.
#[derive(Clone)]
pub struct Arrival<'a> {
    /// The routes that lead up to the last reception signal, in running order. Most stations have none.
    pub outer: Vec<&'a Route>,
    pub route: &'a Route,
}

/// A way from a line into the block section.
#[derive(Clone)]
pub struct Departure<'a> {
    /// The routes of the starters, in running order. There are none if the line ends at the last stop signal.
    pub starters: Vec<&'a Route>,
    pub last_stop: &'a Route,
}

/// Every way into a station and out of it that a passenger train can use.
pub struct YardWays<'a> {
    pub station: &'a Station,
    pub arrivals: Vec<Arrival<'a>>,
    pub departures: Vec<Departure<'a>>,
}

impl<'a> Arrival<'a> {
    pub fn routes(&self) -> impl Iterator<Item = &'a Route> {
        self.outer.iter().copied().chain([self.route])
    }

    pub fn sections(&self) -> impl Iterator<Item = &'a Section> {
        self.routes().flat_map(|route| &route.sections)
    }

    /// The first stop signal that the train meets.
    pub fn entrance(&self) -> SignalId {
        self.outer.first().unwrap_or(&self.route).signal
    }

    pub fn towards(&self) -> Direction {
        self.route.sections[0].towards
    }

    pub fn berth(&self) -> TrackId {
        self.route.sections[self.route.berth_index()].track
    }

    pub fn ends_at_buffer_stop(&self) -> bool {
        self.route.next_signal.is_none()
    }

    pub fn is_straight(&self) -> bool {
        self.routes().all(|route| !route.diverging)
    }

    /// The station that the train comes from, if it is worked as a neighbour.
    pub fn neighbour<'s>(&self, station: &'s Station) -> Option<&'s Neighbour> {
        station.neighbours.iter().find(|ends| ends.first_stop_signal == self.entrance())
    }
}

impl<'a> Departure<'a> {
    pub fn routes(&self) -> impl Iterator<Item = &'a Route> {
        self.starters.iter().copied().chain([self.last_stop])
    }

    pub fn sections(&self) -> impl Iterator<Item = &'a Section> {
        self.routes().flat_map(|route| &route.sections)
    }

    /// The signal at which the train stands.
    pub fn first_signal(&self) -> SignalId {
        self.starters.first().unwrap_or(&self.last_stop).signal
    }

    pub fn towards(&self) -> Direction {
        self.last_stop.sections[0].towards
    }

    pub fn is_straight(&self) -> bool {
        self.routes().all(|route| !route.diverging)
    }

    /// The station that the train goes to, if it is worked as a neighbour.
    pub fn neighbour<'s>(&self, station: &'s Station) -> Option<&'s Neighbour> {
        station.neighbours.iter().find(|ends| ends.last_stop_signal == self.last_stop.signal)
    }
}

impl<'a> YardWays<'a> {
    pub fn of(station: &'a Station) -> Self {
        let kind_of = |signal: SignalId| station.signals[signal].kind;
        let next_kind = |route: &Route| route.next_signal.map(kind_of);
        let is_long = |track: TrackId| {
            station.tracks[track].rails.iter().map(|&rail| station.rails[rail].length).sum::<Mm>() >= SHORTEST_BERTH
        };
        let ways_in = station.entrances().flat_map(|entrance| {
            chains(entrance, station, |route| next_kind(route).is_some_and(SignalKind::is_reception))
        });
        let arrivals = ways_in.map(|(outer, route)| Arrival { outer, route }).filter(|arrival| {
            let rails = &arrival.route.sections[arrival.route.berth_index()].rails;
            rails.iter().map(|&rail| station.rails[rail].length).sum::<Mm>() >= SHORTEST_BERTH
        });
        let is_at_end_of_line = |&signal: &SignalId| {
            let is_line_for_trains = |line| match kind_of(signal) {
                SignalKind::Starter => true,
                SignalKind::AdvancedStarter => station.is_berthing_line(line),
                _ => false,
            };
            let track = station.track_in_rear(signal).filter(|&track| is_long(track));
            track.and_then(|track| station.tracks[track].line).is_some_and(is_line_for_trains)
        };
        let ways_out = station.signals.indices().filter(is_at_end_of_line).flat_map(|first| {
            chains(first, station, |route| kind_of(route.signal) == SignalKind::Starter && route.next_signal.is_some())
        });
        let departures = ways_out
            .filter(|(_, last)| kind_of(last.signal) == SignalKind::AdvancedStarter)
            .map(|(starters, last_stop)| Departure { starters, last_stop });
        Self { station, arrivals: arrivals.collect(), departures: departures.collect() }
    }

    /// The ways by which a train that has come in can leave: straight on, or back from a buffer stop.
    pub fn onward_from(&self, arrival: &Arrival<'_>) -> impl Iterator<Item = &Departure<'a>> {
        self.departures.iter().filter(move |departure| match arrival.route.next_signal {
            Some(next) => departure.first_signal() == next,
            None => {
                self.station.track_in_rear(departure.first_signal()) == Some(arrival.berth())
                    && departure.towards() != arrival.towards()
            }
        })
    }

    /// Whether a train can come onto this line, and go on from it, without taking a turnout.
    pub fn is_main_line(&self, line: LineId) -> bool {
        self.arrivals.iter().any(|arrival| {
            let mut onward = self.onward_from(arrival).peekable();
            arrival.route.line == line
                && arrival.is_straight()
                && !arrival.ends_at_buffer_stop()
                && (onward.peek().is_none() || onward.any(Departure::is_straight))
        })
    }

    pub fn is_onto_loop(&self, arrival: &Arrival<'_>) -> bool {
        !arrival.ends_at_buffer_stop() && !self.is_main_line(arrival.route.line)
    }

    /// The points that a route's train meets toe first, in running order.
    pub fn facing_points(&self, route: &Route) -> Vec<Setting> {
        let legs = route.rails().flat_map(|rail| self.station.legs_of(rail));
        legs.filter(|(switch, _)| switch.facing == route.sections[0].towards)
            .filter(|(switch, _)| !self.station.points[switch.point].is_hand_worked)
            .map(|(switch, lie)| Setting { point: switch.point, lie })
            .collect()
    }
}

/// The routes of a signal that a drill can name. Of two ways to one line, a script means the first.
pub fn routes_from(signal: SignalId, station: &Station) -> impl Iterator<Item = &Route> {
    let routes = move || station.signals[signal].routes.iter().map(|&route| &station.routes[route]);
    routes()
        .enumerate()
        .filter(move |(index, route)| routes().take(*index).all(|it| it.line != route.line))
        .map(|it| it.1)
}

/// Each run of main routes from a signal, as the routes from which the run `goes_on`, and its last route.
fn chains(first: SignalId, station: &Station, goes_on: impl Fn(&Route) -> bool) -> Vec<(Vec<&Route>, &Route)> {
    let (mut found, mut open) = (Vec::new(), std::collections::VecDeque::from([(vec![], first)]));
    for _ in 0..MOST_WAYS {
        let Some((before, signal)) = open.pop_front() else { break };
        for route in routes_from(signal, station).filter(|route| route.class == RouteClass::Main) {
            match route.next_signal.filter(|_| goes_on(route)) {
                Some(next) => open.push_back(([before.as_slice(), &[route]].concat(), next)),
                None => found.push((before.clone(), route)),
            }
        }
    }
    found
}
