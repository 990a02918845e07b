//! A drill being taken, in any of its three modes.

mod guidance;
mod how;
mod strip;
pub mod world;

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use eframe::egui::{self, RichText, Ui};

use crate::basics::message::message;
use crate::basics::source::FileError;
use crate::basics::units::Tick;
use crate::classroom::live::Member;
use crate::classroom::{RosterEntry, WorkRecord};
use crate::gui::shell::invigilation::Invigilation;
use crate::gui::shell::navigation::{Destination, DrillStart, Navigation};
use crate::gui::shell::{AppContext, bars, labels, theme};
use crate::gui::views::control_id::{ControlId, Lead};
use crate::gui::views::instructor::{DeskPlacement, InstructorDesk};
use crate::gui::views::linked_text;
use crate::gui::views::menus::guarded_button;
use crate::gui::views::workplace::{Workplace, World as _, release_all_buttons};
use crate::storage::{Attempt, AttemptHeader, Conduct, Ending, Journal, Origin, UnfinishedAttempt, name_key};
use crate::text::{Named, tr};
use crate::training::lesson::LessonId;
use crate::training::{DrillMode, DrillRun, Exercise};
use world::DrillWorld;

/// How often the journal is written. With the wait for the next frame added, a crash loses at most one second.
const JOURNAL_EVERY: Duration = Duration::from_millis(400);

/// The width that the tabs and the other buttons of the top bar need.
const ROOM_FOR_BUTTONS: f32 = 900.0;

/// The screen of one attempt at a drill.
pub struct DrillScreen {
    pub world: DrillWorld,
    workplace: Workplace,
    header: AttemptHeader,
    /// The file from which the attempt can be resumed. None if it could not be made.
    journal: Option<Journal>,
    /// It is `None` unless the attempt is for an assignment.
    invigilation: Option<Invigilation>,
    since_journalled: Duration,
    /// How many actions have been written to the journal.
    journalled_actions: usize,
    is_journal_failing: bool,
    /// The attempt is an instructor's trial of a drill, and goes in nobody's record.
    is_trial: bool,
    shows_briefing: bool,
    guidance: guidance::Guidance,
    /// What the trainee is being led to in this frame.
    pub lead: Lead,
}

impl DrillScreen {
    pub fn open(
        start: DrillStart,
        shows_briefing: bool,
        instructor_desk: Option<DeskPlacement>,
        app: &mut AppContext,
    ) -> Result<Self, FileError> {
        let mut screen = match start {
            DrillStart::New { exercise, mode, hours } => {
                Self::begin(AttemptHeader::new(&exercise, app.trainee(), mode, hours), exercise, app)?
            }
            DrillStart::Trial { exercise, mode } => {
                let header = AttemptHeader::new(&exercise, app.trainee(), mode, None);
                Self { is_trial: true, ..Self::new(None, header, DrillRun::begin(Arc::new(exercise))?, vec![]) }
            }
            DrillStart::Assigned { header, exercise, folder } => {
                Self::begin(header, exercise, app)?.invigilated(folder, None, app)
            }
            DrillStart::ResumeAssigned { unfinished, run, folder } => {
                let earlier = unfinished.conduct_so_far();
                Self::resume(unfinished, *run).invigilated(folder, Some(earlier), app)
            }
            DrillStart::Resume { unfinished, run } => Self::resume(unfinished, *run),
            DrillStart::TryAgain { attempt, before, run } => Self::try_again(&attempt, before, *run, app),
        };
        screen.shows_briefing = shows_briefing;
        screen.workplace.instructor = instructor_desk.map(|placing| InstructorDesk::new(screen.world.sim(), placing));
        Ok(screen)
    }

    fn begin(header: AttemptHeader, exercise: Exercise, app: &mut AppContext) -> Result<Self, FileError> {
        let run = DrillRun::begin(Arc::new(exercise))?;
        Ok(Self::new(app.start_journal(&header), header, run, vec![]))
    }

    /// Starts the real time of an assigned attempt. A provisional record is handed in at once, so that the attempt is
    /// counted even if this PC is never heard from again.
    fn invigilated(mut self, folder: Option<PathBuf>, earlier: Option<Conduct>, app: &mut AppContext) -> Self {
        let (trainee, terms) = (RosterEntry::of_drill(&self.header), self.header.assigned.clone());
        self.invigilation = terms.map(|terms| Invigilation::new(trainee, terms, folder, earlier, app));
        self.record(Ending::Unfinished, app);
        self
    }

