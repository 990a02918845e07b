//! Reading the trainees from the cells of a roster: choosing the sheet, and gathering the lists on it.

use super::blocks::{RowBlock, blocks, panes};
use super::choices::{ChosenNumbers, ChosenRows, NamePlace, RosterChoices, RowChoice};
use super::columns::lists;
use super::entry::RosterEntry;
use super::formats::RosterSource;
use super::list_row::ListRow;
use super::name_cell::{TextKind, has_lost_letters};
use super::numbers::NumberCell;
use super::outcome::{
    ColumnBasis, LeftOutReason, NameList, ReadRow, RosterProblem, RosterReading, RosterWarning, RowDoubt, RowVerdict,
};
use super::repeats::tell_trainees_apart;
use super::rows::{ends_above_other_people, verdicts};
use super::table::{RosterRow, RosterSheet, SheetColumn};
use super::vocabulary::{NAME_IN_OLD_HINDI_FONT, words};
use crate::basics::source::one_line;

pub const MOST_TRAINEES: usize = 5_000;
/// This many names above the headings are more than a title.
const NAMES_IN_A_LIST: usize = 4;

impl RosterSource {
    pub fn read(&self, choices: &RosterChoices) -> RosterReading {
        let read = |index: usize| SheetReader::read(index, &self.sheets[index], choices);
        let chosen: Vec<usize> = (0..self.sheets.len()).filter(|index| choices.sheets.contains(index)).collect();
        let mut reading = match chosen[..] {
            [] => self.likeliest((0..self.sheets.len()).map(read).collect()),
            _ => chosen.into_iter().map(read).fold(RosterReading::default(), joined),
        };
        tell_trainees_apart(&mut reading, choices);
        let is_unread = |index: &usize| !reading.sheets.contains(index) && !self.sheets[*index].rows.is_empty();
        let unread: Vec<usize> = (0..self.sheets.len()).filter(is_unread).collect();
        reading.warnings.extend(unread.into_iter().map(RosterWarning::SheetNotRead));
        reading.problem = reading.problem.take().or_else(|| last_problem(&reading, choices));
        reading
    }

    /// The reading of the one sheet that has the class. A sheet whose headings speak of names outweighs one that has none.
    fn likeliest(&self, readings: Vec<RosterReading>) -> RosterReading {
        let weight = |index: usize| {
            let reading = &readings[index];
            let is_headed = |(_, list): &(usize, NameList)| list.basis != ColumnBasis::Contents;
            let is_unsettled =
                matches!(reading.problem, Some(RosterProblem::SeveralColumns(_) | RosterProblem::TooManyRows));
            let has_names =
                is_unsettled || reading.rows.iter().any(|row| !matches!(row.verdict, RowVerdict::LeftOut(_)));
            let is_headed = reading.lists.iter().any(is_headed)
                || matches!(&reading.problem, Some(RosterProblem::SeveralColumns(it)) if !it[0].heading.is_empty());
            let sheet = &self.sheets[index];
            (has_names, !sheet.is_hidden, has_names && is_headed, !sheet.rows.is_empty())
        };
        let best = (0..readings.len()).map(weight).max();
        let equals: Vec<usize> = (0..readings.len()).filter(|&index| Some(weight(index)) == best).collect();
        let first = equals.first().copied().unwrap_or(0);
        let (has_names, is_shown, ..) = best.unwrap_or_default();
        let names = |index: usize| readings[index].trainees().map(|entry| &entry.name).collect::<Vec<_>>();
        let problem = if has_names && !is_shown {
            Some(RosterProblem::OnlyHiddenSheet(first))
        } else {
            let differ = has_names && equals.iter().any(|&index| names(index) != names(first));
            differ.then_some(RosterProblem::SeveralSheets(equals))
        };
        let reading = readings.into_iter().nth(first).unwrap_or_default();
        RosterReading { problem: problem.or(reading.problem), ..reading }
    }
}

fn joined(mut all: RosterReading, more: RosterReading) -> RosterReading {
    all.sheets.extend(more.sheets);
    all.lists.extend(more.lists);
    all.rows.extend(more.rows);
    all.warnings.extend(more.warnings);
    RosterReading { problem: all.problem.or(more.problem), ..all }
}

