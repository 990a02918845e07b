//! The built-in drills, and the opening of a drill by its id or its file name.

use super::Drill;
use crate::basics::message::message;
use crate::basics::progress::Progress;
use crate::basics::source::{FileError, Source, find_file};
use crate::railway::station::Station;
use crate::training::station_course::CourseTopic;
use crate::training::{DrillRun, StationCourse};
use std::path::Path;
use std::sync::Arc;

/// The id and the text of each drill of the course, in order.
const BUILT_IN: &[(&str, &str)] = include!("../../../assets/drills/course.rs");

/// The drills that were a station's own course before that was written out for each station. Attempts at them are
/// still compared with them, so they are never edited.
const EARLIER_FORMS: &[(&str, &str)] = include!("../../../assets/drills/any-station/course.rs");

impl Drill {
    /// The built-in course, in order.
    pub fn course() -> Result<Vec<Self>, FileError> {
        let mut drills: Vec<Self> = Vec::new();
        for (id, text) in BUILT_IN {
            let drill = Self::load_among(Source::new(*id, *text), Path::new(""), &drills)?;
            drills.push(drill);
        }
        Ok(drills)
    }

    /// The drills of this station's own course. The first call for a station may take seconds.
    pub fn course_at(station: &Arc<Station>) -> Vec<Self> {
        StationCourse::of(station, &Progress::default()).drills
    }

    /// Each form that the drill with this id has had in the station's own course, with today's first.
    pub fn forms_at(drill_id: &str, station: &Arc<Station>) -> Vec<Self> {
        let topic = CourseTopic::with_id(drill_id, station).into_iter();
        topic.flat_map(|topic| [topic.drill_at(station).ok(), Self::earlier_form(topic, station)]).flatten().collect()
    }

    fn earlier_form(topic: CourseTopic, station: &Arc<Station>) -> Option<Self> {
        let (id, text) = EARLIER_FORMS.iter().find(|(id, _)| *id == topic.spelling())?;
        Self::on(Source::new(*id, *text), station.clone()).ok()
    }

    /// Opens a drill of this station's own course, or else a file, and sets it at this station.
    ///
    /// An id that the course now leaves out still opens in its earlier form, if that form can be passed.
    pub fn open_at(name: &str, station: Arc<Station>) -> Result<Self, FileError> {
        match (CourseTopic::named(name, &station), find_file(Path::new(name))) {
            (Some(topic), _) => topic.drill_at(&station).or_else(|reason| {
                let cause =
                    message!("training-left-out-cannot-open", station = station.name).with_advice(reason.message());
                Self::earlier_form(topic, &station).filter(Self::is_fair).ok_or_else(|| FileError::whole(name, cause))
            }),
            (None, Some(path)) => Self::on(Source::read(&path)?, station),
            (None, None) => {
                let advice = message!("training-no-such-fitting-drill-advice");
                Err(FileError::whole(name, message!("training-no-such-fitting-drill").with_advice(advice)))
            }
        }
    }

    /// Whether its first variant is a fair test on each of its panel types.
    fn is_fair(&self) -> bool {
        self.panels.iter().all(|&panel_type| {
            let run = self.exercise(panel_type, 0, None).and_then(|exercise| DrillRun::begin(Arc::new(exercise)));
            run.is_ok_and(|run| run.try_answer().is_ok())
        })
    }

    /// The drill of the course that has this id, if there is one.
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
            None => {
                let advice = message!("training-no-such-drill-advice");
                Err(FileError::whole(name, message!("training-no-such-drill").with_advice(advice)))
            }
        }
    }

    /// Whether this is one of the drills of its station's own course.
    pub fn is_fitted(&self) -> bool {
        CourseTopic::with_id(&self.id, &self.station).is_some()
    }

    pub fn is_built_in(&self) -> bool {
        let mut ids = BUILT_IN.iter().map(|(id, _)| *id).chain(CourseTopic::ALL.map(CourseTopic::spelling));
        ids.any(|id| id == self.source.label())
    }
}
