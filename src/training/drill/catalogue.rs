//! The built-in drills, and the opening of a drill by its id or its file name.

use super::Drill;
use crate::basics::message::message;
use crate::basics::source::{FileError, Source, find_file};
use crate::railway::station::Station;
use std::path::Path;
use std::sync::Arc;

/// The id and the text of each drill of the course, in order.
const BUILT_IN: &[(&str, &str)] = include!("../../../assets/drills/course.rs");

/// The drills that choose their own gear, and so make a course for any station.
const FITTING: &[(&str, &str)] = include!("../../../assets/drills/any-station/course.rs");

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

    /// The fitting drills that this station has the gear for.
    pub fn course_at(station: &Arc<Station>) -> Vec<Self> {
        FITTING.iter().filter_map(|(id, text)| Self::on(Source::new(*id, *text), station.clone()).ok()).collect()
    }

    /// Opens one of the fitting drills, or else a file, and sets it at this station.
    pub fn open_at(name: &str, station: Arc<Station>) -> Result<Self, FileError> {
        let has_name = |(id, _): &&(&str, &str)| {
            [id.to_string(), format!("{id}-at-{}", station.code)].iter().any(|id| id.eq_ignore_ascii_case(name))
        };
        let source = match (FITTING.iter().find(has_name), find_file(Path::new(name))) {
            (Some((id, text)), _) => Source::new(*id, *text),
            (None, Some(path)) => Source::read(&path)?,
            (None, None) => {
                let advice = message!("training-no-such-fitting-drill-advice");
                return Err(FileError::whole(name, message!("training-no-such-fitting-drill").with_advice(advice)));
            }
        };
        Self::on(source, station)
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

    /// Whether this is one of the drills that make a course for any station.
    pub fn is_fitted(&self) -> bool {
        FITTING.iter().any(|(_, text)| *text == self.source.text())
    }

    pub fn is_built_in(&self) -> bool {
        BUILT_IN.iter().chain(FITTING).any(|(id, _)| *id == self.source.label())
    }
}
