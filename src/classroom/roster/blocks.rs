//! Dividing a sheet into blocks, each of which is a row of headings with the rows below it.

use std::ops::Range;

use super::choices::RosterChoices;
use super::heading::{ColumnHeading, ColumnRole, NameRank, is_heading_word};
use super::name_cell::{NameCell, TextKind, serial_number};
use super::table::{RosterRow, RosterSheet, SheetColumn};
use super::vocabulary::{BATCHES, words};

/// How many rows may stand between a title that looks like a heading and the true headings.
const MOST_TITLE_ROWS: usize = 8;
/// How many rows of a column are looked at, to see what it holds.
pub const SAMPLE_ROWS: usize = 200;

/// Some rows of a sheet, with the headings that they stand under.
pub struct RowBlock<'a> {
    /// One for each column. It is empty for rows that have no headings above them.
    pub headings: Vec<ColumnHeading>,
    pub heading_rows: &'a [RosterRow],
    pub rows: &'a [RosterRow],
}

impl RowBlock<'_> {
    pub fn role(&self, column: SheetColumn) -> ColumnRole {
        self.headings.get(column.0).map_or(ColumnRole::Unknown, |heading| heading.role)
    }

    pub fn has_name_heading(&self) -> bool {
        self.headings.iter().any(|heading| heading.role.is_name())
    }

    pub fn width(&self) -> usize {
        self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0).max(self.headings.len())
    }
}

/// Parts tables that stand side by side but begin on different rows. Each keeps the columns that it had.
pub fn panes(sheet: &RosterSheet) -> Vec<Vec<RosterRow>> {
    let is_blank = |column: usize| sheet.rows.iter().all(|row| row.cell(SheetColumn(column)).is_empty());
    let heading_rows = |columns: Range<usize>| -> Vec<usize> {
        let has_name = |row: &&RosterRow| {
            let mut headings = row.filled().filter(|(at, _)| columns.contains(&at.0)).map(|it| ColumnHeading::of(it.1));
            headings.any(|heading| heading.role.is_name() && heading.is_certain && heading.says_name)
        };
        sheet.rows.iter().take(SAMPLE_ROWS).filter(has_name).map(|row| row.number).collect()
    };
    let (width, mut starts) = (sheet.width(), vec![0]);
    for column in (1..width).filter(|&column| is_blank(column - 1) && !is_blank(column)) {
        let (left, right) = (heading_rows(starts[starts.len() - 1]..column), heading_rows(column..width));
        if !left.is_empty() && !right.is_empty() && left != right {
            starts.push(column);
        }
    }
    let pane = |(index, &start): (usize, &usize)| {
        let (mut rows, mut is_skipping) = (Vec::new(), false);
        for mut row in sheet.rows.iter().cloned() {
            row.cells.truncate(starts.get(index + 1).copied().unwrap_or(width));
            row.cells.iter_mut().take(start).for_each(String::clear);
            row.follows_gap |= is_skipping;
            is_skipping = row.filled().next().is_none();
            rows.extend((!is_skipping).then_some(row));
        }
        rows
    };
    starts.iter().enumerate().map(pane).collect()
}

/// A row, or two or three rows together, that may be headings.
struct HeadingRows {
    rows: Range<usize>,
    headings: Vec<ColumnHeading>,
}

pub fn blocks<'a>(rows: &'a [RosterRow], choices: &RosterChoices) -> Vec<RowBlock<'a>> {
    let mut found: Vec<HeadingRows> = Vec::new();
    let mut index = 0;
    while index < rows.len() {
        let next = heading_rows_at(rows, index, found.last(), choices);
        index = next.as_ref().map_or(index + 1, |it| it.rows.end);
        found.extend(next);
    }
    let titles: Vec<bool> = (0..found.len()).map(|at| is_title(&found[at], &found[at + 1..], rows)).collect();
    let found: Vec<HeadingRows> = found.into_iter().zip(titles).filter(|it| !it.1).map(|it| it.0).collect();
    let starts: Vec<usize> = found.iter().map(|it| it.rows.start).chain([rows.len()]).collect();
    let top = RowBlock { headings: vec![], heading_rows: &[], rows: &rows[..starts[0]] };
    let headed = found.into_iter().zip(&starts[1..]).map(|(it, &end)| RowBlock {
        headings: it.headings,
        rows: &rows[it.rows.end..end],
        heading_rows: &rows[it.rows],
    });
    std::iter::once(top).chain(headed).collect()
}

