//! Which rows of a list are trainees, and which are titles, totals, signatures and notes.

use super::blocks::RowBlock;
use super::heading::{ColumnHeading, ColumnRole, NamePart};
use super::name_cell::{NameCell, TextKind, has_lost_letters, is_short_code, serial_number};
use super::numbers::NumberCell;
use super::outcome::{LeftOutReason, NameList, RowDoubt, RowVerdict};
use super::table::{RosterRow, SheetColumn};
use super::vocabulary::words;

/// One row of one list, taken apart.
pub struct ListRow<'a> {
    pub row: &'a RosterRow,
    pub cell: NameCell,
    pub number: NumberCell,
    serial: Option<u32>,
    kind: TextKind,
    /// How many cells of the list it fills, apart from the name.
    other_cells: usize,
    /// Whether an unquoted comma may have cut its name in two.
    may_be_split: bool,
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
        let mut kind = if has_lost_letters(&cell.name) { TextKind::Name } else { TextKind::of(&cell.name) };
        // In "Prepared by | R. Sharma" it is the first cell that says what the row is.
        if let Some(&(column, label)) =
            others.first().filter(|it| serial.is_none() && (it.0 < first_name || cell.name.is_empty()))
        {
            let is_label = cell.name.is_empty() || Some(column) == serials || label.ends_with(':');
            kind = match TextKind::of(label) {
                TextKind::Name if is_label && ColumnHeading::of(label).is_certain => TextKind::Remark,
                TextKind::Name | TextKind::NoName => kind,
                found @ (TextKind::Total | TextKind::Signature | TextKind::Notes | TextKind::OtherList) => found,
                found => {
                    if is_label {
                        found
                    } else {
                        kind
                    }
                }
            };
        }
        let heading = ColumnHeading::of(&cell.name);
        if kind == TextKind::Name
            && heading.is_certain
            && serial.is_none()
            && (heading.role == ColumnRole::Other || !cell.name.contains(' '))
            && cell.name.chars().count() > 3
        {
            kind = TextKind::Remark;
        }
        let next = row.cell(SheetColumn(first_name.0 + 1));
        let may_be_split = row.cells.len() > block.headings.len()
            && first_name.0 + 1 < block.headings.len()
            && list.names.len() == 1
            && words(&cell.name).len() == 1
            && TextKind::of(next) == TextKind::Name
            && !is_short_code(next)
            && block.rows.iter().filter(|other| other.cells.len() > block.headings.len()).take(50).count() * 2
                <= block.rows.len().min(98);
        Self { row, number, serial, kind, other_cells: others.len(), may_be_split, cell }
    }

    fn has_number(&self) -> bool {
        self.number != NumberCell::Missing
    }

    /// Whether the row has nothing but the name.
    fn is_lone(&self) -> bool {
        self.other_cells == 0 && self.serial.is_none() && !self.has_number()
    }

    pub fn is_numbered_name(&self) -> bool {
        self.kind == TextKind::Name && (self.serial.is_some() || self.has_number())
    }

    pub fn is_name(&self) -> bool {
        self.kind == TextKind::Name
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

/// How far down a list the reading has come.
#[derive(Clone, Copy, PartialEq, Eq)]
enum ListStage {
    /// Below the headings or the title of a batch, before its first trainee.
    Opening,
    Trainees,
    /// Below a total. Another batch may follow.
    Totalled,
    /// Below a signature, or the beginning of the notes.
    Closed,
    OtherPeople,
}

/// What most of a list's trainees have, and so what is odd in a row that lacks it.
struct ListPattern {
    is_numbered: bool,
    has_other_cells: bool,
}

/// The verdict on each row of a list. `follows_other_people` says that a line such as "Faculty" stands above it.
pub fn verdicts(rows: &[ListRow<'_>], follows_other_people: bool) -> Vec<RowVerdict> {
    let names: Vec<&ListRow<'_>> = rows.iter().filter(|row| row.is_name()).collect();
    let most =
        |suits: fn(&ListRow<'_>) -> bool| names.iter().filter(|row| suits(row)).count() * 2 >= names.len().max(1);
    let pattern =
        ListPattern { is_numbered: most(|row| row.serial.is_some()), has_other_cells: most(|row| !row.is_lone()) };
    let mut stage = if follows_other_people { ListStage::OtherPeople } else { ListStage::Opening };
    let mut last_serial = None;
    let verdict = |(index, row): (usize, &ListRow<'_>)| {
        if row.row.is_hidden {
            last_serial = row.serial.or(last_serial);
            return RowVerdict::LeftOut(LeftOutReason::Hidden);
        }
        let verdict = verdict_on(row, &rows[index + 1..], stage, last_serial, &pattern);
        let is_table = pattern.has_other_cells;
        stage = match (stage, row.kind) {
            _ if !matches!(verdict, RowVerdict::LeftOut(_)) => ListStage::Trainees,
            (ListStage::Opening, _) => stage,
            (_, TextKind::OtherList) => ListStage::OtherPeople,
            (ListStage::OtherPeople, _) if !row.is_lone() && !row.cell.name.is_empty() => stage,
            (_, TextKind::Title) if row.serial.is_none() => ListStage::Opening,
            (ListStage::OtherPeople, _) => stage,
            (_, TextKind::Signature) if row.cell.name.starts_with('(') && !row.row.follows_gap => stage,
            (_, TextKind::Signature) => ListStage::Closed,
            (_, TextKind::Notes) if is_table || row.row.follows_gap => ListStage::Closed,
            (ListStage::Trainees, TextKind::Total) if is_table => ListStage::Totalled,
            _ => stage,
        };
        if stage == ListStage::Trainees {
            last_serial = row.serial.or(last_serial);
        }
        verdict
    };
    rows.iter().enumerate().map(verdict).collect()
}

/// Whether a list ends with a line such as "Faculty", so that the block below it is not trainees.
pub fn ends_above_other_people(rows: &[ListRow<'_>]) -> bool {
    rows.last().is_some_and(|row| row.kind == TextKind::OtherList)
}

fn verdict_on(
    row: &ListRow<'_>,
    below: &[ListRow<'_>],
    stage: ListStage,
    last_serial: Option<u32>,
    pattern: &ListPattern,
) -> RowVerdict {
    let counts_on = row.serial.is_some() && row.serial == last_serial.map(|last| last + 1);
    let is_in_table = matches!(stage, ListStage::Opening | ListStage::Trainees);
    let is_full = row.serial.is_some() && (row.has_number() || row.other_cells > 1);
    let reason = match row.kind {
        _ if stage == ListStage::OtherPeople && row.is_name() => LeftOutReason::OtherTable,
        TextKind::Name => return verdict_on_name(row, below, stage, last_serial, pattern),
        TextKind::NoName => LeftOutReason::NoName,
        TextKind::Total => LeftOutReason::Total,
        // A word such as "Salem" or "Director" does not outweigh a serial number and the other cells of a trainee.
        _ if is_in_table && is_full && !row.cell.name.is_empty() => return RowVerdict::Taken,
        TextKind::PlaceOrPost | TextKind::Signature if is_in_table && (counts_on || row.serial == Some(1)) => {
            return RowVerdict::Taken;
        }
        TextKind::Title | TextKind::PlaceOrPost | TextKind::OtherList => LeftOutReason::Title,
        TextKind::Signature => LeftOutReason::Signature,
        TextKind::Remark | TextKind::Notes => LeftOutReason::Note,
    };
    RowVerdict::LeftOut(reason)
}

/// The verdict on a row whose text could be a name. Its place among the other rows decides.
fn verdict_on_name(
    row: &ListRow<'_>,
    below: &[ListRow<'_>],
    stage: ListStage,
    last_serial: Option<u32>,
    pattern: &ListPattern,
) -> RowVerdict {
    let expected_serial = last_serial.map(|last| last + 1);
    let next = below.first();
    let is_above = |kinds: &[TextKind]| {
        next.is_some_and(|it| kinds.contains(&it.kind) && !it.row.follows_gap && it.serial.is_none())
    };
    let is_plainly_trainee =
        row.has_number() || row.serial.is_some() && (row.serial == expected_serial || row.other_cells > 1);
    let is_unnumbered = pattern.is_numbered && row.serial.is_none() && !row.has_number();
    let is_odd = pattern.has_other_cells && row.is_lone();
    let next_serial = below.iter().take(6).find_map(|it| it.serial.filter(|_| it.is_name()));
    let stands_apart = row.row.follows_gap || is_odd || is_unnumbered;
    match stage {
        ListStage::Closed if !is_plainly_trainee => return RowVerdict::LeftOut(LeftOutReason::BelowList),
        ListStage::Totalled if (is_odd || is_unnumbered) && next_serial.is_none() => {
            return RowVerdict::LeftOut(LeftOutReason::BelowList);
        }
        _ => {}
    }
    if row.cell.has_several_names {
        RowVerdict::InDoubt(RowDoubt::SeveralNames)
    } else if row.may_be_split {
        RowVerdict::InDoubt(RowDoubt::ExtraCell)
    } else if is_plainly_trainee || row.serial.is_some() {
        RowVerdict::Taken
    } else if stage != ListStage::Opening
        && stands_apart
        && next_serial.is_none()
        && is_above(&[TextKind::Signature, TextKind::PlaceOrPost])
    {
        RowVerdict::LeftOut(LeftOutReason::Signature)
    } else if is_unnumbered && row.is_lone() {
        match next_serial {
            Some(1) => RowVerdict::LeftOut(LeftOutReason::Title),
            Some(_) if stage != ListStage::Trainees => RowVerdict::LeftOut(LeftOutReason::Title),
            Some(_) if next_serial == expected_serial => RowVerdict::InDoubt(RowDoubt::NoSerial),
            None if row.row.follows_gap => RowVerdict::InDoubt(RowDoubt::NoSerial),
            _ => RowVerdict::Taken,
        }
    } else if is_unnumbered && row.row.follows_gap && next_serial.is_none() && stage != ListStage::Opening {
        RowVerdict::InDoubt(RowDoubt::NoSerial)
    } else {
        RowVerdict::Taken
    }
}
