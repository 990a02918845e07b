//! The list of the course: a card for each skill, in which each lesson stands before the drills that it teaches.

use eframe::egui::{self, Align, Layout, RichText, Ui};

use super::CourseScreen;
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::{left_out_drills, linked_text};
use crate::storage::CourseProgress;
use crate::text::{Named, tr};
use crate::training::lesson::LessonId;
use crate::training::{Drill, DrillMode, Skill};

/// A narrower list has one column.
const WIDTH_FOR_TWO_COLUMNS: f32 = 820.0;
const DRILL_INDENT: f32 = 14.0;

/// One row of the list.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CourseEntry {
    Lesson(LessonId),
    /// The drill at this index of the course.
    Drill(usize),
}

impl CourseScreen {
    /// Returns the row that was clicked.
    pub(super) fn skills(&self, ui: &mut Ui, app: &AppContext) -> Option<CourseEntry> {
        let progress = self.progress(app);
        let cards = self.entries_by_skill(&progress);
        let suggested = progress.suggestion().and_then(|drill| match self.lesson_needed(drill, &progress) {
            Some(lesson) => Some(CourseEntry::Lesson(lesson)),
            None => self.course.iter().position(|other| other.id == drill.id).map(CourseEntry::Drill),
        });
        let rows: usize = cards.iter().map(|(_, entries)| entries.len()).sum();
        let mut clicked = None;
        egui::ScrollArea::vertical().show(ui, |ui| {
            ui.label(theme::quiet(tr!("course_screen-advice")));
            let has_two_columns = ui.available_width() >= WIDTH_FOR_TWO_COLUMNS;
            ui.columns(1 + usize::from(has_two_columns), |columns| {
                let mut listed = 0;
                for (skill, entries) in &cards {
                    let ui = &mut columns[usize::from(has_two_columns && listed * 2 + entries.len() > rows)];
                    listed += entries.len();
                    theme::card().inner_margin(8).show(ui, |ui| {
                        ui.spacing_mut().item_spacing.y = 0.0;
                        skill_heading(ui, *skill, &progress);
                        for &entry in entries {
                            if self.entry_row(ui, entry, suggested == Some(entry), &progress) {
                                clicked = Some(entry);
                            }
                        }
                    });
                }
            });
            left_out_drills::show(ui, &self.left_out);
            if let Some((right, asked)) = self.records.best_quiz {
                ui.label(theme::quiet(tr!("course_screen-best-quiz", right, asked)));
            }
        });
        clicked
    }

    /// The rows of each skill that has a drill. A lesson is listed once, before the first drill that needs it.
    fn entries_by_skill(&self, progress: &CourseProgress<'_>) -> Vec<(Skill, Vec<CourseEntry>)> {
        let mut listed = std::collections::BTreeSet::new();
        let cards = Skill::ALL.map(|skill| {
            let mut entries = vec![];
            let is_listed = |drill: &Drill| drill.skill == skill && drill.panels.contains(&progress.panel_type);
            for (index, drill) in self.course.iter().enumerate().filter(|(_, drill)| is_listed(drill)) {
                while let Some(lesson) = drill.lesson().and_then(|lesson| lesson.first_needed(&listed)) {
                    listed.insert(lesson);
                    entries.push(CourseEntry::Lesson(lesson));
                }
                entries.push(CourseEntry::Drill(index));
            }
            (skill, entries)
        });
        cards.into_iter().filter(|(_, entries)| !entries.is_empty()).collect()
    }

    /// Returns whether the row was clicked.
    fn entry_row(&self, ui: &mut Ui, entry: CourseEntry, is_suggested: bool, progress: &CourseProgress<'_>) -> bool {
        let (title, done, suggestion, indent, is_chosen) = match entry {
            CourseEntry::Lesson(id) => (
                RichText::new(tr!("course_screen-lesson", title = id.title())).color(linked_text::LINK),
                self.records.lessons_done.contains(&id).then(|| tr!("course_screen-lesson-done")),
                tr!("course_screen-lesson-next"),
                0.0,
                false,
            ),
            CourseEntry::Drill(index) => {
                let drill = &self.course[index];
                let is_chosen = self.chosen.as_ref().is_some_and(|chosen| chosen.drill.id == drill.id);
                let (done, next) = (progress.best(drill).map(passed_in), next_in(progress.mode_for(drill)));
                (RichText::new(drill.title.to_string()), done, next, DRILL_INDENT, is_chosen)
            }
        };
        // The marks at the right are placed first, so that a long title wraps in the room that they leave.
        let row = ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                if is_suggested {
                    ui.label(theme::strong(suggestion, 13.0).color(theme::AMBER));
                }
                done.into_iter().for_each(|done| _ = ui.label(RichText::new(done).size(13.0).color(theme::GOOD)));
                ui.with_layout(Layout::left_to_right(Align::Min), |ui| {
                    ui.add_space(indent);
                    ui.add(egui::Button::selectable(is_chosen, title).wrap()).clicked()
                })
            })
        });
        row.inner.inner.inner
    }
}

fn skill_heading(ui: &mut Ui, skill: Skill, progress: &CourseProgress<'_>) {
    let (passed, drills) = progress.of_skill(skill);
    ui.horizontal(|ui| {
        ui.label(theme::strong(skill.name(), 15.0));
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            let bar = egui::ProgressBar::new(passed as f32 / drills.max(1) as f32)
                .desired_width((ui.available_width() - 70.0).clamp(20.0, 110.0))
                .desired_height(9.0)
                .fill(if passed == 0 { egui::Color32::TRANSPARENT } else { theme::GOOD });
            ui.add(bar).accessible_name(tr!("course_screen-skill-progress", skill = skill.name()));
            ui.label(theme::quiet(tr!("window-count-of-total", count = passed, total = drills)));
        });
    });
}

fn next_in(mode: DrillMode) -> String {
    match mode {
        DrillMode::Learn => tr!("course_screen-learn-next"),
        DrillMode::Practise => tr!("course_screen-practise-next"),
        DrillMode::Assess => tr!("course_screen-assess-next"),
    }
}

fn passed_in(mode: DrillMode) -> String {
    match mode {
        DrillMode::Learn => tr!("course_screen-learnt"),
        DrillMode::Practise => tr!("course_screen-practised"),
        DrillMode::Assess => tr!("course_screen-assessed"),
    }
}
