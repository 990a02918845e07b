//! Grades an attempt afresh, from its actions and the instructor's own copy of the drill.
//!
//! An attempt of an earlier revision of the rules, or on another version of the drill or the station, keeps the mark
//! that it was given. Today's grade is then only shown beside it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::particulars::AttemptParticulars;
use super::{Assignment, SeenLive, Testimony, fingerprint, model_room, name_key};
use crate::basics::message::message;
use crate::basics::source::FileError;
use crate::railway::station::{PanelType, Station};
use crate::storage::{
    Attempt, AttemptHeader, CopyDifference, Library, LibraryFolder, MarkNotes, Remark, timed_actions,
};
use crate::text::{HasWords, Named, WordedGrade, tr};
use crate::training::{
    AuthoredAction, Drill, DrillMode, DrillRun, Exercise, PASS_MARK, RulesRevision, SHIFT_HOURS, StoredAction,
    read_station,
};

/// A sign that an attempt's file has been edited. Neither a new release nor a changed station can cause one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Irregularity {
    /// Today's revision gave the stored grade, but the stored actions do not earn it on the stored drill.
    GradeDiffers,
    /// The stored drill is not the one that is written out in the assignment.
    DrillDiffers,
    /// The seed, the mode or the pass mark is not the one that the assignment sets.
    TermsDiffer,
    /// Some of the actions are ones that only an instructor can take.
    ForbiddenActions,
}

impl Irregularity {
    pub fn description(self) -> String {
        match self {
            Self::GradeDiffers => tr!("marking-grade-differs"),
            Self::DrillDiffers => tr!("marking-drill-differs"),
            Self::TermsDiffer => tr!("marking-terms-differ"),
            Self::ForbiddenActions => tr!("marking-forbidden-actions"),
        }
    }
}

/// An attempt with the grade that counts in the class's results.
#[derive(Clone, Debug)]
pub struct MarkedAttempt {
    pub path: PathBuf,
    pub trainee: String,
    pub began: String,
    /// The id of its assignment.
    pub assignment: Option<String>,
    pub drill_id: String,
    /// The title that the file gives its drill.
    pub title: String,
    pub panel: PanelType,
    pub mode: DrillMode,
    /// The revision of the rules that the file says it was marked by.
    pub revision: RulesRevision,
    pub grade: WordedGrade,
    pub notes: MarkNotes,
    pub irregularities: Vec<Irregularity>,
    pub testimony: Testimony,
    /// The marks that it earns with the actions of others that no witness confirms, if that is more than it is given.
    pub score_if_confirmed: Option<u32>,
    pub particulars: AttemptParticulars,
    /// A number that is the same for two copies of one attempt, even if the grade in one has been edited.
    pub(super) identity: u64,
}

/// Marks attempts against the instructor's own copies of the assignments and drills.
#[derive(Clone, Default)]
pub struct AttemptMarker {
    pub assignments: Vec<Assignment>,
    pub drills: Vec<Drill>,
    /// The stations whose own courses it knows too.
    pub stations: Vec<Arc<Station>>,
}

/// What an attempt should have been taken on.
struct ExpectedAttempt {
    difference: Option<CopyDifference>,
    /// An assignment holds the text of the drill, so no new release and no change to a drill's file can alter it.
    is_written_out: bool,
    /// It is an error if the drill is no longer set on the attempt's panel type.
    exercise: Result<Exercise, FileError>,
    pass_mark: u32,
    /// Whether the attempt has the seed, the mode and the pass mark that were set.
    terms_were_kept: bool,
}

/// An attempt's actions, played and graded on one copy of its drill.
struct Regraded {
    run: Arc<DrillRun>,
    grade: WordedGrade,
    has_forbidden_actions: bool,
}

impl Regraded {
    fn new(attempt: &Attempt, exercise: Exercise, pass_mark: u32, label: &str) -> Result<Self, FileError> {
        let read = timed_actions(&attempt.actions, &exercise, label)?.into_iter().zip(&attempt.actions);
        let is_allowed = |(it, stored): &(AuthoredAction, &StoredAction)| stored.author.may_take(&it.action);
        let allowed: Vec<AuthoredAction> = read.filter(is_allowed).map(|(it, _)| it).collect();
        let has_forbidden_actions = allowed.len() != attempt.actions.len();
        Ok(Self { has_forbidden_actions, ..Self::of(attempt, Arc::new(exercise), &allowed, pass_mark)? })
    }

    fn of(
        attempt: &Attempt,
        exercise: Arc<Exercise>,
        actions: &[AuthoredAction],
        pass_mark: u32,
    ) -> Result<Self, FileError> {
        let run = DrillRun::replay(exercise, actions, attempt.ended)?;
        let grade = attempt.judged(run.sim().words().grade(&run.grade().with_pass_mark(pass_mark)), &run);
        Ok(Self { run: Arc::new(run), grade, has_forbidden_actions: false })
    }

