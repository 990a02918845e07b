//! Watches over an assigned attempt, at a drill or at the quiz. It shows whose attempt it is and the time left, and it
//! turns every way of leaving into an [`Ending`], so that the attempt is always recorded and handed in.

use std::path::PathBuf;
use std::time::Duration;

use eframe::egui::{self, Ui, ViewportCommand};

use super::question_card::{self, Consent, ConsentButtons};
use crate::basics::message::message;
use crate::classroom::{AttemptTimer, RosterEntry, WorkRecord};
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::menus::confirmed;
use crate::storage::{AssignmentTerms, Conduct, Ending, Journal};
use crate::text::tr;

/// With less time left than this, the time is shown in red.
const LITTLE_TIME: Duration = Duration::from_secs(60);
/// How often the journal is told the time used, in seconds, if the attempt has no time limit. With one it is told every
/// second.
const UNTIMED_NOTE_EVERY: u32 = 10;
/// The width that the rest of the top bar needs. The trainee's name may have what is left.
const ROOM_BESIDE_NAME: f32 = 1020.0;
const LEAST_ROOM_FOR_NAME: f32 = 170.0;

/// What is watched while an assigned attempt is being made.
pub struct Invigilation {
    trainee: RosterEntry,
    terms: AssignmentTerms,
    /// The folder that the attempt is handed in to.
    folder: Option<PathBuf>,
    timer: AttemptTimer,
    /// The seconds used, as the journal last heard.
    journalled_seconds: Option<u32>,
    is_asking_to_close: bool,
}

impl Invigilation {
    /// `earlier` is how the attempt stood when it was interrupted, if it is being resumed.
    pub fn new(
        trainee: RosterEntry,
        terms: AssignmentTerms,
        folder: Option<PathBuf>,
        earlier: Option<Conduct>,
        app: &AppContext,
    ) -> Self {
        let timer = match earlier {
            Some(earlier) => AttemptTimer::resume(terms.limits, earlier, app.clock.reading()),
            None => AttemptTimer::begin(terms.limits, app.clock.reading()),
        };
        Self { trainee, terms, folder, timer, journalled_seconds: None, is_asking_to_close: false }
    }

    pub fn is_one_sitting(&self) -> bool {
        self.terms.limits.is_one_sitting
    }

    pub fn is_debrief_held(&self) -> bool {
        self.terms.limits.is_debrief_held
    }

    pub fn conduct(&self, ending: Ending, app: &AppContext) -> Conduct {
        self.timer.conduct(ending, app.clock.reading())
    }

    /// Saves a record of the attempt and hands it in. The journal is deleted when the record is safe.
    pub fn record(&self, record: &WorkRecord, journal: Option<Journal>, app: &mut AppContext) {
        app.add_record(|store, _| record.save(store, journal));
        self.folder.iter().for_each(|folder| app.hand_in(&self.terms.id, folder));
        match record.conduct().map(|conduct| conduct.ending) {
            Some(Ending::TimeLimit) => app.notify(message!("invigilation-time-up")),
            Some(Ending::ClosingTime) => app.notify(message!("invigilation-closed")),
            _ => {}
        }
    }

    /// Call this in every frame, even while the manual is open or the window is hidden. Returns how the attempt ends, if
    /// it must end now. With `Ending::Unfinished` it is only put aside.
    pub fn watch(
        &mut self,
        context: &egui::Context,
        journal: Option<&mut Journal>,
        app: &AppContext,
    ) -> Option<Ending> {
        let now = app.clock.reading();
        let (conduct, left) = (self.timer.conduct(Ending::Unfinished, now), self.timer.time_left(now));
        let every = if left.is_some() { 1 } else { UNTIMED_NOTE_EVERY };
        if self.journalled_seconds.is_none_or(|then| conduct.seconds_used >= then.saturating_add(every)) {
            self.journalled_seconds = Some(conduct.seconds_used);
            journal.into_iter().for_each(|journal| journal.note_conduct(&conduct));
        }
        if left.is_some() {
            context.request_repaint_after(Duration::from_millis(500));
        }
        if let Some(ending) = self.timer.time_up(now) {
            return Some(ending);
        }
        if context.input(|input| input.viewport().close_requested()) {
            if !self.is_one_sitting() {
                return Some(Ending::Unfinished);
            }
            self.is_asking_to_close = true;
            context.send_viewport_cmd(ViewportCommand::CancelClose);
            context.send_viewport_cmd(ViewportCommand::Minimized(false));
        }
        None
    }

    /// Asks whether to close the window, if the trainee has tried to.
    pub fn closing_question(&mut self, ui: &Ui) -> Option<Ending> {
        if !self.is_asking_to_close {
            return None;
        }
        let buttons = ConsentButtons {
            go_ahead: Some(tr!("invigilation-close-confirm")),
            go_back: tr!("invigilation-close-go-back"),
            advised: Consent::Refused,
        };
        let consent = question_card::ask(ui, "close-attempt", buttons, |ui| {
            ui.label(theme::strong(tr!("invigilation-close-title"), 20.0));
            ui.label(theme::strong(self.trainee.label(), 16.0).color(theme::AMBER));
            ui.label(tr!("invigilation-close-warning"));
        })?;
        self.is_asking_to_close = false;
        (consent == Consent::Given).then(|| {
            ui.ctx().send_viewport_cmd(ViewportCommand::Close);
            Ending::WindowClosed
        })
    }

    pub fn back_button(&self, ui: &mut Ui, app: &AppContext) -> Option<Ending> {
        let button = ui.button(app.back_target.button_label());
        match self.is_one_sitting() {
            true => confirmed(&button, [&tr!("invigilation-leave-warning"), &tr!("invigilation-leave-confirm")])
                .then_some(Ending::Left),
            false => button.on_hover_text(tr!("drill_screen-leave-tooltip")).clicked().then_some(Ending::Unfinished),
        }
    }

    /// Shows whose attempt it is, and the real time that is left.
    pub fn status(&self, ui: &mut Ui, app: &AppContext) {
        bars::together(ui, "invigilation", |ui| {
            let name = theme::strong(self.trainee.label(), 15.0).color(theme::AMBER);
            let name = egui::WidgetText::from(name).into_galley(
                ui,
                Some(egui::TextWrapMode::Truncate),
                (ui.ctx().content_rect().width() - ROOM_BESIDE_NAME).max(LEAST_ROOM_FOR_NAME),
                egui::FontSelection::Default,
            );
            ui.label(name);
            if let Some(left) = self.timer.time_left(app.clock.reading()) {
                let colour = if left.span < LITTLE_TIME { theme::DANGER } else { theme::TEXT };
                let text = theme::strong(time_left(left.span), 15.0).color(colour);
                ui.add(egui::Label::new(text).extend()).on_hover_text(tr!("invigilation-time-tooltip"));
            }
        });
    }
}

/// A long time is given in hours or days, because a closing time may be a week away.
pub fn time_left(span: Duration) -> String {
    let seconds = span.as_secs() + u64::from(span.subsec_nanos() > 0);
    match seconds / 3600 {
        hours @ 48.. => tr!("invigilation-days-left", days = hours / 24),
        hours @ 2.. => tr!("invigilation-hours-left", hours),
        _ => tr!("invigilation-time-left", time = format!("{}:{:02}", seconds / 60, seconds % 60)),
    }
}
