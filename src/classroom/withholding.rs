//! Keeps an examination's marks out of the results on a trainee's PC, for as long as they are held back.

use super::{Assignment, Class, holds_back_marks};
use crate::basics::calendar::RealTime;
use crate::basics::source::FileError;
use crate::storage::Library;

impl Class {
    /// Refreshes the folder, and finds which assignments' marks the PC with this library must not show yet. Returns
    /// whether anything is different.
    pub fn refresh_for(&mut self, library: Option<&Library>) -> Result<bool, FileError> {
        let (is_different, now) = (self.refresh()?, RealTime::now());
        let is_held = |set: &&Assignment| library.is_some_and(|library| holds_back_marks(library, set, now));
        let withheld: Vec<String> = self.marker.assignments.iter().filter(is_held).map(|set| set.id.clone()).collect();
        Ok(std::mem::replace(&mut self.survey.withheld, withheld) != self.survey.withheld || is_different)
    }

    pub(super) fn is_withheld(&self, assignment: &str) -> bool {
        self.survey.withheld.iter().any(|id| id == assignment)
    }
}
