//! How the rails of a drawing meet. Unlike a loaded station, this can be made of any drawing, however faulty.

use std::collections::{BTreeMap, BTreeSet};

use super::grid::{self, BOTH_WAYS};
use crate::basics::source::Name;
use crate::railway::station::file::StationFile;
use crate::railway::station::{Direction, EndKind, Spot};

/// A name without its letter case, by which it is compared.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Deserialize, serde::Serialize)]
#[serde(transparent)]
pub struct NameKey(String);

impl NameKey {
    pub fn of(name: &str) -> Self {
        Self(name.to_ascii_uppercase())
    }
}

impl From<&Name> for NameKey {
    fn from(name: &Name) -> Self {
        Self::of(&name.text)
    }
}

/// The three rails of one pair of blades, as indices of the file's rails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DrawnSwitch {
    pub toe: usize,
    pub normal: usize,
    pub reverse: usize,
    /// The direction of a train that meets the toe first.
    pub facing: Direction,
}

/// What the rails that end at one place make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeShape {
    End {
        rail: usize,
    },
    Plain {
        left: usize,
        right: usize,
    },
    Switch(DrawnSwitch),
    /// Two rails meet two, and both lines run straight through.
    Crossing,
    /// One rail meets two, and neither or both of those run straight on.
    NoStraightLeg,
    Tangle,
}

struct RailSpan {
    /// The straight part at each end of the rail.
    tips: [[Spot; 2]; 2],
    track: Option<NameKey>,
}

/// The rails of a file as a graph. It is a snapshot, so it is made again after each change to the rails.
pub struct RailNetwork {
    rails: Vec<RailSpan>,
    /// The rails on the left of each node, and those on its right.
    nodes: BTreeMap<Spot, [Vec<usize>; 2]>,
    hand_worked: BTreeSet<Spot>,
    ends: BTreeMap<Spot, EndKind>,
}

impl RailNetwork {
    pub fn of(file: &StationFile) -> Self {
        let mut nodes: BTreeMap<Spot, [Vec<usize>; 2]> = BTreeMap::new();
        let mut rails = Vec::new();
        for (index, rail) in file.rails.iter().enumerate() {
            let path = grid::left_to_right(&rail.path);
            let nowhere = [path.first().copied().unwrap_or(grid::spot(0, 0)); 2];
            let tips = [grid::segments(&path).next(), grid::segments(&path).last()].map(|tip| tip.unwrap_or(nowhere));
            if grid::is_steady(&path) {
                nodes.entry(tips[0][0]).or_default()[Direction::Right as usize].push(index);
                nodes.entry(tips[1][1]).or_default()[Direction::Left as usize].push(index);
            }
            rails.push(RailSpan { tips, track: rail.track.as_ref().map(NameKey::from) });
        }
        let hand_points = file.points.iter().filter(|point| file.sidings.iter().any(|it| it.point == point.name));
        Self {
            rails,
            nodes,
            hand_worked: hand_points.flat_map(|point| point.at.iter().copied()).collect(),
            ends: file.ends.iter().map(|end| (end.at, end.kind)).collect(),
        }
    }

    pub fn nodes(&self) -> impl Iterator<Item = Spot> {
        self.nodes.keys().copied()
    }

    /// The rails that leave a node in that direction.
    pub fn leaving(&self, at: Spot, towards: Direction) -> &[usize] {
        self.nodes.get(&at).map_or(&[], |sides| &sides[towards as usize])
    }

    pub fn rails_at(&self, at: Spot) -> impl Iterator<Item = usize> {
        BOTH_WAYS.into_iter().flat_map(move |towards| self.leaving(at, towards).iter().copied())
    }

    pub fn end_of(&self, rail: usize, towards: Direction) -> Spot {
        self.rails[rail].tips[towards as usize][towards as usize]
    }

    pub fn width(&self, rail: usize) -> i32 {
        self.end_of(rail, Direction::Right).x - self.end_of(rail, Direction::Left).x
    }

    pub fn track(&self, rail: usize) -> Option<&NameKey> {
        self.rails[rail].track.as_ref()
    }

    pub fn rails_of(&self, track: &NameKey) -> Vec<usize> {
        (0..self.rails.len()).filter(|&rail| self.track(rail) == Some(track)).collect()
    }

    /// The kind of the end at which a rail stops in that direction, if it stops.
    pub fn end_kind(&self, rail: usize, towards: Direction) -> Option<EndKind> {
        let at = self.end_of(rail, towards);
        self.ends.get(&at).copied().filter(|_| self.is_end(at))
    }

    fn runs_straight(&self, rail: usize, next: usize, towards: Direction) -> bool {
        grid::is_parallel(self.rails[rail].tips[towards as usize], self.rails[next].tips[towards.opposite() as usize])
    }

