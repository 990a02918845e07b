//! How a screen asks for another screen: its `show` returns a [`Navigation`].
//!
//! These types hold no screen, so no screen has to know another. `screen.rs` turns a [`Destination`] into a screen,
//! and `app.rs` keeps the stack of screens.

use std::path::PathBuf;
use std::sync::Arc;

use crate::authoring::demonstration::{RunBookmark, ScenePlace};
use crate::basics::message::{Message, message};
use crate::basics::source::{FileError, Source};
use crate::basics::units::Tick;
use crate::classroom::Assignment;
use crate::gui::shell::played_script::PlayedScript;
use crate::gui::shell::trainee_records::RecordReader;
use crate::gui::views::instructor::DeskPlacement;
use crate::railway::sim::{Recording, Setup};
use crate::railway::station::{PanelType, Station};
use crate::storage::{AnswerPaper, Attempt, AttemptHeader, Draft, DraftFile, Journal, UnfinishedAttempt};
use crate::text::WordedFinding;
use crate::training::lesson::LessonId;
use crate::training::quiz::QuizScope;
use crate::training::{Demonstration, Drill, DrillMode, DrillRun, Exercise, WhatIf};

/// A change of screen. If the destination cannot be opened, the user gets a notice and stays on the same screen.
pub enum Navigation {
    /// Opens the destination, and keeps the present screen as it is, for the user to come back to.
    Push(Destination),
    /// Closes the present screen, and goes back to the screen that was kept last. If none was kept, a lesson, a drill
    /// or a debrief goes back to the course, and any other screen goes back to the home screen.
    Pop,
    /// Opens the destination in place of the present screen.
    Replace(Destination),
}

/// The work that finds a destination, or the notice that says why there is none.
pub type DestinationWork = Box<dyn FnOnce(&mut RecordReader) -> Result<Destination, Message> + Send>;

/// A screen to open, with what that screen needs.
pub enum Destination {
    Home,
    /// A destination that needs a replay first. The window has that done on another thread, and the user may cancel it.
    AfterReplay(DestinationWork),
    Practice(Box<PracticeStart>),
    Demonstration(Box<Demonstration>, PanelType),
    DemonstrationEditor(Box<DemonstrationEditorStart>),
    /// The main course.
    Course,
    /// The course whose drills are fitted to this station.
    CourseAtStation(Arc<Station>),
    /// The main course, with this drill chosen. Without a seed, a variant is picked at random.
    CourseWithDrill {
        drill: Box<Drill>,
        seed: Option<u64>,
    },
    /// A lesson, on the trainee's own panel type.
    Lesson(LessonId),
    /// A lesson, on the panel type and in the course of the drill that led to it.
    LessonIn(LessonId, LessonCourse),
    Drill {
        start: Box<DrillStart>,
        shows_briefing: bool,
        instructor_desk: Option<DeskPlacement>,
    },
    DrillEditor(Box<DrillEditorStart>),
    /// The debrief of an attempt that has just been finished.
    Debrief(Box<Attempt>),
    /// The debrief of an attempt from the disk, which is graded again.
    DebriefOfStoredAttempt(Box<Attempt>),
    Progress,
    /// The quiz, at its choice of topic and panel type.
    Quiz,
    /// The quiz, at the first question of a round.
    QuizRound(QuizScope),
    BellTrainer,
    /// The yard editor, with the text of a station. The station need not load.
    Station(Arc<Source>),
    /// The yard editor, at its choice of what to open.
    Stations,
    Classroom,
    /// The classroom, given a folder of attempts or a roster.
    ClassroomWithPath(PathBuf),
    /// The classroom, at the page on which an assignment is made.
    SetWork,
    /// The class that this PC has open, or else the page that starts one.
    LiveClass,
    /// The class that this PC has joined, or else the page that joins one.
    JoinClass,
    /// The trainee's station in the model room of the class that this PC has joined.
    RoomSeat,
    Assignment(Box<Assignment>),
    AssignmentFile(PathBuf),
    /// The assignment with this id, among those that have been opened on this PC.
    AssignmentGiven(String),
    AnswerPaper(Box<PaperStart>),
}

