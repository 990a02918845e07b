//! The names of a class, read from a CSV file in any of the forms that Excel saves.

mod entry;
mod identity;

use std::collections::BTreeMap;
use std::path::Path;

pub use entry::{Roster, RosterEntry};
pub use identity::{Identity, identify};

use super::name_key;
use crate::basics::message::message;
use crate::basics::source::{Cause, FileError, LineAndColumn, Source, one_line};

const MOST_TRAINEES: usize = 5_000;
/// How many rows are searched for the headings. A title, a date and the like may stand above them.
const MOST_ROWS_ABOVE_HEADINGS: usize = 20;
/// A heading with one of these words stands over names.
const NAME_WORDS: [&str; 16] = [
    "name",
    "names",
    "trainee",
    "trainees",
    "student",
    "candidate",
    "नाम",
    "नाव",
    "নাম",
    "ਨਾਮ",
    "નામ",
    "ନାମ",
    "பெயர்",
    "పేరు",
    "ಹೆಸರು",
    "പേര്",
];
/// A heading with one of these words is about something other than the trainee's own name.
const NOT_NAME_WORDS: [&str; 14] = [
    "father",
    "mother",
    "husband",
    "station",
    "division",
    "course",
    "batch",
    "instructor",
    "no",
    "number",
    "id",
    "list",
    "पिता",
    "स्टेशन",
];

/// A row that is not blank: its line number in the file, and its cells.
type SheetRow = (usize, Vec<String>);

fn rows(text: &str, delimiter: u8) -> Vec<SheetRow> {
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    let rows = reader.records().flatten().map(|record| {
        // The reader gives the position before any blank lines that it skipped, so those are added.
        let line = |at: &csv::Position| {
            at.line() as usize + text.bytes().skip(at.byte() as usize).take_while(|&byte| byte == b'\n').count()
        };
        (record.position().map_or(1, line), record.iter().map(one_line).collect::<Vec<_>>())
    });
    rows.filter(|(_, cells)| count_filled(cells) > 0 && !cells[0].starts_with("sep=")).collect()
}

/// Whether the last row, which begins on this line, takes in the lines after it because a quote is left open.
fn has_unclosed_quote(text: &str, line: usize) -> bool {
    let rest: Vec<&str> = text.lines().skip(line - 1).filter(|line| line.contains(char::is_alphanumeric)).collect();
    rest.len() > 1 && rest.concat().matches('"').count() % 2 == 1
}

fn count_filled(cells: &[String]) -> usize {
    cells.iter().filter(|cell| !cell.is_empty()).count()
}

/// Splits the text into rows, with whichever delimiter gives the most rows of equal width.
fn split_into_rows(text: &str) -> Vec<SheetRow> {
    let agreement = |rows: &Vec<SheetRow>| {
        let mut widths = BTreeMap::new();
        rows.iter()
            .filter(|(_, cells)| cells.len() > 1)
            .for_each(|(_, cells)| *widths.entry(cells.len()).or_insert(0) += 1);
        widths.into_iter().map(|(width, count)| (count, width)).max()
    };
    b",;\t".iter().map(|&delimiter| rows(text, delimiter)).max_by_key(agreement).unwrap_or_default()
}

fn has_word(heading: &str, words: &[&str]) -> bool {
    heading
        .to_lowercase()
        .split(|letter: char| letter.is_whitespace() || letter.is_ascii_punctuation())
        .any(|word| words.contains(&word))
}

/// The columns whose headings say that they hold the trainee's name. A first name and a surname may each have one.
fn name_columns(headings: &[String]) -> Vec<usize> {
    let find = |suits: &dyn Fn(&str) -> bool| {
        headings.iter().position(|heading| suits(heading) && !has_word(heading, &NOT_NAME_WORDS))
    };
    let parts = [&["first", "firstname", "given"][..], &["middle"], &["last", "lastname", "surname"]]
        .map(|words| find(&|heading| has_word(heading, words) && heading.to_lowercase().contains("name")));
    match parts {
        [Some(_), _, Some(_)] => parts.into_iter().flatten().collect(),
        _ => find(&|heading| has_word(heading, &NAME_WORDS[..1]))
            .or_else(|| find(&|heading| has_word(heading, &NAME_WORDS)))
            .into_iter()
            .collect(),
    }
}

