//! What each piece of gear in a built station is for, such as "Down Home" or "west crossover".
//!
//! A role has two wordings. The stored one is the key under which a plan keeps a changed number, so it is the same
//! in every language and must never change. The description is what a user reads.

use super::Side;
use crate::basics::message::{Message, message};
use crate::railway::station::Direction;

/// A main line, together with its loops.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RunningLine {
    Down,
    Up,
    Single,
}

/// A line that leads from the yard to a neighbouring station.
#[derive(Clone, Copy)]
pub enum OuterLine {
    Down,
    Up,
    /// A single line, at this end of the station.
    Single(Direction),
    Branch,
}

/// A line on which routes end.
#[derive(Clone, Copy)]
pub enum Road {
    Main(RunningLine),
    /// A loop, with its number unless it is the only loop of its running line.
    Loop(RunningLine, Option<usize>),
    /// A loop that the trains of both lines use, with its number unless it is the only one.
    CommonLoop(Option<usize>),
    Approach(OuterLine),
    BlockSection(OuterLine),
}

/// What a piece of gear is for. It does not change when the gear is renumbered.
#[derive(Clone)]
pub enum GearRole {
    RouteButton(Road),
    RoadTrack(Road),
    /// The starter of a road that is worked in one direction.
    Starter(Road),
    /// The starter at one end of a road that is worked in both directions.
    StarterAtEnd(Road, Direction),
    LoopPoint(Road, Direction),
    PointTrack(RunningLine, Direction),
    SandHumpTrack(Road, Direction),
    AdvancedStarter(OuterLine),
    Home(OuterLine),
    HomeTrack(OuterLine),
    CallingOnZone(OuterLine),
    Distant(OuterLine),
    /// The calling-on signal under the signal that has this role.
    CallingOn(Box<GearRole>),
    BranchPoint,
    Crossover(Direction),
    FacingCrossover(Direction),
    OuterShuntSignal(Direction),
    InnerShuntSignal(Direction),
    Gate(Direction),
    CrankHandle(Direction),
    Siding(Side),
    SidingPoint(Side),
}

/// The stored word for an end of the station.
pub fn stored_end(end: Direction) -> &'static str {
    match end {
        Direction::Left => "west",
        Direction::Right => "east",
    }
}

/// An end of the station as a user reads it.
pub fn end_name(end: Direction) -> Message {
    match end {
        Direction::Left => message!("role-west"),
        Direction::Right => message!("role-east"),
    }
}

impl RunningLine {
    /// The direction of its trains. It is `None` on a single line, where they go both ways.
    pub fn towards(self) -> Option<Direction> {
        match self {
            Self::Down => Some(Direction::Right),
            Self::Up => Some(Direction::Left),
            Self::Single => None,
        }
    }

    /// The line by which it leaves the yard at this end.
    pub fn beyond(self, end: Direction) -> OuterLine {
        match self {
            Self::Down => OuterLine::Down,
            Self::Up => OuterLine::Up,
            Self::Single => OuterLine::Single(end),
        }
    }

    /// The letter with which the usual names of its roads and tracks begin.
    pub fn letter(self) -> &'static str {
        match self {
            Self::Down => "D",
            Self::Up => "U",
            Self::Single => "",
        }
    }

    // Not for users: a stored spelling.
    pub fn stored_prefix(self) -> &'static str {
        match self {
            Self::Down => "Down ",
            Self::Up => "Up ",
            Self::Single => "",
        }
    }
}

impl OuterLine {
    /// The letter with which the usual names of its route buttons begin.
    pub fn letter(self) -> &'static str {
        match self {
            Self::Down => "D",
            Self::Up => "U",
            Self::Single(Direction::Left) => "W",
            Self::Single(Direction::Right) => "E",
            Self::Branch => "B",
        }
    }

    // Not for users: a stored spelling.
    fn stored(self) -> &'static str {
        match self {
            Self::Down => "Down",
            Self::Up => "Up",
            Self::Single(end) => stored_end(end),
            Self::Branch => "branch",
        }
    }

    fn name(self) -> Message {
        match self {
            Self::Down => message!("role-down"),
            Self::Up => message!("role-up"),
            Self::Single(end) => end_name(end),
            Self::Branch => message!("role-branch"),
        }
    }
}

impl Road {
    /// The name that its route button has unless the plan gives another, such as "DL2".
    pub fn usual_name(self) -> String {
        match self {
            Self::Main(line) => format!("{}M", line.letter()),
            Self::Loop(line, None) => format!("{}L", line.letter()),
            Self::Loop(line, Some(number)) => format!("{}L{number}", line.letter()),
            Self::CommonLoop(None) => "CL".to_owned(),
            Self::CommonLoop(Some(number)) => format!("CL{number}"),
            Self::Approach(line) => format!("{}A", line.letter()),
            Self::BlockSection(line) => format!("{}B", line.letter()),
        }
    }

    /// What the station file calls it.
    pub fn stored(self) -> String {
        // Not for users: a stored spelling.
        match self {
            Self::Main(RunningLine::Single) => "main line".to_owned(),
            Self::Main(line) => format!("{}main", line.stored_prefix()),
            Self::Loop(line, None) => format!("{}loop", line.stored_prefix()),
            Self::Loop(line, Some(number)) => format!("{}loop {number}", line.stored_prefix()),
            Self::CommonLoop(None) => "common loop".to_owned(),
            Self::CommonLoop(Some(number)) => format!("common loop {number}"),
            Self::Approach(line) => format!("{} approach", line.stored()),
            Self::BlockSection(line) => format!("{} block section", line.stored()),
        }
    }

