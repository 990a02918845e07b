//! The field view over the panel, as practice and demonstrations both show them.

use eframe::egui::containers::menu::{MenuButton, MenuConfig};
use eframe::egui::{self, PopupCloseBehavior, Rect, Ui};

use super::field::{FieldView, Watch};
use super::panel::{PanelView, Use};
use super::{Room, theme};
use crate::sim::{Action, Sim};

const LEAST_FIELD_HEIGHT: f32 = 150.0;
const FIELD_SHARE: f32 = 0.31;

pub struct Stage {
    pub panel: PanelView,
    field: FieldView,
}

impl Stage {
    pub fn new(sim: &Sim) -> Self {
        Self { panel: PanelView::default(), field: FieldView::new(sim.station()) }
    }

    /// Fills what is left of the window. Returns what the user's hands did, and where the field is.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        sim: &Sim,
        room: &Room,
        usage: Use,
        watch: Watch,
    ) -> (Vec<Action>, Option<Rect>) {
        let frame = egui::Frame::NONE.fill(theme::WALL).inner_margin(egui::Margin::symmetric(6, 2));
        let shown = egui::CentralPanel::default().frame(frame).show(ui, |ui| {
            let mut rest = ui.max_rect();
            // What someone else is doing at the panel makes no sense without the field.
            let field = (room.settings.field_view || matches!(usage, Use::Look(_))).then(|| {
                let height = (rest.height() * FIELD_SHARE).max(LEAST_FIELD_HEIGHT);
                let field = rest.with_max_y(rest.top() + height);
                rest.min.y = field.bottom() + 5.0;
                self.field.show(ui, field, sim, watch);
                field
            });
            (self.panel.show(ui, rest, sim, usage, room.settings.shapes), field)
        });
        shown.inner
    }
}

/// A menu that stays open while several things in it are changed.
pub fn staying_menu(ui: &mut Ui, title: &str, contents: impl FnOnce(&mut Ui)) {
    let config = MenuConfig::new().close_behavior(PopupCloseBehavior::CloseOnClickOutside);
    MenuButton::new(title).config(config).ui(ui, contents);
}

/// The seconds left on a timer.
pub fn countdown(sim: &Sim, timer: crate::interlocking::Timer) -> String {
    format!("{} s", timer.due.since(sim.now()).whole_seconds())
}
