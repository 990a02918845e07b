//! The list of what happened, with the trainee's actions on the left and the trains on the right.

use eframe::egui::{self, Align, Layout, RichText, Ui, vec2};

use super::{MomentChoice, Study};
use crate::gui::shell::theme;
use crate::storage::{Attempt, Lane, TimelineLine};
use crate::text::tr;
use crate::training::Rule;

/// A shift has thousands of lines, so they are shown in parts.
const LINES_IN_A_PART: usize = 120;
const CLOCK_WIDTH: f32 = 66.0;
const OWN_ACTION_FILL: egui::Color32 = egui::Color32::from_rgb(44, 62, 88);

/// What the user has chosen to see of the timeline.
#[derive(Default)]
pub(super) struct TimelineList {
    shows_everything: bool,
    part: usize,
}

impl TimelineList {
    /// Returns the line that was clicked.
    pub fn show(&mut self, ui: &mut Ui, attempt: &Attempt, study: &Study) -> Option<MomentChoice> {
        let Study { lines, lanes, .. } = study;
        ui.label(theme::quiet(tr!("debrief_screen-timeline-advice")));
        if ui.checkbox(&mut self.shows_everything, tr!("debrief_screen-show-everything")).changed() {
            self.part = 0;
        }
        let lines = lines.iter().zip(lanes.iter().copied());
        let lines: Vec<_> = lines.filter(|&(_, lane)| self.shows_everything || lane != Lane::Detail).collect();
        self.choose_part(ui, lines.len().div_ceil(LINES_IN_A_PART));

        let width = ((ui.available_width() - CLOCK_WIDTH) / 2.0 - ui.spacing().item_spacing.x).floor();
        ui.horizontal_top(|ui| {
            cell(ui, CLOCK_WIDTH, |ui| ui.label(theme::strong(tr!("debrief_screen-clock"), 14.0)));
            cell(ui, width, |ui| ui.label(theme::strong(tr!("debrief_screen-what-you-did"), 14.0)));
            cell(ui, width, |ui| ui.label(theme::strong(tr!("debrief_screen-what-trains-did"), 14.0)));
        });
        if !lanes.contains(&Lane::Trainee) {
            ui.label(theme::quiet(tr!("debrief_screen-nothing-done")));
        }
        ui.spacing_mut().item_spacing.y = 2.0;
        let (mut chosen, mut last_clock) = (None, None);
        for &(line, lane) in lines.iter().skip(self.part * LINES_IN_A_PART).take(LINES_IN_A_PART) {
            let is_new_time = last_clock.replace(&line.clock) != Some(&line.clock);
            ui.horizontal_top(|ui| {
                cell(ui, CLOCK_WIDTH, |ui| {
                    ui.add_space(4.0);
                    is_new_time.then(|| ui.label(theme::quiet(&line.clock).size(13.0)))
                });
                if lane != Lane::Trainee {
                    cell(ui, width, |_| {});
                }
                if cell(ui, width, |ui| line_button(ui, line, lane, attempt)) {
                    chosen = Some(MomentChoice { at: line.at, caption: line.text.clone(), is_of_whole_task: false });
                }
            });
        }
        ui.add_space(8.0);
        chosen
    }

    fn choose_part(&mut self, ui: &mut Ui, parts: usize) {
        if parts < 2 {
            return;
        }
        ui.horizontal(|ui| {
            let earlier = ui.add_enabled(self.part > 0, egui::Button::new(tr!("debrief_screen-earlier")));
            let later = ui.add_enabled(self.part + 1 < parts, egui::Button::new(tr!("debrief_screen-later")));
            self.part = self.part + usize::from(later.clicked()) - usize::from(earlier.clicked());
            ui.label(tr!("debrief_screen-part", number = self.part + 1, count = parts));
        });
    }
}

fn cell<R>(ui: &mut Ui, width: f32, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let shown = ui.allocate_ui_with_layout(vec2(width, 0.0), Layout::top_down(Align::Min), |ui| {
        ui.set_width(width);
        contents(ui)
    });
    shown.inner
}

/// Returns whether the line was clicked.
fn line_button(ui: &mut Ui, line: &TimelineLine, lane: Lane, attempt: &Attempt) -> bool {
    let mut findings = attempt.grade.findings.iter();
    let is_unsafe =
        findings.any(|it| it.critical && it.at() == line.at && (line.by_trainee || it.rule == Rule::Accident));
    let (text, colour) = match lane {
        _ if is_unsafe => (format!("✗ {}", line.text), theme::DANGER),
        Lane::Trainee | Lane::Trains => (line.text.clone(), theme::TEXT),
        Lane::Detail => (line.text.clone(), theme::QUIET),
    };
    let name = format!("{}  {text}", line.clock);
    let button = egui::Button::new((RichText::new(text).color(colour), egui::Atom::grow())).wrap();
    let fill = if lane == Lane::Trainee && !is_unsafe { OWN_ACTION_FILL } else { theme::CARD };
    ui.add(button.fill(fill).min_size(vec2(ui.available_width(), 0.0))).accessible_name(name).clicked()
}
