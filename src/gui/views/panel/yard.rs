//! The layout of the yard diagram, in tiles. It is worked out once for a station and a panel type.

use eframe::egui::{Pos2, Rect, Vec2, pos2, vec2};
use index_vec::IndexVec;

use super::bridge::BridgeLayout;
use super::canvas::text_size;
use super::parts::BUTTON_RADIUS;
use super::placer::LabelPlacer;
use super::post::SignalPost;
use crate::railway::controls::Button;
use crate::railway::station::{
    ControlKind, CrossingKind, Direction, EndKind, NodeId, NodeKind, PanelType, PointId, RailId, SignalId, SignalKind,
    Spot, Station, Switch, TrackId,
};
use crate::text::tr;

pub const TRACK_WIDTH: f32 = 0.36;
pub const GEAR_TEXT: f32 = 0.44;
const TRACK_TEXT: f32 = super::slots::MARKING_TEXT;
/// The length of a distant signal's symbol, with a gap after it.
const ROOM_FOR_DISTANT: f32 = 1.9;
pub const GATE_SIZE: Vec2 = vec2(0.4, 1.2);
const PLATFORM_WIDTH: f32 = 0.5;
pub const ZONE_LAMP_RADIUS: f32 = 0.2;

/// The style of a label: large for the names of gear, or small for tracks and notes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lettering {
    Gear,
    Track,
}

impl Lettering {
    pub fn size(self) -> f32 {
        if self == Self::Gear { GEAR_TEXT } else { TRACK_TEXT }
    }
}

/// A piece of text on the diagram.
pub struct YardLabel {
    pub text: String,
    pub area: Rect,
    pub lettering: Lettering,
}

/// The place of every rail, signal, button, lamp and label on the diagram.
pub struct YardLayout {
    /// Tiles from one row of the station file to the next.
    pitch: f32,
    first_row: f32,
    pub rails: IndexVec<RailId, Vec<Pos2>>,
    pub posts: Vec<SignalPost>,
    pub buttons: Vec<(Button, Pos2)>,
    pub lock_dots: Vec<(PointId, Pos2)>,
    pub zone_lamps: Vec<(SignalId, Pos2)>,
    pub gates: Vec<Pos2>,
    pub bridges: Vec<BridgeLayout>,
    pub platforms: Vec<Rect>,
    pub labels: Vec<YardLabel>,
    /// Where each track's name stands.
    pub track_names: IndexVec<TrackId, Rect>,
    pub bounds: Rect,
}

/// 1 for the right and -1 for the left.
pub fn sign(direction: Direction) -> f32 {
    if direction == Direction::Right { 1.0 } else { -1.0 }
}

impl YardLayout {
    pub fn new(station: &Station, panel_type: PanelType, pitch: f32) -> Self {
        let first_row = station.nodes.iter().map(|node| node.at.row()).fold(f32::INFINITY, f32::min);
        let mut yard = Self {
            pitch,
            first_row,
            rails: IndexVec::new(),
            posts: vec![],
            buttons: vec![],
            lock_dots: vec![],
            zone_lamps: vec![],
            gates: vec![],
            bridges: vec![],
            platforms: vec![],
            labels: vec![],
            track_names: IndexVec::new(),
            bounds: Rect::NOTHING,
        };
        yard.rails = station.rails.iter().map(|rail| rail.path.iter().map(|&spot| yard.at(spot)).collect()).collect();
        let mut placer = LabelPlacer::default();
        for path in &yard.rails {
            path.windows(2).for_each(|pair| placer.take_line([pair[0], pair[1]], TRACK_WIDTH));
            yard.bounds |= Rect::from_points(path).expand2(vec2(0.0, 1.0));
        }
        yard.add_bridges(station, &mut placer);
        yard.add_posts(station, panel_type, &mut placer);
        yard.add_platforms(station, &mut placer);
        match panel_type.controls() {
            ControlKind::Buttons => yard.add_route_buttons(station, &mut placer),
            ControlKind::Knobs => {}
        }
        yard.add_gates(station, &mut placer);
        yard.add_points(station, panel_type, &mut placer);
        yard.name_posts(station, &mut placer);
        yard.name_tracks(station, &mut placer);
        yard.name_ends(station, &mut placer);
        yard
    }

    pub fn at(&self, spot: Spot) -> Pos2 {
        pos2(spot.column(), (spot.row() - self.first_row) * self.pitch)
    }

