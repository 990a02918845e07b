//! The part of the ground that is in view, and the smooth move from one view to the next.

use eframe::egui::{Pos2, Rect, Vec2, lerp, remap_clamp, vec2};

use super::ground::GroundPlan;

/// The width of ground in view, in metres, when the view is close in on a point.
pub const CLOSE_WIDTH: f32 = 125.0;
const CLOSE_DEPTH: f32 = 12.0;
const LEAST_DEPTH: f32 = 8.0;
/// From this width outwards, tracks are single lines and signals lie flat.
const FAR_WIDTH: f32 = 700.0;
/// The distance between neighbouring lines in metres, and the distance in points at which nothing on them is crowded.
const LINE_SPACING: f32 = 5.3;
const ROOMY_SPACING: f32 = 26.0;

/// In a large view, a metre across the line is drawn this many times as long as a metre along it. That is enough to see
/// two routes part, and leaves an engine looking like an engine.
const STRETCH: f32 = 1.9;

/// The part of the ground that is in view, in metres. Its depth is stretched more than its width, so that the lines of
/// a long yard can be told apart.
#[derive(Clone, Copy, PartialEq)]
pub struct ViewArea {
    centre: Pos2,
    size: Vec2,
}

impl ViewArea {
    pub fn whole_yard(ground: &GroundPlan) -> Self {
        Self { centre: ground.yard.center(), size: ground.yard.size() + vec2(260.0, 10.5) }
    }

    pub fn close(centre: Pos2, width: f32) -> Self {
        Self { centre, size: vec2(width, CLOSE_DEPTH * (width / CLOSE_WIDTH).powf(0.35)) }
    }

    /// A view of this width that fills an area of `size` points.
    pub fn filling(centre: Pos2, width: f32, size: Vec2) -> Self {
        Self { centre, size: vec2(width, (width * size.y / size.x.max(1.0) / STRETCH).max(LEAST_DEPTH)) }
    }

    /// A wide view that was chosen for a low strip, made deep enough for an area of `size` points.
    pub fn with_depth_for(self, size: Vec2) -> Self {
        Self { size: vec2(self.size.x, self.size.y.max(size.y / 16.0)), ..self }
    }

    /// Moves as the target has moved, so that a train that is being followed never gets ahead of the view.
    pub fn keep_up(&mut self, was: Self, target: Self) {
        self.centre += target.centre - was.centre;
        self.size = self.size * target.size / was.size;
    }

    /// Moves part of the way to `target`, and returns whether there is further to go.
    pub fn move_towards(&mut self, target: Self, seconds: f32) -> bool {
        let share = 1.0 - (-seconds * 5.0).exp();
        let size = self.size + (target.size - self.size) * share;
        *self = Self { centre: self.centre.lerp(target.centre, share), size };
        let is_there = ((target.size - size).abs() / size).max_elem() < 0.002
            && ((target.centre - self.centre).abs() / size).max_elem() < 0.002;
        if is_there {
            *self = target;
        }
        !is_there
    }
}

/// The mapping from metres on the ground to points on the screen.
#[derive(Clone, Copy)]
pub struct Projection {
    pub area: Rect,
    centre: Pos2,
    /// Points to a metre, along the line and across it.
    pub scale: Vec2,
    /// How close the view is, from 0 for the whole yard to 1 for a single point.
    pub closeness: f32,
    /// How many times larger than usual lettering is, and whatever else is not drawn to scale.
    pub enlargement: f32,
}

impl Projection {
    pub fn new(view_area: ViewArea, area: Rect) -> Self {
        let closeness = remap_clamp(view_area.size.x.ln(), FAR_WIDTH.ln()..=(CLOSE_WIDTH * 1.5).ln(), 0.0..=1.0);
        Self { area, centre: view_area.centre, scale: area.size() / view_area.size, closeness, enlargement: 1.0 }
    }

    pub fn enlarged(self, enlargement: f32) -> Self {
        Self { enlargement, ..self }
    }

    pub fn at(&self, ground: Pos2) -> Pos2 {
        self.area.center() + (ground - self.centre) * self.scale
    }

    /// A size on the screen that is `far` points in the wide view and true to scale close in.
    pub fn across(&self, far: f32, metres: f32) -> f32 {
        lerp(far * self.enlargement * self.roominess()..=metres * self.scale.y, self.closeness)
    }

    /// 1 if neighbouring lines are far enough apart for a signal to lie between them, and less if they are crowded. What
    /// is drawn along them shrinks by this.
    pub fn roominess(&self) -> f32 {
        (self.scale.y * LINE_SPACING / ROOMY_SPACING).clamp(0.3, 1.0)
    }

    pub fn sees(&self, from: Pos2, to: Pos2) -> bool {
        Rect::from_two_pos(self.at(from), self.at(to)).expand(120.0).intersects(self.area)
    }
}
