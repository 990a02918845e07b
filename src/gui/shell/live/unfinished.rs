//! The offer, on the home screen, to go back to a class that the program was in when it last stopped.

use std::time::Duration;

use eframe::egui::{RichText, Ui};

use super::status_bar;
use crate::classroom::live::{SavedClass, SavedSeat};
use crate::gui::shell::navigation::Destination;
use crate::gui::shell::{AppContext, theme};
use crate::text::tr;

/// An older class is offered only on the page that starts or joins one.
const OFFERED_FOR: Duration = Duration::from_secs(12 * 3600);

/// What this PC has kept of classes that were not ended.
#[derive(Default)]
pub struct UnfinishedClasses {
    has_looked: bool,
    pub seat: Option<SavedSeat>,
    pub class: Option<SavedClass>,
    is_dismissed: bool,
}

impl AppContext {
    pub(super) fn find_unfinished_classes(&mut self) {
        let has_looked = std::mem::replace(&mut self.live.unfinished.has_looked, true);
        let Some(local) = self.storage.local.as_ref().filter(|_| !has_looked).cloned() else { return };
        let find = move || (SavedSeat::read(&local), SavedClass::all(&local).whole.into_iter().next());
        self.write_to_disk(find, |found, app| (app.live.unfinished.seat, app.live.unfinished.class) = found);
    }

    /// Nothing is joined or opened until the user asks, because another person may now be at this PC.
    pub fn offer_unfinished_class(&mut self, ui: &mut Ui) -> Option<Destination> {
        let UnfinishedClasses { seat, class, is_dismissed, .. } = &self.live.unfinished;
        if *is_dismissed || self.host().is_some() || self.member().is_some() {
            return None;
        }
        let is_recent = |time| self.clock.now().since(time) < OFFERED_FOR;
        let (seat, class) =
            (seat.clone().filter(|it| is_recent(it.joined)), class.clone().filter(|it| is_recent(it.began())));
        let words = match (&seat, &class) {
            (Some(seat), _) => tr!("join_screen-was-in-class", title = seat.title, trainee = seat.trainee.label()),
            (None, Some(class)) => tr!("live_screen-interrupted", title = class.title(), began = class.began()),
            (None, None) => return None,
        };
        let is_accepted = status_bar(ui, "unfinished-class", |ui| {
            let is_accepted = ui.button(tr!("join_screen-go-back")).clicked();
            self.live.unfinished.is_dismissed = ui.button(tr!("join_screen-not-now")).clicked() || is_accepted;
            ui.label(RichText::new(words).color(theme::AMBER));
            is_accepted
        });
        is_accepted.then(|| match seat {
            Some(seat) => {
                self.rejoin_class(seat);
                Destination::JoinClass
            }
            None => {
                if let Some(class) = class {
                    self.carry_on_class(class);
                }
                Destination::LiveClass
            }
        })
    }
}
