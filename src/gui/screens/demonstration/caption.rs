//! The words under the picture of a demonstration: the narration, the question for the class, and the clock.

use eframe::egui::{self, Align, Color32, Layout, RichText, Ui, vec2};

use super::{DemonstrationScreen, hands};
use crate::gui::shell::{AppContext, bars, labels, theme};
use crate::gui::views::linked_text;
use crate::text::tr;
use crate::training::{Basis, ClassQuestion, Demonstration, PlaybackMode};

/// In a narrower window, the clock and the buttons go under the narration.
const LEAST_WIDTH_FOR_TWO_COLUMNS: f32 = 860.0;
const QUESTION_FILL: Color32 = Color32::from_rgb(24, 58, 104);

/// The size of the narration, in points.
fn narration_size(ui: &Ui, app: &AppContext) -> f32 {
    match (app.presenting.is_on(), ui.ctx().content_rect().height() < 600.0) {
        (true, false) => 26.0,
        (true, true) | (false, false) => 18.0,
        (false, true) => 15.0,
    }
}

impl DemonstrationScreen {
    /// The narration, with the clock and the buttons beside it or under it.
    pub(super) fn caption_bar(&mut self, ui: &mut Ui, app: &mut AppContext) {
        let (is_presenting, size) = (app.presenting.is_on(), narration_size(ui, app));
        let mut buttons = |screen: &mut Self, ui: &mut Ui| match is_presenting {
            true => app.presenting.button(ui),
            false => screen.playback_buttons(ui),
        };
        let row = |ui: &Ui| vec2(ui.available_width(), 34.0);
        if ui.available_width() < LEAST_WIDTH_FOR_TWO_COLUMNS {
            self.narration(ui, size);
            ui.allocate_ui_with_layout(row(ui), Layout::right_to_left(Align::Center), |ui| {
                buttons(self, ui);
                self.clock(ui);
            });
            return;
        }
        ui.horizontal_top(|ui| {
            let width = ui.available_width() - if is_presenting { 200.0 } else { 300.0 };
            ui.allocate_ui_with_layout(vec2(width, 0.0), Layout::top_down(Align::Min), |ui| {
                ui.set_width(width);
                self.narration(ui, size);
            });
            ui.with_layout(Layout::top_down(Align::Max), |ui| {
                self.clock(ui);
                ui.allocate_ui_with_layout(row(ui), Layout::right_to_left(Align::Center), |ui| buttons(self, ui));
            });
        });
    }

    pub(super) fn narration(&mut self, ui: &mut Ui, size: f32) {
        let scene = self.playback.scene();
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.spacing_mut().interact_size.y = 18.0;
        ui.horizontal_wrapped(|ui| {
            ui.label(theme::strong(scene.heading.to_string(), size + 2.0).color(theme::AMBER));
            if let Some(movement) = hands::latest_in_words(&self.playback) {
                ui.label(theme::quiet(movement).size((size * 0.7).round().max(15.0)));
            }
        });
        // Three lines are always kept, so that the picture seldom moves from one step to the next.
        let (least, most) = (3.0 * (size * 1.2).ceil(), ui.ctx().content_rect().height() * 0.21);
        let scrolling = egui::ScrollArea::vertical().id_salt(self.playback.place());
        scrolling.max_height(most).min_scrolled_height(most).show(ui, |ui| {
            ui.set_min_height(least.min(most));
            linked_text::label(ui, RichText::new(scene.narration.to_string()).size(size));
        });
        ui.horizontal_wrapped(|ui| {
            let small = (size * 0.65).round().max(13.0);
            if let Some(basis) = self.playback.demonstration().basis {
                let words = match basis {
                    Basis::TeachingExample => tr!("demonstration_screen-teaching-example"),
                    Basis::Reconstruction => tr!("demonstration_screen-reconstruction"),
                };
                ui.label(theme::strong(words, small));
            }
            // An empty label would send a wrapping row back to its left edge.
            let notice = self.playback.demonstration().notice.to_string();
            if !notice.is_empty() {
                ui.label(theme::quiet(notice).size(small));
            }
            let has_sources =
                !self.playback.demonstration().known.is_empty() || !self.playback.demonstration().assumed.is_empty();
            if has_sources && ui.link(RichText::new(tr!("demonstration_screen-sources")).size(small)).clicked() {
                self.playback.pause();
                self.shows_sources = true;
            }
        });
    }

