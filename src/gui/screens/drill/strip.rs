//! The strip under a drill, which shows its goals or the guidance, beside the buttons that ask for help.

use eframe::egui::{self, Align, Layout, RichText, Ui, vec2};

use super::DrillScreen;
use super::guidance::{MeasuredHeight, StripContents};
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::control_id::ControlId;
use crate::gui::views::linked_text;
use crate::gui::views::steady_text::{self, TextSizes};
use crate::text::{HasWords, tr};
use crate::training::{DrillMode, NextMove};

/// In a narrower strip the buttons stand one above another, and the text is a little smaller.
const LEAST_WIDTH_FOR_A_ROW: f32 = 1100.0;
/// The strip takes at most this share of the window's height.
const MOST_HEIGHT: f32 = 0.3;
/// The lines that are kept under the longest step, for what to click or for a warning.
const LINES_UNDER_STEP: f32 = 2.0;
const LEAST_LINES: f32 = 4.0;
const LEAST_TEXT_SIZE: f32 = 12.0;
/// "Show me", Hint and "Carry on" take turns in one place of this size.
const FIRST_BUTTON_SIZE: egui::Vec2 = vec2(106.0, 30.0);

/// One paragraph of the strip.
enum StripParagraph {
    /// Its terms lead to the glossary.
    Linked(RichText),
    Plain(RichText),
}

impl DrillScreen {
    /// Works out what the strip will say, and rings the next control. It must be called before anything is drawn.
    pub(super) fn guide(&mut self, context: &egui::Context) -> StripContents {
        let contents = self.guidance.contents(context, &self.world, &mut self.workplace);
        self.workplace.point_out(contents.lead.controls.clone());
        self.lead.clone_from(&contents.lead);
        contents
    }

    pub(super) fn strip(&mut self, ui: &mut Ui, contents: &StripContents, app: &mut AppContext) {
        bars::fitted(ui, egui::Panel::bottom("guidance"), |ui| {
            let is_wide = ui.available_width() >= LEAST_WIDTH_FOR_A_ROW;
            let (width, id) = (ui.available_width(), ui.scope_id().with("buttons"));
            let buttons_width = bars::remembered_length(ui, id);
            ui.horizontal_top(|ui| {
                let text_width = (width - buttons_width - 2.0 * ui.spacing().item_spacing.x).max(0.0);
                ui.allocate_ui_with_layout(vec2(text_width, 0.0), Layout::top_down(Align::Min), |ui| {
                    ui.set_width(text_width);
                    self.text(ui, contents, if is_wide { 15.0 } else { 13.5 });
                });
                let buttons = match is_wide {
                    true => ui.horizontal(|ui| self.buttons(ui, contents, app)),
                    false => ui.vertical(|ui| self.buttons(ui, contents, app)),
                };
                bars::remember_length(ui, id, buttons.response.rect.width());
            });
        });
    }

    /// Shows the guidance, or else the goals. The height is the same all through the drill, so the panel stands still.
    fn text(&self, ui: &mut Ui, contents: &StripContents, size: f32) {
        let (height, sizes) = (self.text_height(ui, size), TextSizes { usual: size, least: LEAST_TEXT_SIZE });
        if self.header.mode != DrillMode::Learn && !self.guidance.shows_hint {
            let (goals, minutes) = (self.goals_in_one_line(), self.world.run.time_left().whole_seconds().div_ceil(60));
            let time_left = tr!("drill_screen-time-left", minutes);
            return steady_text::show(ui, height, &[&goals, &time_left], sizes, |ui, size| {
                // A row is otherwise as tall as a button.
                ui.spacing_mut().interact_size.y = size;
                ui.horizontal_wrapped(|ui| self.goals(ui, size));
                ui.add(egui::Label::new(theme::quiet(&time_left).size(size)).wrap());
            });
        }
        let paragraphs = self.paragraphs(contents);
        let texts: Vec<&str> =
            paragraphs.iter().map(|(StripParagraph::Linked(text) | StripParagraph::Plain(text))| text.text()).collect();
        steady_text::show(ui, height, &texts, sizes, |ui, size| {
            for paragraph in &paragraphs {
                match paragraph {
                    StripParagraph::Linked(text) => linked_text::label(ui, text.clone().size(size)),
                    StripParagraph::Plain(text) => ui.add(egui::Label::new(text.clone().size(size)).wrap()),
                };
            }
        });
    }

    /// The height that the longest text of this drill needs. It is measured again only when the width changes.
    fn text_height(&self, ui: &Ui, size: f32) -> f32 {
        let (exercise, width) = (self.world.run.exercise(), ui.available_width());
        let (height_of, line) = (|text: &str| steady_text::height_of(ui, text, size, width), (size * 1.2).ceil());
        let measure = || {
            let goals = height_of(&self.goals_in_one_line()) + line;
            if self.header.mode == DrillMode::Assess {
                return goals.max(2.0 * line);
            }
            let (step, steps) = (exercise.answer.len(), exercise.answer.len());
            let numbered =
                exercise.answer.iter().map(|it| tr!("drill_screen-numbered-step", step, steps, instruction = it.say));
            let hints =
                exercise.hints.iter().filter(|_| self.header.mode == DrillMode::Practise).map(ToString::to_string);
            let longest = numbered.chain(hints).map(|text| height_of(&text)).fold(0.0, f32::max);
            (longest + LINES_UNDER_STEP * line).max(goals).max(LEAST_LINES * line)
        };
        let needed = self
            .guidance
            .strip_height
            .get()
            .filter(|known| known.at_width == width)
            .map_or_else(measure, |known| known.needed);
        self.guidance.strip_height.set(Some(MeasuredHeight { at_width: width, needed }));
        needed.min(ui.ctx().content_rect().height() * MOST_HEIGHT).floor()
    }

