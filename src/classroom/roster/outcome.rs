//! What came of reading a roster: the columns that were used, and what was done with each row.

use std::ops::Range;

use super::choices::NamePlace;
use super::entry::{Roster, RosterEntry};
use super::table::SheetColumn;
use crate::storage::RollNumber;

/// A column with its heading, which is empty if it has none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HeadedColumn {
    pub column: SheetColumn,
    pub heading: String,
}

/// Why a column was taken to hold the names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColumnBasis {
    Heading,
    Contents,
    Chosen,
}

/// The columns of one list of trainees.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NameList {
    /// The parts of the name, in the order in which they are joined. There is at least one.
    pub names: Vec<HeadedColumn>,
    pub number: Option<HeadedColumn>,
    pub basis: ColumnBasis,
    /// All the columns that belong to this list, and not to one beside it.
    pub(super) span: Range<usize>,
}

/// Why a row is not a trainee.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LeftOutReason {
    Headings,
    AboveHeadings,
    Title,
    NoName,
    Total,
    Signature,
    Note,
    BelowList,
    OtherTable,
    Hidden,
    /// An earlier row has the same name and the same number.
    Repeated,
    ByChoice,
}

/// Why only the instructor can say whether a row is a trainee.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowDoubt {
    NoSerial,
    AboveHeadings,
    SeveralNames,
    ExtraCell,
    /// It has a serial number and a name, but the name is not in the column of names.
    OtherColumn,
    LettersLost,
}

/// Whether a row is a trainee.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowVerdict {
    Taken,
    LeftOut(LeftOutReason),
    InDoubt(RowDoubt),
}

/// One row of one list, and what was done with it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadRow {
    pub place: NamePlace,
    /// The row's cells in this list, on one line.
    pub text: String,
    /// The trainee that it gives, or would give if it were taken. It is None if the name's cell is empty.
    pub entry: Option<RosterEntry>,
    pub verdict: RowVerdict,
}

/// Something that the instructor should know about a roster that can be used.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RosterWarning {
    /// In these rows Excel has rounded the number, so the trainees have none.
    RoundedNumbers(Vec<usize>),
    /// These rows have no number, though others have.
    MissingNumbers(Vec<usize>),
    /// These rows have the same number, so none of them keeps it.
    SharedNumber(RollNumber, Vec<usize>),
    /// The trainee in this row has the name of an earlier one, and is given this name.
    Namesake(usize, String),
    /// In these rows a designation or a father's name was cut from the name.
    Shortened(Vec<usize>),
    /// This sheet has something in it, but was not read.
    SheetNotRead(usize),
}

/// Why a roster cannot be used as it has been read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RosterProblem {
    NoNames,
    OldHindiFont,
    TooManyNames,
    TooManyRows,
    /// Each of these sheets has names.
    SeveralSheets(Vec<usize>),
    /// Only this sheet has names, and it is hidden.
    OnlyHiddenSheet(usize),
    /// The names may be in any of these columns.
    SeveralColumns(Vec<HeadedColumn>),
    /// The instructor chose a column, by this text, that the sheet does not have.
    NoSuchColumn(String),
    /// The instructor chose to take this row, which has no name.
    NoSuchRow(usize),
    RowInDoubt(Box<ReadRow>, RowDoubt),
}

/// A roster's file as it was read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RosterReading {
    /// The sheets that were read.
    pub sheets: Vec<usize>,
    /// Each different list, with its sheet.
    pub lists: Vec<(usize, NameList)>,
    /// Every row that is not blank, list by list.
    pub rows: Vec<ReadRow>,
    pub warnings: Vec<RosterWarning>,
    pub problem: Option<RosterProblem>,
}

impl RosterReading {
    pub fn trainees(&self) -> impl Iterator<Item = &RosterEntry> {
        self.rows.iter().filter(|row| row.verdict == RowVerdict::Taken).filter_map(|row| row.entry.as_ref())
    }

    pub fn roster(&self) -> Result<Roster, &RosterProblem> {
        self.problem.as_ref().map_or_else(|| Ok(Roster::new(self.trainees().cloned().collect())), Err)
    }
}
