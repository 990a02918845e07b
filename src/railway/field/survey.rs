//! What someone standing in the field would see.

use super::driver::{DriverView, SIGHTING};
use super::{Blades, Field, Train};
use crate::basics::units::Mm;
use crate::railway::station::{
    Direction, KeyId, LineId, Onward, PointId, RailId, Route, RouteClass, SignalId, SignalKind, Station, Switch,
    TrackId,
};

/// A stretch of line that a train would run over.
#[derive(Default)]
pub struct Way {
    pub rails: Vec<RailId>,
    pub switches: Vec<Switch>,
    pub tracks: Vec<TrackId>,
    /// The first point that is not set for the move.
    pub unset: Option<PointId>,
    pub line: Option<LineId>,
    /// The stop signal at which it ends, if it ends at one.
    pub next_signal: Option<SignalId>,
}

/// What lies between a train and a signal that it is running towards.
pub struct RunToSignal {
    /// The signals that could still warn its loco pilot, the distant among them.
    pub signals_between: usize,
    /// He has room to see the signal, and to stop at it with the service brake.
    pub can_stop_in_time: bool,
}

fn stop_signal_at(rail: RailId, towards: Direction, station: &Station) -> Option<SignalId> {
    station.signal_ahead(rail, towards).filter(|&signal| station.signals[signal].kind.is_stop())
}

impl Way {
    /// The level crossing gates on it.
    pub fn gates(&self, station: &Station) -> impl Iterator<Item = KeyId> {
        station.keys.indices().filter(|&key| self.tracks.iter().any(|&track| station.keys[key].crosses(track)))
    }

    /// Its own tracks, and those that cross it on diamonds. A vehicle on any of them may be in the way.
    pub fn fouled_by(&self, station: &Station) -> impl Iterator<Item = TrackId> {
        let crossed = self.rails.iter().flat_map(|&rail| station.diamonds_on(rail));
        self.tracks.iter().copied().chain(crossed.filter_map(|(rail, _)| station.rails[rail].track))
    }

    pub fn has_point(&self, point: PointId) -> bool {
        self.switches.iter().any(|switch| switch.point == point)
    }
}

impl Field {
    pub fn train_on(&self, track: TrackId, station: &Station) -> Option<&Train> {
        self.trains.iter().find(|train| train.is_on(track, station))
    }

    /// Whether the whole train is on a berthing line, inside the fouling marks.
    pub fn is_in_clear(&self, train: &Train, station: &Station) -> bool {
        let is_siding_leg = |rail| station.legs_of(rail).any(|(switch, _)| station.points[switch.point].is_hand_worked);
        let fouls = |span: &super::Span| {
            span.is_fouling && self.trains[span.train].name == train.name && !is_siding_leg(span.rail)
        };
        let is_past_points = train.rails().all(|rail| {
            let is_leg_behind = matches!(station.onward(rail, train.towards.opposite()), Onward::Trailing(..));
            let track = station.rails[rail].track;
            track.is_some_and(|track| station.tracks[track].line.is_some_and(|line| station.is_berthing_line(line)))
                || is_leg_behind
        });
        is_past_points && !self.spans.iter().any(fouls)
    }

    /// Whether the whole train is in the siding that this key unlocks, and is foul of no other line.
    pub fn is_in_siding(&self, train: &Train, siding: KeyId, station: &Station) -> bool {
        let is_running_line =
            |rail| station.routes.iter().any(|route| route.class == RouteClass::Main && route.runs_over(rail));
        let holds_train = |switch: &Switch| {
            let onward = |&rail: &RailId| station.next_rail(rail, switch.facing, |point| self.lineside.lie(point));
            let rails: Vec<RailId> = std::iter::successors(Some(switch.reverse), onward).collect();
            train.rails().all(|rail| rails.contains(&rail)) && !rails.into_iter().any(is_running_line)
        };
        let is_foul = |span: &super::Span| span.is_fouling && self.trains[span.train].name == train.name;
        station.keys[siding].points().iter().flat_map(|&point| &station.points[point].switches).any(holds_train)
            && !self.spans.iter().any(is_foul)
    }

    /// Where the points would take a train from this signal, as far as the next stop signal.
    pub fn way_from(&self, signal: SignalId, station: &Station) -> Way {
        let (start, towards) = (station.signals[signal].rear, station.signals[signal].towards);
        self.way_beyond(start, towards, station, |rail| {
            rail == start || station.rails[rail].track.is_some() && stop_signal_at(rail, towards, station).is_none()
        })
    }

