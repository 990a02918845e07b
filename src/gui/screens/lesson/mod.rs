//! A lesson: its pages, then its questions, and then the way on to its drills.

mod ending;
mod page;
mod question;

use std::time::Duration;

use eframe::egui::{self, Key, Ui};

use crate::basics::source::FileError;
use crate::gui::shell::navigation::{LessonCourse, Navigation};
use crate::gui::shell::{AppContext, bars, keys, theme};
use crate::railway::station::PanelType;
use crate::text::{Named, tr};
use crate::training::lesson::{Lesson, LessonId};
use ending::LessonEnding;
use page::OpenPage;
use question::AskedQuestion;

/// The width of the column that holds a question or the ending.
const READING_WIDTH: f32 = 760.0;
const PROGRESS_WIDTH: f32 = 110.0;

/// The screen that takes a trainee through one lesson.
pub struct LessonScreen {
    lesson: Lesson,
    stage: LessonStage,
    /// The answers are kept while the trainee turns back to read a page again.
    questions: Vec<AskedQuestion>,
    is_recorded: bool,
    course: LessonCourse,
}

/// What the lesson screen is showing.
enum LessonStage {
    Page(Box<OpenPage>),
    Question(usize),
    Ending(Box<LessonEnding>),
}

/// A move through the lesson that the trainee has asked for.
#[derive(Clone, Copy)]
enum PageTurn {
    Back,
    Next,
    ToStart,
}

impl LessonScreen {
    pub fn open(id: LessonId, course: LessonCourse, app: &mut AppContext) -> Result<Self, FileError> {
        let lesson = Lesson::load(id, course.panel_type)?;
        let mut random = oorandom::Rand32::new(app.fresh_seed());
        let questions = lesson.questions.iter().map(|question| AskedQuestion::new(question, &mut random)).collect();
        let stage = LessonStage::Page(OpenPage::new(&lesson, 0).into());
        Ok(Self { lesson, stage, questions, is_recorded: false, course })
    }

    pub fn lesson_id(&self) -> LessonId {
        self.lesson.id
    }

    /// The station of the page that is showing.
    #[cfg(test)]
    pub fn sim(&self) -> Option<&crate::railway::sim::Sim> {
        match &self.stage {
            LessonStage::Page(page) => Some(page.sim()),
            LessonStage::Question(_) | LessonStage::Ending(_) => None,
        }
    }

    pub fn show(&mut self, ui: &mut Ui, frame: Duration, app: &mut AppContext) -> Option<Navigation> {
        let is_leaving = bars::top(ui, "lesson", |ui| self.top_bar(ui, app));
        let clicked = bars::fitted(ui, egui::Panel::bottom("lesson-turns"), |ui| self.bottom_bar(ui));
        let mut next = None;
        match &mut self.stage {
            LessonStage::Page(page) => page.show(ui, frame, &self.lesson, app),
            &mut LessonStage::Question(index) => reading_column(ui, index, |ui| self.questions[index].show(ui)),
            LessonStage::Ending(ending) => reading_column(ui, self.questions.len(), |ui| next = ending.show(ui, app)),
        }
        if let Some(turn) = clicked.or_else(|| turn_by_keys(ui)) {
            self.turn(turn, app);
            ui.ctx().request_repaint();
        }
        next.or(is_leaving.then_some(Navigation::Pop))
    }

    /// How many pages and questions come before the present one.
    fn position(&self) -> usize {
        match &self.stage {
            LessonStage::Page(page) => page.index(),
            LessonStage::Question(index) => self.lesson.pages.len() + index,
            LessonStage::Ending(_) => self.length(),
        }
    }

    fn length(&self) -> usize {
        self.lesson.pages.len() + self.questions.len()
    }

    /// A question must be answered, rightly or wrongly, before the lesson goes on.
    fn can_go_on(&self) -> bool {
        match self.stage {
            LessonStage::Page(_) => true,
            LessonStage::Question(index) => self.questions[index].is_answered(),
            LessonStage::Ending(_) => false,
        }
    }

    fn turn(&mut self, turn: PageTurn, app: &mut AppContext) {
        let position = match turn {
            PageTurn::Back => self.position().checked_sub(1),
            PageTurn::Next => self.can_go_on().then_some(self.position() + 1),
            PageTurn::ToStart => {
                self.questions.iter_mut().for_each(AskedQuestion::forget_answer);
                Some(0)
            }
        };
        if let Some(position) = position {
            self.go_to(position, app);
        }
    }

    fn go_to(&mut self, position: usize, app: &mut AppContext) {
        app.play_sounds(None, &[]);
        self.stage = match position.checked_sub(self.lesson.pages.len()) {
            None => LessonStage::Page(OpenPage::new(&self.lesson, position).into()),
            Some(index) if index < self.questions.len() => LessonStage::Question(index),
            Some(_) => {
                if !std::mem::replace(&mut self.is_recorded, true) {
                    app.note_lesson(self.lesson.id);
                }
                LessonStage::Ending(LessonEnding::new(&self.lesson, &self.questions, &self.course, app).into())
            }
        };
    }