    fn goals_in_one_line(&self) -> String {
        self.world.run.exercise().goals.iter().map(|goal| format!("✓ {}    ", goal.say)).collect()
    }

    /// The instruction comes first, so that nothing can hide it. A warning comes before what to click.
    fn paragraphs(&self, contents: &StripContents) -> Vec<StripParagraph> {
        use StripParagraph::{Linked, Plain};
        let warning = self.warning(contents).map(|warning| Linked(RichText::new(warning).color(theme::DANGER)));
        let (instruction, last) = match &contents.hint {
            Some(hint) => (
                Some(RichText::new(hint.to_string()).color(theme::AMBER)),
                Some(theme::quiet(tr!("drill_screen-more-hints"))).filter(|_| !contents.can_carry_on()),
            ),
            None => (
                contents.step.as_ref().map(RichText::new),
                Some(RichText::new(&contents.lead.words).color(theme::AMBER)).filter(|words| !words.is_empty()),
            ),
        };
        [instruction.map(Linked), warning, last.map(Plain)].into_iter().flatten().collect()
    }

    fn warning(&self, contents: &StripContents) -> Option<String> {
        let mistake = contents.mistake.as_ref().map(|mistake| self.world.run.sim().words().finding(mistake));
        Some(match (mistake, contents.needs_rewind) {
            (Some(mistake), true) => tr!("drill_screen-mistake-needs-rewind", mistake),
            (Some(mistake), false) => tr!("drill_screen-mistake-costs-marks", mistake),
            (None, true) => tr!("drill_screen-needs-rewind"),
            (None, false) => return None,
        })
    }

    fn buttons(&mut self, ui: &mut Ui, contents: &StripContents, app: &mut AppContext) {
        let ringed = &contents.lead.controls;
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        ui.spacing_mut().item_spacing.y = 3.0;
        match self.header.mode {
            _ if contents.can_carry_on() => {
                if ui.add(first_button(tr!("drill_screen-carry-on"))).clicked() {
                    self.guidance.accept_mistakes();
                    ui.ctx().request_repaint();
                }
            }
            DrillMode::Learn => self.show_me_button(ui, contents),
            DrillMode::Practise => {
                if ui.add(first_button(tr!("drill_screen-hint")).selected(self.guidance.shows_hint)).clicked() {
                    self.guidance.take_hint(&self.world.run);
                    ui.ctx().request_repaint();
                }
            }
            DrillMode::Assess => {}
        }
        if self.header.mode != DrillMode::Assess {
            let rewind = ui.button(tr!("drill_screen-rewind")).on_hover_text(tr!("drill_screen-rewind-tooltip"));
            ControlId::Rewind.ring_if_pointed_out(ui, &rewind, ringed);
            if rewind.clicked() {
                self.rewind(app);
                ui.ctx().request_repaint();
            }
        }
        let collars = ui.checkbox(self.workplace.stage.panel.collar_mode(), tr!("drill_screen-collars"));
        ControlId::CollarMode.ring_if_pointed_out(ui, &collars, ringed);
        collars.on_hover_text(tr!("workplace-row-collars-tooltip"));
        if let Some(desk) = &mut self.workplace.instructor {
            ui.menu_button(tr!("window-instructor-menu"), |ui| desk.placings(ui));
        }
    }

    fn show_me_button(&mut self, ui: &mut Ui, contents: &StripContents) {
        let prompt = self.world.run.prompt();
        if prompt.next == NextMove::Finish {
            ui.allocate_space(FIRST_BUTTON_SIZE);
            return;
        }
        let can_show =
            !self.world.is_demonstrating() && !self.workplace.stage.panel.is_held() && !contents.needs_rewind;
        let label = theme::strong(tr!("drill_screen-show-me"), 14.0).color(theme::INK);
        if ui.add_enabled(can_show, first_button(label).fill(theme::AMBER)).clicked() {
            self.workplace.desk.open_pointed_out();
            if let Err(why_not) = self.world.show_me(&prompt) {
                self.workplace.commentary.warn(&why_not.to_string());
            }
            self.workplace.clock.is_paused = false;
            ui.ctx().request_repaint();
        }
    }

    /// Lists the goals. Assess mode does not tick the goals that are met, because that would reveal what is in the field.
    pub(super) fn goals(&self, ui: &mut Ui, size: f32) {
        for (goal, is_met) in self.world.run.exercise().goals.iter().zip(self.world.run.goals_met()) {
            let is_ticked = is_met && self.header.mode != DrillMode::Assess;
            let text = RichText::new(format!("{} {}  ", if is_ticked { "✓" } else { "•" }, goal.say)).size(size);
            linked_text::label(ui, text.color(if is_ticked { theme::GOOD } else { theme::TEXT }));
        }
    }
}

fn first_button(label: impl Into<RichText>) -> egui::Button<'static> {
    egui::Button::new((egui::Atom::grow(), label.into(), egui::Atom::grow())).min_size(FIRST_BUTTON_SIZE)
}
