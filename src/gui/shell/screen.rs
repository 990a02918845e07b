//! The list of screens: how each is opened, shown and returned to, and what each does with a dropped file.
//!
//! To add a screen, give it a variant here and a [`Destination`]. The compiler then points at each place to fill in.

use std::path::Path;
use std::time::Duration;

use eframe::egui::{Context, Ui};

use crate::basics::message::message;
use crate::basics::source::FileError;
use crate::classroom::live::Activity;
use crate::classroom::{assignments_given, reason_to_withhold};
use crate::gui::screens::answer_paper::AnswerPaperScreen;
use crate::gui::screens::assignment::AssignmentScreen;
use crate::gui::screens::bell_trainer::BellTrainerScreen;
use crate::gui::screens::classroom::ClassroomScreen;
use crate::gui::screens::course::CourseScreen;
use crate::gui::screens::debrief::DebriefScreen;
use crate::gui::screens::demonstration::{DemonstrationEditorScreen, DemonstrationScreen};
use crate::gui::screens::drill::DrillScreen;
use crate::gui::screens::drill_editor::DrillEditorScreen;
use crate::gui::screens::home::HomeScreen;
use crate::gui::screens::join_class::JoinClassScreen;
use crate::gui::screens::lesson::LessonScreen;
use crate::gui::screens::live_class::LiveClassScreen;
use crate::gui::screens::manual::ManualOpening;
use crate::gui::screens::practice::PracticeScreen;
use crate::gui::screens::progress::ProgressScreen;
use crate::gui::screens::quiz::QuizScreen;
use crate::gui::screens::room_seat::RoomSeatScreen;
use crate::gui::screens::station::StationScreen;
use crate::gui::shell::back_target::BackTarget;
use crate::gui::shell::navigation::{Destination, DrillStart, LessonCourse, Navigation};
use crate::gui::shell::opening::Opening;
use crate::gui::shell::waiting_files::WaitingFiles;
use crate::gui::shell::{AppContext, files};
use crate::manual::{Edition, Guide, ManualAccess, ManualPage};
use crate::training::DrillMode;
use crate::training::quiz;

/// One open screen, with all its state.
pub enum Screen {
    Home(HomeScreen),
    Practice(Box<PracticeScreen>),
    Demonstration(Box<DemonstrationScreen>),
    DemonstrationEditor(Box<DemonstrationEditorScreen>),
    Course(Box<CourseScreen>),
    Lesson(Box<LessonScreen>),
    Drill(Box<DrillScreen>),
    DrillEditor(Box<DrillEditorScreen>),
    Debrief(Box<DebriefScreen>),
    Progress(Box<ProgressScreen>),
    Quiz(Box<QuizScreen>),
    BellTrainer(Box<BellTrainerScreen>),
    Station(Box<StationScreen>),
    Classroom(Box<ClassroomScreen>),
    Assignment(Box<AssignmentScreen>),
    AnswerPaper(Box<AnswerPaperScreen>),
    LiveClass(Box<LiveClassScreen>),
    JoinClass(Box<JoinClassScreen>),
    RoomSeat(Box<RoomSeatScreen>),
}

impl Screen {
    /// The screen that the program starts on. If it cannot be opened, the nearest screen that can is shown.
    pub(super) fn first(opening: Opening, waiting_files: &mut WaitingFiles, app: &mut AppContext) -> Self {
        let (wanted, otherwise) = match opening {
            Opening::Home => (None, Destination::Home),
            Opening::File(path) => (files::destination_for(&path, app), Destination::Home),
            Opening::SeveralFiles(paths) => {
                (waiting_files.first_of(paths).and_then(|path| files::destination_for(&path, app)), Destination::Home)
            }
            Opening::Practice(setup) => (Some(Destination::practice(setup)), Destination::Home),
            Opening::Demonstration(demonstration, panel_type) => {
                (Some(Destination::Demonstration(demonstration.into(), panel_type)), Destination::Home)
            }
            Opening::Drill { drill, panel_type, mode, seed } => {
                app.settings.panel = drill.panel_type_for(panel_type.or(Some(app.settings.panel)));
                let start = mode.and_then(|mode| {
                    let exercise = drill.exercise(app.settings.panel, seed.unwrap_or_else(|| app.fresh_seed()), None);
                    Some(DrillStart::New { exercise: app.report_error(exercise)?, mode, hours: None })
                });
                (start.map(Destination::drill), Destination::CourseWithDrill { drill, seed })
            }
            // `App` goes on from the course, once the latest attempt has been found and played again.
            Opening::Resume => (None, Destination::Course),
        };
        let opened = wanted.into_iter().chain([otherwise]).find_map(|destination| Self::open(destination, app));
        opened.unwrap_or_else(|| Self::Home(HomeScreen::default()))
    }

