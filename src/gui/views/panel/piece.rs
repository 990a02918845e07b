//! A small piece of the panel, enlarged so that the back of a classroom can see one lamp or one button.

use eframe::egui::{self, Rect, Ui, Vec2, vec2};

use super::arrangement::READING_UNIT;
use super::{Canvas, PanelControl, PanelUse, PanelView, diagram, highlight, sheet};
use crate::railway::sim::Sim;
use crate::railway::station::Direction;
use crate::training::Focus;

const LARGEST_UNIT: f32 = 76.0;
/// The least part of the diagram that is shown round a piece of gear, in tiles. It holds the track in rear of it.
const ROUND_GEAR: Vec2 = vec2(7.8, 3.6);

/// The part of the panel that is to be enlarged.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PanelPiece {
    /// The diagram round the gear that is being talked about, which is lit.
    Lit(Focus),
    /// The diagram round this gear, with nothing lit.
    Round(Focus),
    Control(PanelControl),
}

impl PanelView {
    /// Fills the area with one piece of the panel, which cannot be worked. `slot` tells the pieces of one screen apart.
    pub fn show_piece(&mut self, ui: &mut Ui, area: Rect, slot: usize, sim: &Sim, piece: PanelPiece, shapes: bool) {
        let (plan, panel_type) = (self.plan(sim), sim.setup().panel_type);
        let part_at = |unit| {
            let sheet = plan.cropped(area, unit);
            let part = match piece {
                PanelPiece::Lit(focus) | PanelPiece::Round(focus) => {
                    let gear = Some(highlight::area(sheet.yard, sim, focus)).filter(Rect::is_positive)?;
                    let in_rear = match focus {
                        Focus::Point(point) if sim.station().points[point].switches[0].facing == Direction::Right => {
                            -0.5
                        }
                        Focus::Point(_) => 0.5,
                        Focus::Signal(_) | Focus::Track(_) | Focus::Register(_) => 0.0,
                    };
                    Rect::from_center_size(gear.center() + vec2(in_rear, 0.0), ROUND_GEAR).union(gear.expand(0.2))
                }
                PanelPiece::Control(control) => highlight::control_area(&sheet, control)?,
            };
            Some((part, sheet))
        };
        let fitting = |part: Rect| (area.size() / part.size()).min_elem().clamp(READING_UNIT, LARGEST_UNIT).floor();
        let shown = part_at(LARGEST_UNIT).and_then(|(part, _)| part_at(fitting(part)));
        let Some((part, mut arrangement)) = shown.filter(|_| area.size().min_elem() >= 1.0) else { return };
        let wanted = arrangement.diagram.origin + part.center().to_vec2() * arrangement.diagram.unit - area.center();
        arrangement.diagram.origin -= wanted.clamp(Vec2::ZERO, std::mem::take(&mut arrangement.slack));

        let mut ui = ui.new_child(egui::UiBuilder::new().max_rect(area).id_salt(("piece", slot)));
        ui.shrink_clip_rect(area);
        let base = Canvas::plain(&ui, shapes);
        let canvas = base.of_region(&arrangement.diagram, Vec2::ZERO);
        sheet::paint(&canvas, arrangement.console.as_ref(), panel_type);
        if let PanelPiece::Lit(focus) = piece {
            highlight::spotlight(&canvas, arrangement.yard, sim, focus);
        }
        diagram::paint(&canvas, arrangement.yard, sim.lamps());
        self.follower.drawn =
            self.show_controls(&mut ui, &base, &arrangement, sim, PanelUse::Look(None), true).controls;
    }

    /// Where a control was in the panel or the piece that was shown last, if it was in view.
    pub fn place_of(&self, control: PanelControl) -> Option<Rect> {
        self.follower.drawn.iter().find(|drawn| drawn.control == control)?.seen_at
    }
}
