//! Where the camera stands when the field fills the screen. It is worked out from the trains in every frame.

use eframe::egui::{Pos2, Rangef, Vec2, pos2, vec2};

use super::FieldView;
use super::camera::ViewArea;
use super::ground::sign;
use super::pose::run_since;
use crate::basics::units::Mm;
use crate::railway::field::{OVERHANG, Train};
use crate::railway::sim::Sim;
use crate::railway::station::{Lie, Switch};
use crate::training::Focus;

/// The widths of ground in view, in metres: for wheels and blades, and for a piece of gear with a train near it.
const WHEELS_WIDTH: f32 = 31.0;
const GEAR_WIDTH: f32 = 72.0;
/// The closest view of a point widens to hold a vehicle, but no further than this before and beyond the toe.
const REACH_FROM_TOE: Rangef = Rangef { min: -24.0, max: 42.0 };

/// What a large view of the field is to show.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Shot {
    pub focus: Option<Focus>,
    /// The train to keep in the picture, as an index into the field's trains.
    pub followed: Option<usize>,
    /// Whether it is close enough to see each wheel.
    pub shows_wheels: bool,
}

impl FieldView {
    pub(super) fn view_for_shot(&self, shot: Shot, size: Vec2, sim: &Sim, ticks_ago: f32) -> ViewArea {
        let (station, trains) = (sim.station(), sim.field().trains());
        let front =
            |train: &Train| self.ground.at(station, train.position(station, Mm::ZERO, run_since(train, ticks_ago)));
        let width = if shot.shows_wheels { WHEELS_WIDTH } else { GEAR_WIDTH };
        let following = |train: &Train| {
            // The picture has room ahead of the train, where whatever it is to meet will appear.
            let lead = if shot.shows_wheels { -3.0 } else { 12.0 };
            // It has more room on the side that the train's signals stand on.
            let aside = if shot.shows_wheels { 0.0 } else { -2.0 };
            ViewArea::filling(front(train) + vec2(lead, aside) * sign(train.towards), width * 1.2, size)
        };
        let followed = shot.followed.and_then(|index| trains.get(index));
        let busiest = trains.iter().filter(|train| train.has_crew()).max_by_key(|it| (it.is_wrecked(), it.speed));
        match (shot.focus, followed) {
            (Some(Focus::Point(point)), _) if shot.shows_wheels || followed.is_none() => {
                let distance = |switch: &Switch, train: &Train| front(train).distance(self.ground.nodes[switch.node]);
                let crewed = || trains.iter().filter(|train| train.has_crew());
                let switches = &station.points[point].switches;
                let pairs = switches.iter().flat_map(|switch| crewed().map(move |train| (switch, train)));
                let nearest = pairs.min_by(|a, b| distance(a.0, a.1).total_cmp(&distance(b.0, b.1)));
                let vehicle = followed.or(nearest.map(|(_, train)| train)).filter(|_| shot.shows_wheels).map(|train| {
                    let length = train.bogies().next().map_or(0.0, |(vehicle, _)| vehicle.length().as_metres());
                    let nose = front(train).x + sign(train.towards) * OVERHANG.as_metres();
                    [nose, nose - sign(train.towards) * length]
                });
                self.view_over_switch(nearest.map_or(&switches[0], |(switch, _)| switch), vehicle, width, size, sim)
            }
            (_, Some(train)) => following(train),
            (Some(Focus::Signal(signal)), None) => {
                let signal = &station.signals[signal];
                let beside = vec2(-10.0, -3.4) * sign(signal.towards);
                ViewArea::filling(self.ground.nodes[signal.node] + beside, GEAR_WIDTH, size)
            }
            (Some(Focus::Track(track)), None) => {
                let mut worksites = sim.field().lineside().worksites.iter();
                match (worksites.find(|site| station.lines[site.line].track == track), busiest) {
                    (_, Some(train)) if train.is_wrecked() && train.front_track(station) == Some(track) => {
                        following(train)
                    }
                    (Some(site), _) => ViewArea::filling(self.ground.at(station, site.position), width * 1.2, size),
                    (None, Some(train)) if shot.shows_wheels => following(train),
                    (None, _) => self.view_of(Focus::Track(track), station).with_depth_for(size),
                }
            }
            (_, None) => busiest
                .filter(|_| shot.shows_wheels)
                .map_or(ViewArea::whole_yard(&self.ground).with_depth_for(size), following),
        }
    }

    /// The blades, with the ends of a vehicle as far as they are within reach.
    fn view_over_switch(
        &self,
        switch: &Switch,
        vehicle: Option<[f32; 2]>,
        least_width: f32,
        size: Vec2,
        sim: &Sim,
    ) -> ViewArea {
        let (toe, ahead) = (self.ground.nodes[switch.node], sign(switch.facing));
        let mut span = match least_width > WHEELS_WIDTH {
            true => Rangef::new(-0.66 * least_width, 0.34 * least_width),
            false => Rangef::new(-5.0, 13.0),
        };
        for end in vehicle.into_iter().flatten().map(|x| (x - toe.x) * ahead) {
            span.min = span.min.min(REACH_FROM_TOE.clamp(end - 1.5));
            span.max = span.max.max(REACH_FROM_TOE.clamp(end + 2.5));
        }
        let legs: [Pos2; 2] =
            Lie::ALL.map(|lie| self.ground.entering(sim.station(), switch.leg(lie), switch.facing, span.max));
        let centre = pos2(toe.x + ahead * span.center(), f32::midpoint(legs[0].y, legs[1].y));
        ViewArea::filling(centre, span.span().max(least_width), size)
    }
}
