//! The panel's counters, repeated under a register while the desk hides the panel.

use eframe::egui::{self, Color32, RichText, Ui};

use crate::gui::shell::theme;
use crate::railway::controls::Button;
use crate::railway::office::{Book, Cell};
use crate::railway::sim::Sim;
use crate::text::{HasWords, cell_text, tr};
use crate::training::CounterUse;

/// Shows each counter whose readings go in this register.
pub fn show(ui: &mut Ui, book: Book, sim: &Sim) {
    let buttons = Button::all(sim.station(), sim.setup().panel_type).into_iter();
    let own = buttons.filter(|&button| CounterUse::books(button).contains(&book));
    let mut counters = own.filter_map(|button| Some((button, sim.panel().reading(button)?))).peekable();
    if counters.peek().is_none() {
        return;
    }
    egui::Frame::NONE.inner_margin(egui::Margin::symmetric(8, 1)).show(ui, |ui| {
        ui.spacing_mut().interact_size.y = 22.0;
        ui.horizontal_wrapped(|ui| {
            ui.label(RichText::new(tr!("desk-register-counters")).size(13.0));
            for (button, reading) in counters {
                let (counter, reading) = (sim.words().marking(button), cell_text(&Cell::Reading(reading)));
                let text = theme::strong(tr!("desk-register-counter", counter, reading), 13.0);
                ui.add(egui::Label::new(text.color(Color32::WHITE).background_color(theme::INK)).extend());
            }
        });
    });
}
