//! Free practice and replay: the user works the panel, sends in trains, sets faults and winds time back.

pub mod world;

use std::time::Duration;

use eframe::egui::{self, Key, Ui};

use crate::authoring::demonstration::RunBookmark;
use crate::basics::calendar::Date;
use crate::basics::message::message;
use crate::basics::units::Tick;
use crate::gui::shell::navigation::{
    AttemptReplay, DemonstrationEditorStart, Destination, DrillEditorStart, Navigation, PracticeStart,
};
use crate::gui::shell::played_script::PlayedScript;
use crate::gui::shell::station_watcher::StationWatcher;
use crate::gui::shell::{AppContext, bars, labels, theme};
use crate::gui::views::instructor::{DeskPlacement, FaultMenu, InstructorDesk, arrivals};
use crate::gui::views::menus::guarded_button;
use crate::gui::views::timeline::{Bookmark, Timeline};
use crate::gui::views::workplace::{AidLevel, Workplace, World as _, release_all_buttons};
use crate::railway::sim::{Action, Recording, Setup};
use crate::railway::station::ControlKind;
use crate::text::{HasWords, Named, WordedFinding, tr};
use crate::training::WhatIf;
use world::PracticeWorld;

/// The screen of free practice. It also replays a finished attempt.
pub struct PracticeScreen {
    pub world: PracticeWorld,
    workplace: Workplace,
    faults: FaultMenu,
    timeline: Timeline,
    shows_timeline: bool,
    /// The recording as it was when the screen opened. "Start again" goes back to it.
    starting_point: Recording,
    /// None until the first frame. After that, the inner None means that the station has no file to watch.
    watcher: Option<Option<StationWatcher>>,
}

/// What the user has asked for on the timeline, or with the buttons beside it.
#[derive(Clone, Copy)]
enum TimelineRequest {
    Seek(Tick),
    TakeOver,
    Restore,
}

/// The instants that stepping along the timeline stops at: every action except the release of a button.
fn action_instants(recording: &Recording) -> impl Iterator<Item = Tick> + Clone {
    recording
        .timed_actions()
        .iter()
        .filter(|timed_action| !matches!(timed_action.action, Action::Release(_)))
        .map(|timed_action| timed_action.at)
}

fn timeline_row(
    ui: &mut Ui,
    timeline: &mut Timeline,
    recording: &Recording,
    is_what_if: bool,
) -> Option<TimelineRequest> {
    let row = ui.horizontal_wrapped(|ui| {
        let take_over = ui.add_enabled(recording.is_in_the_past(), egui::Button::new(tr!("practice_screen-take-over")));
        let take_over = take_over.on_hover_text(tr!("practice_screen-take-over-tooltip"));
        let restore = ui
            .add_enabled(is_what_if, egui::Button::new(tr!("practice_screen-restore")))
            .on_hover_text(tr!("practice_screen-restore-tooltip"));
        let sought = timeline.show(ui, recording.sim(), [Tick::START, recording.end()], action_instants(recording));
        sought
            .map(TimelineRequest::Seek)
            .or(take_over.clicked().then_some(TimelineRequest::TakeOver))
            .or(restore.clicked().then_some(TimelineRequest::Restore))
    });
    row.inner
}

impl PracticeScreen {
    pub fn open(start: PracticeStart) -> Self {
        match start {
            PracticeStart::New { setup, instructor_desk } => {
                let screen = Self::new(Setup { date: Date(jiff::ZonedDateTime::now().date()), ..setup });
                match instructor_desk {
                    Some(placing) => screen.with_desk(placing),
                    None => screen,
                }
            }
            PracticeStart::TakeOver { recording, what_if } => {
                let mut screen = Self::take_over(recording);
                if let Some(what_if) = what_if {
                    screen.apply_what_if(&what_if);
                }
                screen
            }
            PracticeStart::Script(script) => Self::of_script(script),
            PracticeStart::Replay(replay) => Self::replay(replay),
        }
    }

