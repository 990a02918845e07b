//! Sorts the marked attempts of a folder into the rows and columns of the results.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::copies::LikeAttempts;
use super::people::{People, PersonIndex};
use super::work::MarkedPaper;
use super::{
    ColumnKey, MarkedWork, Membership, Results, ResultsCell, ResultsColumn, SheetRemark, ShownAssignment,
    TraineeResults, WeakPoints,
};
use crate::basics::message::message;
use crate::basics::source::FileError;
use crate::classroom::{Assignment, Class, Examination, MarkedAttempt, Roster, name_key};
use crate::storage::Inputs;

/// How many of the trainees who share an attempt's actions are named in a remark.
const MOST_NAMED: usize = 3;

/// One piece of work, with its place in the results.
struct PlacedWork {
    work: MarkedWork,
    column: ColumnKey,
    /// The person whom the file names.
    named: PersonIndex,
    /// The person whose it is after the corrections.
    owner: PersonIndex,
}

impl Class {
    /// The marked attempts without their copies, and how many copies there were.
    fn distinct_attempts(&self, is_wanted: impl Fn(Option<&str>) -> bool) -> (Vec<MarkedWork>, usize) {
        fn identity(marked: &MarkedAttempt) -> impl Ord {
            let it = &marked.particulars;
            let ending = it.conduct.as_ref().map(|conduct| conduct.ending as u8);
            (marked.identity, &marked.assignment, marked.mode as u8, &it.number, it.attempt_number, ending)
        }
        let mut attempts: Vec<_> = self.marked_files().flatten().collect();
        // Of two copies of an attempt, an edited copy is kept, so that the instructor sees the edit. Otherwise a
        // copy that has its witness, or whose mark can be checked, is preferred.
        attempts.sort_by_key(|&it| {
            let is_unseen = it.testimony.seen.is_none();
            (
                identity(it),
                it.irregularities.is_empty(),
                is_unseen,
                !it.particulars.is_by_no_hand(),
                it.notes.remarks.len(),
            )
        });
        let mut copies = 0;
        attempts.dedup_by(|copy, kept| {
            let is_copy = identity(copy) == identity(kept);
            copies += usize::from(is_copy && is_wanted(copy.assignment.as_deref()));
            is_copy
        });
        (attempts.into_iter().cloned().map(MarkedWork::Drill).collect(), copies)
    }

    /// Marks each answer paper. Also returns how many copies there were. A paper that cannot be marked is `skipped`.
    fn distinct_papers(&self, skipped: &mut Vec<FileError>) -> (Vec<MarkedWork>, usize) {
        let (mut papers, mut copies) = (BTreeMap::<_, Vec<Arc<MarkedPaper>>>::new(), 0);
        for (path, paper) in self.survey.papers() {
            let alike = papers.entry((&paper.trainee, &paper.began)).or_default();
            let set = self.marker.assignments.iter().find(|set| set.id == paper.assigned.id);
            if alike.iter().any(|kept| kept.paper == *paper) {
                copies += 1;
            } else if let Some(mark) = set.and_then(|set| set.mark_paper(paper)) {
                alike.push(Arc::new(MarkedPaper { path: path.to_owned(), paper: paper.clone(), mark }));
            } else {
                let cause = match set {
                    Some(_) => message!("results-quiz-not-set"),
                    None => message!("marking-unknown-assignment"),
                };
                skipped.push(FileError::whole(&path.display().to_string(), cause));
            }
        }
        (papers.into_values().flatten().map(MarkedWork::Quiz).collect(), copies)
    }

    /// The assignment that was asked for. Otherwise, each that has work in the folder, or whose file is at its top.
    fn shown_assignments(&self, only: Option<&str>, work: &[MarkedWork]) -> Vec<ShownAssignment> {
        let found = self.survey.assignments();
        let mut shown: Vec<ShownAssignment> = Vec::new();
        for (index, set) in self.marker.assignments.iter().enumerate() {
            let file = found.iter().find(|(_, found)| found.id == set.id).map(|(path, _)| *path);
            let is_in_use = || {
                file.is_some_and(|path| path.parent() == Some(&self.folder))
                    || work.iter().any(|work| work.assignment() == Some(&set.id))
            };
            if only.map_or_else(is_in_use, |id| id == set.id) && shown.iter().all(|it| it.set.id != set.id) {
                let found_at = file.filter(|_| index >= self.own_assignments).map(ToOwned::to_owned);
                shown.push(ShownAssignment { set: set.clone(), found_at });
            }
        }
        shown
    }