impl Destination {
    /// Free practice from the beginning, without the instructor's desk.
    pub fn practice(setup: Setup) -> Self {
        Self::Practice(Box::new(PracticeStart::New { setup, instructor_desk: None }))
    }

    /// A lesson for one who is taking this drill on this panel type.
    pub fn lesson_for(lesson: LessonId, drill: &Drill, panel_type: PanelType) -> Self {
        Self::LessonIn(lesson, LessonCourse { panel_type, station: drill.is_fitted().then(|| drill.station.clone()) })
    }

    /// A new attempt at a drill, which opens at its briefing because the trainee has not yet read it.
    pub fn briefed_drill(drill: &Drill, panel_type: PanelType, mode: DrillMode, seed: u64) -> Result<Self, FileError> {
        let hours = drill.is_shift.then_some(crate::training::SHIFT_HOURS[0]);
        let start = DrillStart::New { exercise: drill.exercise(panel_type, seed, hours)?, mode, hours };
        Ok(Self::Drill { start: Box::new(start), shows_briefing: true, instructor_desk: None })
    }

    /// The way to carry on with an attempt. Assigned work goes by its assignment, which asks who the trainee is.
    pub fn resuming(unfinished: UnfinishedAttempt) -> Self {
        match &unfinished.header.assigned {
            Some(terms) => Self::AssignmentGiven(terms.id.clone()),
            None => Self::after_replay(move |_| {
                let run = run_so_far(&unfinished)?;
                Ok(Self::drill(DrillStart::Resume { unfinished, run }))
            }),
        }
    }

    /// The way to carry on with the attempt that was begun last, or else the course.
    pub fn resuming_latest() -> Self {
        Self::after_replay(|reader| {
            let unfinished = reader.read_store(|store| store.unfinished());
            let latest = unfinished.into_iter().max_by(|a, b| a.header.began.cmp(&b.header.began));
            Ok(latest.map_or(Self::Course, Self::resuming))
        })
    }

    /// A new attempt from just before an instant of an earlier attempt.
    pub fn trying_again(attempt: Attempt, before: Tick) -> Self {
        Self::after_replay(move |_| {
            let run = attempt.replay(before, &attempt.header.title).and_then(|run| run.before(before));
            match run.map_err(|error| error.message())? {
                run if run.exercise().is_seat() => Err(message!("join_screen-room-cannot-be-tried-again")),
                run => Ok(Self::drill(DrillStart::TryAgain { run: run.into(), attempt, before })),
            }
        })
    }

    pub fn after_replay(work: impl FnOnce(&mut RecordReader) -> Result<Self, Message> + Send + 'static) -> Self {
        Self::AfterReplay(Box::new(work))
    }

    /// Does all the work that this destination still needs. It may take long.
    pub fn worked_out(self, reader: &mut RecordReader) -> Result<Self, Message> {
        match self {
            Self::AfterReplay(work) => work(reader)?.worked_out(reader),
            ready => Ok(ready),
        }
    }

    /// A drill with its briefing closed, and without the instructor's desk.
    pub fn drill(start: DrillStart) -> Self {
        Self::Drill { start: Box::new(start), shows_briefing: false, instructor_desk: None }
    }
}

/// Plays an unfinished attempt again, as far as it went.
pub fn run_so_far(unfinished: &UnfinishedAttempt) -> Result<Box<DrillRun>, Message> {
    let label = unfinished.journal.path().display().to_string();
    let run = unfinished.header.replay(&unfinished.actions, unfinished.reached, &label);
    run.map(Box::new).map_err(|error| error.message())
}

/// The course that a lesson is taken in. The lesson is worded for its panel type, and leads on to its drills.
#[derive(Clone)]
pub struct LessonCourse {
    pub panel_type: PanelType,
    /// The station that the drills are fitted to. It is `None` for the main course.
    pub station: Option<Arc<Station>>,
}

