//! Reads the present trainee's records, and the course that they belong to, on another thread.

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::{Arc, OnceLock};

use crate::basics::source::FileError;
use crate::gui::shell::AppContext;
use crate::gui::shell::background_job::{BackgroundJob, UNNOTICED_WAIT};
use crate::railway::station::Station;
use crate::storage::{Attempt, History, LessonDone, Library, LibraryFolder, LoadedFiles, Store, name_key};
use crate::training::lesson::LessonId;
use crate::training::{Drill, StationCourse, read_station};

/// The built-in stations, which are loaded once for all the screens.
pub fn built_in_stations() -> &'static [Arc<Station>] {
    static STATIONS: OnceLock<Vec<Arc<Station>>> = OnceLock::new();
    STATIONS.get_or_init(|| Station::built_in().map(Arc::new).collect())
}

/// All that another thread needs to read one trainee's records.
pub struct RecordReader {
    trainee: String,
    pub store: Option<Store>,
    library: Option<Library>,
    /// An error for each file that `read_store` or `read_library` could not load.
    damaged: Vec<FileError>,
}

impl RecordReader {
    pub fn new(app: &AppContext) -> Self {
        let (trainee, storage) = (app.trainee().to_owned(), &app.storage);
        Self { store: storage.store.clone(), library: storage.library.clone(), trainee, damaged: vec![] }
    }

    /// Does some reading, and returns its result with the errors of the damaged files that it met.
    pub fn noting_damage<T>(mut self, read: impl FnOnce(&mut Self) -> T) -> LoadedFiles<T> {
        LoadedFiles { whole: vec![read(&mut self)], damaged: self.damaged }
    }

    /// Reads records from the store, and returns those that loaded without a problem.
    pub fn read_store<T>(&mut self, read: impl FnOnce(&Store) -> LoadedFiles<T>) -> Vec<T> {
        self.store.as_ref().map(read).map(|found| self.whole_among(found)).unwrap_or_default()
    }

    /// Opens each file in one folder of the library, and returns those that loaded without a problem.
    pub fn read_library<T>(&mut self, folder: LibraryFolder, open: impl Fn(&Path) -> Result<T, FileError>) -> Vec<T> {
        let found = self.library.as_ref().map(|library| library.read(folder, open));
        found.map(|found| self.whole_among(found)).unwrap_or_default()
    }

    fn whole_among<T>(&mut self, LoadedFiles { whole, damaged }: LoadedFiles<T>) -> Vec<T> {
        self.damaged.extend(damaged);
        whole
    }

    /// Whether this is the trainee's name, however it is spaced or capitalised.
    pub fn is_trainee(&self, name: &str) -> bool {
        name_key(name) == name_key(&self.trainee)
    }

    /// The trainee's attempts whose marks may be seen, oldest first.
    pub fn attempts(&mut self) -> Vec<Attempt> {
        let mut attempts = self.read_store(Store::attempts);
        attempts.retain(|attempt| self.is_trainee(&attempt.header.trainee));
        attempts
    }

    pub fn lessons_done(&mut self) -> BTreeSet<LessonId> {
        let records = self.read_store(Store::lessons_done);
        LessonDone::by(&self.trainee, &records)
    }

    /// The user's own stations.
    pub fn own_stations(&mut self) -> Vec<Arc<Station>> {
        self.read_library(LibraryFolder::Stations, read_station).into_iter().map(Arc::new).collect()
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
            let stations =
                Station::built_in().chain(own).filter(|station| StationCourse::could_have(drill_id, station));
            stations.map(|station| Drill::course_at(&Arc::new(station))).find(has_drill)
        })
    }
}

/// A screen's one reading of its records, which is begun when the screen is first drawn.
#[derive(Default)]
pub enum RecordReading<T> {
    #[default]
    Due,
    Begun(BackgroundJob<LoadedFiles<T>>),
}

impl<T: Send + 'static> RecordReading<T> {
    /// Has `read` done on another thread, and returns its result once. Each damaged file gives a notice.
    pub fn poll(
        &mut self,
        app: &mut AppContext,
        read: impl FnOnce(&mut RecordReader) -> T + Send + 'static,
    ) -> Option<T> {
        let found = match self {
            Self::Begun(job) => job.finished(),
            Self::Due => {
                let reader = RecordReader::new(app);
                let mut job = app.storage.replays.add(move || reader.noting_damage(read));
                let found = job.finished_within(UNNOTICED_WAIT);
                *self = Self::Begun(job);
                found
            }
        };
        app.report_damaged(found?).pop()
    }

    pub fn has_ended(&self) -> bool {
        matches!(self, Self::Begun(job) if !job.is_running())
    }
}
