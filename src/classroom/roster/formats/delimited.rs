//! Rosters in CSV or plain text.

use std::collections::BTreeMap;

use crate::basics::message::message;
use crate::basics::source::{FileError, LineAndColumn};
use crate::classroom::roster::heading::{ColumnHeading, ColumnRole};
use crate::classroom::roster::name_cell::{TextKind, is_short_code};
use crate::classroom::roster::table::{MOST_ROWS, RosterRow, RosterSheet};

/// Of two delimiters that suit a file equally well, the later is taken.
const DELIMITERS: &[u8] = b"|,;\t";

pub fn read(label: &str, text: &str) -> Result<RosterSheet, FileError> {
    let first_line = text.lines().next().unwrap_or_default();
    let declared = first_line.trim_start_matches('"').to_ascii_lowercase();
    let declared = declared.strip_prefix("sep=").and_then(|rest| rest.bytes().next()).filter(u8::is_ascii);
    let text = if declared.is_some() { &text[first_line.len()..] } else { text };
    let delimiter = declared.unwrap_or_else(|| {
        DELIMITERS.iter().copied().max_by_key(|&delimiter| agreement(&split(text, delimiter))).unwrap_or(b',')
    });
    let mut rows = split(text, delimiter);
    if let Some(line) = unclosed_quote(text, &rows, delimiter) {
        let cause = message!("roster-unclosed-quote").with_advice(message!("roster-unclosed-quote-advice"));
        return Err(FileError { place: Some(LineAndColumn { line, column: 1 }), ..FileError::whole(label, cause) });
    }
    if let Some(aligned) = split_at_wide_spaces(text, &rows) {
        rows = aligned;
    } else if delimiter == b',' {
        rejoin_commas(&mut rows);
    } else if delimiter == b'\t' {
        rejoin_stray_tabs(&mut rows);
    }
    let mut sheet = RosterSheet::default();
    for row in &rows {
        row.cells.iter().enumerate().for_each(|(column, cell)| sheet.put(row.number, column, cell));
        // A cell of several lines leaves a jump in the line numbers, which is no gap.
        sheet.rows.last_mut().filter(|last| last.number == row.number).into_iter().for_each(|last| {
            last.follows_gap = row.follows_gap;
        });
    }
    Ok(sheet)
}

/// The rows that are not blank, with their cells just as they were written.
fn split(text: &str, delimiter: u8) -> Vec<RosterRow> {
    let text = without_spaces_before_quotes(text, delimiter);
    let mut reader =
        csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes());
    let (mut rows, mut next_line) = (Vec::new(), None);
    for record in reader.records().flatten().filter(|record| record.iter().any(|cell| !cell.trim().is_empty())) {
        // The reader gives the position before any blank lines that it skipped, so those are added.
        let number = record.position().map_or(1, |at| {
            let rest = text.as_bytes().get(at.byte() as usize..).unwrap_or_default();
            at.line() as usize + rest.iter().take_while(|&&byte| byte == b'\n').count()
        });
        let cells = record.iter().map(str::to_owned).collect();
        rows.push(RosterRow { number, cells, is_hidden: false, follows_gap: next_line.is_some_and(|it| it < number) });
        next_line = Some(number + 1 + record.as_slice().matches('\n').count());
        if rows.len() > MOST_ROWS {
            break;
        }
    }
    rows
}

/// Lets `1, "Rao, K"` be read as its author meant it. CSV takes a quote only at the very start of a cell.
fn without_spaces_before_quotes(text: &str, delimiter: u8) -> String {
    let (mut kept, mut is_quoted) = (String::with_capacity(text.len()), false);
    for piece in text.split_inclusive('"') {
        let before = piece.strip_suffix('"').map(|before| before.trim_end_matches(' '));
        match before.filter(|before| !is_quoted && before.ends_with(char::from(delimiter))) {
            Some(before) => kept.extend([before, "\""]),
            None => kept.push_str(piece),
        }
        is_quoted = !is_quoted;
    }
    kept
}

/// How well a delimiter suits: the most rows that it cuts into the same number of cells.
fn agreement(rows: &[RosterRow]) -> usize {
    let mut counts = BTreeMap::new();
    rows.iter().filter(|row| row.cells.len() > 1).for_each(|row| *counts.entry(row.cells.len()).or_insert(0) += 1);
    counts.into_values().max().unwrap_or(0)
}

/// The line of a row that has taken in the rows below it, because a quotation mark was left open.
fn unclosed_quote(text: &str, rows: &[RosterRow], delimiter: u8) -> Option<usize> {
    let delimiter = char::from(delimiter);
    let holds_rows = |row: &&RosterRow| {
        let is_row = |line: &str, is_ditto: bool| {
            let first = line.split_once(delimiter).map(|(first, _)| first.trim_end_matches(['.', ')']));
            first.is_some_and(|first| {
                is_ditto || first.parse::<u32>().is_ok() && row.cells[0].starts_with(char::is_numeric)
            }) && line.matches(delimiter).count() + 1 >= row.cells.len()
        };
        row.cells.iter().any(|cell| cell.lines().skip(1).any(|line| is_row(line, cell.starts_with('\n'))))
    };
    let runs_to_the_end = |row: &&RosterRow| {
        let rest = text.lines().skip(row.number - 1).filter(|line| line.contains(char::is_alphanumeric));
        let rest: Vec<&str> = rest.collect();
        row.cells.iter().any(|cell| cell.trim_end().contains('\n')) && rest.concat().matches('"').count() % 2 == 1
    };
    rows.iter().find(holds_rows).or(rows.last().filter(runs_to_the_end)).map(|row| row.number)
}