    /// The same attempt, as if nobody but the trainee had acted.
    fn alone(&self, attempt: &Attempt, pass_mark: u32) -> Result<Self, FileError> {
        let own: Vec<AuthoredAction> = self.run.timed_actions().iter().filter(|it| it.is_trainees()).cloned().collect();
        Self::of(attempt, self.run.exercise().clone(), &own, pass_mark)
    }
}

/// The reasons for which an attempt keeps the mark that it was given. There are none if the mark can be checked.
fn reasons_to_keep_mark(header: &AttemptHeader, difference: Option<CopyDifference>) -> Vec<Remark> {
    let other_version = difference.map(|difference| match difference {
        CopyDifference::Drill => Remark::OtherDrill,
        CopyDifference::Station => Remark::OtherStation,
    });
    header.is_of_earlier_rules().then_some(Remark::EarlierRules).into_iter().chain(other_version).collect()
}

impl AttemptMarker {
    /// A marker that has the built-in drills, and the drills and assignments that were made on this PC. Also returns
    /// an error for each file that cannot be opened.
    pub fn own(library: Option<&Library>) -> (Self, Vec<FileError>) {
        let mut marker = Self::default();
        let mut damaged = Vec::from_iter(Drill::course().map(|course| marker.drills = course).err());
        let mut stations: Vec<Station> = Station::built_in().collect();
        if let Some(library) = library {
            let own = library.read(LibraryFolder::Stations, read_station);
            stations.extend(own.whole);
            damaged.extend(own.damaged);
            let (drills, assignments) = (
                library.read(LibraryFolder::Drills, Drill::read),
                library.read(LibraryFolder::AssignmentsSet, Assignment::open),
            );
            marker.drills.extend(drills.whole);
            marker.assignments = assignments.whole;
            damaged.extend(drills.damaged.into_iter().chain(assignments.damaged));
        }
        marker.stations = stations.into_iter().map(Arc::new).collect();
        (marker, damaged)
    }

    /// Every drill that has this id. One of a station's own course is written out when it is first asked for.
    pub fn drills_with_id(&self, id: &str) -> impl Iterator<Item = Drill> {
        let listed = self.drills.iter().filter(move |drill| drill.id == id).cloned();
        listed.chain(self.stations.iter().flat_map(move |station| Drill::forms_at(id, station)))
    }

    /// Finds, among the instructor's own copies, what this attempt should have been taken on.
    fn expected_for(
        &self,
        header: &AttemptHeader,
        testimony: &Testimony,
        label: &str,
    ) -> Result<ExpectedAttempt, FileError> {
        let error = |cause| FileError::whole(label, cause);
        if header.assigned.is_none() {
            // Two drills may share an id, because two stations may share a code. The nearest is preferred.
            let with_id = self.drills_with_id(&header.drill_id);
            let nearest = with_id.map(|drill| (header.difference_from(&drill), drill)).min_by_key(|&(it, _)| it);
            let hours = header.hours.min(SHIFT_HOURS.last().copied());
            let (exercise, difference) = match nearest {
                Some((difference, drill)) => (drill.exercise(header.panel, header.seed, hours), difference),
                // The drill of a model room's seat is made for one sitting, so there is no other copy of it. The
                // host made it. Any other drill in a file is the trainee's word, even if it was seen live.
                None if header.drill_id == model_room::DRILL_ID => match testimony.is_as_seen() {
                    true => (header.exercise(label), None),
                    false => return Err(error(message!("marking-no-witness"))),
                },
                None => return Err(error(message!("marking-unknown-drill", drill = header.drill_id))),
            };
            return Ok(ExpectedAttempt {
                difference,
                is_written_out: false,
                exercise: exercise.map_err(|error| FileError::whole(label, error.cause)),
                pass_mark: PASS_MARK,
                terms_were_kept: true,
            });
        }
        let assignment = self.assignments.iter().find(|assignment| assignment.owns(header));
        let assignment = assignment.ok_or_else(|| error(message!("marking-unknown-assignment")))?;
        let task = assignment.tasks.iter().find(|task| task.is_taken_in(header));
        let task = task.ok_or_else(|| {
            error(message!("marking-task-not-set", drill = header.drill_id, panel_type = header.panel.name()))
        })?;
        let seed = assignment.seed_for(task, header);
        let terms = (seed, assignment.mode, assignment.pass_mark);
        Ok(ExpectedAttempt {
            difference: header.difference_from(&task.drill),
            is_written_out: !task.drill.is_built_in(),
            exercise: task.drill.exercise(task.panel, seed, None),
            pass_mark: assignment.pass_mark,
            terms_were_kept: (header.seed, header.mode, header.pass_mark()) == terms,
        })
    }

