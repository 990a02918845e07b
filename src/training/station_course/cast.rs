//! One choice of gear for a drill: the value of each `$name` in its template.

use std::collections::BTreeMap;

use super::ways::{Arrival, Departure};
use crate::basics::units::Ticks;
use crate::railway::office::Reason;
use crate::railway::script::{Operation, Step, spell_step};
use crate::railway::sim::Condition;
use crate::railway::station::{Circuits, Lie, LineId, Overlap, PointId, Route, Setting, SignalId, Station, TrackId};
use crate::training::drill_text::{escape_dollars, escape_name};

/// The longest that a step of a model answer waits.
const PATIENCE: Ticks = Ticks::seconds(3600);

/// The gear that one variant of a drill is about.
#[derive(Clone)]
pub struct Cast<'a> {
    station: &'a Station,
    values: BTreeMap<&'static str, String>,
    /// The signal at which the movement begins.
    pub start: SignalId,
    /// How well the gear suits the drill, with 0 the best. A drill has the variants of only one rank.
    pub rank: u8,
}

pub fn until(condition: Condition) -> Step {
    Step::Until(condition, PATIENCE)
}

fn until_free(point: PointId) -> Step {
    until(Condition::Not(Box::new(Condition::Locked(point))))
}

/// Reverses each of these points that must be reversed, one at a time. The others lie normal when a drill begins.
pub fn throws(settings: impl IntoIterator<Item = Setting>) -> Vec<Step> {
    let reversed = distinct(settings.into_iter().filter(|setting| setting.lie == Lie::Reverse).map(|it| it.point));
    let throw =
        |point| [Step::Do(Operation::SetPoint(point, Lie::Reverse)), until(Condition::Lies(point, Lie::Reverse))];
    reversed.into_iter().flat_map(throw).collect()
}

/// The items in their order, without the repeats.
pub fn distinct<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut kept = Vec::new();
    for item in items {
        if !kept.contains(&item) {
            kept.push(item);
        }
    }
    kept
}

/// Sets and signals these routes, beginning with the last.
fn signal_from_far_end(routes: &[&Route]) -> Vec<Step> {
    let signal = |route: &&Route| {
        throws(route.settings()).into_iter().chain([Step::Do(Operation::TakeOff(route.signal, route.line))])
    };
    routes.iter().rev().flat_map(signal).collect()
}

fn knobs_to_normal<'a>(routes: impl IntoIterator<Item = &'a Route>) -> impl Iterator<Item = Step> {
    routes.into_iter().map(|route| Step::Do(Operation::PutBack(route.signal)))
}

impl<'a> Cast<'a> {
    pub fn new(station: &'a Station, start: SignalId) -> Self {
        let cast = Self { station, values: BTreeMap::new(), start, rank: 0 };
        cast.flag("old_circuits", station.options.circuits == Circuits::Old)
    }

    /// The names for a move over one route: `$signal`, `$first`, `$line` and `$berth`.
    pub fn of_route(route: &Route, station: &'a Station) -> Self {
        Self::new(station, route.signal)
            .signal("signal", route.signal)
            .track("first", route.sections[0].track)
            .line(route.line)
    }

    /// The names for a train that comes in. `$signal` is the last reception signal, and `$entrance` the first.
    pub fn of_arrival(arrival: &Arrival<'_>, station: &'a Station) -> Self {
        let Arrival { route, ref outer } = *arrival;
        let mut cast = Self { start: arrival.entrance(), ..Self::of_route(route, station) }
            .signal("entrance", arrival.entrance())
            .flag("buffer_stop", arrival.ends_at_buffer_stop())
            .steps("outer", signal_from_far_end(outer))
            .steps("outer_knobs", knobs_to_normal(outer.iter().copied()))
            .steps("reception_knobs", knobs_to_normal(arrival.routes()));
        let is_way_in_from_far_end = |other: &Route| {
            let signal = &station.signals[other.signal];
            other.line == route.line && signal.kind.is_reception() && signal.towards != arrival.towards()
        };
        if station.routes.iter().any(is_way_in_from_far_end) {
            let overlap = route.overlaps.first().into_iter().flat_map(Overlap::settings).map(|setting| setting.point);
            let only_in_overlap = overlap.filter(|&point| route.settings().all(|setting| setting.point != point));
            cast = cast.steps("far_end_free", distinct(only_in_overlap).into_iter().map(until_free));
        }
        if let Some((below, zone)) = station.signals[route.signal].calling_on.zip(station.track_in_rear(route.signal)) {
            cast = cast.signal("below", below).track("zone", zone);
        }
        cast
    }

