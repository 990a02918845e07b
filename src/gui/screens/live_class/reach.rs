//! Whom an order of the instructor reached, and why it did not reach the others.

use eframe::egui::{self, RichText, Ui};

use crate::basics::calendar::RealTime;
use crate::basics::message::{Message, message};
use crate::classroom::live::{Host, NotReached, SeatView};
use crate::classroom::{RosterEntry, action_at};
use crate::gui::shell::{bars, labels, theme};
use crate::railway::sim::{Action, Sim};
use crate::text::tr;

/// What became of the instructor's latest order.
pub(super) struct Reach {
    /// The time tells one order from the next, when both reach the same trainees.
    given_at: RealTime,
    reached: Vec<RosterEntry>,
    /// Each reason, with the trainees whom it kept the order from.
    missed: Vec<(Message, Vec<RosterEntry>)>,
    shows_names: bool,
}

impl Reach {
    /// Gives an order to each of these trainees who has joined.
    pub fn of(seats: &[SeatView], give: impl Fn(&SeatView) -> Result<(), Message>) -> Self {
        let mut reach = Self { given_at: RealTime::now(), reached: vec![], missed: vec![], shows_names: false };
        for seat in seats.iter().filter(|seat| seat.has_joined) {
            let trainee = seat.trainee.clone();
            match give(seat) {
                Ok(()) => reach.reached.push(trainee),
                Err(reason) => match reach.missed.iter_mut().find(|(known, _)| *known == reason) {
                    Some((_, trainees)) => trainees.push(trainee),
                    None => reach.missed.push((reason, vec![trainee])),
                },
            }
        }
        reach
    }

    /// Gives these trainees an action that was chosen at the station `model`.
    pub fn of_action(host: &Host, seats: &[SeatView], action: &Action, model: &Sim) -> Self {
        Self::of(seats, |seat| {
            let sim = seat.run().ok_or_else(|| NotReached::NoDrillRunning.message())?.sim();
            let own = if std::ptr::eq(sim, model) { Some(action.clone()) } else { action_at(sim, action, model) };
            let own = own.ok_or_else(|| message!("live_screen-no-such-gear", station = sim.station().name))?;
            host.act(seat, &own).map_err(|reason| reason.message())
        })
    }

    /// Shows a bar at the foot of the window. Returns whether it stays.
    pub fn show(&mut self, ui: &mut Ui) -> bool {
        let missed: usize = self.missed.iter().map(|(_, trainees)| trainees.len()).sum();
        let row = |ui: &mut Ui| {
            let is_dismissed = ui.button(tr!("notice-dismiss")).clicked();
            self.shows_names |= self.reached.len() + missed > 1 && ui.button(tr!("live_screen-show-names")).clicked();
            ui.label(theme::quiet(self.given_at.time().to_string()));
            match self.reached.as_slice() {
                [_] => ui.label(tr!("live_screen-reached-one", trainee = labels::trainees(&self.reached))),
                all => ui.label(tr!("live_screen-reached", count = all.len())),
            };
            let warning = match self.missed.as_slice() {
                [] => None,
                [(reason, _)] if self.reached.is_empty() => Some(reason.to_string()),
                _ => Some(tr!("live_screen-missed", count = missed)),
            };
            warning.into_iter().for_each(|warning| _ = ui.label(RichText::new(warning).color(theme::AMBER)));
            is_dismissed
        };
        let is_dismissed = bars::fitted(ui, egui::Panel::bottom("reach"), |ui| ui.horizontal_wrapped(row).inner);
        self.shows_names = self.shows_names && theme::modal(ui, "reach-names", |ui| self.names(ui));
        !is_dismissed
    }

    fn names(&self, ui: &mut Ui) {
        let list = |trainees: &[RosterEntry]| trainees.iter().map(RosterEntry::label).collect::<Vec<_>>().join(", ");
        ui.label(theme::strong(tr!("live_screen-reached", count = self.reached.len()), 16.0));
        ui.label(list(&self.reached));
        for (reason, trainees) in &self.missed {
            ui.separator();
            ui.label(theme::strong(tr!("live_screen-missed", count = trainees.len()), 16.0).color(theme::AMBER));
            ui.label(theme::quiet(reason.to_string()));
            ui.label(list(trainees));
        }
    }
}