    /// Adds a label at the first free place of those that `places` gives for its half size. Returns its area.
    fn label(
        &mut self,
        text: &str,
        lettering: Lettering,
        placer: &mut LabelPlacer,
        places: impl Fn(Vec2) -> Vec<Pos2>,
    ) -> Rect {
        let size = text_size(text, lettering.size());
        // A space at each end keeps two labels from reading as one.
        let spaced = size + vec2(0.2, 0.0);
        let at = placer.place_or_nudge(spaced, &places(spaced / 2.0));
        let area = Rect::from_center_size(at, size);
        self.labels.push(YardLabel { text: text.to_owned(), area, lettering });
        self.bounds |= area;
        area
    }

    fn add_button(&mut self, button: Button, placer: &mut LabelPlacer, places: impl IntoIterator<Item = Pos2>) -> Pos2 {
        let at = placer.place(Vec2::splat(BUTTON_RADIUS * 2.0), places);
        self.buttons.push((button, at));
        at
    }

    fn add_bridges(&mut self, station: &Station, placer: &mut LabelPlacer) {
        for crossing in station.crossings.iter().filter(|crossing| crossing.kind == Some(CrossingKind::Bridge)) {
            let bridge = BridgeLayout::new(crossing, station, &self.rails);
            bridge.parapets.iter().for_each(|parapet| placer.take_line([parapet[0], parapet[3]], 0.3));
            self.bridges.push(bridge);
        }
    }

    /// Adds the platforms, each with its name on it. A short platform has room only for its number.
    fn add_platforms(&mut self, station: &Station, placer: &mut LabelPlacer) {
        for platform in &station.platforms {
            let slab = Rect::from_two_pos(self.at(platform.from), self.at(platform.to));
            let mut slab = slab.expand2(vec2(0.0, PLATFORM_WIDTH / 2.0));
            // A starter stands at the end of most platforms, so the platform stops short of its post and its button.
            let buttons =
                self.buttons.iter().map(|&(_, at)| Rect::from_center_size(at, Vec2::splat(BUTTON_RADIUS * 2.0)));
            for gear in self.posts.iter().flat_map(SignalPost::areas).chain(buttons) {
                let gear = gear.expand2(vec2(0.15, 0.0));
                let parts = [slab.with_max_x(gear.left()), slab.with_min_x(gear.right())];
                let longer = parts[usize::from(parts[1].width() > parts[0].width())];
                if gear.intersects(slab) && longer.width() >= 1.0 {
                    slab = longer;
                }
            }
            let in_full = tr!("panel-diagram-platform", name = platform.name);
            let is_number = platform.name.starts_with(|letter: char| letter.is_ascii_digit());
            let has_room = text_size(&in_full, TRACK_TEXT).x < slab.width();
            let text = if is_number && has_room { in_full } else { platform.name.clone() };
            let area = Rect::from_center_size(slab.center(), text_size(&text, TRACK_TEXT));
            placer.take(slab.union(area));
            self.bounds |= slab.union(area).expand(0.1);
            self.labels.push(YardLabel { text, area, lettering: Lettering::Track });
            self.platforms.push(slab);
        }
    }

    /// Adds the signals. A panel with buttons shows signals only as red or green, so it does not repeat distant
    /// signals.
    fn add_posts(&mut self, station: &Station, panel_type: PanelType, placer: &mut LabelPlacer) {
        for (signal, gear) in station.signals.iter_enumerated() {
            let is_repeated = match panel_type.controls() {
                ControlKind::Buttons => gear.kind != SignalKind::Distant,
                ControlKind::Knobs => true,
            };
            if gear.above.is_some() || !is_repeated {
                continue;
            }
            let mut foot = self.at(station.nodes[gear.node].at);
            if let Some(inner) = gear.inner_distant {
                // An outer distant is drawn further back if its lamps would lie over those of the inner one.
                let (ahead, inner) = (sign(gear.towards), self.at(station.nodes[station.signals[inner].node].at));
                foot.x -= ahead * (ROOM_FOR_DISTANT - (inner.x - foot.x) * ahead).max(0.0);
            }
            let post = SignalPost::new(station, panel_type, signal, foot);
            post.areas().into_iter().for_each(|area| placer.take(area));
            self.bounds |= post.head();
            match panel_type.controls() {
                ControlKind::Buttons => _ = self.add_button(Button::Signal(signal), placer, [post.button_place()]),
                ControlKind::Knobs => {}
            }
            self.posts.push(post);
        }
    }

