//! The commands `check`, which reports the problems of a file, and `table`, which prints a table of control.

use std::path::Path;

use super::output::print_bytes;
use super::progress_bar::with_progress_bar;
use super::{BadInput, Verdict, print, print_error};
use crate::authoring::check;
use crate::basics::progress::Progress;
use crate::classroom::Roster;
use crate::railway::sim::{Setup, Sim};
use crate::railway::station::Station;
use crate::storage::{save_new, sheet_of_names};
use crate::text::{HasWords, table_headings, tr};
use crate::training::{Drill, find_station};

pub fn check(name: &str) -> Result<Verdict, BadInput> {
    let source = match Drill::built_in(name) {
        Some(drill) => (*drill?.source).clone(),
        None => find_station(name, Path::new("")).ok_or_else(|| tr!("authoring-nothing-to-check", name))??,
    };
    let path = Path::new(source.label());
    if Roster::is_in(path, &source) {
        return super::roster::check(path);
    }
    let (folder, file_name) = (path.parent().unwrap_or(path), path.file_name().unwrap_or_default().to_string_lossy());
    let progress = Progress::default();
    let check = || check::check(&source, folder, &file_name, &progress);
    let report = with_progress_bar(tr!("terminal-progress-checking"), || progress.count(), check);
    report.problems_in(&source).lines().for_each(print_error);
    if let Some(check::Counterexample { danger, script }) = &report.violation {
        print_error(&tr!("authoring-danger-found", danger));
        let saved = save_new(folder, &format!("{}-violation", path.file_stem().unwrap_or_default().display()), script);
        print(
            &saved.map_or_else(|error| error.to_string(), |saved| tr!("authoring-danger-script-saved", path = saved)),
        );
    }
    report.tried.iter().for_each(|tried| print(tried));
    if let Ok(station) = Station::load(&source) {
        super::drills::omissions(&super::drills::course_of(&station.into())).iter().for_each(|line| print(line));
    }
    let count = report.problems.len() + usize::from(report.violation.is_some());
    match report.is_clean() {
        true => print(&tr!("authoring-no-problem")),
        false if report.tried.is_none() => {
            return Err(tr!("authoring-file-unusable", file = source.label(), count).into());
        }
        false => print(&tr!("authoring-problem-count", count)),
    }
    Ok(if report.is_clean() { Verdict::Succeeded } else { Verdict::Failed })
}

pub fn table(station: &str, as_csv: bool) -> Result<Verdict, BadInput> {
    let sim = Sim::new(Setup::new(super::open_station(station)?, None, None));

    if as_csv {
        print_bytes(&sheet_of_names(sim.words().table())?);
        return Ok(Verdict::Succeeded);
    }
    for row in sim.words().table().skip(1) {
        print(&tr!("authoring-table-route", signal = row[0], line = row[1]));
        for (heading, cell) in table_headings().iter().zip(&row).skip(2).filter(|(_, cell)| !cell.is_empty()) {
            print(&format!("    {heading:15} {cell}"));
        }
    }
    Ok(Verdict::Succeeded)
}
