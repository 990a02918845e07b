//! The overview strip: the whole yard in small, with what its lamps show and which part of it is in view.

use eframe::egui::emath::RectTransform;
use eframe::egui::{
    Color32, CursorIcon, EventFilter, Key, Pos2, Rect, Response, Role, Sense, Stroke, StrokeKind, Ui, Vec2, WidgetInfo,
    vec2,
};

use super::canvas::Canvas;
use super::console::station_title;
use super::palette::{BLACK, GREEN, RED, WHITE};
use super::sheet::NAME_BOARD;
use super::yard::YardLayout;
use crate::gui::shell::theme;
use crate::railway::panel::{Alarm, Light, Strip};
use crate::railway::sim::Sim;
use crate::railway::wires::Aspect;
use crate::text::tr;

const DARK_TRACK: Color32 = Color32::from_gray(135);
const VIEW_FRAME: Color32 = Color32::from_rgb(120, 190, 255);
/// How far one press of an arrow key moves the view, in points.
const KEY_STEP: f32 = 120.0;

/// The overview strip, as it is shown in one frame.
pub struct Overview {
    pub response: Response,
    /// From the tiles of the diagram to the strip.
    to_strip: RectTransform,
    name_plate: Rect,
}

impl Overview {
    /// Makes the strip known to the pointer, the keyboard and a screen reader, and paints the station's name on it.
    pub fn new(ui: &Ui, strip: Rect, yard: &YardLayout, sim: &Sim, tooltip: String) -> Self {
        let response = ui.interact(strip, ui.scope_id().with("overview"), Sense::click_and_drag());
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, tr!("panel-view-overview")));
        let response = response.on_hover_cursor(CursorIcon::PointingHand).on_hover_text(tooltip);
        ui.painter().rect_filled(strip, 3.0, BLACK);
        if response.has_focus() {
            ui.painter().rect_stroke(strip, 3.0, (2.0, WHITE), StrokeKind::Inside);
        }
        let name = if strip.width() > 800.0 { station_title(sim.station()) } else { sim.station().code.to_string() };
        let name = ui.painter().layout_no_wrap(name, theme::bold(11.0), BLACK);
        let size = name.size() + vec2(10.0, 6.0);
        let name_plate = Rect::from_min_size(strip.left_center() + vec2(5.0, -size.y / 2.0), size);
        ui.painter().rect_filled(name_plate, 2.0, NAME_BOARD);
        ui.painter().galley(name_plate.min + vec2(5.0, 3.0), name, BLACK);
        let map = strip.with_min_x(name_plate.right() + 14.0).shrink2(vec2(8.0, 2.0));
        Self { response, to_strip: RectTransform::from_to(yard.bounds, map), name_plate }
    }

    /// How far the user has asked the view to move, in points. `seen` is the part of the diagram that is in view.
    pub fn wanted_move(&self, ui: &Ui, seen: Rect, unit: f32) -> Vec2 {
        if let Some(pointer) = self.response.interact_pointer_pos() {
            return (self.to_strip.inverse().transform_pos(pointer) - seen.center()) * unit;
        }
        if !self.response.has_focus() {
            return Vec2::ZERO;
        }
        let arrows = EventFilter { horizontal_arrows: true, vertical_arrows: true, ..Default::default() };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(self.response.id, arrows));
        let presses = |key| ui.input(|input| input.num_presses(key)) as f32;
        vec2(presses(Key::ArrowRight) - presses(Key::ArrowLeft), presses(Key::ArrowDown) - presses(Key::ArrowUp))
            * KEY_STEP
    }

    /// Paints what the lamps of the diagram show. Like the panel itself, it knows nothing of the field.
    pub fn paint_yard(&self, canvas: &Canvas, yard: &YardLayout, sim: &Sim) {
        paint_lamps(canvas, self.to_strip, yard, sim);
        paint_alarm(canvas, self.name_plate.right_center() + vec2(10.0, 0.0), sim);
    }

    /// Paints a frame round the part that is in view, and a ring at each of `marks`. Both are given in tiles.
    pub fn paint_view(&self, canvas: &Canvas, seen: Rect, marks: impl Iterator<Item = (Pos2, Color32)>) {
        let frame = self.to_strip.transform_rect(seen).intersect(self.to_strip.to().expand2(vec2(4.0, 2.0)));
        canvas.painter.rect(frame, 2.0, VIEW_FRAME.gamma_multiply(0.16), (1.5, VIEW_FRAME), StrokeKind::Inside);
        marks.for_each(|(at, colour)| {
            _ = canvas.painter.circle_stroke(self.to_strip.transform_pos(at), 4.5, (2.0, colour))
        });
    }
}

/// Paints the tracks and the signals in small. `to_strip` leads from the tiles of the diagram to the screen.
pub(super) fn paint_lamps(canvas: &Canvas, to_strip: RectTransform, yard: &YardLayout, sim: &Sim) {
    let (painter, lamps) = (&canvas.painter, sim.lamps());
    let on_strip = |at: Pos2| to_strip.transform_pos(at);
    let mut rails: Vec<_> = yard.rails.iter_enumerated().map(|(rail, path)| (lamps.rail(rail), path)).collect();
    rails.sort_by_key(|&(strip, _)| strip);
    for (strip, path) in rails {
        let stroke = match strip {
            Strip::Dark => Stroke::new(1.0, DARK_TRACK),
            Strip::White => Stroke::new(2.0, WHITE),
            Strip::Red => Stroke::new(if canvas.shapes { 4.0 } else { 2.5 }, RED),
        };
        path.windows(2).for_each(|pair| _ = painter.line_segment([on_strip(pair[0]), on_strip(pair[1])], stroke));
    }
    for (point, gear) in lamps.station.points.iter_enumerated() {
        let (_, light) = lamps.point_lie(point);
        if light == Light::Flashing && canvas.is_lit(light) {
            let toes = gear.switches.iter().map(|switch| yard.at(lamps.station.nodes[switch.node].at));
            toes.for_each(|toe| _ = painter.circle_filled(on_strip(toe), 3.0, WHITE));
        }
    }
    for post in &yard.posts {
        let calling_on = lamps.station.signals[post.signal].calling_on;
        let (radius, colour) = match lamps.signal(post.signal) {
            Aspect::SubsidiaryOff => (2.8, WHITE),
            aspect if aspect.is_off() && aspect != Aspect::at_rest(&lamps.station.signals[post.signal]) => (2.8, GREEN),
            // The main signal stays red while the calling-on signal below it is off.
            _ if calling_on.is_some_and(|below| lamps.signal(below).is_off()) => {
                painter.circle_filled(on_strip(post.head().center()), 3.4, WHITE);
                (1.8, RED)
            }
            _ => (1.3, RED),
        };
        painter.circle_filled(on_strip(post.head().center()), radius, colour);
    }
    for &(_, at) in yard.zone_lamps.iter().filter(|&&(signal, _)| canvas.is_lit(lamps.zone(signal))) {
        painter.circle_filled(on_strip(at), 2.8, super::palette::YELLOW);
    }
}

/// Paints one lamp that stands for all the alarms of the panel.
pub(super) fn paint_alarm(canvas: &Canvas, at: Pos2, sim: &Sim) {
    if Alarm::ALL.into_iter().any(|alarm| canvas.is_lit(sim.lamps().alarm(alarm))) {
        canvas.painter.circle(at, 5.0, RED, (1.0, WHITE));
    }
}
