//! The trains in the field view. Each vehicle is drawn between its two bogies, even if they have taken different
//! routes.

use eframe::egui::{Align2, Pos2, Rangef, pos2, vec2};

use super::FieldPainter;
use super::labels::LabelRank;
use super::vehicle::{BOGIE_COLOURS, PLAIN_BOGIE};
use crate::basics::units::Mm;
use crate::gui::shell::theme::{self, DANGER};
use crate::railway::field::Train;
use crate::railway::station::Direction;
use crate::text::tr;

impl FieldPainter<'_> {
    pub fn paint_train(&self, train: &Train) {
        let is_close = self.projection.closeness > 0.3;
        let shows_wheels = is_close && train.has_crew() && self.shot.is_some_and(|shot| shot.shows_wheels);
        let in_view = self.projection.area.x_range().expand(60.0 + self.projection.scale.x * 4.0);
        // The front, the rear and the height on the screen of the part of the train that is in view.
        let mut seen = None::<(f32, f32, f32)>;
        for (index, (vehicle, behind)) in train.bogies().enumerate() {
            let bogies = [0, 1].map(|end| self.pose(train, 2 * index + end, behind[end], Mm::ZERO));
            let [first, second] = bogies.map(|bogie| bogie.centre);
            if !in_view.intersects(Rangef::new(first.x.min(second.x), first.x.max(second.x))) {
                continue;
            }
            for end in (0..2).filter(|_| is_close) {
                self.paint_furrows(train, 2 * index + end, behind[end], &bogies[end]);
            }
            if index == 0 && shows_wheels {
                self.paint_routes_taken(train, &bogies);
                self.name_bogies(train, &bogies);
            }
            let colours = if index == 0 && train.has_crew() { BOGIE_COLOURS } else { [PLAIN_BOGIE; 2] };
            self.paint_vehicle(vehicle, &bogies, colours, train.is_wrecked());
            bogies.iter().filter(|_| is_close).for_each(|bogie| self.paint_dust(train, bogie));
            if index == 0 {
                self.paint_impact(train, &bogies[0]);
            }
            seen = Some(seen.map_or((first.x, second.x, first.y), |(front, _, y)| (front, second.x, y)));
        }
        if shows_wheels {
            return;
        }
        let area = self.projection.area;
        if let Some((front, rear, y)) = seen.filter(|(.., y)| area.y_range().contains(*y)) {
            let text = if train.is_wrecked() {
                tr!("field-train-accident", train = train.name)
            } else {
                train.name.to_string()
            };
            // In a wide view, the name goes on the side away from the train's own signals.
            let side = if self.projection.closeness < 0.3 && train.towards == Direction::Right { 1.0 } else { -1.0 };
            let x = f32::midpoint(front, rear).clamp(area.left() + 40.0, area.right() - 40.0);
            self.label(
                LabelRank::Caption,
                pos2(x, y + side * (self.projection.across(6.0, 1.6) + 11.0 * self.lettering())),
                Align2::CENTER_CENTER,
                &text,
                if train.is_wrecked() { DANGER } else { theme::TEXT },
            );
        } else if self.projection.closeness == 0.0 {
            self.point_to_distant(train, self.pose(train, 0, Mm::ZERO, Mm::ZERO).centre);
        }
    }

    /// Names a train that is out of view at the edge of the view, with its distance.
    fn point_to_distant(&self, train: &Train, front: Pos2) {
        let inside = self.projection.area.shrink2(vec2(75.0, 0.0));
        let x = front.x.clamp(inside.left(), inside.right());
        let metres = ((front.x - x).abs() / self.projection.scale.x / 50.0).round() * 50.0;
        let metres = metres as u32;
        let text = match train.towards {
            Direction::Right => tr!("field-train-distant-rightwards", train = train.name, metres),
            Direction::Left => tr!("field-train-distant-leftwards", train = train.name, metres),
        };
        self.label(LabelRank::Caption, pos2(x, front.y), Align2::CENTER_CENTER, &text, theme::AMBER);
    }
}
