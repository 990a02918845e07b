//! A class's results as a CSV file.
//!
//! Not for users: other programs read this file, so its headings and fixed values never change.

use std::collections::BTreeSet;
use std::io;

use crate::classroom::marking::Irregularity;
use crate::classroom::results::{ColumnKey, Membership, OverallResult, PlacedCell, ResultsCell, SheetRemark, labels};
use crate::classroom::{Results, SeenLive, Standing};
use crate::railway::station::PanelType;
use crate::storage::{Ending, Remark, kept_as_text, sheet};
use crate::training::DrillMode;

const HEADINGS: [&str; 21] = [
    "Trainee",
    "Drill",
    "Panel",
    "Attempts",
    "Result",
    "Best score",
    "Mode",
    "Rules broken",
    "Remarks",
    "Title of drill",
    "Result today",
    "Score today",
    "Revision of rules",
    "Roll number",
    "Work",
    "Assignment",
    "Attempt that counts",
    "Total",
    "Overall result",
    "On the roster",
    "Seen live",
];

fn panel_type_spelling(panel_type: PanelType) -> &'static str {
    match panel_type {
        PanelType::Siemens => "Siemens",
        PanelType::Domino => "Domino",
        PanelType::Podanur => "Podanur",
    }
}

fn mode_spelling(mode: DrillMode) -> &'static str {
    match mode {
        DrillMode::Learn => "Learn",
        DrillMode::Practise => "Practise",
        DrillMode::Assess => "Assess",
    }
}

fn irregularity_spelling(irregularity: Irregularity) -> &'static str {
    match irregularity {
        Irregularity::GradeDiffers => "the grade in the file is not what its actions earn",
        Irregularity::DrillDiffers => "the drill in the file is not your copy",
        Irregularity::TermsDiffer => "the seed, mode or pass mark is not what was set",
        Irregularity::ForbiddenActions => "it holds actions that no trainee can take, which were left out",
    }
}

fn kept_mark_spelling(remark: Remark) -> &'static str {
    match remark {
        Remark::EarlierRules => "marked under an earlier revision of the rules",
        Remark::OtherStation => "taken on another version of the station",
        Remark::OtherDrill => "taken on another version of the drill",
        Remark::Unplayable => "its actions cannot be played today",
        Remark::Unconfirmed => "the mark could not be confirmed",
    }
}

fn ending_spelling(ending: Ending) -> &'static str {
    match ending {
        Ending::Finished => "finished",
        Ending::GivenUp => "given up",
        Ending::Left => "left unfinished",
        Ending::WindowClosed => "left unfinished when the window was closed",
        Ending::TimeLimit => "time ran out",
        Ending::ClosingTime => "time ran out at the closing time",
        Ending::NotResumed => "interrupted and not resumed",
        Ending::Unfinished => "begun and not finished",
    }
}

/// It is `None` for the remarks that are listed first, or that have columns of their own.
fn remark_spelling(remark: &SheetRemark) -> Option<String> {
    Some(match remark {
        SheetRemark::Edited(_) | SheetRemark::Kept(_) | SheetRemark::Today { .. } => return None,
        SheetRemark::Seen(SeenLive::Whole) => return None,
        SheetRemark::Barred(Standing::Counts | Standing::NotChosen | Standing::Superseded) => return None,
        SheetRemark::Barred(Standing::OverLimit) => "not counted: more attempts than were allowed".to_owned(),
        SheetRemark::Barred(Standing::OutsideHours) => "not counted: begun outside the opening times".to_owned(),
        SheetRemark::Seen(SeenLive::Partly { late }) => {
            format!("seen live, except {late} of its actions, which came after a lost connection")
        }
        SheetRemark::Seen(SeenLive::Differs) => "not the same as what was seen live".to_owned(),
        SheetRemark::Unwitnessed { .. } => "it holds actions by others that no witness confirms".to_owned(),
        SheetRemark::SteppedIn { count, goals: 0 } => format!("actions by the instructor: {count}"),
        SheetRemark::SteppedIn { count, goals } => {
            format!("actions by the instructor: {count}, goals not marked: {goals}")
        }
        SheetRemark::OrdersMissing(count) => format!("actions sent by the instructor that it does not hold: {count}"),
        SheetRemark::MadeByModel => "made by drill --model, which plays the model answer".to_owned(),
        SheetRemark::MadeByScript => "made by drill --script, which plays a script".to_owned(),
        SheetRemark::TriedAgain => "goes on from a moment of an earlier attempt".to_owned(),
        SheetRemark::RepeatsModelAnswer => "repeats the model answer to the tick".to_owned(),
        SheetRemark::SameActions { named, more: 0 } => format!("actions identical to those of {}", labels(named)),
        SheetRemark::SameActions { named, more } => {
            format!("actions identical to those of {} and {more} more", labels(named))
        }
        SheetRemark::SpeltAs(trainee) => format!("handed in as {}", trainee.label()),
        SheetRemark::MovedFrom(trainee) => format!("handed in as {}, and moved by a correction", trainee.label()),
        SheetRemark::OtherMode => "not in the mode of its assignment".to_owned(),
        SheetRemark::PaperDiffers => "the questions or the pass mark are not what was set".to_owned(),
        SheetRemark::EarlierMissing(number) => format!("attempt {number} is not in the folder"),
        SheetRemark::Interrupted(interruption) => {
            let (stopped, resumed) = (interruption.stopped.spelling(), interruption.resumed.spelling());
            format!("interrupted at {stopped} and resumed at {resumed}")
        }
        SheetRemark::Ended(ending) => ending_spelling(*ending).to_owned(),
    })
}