    /// Adds up the marked attempts. If `only` is given, attempts for any other assignment are left out.
    pub fn results(&self, roster: &Roster, only: Option<&Assignment>) -> Results {
        let only = only.map(|set| set.id.as_str());
        let is_wanted = |assignment: Option<&str>| only.is_none() || assignment.is_none() || assignment == only;
        let unmarked = self.marked_files().filter_map(|outcome| outcome.as_ref().err());
        let mut skipped: Vec<FileError> = unmarked.chain(self.survey.skipped()).cloned().collect();
        let (mut work, copied_attempts) = self.distinct_attempts(is_wanted);
        let (papers, copied_papers) = self.distinct_papers(&mut skipped);
        work.extend(papers);
        // The first spelling of a name that is on no roster is the one that is shown.
        work.sort_by_cached_key(|work| (name_key(&work.trainee().name), work.facts().began));
        skipped.sort_by(|one, other| one.file.cmp(&other.file));
        let (withheld, assignments): (Vec<_>, Vec<_>) =
            self.shown_assignments(only, &work).into_iter().partition(|shown| self.is_withheld(&shown.set.id));
        work.retain(|work| !work.assignment().is_some_and(|id| self.is_withheld(id)));
        let (corrections, damaged) = self.survey.corrections();

        let mut people = People::default();
        let mut everywhere = people.enrol(&roster.entries);
        let lists: Vec<Vec<PersonIndex>> = assignments.iter().map(|shown| people.enrol(&shown.set.trainees)).collect();
        let (owners, admitted) = (people.owners(&corrections), people.admitted(&corrections));
        everywhere.extend(&admitted);
        let place = |work: MarkedWork| {
            let named = people.find(&work.trainee());
            let (column, owner) = (work.column(&self.marker.assignments), owners.owner(named, || work.key()));
            PlacedWork { work, column, named, owner }
        };
        let all: Vec<PlacedWork> = work.into_iter().map(place).collect();
        let wanted = || all.iter().filter(|placed| is_wanted(placed.work.assignment()));

        let tasks = assignments.iter().flat_map(|shown| &shown.set.tasks).map(|task| &task.drill);
        let practised: std::collections::BTreeSet<&str> = wanted()
            .filter_map(|placed| match &placed.column {
                ColumnKey::Practice { drill_id, .. } => Some(drill_id.as_str()),
                ColumnKey::Task { .. } | ColumnKey::Quiz { .. } => None,
            })
            .collect();
        let at_stations: Vec<_> = practised.into_iter().flat_map(|id| self.marker.drills_with_id(id)).collect();
        let drills: Vec<_> = self.marker.drills.iter().chain(&at_stations).chain(tasks).collect();
        let mut columns: Vec<_> = assignments.iter().flat_map(|it| ResultsColumn::of_assignment(&it.set)).collect();
        columns.extend(ResultsColumn::of_practice(wanted().map(|placed| (&placed.column, &placed.work)), &drills));

        let remarker = Remarker::new(&all, &people);
        let mut owned: Vec<Vec<&PlacedWork>> = vec![vec![]; people.entries.len()];
        wanted().for_each(|placed| owned[placed.owner.0].push(placed));
        let row = |person: PersonIndex| {
            let own = &owned[person.0];
            let has_taken = |set: &Assignment| own.iter().any(|it| it.column.assignment() == Some(&set.id));
            let membership = if people.is_listed(person) {
                Membership::Listed
            } else if admitted.contains(&person) {
                Membership::Admitted
            } else if own.is_empty() {
                return None;
            } else if roster.entries.is_empty() && is_beyond_every_list(&assignments, has_taken) {
                Membership::Unchecked
            } else {
                Membership::Unlisted(people.likely_matches(person))
            };
            let is_expected = |(shown, list): &(&ShownAssignment, &Vec<PersonIndex>)| {
                everywhere.contains(&person) || list.contains(&person) || has_taken(&shown.set)
            };
            let cell = |column: &ResultsColumn| {
                let records = own.iter().filter(|placed| placed.column == column.key);
                let set = assignments.iter().find(|shown| column.key.assignment() == Some(&shown.set.id));
                let examination = set.map_or_else(Examination::default, |shown| shown.set.examination);
                ResultsCell::new(records.map(|it| (it.work.clone(), remarker.remarks(it))).collect(), &examination)
            };
            Some(TraineeResults {
                trainee: people.entries[person.0].clone(),
                assignments: assignments.iter().zip(&lists).filter(is_expected).map(|it| it.0.set.id.clone()).collect(),
                cells: columns.iter().map(cell).collect(),
                membership,
            })
        };
        let mut rows: Vec<TraineeResults> = (0..people.entries.len()).map(PersonIndex).filter_map(row).collect();
        rows.sort_by_key(|row| !row.is_of_class());
        let is_charted = |column: &ResultsColumn| match column.key.is_model_room() {
            true => assignments.is_empty(),
            false => only.is_none() || !column.key.is_practice(),
        };
        Results {
            weak_points: WeakPoints::of(rows.iter().filter(|row| row.is_of_class()), &columns, is_charted),
            gaps: damaged.into_iter().chain(self.survey.unread_folders.iter().cloned()).collect(),
            duplicates: copied_attempts + copied_papers,
            inputs: Inputs::of(self.survey.inputs()),
            is_of_one_assignment: only.is_some(),
            withheld: withheld.into_iter().map(|shown| shown.set.title).collect(),
            assignments,
            columns,
            rows,
            corrections,
            skipped,
        }
    }
}

