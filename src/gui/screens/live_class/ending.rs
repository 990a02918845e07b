//! The question that is asked before a class is ended, with the work that has not yet been received.

use eframe::egui::{RichText, Ui};

use crate::classroom::live::{ClassView, SeatView};
use crate::gui::shell::question_card::{self, Consent, ConsentButtons};
use crate::gui::shell::theme;
use crate::text::tr;

pub(super) fn ask(ui: &Ui, class: &ClassView) -> Option<Consent> {
    let names = |has_it: fn(&SeatView) -> bool| -> Vec<String> {
        class.seats.iter().filter(|seat| seat.has_joined && has_it(seat)).map(|seat| seat.trainee.label()).collect()
    };
    let is_at_work = |seat: &SeatView| seat.unfinished > 0 || seat.is_connected && seat.run().is_some();
    let mut warnings = vec![
        (tr!("live_screen-end-at-work"), names(is_at_work)),
        (tr!("live_screen-end-undelivered"), names(|seat| seat.undelivered > 0)),
        (tr!("live_screen-end-disconnected"), names(|seat| !seat.is_connected)),
    ];
    warnings.retain(|(_, names)| !names.is_empty());
    let (go_ahead, advised) = match warnings.is_empty() {
        true => (tr!("live_screen-end-confirm"), Consent::Given),
        false => (tr!("live_screen-end-anyway"), Consent::Refused),
    };
    let buttons = ConsentButtons { go_ahead: Some(go_ahead), go_back: tr!("live_screen-keep-open"), advised };
    question_card::ask(ui, "end-class", buttons, |ui| {
        ui.label(theme::strong(tr!("live_screen-end-title"), 20.0));
        ui.label(tr!("live_screen-end-received", count = class.seats.iter().map(|it| it.received).sum::<usize>()));
        for (warning, names) in &warnings {
            ui.label(RichText::new(warning).color(theme::AMBER));
            ui.label(theme::strong(names.join(", "), 14.0));
        }
        ui.label(if warnings.is_empty() { tr!("live_screen-end-all-in") } else { tr!("live_screen-end-work-is-kept") });
    })
}
