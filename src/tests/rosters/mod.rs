//! Rosters as offices make them, and the matching of typed names against a roster.

mod choices;
mod corpus;
mod files;
mod identity;

use std::path::{Path, PathBuf};

use crate::classroom::roster::{RosterChoices, RosterSource};

pub fn sample(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/rosters").join(name)
}

/// The trainees as "Asha Rao #00187 | K. Ramesh", or else "refused: " and the error.
fn read_with(bytes: &[u8], choices: &RosterChoices) -> String {
    match RosterSource::from_bytes("class.csv", bytes).and_then(|source| source.import(choices)) {
        Ok(imported) => {
            let entries = imported.roster.entries.into_iter();
            let written =
                entries.map(|it| it.number.map_or(it.name.clone(), |number| format!("{} #{number}", it.name)));
            written.collect::<Vec<_>>().join(" | ")
        }
        Err(error) => format!("refused: {error}"),
    }
}

fn read(bytes: impl AsRef<[u8]>) -> String {
    read_with(bytes.as_ref(), &RosterChoices::default())
}

/// What the instructor is told about a roster that can be used.
fn account(bytes: impl AsRef<[u8]>) -> Vec<String> {
    let imported = RosterSource::from_bytes("class.csv", bytes.as_ref()).unwrap().import(&RosterChoices::default());
    imported.unwrap().account.iter().map(ToString::to_string).collect()
}

#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, cause: &str) {
    let outcome = read(bytes);
    assert!(outcome.starts_with("refused: class.csv") && outcome.contains(cause), "no \"{cause}\" in: {outcome}");
}

/// A workbook with these sheets, each of which is given as its name and its rows.
pub fn workbook(sheets: &[(&str, &[&[&str]])]) -> Vec<u8> {
    let mut book = rust_xlsxwriter::Workbook::new();
    for (name, rows) in sheets {
        let sheet = book.add_worksheet().set_name(*name).unwrap();
        for (row, cells) in (0..).zip(*rows) {
            sheet.write_row(row, 0, cells.iter().copied()).unwrap();
        }
    }
    book.save_to_buffer().unwrap()
}
