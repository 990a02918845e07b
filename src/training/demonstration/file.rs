//! The demonstration file as it is written, and the looking up of the names in it.

use std::sync::Arc;

use serde::Deserialize;

use super::{
    Act, Basis, ClassQuestion, Demonstration, Focus, Scene, SceneBookmark, ScenePresentation, Staging, WhatIf,
};
use crate::basics::calendar::{Date, TimeOfDay};
use crate::basics::message::message;
use crate::basics::prose::{RequiredProse, WrittenProse};
use crate::basics::source::{FormatOne, Mistake, Name, Source};
use crate::basics::units::Ticks;
use crate::railway::office::Book;
use crate::railway::script::{Resolver, Step, WrittenStep};
use crate::railway::sim::Pace;
use crate::railway::station::{Circuits, PanelType, Station};
use crate::training::prose;

/// A whole demonstration, as written.
#[derive(Deserialize)]
#[serde(rename = "Demonstration", deny_unknown_fields)]
pub struct DemonstrationFile {
    #[serde(rename = "format")]
    _format: FormatOne,
    title: RequiredProse,
    pub station: Name,
    #[serde(default)]
    panel: Option<PanelType>,
    #[serde(default)]
    seed: u64,
    #[serde(default)]
    date: Option<Date>,
    #[serde(default)]
    basis: Option<Basis>,
    #[serde(default)]
    notice: WrittenProse,
    #[serde(default)]
    known: Vec<WrittenProse>,
    #[serde(default)]
    assumed: Vec<WrittenProse>,
    #[serde(default)]
    what_ifs: Vec<WrittenWhatIf>,
    acts: Vec<WrittenAct>,
}

#[derive(Deserialize)]
#[serde(rename = "Act", deny_unknown_fields)]
struct WrittenAct {
    title: RequiredProse,
    circuits: Circuits,
    #[serde(default)]
    clock: Option<TimeOfDay>,
    #[serde(default)]
    setting: Vec<WrittenStep>,
    scenes: Vec<WrittenScene>,
}

#[derive(Deserialize)]
#[serde(rename = "Scene", deny_unknown_fields)]
struct WrittenScene {
    heading: RequiredProse,
    say: WrittenProse,
    #[serde(default)]
    pace: Option<Pace>,
    #[serde(default)]
    look: Option<WrittenFocus>,
    #[serde(default)]
    stage: Staging,
    #[serde(default)]
    follow: Option<Name>,
    #[serde(default)]
    ask: Option<RequiredProse>,
    #[serde(default)]
    answer: Option<RequiredProse>,
    #[serde(default)]
    bookmarks: Vec<WrittenBookmark>,
    #[serde(default)]
    steps: Vec<WrittenStep>,
}

#[derive(Deserialize)]
#[serde(rename = "Bookmark", deny_unknown_fields)]
struct WrittenBookmark {
    after: Ticks,
    #[serde(default)]
    label: WrittenProse,
}

/// The gear that a scene is about, as written.
#[derive(Deserialize)]
#[serde(rename = "Look")]
pub enum WrittenFocus {
    Point(Name),
    Signal(Name),
    Track(Name),
    Register(Book),
}

#[derive(Deserialize)]
#[serde(rename = "WhatIf", deny_unknown_fields)]
struct WrittenWhatIf {
    title: RequiredProse,
    #[serde(default)]
    say: Option<WrittenProse>,
    #[serde(default)]
    steps: Vec<WrittenStep>,
    #[serde(default)]
    compare_circuits: bool,
}

impl DemonstrationFile {
    /// `source` is the text that this file was read from.
    pub fn resolve(&self, source: &Source, station: Arc<Station>) -> Result<Demonstration, Mistake> {
        if self.acts.is_empty() {
            return Err(self.title.position().mistake(message!("training-no-act")));
        }
        let panels = self.panel.map_or(PanelType::ALL.into(), |panel_type| vec![panel_type]);
        // Resolving for each panel type in turn finds any step that needs a control which one of them lacks.
        let (mut acts, mut what_ifs) = (vec![], vec![]);
        for &panel_type in &panels {
            acts = self.acts.iter().map(|act| act.resolve(&station, panel_type)).collect::<Result<_, _>>()?;
            what_ifs = self.what_ifs.iter().map(|it| it.resolve(&station, panel_type)).collect::<Result<_, _>>()?;
        }
        let paragraphs = |list: &[WrittenProse]| -> Result<_, Mistake> {
            list.iter().map(|written| prose::paragraph(written, &station)).collect()
        };
        Ok(Demonstration {
            title: prose::as_written(&self.title.0, &station)?,
            notice: prose::as_written(&self.notice, &station)?,
            known: paragraphs(&self.known)?,
            assumed: paragraphs(&self.assumed)?,
            basis: self.basis,
            source: Arc::new(source.clone()),
            path: None,
            panels,
            seed: self.seed,
            date: self.date.unwrap_or(Date::ANY),
            acts,
            what_ifs,
            station,
        })
    }
}