    /// The longest level stretch of a track, as its two ends.
    fn level_run(&self, station: &Station, track: TrackId) -> [Pos2; 2] {
        let pieces = station.tracks[track].rails.iter().flat_map(|&rail| self.rails[rail].windows(2));
        let merit = |pair: &[Pos2]| if pair[0].y == pair[1].y { pair[1].x - pair[0].x } else { 0.0 };
        pieces.max_by(|a, b| merit(a).total_cmp(&merit(b))).map_or([Pos2::ZERO; 2], |pair| [pair[0], pair[1]])
    }

    fn add_route_buttons(&mut self, station: &Station, placer: &mut LabelPlacer) {
        for (line, gear) in station.lines.iter_enumerated() {
            let [left, right] = self.level_run(station, gear.track);
            let middle = left.lerp(right, 0.5);
            let at = self.add_button(Button::Route(line), placer, [pos2(middle.x.round(), middle.y)]);
            self.label(&gear.name, Lettering::Gear, placer, |half| around(at, BUTTON_RADIUS + 0.07, half, -1.0));
        }
    }

    fn add_gates(&mut self, station: &Station, placer: &mut LabelPlacer) {
        for key in &station.keys {
            let crossings: Vec<Pos2> = key.crossings().iter().map(|&(at, _)| self.at(at)).collect();
            crossings.iter().for_each(|&at| placer.take(Rect::from_center_size(at, GATE_SIZE)));
            self.gates.extend(&crossings);
            if let Some(&at) = crossings.first() {
                self.label(&key.name, Lettering::Gear, placer, |half| around(at, GATE_SIZE.y / 2.0 + 0.08, half, -1.0));
            }
        }
    }

    /// Which way across the panel a switch's reverse leg goes.
    fn diverging_side(&self, switch: &Switch, toe: Pos2) -> f32 {
        let leg = &self.rails[switch.reverse];
        let next = if switch.facing == Direction::Right { leg[1] } else { leg[leg.len() - 2] };
        if next.y < toe.y { -1.0 } else { 1.0 }
    }

    fn add_points(&mut self, station: &Station, panel_type: PanelType, placer: &mut LabelPlacer) {
        for (point, gear) in station.points.iter_enumerated() {
            for (end, switch) in gear.switches.iter().enumerate() {
                let toe = self.at(station.nodes[switch.node].at);
                let (ahead, side) = (sign(switch.facing), self.diverging_side(switch, toe));
                let near = |along: f32, across: f32| toe + vec2(along * ahead, across * side);
                let (mut anchor, mut reach) = (toe, TRACK_WIDTH / 2.0 + 0.1);
                let has_button = match panel_type.controls() {
                    ControlKind::Buttons => !gear.is_hand_worked,
                    ControlKind::Knobs => false,
                };
                if has_button {
                    anchor = placer.place(Vec2::splat(0.3), [near(0.0, -0.42), near(-0.4, 0.42)]);
                    reach = 0.21;
                    self.lock_dots.push((point, anchor));
                }
                if has_button && end == 0 {
                    // On the far side of the track, the button would seem to belong to a nearby point that turns out
                    // that way.
                    let has_neighbour = station.points.iter().flat_map(|other| &other.switches).any(|other| {
                        let other_toe = self.at(station.nodes[other.node].at);
                        other_toe.distance(toe) < 1.5 && self.diverging_side(other, other_toe) != side
                    });
                    let places: &[_] = match has_neighbour {
                        true => &[(-1.0, 1.0), (2.1, 1.0)],
                        false => &[(-1.0, 1.0), (0.0, -1.0), (-1.0, -1.0), (1.0, -1.0), (-2.0, 1.0)],
                    };
                    // The size includes room for the point's number.
                    let roomy = placer.best(vec2(1.5, 0.76), places.iter().map(|&(along, across)| near(along, across)));
                    anchor = self.add_button(Button::Point(point), placer, [roomy]);
                    reach = BUTTON_RADIUS + 0.07;
                }
                self.label(&gear.name, Lettering::Gear, placer, |half| {
                    let beside = [-ahead, ahead].map(|way| anchor + vec2(way * (reach + half.x), -0.06 * side));
                    beside.into_iter().chain(around(anchor, reach, half, -side)).collect()
                });
            }
        }
    }

