//! The classroom's third page: a grid of trainees and tasks, and what to teach again.
//! The page is brought up to date as attempts arrive in the folder.

mod details;
mod grid;
mod overview;
mod saving;

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;

use eframe::egui::{self, RichText, Ui};

use crate::basics::progress::ProgressCount;
use crate::basics::source::FileError;
use crate::classroom::{AttemptMarker, Class, ColumnKey, Corrections, Reassignment, Results, Roster, RosterEntry};
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::files::{PathDialog, WantedPath};
use crate::gui::shell::navigation::{Destination, PracticeStart};
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::replay_wait::ReplayWait;
use crate::storage::{Library, Remark};
use crate::text::tr;
use crate::training::lesson::LessonId;
use grid::ResultsGrid;
use saving::ResultsSaver;

const LOOK_EVERY: Duration = Duration::from_secs(2);

/// What was clicked in the grid. It is kept by name, so that it stays chosen as attempts arrive.
#[derive(Clone, PartialEq)]
struct GridChoice {
    trainee: RosterEntry,
    /// It is `None` if the trainee's name was clicked.
    column: Option<ColumnKey>,
}

/// What a button beside the grid asks for.
enum ResultsRequest {
    Replay(PathBuf),
    Lesson(LessonId),
    Correct(Reassignment),
    Undo(usize),
}

/// The results that are being shown.
struct ShownResults {
    results: Arc<Results>,
    /// The roster on this PC is that of another class, so it has been left out.
    is_roster_left_out: bool,
}

/// The "Results" page, with the folder of attempts that it watches.
#[derive(Default)]
pub struct ResultsPage {
    class: Option<Class>,
    refreshing: BackgroundJob<(Class, Result<bool, FileError>)>,
    replaying: ReplayWait<Result<Box<PracticeStart>, FileError>>,
    correcting: BackgroundJob<Result<(), FileError>>,
    /// When to look in the folder again, in seconds by the window's clock.
    next_look: f64,
    /// Whether the folder has been read at least once. Until then there is nothing to save.
    has_looked: bool,
    folder_error: Option<FileError>,
    /// None when the results have to be calculated again.
    shown: Option<ShownResults>,
    /// The id of the assignment whose results are shown. None shows every attempt.
    chosen_assignment: Option<String>,
    choice: Option<GridChoice>,
    grid: ResultsGrid,
    saver: ResultsSaver,
    folder_dialog: PathDialog<()>,
}

impl ShownResults {
    fn new(class: &Class, roster: &Roster, assignment: Option<&String>) -> Self {
        let only = class.marker.assignments.iter().find(|set| Some(&set.id) == assignment);
        let results = class.results(roster, only);
        match results.is_for_another_class_than(roster) {
            true => Self { results: Arc::new(class.results(&Roster::default(), only)), is_roster_left_out: true },
            false => Self { results: Arc::new(results), is_roster_left_out: false },
        }
    }
}

impl ResultsPage {
    pub fn recalculate(&mut self) {
        self.shown = None;
    }

    /// Looks in the folder every few seconds, on another thread, and takes in what was found.
    fn watch(&mut self, ui: &Ui, folder: &Path, marker: &AttemptMarker, library: Option<&Library>) {
        if self.class.as_ref().is_none_or(|class| class.folder != folder) {
            let (class, saver) = (Some(Class::new(folder, marker.clone())), std::mem::take(&mut self.saver));
            *self = Self { class, saver, ..Self::default() };
        }
        let now = ui.input(|input| input.time);
        if let Some((class, outcome)) = self.refreshing.finished() {
            self.shown.take_if(|_| outcome == Ok(true));
            self.has_looked |= outcome.is_ok();
            (self.class, self.folder_error) = (Some(class), outcome.err());
        }
        if self.refreshing.is_running() {
            // A correction that was saved during this look has asked for another at once.
            self.next_look = if self.next_look > 0.0 { now + LOOK_EVERY.as_secs_f64() } else { 0.0 };
        } else if let Some(mut class) = self.class.as_ref().filter(|_| now >= self.next_look).cloned() {
            self.next_look = now + LOOK_EVERY.as_secs_f64();
            let library = library.cloned();
            self.refreshing.start(ui.ctx(), move || {
                let outcome = class.refresh_for(library.as_ref());
                (class, outcome)
            });
        }
        let wait = if self.refreshing.is_running() || self.correcting.is_running() {
            Duration::from_millis(100)
        } else {
            LOOK_EVERY
        };
        ui.ctx().request_repaint_after(wait);
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        marker: &AttemptMarker,
        roster: &Roster,
        app: &mut AppContext,
    ) -> Option<Destination> {
        if let Some(((), folder)) = self.folder_dialog.answer(app) {
            app.settings.class_folder = Some(folder);
        }
        if let Some(outcome) = self.correcting.finished() {
            app.report_error(outcome);
            self.next_look = 0.0;
        }
        if let Some(folder) = &app.settings.class_folder {
            self.watch(ui, folder, marker, app.storage.library.as_ref());
        }
        ui.horizontal_wrapped(|ui| self.toolbar(ui));
        let Some(class) = &self.class else {
            ui.label(RichText::new(tr!("results_screen-no-folder")).size(16.0));
            return None;
        };
        let shown = self.shown.get_or_insert_with(|| ShownResults::new(class, roster, self.chosen_assignment.as_ref()));
        self.saver.carry_on(&shown.results, app);
        let request = side_column(ui, shown, self.choice.as_ref());
        if let Some(choice) = self.grid.show(ui, &shown.results, self.choice.as_ref()) {
            self.choice = Some(choice);
            ui.ctx().request_repaint();
        }
        if let Some(start) = self.replaying.show(ui) {
            return app.report_error(start).map(Destination::Practice);
        }
        let folder = class.folder.clone();
        match request? {
            ResultsRequest::Replay(path) => {
                let marker = class.marker.clone();
                self.replaying = ReplayWait::start(ui, app, move || replay(&marker, &path));
            }
            ResultsRequest::Lesson(lesson) => return Some(Destination::Lesson(lesson)),
            ResultsRequest::Correct(_) | ResultsRequest::Undo(_) if self.correcting.is_running() => {}
            ResultsRequest::Correct(change) => {
                self.choice = None;
                self.correcting = app.storage.disk.add(move || Corrections::add(&folder, change));
            }
            ResultsRequest::Undo(number) => {
                self.correcting = app.storage.disk.add(move || Corrections::undo(&folder, number))
            }
        }
        None
    }

