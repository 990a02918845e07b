//! The band above the panel, which holds the field view or the desk, and how it shares the window with the panel.
//!
//! A low window has no room for both. The band then covers the panel while it is open, except for the overview strip.

use eframe::egui::{self, Rect, Ui};

use super::{AidLevel, FASTEST_FOLLOWED, Workplace, World};
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::field::{Camera, FieldViewOptions};
use crate::gui::views::field_divider::{self, DIVIDER_HEIGHT, LEAST_PANEL_HEIGHT};
use crate::gui::views::instructor::DeskPlacement;
use crate::gui::views::panel::{OVERVIEW_HEIGHT, PanelUse};
use crate::gui::views::station_view::{self, BandContents, DESK_HEIGHT, StationAreas, StationView};
use crate::railway::sim::Sim;

/// The least size of each of the two panels that compare old and new circuits. Below it they scroll.
const LEAST_TWIN_HEIGHT: f32 = 200.0;

impl Workplace {
    /// Shows the buttons that choose what the band holds.
    pub fn tabs(&mut self, ui: &mut Ui, sim: &Sim, app: &mut AppContext) {
        let has_block =
            sim.block().is_on() || self.aids == AidLevel::Everything && !sim.station().neighbours.is_empty();
        let field_view = match &mut self.instructor {
            Some(desk) if desk.placing == DeskPlacement::OwnWindow => Some(&mut desk.projects_field),
            _ if self.aids == AidLevel::Bare => None,
            _ if field_divider::has_room_for_both(self.room) => Some(&mut app.settings.field_view),
            _ => Some(&mut self.does_field_cover_panel),
        };
        self.desk.tabs(ui, sim, field_view, has_block);
    }

    fn watch(&self, sim: &Sim) -> FieldViewOptions {
        let is_too_fast = self.pace > Some(FASTEST_FOLLOWED) && sim.field().accidents().is_empty();
        FieldViewOptions {
            camera: if is_too_fast { Camera::On(None) } else { Camera::FollowsTrains },
            ticks_ago: self.clock.ticks_ago(),
        }
    }

    pub(super) fn band(&self, world: &impl World, app: &AppContext) -> BandContents {
        let shows_field = match &self.instructor {
            Some(desk) if desk.placing == DeskPlacement::OwnWindow => desk.projects_field,
            _ if self.aids == AidLevel::Bare => false,
            _ if field_divider::has_room_for_both(self.room) => app.settings.field_view,
            _ => self.does_field_cover_panel,
        };
        match (self.desk.is_open(), shows_field && world.twin().is_none()) {
            (true, _) => BandContents::Desk,
            (false, true) => BandContents::Field,
            (false, false) => BandContents::None,
        }
    }

    pub(super) fn covers_panel(&self, band: BandContents) -> bool {
        match band {
            BandContents::None => false,
            BandContents::Field => self.does_field_cover_panel && !field_divider::has_room_for_both(self.room),
            BandContents::Desk => self.room < DESK_HEIGHT + DIVIDER_HEIGHT + LEAST_PANEL_HEIGHT,
        }
    }

    /// Closes whatever covers the panel.
    pub(super) fn uncover_panel(&mut self) {
        self.does_field_cover_panel = false;
        if self.covers_panel(BandContents::Desk) {
            self.desk.close();
        }
    }

    /// Notes how much height is left for the band and the panel. Call it when all the bars have been shown.
    pub(super) fn measure_room(&mut self, ui: &Ui) {
        let room = ui.available_height() - station_view::MARGIN.sum().y;
        if std::mem::replace(&mut self.room, room) != room {
            ui.ctx().request_repaint();
        }
    }

    fn band_height(&mut self, band: BandContents, sim: &Sim, app: &AppContext) -> f32 {
        let (desk, whole_panel) = ((self.room * 0.29).max(DESK_HEIGHT), self.stage.panel.whole_size(sim).y);
        let is_roomy = self.room - desk - DIVIDER_HEIGHT >= whole_panel;
        match band {
            BandContents::None => 0.0,
            _ if self.covers_panel(band) => self.room - DIVIDER_HEIGHT - OVERVIEW_HEIGHT,
            BandContents::Desk => desk,
            // The field view is given the height of the desk, so that no control moves when the tab is changed.
            BandContents::Field if is_roomy && app.settings.field_share.is_none() => desk,
            BandContents::Field => field_divider::field_height(self.room, app.settings.field_share, whole_panel),
        }
    }

