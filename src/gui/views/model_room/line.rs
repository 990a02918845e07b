//! The whole line: who works each station, where each train is, and what each section's instruments show.

use eframe::egui::text::{LayoutJob, TextFormat};
use eframe::egui::{
    self, Align, Align2, Color32, FontId, Pos2, Rangef, Rect, Role, Sense, Shape, Stroke, Ui, WidgetInfo, pos2, vec2,
};

use super::{RoomTrainee, train_colour};
use crate::basics::units::Mm;
use crate::classroom::model_room::{ModelRoom, SeatId, SectionState, SectionView, TrainTrace};
use crate::gui::shell::theme;
use crate::railway::sim::Worker;
use crate::railway::station::{Direction, Lines};
use crate::text::tr;

const SMALLEST_TEXT: f32 = 13.0;
const LARGEST_TEXT: f32 = 26.0;
/// The least distance from one station to the next, in sizes of the text. A longer line scrolls.
const LEAST_PITCH: f32 = 10.5;
const GAP: f32 = 6.0;

/// Where things are drawn. The stations are evenly spaced, with half a space more at each end.
struct LineFrame<'a> {
    room: &'a ModelRoom,
    left: f32,
    pitch: f32,
    text: f32,
}

impl LineFrame<'_> {
    fn station_x(&self, seat: SeatId) -> f32 {
        self.left + self.pitch * (seat.index() + 1) as f32
    }

    fn section_x(&self, index: usize) -> Rangef {
        Rangef::new(self.left + self.pitch * index as f32, self.left + self.pitch * (index + 1) as f32)
    }

    fn x(&self, position: Mm) -> f32 {
        let stations = self.room.seats().map(|seat| self.room.station_position(seat));
        let posts: Vec<Mm> = [Mm::ZERO].into_iter().chain(stations).chain([self.room.length()]).collect();
        let index = posts.partition_point(|&post| post <= position).clamp(1, posts.len() - 1) - 1;
        let share = (position - posts[index]).0 as f32 / (posts[index + 1] - posts[index]).0.max(1) as f32;
        self.section_x(index).min + self.pitch * share.clamp(0.0, 1.0)
    }

    /// A block of centred lines that is no wider than one space.
    fn block(&self, lines: &[(String, FontId, Color32)], margin: f32) -> LayoutJob {
        let mut job = LayoutJob::default();
        for (index, (text, font, colour)) in lines.iter().enumerate() {
            let text = if index == 0 { text.clone() } else { format!("\n{text}") };
            job.append(&text, 0.0, TextFormat::simple(font.clone(), *colour));
        }
        (job.wrap.max_width, job.halign) = (self.pitch - GAP - 2.0 * margin, Align::Center);
        job
    }

    /// Each station as a button. Returns the one that was clicked.
    fn stations(&self, ui: &mut Ui, seated: &[Option<RoomTrainee>]) -> Option<SeatId> {
        let card = |seat: SeatId| {
            let (name, worker) = (self.room.plan().stations[seat.index()].name.trim(), worker(self.room, seat, seated));
            let lines = [
                (name.to_owned(), theme::bold(self.text * 1.1), theme::TEXT),
                (worker.0.clone(), FontId::proportional(self.text), worker.1),
            ];
            let galley = ui.painter().layout_job(self.block(&lines, 4.0));
            (seat, galley, tr!("room_screen-open-station", station = name, worker = worker.0))
        };
        let cards: Vec<_> = self.room.seats().map(card).collect();
        let height = cards.iter().map(|(_, galley, _)| galley.size().y).fold(0.0, f32::max) + 10.0;
        let (row, mut clicked) = (self.row(ui, height), None);
        for (seat, galley, name) in cards {
            let area =
                Rect::from_center_size(pos2(self.station_x(seat), row.center().y), vec2(self.pitch - GAP, height));
            let response = ui.interact(area, ui.scope_id().with(("station", seat)), Sense::click());
            response.widget_info(|| WidgetInfo::labeled(Role::Button, true, &name));
            let look = ui.style().interact(&response);
            ui.painter().rect(area, 6.0, look.weak_bg_fill, look.bg_stroke, egui::StrokeKind::Inside);
            ui.painter().galley(area.center() - vec2(0.0, galley.size().y / 2.0), galley, theme::TEXT);
            clicked = clicked.or(response.on_hover_text(tr!("room_screen-open-tooltip")).clicked().then_some(seat));
        }
        clicked
    }

    fn row(&self, ui: &mut Ui, height: f32) -> Rect {
        ui.allocate_exact_size(vec2(self.pitch * (self.room.seats().count() + 1) as f32, height), Sense::hover()).0
    }

    fn track(&self, ui: &mut Ui, sections: &[SectionView]) {
        let (row, text) = (self.row(ui, 6.0 * self.text), self.text);
        let (painter, is_single) = (ui.painter(), self.room.plan().lines == Lines::Single);
        // Trains keep to the left, so those that run east are on the upper line.
        let side = |towards| if towards == Direction::Right { -1.0 } else { 1.0 };
        let y = |towards| row.center().y + if is_single { 0.0 } else { side(towards) * 0.75 * text };
        for (index, section) in sections.iter().enumerate() {
            let mut states = [(Direction::Right, &section.eastbound), (Direction::Left, &section.westbound)];
            states.sort_by_key(|(_, state)| **state != SectionState::Closed);
            for (towards, state) in states {
                painter.hline(self.section_x(index), y(towards), Stroke::new(0.3 * text, state_colour(state)));
            }
        }
        for seat in self.room.seats() {
            let yard = Rect::from_center_size(pos2(self.station_x(seat), row.center().y), vec2(1.6 * text, 2.8 * text));
            painter.vline(yard.center().x, row.top() - GAP..=yard.top(), Stroke::new(1.0, theme::QUIET));
            painter.rect(yard, 3.0, theme::CARD, Stroke::new(2.0, theme::TEXT), egui::StrokeKind::Inside);
        }
        let on_line = self.room.trains().iter().filter(|train| !train.has_left);
        let mut trains: Vec<(f32, &TrainTrace)> =
            on_line.filter_map(|train| Some((self.x(train.position_at(self.room.now())?), train))).collect();
        trains.sort_by(|one, other| one.0.total_cmp(&other.0));
        for towards in [Direction::Right, Direction::Left] {
            let going: Vec<_> = trains.iter().filter(|(_, train)| train.towards == towards).collect();
            let label = |train: &TrainTrace| {
                painter.layout_no_wrap(train.name.to_string(), theme::bold(text), train_colour(train.kind))
            };
            let labels: Vec<_> = going.iter().map(|(_, train)| label(train)).collect();
            let wanted = going.iter().zip(&labels).map(|((x, _), label)| (*x, label.size().x + GAP));
            let middles = spread(wanted.collect(), row.x_range());
            for ((&&(x, train), label), middle) in going.iter().zip(labels).zip(middles) {
                let x = row.x_range().shrink(0.7 * text).clamp(x);
                painter.add(arrow(pos2(x, y(towards)), -side(towards) * 0.7 * text, train_colour(train.kind)));
                let place = pos2(middle, row.center().y + side(towards) * 2.2 * text);
                let area = Align2::CENTER_CENTER.anchor_size(place, label.size());
                painter.rect_filled(area, 2.0, theme::WALL);
                painter.galley(area.min, label, theme::TEXT);
            }
        }
    }

    /// The state of each section in words, so that nothing depends on colour alone.
    fn instruments(&self, ui: &mut Ui, sections: &[SectionView]) {
        let font = FontId::proportional(self.text);
        let words = |section: &SectionView| {
            let lines = section_lines(section, self.room.plan().lines).into_iter();
            let lines: Vec<_> = lines.map(|(text, colour)| (text, font.clone(), colour)).collect();
            ui.painter().layout_job(self.block(&lines, 2.0))
        };
        let galleys: Vec<_> = sections.iter().map(words).collect();
        // There is room for the usual states, so that what is below does not jump as they change.
        let usual = 4.0 * ui.fonts_mut(|fonts| fonts.row_height(&font));
        let row = self.row(ui, galleys.iter().map(|galley| galley.size().y).fold(usual, f32::max) + 8.0);
        for (index, (galley, section)) in galleys.into_iter().zip(sections).enumerate() {
            let area = Rect::from_x_y_ranges(self.section_x(index).shrink(GAP / 2.0), row.y_range());
            let name = |seat: Option<SeatId>, end: String| {
                seat.map_or(end, |seat| self.room.plan().stations[seat.index()].name.clone())
            };
            let west = name(section.west, tr!("room_screen-west-end"));
            let east = name(section.east, tr!("room_screen-east-end"));
            let name = tr!("room_screen-section", west, east, state = galley.text().replace('\n', " "));
            let response = ui.interact(area, ui.scope_id().with(("section", index)), Sense::hover());
            response.widget_info(|| WidgetInfo::labeled(Role::Image, true, &name));
            ui.painter().rect_filled(area, 4.0, theme::CARD);
            ui.painter().galley(area.center() - vec2(0.0, galley.size().y / 2.0), galley, theme::TEXT);
        }
    }
}

