//! An attempt at a drill, as it is stored on disk.
//!
//! The file holds the text of its drill and its station, and its events and grade as sentences. So it still opens
//! after the drill or the station has been changed or deleted.

use std::path::Path;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::attempt_file::AttemptFile;
use super::timeline::{self, TimelineLine};
use super::{AssignmentTerms, Conduct, Origin, RollNumber};
use crate::basics::source::{FileError, FormatOne, Source};
use crate::basics::units::Tick;
use crate::railway::station::PanelType;
use crate::text::{HasWords, WordedFinding, WordedGrade, drill_text_to_store, tr};
use crate::training::{
    Author, AuthoredAction, Drill, DrillMode, DrillRun, Exercise, PASS_MARK, Rule, RulesRevision, StoredAction,
};

/// All that is known about an attempt before its first action.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename = "Sitting")]
pub struct AttemptHeader {
    format: FormatOne,
    /// The revision of the rules in the program that marked the attempt, or that began the journal. It is not the
    /// drill's own `rules`, which says which duties the drill declares.
    ///
    /// The first is left out, as the first release left it. An attempt that is handed in again then has the same text.
    #[serde(default, skip_serializing_if = "is_first")]
    pub revision: RulesRevision,
    pub trainee: String,
    /// The trainee's roll or PF number, if the assignment's list has one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub number: Option<RollNumber>,
    /// How the attempt was made. The attempts of earlier releases do not say.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub origin: Option<Origin>,
    /// When the attempt began by the real clock, as `2026-12-20 14:05:09`.
    pub began: String,
    pub drill_id: String,
    pub title: String,
    pub panel: PanelType,
    pub mode: DrillMode,
    pub seed: u64,
    /// The length that was chosen, if the drill is a shift.
    pub hours: Option<u8>,
    #[serde(default)]
    pub assigned: Option<AssignmentTerms>,
    drill: String,
    station: String,
}

fn is_first(revision: &RulesRevision) -> bool {
    *revision == RulesRevision::First
}

/// The part of an attempt's file that is not the same as another copy of its drill.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum CopyDifference {
    /// The station is the same, but the drill differs in something that is graded.
    Drill,
    /// The station differs, and the drill may differ too.
    Station,
}

/// A finished attempt: what the trainee did, what happened, and the grade.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(try_from = "AttemptFile", into = "AttemptFile")]
pub struct Attempt {
    pub header: AttemptHeader,
    pub ended: Tick,
    pub grade: WordedGrade,
    pub actions: Vec<StoredAction>,
    pub events: Vec<TimelineLine>,
    /// The indices of the actions that "Show me" took, if that was recorded. They have no part in the mark.
    pub shown: Option<Vec<usize>>,
    /// How an assigned attempt went by the real clock, and how it ended. Earlier releases did not record it.
    pub conduct: Option<Conduct>,
}

impl AttemptHeader {
    pub fn new(exercise: &Exercise, trainee: &str, mode: DrillMode, hours: Option<u8>) -> Self {
        let drill = &exercise.drill;
        Self {
            format: FormatOne,
            revision: RulesRevision::LATEST,
            trainee: trainee.to_owned(),
            number: None,
            origin: Some(Origin::Window),
            began: super::real_time_now(),
            drill_id: drill.id.clone(),
            title: drill.title.to_string(),
            panel: exercise.setup.panel_type,
            mode,
            seed: exercise.setup.seed,
            hours,
            assigned: None,
            drill: drill_text_to_store(drill),
            station: drill.station.source.text().to_owned(),
        }
    }

    /// The same header, for an attempt that is not simply played in the window.
    pub fn made_by(self, origin: Origin) -> Self {
        Self { origin: Some(origin), ..self }
    }

    /// The stored texts of the drill and of its station.
    pub fn texts(&self) -> [&str; 2] {
        [&self.drill, &self.station]
    }

    pub fn is_of_earlier_rules(&self) -> bool {
        self.revision < RulesRevision::LATEST
    }

    /// The exercise of the drill and station that are stored here. `label` names the file in errors.
    pub fn exercise(&self, label: &str) -> Result<Exercise, FileError> {
        let drill = Drill::from_texts(
            Source::new(tr!("storage-drill-in-attempt", file = label), &self.drill),
            Source::new(tr!("storage-station-in-attempt", file = label), &self.station),
        )?;
        drill.exercise(self.panel, self.seed, self.hours)
    }

    /// Plays recorded actions on the drill and station that are stored here. `label` names the file in errors.
    pub fn replay(&self, actions: &[StoredAction], until: Tick, label: &str) -> Result<DrillRun, FileError> {
        let exercise = Arc::new(self.exercise(label)?);
        DrillRun::replay(exercise.clone(), &timed_actions(actions, &exercise, label)?, until)
    }

    pub fn pass_mark(&self) -> u32 {
        self.assigned.as_ref().map_or(PASS_MARK, |assigned| assigned.pass_mark)
    }

