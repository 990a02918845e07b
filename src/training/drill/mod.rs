//! Drills: a file, and the variant of it that one seed and face make.

mod file;
mod fit;
pub(super) mod vary;

use std::path::Path;
use std::sync::Arc;

use serde::Deserialize;

use super::one_line;
use crate::field::{Order, TrainName};
use crate::script::{Resolver, Step, WrittenStep, open_station};
use crate::sim::{Action, Condition, Setup};
use crate::source::{FileError, Mistakes, Problems, Source, find_file};
use crate::station::{Face, LineId, Station};
use crate::units::Ticks;
use file::{DrillFile, Heading, WrittenGoal};
use vary::{Choices, Dice};

/// The course, in order.
const BUILT_IN: &[(&str, &str)] = include!("../../../assets/drills/course.rs");

/// Those that choose their own gear, and so make a course for any station.
const FITTING: &[(&str, &str)] = include!("../../../assets/drills/any-station/course.rs");
const LONGEST: Ticks = Ticks::seconds(6000 * 60);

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

#[derive(Clone, Debug)]
pub struct Drill {
    pub id: String,
    pub title: String,
    pub skill: Skill,
    pub station_name: String,
    /// Never empty.
    pub panels: Vec<Face>,
    /// It lasts its whole time, and the trainee may ask for longer.
    pub is_shift: bool,
    pub source: Arc<Source>,
    pub station: Arc<Station>,

    either_way: bool,
    groups: Vec<Vec<Choices>>,
}

#[derive(Clone, Debug)]
pub struct Goal {
    pub say: String,
    /// Each must come true, in this order.
    pub when: Vec<Condition>,
}

/// One explained step of the model answer.
#[derive(Clone, Debug)]
pub struct Lesson {
    pub say: String,
    pub steps: Vec<Step>,
    /// The panel is meant to refuse it.
    pub in_vain: bool,
}

/// One variant of a drill, on one face.
#[derive(Clone, Debug)]
pub struct Exercise {
    pub drill: Drill,
    pub setup: Setup,
    pub time_allowed: Ticks,
    pub briefing: String,
    pub setting: Arc<[Step]>,
    pub happens: Arc<[Step]>,
    pub blocked: Vec<LineId>,
    pub hand_over: bool,
    pub goals: Vec<Goal>,
    pub hints: Vec<String>,
    pub answer: Vec<Lesson>,
}

impl Drill {
    pub fn course() -> Result<Vec<Self>, FileError> {
        let mut drills: Vec<Self> = Vec::new();
        for (id, text) in BUILT_IN {
            let drill = Self::load_among(Source::new(*id, *text), Path::new(""), &drills)?;
            drills.push(drill);
        }
        Ok(drills)
    }

    /// Those of the fitting drills that this station has the gear for.
    pub fn course_at(station: &Arc<Station>) -> Vec<Self> {
        FITTING.iter().filter_map(|(id, text)| Self::on(Source::new(*id, *text), station.clone()).ok()).collect()
    }

    /// One of the fitting drills, or a file, at that station.
    pub fn open_at(name: &str, station: Arc<Station>) -> Result<Self, FileError> {
        let is_it = |(id, _): &&(&str, &str)| {
            [id.to_string(), format!("{id}-at-{}", station.code)].iter().any(|id| id.eq_ignore_ascii_case(name))
        };
        let source = match (FITTING.iter().find(is_it), find_file(Path::new(name))) {
            (Some((id, text)), _) => Source::new(*id, *text),
            (None, Some(path)) => Source::read(&path)?,
            (None, None) => {
                return Err(FileError::whole(
                    name,
                    "no such drill fits any station: give a file, or an id that `drills --station` lists",
                ));
            }
        };
        Self::on(source, station)
    }

    pub fn built_in(name: &str) -> Option<Result<Self, FileError>> {
        let (id, text) = BUILT_IN.iter().find(|(id, _)| id.eq_ignore_ascii_case(name))?;
        Some(Self::load_among(Source::new(*id, *text), Path::new(""), &[]))
    }

