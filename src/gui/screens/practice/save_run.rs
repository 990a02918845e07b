//! The card on which a run is kept as a demonstration or a drill.

use eframe::egui::{self, RichText, Ui};

use crate::authoring::recorder::{RecordedRun, duties_left_out};
use crate::basics::message::{Message, message};
use crate::basics::source::{FileError, Source};
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::reading;
use crate::railway::sim::Recording;
use crate::railway::station::{BUILT_IN, Station};
use crate::storage::{Library, LibraryFolder, file_name};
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
}

/// The name by which the saved file refers to its station. A station of the user's own is copied into the library, so
/// that the saved file still opens if the station's first file is moved.
fn station_name(title: &str, source: &Source, library: &Library) -> Result<String, FileError> {
    if let Some((name, _)) = BUILT_IN.iter().find(|(_, text)| *text == source.text()) {
        return Ok((*name).to_owned());
    }
    let path = library.keep(LibraryFolder::Stations, title, source.text())?;
    Ok(format!("../stations/{}", path.file_name().unwrap_or_default().display()))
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
            return Self { recorded_run, title, briefing, complaint, saving };
        };
        recorded_run.take_captions(earlier.recorded_run);
        Self { recorded_run, complaint: None, saving: BackgroundJob::default(), ..earlier }
    }

    /// Returns whether the card stays open.
    pub fn show(&mut self, ui: &Ui, station: &Station, app: &mut AppContext) -> bool {
        let mut wanted = None;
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
                for (library_folder, title) in [
                    (LibraryFolder::Demonstrations, tr!("practice_screen-save-as-demonstration")),
                    (LibraryFolder::Drills, tr!("practice_screen-save-as-drill")),
                ] {
                    wanted = wanted.or(theme::main_button(ui, &title, 14.0).clicked().then_some(library_folder));
                }
            });
            if self.saving.is_running() {
                reading::waiting(ui, tr!("practice_screen-saving"));
            }
            self.complaint
                .iter()
                .for_each(|complaint| _ = ui.label(RichText::new(complaint.to_string()).color(theme::AMBER)));
        });
        if let Some(library_folder) = wanted.filter(|_| !self.saving.is_running()) {
            self.complaint = self.start_saving(library_folder, station, app).err();
        }
        match self.saving.finished() {
            Some(None) => {
                (self.title, self.briefing) = Default::default();
                return false;
            }
            Some(complaint) => self.complaint = complaint,
            None => {}
        }
        is_open
    }

    fn start_saving(
        &mut self,
        library_folder: LibraryFolder,
        station: &Station,
        app: &mut AppContext,
    ) -> Result<(), Message> {
        let (title, briefing) = (self.title.trim().to_owned(), self.briefing.trim().to_owned());
        let library = app.storage.library.clone().ok_or(message!("notice-no-folder"))?;
        if title.is_empty() {
            return Err(message!("practice_screen-save-needs-title"));
        }
        let id = format!("{}-{}", file_name(&title).replace(' ', "-").to_lowercase(), app.fresh_seed());
        let (run, station_title, source) = (self.recorded_run.clone(), station.name.clone(), station.source.clone());
        let keep = move || {
            let kept = station_name(&station_title, &source, &library).and_then(|name| {
                let text = match library_folder {
                    LibraryFolder::Drills => {
                        run.drill(&id, [&title, if briefing.is_empty() { &title } else { &briefing }], &name)
                    }
                    _ => run.demonstration(&title, &name),
                };
                library.keep(library_folder, &title, &text?)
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
