//! The symbol of a signal on the panel, which lies flat beside its track.

use eframe::egui::{Pos2, Rect, Vec2, vec2};

use super::canvas::Canvas;
use super::palette::{BLACK, GREEN, RED, WHITE, YELLOW};
use super::yard::sign;
use crate::railway::panel::{Lamps, Light};
use crate::railway::station::{ControlKind, PanelType, SignalId, SignalKind, Station};
use crate::railway::wires::{Aspect, Lamp};

const LAMP_RADIUS: f32 = 0.175;
const LAMP_PITCH: f32 = 0.44;
const HEAD_WIDTH: f32 = 0.52;
const SLIT_AT: f32 = 0.4;
/// The length of the post that a shunt signal under a starter takes up.
const ROOM_FOR_SHUNT: f32 = 0.75;

/// The symbol of one signal post, with the lamps that repeat its signals.
#[derive(Clone)]
pub struct SignalPost {
    pub signal: SignalId,
    /// The place on the track where the signal stands.
    foot: Pos2,
    /// 1 for trains going right, -1 for trains going left.
    ahead: f32,
    /// Where its own part of the post begins. A starter's part is beyond the shunt signal under it.
    base: f32,
    first_lamp_at: f32,
    /// It is a shunt signal on a starter's post.
    is_under_starter: bool,
    lamps: Vec<Lamp>,
    has_route_indicator: bool,
}

impl SignalPost {
    pub fn new(station: &Station, panel_type: PanelType, signal: SignalId, foot: Pos2) -> Self {
        let gear = &station.signals[signal];
        let lamps = match (gear.kind, panel_type.controls()) {
            (SignalKind::Shunt, _) => vec![],
            (_, ControlKind::Buttons) => vec![Lamp::Red, Lamp::Green],
            (kind, ControlKind::Knobs) => Lamp::fitted(kind).to_vec(),
        };
        let base = if gear.shunt_below.is_some() { ROOM_FOR_SHUNT } else { 0.0 };
        Self {
            signal,
            foot,
            ahead: sign(gear.towards),
            base,
            first_lamp_at: match (gear.calling_on, gear.starter_above) {
                (Some(_), _) => base + 0.92,
                (_, Some(_)) => 0.45,
                _ => base + 0.55,
            },
            is_under_starter: gear.starter_above.is_some(),
            lamps,
            has_route_indicator: station.has_route_indicator(signal),
        }
    }

    /// The place this many tiles along the post. The post lies on the loco pilot's left.
    pub fn along(&self, tiles: f32) -> Pos2 {
        self.foot + vec2(tiles * self.ahead, -self.ahead)
    }

    /// Where its button is. That of a shunt signal under a starter is in rear of the starter's own.
    pub fn button_place(&self) -> Pos2 {
        self.along(if self.is_under_starter { -1.5 } else { -0.5 })
    }

    /// How far along the post its name begins, when the name is this wide and is written over the post.
    pub fn name_begins_at(&self, width: f32) -> f32 {
        if self.is_under_starter { self.first_lamp_at + 0.2 - width } else { self.base }
    }

    fn lamp_at(&self, index: usize) -> f32 {
        self.first_lamp_at + LAMP_PITCH * index as f32
    }

    pub fn head(&self) -> Rect {
        let tip = self.lamp_at(self.lamps.len().max(1) - 1) + if self.has_route_indicator { 0.7 } else { 0.3 };
        Rect::from_two_pos(self.along(self.base), self.along(tip)).expand2(vec2(0.0, HEAD_WIDTH / 2.0))
    }

    fn route_locked_dot(&self) -> Pos2 {
        self.foot + vec2(self.base + 0.3, -0.48) * self.ahead
    }

    pub fn areas(&self) -> [Rect; 2] {
        [self.head(), Rect::from_two_pos(self.foot, self.along(self.base + 0.45))]
    }

    pub fn paint(&self, canvas: &Canvas, lamps: Lamps<'_>) {
        let aspect = lamps.signal(self.signal);
        let post = [self.foot, self.along(self.base), self.along(self.first_lamp_at)];
        // The foot of a shared post is painted by the shunt signal.
        canvas.polyline(&post[usize::from(self.base > 0.0)..], 0.06, BLACK);
        if self.lamps.is_empty() {
            self.paint_shunt(canvas, aspect);
        } else {
            self.paint_lamps(canvas, aspect);
        }
        if let Some(below) = lamps.station.signals[self.signal].calling_on {
            upright_slit(canvas, self.along(self.base + SLIT_AT), lamps.signal(below).is_off());
        }
        if self.has_route_indicator {
            let at = self.along(self.lamp_at(self.lamps.len()) + 0.06);
            canvas.line([at, at - vec2(0.3 * self.ahead, 0.0)], 0.06, BLACK);
            upright_slit(canvas, at, canvas.is_lit(lamps.route_indicator(self.signal)));
        }
        match lamps.panel.panel_type().controls() {
            ControlKind::Buttons => canvas.lamp(self.route_locked_dot(), 0.095, WHITE, lamps.route_locked(self.signal)),
            ControlKind::Knobs => {}
        }
    }

    fn paint_lamps(&self, canvas: &Canvas, aspect: Aspect) {
        let place = |index| self.along(self.lamp_at(index));
        canvas.capsule([place(0), place(self.lamps.len() - 1)], HEAD_WIDTH, BLACK);
        for (index, (lamp, is_lit)) in aspect.lamps_lit(&self.lamps).enumerate() {
            canvas.lamp(place(index), LAMP_RADIUS, colour(lamp), if is_lit { Light::Steady } else { Light::Dark });
        }
    }

    /// Paints a shunt signal, whose slit is level when it is on and slanting when it is off. Under a starter it is
    /// unlit when it is on (IL9).
    fn paint_shunt(&self, canvas: &Canvas, aspect: Aspect) {
        let centre = self.along(self.first_lamp_at);
        canvas.slab(Rect::from_center_size(centre, vec2(0.62, 0.54)), 0.14, BLACK);
        let half = if aspect.is_off() { vec2(0.14, -0.14) } else { vec2(0.19, 0.0) };
        let is_lit = aspect.is_off() || aspect != Aspect::Dark && !self.is_under_starter;
        canvas.slit([centre - half, centre + half], 0.1, is_lit.then_some(WHITE));
    }
}

pub fn colour(lamp: Lamp) -> eframe::egui::Color32 {
    match lamp {
        Lamp::Red => RED,
        Lamp::Yellow => YELLOW,
        Lamp::Green => GREEN,
    }
}

fn upright_slit(canvas: &Canvas, at: Pos2, is_lit: bool) {
    canvas.slab(Rect::from_center_size(at, vec2(0.28, HEAD_WIDTH)), 0.08, BLACK);
    let half = Vec2::new(0.0, 0.14);
    canvas.slit([at - half, at + half], 0.13, is_lit.then_some(WHITE));
}
