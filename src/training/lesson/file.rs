//! The lesson file as it is written, and the looking up of the names in it.

use std::path::Path;
use std::sync::Arc;

use serde::Deserialize;
use serde::de::IgnoredAny;

use super::{CheckQuestion, DeskPart, Lesson, LessonId, LessonPage, PagePlace};
use crate::basics::calendar::TimeOfDay;
use crate::basics::message::message;
use crate::basics::prose::{Prose, RequiredProse, WrittenProse};
use crate::basics::source::{FileError, FormatOne, Mistake, Name, Source};
use crate::railway::script::{Resolver, Step, WrittenStep};
use crate::railway::sim::Pace;
use crate::railway::station::{Circuits, PanelType, Station};
use crate::training::demonstration::{Act, WrittenFocus};
use crate::training::{Demonstration, Scene, Skill, open_station, prose};

/// The fields of a lesson file that a list of lessons needs.
#[derive(Deserialize)]
#[serde(rename = "Lesson")]
pub struct LessonHeading {
    #[serde(rename = "format")]
    _format: FormatOne,
    pub title: RequiredProse,
    pub skill: Skill,
    pub drills: Vec<String>,
}

/// A whole lesson, as written.
#[derive(Deserialize)]
#[serde(rename = "Lesson", deny_unknown_fields)]
pub struct LessonFile {
    #[serde(rename = "format")]
    _format: FormatOne,
    title: RequiredProse,
    #[serde(rename = "skill")]
    _skill: Skill,
    #[serde(rename = "drills")]
    _drills: IgnoredAny,
    parts: Vec<WrittenPart>,
    questions: Vec<WrittenCheckQuestion>,
}

/// Pages that follow on from one another. Each part starts from an empty station.
#[derive(Deserialize)]
#[serde(rename = "Part", deny_unknown_fields)]
struct WrittenPart {
    station: Name,
    #[serde(default)]
    circuits: Option<Circuits>,
    #[serde(default)]
    setting: Vec<WrittenStep>,
    pages: Vec<WrittenPage>,
}

#[derive(Deserialize)]
#[serde(rename = "Page", deny_unknown_fields)]
struct WrittenPage {
    #[serde(default)]
    on: Option<Vec<PanelType>>,
    heading: RequiredProse,
    say: Vec<WrittenProse>,
    #[serde(default)]
    pace: Option<Pace>,
    #[serde(default)]
    look: Option<WrittenFocus>,
    #[serde(default)]
    desk: Option<WrittenDeskPart>,
    #[serde(default)]
    ring: Vec<WrittenStep>,
    #[serde(default)]
    steps: Vec<WrittenStep>,
    #[serde(default)]
    also: Vec<WrittenAddition>,
}

#[derive(Deserialize)]
#[serde(rename = "Desk")]
enum WrittenDeskPart {
    Block(Name),
    Forms,
    Power,
}

/// What a page adds on some panel types: words, rings and steps, each after the page's own.
#[derive(Deserialize)]
#[serde(rename = "Also", deny_unknown_fields)]
struct WrittenAddition {
    on: Vec<PanelType>,
    #[serde(default)]
    say: Vec<WrittenProse>,
    #[serde(default)]
    ring: Vec<WrittenStep>,
    #[serde(default)]
    steps: Vec<WrittenStep>,
}

#[derive(Deserialize)]
#[serde(rename = "Question", deny_unknown_fields)]
struct WrittenCheckQuestion {
    ask: WrittenProse,
    right: WrittenProse,
    wrong: Vec<WrittenProse>,
    why: WrittenProse,
}

impl LessonFile {
    /// The lesson as it is for one panel type. `source` is the text that this file was read from.
    pub fn resolve(&self, id: LessonId, panel_type: PanelType, source: &Arc<Source>) -> Result<Lesson, FileError> {
        let explain = |mistake| source.explain(mistake);
        let (mut parts, mut pages): (Vec<Demonstration>, _) = (vec![], vec![]);
        for part in self.parts.iter().filter(|part| part.pages_on(panel_type).next().is_some()) {
            let station = match parts.iter().find(|earlier| part.station.is(earlier.station.source.label())) {
                Some(earlier) => earlier.station.clone(),
                None => open_station(&part.station, source, Path::new(""))?,
            };
            let title = prose::as_written(&self.title.0, &station).map_err(explain)?;
            parts.push(part.resolve(parts.len(), title, station, panel_type, &mut pages).map_err(explain)?);
        }
        let no_page = || explain(self.title.position().mistake(message!("lesson_file-no-page")));
        let station = &parts.first().ok_or_else(no_page)?.station;
        let questions = self.questions.iter().map(|question| question.resolve(station));
        let questions = questions.collect::<Result<_, _>>().map_err(explain)?;
        Ok(Lesson { id, panel_type, pages, questions, parts, source: source.clone() })
    }
}