    fn clock(&self, ui: &mut Ui) {
        let (act, scene) = self.playback.place();
        let sim = self.playback.sim();
        let scenes = self.playback.demonstration().acts[act].scenes.len();
        ui.label(theme::strong(sim.clock_at(sim.now()).to_string(), 26.0));
        ui.label(theme::quiet(tr!(
            "demonstration_screen-progress",
            step = scene + 1,
            steps = scenes,
            circuits = labels::circuits(sim.setup().circuits)
        )));
    }

    /// Adds the buttons from right to left.
    fn playback_buttons(&mut self, ui: &mut Ui) {
        let (act, _) = self.playback.place();
        if ui.button(tr!("demonstration_screen-next")).on_hover_text(tr!("demonstration_screen-next-tooltip")).clicked()
        {
            self.playback.step_forward();
        }
        let is_last_act = act + 1 == self.playback.demonstration().acts.len();
        let title = match (self.playback.mode(), self.playback.is_act_over()) {
            (PlaybackMode::Paused, true) if is_last_act => tr!("demonstration_screen-again"),
            (PlaybackMode::Paused, true) => tr!("demonstration_screen-next-act"),
            (PlaybackMode::Paused, false) => tr!("demonstration_screen-play"),
            _ => tr!("demonstration_screen-pause"),
        };
        if theme::main_button(ui, &title, 16.0).on_hover_text(tr!("demonstration_screen-play-tooltip")).clicked() {
            self.play_or_pause();
        }
        if ui.button(tr!("demonstration_screen-back")).on_hover_text(tr!("demonstration_screen-back-tooltip")).clicked()
        {
            self.playback.step_back();
        }
    }

    pub(super) fn play_or_pause(&mut self) {
        if self.playback.mode() == PlaybackMode::Paused { self.playback.play() } else { self.playback.pause() }
    }

    fn question(&mut self, ui: &mut Ui, size: f32) -> Option<()> {
        let ClassQuestion { ask, answer } = self.playback.question()?.clone();
        egui::Frame::NONE.fill(QUESTION_FILL).corner_radius(8).inner_margin(egui::Margin::symmetric(10, 5)).show(
            ui,
            |ui| {
                ui.set_width(ui.available_width());
                ui.horizontal_wrapped(|ui| {
                    ui.label(theme::strong(tr!("demonstration_screen-question", question = ask), size));
                    let is_hidden = answer.is_some() && !self.playback.is_answer_shown();
                    if is_hidden && ui.button(tr!("demonstration_screen-show-answer")).clicked() {
                        self.playback.show_answer();
                    }
                });
                if let Some(answer) = answer.filter(|_| self.playback.is_answer_shown()) {
                    ui.label(RichText::new(answer.to_string()).size(size).color(theme::AMBER));
                }
            },
        );
        Some(())
    }

    /// Shows the question of a scene that has been played, in a bar of its own above the narration.
    pub(super) fn question_bar(&mut self, ui: &mut Ui, app: &AppContext) {
        if self.playback.question().is_some() {
            let (size, most) = (narration_size(ui, app), ui.ctx().content_rect().height() * 0.2);
            bars::fitted(ui, egui::Panel::bottom("question"), |ui| {
                let scrolling = egui::ScrollArea::vertical().max_height(most).min_scrolled_height(most);
                scrolling.stick_to_bottom(true).show(ui, |ui| self.question(ui, size));
            });
        }
    }
}

/// Returns whether the card stays open.
pub fn sources_card(ui: &Ui, demonstration: &Demonstration) -> bool {
    theme::modal(ui, "sources", |ui| {
        ui.columns_const(|[left, right]| {
            for (ui, title, items) in [
                (left, tr!("demonstration_screen-known"), &demonstration.known),
                (right, tr!("demonstration_screen-assumed"), &demonstration.assumed),
            ] {
                ui.vertical(|ui| {
                    ui.heading(title);
                    items.iter().for_each(|item| _ = ui.label(RichText::new(format!("•  {item}")).size(16.0)));
                });
            }
        });
    })
}
