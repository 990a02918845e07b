//! The field as it really is, which may not be what the panel shows.

mod camera;
mod ground;
mod labels;
mod lineside;
mod people;
mod permanent_way;
mod pose;
mod shot;
mod structures;
mod switch;
mod trains;
mod vehicle;
mod wreckage;

use std::cell::RefCell;

use eframe::egui::{self, Color32, Painter, Pos2, Rect, Role, Sense, Ui, WidgetInfo, vec2};

use crate::basics::units::{Mm, Speed};
use crate::gui::shell::theme;
use crate::railway::field::{Site, StopFor, Train};
use crate::railway::sim::Sim;
use crate::railway::station::{Direction, Lie, NodeKind, Station, Switch};
use crate::text::tr;
use crate::training::Focus;
use camera::{CLOSE_WIDTH, Projection, ViewArea};
use ground::GroundPlan;
use labels::FieldLabels;
pub use shot::Shot;
use structures::BridgeDeck;

const GRASS: Color32 = Color32::from_rgb(34, 50, 42);
/// The view closes in only on trains up to this speed. A faster train would be over the point before the view got
/// there.
const SLOW_ENOUGH: Speed = Speed::kmh(45);

/// A staged view that is larger than this has lettering that is larger in proportion.
const ORDINARY_SIZE: egui::Vec2 = vec2(440.0, 250.0);

/// How the field is to be shown in one frame.
#[derive(Clone, Copy)]
pub struct FieldViewOptions {
    pub camera: Camera,
    /// How far behind the last tick to draw what moves.
    pub ticks_ago: f32,
}

/// The rule that chooses which part of the field is in view.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Camera {
    /// Closes in on a point as a train crosses it.
    FollowsTrains,
    /// Shows the gear in focus, or the whole yard if there is none.
    On(Option<Focus>),
    /// Fills a large area for a class, with lettering that can be read from the back of the room.
    Staged(Shot),
}

/// The view of the tracks, signals and trains on the ground.
pub struct FieldView {
    ground: GroundPlan,
    decks: Vec<BridgeDeck>,
    view_area: ViewArea,
    /// The view that the user has chosen with a click, in place of the automatic one.
    chosen_view: Option<ViewArea>,
    /// The view that the camera last asked for. When it changes, the user's choice is dropped.
    automatic_view: Option<ViewArea>,
    /// The rule by which it was asked for.
    camera: Option<Camera>,
    /// The areas that the screen covers with something of its own. No label is put there.
    pub covered: Vec<Rect>,
}

/// What the painters of the field share for one frame.
struct FieldPainter<'a> {
    painter: Painter,
    projection: Projection,
    ground: &'a GroundPlan,
    sim: &'a Sim,
    ticks_ago: f32,
    shot: Option<Shot>,
    labels: RefCell<FieldLabels>,
}

impl FieldView {
    pub fn new(station: &Station) -> Self {
        let ground = GroundPlan::new(station);
        Self {
            view_area: ViewArea::whole_yard(&ground),
            decks: BridgeDeck::all(station, &ground),
            ground,
            chosen_view: None,
            automatic_view: None,
            camera: None,
            covered: vec![],
        }
    }

