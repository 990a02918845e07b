//! The symbols of the drawing: their shapes, and the areas that they cover.

use eframe::egui::{Color32, Pos2, Rect, Shape, Stroke, StrokeKind, Vec2, pos2, vec2};

use crate::authoring::station::{CrossingChoice, Piece};
use crate::gui::shell::theme;
use crate::railway::station::{Direction, EndKind, SignalKind, Spot};

pub const SHEET_COLOUR: Color32 = Color32::from_rgb(21, 24, 29);
const STOP_LAMP: Color32 = Color32::from_rgb(236, 72, 60);
const PLATFORM: Color32 = Color32::from_rgb(104, 98, 88);

/// The side of one tile on the screen, in points. It turns positions on the grid into points of the sheet.
#[derive(Clone, Copy, PartialEq)]
pub struct TileSize(pub f32);

impl TileSize {
    pub fn at(self, spot: Spot) -> Pos2 {
        pos2(spot.column(), spot.row()) * self.0
    }

    pub fn rail_width(self) -> f32 {
        (self.0 * 0.17).clamp(3.0, 7.0)
    }

    /// The unit of a symbol's size. Symbols stop growing and shrinking sooner than the grid does.
    fn gear(self) -> f32 {
        self.0.clamp(16.0, 42.0)
    }
}

/// One signal on its post, which lies flat on the loco pilot's left.
#[derive(Clone, Copy, PartialEq)]
pub struct PostSymbol {
    pub at: Spot,
    pub towards: Direction,
    pub kind: SignalKind,
    /// How many other signals are under this one on the post.
    pub signals_under: u8,
}

impl PostSymbol {
    /// 1 for trains going right, -1 for trains going left.
    pub fn ahead(self) -> f32 {
        match self.towards {
            Direction::Left => -1.0,
            Direction::Right => 1.0,
        }
    }

    fn elbow(self, tile: TileSize) -> Pos2 {
        tile.at(self.at) - vec2(0.0, 0.52 * tile.gear() * self.ahead())
    }

    fn head(self, tile: TileSize) -> Pos2 {
        let along = 0.48 + 0.42 * f32::from(self.signals_under);
        self.elbow(tile) + vec2(along * tile.gear() * self.ahead(), 0.0)
    }
}

/// How one thing is drawn.
#[derive(Clone, PartialEq)]
pub enum Symbol {
    /// It has the colour of its track circuit, or none if it has no track circuit.
    Rail {
        path: Vec<Spot>,
        colour: Option<Color32>,
    },
    Platform([Spot; 2]),
    /// The place where a road crosses one line.
    Gate(Spot),
    Crossing(Spot, Option<CrossingChoice>),
    Joint(Spot),
    Switch {
        at: Spot,
        branch_rises: bool,
        is_hand_worked: bool,
    },
    End {
        at: Spot,
        kind: EndKind,
        outwards: Direction,
    },
    Signal(PostSymbol),
}

/// The words that stand beside a symbol.
#[derive(Clone, PartialEq)]
pub struct Caption {
    /// What a click on the words chooses.
    pub piece: Piece,
    pub text: String,
    pub colour: Color32,
    pub is_bold: bool,
}

/// A symbol, with the piece that it stands for.
#[derive(Clone, PartialEq)]
pub struct Figure {
    pub piece: Piece,
    pub symbol: Symbol,
    pub caption: Option<Caption>,
}

impl Symbol {
    /// The box round the symbol. For a signal that is its head and the arm that leads to it.
    pub fn area(&self, tile: TileSize) -> Rect {
        let gear = tile.gear();
        let around = |at: &Spot, size: Vec2| Rect::from_center_size(tile.at(*at), size * gear);
        match self {
            Self::Rail { path, .. } => {
                let points: Vec<Pos2> = path.iter().map(|&spot| tile.at(spot)).collect();
                Rect::from_points(&points).expand(tile.rail_width() / 2.0)
            }
            Self::Platform([from, to]) => {
                Rect::from_two_pos(tile.at(*from), tile.at(*to)).expand2(vec2(0.0, 0.17 * gear))
            }
            Self::Gate(at) => around(at, vec2(0.5, 1.3)),
            Self::Crossing(at, _) => around(at, Vec2::splat(0.7)),
            Self::Joint(at) => around(at, vec2(0.24, 0.46)),
            Self::Switch { at, .. } => around(at, Vec2::splat(0.42)),
            Self::End { at, .. } => around(at, vec2(0.6, 0.64)),
            Self::Signal(post) => {
                let head = Rect::from_center_size(post.head(tile), Vec2::splat(0.44 * gear));
                if post.signals_under == 0 { head.union(Rect::from_pos(post.elbow(tile))) } else { head }
            }
        }
    }

    /// What no label may cover. A sloping rail is a chain of small squares.
    pub fn covered_areas(&self, tile: TileSize) -> Vec<Rect> {
        match self {
            Self::Rail { path, .. } => {
                let squares = |pair: &[Spot]| {
                    let (from, to) = (tile.at(pair[0]), tile.at(pair[1]));
                    let steps = if from.y == to.y { 1 } else { (from.distance(to) / 3.0).clamp(1.0, 2000.0) as u16 };
                    let along = move |step: u16| from.lerp(to, f32::from(step) / f32::from(steps));
                    (0..steps).map(move |step| {
                        Rect::from_two_pos(along(step), along(step + 1)).expand(tile.rail_width() / 2.0)
                    })
                };
                path.windows(2).flat_map(squares).collect()
            }
            Self::Signal(post) => vec![self.area(tile), Rect::from_two_pos(tile.at(post.at), post.elbow(tile))],
            _ => vec![self.area(tile)],
        }
    }