/// Whether no assignment's list has a say on a trainee. The lists that have are those of the assignments that the
/// trainee has taken, or all of them if the trainee has only practised.
fn is_beyond_every_list(assignments: &[ShownAssignment], has_taken: impl Fn(&Assignment) -> bool) -> bool {
    let sets = || assignments.iter().map(|shown| &shown.set);
    let has_only_practised = !sets().any(&has_taken);
    sets().filter(|set| has_only_practised || has_taken(set)).all(|set| set.trainees.is_empty())
}

/// Makes the remarks that come from comparing an attempt with the others, and with the roster.
struct Remarker<'a> {
    people: &'a People,
    like_attempts: LikeAttempts<'a>,
    /// The attempts that have each number, under each name in the files and under each owner.
    numbered: BTreeMap<(PersonIndex, Option<u32>), Vec<&'a ColumnKey>>,
}

impl<'a> Remarker<'a> {
    fn new(all: &'a [PlacedWork], people: &'a People) -> Self {
        let mut numbered: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for placed in all.iter().filter(|placed| !placed.column.is_practice()) {
            for person in BTreeSet::from([placed.named, placed.owner]) {
                numbered.entry((person, placed.work.facts().attempt_number)).or_default().push(&placed.column);
            }
        }
        let attempts = all.iter().filter_map(|placed| Some((placed.work.as_drill()?, placed.owner)));
        Self { people, like_attempts: LikeAttempts::among(attempts), numbered }
    }

    fn remarks(&self, placed: &'a PlacedWork) -> Vec<SheetRemark> {
        let PlacedWork { work, column, named, owner } = placed;
        let mut remarks = SheetRemark::on(work);
        if let Some(owners) = work.as_drill().and_then(|marked| self.like_attempts.owners_of(marked)) {
            let others = owners.iter().filter(|&other| other != owner).take(MOST_NAMED);
            let named: Vec<_> = others.map(|other| self.people.entries[other.0].clone()).collect();
            remarks.push(SheetRemark::SameActions { more: owners.len() - 1 - named.len(), named });
        }
        let trainee = work.trainee();
        if named != owner {
            remarks.push(SheetRemark::MovedFrom(trainee));
        } else if name_key(&trainee.name) != name_key(&self.people.entries[owner.0].name) {
            remarks.push(SheetRemark::SpeltAs(trainee));
        }
        if column.is_practice() {
            remarks.extend(work.assignment().map(|_| SheetRemark::OtherMode));
        } else if let Some(before) = work.facts().attempt_number.filter(|&number| number > 1).map(|number| number - 1) {
            // An attempt of an earlier release has no number, but was counted when this one got its own.
            let keys = [*named, *owner].into_iter().flat_map(|person| [(person, Some(before)), (person, None)]);
            let is_there = keys.filter_map(|key| self.numbered.get(&key)).any(|columns| columns.contains(&column));
            remarks.extend((!is_there).then_some(SheetRemark::EarlierMissing(before)));
        }
        remarks
    }
}
