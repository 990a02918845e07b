//! An assignment, as the trainee works through it and hands it in.

use std::path::Path;

use eframe::egui::{self, RichText, Ui};

use crate::basics::message::message;
use crate::basics::source::{FileError, one_line};
use crate::classroom::{Assignment, Task, name_key};
use crate::gui::shell::files::{PathDialog, WantedPath};
use crate::gui::shell::navigation::{Destination, DrillStart, Navigation};
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::earlier_marks::EarlierMarks;
use crate::gui::views::menus::{choice_grid, guarded_button};
use crate::storage::{Attempt, AttemptHeader, LibraryFolder, UnfinishedAttempt};
use crate::text::{Named, tr};

/// The screen that lists the drills of one assignment, starts them, and hands in the attempts.
pub struct AssignmentScreen {
    assignment: Assignment,
    /// The trainee's name, as it is typed in the box.
    name: String,
    /// The attempts at this assignment by every trainee on this PC.
    attempts: Vec<Attempt>,
    unfinished: Vec<UnfinishedAttempt>,
    /// How many attempts there were when the screen was opened, or when they were last handed in.
    handed_in: usize,
    earlier_marks: EarlierMarks,
    dialog: PathDialog<()>,
}

impl AssignmentScreen {
    /// Opens an assignment's file. A copy is kept in the library, so that the work can go on without the USB stick.
    pub fn from_file(path: &Path, app: &mut AppContext) -> Result<Self, FileError> {
        let mut assignment = Assignment::open(path)?;
        let beside = std::path::absolute(path).ok().and_then(|path| Some(path.parent()?.to_owned()));
        assignment.folder = assignment.folder.or(beside);
        assignment
            .text()
            .into_iter()
            .for_each(|text| _ = app.save_in_library(LibraryFolder::AssignmentsGiven, &assignment.title, &text));
        Ok(Self::new(assignment, app))
    }

    pub fn new(assignment: Assignment, app: &mut AppContext) -> Self {
        let is_in_class =
            |name: &String| assignment.trainees.is_empty() || assignment.trainees.iter().any(|it| it.name == *name);
        let name = app.settings.trainee.clone().filter(is_in_class).unwrap_or_default();
        let mut screen = Self {
            assignment,
            name,
            attempts: vec![],
            unfinished: vec![],
            handed_in: 0,
            earlier_marks: EarlierMarks::default(),
            dialog: PathDialog::default(),
        };
        screen.read_records(app);
        screen.handed_in = screen.attempts.len();
        screen
    }

    pub fn read_records(&mut self, app: &mut AppContext) {
        self.unfinished.clear();
        (self.attempts, self.unfinished) =
            (app.read_store(|store| store.attempts()), app.read_store(|store| store.unfinished()));
        self.attempts.retain(|attempt| self.assignment.owns(&attempt.header));
        self.unfinished.retain(|unfinished| self.assignment.owns(&unfinished.header));
        app.storage.hand_in_news = None;
    }

    pub fn hand_in_to(&mut self, folder: &Path, app: &mut AppContext) {
        self.assignment.folder = Some(folder.to_owned());
        app.hand_in(&self.assignment.id, folder);
        self.handed_in = self.attempts.len();
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        if let Some(((), folder)) = self.dialog.answer(app) {
            self.hand_in_to(&folder, app);
        }
        let top = bars::top(ui, "assignment", |ui| self.top_bar(ui, app));
        bars::fitted(ui, egui::Panel::bottom("hand-in"), |ui| ui.horizontal_top(|ui| self.hand_in(ui, app)));
        let list = egui::CentralPanel::default().frame(theme::bar()).show(ui, |ui| {
            let tasks = self.assignment.tasks.clone().into_iter();
            egui::ScrollArea::vertical().show(ui, |ui| tasks.filter(|task| self.task_card(ui, task)).last()).inner
        });
        list.inner.and_then(|task| self.start(&task, app)).or(top.then_some(Navigation::Pop))
    }

    /// Returns whether the user is leaving.
    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> bool {
        let is_leaving = guarded_button(
            ui,
            &app.back_target.button_label(),
            (self.attempts.len() > self.handed_in)
                .then_some([&tr!("assignment_screen-leave-warning"), &tr!("assignment_screen-leave-confirm")]),
        );
        ui.label(theme::strong(tr!("assignment_screen-name-label"), 15.0).color(if self.name.trim().is_empty() {
            theme::AMBER
        } else {
            theme::TEXT
        }));
        ui.add(egui::TextEdit::singleline(&mut self.name).desired_width(220.0).char_limit(100))
            .accessible_name(tr!("assignment_screen-name-box"));
        if !self.assignment.trainees.is_empty() {
            ui.menu_button(tr!("assignment_screen-find-name"), |ui| {
                let names = self.assignment.trainees.iter().map(|it| (it.label(), it.name.clone()));
                choice_grid(ui, names.collect()).into_iter().for_each(|name| self.name = name);
            });
        }
        ui.separator();
        ui.label(theme::quiet(tr!(
            "assignment_screen-terms",
            mode = self.assignment.mode.name(),
            pass_mark = self.assignment.pass_mark
        )));
        ui.label(theme::strong(&self.assignment.title, 16.0));
        bars::row_end(ui, |ui| app.settings_menu(ui));
        is_leaving
    }

