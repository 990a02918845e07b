//! Saves a document as a drill: in the library, where the course and the assignments find it, or in a file.

use std::path::{Path, PathBuf};

use super::document::{DrillDocument, DrillField};
use super::spelling::literal;
use crate::basics::message::message;
use crate::basics::source::{FileError, FormatOne, Source};
use crate::railway::station::{BUILT_IN, Station};
use crate::storage::{Draft, DraftKind, Inputs, Library, LibraryFolder, file_name, save_new, write_output};
use crate::text::{drill_text_to_store, tr};
use crate::training::Drill;

/// Where a drill is in the library, and the id that it has there. Both stay the same when it is saved again.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SavedDrill {
    pub path: PathBuf,
    pub id: String,
}

impl SavedDrill {
    /// The drill of the library that is in this file, if it is still there.
    pub fn at(path: &Path) -> Option<Self> {
        let text = Source::read(path).ok()?;
        Some(Self { path: path.to_owned(), id: DrillDocument::read(&text, Station::default().into()).ok()?.id })
    }
}

impl DrillDocument {
    /// The text to be saved. It fails if the drill has no title, or if a trainee could not start it.
    fn finished_text(&self, id: &str, station: &str) -> Result<String, FileError> {
        let (title, label) = (self.title(), tr!("drill_making-label"));
        if title.trim().is_empty() {
            return Err(FileError::whole(&label, message!("drill_making-needs-title")));
        }
        let mut finished = Self { id: id.to_owned(), ..self.with_blanks_filled() };
        if self.sample().prose(&self.briefing).trim().is_empty() {
            finished.briefing = self.title.clone();
        }
        let drill = Drill::on(Source::new(label, finished.text(station)), self.station().clone())?;
        for &panel_type in &drill.panels {
            drill.exercise(panel_type, 0, None).map_err(|error| FileError { place: None, ..error })?;
        }
        Ok(drill_text_to_store(&drill))
    }

    /// The id of the file if it has one, or else one that is made of the title and a number.
    fn id_or_new(&self, number: u64) -> String {
        match self.id.trim().is_empty() {
            true => format!("{}-{number}", file_name(self.title().trim()).replace(' ', "-").to_lowercase()),
            false => self.id.clone(),
        }
    }

    /// Saves the drill in the library, in place of `earlier` if that is given. A new drill gets an id with `number`.
    pub fn save(&self, library: &Library, earlier: Option<&SavedDrill>, number: u64) -> Result<SavedDrill, FileError> {
        let mut id = earlier.map_or_else(|| self.id_or_new(number), |earlier| earlier.id.clone());
        let is_taken = |id: &str| {
            let others = library.read(LibraryFolder::Drills, |path| Ok(SavedDrill::at(path))).whole;
            Drill::built_in(id).is_some() || others.into_iter().flatten().any(|other| other.id == id)
        };
        if earlier.is_none() && is_taken(&id) {
            id = format!("{id}-{number}");
        }
        let mut document = self.clone();
        // The lesson that lists a drill's id must not be lost when the id has to change.
        if let Some(lesson) = self.drill().ok().and_then(|drill| drill.lesson()) {
            document.set_value(DrillField::Lesson, &literal(lesson.spelling()));
        }
        let text = document.finished_text(&id, &library.station_name(self.station())?)?;
        let path = match earlier {
            Some(earlier) => library.replace(&earlier.path, &text).map(|()| earlier.path.clone())?,
            None => library.keep(LibraryFolder::Drills, self.title().trim(), &text)?,
        };
        Ok(SavedDrill { path, id })
    }

    /// Saves the drill in a file that can be taken to another PC. A station of the user's own is saved beside it.
    pub fn save_to_file(&self, path: &Path, saved: Option<&SavedDrill>, number: u64) -> Result<(), FileError> {
        let (id, station) = (saved.map_or_else(|| self.id_or_new(number), |saved| saved.id.clone()), self.station());
        let name = match BUILT_IN.iter().find(|(_, text)| *text == station.source.text()) {
            Some((name, _)) => (*name).to_owned(),
            None => {
                self.finished_text(&id, &station.name)?;
                let name = tr!("drill_making-station-file", station = station.name);
                let beside = save_new(path.parent().unwrap_or(Path::new("")), &name, station.source.text())?;
                beside.file_name().unwrap_or_default().to_string_lossy().into_owned()
            }
        };
        write_output(path, Ok(self.finished_text(&id, &name)?), &Inputs::default())
    }

    pub fn draft(&self, saved: Option<&SavedDrill>) -> Draft {
        Draft {
            format: FormatOne,
            kind: DraftKind::Drill,
            title: self.title(),
            text: self.draft_text(),
            station: self.station().source.text().to_owned(),
            saved_as: saved.map(|saved| saved.path.clone()),
        }
    }

    /// `label` names the draft's file in an error.
    pub fn of_draft(draft: &Draft, label: &str) -> Result<Self, FileError> {
        let built_in = BUILT_IN.iter().find(|(_, text)| *text == draft.station);
        let station = Station::load(&Source::new(built_in.map_or(label, |(name, _)| name), &draft.station))?;
        Self::read(&Source::new(label, &draft.text), station.into())
    }
}