    /// Opens a built-in drill, or else a file.
    pub fn open(name: &str) -> Result<Self, FileError> {
        let path = Path::new(name);
        match Self::built_in(name) {
            Some(drill) => drill,
            None if let Some(path) = find_file(path) => Self::read(&path),
            None => Err(FileError::whole(name, "there is no such drill: give a file, or an id that `drills` lists")),
        }
    }

    pub fn read(path: &Path) -> Result<Self, FileError> {
        Self::load_in(Source::read(path)?, path.parent().unwrap_or(path))
    }

    /// A station file that it names is looked for in `folder` first.
    pub fn load_in(source: Source, folder: &Path) -> Result<Self, FileError> {
        Self::load_among(source, folder, &[])
    }

    /// Shares a station with a drill already loaded, if one has it.
    fn load_among(source: Source, folder: &Path, others: &[Self]) -> Result<Self, FileError> {
        Self::load(source, |heading, source| {
            match others.iter().find(|other| heading.station.is(&other.station_name)) {
                Some(other) => Ok(other.station.clone()),
                None => open_station(&heading.station, source, folder),
            }
        })
    }

    /// From the texts that an attempt has kept.
    pub fn from_texts(drill: Source, station: Source) -> Result<Self, FileError> {
        Self::on(drill, Arc::new(Station::load(&station)?))
    }

    /// At this station, whichever it names.
    pub fn on(drill: Source, station: Arc<Station>) -> Result<Self, FileError> {
        Self::load(drill, |_, _| Ok(station))
    }

    fn load(
        source: Source,
        open_station: impl FnOnce(&Heading, &Source) -> Result<Arc<Station>, FileError>,
    ) -> Result<Self, FileError> {
        // Outside quotes a `$name` is no RON until it is filled.
        let blanked = Source::new(source.label(), vary::blank(source.text()));
        let heading: Heading = blanked.parse()?;
        let station = open_station(&heading, &blanked)?;
        if heading.either_way && station.twins.is_empty() {
            return Err(blanked.explain(heading.station.mistake("`either_way` needs a station that lists its `twins`")));
        }
        let (mut id, mut title, mut groups) = (heading.id.text, heading.title.text.clone(), heading.vary);
        if !heading.fits.is_empty() {
            groups.insert(0, fit::choices(&heading.fits, &station));
            if groups[0].is_empty() {
                return Err(blanked.explain(heading.title.mistake(format!(
                    "{} has no route that is all of {:?}: take this drill at another station",
                    station.name, heading.fits
                ))));
            }
            (id, title) = (format!("{id}-at-{}", station.code.to_lowercase()), format!("{title} at {}", station.name));
        }
        Ok(Self {
            id,
            title,
            skill: heading.skill,
            station_name: if heading.fits.is_empty() {
                heading.station.text
            } else {
                station.source.label().to_owned()
            },
            panels: heading.panels.filter(|panels| !panels.is_empty()).unwrap_or(Face::ALL.into()),
            is_shift: heading.shift,
            source: Arc::new(source),
            station,
            either_way: heading.either_way,
            groups,
        })
    }

    pub fn is_built_in(&self) -> bool {
        BUILT_IN.iter().chain(FITTING).any(|(id, _)| *id == self.source.label())
    }

    /// The face that is wanted, if the drill is set on it.
    pub fn face_for(&self, wanted: Option<Face>) -> Face {
        let mut faces = wanted.into_iter().chain([self.station.options.panel]);
        faces.find(|face| self.panels.contains(face)).unwrap_or(self.panels[0])
    }

    /// `hours` lengthens a shift.
    pub fn exercise(&self, face: Face, seed: u64, hours: Option<u8>) -> Result<Exercise, FileError> {
        Ok(self.examine(face, seed, hours)?)
    }

