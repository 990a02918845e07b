//! Lines that hold vehicles, and how they are protected by points and collars (SM9, SM13).

use super::Sim;
use crate::railway::controls::{Button, Control, Knob};
use crate::railway::field::Train;
use crate::railway::interlocking::KeyControl;
use crate::railway::office::{Errand, YardJob};
use crate::railway::station::{ControlKind, LineId, PointId, Route, RouteClass, RouteId, Setting};
use crate::railway::wires::{KeyPosition, PointDetection};

impl Sim {
    /// The berthing lines on which a train stands complete, or vehicles are stabled.
    pub fn lines_holding_vehicles(&self) -> impl Iterator<Item = LineId> {
        let station = self.station();
        let is_berthed = |train: &&Train| train.is_standing() && self.field.is_in_clear(train, station);
        let trains = self.field.trains().iter().filter(is_berthed);
        trains.filter_map(|train| station.tracks[train.front_track(station)?].line)
    }

    fn reception_routes(&self) -> impl Iterator<Item = (RouteId, &Route)> {
        let station = self.station();
        let is_reception =
            |route: &Route| route.class == RouteClass::Main && station.signals[route.signal].kind.is_reception();
        station.routes.iter_enumerated().filter(move |(_, route)| is_reception(route))
    }

    /// The reception routes whose points now lie for this line, so that a train which passed the signal would run into it.
    pub fn ways_in(&self, line: LineId) -> impl Iterator<Item = RouteId> {
        let lies_for_it = |route: &Route| self.field.way_from(route.signal, self.station()).line == Some(route.line);
        self.reception_routes().filter(move |(_, route)| route.line == line && lies_for_it(route)).map(|(id, _)| id)
    }

    /// The fewest throws that would set this route's points for a clear line instead. It is `None` if there is no clear
    /// line, or the points cannot be worked from the panel now. The lines in `blocked` do not count as clear.
    pub fn throws_away_from(&self, route: RouteId, blocked: &[LineId]) -> Option<Vec<Setting>> {
        let is_free = |point: PointId| {
            !self.field.lineside().points[point].is_clamped
                && self.interlocking.holder_of(self.station(), point).is_none()
        };
        self.throws_to_clear_lines(route, blocked)
            .filter(|throws| throws.iter().all(|setting| self.is_in_order(setting.point) && is_free(setting.point)))
            .min_by_key(Vec::len)
    }

    /// Whether nothing but the SM's own neglect keeps this route's points from being set for a clear line. A knob that
    /// he has left reversed is no excuse, and nor is a clamp on a sound point that he has not sent anyone to remove.
    pub fn could_be_set_away(&self, route: RouteId, blocked: &[LineId]) -> bool {
        let could_throw = |point| {
            self.is_in_order(point)
                && !self.interlocking.is_held_with_knobs_normal(self.station(), point)
                && !self.office.awaits(&Errand::Yard(YardJob::Unclamp(point)))
        };
        self.throws_to_clear_lines(route, blocked).any(|throws| throws.iter().all(|setting| could_throw(setting.point)))
    }

    /// For each clear line that this route's signal leads to, the throws that would set the points for it.
    fn throws_to_clear_lines(&self, route: RouteId, blocked: &[LineId]) -> impl Iterator<Item = Vec<Setting>> {
        let station = self.station();
        let is_clear = move |line: LineId| {
            station.is_berthing_line(line)
                && !self.seen.is_occupied(station.lines[line].track)
                && !blocked.contains(&line)
                && !self.field.lineside().is_under_repair(line)
                && !self.panel.is_collared(Control::Button(Button::Route(line)))
        };
        let others = self
            .reception_routes()
            .filter(move |(_, other)| other.signal == station.routes[route].signal && is_clear(other.line));
        others.map(|(_, other)| {
            let mut throws: Vec<Setting> = Vec::new();
            for &setting in other.sections.iter().flat_map(|section| &section.points) {
                if self.field.lineside().lie(setting.point) != setting.lie && !throws.contains(&setting) {
                    throws.push(setting);
                }
            }
            throws
        })
    }

    /// Whether no route or overlap holds any point that leads into this line as it now lies.
    pub fn are_points_free_for(&self, line: LineId) -> bool {
        let station = self.station();
        let mut points =
            self.ways_in(line).flat_map(|route| &station.routes[route].sections).flat_map(|section| &section.points);
        points.all(|setting| self.interlocking.holder_of(station, setting.point).is_none())
    }

    /// Whether the point could be worked from the panel, if no lock, clamp or collar held it.
    fn is_in_order(&self, point: PointId) -> bool {
        let (station, lineside) = (self.station(), self.field.lineside());
        let is_key_in =
            |key| self.interlocking.key_control(key) == KeyControl::Held && lineside.keys[key] == KeyPosition::In;
        self.seen.has_power
            && matches!(self.seen.points[point], PointDetection::Set(_))
            && !station.points[point].is_hand_worked
            && station.key_of(point).is_none_or(is_key_in)
            && station.points[point].tracks.iter().all(|&track| !self.seen.is_occupied(track))
    }

    /// Whether the line's route button has a collar, or each route to it has one on a control that the route needs.
    pub fn is_line_collared(&self, line: LineId) -> bool {
        self.panel.is_collared(Control::Button(Button::Route(line))) || self.unbarred_routes(line).next().is_none()
    }

    /// The main routes to this line that no collar on a signal or a point prevents.
    fn unbarred_routes(&self, line: LineId) -> impl Iterator<Item = &Route> {
        let has_collar = |button, knob: Knob| {
            self.panel.is_collared(Control::Button(button))
                || self.panel.is_collared(Control::Knob(knob.physical_knob(self.station())))
        };
        let is_barred = move |route: &Route| {
            has_collar(Button::Signal(route.signal), Knob::Signal(route.signal))
                || self.set_against(route).any(|point| has_collar(Button::Point(point), Knob::Point(point)))
        };
        self.station()
            .routes
            .iter()
            .filter(move |route| route.line == line && route.class == RouteClass::Main && !is_barred(route))
    }

    fn set_against(&self, route: &Route) -> impl Iterator<Item = PointId> {
        let against =
            route.settings().filter(|setting| self.interlocking.commands().points[setting.point] != setting.lie);
        against.map(|setting| setting.point)
    }

    /// The controls that still need a collar to protect this line.
    pub fn collars_needed(&self, line: LineId) -> Vec<Control> {
        if self.is_line_collared(line) {
            return vec![];
        }
        match self.setup.panel_type.controls() {
            ControlKind::Buttons => vec![Control::Button(Button::Route(line))],
            ControlKind::Knobs => {
                let knob =
                    |route: &Route| self.set_against(route).last().map_or(Knob::Signal(route.signal), Knob::Point);
                let mut knobs: Vec<Control> = self
                    .unbarred_routes(line)
                    .map(|route| Control::Knob(knob(route).physical_knob(self.station())))
                    .collect();
                knobs.dedup();
                knobs
            }
        }
    }
}