impl WrittenAct {
    fn resolve(&self, station: &Station, panel_type: PanelType) -> Result<Act, Mistake> {
        if self.scenes.is_empty() {
            return Err(self.title.position().mistake(message!("training-no-scene")));
        }
        let mut resolver = Resolver::new(station, panel_type);
        Ok(Act {
            title: prose::as_written(&self.title.0, station)?,
            circuits: self.circuits,
            clock: self.clock.unwrap_or(TimeOfDay::MORNING),
            setting: self.setting.iter().map(|step| resolver.step(step)).collect::<Result<_, _>>()?,
            position: self.title.position(),
            scenes: self.scenes.iter().map(|scene| scene.resolve(&mut resolver, station)).collect::<Result<_, _>>()?,
        })
    }
}

impl WrittenScene {
    fn resolve(&self, resolver: &mut Resolver<'_>, station: &Station) -> Result<Scene, Mistake> {
        let focus = self.look.as_ref().map(|look| look.resolve(resolver));
        Ok(Scene {
            heading: prose::as_written(&self.heading.0, station)?,
            narration: prose::paragraph(&self.say, station)?,
            pace: self.pace.unwrap_or(Pace::REAL),
            focus: focus.transpose()?,
            steps: self.steps.iter().map(|step| resolver.step(step)).collect::<Result<_, _>>()?,
            // The train to follow may be one that these steps bring in, so it is looked up after them.
            presentation: self.presentation(resolver, station)?,
            position: self.heading.position(),
        })
    }

    fn presentation(&self, resolver: &Resolver<'_>, station: &Station) -> Result<ScenePresentation, Mistake> {
        let paragraph = |written: &RequiredProse| prose::paragraph(&written.0, station);
        let question = match (&self.ask, &self.answer) {
            (Some(ask), answer) => {
                Some(ClassQuestion { ask: paragraph(ask)?, answer: answer.as_ref().map(paragraph).transpose()? })
            }
            (None, Some(answer)) => {
                let cause = message!("demonstration_screen-answer-without-question");
                return Err(answer.position().or(self.heading.position()).mistake(cause));
            }
            (None, None) => None,
        };
        let bookmark = |written: &WrittenBookmark| {
            Ok(SceneBookmark { after: written.after, label: prose::paragraph(&written.label, station)? })
        };
        Ok(ScenePresentation {
            staging: self.stage,
            followed: self.follow.as_ref().map(|name| resolver.train(name)).transpose()?,
            question,
            bookmarks: self.bookmarks.iter().map(bookmark).collect::<Result<_, Mistake>>()?,
        })
    }
}

impl WrittenFocus {
    pub fn resolve(&self, resolver: &Resolver<'_>) -> Result<Focus, Mistake> {
        match self {
            Self::Point(name) => resolver.point(name).map(Focus::Point),
            Self::Signal(name) => resolver.signal(name).map(Focus::Signal),
            Self::Track(name) => resolver.track(name).map(Focus::Track),
            Self::Register(book) => Ok(Focus::Register(*book)),
        }
    }
}

impl WrittenWhatIf {
    fn resolve(&self, station: &Station, panel_type: PanelType) -> Result<WhatIf, Mistake> {
        let mut resolver = Resolver::new(station, panel_type);
        let action = |step| match resolver.step(step)? {
            Step::Act(action) | Step::AtOnce(action) => Ok(action),
            _ => Err(self.title.position().mistake(
                message!("training-what-if-not-action").with_advice(message!("training-what-if-not-action-advice")),
            )),
        };
        Ok(WhatIf {
            title: prose::as_written(&self.title.0, station)?,
            explanation: self.say.as_ref().map(|say| prose::paragraph(say, station)).transpose()?,
            actions: self.steps.iter().map(action).collect::<Result<_, _>>()?,
            compares_circuits: self.compare_circuits,
        })
    }
}
