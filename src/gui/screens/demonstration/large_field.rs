//! The picture of a decisive scene: the field on most of the screen, beside the piece of the panel that matters.

use eframe::egui::{Align2, Rect, Ui, vec2};

use super::{DemonstrationScreen, hands};
use crate::gui::shell::theme;
use crate::gui::views::field::{Camera, FieldViewOptions, Shot};
use crate::gui::views::panel::{PanelControl, PanelPiece};
use crate::railway::controls::Control;
use crate::railway::sim::Sim;
use crate::text::{HasWords, tr};
use crate::training::{Focus, Staging};

/// The share of the width that the panel's pieces have.
const PANEL_SHARE: f32 = 0.31;
/// The share of the height that the diagram keeps, when something else stands under it.
const DIAGRAM_SHARE: f32 = 0.47;
const GAP: f32 = 6.0;
/// No operation has more controls than this.
const MOST_CONTROLS: usize = 3;

/// What is engraved beside a control.
fn marking(control: PanelControl, sim: &Sim) -> String {
    match control {
        PanelControl::ButtonOrKnob(Control::Button(button)) => sim.words().marking(button),
        PanelControl::ButtonOrKnob(Control::Knob(knob)) => sim.words().knob_names(knob).join(" / "),
        PanelControl::StationMastersKey | PanelControl::ReleasableKey(_) | PanelControl::ResetKey(_) => {
            control.name(sim.words())
        }
    }
}

impl DemonstrationScreen {
    pub(super) fn show_large_field(&mut self, ui: &mut Ui, area: Rect, shapes: bool) {
        let (field, column) = area.split_left_right_at_fraction(1.0 - PANEL_SHARE);
        let (sim, scene) = (self.playback.sim(), self.playback.scene());
        let followed = scene.presentation.followed.as_ref();
        let followed = followed.and_then(|name| sim.field().trains().iter().position(|train| train.answers_to(name)));
        let shot = Shot { focus: scene.focus, followed, shows_wheels: scene.presentation.staging == Staging::Wheels };
        let options = FieldViewOptions { camera: Camera::Staged(shot), ticks_ago: self.playback.ticks_ago() };
        self.station_view.field.show(ui, field, sim, options);
        let scale = (field.size() / vec2(440.0, 250.0)).min_elem().clamp(1.0, 2.4);
        let has_hands = self.playback.outline().movement_to_watch(self.playback.place().1, sim.now()).is_some();
        let (mut column, mut timer) = (column.with_min_x(column.left() + GAP), self.timer_to_show());
        let (_, lower) = column.split_top_bottom_at_fraction(DIAGRAM_SHARE);
        // A timer has the place of the hands if they are idle, and otherwise a corner of the field.
        if let Some(card) = timer
            .filter(|_| !has_hands)
            .and_then(|it| self.show_timer(ui, lower, Align2::CENTER_BOTTOM, it, scale * 1.1))
        {
            (column.max.y, timer) = (card.top() - GAP, None);
        }
        self.show_overlays(ui, field, timer, scale);
        self.show_pieces(ui, column, shot, scale, shapes);
    }

    /// The part of the diagram that goes with a shot: its gear, or else the track that a train is on.
    fn diagram_piece(&self, shot: Shot) -> Option<PanelPiece> {
        let (station, trains) = (self.playback.sim().station(), self.playback.sim().field().trains());
        let train = shot.followed.map(|index| &trains[index]).or(trains.iter().rfind(|train| train.has_crew()));
        let under_train = train.and_then(|train| train.front_track(station)).map(Focus::Track);
        let entrance = || station.entrances().next().map(Focus::Signal);
        shot.focus.map(PanelPiece::Lit).or_else(|| under_train.or_else(entrance).map(PanelPiece::Round))
    }

    /// Shows the diagram, and under it each control that the SM works in this scene, with his hands on them.
    fn show_pieces(&mut self, ui: &mut Ui, mut column: Rect, shot: Shot, scale: f32, shapes: bool) {
        let (playback, diagram) = (&self.playback, self.diagram_piece(shot));
        let (sim, panel) = (playback.sim(), &mut self.station_view.panel);
        let heading = |ui: &Ui, area: &mut Rect, words: String, colour| {
            let size = (11.0 * scale).min(area.width() / 7.2).max(10.0).floor();
            let galley = ui.painter().layout(words, theme::bold(size), colour, area.width());
            let corner = area.min + vec2(2.0, 2.0);
            area.min.y += galley.size().y + 5.0;
            ui.painter().galley(corner, galley, colour);
        };
        let movement = playback.outline().movement_to_watch(playback.place().1, sim.now());
        let mut controls = movement.map(|movement| hands::controls_of(movement, sim)).unwrap_or_default();
        controls.truncate(MOST_CONTROLS);
        let mut pieces = vec![];
        if !controls.is_empty() {
            let mut row;
            (column, row) = column.split_top_bottom_at_fraction(DIAGRAM_SHARE);
            heading(ui, &mut row, tr!("demonstration_screen-hands-title"), theme::QUIET);
            let pitch = (row.width() + GAP) / controls.len() as f32;
            for (index, &control) in controls.iter().enumerate() {
                let mut window =
                    Rect::from_min_size(row.min + vec2(pitch * index as f32, 0.0), vec2(pitch - GAP, row.height()));
                // The hand covers the control's own marking.
                heading(ui, &mut window, marking(control, sim), theme::AMBER);
                pieces.push((index + 1, window, PanelPiece::Control(control)));
            }
        }
        heading(ui, &mut column, tr!("demonstration_screen-panel-title"), theme::QUIET);
        pieces.extend(diagram.map(|diagram| (0, column, diagram)));
        for (slot, window, piece) in pieces {
            panel.show_piece(ui, window, slot, sim, piece, shapes);
            // A hand over the diagram would hide the very lamps that the SM should be looking at.
            if let PanelPiece::Control(control) = piece {
                hands::paint(ui, window, |touched| panel.place_of(touched).filter(|_| touched == control), playback);
            }
        }
    }
}
