//! A point from close by: its blades, the stretcher bars between them, and the machine that drives them.

use eframe::egui::{Align2, Color32, Mesh, Pos2, Rect, Stroke, StrokeKind, Vec2, lerp, vec2};

use super::FieldPainter;
use super::ground::sign;
use super::labels::LabelRank;
use super::permanent_way::HALF_GAUGE;
use crate::gui::shell::theme::{self, AMBER};
use crate::railway::field::{Blades, PointMachine};
use crate::railway::station::{Direction, Lie, Switch};
use crate::text::{Named, tr};
use crate::training::Focus;

pub const BLADE_METRES: f32 = 9.0;
/// How far an open blade stands from its stock rail. It is drawn at about five times its real size.
const OPENING: f32 = 0.56;
const AT_REST: Color32 = Color32::from_rgb(255, 244, 170);
const ON_THE_MOVE: Color32 = Color32::from_rgb(255, 214, 0);
const IRON: Color32 = Color32::from_gray(20);
/// How far beyond the toe each stretcher bar is, in metres. The machine drives the first.
const STRETCHER_BARS: [f32; 2] = [0.7, 3.4];

/// What a point is doing, in words, and the colour that goes with them.
fn caption_of(machine: &PointMachine, name: &str) -> (String, Color32) {
    match (machine.locked_lie(), machine.blades()) {
        (Some(lie), _) if machine.is_clamped => (tr!("field-point-clamped", point = name, lie = lie.name()), AT_REST),
        (Some(lie), _) => (tr!("field-point-set", point = name, lie = lie.name()), AT_REST),
        (None, _) if machine.running_to().is_none() => (tr!("field-point-stalled", point = name), theme::DANGER),
        (None, Blades::Moving) => (tr!("field-point-moving", point = name), ON_THE_MOVE),
        (None, _) if machine.running_to() == Some(machine.last_lie()) => {
            (tr!("field-point-locking", point = name), AMBER)
        }
        (None, _) => (tr!("field-point-unlocking", point = name), AMBER),
    }
}

