//! Reads the present trainee's records, and the course that they belong to, on another thread.

use std::sync::Arc;

use crate::basics::source::FileError;
use crate::gui::shell::AppContext;
use crate::railway::station::Station;
use crate::storage::{History, Library, LibraryFolder, Store};
use crate::training::{Drill, read_station};

/// All that another thread needs to read one trainee's records.
pub struct RecordReader {
    trainee: String,
    pub store: Option<Store>,
    library: Option<Library>,
}

impl RecordReader {
    pub fn new(app: &AppContext) -> Self {
        let (trainee, storage) = (app.trainee().to_owned(), &app.storage);
        Self { store: storage.store.clone(), library: storage.library.clone(), trainee }
    }

    /// The trainee's records, and an error for each damaged file.
    pub fn history(&self) -> (History, Vec<FileError>) {
        self.store.as_ref().map(|store| store.history(&self.trainee)).unwrap_or_default()
    }

    /// The built-in drills, and then the user's own. The course screen reports any that is damaged.
    pub fn main_course(&self) -> Vec<Drill> {
        let own = self.library.iter().flat_map(|library| library.read(LibraryFolder::Drills, Drill::read).whole);
        Drill::course().unwrap_or_default().into_iter().chain(own).collect()
    }

    /// The course that has this drill: the main course, or else one that is fitted to a station.
    pub fn course_with(&self, drill_id: &str) -> Option<Vec<Drill>> {
        let own = self.library.iter().flat_map(|library| library.read(LibraryFolder::Stations, read_station).whole);
        let has_drill = |course: &Vec<Drill>| course.iter().any(|drill| drill.id == drill_id);
        Some(self.main_course()).filter(has_drill).or_else(|| {
            Station::built_in().chain(own).map(|station| Drill::course_at(&Arc::new(station))).find(has_drill)
        })
    }
}
