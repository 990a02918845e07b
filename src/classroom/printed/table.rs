//! The results as plain tables in the user's language, for the terminal.

use crate::classroom::results::{ColumnKey, PlacedCell, ResultsCell};
use crate::classroom::{Assignment, Results};
use crate::text::{Named, tr};

impl ResultsCell {
    /// Whether the attempt that counts was passed, or why none counts.
    pub(super) fn result_word(&self) -> String {
        match self.counting() {
            Some(attempt) => attempt.result_word(),
            None if self.attempts.is_empty() => tr!("marking-not-handed-in"),
            None => tr!("marking-not-counted"),
        }
    }

    pub(super) fn score_text(&self) -> String {
        self.counting().map(|attempt| attempt.facts.score.to_string()).unwrap_or_default()
    }

    /// Which attempt counts, if there are several, and then every remark.
    fn sentences(&self) -> Vec<String> {
        let counting = self.counting().filter(|_| self.has_several());
        let remarks = self.attempts.iter().flat_map(|attempt| {
            attempt.remarks.iter().map(move |remark| match self.has_several() {
                true => tr!("results-remark-on-attempt", number = attempt.number, remark = remark.sentence()),
                false => remark.sentence(),
            })
        });
        counting.map(|it| tr!("results-attempt-counts", number = it.number)).into_iter().chain(remarks).collect()
    }
}

impl Results {
    /// A row for each trainee and part of the assignment, or with `None` for each drill that a trainee practised.
    /// The first row holds the headings.
    pub fn table(&self, set: Option<&Assignment>) -> Vec<Vec<String>> {
        let headings = vec![
            tr!("marking-heading-trainee"),
            tr!("marking-heading-drill"),
            tr!("marking-heading-panel-type"),
            tr!("marking-heading-attempts"),
            tr!("marking-heading-result"),
            tr!("marking-heading-score"),
            tr!("marking-heading-mode"),
            tr!("marking-heading-rules-broken"),
            tr!("marking-heading-drill-title"),
            tr!("marking-heading-remarks"),
        ];
        let line = |PlacedCell { row, column, cell }: PlacedCell<'_>| {
            let mode = match column.key {
                ColumnKey::Practice { mode, .. } => Some(mode),
                ColumnKey::Task { .. } | ColumnKey::Quiz { .. } => set.map(|set| set.mode),
            };
            let (drill_id, panel) = column.key.drill().map(|(id, panel)| (id.to_owned(), panel.name())).unzip();
            vec![
                row.trainee.label(),
                drill_id.unwrap_or_else(|| column.title.clone()),
                panel.unwrap_or_default(),
                cell.attempts.len().to_string(),
                cell.result_word(),
                cell.score_text(),
                cell.counting().and(mode).map(|mode| mode.name()).unwrap_or_default(),
                cell.codes_of_broken_rules(),
                column.title.clone(),
                cell.sentences().join(" "),
            ]
        };
        let wanted = self.lines().filter(|placed| placed.column.key.assignment() == set.map(|set| set.id.as_str()));
        [headings].into_iter().chain(wanted.map(line)).collect()
    }

    /// A row for each trainee, with their total and result in the assignment. The first row holds the headings.
    pub fn totals_table(&self, set: &Assignment) -> Vec<Vec<String>> {
        let headings = vec![tr!("marking-heading-trainee"), tr!("mark_sheet-total"), tr!("marking-heading-result")];
        let lines = self.rows.iter().filter(|row| self.takes_part(row, Some(&set.id))).map(|row| {
            let total = self.total(row, &set.id);
            let marks = tr!("results-marks-out-of", marks = total.marks, out_of = total.out_of);
            vec![row.trainee.label(), marks, total.result.word()]
        });
        [headings].into_iter().chain(lines).collect()
    }
}
