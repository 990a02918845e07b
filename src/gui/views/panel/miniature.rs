//! Panels in miniature, for the wall of a live class. Each is some lines and dots, so that sixty are cheap to draw.

use std::sync::Arc;

use eframe::egui::emath::RectTransform;
use eframe::egui::{Rect, Ui, vec2};

use super::arrangement::PanelPlan;
use super::canvas::Canvas;
use super::overview::{paint_alarm, paint_lamps};
use super::palette::BLACK;
use crate::railway::sim::Sim;

/// A class seldom has more layouts in use than this. The one that was worked out first then gives way.
const MOST_PLANS: usize = 64;

/// Paints miniatures. Panels of the same station and panel type share one layout.
#[derive(Default)]
pub struct Miniatures {
    plans: Vec<PanelPlan>,
}

impl Miniatures {
    pub fn paint(&mut self, ui: &Ui, area: Rect, sim: &Sim, shapes: bool) {
        let (yard, canvas) = (self.plan(sim).compact_yard(), Canvas::plain(ui, shapes));
        canvas.painter.rect_filled(area, 3.0, BLACK);
        paint_lamps(&canvas, RectTransform::from_to(yard.bounds, area.shrink2(vec2(4.0, 2.0))), yard, sim);
        paint_alarm(&canvas, area.left_top() + vec2(8.0, 8.0), sim);
    }

    fn plan(&mut self, sim: &Sim) -> &PanelPlan {
        let setup = sim.setup();
        // Each trainee's run has its own copy of the station.
        let is_for_it = |PanelPlan { fittings, .. }: &PanelPlan| {
            fittings.panel_type == setup.panel_type
                && (Arc::ptr_eq(&fittings.station, &setup.station)
                    || fittings.station.source.text() == setup.station.source.text())
        };
        let index = self.plans.iter().position(is_for_it).unwrap_or_else(|| {
            self.plans.drain(..self.plans.len().saturating_sub(MOST_PLANS));
            self.plans.push(PanelPlan::new(sim));
            self.plans.len() - 1
        });
        &self.plans[index]
    }
}
