//! The page that shows the class how to join, in letters that are large enough for a projector.

use eframe::egui::{RichText, Ui};

use crate::classroom::live::{ClassView, Host};
use crate::gui::shell::theme;
use crate::gui::views::reading;
use crate::network::spell_address;
use crate::text::tr;

pub(super) fn show(ui: &mut Ui, host: &Host, class: &ClassView) {
    let size = (ui.available_height() / 4.6).min(ui.available_width() / 8.0).clamp(40.0, 140.0).floor();
    let prose = (size / 5.5).clamp(14.0, 22.0).floor();
    reading::page(ui, "invitation", |ui| {
        ui.vertical_centered(|ui| {
            ui.label(theme::strong(host.title(), prose * 1.4));
            ui.label(RichText::new(tr!("live_screen-how-to-join")).size(prose));
            ui.label(theme::strong(host.code().to_string(), size).color(theme::AMBER));
            match host.addresses() {
                [] => _ = ui.label(RichText::new(tr!("live_screen-no-network")).size(prose).color(theme::DANGER)),
                [likeliest, others @ ..] => {
                    ui.label(RichText::new(tr!("live_screen-if-not-listed")).size(prose));
                    ui.label(theme::strong(spell_address(*likeliest), (size * 0.45).floor()));
                    if !others.is_empty() {
                        let addresses = others.iter().map(|&it| spell_address(it)).collect::<Vec<_>>().join(", ");
                        ui.label(RichText::new(tr!("live_screen-other-addresses", addresses)).size(prose));
                    }
                }
            }
            let connected = class.seats.iter().filter(|seat| seat.is_connected).count();
            ui.add_space(prose / 2.0);
            ui.label(theme::strong(tr!("live_screen-joined", count = connected), prose).color(theme::GOOD));
            if connected == 0 {
                ui.label(theme::quiet(tr!("live_screen-firewall-reminder")));
            }
        });
    });
}
