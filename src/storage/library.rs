//! The files that an instructor has made, and the assignments that a trainee has been given.

use std::path::{Path, PathBuf};

use super::{LoadedFiles, save_as, save_new};
use crate::basics::message::message;
use crate::basics::source::{FileError, Source};
use crate::railway::station::{BUILT_IN, Station};
use crate::training::{Demonstration, Drill};

/// One of the folders of the library. Each holds one kind of file.
#[derive(Clone, Copy)]
pub enum LibraryFolder {
    Stations,
    Drills,
    Demonstrations,
    /// The instructor's own copies of assignments, which results are graded against.
    AssignmentsSet,
    /// The assignments that a trainee has opened on this PC.
    AssignmentsGiven,
    Rosters,
    /// Work that is in an editor and has not been saved.
    Drafts,
}

impl LibraryFolder {
    pub(super) const ALL: [Self; 7] = [
        Self::Stations,
        Self::Drills,
        Self::Demonstrations,
        Self::AssignmentsSet,
        Self::AssignmentsGiven,
        Self::Rosters,
        Self::Drafts,
    ];

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Stations => "stations",
            Self::Drills => "drills",
            Self::Demonstrations => "demonstrations",
            Self::AssignmentsSet => "assignments-set",
            Self::AssignmentsGiven => "assignments-given",
            Self::Rosters => "rosters",
            Self::Drafts => "drafts",
        }
    }
}

/// The user's own stations, drills, assignments and the like, in the data folder.
#[derive(Clone)]
pub struct Library {
    home: PathBuf,
}

impl Library {
    pub fn new(home: &Path) -> Self {
        Self { home: home.to_owned() }
    }

    pub fn folder(&self, library_folder: LibraryFolder) -> PathBuf {
        self.home.join(library_folder.name())
    }

    /// Opens every file in one folder of the library, oldest first.
    pub fn read<T>(
        &self,
        library_folder: LibraryFolder,
        open: impl Fn(&Path) -> Result<T, FileError>,
    ) -> LoadedFiles<T> {
        let mut paths: Vec<PathBuf> = super::store::files_in(&self.folder(library_folder), "ron").collect();
        paths.sort_by_cached_key(|path| (path.metadata().and_then(|file| file.modified()).ok(), path.clone()));
        LoadedFiles::among(paths, |path| open(path).map(Some))
    }

    /// Moves a file out of the library. Returns its new path, so that the user can get it back.
    pub fn remove(&self, path: &Path) -> Result<PathBuf, FileError> {
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        let kept = save_new(&self.home.join("removed"), &name, Source::read(path)?.text())?;
        std::fs::remove_file(path).map_err(|error| {
            FileError::whole(&path.display().to_string(), message!("storage-cannot-be-removed", error))
        })?;
        Ok(kept)
    }

    /// Gives a file of the library new contents. The old ones go where removed files go, so that they can be got back.
    pub fn replace(&self, path: &Path, text: &str) -> Result<(), FileError> {
        if let Ok(old) = Source::read(path) {
            save_new(&self.home.join("removed"), &path.file_stem().unwrap_or_default().to_string_lossy(), old.text())?;
        }
        save_as(path, Ok(text))
    }

    /// The name by which a drill or a demonstration of the library refers to its station. A station of the user's own is
    /// copied into the library, so that the saved file still opens if the station's first file is moved.
    pub fn station_name(&self, station: &Station) -> Result<String, FileError> {
        if let Some((name, _)) = BUILT_IN.iter().find(|(_, text)| *text == station.source.text()) {
            return Ok((*name).to_owned());
        }
        let path = self.keep(LibraryFolder::Stations, &station.name, station.source.text())?;
        Ok(format!("../stations/{}", path.file_name().unwrap_or_default().display()))
    }

    /// Saves a station in place of its `earlier` file, and returns its path. A drill or a demonstration of the library
    /// might not open at the changed station. If one is set there, the earlier file stays and a new one is made.
    pub fn keep_station(&self, earlier: Option<&Path>, name: &str, text: &str) -> Result<PathBuf, FileError> {
        match earlier.filter(|earlier| !self.is_station_in_use(earlier)) {
            Some(earlier) => self.replace(earlier, text).map(|()| earlier.to_owned()),
            None => self.keep(LibraryFolder::Stations, name, text),
        }
    }

    fn is_station_in_use(&self, path: &Path) -> bool {
        let drills = self.read(LibraryFolder::Drills, |file| Ok(Drill::read(file)?.station));
        let demonstrations = self.read(LibraryFolder::Demonstrations, |file| Ok(Demonstration::read(file)?.station));
        let mut stations = drills.whole.iter().chain(&demonstrations.whole);
        stations.any(|station| Path::new(station.source.label()).file_name() == path.file_name())
    }

    /// Adds a file to the library, without overwriting any other.
    pub fn keep(&self, library_folder: LibraryFolder, name: &str, text: &str) -> Result<PathBuf, FileError> {
        save_new(&self.folder(library_folder), name, text)
    }
}
