//! One row of a list of trainees, taken apart into its serial number, name and number.

use super::blocks::RowBlock;
use super::heading::{ColumnHeading, ColumnRole, NamePart};
use super::name_cell::{NameCell, TextKind, has_lost_letters, is_short_code, serial_number};
use super::numbers::NumberCell;
use super::outcome::{NameList, RowDoubt};
use super::table::{RosterRow, SheetColumn};
use super::vocabulary::{BATCHES, TOTALS, words};

/// One row of one list, taken apart.
pub struct ListRow<'a> {
    pub row: &'a RosterRow,
    pub cell: NameCell,
    pub number: NumberCell,
    pub serial: Option<u32>,
    pub kind: TextKind,
    /// How many cells of the list it fills, apart from the name.
    pub other_cells: usize,
    /// Why its cells may not be what they seem.
    pub doubt: Option<RowDoubt>,
}

impl<'a> ListRow<'a> {
    /// The rows of a block that have anything in this list's columns.
    pub fn all(rows: &'a [RosterRow], block: &RowBlock<'_>, list: &NameList) -> Vec<Self> {
        let first_name = list.names.iter().map(|it| it.column).min().unwrap_or(SheetColumn(0));
        let count_serials =
            |column: &SheetColumn| block.rows.iter().filter(|row| serial_number(row.cell(*column)).is_some()).count();
        let before_name = (list.span.start..first_name.0).rev().map(SheetColumn);
        let serials = before_name
            .filter(|it| count_serials(it) > 0)
            .max_by_key(|it| (block.role(*it) == ColumnRole::Serial, count_serials(it)));
        let in_list = rows.iter().filter(|row| row.filled().any(|(column, _)| list.span.contains(&column.0)));
        in_list.map(|row| Self::new(row, block, list, first_name, serials)).collect()
    }

    fn new(
        row: &'a RosterRow,
        block: &RowBlock<'_>,
        list: &NameList,
        first_name: SheetColumn,
        serials: Option<SheetColumn>,
    ) -> Self {
        let has_more = block.headings.get(first_name.0).is_some_and(|heading| heading.has_more_than_name);
        let cell = NameCell::of(&joined_name(row, block, list), has_more);
        let number = list.number.as_ref().map(|it| row.cell(it.column)).or(cell.number.as_deref());
        let number = NumberCell::of(number.unwrap_or_default());
        let serial = serials.and_then(|column| serial_number(row.cell(column))).or(cell.serial);
        let is_other =
            |column: &SheetColumn| list.span.contains(&column.0) && list.names.iter().all(|it| it.column != *column);
        let others: Vec<(SheetColumn, &str)> = row.filled().filter(|(column, _)| is_other(column)).collect();
        let first = others.first().filter(|(column, _)| *column < first_name || cell.name.is_empty());
        let kind = match serial {
            _ if has_lost_letters(&cell.name) => TextKind::Name,
            Some(_) => TextKind::of(&cell.name),
            None => first
                .and_then(|&(column, label)| kind_by_label(label, cell.name.is_empty() || Some(column) == serials))
                .unwrap_or_else(|| kind_of_unnumbered(&cell.name)),
        };
        let is_unheaded = |column: SheetColumn| block.headings.get(column.0).is_none_or(|it| it.text.is_empty());
        let is_misplaced = cell.name.is_empty()
            && others.first().is_some_and(|(_, first)| serial_number(first).is_some())
            && others.iter().any(|&(column, _)| is_unheaded(column) && column > first_name)
            && others.iter().any(|(_, text)| text.contains(' ') && TextKind::of(text) == TextKind::Name)
            && !block.headings.is_empty();
        let next = row.cell(SheetColumn(first_name.0 + 1));
        let may_be_split = row.cells.len() > block.headings.len()
            && first_name.0 + 1 < block.headings.len()
            && list.names.len() == 1
            && words(&cell.name).len() == 1
            && TextKind::of(next) == TextKind::Name
            && !is_short_code(next)
            && block.rows.iter().filter(|other| other.cells.len() > block.headings.len()).take(50).count() * 2
                <= block.rows.len().min(98);
        let doubt = [
            (cell.has_several_names, RowDoubt::SeveralNames),
            (may_be_split, RowDoubt::ExtraCell),
            (is_misplaced, RowDoubt::OtherColumn),
        ];
        let doubt = doubt.into_iter().find_map(|(holds, doubt)| holds.then_some(doubt));
        Self { row, number, serial, kind, other_cells: others.len(), doubt, cell }
    }

    pub fn has_number(&self) -> bool {
        self.number != NumberCell::Missing
    }

    /// Whether the row has nothing but the name.
    pub fn is_lone(&self) -> bool {
        self.other_cells == 0 && self.serial.is_none() && !self.has_number()
    }

    pub fn is_numbered_name(&self) -> bool {
        self.kind == TextKind::Name && (self.serial.is_some() || self.has_number())
    }

    pub fn begins_batch(&self) -> bool {
        self.row.filled().any(|(_, cell)| BATCHES.has_any(&words(cell)))
    }

    pub fn is_name(&self) -> bool {
        self.kind == TextKind::Name
    }
}

/// What a row is, if its first cell says so, as in "Prepared by | R. Sharma". A cell that stands where a status or a
/// division may stand says less than one that stands alone, or among the serial numbers.
fn kind_by_label(label: &str, is_out_of_place: bool) -> Option<TextKind> {
    let is_label = is_out_of_place || label.ends_with(':') || words(label).last().is_some_and(|word| word == "by");
    match kind_of_unnumbered(label) {
        TextKind::Name | TextKind::NoName => None,
        TextKind::Total => (is_label || TOTALS.has_any(&words(label))).then_some(TextKind::Total),
        kind => is_label.then_some(kind),
    }
}

/// Where no serial number says that it is a name, a heading such as "Designation" is not one.
fn kind_of_unnumbered(text: &str) -> TextKind {
    let heading = ColumnHeading::of(text);
    let is_heading = heading.is_certain
        && (matches!(heading.role, ColumnRole::Other | ColumnRole::Number(_)) || !text.contains(' '));
    match TextKind::of(text) {
        TextKind::Name if is_heading && text.chars().count() > 3 => TextKind::Remark,
        kind => kind,
    }
}

/// The parts of a name as one text. A surname or initials that the name already has are not added again.
fn joined_name(row: &RosterRow, block: &RowBlock<'_>, list: &NameList) -> String {
    let whole = list.names.iter().find(|it| matches!(block.role(it.column), ColumnRole::Name(_)));
    let whole = whole.map(|it| (it.column, words(row.cell(it.column)))).filter(|(_, words)| words.len() > 1);
    let parts = list.names.iter().map(|it| (it.column, row.cell(it.column))).filter(|&(column, part)| {
        let is_repeated = whole.as_ref().is_some_and(|(own, name)| {
            let letters: String = name.iter().filter_map(|word| word.chars().next()).collect();
            let are_its_initials =
                block.role(column) == ColumnRole::Part(NamePart::Initials) && words(part).concat() == letters;
            *own != column && (are_its_initials || words(part).iter().all(|word| name.contains(word)))
        });
        let is_dash = list.names.len() > 1
            && (!part.contains(char::is_alphanumeric) && !has_lost_letters(part)
                || matches!(words(part).concat().as_str(), "na" | "nil"));
        !part.is_empty() && !is_repeated && !is_dash
    });
    parts.map(|(_, part)| part).collect::<Vec<_>>().join(" ")
}
