//! The sentences that tell an instructor how a roster was read, or why it cannot be used.

use std::collections::BTreeMap;

use super::formats::RosterSource;
use super::outcome::{
    ColumnBasis, HeadedColumn, LeftOutReason, NameList, ReadRow, RosterProblem, RosterReading, RosterWarning, RowDoubt,
    RowVerdict,
};
use super::reading::MOST_TRAINEES;
use super::table::MOST_ROWS;
use crate::basics::message::{Message, message};
use crate::basics::source::{FileError, LineAndColumn};

/// How many of the rows that were left out for one reason are quoted, and how many letters of each.
const MOST_QUOTED_ROWS: usize = 10;
const MOST_QUOTED_LETTERS: usize = 60;

impl HeadedColumn {
    /// The column's letter, and its heading if it has one.
    pub fn label(&self) -> String {
        match self.heading.as_str() {
            "" => self.column.to_string(),
            heading => format!("{} (\"{}\")", self.column, shortened(heading)),
        }
    }
}

/// The text, cut off if it is too long to quote.
pub fn shortened(text: &str) -> String {
    let end = text.char_indices().nth(MOST_QUOTED_LETTERS).map(|(at, _)| at);
    end.map_or_else(|| text.to_owned(), |end| format!("{}…", &text[..end]))
}

fn labels(columns: &[HeadedColumn], between: &str) -> String {
    columns.iter().map(HeadedColumn::label).collect::<Vec<_>>().join(between)
}

/// Row numbers as "3, 7-9".
fn row_numbers(rows: &[usize]) -> String {
    let mut rows = rows.to_vec();
    rows.sort_unstable();
    rows.dedup();
    let run = |run: &[usize]| match run {
        [first, _, .., last] => format!("{first}-{last}"),
        _ => run.iter().map(usize::to_string).collect::<Vec<_>>().join(", "),
    };
    rows.chunk_by(|one, next| one + 1 == *next).map(run).collect::<Vec<_>>().join(", ")
}

impl LeftOutReason {
    pub fn message(self) -> Message {
        match self {
            Self::Headings => message!("roster-row-is-headings"),
            Self::AboveHeadings => message!("roster-row-is-above-headings"),
            Self::Title => message!("roster-row-is-title"),
            Self::NoName => message!("roster-row-has-no-name"),
            Self::Total => message!("roster-row-is-total"),
            Self::Signature => message!("roster-row-is-signature"),
            Self::Note => message!("roster-row-is-note"),
            Self::BelowList => message!("roster-row-is-below-list"),
            Self::OtherTable => message!("roster-row-is-in-other-table"),
            Self::Hidden => message!("roster-row-is-hidden"),
            Self::Repeated => message!("roster-row-is-repeated"),
            Self::ByChoice => message!("roster-row-left-out-by-choice"),
        }
    }
}

impl RowDoubt {
    pub fn message(self) -> Message {
        match self {
            Self::NoSerial => message!("roster-doubt-no-serial"),
            Self::AboveHeadings => message!("roster-doubt-above-headings"),
            Self::SeveralNames => message!("roster-doubt-several-names"),
            Self::ExtraCell => message!("roster-doubt-extra-cell"),
            Self::OtherColumn => message!("roster-doubt-other-column"),
            Self::LettersLost => message!("roster-letters-lost"),
        }
    }
}

impl RosterProblem {
    /// What is wrong. It does not say how to settle it, because the window and the command do that differently.
    pub fn message(&self, source: &RosterSource) -> Message {
        match self {
            Self::NoNames => message!("roster-no-names"),
            Self::OldHindiFont => message!("roster-old-hindi-font"),
            Self::TooManyNames => message!("roster-too-many-names", limit = MOST_TRAINEES),
            Self::TooManyRows => message!("roster-too-many-rows", limit = MOST_ROWS),
            Self::SeveralSheets(sheets) => message!("roster-several-sheets", sheets = source.sheet_names(sheets)),
            Self::OnlyHiddenSheet(sheet) => message!("roster-only-hidden-sheet", sheet = source.sheet_names(&[*sheet])),
            Self::SeveralColumns(columns) => message!("roster-several-columns", columns = labels(columns, ", ")),
            Self::NoSuchColumn(column) => message!("roster-no-such-column", column),
            Self::NoSuchRow(row) => message!("roster-no-such-row", row = row.to_string()),
            Self::RowInDoubt(_, RowDoubt::LettersLost) => RowDoubt::LettersLost.message(),
            Self::RowInDoubt(row, doubt) => {
                let (text, row) = (shortened(&row.text), row.place.row.to_string());
                message!("roster-row-in-doubt", row, text, doubt = doubt.message())
            }
        }
    }

