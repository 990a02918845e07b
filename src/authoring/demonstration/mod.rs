//! A demonstration as its author changes it: the document, its edits, and its making from a recorded run.
//!
//! The document has every field of the file. It keeps each step as the file spells it, so that opening and saving a
//! demonstration can never change what happens in it.

mod edits;
mod from_run;
mod rehearsal;
#[cfg(test)]
mod tests;
mod text;

use serde::Deserialize;

pub use edits::{SceneCut, Shift};
pub use from_run::{RecordedScenes, RunBookmark};
pub use rehearsal::{RehearsalFailure, ScenePlace};
pub use text::StepText;

use crate::basics::calendar::{Date, TimeOfDay};
use crate::basics::source::FormatOne;
use crate::basics::units::Ticks;
use crate::railway::office::Book;
use crate::railway::sim::{Pace, Setup};
use crate::railway::station::{Circuits, PanelType};
use crate::text::tr;
use crate::training::{Basis, Staging};

/// A demonstration that is being written. Unlike one that is loaded, it may be incomplete, or fail to play.
///
/// Text that is empty stands for a field that is left out.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(rename = "Demonstration", deny_unknown_fields)]
pub struct DemonstrationDocument {
    format: FormatOne,
    pub title: String,
    /// The name by which the file refers to its station.
    pub station: String,
    /// The one panel type that it is for, if its steps work that type's own controls.
    #[serde(default)]
    pub panel: Option<PanelType>,
    #[serde(default)]
    seed: u64,
    #[serde(default)]
    pub date: Option<Date>,
    #[serde(default)]
    pub basis: Option<Basis>,
    #[serde(default)]
    pub notice: String,
    #[serde(default)]
    pub known: Vec<String>,
    #[serde(default)]
    pub assumed: Vec<String>,
    #[serde(default)]
    pub what_ifs: Vec<EditedWhatIf>,
    /// There is always at least one act.
    pub acts: Vec<EditedAct>,
}

/// An act of the document.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(rename = "Act", deny_unknown_fields)]
pub struct EditedAct {
    pub title: String,
    pub circuits: Circuits,
    #[serde(default)]
    pub clock: Option<TimeOfDay>,
    #[serde(default)]
    pub setting: Vec<StepText>,
    /// There is always at least one scene.
    pub scenes: Vec<EditedScene>,
}

/// A scene of the document.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(rename = "Scene", default, deny_unknown_fields)]
pub struct EditedScene {
    pub heading: String,
    #[serde(rename = "say")]
    pub caption: String,
    #[serde(deserialize_with = "text::or_real_time")]
    pub pace: Pace,
    #[serde(rename = "look")]
    pub close_up: Option<CloseUp>,
    #[serde(rename = "stage")]
    pub staging: Staging,
    #[serde(rename = "follow")]
    pub followed: Option<String>,
    #[serde(rename = "ask", deserialize_with = "text::or_empty")]
    pub question: String,
    #[serde(deserialize_with = "text::or_empty")]
    pub answer: String,
    pub bookmarks: Vec<EditedBookmark>,
    pub steps: Vec<StepText>,
}

impl Default for EditedScene {
    fn default() -> Self {
        let (heading, caption, close_up, staging, followed, question, answer, bookmarks, steps) = Default::default();
        Self { heading, caption, pace: Pace::REAL, close_up, staging, followed, question, answer, bookmarks, steps }
    }
}

/// The gear that a scene is about, by its name.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename = "Look")]
pub enum CloseUp {
    Point(String),
    Signal(String),
    Track(String),
    Register(Book),
}

/// A bookmark of a scene of the document.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename = "Bookmark", deny_unknown_fields)]
pub struct EditedBookmark {
    pub after: Ticks,
    #[serde(default)]
    pub label: String,
}

/// A what-if of the document.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename = "WhatIf", default, deny_unknown_fields)]
pub struct EditedWhatIf {
    pub title: String,
    #[serde(rename = "say", deserialize_with = "text::or_empty")]
    pub explanation: String,
    pub steps: Vec<StepText>,
    pub compare_circuits: bool,
}

impl DemonstrationDocument {
    /// A demonstration with no title, and one scene in which nothing happens. It names its station when it is saved.
    pub fn blank(setup: &Setup) -> Self {
        let (title, panel, basis, notice, known, assumed, what_ifs) = Default::default();
        let act = EditedAct::blank(tr!("demonstration_scene-first-act"), setup.circuits, Some(setup.clock));
        let (format, station, seed, date) = (FormatOne, setup.station.code.to_string(), setup.seed, Some(setup.date));
        Self { format, title, station, panel, seed, date, basis, notice, known, assumed, what_ifs, acts: vec![act] }
    }

    pub fn scene(&self, place: ScenePlace) -> &EditedScene {
        &self.acts[place.act].scenes[place.scene]
    }

    pub fn scene_mut(&mut self, place: ScenePlace) -> &mut EditedScene {
        &mut self.acts[place.act].scenes[place.scene]
    }

    /// The place of every scene, in the order in which they are shown.
    pub fn places(&self) -> impl Iterator<Item = ScenePlace> {
        let acts = self.acts.iter().enumerate();
        acts.flat_map(|(act, edited)| (0..edited.scenes.len()).map(move |scene| ScenePlace { act, scene }))
    }

    /// The place itself, or the nearest one to it if an edit has taken it away.
    pub fn nearest(&self, place: ScenePlace) -> ScenePlace {
        let act = place.act.min(self.acts.len() - 1);
        ScenePlace { act, scene: place.scene.min(self.acts[act].scenes.len() - 1) }
    }

    /// What a scene is called in a list and on the screen, even while its heading is empty.
    pub fn heading(&self, place: ScenePlace) -> String {
        or_else(&self.scene(place).heading, || tr!("demonstration_scene-numbered", number = place.scene + 1))
    }

    pub fn act_title(&self, act: usize) -> String {
        or_else(&self.acts[act].title, || tr!("demonstration_scene-numbered-act", number = act + 1))
    }
}

impl EditedAct {
    fn blank(title: String, circuits: Circuits, clock: Option<TimeOfDay>) -> Self {
        Self { title, circuits, clock, setting: vec![], scenes: vec![EditedScene::default()] }
    }
}

fn is_blank(text: &str) -> bool {
    text.trim().is_empty()
}

fn or_else(text: &str, otherwise: impl FnOnce() -> String) -> String {
    if is_blank(text) { otherwise() } else { text.to_owned() }
}
