//! Importing a roster: the instructor chooses a file or pastes cells, checks what was read, and may choose otherwise.

mod column_menu;
mod summary;
mod table;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui::{self, RichText, Ui};

use crate::basics::message::{Message, message};
use crate::basics::source::FileError;
use crate::classroom::Roster;
use crate::classroom::roster::{RosterChoices, RosterReading, RosterSource};
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::files::{PathDialog, WantedPath};
use crate::gui::shell::{AppContext, bars, theme};
use crate::text::tr;

/// How long the clipboard is given to answer, before it is taken to be empty.
const SECONDS_TO_PASTE: f64 = 0.5;

/// Where a roster is to be read from.
pub enum RosterOrigin {
    File(PathBuf),
    Pasted(String),
}

/// How the import ended.
pub enum RosterAnswer {
    Accepted(Roster),
    Cancelled,
}

/// A roster's cells, the instructor's choices, and what was read with those choices.
struct PreviewedRoster {
    source: Arc<RosterSource>,
    choices: RosterChoices,
    reading: RosterReading,
}

/// The page on which a roster is imported. Nothing is changed until the instructor accepts what it shows.
#[derive(Default)]
pub struct RosterPreview {
    dialog: PathDialog<()>,
    /// What is to be read in the next frame.
    waiting: Option<RosterOrigin>,
    job: BackgroundJob<Result<PreviewedRoster, FileError>>,
    shown: Option<PreviewedRoster>,
    failure: Option<Message>,
    /// When the clipboard was asked for its text, in egui's seconds.
    paste_asked_at: Option<f64>,
    table: table::PreviewTable,
}

/// The text that was pasted in this frame, unless it was meant for a box that is being typed in.
pub fn pasted_text(ui: &Ui) -> Option<String> {
    let text = ui.input(|input| {
        input
            .events
            .iter()
            .find_map(|event| if let egui::Event::Paste(text) = event { Some(text.clone()) } else { None })
    });
    text.filter(|text| !text.trim().is_empty() && !ui.ctx().text_edit_focused())
}

impl RosterPreview {
    /// Puts away whatever is shown, and reads this in its place.
    pub fn open(&mut self, origin: RosterOrigin) {
        *self = Self { dialog: std::mem::take(&mut self.dialog), waiting: Some(origin), ..Self::default() };
    }

    /// `present` is the roster that the new one would replace.
    pub fn show(&mut self, ui: &mut Ui, present: &Roster, app: &mut AppContext) -> Option<RosterAnswer> {
        self.take_news(ui, app);
        let answer = bars::fitted(ui, egui::Panel::bottom("roster-buttons"), |ui| {
            ui.horizontal_wrapped(|ui| self.buttons(ui)).inner
        });
        let Some(shown) = &mut self.shown else {
            egui::CentralPanel::default().frame(theme::bar()).show(ui, |ui| self.explanation(ui));
            return answer;
        };
        let mut choices = shown.choices.clone();
        let width = (ui.available_width() * 0.36).min(380.0);
        egui::Panel::left("roster-summary").frame(theme::bar()).resizable(false).exact_size(width).show(ui, |ui| {
            let area = egui::ScrollArea::vertical().id_salt("roster-summary").auto_shrink(false);
            area.show(ui, |ui| summary::show(ui, shown, present, &mut choices));
        });
        egui::CentralPanel::default().frame(theme::bar()).show(ui, |ui| self.table.show(ui, shown, &mut choices));
        if choices != shown.choices {
            shown.choices.clone_from(&choices);
            let source = shown.source.clone();
            self.job.start(ui.ctx(), move || Ok(PreviewedRoster::read(source, choices)));
        }
        answer
    }

    fn take_news(&mut self, ui: &Ui, app: &mut AppContext) {
        if let Some(((), path)) = self.dialog.answer(app) {
            self.open(RosterOrigin::File(path));
        }
        if let Some(origin) = self.waiting.take() {
            self.job.start(ui.ctx(), move || {
                let source = match origin {
                    RosterOrigin::File(path) => RosterSource::open(&path),
                    RosterOrigin::Pasted(text) => RosterSource::pasted(&tr!("roster-pasted-cells"), &text),
                };
                Ok(PreviewedRoster::read(Arc::new(source?), RosterChoices::default()))
            });
        }
        match self.job.finished() {
            Some(Ok(read)) => self.shown = Some(read),
            Some(Err(error)) => self.failure = Some(error.message()),
            None => {}
        }
        let now = ui.input(|input| input.time);
        if self.paste_asked_at.take_if(|asked| now - *asked > SECONDS_TO_PASTE).is_some() {
            app.notify(message!("roster-nothing-to-paste"));
        } else if self.paste_asked_at.is_some() {
            ui.ctx().request_repaint();
        }
    }

    fn explanation(&self, ui: &mut Ui) {
        egui::ScrollArea::vertical().id_salt("roster-explanation").auto_shrink(false).show(ui, |ui| {
            ui.set_max_width(ui.available_width().min(720.0));
            ui.label(theme::strong(tr!("roster-import-heading"), 20.0));
            if let Some(failure) = &self.failure {
                ui.label(RichText::new(failure.to_string()).color(theme::DANGER));
            }
            ui.label(tr!("roster-import-explanation"));
            ui.label(tr!("roster-import-other-ways"));
        });
    }

    fn buttons(&mut self, ui: &mut Ui) -> Option<RosterAnswer> {
        let mut answer = None;
        let choose_file = match &self.shown {
            Some(shown) => {
                let count = shown.reading.trainees().count();
                let is_usable = shown.reading.problem.is_none();
                let text = if is_usable { tr!("roster-preview-use", count) } else { tr!("roster-preview-cannot-use") };
                let is_ready = is_usable && !self.job.is_running();
                if ui.add_enabled_ui(is_ready, |ui| theme::main_button(ui, &text, 16.0)).inner.clicked() {
                    answer = shown.reading.roster().ok().map(RosterAnswer::Accepted);
                }
                ui.button(tr!("roster-choose-file"))
            }
            None => theme::main_button(ui, &tr!("roster-choose-file"), 16.0),
        };
        if choose_file.clicked() {
            let wanted = WantedPath::File(tr!("roster-file-kind"), &Roster::EXTENSIONS);
            self.dialog.ask(ui.ctx(), tr!("roster-import-heading"), wanted, ());
        }
        if ui.button(tr!("roster-paste")).clicked() {
            ui.ctx().send_viewport_cmd(egui::ViewportCommand::RequestPaste);
            self.paste_asked_at = Some(ui.input(|input| input.time));
        }
        if ui.button(tr!("roster-cancel")).clicked() {
            answer = Some(RosterAnswer::Cancelled);
        }
        if self.job.is_running() {
            ui.spinner();
            if self.shown.is_none() {
                ui.label(tr!("roster-being-read"));
            }
        }
        answer
    }

    /// The name of the file, without its folder.
    fn short_label(source: &RosterSource) -> String {
        let name = Path::new(&source.label).file_name();
        name.map_or_else(|| source.label.clone(), |name| name.to_string_lossy().into_owned())
    }
}

impl PreviewedRoster {
    fn read(source: Arc<RosterSource>, choices: RosterChoices) -> Self {
        Self { reading: source.read(&choices), source, choices }
    }
}