/// A problem that shows only when all the rows have been read.
fn last_problem(reading: &RosterReading, choices: &RosterChoices) -> Option<RosterProblem> {
    let in_doubt = reading.rows.iter().find_map(|row| match row.verdict {
        RowVerdict::InDoubt(doubt) => Some(RosterProblem::RowInDoubt(Box::new(row.clone()), doubt)),
        RowVerdict::Taken | RowVerdict::LeftOut(_) => None,
    });
    let missing = choices.rows.iter().find_map(|chosen| match chosen {
        ChosenRows::Numbered(rows, RowChoice::Take) => {
            let is_found = reading.rows.iter().any(|row| rows.contains(&row.place.row) && row.entry.is_some());
            (!is_found).then(|| RosterProblem::NoSuchRow(*rows.start()))
        }
        ChosenRows::Numbered(..) | ChosenRows::One(..) => None,
    });
    in_doubt.or(missing).or(match reading.trainees().count() {
        0 => Some(RosterProblem::NoNames),
        1..=MOST_TRAINEES => None,
        _ => Some(RosterProblem::TooManyNames),
    })
}

/// Reads the lists of one sheet.
struct SheetReader<'a> {
    index: usize,
    width: usize,
    choices: &'a RosterChoices,
    reading: RosterReading,
    /// The rows that have a rounded number, and those whose names were shortened.
    rounded: Vec<usize>,
    shortened: Vec<usize>,
}

impl<'a> SheetReader<'a> {
    fn read(index: usize, sheet: &RosterSheet, choices: &'a RosterChoices) -> RosterReading {
        let reading = RosterReading { sheets: vec![index], ..RosterReading::default() };
        if sheet.is_cut_short {
            return RosterReading { problem: Some(RosterProblem::TooManyRows), ..reading };
        }
        let mut reader = Self { index, width: sheet.width(), choices, reading, rounded: vec![], shortened: vec![] };
        let panes = if choices.names.is_empty() { panes(sheet) } else { vec![sheet.rows.clone()] };
        panes.iter().for_each(|rows| reader.read_pane(rows));
        let Self { mut reading, rounded, shortened, .. } = reader;
        reading.warnings.extend((!rounded.is_empty()).then_some(RosterWarning::RoundedNumbers(rounded)));
        reading.warnings.extend((!shortened.is_empty()).then_some(RosterWarning::Shortened(shortened)));
        let has_old_font = sheet
            .rows
            .iter()
            .take(20)
            .flat_map(|row| &row.cells)
            .any(|cell| words(cell).iter().any(|it| it == NAME_IN_OLD_HINDI_FONT));
        if has_old_font && reading.lists.iter().all(|(_, list)| list.basis == ColumnBasis::Contents) {
            reading.problem = Some(RosterProblem::OldHindiFont);
        }
        reading
    }

