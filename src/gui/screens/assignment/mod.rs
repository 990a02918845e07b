//! An assignment, as the trainee works through it and hands it in.

mod asking;
mod name_page;
mod parts;
mod quiz_review;
mod reading_work;

use std::path::{Path, PathBuf};

use eframe::egui::{self, RichText, Ui};

use crate::basics::message::message;
use crate::basics::source::FileError;
use crate::classroom::{Assignment, RosterEntry};
use crate::gui::shell::files::{PathDialog, WantedPath};
use crate::gui::shell::navigation::Navigation;
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::earlier_marks::EarlierMarks;
use crate::gui::views::reading;
use crate::storage::{AnswerPaper, LibraryFolder};
use crate::text::tr;
use asking::Asking;
use name_page::NamePage;
use reading_work::WorkReader;

/// The screen that asks who the trainee is, lists the parts of one assignment, starts them, and hands in the attempts.
pub struct AssignmentScreen {
    assignment: Assignment,
    /// Where attempts are handed in. It is the assignment's own folder, unless the trainee has chosen another.
    folder: Option<PathBuf>,
    /// It is `None` until the trainee has said who they are. A PC may be shared, so that is asked every time.
    trainee: Option<RosterEntry>,
    name_page: NamePage,
    work: WorkReader,
    asking: Option<Asking>,
    /// The paper whose answers are being looked at.
    reviewed_paper: Option<AnswerPaper>,
    earlier_marks: EarlierMarks,
    dialog: PathDialog<()>,
}

impl AssignmentScreen {
    /// Opens an assignment's file. A copy is kept in the library, so that the work can go on without the USB stick.
    pub fn from_file(path: &Path, app: &mut AppContext) -> Result<Self, FileError> {
        let mut assignment = Assignment::open(path)?;
        let beside = std::path::absolute(path).ok().and_then(|path| Some(path.parent()?.to_owned()));
        assignment.folder = assignment.folder.or(beside);
        app.keep_assignment(LibraryFolder::AssignmentsGiven, &assignment);
        Ok(Self::new(assignment, app))
    }

    pub fn new(assignment: Assignment, app: &mut AppContext) -> Self {
        app.storage.hand_in_news = None;
        let mut screen = Self {
            name_page: NamePage::new(&assignment, app),
            folder: assignment.folder.clone(),
            assignment,
            trainee: None,
            work: WorkReader::default(),
            asking: None,
            reviewed_paper: None,
            earlier_marks: EarlierMarks::default(),
            dialog: PathDialog::default(),
        };
        screen.read_records(app);
        screen
    }

    pub fn is_of(&self, assignment: &Assignment) -> bool {
        self.assignment.id == assignment.id
    }

    pub fn read_records(&mut self, app: &mut AppContext) {
        self.work.read_again(&self.assignment, app);
    }

    /// Hands in to this folder, now and after each later attempt.
    pub fn hand_in_to(&mut self, folder: &Path, app: &mut AppContext) {
        self.folder = Some(folder.to_owned());
        app.hand_in(&self.assignment.id, folder);
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        if let Some(((), folder)) = self.dialog.answer(app) {
            self.hand_in_to(&folder, app);
        }
        // In a live class the trainee has already said who they are.
        self.trainee = app.seated_trainee().cloned().or(self.trainee.take());
        self.work.poll(ui.ctx(), &self.assignment, self.trainee.as_ref(), app);
        let is_leaving = bars::top(ui, "assignment", |ui| self.top_bar(ui, app));
        bars::fitted(ui, egui::Panel::bottom("hand-in"), |ui| self.hand_in(ui, app));
        let chosen = reading::page(ui, ("assignment-page", self.trainee.is_some()), |ui| {
            self.heading(ui);
            if self.trainee.is_some() {
                return self.parts(ui, app);
            }
            self.trainee = self.name_page.show(ui, &self.assignment, &self.work);
            self.trainee.iter().for_each(|_| ui.ctx().request_repaint());
            None
        });
        let assignment = &self.assignment;
        self.reviewed_paper.take_if(|paper| !theme::modal(ui, "paper", |ui| quiz_review::show(ui, assignment, paper)));
        chosen.or(self.ask(ui, app)).map(Navigation::Push).or(is_leaving.then_some(Navigation::Pop))
    }

    /// Returns whether the user is leaving.
    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> bool {
        let is_leaving = ui.button(app.back_target.button_label()).clicked();
        if let Some(trainee) = &self.trainee {
            // The name is a separate piece of text, since one written right to left would reverse the words around it.
            ui.label(tr!("assignment_screen-you-are"));
            ui.label(theme::strong(trainee.label(), 16.0).color(theme::AMBER));
            if app.seated_trainee().is_none() && ui.button(tr!("assignment_screen-change-trainee")).clicked() {
                (self.trainee, self.name_page) = (None, NamePage::default());
                ui.ctx().request_repaint();
            }
        }
        bars::row_end(ui, |ui| app.settings_menu(ui));
        is_leaving
    }

    fn heading(&self, ui: &mut Ui) {
        let Assignment { title, institute, course, .. } = &self.assignment;
        ui.horizontal_wrapped(|ui| {
            ui.label(theme::strong(title, 20.0));
            for words in [course, institute].into_iter().filter(|words| !words.is_empty()) {
                ui.label(theme::quiet(words));
            }
        });
    }

    fn hand_in(&mut self, ui: &mut Ui, app: &mut AppContext) {
        if let Some(member) = app.member().filter(|_| app.seated_trainee().is_some() && self.folder.is_none()) {
            ui.label(match member.undelivered() {
                Some(0) => RichText::new(tr!("join_screen-hands-itself-in")),
                _ => RichText::new(tr!("join_screen-handing-in")).color(theme::AMBER),
            });
            return;
        }
        let (has_work, waiting) = (!self.work.local.records.is_empty(), self.work.local.not_handed_in.len());
        let plain = self.folder.as_ref().map(|folder| message!("assignment_screen-hand-in-folder", folder));
        let unsent = (waiting > 0).then(|| message!("assignment_screen-not-handed-in", count = waiting));
        let news = app.storage.hand_in_news.clone().or(unsent).or(plain).map(|news| news.to_string());
        let row = ui.horizontal_top(|ui| {
            let label = tr!("assignment_screen-hand-in");
            let button = match waiting {
                0 => ui.add_enabled(has_work, egui::Button::new(label)),
                _ => theme::main_button(ui, &label, 14.0),
            };
            let is_asked = button.on_disabled_hover_text(tr!("assignment_screen-needs-attempt")).clicked();
            let wants_dialog =
                ui.add_enabled(has_work, egui::Button::new(tr!("assignment_screen-hand-in-elsewhere"))).clicked();
            let colour = if waiting > 0 { theme::AMBER } else { theme::TEXT };
            ui.add(egui::Label::new(RichText::new(news.unwrap_or_default()).color(colour)).wrap());
            (is_asked, wants_dialog)
        });
        match (self.folder.clone(), row.inner) {
            (Some(folder), (true, _)) => self.hand_in_to(&folder, app),
            (_, (false, false)) => {}
            _ => self.dialog.ask(ui.ctx(), tr!("assignment_screen-choose-folder"), WantedPath::Folder, ()),
        }
    }
}
