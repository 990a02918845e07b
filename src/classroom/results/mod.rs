//! What the attempts in a class's folder add up to: a table of trainees against tasks, with remarks.

mod column;
mod copies;
mod gathering;
mod people;
mod remarks;
mod row;
mod weak_points;
mod work;

use std::path::PathBuf;

pub use column::{ColumnKey, ResultsColumn};
pub use remarks::{SheetRemark, labels};
pub use row::{CellAttempt, Membership, OverallResult, ResultsCell, TraineeResults, TraineeTotal};
pub use weak_points::WeakPoints;
pub use work::MarkedWork;

use super::{Assignment, Corrections, Identity, Roster, identify};
use crate::basics::calendar::RealTime;
use crate::basics::source::FileError;
use crate::storage::Inputs;
use crate::text::tr;

/// An assignment whose results are shown.
pub struct ShownAssignment {
    pub set: Assignment,
    /// Its file in the class's folder, if the instructor has no copy of their own to mark against.
    pub found_at: Option<PathBuf>,
}

impl ShownAssignment {
    /// Says that the marks rest on a file that the trainees could reach, if they do.
    pub fn caution(&self) -> Option<String> {
        let file = self.found_at.as_ref()?.file_name()?.to_string_lossy().into_owned();
        Some(tr!("results-assignment-from-folder", title = self.set.title, file))
    }
}

/// A class's results.
pub struct Results {
    pub assignments: Vec<ShownAssignment>,
    /// Whether one assignment was asked for. Practice is then only shown beside it.
    pub is_of_one_assignment: bool,
    /// The titles of the examinations that are left out, because this is a trainee's PC and their marks are held back.
    pub withheld: Vec<String>,
    /// The parts of each assignment, and then the practice.
    pub columns: Vec<ResultsColumn>,
    /// The class in the order of the roster, and then those who are not on it.
    pub rows: Vec<TraineeResults>,
    pub weak_points: WeakPoints,
    pub corrections: Corrections,
    /// Why attempts or corrections may be missing from these results.
    pub gaps: Vec<FileError>,
    pub skipped: Vec<FileError>,
    /// How many files were left out because they are copies of another attempt.
    pub duplicates: usize,
    /// The files that the results come from, which saving them must not replace.
    pub inputs: Inputs,
}

/// One trainee's cell in one column.
#[derive(Clone, Copy)]
pub struct PlacedCell<'a> {
    pub row: &'a TraineeResults,
    pub column: &'a ResultsColumn,
    pub cell: &'a ResultsCell,
}

impl Results {
    /// How many trainees the class has. A name that is not on the roster is not one more.
    pub fn class_size(&self) -> usize {
        self.rows.iter().filter(|row| row.is_of_class()).count()
    }

    /// The rows that the instructor should give to someone, or add to the class. Mere practice by a stranger is not
    /// worth that, where there is assigned work.
    pub fn unlisted(&self) -> impl Iterator<Item = &TraineeResults> {
        self.rows
            .iter()
            .filter(|row| !row.is_of_class() && (self.assignments.is_empty() || !row.assignments.is_empty()))
    }

    pub fn has_practice(&self) -> bool {
        self.columns.iter().any(|column| column.key.is_practice())
    }

    /// Whether every assignment here has a list of its own, and nobody of the roster is on any of those lists.
    pub fn is_for_another_class_than(&self, roster: &Roster) -> bool {
        let is_apart = |shown: &ShownAssignment| {
            let list = &shown.set.trainees;
            let mut identities = roster.entries.iter().map(|it| identify(list, &it.name, it.number.as_ref()));
            !list.is_empty() && !identities.any(|identity| matches!(identity, Identity::Is(_)))
        };
        !roster.entries.is_empty() && !self.assignments.is_empty() && self.assignments.iter().all(is_apart)
    }

    pub fn assignment(&self, id: &str) -> Option<&Assignment> {
        self.assignments.iter().map(|shown| &shown.set).find(|set| set.id == id)
    }

    /// The columns of the assignment that has this id, or with `None` those of the practice.
    pub fn columns_of<'a>(&'a self, assignment: Option<&'a str>) -> impl Iterator<Item = &'a ResultsColumn> {
        self.columns.iter().filter(move |column| column.key.assignment() == assignment)
    }

    pub fn cells<'a>(&'a self, row: &'a TraineeResults) -> impl Iterator<Item = PlacedCell<'a>> {
        self.columns.iter().zip(&row.cells).map(move |(column, cell)| PlacedCell { row, column, cell })
    }

    /// A trainee's cells in the columns that [`Self::columns_of`] gives.
    pub fn cells_of<'a>(
        &'a self,
        row: &'a TraineeResults,
        assignment: Option<&'a str>,
    ) -> impl Iterator<Item = PlacedCell<'a>> {
        self.cells(row).filter(move |placed| placed.column.key.assignment() == assignment)
    }

    /// Whether a row belongs in the table of that assignment, or with `None` in the table of the practice.
    pub fn takes_part(&self, row: &TraineeResults, assignment: Option<&str>) -> bool {
        match assignment {
            Some(id) => row.assignments.contains(id),
            None => self.assignments.is_empty() || self.cells_of(row, None).any(|it| !it.cell.attempts.is_empty()),
        }
    }

    pub fn total(&self, row: &TraineeResults, assignment: &str) -> TraineeTotal {
        TraineeTotal::of(&self.cells_of(row, Some(assignment)).map(|placed| placed.cell).collect::<Vec<_>>())
    }

    /// The cells that a list of the results has a line for, trainee by trainee.
    ///
    /// Nobody owes practice, so an empty cell of it has no line, and nor has that of a name that is not on the roster.
    /// But where nothing was assigned, one line for each
    /// drill shows who has not handed it in.
    pub fn lines(&self) -> impl Iterator<Item = PlacedCell<'_>> {
        self.rows.iter().flat_map(move |row| {
            let cells: Vec<PlacedCell<'_>> = self.cells(row).collect();
            let has_line = |(index, placed): &(usize, &PlacedCell<'_>)| match placed.column.key.assignment() {
                _ if !placed.cell.attempts.is_empty() => true,
                _ if !row.is_of_class() => false,
                Some(id) => row.assignments.contains(id),
                None if !self.assignments.is_empty() => false,
                None => cells.iter().enumerate().all(|(other_index, other)| {
                    other.column.key.drill() != placed.column.key.drill()
                        || other.cell.attempts.is_empty() && other_index >= *index
                }),
            };
            cells.iter().enumerate().filter(has_line).map(|(_, placed)| *placed).collect::<Vec<_>>()
        })
    }

    /// What the instructor must know about the results as a whole before relying on them.
    pub fn cautions(&self) -> Vec<String> {
        let gaps = self.gaps.iter().map(|error| tr!("results-gap", error));
        let withheld = self.withheld.iter().map(|title| tr!("results-withheld", title));
        let still_open = self.assignments.iter().filter_map(|shown| {
            let closes = shown.set.examination.closes.filter(|&closes| RealTime::now() < closes)?;
            Some(tr!("results-still-open", title = shown.set.title, closes))
        });
        withheld
            .chain(still_open)
            .chain(gaps)
            .chain(self.assignments.iter().filter_map(ShownAssignment::caution))
            .collect()
    }
}