/// Returns the station that was clicked. The text is as large as the width allows, up to `largest_text`.
pub(super) fn show(ui: &mut Ui, room: &ModelRoom, seated: &[Option<RoomTrainee>], largest_text: f32) -> Option<SeatId> {
    let sections = room.sections();
    let pitch = (ui.available_width() / sections.len() as f32).floor().max(LEAST_PITCH * SMALLEST_TEXT);
    let text = (pitch / LEAST_PITCH).min(largest_text).clamp(SMALLEST_TEXT, LARGEST_TEXT).floor();
    let scrolled = egui::ScrollArea::horizontal().id_salt("line").show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        let frame = LineFrame { room, left: ui.cursor().left(), pitch, text };
        let clicked = frame.stations(ui, seated);
        frame.track(ui, &sections);
        frame.instruments(ui, &sections);
        clicked
    });
    scrolled.inner
}

/// Who works a station, or that its work has stopped.
fn worker(room: &ModelRoom, seat: SeatId, seated: &[Option<RoomTrainee>]) -> (String, Color32) {
    let has_accident = !room.run(seat).sim().field().accidents().is_empty();
    match (seated.get(seat.index()).and_then(Option::as_ref), room.worker(seat)) {
        (Some(RoomTrainee { name, .. }), _) if has_accident => (tr!("room_screen-accident-of", name), theme::DANGER),
        (None, _) if has_accident => (tr!("room_screen-accident"), theme::DANGER),
        (Some(RoomTrainee { name, .. }), Worker::Trainee) => (name.clone(), theme::TEXT),
        (Some(RoomTrainee { name, .. }), Worker::Program) => (tr!("room_screen-standing-in", name), theme::AMBER),
        (None, _) => (tr!("room_screen-program"), theme::QUIET),
    }
}