    fn new(setup: Setup) -> Self {
        let first_hint = match setup.panel_type.controls() {
            ControlKind::Buttons => tr!("practice_screen-first-hint-buttons"),
            ControlKind::Knobs => tr!("practice_screen-first-hint-knobs"),
        };
        Self::with_greeting(&first_hint, Recording::new(setup))
    }

    fn with_greeting(greeting: &str, recording: Recording) -> Self {
        let mut workplace = Workplace::new(recording.sim(), AidLevel::Everything, greeting);
        workplace.instructor = Some(InstructorDesk::new(recording.sim(), DeskPlacement::Closed));
        Self {
            workplace,
            starting_point: recording.clone(),
            world: PracticeWorld::new(recording),
            faults: FaultMenu::default(),
            timeline: Timeline::default(),
            shows_timeline: false,
            watcher: None,
        }
    }

    /// A screen with the clock stopped and the timeline showing.
    fn stopped(greeting: &str, recording: Recording) -> Self {
        let mut screen = Self::with_greeting(greeting, recording);
        (screen.workplace.clock.is_paused, screen.shows_timeline) = (true, true);
        screen
    }

    /// Carries on from the end of a recording, with the clock stopped.
    fn take_over(recording: Recording) -> Self {
        let mut screen = Self::stopped(&tr!("practice_screen-taken-over"), recording);
        release_all_buttons(&mut screen.world);
        screen.starting_point = screen.world.recording.clone();
        screen
    }

    /// Makes the change that a demonstration's what-if describes.
    fn apply_what_if(&mut self, what_if: &WhatIf) {
        what_if.actions.iter().for_each(|action| self.world.act(action));
        self.world.take_events();
        self.starting_point = self.world.recording.clone();
        self.world.compare_circuits(what_if.compares_circuits);
        if let Some(explanation) = &what_if.explanation {
            self.workplace.commentary.warn(&explanation.to_string());
        }
    }

    /// Replays an attempt from its beginning, with a bookmark at each finding. `caveat` is said first.
    fn replay(replay: AttemptReplay) -> Self {
        let AttemptReplay { recording, began_at, ended_at, drill_title, trainee, findings, caveat } = replay;
        let greeting = tr!("practice_screen-replay-greeting", trainee = labels::trainee(&trainee), drill = drill_title);
        let greeting = caveat.into_iter().chain([greeting]).collect::<Vec<_>>().join(" ");
        let mut screen = Self::stopped(&greeting, recording);
        screen.world.seek(began_at);
        screen.starting_point = screen.world.recording.clone();
        let flag = |finding: &WordedFinding| Bookmark {
            at: finding.at().min(ended_at),
            label: labels::finding(finding),
            colour: theme::DANGER,
        };
        screen.timeline.bookmarks = findings.iter().map(flag).collect();
        screen
    }

    /// Stands at the beginning of a script, with the clock stopped.
    fn of_script(PlayedScript { mut recording, failure }: PlayedScript) -> Self {
        recording.seek(Tick::START);
        let greeting =
            [tr!("practice_screen-script-greeting")].into_iter().chain(failure.map(|it| it.message().to_string()));
        Self::stopped(&greeting.collect::<Vec<_>>().join(" "), recording)
    }

    fn with_desk(mut self, placing: DeskPlacement) -> Self {
        self.workplace.instructor.iter_mut().for_each(|desk| desk.placing = placing);
        self.shows_timeline = true;
        self
    }

