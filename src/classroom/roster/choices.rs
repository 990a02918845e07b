//! What an instructor may choose for themselves about how a roster is read.

use std::ops::RangeInclusive;

use super::heading::ColumnHeading;
use super::table::SheetColumn;
use super::vocabulary::words;

/// The instructor's choices. Whatever is left empty is worked out from the headings and the contents.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RosterChoices {
    /// Places in the list of sheets.
    pub sheets: Vec<usize>,
    /// The columns of each list of names. A list has several if the parts of a name are to be joined.
    pub names: Vec<Vec<ChosenColumn>>,
    pub numbers: ChosenNumbers,
    /// Of two choices about one row, the later holds.
    pub rows: Vec<ChosenRows>,
}

/// A column, as the instructor gave it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ChosenColumn {
    At(SheetColumn),
    Headed(String),
}

/// Where the roll or PF numbers are to come from.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum ChosenNumbers {
    #[default]
    Automatic,
    Unnumbered,
    /// A column for each list of names, in the same order.
    From(Vec<ChosenColumn>),
}

/// Whether a row is to be taken as a trainee.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowChoice {
    Take,
    LeaveOut,
}

/// Where a name stands in a roster's file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct NamePlace {
    pub sheet: usize,
    pub row: usize,
    pub column: SheetColumn,
}

/// A choice about some rows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ChosenRows {
    /// These rows, in every list and sheet that is read.
    Numbered(RangeInclusive<usize>, RowChoice),
    One(NamePlace, RowChoice),
}

impl RosterChoices {
    pub(super) fn about(&self, place: NamePlace) -> Option<RowChoice> {
        self.rows.iter().rev().find_map(|chosen| match chosen {
            ChosenRows::Numbered(rows, choice) => rows.contains(&place.row).then_some(*choice),
            ChosenRows::One(one, choice) => (*one == place).then_some(*choice),
        })
    }

    /// Whether a cell has the heading of a column that was chosen for the names.
    pub(super) fn is_name_heading(&self, cell: &str) -> bool {
        self.names.iter().flatten().any(|chosen| chosen.is_heading(cell))
    }
}

impl ChosenColumn {
    /// A letter or a number is a column's place. Anything else is its heading.
    pub fn parse(text: &str) -> Self {
        let text = text.trim();
        let place = SheetColumn::parse(text).filter(|_| text.len() == 1 || text.starts_with(char::is_numeric));
        place.map_or_else(|| Self::Headed(text.to_owned()), Self::At)
    }

    fn is_heading(&self, cell: &str) -> bool {
        matches!(self, Self::Headed(heading) if !cell.is_empty() && words(heading).concat() == words(cell).concat())
    }

    /// The columns that it means, in a sheet of this width. Two letters that are no heading are a column's place.
    pub(super) fn find(&self, headings: &[ColumnHeading], width: usize) -> Vec<SheetColumn> {
        let headed = (0..headings.len()).filter(|&at| self.is_heading(&headings[at].text));
        let headed: Vec<SheetColumn> = headed.map(SheetColumn).collect();
        let place = match self {
            Self::At(column) => Some(*column),
            Self::Headed(text) => SheetColumn::parse(text),
        };
        if headed.is_empty() { place.filter(|column| column.0 < width).into_iter().collect() } else { headed }
    }

    pub(super) fn text(&self) -> String {
        match self {
            Self::At(column) => column.to_string(),
            Self::Headed(heading) => heading.clone(),
        }
    }
}
