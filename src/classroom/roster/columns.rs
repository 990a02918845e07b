//! Which columns of a block hold the names and the numbers.

use std::collections::BTreeSet;

use super::blocks::{RowBlock, share_of_names};
use super::choices::{ChosenColumn, ChosenNumbers, RosterChoices};
use super::column_contents::{ColumnSample, by_contents, headed, table_rows};
use super::heading::{ColumnRole, NamePart, NameRank};
use super::name_cell::{has_lost_letters, is_short_code};
use super::numbers::{NumberCell, looks_like_roll_number};
use super::outcome::{ColumnBasis, NameList, RosterProblem};
use super::table::SheetColumn;
use super::vocabulary::words;

/// The lists of names in a block. There are several if they stand side by side, and none if it has no names.
pub fn lists(
    block: &RowBlock<'_>,
    choices: &RosterChoices,
    sheet_width: usize,
) -> Result<Vec<NameList>, RosterProblem> {
    let find = |chosen: &ChosenColumn| chosen.find(&block.headings, sheet_width);
    let (groups, basis) = if !choices.names.is_empty() {
        (choices.names.iter().flat_map(|parts| chosen_groups(parts, &find)).collect(), ColumnBasis::Chosen)
    } else if let Some(groups) = by_headings(block)? {
        (groups, ColumnBasis::Heading)
    } else {
        (by_contents(block)?, ColumnBasis::Contents)
    };
    let mut firsts: Vec<usize> = groups.iter().filter_map(|group| Some(group.iter().min()?.0)).collect();
    firsts.sort_unstable();
    // Lists that stand side by side have the same columns before their names.
    let leftmost = firsts.first().copied().unwrap_or(0);
    let lead = (0..leftmost).skip_while(|&at| is_blank(block, SheetColumn(at))).count();
    let start_of = |first: usize| {
        let earlier = firsts.iter().rev().find(|&&other| other < first);
        earlier.map_or(0, |earlier| first.saturating_sub(lead).max(earlier + 1))
    };
    let list = |(index, names): (usize, Vec<SheetColumn>)| {
        let first = names.iter().min().map_or(0, |column| column.0);
        let span =
            start_of(first)..firsts.iter().find(|&&next| next > first).map_or(usize::MAX, |&next| start_of(next));
        let in_span: Vec<SheetColumn> =
            (span.start..span.end.min(block.width())).map(SheetColumn).filter(|it| !names.contains(it)).collect();
        let number = match &choices.numbers {
            ChosenNumbers::Automatic => number_column(block, &in_span, names[0]),
            ChosenNumbers::Unnumbered => None,
            ChosenNumbers::From(chosen) => {
                let found: Vec<SheetColumn> = chosen.iter().flat_map(find).collect();
                found.iter().find(|it| in_span.contains(it)).or(found.get(index)).copied()
            }
        };
        let names = names.into_iter().map(|column| headed(block, column)).collect();
        NameList { names, number: number.map(|column| headed(block, column)), basis, span }
    };
    Ok(groups.into_iter().enumerate().map(list).collect())
}

/// The lists that one choice means. A heading that stands over several columns means a list for each.
fn chosen_groups(parts: &[ChosenColumn], find: &dyn Fn(&ChosenColumn) -> Vec<SheetColumn>) -> Vec<Vec<SheetColumn>> {
    let found: Vec<Vec<SheetColumn>> = parts.iter().map(find).collect();
    let count = found.iter().map(Vec::len).min().unwrap_or(0);
    (0..count).map(|list| found.iter().map(|columns| columns[list]).collect()).collect()
}

fn is_blank(block: &RowBlock<'_>, column: SheetColumn) -> bool {
    block.heading_rows.iter().chain(table_rows(block)).all(|row| row.cell(column).is_empty())
}

/// The columns that the headings point to. It is None if they point to none that holds names.
fn by_headings(block: &RowBlock<'_>) -> Result<Option<Vec<Vec<SheetColumn>>>, RosterProblem> {
    let all = || (0..block.headings.len()).map(SheetColumn);
    let is_usable = |column: &SheetColumn| match block.role(*column) {
        ColumnRole::Name(NameRank::Doubtful | NameRank::Implied) => ColumnSample::of(block, *column).holds_names(),
        _ => {
            share_of_names(block.rows, *column).is_some_and(|share| share > 0)
                || block.rows.iter().any(|row| has_lost_letters(row.cell(*column)))
        }
    };
    let with = |role: ColumnRole| -> Vec<SheetColumn> {
        all().filter(|&it| block.role(it) == role).filter(is_usable).collect()
    };
    let [firsts, surnames] = [NamePart::First, NamePart::Surname].map(|part| with(ColumnRole::Part(part)));
    let ranks = [NameRank::OfTrainee, NameRank::Plain, NameRank::Qualified, NameRank::Implied, NameRank::Doubtful];
    let wholes = ranks.into_iter().map(|rank| with(ColumnRole::Name(rank))).find(|it| !it.is_empty());
    let has_both_parts = !firsts.is_empty() && !surnames.is_empty();
    let leading = wholes.filter(|_| !has_both_parts).unwrap_or(if firsts.is_empty() { surnames } else { firsts });
    let leading = match leading[..] {
        [] => return Ok(None),
        [_] => leading,
        _ if stand_side_by_side(block, &leading) => leading,
        _ => vec![one_of_several(block, &leading)?],
    };
    let whole_name = |(index, &column): (usize, &SheetColumn)| {
        let part = |part| {
            let found = with(ColumnRole::Part(part));
            found.get(index).copied().filter(|it| *it != column && (leading.len() == 1 || found.len() == leading.len()))
        };
        let mut parts = with_unheaded_part(block, column);
        parts.extend([NamePart::Middle, NamePart::Surname].into_iter().filter_map(part));
        if let Some(initials) = part(NamePart::Initials).filter(|_| !has_both_parts) {
            parts.insert(if initials < column { 0 } else { parts.len() }, initials);
        }
        parts
    };
    Ok(Some(leading.iter().enumerate().map(whole_name).collect()))
}

