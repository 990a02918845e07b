//! The end of a lesson, which leads on to its drills.

use eframe::egui::{RichText, Ui};

use super::question::AskedQuestion;
use crate::gui::shell::back_target::BackTarget;
use crate::gui::shell::navigation::{Destination, LessonCourse, Navigation};
use crate::gui::shell::station_courses::CourseTrial;
use crate::gui::shell::trainee_records::{RecordReader, RecordReading};
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::reading;
use crate::storage::{Attempt, CourseProgress};
use crate::text::tr;
use crate::training::lesson::{Lesson, LessonId};
use crate::training::{Drill, DrillMode};

/// How the questions went, and what the trainee can do next.
pub struct LessonEnding {
    id: LessonId,
    right: usize,
    asked: usize,
    drills: Vec<Drill>,
    /// At a station's own course, the drills and the next lesson are known only when this has ended.
    trial: Option<CourseTrial>,
    attempts: RecordReading<Vec<Attempt>>,
    /// The first of the lesson's drills that the trainee has not passed, or else its first drill.
    drill: Option<(Drill, DrillMode)>,
    next_lesson: Option<LessonId>,
    course: LessonCourse,
}

impl LessonEnding {
    pub fn new(lesson: &Lesson, questions: &[AskedQuestion], course: &LessonCourse, app: &mut AppContext) -> Self {
        let (drills, next_lesson) = match course.station {
            Some(_) => (vec![], None),
            None => (app.report_error(lesson.id.drills(lesson.panel_type)).unwrap_or_default(), lesson.id.next()),
        };
        Self {
            id: lesson.id,
            right: questions.iter().filter(|question| question.is_answered_rightly()).count(),
            asked: questions.len(),
            drills,
            trial: course.station.clone().map(CourseTrial::new),
            attempts: RecordReading::Due,
            drill: None,
            next_lesson,
            course: course.clone(),
        }
    }

    fn choose_drill(&mut self, attempts: &[Attempt]) {
        let progress = CourseProgress { course: &self.drills, attempts, panel_type: self.course.panel_type };
        let drill = self.drills.iter().find(|drill| progress.best(drill).is_none()).or(self.drills.first());
        self.drill = drill.map(|drill| (drill.clone(), progress.mode_for(drill)));
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        let (right, asked) = (self.right, self.asked);
        ui.label(theme::strong(tr!("lesson_screen-done"), 24.0).color(theme::GOOD));
        say(
            ui,
            match right == asked {
                true => tr!("lesson_screen-all-right"),
                false => tr!("lesson_screen-some-wrong", right, asked),
            },
        );
        ui.add_space(10.0);
        if app.back_target == BackTarget::Drill {
            say(ui, tr!("lesson_screen-drill-is-waiting"));
            let button = theme::main_button(ui, &tr!("lesson_screen-return-to-drill"), 17.0);
            return button.clicked().then_some(Navigation::Pop);
        }
        if let Some(course) = self.trial.as_mut().and_then(|trial| trial.poll(app)) {
            (self.drills, self.next_lesson) = (self.id.drills_among(&course.drills), self.id.next_for(&course.drills));
            self.trial = None;
        }
        if self.trial.is_none()
            && let Some(attempts) = self.attempts.poll(app, RecordReader::attempts)
        {
            self.choose_drill(&attempts);
        }
        if !self.attempts.has_ended() {
            reading::waiting(ui, tr!("progress_screen-reading"));
            return None;
        }
        let is_preparation = self.id.drill_ids().is_empty();
        let offers = match is_preparation {
            true => [self.offer_next_lesson(ui, Prominence::Main), self.offer_drill(ui, Prominence::Plain, app)],
            false => [self.offer_drill(ui, Prominence::Main, app), self.offer_next_lesson(ui, Prominence::Plain)],
        };
        offers.into_iter().flatten().next().map(Navigation::Replace)
    }

    fn offer_drill(&self, ui: &mut Ui, prominence: Prominence, app: &mut AppContext) -> Option<Destination> {
        let (drill, mode) = self.drill.as_ref()?;
        say(
            ui,
            match prominence {
                Prominence::Main => tr!("lesson_screen-drill-comes-next", drill = drill.title),
                Prominence::Plain => tr!("lesson_screen-drill-comes-later", drill = drill.title),
            },
        );
        prominence.button(ui, &tr!("lesson_screen-start-drill")).then_some(())?;
        let destination = Destination::briefed_drill(drill, self.course.panel_type, *mode, app.fresh_seed());
        app.report_error(destination)
    }

    fn offer_next_lesson(&self, ui: &mut Ui, prominence: Prominence) -> Option<Destination> {
        let next = self.next_lesson?;
        say(ui, tr!("lesson_screen-lesson-comes-next", lesson = next.title()));
        prominence
            .button(ui, &tr!("lesson_screen-next-lesson"))
            .then(|| Destination::LessonIn(next, self.course.clone()))
    }
}

/// Whether an offer is the one that a newcomer should take.
#[derive(Clone, Copy)]
enum Prominence {
    Main,
    Plain,
}

impl Prominence {
    /// Returns whether the button was clicked.
    fn button(self, ui: &mut Ui, text: &str) -> bool {
        let button = match self {
            Self::Main => theme::main_button(ui, text, 17.0),
            Self::Plain => ui.button(text),
        };
        ui.add_space(10.0);
        button.clicked()
    }
}

fn say(ui: &mut Ui, sentence: String) {
    ui.label(RichText::new(sentence).size(17.0));
}