fn headings_of(row: &RosterRow) -> Vec<ColumnHeading> {
    row.cells.iter().map(|cell| ColumnHeading::of(cell)).collect()
}

fn begins_with_number(row: &RosterRow) -> bool {
    row.filled()
        .next()
        .is_some_and(|(_, cell)| cell.starts_with(char::is_numeric) && !cell.contains(char::is_alphabetic))
}

/// How many different headings there certainly are.
fn count_certain(headings: &[ColumnHeading]) -> usize {
    let certain = headings.iter().filter(|heading| heading.is_certain).map(|heading| &heading.text);
    certain.collect::<std::collections::BTreeSet<_>>().len()
}

/// Whether it names the names beyond doubt. A cell such as "Trainee" or "Station Master" may be a designation.
fn is_plain_name(heading: &ColumnHeading) -> bool {
    heading.role.is_name() && heading.is_certain && heading.says_name
}

/// The share of the cells of a column that look like names, from 0 to 100. It is None if the column is empty.
pub fn share_of_names(rows: &[RosterRow], column: SheetColumn) -> Option<usize> {
    let cells = rows.iter().take(SAMPLE_ROWS).map(|row| row.cell(column)).filter(|cell| !cell.is_empty());
    let are_names: Vec<bool> =
        cells.map(|cell| TextKind::of(&NameCell::of(cell, false).name) == TextKind::Name).collect();
    (100 * are_names.iter().filter(|&&is_name| is_name).count()).checked_div(are_names.len())
}

fn heading_rows_at(
    rows: &[RosterRow],
    index: usize,
    earlier: Option<&HeadingRows>,
    choices: &RosterChoices,
) -> Option<HeadingRows> {
    let row = &rows[index];
    let alone = |headings| Some(HeadingRows { rows: index..index + 1, headings });
    if row.cells.iter().any(|cell| choices.is_name_heading(cell)) {
        return alone(headings_of(row));
    }
    if begins_with_number(row) {
        return None;
    }
    let mut headings = headings_of(row);
    let are_headings = !has_label(&headings)
        && match earlier {
            Some(earlier) => {
                rows[earlier.rows.start].cells == row.cells || are_new_headings(&headings, &earlier.headings)
            }
            None => are_first_headings(&headings, index == 0, &rows[index + 1..]),
        };
    if !are_headings {
        return None;
    }
    let filled = row.filled().count();
    if let Some(above) =
        index.checked_sub(1).filter(|_| !row.follows_gap && earlier.is_none_or(|it| it.rows.end < index))
    {
        tell_names_apart(&mut headings, &headings_of(&rows[above]));
    }
    let mut end = index + 1;
    while let Some(merged) =
        rows.get(end).filter(|_| filled > 1 && end < index + 3).and_then(|it| with_lower_row(&headings, it))
    {
        (headings, end) = (merged, end + 1);
    }
    Some(HeadingRows { rows: index..end, headings })
}

/// "Name:" with a value beside it is a label on a form, or under a signature.
fn has_label(cells: &[ColumnHeading]) -> bool {
    let is_value = |cell: &ColumnHeading| !cell.text.is_empty() && !cell.is_certain;
    cells.windows(2).any(|pair| pair[0].text.trim_end_matches(['-', ' ']).ends_with(':') && is_value(&pair[1]))
}

fn has_certain(cells: &[ColumnHeading], suits: impl Fn(&ColumnHeading) -> bool) -> bool {
    cells.iter().any(|cell| cell.is_certain && suits(cell))
}

