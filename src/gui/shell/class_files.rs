//! The roster and the assignments that the instructor's screens keep in the library.

use crate::basics::message::message;
use crate::basics::source::Source;
use crate::classroom::{Assignment, Roster};
use crate::gui::shell::AppContext;
use crate::storage::LibraryFolder;

impl AppContext {
    /// The roster that was imported last. It is empty if there is none.
    pub fn latest_roster(&mut self) -> Roster {
        self.read_library_folder(LibraryFolder::Rosters, |path| Source::read(path)?.parse()).pop().unwrap_or_default()
    }

    /// Makes this the class's roster, for later runs too.
    pub fn keep_roster(&mut self, roster: &Roster) {
        if let (Some(first), Some(last)) = (roster.entries.first(), roster.entries.last()) {
            self.notify(message!(
                "roster-imported",
                count = roster.entries.len(),
                first = first.name,
                last = last.name
            ));
        }
        self.keep_in_library(LibraryFolder::Rosters, "roster".to_owned(), ron::to_string(roster).ok());
    }

    pub fn keep_assignment(&mut self, library_folder: LibraryFolder, assignment: &Assignment) {
        self.keep_in_library(library_folder, assignment.title.clone(), assignment.text().ok());
    }

    fn keep_in_library(&mut self, library_folder: LibraryFolder, name: String, text: Option<String>) {
        if let Some((library, text)) = self.library_to_write().zip(text) {
            self.write_to_disk(
                move || library.keep(library_folder, &name, &text),
                |kept, app| _ = app.report_error(kept),
            );
        }
    }
}
