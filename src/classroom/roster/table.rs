//! The cells of a roster as text, whatever kind of file they came from.

use std::fmt;

use crate::basics::message::shown_as_text;

/// The most rows that are read from one sheet, not counting blank ones.
pub const MOST_ROWS: usize = 20_000;
/// The most columns that are read. A sheet of attendance may be wider, but its names are on the left.
pub const MOST_COLUMNS: usize = 256;

/// A column of a sheet, counted from 0. It is shown as a spreadsheet shows it: A, B, and so on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SheetColumn(pub usize);

shown_as_text!(SheetColumn);

impl SheetColumn {
    /// Reads "B" or "2" as the second column.
    pub fn parse(text: &str) -> Option<Self> {
        let add = |sum: usize, letter: char| {
            letter.is_ascii_alphabetic().then(|| sum * 26 + usize::from(letter.to_ascii_uppercase() as u8 - b'A') + 1)
        };
        let from_one = text.parse().ok().or_else(|| (text.len() <= 2).then(|| text.chars().try_fold(0, add))?)?;
        from_one.checked_sub(1).map(Self)
    }
}

impl fmt::Display for SheetColumn {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 >= 26 {
            Self(self.0 / 26 - 1).fmt(formatter)?;
        }
        write!(formatter, "{}", char::from(b'A' + (self.0 % 26) as u8))
    }
}

/// A row that is not blank.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RosterRow {
    /// The row's number in the spreadsheet, or its line in a text file. The first is 1.
    pub number: usize,
    pub cells: Vec<String>,
    pub is_hidden: bool,
    /// Whether there is a blank row above it.
    pub follows_gap: bool,
}

impl RosterRow {
    pub fn cell(&self, column: SheetColumn) -> &str {
        self.cells.get(column.0).map_or("", String::as_str)
    }

    /// The cells that are not empty.
    pub fn filled(&self) -> impl Iterator<Item = (SheetColumn, &str)> {
        let cells = self.cells.iter().enumerate().map(|(index, cell)| (SheetColumn(index), cell.as_str()));
        cells.filter(|(_, cell)| !cell.is_empty())
    }
}

/// One sheet of a workbook, or the whole of a text file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RosterSheet {
    /// Empty for a text file.
    pub name: String,
    pub is_hidden: bool,
    pub rows: Vec<RosterRow>,
    /// Whether it has more than `MOST_ROWS` rows, so that the rest were not read.
    pub is_cut_short: bool,
}

impl RosterSheet {
    pub fn width(&self) -> usize {
        self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)
    }

    /// Fills a cell. Rows must come in order.
    pub(super) fn put(&mut self, row_number: usize, column: usize, text: &str) {
        let text = tidy(text);
        if text.is_empty() || column >= MOST_COLUMNS {
            return;
        }
        let last = self.rows.last().map(|row| row.number);
        if last != Some(row_number) {
            if self.rows.len() == MOST_ROWS {
                self.is_cut_short = true;
                return;
            }
            let follows_gap = last.is_some_and(|last| last.saturating_add(1) < row_number);
            self.rows.push(RosterRow { number: row_number, follows_gap, ..RosterRow::default() });
        }
        if let Some(row) = self.rows.last_mut() {
            row.cells.resize(row.cells.len().max(column + 1), String::new());
            row.cells[column] = text;
        }
    }

    pub(super) fn hide_rows(&mut self, is_hidden: impl Fn(usize) -> bool) {
        self.rows.iter_mut().for_each(|row| row.is_hidden = is_hidden(row.number));
    }
}

/// A cell's text with single spaces and no invisible characters. Its line breaks are kept.
fn tidy(text: &str) -> String {
    // Programs that export for Excel write ="00187", so that it keeps the zeros.
    let text = text.trim();
    let text = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).unwrap_or(text);
    let is_invisible = |letter: char| {
        letter.is_control() && !letter.is_whitespace()
            || matches!(letter, '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}')
            || ('\u{202a}'..='\u{202e}').contains(&letter)
    };
    let text = text.replace(is_invisible, "");
    let lines = text.lines().map(crate::basics::source::one_line).filter(|line| !line.is_empty());
    lines.collect::<Vec<_>>().join("\n")
}