    fn name_posts(&mut self, station: &Station, placer: &mut LabelPlacer) {
        for post in self.posts.clone() {
            let gear = &station.signals[post.signal];
            let below = gear.calling_on.map(|below| &station.signals[below].name);
            let name = below.map_or(gear.name.clone(), |below| format!("{} {below}", gear.name));
            let (ahead, outward) = (sign(gear.towards), -sign(gear.towards));
            self.label(&name, Lettering::Gear, placer, |half| {
                let over = |along: f32| post.along(along + half.x) + vec2(0.0, outward * (0.35 + half.y));
                let ahead_of_head =
                    post.head().center() + vec2(ahead * (post.head().width() / 2.0 + half.x + 0.1), 0.0);
                let first = post.name_begins_at(half.x * 2.0);
                let in_rear = [-0.15, -0.98].map(|along| post.along(along - half.x));
                vec![over(first), in_rear[0], in_rear[1], ahead_of_head, over(first + 0.5)]
            });
            if let Some((signal, below)) = gear.calling_on.zip(below).filter(|_| gear.kind.is_reception()) {
                let places = [(-2.5, 1.0), (-2.5, 0.0), (-3.5, 1.0), (-0.5, 1.0)];
                let places = places.map(|(along, out)| post.along(along) + vec2(0.0, outward * out));
                let lamp = placer.place(Vec2::splat(ZONE_LAMP_RADIUS * 2.4), places);
                self.zone_lamps.push((signal, lamp));
                // The lamp is near the end of the yard, and its label must not make the panel wider.
                let span = self.bounds.x_range();
                self.label(&format!("TRAIN AT {below}"), Lettering::Track, placer, |half| {
                    let inside = |at: Pos2| pos2(at.x.max(span.min + half.x).min(span.max - half.x), at.y);
                    around(lamp, 0.33, half, outward).into_iter().map(inside).collect()
                });
            }
        }
    }

    fn name_tracks(&mut self, station: &Station, placer: &mut LabelPlacer) {
        for (track, gear) in station.tracks.iter_enumerated() {
            let [left, right] = self.level_run(station, track);
            let beside = |shares: &[f32], half: Vec2| {
                let off = TRACK_WIDTH / 2.0 + 0.09 + half.y;
                [off, -off]
                    .iter()
                    .flat_map(|&off| shares.iter().map(move |&share| left.lerp(right, share) + vec2(0.0, off)))
                    .collect()
            };
            let area = self.label(&gear.name, Lettering::Track, placer, |half| {
                beside(&[0.5, 0.62, 0.38, 0.75, 0.25, 0.88, 0.12], half)
            });
            self.track_names.push(area);
            if let Some(line) = gear.line.filter(|_| right.x - left.x >= 8.0) {
                let called = station.lines[line].called.to_uppercase();
                self.label(&called, Lettering::Track, placer, |half| beside(&[0.22, 0.78, 0.3, 0.7], half));
            }
        }
    }

    fn name_ends(&mut self, station: &Station, placer: &mut LabelPlacer) {
        let is_running_line = |end: NodeId| {
            let mut rails = station.rails.iter_enumerated().filter(|(_, rail)| [rail.left, rail.right].contains(&end));
            rails.any(|(rail, _)| station.line_of(rail).is_some_and(|line| station.is_berthing_line(line)))
        };
        for (id, node) in station.nodes.iter_enumerated() {
            let name = match node.kind {
                NodeKind::End(EndKind::BufferStop) if is_running_line(id) => tr!("panel-diagram-buffer-stop"),
                NodeKind::End(EndKind::SandHump) => tr!("panel-diagram-sand-hump"),
                NodeKind::End(EndKind::BufferStop) => tr!("panel-diagram-siding"),
                _ => continue,
            };
            let at = self.at(node.at);
            self.label(&name, Lettering::Track, placer, |half| {
                let beyond = [1.0, -1.0].map(|way| at + vec2(way * (0.25 + half.x), 0.0));
                beyond.into_iter().chain(around(at, 0.45, half, -1.0)).collect()
            });
        }
    }
}

/// The places round something for a label of this half size: over or under it first, and then beside it.
fn around(centre: Pos2, reach: f32, half: Vec2, first_side: f32) -> Vec<Pos2> {
    let (across, along) = (reach + half.y, reach + half.x);
    let ways = [
        (0.0, first_side),
        (0.0, -first_side),
        (1.0, 0.0),
        (-1.0, 0.0),
        (0.7, first_side),
        (-0.7, first_side),
        (0.7, -first_side),
        (-0.7, -first_side),
    ];
    ways.map(|(x, y)| centre + vec2(x * along, y * across)).to_vec()
}
