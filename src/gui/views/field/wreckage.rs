//! What an accident leaves on the ground, and the marks that tell a class which way each bogie has gone.

use std::f32::consts::TAU;

use eframe::egui::{Align, Align2, Color32, Pos2, Stroke, Vec2, vec2};

use super::FieldPainter;
use super::ground::sign;
use super::labels::LabelRank;
use super::permanent_way::HALF_GAUGE;
use super::pose::{BogiePose, CLIMB};
use super::vehicle::{AXLE, BOGIE_COLOURS};
use crate::basics::units::Mm;
use crate::gui::shell::theme::{AMBER, DANGER};
use crate::railway::field::{OVERHANG, Site, Train};
use crate::railway::station::{Lie, LineId, RailId};
use crate::text::{HasWords, tr};
use crate::training::Focus;

const FURROW: Color32 = Color32::from_rgb(24, 16, 10);
/// No furrow is followed further back than this many metres.
const LONGEST_FURROW: f32 = 40.0;
/// How far beyond the toe the route of a bogie is marked, in metres.
const MARKED_ROUTE: u8 = 48;

/// A number from 0 to 1 that looks random, and is the same in every frame.
fn scatter(seed: f32) -> f32 {
    ((seed * 12.9898).sin() * 437.585).rem_euclid(1.0)
}