fn state_colour(state: &SectionState) -> Color32 {
    match state {
        SectionState::Closed => theme::QUIET,
        SectionState::Offered(_) | SectionState::Arrived(_) | SectionState::Cancelling(_) => theme::AMBER,
        SectionState::LineClear(_) => theme::GOOD,
        SectionState::Occupied(_) | SectionState::WronglyOnLine => theme::DANGER,
    }
}

fn state_words(state: &SectionState) -> String {
    match state {
        SectionState::Closed => tr!("room_screen-closed"),
        SectionState::Offered(train) => tr!("room_screen-offered", train),
        SectionState::LineClear(train) => tr!("room_screen-line-clear", train),
        SectionState::Occupied(trains) => {
            let names = trains.iter().map(|train| train.as_str()).collect::<Vec<_>>().join(", ");
            tr!("room_screen-occupied", count = trains.len(), trains = names)
        }
        SectionState::WronglyOnLine => tr!("room_screen-wrongly-on-line"),
        SectionState::Arrived(train) => tr!("room_screen-arrived", train),
        SectionState::Cancelling(train) => tr!("room_screen-cancelling", train),
    }
}

/// A single line has one instrument for both directions, so only a direction that is in use is given.
fn section_lines(section: &SectionView, lines: Lines) -> Vec<(String, Color32)> {
    let is_shown = |(_, state): &(_, &SectionState)| lines == Lines::Double || **state != SectionState::Closed;
    let states = [("→", &section.eastbound), ("←", &section.westbound)].into_iter().filter(is_shown);
    let mut shown: Vec<_> =
        states.map(|(arrow, state)| (format!("{arrow}\u{a0}{}", state_words(state)), state_colour(state))).collect();
    shown.extend(shown.is_empty().then(|| (state_words(&SectionState::Closed), theme::QUIET)));
    shown.extend(section.is_suspended.then(|| (tr!("room_screen-suspended"), theme::DANGER)));
    shown
}

/// A train, whose point is `reach` from its middle.
fn arrow(middle: Pos2, reach: f32, colour: Color32) -> Shape {
    let half = 0.8 * reach.abs();
    let corners = [vec2(reach, 0.0), vec2(-reach, half), vec2(-reach, -half)].map(|corner| middle + corner);
    Shape::convex_polygon(corners.into(), colour, Stroke::new(1.5, theme::WALL))
}

/// The middles of labels that are wanted at these middles with these widths, moved so that none covers another.
fn spread(wanted: Vec<(f32, f32)>, within: Rangef) -> Vec<f32> {
    let mut edge = within.min;
    let mut push_right = |&(middle, width): &(f32, f32)| {
        edge = edge.max(middle - width / 2.0) + width;
        edge - width / 2.0
    };
    let mut middles: Vec<f32> = wanted.iter().map(&mut push_right).collect();
    let mut edge = within.max;
    for (middle, (_, width)) in middles.iter_mut().zip(wanted).rev() {
        *middle = middle.min(edge - width / 2.0);
        edge = *middle - width / 2.0;
    }
    middles
}