    fn grade(&self, run: &DrillRun) -> WordedGrade {
        run.sim().words().grade(&run.grade().with_pass_mark(self.pass_mark()))
    }

    /// How the stored drill and station differ from this drill and its station, if they do in anything that is graded.
    ///
    /// They are compared after parsing, so their comments, their layout, the prose and the model answer may differ.
    pub fn difference_from(&self, drill: &Drill) -> Option<CopyDifference> {
        if !drill.station.is_described_by(&Source::new(&self.drill_id, &self.station)) {
            return Some(CopyDifference::Station);
        }
        if drill.panels.contains(&self.panel) && self.drill == drill_text_to_store(drill) {
            return None;
        }
        let stored = Drill::on(Source::new(&self.drill_id, &self.drill), drill.station.clone());
        let exercise = |drill: &Drill| drill.exercise(self.panel, self.seed, self.hours);
        match (stored.and_then(|stored| exercise(&stored)), exercise(drill)) {
            (Ok(taken), Ok(set)) if taken.is_graded_like(&set) => None,
            _ => Some(CopyDifference::Drill),
        }
    }
}

/// Reads stored actions back into actions for this exercise. `label` names the file in errors.
pub fn timed_actions(
    actions: &[StoredAction],
    exercise: &Exercise,
    label: &str,
) -> Result<Vec<AuthoredAction>, FileError> {
    let name = |index: usize| tr!("storage-action-in-attempt", file = label, number = index + 1);
    let mut actions = StoredAction::resolve_all(actions, &exercise.setup, name)?;
    // Earlier releases stored what was done at the instructor's desk with no author.
    for action in actions.iter_mut().filter(|it| it.is_trainees() && !it.author.may_take(&it.action)) {
        action.author = Author::Instructor;
    }
    Ok(actions)
}

impl Attempt {
    /// Marks a run by today's revision of the rules, even if an earlier release began it.
    pub fn new(header: AttemptHeader, run: &DrillRun) -> Self {
        let header = AttemptHeader { revision: RulesRevision::LATEST, ..header };
        let sim = run.sim();
        let actions = run.stored_actions(0).collect();
        let events = timeline::lines(run);
        Self { ended: sim.now(), grade: header.grade(run), header, actions, events, shown: None, conduct: None }
    }

    /// Marks the run of an assigned attempt, which may have been stopped before the work was done.
    pub fn conducted(header: AttemptHeader, run: &DrillRun, conduct: Conduct) -> Self {
        let attempt = Self { conduct: Some(conduct), ..Self::new(header, run) };
        Self { grade: attempt.judged(attempt.grade.clone(), run), ..attempt }
    }

    /// Today's grade for `run`, which is the replay of this attempt.
    pub fn grade_again(&self, run: &DrillRun) -> WordedGrade {
        self.judged(self.header.grade(run), run)
    }

    /// The grade that the actions earned, with the pass taken away if the attempt was stopped too soon to have one.
    pub fn judged(&self, mut grade: WordedGrade, run: &DrillRun) -> WordedGrade {
        let is_work_done = run.is_work_done();
        if grade.passed && self.conduct.as_ref().is_some_and(|conduct| !conduct.ending.can_pass(is_work_done)) {
            let (at_s, text) = (run.sim().now().as_seconds(), tr!("examination-finding-stopped-early"));
            grade.findings.push(WordedFinding { rule: Rule::Task, critical: false, at_s, text, marks_lost: 0 });
            grade.passed = false;
        }
        grade
    }

    /// Whether this is only the record of an attempt that was still going on.
    pub fn is_provisional(&self) -> bool {
        self.conduct.as_ref().is_some_and(Conduct::is_provisional)
    }

    /// The indices of the actions that may not be the trainee's own. Where "Show me" was on offer and its use was not
    /// recorded, that is all of them.
    pub fn shown_actions(&self) -> Vec<usize> {
        let unrecorded = if self.header.mode == DrillMode::Learn { self.actions.len() } else { 0 };
        self.shown.clone().unwrap_or_else(|| (0..unrecorded).collect())
    }

    pub fn open(path: &Path) -> Result<Self, FileError> {
        Source::read(path)?.parse()
    }

    pub fn replay(&self, until: Tick, label: &str) -> Result<DrillRun, FileError> {
        self.header.replay(&self.actions, until.min(self.ended), label)
    }

    /// The replay of the trainee's own actions, as if nobody else had taken any.
    pub fn replay_alone(&self, label: &str) -> Result<DrillRun, FileError> {
        let own: Vec<StoredAction> = self.actions.iter().filter(|it| it.is_trainees()).cloned().collect();
        self.header.replay(&own, self.ended, label)
    }

    /// The contents of the attempt's file.
    pub fn text(&self) -> std::io::Result<String> {
        ron::ser::to_string_pretty(self, crate::basics::source::file_layout().depth_limit(2))
            .map_err(std::io::Error::other)
    }
}
