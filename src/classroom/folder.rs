//! Reads and grades the attempts in a class's folder. `class.rs` adds them up.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;

use super::survey::{FileStamp, FolderSurvey};
use super::{AttemptMarker, MarkedAttempt};
use crate::basics::progress::Progress;
use crate::basics::source::FileError;

/// The result of marking one file.
type MarkedFile = Result<Arc<MarkedAttempt>, FileError>;

/// A folder that attempts are handed in to, with the marks of each file in it.
#[derive(Clone)]
pub struct Class {
    pub folder: PathBuf,
    /// The instructor's own copies, and then any other assignments that were found in the folder.
    pub marker: Arc<AttemptMarker>,
    /// How many files have been marked. The window reads it while other threads do the marking.
    pub progress: Arc<Progress>,
    /// How many of the marker's assignments are the instructor's own.
    pub(super) own_assignments: usize,
    pub(super) survey: FolderSurvey,
    files: BTreeMap<PathBuf, (FileStamp, MarkedFile)>,
}

impl Class {
    pub fn new(folder: &Path, marker: AttemptMarker) -> Self {
        Self {
            folder: folder.to_owned(),
            own_assignments: marker.assignments.len(),
            marker: Arc::new(marker),
            progress: Arc::default(),
            survey: FolderSurvey::default(),
            files: BTreeMap::new(),
        }
    }

    /// Marks the files that are new or changed, on every core. Returns whether anything is different.
    pub fn refresh(&mut self) -> Result<bool, FileError> {
        let changes = self.survey.refresh(&self.folder)?;
        if changes.of_assignments {
            self.adopt_found_assignments();
        }
        if !changes.witnesses.is_empty() {
            let is_unaffected = |marked: &Arc<MarkedAttempt>| !changes.witnesses.contains(&marked.testimony.path);
            self.files.retain(|_, (_, outcome)| outcome.as_ref().is_ok_and(is_unaffected));
        }
        let found: BTreeMap<&Path, FileStamp> = self.survey.attempt_files().collect();
        self.files.retain(|path, (stamp, _)| found.get(path.as_path()) == Some(stamp));
        let changed: Vec<_> = found.into_iter().filter(|(path, _)| !self.files.contains_key(*path)).collect();
        self.progress.begin(changed.len());
        let mark = |(path, stamp): (&Path, FileStamp)| {
            let outcome = self.marker.mark(path).map(Arc::new);
            self.progress.advance();
            (path.to_owned(), (stamp, outcome))
        };
        let marked: Vec<_> = changed.into_par_iter().map(mark).collect();
        self.files.extend(marked);
        Ok(changes.of_anything)
    }

    /// Marks against the assignments in the folder too, unless the instructor has a copy of their own.
    fn adopt_found_assignments(&mut self) {
        let mut assignments = self.marker.assignments[..self.own_assignments].to_vec();
        for (_, found) in self.survey.assignments() {
            if assignments.iter().all(|known| known.id != found.id) {
                assignments.push(found.clone());
            }
        }
        if assignments.len().max(self.marker.assignments.len()) > self.own_assignments {
            // Only a mark that may depend on the assignments in the folder is worked out again.
            let is_own = |id: &String| assignments[..self.own_assignments].iter().any(|own| own.id == *id);
            self.files
                .retain(|_, (_, outcome)| outcome.as_ref().is_ok_and(|it| it.assignment.as_ref().is_none_or(is_own)));
            Arc::make_mut(&mut self.marker).assignments = assignments;
        }
    }

    /// Each attempt with its mark, or the reason why it has none, in the order of the files' names.
    pub(super) fn marked_files(&self) -> impl Iterator<Item = &MarkedFile> {
        self.files.values().map(|(_, outcome)| outcome)
    }
}
