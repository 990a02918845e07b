//! What a mark sheet says. The workbook and the page both show this, so that they cannot disagree.

use super::heading::SheetHeading;
use crate::basics::calendar::RealTime;
use crate::classroom::results::{
    Membership, OverallResult, PlacedCell, ResultsCell, SheetRemark, TraineeResults, TraineeTotal,
};
use crate::classroom::{Assignment, Results, RosterEntry, SeenLive};
use crate::text::tr;
use crate::training::FULL_MARKS;

/// So many columns of marks fit across A4 paper in landscape.
pub(super) const COLUMNS_ON_A_PAGE: usize = 16;
/// With more columns than this, their headings are turned on their sides.
const MOST_LEVEL_HEADINGS: usize = 6;
/// Follows a mark that is not a pass. It can be seen on a black and white copy.
pub(super) const FAILURE_SIGN: &str = "*";
pub(super) const NO_MARK_SIGN: &str = "–";

/// The mark that counts at one task.
#[derive(Clone, Copy)]
pub(super) struct SheetMark {
    pub score: u32,
    pub passed: bool,
}

/// One trainee's line of a mark sheet.
pub(super) struct SheetLine {
    /// It is `None` for a name that is not on the roster.
    pub serial: Option<u32>,
    pub trainee: RosterEntry,
    pub marks: Vec<Option<SheetMark>>,
    /// Practice has no total.
    pub total: Option<TraineeTotal>,
    /// The number of the remark on this trainee.
    pub remark: Option<u32>,
}

impl SheetLine {
    pub fn roll_number(&self) -> &str {
        self.trainee.number.as_ref().map_or("", |number| number.as_str())
    }

    pub fn remark_reference(&self) -> String {
        self.remark.map(|number| tr!("mark_sheet-see-remark", number)).unwrap_or_default()
    }

    /// The total, unless nothing was handed in.
    pub fn total_marks(&self) -> Option<u32> {
        self.total.filter(|total| total.result != OverallResult::NothingHandedIn).map(|total| total.marks)
    }
}

/// Some paragraphs under the table of marks, with their title.
pub(super) struct SheetSection {
    pub title: String,
    pub paragraphs: Vec<String>,
}

/// The mark sheet of one assignment, or the like table of a class's practice.
pub(super) struct MarkSheet {
    /// What the document is.
    pub kind: String,
    pub heading: SheetHeading,
    /// The heading of each column of marks.
    pub tasks: Vec<String>,
    /// The heading of the column of totals. Practice has no total, no result and no signatures.
    pub total_heading: Option<String>,
    /// The class, and then the names that are not on the roster.
    pub lines: Vec<SheetLine>,
    /// How to read the table, and how many passed.
    pub key: Vec<String>,
    pub sections: Vec<SheetSection>,
    /// Who signs.
    pub signatories: Vec<String>,
}

/// Something that is said of one or more of a trainee's tasks.
#[derive(PartialEq)]
enum TaskNote<'a> {
    Counts(u32),
    Remark(&'a SheetRemark),
}