fn is_over_numbers(heading: &ColumnHeading) -> bool {
    matches!(heading.role, ColumnRole::Serial | ColumnRole::Number(_))
}

/// Whether a row below earlier headings begins another table, and is not a trainee who has "Name" among the remarks.
fn are_new_headings(cells: &[ColumnHeading], earlier: &[ColumnHeading]) -> bool {
    let under_names = earlier.iter().position(|heading| heading.role.is_name()).and_then(|at| cells.get(at));
    let holds_trainee = under_names.is_some_and(|cell| cell.role == ColumnRole::Unknown && !cell.text.is_empty());
    let is_table = earlier.iter().filter(|heading| !heading.text.is_empty()).count() > 1;
    match count_certain(cells) {
        0 | 1 => cells.iter().any(is_plain_name) && !(holds_trainee && is_table),
        _ => {
            cells.iter().any(is_plain_name)
                || has_certain(cells, |it| is_over_numbers(it) || it.says_name && !holds_trainee)
        }
    }
}

/// Whether a row with no headings above it is headings. Where its words leave that open, the rows below it decide.
fn are_first_headings(cells: &[ColumnHeading], is_top_row: bool, below: &[RosterRow]) -> bool {
    let filled = cells.iter().filter(|cell| !cell.text.is_empty()).count();
    let next = |at: usize| below.first().map_or("", |row| row.cell(SheetColumn(at)));
    let any =
        |suits: &dyn Fn(usize, &ColumnHeading) -> bool| cells.iter().enumerate().any(|(at, cell)| suits(at, cell));
    let is_number = |text: &str| text.starts_with(char::is_numeric) && !text.contains(char::is_alphabetic);
    let by_words = cells.iter().any(is_plain_name)
        || count_certain(cells) > 1
            && (count_certain(cells) == filled || has_certain(cells, |it| is_over_numbers(it) || it.says_name));
    let stands_over_names = |at: usize, cell: &ColumnHeading| {
        cell.role.is_name()
            && next(at) != cell.text
            && share_of_names(below, SheetColumn(at)).is_some_and(|it| it >= 50)
    };
    let stands_over_numbers = |at: usize, cell: &ColumnHeading| {
        filled > 1 && cell.is_certain && is_number(next(at)) && (at > 0 || is_over_numbers(cell))
    };
    let by_rows_below = any(&stands_over_names)
        || any(&stands_over_numbers) && !any(&|_, cell| cell.text.ends_with(':'))
        || is_top_row
            && has_certain(cells, |it| it.says_name)
            && below.first().is_some_and(|row| row.filled().count() == filled);
    by_words || by_rows_below && !any(&|_, cell| serial_number(&cell.text).is_some())
}

/// The heading that a cell of the upper row gives to a column. A merged cell reaches over the empty ones to its right.
fn spread(upper: &[ColumnHeading], column: usize) -> Option<&ColumnHeading> {
    upper.iter().take(column + 1).rev().find(|heading| !heading.text.is_empty())
}

/// Whether the names below this upper heading are not the trainees': it is "Father" or "Station", but not "Batch".
fn rules_out_names(upper: &ColumnHeading) -> bool {
    upper.role == ColumnRole::Other && upper.is_certain && !BATCHES.has_any(&words(&upper.text))
}

/// Where two columns are both headed "Name", the row above may say that one of them is the father's.
fn tell_names_apart(headings: &mut [ColumnHeading], above: &[ColumnHeading]) {
    let is_other = |at: usize| spread(above, at).is_some_and(rules_out_names);
    let names: Vec<usize> = (0..headings.len()).filter(|&at| headings[at].role.is_name()).collect();
    if !names.iter().all(|&at| is_other(at)) {
        names.into_iter().filter(|&at| is_other(at)).for_each(|at| headings[at].role = ColumnRole::Other);
    }
}

