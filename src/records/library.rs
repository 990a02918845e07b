//! The files that an instructor has made, and the assignments that a trainee has been given.

use std::path::{Path, PathBuf};

use super::{Found, save_new};
use crate::source::FileError;

#[derive(Clone, Copy)]
pub enum Shelf {
    Stations,
    Drills,
    Demonstrations,
    /// The instructor's own copies, which results are graded against.
    AssignmentsSet,
    AssignmentsGiven,
    Outbox,
    Rosters,
}

#[derive(Clone)]
pub struct Library {
    home: PathBuf,
}

impl Library {
    pub fn new(home: &Path) -> Self {
        Self { home: home.to_owned() }
    }

    pub fn folder(&self, shelf: Shelf) -> PathBuf {
        self.home.join(match shelf {
            Shelf::Stations => "stations",
            Shelf::Drills => "drills",
            Shelf::Demonstrations => "demonstrations",
            Shelf::AssignmentsSet => "assignments-set",
            Shelf::AssignmentsGiven => "assignments-given",
            Shelf::Outbox => "outbox",
            Shelf::Rosters => "rosters",
        })
    }

    /// Oldest first.
    pub fn read<T>(&self, shelf: Shelf, open: impl Fn(&Path) -> Result<T, FileError>) -> Found<T> {
        let mut paths: Vec<PathBuf> = super::store::files_in(&self.folder(shelf), "ron").collect();
        paths.sort_by_cached_key(|path| (path.metadata().and_then(|file| file.modified()).ok(), path.clone()));
        Found::among(paths, |path| open(path).map(Some))
    }

    pub fn keep(&self, shelf: Shelf, name: &str, text: &str) -> Result<PathBuf, FileError> {
        save_new(&self.folder(shelf), name, text)
    }
}