/// The signs of editing in any attempt, why the mark that counts is kept, and then the remarks on each attempt.
fn remarks(cell: &ResultsCell) -> Vec<String> {
    let drills = cell.attempts.iter().filter_map(|attempt| attempt.work.as_drill());
    let irregularities: BTreeSet<Irregularity> = drills.flat_map(|marked| &marked.irregularities).copied().collect();
    let kept = cell.counting().and_then(|it| it.work.as_drill()).into_iter().flat_map(|it| &it.notes.remarks);
    let first = irregularities.into_iter().map(irregularity_spelling).chain(kept.copied().map(kept_mark_spelling));
    let others = cell.attempts.iter().flat_map(|attempt| {
        let place = if cell.has_several() { format!("attempt {}: ", attempt.number) } else { String::new() };
        attempt.remarks.iter().filter_map(remark_spelling).map(move |remark| format!("{place}{remark}"))
    });
    first.map(str::to_owned).chain(others).collect()
}

fn result(passed: bool) -> &'static str {
    if passed { "passed" } else { "failed" }
}

fn overall_spelling(result: OverallResult) -> &'static str {
    match result {
        OverallResult::Passed => "passed",
        OverallResult::Failed => "failed",
        OverallResult::Incomplete => "incomplete",
        OverallResult::NothingHandedIn => "not handed in",
    }
}

fn line(results: &Results, PlacedCell { row, column, cell }: PlacedCell<'_>) -> Vec<String> {
    let (counting, drill) = (cell.counting(), column.key.drill());
    let marked = counting.and_then(|attempt| attempt.work.as_drill());
    let today = marked.and_then(|marked| marked.notes.today.as_ref());
    let set = column.key.assignment().and_then(|id| results.assignment(id));
    let total = set.map(|set| results.total(row, &set.id));
    let (work, mode) = match column.key {
        ColumnKey::Task { .. } => ("assigned", set.map(|set| set.mode)),
        ColumnKey::Quiz { .. } => ("quiz", set.map(|set| set.mode)),
        ColumnKey::Practice { mode, .. } => ("practice", Some(mode)),
    };
    let mut remarks = remarks(cell);
    // These two are in the remarks as well, for a program that reads only the first columns.
    remarks
        .extend((set.is_none() && !results.assignments.is_empty()).then(|| "practice, not assigned work".to_owned()));
    remarks.extend((!row.is_of_class() && !cell.attempts.is_empty()).then(|| "not on the roster".to_owned()));
    let no_mark = if cell.attempts.is_empty() { "not handed in" } else { "not counted" };
    let membership = match row.membership {
        Membership::Listed => "yes",
        Membership::Admitted => "added",
        Membership::Unchecked => "",
        Membership::Unlisted(_) => "no",
    };
    vec![
        kept_as_text(&row.trainee.name),
        drill.map_or_else(|| "quiz".to_owned(), |(id, _)| kept_as_text(id)),
        drill.map_or("", |(_, panel)| panel_type_spelling(panel)).to_owned(),
        cell.attempts.len().to_string(),
        counting.map_or(no_mark, |attempt| result(attempt.facts.passed)).to_owned(),
        counting.map(|attempt| attempt.facts.score.to_string()).unwrap_or_default(),
        counting.and(mode).map_or("", mode_spelling).to_owned(),
        cell.codes_of_broken_rules(),
        remarks.join("; "),
        kept_as_text(&column.title),
        today.map_or("", |today| result(today.passed)).to_owned(),
        today.map(|today| today.score.to_string()).unwrap_or_default(),
        marked.map(|marked| u32::from(marked.revision).to_string()).unwrap_or_default(),
        row.trainee.number.as_ref().map(|number| kept_as_text(number.as_str())).unwrap_or_default(),
        work.to_owned(),
        set.map(|set| kept_as_text(&set.title)).unwrap_or_default(),
        counting.map(|attempt| attempt.number.to_string()).unwrap_or_default(),
        total.map(|total| total.marks.to_string()).unwrap_or_default(),
        total.map_or("", |total| overall_spelling(total.result)).to_owned(),
        membership.to_owned(),
        marked.map_or("", |marked| SeenLive::spelling(marked.testimony.seen)).to_owned(),
    ]
}

/// A row for each trainee and task, under a row of headings. The file of one assignment has no practice in it.
pub(super) fn contents(results: &Results) -> io::Result<Vec<u8>> {
    let lines = results.lines().filter(|placed| !(results.is_of_one_assignment && placed.column.key.is_practice()));
    sheet([HEADINGS.map(str::to_owned).into()].into_iter().chain(lines.map(|placed| line(results, placed))))
}