/// All the remarks on a trainee's cells. A remark that is true of several tasks is made once.
///
/// `said_of_all` is a remark that the sheet makes once for the whole class.
fn remarks_on(row: &TraineeResults, cells: &[&ResultsCell], said_of_all: Option<&SheetRemark>) -> Vec<String> {
    let mut notes: Vec<(TaskNote<'_>, Vec<String>)> = Vec::new();
    let mut add = |note, place: String| match notes.iter_mut().find(|(known, _)| *known == note) {
        Some((_, places)) => places.push(place),
        None => notes.push((note, vec![place])),
    };
    for (task, cell) in (1_u32..).zip(cells) {
        if let Some(counting) = cell.counting().filter(|_| cell.has_several()) {
            add(TaskNote::Counts(counting.number), task.to_string());
        }
        for attempt in &cell.attempts {
            let place = || match cell.has_several() {
                true => tr!("mark_sheet-task-and-attempt", task, number = attempt.number),
                false => task.to_string(),
            };
            attempt
                .remarks
                .iter()
                .filter(|&it| Some(it) != said_of_all)
                .for_each(|remark| add(TaskNote::Remark(remark), place()));
        }
    }
    let worded = notes.into_iter().map(|(note, places)| {
        let remark = match note {
            TaskNote::Counts(number) => tr!("results-attempt-counts", number),
            TaskNote::Remark(remark) => remark.sentence(),
        };
        tr!("mark_sheet-remark-on-tasks", count = places.len(), tasks = places.join(", "), remark)
    });
    let admitted = (row.membership == Membership::Admitted).then(|| tr!("results-admitted"));
    row.unlisted_sentence().into_iter().chain(admitted).chain(worded).collect()
}

/// Whether the host of a live class saw the whole of every attempt at a drill that is on this sheet.
fn was_all_seen_live(results: &Results, assignment: Option<&str>) -> bool {
    let cells = results.rows.iter().flat_map(|row| results.cells_of(row, assignment));
    let mut drills = cells.flat_map(|it| &it.cell.attempts).filter_map(|it| it.work.as_drill()).peekable();
    drills.peek().is_some() && drills.all(|marked| marked.testimony.seen == Some(SeenLive::Whole))
}

fn tally(lines: &[SheetLine]) -> String {
    let results: Vec<OverallResult> =
        lines.iter().filter_map(|line| line.serial.and(line.total)).map(|it| it.result).collect();
    let count = |wanted| results.iter().filter(|&&result| result == wanted).count();
    tr!(
        "mark_sheet-tally",
        class = results.len(),
        passed = count(OverallResult::Passed),
        failed = count(OverallResult::Failed),
        incomplete = count(OverallResult::Incomplete),
        absent = count(OverallResult::NothingHandedIn)
    )
}

/// What is said of the sheet as a whole: its gaps, and the files that were not marked.
fn cautions(results: &Results) -> Vec<String> {
    let skipped = (!results.skipped.is_empty()).then(|| tr!("mark_sheet-files-skipped", count = results.skipped.len()));
    results.cautions().into_iter().chain(skipped).collect()
}

impl MarkSheet {
    /// A sheet for each assignment, and then one for the practice if there is any, or if there is nothing else.
    pub fn all(results: &Results) -> Vec<Self> {
        let has_practice = results.has_practice() || results.assignments.is_empty();
        let sets = results.assignments.iter().map(|shown| Some(&shown.set)).chain(has_practice.then_some(None));
        sets.map(|set| Self::new(results, set)).collect()
    }

    fn new(results: &Results, set: Option<&Assignment>) -> Self {
        let id = set.map(|set| set.id.as_str());
        let columns = (1_u32..).zip(results.columns_of(id));
        let tasks: Vec<String> =
            columns.map(|(number, column)| tr!("mark_sheet-numbered", number, text = column.heading())).collect();
        let said_of_all = was_all_seen_live(results, id).then_some(SheetRemark::Seen(SeenLive::Whole));
        let (mut lines, mut remarks) = (Vec::new(), Vec::new());
        for (serial, row) in (1..).zip(results.rows.iter().filter(|row| results.takes_part(row, id))) {
            let cells: Vec<&ResultsCell> = results.cells_of(row, id).map(|PlacedCell { cell, .. }| cell).collect();
            let sentences = remarks_on(row, &cells, said_of_all.as_ref());
            let remark = (!sentences.is_empty()).then_some(remarks.len() as u32 + 1);
            let (trainee, sentences) = (row.trainee.label(), sentences.join(" "));
            remarks.extend(remark.map(|number| tr!("mark_sheet-remark", number, trainee, sentences)));
            let mark = |cell: &&ResultsCell| {
                cell.counting().map(|attempt| SheetMark { score: attempt.facts.score, passed: attempt.facts.passed })
            };
            lines.push(SheetLine {
                serial: row.is_of_class().then_some(serial),
                trainee: row.trainee.clone(),
                marks: cells.iter().map(mark).collect(),
                total: id.map(|id| results.total(row, id)),
                remark,
            });
        }
        let mut key = vec![tr!("mark_sheet-key", failure = FAILURE_SIGN, no_mark = NO_MARK_SIGN, full = FULL_MARKS)];
        key.extend(set.into_iter().flat_map(|_| [tr!("results-how-result-is-found"), tally(&lines)]));
        key.extend(said_of_all.map(|_| tr!("mark_sheet-all-seen-live")));
        let title = set.map_or_else(|| tr!("results-practice"), |set| set.title.clone());
        key.push(tr!("mark_sheet-made-at", title, time = RealTime::now()));
        let corrections = results.corrections.in_force().map(|(number, it)| it.sentence(number)).collect();
        let sections = [
            SheetSection { title: tr!("marking-heading-remarks"), paragraphs: remarks },
            SheetSection { title: tr!("results-corrections"), paragraphs: corrections },
            SheetSection { title: tr!("mark_sheet-cautions"), paragraphs: cautions(results) },
        ];
        let signatories = [tr!("mark_sheet-instructor"), tr!("mark_sheet-checked-by"), tr!("mark_sheet-head")];
        Self {
            kind: set.map_or_else(|| tr!("mark_sheet-practice-title"), |_| tr!("mark_sheet-title")),
            heading: SheetHeading::new(results, set),
            total_heading: set.map(|_| tr!("mark_sheet-total-out-of", out_of = FULL_MARKS * tasks.len() as u32)),
            sections: sections.into_iter().filter(|section| !section.paragraphs.is_empty()).collect(),
            signatories: set.map_or_else(Vec::new, |_| signatories.into()),
            tasks,
            lines,
            key,
        }
    }

    pub fn has_turned_headings(&self) -> bool {
        self.tasks.len() > MOST_LEVEL_HEADINGS
    }

    /// The headings of the columns before the marks.
    pub fn leading_headings() -> [String; 3] {
        [tr!("mark_sheet-serial"), tr!("mark_sheet-roll-number"), tr!("mark_sheet-name")]
    }

    /// The headings of the columns after the marks.
    pub fn trailing_headings(&self) -> Vec<String> {
        let totals = self.total_heading.iter().flat_map(|total| [total.clone(), tr!("marking-heading-result")]);
        totals.chain([tr!("marking-heading-remarks")]).collect()
    }

    /// Whether the names that are not on the roster begin at this line.
    pub fn begins_unlisted(&self, index: usize) -> bool {
        self.lines[index].serial.is_none() && self.lines[..index].last().is_none_or(|line| line.serial.is_some())
    }
}