impl LessonCourse {
    pub fn main(panel_type: PanelType) -> Self {
        Self { panel_type, station: None }
    }
}

/// What the demonstration editor opens with.
pub enum DemonstrationEditorStart {
    /// An empty demonstration, whose first scenes are recorded at once.
    New(Setup),
    /// The scenes of a run, as far as the instant at which the recording stands.
    Run {
        recording: Box<Recording>,
        bookmarks: Vec<RunBookmark>,
    },
    /// A demonstration of the library. Any other is copied, because its own file is not the program's to change.
    Change {
        demonstration: Demonstration,
        place: ScenePlace,
        panel_type: PanelType,
    },
    Copy(Demonstration),
    Draft(DraftFile, Draft),
}

/// What the drill editor opens with.
pub enum DrillEditorStart {
    New(Arc<Station>),
    /// A drill of the library, which saving replaces.
    Change(Drill),
    Copy(Drill),
    /// A drill from outside the library. Saving adds it to the library, and leaves its file alone.
    File(PathBuf),
    /// A run of free practice, as far as the instant at which the recording stands.
    Run(Box<Recording>),
    Draft(DraftFile, Draft),
}

/// How free practice begins.
pub enum PracticeStart {
    /// From the beginning, with today's date.
    New { setup: Setup, instructor_desk: Option<DeskPlacement> },
    /// From the end of a recording, such as a demonstration as far as it has been played.
    TakeOver { recording: Recording, what_if: Option<WhatIf> },
    /// A script, to be watched from its beginning.
    Script(PlayedScript),
    /// A finished attempt, to be watched from its beginning.
    Replay(AttemptReplay),
}

/// A finished attempt that is ready to be watched. Making one plays the attempt again, so do that on another thread.
pub struct AttemptReplay {
    pub recording: Recording,
    /// The instant at which the trainee took over from the drill's setting.
    pub began_at: Tick,
    pub ended_at: Tick,
    pub drill_title: String,
    pub trainee: String,
    pub findings: Vec<WordedFinding>,
    /// What must be said first, if this release does not play the attempt as it was played then.
    pub caveat: Option<String>,
}

impl PracticeStart {
    pub fn replay(run: &DrillRun, trainee: String, findings: Vec<WordedFinding>, caveat: Option<String>) -> Self {
        let (began_at, ended_at, drill_title) =
            (run.began_at(), run.sim().now(), run.exercise().drill.title.to_string());
        Self::Replay(AttemptReplay {
            recording: run.recording(),
            began_at,
            ended_at,
            drill_title,
            trainee,
            findings,
            caveat,
        })
    }
}

/// How an attempt at the quiz of an assignment begins.
pub struct PaperStart {
    pub paper: AnswerPaper,
    /// The paper's journal, if the attempt is being resumed.
    pub journal: Option<Journal>,
    /// The folder that the paper is handed in to.
    pub folder: Option<PathBuf>,
}

/// How an attempt at a drill begins.
pub enum DrillStart {
    /// A new attempt by the present trainee. `hours` is the length of a shift.
    New {
        exercise: Exercise,
        mode: DrillMode,
        hours: Option<u8>,
    },
    /// An instructor's trial of a drill that is being edited. Nothing of it is kept.
    Trial {
        exercise: Exercise,
        mode: DrillMode,
    },
    /// A new attempt whose header has been filled in by an assignment. It is handed in to `folder`.
    Assigned {
        header: AttemptHeader,
        exercise: Exercise,
        folder: Option<PathBuf>,
    },
    ResumeAssigned {
        unfinished: UnfinishedAttempt,
        run: Box<DrillRun>,
        folder: Option<PathBuf>,
    },
    /// `run` is the attempt as far as it went.
    Resume {
        unfinished: UnfinishedAttempt,
        run: Box<DrillRun>,
    },
    /// A new attempt in Practise mode, from just before an instant of an earlier attempt.
    TryAgain {
        attempt: Attempt,
        before: Tick,
        /// The earlier attempt up to that instant.
        run: Box<DrillRun>,
    },
}
