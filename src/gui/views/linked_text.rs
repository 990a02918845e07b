//! Text whose terms and rule numbers lead to the manual, and the way that any screen opens the manual.
//!
//! The manual opens over a screen, which stays as it was. So a screen returns no `Navigation` for it.

use std::ops::Range;

use eframe::egui::{
    self, Color32, Galley, PopupCloseBehavior, Rect, Response, RichText, Role, Sense, SetOpenCommand, Stroke, Ui,
    WidgetInfo,
};

use crate::gui::shell::manual_requests::{self, ManualRequest};
use crate::gui::shell::theme;
use crate::manual::{ManualPage, find_links};
use crate::text::{Named, explain, tr};
use crate::training::RuleNumber;

pub const LINK: Color32 = Color32::from_rgb(130, 190, 255);
const QUICK_LOOK_WIDTH: f32 = 420.0;

/// Opens the manual at this page, at the end of the frame.
pub fn open_manual(context: &egui::Context, page: ManualPage) {
    manual_requests::send(context, ManualRequest::Page(page));
}

/// A wrapping label in which each glossary term and rule number is underlined. Resting the pointer on one, or
/// clicking it, gives its meaning on the spot. During an assessment it is a plain label.
pub fn label(ui: &mut Ui, text: impl Into<RichText>) -> Response {
    label_on_page(ui, text, ManualPage::Contents)
}

/// Like [`label`], for a page of the manual, which does not link to itself.
pub fn label_on_page(ui: &mut Ui, text: impl Into<RichText>, own_page: ManualPage) -> Response {
    let (position, galley, response) = egui::Label::new(text.into()).wrap().layout_in_ui(ui);
    response.widget_info(|| WidgetInfo::labeled(Role::Label, ui.is_enabled(), galley.text()));
    if !ui.is_rect_visible(response.rect) {
        return response;
    }
    ui.painter().galley(position, galley.clone(), ui.visuals().text_color());
    let access = manual_requests::access(ui);
    for link in find_links(galley.text()).into_iter().filter(|link| link.page != own_page && access.allows(link.page)) {
        let words = &galley.text()[link.words.clone()];
        for (row, area) in areas_of(&galley, link.words).into_iter().enumerate() {
            // Words that run onto a second row are one stop for the Tab key.
            let sense = if row == 0 { Sense::click_and_drag() } else { Sense::CLICK | Sense::DRAG };
            let id = response.id.with((link.page.anchor(), row));
            let term = ui.interact(area.translate(position.to_vec2()), id, sense);
            term.widget_info(|| WidgetInfo::labeled(Role::Link, true, tr!("manual-link-name", words)));
            underline(ui, &term);
            quick_look(term, link.page);
        }
    }
    response
}

/// A rule's number, as a link to its page. It takes a `Rule` or a `RuleNumber`.
pub fn rule_link(ui: &mut Ui, rule: impl Into<RuleNumber>) -> Response {
    let rule = rule.into();
    page_link(ui, rule.name(), ManualPage::Rule(rule)).on_hover_ui(|ui| _ = ui.label(explain(rule).title))
}

/// A link with any words, which opens the manual at a page.
pub fn page_link(ui: &mut Ui, text: impl Into<RichText>, page: ManualPage) -> Response {
    let response = ui.link(text.into().color(link_colour(ui)).underline());
    show_keyboard_focus(ui, &response);
    if response.clicked() {
        open_manual(ui, page);
    }
    response
}

/// Where some bytes of a galley's text are drawn: one rectangle for each row that they touch.
fn areas_of(galley: &Galley, bytes: Range<usize>) -> Vec<Rect> {
    let [first, last] = [bytes.start, bytes.end].map(|end| galley.text()[..end].chars().count());
    let mut row_start = 0;
    let mut areas = Vec::new();
    for row in &galley.rows {
        let glyphs = row.glyphs.iter().take(last.saturating_sub(row_start)).skip(first.saturating_sub(row_start));
        let rects = glyphs.filter(|glyph| !glyph.chr.is_whitespace()).map(|glyph| glyph.logical_rect());
        areas.extend(rects.reduce(Rect::union).map(|area| area.translate(row.pos.to_vec2())));
        row_start += row.glyphs.len() + usize::from(row.ends_with_newline);
    }
    areas
}

fn link_colour(ui: &Ui) -> Color32 {
    if ui.visuals().dark_mode { LINK } else { theme::BLUE_INK }
}

fn show_keyboard_focus(ui: &Ui, link: &Response) {
    if link.has_focus() {
        ui.painter().rect_stroke(link.rect.expand(1.0), 3.0, (1.5, theme::AMBER), egui::StrokeKind::Outside);
    }
    if link.gained_focus() {
        link.scroll_to_me(None);
    }
}

fn underline(ui: &Ui, term: &Response) {
    let ends = [term.rect.left_bottom(), term.rect.right_bottom()];
    if term.hovered() {
        ui.painter().line_segment(ends, Stroke::new(2.0, link_colour(ui)));
    } else {
        ui.painter().extend(egui::Shape::dashed_line(&ends, Stroke::new(1.0, link_colour(ui)), 2.0, 2.0));
    }
    show_keyboard_focus(ui, term);
}

/// Gives the meaning beside the term. A click keeps it there, with a link to the whole page.
fn quick_look(term: Response, page: ManualPage) {
    let meaning = |ui: &mut Ui| {
        ui.set_max_width(QUICK_LOOK_WIDTH);
        ui.label(theme::strong(page.title(), 15.0));
        match page {
            ManualPage::Term(term) => _ = ui.label(term.meaning()),
            ManualPage::Rule(rule) => _ = ui.label(explain(rule).rule),
            _ => {}
        }
    };
    // To egui a slow or unsteady click is a drag. A click never closes the meaning, or a double click would show nothing.
    let is_clicked = term.clicked() || term.drag_stopped() && term.contains_pointer();
    let closing = if is_clicked { PopupCloseBehavior::IgnoreClicks } else { PopupCloseBehavior::CloseOnClickOutside };
    let popup = egui::Popup::from_response(&term).open_memory(is_clicked.then_some(SetOpenCommand::Bool(true)));
    let kept = popup.close_behavior(closing).width(QUICK_LOOK_WIDTH).show(|ui| {
        meaning(ui);
        page_link(ui, tr!("manual-quick-look-more"), page);
    });
    if kept.is_none() {
        term.on_hover_cursor(egui::CursorIcon::Help).on_hover_ui(meaning);
    }
}
