//! The room's part in keeping records. Nothing that the disk refuses is dropped, and nothing fails unsaid.

use std::time::Duration;

use eframe::egui;

use super::Room;
use crate::records::{Attempt, Found, Journal, Sitting, Store};
use crate::source::FileError;

const GUEST: &str = "Guest";
const TRY_AGAIN_EVERY: Duration = Duration::from_secs(3);

#[derive(Default)]
pub struct Keeping {
    /// None if the user has no folder of their own.
    pub store: Option<Store>,
    /// Each with its journal, which stays until the attempt is on the disk.
    unsaved: Vec<(Attempt, Option<Journal>)>,
    /// By the window's clock, in seconds.
    next_try: f64,
    has_warned_of_closing: bool,
    reported: Vec<FileError>,
}

impl Keeping {
    pub fn new(store: Option<Store>) -> Self {
        store.iter().for_each(Store::bring_home);
        Self { store, ..Self::default() }
    }
}

impl Room {
    pub fn trainee(&self) -> &str {
        self.settings.trainee.as_deref().unwrap_or(GUEST)
    }

    pub fn or_notify<T>(&mut self, outcome: Result<T, FileError>) -> Option<T> {
        outcome.map_err(|error| self.notify(error.to_string())).ok()
    }

    /// Each damaged file is reported once.
    pub fn read<T>(&mut self, read: impl FnOnce(&Store) -> Found<T>) -> Vec<T> {
        let Some(Found { whole, damaged }) = self.keeping.store.as_ref().map(read) else { return vec![] };
        for error in damaged {
            if !self.keeping.reported.contains(&error) {
                self.notify(format!("{error}. That file is left as it is."));
                self.keeping.reported.push(error);
            }
        }
        whole
    }

    pub fn note_trainee(&mut self, quiz: Option<(u32, u32)>) {
        if let Some(outcome) = self.keeping.store.as_ref().map(|store| store.note_trainee(self.trainee(), quiz)) {
            self.or_notify(outcome);
        }
    }

    pub fn start_journal(&mut self, sitting: &Sitting) -> Option<Journal> {
        let outcome = self.keeping.store.as_ref()?.start_journal(sitting);
        outcome.map_err(|error| self.notify(format!("{error}. If the PC stops, this drill cannot be resumed."))).ok()
    }

    pub fn save(&mut self, attempt: Attempt, journal: Option<Journal>) {
        self.keeping.unsaved.push((attempt, journal));
        if let Some(error) = self.save_unsaved() {
            self.notify(format!(
                "{error}. Your attempt is held, and will be saved as soon as there is room: leave the program open."
            ));
        }
    }

    fn save_unsaved(&mut self) -> Option<FileError> {
        let store = self.keeping.store.clone()?;
        while let Some((attempt, _)) = self.keeping.unsaved.last() {
            match store.save(attempt) {
                Ok(path) if store.is_spare(&path) => {
                    self.notify(format!(
                        "The data folder cannot be written. Your attempt is safe in {} until it can.",
                        path.display()
                    ));
                }
                Ok(_) => {}
                Err(error) => return Some(error),
            }
            self.keeping.unsaved.pop().and_then(|(_, journal)| journal).into_iter().for_each(Journal::discard);
        }
        None
    }

    /// Tries again now and then, and stays open once if asked to close with an attempt unsaved.
    pub fn mind_unsaved(&mut self, context: &egui::Context) {
        if self.keeping.unsaved.is_empty() || self.keeping.store.is_none() {
            return;
        }
        let is_closing = context.input(|input| input.viewport().close_requested());
        let now = context.input(|input| input.time);
        let is_due = now >= self.keeping.next_try;
        if is_due {
            self.keeping.next_try = now + TRY_AGAIN_EVERY.as_secs_f64();
        }
        let has_failed = (is_due || is_closing) && self.save_unsaved().is_some();
        if has_failed && is_closing && !std::mem::replace(&mut self.keeping.has_warned_of_closing, true) {
            context.send_viewport_cmd(egui::ViewportCommand::CancelClose);
            self.notify("An attempt has not been saved. Make room on the disk, or close again to lose it.".to_owned());
        }
        context.request_repaint_after(TRY_AGAIN_EVERY);
    }
}