impl WrittenPart {
    fn pages_on(&self, panel_type: PanelType) -> impl Iterator<Item = &WrittenPage> {
        self.pages.iter().filter(move |page| page.on.as_ref().is_none_or(|on| on.contains(&panel_type)))
    }

    /// Adds the pages of this part to `pages`, and returns the demonstration that plays them.
    fn resolve(
        &self,
        index: usize,
        title: Prose,
        station: Arc<Station>,
        panel_type: PanelType,
        pages: &mut Vec<LessonPage>,
    ) -> Result<Demonstration, Mistake> {
        let mut resolver = Resolver::new(&station, panel_type);
        let setting = self.setting.iter().map(|step| resolver.step(step)).collect::<Result<_, _>>()?;
        let mut scenes = vec![];
        for written in self.pages_on(panel_type) {
            let place = PagePlace { part: index, scene: scenes.len() };
            let (scene, page) = written.resolve(place, &mut resolver, &station, panel_type)?;
            scenes.push(scene);
            pages.push(page);
        }
        let circuits = self.circuits.unwrap_or(station.options.circuits);
        let act = Act { title, circuits, clock: TimeOfDay::MORNING, setting, position: self.station.mark, scenes };
        Ok(Demonstration::of_one_act(act, station, panel_type))
    }
}

impl WrittenCheckQuestion {
    fn resolve(&self, station: &Station) -> Result<CheckQuestion, Mistake> {
        let paragraph = |written| prose::paragraph(written, station);
        Ok(CheckQuestion {
            ask: paragraph(&self.ask)?,
            right: paragraph(&self.right)?,
            wrong: self.wrong.iter().map(paragraph).collect::<Result<_, _>>()?,
            why: paragraph(&self.why)?,
        })
    }
}

impl WrittenPage {
    fn resolve(
        &self,
        place: PagePlace,
        resolver: &mut Resolver<'_>,
        station: &Station,
        panel_type: PanelType,
    ) -> Result<(Scene, LessonPage), Mistake> {
        let position = self.heading.position();
        let additions = || self.also.iter().filter(|addition| addition.on.contains(&panel_type));
        let steps = self.steps.iter().chain(additions().flat_map(|addition| &addition.steps));
        let steps = steps.map(|step| resolver.step(step)).collect::<Result<_, _>>()?;
        let rings = self.ring.iter().chain(additions().flat_map(|addition| &addition.ring));
        let ringed = rings.map(|step| match resolver.step(step)? {
            Step::Act(action) => Ok(action),
            _ => Err(position.mistake(message!("lesson_file-ring-not-action"))),
        });
        let ringed = ringed.collect::<Result<_, _>>()?;
        let words = self.say.iter().chain(additions().flat_map(|addition| &addition.say));
        let paragraphs: Vec<_> = words.map(|say| prose::paragraph(say, station)).collect::<Result<_, _>>()?;
        let narration = paragraphs.first().ok_or_else(|| position.mistake(message!("lesson_file-no-words")))?.clone();
        let heading = prose::as_written(&self.heading.0, station)?;
        let focus = self.look.as_ref().map(|look| look.resolve(resolver)).transpose()?;
        let desk = match &self.desk {
            Some(WrittenDeskPart::Block(name)) => Some(DeskPart::Block(resolver.neighbour(name)?)),
            Some(WrittenDeskPart::Forms) => Some(DeskPart::Forms),
            Some(WrittenDeskPart::Power) => Some(DeskPart::Power),
            None => None,
        };
        let (pace, presentation) = (self.pace.unwrap_or(Pace::REAL), Default::default());
        let scene = Scene { heading: heading.clone(), narration, pace, focus, steps, presentation, position };
        Ok((scene, LessonPage { heading, paragraphs, focus, ringed, desk, place }))
    }
}