    /// Returns None if the destination cannot be opened. A notice then gives the reason.
    pub fn open(destination: Destination, app: &mut AppContext) -> Option<Self> {
        if let Destination::DebriefOfStoredAttempt(attempt) = &destination
            && let Some((store, library)) = app.storage.store.as_ref().zip(app.storage.library.as_ref())
            && let Some(reason) = reason_to_withhold(attempt, store, library, app.clock.now())
        {
            app.notify(reason);
            return None;
        }
        Some(match destination {
            Destination::Home => Self::Home(HomeScreen::default()),
            Destination::AfterReplay(_) => {
                log::error!("only `App::navigate` can open a destination that needs a replay");
                return None;
            }
            Destination::Practice(start) => Self::Practice(PracticeScreen::open(*start).into()),
            Destination::Demonstration(demonstration, panel_type) => {
                Self::Demonstration(DemonstrationScreen::new(*demonstration, panel_type).into())
            }
            Destination::DemonstrationEditor(start) => {
                let opened = DemonstrationEditorScreen::open(*start, app);
                Self::DemonstrationEditor(app.report_error(opened)?.into())
            }
            Destination::Course => Self::Course(CourseScreen::new().into()),
            Destination::CourseAtStation(station) => Self::Course(CourseScreen::at(&station).into()),
            Destination::CourseWithDrill { drill, seed } => Self::Course(CourseScreen::with_drill(*drill, seed).into()),
            Destination::Lesson(id) => {
                let opened = LessonScreen::open(id, LessonCourse::main(app.settings.panel), app);
                Self::Lesson(app.report_error(opened)?.into())
            }
            Destination::LessonIn(id, course) => {
                let opened = LessonScreen::open(id, course, app);
                Self::Lesson(app.report_error(opened)?.into())
            }
            Destination::Drill { start, shows_briefing, instructor_desk } => {
                let opened = DrillScreen::open(*start, shows_briefing, instructor_desk, app);
                Self::Drill(app.report_error(opened)?.into())
            }
            Destination::DrillEditor(start) => Self::DrillEditor(DrillEditorScreen::open(*start, app).into()),
            Destination::Debrief(attempt) => Self::Debrief(DebriefScreen::new(*attempt).into()),
            Destination::DebriefOfStoredAttempt(attempt) => Self::Debrief(DebriefScreen::regrading(*attempt).into()),
            Destination::Progress => Self::Progress(Box::default()),
            Destination::Quiz => Self::Quiz(QuizScreen::new(app.report_error(quiz::questions())?).into()),
            Destination::QuizRound(scope) => {
                let questions = app.report_error(quiz::questions())?;
                Self::Quiz(QuizScreen::begun(questions, scope, app).into())
            }
            Destination::BellTrainer => Self::BellTrainer(BellTrainerScreen::new(app).into()),
            Destination::Station(source) => Self::Station(StationScreen::of(source, app).into()),
            Destination::Stations => Self::Station(StationScreen::choosing(app).into()),
            Destination::Classroom => Self::Classroom(ClassroomScreen::new(app).into()),
            Destination::ClassroomWithPath(path) => {
                let mut classroom = ClassroomScreen::new(app);
                classroom.open_path(&path, app);
                Self::Classroom(classroom.into())
            }
            Destination::SetWork => Self::Classroom(ClassroomScreen::setting_work(app).into()),
            Destination::LiveClass => Self::LiveClass(LiveClassScreen::new(app).into()),
            Destination::JoinClass => Self::JoinClass(Box::default()),
            Destination::RoomSeat => Self::RoomSeat(RoomSeatScreen::new(app.member()?.room()?).into()),
            Destination::Assignment(assignment) => Self::Assignment(AssignmentScreen::new(*assignment, app).into()),
            Destination::AssignmentGiven(id) => {
                let given = app.storage.library.as_ref().map(assignments_given).map(|found| app.report_damaged(found));
                let Some(assignment) = given.into_iter().flatten().find(|assignment| assignment.id == id) else {
                    app.notify(message!("assignment_screen-not-on-this-pc"));
                    return None;
                };
                Self::Assignment(AssignmentScreen::new(assignment, app).into())
            }
            Destination::AnswerPaper(start) => {
                let opened = AnswerPaperScreen::open(*start, app);
                Self::AnswerPaper(app.report_error(opened)?.into())
            }
            Destination::AssignmentFile(path) => {
                let opened = AssignmentScreen::from_file(&path, app);
                Self::Assignment(app.report_error(opened)?.into())
            }
        })
    }