/// A heading may be merged over two columns, which hold Shri and the name, or two parts of the name.
fn with_unheaded_part(block: &RowBlock<'_>, column: SheetColumn) -> Vec<SheetColumn> {
    let mut parts = vec![column];
    let unheaded =
        (column.0 + 1..block.width()).map(SheetColumn).take_while(|&it| headed(block, it).heading.is_empty());
    for next in unheaded.take(2) {
        let (own, more) = (ColumnSample::of(block, parts[0]), ColumnSample::of(block, next));
        let is_part = more.holds_names() && more.is_well_filled() && (more.is_varied() || more.holds_initials());
        if own.holds_honorifics() && more.holds_names() {
            parts = vec![next];
        } else if is_part && !own.holds_whole_names() && !more.cells.iter().all(|cell| is_short_code(cell)) {
            parts.push(next);
        }
    }
    parts
}

/// Whether columns with equal headings each begin a list of their own: the columns around them repeat too.
fn stand_side_by_side(block: &RowBlock<'_>, columns: &[SheetColumn]) -> bool {
    let heading = |at: usize| block.headings.get(at).map_or(vec![], |it| words(&it.text));
    columns.windows(2).all(|pair| {
        let (one, other) = (pair[0].0, pair[1].0);
        let has_serial_between = (one + 1..other).any(|at| block.role(SheetColumn(at)) == ColumnRole::Serial);
        let before = |at: usize| at.checked_sub(1).map_or(vec![], heading);
        let only_names =
            (0..block.headings.len()).all(|at| heading(at).is_empty() || columns.contains(&SheetColumn(at)));
        let repeats = |one: Vec<String>, other: Vec<String>| !one.is_empty() && one == other;
        has_serial_between
            || !are_in_two_scripts(block, pair[0], pair[1])
                && (only_names && heading(one) == heading(other)
                    || repeats(before(one), before(other)) && other > one + 1
                    || repeats(heading(one + 1), heading(other + 1)) && other > one + 1)
    })
}

fn are_in_two_scripts(block: &RowBlock<'_>, one: SheetColumn, other: SheetColumn) -> bool {
    is_in_english(block, one) != is_in_english(block, other)
}

fn is_in_english(block: &RowBlock<'_>, column: SheetColumn) -> bool {
    ColumnSample::of(block, column).mostly(|cell| cell.contains(|letter: char| letter.is_ascii_alphabetic()))
}

/// Chooses among columns that are all headed as names. That can be done only if they name the same people.
fn one_of_several(block: &RowBlock<'_>, columns: &[SheetColumn]) -> Result<SheetColumn, RosterProblem> {
    let sample = |column| ColumnSample::of(block, column).cells;
    let are_same = columns.iter().all(|&column| sample(column) == sample(columns[0]));
    if !are_same && !matches!(*columns, [one, other] if are_in_two_scripts(block, one, other)) {
        return Err(RosterProblem::SeveralColumns(columns.iter().map(|&column| headed(block, column)).collect()));
    }
    let preference = |&column: &SheetColumn| {
        let (cells, heading) = (sample(column), headed(block, column).heading);
        let says_name = words(&heading).iter().any(|word| word == "name");
        (cells.iter().any(|cell| has_lost_letters(cell)), std::cmp::Reverse(cells.len()), !says_name)
    };
    Ok(columns.iter().copied().min_by_key(preference).unwrap_or(columns[0]))
}

/// The column of roll or PF numbers. One that is whole, and has no number twice, is preferred.
fn number_column(block: &RowBlock<'_>, columns: &[SheetColumn], names: SheetColumn) -> Option<SheetColumn> {
    let rank = |&column: &SheetColumn| {
        let ColumnRole::Number(kind) = block.role(column) else { return None };
        let rows = table_rows(block);
        let cells: Vec<NumberCell> =
            rows.iter().filter(|row| !row.cell(names).is_empty()).map(|row| NumberCell::of(row.cell(column))).collect();
        let (present, is_rounded) =
            (cells.iter().filter(|it| **it != NumberCell::Missing).count(), cells.contains(&NumberCell::Rounded));
        let different = cells.into_iter().filter_map(NumberCell::number).collect::<BTreeSet<_>>().len();
        (present > 0).then_some((is_rounded || different < present, present * 2 < rows.len(), kind, column))
    };
    let unheaded = |column: &&SheetColumn| {
        let sample = ColumnSample::of(block, **column);
        block.headings.is_empty()
            && sample.is_well_filled()
            && sample.is_varied()
            && sample.mostly(looks_like_roll_number)
    };
    let headed = columns.iter().filter_map(rank).min().map(|(.., column)| column);
    headed.or_else(|| columns.iter().find(unheaded).copied())
}