    fn is_own_attempt_at(&self, task: &Task, header: &AttemptHeader) -> bool {
        task.is_taken_in(header) && name_key(&header.trainee) == name_key(&self.name)
    }

    /// Shows one task. Returns whether the trainee asked to start it.
    fn task_card(&mut self, ui: &mut Ui, task: &Task) -> bool {
        let result = |attempt: &Attempt| (attempt.grade.passed, attempt.grade.score);
        let own_attempts = self.attempts.iter().filter(|attempt| self.is_own_attempt_at(task, &attempt.header));
        let best = own_attempts.max_by_key(|attempt| result(attempt));
        let (state, colour, button_label) = match best.map(result) {
            _ if self.unfinished.iter().any(|unfinished| self.is_own_attempt_at(task, &unfinished.header)) => {
                (tr!("assignment_screen-unfinished"), theme::AMBER, tr!("assignment_screen-carry-on"))
            }
            None => (tr!("assignment_screen-not-taken"), theme::QUIET, tr!("assignment_screen-start")),
            Some((true, score)) => {
                (tr!("assignment_screen-passed", score), theme::GOOD, tr!("assignment_screen-take-again"))
            }
            Some((false, score)) => {
                (tr!("assignment_screen-not-passed", score), theme::DANGER, tr!("assignment_screen-take-again"))
            }
        };
        let card = theme::card().inner_margin(12).show(ui, |ui| {
            ui.set_width(ui.available_width());
            let row = ui.horizontal_wrapped(|ui| {
                let button = ui
                    .add_enabled_ui(!self.name.trim().is_empty(), |ui| theme::main_button(ui, &button_label, 15.0))
                    .inner;
                ui.label(theme::strong(
                    tr!("window-drill-on-panel", drill = task.drill.title, panel_type = task.panel.name()),
                    16.0,
                ));
                ui.label(RichText::new(state).size(15.0).color(colour));
                best.into_iter().for_each(|best| self.earlier_marks.show(ui, best));
                button
                    .accessible_name(tr!(
                        "assignment_screen-button-for-drill",
                        button = button_label,
                        drill = task.drill.title
                    ))
                    .on_disabled_hover_text(tr!("assignment_screen-needs-name"))
                    .clicked()
            });
            row.inner
        });
        card.inner
    }

    fn start(&mut self, task: &Task, app: &mut AppContext) -> Option<Navigation> {
        let name = one_line(&self.name);
        app.settings.trainee = Some(name.clone());
        let start = match self.unfinished.iter().position(|unfinished| self.is_own_attempt_at(task, &unfinished.header))
        {
            Some(index) => DrillStart::Resume(self.unfinished.remove(index)),
            None => {
                let exercise = app.report_error(self.assignment.exercise(task, &name))?;
                DrillStart::Assigned { header: self.assignment.header(&exercise, &name), exercise }
            }
        };
        Some(Navigation::Push(Destination::Drill { start: start.into(), shows_briefing: true, instructor_desk: None }))
    }

    fn hand_in(&mut self, ui: &mut Ui, app: &mut AppContext) {
        let has_work = !self.attempts.is_empty();
        let button =
            ui.add_enabled_ui(has_work, |ui| theme::main_button(ui, &tr!("assignment_screen-hand-in"), 17.0)).inner;
        let is_asked = button.on_disabled_hover_text(tr!("assignment_screen-needs-attempt")).clicked();
        let wants_dialog =
            ui.add_enabled(has_work, egui::Button::new(tr!("assignment_screen-hand-in-elsewhere"))).clicked();
        match self.assignment.folder.clone() {
            Some(folder) if is_asked => self.hand_in_to(&folder, app),
            _ if is_asked || wants_dialog => {
                self.dialog.ask(ui.ctx(), tr!("assignment_screen-choose-folder"), WantedPath::Folder, ())
            }
            _ => {}
        }
        let plain = self.assignment.folder.as_ref().map(|folder| message!("assignment_screen-hand-in-folder", folder));
        ui.add(
            egui::Label::new(
                RichText::new(
                    app.storage.hand_in_news.clone().or(plain).map(|news| news.to_string()).unwrap_or_default(),
                )
                .size(15.0),
            )
            .wrap(),
        );
    }
}