    /// Draws one frame. `frame` is the real time that has passed since the frame before.
    pub fn show(&mut self, ui: &mut Ui, frame: Duration, app: &mut AppContext) -> Option<Navigation> {
        match self {
            Self::Home(home) => home.show(ui, app),
            Self::Practice(practice) => practice.show(ui, frame, app),
            Self::Demonstration(demonstration) => demonstration.show(ui, frame, app),
            Self::DemonstrationEditor(editor) => editor.show(ui, frame, app),
            Self::Course(course) => course.show(ui, app),
            Self::Lesson(lesson) => lesson.show(ui, frame, app),
            Self::Drill(drill) => drill.show(ui, frame, app),
            Self::DrillEditor(editor) => editor.show(ui, frame, app),
            Self::Debrief(debrief) => debrief.show(ui, app),
            Self::Progress(progress) => progress.show(ui, app),
            Self::Quiz(quiz) => quiz.show(ui, app),
            Self::BellTrainer(bell_trainer) => bell_trainer.show(ui, app),
            Self::Station(station) => station.show(ui, app),
            Self::Classroom(classroom) => classroom.show(ui, app),
            Self::Assignment(assignment) => assignment.show(ui, app),
            Self::AnswerPaper(paper) => paper.show(ui, app),
            Self::LiveClass(class) => class.show(ui, app),
            Self::JoinClass(joining) => joining.show(ui, app),
            Self::RoomSeat(seat) => seat.show(ui, frame, app),
        }
    }

    /// Keeps the real time of an assigned attempt, which runs on while the manual is open or the window is hidden.
    pub fn watch(&mut self, context: &Context, app: &mut AppContext) -> Option<Navigation> {
        match self {
            Self::Drill(drill) => drill.watch(context, app),
            Self::AnswerPaper(paper) => paper.watch(context, app),
            _ => None,
        }
    }

    /// Tells the instructor of a live class what the trainee is doing, and takes the instructor's actions on a drill.
    pub fn show_to_class(&mut self, context: &Context, app: &AppContext) {
        let Some(member) = app.member() else { return };
        member.show_activity(match self {
            Self::Drill(drill) => return drill.show_to_class(context, member),
            Self::JoinClass(_) | Self::Assignment(_) => Activity::Waiting,
            Self::Lesson(lesson) => Activity::Lesson(lesson.lesson_id().title().to_string()),
            Self::Practice(practice) => Activity::Practice(practice.world.recording.sim().station().name.clone()),
            Self::Quiz(_) | Self::AnswerPaper(_) => Activity::Quiz,
            Self::Debrief(_) => Activity::Debrief,
            _ => Activity::Elsewhere,
        });
    }

    /// Whether the trainee is in an attempt that cannot be put aside, so that the instructor's new work must wait.
    pub fn is_in_one_sitting(&self) -> bool {
        match self {
            Self::Drill(drill) => drill.is_one_sitting(),
            Self::RoomSeat(seat) => seat.is_being_worked(),
            Self::AnswerPaper(_) => true,
            _ => false,
        }
    }

    /// Brings a kept screen up to date with what was saved while the user was on other screens.
    pub fn refresh_on_return(&mut self, app: &mut AppContext) {
        match self {
            Self::Classroom(classroom) => classroom.read_library(app),
            Self::LiveClass(class) => class.read_library(app),
            Self::Assignment(assignment) => assignment.read_records(app),
            Self::Course(course) => course.forget_records(),
            Self::Debrief(debrief) => debrief.forget_way_on(),
            Self::Progress(progress) => progress.forget_records(),
            _ => {}
        }
    }