    fn resume(unfinished: UnfinishedAttempt, run: DrillRun) -> Self {
        let UnfinishedAttempt { header, shown, journal, .. } = unfinished;
        let news = match header.is_of_earlier_rules() {
            true => tr!("drill_screen-resumed-from-earlier-release"),
            false => tr!("drill_screen-resumed"),
        };
        let news = format!("{} {news}", tr!("drill_screen-belongs-to", trainee = labels::trainee(&header.trainee)));
        let may_be_shown = || (0..run.timed_actions().len()).filter(|_| header.mode == DrillMode::Learn).collect();
        let shown = shown.unwrap_or_else(may_be_shown);
        Self::new(Some(journal), header, run, shown).paused(&news)
    }

    /// Begins a new attempt from just before an instant of an earlier attempt. It is in Practise mode, unless it keeps
    /// actions that may not be this trainee's own work.
    fn try_again(attempt: &Attempt, before: Tick, run: DrillRun, app: &mut AppContext) -> Self {
        let earlier = &attempt.header;
        let is_own_work = earlier.mode != DrillMode::Learn
            && name_key(&earlier.trainee) == name_key(app.trainee())
            && !matches!(earlier.origin, Some(Origin::ModelAnswer | Origin::Script));
        let mode = if is_own_work || run.timed_actions().is_empty() { DrillMode::Practise } else { DrillMode::Learn };
        let origin = if run.timed_actions().is_empty() { Origin::Window } else { Origin::TriedAgain };
        let header = AttemptHeader::new(run.exercise(), app.trainee(), mode, earlier.hours).made_by(origin);
        Self::new(app.start_journal(&header), header, run, attempt.shown_actions()).paused(&if before == Tick::START {
            tr!("drill_screen-back-at-beginning")
        } else {
            tr!("drill_screen-back-before-moment")
        })
    }

    fn new(journal: Option<Journal>, header: AttemptHeader, run: DrillRun, shown: Vec<usize>) -> Self {
        Self {
            workplace: Workplace::new(run.sim(), header.mode.into(), ""),
            world: DrillWorld::new(run, header.mode, shown),
            header,
            journal,
            invigilation: None,
            since_journalled: Duration::ZERO,
            journalled_actions: 0,
            is_journal_failing: false,
            is_trial: false,
            shows_briefing: false,
            guidance: guidance::Guidance::default(),
            lead: Lead::default(),
        }
    }

    /// Stops the clock and lets go of every button. The status bar gives `news` as the reason.
    fn paused(mut self, news: &str) -> Self {
        release_all_buttons(&mut self.world);
        self.world.take_events();
        self.workplace.clock.is_paused = true;
        self.workplace.commentary.warn(&format!("{news} {}", tr!("drill_screen-clock-stopped")));
        self
    }

    pub fn mode(&self) -> DrillMode {
        self.header.mode
    }

    pub fn is_one_sitting(&self) -> bool {
        self.invigilation.as_ref().is_some_and(Invigilation::is_one_sitting)
    }

    /// Takes the actions that the instructor of a live class has sent, and shows the run on the instructor's wall.
    pub fn show_to_class(&mut self, context: &egui::Context, member: &Member) {
        for action in member.take_interventions(&self.header, &self.world.run) {
            self.world.intervene(&action);
            context.request_repaint();
        }
        member.show_drill(&self.header, &self.world.run);
    }