impl FieldPainter<'_> {
    /// Paints the furrows that a derailed bogie's wheels have cut in the ballast, by going back over its way.
    pub fn paint_furrows(&self, train: &Train, number: usize, behind: Mm, bogie: &BogiePose) {
        let length = (bogie.run_off - CLIMB * 0.4).min(LONGEST_FURROW);
        if length <= 0.0 {
            return;
        }
        let earlier = |piece: u8| Mm((length * 1000.0 * f32::from(piece) / 20.0) as i64);
        let frames =
            Vec::from_iter((0..=20).map(|piece| self.frame_of(&self.pose(train, number, behind, earlier(piece)))));
        for side in [HALF_GAUGE, -HALF_GAUGE] {
            let furrow = frames.iter().map(|frame| frame.at(-AXLE, side)).collect();
            self.painter.line(furrow, Stroke::new(self.thickness(0.2, 2.0), FURROW));
        }
    }

    /// Paints the sparks of wheels that are climbing the rail, and the dust of those that are in the ballast.
    pub fn paint_dust(&self, train: &Train, bogie: &BogiePose) {
        if bogie.run_off <= 0.0 || train.is_standing() {
            return;
        }
        let frame = self.frame_of(bogie);
        for index in (0..16_u8).map(f32::from) {
            // Each puff is thrown back from a wheel, and begins again when it has faded.
            let age = (bogie.run_off * 0.45 + scatter(index)).fract();
            let side = if index % 2.0 == 0.0 { 1.0 } else { -1.0 };
            let axle = if index % 4.0 < 2.0 { AXLE } else { -AXLE };
            let at = |age: f32| frame.at(axle - age * 2.6, side * (HALF_GAUGE + age * scatter(index + 0.5) * 1.1));
            if bogie.run_off < CLIMB * 1.3 {
                self.painter.line_segment([at(age * 0.7), at(age)], Stroke::new(self.thickness(0.07, 1.5), AMBER));
            }
            if bogie.is_off_rails() {
                let dust = Color32::from_rgb(214, 190, 150).gamma_multiply(0.4 * (1.0 - age));
                self.painter.circle_filled(at(age), self.thickness(0.15 + age * 0.5, 2.0), dust);
            }
        }
    }

    /// Marks the place at which a train has struck something.
    pub fn paint_impact(&self, train: &Train, front: &BogiePose) {
        let site = self.accident_of(train).map(|accident| &accident.site);
        let at = match site {
            Some(Site::Train(_) | Site::BufferStop) => self.frame_of(front).at(OVERHANG.as_metres(), 0.0),
            Some(Site::Switch(_) | Site::Worksite(_)) | None => return,
        };
        self.paint_burst(at);
    }

    pub fn paint_burst(&self, at: Pos2) {
        let radius = self.projection.across(12.0, 1.5);
        let ray = |index: u8| {
            Vec2::angled(TAU * f32::from(index) / 18.0) * if index.is_multiple_of(2) { radius } else { radius * 0.5 }
        };
        self.painter
            .line((0..=18).map(|index| at + ray(index)).collect(), Stroke::new(self.thickness(0.14, 2.0), DANGER));
        self.painter.circle_filled(at, radius * 0.3, AMBER);
    }

    /// Paints an arrow in each bogie's colour along the leg of a facing point that it has taken.
    pub fn paint_routes_taken(&self, train: &Train, bogies: &[BogiePose; 2]) {
        let station = self.sim.station();
        let is_shared = bogies[0].position.rail == bogies[1].position.rail;
        for ((bogie, colour), aside) in bogies.iter().zip(BOGIE_COLOURS).zip([-0.2, 0.2]) {
            let rail = bogie.position.rail;
            if !station.legs_of(rail).any(|(switch, _)| switch.facing == train.towards) {
                continue;
            }
            let aside = vec2(0.0, if is_shared { aside } else { 0.0 });
            let at =
                |metres: f32| self.projection.at(self.ground.entering(station, rail, train.towards, metres) + aside);
            let stroke = Stroke::new(self.thickness(0.13, 2.0), colour);
            let length = station.rails[rail].length.as_metres();
            for metres in (1..MARKED_ROUTE / 2).map(|step| f32::from(step) * 2.0).filter(|&metres| metres < length) {
                let (tip, tail) = (at(metres), at(metres - 0.6));
                let barb = (tip - tail).normalized().rot90() * self.projection.across(0.0, 0.2);
                self.painter.line(vec![tail + barb, tip, tail - barb], stroke);
            }
        }
    }

    /// The line that this leg of a facing point leads to.
    fn line_ahead(&self, train: &Train, leg: RailId) -> Option<LineId> {
        let (station, lineside) = (self.sim.station(), self.sim.field().lineside());
        station.legs_of(leg).find(|(switch, _)| switch.facing == train.towards)?;
        let onward = |&rail: &RailId| station.next_rail(rail, train.towards, |point| lineside.lie(point));
        let mut rails = std::iter::successors(Some(leg), onward).take(station.rails.len());
        rails.find_map(|rail| station.tracks[station.rails[rail].track?].line)
    }

    /// -1 if the bogies are named above the line, and 1 if below. The other side is for the point machine and the people.
    pub fn side_of_bogie_names(&self) -> f32 {
        match self.shot.and_then(|shot| shot.focus) {
            Some(Focus::Point(point)) => self.inner_side(&self.sim.station().points[point].switches[0], Lie::Normal),
            _ => -1.0,
        }
    }

    /// Names the two bogies of the leading vehicle, and says what each is doing.
    pub fn name_bogies(&self, train: &Train, bogies: &[BogiePose; 2]) {
        let names = [tr!("field-bogie-front"), tr!("field-bogie-rear")];
        for (index, (bogie, name)) in bogies.iter().zip(names).enumerate() {
            let text = match self.line_ahead(train, bogie.position.rail) {
                _ if bogie.is_off_rails() => tr!("field-bogie-off-rails", bogie = name),
                Some(line) => tr!("field-bogie-going-to", bogie = name, line = self.sim.words().line(line)),
                None => name,
            };
            if self.projection.area.contains(bogie.centre) {
                // Each name leans away from the other, so that neither has to move when its words grow.
                let outwards = sign(train.towards) * if index == 0 { 1.0 } else { -1.0 };
                let side = self.side_of_bogie_names();
                let away = |way: f32| if way > 0.0 { Align::Min } else { Align::Max };
                let aside = |metres| bogie.centre + vec2(0.0, side * self.projection.across(0.0, metres));
                let leader = Stroke::new(self.thickness(0.06, 1.5), BOGIE_COLOURS[index]);
                self.painter.line_segment([aside(1.25), aside(2.15)], leader);
                let anchor = Align2([away(outwards), away(side)]);
                let at = aside(2.15) - vec2(outwards * self.projection.scale.x * 4.0, 0.0);
                self.label(
                    LabelRank::Caption,
                    at,
                    anchor,
                    &text,
                    if bogie.is_off_rails() { DANGER } else { BOGIE_COLOURS[index] },
                );
            }
        }
    }
}
