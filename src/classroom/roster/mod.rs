//! The trainees of a class, read from a list as an office made it.
//!
//! `formats` turns a file into sheets of text. `blocks` finds the rows of headings, `columns` chooses the columns below
//! them, and `rows` tells the trainees from the titles, totals and signatures. The outcome accounts for every row.

mod blocks;
mod choices;
mod column_contents;
mod columns;
mod entry;
mod formats;
mod heading;
mod identity;
mod list_row;
mod name_cell;
mod numbers;
mod outcome;
mod reading;
mod repeats;
mod rows;
mod table;
mod vocabulary;
mod wording;

use std::path::Path;

use crate::basics::message::Message;
use crate::basics::source::{FileError, Source};
pub use choices::{ChosenColumn, ChosenNumbers, ChosenRows, RosterChoices, RowChoice};
pub use entry::{Roster, RosterEntry};
pub use formats::RosterSource;
pub use identity::{Identity, identify};
use outcome::RosterWarning;
#[cfg(feature = "gui")]
pub use {
    outcome::{LeftOutReason, NameList, ReadRow, RosterProblem, RosterReading, RowVerdict},
    table::SheetColumn,
    wording::shortened,
};

/// A roster, with the sentences that say which columns were used and which rows were left out.
pub struct ImportedRoster {
    pub roster: Roster,
    pub account: Vec<Message>,
    /// Whether any trainee's number could not be used, because it was rounded or is another's too.
    pub has_lost_numbers: bool,
}

impl Roster {
    /// The endings of the files that may be rosters.
    pub const EXTENSIONS: [&str; 10] = ["xlsx", "xls", "xlsm", "xlsb", "ods", "csv", "tsv", "txt", "htm", "html"];

    /// Whether a file is to be read as a roster. A list may begin with "Station", as a station's own file does.
    pub fn is_in(path: &Path, source: &Source) -> bool {
        let is_own_file = source.kind().is_some() && source.text().contains("format");
        Self::may_be_in(path) && !is_own_file
    }

    /// Whether a file's name ends as a roster's may.
    pub fn may_be_in(path: &Path) -> bool {
        path.extension().is_some_and(|found| Self::EXTENSIONS.iter().any(|ending| found.eq_ignore_ascii_case(ending)))
    }
}

impl RosterSource {
    /// Reads the roster, or refuses it with the cause and the flag that settles it.
    pub fn import(&self, choices: &RosterChoices) -> Result<ImportedRoster, FileError> {
        let reading = self.read(choices);
        let roster = reading.roster().map_err(|problem| problem.error(self))?;
        let is_loss = |warning| matches!(warning, &RosterWarning::RoundedNumbers(_) | &RosterWarning::SharedNumber(..));
        Ok(ImportedRoster {
            roster,
            account: reading.account(self),
            has_lost_numbers: reading.warnings.iter().any(is_loss),
        })
    }
}