    /// The problem as the command line reports it, with the flag that settles it.
    pub fn error(&self, source: &RosterSource) -> FileError {
        let flag = match self {
            Self::NoNames | Self::NoSuchColumn(_) => Some(message!("roster-flag-for-column")),
            Self::SeveralColumns(columns) => match &columns[..] {
                [one, other, ..] => Some(message!("roster-flag-for-columns", one = one.column, other = other.column)),
                _ => Some(message!("roster-flag-for-column")),
            },
            Self::SeveralSheets(_) | Self::OnlyHiddenSheet(_) => Some(message!("roster-flag-for-sheet")),
            Self::RowInDoubt(row, RowDoubt::OtherColumn) => {
                Some(message!("roster-flag-for-other-column", row = row.place.row.to_string()))
            }
            Self::RowInDoubt(row, doubt) if *doubt != RowDoubt::LettersLost => {
                Some(message!("roster-flag-for-row", row = row.place.row.to_string()))
            }
            Self::RowInDoubt(..) | Self::OldHindiFont | Self::TooManyNames | Self::TooManyRows | Self::NoSuchRow(_) => {
                None
            }
        };
        let problem = self.message(source);
        let cause = flag.map_or_else(|| problem.clone(), |flag| message!("roster-problem-with-flag", problem, flag));
        let place = match self {
            Self::RowInDoubt(row, _) => Some(LineAndColumn { line: row.place.row, column: row.place.column.0 + 1 }),
            _ => None,
        };
        FileError { place, ..FileError::whole(&source.label, cause) }
    }
}

impl RosterWarning {
    pub fn message(&self, source: &RosterSource) -> Message {
        match self {
            Self::RoundedNumbers(rows) => {
                message!("roster-rounded-numbers", count = rows.len(), rows = row_numbers(rows))
            }
            Self::MissingNumbers(rows) => {
                message!("roster-missing-numbers", count = rows.len(), rows = row_numbers(rows))
            }
            Self::SharedNumber(number, rows) => message!("roster-shared-number", number, rows = row_numbers(rows)),
            Self::Namesake(row, name) => message!("roster-namesake", row = row.to_string(), name),
            Self::Shortened(rows) => message!("roster-shortened", count = rows.len(), rows = row_numbers(rows)),
            Self::SheetNotRead(index) => match (source.sheet_names(&[*index]), source.sheets[*index].is_hidden) {
                (sheet, true) => message!("roster-hidden-sheet-not-read", sheet),
                (sheet, false) => message!("roster-sheet-not-read", sheet),
            },
        }
    }
}

impl RosterSource {
    pub fn sheet_names(&self, sheets: &[usize]) -> String {
        let names = sheets.iter().filter_map(|&index| self.sheets.get(index)).map(|it| format!("\"{}\"", it.name));
        names.collect::<Vec<_>>().join(", ")
    }

    fn on_sheet(&self, sheet: usize, sentence: Message) -> Message {
        match self.sheets.len() {
            1 => sentence,
            _ => message!("roster-on-sheet", sheet = self.sheet_names(&[sheet]), sentence),
        }
    }
}

impl NameList {
    fn sentences(&self) -> impl Iterator<Item = Message> {
        let (count, columns) = (self.names.len(), labels(&self.names, " + "));
        let names = match self.basis {
            ColumnBasis::Heading | ColumnBasis::Chosen => message!("roster-names-from", count, columns),
            ColumnBasis::Contents => message!("roster-names-by-contents", count, columns),
        };
        let numbers = self.number.as_ref().map(|it| message!("roster-numbers-from", column = it.label()));
        std::iter::once(names).chain(numbers)
    }
}

impl RosterReading {
    /// Which columns were used.
    pub fn column_sentences(&self, source: &RosterSource) -> Vec<Message> {
        let mut sentences = Vec::new();
        for (sheet, list) in &self.lists {
            for sentence in list.sentences().map(|sentence| source.on_sheet(*sheet, sentence)) {
                if !sentences.contains(&sentence) {
                    sentences.push(sentence);
                }
            }
        }
        sentences
    }

    /// The whole account: the columns that were used, the rows that were left out, and the warnings.
    pub fn account(&self, source: &RosterSource) -> Vec<Message> {
        let mut sentences = vec![message!("roster-read", file = source.label, count = self.trainees().count())];
        sentences.extend(self.column_sentences(source));
        let mut left_out: BTreeMap<(usize, LeftOutReason), BTreeMap<usize, &str>> = BTreeMap::new();
        // The headings that named the columns need no mention, but any others do.
        let is_headings = |row: &&ReadRow| row.verdict == RowVerdict::LeftOut(LeftOutReason::Headings);
        let is_headed = self.lists.iter().all(|(_, list)| list.basis != ColumnBasis::Contents);
        let plain =
            self.rows.iter().find(is_headings).filter(|_| is_headed).map(|row| (row.place.sheet, row.place.row));
        for row in self.rows.iter().filter(|row| !is_headings(row) || plain != Some((row.place.sheet, row.place.row))) {
            if let RowVerdict::LeftOut(reason) = row.verdict {
                left_out.entry((row.place.sheet, reason)).or_default().entry(row.place.row).or_insert(&row.text);
            }
        }
        let mut by_row = Vec::new();
        for ((sheet, reason), rows) in left_out {
            let reason = reason.message();
            for (&row, text) in rows.iter().take(MOST_QUOTED_ROWS) {
                by_row.push((
                    sheet,
                    row,
                    message!("roster-row-left-out", row = row.to_string(), text = shortened(text), reason),
                ));
            }
            let rest: Vec<usize> = rows.into_keys().skip(MOST_QUOTED_ROWS).collect();
            if let Some(&first) = rest.first() {
                by_row.push((sheet, first, message!("roster-more-rows-left-out", rows = row_numbers(&rest), reason)));
            }
        }
        by_row.sort_by_key(|&(sheet, row, _)| (sheet, row));
        sentences.extend(by_row.into_iter().map(|(sheet, _, sentence)| source.on_sheet(sheet, sentence)));
        sentences.extend(self.warnings.iter().map(|warning| warning.message(source)));
        sentences
    }
}
