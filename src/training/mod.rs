//! Training: drills, the grader, the coach, lessons, demonstrations and the quiz.
//!
//! This layer reads the events and the state of the railway, and changes the railway only through an `Action`.

pub mod appraisal;
mod author;
mod autopilot;
mod coach;
mod demonstration;
mod drill;
mod grader;
pub mod lesson;
mod playback;
mod prose;
pub mod quiz;
mod revision;
mod rule_number;
mod run;
mod stand_in;
mod station_course;
mod station_files;
mod stored_action;
mod unworded;

use serde::{Deserialize, Serialize};

pub use author::{Author, AuthoredAction};
pub use coach::{AttemptOutlook, Awaited, Detour, NextMove, Prompt, SkipRefusal, StepCounter};
pub use demonstration::{
    Basis, ClassQuestion, Demonstration, Focus, HandMovement, Scene, Staging, Touch, WhatIf, is_done_by_hand,
};
#[cfg(test)]
pub use drill::vary::mirror;
pub use drill::{AnswerStep, Drill, Exercise, Goal, SHIFT_HOURS, Skill, drill_text};
pub use grader::{
    Breach, CounterUse, EmergencyRelease, FULL_MARKS, Finding, GoalState, Grade, PASS_MARK, PointWork, Rule, Shortfall,
};
pub use playback::{Playback, PlaybackMode};
pub use revision::RulesRevision;
pub use rule_number::{RuleChapter, RuleNumber};
pub use run::{DrillFlaw, DrillRun};
pub use stand_in::ModelStationMaster;
pub use station_course::{LeftOutDrill, StationCourse};
#[cfg(test)]
pub use station_course::{Omission, failed_trials};
pub use station_files::{find_station, load_script, open_station, read_station, unknown_station};
#[cfg(test)]
pub use stored_action::ApplyError;
pub use stored_action::StoredAction;
pub use unworded::{Subject, Unworded};

use grader::{Agent, Duty, Grader};

/// How much help a drill gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
pub enum DrillMode {
    Learn,
    Practise,
    Assess,
}

impl DrillMode {
    pub const ALL: [Self; 3] = [Self::Learn, Self::Practise, Self::Assess];
}