    fn read_pane(&mut self, rows: &[RosterRow]) {
        let blocks = blocks(rows, self.choices);
        // Where any headings speak of names, a block under other headings is some other table.
        let is_named = |block: &RowBlock<'_>| {
            block.has_name_heading() || block.headings.iter().any(|it| self.choices.is_name_heading(&it.text))
        };
        let has_named = blocks.iter().any(is_named);
        let mut found: Vec<Vec<NameList>> = Vec::new();
        for (at, block) in blocks.iter().enumerate() {
            let is_wanted = if has_named { is_named(block) } else { at > 0 || blocks.len() == 1 };
            let outcome = if is_wanted { lists(block, self.choices, self.width) } else { Ok(vec![]) };
            found.push(outcome.unwrap_or_else(|problem| {
                self.reading.problem.get_or_insert(problem);
                vec![]
            }));
        }
        self.check_chosen_columns(&blocks);
        let first = found.iter().position(|lists| !lists.is_empty());
        // A table under the title "Faculty" is passed over, if there is another table.
        let is_titled = |row: &RosterRow| row.filled().any(|(_, cell)| TextKind::of(cell) == TextKind::OtherList);
        let has_others_first =
            found.iter().filter(|lists| !lists.is_empty()).count() > 1 && blocks[0].rows.last().is_some_and(is_titled);
        let mut follows_other_people = false;
        for (at, (block, lists)) in blocks.iter().zip(&found).enumerate() {
            self.leave_out(block.heading_rows, LeftOutReason::Headings, block, lists);
            match first {
                Some(first) if at == 0 && first > 0 => {
                    self.read_above_headings(block.rows, &blocks[first], &found[first])
                }
                Some(_) if lists.is_empty() => self.leave_out(block.rows, LeftOutReason::OtherTable, block, &[]),
                None => self.leave_out(block.rows, LeftOutReason::NoName, block, &[]),
                Some(_) => {}
            }
            let was_other_people = std::mem::take(&mut follows_other_people) || at == 1 && has_others_first;
            for list in lists {
                let rows = ListRow::all(block.rows, block, list);
                follows_other_people |= ends_above_other_people(&rows);
                rows.iter()
                    .zip(verdicts(&rows, was_other_people))
                    .for_each(|(row, verdict)| self.add(row, list, verdict));
                let known = (self.index, list.clone());
                if !self.reading.lists.contains(&known) {
                    self.reading.lists.push(known);
                }
            }
        }
    }

    fn check_chosen_columns(&mut self, blocks: &[RowBlock<'_>]) {
        let numbers = match &self.choices.numbers {
            ChosenNumbers::From(columns) => &columns[..],
            ChosenNumbers::Automatic | ChosenNumbers::Unnumbered => &[],
        };
        let mut chosen = self.choices.names.iter().flatten().chain(numbers);
        if let Some(lacking) =
            chosen.find(|it| blocks.iter().all(|block| it.find(&block.headings, self.width).is_empty()))
        {
            self.reading.problem = Some(RosterProblem::NoSuchColumn(lacking.text()));
        }
    }

    /// Rows above the headings are titles, unless they look like a page of the list that has lost its headings.
    fn read_above_headings(&mut self, rows: &[RosterRow], block: &RowBlock<'_>, lists: &[NameList]) {
        for list in lists {
            let rows = ListRow::all(rows, block, list);
            let is_list =
                rows.iter().filter(|row| row.is_name()).count() >= NAMES_IN_A_LIST && block.headings.len() == 1;
            for row in &rows {
                let verdict = match row.is_numbered_name() || is_list && row.is_name() {
                    true if !row.row.is_hidden => RowVerdict::InDoubt(RowDoubt::AboveHeadings),
                    _ => RowVerdict::LeftOut(LeftOutReason::AboveHeadings),
                };
                self.add(row, list, verdict);
            }
        }
    }

    fn leave_out(&mut self, rows: &[RosterRow], reason: LeftOutReason, block: &RowBlock<'_>, lists: &[NameList]) {
        let verdict = RowVerdict::LeftOut(reason);
        for list in lists {
            ListRow::all(rows, block, list).iter().for_each(|row| self.add(row, list, verdict));
        }
        for row in rows.iter().filter(|_| lists.is_empty()) {
            let column = row.filled().next().map_or(SheetColumn(0), |(column, _)| column);
            let place = NamePlace { sheet: self.index, row: row.number, column };
            self.reading.rows.push(ReadRow { place, text: row_text(row, |_| true), entry: None, verdict });
        }
    }

    fn add(&mut self, row: &ListRow<'_>, list: &NameList, verdict: RowVerdict) {
        let place = NamePlace { sheet: self.index, row: row.row.number, column: list.names[0].column };
        let number = row.number.clone().number().filter(|_| self.choices.numbers != ChosenNumbers::Unnumbered);
        let entry = Some(RosterEntry { name: row.cell.name.clone(), number }).filter(|entry| !entry.name.is_empty());
        let verdict = match (self.choices.about(place), verdict) {
            (Some(RowChoice::Take), _) if entry.is_some() => RowVerdict::Taken,
            (Some(RowChoice::LeaveOut), RowVerdict::Taken | RowVerdict::InDoubt(_)) => {
                RowVerdict::LeftOut(LeftOutReason::ByChoice)
            }
            (_, RowVerdict::Taken) if has_lost_letters(&row.cell.name) => RowVerdict::InDoubt(RowDoubt::LettersLost),
            _ => verdict,
        };
        if verdict == RowVerdict::Taken {
            self.rounded.extend((row.number == NumberCell::Rounded).then_some(place.row));
            self.shortened.extend(row.cell.is_shortened.then_some(place.row));
        }
        let text = row_text(row.row, |column| list.span.contains(&column.0));
        self.reading.rows.push(ReadRow { place, text, entry, verdict });
    }
}

fn row_text(row: &RosterRow, is_wanted: impl Fn(SheetColumn) -> bool) -> String {
    let cells = row.filled().filter(|&(column, _)| is_wanted(column)).map(|(_, cell)| one_line(cell));
    cells.collect::<Vec<_>>().join(" | ")
}