    /// The main route from a stop signal to a line. Of two paths, it is the one that the points lie better for.
    pub fn main_route_as_set<'a>(&self, signal: SignalId, line: LineId, station: &'a Station) -> Option<&'a Route> {
        let routes = station.signals[signal].routes.iter().map(|&route| &station.routes[route]);
        let unset = |route: &&Route| route.settings().filter(|it| self.lineside.lie(it.point) != it.lie).count();
        routes.filter(|route| route.line == line && route.class == RouteClass::Main).min_by_key(unset)
    }

    /// The way of a route, however its points now lie.
    pub fn way_of(&self, route: &Route, station: &Station) -> Way {
        let rails: Vec<RailId> = route.sections.iter().flat_map(|section| &section.rails).copied().collect();
        let towards = station.signals[route.signal].towards;
        let all = [&[station.signals[route.signal].rear], rails.as_slice()].concat();
        let switches = all.windows(2).filter_map(|pair| station.switch_between(pair[0], pair[1], towards));
        Way {
            switches: switches.map(|(switch, _)| switch).collect(),
            tracks: route.sections.iter().map(|section| section.track).collect(),
            rails,
            unset: None,
            line: Some(route.line),
            next_signal: route.next_signal,
        }
    }

    /// Where this train will go on the authority that it holds, before it next needs a signal.
    pub fn way_ahead(&self, train: &Train, station: &Station) -> Way {
        let Some(mut driver) = train.driver else { return Way::default() };
        let view = DriverView {
            station,
            lineside: &self.lineside,
            obstruction: None,
            is_another_closing: false,
            now: self.now,
        };
        self.way_beyond(train.front_rail(), train.towards, station, |rail| driver.runs_on_from(rail, train, &view))
    }

    fn way_beyond(
        &self,
        mut rail: RailId,
        towards: Direction,
        station: &Station,
        mut goes_on: impl FnMut(RailId) -> bool,
    ) -> Way {
        let mut way = Way::default();
        while goes_on(rail)
            && let Some(next) = station.next_rail(rail, towards, |point| self.lineside.lie(point))
        {
            if let Some((switch, wanted)) = station.switch_between(rail, next, towards) {
                if self.lineside.points[switch.point].blades() != Blades::Over(wanted) {
                    way.unset.get_or_insert(switch.point);
                }
                way.switches.push(switch);
            }
            rail = next;
            way.rails.push(rail);
            way.tracks.extend(station.rails[rail].track);
            way.line = station.rails[rail].track.and_then(|track| station.tracks[track].line).or(way.line);
        }
        way.next_signal = stop_signal_at(rail, towards, station).filter(|_| !way.rails.is_empty());
        way
    }

    /// How this train stands to a signal ahead of it, if the signals before that one let it get there.
    pub fn run_to_signal(&self, post: SignalId, train: &Train, station: &Station) -> Option<RunToSignal> {
        let driver = train.driver?;
        let (mut rail, mut distance, mut signals_between) = (train.front_rail(), train.room_on_rail(station), 0);
        loop {
            match station.signal_ahead(rail, train.towards) {
                Some(_) if station.signals[post].is_ahead_of(rail, train.towards) => break,
                Some(signal) => {
                    driver.read(signal, station, &self.lineside)?;
                    signals_between += usize::from(station.signals[signal].kind != SignalKind::Shunt);
                }
                None => {}
            }
            rail = station.next_rail(rail, train.towards, |point| self.lineside.lie(point))?;
            distance += station.rails[rail].length;
        }
        let can_stop_in_time = distance > train.kind.performance().braking_distance(train.speed) + SIGHTING;
        Some(RunToSignal { signals_between, can_stop_in_time })
    }

    /// Whether a train is coming the other way towards this last stop signal, on a single line.
    pub fn is_opposed(&self, last_stop_signal: SignalId, station: &Station) -> bool {
        let signal = &station.signals[last_stop_signal];
        let is_coming = |train: &&Train| train.towards != signal.towards && train.has_crew();
        self.trains.iter().filter(is_coming).any(|train| train.rails().any(|rail| signal.beyond.contains(&rail)))
    }
}

impl Train {
    pub fn is_on(&self, track: TrackId, station: &Station) -> bool {
        self.rails().any(|rail| station.rails[rail].track == Some(track))
    }

    /// How far along the line its leading bogie is.
    pub fn chainage(&self, station: &Station) -> Mm {
        self.chainage_of(Mm::ZERO, station)
    }

    pub fn tail_chainage(&self, station: &Station) -> Mm {
        self.chainage_of(self.wheelbase, station)
    }

    /// Whether it has wheels on both sides of the toe of this switch.
    pub fn is_over(&self, switch: &Switch) -> bool {
        self.path.contains(&switch.toe) && (self.path.contains(&switch.normal) || self.path.contains(&switch.reverse))
    }

    fn chainage_of(&self, bogie: Mm, station: &Station) -> Mm {
        let position = self.position(station, bogie, Mm::ZERO);
        station.nodes[station.rails[position.rail].left].chainage + position.from_left
    }
}
