//! The bar with the verdict and the ways out of the debrief, and the card that says what comes next.

use eframe::egui::{self, Ui};

use super::{Click, DebriefScreen, ReplayQuality, WayOn};
use crate::gui::shell::back_target::BackTarget;
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::reading;
use crate::text::{Named, tr};
use crate::training::{DrillMode, Rule};

impl DebriefScreen {
    pub(super) fn verdict_bar(&self, ui: &mut Ui, app: &mut AppContext) -> Option<Click> {
        let (verdict, colour) = match self.attempt.grade.passed {
            true => (tr!("debrief_screen-passed"), theme::GOOD),
            false => (tr!("debrief_screen-not-passed"), theme::DANGER),
        };
        let back = match app.back_target {
            BackTarget::Course => tr!("debrief_screen-back-to-course"),
            other => other.button_label(),
        };
        bars::fitted(ui, egui::Panel::top("verdict"), |ui| {
            ui.horizontal(|ui| {
                ui.label(theme::strong(verdict, 28.0).color(colour));
                ui.add(egui::Label::new(theme::strong(self.summary(), 16.0)).wrap());
            });
            let buttons = ui.horizontal_wrapped(|ui| {
                let mut clicked = None;
                for (index, (label, click)) in self.ways_out(back).into_iter().enumerate() {
                    let is_ready = self.way_on.is_some() || !matches!(click, Click::NextDrill);
                    let add =
                        |ui: &mut Ui| if index == 0 { theme::main_button(ui, &label, 15.0) } else { ui.button(&label) };
                    let button = ui.add_enabled(is_ready, add);
                    clicked = clicked.or(button.clicked().then_some(click));
                }
                bars::row_end(ui, |ui| app.settings_menu(ui));
                clicked
            });
            ui.separator();
            buttons.inner
        })
    }

    fn summary(&self) -> String {
        let grade = &self.attempt.grade;
        let why_failed = match grade.passed {
            true => None,
            false if grade.findings.iter().any(|finding| finding.critical) => Some(tr!("debrief_screen-failed-unsafe")),
            false if grade.findings.iter().any(|finding| finding.rule == Rule::Task) => {
                Some(tr!("debrief_screen-failed-task"))
            }
            false => Some(tr!("debrief_screen-failed-marks", pass_mark = self.attempt.header.pass_mark())),
        };
        [tr!("debrief_screen-marks", score = grade.score)].into_iter().chain(why_failed).collect::<Vec<_>>().join(" ")
    }

    /// The buttons of the bar. The first is the one that a newcomer should press.
    fn ways_out(&self, back: String) -> Vec<(String, Click)> {
        let (has_passed, can_be_played) = (self.attempt.grade.passed, self.replay != ReplayQuality::Impossible);
        // A station of the model room cannot be worked alone.
        let is_of_room = self.attempt.header.drill_id == crate::classroom::model_room::DRILL_ID;
        // The button has its place while the next drill is being looked for, so that the other buttons do not move.
        let has_next = matches!(self.way_on, None | Some(WayOn::InCourse { next: Some(_), .. }));
        let ways = [
            (!has_passed && can_be_played && !is_of_room)
                .then(|| (tr!("debrief_screen-practise-again"), Click::TryAgain)),
            has_next.then(|| (tr!("debrief_screen-next-drill"), Click::NextDrill)),
            Some((back, Click::Leave)),
            can_be_played.then(|| (tr!("debrief_screen-replay"), Click::Replay)),
        ];
        ways.into_iter().flatten().collect()
    }

    pub(super) fn way_on_card(&self, ui: &mut Ui) -> Option<Click> {
        let Some(WayOn::InCourse { next, .. }) = &self.way_on else { return None };
        reading::heading(ui, tr!("debrief_screen-what-next"));
        let has_only_learnt = self.attempt.grade.passed && self.attempt.header.mode == DrillMode::Learn;
        reading::card(ui, |ui| {
            if has_only_learnt {
                ui.label(tr!("debrief_screen-learnt-advice"));
            } else if !self.attempt.grade.passed {
                ui.label(tr!("debrief_screen-failed-advice"));
            }
            ui.label(match next.as_deref().map(|next| (&next.drill.title, next.mode.name(), next.lesson)) {
                Some((drill, _, Some(lesson))) => tr!("debrief_screen-next-is-lesson", lesson = lesson.title(), drill),
                Some((drill, mode, None)) => tr!("debrief_screen-next-is-drill", drill, mode),
                None => tr!("debrief_screen-no-next-drill"),
            });
            let buttons = ui.horizontal_wrapped(|ui| {
                let practise = has_only_learnt && ui.button(tr!("debrief_screen-practise-alone")).clicked();
                let progress = ui.button(tr!("debrief_screen-see-progress")).clicked();
                practise.then_some(Click::Practise).or(progress.then_some(Click::Progress))
            });
            buttons.inner
        })
    }
}
