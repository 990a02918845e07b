//! One vehicle from above. From close by its body is clear, so that both bogies and the blades under it can be seen.

use eframe::egui::{Color32, Pos2, Shape, Stroke, Vec2, lerp, vec2};

use super::FieldPainter;
use super::permanent_way::HALF_GAUGE;
use super::pose::BogiePose;
use crate::gui::shell::theme::DANGER;
use crate::railway::field::{OVERHANG, Vehicle};

/// The colours of the leading vehicle's front and rear bogies. Neither is the colour of a signal.
pub const BOGIE_COLOURS: [Color32; 2] = [Color32::from_rgb(70, 220, 255), Color32::from_rgb(255, 140, 235)];
pub const PLAIN_BOGIE: Color32 = Color32::from_gray(225);
const OUTLINE: Color32 = Color32::from_gray(12);
const HALF_WIDTH: f32 = 1.6;
/// From the centre of a bogie to each of its axles, in metres.
pub const AXLE: f32 = 1.15;

/// A frame of reference on the screen, in which places are given in metres forwards and to one side.
#[derive(Clone, Copy)]
pub struct LocalFrame {
    origin: Pos2,
    forwards: Vec2,
    sideways: Vec2,
}

impl LocalFrame {
    pub fn at(&self, forwards: f32, sideways: f32) -> Pos2 {
        self.origin + self.forwards * forwards + self.sideways * sideways
    }

    fn oblong(&self, centre: Vec2, half: Vec2) -> Vec<Pos2> {
        let corners = [(1.0, 1.0), (1.0, -1.0), (-1.0, -1.0), (-1.0, 1.0)];
        corners.map(|(x, y)| self.at(centre.x + x * half.x, centre.y + y * half.y)).into()
    }
}

impl FieldPainter<'_> {
    pub fn frame_of(&self, bogie: &BogiePose) -> LocalFrame {
        let (along, across) = (self.projection.scale.x, self.projection.across(0.0, 1.0));
        LocalFrame { origin: bogie.centre, forwards: bogie.heading * along, sideways: bogie.heading.rot90() * across }
    }

    pub fn paint_vehicle(&self, vehicle: Vehicle, bogies: &[BogiePose; 2], colours: [Color32; 2], is_wrecked: bool) {
        let (close, [first, second]) = (self.projection.closeness, bogies.map(|bogie| bogie.centre));
        let colour = match vehicle {
            Vehicle::Engine => Color32::from_rgb(240, 112, 52),
            Vehicle::Coach => Color32::from_rgb(84, 146, 224),
            Vehicle::Wagon => Color32::from_rgb(176, 126, 86),
        };
        let forwards = (first - second) / vehicle.bogie_centres().as_metres();
        let sideways = forwards.normalized().rot90() * self.projection.across(5.5, HALF_WIDTH) / HALF_WIDTH;
        let body = LocalFrame { origin: first.lerp(second, 0.5), forwards, sideways };
        let half = vehicle.length().as_metres() / 2.0 - lerp(1.0..=0.45, close);
        let chamfer = if vehicle == Vehicle::Engine { 0.7 * close } else { 0.0 };
        let end = [(half - chamfer, 1.0), (half, 0.7), (half, -0.7), (half - chamfer, -1.0)];
        let shell = [1.0, -1.0].into_iter().flat_map(|way| end.map(|(x, y)| body.at(way * x, way * y * HALF_WIDTH)));
        let shell = if chamfer > 0.1 { shell.collect() } else { body.oblong(Vec2::ZERO, vec2(half, HALF_WIDTH)) };
        let width = lerp(0.0..=self.thickness(0.11, 2.5), close) + f32::from(u8::from(is_wrecked));
        let outline = Stroke::new(width, if is_wrecked && close < 0.3 { DANGER } else { colour });
        self.painter.add(Shape::convex_polygon(shell, colour.gamma_multiply(lerp(1.0..=0.17, close)), outline));
        if close > 0.3 {
            self.paint_ends(&body, vehicle, half, outline);
            bogies.iter().zip(colours).for_each(|(bogie, colour)| self.paint_bogie(bogie, colour));
        }
    }

    /// Paints the buffers, and an engine's two cabs and its headlight.
    fn paint_ends(&self, body: &LocalFrame, vehicle: Vehicle, half: f32, outline: Stroke) {
        for way in [1.0, -1.0] {
            for side in [1.0, -1.0] {
                let buffer = body.oblong(vec2(way * (half + 0.22), side * 0.95), vec2(0.2, 0.16));
                self.painter.add(Shape::convex_polygon(buffer, outline.color, Stroke::NONE));
            }
            if vehicle == Vehicle::Engine {
                let cab = way * (half - 1.2);
                self.painter.line_segment([body.at(cab, HALF_WIDTH), body.at(cab, -HALF_WIDTH)], outline);
                for side in [1.0, -1.0] {
                    let window = body.oblong(vec2(way * (half - 0.68), side * 0.58), vec2(0.26, 0.42));
                    self.painter.add(Shape::convex_polygon(window, outline.color.gamma_multiply(0.6), Stroke::NONE));
                }
            }
        }
        if vehicle == Vehicle::Engine && body.at(half, 0.0).distance(body.at(half - OVERHANG.as_metres(), 0.0)) > 20.0 {
            self.painter.circle_filled(body.at(half, 0.0), self.thickness(0.16, 2.0), Color32::from_rgb(255, 250, 215));
        }
    }

    /// Paints an open frame on two axles. Each wheel stands on its rail, and turns red when it has left it.
    fn paint_bogie(&self, bogie: &BogiePose, colour: Color32) {
        let (frame, edge) = (self.frame_of(bogie), Stroke::new(self.thickness(0.04, 0.8), OUTLINE));
        let bar = |centre, half, colour| {
            _ = self.painter.add(Shape::convex_polygon(frame.oblong(centre, half), colour, edge))
        };
        let dim = colour.lerp_to_gamma(OUTLINE, 0.35);
        for way in [1.0, -1.0] {
            bar(vec2(way * AXLE, 0.0), vec2(0.12, 1.2), dim);
        }
        bar(Vec2::ZERO, vec2(0.3, 1.2), dim);
        for side in [1.0, -1.0] {
            bar(vec2(0.0, side * 1.22), vec2(AXLE + 0.45, 0.075), dim);
            for way in [1.0, -1.0] {
                let wheel = if bogie.is_off_rails() { Color32::from_rgb(255, 60, 48) } else { colour };
                bar(vec2(way * AXLE, side * (HALF_GAUGE - 0.16)), vec2(0.72, 0.045), Color32::WHITE);
                bar(vec2(way * AXLE, side * HALF_GAUGE), vec2(0.62, 0.14), wheel);
            }
        }
        self.painter.circle(bogie.centre, self.thickness(0.24, 3.0), colour, edge);
    }
}
