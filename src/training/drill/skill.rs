//! The parts of the course.

use serde::Deserialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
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

    pub fn name(self) -> &'static str {
        match self {
            Self::Panel => "The panel",
            Self::Trains => "Working trains",
            Self::Cancelling => "Changing and protecting",
            Self::CallingOn => "Calling-on",
            Self::Failures => "Failures",
            Self::Block => "Block working",
            Self::Incidents => "Incidents, and a shift",
        }
    }
}