impl FieldPainter<'_> {
    fn on_leg(&self, switch: &Switch, lie: Lie, metres: f32) -> Pos2 {
        self.projection.at(self.ground.entering(self.sim.station(), switch.leg(lie), switch.facing, metres))
    }

    /// Whether the switch is part of a slip: its curve leads to the line that its straight leg crosses.
    fn is_in_slip(&self, switch: &Switch) -> bool {
        let station = self.sim.station();
        let mut ends = station.crossover_of(switch.reverse).into_iter().flatten();
        ends.any(|end| station.rails_cross(switch.normal, end.normal))
    }

    /// 1 if the machine is below the line on the screen, and -1 if it is above. It keeps away from the other lines.
    fn machine_side(&self, switch: &Switch) -> f32 {
        -self.inner_side(switch, if self.is_in_slip(switch) { Lie::Reverse } else { Lie::Normal })
    }

    pub fn paint_switch(&self, switch: &Switch) {
        let station = self.sim.station();
        let machine = &self.sim.field().lineside().points[switch.point];
        let (toe, outward) = (self.on_leg(switch, Lie::Normal, 0.0), self.machine_side(switch));
        let mark = station.fouling_distance(switch).as_metres();
        let fouling_mark = self.on_leg(switch, Lie::Normal, mark).lerp(self.on_leg(switch, Lie::Reverse, mark), 0.5);
        let slab = vec2(self.projection.across(3.0, 0.45), self.projection.across(7.0, 1.3));
        // The two legs of a slip never come clear of each other.
        let has_mark = !self.is_in_slip(switch);
        if has_mark {
            self.painter.rect_filled(Rect::from_center_size(fouling_mark, slab), 1.0, Color32::WHITE);
        }

        let name = &station.points[switch.point].name;
        if self.projection.closeness < 0.3 {
            let colour = if machine.locked_lie().is_some() { theme::QUIET } else { AMBER };
            if station.points[switch.point].switches[0] == *switch {
                let beside = vec2(-6.0 * sign(switch.facing), outward * (self.projection.across(5.0, 1.75) + 9.0));
                self.label(LabelRank::Gear, toe + beside, Align2::CENTER_CENTER, name, colour);
            }
            return;
        }
        if !self.projection.area.expand(400.0).contains(toe) {
            return;
        }
        let (caption, colour) = caption_of(machine, name);
        let case = self.paint_machine(switch, machine, colour);
        self.paint_blades(switch, machine, colour);
        if !self.is_well_in_view(toe) {
            return;
        }
        let half_gauge = vec2(0.0, self.projection.across(0.0, HALF_GAUGE));
        let heel = self.on_leg(switch, Lie::Normal, BLADE_METRES);
        [Rect::from_points(&[toe - half_gauge, toe + half_gauge, heel]), case]
            .into_iter()
            .for_each(|area| self.labels.borrow_mut().keep_clear(area));
        let onwards = if switch.facing == Direction::Right { Align2::LEFT_CENTER } else { Align2::RIGHT_CENTER };
        let shown = self.sim.field().lineside().false_lie(switch.point).filter(|_| self.shot.is_some());
        let (caption, colour) = match shown {
            Some(shown) => (tr!("field-point-shown-as", truth = caption, lie = shown.name()), theme::DANGER),
            None => (caption, colour),
        };
        match self.shot.map(|shot| shot.focus) {
            Some(Some(Focus::Point(other))) if other != switch.point => {}
            // Large words need more room than there is between the machine and the edge of the picture.
            Some(_) => {
                let anchor = if outward > 0.0 { Align2::CENTER_TOP } else { Align2::CENTER_BOTTOM };
                let beyond = case.center() + vec2(0.0, outward * (case.height() / 2.0 + 3.0));
                self.label(LabelRank::Caption, beyond, anchor, &caption, colour);
            }
            None => {
                let beside = case.center() + vec2(sign(switch.facing) * (case.width() / 2.0 + 8.0), 0.0);
                self.label(LabelRank::Caption, beside, onwards, &caption, colour);
            }
        }
        if has_mark {
            let place = fouling_mark - onwards.to_sign() * 8.0;
            self.label(LabelRank::Gear, place, onwards, &tr!("field-point-fouling-mark"), Color32::WHITE);
        }
    }

    /// The middle of the blade that leads to one leg, this many metres from its tip.
    fn on_blade(&self, switch: &Switch, lie: Lie, travel: f32, metres: f32) -> Pos2 {
        let open = if lie == Lie::Normal { travel } else { 1.0 - travel };
        let free = 1.0 - metres / BLADE_METRES;
        // A blade is fixed at its heel, and bends more and more towards its tip.
        let aside = HALF_GAUGE - 0.09 * free - OPENING * open * free.powf(1.3);
        self.on_leg(switch, lie, metres) + vec2(0.0, self.inner_side(switch, lie) * self.projection.across(0.0, aside))
    }

    fn paint_blades(&self, switch: &Switch, machine: &PointMachine, colour: Color32) {
        const PIECES: u8 = 9;
        let travel = machine.travel(&self.sim.station().options, self.ticks_ago);
        for metres in STRETCHER_BARS {
            let ends = Lie::ALL.map(|lie| self.on_blade(switch, lie, travel, metres));
            self.painter.line_segment(ends, Stroke::new(self.thickness(0.2, 3.0), IRON));
            self.painter.line_segment(ends, Stroke::new(self.thickness(0.12, 2.0), colour));
        }
        let is_moving = machine.blades() == Blades::Moving;
        for lie in Lie::ALL {
            let glow = is_moving.then(|| (0.34, colour.gamma_multiply(0.3)));
            for (margin, colour) in glow.into_iter().chain([(0.08, IRON), (0.0, colour)]) {
                let mut blade = Mesh::default();
                for piece in 0..=PIECES {
                    let share = f32::from(piece) / f32::from(PIECES);
                    let middle = self.on_blade(switch, lie, travel, share * BLADE_METRES);
                    let half = vec2(0.0, self.thickness(lerp(0.08..=0.21, (share * 2.5).min(1.0)) + margin, 2.5) / 2.0);
                    [middle - half, middle + half].into_iter().for_each(|edge| blade.colored_vertex(edge, colour));
                }
                (0..2 * u32::from(PIECES)).for_each(|first| blade.add_triangle(first, first + 1, first + 2));
                self.painter.add(blade);
            }
        }
        if let Some(to) = machine.running_to().filter(|&to| to != machine.last_lie() && self.shot.is_some()) {
            self.paint_arrow(self.on_leg(switch, Lie::Normal, -1.1), self.inner_side(switch, to), is_moving);
        }
    }

    /// Paints an arrow across the line, which shows the way that the blades are being driven.
    fn paint_arrow(&self, at: Pos2, way: f32, is_moving: bool) {
        let size = self.projection.across(0.0, 0.62);
        let corner = |x: f32, y: f32| at + vec2(x, y * way) * size;
        let colour = if is_moving { ON_THE_MOVE } else { ON_THE_MOVE.gamma_multiply(0.35) };
        self.painter.line_segment([corner(0.0, -1.0), corner(0.0, 0.2)], Stroke::new(size * 0.36, colour));
        let head = vec![corner(-0.55, 0.2), corner(0.55, 0.2), corner(0.0, 1.05)];
        self.painter.add(eframe::egui::Shape::convex_polygon(head, colour, Stroke::NONE));
    }

    /// Paints the machine, with a padlock that is open while it does not hold the blades. Returns its area.
    fn paint_machine(&self, switch: &Switch, machine: &PointMachine, colour: Color32) -> Rect {
        let (outward, metre) = (self.machine_side(switch), self.projection.across(0.0, 1.0));
        let travel = machine.travel(&self.sim.station().options, self.ticks_ago);
        let centre = self.on_leg(switch, Lie::Normal, STRETCHER_BARS[0]) + vec2(0.0, outward * 2.35 * metre);
        let driven = self.on_blade(switch, Lie::Reverse, travel, STRETCHER_BARS[0]);
        self.painter
            .line_segment([centre, Pos2::new(centre.x, driven.y)], Stroke::new(self.thickness(0.09, 1.5), colour));
        let case = Rect::from_center_size(centre, vec2(1.3, 1.05) * metre);
        self.painter.rect(case, metre * 0.12, IRON, (self.thickness(0.05, 1.0), colour), StrokeKind::Inside);
        let lift = if machine.locked_lie().is_some() { Vec2::ZERO } else { vec2(0.28, -0.04) };
        let shackle = [(-0.14, 0.0), (-0.14, -0.22), (-0.06, -0.31), (0.06, -0.31), (0.14, -0.22), (0.14, -0.02)];
        let shackle = shackle.map(|corner| centre + (Vec2::from(corner) + lift) * metre);
        self.painter.line(shackle.into(), Stroke::new(metre * 0.07, colour));
        self.painter.rect_filled(
            Rect::from_center_size(centre + vec2(0.0, 0.14) * metre, vec2(0.48, 0.36) * metre),
            1.0,
            colour,
        );
        case
    }
}
