//! Ballast, sleepers, rails and joints.

use eframe::egui::{Align2, Color32, Pos2, Rect, Stroke, lerp, vec2};

use super::FieldPainter;
use super::labels::LabelRank;
use super::switch::BLADE_METRES;
use crate::gui::shell::theme;
use crate::railway::field::Blades;
use crate::railway::station::{Direction, EndKind, Lie, NodeId, NodeKind, RailId, Switch};
use crate::text::HasWords;

pub const BALLAST: Color32 = Color32::from_rgb(66, 64, 61);
const SLEEPER: Color32 = Color32::from_rgb(104, 97, 87);
pub const RAIL: Color32 = Color32::from_rgb(222, 227, 230);
const RAIL_FOOT: Color32 = Color32::from_gray(24);
pub const HALF_GAUGE: f32 = 0.84;

impl FieldPainter<'_> {
    pub fn paint_permanent_way(&self) {
        let station = self.sim.station();
        let in_view = |rail: &RailId| {
            self.projection
                .sees(self.ground.nodes[station.rails[*rail].left], self.ground.nodes[station.rails[*rail].right])
        };
        let rails: Vec<RailId> = station.rails.indices().filter(in_view).collect();
        for &rail in &rails {
            self.painter.line(self.trace(rail, [0.0; 2], 0.0), Stroke::new(self.projection.across(9.0, 3.5), BALLAST));
        }
        // In a wide view, no name is written across a line.
        for &rail in rails.iter().filter(|_| self.projection.closeness < 0.3) {
            let ends = [station.rails[rail].left, station.rails[rail].right];
            let [left, right] = ends.map(|node| self.projection.at(self.ground.nodes[node]));
            if self.ground.is_level(station, rail) {
                self.labels.borrow_mut().keep_names_off(Rect::from_two_pos(left, right));
            }
        }
        rails.iter().for_each(|&rail| self.paint_sleepers(rail));
        rails.iter().for_each(|&rail| self.paint_rails(rail));
        self.paint_missing_rails();
        for (id, node) in station.nodes.iter_enumerated() {
            let at = self.projection.at(self.ground.nodes[id]);
            match node.kind {
                NodeKind::Switch(switch) => self.paint_switch(&switch),
                NodeKind::Joint { left, right } if station.rails[left].track != station.rails[right].track => {
                    self.paint_joint(at, [left, right], node.signal(Direction::Right).is_some());
                }
                NodeKind::End(kind @ (EndKind::SandHump | EndKind::BufferStop)) => {
                    let colour =
                        if kind == EndKind::SandHump { Color32::from_rgb(196, 170, 110) } else { theme::DANGER };
                    self.painter.rect_filled(
                        Rect::from_center_size(
                            at,
                            vec2(self.projection.across(8.0, 4.0), self.projection.across(11.0, 3.2)),
                        ),
                        4.0,
                        colour,
                    );
                }
                _ => {}
            }
        }
    }

    /// Whether enough of the gear at a place is in view for it to be named.
    pub fn is_well_in_view(&self, at: Pos2) -> bool {
        self.projection.area.shrink2(vec2(40.0, 8.0)).contains(at)
    }

    /// A line along a rail, `aside` points below its centre, with some metres left out at each end.
    fn trace(&self, rail: RailId, [skip_left, skip_right]: [f32; 2], aside: f32) -> Vec<Pos2> {
        let gear = &self.sim.station().rails[rail];
        let pieces: u8 = if self.ground.is_level(self.sim.station(), rail) { 1 } else { 36 };
        // The block section runs on out of sight.
        let beyond = |node: NodeId| {
            if matches!(self.sim.station().nodes[node].kind, NodeKind::End(EndKind::BlockSection)) {
                600.0
            } else {
                0.0
            }
        };
        let span = skip_left - beyond(gear.left)..=gear.length.as_metres() - skip_right + beyond(gear.right);
        let metres = (0..=pieces).map(|piece| lerp(span.clone(), f32::from(piece) / f32::from(pieces)));
        metres
            .map(|metres| self.projection.at(self.ground.along(self.sim.station(), rail, metres)) + vec2(0.0, aside))
            .collect()
    }

    /// The width on the screen of something that is this many metres thick, but never less than `least` points.
    pub fn thickness(&self, metres: f32, least: f32) -> f32 {
        self.projection.across(0.0, metres).max(least)
    }

    /// Sleepers lie at the same places on every line, so under a point they join into the long ones that carry both legs.
    fn paint_sleepers(&self, rail: RailId) {
        const SPACING: f32 = 1.0;
        if self.projection.scale.x < 4.0 {
            return;
        }
        let (station, gear) = (self.sim.station(), &self.sim.station().rails[rail]);
        let [left, right] = [gear.left, gear.right].map(|node| self.ground.nodes[node]);
        let ground_at =
            |x: f32| (left.x + (x - self.projection.at(left).x) / self.projection.scale.x).max(left.x).min(right.x);
        let [first, last] = [self.projection.area.left() - 9.0, self.projection.area.right() + 9.0]
            .map(|x| (ground_at(x) / SPACING).ceil() as i32);
        let half = vec2(0.0, self.projection.across(3.0, 1.38));
        for sleeper in first..last {
            let metres = (sleeper as f32 * SPACING - left.x) / (right.x - left.x) * gear.length.as_metres();
            let at = self.projection.at(self.ground.along(station, rail, metres));
            self.painter.line_segment([at - half, at + half], Stroke::new(self.projection.scale.x * 0.34, SLEEPER));
        }
    }

    /// 1 if the other leg of a switch is lower on the screen than this leg, and -1 if it is higher.
    pub fn inner_side(&self, switch: &Switch, lie: Lie) -> f32 {
        let slope = |lie| {
            let path = &self.sim.station().rails[switch.leg(lie)].path;
            let (toe, next) = if switch.facing == Direction::Right { (0, 1) } else { (path.len() - 1, path.len() - 2) };
            (path[next].row() - path[toe].row()) / (path[next].column() - path[toe].column()).abs()
        };
        if slope(lie.opposite()) > slope(lie) { 1.0 } else { -1.0 }
    }

    /// Paints the two rails of a piece of track. On a leg of a switch, the inner rail begins as a blade. In a wide
    /// view, a gap shows the leg that is not set.
    fn paint_rails(&self, rail: RailId) {
        let half_gauge = self.projection.across(0.0, HALF_GAUGE);
        for side in [-1.0, 1.0] {
            let mut skips = [0.0; 2];
            for (switch, lie) in self.sim.station().legs_of(rail) {
                let is_set = self.sim.field().lineside().points[switch.point].blades() == Blades::Over(lie);
                let gap = if is_set { 0.0 } else { self.sim.station().fouling_distance(&switch).as_metres() * 0.6 };
                let blade = if side == self.inner_side(&switch, lie) { BLADE_METRES } else { 0.0 };
                skips[usize::from(switch.facing == Direction::Left)] =
                    if self.projection.closeness < 0.3 { gap } else { blade };
            }
            let line = self.trace(rail, skips, side * half_gauge);
            if self.thickness(0.12, 0.0) > 2.0 {
                self.painter.line(line.clone(), Stroke::new(self.thickness(0.2, 0.0), RAIL_FOOT));
            }
            self.painter.line(line, Stroke::new(self.thickness(0.12, 2.0 * self.lettering().sqrt()), RAIL));
        }
    }

    /// Paints an insulated joint. In a close view, the tracks on both sides of it are named.
    fn paint_joint(&self, at: Pos2, rails: [RailId; 2], has_post_above: bool) {
        let half = vec2(0.0, self.projection.across(5.0, 1.75));
        self.painter.line_segment(
            [at - half, at + half],
            Stroke::new(lerp(1.0..=2.0, self.projection.closeness) * self.lettering(), theme::DANGER),
        );
        let (edge, anchors) =
            if has_post_above || self.shot.is_some_and(|shot| shot.shows_wheels) && self.side_of_bogie_names() < 0.0 {
                (at + half, [Align2::RIGHT_TOP, Align2::LEFT_TOP])
            } else {
                (at - half, [Align2::RIGHT_BOTTOM, Align2::LEFT_BOTTOM])
            };
        for (rail, anchor) in rails.into_iter().zip(anchors) {
            if let Some(track) = self.sim.station().rails[rail]
                .track
                .filter(|_| self.projection.closeness > 0.6 && self.is_well_in_view(at))
            {
                let place = edge - vec2(anchor.to_sign().x * 4.0, 0.0);
                self.label(LabelRank::Note, place, anchor, self.sim.words().track(track), theme::QUIET);
            }
        }
    }
}
