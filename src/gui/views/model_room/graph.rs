//! The time-distance graph, as on a section controller's chart: time runs to the right, and the stations run down.

use eframe::egui::{
    self, Align2, Color32, FontId, Painter, Pos2, Rect, Role, Sense, Shape, Stroke, Ui, WidgetInfo, pos2, vec2,
};

use super::train_colour;
use crate::basics::units::{Mm, Tick, Ticks};
use crate::classroom::model_room::{ModelRoom, SeatId, TrainTrace};
use crate::gui::shell::{bars, theme};
use crate::railway::field::TrainKind;
use crate::railway::station::Direction;
use crate::text::{Named, capitalised, tr};

/// A longer sitting is shown this much at a time.
const MOST_MINUTES_SHOWN: u32 = 90;
/// The graph is turned by this much, as one would turn a page.
const PAGE_MINUTES: u32 = 30;
const RULED_MINUTES: u32 = 5;
const FAINT_RULE: Color32 = Color32::from_rgb(66, 72, 83);
const STRONG_RULE: Color32 = Color32::from_rgb(112, 122, 137);

pub(super) fn elapsed(room: &ModelRoom) -> Ticks {
    room.now().since(Tick::START)
}

fn at_minute(minute: u32) -> Tick {
    Tick::START + Ticks::seconds(60 * minute)
}

/// Which part of the sitting the graph shows.
#[derive(Default)]
pub(super) struct Graph {
    /// The first minute, if the instructor has gone back. Otherwise the graph follows the clock.
    looking_back_to: Option<u32>,
}

impl Graph {
    pub fn show(&mut self, ui: &mut Ui, room: &ModelRoom, height: f32) {
        let (top, length) = (ui.cursor().top(), u32::from(room.plan().minutes));
        let minutes = length.min(MOST_MINUTES_SHOWN);
        let latest = (elapsed(room).whole_seconds().div_ceil(60).saturating_sub(minutes))
            .next_multiple_of(PAGE_MINUTES)
            .min((length - minutes).next_multiple_of(RULED_MINUTES));
        let first = self.looking_back_to.map_or(latest, |first| first.min(latest));
        ui.horizontal_wrapped(|ui| {
            ui.label(theme::quiet(tr!("room_screen-graph-key")));
            for kind in TrainKind::ALL {
                bars::together(ui, kind as u8, |ui| {
                    let (sample, _) = ui.allocate_exact_size(vec2(30.0, 14.0), Sense::hover());
                    ui.painter().extend(path(&[sample.left_center(), sample.right_center()], kind, 3.0));
                    ui.label(capitalised(&kind.name()));
                });
            }
            if latest > 0 {
                if ui.add_enabled(first > 0, egui::Button::new(tr!("room_screen-earlier"))).clicked() {
                    self.looking_back_to = Some(first.saturating_sub(PAGE_MINUTES));
                }
                if ui.add_enabled(first < latest, egui::Button::new(tr!("room_screen-later"))).clicked() {
                    self.looking_back_to = Some(first + PAGE_MINUTES).filter(|&first| first < latest);
                }
            }
        });
        let least_height = 18.0 * (room.seats().count() + 3) as f32;
        let size = vec2(ui.available_width(), (height - (ui.cursor().top() - top)).max(least_height));
        let (area, response) = ui.allocate_exact_size(size, Sense::hover());
        let name = || tr!("room_screen-graph-name", trains = room.trains().len());
        response.widget_info(|| WidgetInfo::labeled(Role::Image, true, name()));
        Chart::ruled(ui.painter(), room, area, first, minutes).draw_trains(ui.painter());
    }
}

/// The ruled part of the graph, with its scales.
struct Chart<'a> {
    room: &'a ModelRoom,
    plot: Rect,
    from: Tick,
    to: Tick,
    text: f32,
}

impl<'a> Chart<'a> {
    fn ruled(painter: &Painter, room: &'a ModelRoom, area: Rect, first: u32, minutes: u32) -> Self {
        let rows = room.seats().count() + 3;
        let text = (area.width() / 80.0).min(area.height() / rows as f32 / 1.4).clamp(13.0, 22.0).floor();
        let name = |station: &str| painter.layout_no_wrap(station.trim().to_owned(), theme::bold(text), theme::TEXT);
        let mut names: Vec<_> = room.plan().stations.iter().map(|station| name(&station.name)).collect();
        if names.iter().any(|name| name.size().x > area.width() / 5.0) {
            names = room.plan().stations.iter().map(|station| name(&station.code)).collect();
        }
        let margin = names.iter().map(|name| name.size().x).fold(2.0 * text, f32::max) + 8.0;
        let plot = Rect::from_min_max(area.min + vec2(margin, 2.0), area.max - vec2(2.0 * text, 1.6 * text));
        let chart = Self { room, plot, from: at_minute(first), to: at_minute(first + minutes), text };
        painter.rect_filled(plot, 0.0, theme::INK);
        chart.rule_times(painter, first, minutes);
        for (seat, name) in room.seats().zip(names) {
            let y = chart.y(room.station_position(seat));
            painter.hline(plot.x_range(), y, Stroke::new(1.5, STRONG_RULE));
            painter.galley(pos2(plot.left() - 6.0, y) - vec2(name.size().x, name.size().y / 2.0), name, theme::TEXT);
        }
        if (chart.from..=chart.to).contains(&room.now()) {
            painter.vline(chart.x(room.now()), plot.y_range(), Stroke::new(1.5, theme::TEXT));
        }
        chart
    }

