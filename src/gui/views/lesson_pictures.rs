//! The pictures of a lesson's page: the ground or the desk, the panel, and the part in question enlarged.

use std::ops::RangeInclusive;

use eframe::egui::{self, Rect, Ui, Vec2, vec2};

use crate::gui::shell::AppContext;
use crate::gui::views::block::{self, BlockTable};
use crate::gui::views::control_id::ControlId;
use crate::gui::views::desk::{self, Desk, DeskTab};
use crate::gui::views::field::{Camera, FieldViewOptions};
use crate::gui::views::panel::{PanelControl, PanelUse, PanelView};
use crate::gui::views::picture;
use crate::gui::views::station_view::StationView;
use crate::railway::sim::Sim;
use crate::railway::station::{ControlKind, SignalKind};
use crate::training::Focus;
use crate::training::lesson::{DeskPart, LessonPage};

const GAP: f32 = 6.0;
/// The least room in which the panel can be read with two other pictures above it.
const ROOM_FOR_THREE_PICTURES: Vec2 = vec2(900.0, 520.0);
/// The share of the height that the pictures above the panel have. They give up room to show the whole panel.
const BAND_SHARE: RangeInclusive<f32> = 0.31..=0.4;
/// The share of the height that a block instrument has. The ground has the rest, and the panel is not shown.
const INSTRUMENT_SHARE: f32 = 0.6;
/// The share of the band's width that the enlarged part has.
const CLOSE_UP_SHARE: f32 = 0.36;
const LEAST_DESK_HEIGHT: f32 = 215.0;

/// The views that illustrate one page.
pub struct PagePictures {
    station_view: StationView,
    close_up: PanelView,
    /// The gear that the close-up shows. If there is none, it shows the ringed controls.
    close_up_gear: Option<Focus>,
    desk: Desk,
}

impl PagePictures {
    pub fn new(sim: &Sim, page: &LessonPage) -> Self {
        let controls = page.ringed.iter().flat_map(|action| PanelControl::path_to(action, sim.station()));
        let ringed: Vec<ControlId> = controls.map(ControlId::Panel).collect();
        let close_up_gear = gear_in_focus(page).filter(|&gear| match (gear, sim.setup().panel_type.controls()) {
            // A panel of buttons does not repeat the distant signals.
            (Focus::Signal(signal), ControlKind::Buttons) => sim.station().signals[signal].kind != SignalKind::Distant,
            // On a panel of knobs, the lamps of a point are above its knob.
            (Focus::Point(_), ControlKind::Knobs) => ringed.is_empty(),
            (_, ControlKind::Buttons | ControlKind::Knobs) => true,
        });
        let (mut station_view, mut close_up) = (StationView::new(sim), PanelView::default());
        close_up.enlarges = true;
        // Gear and a group button may be at opposite ends of the panel, so the close-up never tries to hold both.
        if close_up_gear.is_none() {
            close_up.pointed_out.clone_from(&ringed);
        }
        station_view.panel.pointed_out = ringed;
        Self { station_view, close_up, close_up_gear, desk: Desk::new(BlockTable::new(sim, true)) }
    }

    /// The least size in which the whole panel can be read without scrolling.
    pub fn whole_panel_size(&mut self, sim: &Sim) -> Vec2 {
        self.station_view.panel.whole_size(sim)
    }

    /// Fills the area. `ticks_ago` says how far behind the last tick to draw what moves.
    pub fn show_in(
        &mut self,
        ui: &mut Ui,
        all: Rect,
        sim: &Sim,
        ticks_ago: f32,
        page: &LessonPage,
        app: &mut AppContext,
    ) {
        let (gear, shapes) = (gear_in_focus(page), app.settings.shapes);
        let has_room = all.width() >= ROOM_FOR_THREE_PICTURES.x && all.height() >= ROOM_FOR_THREE_PICTURES.y;
        let shows_desk = match page.desk {
            Some(DeskPart::Block(_) | DeskPart::Forms) => true,
            // The power room needs a wide window. In a small one, the page is told by the panel's lamps alone.
            Some(DeskPart::Power) => has_room,
            None => matches!(page.focus, Some(Focus::Register(_))),
        };
        if shows_desk && !has_room {
            return self.show_desk(ui, all, sim, page, app);
        }
        let field_options = FieldViewOptions { camera: Camera::On(gear), ticks_ago };
        if let Some(DeskPart::Block(_)) = page.desk {
            let (band, field) = all.split_top_bottom_at_fraction(INSTRUMENT_SHARE);
            self.station_view.field.show(ui, field.with_min_y(field.top() + GAP), sim, field_options);
            return self.show_desk(ui, band, sim, page, app);
        }
        let spare = (all.height() - self.whole_panel_size(sim).y - GAP).floor();
        let height = spare.clamp(all.height() * BAND_SHARE.start(), all.height() * BAND_SHARE.end());
        let height = if shows_desk && page.desk.is_some() { height.max(LEAST_DESK_HEIGHT) } else { height };
        let (mut band, panel) = all.split_top_bottom_at_y(all.top() + height);
        // In a small window there is no close-up. The panel itself is enlarged instead.
        self.station_view.panel.enlarges = !has_room;
        self.station_view.panel.show(ui, panel.with_min_y(panel.top() + GAP), sim, PanelUse::Look(gear), shapes);
        if shows_desk {
            return self.show_desk(ui, band, sim, page, app);
        }
        if has_room && (self.close_up_gear.is_some() || !self.close_up.pointed_out.is_empty()) {
            let (field, close_up) = band.split_left_right_at_fraction(1.0 - CLOSE_UP_SHARE);
            band = field.with_max_x(field.right() - GAP);
            let ui = &mut ui.new_child(egui::UiBuilder::new().max_rect(close_up).id_salt("close-up"));
            self.close_up.show(ui, close_up, sim, PanelUse::Look(self.close_up_gear), shapes);
        }
        self.station_view.field.show(ui, band, sim, field_options);
    }

    fn show_desk(&mut self, ui: &mut Ui, band: Rect, sim: &Sim, page: &LessonPage, app: &mut AppContext) {
        let ui = &mut ui.new_child(egui::UiBuilder::new().max_rect(band).id_salt("lesson-desk"));
        match (page.desk, page.focus) {
            (Some(DeskPart::Block(neighbour)), _) => {
                block::show_close_up(ui, band, sim, neighbour, app.settings.shapes)
            }
            // The trainee may look through the pad of forms. Nothing that is signed here reaches the station.
            (Some(DeskPart::Forms), _) => self.show_tab(ui, band, DeskTab::Forms, sim, app),
            (Some(DeskPart::Power), _) => {
                self.show_tab(&mut picture::child_ui(ui, band), band, DeskTab::Power, sim, app);
            }
            (None, Some(Focus::Register(book))) => desk::show_register(ui, band, sim, book),
            (None, _) => {}
        }
    }

    fn show_tab(&mut self, ui: &mut Ui, area: Rect, tab: DeskTab, sim: &Sim, app: &mut AppContext) {
        self.desk.open(tab);
        self.desk.show(ui, area, sim, app, &mut vec![]);
    }
}

/// What the page is about, if that is on the diagram.
fn gear_in_focus(page: &LessonPage) -> Option<Focus> {
    page.focus.filter(|focus| !matches!(focus, Focus::Register(_)))
}
