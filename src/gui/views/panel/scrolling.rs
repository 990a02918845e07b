//! The part of a large panel that is in view, and the ways in which the user and the program move it.

use eframe::egui::{Color32, Pos2, Rangef, Rect, Response, Role, Sense, Ui, Vec2, Vec2b, WidgetInfo, vec2};

use super::arrangement::{PanelArrangement, PanelRegion};
use crate::gui::shell::theme;
use crate::text::tr;

/// Zooming stops at this many points to a tile.
const LARGEST_UNIT: f32 = 72.0;
/// Turns of the wheel that are closer together than this are one movement of the hand.
const WHEEL_PAUSE_SECONDS: f64 = 0.4;

/// How much of the line is seen in rear of the signal that a view begins at. It holds the calling-on zone.
const TILES_BEFORE_FIRST_SIGNAL: f32 = 7.0;

/// The scroll offsets, in points, at which some part of the panel is in view.
#[derive(Clone, Copy)]
pub struct OffsetRange([Rangef; 2]);

impl OffsetRange {
    /// For something that is at `area` on the screen while `region` is scrolled by `offset`.
    pub fn showing(area: Rect, region: &PanelRegion, offset: Vec2) -> Self {
        Self([0, 1].map(|axis| {
            let least = offset[axis] + area.max[axis] - region.view.max[axis];
            let most = offset[axis] + area.min[axis] - region.view.min[axis];
            // The margin brings a control's label into view with it.
            let margin = (region.unit * 0.9).min((most - least) / 2.0);
            if region.scrolls[axis] { Rangef::new(least + margin, most - margin) } else { Rangef::EVERYTHING }
        }))
    }

    /// The offsets that show `other` as well, along each axis on which both fit in the view.
    pub fn and_if_possible(self, other: Self) -> Self {
        Self([0, 1].map(|axis| {
            let (own, other) = (self.0[axis], other.0[axis]);
            let both = Rangef::new(own.min.max(other.min), own.max.min(other.max));
            if both.min <= both.max { both } else { own }
        }))
    }

    /// The offset itself if it is in the range, or else the middle of the range.
    fn nearest_to(self, offset: Vec2, slack: Vec2) -> Vec2 {
        Vec2::from([0, 1].map(|axis| {
            let range = self.0[axis];
            let is_in_view = (range.min.min(slack[axis]) - 0.5..=range.max.max(0.0) + 0.5).contains(&offset[axis]);
            if is_in_view { offset[axis] } else { range.center().clamp(0.0, slack[axis]) }
        }))
    }
}

/// How far the panel is scrolled and zoomed.
pub struct PanelScroll {
    pub zoom: f32,
    /// The distance scrolled from the top left, in tiles. It is `None` until the panel first has to scroll.
    tiles: Option<Vec2>,
    /// Where the view is gliding to, in tiles.
    goal: Option<Vec2>,
    /// When the wheel last moved the view up or down, in seconds by the window's clock.
    wheeled_at: f64,
}

impl Default for PanelScroll {
    fn default() -> Self {
        Self { zoom: 1.0, tiles: None, goal: None, wheeled_at: f64::NEG_INFINITY }
    }
}

impl PanelScroll {
    /// The distance scrolled, in points. Until the view is given a position, it is in the middle.
    pub fn offset(&self, arrangement: &PanelArrangement<'_>) -> Vec2 {
        let offset = self.tiles.map_or(arrangement.slack / 2.0, |tiles| tiles * arrangement.diagram.unit);
        offset.clamp(Vec2::ZERO, arrangement.slack)
    }

    /// Puts the view where this place of the diagram is near its left edge, unless the view already has a position.
    pub fn begin_at(&mut self, tile: impl FnOnce() -> Option<Pos2>, arrangement: &PanelArrangement<'_>) {
        if self.tiles.is_none()
            && arrangement.slack != Vec2::ZERO
            && let Some(tile) = tile()
        {
            let PanelRegion { origin, view, unit, .. } = arrangement.diagram;
            let offset =
                origin + tile.to_vec2() * unit - view.left_center() - vec2(TILES_BEFORE_FIRST_SIGNAL * unit, 0.0);
            self.tiles = Some(offset.clamp(Vec2::ZERO, arrangement.slack) / unit);
        }
    }

    /// Moves the view by this many points, as the user has asked.
    pub fn move_by(&mut self, points: Vec2, arrangement: &PanelArrangement<'_>) {
        if points != Vec2::ZERO && arrangement.slack != Vec2::ZERO {
            let offset = (self.offset(arrangement) + points).clamp(Vec2::ZERO, arrangement.slack);
            (self.tiles, self.goal) = (Some(offset / arrangement.diagram.unit), None);
        }
    }