/// The column with the most different cells that have no digits. In a sheet with no headings, it holds the names.
fn wordiest_column(rows: &[SheetRow]) -> usize {
    let words = |column: usize| {
        let cells = rows.iter().filter_map(|(_, cells)| cells.get(column));
        cells
            .filter(|cell| !cell.is_empty() && !cell.contains(|letter: char| letter.is_numeric()))
            .collect::<std::collections::BTreeSet<_>>()
            .len()
    };
    (0..rows.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0).min(100))
        .rev()
        .max_by_key(|&column| words(column))
        .unwrap_or(0)
}

impl Roster {
    pub fn import(path: &Path) -> Result<Self, FileError> {
        Self::from_sheet(&Source::read(path)?)
    }

    pub fn from_sheet(source: &Source) -> Result<Self, FileError> {
        let file_error = |cause: Cause| FileError::whole(source.label(), cause);
        if source.text().contains('\0') {
            return Err(file_error(message!("roster-not-csv").into()));
        }
        let rows = split_into_rows(source.text());
        let at_line =
            |line, cause: Cause| FileError { place: Some(LineAndColumn { line, column: 1 }), ..file_error(cause) };
        if let Some(line) = rows.last().map(|&(line, _)| line).filter(|&line| has_unclosed_quote(source.text(), line)) {
            let cause = message!("roster-unclosed-quote").with_advice(message!("roster-unclosed-quote-advice"));
            return Err(at_line(line, cause));
        }
        let top = || rows.iter().enumerate().take(MOST_ROWS_ABOVE_HEADINGS);
        let is_wide = top().any(|(_, (_, cells))| count_filled(cells) > 1);
        let headed = top().filter(|(_, (_, cells))| !name_columns(cells).is_empty());
        // A title may have the word "name" too. But a title fills only one cell, and is longer than a heading.
        let heading = headed
            .min_by_key(|(_, (_, cells))| (count_filled(cells) == 1, if is_wide { 0 } else { cells.concat().len() }));
        let (first, columns) = match heading.filter(|(_, (_, cells))| !is_wide || count_filled(cells) > 1) {
            Some((index, (_, cells))) => (index + 1, name_columns(cells)),
            None => (
                top().position(|(_, (_, cells))| !is_wide || count_filled(cells) > 1).unwrap_or(0),
                vec![wordiest_column(&rows)],
            ),
        };
        let (mut names, mut seen) = (Vec::new(), BTreeMap::new());
        for (line, cells) in &rows[first..] {
            let parts: Vec<&str> = columns
                .iter()
                .filter_map(|&column| cells.get(column))
                .map(String::as_str)
                .filter(|part| !part.is_empty())
                .collect();
            let name = parts.join(" ");
            if name.contains("??") || name.contains(char::REPLACEMENT_CHARACTER) {
                return Err(at_line(*line, message!("roster-letters-lost").into()));
            }
            // Two trainees with one name must not share a record.
            match *seen.entry(name_key(&name)).and_modify(|count| *count += 1).or_insert(1) {
                _ if name.is_empty() => {}
                1 => names.push(name),
                count => names.push(format!("{name} ({count})")),
            }
        }
        match names.len() {
            0 => Err(file_error(message!("roster-no-names").into())),
            1..=MOST_TRAINEES => Ok(Self::new(names.into_iter().map(RosterEntry::named).collect())),
            _ => Err(file_error(message!("roster-too-many-names", limit = MOST_TRAINEES).into())),
        }
    }
}