    fn name(self) -> Message {
        match self {
            Self::Main(RunningLine::Down) => message!("role-down-main"),
            Self::Main(RunningLine::Up) => message!("role-up-main"),
            Self::Main(RunningLine::Single) => message!("role-main-line"),
            Self::Loop(RunningLine::Down, None) => message!("role-down-loop"),
            Self::Loop(RunningLine::Up, None) => message!("role-up-loop"),
            Self::Loop(RunningLine::Single, None) => message!("role-loop"),
            Self::Loop(RunningLine::Down, Some(number)) => message!("role-numbered-down-loop", number),
            Self::Loop(RunningLine::Up, Some(number)) => message!("role-numbered-up-loop", number),
            Self::Loop(RunningLine::Single, Some(number)) => message!("role-numbered-loop", number),
            Self::CommonLoop(None) => message!("role-common-loop"),
            Self::CommonLoop(Some(number)) => message!("role-numbered-common-loop", number),
            Self::Approach(line) => message!("role-approach", line = line.name()),
            Self::BlockSection(line) => message!("role-block-section", line = line.name()),
        }
    }
}

impl GearRole {
    /// The key under which a plan keeps its answers about this gear.
    pub fn stored(&self) -> String {
        // Not for users: a stored spelling.
        match *self {
            Self::RouteButton(road) => format!("{} route button", road.stored()),
            Self::RoadTrack(road) => format!("{} track", road.stored()),
            Self::Starter(road) => format!("{} starter", road.stored()),
            Self::StarterAtEnd(road, end) => format!("{} {} starter", road.stored(), stored_end(end)),
            Self::LoopPoint(road, end) => format!("{} {} point", road.stored(), stored_end(end)),
            Self::PointTrack(line, end) => format!("{}{} point track", line.stored_prefix(), stored_end(end)),
            Self::SandHumpTrack(road, end) => format!("{} {} sand hump track", road.stored(), stored_end(end)),
            Self::AdvancedStarter(line) => format!("{} advanced starter", line.stored()),
            Self::Home(line) => format!("{} Home", line.stored()),
            Self::HomeTrack(line) => format!("{} Home track", line.stored()),
            Self::CallingOnZone(line) => format!("{} Home calling-on zone", line.stored()),
            Self::Distant(line) => format!("{} distant", line.stored()),
            Self::CallingOn(ref above) => format!("{} calling-on", above.stored()),
            Self::BranchPoint => "branch point".to_owned(),
            Self::Crossover(end) => format!("{} crossover", stored_end(end)),
            Self::FacingCrossover(end) => format!("{} facing crossover", stored_end(end)),
            Self::OuterShuntSignal(end) => format!("{} crossover outer shunt signal", stored_end(end)),
            Self::InnerShuntSignal(end) => format!("{} crossover inner shunt signal", stored_end(end)),
            Self::Gate(end) => format!("{} gate", stored_end(end)),
            Self::CrankHandle(end) => format!("{} crank handle", stored_end(end)),
            Self::Siding(Side::Above) => "upper siding".to_owned(),
            Self::Siding(Side::Below) => "lower siding".to_owned(),
            Self::SidingPoint(side) => format!("{} point", Self::Siding(side).stored()),
        }
    }

    /// The role as a user reads it.
    pub fn description(&self) -> Message {
        match *self {
            Self::RouteButton(road) => message!("role-route-button", road = road.name()),
            Self::RoadTrack(road) => message!("role-road-track", road = road.name()),
            Self::Starter(road) => message!("role-starter", road = road.name()),
            Self::StarterAtEnd(road, end) => message!("role-starter-at-end", road = road.name(), end = end_name(end)),
            Self::LoopPoint(road, end) => message!("role-loop-point", road = road.name(), end = end_name(end)),
            Self::PointTrack(RunningLine::Down, end) => message!("role-down-point-track", end = end_name(end)),
            Self::PointTrack(RunningLine::Up, end) => message!("role-up-point-track", end = end_name(end)),
            Self::PointTrack(RunningLine::Single, end) => message!("role-point-track", end = end_name(end)),
            Self::SandHumpTrack(road, end) => message!("role-sand-hump-track", road = road.name(), end = end_name(end)),
            Self::AdvancedStarter(line) => message!("role-advanced-starter", line = line.name()),
            Self::Home(line) => message!("role-home", line = line.name()),
            Self::HomeTrack(line) => message!("role-home-track", line = line.name()),
            Self::CallingOnZone(line) => message!("role-calling-on-zone", line = line.name()),
            Self::Distant(line) => message!("role-distant", line = line.name()),
            Self::CallingOn(ref above) => message!("role-calling-on", signal = above.description()),
            Self::BranchPoint => message!("role-branch-point"),
            Self::Crossover(end) => message!("role-crossover", end = end_name(end)),
            Self::FacingCrossover(end) => message!("role-facing-crossover", end = end_name(end)),
            Self::OuterShuntSignal(end) => message!("role-outer-shunt-signal", end = end_name(end)),
            Self::InnerShuntSignal(end) => message!("role-inner-shunt-signal", end = end_name(end)),
            Self::Gate(end) => message!("role-gate", end = end_name(end)),
            Self::CrankHandle(end) => message!("role-crank-handle", end = end_name(end)),
            Self::Siding(Side::Above) => message!("role-upper-siding"),
            Self::Siding(Side::Below) => message!("role-lower-siding"),
            Self::SidingPoint(Side::Above) => message!("role-upper-siding-point"),
            Self::SidingPoint(Side::Below) => message!("role-lower-siding-point"),
        }
    }
}
