//! The parts of the course.

use serde::{Deserialize, Serialize};

/// The part of the course that a drill belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub enum Skill {
    Panel,
    Trains,
    Cancelling,
    CallingOn,
    Failures,
    Block,
    Incidents,
}

impl Skill {
    pub const ALL: [Self; 7] =
        [Self::Panel, Self::Trains, Self::Cancelling, Self::CallingOn, Self::Failures, Self::Block, Self::Incidents];
}
