//! The station master's hands on the panel. They go where the actions of the scene say, and when.

use eframe::egui::{Color32, Painter, Pos2, Rect, Stroke, Ui, emath::Rot2, vec2};

use crate::basics::units::{Tick, Ticks};
use crate::gui::views::panel::PanelControl;
use crate::railway::sim::{Action, Sim};
use crate::railway::station::Lie;
use crate::text::HasWords;
use crate::training::{HandMovement, Playback, Touch};

const SKIN: Color32 = Color32::from_rgb(196, 140, 98);
const CREASE: Color32 = Color32::from_rgb(70, 40, 22);
const NAIL: Color32 = Color32::from_rgb(236, 200, 176);
/// Station masters wear white.
const SLEEVE: Color32 = Color32::from_gray(246);
const MOVING_SECONDS: f32 = 0.22;
/// The second hand sets out for its next control this long before it works it.
const SETTING_OUT: Ticks = Ticks(2);

fn control_of(touch: &Touch, sim: &Sim) -> Option<PanelControl> {
    PanelControl::path_to(&touch.action, sim.station()).pop()
}

/// The controls of a movement, each once, in the order in which they are worked.
pub fn controls_of(movement: &HandMovement, sim: &Sim) -> Vec<PanelControl> {
    let mut controls = vec![];
    for control in movement.touches.iter().filter_map(|touch| control_of(touch, sim)) {
        controls.extend((!controls.contains(&control)).then_some(control));
    }
    controls
}

/// What the SM has last done with his hands in this scene, in words.
pub fn latest_in_words(playback: &Playback) -> Option<String> {
    let sim = playback.sim();
    let movement = playback.outline().movement_to_watch(playback.place().1, sim.now())?;
    let latest = movement.touches.iter().rfind(|touch| touch.from < sim.now())?;
    let together = movement.touches.iter().filter(|touch| touch.from == latest.from);
    let pressed =
        together.filter_map(|touch| if let Action::Press(buttons) = &touch.action { buttons.first() } else { None });
    match latest.action {
        Action::Press(_) => sim.words().action(&Action::Press(pressed.copied().collect())),
        ref action => sim.words().action(action),
    }
}

/// Whether this touch has a hand. The first control of a movement has one to itself, and the others share the second.
fn has_hand(movement: &HandMovement, index: usize, now: Tick) -> bool {
    let second = movement.touches.iter().rposition(|touch| touch.from <= now + SETTING_OUT).unwrap_or(0).max(1);
    index == 0 || index == second
}

/// Paints the hands in an area of the screen. `place_of` says where a control is, if it is in that area.
pub fn paint(ui: &Ui, area: Rect, place_of: impl Fn(PanelControl) -> Option<Rect>, playback: &Playback) {
    let (sim, scene) = (playback.sim(), playback.place().1);
    let Some(movement) = playback.outline().movement_to_watch(scene, sim.now()) else { return };
    let (painter, now) = (ui.painter_at(area), sim.now());
    for (index, touch) in movement.touches.iter().enumerate() {
        let Some(control) = control_of(touch, sim).and_then(&place_of) else { continue };
        let nearness = match movement.is_in_sight(scene, now) && has_hand(movement, index, now) {
            true if touch.from < now && now < touch.until => 1.0,
            true => 0.72,
            false => 0.0,
        };
        let id = ui.scope_id().with(("hand", index, area.left() as i32, area.top() as i32));
        let nearness = ui.ctx().animate_value_with_time(id, nearness, MOVING_SECONDS);
        // The left hand comes from the left, so that two hands never cross.
        let side = if index == 0 && movement.touches.len() > 1 { -1.0 } else { 1.0 };
        let twist = match touch.action {
            Action::Turn(_, to) => Some(if (to == Lie::Reverse) == (touch.from < now) { 0.45 } else { -0.45 }),
            _ => None,
        };
        let twist = twist.map(|twist| ui.ctx().animate_value_with_time(id.with("twist"), twist, MOVING_SECONDS));
        if nearness > 0.0 {
            paint_hand(&painter, control, side, nearness, twist);
        }
    }
}

/// Paints a hand that points at a control, or that grips it with this twist. At a `nearness` of 1 it is touching.
fn paint_hand(painter: &Painter, control: Rect, side: f32, nearness: f32, twist: Option<f32>) {
    let size = (control.width() * if twist.is_some() { 0.36 } else { 0.46 }).max(11.0);
    // Knobs stand at the foot of the panel, so a hand that came from below would be cut off.
    let turn = Rot2::from_angle(twist.map_or(-side * 0.5, |twist| twist - side * 1.2));
    let away = (1.0 - nearness) * 4.5;
    let at = |(x, y): (f32, f32)| control.center() + turn * (vec2(x * side, y + away) * size);
    // Each part is a line with round ends: where it begins, where it ends, and how wide it is.
    let fingers = match twist {
        None => [((0.0, 0.55), (0.1, 3.4), 0.92), ((-1.15, 3.0), (-0.1, 4.6), 0.98)],
        Some(_) => [((1.15, 0.1), (0.95, 3.0), 0.92), ((-1.15, 0.25), (-0.3, 4.0), 1.02)],
    };
    let fist = [
        ((2.55, 3.2), (2.45, 4.0), 0.8),
        ((1.8, 2.75), (1.75, 3.8), 0.88),
        ((0.98, 2.45), (1.0, 3.6), 0.9),
        ((1.15, 4.3), (1.2, 5.0), 3.1),
        ((1.2, 5.5), (1.25, 7.0), 2.3),
    ];
    let mut painter = painter.clone();
    painter.multiply_opacity((nearness * 2.0).min(1.0));
    let part = |(from, to, width): ((f32, f32), (f32, f32), f32), colour| {
        let ends: [Pos2; 2] = [at(from), at(to)];
        painter.line_segment(ends, Stroke::new(width * size, colour));
        ends.into_iter().for_each(|end| _ = painter.circle_filled(end, width * size / 2.0, colour));
    };
    let all = || fist.into_iter().chain(fingers);
    all().for_each(|(from, to, width)| part((from, to, width + 0.2), CREASE));
    all().for_each(|limb| part(limb, SKIN));
    for x in [0.54, 1.4, 2.2] {
        painter.line_segment([at((x, 2.55 + x * 0.25)), at((x, 3.3 + x * 0.2))], Stroke::new(size * 0.07, CREASE));
    }
    for ((x, y), ..) in fingers.into_iter().take(if twist.is_some() { 2 } else { 1 }) {
        part(((x, y - 0.03), (x, y + 0.25), 0.52), NAIL);
    }
    for (width, colour) in [(3.1, CREASE), (2.9, SLEEVE)] {
        painter.line_segment(
            [at((1.25, 7.9 - width / 2.0)), at((1.3, 9.4 + width / 2.0))],
            Stroke::new(width * size, colour),
        );
    }
}
