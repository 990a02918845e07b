//! Bridges and platforms, in the field view.

use eframe::egui::{Align2, Color32, Pos2, Rect, Stroke, vec2};

use super::FieldPainter;
use super::ground::GroundPlan;
use super::labels::LabelRank;
use super::permanent_way::{HALF_GAUGE, RAIL};
use crate::gui::shell::theme;
use crate::railway::field::Train;
use crate::railway::station::{Crossing, CrossingKind, RailId, Station};
use crate::text::tr;

const DECK: Color32 = Color32::from_rgb(92, 96, 104);
const PARAPET: Color32 = Color32::from_rgb(150, 176, 205);
const PLATFORM: Color32 = Color32::from_rgb(128, 120, 104);
/// The deck of a bridge goes on until the two lines are this many metres apart.
const CLEAR_OF_LOWER_LINE: f32 = 3.4;

/// The deck of a bridge.
pub struct BridgeDeck {
    upper: RailId,
    /// The middle of the upper line, from one end of the deck to the other.
    middle: Vec<Pos2>,
}

impl BridgeDeck {
    pub fn all(station: &Station, ground: &GroundPlan) -> Vec<Self> {
        let bridges = station.crossings.iter().filter(|crossing| crossing.kind == Some(CrossingKind::Bridge));
        bridges.map(|bridge| Self::new(bridge, station, ground)).collect()
    }

    /// The ground is not to the scale of the diagram, so the deck is put where the two lines are seen to cross.
    fn new(bridge: &Crossing, station: &Station, ground: &GroundPlan) -> Self {
        const STEP_METRES: f32 = 2.0;
        const MOST_STEPS: i16 = 75;
        let [upper, lower] = bridge.rails;
        let [length, lower_length] = bridge.rails.map(|rail| station.rails[rail].length.as_metres());
        let [left, right] = [station.rails[lower].left, station.rails[lower].right].map(|node| ground.nodes[node].x);
        let apart = |at: &Pos2| {
            let share = ((at.x - left) / (right - left)).clamp(0.0, 1.0);
            (ground.along(station, lower, share * lower_length).y - at.y).abs()
        };
        let metres =
            (-MOST_STEPS..=MOST_STEPS).map(|step| bridge.from_left[0].as_metres() + f32::from(step) * STEP_METRES);
        let places: Vec<Pos2> =
            metres.filter(|it| (0.0..=length).contains(it)).map(|it| ground.along(station, upper, it)).collect();
        let nearest = (0..places.len()).min_by(|&a, &b| apart(&places[a]).total_cmp(&apart(&places[b]))).unwrap_or(0);
        let is_over = |at: &&Pos2| apart(at) < CLEAR_OF_LOWER_LINE;
        let first = nearest - places[..nearest].iter().rev().take_while(is_over).count();
        let end = nearest + places[nearest..].iter().take_while(is_over).count();
        Self { upper, middle: places[first..end].to_vec() }
    }
}

impl FieldPainter<'_> {
    /// Paints the trains and the bridges, so that a train on the lower line passes under the deck.
    pub fn paint_trains_and_bridges(&self, decks: &[BridgeDeck]) {
        let trains = self.sim.field().trains();
        let is_on_top = |train: &&Train| decks.iter().any(|deck| train.rails().any(|rail| rail == deck.upper));
        trains.iter().filter(|train| !is_on_top(train)).for_each(|train| self.paint_train(train));
        decks.iter().for_each(|deck| self.paint_deck(deck));
        trains.iter().filter(is_on_top).for_each(|train| self.paint_train(train));
    }

    fn paint_deck(&self, deck: &BridgeDeck) {
        let line = |aside: f32| deck.middle.iter().map(|&at| self.projection.at(at) + vec2(0.0, aside)).collect();
        let (half_width, half_gauge) = (self.projection.across(7.0, 2.0), self.projection.across(0.0, HALF_GAUGE));
        self.painter.line(line(0.0), Stroke::new(2.0 * half_width, DECK));
        for side in [-1.0, 1.0] {
            self.painter.line(line(side * half_width), Stroke::new(self.thickness(0.25, 1.5), PARAPET));
            self.painter.line(line(side * half_gauge), Stroke::new(self.thickness(0.12, 2.0), RAIL));
        }
    }

    pub fn paint_platforms(&self) {
        let station = self.sim.station();
        for platform in &station.platforms {
            let ends = [platform.from, platform.to].map(|end| self.ground.beside_line(station, end));
            let [Some(from), Some(to)] = ends else { continue };
            let slab = Rect::from_two_pos(self.projection.at(from), self.projection.at(to));
            self.painter.rect_filled(slab.expand2(vec2(0.0, self.projection.across(3.0, 0.8))), 1.0, PLATFORM);
            if self.projection.closeness >= 0.3 && self.is_well_in_view(slab.center()) {
                let name = tr!("field-platform", name = platform.name);
                self.label(LabelRank::Note, slab.center(), Align2::CENTER_CENTER, &name, theme::TEXT);
            }
        }
    }
}
