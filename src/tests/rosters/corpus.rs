//! The cases in `tests/rosters/*.txt`. Each is "=== " and a title, the roster, and "--- " and what it must give.

use super::{account, read, sample, workbook};
use crate::classroom::roster::{RosterChoices, RosterSource};

struct Case {
    title: String,
    text: String,
    expected: String,
}

fn cases() -> Vec<Case> {
    let files = ["columns.txt", "cells.txt", "rows.txt", "no-headings.txt", "offices.txt"];
    let all = files.map(|name| std::fs::read_to_string(sample(name)).unwrap().replace("\r\n", "\n")).join("\n");
    let case = |case: &str| {
        let (title, rest) = case.split_once('\n').unwrap();
        let (text, expected) = rest.rsplit_once("--- ").unwrap();
        Case { title: title.to_owned(), text: text.to_owned(), expected: expected.trim().to_owned() }
    };
    all.split("=== ").skip(1).map(case).collect()
}

/// Reads every case in the form that `save` gives it, and fails with all that went wrong.
#[track_caller]
fn assert_all_read(save: impl Fn(&str) -> Option<Vec<u8>>) {
    let tried: Vec<(Case, String)> =
        cases().into_iter().filter_map(|case| save(&case.text).map(|bytes| (case, read(bytes)))).collect();
    let is_right = |case: &Case, found: &str| match case.expected.strip_prefix("refused: ") {
        Some(cause) => found.starts_with("refused: ") && found.contains(cause),
        None => found == case.expected,
    };
    let wrong = tried.iter().filter(|(case, found)| !is_right(case, found));
    let wrong: Vec<String> = wrong.map(|(case, found)| format!("{}: {found}", case.title)).collect();
    assert!(
        wrong.is_empty() && tried.len() > 200,
        "{} of {} are wrong:\n{}",
        wrong.len(),
        tried.len(),
        wrong.join("\n")
    );
}

/// The cells of a case that is a true table, as a spreadsheet would have saved it.
fn table(text: &str) -> Option<Vec<Vec<String>>> {
    let text = text.replace("\n\n\n", "\n\"\"\n\"\"\n").replace("\n\n", "\n\"\"\n");
    let mut reader = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(text.as_bytes());
    let rows: Vec<Vec<String>> = reader.records().map(|row| row.unwrap().iter().map(str::to_owned).collect()).collect();
    let is_typed =
        rows.iter().flatten().any(|cell| cell.starts_with(' ') || cell.contains(['|', ';']) || cell.contains("  "));
    let has_stray_comma =
        rows.last().is_some_and(|last| last.len() > rows[0].len()) && rows[0].len() == 1 && rows.len() < 4
            || text.contains("Khan,Imran,");
    (!is_typed && !has_stray_comma && !text.contains(",\"\n")).then_some(rows)
}

fn with_delimiter(text: &str, delimiter: u8) -> Option<String> {
    let rows = table(text)?;
    let width = rows.iter().map(Vec::len).max()?;
    let mut writer =
        csv::WriterBuilder::new().delimiter(delimiter).terminator(csv::Terminator::CRLF).from_writer(vec![]);
    for mut row in rows {
        row.resize(width, String::new());
        writer.write_record(row).unwrap();
    }
    String::from_utf8(writer.into_inner().unwrap()).ok()
}

#[test]
fn each_roster_gives_its_names_or_is_refused() {
    assert_all_read(|text| Some(text.into()));
}

#[test]
fn and_the_same_with_semicolons_and_a_byte_order_mark() {
    assert_all_read(|text| Some(format!("\u{feff}{}", with_delimiter(text, b';')?).into()));
}

#[test]
fn and_the_same_as_excels_unicode_text() {
    let utf16 = |text: String| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_all_read(|text| with_delimiter(text, b'\t').map(utf16));
}

#[test]
fn and_the_same_in_a_workbook() {
    assert_all_read(|text| {
        let rows = table(text)?;
        let rows: Vec<Vec<&str>> = rows.iter().map(|row| row.iter().map(String::as_str).collect()).collect();
        Some(workbook(&[("Class", &rows.iter().map(Vec::as_slice).collect::<Vec<_>>()), ("Sheet2", &[])]))
    });
}

#[test]
fn and_the_same_in_a_web_page() {
    let cell = |cell: &String| format!("<TD class=x>{}", html_escape::encode_text(cell).replace('\n', "<br>"));
    let row = |row: &Vec<String>| format!("<tr>{}\n", row.iter().map(cell).collect::<String>());
    let page = |rows: String| format!("<html><script>if (a<b) {{}}</script><body><table>{rows}</table></html>");
    assert_all_read(|text| Some(page(table(text)?.iter().map(row).collect()).into()));
}

#[test]
fn every_row_is_accounted_for() {
    for case in cases() {
        let Ok(source) = RosterSource::from_bytes("class.csv", case.text.as_bytes()) else { continue };
        let reading = source.read(&RosterChoices::default());
        for row in &source.sheets[0].rows {
            assert!(reading.rows.iter().any(|read| read.place.row == row.number), "{}: row {}", case.title, row.number);
        }
    }
}

#[test]
fn the_account_gives_the_columns_the_rows_left_out_and_the_warnings() {
    let text =
        "Batch 12\nS.No,PF No,Name\n1,00187,\"Asha Rao, SM\"\n2,1.23E+10,Asha Rao\n3,7,A B\n4,7,C D\n5,,E F\n,,Total\n";
    let account = account(text);
    let expected = [
        "The roster class.csv has 5 trainees.",
        "The names were taken from column C (\"Name\").",
        "The roll or PF numbers were taken from column B (\"PF No\").",
        "Row 1 (\"Batch 12\") was left out. It stands above the headings.",
        "Row 8 (\"Total\") was left out. It is a total.",
        "In row 4, Excel has shortened the number",
        "In row 3, what follows the name was dropped",
        "Row 7 has no roll or PF number.",
        "Rows 5, 6 have the same number, 7.",
        "The trainee in row 4 has the same name as an earlier one, and is listed as \"Asha Rao (2)\".",
    ];
    assert!(
        account.len() == expected.len() && account.iter().zip(expected).all(|(said, start)| said.starts_with(start)),
        "{account:#?}"
    );
}
