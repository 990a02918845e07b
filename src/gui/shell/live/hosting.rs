//! The class that this PC has open. It outlives the instructor's screen, so that Results and the manual can be visited.

use std::sync::Arc;

use eframe::egui::{self, RichText, Ui, ViewportCommand};

use super::status_bar;
use crate::basics::message::{Message, message};
use crate::classroom::live::{ClassSetup, Host, SavedClass, SeatNumber, Wake};
use crate::classroom::model_room::LinePlan;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::question_card::{self, Consent, ConsentButtons};
use crate::gui::shell::{AppContext, theme};
use crate::network::default_listen_address;
use crate::text::tr;

/// Whether this PC has a class open. The program listens to the network only while it has.
#[derive(Default)]
pub enum Hosting {
    #[default]
    Closed,
    Opening,
    /// The host is shared only with work on the disk thread, which is done before the class is ended there.
    Open(Arc<Host>),
    Ending,
}

/// How far the instructor has gone in closing the window while a class is open.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum WindowClosing {
    #[default]
    NotTried,
    BeingAsked,
    Confirmed,
}

impl AppContext {
    pub fn host(&self) -> Option<&Host> {
        if let Hosting::Open(host) = &self.live.hosting { Some(host) } else { None }
    }

    /// The job gives the reason, if the class cannot be started.
    pub fn start_class(&mut self, setup: ClassSetup) -> BackgroundJob<Option<Message>> {
        let local = self.storage.local.clone().ok_or_else(|| message!("notice-no-folder"));
        self.open_class(move |wake| Host::open(setup, &local?, wake))
    }

    pub fn carry_on_class(&mut self, saved: SavedClass) -> BackgroundJob<Option<Message>> {
        // A class is not opened to more of the network than this run of the program allows.
        let allowed = default_listen_address();
        let is_allowed = allowed.ip().is_unspecified() || allowed.ip() == saved.listen().ip();
        self.open_class(move |wake| Host::carry_on(if is_allowed { saved } else { saved.at(allowed) }, wake))
    }

    fn open_class(
        &mut self,
        open: impl FnOnce(Wake) -> Result<Host, Message> + Send + 'static,
    ) -> BackgroundJob<Option<Message>> {
        let wake = self.live.waker.for_host();
        self.live.hosting = Hosting::Opening;
        self.write_to_disk(
            move || open(wake),
            |opened, app| {
                let failure = opened.as_ref().err().cloned();
                app.live.hosting = opened.map_or(Hosting::Closed, |host| Hosting::Open(host.into()));
                failure
            },
        )
    }

    /// Building the stations takes some time, so it is done on the disk thread.
    pub fn start_room(&mut self, plan: LinePlan, seating: Vec<Option<SeatNumber>>) -> BackgroundJob<()> {
        let Hosting::Open(host) = &self.live.hosting else { return BackgroundJob::default() };
        let host = host.clone();
        self.write_to_disk(
            move || host.start_room(plan, &seating),
            |started, app| started.unwrap_or_else(|cause| app.notify(cause.message())),
        )
    }

    pub fn end_class(&mut self) {
        let Hosting::Open(host) = std::mem::take(&mut self.live.hosting) else { return };
        let folder = host.results_folder().to_owned();
        (self.live.hosting, self.settings.class_folder) = (Hosting::Ending, Some(folder.clone()));
        self.write_to_disk(
            move || Arc::into_inner(host).map_or(Ok(()), Host::end),
            move |ended, app| {
                app.live.hosting = Hosting::Closed;
                app.notify(match ended {
                    Ok(()) => message!("live_screen-ended", folder),
                    Err(error) => message!("live_screen-not-ended", error),
                });
            },
        );
    }

    /// Tells of a failure to save, and holds up the closing of the window. Call it even while the window is hidden.
    pub(super) fn watch_hosting(&mut self, context: &egui::Context) {
        let Some(host) = self.host() else { return };
        if let Some(error) = host.take_trouble().filter(|error| self.live.last_trouble.as_ref() != Some(error)) {
            self.live.last_trouble = Some(error.clone());
            self.notify(message!("live_screen-trouble", error));
        }
        if self.live.closing != WindowClosing::Confirmed && context.input(|input| input.viewport().close_requested()) {
            self.live.closing = WindowClosing::BeingAsked;
            context.send_viewport_cmd(ViewportCommand::CancelClose);
            context.send_viewport_cmd(ViewportCommand::Minimized(false));
        }
    }

    pub(super) fn ask_about_closing(&mut self, ui: &Ui) {
        if self.live.closing != WindowClosing::BeingAsked {
            return;
        }
        let (go_ahead, go_back) = (Some(tr!("live_screen-close-confirm")), tr!("live_screen-keep-open"));
        let buttons = ConsentButtons { go_ahead, go_back, advised: Consent::Refused };
        let consent = question_card::ask(ui, "close-class", buttons, |ui| {
            ui.label(theme::strong(tr!("live_screen-close-title"), 20.0));
            ui.label(tr!("live_screen-close-warning"));
        });
        match consent {
            Some(Consent::Given) => {
                self.live.closing = WindowClosing::Confirmed;
                ui.ctx().send_viewport_cmd(ViewportCommand::Close);
            }
            Some(Consent::Refused) => self.live.closing = WindowClosing::NotTried,
            None => {}
        }
    }

    /// The line that reminds the instructor of the open class. Returns whether they have asked to see the class.
    pub fn hosting_bar(&self, ui: &mut Ui) -> bool {
        let Some(class) = self.host().filter(|_| !self.presenting.is_on()).map(Host::view) else { return false };
        status_bar(ui, "hosting-status", |ui| {
            let is_clicked = ui.button(tr!("live_screen-see-class")).clicked();
            let count = class.seats.iter().filter(|seat| seat.is_connected).count();
            ui.label(theme::quiet(tr!("live_screen-still-open", count)));
            let hands = class.seats.iter().filter(|seat| seat.hand_raised_at.is_some()).count();
            let warnings = [
                (hands > 0).then(|| tr!("live_screen-hands-raised", count = hands)),
                class.is_paused.then(|| tr!("live_screen-is-paused")),
            ];
            warnings.into_iter().flatten().for_each(|warning| _ = ui.label(RichText::new(warning).color(theme::AMBER)));
            is_clicked
        })
    }
}
