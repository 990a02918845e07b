//! The card that asks a trainee who has just given a name whether to keep what was done as Guest.

use eframe::egui::{self, RichText, Ui, vec2};

use crate::basics::source::FileError;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::{AppContext, theme};
use crate::storage::{GuestProgress, is_guest};
use crate::text::tr;

/// Whether the question is due, and the question itself while it is being asked.
#[derive(Default)]
pub struct GuestOffer {
    /// The question is asked as soon as the trainee has a name.
    is_due: bool,
    finding: BackgroundJob<GuestProgress>,
    asking_about: Option<GuestProgress>,
    keeping: BackgroundJob<Result<(), FileError>>,
    failure: Option<FileError>,
}

#[derive(Clone, Copy)]
enum Answer {
    Keep,
    Leave,
}

impl GuestOffer {
    /// Asks again, for a trainee who has had a name for some time.
    pub fn ask_again(&mut self) {
        self.is_due = true;
    }
}

/// Call it in every frame. The question waits while `may_ask` is false. Returns whether records have just been kept.
pub fn show(ui: &Ui, may_ask: bool, app: &mut AppContext) -> bool {
    let trainee = app.trainee().to_owned();
    let (disk, offer) = (&mut app.storage.disk, &mut app.storage.guest_offer);
    if is_guest(&trainee) {
        *offer = GuestOffer { is_due: true, ..GuestOffer::default() };
        return false;
    }
    let Some(store) = app.storage.store.clone() else { return false };
    if may_ask && std::mem::take(&mut offer.is_due) {
        offer.finding = disk.add(move || store.guest_progress());
        return false;
    }
    if let Some(progress) = offer.finding.finished() {
        offer.asking_about = Some(progress).filter(|progress| !progress.is_empty());
    }
    if let Some(outcome) = offer.keeping.finished() {
        offer.failure = outcome.err();
        if offer.failure.is_none() {
            offer.asking_about = None;
            ui.ctx().request_repaint();
            return true;
        }
    }
    let Some(progress) = offer.asking_about.as_ref().filter(|_| may_ask) else { return false };
    match ask(ui, &trainee, progress, offer.failure.as_ref()).filter(|_| !offer.keeping.is_running()) {
        Some(Answer::Keep) => {
            let progress = progress.clone();
            offer.keeping = disk.add(move || store.keep_guest_progress(&progress, &trainee));
        }
        Some(Answer::Leave) => {
            (offer.asking_about, offer.failure) = (None, None);
            ui.ctx().request_repaint();
        }
        None => {}
    }
    false
}

fn ask(ui: &Ui, trainee: &str, progress: &GuestProgress, failure: Option<&FileError>) -> Option<Answer> {
    let modal = egui::Modal::new(egui::Id::unique("guest-offer")).frame(theme::card()).show(ui.ctx(), |ui| {
        let room = ui.ctx().content_rect().size() - vec2(56.0, 110.0);
        ui.set_width(room.x.min(620.0));
        egui::ScrollArea::vertical().max_height(room.y).min_scrolled_height(room.y).show(ui, |ui| {
            ui.label(theme::strong(tr!("progress_screen-guest-title"), 20.0));
            if let Some(error) = failure {
                ui.label(RichText::new(tr!("progress_screen-guest-failed", error)).color(theme::DANGER));
            }
            // The name is a separate piece of text, because a name written from right to left would reverse the words around it.
            ui.label(theme::strong(trainee, 16.0).color(theme::AMBER));
            ui.label(tr!("progress_screen-guest-found"));
            let GuestProgress { attempts, unfinished_drills, quiz_rounds, lessons, .. } = *progress;
            let counts = [
                (lessons, tr!("progress_screen-guest-lessons", count = lessons)),
                (attempts, tr!("progress_screen-guest-attempts", count = attempts)),
                (unfinished_drills, tr!("progress_screen-guest-unfinished", count = unfinished_drills)),
                (quiz_rounds, tr!("progress_screen-guest-rounds", count = quiz_rounds)),
            ];
            for (_, line) in counts.into_iter().filter(|&(count, _)| count > 0) {
                ui.label(theme::strong(line, 15.0));
            }
            ui.label(tr!("progress_screen-guest-advice"));
        });
        ui.add_space(8.0);
        let buttons = ui.horizontal_wrapped(|ui| {
            let keep = theme::main_button(ui, &tr!("progress_screen-guest-keep"), 15.0).clicked();
            let leave = ui.button(tr!("progress_screen-guest-leave")).clicked();
            keep.then_some(Answer::Keep).or(leave.then_some(Answer::Leave))
        });
        buttons.inner
    });
    // A stray click beside the card does not answer the question. Escape does, and changes nothing.
    modal.inner.or(ui.input(|input| input.key_pressed(egui::Key::Escape)).then_some(Answer::Leave))
}
