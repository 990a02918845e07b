//! How a trainee stands at each part of an assignment.

use super::{Assignment, AttemptFacts, Identity, RosterEntry, Standing, StartRefusal, WorkRecord, identify};
use crate::basics::calendar::RealTime;
use crate::basics::message::{Message, message};
use crate::storage::{Attempt, Library, LibraryFolder, LoadedFiles, RollNumber, Store, is_same_trainee};

/// One part of an assignment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AssignmentPart {
    /// The task that has this index.
    Drill(usize),
    Quiz,
}

/// How one trainee stands at one part.
#[derive(Clone, Debug)]
pub struct PartProgress {
    pub part: AssignmentPart,
    /// One record of each attempt, oldest first.
    pub attempts: Vec<PartAttempt>,
    pub used: u32,
    pub has_attempts_left: bool,
    /// The number of the attempt that may be begun now, or why none may.
    pub next: Result<u32, StartRefusal>,
}

/// One attempt of a trainee at a part.
#[derive(Clone, Debug)]
pub struct PartAttempt {
    pub record: WorkRecord,
    pub facts: AttemptFacts,
    pub standing: Standing,
}

impl Assignment {
    pub fn parts(&self) -> impl Iterator<Item = AssignmentPart> + use<> {
        (0..self.tasks.len()).map(AssignmentPart::Drill).chain(self.quiz.is_some().then_some(AssignmentPart::Quiz))
    }

    /// Whether work that names this author is this trainee's. An earlier release let a name be typed in any way.
    pub fn is_work_of(&self, trainee: &RosterEntry, author: &RosterEntry) -> bool {
        let listed = identify(&self.trainees, &author.name, author.number.as_ref());
        is_same_trainee(author.name_and_number(), trainee.name_and_number())
            || matches!(listed, Identity::Is(index) if self.trainees[index] == *trainee)
    }

    fn facts_at(&self, part: AssignmentPart, record: &WorkRecord) -> Option<AttemptFacts> {
        match (part, record) {
            (AssignmentPart::Drill(index), WorkRecord::Drill(attempt)) => {
                let is_at_task = self.owns(&attempt.header) && self.tasks.get(index)?.is_taken_in(&attempt.header);
                is_at_task.then(|| AttemptFacts::of(attempt))
            }
            (AssignmentPart::Quiz, WorkRecord::Quiz(paper)) => {
                self.mark_paper(paper).map(|mark| AttemptFacts::of_paper(paper, mark.passed, mark.score))
            }
            _ => None,
        }
    }

    /// How a trainee stands at each part. The records may be anyone's, and one may be given more than once.
    pub fn progress<'a>(
        &self,
        trainee: &RosterEntry,
        records: impl IntoIterator<Item = &'a WorkRecord>,
        now: RealTime,
    ) -> Vec<PartProgress> {
        let mut own: Vec<&WorkRecord> = Vec::new();
        for record in records {
            if self.is_work_of(trainee, &record.trainee()) && !own.contains(&record) {
                own.push(record);
            }
        }
        let at_part = |part| {
            let with_facts = own.iter().filter_map(|&record| Some((record, self.facts_at(part, record)?)));
            let (records, facts): (Vec<&WorkRecord>, Vec<AttemptFacts>) = with_facts.unzip();
            let rules = &self.examination;
            let mut attempts: Vec<PartAttempt> = (records.into_iter().zip(&facts).zip(rules.standings(&facts)))
                .filter(|&(_, standing)| standing != Standing::Superseded)
                .map(|((record, facts), standing)| PartAttempt {
                    record: record.clone(),
                    facts: facts.clone(),
                    standing,
                })
                .collect();
            attempts.sort_by_cached_key(|it| (it.facts.attempt_number, it.facts.began.clone()));
            let (used, has_attempts_left) = (rules.attempts_used(&facts), rules.has_attempts_left(&facts));
            PartProgress { part, attempts, used, has_attempts_left, next: rules.may_start(&facts, now) }
        };
        self.parts().map(at_part).collect()
    }
}

impl RosterEntry {
    pub fn name_and_number(&self) -> (&str, Option<&RollNumber>) {
        (&self.name, self.number.as_ref())
    }
}

/// The assignments that trainees have opened on this PC, oldest first. Of two versions of one, the later is given.
pub fn assignments_given(library: &Library) -> LoadedFiles<Assignment> {
    let mut found = library.read(LibraryFolder::AssignmentsGiven, Assignment::open);
    for assignment in std::mem::take(&mut found.whole) {
        found.whole.retain(|earlier| earlier.id != assignment.id);
        found.whole.push(assignment);
    }
    found
}

/// Whether the assignment with this id was set on this PC, which is then the instructor's.
pub fn was_set_here(library: &Library, id: &str) -> bool {
    library.read(LibraryFolder::AssignmentsSet, Assignment::open).whole.iter().any(|set| set.id == id)
}

/// Whether the class's results for an assignment must not be shown on this PC, because it is a trainee's and the marks
/// are still held back.
pub fn holds_back_marks(library: &Library, assignment: &Assignment, now: RealTime) -> bool {
    !assignment.examination.is_debrief_open(false, now)
        && assignments_given(library).whole.iter().any(|given| given.id == assignment.id)
        && !was_set_here(library, &assignment.id)
}

/// Why the mark and the findings of an attempt must not be shown on this PC, if they must not.
pub fn reason_to_withhold(attempt: &Attempt, store: &Store, library: &Library, now: RealTime) -> Option<Message> {
    let terms = attempt.header.assigned.as_ref()?;
    let is_withheld = !store.open_debriefs().lets_see(attempt, now) && !was_set_here(library, &terms.id);
    is_withheld.then(|| match attempt.is_provisional() {
        true => message!("examination-marks-not-final"),
        false => message!("examination-marks-held"),
    })
}