    pub fn show(&mut self, ui: &mut Ui, frame: Duration, app: &mut AppContext) -> Option<Navigation> {
        self.workplace.advance(&mut self.world, frame, self.shows_briefing);
        let contents = self.guide(ui.ctx());
        let ending = bars::top(ui, "menus", |ui| self.top_bar(ui, app));
        self.workplace.status_bar(ui, self.world.sim(), app);
        self.strip(ui, &contents, app);
        self.workplace.instructors_desk(ui, &mut self.world, app, |_, _| {});
        self.workplace.work(ui, &mut self.world, app);
        let mut lesson = None;
        if self.shows_briefing {
            self.shows_briefing = theme::modal(ui, "briefing", |ui| lesson = self.briefing(ui));
            if !self.shows_briefing {
                ui.ctx().request_repaint();
            }
        }
        if self.world.is_demonstrating() {
            ui.ctx().request_repaint_after(Duration::from_millis(100));
        }

        self.since_journalled += frame;
        let has_acted = self.journalled_actions != self.world.run.timed_actions().len();
        if has_acted || self.workplace.clock.is_paused || self.since_journalled >= JOURNAL_EVERY {
            self.write_journal(app);
        }
        let closed = self.invigilation.as_mut().and_then(|invigilation| invigilation.closing_question(ui));
        match self.world.run.is_over().then_some(Ending::Finished).or(ending).or(closed) {
            Some(ending) => Some(self.end(ending, app)),
            None => {
                let drill = &self.world.run.exercise().drill;
                lesson.map(|lesson| Navigation::Push(Destination::lesson_for(lesson, drill, self.header.panel)))
            }
        }
    }

    /// Ends an assigned attempt if its time is up. It is called in every frame, even if the screen is not drawn.
    pub fn watch(&mut self, context: &egui::Context, app: &mut AppContext) -> Option<Navigation> {
        let ending = self.invigilation.as_mut()?.watch(context, self.journal.as_mut(), app)?;
        Some(self.end(ending, app))
    }

    /// Saves the attempt as it stands, and hands it in if it is assigned. A provisional record leaves the journal.
    fn record(&mut self, ending: Ending, app: &mut AppContext) -> Attempt {
        // The host of a live class must see the last actions before it is given the attempt.
        app.member().into_iter().for_each(|member| member.show_drill(&self.header, &self.world.run));
        let (header, run, shown) = (self.header.clone(), &self.world.run, Some(self.world.shown.clone()));
        let Some(invigilation) = &self.invigilation else {
            let attempt = Attempt { shown, ..Attempt::new(header, run) };
            if !self.is_trial {
                app.save_attempt(attempt.clone(), self.journal.take());
            }
            return attempt;
        };
        let conduct = invigilation.conduct(ending, app);
        self.journal.iter_mut().for_each(|journal| journal.note_conduct(&conduct));
        let journal = self.journal.take_if(|_| !conduct.is_provisional());
        let attempt = Attempt { shown, ..Attempt::conducted(header, run, conduct) };
        invigilation.record(&WorkRecord::Drill(attempt.clone().into()), journal, app);
        attempt
    }

    /// Leaves the screen. With `Ending::Unfinished` the attempt is put aside, and can be resumed.
    fn end(&mut self, ending: Ending, app: &mut AppContext) -> Navigation {
        self.write_journal(app);
        if ending == Ending::Unfinished && self.invigilation.is_none() {
            // An attempt in which nothing was done is not offered again.
            let idle = self.journal.take_if(|_| self.world.run.timed_actions().is_empty());
            idle.into_iter().for_each(|journal| app.discard_journal(journal));
        } else {
            let attempt = self.record(ending, app);
            let is_held = self.invigilation.as_ref().is_some_and(Invigilation::is_debrief_held);
            if !is_held && matches!(ending, Ending::Finished | Ending::TimeLimit | Ending::ClosingTime) {
                return Navigation::Replace(Destination::Debrief(attempt.into()));
            }
        }
        // This unlocks the journal, so that the next screen can offer to carry on with it.
        self.journal = None;
        Navigation::Pop
    }

    fn write_journal(&mut self, app: &mut AppContext) {
        let Some(journal) = &mut self.journal else { return };
        journal.note_shown(&self.world.shown);
        let outcome = journal.keep(&self.world.run);
        if let Err(error) = &outcome
            && !self.is_journal_failing
        {
            app.notify(message!("drill_screen-journal-unwritable", path = journal.path(), cause = error));
        }
        (self.since_journalled, self.journalled_actions) = (Duration::ZERO, self.world.run.timed_actions().len());
        self.is_journal_failing = outcome.is_err();
    }

