//! The parts of a page that is read from top to bottom, such as the debrief and the progress page.

pub mod question_page;

use eframe::egui::{self, Key, Ui, vec2};

use crate::gui::shell::{keys, theme};
use crate::gui::views::linked_text;
use crate::text::{explain, tr};
use crate::training::RuleNumber;
use crate::training::lesson::LessonId;

/// Longer lines than this are hard to read.
const WIDEST_PAGE: f32 = 960.0;
const ARROW_KEY_STEP: f32 = 48.0;

/// Whether a scrolling page answers to Page Up, Page Down and the arrow keys. Only one on a screen may.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ScrollKeys {
    Taken,
    Left,
}

/// Fills the rest of the screen with one scrolling column.
pub fn page<R>(ui: &mut Ui, id: impl egui::AsIdSalt, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let mut frame = theme::bar();
    let margin = ((ui.available_width() - WIDEST_PAGE) / 2.0).max(0.0);
    frame.inner_margin.bottom = 0;
    let shown = egui::CentralPanel::default().frame(frame).show(ui, |ui| {
        scrolling(ui, id, ScrollKeys::Taken, |ui| {
            let column = egui::UiBuilder::new().max_rect(ui.max_rect().shrink2(vec2(margin, 0.0)));
            ui.scope_builder(column, contents).inner
        })
    });
    shown.inner
}

/// An area that scrolls by keyboard too, and that follows the Tab key to a control which is out of view.
pub fn scrolling<R>(ui: &mut Ui, id: impl egui::AsIdSalt, keys: ScrollKeys, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let shown = egui::ScrollArea::vertical().id_salt(id).auto_shrink(false).show(ui, |ui| {
        let inner = contents(ui);
        follow_focus(ui);
        if keys == ScrollKeys::Taken && keys::are_free(ui.ctx()) {
            scroll_by_keys(ui);
        }
        inner
    });
    shown.inner
}

fn follow_focus(ui: &Ui) {
    let (memory, focused) = (ui.scope_id().with("focus"), ui.memory(|memory| memory.focused()));
    let Some(control) = focused.and_then(|id| ui.ctx().read_response(id)) else { return };
    if ui.data(|data| data.get_temp(memory)) == Some(control.id) {
        return;
    }
    ui.data_mut(|data| data.insert_temp(memory, control.id));
    // A control in a bar may lie over the part of the page that has scrolled away. It is in view, and outside the page.
    let is_in_a_bar = control.interact_rect.is_positive() && !ui.clip_rect().intersects(control.interact_rect);
    if control.layer_id == ui.layer_id() && ui.min_rect().contains(control.rect.center()) && !is_in_a_bar {
        ui.scroll_to_rect(control.rect.expand2(vec2(0.0, 12.0)), None);
    }
}

fn scroll_by_keys(ui: &Ui) {
    let screenful = ui.clip_rect().height() * 0.85;
    // While a control has the keyboard, the arrow keys move from one control to the next.
    let step = if ui.memory(|memory| memory.focused().is_none()) { ARROW_KEY_STEP } else { 0.0 };
    let moves = [(Key::PageUp, screenful), (Key::PageDown, -screenful), (Key::ArrowUp, step), (Key::ArrowDown, -step)];
    let distance: f32 = ui.input(|input| moves.iter().map(|&(key, by)| input.num_presses(key) as f32 * by).sum());
    if distance != 0.0 {
        ui.scroll_with_delta(vec2(0.0, distance));
    }
}

pub fn heading(ui: &mut Ui, text: String) {
    ui.add_space(8.0);
    ui.label(theme::strong(text, 18.0));
}

/// A card as wide as the page.
pub fn card<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let shown = theme::card().inner_margin(12).show(ui, |ui| {
        ui.set_width(ui.available_width());
        contents(ui)
    });
    shown.inner
}

/// Says that something is being worked out on another thread.
pub fn waiting(ui: &mut Ui, text: String) {
    ui.horizontal_wrapped(|ui| {
        ui.spinner();
        ui.label(theme::quiet(text));
    });
}

/// A rule's number as a link to the rule book, with the rule's title beside it.
pub fn rule_line(ui: &mut Ui, rule: impl Into<RuleNumber>) {
    let rule = rule.into();
    ui.horizontal_wrapped(|ui| {
        ui.label(theme::quiet(tr!("debrief_screen-in-the-rule-book")));
        linked_text::rule_link(ui, rule);
        ui.label(theme::quiet(explain(rule).title));
    });
}

/// Returns the lesson if its button was clicked.
pub fn lesson_button(ui: &mut Ui, lesson: LessonId) -> Option<LessonId> {
    ui.button(tr!("debrief_screen-open-lesson", lesson = lesson.title())).clicked().then_some(lesson)
}
