//! A drill: its file, and the station that it is set at.

mod catalogue;
mod exercise;
mod file;
mod fit;
mod skill;
mod syntax;
pub(super) mod vary;
mod wording;

use std::path::Path;
use std::sync::{Arc, OnceLock};

pub use exercise::{AnswerStep, Exercise, Goal, SHIFT_HOURS};
pub use skill::Skill;

/// The work that is done on the text of a drill, which the drill editor also does on pieces of it.
pub mod drill_text {
    pub use super::syntax::{TextRegion, characters};
    pub use super::vary::{Choices, DrillVariant, blank_bare_names, escape_dollars, escape_name, fill, mirror};
    pub use super::wording::Wording;
}

use super::lesson::LessonId;
use super::prose;
use super::station_course::CourseTopic;
use crate::basics::message::message;
use crate::basics::prose::Prose;
use crate::basics::source::{FileError, Source};
use crate::railway::station::{PanelType, Station};
use crate::training::open_station;
use file::DrillHeading;
use vary::Choices;
use wording::Wording;

/// A drill file with its station. A seed and a panel type make an [`Exercise`] of it.
#[derive(Clone, Debug)]
pub struct Drill {
    pub id: String,
    pub title: Prose,
    pub skill: Skill,
    pub station_name: String,
    /// The panel types that the drill is set on. There is always at least one.
    pub panels: Vec<PanelType>,
    /// The drill is a shift: it lasts its whole time, and the trainee may ask for longer.
    pub is_shift: bool,
    pub source: Arc<Source>,
    pub station: Arc<Station>,
    /// The lesson that the drill's own file names.
    named_lesson: Option<LessonId>,
    /// A seed may mirror the drill to the other end of the station.
    either_way: bool,
    /// A seed takes one choice from each group.
    choice_groups: Vec<Vec<Choices>>,
    wording: Arc<Wording>,
    /// The text with all its wording, which is worked out when it is first needed.
    worded_text: Arc<OnceLock<String>>,
}

impl Drill {
    pub fn read(path: &Path) -> Result<Self, FileError> {
        Self::load_in(Source::read(path)?, path.parent().unwrap_or(path))
    }

    /// Loads a drill. A station file that it names is looked for in `folder` first.
    pub fn load_in(source: Source, folder: &Path) -> Result<Self, FileError> {
        Self::load_among(source, folder, &[])
    }

    /// Loads a drill, and shares the station of one of `others` if that drill names the same station.
    fn load_among(source: Source, folder: &Path, others: &[Self]) -> Result<Self, FileError> {
        Self::load(source, |heading, source| {
            match others.iter().find(|other| heading.station.is(&other.station_name)) {
                Some(other) => Ok(other.station.clone()),
                None => open_station(&heading.station, source, folder),
            }
        })
    }

    /// Loads a drill from the texts that an attempt or an assignment has kept.
    pub fn from_texts(drill: Source, station: Source) -> Result<Self, FileError> {
        Self::on(drill, Arc::new(Station::load(&station)?))
    }

    /// Loads a drill at this station, whichever station its file names.
    pub fn on(drill: Source, station: Arc<Station>) -> Result<Self, FileError> {
        Self::load(drill, |_, _| Ok(station))
    }

    fn load(
        source: Source,
        open_station: impl FnOnce(&DrillHeading, &Source) -> Result<Arc<Station>, FileError>,
    ) -> Result<Self, FileError> {
        let blanked = Source::new(source.label(), vary::blank_bare_names(source.text()));
        let heading: DrillHeading = blanked.parse()?;
        let station = open_station(&heading, &blanked)?;
        if heading.either_way && station.twins.is_empty() {
            return Err(blanked.explain(heading.station.mistake(message!("training-either-way-without-twins"))));
        }
        let named_lesson = heading.lesson.as_ref().map(LessonId::named).transpose();
        let named_lesson = named_lesson.map_err(|mistake| blanked.explain(mistake))?;
        let title = prose::as_written(&heading.title.0, &station).map_err(|mistake| blanked.explain(mistake))?;
        let (mut id, mut title) = (heading.id.text, heading.wording.apply(title));
        let mut choice_groups: Vec<Vec<Choices>> =
            heading.vary.into_iter().map(|group| group.into_iter().map(vary::spell_choices).collect()).collect();
        if !heading.fits.is_empty() {
            let routes = fit::choices(&heading.fits, &station);
            if routes.is_empty() {
                let needs = format!("{:?}", heading.fits);
                let cause = message!("training-no-route-fits", station = station.name, needs)
                    .with_advice(message!("training-no-route-fits-advice"));
                return Err(blanked.explain(heading.title.position().mistake(cause)));
            }
            choice_groups.insert(0, routes);
            id = format!("{id}-at-{}", station.code.to_lowercase());
        }
        let is_fitted = !heading.fits.is_empty() || CourseTopic::with_id(&id, &station).is_some();
        if is_fitted {
            title = message!("title-at-station", title, station = station.name).into();
        }
        Ok(Self {
            id,
            title,
            skill: heading.skill,
            station_name: if is_fitted { station.source.label().to_owned() } else { heading.station.text },
            panels: heading.panels.filter(|panels| !panels.is_empty()).unwrap_or(PanelType::ALL.into()),
            is_shift: heading.shift,
            source: Arc::new(source),
            station,
            named_lesson,
            either_way: heading.either_way,
            choice_groups,
            wording: Arc::new(heading.wording),
            worded_text: Arc::default(),
        })
    }

    /// The lesson that teaches this drill: the one that its file names, or else the one that lists its id.
    ///
    /// The id is used, and not the file's name, so that the copy of a drill in an attempt or an assignment has it too.
    pub fn lesson(&self) -> Option<LessonId> {
        let fitted_ending = format!("-at-{}", self.station.code.to_lowercase());
        self.named_lesson.or_else(|| LessonId::teaching(self.id.strip_suffix(&fitted_ending).unwrap_or(&self.id)))
    }

    /// The wanted panel type if the drill is set on it, or else the station's own, or else the drill's first.
    pub fn panel_type_for(&self, wanted: Option<PanelType>) -> PanelType {
        let mut panel_types = wanted.into_iter().chain([self.station.options.panel]);
        panel_types.find(|panel_type| self.panels.contains(panel_type)).unwrap_or(self.panels[0])
    }
}
