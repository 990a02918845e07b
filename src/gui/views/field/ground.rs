//! Where everything really is, in metres. Lengths give the distance along the line; the rows of
//! the diagram give the distance across it.

use eframe::egui::{Pos2, Rect, pos2};
use index_vec::IndexVec;

use crate::railway::field::Position;
use crate::railway::station::{Direction, NodeId, NodeKind, RailId, Station};

/// Lines two rows apart on the diagram are the usual 5.3 m apart on the ground.
const METRES_PER_ROW: f32 = 2.65;

/// The plan of the station on the ground, in metres.
pub struct GroundPlan {
    pub nodes: IndexVec<NodeId, Pos2>,
    /// How steeply each rail leaves its left end and its right end. A slope of 1 gives a straight line.
    slopes: IndexVec<RailId, [f32; 2]>,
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
        Self { nodes, slopes, yard }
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
        let across = t * t * (3.0 - 2.0 * t) + leaving * t * (1.0 - t) * (1.0 - t) - arriving * t * t * (1.0 - t);
        pos2(left.x + (right.x - left.x) * share, left.y + (right.y - left.y) * across)
    }

    /// The place on a rail this many metres from the end at which a train going `towards` enters it.
    pub fn entering(&self, station: &Station, rail: RailId, towards: Direction, metres: f32) -> Pos2 {
        let length = station.rails[rail].length.as_metres();
        self.along(station, rail, if towards == Direction::Right { metres } else { length - metres })
    }
}

/// 1 for the direction in which metres increase, and -1 for the other.
pub fn sign(towards: Direction) -> f32 {
    if towards == Direction::Right { 1.0 } else { -1.0 }
}
