//! The layout of one question of the quiz: its words, under the panel that it is about if it has one.

use eframe::egui::{self, Ui};

use crate::gui::shell::theme;
use crate::gui::views::panel::{PanelUse, PanelView};
use crate::gui::views::reading::{self, ScrollKeys};
use crate::gui::views::station_view::{self, BandContents};
use crate::railway::sim::Sim;
use crate::training::Focus;

/// Fills the rest of the screen. `words` draws the question and its answers, and is given the size for their text.
pub fn show(
    ui: &mut Ui,
    id: impl egui::AsIdSalt,
    picture: Option<(&Sim, Option<Focus>)>,
    panel: &mut PanelView,
    shapes: bool,
    words: impl FnOnce(&mut Ui, f32),
) {
    let Some((sim, focus)) = picture else {
        return reading::page(ui, id, |ui| {
            ui.add_space(((ui.clip_rect().height() - 420.0) / 2.0).clamp(0.0, 100.0));
            words(ui, 19.0);
        });
    };
    let height = (ui.available_height() * 0.45).clamp(180.0, 260.0);
    let strip = theme::strip(egui::Panel::bottom("question")).exact_size(height).resizable(false);
    strip.show(ui, |ui| reading::scrolling(ui, id, ScrollKeys::Taken, |ui| words(ui, 16.0)));
    station_view::fill(ui, BandContents::None, |ui, areas| {
        // A picture has no tooltips to give the answer away, but it cannot scroll.
        let is_readable = (areas.panel.size() - panel.whole_size(sim)).min_elem() >= 0.0;
        let panel_use = if is_readable { PanelUse::Picture } else { PanelUse::Look(focus) };
        panel.show(ui, areas.panel, sim, panel_use, shapes)
    });
}
