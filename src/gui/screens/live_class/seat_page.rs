//! One trainee's panel at full size, for the instructor or for the projector.

use eframe::egui::{self, RichText, Ui};

use super::orders::OrderControls;
use super::reach::Reach;
use super::standing::{self, Audience, Badge};
use super::station_watch::StationWatch;
use crate::classroom::live::{Host, SeatNumber, SeatView};
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::menus::confirmed;
use crate::gui::views::reading;
use crate::text::tr;

/// The page of one trainee.
pub(super) struct SeatPage {
    pub number: SeatNumber,
    orders: OrderControls,
    watch: StationWatch,
}

impl SeatPage {
    pub fn new(number: SeatNumber) -> Self {
        Self { number, orders: OrderControls::default(), watch: StationWatch::default() }
    }

    /// Returns what became of an order, if the instructor gave one.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        host: &Host,
        seat: &SeatView,
        audience: Audience,
        app: &AppContext,
    ) -> Option<Reach> {
        let only = std::slice::from_ref(seat);
        bars::top(ui, "seat-heading", |ui| {
            ui.label(theme::strong(seat.trainee.label(), 17.0));
            ui.label(standing::task(seat));
            for Badge { words, colour } in standing::badges(seat, audience) {
                ui.label(RichText::new(words).color(colour));
            }
        });
        let mut reach = None;
        if audience == Audience::Instructor {
            bars::top(ui, "seat-orders", |ui| {
                if seat.hand_raised_at.is_some() && ui.button(tr!("live_screen-lower-hand")).clicked() {
                    host.lower_hand(seat.number);
                }
                // The desk has menus of its own.
                if seat.run().is_none() || !self.watch.desk_button(ui) {
                    reach = self.orders.show(ui, host, only);
                }
                let free = ui.add_enabled(seat.has_joined, egui::Button::new(tr!("live_screen-free-name")));
                let guard = [tr!("live_screen-free-name-warning"), tr!("live_screen-free-name-confirm")];
                if confirmed(&free.on_hover_text(tr!("live_screen-free-name-tooltip")), [&guard[0], &guard[1]]) {
                    host.free_seat(seat.number);
                }
            });
        }
        let Some(run) = seat.run() else {
            reading::page(ui, "no-drill", |ui| ui.label(theme::quiet(tr!("live_screen-no-panel")).size(16.0)));
            return reach;
        };
        let actions = self.watch.show(ui, run, standing::findings(seat, audience), audience, app);
        actions.iter().for_each(|action| reach = Some(Reach::of_action(host, only, action, run.sim())));
        reach
    }
}