/// The headings that two rows make together, if the lower row is more headings and not the first trainee.
fn with_lower_row(upper: &[ColumnHeading], row: &RosterRow) -> Option<Vec<ColumnHeading>> {
    let lower = headings_of(row);
    let role_above = |at: usize| upper.get(at).map_or(ColumnRole::Unknown, |heading| heading.role);
    let is_data = |(at, heading): (usize, &ColumnHeading)| {
        let is_only_fillers = words(&heading.text).iter().all(|it| is_heading_word(it));
        role_above(at).is_name() && !heading.is_certain && !is_only_fillers
    };
    let is_more = |heading: &ColumnHeading| heading.is_certain && heading.role != ColumnRole::Name(NameRank::Implied);
    let completes_name = |(at, heading): (usize, &ColumnHeading)| {
        heading.is_certain && upper.get(at).is_some_and(|it| words(&it.text).last().is_some_and(|word| word == "of"))
    };
    let says_more = lower.iter().any(is_more) || lower.iter().enumerate().any(completes_name);
    if row.follows_gap || begins_with_number(row) || !says_more || lower.iter().enumerate().any(is_data) {
        return None;
    }
    let merge = |at: usize| {
        let Some(lower) = lower.get(at).filter(|it| !it.text.is_empty()) else {
            return upper.get(at).cloned().unwrap_or_default();
        };
        let Some(upper) = spread(upper, at) else { return lower.clone() };
        let role = match (upper.role, lower.role) {
            (_, role) if role.is_name() && rules_out_names(upper) => ColumnRole::Other,
            (ColumnRole::Name(one), ColumnRole::Name(other)) => ColumnRole::Name(one.min(other).min(NameRank::Plain)),
            (role, ColumnRole::Unknown) => role,
            (ColumnRole::Number(kind), ColumnRole::Serial) => ColumnRole::Number(kind),
            (_, role) => role,
        };
        let (is_certain, says_name) = (upper.is_certain || lower.is_certain, upper.says_name || lower.says_name);
        ColumnHeading { text: format!("{} {}", upper.text, lower.text), role, is_certain, says_name, ..upper.clone() }
    };
    // A whole row of headings owes nothing to a row of labels above it.
    let merged: Vec<ColumnHeading> = (0..upper.len().max(lower.len())).map(merge).collect();
    let has_serial = |headings: &[ColumnHeading]| headings.iter().any(|it| it.role == ColumnRole::Serial);
    let loses_names = lower.iter().any(is_plain_name) && !merged.iter().any(|it| it.role.is_name());
    let stands_alone = loses_names || lower.iter().any(is_plain_name) && has_serial(&lower) && !has_serial(upper);
    Some(if stands_alone { lower } else { merged })
}

/// Whether what looked like headings is a title, such as "Names of the trainees" above the true headings.
fn is_title(candidate: &HeadingRows, later: &[HeadingRows], rows: &[RosterRow]) -> bool {
    let length = |it: &HeadingRows| it.headings.iter().map(|it| it.text.split_whitespace().count()).sum::<usize>();
    let filled = |it: &HeadingRows| it.headings.iter().filter(|heading| !heading.text.is_empty()).count();
    if count_certain(&candidate.headings) > 1 && candidate.headings.iter().any(is_plain_name) {
        return false;
    }
    let below = &rows[candidate.rows.end..later.first().map_or(rows.len(), |next| next.rows.start)];
    let gives_way = later.first().is_some_and(|next| {
        let is_better = count_certain(&next.headings) > count_certain(&candidate.headings)
            || filled(next) > filled(candidate) && next.headings.iter().any(is_plain_name)
            || next.headings.iter().any(is_plain_name)
                && (!candidate.headings.iter().any(is_plain_name) || length(next) < length(candidate));
        is_better && below.len() <= MOST_TITLE_ROWS && !below.iter().any(begins_with_number)
    });
    let column = candidate.headings.iter().position(|heading| heading.role.is_name());
    let stands_over_no_names = filled(candidate) == 1
        && column.is_some_and(|at| share_of_names(below, SheetColumn(at)).is_none_or(|share| share < 25));
    gives_way || stands_over_no_names && below.iter().any(|row| row.filled().count() > 1)
}
