//! Playing a stored attempt again on another thread, with a card that says so if it takes a while.
//!
//! A drill of a few minutes is played in an instant, but a long shift on a slow PC is not.

use std::time::Duration;

use eframe::egui::{self, Ui};

use crate::gui::shell::background_job::{BackgroundJob, UNNOTICED_WAIT};
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::reading;
use crate::text::tr;

/// A replay that ends sooner than this shows no card, which would only flicker.
const CARD_AFTER: Duration = Duration::from_millis(250);

/// At most one replay that the user is waiting for, with a result of type `T`.
pub struct ReplayWait<T> {
    job: BackgroundJob<T>,
    /// When the wait was first shown, in seconds by the window's clock.
    since: Option<f64>,
}

impl<T> Default for ReplayWait<T> {
    fn default() -> Self {
        Self { job: BackgroundJob::default(), since: None }
    }
}

impl<T: Send + 'static> ReplayWait<T> {
    pub fn start(ui: &Ui, app: &mut AppContext, replay: impl FnOnce() -> T + Send + 'static) -> Self {
        app.storage.replays.wake(ui.ctx());
        Self::queue(app, replay)
    }

    /// Like [`Self::start`], for a caller that is not drawing a frame.
    pub fn queue(app: &mut AppContext, replay: impl FnOnce() -> T + Send + 'static) -> Self {
        Self { job: app.storage.replays.add(replay), since: None }
    }

    pub fn is_running(&self) -> bool {
        self.job.is_running()
    }

    /// Returns the result, once. If the user presses Cancel first, there is none.
    pub fn show(&mut self, ui: &Ui) -> Option<T> {
        let result = self.job.finished_within(if self.since.is_none() { UNNOTICED_WAIT } else { Duration::ZERO });
        if !self.is_running() {
            return result.inspect(|_| ui.ctx().request_repaint());
        }
        let now = ui.input(|input| input.time);
        if now - *self.since.get_or_insert(now) < CARD_AFTER.as_secs_f64() {
            ui.ctx().request_repaint_after(CARD_AFTER);
            return None;
        }
        let card = egui::Modal::new(egui::Id::unique("replay-wait")).frame(theme::card()).show(ui.ctx(), |ui| {
            ui.set_width(360.0);
            reading::waiting(ui, tr!("window-replaying"));
            ui.button(tr!("window-stop-waiting")).clicked()
        });
        if card.inner || card.should_close() {
            *self = Self::default();
            ui.ctx().request_repaint();
        }
        None
    }
}