/// The rows of a list that was lined up with the space bar, if this is such a list.
fn split_at_wide_spaces(text: &str, rows: &[RosterRow]) -> Option<Vec<RosterRow>> {
    let lines: Vec<&str> = text.lines().collect();
    let split_row = |row: &RosterRow| {
        let cells = lines.get(row.number - 1).into_iter().flat_map(|line| line.split("  "));
        RosterRow { cells: cells.filter(|cell| !cell.trim().is_empty()).map(str::to_owned).collect(), ..row.clone() }
    };
    let aligned: Vec<RosterRow> = rows.iter().map(split_row).collect();
    let most = |suits: &dyn Fn(&RosterRow) -> bool| aligned.iter().filter(|row| suits(row)).count() * 2 > rows.len();
    let is_headings = |row: &RosterRow| {
        let headings = row.cells.iter().map(|cell| ColumnHeading::of(cell));
        headings.filter(|heading| heading.is_certain).count() > 1
    };
    let is_table = agreement(rows) * 2 <= rows.len()
        && most(&|row| row.cells.len() > 1)
        && (aligned.iter().take(20).any(is_headings)
            || most(&|row| row.cells.iter().skip(1).any(|cell| TextKind::of(cell) != TextKind::Name)));
    is_table.then_some(aligned)
}

fn is_name(cell: &str) -> bool {
    TextKind::of(cell) == TextKind::Name
}

fn is_one_word(cell: &str) -> bool {
    cell.split_whitespace().filter(|word| word.contains(char::is_alphabetic)).count() == 1
}

/// In a list of one column, puts together a name that was typed with a tab in place of a space.
fn rejoin_stray_tabs(rows: &mut [RosterRow]) {
    if agreement(rows) * 3 <= rows.len() && rows.iter().all(|row| row.cells.len() <= 2) {
        for row in rows
            .iter_mut()
            .filter(|row| matches!(&row.cells[..], [one, other] if is_one_word(one) && is_name(one) && is_name(other)))
        {
            row.cells = vec![row.cells.join(" ")];
        }
    }
}

/// Puts together a name that has a comma and was typed without quotation marks, such as `Rao, Krishna`.
fn rejoin_commas(rows: &mut [RosterRow]) {
    let is_name_heading = |cell: &String| {
        let heading = ColumnHeading::of(cell);
        heading.is_certain && matches!(heading.role, ColumnRole::Name(_))
    };
    let top = rows.iter().enumerate().take(40);
    let headings = top.filter_map(|(index, row)| Some((index, row.cells.iter().position(is_name_heading)?)));
    let headings = headings.min_by_key(|&(index, _)| rows[index].cells.len() == 1);
    let is_tight = |cell: &String| !cell.starts_with(' ');
    let (first, name_column, width) = match headings {
        Some((index, column)) => (index + 1, Some(column), rows[index].cells.len()),
        None => {
            let mut widths: Vec<usize> =
                rows.iter().map(|row| 1 + row.cells[1..].iter().filter(|cell| is_tight(cell)).count()).collect();
            widths.sort_unstable();
            (0, None, widths.get(widths.len() / 2).copied().unwrap_or(1))
        }
    };
    // Where nearly every line has a comma and a space, those part the columns, unless a surname stands before them.
    let is_usual = rows[first..].iter().filter(|row| row.cells.len() > width).count() * 3 > (rows.len() - first) * 2;
    let column = name_column.unwrap_or(0);
    let long_rows = || rows[first..].iter().filter(|row| row.cells.len() > width.max(column + 1));
    let has_surname_first = |row: &&RosterRow| is_one_word(&row.cells[column]) && is_name(&row.cells[column + 1]);
    let are_surnames_first = long_rows().filter(has_surname_first).count() * 2 >= long_rows().count()
        && long_rows().any(|row| !is_short_code(&row.cells[column + 1]));
    for row in rows[first..].iter_mut().filter(|row| row.cells.len() > width) {
        let splits_name = |at: &usize| {
            let (before, after) = (&row.cells[*at], &row.cells[at + 1]);
            let is_surname = is_one_word(before) && !is_short_code(after) || are_surnames_first && *at == column;
            let is_last_column = name_column.is_some() && at + 1 == width;
            is_name(before)
                && is_name(after)
                && match is_tight(after) {
                    true => is_surname && is_last_column,
                    false => is_surname || !is_usual,
                }
        };
        let places = name_column.map_or(0..row.cells.len() - 1, |column| column..column + 1);
        if let Some(at) = places.into_iter().find(splits_name) {
            let after = row.cells.remove(at + 1);
            row.cells[at] = format!("{}, {}", row.cells[at].trim_end(), after.trim_start());
        }
        // A comma in a column before the names would move the name out of its column.
        let is_spaced = row.cells[1..].iter().all(|cell| !is_tight(cell));
        while let Some(at) =
            (1..=name_column.unwrap_or(0)).find(|&at| row.cells.len() > width && !is_tight(&row.cells[at]))
            && !is_spaced
            && !is_usual
        {
            let after = row.cells.remove(at);
            row.cells[at - 1] += &format!(",{after}");
        }
    }
}