    pub fn show(&mut self, ui: &mut Ui, frame: Duration, app: &mut AppContext) -> Option<Navigation> {
        self.reload_if_file_changed(ui, app);
        let was_replaying = self.world.recording.is_in_the_past();
        self.workplace.advance(&mut self.world, frame, false);
        self.workplace.clock.is_paused |= was_replaying && !self.world.recording.is_in_the_past();
        let is_projected = self.workplace.is_projected(app);
        let mut next =
            (!is_projected).then(|| bars::fitted(ui, egui::Panel::top("menus"), |ui| self.top_bar(ui, app))).flatten();
        self.workplace.status_bar(ui, self.world.sim(), app);
        let (is_what_if, mut request) = (self.world.is_what_if(), self.clicker_request(ui));
        if self.shows_timeline && !is_projected {
            let row = bars::fitted(ui, egui::Panel::bottom("timeline"), |ui| {
                timeline_row(ui, &mut self.timeline, &self.world.recording, is_what_if)
            });
            request = request.or(row);
        }
        if !is_projected {
            next = next.or(self.trains_row(ui, app).map(Navigation::Push));
        }
        let timeline = &mut self.timeline;
        self.workplace.instructors_desk(ui, &mut self.world, app, |ui, world| {
            request = request.or(timeline_row(ui, timeline, &world.recording, is_what_if))
        });
        self.workplace.work(ui, &mut self.world, app);
        if let Some(request) = request.filter(|_| !self.workplace.stage.panel.is_held()) {
            self.carry_out(request);
            ui.ctx().request_repaint();
        }
        next
    }

    /// The editor, with the scenes of this run and its bookmarks.
    fn demonstration_editor(&self) -> Destination {
        let bookmarks = self.timeline.bookmarks.iter().map(|it| RunBookmark { at: it.at, label: it.label.clone() });
        let start = DemonstrationEditorStart::Run {
            recording: self.world.recording.clone().into(),
            bookmarks: bookmarks.collect(),
        };
        Destination::DemonstrationEditor(start.into())
    }

    fn reload_if_file_changed(&mut self, ui: &Ui, app: &mut AppContext) {
        let setup = self.world.sim().setup();
        match self
            .watcher
            .get_or_insert_with(|| StationWatcher::of(&setup.station, ui.ctx()))
            .as_ref()
            .and_then(StationWatcher::latest_change)
        {
            Some(Ok(station)) => {
                *self = Self::with_greeting(
                    &tr!("practice_screen-station-reloaded"),
                    Recording::new(Setup { station: station.into(), ..setup.clone() }),
                )
            }
            Some(Err(error)) => app.notify(message!("practice_screen-station-not-reloaded", error)),
            None => {}
        }
    }

    /// Handles Page Up and Page Down, which a presenter's clicker sends. They step between the actions and the
    /// bookmarks. After the last of those, Page Down skips ahead to the next event.
    fn clicker_request(&mut self, ui: &Ui) -> Option<TimelineRequest> {
        let [back, on] = [Key::PageUp, Key::PageDown].map(|key| crate::gui::shell::keys::shortcut(ui, key));
        let [before, after] = (back || on)
            .then(|| self.timeline.neighbours(self.world.sim().now(), action_instants(&self.world.recording)))?;
        if on && after.is_none() {
            self.workplace.skip_ahead();
        }
        (if back { before } else { after }).map(TimelineRequest::Seek)
    }

    fn carry_out(&mut self, request: TimelineRequest) {
        match request {
            TimelineRequest::Seek(instant) => self.world.seek(instant),
            TimelineRequest::TakeOver => self.world.take_over(),
            TimelineRequest::Restore => self.world.restore(),
        }
        let (recording, sim) = (&self.world.recording, self.world.sim());
        let flagged = self
            .timeline
            .bookmarks
            .iter()
            .find(|bookmark| bookmark.at == sim.now())
            .map(|bookmark| bookmark.label.clone());
        let done = recording
            .timed_actions()
            .iter()
            .rfind(|timed_action| timed_action.at == sim.now())
            .and_then(|timed_action| sim.words().action(&timed_action.action));
        let plain = if recording.is_in_the_past() {
            tr!("practice_screen-in-the-past")
        } else {
            tr!("practice_screen-at-the-end")
        };
        self.workplace.commentary.warn(&flagged.or(done).unwrap_or(plain));
        self.workplace.clock.is_paused = true;
    }

