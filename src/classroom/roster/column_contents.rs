//! What the cells of a column look like, and finding the names by that alone.

use std::collections::BTreeSet;

use super::blocks::{RowBlock, SAMPLE_ROWS};
use super::heading::ColumnRole;
use super::name_cell::{NameCell, TextKind, has_lost_letters, is_short_code, serial_number};
use super::outcome::{HeadedColumn, RosterProblem};
use super::table::{RosterRow, SheetColumn};
use super::vocabulary::{self as known, words};

pub fn headed(block: &RowBlock<'_>, column: SheetColumn) -> HeadedColumn {
    HeadedColumn { column, heading: block.headings.get(column.0).map(|it| it.text.clone()).unwrap_or_default() }
}

/// A sample of a block's rows, without the titles and notes that fill one cell each.
pub fn table_rows<'a>(block: &RowBlock<'a>) -> Vec<&'a RosterRow> {
    let rows = block.rows.iter().filter(|row| !row.is_hidden).take(SAMPLE_ROWS);
    let is_text = |row: &RosterRow| {
        let first = row.filled().next().map_or("", |(_, cell)| cell);
        first.ends_with(':')
            || row.filled().count() == 1 && TextKind::of(&NameCell::of(first, false).name) != TextKind::Name
    };
    let rows: Vec<&RosterRow> = rows.filter(|row| !is_text(row)).collect();
    let is_wide = rows.iter().filter(|row| row.filled().count() > 1).count() * 2 > rows.len();
    rows.into_iter().filter(|row| !is_wide || row.filled().count() > 1).collect()
}

/// The cells of one column, in a sample of rows.
pub struct ColumnSample<'a> {
    pub cells: Vec<&'a str>,
    rows: usize,
}

impl<'a> ColumnSample<'a> {
    pub fn of(block: &RowBlock<'a>, column: SheetColumn) -> Self {
        let rows = table_rows(block);
        Self {
            cells: rows.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty()).collect(),
            rows: rows.len(),
        }
    }

    pub fn mostly(&self, suits: impl Fn(&str) -> bool) -> bool {
        !self.cells.is_empty() && self.cells.iter().filter(|cell| suits(cell)).count() * 2 >= self.cells.len()
    }

    pub fn holds_honorifics(&self) -> bool {
        self.mostly(|cell| known::HONORIFICS.has_all(&words(cell)))
    }

    pub fn holds_names(&self) -> bool {
        let is_name =
            |cell: &str| has_lost_letters(cell) || TextKind::of(&NameCell::of(cell, false).name) == TextKind::Name;
        self.mostly(is_name) && !self.holds_honorifics()
    }

    /// Whether its cells say that they are stations or fathers, as "Kazipet Road" does.
    pub fn holds_other_things(&self) -> bool {
        let sets = [&known::STATION_ENDINGS, &known::THINGS, &known::OTHER_PEOPLE];
        self.cells.iter().filter(|cell| sets.iter().any(|set| set.has_any(&words(cell)))).count() * 3
            > self.cells.len() * 2
    }

    pub fn holds_whole_names(&self) -> bool {
        self.mostly(|cell| words(&NameCell::of(cell, false).name).len() > 1) && !self.holds_initials()
    }

    pub fn holds_initials(&self) -> bool {
        self.mostly(|cell| cell.is_ascii() && words(cell).iter().all(|word| word.len() == 1))
    }

    pub fn holds_serials(&self) -> bool {
        self.mostly(|cell| serial_number(cell).is_some()) && self.is_varied()
    }

    pub fn is_varied(&self) -> bool {
        self.cells.iter().collect::<BTreeSet<_>>().len() * 2 > self.cells.len()
    }

    pub fn is_well_filled(&self) -> bool {
        self.cells.len() * 3 > self.rows
    }
}

/// The columns that look like names, of those that no heading rules out.
pub fn by_contents(block: &RowBlock<'_>) -> Result<Vec<Vec<SheetColumn>>, RosterProblem> {
    let samples: Vec<ColumnSample<'_>> =
        (0..block.width()).map(|at| ColumnSample::of(block, SheetColumn(at))).collect();
    // Rows that are longer than the headings have slipped from under them, so the headings then rule out nothing.
    let rows = table_rows(block);
    let has_slipped =
        !rows.is_empty() && block.has_name_heading() && rows.iter().all(|row| row.cells.len() > block.headings.len());
    let is_open = |&at: &usize| match block.headings.get(at).filter(|heading| !heading.text.is_empty() && !has_slipped)
    {
        Some(heading) => heading.role == ColumnRole::Unknown && !block.has_name_heading(),
        None => true,
    };
    let named: Vec<usize> = (0..samples.len()).filter(is_open).filter(|&at| samples[at].holds_names()).collect();
    let narrowed = |columns: Vec<usize>, suits: &dyn Fn(usize) -> bool| {
        let kept: Vec<usize> = columns.iter().copied().filter(|&at| suits(at)).collect();
        if kept.is_empty() { columns } else { kept }
    };
    let named = narrowed(named, &|at| !samples[at].cells.iter().all(|cell| is_short_code(cell)));
    let named =
        narrowed(named, &|at| !samples[at].holds_initials() || samples[at].is_varied() && !is_gender(&samples[at]));
    let named = narrowed(named, &|at| !samples[at].holds_other_things());
    let follows_serials = |at: usize| {
        let mut before = (0..at).rev().take_while(|other| !named.contains(other));
        before.any(|other| samples[other].holds_serials())
    };
    let lists = |columns: &[usize]| Ok(columns.iter().map(|&at| vec![SheetColumn(at)]).collect());
    let numbered: Vec<usize> = named.iter().copied().filter(|&at| follows_serials(at)).collect();
    let counts_on = |&at: &usize| {
        let serials: Vec<u32> = samples[at - 1].cells.iter().filter_map(|cell| serial_number(cell)).collect();
        !serials.is_empty() && serials.windows(2).all(|pair| pair[1] == pair[0] + 1)
    };
    let are_apart = named.windows(2).all(|pair| (pair[0]..pair[1]).any(|at| samples[at].cells.is_empty()));
    let has_own_serials = |&at: &usize| samples[at].mostly(|cell| NameCell::of(cell, false).serial.is_some());
    let is_under_batch = |&at: &usize| known::BATCHES.has_any(&words(samples[at].cells[0]));
    if numbered.len() > 1 && numbered.iter().all(counts_on) {
        return lists(&numbered);
    } else if named.iter().all(has_own_serials)
        || named.iter().all(is_under_batch)
        || are_apart && numbered.is_empty() && named.iter().all(|&at| samples[at].holds_whole_names())
    {
        return lists(&named);
    }
    let named = narrowed(named.clone(), &|at| samples[at].is_well_filled());
    let whole = narrowed(named.clone(), &|at| samples[at].holds_whole_names() && samples[at].is_varied());
    match whole[..] {
        [_] if whole[0] == named[0] || !samples[named[0]].is_varied() => lists(&whole),
        // One serial number to a row means one trainee to a row, and a trainee's name stands before the father's.
        [first, ..] if numbered == [first] && samples[first].holds_whole_names() => lists(&[first]),
        [one, other] if samples[one].holds_initials() != samples[other].holds_initials() && other == one + 1 => {
            Ok(vec![vec![SheetColumn(one), SheetColumn(other)]])
        }
        _ => Err(RosterProblem::SeveralColumns(named.iter().map(|&at| headed(block, SheetColumn(at))).collect())),
    }
}

fn is_gender(sample: &ColumnSample<'_>) -> bool {
    sample.cells.iter().all(|cell| ["M", "F"].contains(cell))
}