    /// Shows the band across the whole window, before the instructor's desk is docked under it.
    pub(super) fn show_band_above_instructor(
        &mut self,
        ui: &mut Ui,
        band: BandContents,
        sim: &Sim,
        app: &mut AppContext,
    ) {
        let height = self.band_height(band, sim, app);
        let frame = egui::Frame::NONE.fill(theme::WALL).inner_margin(station_view::MARGIN);
        let strip = theme::strip(egui::Panel::top("band")).frame(frame).exact_size(height + DIVIDER_HEIGHT + 2.0);
        strip.show(ui, |ui| {
            ui.set_min_size(ui.available_size());
            self.show_band(ui, band, ui.max_rect().with_max_y(ui.max_rect().top() + height), sim, app);
        });
    }

    fn show_band(&mut self, ui: &mut Ui, band: BandContents, area: Rect, sim: &Sim, app: &mut AppContext) {
        match band {
            BandContents::Desk => {
                self.desk.set_covers_panel(self.covers_panel(band));
                self.desk.show(ui, area, sim, app, &mut self.actions);
            }
            BandContents::Field => {
                let watch = self.watch(sim);
                self.stage.field.show(ui, area, sim, watch);
                if !self.covers_panel(band) && !field_divider::show(ui, area, self.room, &mut app.settings.field_share)
                {
                    match self.instructor.as_mut().filter(|desk| desk.placing == DeskPlacement::OwnWindow) {
                        Some(desk) => desk.projects_field = false,
                        None => app.settings.field_view = false,
                    }
                }
            }
            BandContents::None => {}
        }
    }

    pub(super) fn show_station(&mut self, ui: &mut Ui, world: &impl World, app: &mut AppContext) {
        let band = if self.is_band_drawn { BandContents::None } else { self.band(world, app) };
        let (sim, shapes) = (world.sim(), app.settings.shapes);
        let height = self.band_height(band, sim, app);
        station_view::fill_with(
            ui,
            |_| height,
            |ui, StationAreas { band: area, panel }| {
                if !self.covers_panel(band) {
                    self.show_panels(ui, panel, world, shapes);
                } else if self.stage.panel.show_folded(ui, panel, sim, shapes, &mut self.actions) {
                    self.uncover_panel();
                    ui.ctx().request_repaint();
                }
                self.show_band(ui, band, area, sim, app);
            },
        );
    }

    /// Shows the panel. If the station has a twin, each has a row, with the field beside its panel.
    fn show_panels(&mut self, ui: &mut Ui, area: Rect, world: &impl World, shapes: bool) {
        let (sim, watch) = (world.sim(), self.watch(world.sim()));
        let Some(twin) = world.twin() else {
            return self.actions.extend(self.stage.panel.show(ui, area, sim, PanelUse::Work, shapes));
        };
        let twin_view = self.twin_view.get_or_insert_with(|| StationView::new(twin));
        egui::ScrollArea::vertical().show(&mut ui.new_child(egui::UiBuilder::new().max_rect(area)), |ui| {
            let size = egui::vec2(ui.available_width(), area.height().floor().max(2.0 * LEAST_TWIN_HEIGHT));
            let (upper, lower) = ui.allocate_space(size).1.split_top_bottom_at_fraction(0.5);
            let panel = self.stage.show_circuits(ui, upper, sim, watch, None);
            self.actions.extend(self.stage.panel.show(ui, panel, sim, PanelUse::Work, shapes));
            let ui = &mut ui.new_child(egui::UiBuilder::new().max_rect(lower).id_salt("twin"));
            let panel = twin_view.show_circuits(ui, lower, twin, watch, world.twin_refusal());
            twin_view.panel.show(ui, panel, twin, PanelUse::Look(None), shapes);
        });
    }
}
