//! The track graph. Every rail runs left to right on the panel, so the graph has no cycles and
//! one `Direction` serves the whole station.

use std::any::Any;
use std::fmt;
use std::sync::Arc;

use serde::{Deserialize, Serialize, Serializer};

use super::{CrossingId, LineId, NodeId, PointId, RailId, SignalId, Station, TrackId};
use crate::basics::message::{Argument, Message, ToArgument, message};
use crate::basics::units::{Mm, Speed, serialize_number};

/// A direction along the line, as it is drawn on the panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize, Serialize)]
pub enum Direction {
    Left,
    Right,
}

impl Direction {
    pub fn opposite(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }
}

/// The lie of a point, or the position of a knob.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize, Serialize)]
pub enum Lie {
    Normal,
    Reverse,
}

impl Lie {
    pub const ALL: [Self; 2] = [Self::Normal, Self::Reverse];

    pub fn opposite(self) -> Self {
        match self {
            Self::Normal => Self::Reverse,
            Self::Reverse => Self::Normal,
        }
    }
}

/// A position on the panel, in half tiles so that positions compare exactly.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[serde(try_from = "(f64, f64)")]
pub struct Spot {
    pub x: i32,
    pub y: i32,
}

impl Spot {
    pub fn column(self) -> f32 {
        self.x as f32 / 2.0
    }

    pub fn row(self) -> f32 {
        self.y as f32 / 2.0
    }

    /// The first position among the arguments of a message.
    pub(super) fn named_in(message: &Message) -> Option<Self> {
        message.arguments.iter().find_map(|(_, argument)| match argument {
            Argument::Deferred(value) => (value.as_ref() as &dyn Any).downcast_ref().copied(),
            _ => None,
        })
    }
}

impl TryFrom<(f64, f64)> for Spot {
    type Error = Message;

    fn try_from((column, row): (f64, f64)) -> Result<Self, Message> {
        let fits = |tiles: f64| (0.0..=2000.0).contains(&tiles) && (tiles * 2.0).fract() == 0.0;
        if fits(column) && fits(row) {
            Ok(Self { x: (column * 2.0) as i32, y: (row * 2.0) as i32 })
        } else {
            Err(message!("layout-not-a-position", column = column.to_string(), row = row.to_string()))
        }
    }
}

impl Serialize for Spot {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        struct HalfTiles(i32);
        impl Serialize for HalfTiles {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serialize_number(f64::from(self.0) / 2.0, serializer)
            }
        }
        (HalfTiles(self.x), HalfTiles(self.y)).serialize(serializer)
    }
}

/// A position keeps its type in a message, so that a problem can be shown at its place.
impl ToArgument for Spot {
    fn to_argument(&self) -> Argument {
        Argument::Deferred(Arc::new(*self))
    }
}

impl fmt::Display for Spot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.column(), self.row())
    }
}

/// An unbroken piece of line between two nodes.
#[derive(Clone, Debug)]
pub struct Rail {
    pub left: NodeId,
    pub right: NodeId,
    pub length: Mm,
    /// The track circuit that covers the rail, if there is one.
    pub track: Option<TrackId>,
    /// The positions through which the rail is drawn, from left to right.
    pub path: Vec<Spot>,
    pub speed_limit: Speed,
    /// The diamonds on it.
    pub(super) diamonds: Vec<CrossingId>,
}

impl Rail {
    pub fn end(&self, towards: Direction) -> NodeId {
        match towards {
            Direction::Left => self.left,
            Direction::Right => self.right,
        }
    }

    /// Turns a distance run along the rail into one from its left end, or back again.
    pub fn measured_from_left(&self, run: Mm, towards: Direction) -> Mm {
        match towards {
            Direction::Left => self.length - run,
            Direction::Right => run,
        }
    }
}

/// What lies beyond the last rail of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub enum EndKind {
    BlockSection,
    SandHump,
    BufferStop,
}

/// One pair of blades. A crossover's two switches share a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Switch {
    pub point: PointId,
    pub node: NodeId,
    pub toe: RailId,
    pub normal: RailId,
    pub reverse: RailId,
    /// The direction of a train that meets the toe first.
    pub facing: Direction,
}

impl Switch {
    pub fn leg(&self, lie: Lie) -> RailId {
        match lie {
            Lie::Normal => self.normal,
            Lie::Reverse => self.reverse,
        }
    }

    pub fn lie_for(&self, leg: RailId) -> Lie {
        if leg == self.normal { Lie::Normal } else { Lie::Reverse }
    }
}

/// How the rails meet at a node.
#[derive(Clone, Copy, Debug)]
pub enum NodeKind {
    End(EndKind),
    Joint { left: RailId, right: RailId },
    Switch(Switch),
}

/// A place where rails end or meet.
#[derive(Clone, Debug)]
pub struct Node {
    pub at: Spot,
    pub kind: NodeKind,
    /// How far along the line the node is on the ground, as opposed to on the diagram.
    pub chainage: Mm,
    /// The main or shunt signal here for trains going left, and for trains going right.
    pub(super) signals: [Option<SignalId>; 2],
}

