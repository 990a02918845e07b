//! A card over the whole window that asks whether to go ahead with something that cannot be undone.

use eframe::egui::{self, Ui, vec2};

use crate::gui::shell::theme;

/// How the user has answered a question card.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Consent {
    Given,
    Refused,
}

/// The labels of a question card's two buttons.
pub struct ConsentButtons {
    /// It is `None` while the user must wait.
    pub go_ahead: Option<String>,
    pub go_back: String,
    /// The answer that has the main button. An answer that loses work never has it.
    pub advised: Consent,
}

/// Shows the card. Escape, or a click beside the card, refuses.
pub fn ask(ui: &Ui, id: &str, buttons: ConsentButtons, contents: impl FnOnce(&mut Ui)) -> Option<Consent> {
    let modal = egui::Modal::new(egui::Id::unique(id)).frame(theme::card()).show(ui.ctx(), |ui| {
        let room = ui.ctx().content_rect().size() - vec2(56.0, 110.0);
        ui.set_width(room.x.min(620.0));
        egui::ScrollArea::vertical().max_height(room.y).min_scrolled_height(room.y).show(ui, contents);
        ui.add_space(8.0);
        let row = ui.horizontal_wrapped(|ui| {
            let mut is_clicked = |label: String, consent| match consent == buttons.advised {
                true => theme::main_button(ui, &label, 15.0).clicked(),
                false => ui.add(egui::Button::new(label).min_size(vec2(0.0, 31.0))).clicked(),
            };
            let is_refused = is_clicked(buttons.go_back, Consent::Refused);
            let is_given = buttons.go_ahead.is_some_and(|label| is_clicked(label, Consent::Given));
            is_given.then_some(Consent::Given).or(is_refused.then_some(Consent::Refused))
        });
        row.inner
    });
    let consent = modal.inner.or(modal.should_close().then_some(Consent::Refused));
    consent.inspect(|_| ui.ctx().request_repaint())
}