    /// What a back button calls this screen.
    pub fn as_back_target(&self) -> BackTarget {
        match self {
            Self::Home(_) => BackTarget::Home,
            Self::Course(_) => BackTarget::Course,
            Self::Classroom(_) => BackTarget::Classroom,
            Self::Assignment(_) => BackTarget::Assignment,
            Self::Station(_) => BackTarget::Station,
            Self::DrillEditor(_) => BackTarget::DrillEditor,
            Self::Debrief(_) => BackTarget::Debrief,
            Self::Progress(_) => BackTarget::Progress,
            Self::Demonstration(_) | Self::DemonstrationEditor(_) => BackTarget::Demonstration,
            Self::Drill(_) | Self::RoomSeat(_) => BackTarget::Drill,
            Self::LiveClass(_) | Self::JoinClass(_) => BackTarget::LiveClass,
            Self::Practice(_) | Self::Lesson(_) | Self::Quiz(_) | Self::BellTrainer(_) | Self::AnswerPaper(_) => {
                BackTarget::Unnamed
            }
        }
    }

    /// Where leaving this screen leads when no screen was kept, and what the back button calls that place.
    pub fn default_way_back(&self) -> (Destination, BackTarget) {
        match self {
            Self::Lesson(_) | Self::Drill(_) | Self::Debrief(_) => (Destination::Course, BackTarget::Course),
            _ => (Destination::Home, BackTarget::Home),
        }
    }

    /// How much of the manual may be read from this screen.
    pub fn manual_access(&self) -> ManualAccess {
        match self {
            Self::Drill(drill) if drill.mode() == DrillMode::Assess => ManualAccess::ProgramOnly,
            Self::AnswerPaper(_) => ManualAccess::ProgramOnly,
            _ => ManualAccess::Whole,
        }
    }

    /// The pages of the manual that are about this screen, and the equipment that the manual is to be worded for.
    pub fn manual_opening(&self, app: &AppContext) -> Result<ManualOpening, FileError> {
        let sim = match self {
            Self::Practice(practice) => Some(practice.world.recording.sim()),
            Self::Demonstration(demonstration) => Some(demonstration.playback.sim()),
            Self::DemonstrationEditor(editor) => editor.worked_sim(),
            Self::Drill(drill) => Some(drill.world.run.sim()),
            Self::DrillEditor(editor) => editor.sim(),
            Self::RoomSeat(seat) => Some(seat.sim()),
            _ => None,
        };
        let edition = sim.map_or_else(|| Edition::general(app.settings.panel), |sim| Ok(Edition::at(sim.setup())))?;
        let (panel, guide, access) = (ManualPage::Panel(edition.panel_type), ManualPage::Guide, self.manual_access());
        let at_the_panel = |own_guide| {
            let has_block = sim.is_some_and(|sim| sim.block().is_on());
            let block = [guide(Guide::BlockTable), ManualPage::BellCodes].into_iter().filter(move |_| has_block);
            [panel, guide(own_guide), guide(Guide::Desk)].into_iter().chain(block).chain([guide(Guide::Keys)])
        };
        let pages = match self {
            Self::Home(_) => vec![guide(Guide::Home), guide(Guide::Manual)],
            Self::Practice(_) => at_the_panel(Guide::Practice).collect(),
            Self::Demonstration(_) => vec![guide(Guide::Demonstration), panel],
            Self::DemonstrationEditor(_) => vec![guide(Guide::DemonstrationEditor), guide(Guide::Demonstration)],
            Self::Course(_) => vec![guide(Guide::Course), guide(Guide::Drill)],
            Self::Lesson(lesson) => vec![ManualPage::Lesson(lesson.lesson_id()), guide(Guide::Lesson)],
            Self::Drill(drill) => {
                let lesson = drill.world.run.exercise().drill.lesson().map(ManualPage::Lesson);
                [ManualPage::Assessment].into_iter().chain(lesson).chain(at_the_panel(Guide::Drill)).collect()
            }
            Self::DrillEditor(_) if sim.is_some() => at_the_panel(Guide::DrillEditor).collect(),
            Self::DrillEditor(_) => vec![guide(Guide::DrillEditor)],
            Self::Debrief(_) => vec![guide(Guide::Debrief)],
            Self::Progress(_) => vec![guide(Guide::Progress)],
            Self::Quiz(_) => vec![guide(Guide::Quiz)],
            Self::BellTrainer(_) => vec![ManualPage::BellCodes, guide(Guide::BellTrainer)],
            Self::Station(_) => vec![guide(Guide::Station)],
            Self::Classroom(_) => vec![guide(Guide::Classroom)],
            Self::LiveClass(_) => vec![guide(Guide::LiveClass)],
            Self::JoinClass(_) => vec![guide(Guide::JoinClass)],
            Self::RoomSeat(_) => [guide(Guide::ModelRoom)].into_iter().chain(at_the_panel(Guide::JoinClass)).collect(),
            Self::AnswerPaper(_) => vec![guide(Guide::Assignment)],
            Self::Assignment(_) => vec![guide(Guide::Assignment), guide(Guide::Drill)],
        };
        // The manual cannot stop the clock of the model room.
        let has_station_clock = sim.is_some() && !matches!(self, Self::RoomSeat(_));
        Ok(ManualOpening { pages, edition, access, has_station_clock })
    }

