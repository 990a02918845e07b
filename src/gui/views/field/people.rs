//! The people on the ground: pointsmen with their hand signals, and a gang on a line that is under repair.

use eframe::egui::{Align2, Color32, Pos2, Rect, Shape, Stroke, lerp, remap_clamp, vec2};

use super::FieldPainter;
use super::ground::sign;
use super::labels::LabelRank;
use super::permanent_way::{BALLAST, HALF_GAUGE, RAIL};
use super::pose::run_since;
use crate::basics::units::{Mm, Ticks};
use crate::gui::shell::theme;
use crate::gui::views::panel::lamp_colour;
use crate::railway::field::{AccidentKind, Site, WorkKind, Worksite};
use crate::railway::station::{PointId, TrackId};
use crate::railway::wires::Lamp;
use crate::text::tr;

const VEST: Color32 = Color32::from_rgb(255, 150, 40);
const SKIN: Color32 = Color32::from_rgb(200, 160, 120);
/// A pointsman goes on showing green for this long, which sees a slow train past him.
const GREEN_SHOWN_FOR: Ticks = Ticks::seconds(25);
/// Half the length of the gap that a missing rail leaves, in metres.
const HALF_GAP: f32 = 3.0;

impl FieldPainter<'_> {
    pub fn paint_people(&self) {
        let lineside = self.sim.field().lineside();
        lineside.protected.iter().for_each(|&track| self.paint_protection(track));
        lineside.hand_signals.iter().for_each(|&point| self.paint_hand_signal(point, Lamp::Red));
        for &(point, since) in &lineside.waved_on {
            if self.sim.now().since(since) < GREEN_SHOWN_FOR && !lineside.hand_signals.contains(&point) {
                self.paint_hand_signal(point, Lamp::Green);
            }
        }
        lineside.worksites.iter().filter(|site| site.kind == WorkKind::Gang).for_each(|site| self.paint_gang(site));
    }

    fn paint_hand_signal(&self, point: PointId, shown: Lamp) {
        for switch in &self.sim.station().points[point].switches {
            let back = -sign(switch.facing);
            self.paint_pointsman(self.ground.nodes[switch.node] + vec2(back * 13.0, 0.0), back, shown);
        }
    }

    /// Paints the pointsman who shows a stop hand signal short of the vehicles on a line.
    fn paint_protection(&self, track: TrackId) {
        let station = self.sim.station();
        let Some(rake) = self.sim.field().train_on(track, station) else { return };
        let last_bogie = rake.bogies().last().map_or(Mm::ZERO, |(_, [_, last])| last);
        let (tail, back) = (self.ground.at(station, rake.position(station, last_bogie, Mm::ZERO)), -sign(rake.towards));
        self.paint_pointsman(tail + vec2(back * station.options.stop_short.as_metres(), 0.0), back, Lamp::Red);
    }

    /// A tenth of a man's height, in points.
    fn figure_size(&self) -> f32 {
        lerp(1.7..=4.4, self.projection.closeness) * self.lettering() * if self.shot.is_some() { 1.25 } else { 1.0 }
    }

    /// Paints a man who faces left or right, with one hand at `hand`. Returns how to place things on him.
    fn paint_man(&self, feet: Pos2, facing: f32, hand: [f32; 2]) -> impl Fn(f32, f32) -> Pos2 + use<> {
        let size = self.figure_size();
        let at = move |x: f32, y: f32| feet + vec2(x * facing, -y) * size;
        for (limb, width, colour) in [
            ([at(-0.8, 0.0), at(-0.2, 3.6)], 0.8, theme::QUIET),
            ([at(0.8, 0.0), at(0.2, 3.6)], 0.8, theme::QUIET),
            ([at(0.0, 3.4), at(0.0, 6.6)], 1.8, VEST),
            ([at(0.0, 6.0), at(hand[0], hand[1])], 0.7, VEST),
        ] {
            self.painter.line_segment(limb, Stroke::new(width * size, colour));
        }
        self.painter.circle_filled(at(0.0, 7.7), size, SKIN);
        at
    }

    /// Paints a pointsman beside the line, whose flag faces the trains that come from the `side` that he stands on.
    fn paint_pointsman(&self, on_line: Pos2, side: f32, shown: Lamp) {
        // The closest view has the names of the bogies on one side of the line, so there he stands on the other.
        let below = if self.shot.is_some_and(|shot| shot.shows_wheels) { -self.side_of_bogie_names() } else { side };
        let size = self.figure_size();
        let aside = below * self.projection.across(6.0, 1.8) + below.max(0.0) * size * 10.4;
        let feet = self.projection.at(on_line) + vec2(0.0, aside);
        let at = self.paint_man(feet, side, [2.6, 7.0]);
        self.painter.line_segment([at(2.6, 6.0), at(2.6, 10.2)], Stroke::new(0.35 * size, theme::TEXT));
        let flag = vec![at(2.7, 10.2), at(7.0, 10.0), at(7.0, 7.0), at(2.7, 7.2)];
        self.painter.add(Shape::convex_polygon(flag, lamp_colour(shown), Stroke::NONE));
        let whole = Rect::from_two_pos(at(-1.2, 0.0), at(7.0, 10.2));
        if self.shot.is_some_and(|shot| !shot.shows_wheels)
            && self.projection.closeness > 0.6
            && self.is_well_in_view(feet)
        {
            self.labels.borrow_mut().keep_clear(whole);
            let words = if shown == Lamp::Red { tr!("field-hand-signal-red") } else { tr!("field-hand-signal-green") };
            let colour = if shown == Lamp::Red { theme::DANGER } else { theme::GOOD };
            let anchor = if side < 0.0 { Align2::LEFT_CENTER } else { Align2::RIGHT_CENTER };
            self.label(LabelRank::Caption, at(-2.5, 6.0), anchor, &words, colour);
        }
    }

    /// Paints the men at work. They leap aside from a train that is about to reach them.
    fn paint_gang(&self, site: &Worksite) {
        let (station, field) = (self.sim.station(), self.sim.field());
        let place = self.ground.at(station, site.position);
        let on_line = field.trains().iter().filter(|train| train.rails().any(|rail| rail == site.position.rail));
        let gaps = on_line.filter(|train| train.is_wrecked() || !train.is_standing()).map(|train| {
            let front = self.ground.at(station, train.position(station, Mm::ZERO, run_since(train, self.ticks_ago)));
            (place.x - front.x) * sign(train.towards)
        });
        let fled = remap_clamp(gaps.fold(f32::INFINITY, f32::min), 24.0..=10.0, 0.0..=1.0);
        let (size, spacing) = (self.figure_size(), (self.projection.scale.x * 2.6).max(self.figure_size() * 5.0));
        for (along, side) in [(-1.5, -1.0), (0.5, -1.0), (-0.5, 1.0), (1.5, 1.0)] {
            let clear = side * self.projection.across(6.0, 1.9) + f32::max(side, 0.0) * size * 9.0;
            let working = side * self.projection.across(0.0, 0.5) + size * 2.0;
            let feet = self.projection.at(place) + vec2(along * spacing, lerp(working..=clear, fled));
            let at = self.paint_man(feet, -along.signum(), [2.0, lerp(4.4..=9.0, fled)]);
            if fled == 0.0 {
                self.painter.line_segment([at(1.2, 5.8), at(3.8, 0.4)], Stroke::new(0.35 * size, theme::TEXT));
                self.painter.line_segment([at(2.9, 0.0), at(4.7, 0.9)], Stroke::new(0.5 * size, theme::TEXT));
            }
        }
        let is_struck = |kind, at: &Site| kind == AccidentKind::IntoGang && *at == Site::Worksite(site.line);
        if field.accidents().iter().any(|accident| is_struck(accident.kind, &accident.site)) {
            self.paint_burst(self.projection.at(place));
        }
        self.name_work(place, &tr!("field-gang"));
    }

    /// Paints the gap in each line that has a rail out, and the rail itself, which lies beside the line.
    pub fn paint_missing_rails(&self) {
        for site in self.sim.field().lineside().worksites.iter().filter(|site| site.kind == WorkKind::MissingRail) {
            let place = self.ground.at(self.sim.station(), site.position);
            let half = (HALF_GAP * self.projection.scale.x).max(7.0);
            let at = |along: f32, aside: f32| {
                self.projection.at(place) + vec2(along * half, -self.projection.across(0.0, HALF_GAUGE + aside))
            };
            self.painter.line_segment([at(-1.0, 0.0), at(1.0, 0.0)], Stroke::new(self.thickness(0.3, 5.0), BALLAST));
            let gap = Rect::from_two_pos(at(-1.0, 0.0), at(1.0, 0.0)).expand2(vec2(0.0, self.thickness(0.32, 5.0)));
            let ring = Stroke::new(self.thickness(0.08, 1.5), theme::DANGER);
            self.painter.rect(gap, 4.0, theme::DANGER.gamma_multiply(0.3), ring, eframe::egui::StrokeKind::Outside);
            if self.projection.closeness > 0.3 {
                self.painter
                    .line_segment([at(-0.8, 1.25), at(1.2, 1.55)], Stroke::new(self.thickness(0.13, 2.0), RAIL));
            }
            self.name_work(place, &tr!("field-missing-rail"));
        }
    }

    fn name_work(&self, place: Pos2, words: &str) {
        let at = self.projection.at(place);
        if self.projection.area.contains(at) {
            let under = at + vec2(0.0, self.projection.across(8.0, 2.0));
            self.label(LabelRank::Caption, under, Align2::CENTER_TOP, words, VEST);
        }
    }
}