    fn toolbar(&mut self, ui: &mut Ui) {
        if ui.button(tr!("results_screen-choose-folder")).clicked() {
            self.folder_dialog.ask(ui.ctx(), tr!("results_screen-choose-folder-dialog"), WantedPath::Folder, ());
        }
        let Some(class) = &self.class else { return };
        let sets = &class.marker.assignments;
        let title = |id: Option<&String>| {
            let set = sets.iter().find(|set| Some(&set.id) == id);
            set.map_or_else(|| tr!("results_screen-every-attempt"), |set| set.title.clone())
        };
        ui.menu_button((title(self.chosen_assignment.as_ref()), "▾"), |ui| {
            egui::ScrollArea::vertical().show(ui, |ui| {
                for id in [None].into_iter().chain(sets.iter().rev().map(|set| Some(&set.id))) {
                    let is_changed = ui.selectable_value(&mut self.chosen_assignment, id.cloned(), title(id)).changed();
                    self.shown.take_if(|_| is_changed);
                }
            });
        });
        let results = self.shown.as_ref().filter(|_| self.has_looked).map(|shown| shown.results.as_ref());
        self.saver.buttons(ui, results);
        let count @ ProgressCount { done, total } = class.progress.count();
        match &self.folder_error {
            _ if done < total => {
                let bar = egui::ProgressBar::new(count.fraction()).desired_width(320.0);
                ui.add(bar.text(tr!("results_screen-grading", done, total)))
            }
            Some(error) => ui.add(egui::Label::new(RichText::new(error.to_string()).color(theme::AMBER)).wrap()),
            None => ui.add(egui::Label::new(theme::quiet(class.folder.display().to_string())).wrap()),
        };
    }
}

/// The column beside the grid: whatever was clicked, and then what is said of the whole class.
fn side_column(ui: &mut Ui, shown: &ShownResults, choice: Option<&GridChoice>) -> Option<ResultsRequest> {
    let width = (ui.available_width() * 0.4).min(380.0);
    let side = egui::Panel::right("rules-broken").frame(theme::card().inner_margin(12)).exact_size(width);
    let drawn = side.resizable(false).show_separator_line(false).show(ui, |ui| {
        // Each choice scrolls by itself, so that a new one is seen from its top.
        let id = choice.map(|choice| (&choice.trainee.name, format!("{:?}", choice.column)));
        let scrolled = egui::ScrollArea::vertical().id_salt(id).auto_shrink(false).show(ui, |ui| {
            let of_choice = choice.and_then(|choice| details::show(ui, &shown.results, choice));
            overview::show(ui, shown).or(of_choice)
        });
        scrolled.inner
    });
    drawn.inner
}

fn replay(marker: &AttemptMarker, path: &Path) -> Result<Box<PracticeStart>, FileError> {
    let (marked, run) = marker.replay(path)?;
    let is_earlier = marked.notes.remarks.contains(&Remark::EarlierRules);
    let caveat = is_earlier.then(|| tr!("results_screen-replay-of-earlier-attempt"));
    let replay = PracticeStart::replay(&run, marked.trainee, marked.grade.findings, caveat);
    Ok(replay.into())
}

/// A trainee's number and name as they are shown.
fn trainee_label(trainee: &RosterEntry) -> String {
    RosterEntry { name: crate::gui::shell::labels::trainee(&trainee.name), number: trainee.number.clone() }.label()
}
