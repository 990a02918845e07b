//! Where everything really is, in metres. Lengths give the distance along the line; the rows of
//! the diagram give the distance across it.

use eframe::egui::{Pos2, Rect, lerp, pos2};
use index_vec::IndexVec;

use crate::railway::field::Position;
use crate::railway::station::{Direction, NodeId, NodeKind, RailId, Spot, Station};

/// Lines two rows apart on the diagram are the usual 5.3 m apart on the ground.
const METRES_PER_ROW: f32 = 2.65;

/// The plan of the station on the ground, in metres.
pub struct GroundPlan {
    pub nodes: IndexVec<NodeId, Pos2>,
    /// How steeply each rail leaves its left end and its right end. A slope of 1 gives a straight line.
    slopes: IndexVec<RailId, [f32; 2]>,
    /// Whether each rail keeps to its path on the diagram. Most rails only ease from one end to the other.
    follows_path: IndexVec<RailId, bool>,
    /// The area that has track circuits.
    pub yard: Rect,
}

impl GroundPlan {
    pub fn new(station: &Station) -> Self {
        let nodes: IndexVec<NodeId, Pos2> =
            station.nodes.iter().map(|node| pos2(node.chainage.as_metres(), node.at.row() * METRES_PER_ROW)).collect();
        let is_level = |rail: RailId| nodes[station.rails[rail].left].y == nodes[station.rails[rail].right].y;
        let slope = |node: NodeId| match station.nodes[node].kind {
            NodeKind::Switch(_) => 0.6,
            NodeKind::Joint { left, right } if !is_level(left) && !is_level(right) => 1.2,
            _ => 0.0,
        };
        let slopes = station.rails.iter().map(|rail| [slope(rail.left), slope(rail.right)]).collect();
        let tracked = station.rails.iter().filter(|rail| rail.track.is_some());
        let yard =
            Rect::from_points(&tracked.flat_map(|rail| [nodes[rail.left], nodes[rail.right]]).collect::<Vec<_>>());
        let strays = |path: &[Spot]| !path.is_sorted_by_key(|at| at.y) && !path.is_sorted_by_key(|at| -at.y);
        let mut follows_path: IndexVec<RailId, bool> = station.rails.iter().map(|rail| strays(&rail.path)).collect();
        for &rail in station.crossings.iter().flat_map(|crossing| &crossing.rails) {
            follows_path[rail] |= station.rails[rail].path.len() > 2;
        }
        let bends = station.rails.iter().filter(|rail| rail.track.is_some()).flat_map(|rail| &rail.path);
        let yard = bends.fold(yard, |yard, bend| yard | Rect::from_pos(pos2(yard.left(), bend.row() * METRES_PER_ROW)));
        Self { nodes, slopes, follows_path, yard }
    }

    pub fn is_level(&self, station: &Station, rail: RailId) -> bool {
        let path = &station.rails[rail].path;
        path.iter().all(|at| at.y == path[0].y)
    }

    /// The place on the ground that a place on the diagram stands for, going by the nearest line in its column.
    pub fn beside_line(&self, station: &Station, at: Spot) -> Option<Pos2> {
        let columns = |path: &[Spot]| (path[0].x, path[path.len() - 1].x);
        let rail = station.rails.iter().min_by_key(|rail| {
            let (left, right) = columns(&rail.path);
            (at.x.abs_diff(at.x.clamp(left, right)), rail.path.iter().map(|it| it.y.abs_diff(at.y)).max())
        })?;
        let (left, right) = columns(&rail.path);
        let share = (at.x - left) as f32 / (right - left) as f32;
        Some(pos2(lerp(self.nodes[rail.left].x..=self.nodes[rail.right].x, share), at.row() * METRES_PER_ROW))
    }

    pub fn at(&self, station: &Station, position: Position) -> Pos2 {
        self.along(station, position.rail, position.from_left.as_metres())
    }

    /// The place on a rail this many metres from its left end. Rails bend smoothly, and run straight on beyond their
    /// ends.
    pub fn along(&self, station: &Station, rail: RailId, metres_from_left: f32) -> Pos2 {
        let gear = &station.rails[rail];
        let (left, right) = (self.nodes[gear.left], self.nodes[gear.right]);
        let share = metres_from_left / gear.length.as_metres();
        let (t, [leaving, arriving]) = (share.clamp(0.0, 1.0), self.slopes[rail]);
        if self.follows_path[rail] {
            return pos2(left.x + (right.x - left.x) * share, rounded_row(&gear.path, t) * METRES_PER_ROW);
        }
        let across = t * t * (3.0 - 2.0 * t) + leaving * t * (1.0 - t) * (1.0 - t) - arriving * t * t * (1.0 - t);
        pos2(left.x + (right.x - left.x) * share, left.y + (right.y - left.y) * across)
    }

    /// The place on a rail this many metres from the end at which a train going `towards` enters it.
    pub fn entering(&self, station: &Station, rail: RailId, towards: Direction, metres: f32) -> Pos2 {
        let length = station.rails[rail].length.as_metres();
        self.along(station, rail, if towards == Direction::Right { metres } else { length - metres })
    }
}

/// The row of a path at this share of the way along it, with its corners rounded off.
fn rounded_row(path: &[Spot], share: f32) -> f32 {
    const SAMPLES: [f32; 7] = [-1.0, -0.67, -0.33, 0.0, 0.33, 0.67, 1.0];
    let (left, right) = (path[0].column(), path[path.len() - 1].column());
    let middle = lerp(left..=right, share);
    let reach = (middle - left).min(right - middle).min(0.5);
    let row_at = |column: f32| {
        let next = path.partition_point(|bend| bend.column() <= column).clamp(1, path.len() - 1);
        let (from, to) = (path[next - 1], path[next]);
        lerp(from.row()..=to.row(), (column - from.column()) / (to.column() - from.column()))
    };
    SAMPLES.iter().map(|sample| row_at(middle + sample * reach)).sum::<f32>() / SAMPLES.len() as f32
}

/// 1 for the direction in which metres increase, and -1 for the other.
pub fn sign(towards: Direction) -> f32 {
    if towards == Direction::Right { 1.0 } else { -1.0 }
}