    /// Stays at the same place, as nearly as it can. The number of pages may differ between panel types.
    fn change_panel_type(&mut self, panel_type: PanelType, app: &mut AppContext) {
        let Some(lesson) = app.report_error(Lesson::load(self.lesson.id, panel_type)) else { return };
        let position = match self.position().checked_sub(self.lesson.pages.len()) {
            None => self.position().min(lesson.pages.len() - 1),
            Some(past_the_pages) => lesson.pages.len() + past_the_pages,
        };
        (self.lesson, self.course.panel_type, app.settings.panel) = (lesson, panel_type, panel_type);
        self.go_to(position, app);
    }

    /// Returns whether the trainee is leaving.
    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> bool {
        let is_leaving = ui.button(app.back_target.button_label()).clicked();
        ui.label(theme::strong(tr!("lesson_screen-title", title = self.lesson.id.title()), 16.0));
        bars::together(ui, "progress", |ui| self.show_progress(ui));
        bars::row_end(ui, |ui| {
            app.settings_menu(ui);
            let shown = self.lesson.panel_type;
            ui.menu_button(format!("{} ▾", shown.name()), |ui| {
                for other in PanelType::ALL {
                    if ui.selectable_label(other == shown, other.name()).clicked() {
                        self.change_panel_type(other, app);
                    }
                }
            });
        });
        is_leaving
    }

    fn show_progress(&self, ui: &mut Ui) {
        ui.label(theme::quiet(match self.stage {
            LessonStage::Page(_) => {
                tr!("lesson_screen-page", number = self.position() + 1, count = self.lesson.pages.len())
            }
            LessonStage::Question(index) => {
                tr!("lesson_screen-question", number = index + 1, count = self.questions.len())
            }
            LessonStage::Ending(_) => tr!("lesson_screen-finished"),
        }));
        let bar = egui::ProgressBar::new(self.position() as f32 / self.length() as f32).fill(theme::GOOD);
        ui.add(bar.desired_height(8.0).desired_width(PROGRESS_WIDTH)).accessible_name(tr!("lesson_screen-progress"));
    }

    fn bottom_bar(&mut self, ui: &mut Ui) -> Option<PageTurn> {
        let size = egui::vec2(ui.available_width(), page::CAPTION_HEIGHT);
        let row = ui.allocate_ui_with_layout(size, egui::Layout::left_to_right(egui::Align::Center), |ui| {
            ui.set_min_size(size);
            let back = ui.add_enabled(self.position() > 0, egui::Button::new(tr!("lesson_screen-back")));
            let back = back.on_hover_text(tr!("lesson_screen-back-tooltip")).clicked().then_some(PageTurn::Back);
            let onwards = match self.stage {
                LessonStage::Page(_) | LessonStage::Question(_) => self.next_button(ui),
                LessonStage::Ending(_) => {
                    ui.button(tr!("lesson_screen-from-the-start")).clicked().then_some(PageTurn::ToStart)
                }
            };
            if let LessonStage::Page(page) = &mut self.stage {
                ui.add_space(30.0);
                page.show_caption(ui, &self.lesson);
            }
            back.or(onwards)
        });
        row.inner
    }

    fn next_button(&self, ui: &mut Ui) -> Option<PageTurn> {
        let button = ui.add_enabled_ui(self.can_go_on(), |ui| theme::main_button(ui, &tr!("lesson_screen-next"), 16.0));
        let button = button.inner.on_hover_text(tr!("lesson_screen-next-tooltip"));
        button.on_disabled_hover_text(tr!("lesson_screen-answer-first")).clicked().then_some(PageTurn::Next)
    }
}

/// While a control has the keyboard, the arrows are left to it.
fn turn_by_keys(ui: &Ui) -> Option<PageTurn> {
    let is_free = ui.memory(|memory| memory.focused().is_none());
    let turns = [(Key::PageDown, Key::ArrowRight, PageTurn::Next), (Key::PageUp, Key::ArrowLeft, PageTurn::Back)];
    turns.into_iter().find_map(|(always, if_free, turn)| {
        (keys::shortcut(ui, always) || is_free && keys::shortcut(ui, if_free)).then_some(turn)
    })
}

/// Fills the rest of the window with one column of text, which scrolls if it must. Each `index` scrolls by itself.
fn reading_column(ui: &mut Ui, index: usize, contents: impl FnOnce(&mut Ui)) {
    egui::CentralPanel::default().frame(theme::bar()).show(ui, |ui| {
        let above = ((ui.available_height() - 420.0) / 2.0).clamp(4.0, 110.0);
        egui::ScrollArea::vertical().id_salt(index).auto_shrink(false).show(ui, |ui| {
            let margin = ((ui.available_width() - READING_WIDTH) / 2.0).max(0.0);
            let column = ui.max_rect().shrink2(egui::vec2(margin, 0.0));
            ui.scope_builder(egui::UiBuilder::new().max_rect(column), |ui| {
                ui.add_space(above);
                ui.spacing_mut().item_spacing.y = 10.0;
                contents(ui);
            });
        });
    });
}