    pub fn shape(&self, at: Spot) -> Option<NodeShape> {
        let [left, right] = self.nodes.get(&at)?;
        let switch = |toe, [a, b]: [usize; 2], facing| match [a, b].map(|leg| self.runs_straight(toe, leg, facing)) {
            [true, false] => NodeShape::Switch(DrawnSwitch { toe, normal: a, reverse: b, facing }),
            [false, true] => NodeShape::Switch(DrawnSwitch { toe, normal: b, reverse: a, facing }),
            _ => NodeShape::NoStraightLeg,
        };
        let goes_on = |&rail: &usize| right.iter().any(|&next| self.runs_straight(rail, next, Direction::Right));
        Some(match (&left[..], &right[..]) {
            (&[rail], []) | ([], &[rail]) => NodeShape::End { rail },
            (&[left], &[right]) => NodeShape::Plain { left, right },
            (&[toe], &[a, b]) => switch(toe, [a, b], Direction::Right),
            (&[a, b], &[toe]) => switch(toe, [a, b], Direction::Left),
            ([_, _], [_, _]) if left.iter().all(goes_on) => NodeShape::Crossing,
            _ => NodeShape::Tangle,
        })
    }

    pub fn switch(&self, at: Spot) -> Option<DrawnSwitch> {
        if let Some(NodeShape::Switch(switch)) = self.shape(at) { Some(switch) } else { None }
    }

    pub fn is_end(&self, at: Spot) -> bool {
        matches!(self.shape(at), Some(NodeShape::End { .. }))
    }

    /// The rail in rear of a plain node and the rail ahead of it, for a train that goes that way.
    pub fn either_side(&self, at: Spot, towards: Direction) -> Option<[usize; 2]> {
        match (self.leaving(at, towards.opposite()), self.leaving(at, towards)) {
            (&[rear], &[ahead]) => Some([rear, ahead]),
            _ => None,
        }
    }

    pub fn is_plain(&self, at: Spot) -> bool {
        self.either_side(at, Direction::Right).is_some()
    }

    /// Whether the track circuit changes here.
    pub fn is_joint(&self, at: Spot) -> bool {
        self.either_side(at, Direction::Right).is_some_and(|[left, right]| self.track(left) != self.track(right))
    }

    pub fn is_motor_switch(&self, at: Spot) -> bool {
        self.switch(at).is_some() && !self.hand_worked.contains(&at)
    }

    pub fn has_motor_switch(&self, rails: &[usize]) -> bool {
        rails.iter().any(|&rail| BOTH_WAYS.iter().any(|&towards| self.is_motor_switch(self.end_of(rail, towards))))
    }

    /// The next rail of a train that keeps to the straight at every point.
    pub fn straight_on(&self, rail: usize, towards: Direction) -> Option<usize> {
        let at = self.end_of(rail, towards);
        match self.shape(at)? {
            NodeShape::Plain { .. } => self.leaving(at, towards).first().copied(),
            NodeShape::Switch(_) | NodeShape::Crossing => {
                self.leaving(at, towards).iter().copied().find(|&next| self.runs_straight(rail, next, towards))
            }
            NodeShape::End { .. } | NodeShape::NoStraightLeg | NodeShape::Tangle => None,
        }
    }

    /// This rail and those that follow it on plain line. The point of a siding does not break the line.
    pub fn plain_line(&self, rail: usize, towards: Direction) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(rail), move |&rail| {
            self.straight_on(rail, towards).filter(|_| !self.is_motor_switch(self.end_of(rail, towards)))
        })
    }

    /// The same as [`Self::plain_line`], as far as the next joint.
    pub fn run(&self, rail: usize, towards: Direction) -> Vec<usize> {
        self.plain_line(rail, towards).take_while(|&next| self.track(next) == self.track(rail)).collect()
    }

    /// Where a list of rails that follow one another stops.
    pub fn far_end(&self, rails: &[usize], towards: Direction) -> Option<Spot> {
        rails.last().map(|&last| self.end_of(last, towards))
    }

    /// The rails that can be reached from this one through the nodes and onto the rails that `may_go` allows.
    pub fn spread(&self, from: usize, may_go: impl Fn(Spot, usize) -> bool) -> Vec<usize> {
        let (mut reached, mut open) = (BTreeSet::from([from]), vec![from]);
        while let Some(rail) = open.pop() {
            for at in BOTH_WAYS.map(|towards| self.end_of(rail, towards)) {
                open.extend(self.rails_at(at).filter(|&next| may_go(at, next) && reached.insert(next)));
            }
        }
        reached.into_iter().collect()
    }

    /// The column half way between the leftmost node and the rightmost.
    pub fn middle(&self) -> i32 {
        let columns = || self.nodes.keys().map(|at| at.x);
        columns().min().unwrap_or(0).midpoint(columns().max().unwrap_or(0))
    }

    /// The end of the station at which a place lies.
    pub fn side_of(&self, at: Spot) -> Direction {
        if at.x < self.middle() { Direction::Left } else { Direction::Right }
    }
}