    pub fn show(&mut self, ui: &Ui, area: Rect, sim: &Sim, watch: FieldViewOptions) {
        let whole = ViewArea::whole_yard(&self.ground);
        let automatic = match watch.camera {
            Camera::On(focus) => focus.map(|focus| self.view_of(focus, sim.station())),
            Camera::FollowsTrains => self.switch_in_use(sim).map(|switch| self.view_of_switch(&switch, sim.station())),
            Camera::Staged(shot) => Some(self.view_for_shot(shot, area.size(), sim, watch.ticks_ago)),
        };
        let shot = if let Camera::Staged(shot) = watch.camera { Some(shot) } else { None };
        let is_same_shot = self.camera.replace(watch.camera) == Some(watch.camera) && shot.is_some();
        match (std::mem::replace(&mut self.automatic_view, automatic), automatic) {
            (Some(was), Some(now)) if is_same_shot && self.chosen_view.is_none() => self.view_area.keep_up(was, now),
            (was, now) if was != now && !is_same_shot => self.chosen_view = None,
            _ => {}
        }
        let target = self.chosen_view.or(automatic).unwrap_or(whole);
        let response = ui.interact(area, ui.scope_id().with("field"), Sense::click());
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, tr!("field-view-name")));
        if response.clicked() {
            let near = response.interact_pointer_pos().unwrap_or(area.center());
            self.chosen_view = if target == whole {
                self.view_near(near, Projection::new(self.view_area, area), sim.station())
            } else {
                Some(whole)
            };
            ui.ctx().request_repaint();
        }
        if self.view_area.move_towards(target, ui.input(|input| input.stable_dt).min(0.1)) {
            ui.ctx().request_repaint();
        }

        let enlargement = if shot.is_some() { (area.size() / ORDINARY_SIZE).min_elem().clamp(1.0, 2.6) } else { 1.0 };
        let (painter, projection) = (ui.painter_at(area), Projection::new(self.view_area, area).enlarged(enlargement));
        painter.rect_filled(area, 8.0, GRASS);
        let field_painter = FieldPainter {
            painter,
            projection,
            ground: &self.ground,
            sim,
            ticks_ago: watch.ticks_ago,
            shot,
            labels: RefCell::default(),
        };
        field_painter.paint_gates();
        field_painter.paint_platforms();
        field_painter.paint_permanent_way();
        field_painter.paint_trains_and_bridges(&self.decks);
        field_painter.paint_lineside();
        field_painter.paint_people();
        let FieldPainter { painter, labels, .. } = field_painter;
        let mut labels = labels.into_inner();
        self.covered.iter().for_each(|&area| labels.keep_clear(area));
        let hint = if target == whole { tr!("field-view-zoom-in-hint") } else { tr!("field-view-zoom-out-hint") };
        let mut corner = area.left_top() + vec2(10.0, 4.0);
        let hint = (response.hovered() || response.has_focus()).then(|| (hint, egui::FontId::proportional(11.0)));
        for (text, font) in
            [(tr!("field-view-title"), theme::bold((11.0 * enlargement).round()))].into_iter().chain(hint)
        {
            let galley = painter.layout_no_wrap(text, font, theme::QUIET);
            let place = Rect::from_min_size(corner, galley.size());
            if area.contains_rect(place) && !self.covered.iter().any(|covered| covered.intersects(place)) {
                painter.rect_filled(place.expand2(vec2(4.0, 0.0)), 3.0, GRASS);
                painter.galley(corner, galley, theme::QUIET);
                labels.keep_clear(place);
                corner.x = place.right() + 8.0;
            }
        }
        labels.paint(&painter, area, projection.closeness >= 0.3);
    }

    fn view_of(&self, focus: Focus, station: &Station) -> ViewArea {
        match focus {
            Focus::Point(point) => self.view_of_switch(&station.points[point].switches[0], station),
            Focus::Signal(signal) => {
                let signal = &station.signals[signal];
                let side = if signal.towards == Direction::Right { -3.2 } else { 3.2 };
                ViewArea::close(self.ground.nodes[signal.node] + vec2(0.0, side), CLOSE_WIDTH * 1.2)
            }
            Focus::Register(_) => ViewArea::whole_yard(&self.ground),
            Focus::Track(track) => {
                let ends = station.tracks[track]
                    .rails
                    .iter()
                    .flat_map(|&rail| [station.rails[rail].left, station.rails[rail].right]);
                let extent = Rect::from_points(&ends.map(|node| self.ground.nodes[node]).collect::<Vec<_>>());
                ViewArea::close(extent.center(), extent.width() + 450.0)
            }
        }
    }

    fn view_of_switch(&self, switch: &Switch, station: &Station) -> ViewArea {
        let mark = station.fouling_distance(switch).as_metres();
        let [straight, turning] =
            Lie::ALL.map(|lie| self.ground.entering(station, switch.leg(lie), switch.facing, mark));
        let toe = self.ground.nodes[switch.node];
        ViewArea::close(
            Pos2::new(toe.x + (straight.x - toe.x) * 0.16, straight.y + (turning.y - straight.y) * 0.35),
            CLOSE_WIDTH,
        )
    }

    fn view_near(&self, pointer: Pos2, projection: Projection, station: &Station) -> Option<ViewArea> {
        let switches =
            station.points.iter().flat_map(|point| &point.switches).map(|s| (s.node, self.view_of_switch(s, station)));
        let posts = station
            .signals
            .iter_enumerated()
            .map(|(id, signal)| (signal.node, self.view_of(Focus::Signal(id), station)));
        let distance = |node| projection.at(self.ground.nodes[node]).distance(pointer);
        switches.chain(posts).min_by(|a, b| distance(a.0).total_cmp(&distance(b.0))).map(|(_, view_area)| view_area)
    }

    /// The site of a derailment, or else the switch that the front of a slow train is at.
    fn switch_in_use(&self, sim: &Sim) -> Option<Switch> {
        let (station, field) = (sim.station(), sim.field());
        let derailment = field.accidents().iter().rev().find_map(|accident| match accident.site {
            Site::Switch(switch) if field.train(&accident.train).is_some() => Some(switch),
            _ => None,
        });
        let is_crossing = |train: &&Train| match train.waiting_for() {
            Some(cause) => matches!(cause, StopFor::HandSignal(_)),
            None => train.has_crew() && train.speed <= SLOW_ENOUGH,
        };
        derailment.or_else(|| {
            field.trains().iter().filter(is_crossing).find_map(|train| {
                let front = self.ground.at(station, train.position(station, Mm::ZERO, Mm::ZERO));
                let ahead = station.next_rail(train.front_rail(), train.towards, |point| field.lineside().lie(point));
                let ends =
                    train.rails().chain(ahead).flat_map(|rail| [station.rails[rail].left, station.rails[rail].right]);
                ends.filter(|&node| (self.ground.nodes[node].x - front.x).abs() < CLOSE_WIDTH * 0.48).find_map(|node| {
                    match station.nodes[node].kind {
                        NodeKind::Switch(switch) => Some(switch),
                        _ => None,
                    }
                })
            })
        })
    }
}