    fn rule_times(&self, painter: &Painter, first: u32, minutes: u32) {
        let has_room = |every: &u32| self.plot.width() * *every as f32 / minutes as f32 > 4.5 * self.text;
        let labelled = [5, 10, 15, 30].into_iter().find(has_room).unwrap_or(60);
        for minute in (first..=first + minutes).filter(|minute| minute % RULED_MINUTES == 0) {
            let (x, is_labelled) = (self.x(at_minute(minute)), minute % labelled == 0);
            painter.vline(x, self.plot.y_range(), Stroke::new(1.0, if is_labelled { STRONG_RULE } else { FAINT_RULE }));
            if is_labelled {
                let time = self.room.run(SeatId::new(0)).sim().clock_at(at_minute(minute)).to_the_minute();
                let place = pos2(x, self.plot.bottom() + 3.0);
                painter.text(place, Align2::CENTER_TOP, time, FontId::proportional(self.text), theme::TEXT);
            }
        }
    }

    fn x(&self, instant: Tick) -> f32 {
        self.plot.left() + self.plot.width() * instant.since(self.from).0 as f32 / self.to.since(self.from).0 as f32
    }

    fn y(&self, position: Mm) -> f32 {
        self.plot.top() + self.plot.height() * (position.0 as f32 / self.room.length().0 as f32).clamp(0.0, 1.0)
    }

    /// The part of a train's path that is on the graph. Points that are too close to tell apart are left out.
    fn points(&self, train: &TrainTrace) -> Vec<Pos2> {
        let edge = |at: Tick| Some((at, train.position_at(at).filter(|_| at <= self.room.now())?));
        let inside = train.points.iter().copied().filter(|&(at, _)| self.from < at && at < self.to);
        let all = edge(self.from).into_iter().chain(inside).chain(edge(self.to.min(self.room.now())));
        let mut points: Vec<Pos2> = all.map(|(at, position)| pos2(self.x(at), self.y(position))).collect();
        points.dedup_by(|next, kept| next.distance(*kept) < 1.0);
        points
    }

    /// Each train's number is put beside its path, at the first place where it covers no other number.
    fn draw_trains(&self, painter: &Painter) {
        let paths: Vec<_> = self.room.trains().iter().map(|train| (train, self.points(train))).collect();
        paths.iter().for_each(|(train, points)| painter.extend(path(points, train.kind, self.text / 5.0)));
        let mut taken: Vec<Rect> = Vec::new();
        for (train, points) in &paths {
            let label =
                painter.layout_no_wrap(train.name.to_string(), theme::bold(self.text), train_colour(train.kind));
            let along = |pair: &[Pos2]| [0.5, 0.0, 0.25, 0.75].map(|share| pair[0].lerp(pair[1], share));
            let anchors = points.windows(2).flat_map(along).chain(points.last().copied());
            // An eastbound path runs down to the right, so these are the two corners that it leaves clear.
            let corners = match train.towards {
                Direction::Right => [(Align2::LEFT_BOTTOM, vec2(4.0, -3.0)), (Align2::RIGHT_TOP, vec2(-4.0, 3.0))],
                Direction::Left => [(Align2::LEFT_TOP, vec2(4.0, 3.0)), (Align2::RIGHT_BOTTOM, vec2(-4.0, -3.0))],
            };
            let mut places =
                anchors.flat_map(|anchor| corners.map(|(corner, gap)| corner.anchor_size(anchor + gap, label.size())));
            let is_free =
                |place: &Rect| self.plot.contains_rect(*place) && !taken.iter().any(|it| it.intersects(*place));
            if let Some(place) = places.find(is_free) {
                taken.push(place.expand(2.0));
                painter.rect_filled(place, 2.0, theme::INK.gamma_multiply(0.85));
                painter.galley(place.min, label, theme::TEXT);
            }
        }
    }
}

/// Each kind of train has its own pattern as well as its own colour, because a projector may show colours badly.
fn path(points: &[Pos2], kind: TrainKind, width: f32) -> Vec<Shape> {
    let stroke = Stroke::new(width, train_colour(kind));
    match kind {
        _ if points.len() < 2 => vec![],
        TrainKind::Passenger => vec![Shape::line(points.to_vec(), stroke)],
        TrainKind::Goods => Shape::dashed_line(points, stroke, 3.5 * width, 1.2 * width),
        TrainKind::LightEngine => Shape::dashed_line(points, stroke, width, width),
    }
}