    /// Whether a card may be put over this screen to ask the user something, without disturbing any work.
    pub fn can_be_interrupted(&self) -> bool {
        matches!(self, Self::Home(_) | Self::Course(_) | Self::Progress(_) | Self::Assignment(_))
    }

    /// Whether this screen has presentation mode and the spotlight.
    pub fn can_be_presented(&self) -> bool {
        matches!(self, Self::Practice(_) | Self::Demonstration(_) | Self::Drill(_))
            || matches!(self, Self::DemonstrationEditor(editor) if editor.is_previewing())
            || matches!(self, Self::LiveClass(class) if class.can_be_presented())
    }

    /// Whether the user is working a panel or answering a paper, and must leave it before a file can be opened.
    pub fn is_at_a_panel(&self) -> bool {
        matches!(self, Self::RoomSeat(_) | Self::Practice(_) | Self::Drill(_) | Self::AnswerPaper(_))
    }

    /// Deals with a file or folder that the user has dropped on this screen.
    pub fn take_dropped(&mut self, path: &Path, app: &mut AppContext) -> Option<Navigation> {
        match self {
            Self::Practice(_) | Self::Drill(_) | Self::RoomSeat(_) => {
                app.notify(message!("notice-leave-panel-before-dropping"));
                None
            }
            Self::AnswerPaper(_) => {
                app.notify(message!("invigilation-finish-before-dropping"));
                None
            }
            Self::Classroom(classroom) if path.is_dir() || files::is_spreadsheet(path) => {
                classroom.open_path(path, app);
                None
            }
            Self::LiveClass(class) => match files::is_spreadsheet(path) && class.take_roster(path) {
                true => None,
                false => files::destination_for(path, app).map(Navigation::Push),
            },
            Self::Assignment(assignment) if path.is_dir() => {
                assignment.hand_in_to(path, app);
                None
            }
            // These screens may hold work that has not been saved or handed in.
            Self::DemonstrationEditor(_)
            | Self::DrillEditor(_)
            | Self::Classroom(_)
            | Self::Assignment(_)
            | Self::Station(_) => files::destination_for(path, app).map(Navigation::Push),
            Self::Quiz(quiz) => {
                let destination = files::destination_for(path, app)?;
                quiz.save_answers(app);
                Some(Navigation::Replace(destination))
            }
            Self::Course(_) => Some(match files::destination_for(path, app)? {
                // A dropped attempt is opened like an attempt in the course's own list.
                debrief @ Destination::DebriefOfStoredAttempt(_) => Navigation::Push(debrief),
                other => Navigation::Replace(other),
            }),
            Self::Home(_)
            | Self::JoinClass(_)
            | Self::Lesson(_)
            | Self::Demonstration(_)
            | Self::Debrief(_)
            | Self::Progress(_)
            | Self::BellTrainer(_) => files::destination_for(path, app).map(Navigation::Replace),
        }
    }
}