    pub fn examine(&self, face: Face, seed: u64, hours: Option<u8>) -> Result<Exercise, Problems> {
        if !self.panels.contains(&face) {
            let panels: Vec<&str> = self.panels.iter().map(|face| face.name()).collect();
            return Err(FileError::whole(
                self.source.label(),
                format!("this drill is set on {}, not on {}", panels.join(" and "), face.name()),
            )
            .into());
        }
        let mut dice = Dice::new(seed);
        let choices = dice.choose(&self.groups);
        let mut text = vary::fill(self.source.text(), |name| choices.get(name).cloned());
        if let Some((place, name)) = vary::unfilled(&text) {
            let known: Vec<String> = choices.keys().map(|name| format!("${name}")).collect();
            let cause = format!("nothing gives `${name}` a value: there are {}", known.join(", "));
            return Err(FileError { file: self.source.label().to_owned(), place: Some(place), cause }.into());
        }
        if self.either_way && dice.below(2) == 1 {
            text = vary::mirror(&text, &self.station.twins);
        }
        let source = Source::new(self.source.label(), text);
        let file: DrillFile = source.parse()?;
        let asked_for = hours.filter(|_| self.is_shift).map_or(0, |hours| u32::from(hours) * 60);
        let time_allowed = Ticks::seconds(u32::from(file.minutes).max(asked_for) * 60);
        let plain = Setup::new(self.station.clone(), Some(face), file.circuits);
        let setup = Setup {
            seed: file.seed.unwrap_or(seed),
            clock: file.clock.unwrap_or(plain.clock),
            date: file.date.unwrap_or(plain.date),
            ..plain
        };
        let mut mistakes = Mistakes::default();
        let exercise = self.resolve(&file, setup, time_allowed, &mut mistakes);
        mistakes.or(&source, exercise)
    }

    fn resolve(&self, file: &DrillFile, setup: Setup, time_allowed: Ticks, mistakes: &mut Mistakes) -> Exercise {
        let face = setup.face;
        let is_on = |faces: &Option<Vec<Face>>| faces.as_ref().is_none_or(|faces| faces.contains(&face));
        let mut resolver = Resolver::new(&self.station, face);
        let mut steps =
            |written: &[WrittenStep]| -> Vec<Step> { mistakes.each(written.iter().map(|step| resolver.step(step))) };
        let (setting, happens) = (steps(&file.setting).into(), steps(&file.happens).into());
        let lessons = file.answer.iter().filter(|lesson| is_on(&lesson.on));
        let answer = lessons
            .map(|lesson| Lesson {
                say: one_line(&lesson.say.text),
                steps: steps(&lesson.steps),
                in_vain: lesson.in_vain,
            })
            .collect();
        let goal = |goal: &WrittenGoal| {
            if goal.when.is_empty() {
                mistakes.add(goal.say.mistake("this goal has nothing in `when`: give it a condition"));
            }
            Goal {
                say: one_line(&goal.say.text),
                when: mistakes.each(goal.when.iter().map(|condition| resolver.condition(condition))),
            }
        };
        let goals: Vec<Goal> = file.goals.iter().filter(|goal| is_on(&goal.on)).map(goal).collect();
        if goals.is_empty() {
            mistakes.add(
                file.title.mistake(format!("doing nothing would pass this drill on {}: give it a goal", face.name())),
            );
        }
        if time_allowed > LONGEST {
            mistakes.add(file.title.mistake("this drill lasts longer than the limit: give it 6000 minutes or fewer"));
        }
        Exercise {
            drill: self.clone(),
            blocked: mistakes.each(file.blocked.iter().map(|line| resolver.line(line))),
            setup,
            time_allowed,
            briefing: one_line(&file.briefing),
            setting,
            happens,
            hand_over: file.hand_over,
            goals,
            hints: file.hints.iter().map(|hint| one_line(hint)).collect(),
            answer,
        }
    }
}

impl Exercise {
    /// Those that the drill brings in. None if traffic brings others.
    pub fn trains(&self) -> Option<Vec<TrainName>> {
        let named = self.setting.iter().chain(self.happens.iter()).filter_map(|step| match step {
            Step::Act(Action::Field(Order::BringIn(name, _)))
            | Step::AtOnce(Action::Field(Order::BringIn(name, _))) => Some(name.clone()),
            _ => None,
        });
        (!self.drill.is_shift).then(|| named.collect())
    }
}
