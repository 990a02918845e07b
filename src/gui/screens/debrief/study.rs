//! What the debrief works out on other threads: the appraisal of the attempt, and where the course leads next.

use crate::gui::shell::AppContext;
use crate::gui::shell::back_target::BackTarget;
use crate::gui::shell::trainee_records::RecordReader;
use crate::storage::{Attempt, CourseProgress, Lane, NextDrill, TimelineLine, name_key};
use crate::training::appraisal::{Appraisal, AppraisedAttempt};
use crate::training::lesson::LessonId;
use crate::training::{Drill, DrillRun};

/// All that playing an attempt again has shown.
pub(super) struct Study {
    /// The attempt's timeline, as it is told to the trainee.
    pub lines: Vec<TimelineLine>,
    /// The lane of each of those lines.
    pub lanes: Vec<Lane>,
    /// The lesson that teaches the attempt's drill.
    pub lesson: Option<LessonId>,
    /// It is `None` if this release does not play the attempt as it was played then. Anything said might be untrue.
    pub appraised: Option<AppraisedRun>,
}

/// The replay of an attempt, with its appraisal.
pub(super) struct AppraisedRun {
    pub run: DrillRun,
    pub appraisal: Appraisal,
}

impl Study {
    pub fn of(attempt: &Attempt) -> Self {
        let run = attempt.replay(attempt.ended, &attempt.header.title).ok();
        let (lanes, lesson) = (attempt.lanes(run.as_ref()), run.as_ref().and_then(|run| run.exercise().drill.lesson()));
        let findings_then: Vec<_> = attempt.grade.findings.iter().map(|finding| (finding.rule, finding.at())).collect();
        let facts = AppraisedAttempt { shown_actions: &attempt.shown_actions(), findings_then: &findings_then };
        let appraise = |run| Some(AppraisedRun { appraisal: Appraisal::of(&run, facts).ok()?, run });
        Self {
            lines: attempt.lines_for_trainee(run.as_ref()),
            lanes,
            lesson,
            appraised: run.filter(|run| attempt.is_timed_like(run)).and_then(appraise),
        }
    }
}

/// Where the trainee can go from this debrief.
pub(super) enum WayOn {
    /// The attempt is another person's, or belongs to an assignment, or its drill is in no course.
    OutsideCourse,
    /// `next` is `None` if every other drill has been assessed.
    InCourse { drill: Box<Drill>, next: Option<Box<NextDrill>> },
}

impl WayOn {
    /// The work of finding the way on, which reads the disk. It is `None` if the trainee is not taking the course.
    pub fn search(attempt: &Attempt, app: &AppContext) -> Option<impl FnOnce() -> Self + Send + use<>> {
        let header = &attempt.header;
        let is_instructor = [BackTarget::Classroom, BackTarget::Station].contains(&app.back_target);
        if is_instructor || header.assigned.is_some() || name_key(&header.trainee) != name_key(app.trainee()) {
            return None;
        }
        let (reader, drill_id, panel_type) = (RecordReader::new(app), header.drill_id.clone(), header.panel);
        Some(move || {
            let (course, (history, _)) = (reader.course_with(&drill_id).unwrap_or_default(), reader.history());
            let progress = CourseProgress { course: &course, attempts: &history.attempts, panel_type };
            let drill = progress.drills().find(|drill| drill.id == drill_id);
            drill.map_or(Self::OutsideCourse, |drill| Self::InCourse {
                drill: drill.clone().into(),
                next: progress.after(&drill_id, &history.lessons_done).map(Box::new),
            })
        })
    }
}
