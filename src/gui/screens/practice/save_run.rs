//! The card on which a run is kept as a demonstration or a drill.

use std::sync::Arc;

use eframe::egui::{self, RichText, Ui};

use crate::authoring::recorder::{RecordedRun, duties_left_out};
use crate::basics::message::{Message, message};
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::reading;
use crate::railway::sim::Recording;
use crate::railway::station::Station;
use crate::storage::{LibraryFolder, file_name};
use crate::text::{HasWords, tr};
use crate::training::{Drill, DrillRun};

/// The height of a caption's box, which holds two lines.
const CAPTION_HEIGHT: f32 = 40.0;

/// The card's title, briefing and captions, as far as the user has typed them.
pub struct SaveRunCard {
    recorded_run: RecordedRun,
    title: String,
    briefing: String,
    /// Why the last try to save failed.
    complaint: Option<Message>,
    /// Saving ends with the complaint, if there is one.
    saving: BackgroundJob<Option<Message>>,
    /// Whether "Keep as a demonstration" was pressed in this frame.
    pub wants_demonstration_editor: bool,
}

/// A warning if the file is a drill whose model answer loses marks, or leaves out duties of the latest rules.
fn warning_about_model_answer(path: &std::path::Path) -> Option<Message> {
    let drill = Drill::read(path).ok()?;
    let mut run = DrillRun::begin(drill.exercise(drill.panel_type_for(None), 0, None).ok()?.into()).ok()?;
    run.perform_model_answer();
    let grade = run.grade();
    let loses_marks = grade.findings.first().map(|first| {
        let finding = run.sim().words().finding(first);
        message!("practice_screen-saved-answer-loses-marks", score = grade.score, finding)
    });
    let duties = duties_left_out(&drill).ok().filter(|duties| !duties.is_empty());
    let lacks_duties =
        duties.map(|duties| message!("practice_screen-saved-answer-lacks-duties", findings = duties.join(" ")));
    loses_marks
        .into_iter()
        .chain(lacks_duties)
        .reduce(|first, second| message!("practice_screen-saved-two-warnings", first, second))
}

impl SaveRunCard {
    /// What was typed on an earlier card is carried over, as far as it still applies.
    pub fn new(recording: &Recording, earlier: Option<Self>) -> Self {
        let mut recorded_run = RecordedRun::of(recording);
        let Some(earlier) = earlier else {
            let (title, briefing, complaint, saving) = Default::default();
            return Self { recorded_run, title, briefing, complaint, saving, wants_demonstration_editor: false };
        };
        recorded_run.take_captions(earlier.recorded_run);
        Self { recorded_run, complaint: None, saving: BackgroundJob::default(), ..earlier }
    }

    /// Returns whether the card stays open.
    pub fn show(&mut self, ui: &Ui, station: &Arc<Station>, app: &mut AppContext) -> bool {
        let mut is_wanted = false;
        let is_open = theme::form_card(ui, "save-run", |ui| {
            ui.heading(tr!("practice_screen-save-heading"));
            for (text, name) in [
                (&mut self.title, tr!("practice_screen-save-title")),
                (&mut self.briefing, tr!("practice_screen-save-briefing")),
            ] {
                ui.add(egui::TextEdit::singleline(text).hint_text(&name).desired_width(f32::INFINITY).char_limit(600))
                    .accessible_name(name);
            }
            ui.label(theme::quiet(tr!("practice_screen-save-captions")));
            let (moves, height) = (&mut self.recorded_run.moves, CAPTION_HEIGHT);
            egui::ScrollArea::vertical().max_height(280.0).show_rows(ui, height, moves.len(), |ui, rows| {
                for one in &mut moves[rows] {
                    one.is_reworded |= ui
                        .add_sized(
                            [ui.available_width(), height],
                            egui::TextEdit::multiline(&mut one.caption).desired_rows(2).return_key(None),
                        )
                        .changed();
                }
            });
            ui.horizontal_wrapped(|ui| {
                self.wants_demonstration_editor =
                    theme::main_button(ui, &tr!("practice_screen-save-as-demonstration"), 14.0).clicked();
                is_wanted = theme::main_button(ui, &tr!("practice_screen-save-as-drill"), 14.0).clicked();
            });
            if self.saving.is_running() {
                reading::waiting(ui, tr!("practice_screen-saving"));
            }
            self.complaint
                .iter()
                .for_each(|complaint| _ = ui.label(RichText::new(complaint.to_string()).color(theme::AMBER)));
        });
        if is_wanted && !self.saving.is_running() {
            self.complaint = self.start_saving(station, app).err();
        }
        match self.saving.finished() {
            Some(None) => {
                (self.title, self.briefing) = Default::default();
                return false;
            }
            Some(complaint) => self.complaint = complaint,
            None => {}
        }
        is_open && !self.wants_demonstration_editor
    }

    fn start_saving(&mut self, station: &Arc<Station>, app: &mut AppContext) -> Result<(), Message> {
        let (title, briefing) = (self.title.trim().to_owned(), self.briefing.trim().to_owned());
        let library = app.storage.library.clone().ok_or(message!("notice-no-folder"))?;
        if title.is_empty() {
            return Err(message!("practice_screen-save-needs-title"));
        }
        let id = format!("{}-{}", file_name(&title).replace(' ', "-").to_lowercase(), app.fresh_seed());
        let (run, station) = (self.recorded_run.clone(), station.clone());
        let keep = move || {
            let kept = library.station_name(&station).and_then(|name| {
                let text = run.drill(&id, [&title, if briefing.is_empty() { &title } else { &briefing }], &name);
                library.keep(LibraryFolder::Drills, &title, &text?)
            });
            let path = kept.map_err(|error| {
                // The new file does not exist yet, so an error in it is given without a file name.
                let cause = if error.file == title { error.cause.message() } else { error.message() };
                message!("practice_screen-save-failed", cause)
            })?;
            Ok(match warning_about_model_answer(&path) {
                None => message!("practice_screen-saved", path),
                Some(warning) => message!("practice_screen-saved-with-warning", path, warning),
            })
        };
        self.saving = app.write_to_disk(keep, |outcome: Result<Message, Message>, app| {
            // A failure gives a notice too, because the card may have been closed by now.
            let (Ok(notice) | Err(notice)) = outcome.clone();
            app.notify(notice);
            outcome.err()
        });
        Ok(())
    }
}
