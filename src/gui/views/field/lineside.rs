//! Signal posts and gates, as a loco pilot sees them.

use std::f32::consts::TAU;

use eframe::egui::{Align2, Color32, Pos2, Rect, Stroke, Vec2, lerp, vec2};

use super::FieldPainter;
use super::labels::LabelRank;
use crate::gui::shell::theme;
use crate::gui::views::panel::lamp_colour;
use crate::railway::station::{Direction, SignalId, SignalKind};
use crate::railway::wires::{Aspect, KeyPosition, Lamp};
use crate::text::tr;

const HOOD: Color32 = Color32::from_gray(10);
const UNLIT: Color32 = Color32::from_gray(58);

/// A signal post, on which heights are measured in lamp radii from the foot. It lies along the track in a wide view,
/// and stands up in a close view.
struct Mast {
    foot: Pos2,
    up: Vec2,
    radius: f32,
}

impl Mast {
    fn at(&self, height: f32) -> Pos2 {
        self.foot + self.up * height * self.radius
    }
}

impl FieldPainter<'_> {
    pub fn paint_lineside(&self) {
        let station = self.sim.station();
        let signals = station.signals.iter_enumerated();
        for (signal, gear) in signals.filter(|(_, gear)| gear.above.is_none() && gear.starter_above.is_none()) {
            let node = self.ground.nodes[gear.node];
            if self.projection.sees(node, node) {
                self.paint_post(signal);
            }
        }
    }

    /// Paints each level crossing as a road across the line, with its barriers down or up.
    pub fn paint_gates(&self) {
        let station = self.sim.station();
        for (key, gear) in station.keys.iter_enumerated() {
            let tracks = gear.crossings().iter().map(|&(_, track)| &station.tracks[track]);
            let Some(along) = tracks.clone().next().map(|track| station.middle_of([track]).as_metres()) else {
                continue;
            };
            let lines: Vec<Pos2> = tracks
                .map(|track| {
                    self.projection.at(Pos2::new(along, self.ground.nodes[station.rails[track.rails[0]].left].y))
                })
                .collect();
            let crossing = Rect::from_points(&lines);
            let (at, verge) = (crossing.center(), self.projection.across(34.0, 6.0));
            let half = vec2((self.projection.scale.x * 4.0).max(7.0), crossing.height() / 2.0 + verge);
            self.painter.rect_filled(Rect::from_center_size(at, half * 2.0), 0.0, Color32::from_gray(64));
            let is_open = self.sim.field().lineside().keys[key] == KeyPosition::Out;
            for side in [-1.0, 1.0] {
                let hinge = at + vec2(-half.x - 2.0, side * (half.y - verge * 0.45));
                let boom = if is_open { vec2(0.0, side * verge * 0.44) } else { vec2(half.x * 2.0 + 4.0, 0.0) };
                self.painter.line_segment([hinge, hinge + boom], Stroke::new(3.0, theme::AMBER));
            }
            let words = if is_open {
                tr!("field-gate-open", gate = gear.name)
            } else {
                tr!("field-gate-closed", gate = gear.name)
            };
            let foot = (at.y + half.y + 2.0).min(self.projection.area.bottom() - 16.0);
            self.label(LabelRank::Gear, Pos2::new(at.x, foot), Align2::CENTER_TOP, &words, theme::QUIET);
        }
    }

    fn paint_post(&self, signal: SignalId) {
        let station = self.sim.station();
        let (gear, close) = (&station.signals[signal], self.projection.closeness);
        let aspects = &self.sim.field().lineside().aspects;
        let ahead = if gear.towards == Direction::Right { 1.0 } else { -1.0 };
        let largest = (self.projection.area.height() / 33.0).clamp(3.4, 8.0 * self.lettering());
        let radius = lerp(3.4 * self.projection.roominess() * self.lettering().sqrt()..=largest, close);
        let lamps = Lamp::fitted(gear.kind);
        // A shunt signal is the lowest on its post, and everything else stands that much higher.
        let base = if gear.shunt_below.is_some() { 4.2 } else { 0.0 };
        let first_lamp = base + if gear.calling_on.is_some() { 8.4 } else { 2.5 };
        let top = first_lamp + 2.3 * lamps.len().saturating_sub(1) as f32;

        // A post below its track stands far enough down for its head to clear the rails.
        let drop = if ahead < 0.0 { close * (top + 4.0) * radius } else { 0.0 };
        let foot = self.projection.at(self.ground.nodes[gear.node])
            + vec2(0.0, drop - ahead * self.projection.across(12.0, 1.9));
        let mast = Mast { foot, up: Vec2::angled(-TAU / 4.0 + ahead * (1.0 - close) * TAU / 4.0), radius };
        self.painter.line_segment([foot, mast.at(first_lamp)], Stroke::new(radius * 0.5, Color32::from_gray(190)));
        let head = Rect::from_two_pos(mast.at(1.0), mast.at(top + 1.0));
        self.labels.borrow_mut().keep_clear(head.expand(radius * close));
        // In a wide view, shunt signals are too close together to be named. In a close view, only signals well inside
        // the view are named.
        let is_named = if close < 0.3 {
            gear.kind != SignalKind::Shunt
        } else {
            self.is_well_in_view(self.projection.at(self.ground.nodes[gear.node]))
        };
        if is_named {
            self.label(
                LabelRank::Signal,
                foot - vec2(ahead * (5.0 + close * 10.0) * self.lettering(), close * 24.0),
                if ahead > 0.0 { Align2::RIGHT_CENTER } else { Align2::LEFT_CENTER },
                &gear.name,
                theme::TEXT,
            );
        }
        if gear.kind == SignalKind::Shunt {
            return self.paint_shunt(&mast, aspects[signal]);
        }
        if let Some(shunt) = gear.shunt_below {
            // Under a stop signal it shows no light when it is on (IL9).
            self.paint_shunt(&mast, if aspects[shunt].is_off() { aspects[shunt] } else { Aspect::Dark });
        }
        self.paint_hood([mast.at(first_lamp), mast.at(top)], radius * 1.35);
        for (index, (lamp, is_lit)) in aspects[signal].lamps_lit(lamps).enumerate() {
            self.paint_lamp(mast.at(first_lamp + 2.3 * index as f32), radius, is_lit.then(|| lamp_colour(lamp)));
        }
        if station.has_route_indicator(signal) {
            let (root, arm) = (mast.at(top + 1.7), (mast.up + mast.up.rot90()).normalized() * radius * 0.8);
            self.paint_hood([root, root + arm * 3.0], radius * 0.55);
            for lamp in 0..4_u8 {
                let lit = (aspects[signal] == Aspect::YellowWithRoute).then_some(Color32::WHITE);
                self.paint_lamp(root + arm * f32::from(lamp), radius * 0.32, lit);
            }
        }
        if let Some(below) = gear.calling_on {
            self.painter.circle_filled(mast.at(base + 2.6), radius * 1.45, Color32::WHITE);
            // The letter on the marker is drawn as a line, because it is part of the picture and far smaller than text.
            let on_letter =
                |step: u8| mast.at(base + 2.6) + Vec2::angled(TAU * (0.14 + 0.072 * f32::from(step))) * radius * 0.8;
            self.painter.line((0..=10).map(on_letter).collect(), Stroke::new(radius * 0.4, Color32::BLACK));
            self.painter.circle(mast.at(base + 5.5), radius * 1.05, HOOD, Stroke::new(1.0, UNLIT));
            self.paint_lamp(
                mast.at(base + 5.5),
                radius * 0.7,
                aspects[below].is_off().then(|| lamp_colour(Lamp::Yellow)),
            );
        }
    }

    /// Paints a shunt signal, whose two lights are level when it is on and slanting when it is off.
    fn paint_shunt(&self, mast: &Mast, aspect: Aspect) {
        let is_off = aspect.is_off();
        let centre = mast.at(2.2);
        self.painter.circle(centre, mast.radius * 2.0, HOOD, Stroke::new(1.0, UNLIT));
        for (offset, is_lit) in [(vec2(0.85, 0.7), true), (vec2(-0.85, 0.7), !is_off), (vec2(-0.6, -0.8), is_off)] {
            self.paint_lamp(
                centre + offset * mast.radius,
                mast.radius * 0.5,
                (is_lit && aspect != Aspect::Dark).then_some(Color32::WHITE),
            );
        }
    }

    fn paint_hood(&self, ends: [Pos2; 2], radius: f32) {
        for (grow, colour) in [(1.0, UNLIT), (0.0, HOOD)] {
            self.painter.line_segment(ends, Stroke::new((radius + grow) * 2.0, colour));
            ends.into_iter().for_each(|end| _ = self.painter.circle_filled(end, radius + grow, colour));
        }
    }

    fn paint_lamp(&self, at: Pos2, radius: f32, lit: Option<Color32>) {
        if let Some(colour) = lit {
            self.painter.circle_filled(at, radius * 2.1, colour.gamma_multiply(0.22));
        }
        self.painter.circle_filled(at, radius, lit.unwrap_or(UNLIT));
    }
}
