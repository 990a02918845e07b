//! The report on one trainee, as an HTML page to print: the marks, the findings, and what to revise.

use super::heading::SheetHeading;
use super::page::{ending_html, styled_page};
use crate::classroom::results::{CellAttempt, MarkedWork, PlacedCell, SheetRemark, TraineeResults, WeakPoints};
use crate::classroom::{Assignment, PaperMark, Results};
use crate::storage::cells;
use crate::text::{Named, WordedFinding, explain, tr};
use crate::training::quiz::Question;
use crate::training::{Rule, RuleNumber};

// Not for users: CSS.
const STYLE: &str = "@page{size:A4 portrait;margin:15mm}td{overflow-wrap:break-word;vertical-align:top}";

/// A table whose rows are already HTML. It is nothing if there are no rows.
fn table_html(headings: &[String], rows: impl Iterator<Item = String>) -> String {
    let rows: String = rows.collect();
    match rows.is_empty() {
        true => rows,
        false => format!("<table><thead><tr>{}</tr></thead>\n{rows}</table>\n", cells("th", headings)),
    }
}

fn row_html(texts: &[String]) -> String {
    format!("<tr>{}</tr>\n", cells("td", texts))
}

fn findings_html(findings: &[WordedFinding]) -> String {
    let headings = [tr!("printout-rule"), tr!("printout-what-happened"), tr!("printout-marks-lost")];
    let row = |finding: &WordedFinding| {
        let rule = RuleNumber::from(finding.rule).name();
        let (class, rule) = if finding.critical { ("red", tr!("printout-critical-rule", rule)) } else { ("", rule) };
        format!(
            "<tr class=\"{class}\">{}</tr>\n",
            cells("td", &[&rule, &finding.text, &finding.marks_lost.to_string()])
        )
    };
    table_html(&headings, findings.iter().map(row))
}

fn paper_html(mark: &PaperMark) -> String {
    let row = |question: &Question| {
        let right = question.answers.get(Question::RIGHT_ANSWER).map(ToString::to_string).unwrap_or_default();
        row_html(&[question.ask.to_string(), right])
    };
    let missed =
        table_html(&[tr!("printout-question-missed"), tr!("printout-right-answer")], mark.missed.iter().map(row));
    cells("p", &[tr!("results-questions-right", right = mark.right, asked = mark.asked)]) + &missed
}

/// One attempt with its remarks and findings, and today's findings if they differ. It is nothing if there are none.
fn attempt_html(task: &str, attempt: &CellAttempt) -> String {
    let remarks: Vec<String> = attempt.remarks.iter().map(SheetRemark::sentence).collect();
    let details = match &attempt.work {
        MarkedWork::Quiz(marked) => paper_html(&marked.mark),
        MarkedWork::Drill(marked) => {
            let today =
                marked.notes.today.as_ref().map(|today| findings_html(&today.findings)).filter(|it| !it.is_empty());
            let today = today.map(|table| cells("p", &[tr!("results-findings-today")]) + &table);
            findings_html(&marked.grade.findings) + &today.unwrap_or_default()
        }
    };
    if remarks.is_empty() && details.is_empty() {
        return details;
    }
    let (number, began, score) = (attempt.number, attempt.began_text(), attempt.facts.score);
    let heading = tr!("printout-attempt-heading", task, number, began, score, result = attempt.result_word());
    cells("h4", &[heading]) + &cells("p", &remarks) + &details
}

