//! The flags that name a roster and say how it is to be read.

use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

use super::{BadInput, Verdict, print, print_error};
use crate::basics::message::{Message, message};
use crate::basics::source::FileError;
use crate::classroom::roster::{ChosenColumn, ChosenNumbers, ChosenRows, RosterChoices, RosterSource, RowChoice};
use crate::classroom::{Roster, name_key};
use crate::text::tr;

/// The arguments about a roster.
#[derive(clap::Args)]
pub struct RosterArguments {
    #[arg(long, value_name = "FILE", help = tr!("roster-usage-file"))]
    roster: Option<PathBuf>,
    #[arg(long, requires = "roster", value_name = "COLUMN", help = tr!("roster-usage-column"))]
    roster_column: Vec<String>,
    #[arg(long, requires = "roster", value_name = "COLUMN", help = tr!("roster-usage-number"))]
    roster_number: Vec<String>,
    #[arg(long, requires = "roster", value_name = "SHEET", help = tr!("roster-usage-sheet"))]
    roster_sheet: Vec<String>,
    #[arg(long, requires = "roster", value_name = "ROWS", value_delimiter = ',', value_parser = rows)]
    #[arg(help = tr!("roster-usage-take"))]
    roster_take: Vec<RangeInclusive<usize>>,
    #[arg(long, requires = "roster", value_name = "ROWS", value_delimiter = ',', value_parser = rows)]
    #[arg(help = tr!("roster-usage-leave-out"))]
    roster_leave_out: Vec<RangeInclusive<usize>>,
}

/// Reads "4" or "7-9".
fn rows(text: &str) -> Result<RangeInclusive<usize>, String> {
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    match (first.trim().parse(), last.trim().parse()) {
        (Ok(first @ 1..), Ok(last)) if first <= last => Ok(first..=last),
        _ => Err(tr!("roster-usage-bad-rows")),
    }
}

impl RosterArguments {
    pub fn path(&self) -> Option<&PathBuf> {
        self.roster.as_ref()
    }

    /// The roster, which is empty if none was named. How it was read is printed to standard error.
    pub fn read(&self) -> Result<Roster, BadInput> {
        let Some(path) = self.path() else { return Ok(Roster::default()) };
        let source = RosterSource::open(path)?;
        let choices = self.choices(&source).map_err(|cause| FileError::whole(&source.label, cause))?;
        let imported = source.import(&choices)?;
        imported.account.iter().for_each(|sentence| print_error(&sentence.to_string()));
        Ok(imported.roster)
    }

    fn choices(&self, source: &RosterSource) -> Result<RosterChoices, Message> {
        let numbers = match &self.roster_number[..] {
            [] => ChosenNumbers::Automatic,
            [only] if only.eq_ignore_ascii_case("none") => ChosenNumbers::Unnumbered,
            columns => ChosenNumbers::From(columns.iter().map(|text| ChosenColumn::parse(text)).collect()),
        };
        let chosen = |rows: &[RangeInclusive<usize>], choice| -> Vec<ChosenRows> {
            rows.iter().map(|rows| ChosenRows::Numbered(rows.clone(), choice)).collect()
        };
        Ok(RosterChoices {
            sheets: self.roster_sheet.iter().map(|name| sheet(source, name)).collect::<Result<_, _>>()?,
            names: self.roster_column.iter().map(|text| text.split('+').map(ChosenColumn::parse).collect()).collect(),
            numbers,
            rows: [chosen(&self.roster_take, RowChoice::Take), chosen(&self.roster_leave_out, RowChoice::LeaveOut)]
                .concat(),
        })
    }
}

/// Lists the trainees of a roster for the command `check`, and says how it was read.
pub fn check(path: &Path) -> Result<Verdict, BadInput> {
    let imported = RosterSource::open(path)?.import(&RosterChoices::default())?;
    imported.roster.entries.iter().for_each(|entry| print(&entry.label()));
    imported.account.iter().for_each(|sentence| print(&sentence.to_string()));
    Ok(if imported.has_lost_numbers { Verdict::Failed } else { Verdict::Succeeded })
}

/// The place of the sheet that has this name, or else this number.
fn sheet(source: &RosterSource, wanted: &str) -> Result<usize, Message> {
    let all: Vec<usize> = (0..source.sheets.len()).collect();
    let named = source.sheets.iter().position(|sheet| name_key(&sheet.name) == name_key(wanted));
    let numbered = || wanted.trim().parse::<usize>().ok()?.checked_sub(1).filter(|index| all.contains(index));
    named.or_else(numbered).ok_or_else(|| match source.sheets.iter().all(|sheet| sheet.name.is_empty()) {
        true => message!("roster-has-no-sheets"),
        false => message!("roster-no-such-sheet", sheet = wanted, sheets = source.sheet_names(&all)),
    })
}
