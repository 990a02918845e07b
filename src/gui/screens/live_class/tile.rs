//! One trainee's tile on the wall: the name, the task, the panel in miniature, and what needs attention.

use std::sync::Arc;

use eframe::egui::{
    Color32, CursorIcon, FontId, Galley, Painter, Rect, Response, Role, Stroke, StrokeKind, Ui, WidgetInfo, vec2,
};

use super::order::HelpNeeded;
use super::standing::{self, Audience, Badge, HAND};
use crate::classroom::live::SeatView;
use crate::gui::shell::theme;
use crate::gui::views::panel::Miniatures;

const MARGIN: f32 = 5.0;

pub(super) fn show(
    ui: &Ui,
    response: Response,
    seat: &SeatView,
    audience: Audience,
    miniatures: &mut Miniatures,
    shapes: bool,
) {
    let (area, task, badges) = (response.rect, standing::task(seat), standing::badges(seat, audience));
    let whole = |separator| {
        let words = [seat.trainee.label(), task.clone()].into_iter().chain(badges.iter().map(|it| it.words.clone()));
        words.collect::<Vec<_>>().join(separator)
    };
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, whole(". ")));
    let response = response.on_hover_cursor(CursorIcon::PointingHand).on_hover_ui(|ui| _ = ui.label(whole("\n")));
    if !ui.is_rect_visible(area) {
        return;
    }
    let edge = match standing::need(seat, audience) {
        _ if response.hovered() || response.has_focus() => Stroke::new(2.0, theme::TEXT),
        HelpNeeded::RaisedHand(_) => Stroke::new(3.0, HAND),
        HelpNeeded::Unsafe => Stroke::new(3.0, theme::DANGER),
        HelpNeeded::Findings => Stroke::new(1.0, theme::AMBER),
        HelpNeeded::LostConnection | HelpNeeded::NotJoined => Stroke::new(1.0, Color32::from_gray(85)),
        HelpNeeded::Nothing => Stroke::NONE,
    };
    let painter = ui.painter();
    painter.rect(area, 4.0, if seat.is_connected { theme::CARD } else { theme::WALL }, edge, StrokeKind::Inside);

    let size = if area.width() >= 260.0 && area.height() >= 130.0 { 14.0 } else { 11.0 };
    let mut room = area.shrink2(vec2(MARGIN, 3.0));
    let ink = if seat.is_connected { theme::TEXT } else { theme::QUIET };
    let name = [seat.trainee.label(), seat.trainee.name.clone()];
    let lines = [
        one_line(painter, &name, theme::bold(size + 1.0), ink, room.width()),
        one_line(painter, &[task], FontId::proportional(size), theme::QUIET, room.width()),
    ];
    for line in lines {
        painter.galley(room.min, line.clone(), ink);
        room.min.y += line.size().y;
    }
    room.max.y -= paint_badges(painter, room, &badges, size);
    if let Some(run) = seat.run() {
        miniatures.paint(ui, room.shrink2(vec2(0.0, 1.0)), run.sim(), shapes);
    }
}

/// Paints as many badges as fit along the foot of the room, and returns their height.
fn paint_badges(painter: &Painter, room: Rect, badges: &[Badge], size: f32) -> f32 {
    let (mut left, height) = (room.left(), (size * 1.2).ceil());
    for Badge { words, colour } in badges {
        let galley = painter.layout_no_wrap(words.clone(), FontId::proportional(size), *colour);
        let right = left + galley.size().x;
        if right > room.right() {
            break;
        }
        painter.galley([left, room.bottom() - height].into(), galley, *colour);
        left = right + size * 0.7;
    }
    height
}

/// The first of the wordings that fits, or else as many letters of the first as fit. The tile's tooltip has it whole.
fn one_line(painter: &Painter, wordings: &[String], font: FontId, colour: Color32, width: f32) -> Arc<Galley> {
    let lay_out = |text: String| painter.layout_no_wrap(text, font.clone(), colour);
    if let Some(whole) = wordings.iter().cloned().map(lay_out).find(|galley| galley.size().x <= width) {
        return whole;
    }
    let first = wordings.first().map_or("", String::as_str);
    let cut_at = |end: usize| lay_out(format!("{}…", first[..end].trim_end()));
    let ends: Vec<usize> = first.char_indices().map(|(end, _)| end).collect();
    let fitting = ends.partition_point(|&end| cut_at(end).size().x <= width);
    cut_at(ends[..fitting].last().copied().unwrap_or(0))
}