    /// How far a place on the sheet is from the symbol.
    pub fn distance_to(&self, place: Pos2, tile: TileSize) -> f32 {
        let Self::Rail { path, .. } = self else { return self.area(tile).distance_to_pos(place) };
        let to_stretch = |pair: &[Spot]| {
            let (from, run) = (tile.at(pair[0]), tile.at(pair[1]) - tile.at(pair[0]));
            let share = ((place - from).dot(run) / run.length_sq().max(1.0)).clamp(0.0, 1.0);
            place.distance(from + run * share)
        };
        path.windows(2).map(to_stretch).fold(f32::INFINITY, f32::min)
    }

    /// The shapes, in points of the sheet. A `tint` takes the place of every colour.
    pub fn shapes(&self, tile: TileSize, tint: Option<Color32>) -> Vec<Shape> {
        let (gear, area) = (tile.gear(), self.area(tile));
        let ink = |colour| tint.unwrap_or(colour);
        let pen = Stroke::new((gear * 0.07).max(1.5), ink(theme::TEXT));
        let upright = |x: f32| Shape::line_segment([pos2(x, area.top()), pos2(x, area.bottom())], pen);
        match self {
            Self::Rail { path, colour } => {
                let width = tile.rail_width() * if colour.is_some() { 1.0 } else { 0.55 };
                let points = path.iter().map(|&spot| tile.at(spot)).collect();
                vec![Shape::line(points, Stroke::new(width, ink(colour.unwrap_or(theme::QUIET))))]
            }
            Self::Platform(_) => vec![Shape::rect_filled(area, 2.0, ink(PLATFORM))],
            Self::Gate(_) => {
                let road = Shape::rect_filled(area, 0.0, ink(theme::QUIET).gamma_multiply(0.25));
                vec![road, upright(area.left() + 1.0), upright(area.right() - 1.0)]
            }
            Self::Crossing(_, choice) => crossing_shapes(area, *choice, pen),
            Self::Joint(_) => {
                vec![Shape::rect_filled(area.shrink2(vec2(0.5, 0.0)), 0.0, SHEET_COLOUR), upright(area.center().x)]
            }
            Self::Switch { is_hand_worked, .. } => {
                let (centre, radius) = (area.center(), area.width() / 2.0 - 1.0);
                let fill = if *is_hand_worked { SHEET_COLOUR } else { pen.color };
                vec![Shape::circle_filled(centre, radius, fill), Shape::circle_stroke(centre, radius, pen)]
            }
            Self::End { kind, outwards, .. } => end_shapes(area, *kind, *outwards, pen),
            Self::Signal(post) => {
                let (head, elbow) = (post.head(tile), post.elbow(tile));
                let arm_from =
                    if post.signals_under == 0 { elbow } else { head - vec2(0.3 * gear * post.ahead(), 0.0) };
                let lamp = match post.kind {
                    SignalKind::Shunt => {
                        Shape::rect_filled(Rect::from_center_size(head, Vec2::splat(0.32 * gear)), 1.0, pen.color)
                    }
                    SignalKind::CallingOn => Shape::circle_filled(head, 0.14 * gear, pen.color),
                    SignalKind::Distant => Shape::circle_filled(head, 0.22 * gear, ink(theme::AMBER)),
                    _ => Shape::circle_filled(head, 0.22 * gear, ink(STOP_LAMP)),
                };
                vec![
                    Shape::line_segment([tile.at(post.at), elbow], pen),
                    Shape::line_segment([arm_from, head], pen),
                    lamp,
                ]
            }
        }
    }
}

/// An arrow for the block section, a heap for a sand hump, and a bracket for a buffer stop.
fn end_shapes(area: Rect, kind: EndKind, outwards: Direction, pen: Stroke) -> Vec<Shape> {
    let half = area.size() / 2.0 * vec2(if outwards == Direction::Left { -1.0 } else { 1.0 }, 1.0);
    let points = |shares: &[[f32; 2]]| shares.iter().map(|&[x, y]| area.center() + half * vec2(x, y)).collect();
    vec![match kind {
        EndKind::BlockSection => Shape::line(points(&[[-0.1, -0.8], [0.9, 0.0], [-0.1, 0.8]]), pen),
        EndKind::SandHump => {
            Shape::convex_polygon(points(&[[-1.0, 0.4], [0.0, -0.9], [1.0, 0.4]]), pen.color, Stroke::NONE)
        }
        EndKind::BufferStop => Shape::line(points(&[[0.7, -0.9], [0.0, -0.9], [0.0, 0.9], [0.7, 0.9]]), pen),
    }]
}

/// A diamond, with a dot in it for each slip. A bridge is a square, and a crossing that is neither yet is a ring.
fn crossing_shapes(area: Rect, choice: Option<CrossingChoice>, pen: Stroke) -> Vec<Shape> {
    let corners = vec![area.left_center(), area.center_top(), area.right_center(), area.center_bottom()];
    let diamond = Shape::closed_line(corners, pen);
    let slip = |x: f32| Shape::circle_filled(area.center() + vec2(x * area.width(), 0.0), pen.width * 1.3, pen.color);
    match choice {
        None => vec![Shape::circle_stroke(area.center(), area.width() / 2.0, pen)],
        Some(CrossingChoice::Bridge) => vec![Shape::rect_stroke(area, 0.0, pen, StrokeKind::Inside)],
        Some(CrossingChoice::Diamond) => vec![diamond],
        Some(CrossingChoice::SingleSlip(_)) => vec![diamond, slip(0.0)],
        Some(CrossingChoice::DoubleSlip) => vec![diamond, slip(-0.17), slip(0.17)],
    }
}