    pub fn of_departure(departure: &Departure<'_>, station: &'a Station) -> Self {
        Self::new(station, departure.first_signal()).leaving_by(departure)
    }

    /// The names for a train that comes in, and later leaves.
    pub fn of_visit(arrival: &Arrival<'_>, departure: &Departure<'_>, station: &'a Station) -> Self {
        let is_in_overlap = |&point: &PointId| {
            arrival.route.overlaps.iter().flat_map(|overlap| overlap.settings()).any(|setting| setting.point == point)
        };
        let ahead = departure.routes().flat_map(Route::settings).map(|setting| setting.point).filter(is_in_overlap);
        Self::of_arrival(arrival, station)
            .leaving_by(departure)
            .steps("points_ahead", distinct(ahead).into_iter().map(until_free))
    }

    fn leaving_by(self, departure: &Departure<'_>) -> Self {
        let (station, last) = (self.station, departure.last_stop);
        let cast = self
            .signal("leaves_from", departure.first_signal())
            .signal("advanced", last.signal)
            .name("section", &station.lines[last.line].name)
            .steps("departure_knobs", knobs_to_normal(departure.routes()));
        match departure.starters.split_first() {
            Some((first, intermediate)) => cast
                .signal("starter", first.signal)
                .name("onward", &station.lines[first.line].name)
                .steps("intermediate", signal_from_far_end(intermediate)),
            None => cast,
        }
    }

    pub fn ranked(self, rank: u8) -> Self {
        Self { rank, ..self }
    }

    /// Gives a name a value that stands in the drill as it is.
    pub fn spelled(mut self, name: &'static str, value: String) -> Self {
        self.values.insert(name, value);
        self
    }

    /// Gives a name a value that stands between quotes.
    pub fn name(self, name: &'static str, value: &str) -> Self {
        self.spelled(name, escape_name(value))
    }

    /// Sets a name that only `#if` asks about.
    pub fn flag(self, name: &'static str, is_set: bool) -> Self {
        if is_set { self.name(name, "") } else { self }
    }

    /// Gives a name a list of steps, unless the list is empty.
    pub fn steps(self, name: &'static str, steps: impl IntoIterator<Item = Step>) -> Self {
        let spelled: Vec<String> = steps.into_iter().filter_map(|step| spell_step(&step, self.station)).collect();
        if spelled.is_empty() { self } else { self.spelled(name, escape_dollars(&spelled.join(", "))) }
    }

    pub fn signal(self, name: &'static str, signal: SignalId) -> Self {
        let station = self.station;
        self.name(name, &station.signals[signal].name)
    }

    pub fn track(self, name: &'static str, track: TrackId) -> Self {
        let station = self.station;
        self.name(name, &station.tracks[track].name)
    }

    pub fn point(self, name: &'static str, point: PointId) -> Self {
        let station = self.station;
        self.name(name, &station.points[point].name)
    }

    /// Gives a name the spelling of a reason in a register.
    pub fn reason(self, name: &'static str, reason: Reason) -> Self {
        self.name(name, reason.spelling())
    }

    fn line(self, line: LineId) -> Self {
        let line = &self.station.lines[line];
        self.name("line", &line.name).name("called", &line.called).track("berth", line.track)
    }

    pub fn has(&self, name: &str) -> bool {
        self.values.contains_key(name)
    }

    pub fn values(&self) -> impl Iterator<Item = (&str, &str)> {
        self.values.iter().map(|(name, value)| (*name, value.as_str()))
    }
}
