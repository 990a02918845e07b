//! Who took each action of a run.
//!
//! The railway does not care who pressed a button or failed a track. The marks, the debrief and the class's results do.

use serde::{Deserialize, Serialize};

use crate::basics::units::Tick;
use crate::railway::field::Order;
use crate::railway::sim::Action;

/// Who took an action. Files and messages hold these names, so they are only added to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
pub enum Author {
    #[default]
    Trainee,
    Instructor,
    /// The next station in a model room, whoever works it.
    Neighbour,
    /// The program, working the station while its trainee is absent.
    StandIn,
}

impl Author {
    /// Whether this author is the station's own SM, and can therefore do only what an SM can.
    pub fn works_the_station(self) -> bool {
        match self {
            Self::Trainee | Self::StandIn => true,
            Self::Instructor | Self::Neighbour => false,
        }
    }

    /// Only the station's SM can do an SM's work, so nobody else's act can earn or lose the trainee a mark. But others
    /// may tell a train to stop or to move, as a drill does.
    pub fn may_take(self, action: &Action) -> bool {
        match action {
            Action::Relief(_) => self == Self::StandIn,
            Action::Field(Order::Halt(_) | Order::Proceed(_) | Order::Reverse(_) | Order::Couple(_)) => true,
            _ => self.works_the_station() == is_station_masters(action),
        }
    }
}

/// Whether an SM can do this. An SM cannot bring in trains, set faults or speak for others.
fn is_station_masters(action: &Action) -> bool {
    matches!(
        action,
        Action::Press(_)
            | Action::Hold(_)
            | Action::Release(_)
            | Action::Pull(_)
            | Action::Turn(..)
            | Action::Key(_)
            | Action::ResetKey(..)
            | Action::TakeKey(_)
            | Action::ReturnKey(_)
            | Action::BreakSeal(_)
            | Action::Collar(_)
            | Action::Uncollar(_)
            | Action::Ask(_)
            | Action::Reply(..)
            | Action::Block(..)
            | Action::Books(_)
            | Action::Field(
                Order::Halt(_)
                    | Order::Proceed(_)
                    | Order::Reverse(_)
                    | Order::Couple(_)
                    | Order::StartGenerator(_)
                    | Order::StopGenerator(_)
                    | Order::ChangeOver(_)
            )
    )
}

/// An action of a run, with its instant on the station clock and its author.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AuthoredAction {
    pub at: Tick,
    pub author: Author,
    pub action: Action,
}

impl AuthoredAction {
    pub fn is_trainees(&self) -> bool {
        self.author == Author::Trainee
    }
}