impl Node {
    pub fn signal(&self, towards: Direction) -> Option<SignalId> {
        self.signals[towards as usize]
    }
}

/// What a train meets at the end of a rail.
#[derive(Clone, Copy, Debug)]
pub enum Onward {
    End(EndKind),
    Plain(RailId),
    Facing(Switch),
    /// A trailing switch, with the lie that suits the train.
    Trailing(Switch, Lie),
}

impl Station {
    pub fn onward(&self, rail: RailId, towards: Direction) -> Onward {
        match self.nodes[self.rails[rail].end(towards)].kind {
            NodeKind::End(kind) => Onward::End(kind),
            NodeKind::Joint { left, right } => Onward::Plain(if left == rail { right } else { left }),
            NodeKind::Switch(switch) if switch.toe == rail => Onward::Facing(switch),
            NodeKind::Switch(switch) => Onward::Trailing(switch, switch.lie_for(rail)),
        }
    }

    /// The next rail, taking facing points as `lie` says.
    pub fn next_rail(&self, rail: RailId, towards: Direction, lie: impl Fn(PointId) -> Lie) -> Option<RailId> {
        match self.onward(rail, towards) {
            Onward::End(_) => None,
            Onward::Plain(next) => Some(next),
            Onward::Facing(switch) => Some(switch.leg(lie(switch.point))),
            Onward::Trailing(switch, _) => Some(switch.toe),
        }
    }

    /// The switch that joins a rail to the next, with the lie that does so.
    pub fn switch_between(&self, rail: RailId, next: RailId, towards: Direction) -> Option<(Switch, Lie)> {
        match self.onward(rail, towards) {
            Onward::Facing(switch) => Some((switch, switch.lie_for(next))),
            Onward::Trailing(switch, lie) => Some((switch, lie)),
            Onward::End(_) | Onward::Plain(_) => None,
        }
    }

    /// Whether a train could get from this rail to that track without reversing.
    pub fn can_reach(&self, from: RailId, towards: Direction, track: TrackId) -> bool {
        let (mut open, mut seen) = (vec![from], std::collections::BTreeSet::new());
        while let Some(rail) = open.pop() {
            if self.rails[rail].track == Some(track) {
                return true;
            }
            let onward = Lie::ALL.into_iter().filter_map(|lie| self.next_rail(rail, towards, |_| lie));
            open.extend(onward.filter(|&next| seen.insert(next)));
        }
        false
    }

    /// The signal at the end of a rail that applies to a train going that way.
    pub fn signal_ahead(&self, rail: RailId, towards: Direction) -> Option<SignalId> {
        self.nodes[self.rails[rail].end(towards)].signal(towards)
    }

    /// The switches that have this rail as a leg, each with the lie that leads onto it.
    pub fn legs_of(&self, rail: RailId) -> impl Iterator<Item = (Switch, Lie)> {
        [Direction::Left, Direction::Right].into_iter().filter_map(move |towards| match self.onward(rail, towards) {
            Onward::Trailing(switch, lie) => Some((switch, lie)),
            _ => None,
        })
    }

    /// The end of the plain line that this rail is on: its last rail, and what lies beyond that.
    pub fn end_of_plain_line(&self, mut rail: RailId, towards: Direction) -> (RailId, Onward) {
        loop {
            match self.onward(rail, towards) {
                Onward::Plain(next) => rail = next,
                beyond => return (rail, beyond),
            }
        }
    }

    /// The left and right switches of the crossover that this rail is part of. A crossover is plain line that joins
    /// two reverse legs.
    pub fn crossover_of(&self, rail: RailId) -> Option<[Switch; 2]> {
        match [Direction::Left, Direction::Right].map(|towards| self.end_of_plain_line(rail, towards).1) {
            [Onward::Trailing(left, Lie::Reverse), Onward::Trailing(right, Lie::Reverse)] => Some([left, right]),
            _ => None,
        }
    }

    /// Whether a train at the end of this rail has turned off towards a siding, by a point on this same track.
    pub fn turns_into_siding(&self, rail: RailId, towards: Direction) -> bool {
        let (leg, Onward::Trailing(switch, Lie::Reverse)) = self.end_of_plain_line(rail, towards.opposite()) else {
            return false;
        };
        let is_siding = |rail: RailId| self.line_of(rail).is_some_and(|line| self.lines[line].is_siding);
        let is_siding_next = matches!(self.onward(rail, towards), Onward::Plain(next) if is_siding(next));
        self.rails[leg].track == self.rails[rail].track
            && !is_siding(rail)
            && (self.points[switch.point].is_hand_worked || is_siding_next)
    }

    /// The line that this rail is part of, if routes end on its track.
    pub fn line_of(&self, rail: RailId) -> Option<LineId> {
        self.tracks[self.rails[rail].track?].line
    }

    /// How far from the toe a vehicle on one leg stops being foul of the other.
    pub fn fouling_distance(&self, switch: &Switch) -> Mm {
        let shorter_leg = self.rails[switch.normal].length.min(self.rails[switch.reverse].length);
        self.options.fouling.min(shorter_leg)
    }
}
