//! The picture of a demonstration, as the scene's staging asks. Usually it is the field or a register above the panel.

use eframe::egui::{Rect, Ui};

use super::{DemonstrationScreen, hands};
use crate::gui::shell::AppContext;
use crate::gui::views::desk;
use crate::gui::views::field::{Camera, FieldViewOptions};
use crate::gui::views::field_divider::{self, DIVIDER_HEIGHT};
use crate::gui::views::panel::{OVERVIEW_HEIGHT, PanelUse};
use crate::gui::views::station_view::{self, DESK_HEIGHT};
use crate::training::{Focus, Staging};

/// Whether the field is shown. A low window has no room for it with the panel, so there they take turns.
pub struct FieldChoice {
    pub has_room_for_both: bool,
    pub is_above_panel: bool,
    pub covers_panel: bool,
}

impl Default for FieldChoice {
    fn default() -> Self {
        Self { has_room_for_both: true, is_above_panel: true, covers_panel: false }
    }
}

impl FieldChoice {
    pub fn is_shown(&mut self) -> &mut bool {
        if self.has_room_for_both { &mut self.is_above_panel } else { &mut self.covers_panel }
    }
}

impl DemonstrationScreen {
    /// Fills the rest of the window.
    pub(super) fn show_scene(&mut self, ui: &mut Ui, app: &mut AppContext) {
        let (focus, shapes) = (self.playback.scene().focus, app.settings.shapes);
        let book = if let Some(Focus::Register(book)) = focus { Some(book) } else { None };
        let may_show_field = match self.playback.scene().presentation.staging {
            Staging::Field | Staging::Wheels if book.is_none() => {
                return station_view::fill_with(
                    ui,
                    |_| 0.0,
                    |ui, areas| self.show_large_field(ui, areas.panel, shapes),
                );
            }
            Staging::Both | Staging::Field | Staging::Wheels => true,
            Staging::Panel => false,
        };
        let room = ui.available_height() - station_view::MARGIN.sum().y;
        let has_room = field_divider::has_room_for_both(room);
        if std::mem::replace(&mut self.field_choice.has_room_for_both, has_room) != has_room {
            ui.ctx().request_repaint();
        }
        let has_band = book.is_some() || may_show_field && *self.field_choice.is_shown();
        let whole_panel = self.station_view.panel.whole_size(self.playback.sim()).y;
        let field_height = field_divider::field_height(room, app.settings.field_share, whole_panel);
        let band_height = match (has_band, has_room) {
            (false, _) => 0.0,
            (true, false) => room - DIVIDER_HEIGHT - OVERVIEW_HEIGHT,
            (true, true) if book.is_some() => field_height.max(DESK_HEIGHT.min(room * 0.4)),
            (true, true) => field_height,
        };
        station_view::fill_with(
            ui,
            |_| band_height,
            |ui, areas| {
                let (sim, panel) = (self.playback.sim(), &mut self.station_view.panel);
                if has_room || !has_band {
                    panel.show(ui, areas.panel, sim, PanelUse::Look(focus), shapes);
                    hands::paint(ui, areas.panel, |control| panel.place_of(control), &self.playback);
                } else if panel.show_folded(ui, areas.panel, sim, shapes, &mut vec![]) {
                    self.field_choice.covers_panel = false;
                    ui.ctx().request_repaint();
                }
                if let Some(book) = book {
                    desk::show_register(ui, areas.band, sim, book);
                } else if has_band {
                    self.show_field(ui, areas.band);
                    self.field_choice.is_above_panel &=
                        !has_room || field_divider::show(ui, areas.band, room, &mut app.settings.field_share);
                }
            },
        );
    }

    fn show_field(&mut self, ui: &mut Ui, area: Rect) {
        let camera = Camera::On(self.playback.scene().focus);
        let watch = FieldViewOptions { camera, ticks_ago: self.playback.ticks_ago() };
        self.station_view.field.show(ui, area, self.playback.sim(), watch);
        let timer = self.timer_to_show();
        self.show_overlays(ui, area, timer, 1.0);
    }
}
