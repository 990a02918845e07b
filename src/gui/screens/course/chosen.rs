//! The card of the chosen drill: its briefing, its lesson, its modes, and the earlier attempts at it.

use eframe::egui::{self, RichText, Ui};

use super::CourseScreen;
use crate::gui::shell::navigation::{Destination, DrillStart};
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::linked_text;
use crate::railway::station::PanelType;
use crate::storage::Attempt;
use crate::text::{Named, briefing, tr};
use crate::training::lesson::LessonId;
use crate::training::{Drill, DrillMode, Exercise, SHIFT_HOURS};

const MOST_ATTEMPTS_LISTED: usize = 12;
/// The height that is kept under the briefing for the lesson, the modes and Start.
const HEIGHT_UNDER_BRIEFING: f32 = 250.0;
/// A lower card than this has its modes in a menu, and its lesson beside Start, to leave room for the briefing.
const LEAST_HEIGHT_FOR_LIST_OF_MODES: f32 = 500.0;
/// Start keeps the size of a main button while a lesson has the main button instead.
const START_SIZE: [f32; 2] = [128.0, 36.0];

impl CourseScreen {
    pub(super) fn chosen_drill(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Destination> {
        if ui.available_height() < LEAST_HEIGHT_FOR_LIST_OF_MODES {
            return self.low_card(ui, app);
        }
        // The briefing has the same height for every drill, so that Start stays under the pointer.
        let height = (ui.available_height() - HEIGHT_UNDER_BRIEFING).min(340.0);
        let card = egui::ScrollArea::vertical().id_salt("chosen").auto_shrink(false).show(ui, |ui| {
            let exercise = self.chosen.as_ref()?;
            let drill = exercise.drill.clone();
            let area = egui::ScrollArea::vertical().id_salt("briefing").max_height(height).min_scrolled_height(height);
            area.auto_shrink(false).show(ui, |ui| show_briefing(ui, exercise));
            ui.add_space(6.0);
            self.modes(ui);
            self.shift_lengths(ui, &drill);
            let needed = self.lesson_needed(&drill, &self.progress(app));
            if start_button(ui, needed) {
                return self.start(app);
            }
            let lesson = offer_lesson(ui, &drill, needed, app.settings.panel);
            ui.add_space(6.0);
            lesson.or(self.earlier_attempts(ui, &drill, app.settings.panel))
        });
        card.inner
    }

    /// The card in a low window. The buttons stay at its foot, and all the rest of its height is for reading.
    fn low_card(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Destination> {
        let drill = self.chosen.as_ref()?.drill.clone();
        let (needed, mut opened) = (self.lesson_needed(&drill, &self.progress(app)), None);
        let foot = egui::Frame::NONE.inner_margin(egui::Margin { top: 6, ..egui::Margin::ZERO });
        egui::Panel::bottom("chosen-foot").frame(foot).resizable(false).show(ui, |ui| {
            ui.menu_button(format!("{} ▾", mode_label(self.mode)), |ui| self.modes(ui));
            self.shift_lengths(ui, &drill);
            ui.horizontal(|ui| {
                if start_button(ui, needed) {
                    opened = self.start(app);
                }
                if needed.is_some() && theme::main_button(ui, &tr!("course_screen-take-lesson"), 14.0).clicked() {
                    opened = needed.map(|lesson| Destination::lesson_for(lesson, &drill, app.settings.panel));
                }
            });
        });
        let reading = egui::ScrollArea::vertical().id_salt(("chosen-low", &drill.id)).min_scrolled_height(0.0);
        let in_reading = reading.auto_shrink(false).show(ui, |ui| {
            show_briefing(ui, self.chosen.as_ref()?);
            let lesson = match needed {
                Some(lesson) => {
                    ui.label(tr!("course_screen-lesson-comes-first", title = lesson.title()));
                    None
                }
                None => offer_lesson(ui, &drill, None, app.settings.panel),
            };
            lesson.or(self.earlier_attempts(ui, &drill, app.settings.panel))
        });
        opened.or(in_reading.inner)
    }

    fn modes(&mut self, ui: &mut Ui) {
        for mode in DrillMode::ALL {
            ui.radio_value(&mut self.mode, mode, mode_label(mode));
        }
    }

    fn shift_lengths(&mut self, ui: &mut Ui, drill: &Drill) {
        if drill.is_shift {
            ui.horizontal_wrapped(|ui| {
                SHIFT_HOURS.into_iter().for_each(|hours| {
                    _ = ui.radio_value(&mut self.hours, hours, tr!("course_screen-shift-hours", hours))
                })
            });
        }
    }

    fn start(&self, app: &mut AppContext) -> Option<Destination> {
        let chosen = self.chosen.as_ref()?;
        let hours = chosen.drill.is_shift.then_some(self.hours);
        let exercise = app.report_error(chosen.drill.exercise(chosen.setup.panel_type, chosen.setup.seed, hours))?;
        Some(Destination::drill(DrillStart::New { exercise, mode: self.mode, hours }))
    }

    fn earlier_attempts(&mut self, ui: &mut Ui, drill: &Drill, panel_type: PanelType) -> Option<Destination> {
        let earlier = self
            .records
            .attempts
            .iter()
            .rev()
            .filter(|attempt| attempt.header.drill_id == drill.id && attempt.header.panel == panel_type)
            .take(MOST_ATTEMPTS_LISTED);
        let is_clicked = |attempt: &&Attempt| {
            let (began, mode, score) = (&attempt.header.began, attempt.header.mode.name(), attempt.grade.score);
            let text = match attempt.grade.passed {
                true => tr!("course_screen-attempt-passed", began, mode, score),
                false => tr!("course_screen-attempt-failed", began, mode, score),
            };
            let is_clicked = ui
                .selectable_label(false, theme::quiet(text).size(13.0))
                .on_hover_text(tr!("course_screen-attempt-tooltip"))
                .clicked();
            self.earlier_marks.show(ui, attempt);
            is_clicked
        };
        earlier.filter(is_clicked).last().cloned().map(|attempt| Destination::DebriefOfStoredAttempt(attempt.into()))
    }
}

fn show_briefing(ui: &mut Ui, exercise: &Exercise) {
    ui.heading(exercise.drill.title.to_string());
    linked_text::label(ui, RichText::new(briefing(exercise)).size(15.0));
}

fn mode_label(mode: DrillMode) -> String {
    match mode {
        DrillMode::Learn => tr!("course_screen-mode-learn"),
        DrillMode::Practise => tr!("course_screen-mode-practise"),
        DrillMode::Assess => tr!("course_screen-mode-assess"),
    }
}

/// Returns whether Start was clicked. It is the main button unless a lesson is `needed` first.
fn start_button(ui: &mut Ui, needed: Option<LessonId>) -> bool {
    let start = match needed {
        Some(_) => ui.add_sized(START_SIZE, egui::Button::new(tr!("course_screen-start"))),
        None => theme::main_button(ui, &tr!("course_screen-start"), 17.0),
    };
    start.clicked()
}

/// Offers the lesson that is `needed` before the drill, or else the drill's own. Returns it if it was clicked.
fn offer_lesson(ui: &mut Ui, drill: &Drill, needed: Option<LessonId>, panel_type: PanelType) -> Option<Destination> {
    let lesson = needed.or(drill.lesson())?;
    let button = match needed {
        Some(_) => {
            ui.label(tr!("course_screen-lesson-comes-first", title = lesson.title()));
            theme::main_button(ui, &tr!("course_screen-take-lesson"), 17.0)
        }
        None => ui.add(egui::Button::new(tr!("course_screen-revise-lesson", title = lesson.title())).wrap()),
    };
    button.clicked().then(|| Destination::lesson_for(lesson, drill, panel_type))
}