    /// Starts to glide to an offset in the range, unless the view is in it already.
    pub fn reveal(&mut self, ui: &Ui, range: OffsetRange, arrangement: &PanelArrangement<'_>) {
        let offset = self.offset(arrangement);
        let goal = range.nearest_to(offset, arrangement.slack);
        self.goal = (goal != offset).then(|| goal / arrangement.diagram.unit);
        if self.goal.is_some() {
            ui.ctx().request_repaint();
        }
    }

    /// Moves part of the way to the goal. The view stands still while the pointer is pressing something.
    pub fn glide(&mut self, ui: &Ui, arrangement: &PanelArrangement<'_>) {
        let Some(goal) = self.goal.filter(|_| !ui.input(|input| input.pointer.any_down())) else { return };
        let (offset, unit) = (self.offset(arrangement), arrangement.diagram.unit);
        let to_go = (goal * unit).clamp(Vec2::ZERO, arrangement.slack) - offset;
        let share = 1.0 - (-3.0 * ui.input(|input| input.stable_dt) / ui.style().animation_time.max(0.001)).exp();
        let is_last_step = (to_go * (1.0 - share)).length() < 1.0;
        self.tiles = Some((offset + if is_last_step { to_go } else { to_go * share }) / unit);
        self.goal.take_if(|_| is_last_step);
        ui.ctx().request_repaint();
    }

    /// Lets a drag on the background move the view, and the wheel too.
    pub fn follow_pointer(&mut self, ui: &Ui, background: &Response, arrangement: &PanelArrangement<'_>) {
        self.move_by(-background.drag_delta(), arrangement);
        let (wheel, now) = ui.input(|input| (-input.smooth_scroll_delta, input.time));
        if wheel == Vec2::ZERO || arrangement.slack == Vec2::ZERO || !ui.rect_contains_pointer(background.rect) {
            return;
        }
        let before = self.offset(arrangement);
        if ui.rect_contains_pointer(arrangement.diagram.view) {
            self.move_by(vec2(0.0, wheel.y), arrangement);
        }
        // Most mice have one wheel. When the view can go no further up or down, a fresh turn of it moves sideways.
        let is_vertical = self.offset(arrangement) != before || now - self.wheeled_at < WHEEL_PAUSE_SECONDS;
        if is_vertical {
            self.wheeled_at = now;
        }
        self.move_by(vec2(wheel.x + if is_vertical { 0.0 } else { wheel.y }, 0.0), arrangement);
        // A page that the panel is on scrolls when the panel cannot.
        if self.offset(arrangement) != before {
            ui.ctx().input_mut(|input| input.smooth_scroll_delta = Vec2::ZERO);
        }
    }

    /// Lets Ctrl with the wheel, or a pinch, zoom about the pointer. It takes effect in the next frame.
    pub fn zoom_about(&mut self, ui: &Ui, pointer: Pos2, arrangement: &PanelArrangement<'_>) {
        let (factor, unit) = (ui.input(|input| input.zoom_delta()), arrangement.diagram.unit);
        let zoom = (self.zoom * factor).clamp(1.0, (self.zoom * LARGEST_UNIT / unit).max(1.0));
        if factor != 1.0 && zoom != self.zoom {
            let from_corner = (pointer - arrangement.diagram.view.min) / unit;
            let tiles = self.offset(arrangement) / unit + from_corner * (1.0 - self.zoom / zoom);
            *self = Self { zoom, tiles: Some(tiles), ..Self::default() };
            ui.ctx().request_repaint();
        }
    }

    /// Shows the bar that scrolls the diagram up and down.
    pub fn show_bar(&mut self, ui: &Ui, bar: Rect, arrangement: &PanelArrangement<'_>) {
        let response = ui.interact(bar, ui.scope_id().with("scroll-bar"), Sense::CLICK | Sense::DRAG);
        response.widget_info(|| WidgetInfo::labeled(Role::ScrollBar, true, tr!("panel-view-scroll-bar")));
        let (height, whole) = (bar.height(), bar.height() + arrangement.slack.y);
        if let Some(pointer) = response.interact_pointer_pos() {
            let wanted = (pointer.y - bar.top()) / height * whole - height / 2.0;
            self.move_by(vec2(0.0, wanted - self.offset(arrangement).y), arrangement);
        }
        let top = bar.top() + self.offset(arrangement).y / whole * height;
        ui.painter().rect_filled(bar, 0.0, theme::WALL);
        let handle = Rect::from_x_y_ranges(bar.x_range(), top..=top + height * height / whole).shrink(1.5);
        ui.painter().rect_filled(handle, 3.0, if response.hovered() { Color32::WHITE } else { theme::QUIET });
    }
}

/// The part of an offset that moves a region.
pub fn along(scrolls: Vec2b, offset: Vec2) -> Vec2 {
    vec2(if scrolls.x { offset.x } else { 0.0 }, if scrolls.y { offset.y } else { 0.0 })
}
