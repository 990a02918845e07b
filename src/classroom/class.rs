//! All the attempts in a folder, and what they add up to.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::{Assignment, Class, MarkedAttempt, Roster, name_key};
use crate::basics::source::FileError;
use crate::railway::station::PanelType;
use crate::training::Rule;

/// A drill on one panel type, which heads a column of the results.
#[derive(Clone, PartialEq, Eq)]
pub struct DrillOnPanel {
    pub drill_id: String,
    pub title: String,
    pub panel: PanelType,
}

/// One trainee's row of the results.
pub struct TraineeResults {
    pub trainee: String,
    /// For each of the results' headings, this trainee's attempts. The best attempt comes first.
    pub attempts: Vec<Vec<Arc<MarkedAttempt>>>,
}

/// A class's results: a table of trainees against drills, and the rules that were broken.
#[derive(Default)]
pub struct Results {
    pub headings: Vec<DrillOnPanel>,
    pub rows: Vec<TraineeResults>,
    /// Each rule that was broken, with the trainees who broke it. The rule that most trainees broke comes first.
    pub broken: Vec<(Rule, Vec<String>)>,
    pub skipped: Vec<FileError>,
    /// How many files were left out because they are copies of another attempt.
    pub duplicates: usize,
}

impl Class {
    /// Adds up the marked attempts. If `only` is given, attempts for any other assignment are left out.
    pub fn results(&self, roster: &Roster, only: Option<&Assignment>) -> Results {
        let unmarked = self.marked_files().filter_map(|outcome| outcome.as_ref().err());
        let mut skipped: Vec<FileError> =
            unmarked.chain(self.survey.skipped()).chain(&self.survey.unread_folders).cloned().collect();
        skipped.sort_by(|one, other| one.file.cmp(&other.file));
        let all = self.marked_files().flatten();
        let mut attempts: Vec<_> =
            all.filter(|marked| only.is_none_or(|only| marked.assignment.as_ref() == Some(&only.id))).collect();
        // Of two copies of an attempt, an edited copy is kept, so that the instructor sees the edit. Otherwise a
        // copy whose mark can be checked is preferred to one whose mark cannot.
        attempts.sort_by_key(|marked| (marked.identity, marked.irregularities.is_empty(), marked.notes.remarks.len()));
        let with_duplicates = attempts.len();
        attempts.dedup_by_key(|marked| marked.identity);
        attempts.sort_by_key(|&marked| (std::cmp::Reverse((marked.grade.passed, marked.grade.score)), &marked.began));

        let is_shown = |assignment: &&Assignment| {
            only.map_or_else(
                || attempts.iter().any(|marked| marked.assignment.as_ref() == Some(&assignment.id)),
                |only| only.id == assignment.id,
            )
        };
        let assignments: Vec<&Assignment> = self.marker.assignments.iter().filter(is_shown).collect();
        let headings = self.headings(&assignments, &attempts);
        let mut by_trainee: BTreeMap<String, Vec<&Arc<MarkedAttempt>>> = BTreeMap::new();
        attempts.iter().for_each(|&marked| by_trainee.entry(name_key(&marked.trainee)).or_default().push(marked));
        let expected = roster
            .entries
            .iter()
            .chain(assignments.iter().flat_map(|assignment| &assignment.trainees))
            .map(|entry| &entry.name);
        let mut listed = BTreeSet::new();
        let names = expected
            .chain(by_trainee.values().map(|own_attempts| &own_attempts[0].trainee))
            .filter(|name| listed.insert(name_key(name)));
        let row = |name: &String| {
            let own_attempts = by_trainee.get(&name_key(name)).map_or(&[][..], Vec::as_slice);
            let under = |heading: &DrillOnPanel| {
                own_attempts.iter().filter(|marked| heading.covers(marked)).map(|&marked| marked.clone()).collect()
            };
            TraineeResults { trainee: name.clone(), attempts: headings.iter().map(under).collect() }
        };
        let rows: Vec<TraineeResults> = names.map(row).collect();
        Results {
            broken: trainees_by_broken_rule(&rows),
            duplicates: with_duplicates - attempts.len(),
            headings,
            rows,
            skipped,
        }
    }

    /// The drills that the assignments set, and then any others that were handed in, in the order of the course.
    fn headings(&self, assignments: &[&Assignment], attempts: &[&Arc<MarkedAttempt>]) -> Vec<DrillOnPanel> {
        let tasks = assignments.iter().flat_map(|assignment| &assignment.tasks).map(|task| (&task.drill, task.panel));
        let others = self.marker.drills.iter().flat_map(|drill| PanelType::ALL.map(|panel| (drill, panel)));
        let taken = others.filter(|(drill, panel)| {
            attempts.iter().any(|marked| (&marked.drill_id, marked.panel) == (&drill.id, *panel))
        });
        let mut headings: Vec<DrillOnPanel> = Vec::new();
        for (drill, panel) in tasks.chain(taken) {
            if headings.iter().all(|other| (&other.drill_id, other.panel) != (&drill.id, panel)) {
                headings.push(DrillOnPanel { drill_id: drill.id.clone(), title: drill.title.to_string(), panel });
            }
        }
        headings
    }
}

impl DrillOnPanel {
    fn covers(&self, marked: &MarkedAttempt) -> bool {
        (&self.drill_id, self.panel) == (&marked.drill_id, marked.panel)
    }
}

pub(super) fn rules_broken<'a>(attempts: impl IntoIterator<Item = &'a Arc<MarkedAttempt>>) -> BTreeSet<Rule> {
    attempts.into_iter().flat_map(|marked| &marked.grade.findings).map(|finding| finding.rule).collect()
}

fn trainees_by_broken_rule(rows: &[TraineeResults]) -> Vec<(Rule, Vec<String>)> {
    let mut by_rule: BTreeMap<Rule, Vec<String>> = BTreeMap::new();
    for row in rows {
        rules_broken(row.attempts.iter().flatten())
            .into_iter()
            .for_each(|rule| by_rule.entry(rule).or_default().push(row.trainee.clone()));
    }
    let mut broken: Vec<_> = by_rule.into_iter().collect();
    broken.sort_by_key(|(_, trainees)| std::cmp::Reverse(trainees.len()));
    broken
}
