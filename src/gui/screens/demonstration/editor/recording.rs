//! Recording scenes: the author works the panel from the end of a scene, and what is done becomes the scenes after it.

use std::time::Duration;

use eframe::egui::Ui;

use super::EditorMode;
use crate::authoring::demonstration::{DemonstrationDocument, RecordedScenes, ScenePlace};
use crate::basics::message::Message;
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::instructor::{DeskPlacement, FaultMenu, InstructorDesk, arrivals};
use crate::gui::views::menus::guarded_button;
use crate::gui::views::workplace::{AidLevel, Workplace, World, nothing_due, release_all_buttons};
use crate::railway::sim::{Action, Event, Recording, Sim};
use crate::text::tr;

/// How the author has ended a recording.
pub enum RecordingEnd {
    Kept,
    Abandoned,
}

struct RecordedWorld(Recording);

impl World for RecordedWorld {
    fn sim(&self) -> &Sim {
        self.0.sim()
    }

    fn tick(&mut self) {
        self.0.tick();
    }

    fn act(&mut self, action: &Action) {
        self.0.act(action);
    }

    fn take_events(&mut self) -> Vec<Event> {
        self.0.take_events()
    }

    fn skip(&mut self) -> Result<(), Message> {
        let instant = self.0.next_event().ok_or_else(nothing_due)?;
        while self.sim().now() < instant {
            self.tick();
        }
        Ok(())
    }
}

/// The station master's workplace, while scenes are recorded at it.
pub struct SceneRecorder {
    /// All that had happened in the act when recording began.
    before: Recording,
    /// The scene that the new ones are to follow.
    after: ScenePlace,
    world: RecordedWorld,
    workplace: Workplace,
    faults: FaultMenu,
}

impl SceneRecorder {
    pub fn new(before: Recording, after: ScenePlace) -> Self {
        let mut workplace =
            Workplace::new(before.sim(), AidLevel::Everything, &tr!("demonstration_editor-recording-hint"));
        workplace.instructor = Some(InstructorDesk::new(before.sim(), DeskPlacement::Closed));
        // A train that is already running must not get away while the author looks round.
        workplace.clock.is_paused = before.sim().field().is_anything_moving();
        let mut world = RecordedWorld(before.clone());
        release_all_buttons(&mut world);
        Self { before, after, world, workplace, faults: FaultMenu::default() }
    }

    pub fn sim(&self) -> &Sim {
        self.world.sim()
    }

    pub fn show(&mut self, ui: &mut Ui, frame: Duration, app: &mut AppContext) -> Option<RecordingEnd> {
        self.workplace.advance(&mut self.world, frame, false);
        let end = bars::top(ui, "recording", |ui| self.top_bar(ui, app));
        self.workplace.status_bar(ui, self.world.sim(), app);
        self.workplace.trains_row(ui, self.world.sim(), |ui, desk| {
            ui.menu_button(tr!("window-instructor-menu"), |ui| desk.into_iter().for_each(|desk| desk.placings(ui)));
        });
        self.workplace.instructors_desk(ui, &mut self.world, app, |_, _| {});
        self.workplace.work(ui, &mut self.world, app);
        if end.is_some() {
            release_all_buttons(&mut self.world);
            app.play_sounds(None, &[]);
            ui.ctx().request_repaint();
        }
        end
    }

    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<RecordingEnd> {
        let (sim, mut is_kept) = (self.world.0.sim(), false);
        let has_work = self.world.0.timed_actions().len() > self.before.timed_actions().len();
        let guard = [tr!("demonstration_editor-abandon-warning"), tr!("demonstration_editor-abandon-confirm")];
        let is_abandoned =
            guarded_button(ui, &tr!("demonstration_editor-back"), has_work.then_some([&guard[0], &guard[1]]));
        ui.label(theme::strong(tr!("demonstration_editor-recording"), 15.0).color(theme::DANGER));
        if self.workplace.placing() == DeskPlacement::Closed {
            arrivals::menu(ui, sim, &mut self.workplace.actions);
            self.faults.show(ui, sim, &mut self.workplace.actions);
        }
        self.workplace.tabs(ui, sim, app);
        bars::row_end(ui, |ui| {
            app.settings_menu(ui);
            is_kept = theme::main_button(ui, &tr!("demonstration_editor-finish-recording"), 12.5).clicked();
        });
        is_kept.then_some(RecordingEnd::Kept).or(is_abandoned.then_some(RecordingEnd::Abandoned))
    }

    /// Begins to make the document that has the recorded scenes in it.
    pub fn make_scenes(&self, document: &DemonstrationDocument, app: &mut AppContext) -> EditorMode {
        let (mut document, before, recording, after) =
            (document.clone(), self.before.clone(), self.world.0.clone(), self.after);
        EditorMode::MakingScenes(app.storage.replays.add(move || {
            let place = document.add_recorded(after, RecordedScenes::after(&before, &recording, &[]));
            (document, place)
        }))
    }
}
