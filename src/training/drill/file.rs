//! The drill file, as written.

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::Skill;
use super::fit::Need;
use super::vary::WrittenChoices;
use super::wording::Wording;
use crate::basics::calendar::{Date, TimeOfDay};
use crate::basics::prose::{RequiredProse, WrittenProse};
use crate::basics::source::{FormatOne, Name};
use crate::railway::script::{WrittenCondition, WrittenStep};
use crate::railway::station::{Circuits, PanelType};
use crate::training::RulesRevision;

/// The fields of a drill file that are the same in every variant. They are read before it is filled or mirrored.
#[derive(Deserialize)]
#[serde(rename = "Drill")]
pub struct DrillHeading {
    #[serde(rename = "format")]
    _format: FormatOne,
    pub id: Name,
    pub title: RequiredProse,
    pub skill: Skill,
    pub station: Name,
    #[serde(default)]
    pub lesson: Option<Name>,
    #[serde(default)]
    pub panels: Option<Vec<PanelType>>,
    #[serde(default)]
    pub either_way: bool,
    #[serde(default)]
    pub shift: bool,
    #[serde(default)]
    pub vary: Vec<Vec<WrittenChoices>>,
    #[serde(default)]
    pub fits: Vec<Need>,
    #[serde(default)]
    pub wording: Wording,
}

/// One variant of a drill file, read after it has been filled and mirrored.
#[derive(Deserialize)]
#[serde(rename = "Drill", deny_unknown_fields)]
// Not for users: a note to the compiler.
#[expect(dead_code, reason = "the heading's fields are named here only so that others are refused")]
pub struct DrillFile {
    format: FormatOne,
    id: Name,
    pub title: RequiredProse,
    skill: Skill,
    station: Name,
    #[serde(default)]
    lesson: Option<Name>,
    #[serde(default)]
    panels: Option<Vec<PanelType>>,
    #[serde(default)]
    either_way: bool,
    #[serde(default)]
    shift: bool,
    #[serde(default)]
    vary: Vec<Vec<WrittenChoices>>,
    #[serde(default)]
    fits: Vec<Need>,
    #[serde(default)]
    wording: IgnoredAny,
    #[serde(default)]
    pub circuits: Option<Circuits>,
    /// If a seed is given, counters and traffic are the same in every attempt.
    #[serde(default)]
    pub seed: Option<u64>,
    #[serde(default)]
    pub clock: Option<TimeOfDay>,
    #[serde(default)]
    pub date: Option<Date>,
    #[serde(default)]
    pub rules: RulesRevision,
    pub minutes: u16,
    pub briefing: WrittenProse,
    #[serde(default)]
    pub setting: Vec<WrittenStep>,
    #[serde(default)]
    pub happens: Vec<WrittenStep>,
    #[serde(default)]
    pub blocked: Vec<Name>,
    #[serde(default)]
    pub hand_over: bool,
    pub goals: Vec<WrittenGoal>,
    #[serde(default)]
    pub never: Vec<WrittenGoal>,
    #[serde(default)]
    pub hints: Vec<WrittenProse>,
    #[serde(default)]
    pub answer: Vec<WrittenAnswerStep>,
}

/// A goal, or a thing that must never happen, as written.
#[derive(Deserialize)]
#[serde(rename = "Goal", deny_unknown_fields)]
pub struct WrittenGoal {
    pub say: RequiredProse,
    pub when: Vec<WrittenCondition>,
    #[serde(default)]
    pub must_stay: bool,
    #[serde(default)]
    pub on: Option<Vec<PanelType>>,
}

/// One step of the model answer, as written.
#[derive(Deserialize)]
#[serde(rename = "Answer", deny_unknown_fields)]
pub struct WrittenAnswerStep {
    pub say: RequiredProse,
    pub steps: Vec<WrittenStep>,
    #[serde(default)]
    pub on: Option<Vec<PanelType>>,
    #[serde(default)]
    pub in_vain: bool,
}
