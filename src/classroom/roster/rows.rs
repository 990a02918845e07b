//! Which rows of a list are trainees, and which are titles, totals, signatures and notes.

use super::list_row::ListRow;
use super::name_cell::TextKind;
use super::outcome::{LeftOutReason, RowDoubt, RowVerdict};

/// How far down a list the reading has come.
#[derive(Clone, Copy, PartialEq, Eq)]
enum ListStage {
    /// Below the headings or the title of a batch, before its first trainee.
    Opening,
    Trainees,
    /// Below a total. Another batch may follow.
    Totalled,
    Signed,
    Notes,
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
            (ListStage::Signed | ListStage::Notes, TextKind::Title) if !row.begins_batch() => stage,
            (_, TextKind::Title) if row.serial.is_none() => ListStage::Opening,
            (ListStage::OtherPeople, _) => stage,
            (_, TextKind::Signature) if row.cell.name.starts_with('(') && !row.row.follows_gap => stage,
            (_, TextKind::Signature) => ListStage::Signed,
            (_, TextKind::Notes) if is_table || row.row.follows_gap => ListStage::Notes,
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
        TextKind::NoName if row.doubt == Some(RowDoubt::OtherColumn) => {
            return RowVerdict::InDoubt(RowDoubt::OtherColumn);
        }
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
    // The list goes on below a signature if the serial numbers begin again, or if a run of names follows.
    let begins_run = !is_odd && !is_unnumbered && below.iter().take(2).filter(|it| it.is_name()).count() == 2;
    let goes_on =
        is_plainly_trainee || begins_run && row.serial.is_none() || stage == ListStage::Signed && row.serial == Some(1);
    match stage {
        ListStage::Signed | ListStage::Notes if !goes_on => return RowVerdict::LeftOut(LeftOutReason::BelowList),
        ListStage::Totalled if (is_odd || is_unnumbered) && next_serial.is_none() => {
            return RowVerdict::LeftOut(LeftOutReason::BelowList);
        }
        _ => {}
    }
    if let Some(doubt) = row.doubt {
        RowVerdict::InDoubt(doubt)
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
            Some(2) if last_serial.is_none() => RowVerdict::Taken,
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