fn marks_html(placed: &[PlacedCell<'_>]) -> String {
    let headings = [
        tr!("mark_sheet-task"),
        tr!("marking-heading-attempts"),
        tr!("printout-attempt-that-counts"),
        tr!("marking-heading-score"),
        tr!("marking-heading-result"),
    ];
    let row = |(number, PlacedCell { column, cell, .. }): (u32, &PlacedCell<'_>)| {
        row_html(&[
            tr!("mark_sheet-numbered", number, text = column.heading()),
            cell.attempts.len().to_string(),
            cell.counting().map(|attempt| attempt.number.to_string()).unwrap_or_default(),
            cell.score_text(),
            cell.result_word(),
        ])
    };
    table_html(&headings, (1..).zip(placed).map(row))
}

fn revision_html(points: &WeakPoints, placed: &[PlacedCell<'_>]) -> String {
    let rules = points.rules.iter().filter(|it| it.rule != Rule::Task).map(|it| {
        let explained = explain(it.rule);
        let rule = tr!("printout-rule-and-title", rule = RuleNumber::from(it.rule).name(), title = explained.title);
        row_html(&[rule, explained.rule, it.lesson.map(|lesson| lesson.title().to_string()).unwrap_or_default()])
    });
    // Work that was left undone breaks no one rule, so each such drill is named with its own lesson.
    let undone = placed.iter().filter(|it| it.cell.rules_broken().contains(&Rule::Task)).map(|it| {
        let lesson = it.column.lesson.map(|lesson| lesson.title().to_string()).unwrap_or_default();
        row_html(&[it.column.heading(), tr!("printout-revise-drill"), lesson])
    });
    let topics = points.topics.iter();
    let topics = topics
        .map(|it| row_html(&[tr!("results-column-quiz"), tr!("printout-revise-topic"), it.lesson.title().to_string()]));
    let headings = [tr!("printout-subject"), tr!("printout-what-is-asked"), tr!("printout-lesson")];
    table_html(&headings, rules.chain(undone).chain(topics))
}

/// The report on one assignment, or with `None` on the practice.
fn section_html(results: &Results, heading: &SheetHeading, row: &TraineeResults, set: Option<&Assignment>) -> String {
    let id = set.map(|set| set.id.as_str());
    let placed: Vec<_> = results.cells_of(row, id).filter(|it| set.is_some() || !it.cell.attempts.is_empty()).collect();
    let (name, number) = (&row.trainee.name, row.trainee.number.as_ref());
    let who = number.map_or_else(|| name.clone(), |number| tr!("printout-name-and-number", name, number));
    let mut html = heading.html(&tr!("printout-report-title")) + &cells("h3", &[who]);
    html += &(cells("p", row.unlisted_sentence().as_slice()) + &marks_html(&placed));
    if let Some(total) = id.map(|id| results.total(row, id)) {
        let sentence = tr!("printout-total", marks = total.marks, out_of = total.out_of, result = total.result.word());
        html += &(cells("h4", &[sentence]) + &cells("p", &[tr!("results-how-result-is-found")]));
    }
    if placed.iter().all(|it| it.cell.attempts.is_empty()) {
        html += &cells("p", &[tr!("printout-nothing-handed-in")]);
    } else {
        let attempts = placed
            .iter()
            .flat_map(|it| it.cell.attempts.iter().map(|attempt| attempt_html(&it.column.heading(), attempt)));
        let points = WeakPoints::of([row], &results.columns, |column| column.key.assignment() == id);
        for (title, body, otherwise) in [
            (tr!("printout-findings"), attempts.collect(), tr!("printout-no-findings")),
            (tr!("printout-revise"), revision_html(&points, &placed), tr!("printout-nothing-to-revise")),
        ] {
            html += &(cells("h3", &[title]) + &if body.is_empty() { cells("p", &[otherwise]) } else { body });
        }
    }
    let signatories = set.map(|_| vec![tr!("marking-heading-trainee"), tr!("mark_sheet-instructor")]);
    html + &ending_html(&[], &signatories.unwrap_or_default())
}

/// Writes the reports of one class. Their headings are the same for everyone, so they are made once.
pub(super) struct ReportWriter<'a> {
    results: &'a Results,
    /// Each assignment, and then the practice.
    parts: Vec<(Option<&'a Assignment>, SheetHeading)>,
}

impl<'a> ReportWriter<'a> {
    pub fn new(results: &'a Results) -> Self {
        let sets = results.assignments.iter().map(|shown| Some(&shown.set)).chain([None]);
        Self { results, parts: sets.map(|set| (set, SheetHeading::new(results, set))).collect() }
    }

    pub fn contents(&self, row: &TraineeResults) -> String {
        let parts = self.parts.iter().filter(|(set, _)| self.results.takes_part(row, set.map(|set| set.id.as_str())));
        let sections = parts.map(|(set, heading)| section_html(self.results, heading, row, *set));
        styled_page(&row.trainee.label(), STYLE, sections)
    }
}