    /// Returns the editor in which the user wants to keep this run, if any.
    fn trains_row(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Destination> {
        let (mut is_comparing, mut wants_drill, mut wants_demonstration) = (self.world.twin().is_some(), false, false);
        self.workplace.trains_row(ui, self.world.sim(), |ui, desk| {
            ui.menu_button(tr!("window-instructor-menu"), |ui| {
                desk.into_iter().for_each(|desk| desk.placings(ui));
                ui.separator();
                ui.checkbox(&mut self.shows_timeline, tr!("practice_screen-timeline"));
                ui.checkbox(&mut is_comparing, tr!("practice_screen-compare-circuits"));
                ui.separator();
                app.presenting.button(ui);
                wants_drill = ui.button(tr!("practice_screen-keep-as-drill")).clicked();
                wants_demonstration = ui.button(tr!("practice_screen-keep-as-demonstration")).clicked();
            });
        });
        if is_comparing != self.world.twin().is_some() {
            self.world.compare_circuits(is_comparing);
        }
        let drill = || Destination::DrillEditor(DrillEditorStart::Run(self.world.recording.clone().into()).into());
        wants_drill.then(drill).or_else(|| wants_demonstration.then(|| self.demonstration_editor()))
    }

    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        let loss = tr!("practice_screen-loss-warning");
        let (mut next, mut is_restarting, sim) = (None, false, self.world.sim());
        ui.horizontal_wrapped(|ui| {
            let has_work = self.world.recording.timed_actions() != self.starting_point.timed_actions()
                && (self.world.recording.is_in_the_past()
                    || !sim.field().trains().is_empty()
                    || !sim.office().registers().is_empty());
            if guarded_button(
                ui,
                &app.back_target.button_label(),
                has_work.then_some([&loss, &tr!("practice_screen-leave-confirm")]),
            ) {
                next = Some(Navigation::Pop);
            }
            let setup = sim.setup();
            ui.label(theme::strong(
                tr!(
                    "practice_screen-title",
                    panel_type = setup.panel_type.name(),
                    circuits = labels::circuits(setup.circuits)
                ),
                15.0,
            ));
            ui.separator();
            if self.workplace.placing() == DeskPlacement::Closed {
                arrivals::menu(ui, sim, &mut self.workplace.actions);
                self.faults.show(ui, sim, &mut self.workplace.actions);
                ui.separator();
            }
            self.workplace.tabs(ui, sim, app);
            bars::row_end(ui, |ui| {
                app.settings_menu(ui);
                is_restarting = guarded_button(
                    ui,
                    &tr!("practice_screen-start-again"),
                    has_work.then_some([&loss, &tr!("practice_screen-start-again-confirm")]),
                );
            });
        });
        if is_restarting {
            self.restart();
            ui.ctx().request_repaint();
        }
        next
    }

    /// Goes back to the starting point. The instructor's desk, the timeline and the twin stay as they were arranged.
    fn restart(&mut self) {
        let (recording, is_comparing) = (self.starting_point.clone(), self.world.twin().is_some());
        let mut fresh = match recording.timed_actions().is_empty() {
            true => Self::new(recording.sim().setup().clone()),
            false => Self::stopped(&tr!("practice_screen-started-again"), recording),
        };
        if !fresh.world.recording.is_in_the_past() {
            release_all_buttons(&mut fresh.world);
        }
        fresh.starting_point = fresh.world.recording.clone();
        fresh.world.compare_circuits(is_comparing);
        fresh.workplace.instructor = self.workplace.instructor.take();
        fresh.timeline.bookmarks =
            self.timeline.bookmarks.extract_if(.., |bookmark| bookmark.colour == theme::DANGER).collect();
        *self = Self { shows_timeline: self.shows_timeline, ..fresh };
    }
}