    /// Marks the attempt in this file.
    pub fn mark(&self, path: &Path) -> Result<MarkedAttempt, FileError> {
        self.mark_and_play(path).map(|(marked, _)| marked)
    }

    /// Marks the attempt in this file. Also returns the run that its mark belongs to.
    pub fn replay(&self, path: &Path) -> Result<(MarkedAttempt, DrillRun), FileError> {
        self.mark_and_play(path).and_then(|(marked, run)| Ok((marked, Arc::unwrap_or_clone(run?))))
    }

    /// An earlier attempt has a mark even if it has no run, because it can no longer be played.
    fn mark_and_play(&self, path: &Path) -> Result<(MarkedAttempt, Result<Arc<DrillRun>, FileError>), FileError> {
        let label = path.display().to_string();
        let attempt = Attempt::open(path)?;
        let (header, given) = (&attempt.header, &attempt.grade);
        let testimony = Testimony::on(&attempt, path);
        let ExpectedAttempt { difference, is_written_out, exercise, pass_mark, terms_were_kept } =
            self.expected_for(header, &testimony, &label)?;
        let play = |exercise: Result<Exercise, FileError>| Regraded::new(&attempt, exercise?, pass_mark, &label);
        let (on_our_copy, on_other_copy) = (play(exercise), difference.map(|_| play(header.exercise(&label))));
        let as_taken = on_other_copy.as_ref().unwrap_or(&on_our_copy);
        // Actions that were timed for an earlier release's drill say little on today's, so its own drill is used. But
        // no release could have set a drill that declares later rules than its own.
        let today = match as_taken {
            Ok(own)
                if header.is_of_earlier_rules() && !is_written_out && own.run.exercise().rules <= header.revision =>
            {
                as_taken
            }
            _ => &on_our_copy,
        };
        let earns_mark = |played: &Result<Regraded, _>| played.as_ref().is_ok_and(|it| it.grade.agrees_with(given));
        let played = today.as_ref().or(as_taken.as_ref());
        let signs = [
            (Irregularity::GradeDiffers, !header.is_of_earlier_rules() && !earns_mark(as_taken)),
            (Irregularity::DrillDiffers, is_written_out && difference == Some(CopyDifference::Drill)),
            (Irregularity::TermsDiffer, !terms_were_kept),
            (Irregularity::ForbiddenActions, played.is_ok_and(|it| it.has_forbidden_actions)),
        ];
        let irregularities: Vec<_> = signs.into_iter().filter_map(|(sign, is_seen)| is_seen.then_some(sign)).collect();
        let reasons = reasons_to_keep_mark(header, difference);
        // An edit could add a repair, or disown a fault after which the trainee worked unsafely. Neither must pay.
        let alone = played.ok().filter(|_| testimony.has_unconfirmed_actions).map(|it| it.alone(&attempt, pass_mark));
        let alone = alone.transpose()?.filter(|alone| played.is_ok_and(|it| alone.grade.is_lower_than(&it.grade)));
        let score_if_confirmed = alone.as_ref().and(played.ok()).map(|it| it.grade.score);
        let played = alone.as_ref().map_or(played, Ok);
        let is_in_doubt = !irregularities.is_empty()
            || testimony.has_unconfirmed_actions
            || testimony.seen == Some(SeenLive::Differs);
        let (grade, notes, shown) = if !is_in_doubt && !reasons.is_empty() {
            let mut notes = MarkNotes::new(reasons, given, today.as_ref().ok().map(|it| it.grade.clone()));
            // The drill in the file could be anything, so only the instructor's copy can confirm a mark.
            if earns_mark(today) && !earns_mark(&on_our_copy) {
                notes.remarks.push(Remark::Unconfirmed);
            }
            (given.clone(), notes, as_taken.as_ref().or(on_our_copy.as_ref()))
        } else {
            (played.map_err(FileError::clone)?.grade.clone(), MarkNotes::default(), played)
        };
        let AttemptHeader { trainee, began, assigned, drill_id, title, panel, mode, seed, revision, .. } =
            header.clone();
        let (ended, actions) = (attempt.ended, &attempt.actions);
        let marked = MarkedAttempt {
            identity: fingerprint(&format!(
                "{} {began} {drill_id} {panel:?} {seed} {ended:?} {actions:?}",
                name_key(&trainee)
            )),
            particulars: AttemptParticulars::new(&attempt, shown.ok().map(|it| &*it.run)),
            path: path.to_owned(),
            assignment: assigned.map(|assigned| assigned.id),
            irregularities,
            testimony,
            score_if_confirmed,
            title,
            trainee,
            began,
            drill_id,
            panel,
            mode,
            revision,
            grade,
            notes,
        };
        Ok((marked, shown.map(|it| it.run.clone()).map_err(FileError::clone)))
    }
}