    /// Returns how the trainee has chosen to end the attempt, if they have.
    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Ending> {
        let left = match &self.invigilation {
            Some(invigilation) => {
                let left = invigilation.back_button(ui, app);
                invigilation.status(ui, app);
                left
            }
            None => {
                let back = ui.button(app.back_target.button_label()).on_hover_text(tr!("drill_screen-leave-tooltip"));
                self.title(ui);
                back.clicked().then_some(Ending::Unfinished)
            }
        };
        ui.separator();
        self.workplace.tabs(ui, self.world.sim(), app);
        let is_finishing = bars::row_end(ui, |ui| {
            app.settings_menu(ui);
            let is_finishing = self.finish_button(ui);
            self.shows_briefing |= ui.button(tr!("drill_screen-briefing")).clicked();
            is_finishing
        });
        is_finishing.then_some(Ending::Finished).or(left)
    }

    fn title(&self, ui: &mut Ui) {
        let title = tr!("drill_screen-title", mode = self.header.mode.name(), drill = self.header.title);
        // The briefing has the title too, so a narrow window gives the room to the tabs.
        let title_width = ui.painter().layout_no_wrap(title.clone(), theme::bold(15.0), theme::TEXT).size().x;
        let has_room = ui.available_size_before_wrap().x - title_width >= ROOM_FOR_BUTTONS;
        ui.label(theme::strong(if has_room { title.clone() } else { self.header.mode.name() }, 15.0))
            .on_hover_text(title);
    }

    /// Returns whether the trainee has chosen to finish.
    fn finish_button(&self, ui: &mut Ui) -> bool {
        let label = tr!("drill_screen-finish");
        if self.lead.controls.contains(&ControlId::Finish) {
            let button = ui.add(egui::Button::new(RichText::new(label).color(theme::INK)).fill(theme::AMBER));
            ControlId::Finish.ring_if_pointed_out(ui, &button, &self.lead.controls);
            return button.clicked();
        }
        let is_early = !self.world.run.are_goals_met() || self.world.run.exercise().drill.is_shift;
        let warning = match self.header.mode {
            // It always asks, because it must not reveal whether the task is done.
            DrillMode::Assess => Some(tr!("drill_screen-finish-warning")),
            DrillMode::Learn | DrillMode::Practise => is_early.then(|| tr!("drill_screen-finish-early-warning")),
        };
        let confirmation = tr!("drill_screen-finish-early-confirm");
        guarded_button(ui, &label, warning.as_deref().map(|warning| [warning, &confirmation]))
    }

    fn rewind(&mut self, app: &mut AppContext) {
        match self.world.run.without_last_action() {
            Ok(run) => {
                // The rewind must be written to the journal before any action that follows it.
                self.world = DrillWorld::new(run, self.header.mode, std::mem::take(&mut self.world.shown));
                self.write_journal(app);
                let (run, shown) = (self.world.run.clone(), self.world.shown.clone());
                let (desk, guidance) = (self.workplace.instructor.take(), std::mem::take(&mut self.guidance));
                let (invigilation, is_trial) = (self.invigilation.take(), self.is_trial);
                *self = Self::new(self.journal.take(), self.header.clone(), run, shown)
                    .paused(&tr!("drill_screen-rewound"));
                (self.workplace.instructor, self.guidance) = (desk, guidance.rewound());
                (self.invigilation, self.is_trial) = (invigilation, is_trial);
            }
            Err(error) => app.notify(error.message()),
        }
    }

    /// Shows the task. Returns the drill's lesson if the trainee has asked for it, which no assessment allows.
    fn briefing(&self, ui: &mut Ui) -> Option<LessonId> {
        let exercise = self.world.run.exercise();
        ui.heading(&self.header.title);
        let is_examined = self.is_one_sitting();
        let lesson = exercise.drill.lesson().filter(|_| self.header.mode != DrillMode::Assess && !is_examined).filter(
            |lesson| {
                let button = egui::Button::new(tr!("drill_screen-open-lesson", lesson = lesson.title())).wrap();
                ui.add(button).on_hover_text(tr!("drill_screen-open-lesson-tooltip")).clicked()
            },
        );
        linked_text::label(ui, RichText::new(crate::text::briefing(exercise)).size(16.0));
        let (panel_type, circuits) = (exercise.setup.panel_type.name(), labels::circuits(exercise.setup.circuits));
        linked_text::label(ui, theme::quiet(tr!("drill_screen-briefing-equipment", panel_type, circuits)));
        self.goals(ui, 15.0);
        lesson
    }
}
