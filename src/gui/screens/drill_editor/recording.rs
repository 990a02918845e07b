//! The workplace at which the instructor sets the scene by hand, or works the model answer.

use std::time::Duration;

use eframe::egui::{self, RichText, Ui};

use crate::authoring::drill::{AnswerSession, DrillDocument, SceneSession};
use crate::basics::message::Message;
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::instructor::{DeskPlacement, InstructorDesk};
use crate::gui::views::menus::guarded_button;
use crate::gui::views::steady_text::{self, TextSizes};
use crate::gui::views::workplace::{AidLevel, Workplace, World, nothing_due};
use crate::railway::sim::{Action, Event, Sim};
use crate::railway::station::ControlKind;
use crate::text::{HasWords, tr};
use crate::training::DrillMode;

/// What is being recorded.
pub(super) enum RecordingWorld {
    Scene(Box<SceneSession>),
    /// `events_taken` counts the run's events that the workplace has had. It is `None` before the first frame.
    Answer {
        session: Box<AnswerSession>,
        events_taken: Option<usize>,
    },
}

impl RecordingWorld {
    fn step_count(&self) -> usize {
        match self {
            Self::Scene(session) => session.step_count(),
            Self::Answer { session, .. } => session.step_count(),
        }
    }

    /// An answer runs on until its trains have come to rest. A scene stays as it is.
    pub fn settled(self) -> Self {
        match self {
            Self::Scene(_) => self,
            Self::Answer { session, events_taken } => Self::Answer { session: session.settled().into(), events_taken },
        }
    }

    pub fn add_to(&self, document: &mut DrillDocument) {
        match self {
            Self::Scene(session) => session.add_to(document),
            Self::Answer { session, .. } => session.add_to(document),
        }
    }
}

impl World for RecordingWorld {
    fn sim(&self) -> &Sim {
        match self {
            Self::Scene(session) => session.sim(),
            Self::Answer { session, .. } => session.run().sim(),
        }
    }

    fn tick(&mut self) {
        match self {
            Self::Scene(session) => session.tick(),
            Self::Answer { session, .. } => session.tick(),
        }
    }

    fn act(&mut self, action: &Action) {
        match self {
            Self::Scene(session) => session.act(action),
            Self::Answer { session, .. } => session.act(action),
        }
    }

    fn take_events(&mut self) -> Vec<Event> {
        match self {
            Self::Scene(session) => session.take_events(),
            Self::Answer { session, events_taken } => {
                let events = session.run().events();
                events[events_taken.replace(events.len()).unwrap_or(events.len())..].to_vec()
            }
        }
    }

    fn skip(&mut self) -> Result<(), Message> {
        match self {
            Self::Scene(session) => session.skip().then_some(()).ok_or_else(nothing_due),
            Self::Answer { session, .. } => session
                .skip()
                .map_err(|refusal| session.run().sim().words().skip_refusal(&refusal, DrillMode::Practise)),
        }
    }
}

/// How the instructor has left the recording.
#[derive(Clone, Copy)]
pub(super) enum RecordingOutcome {
    Kept,
    Dropped,
}

/// The workplace, with the bars that say what is being recorded.
pub(super) struct RecordingDesk {
    pub world: RecordingWorld,
    workplace: Workplace,
    steps_seen: usize,
}

impl RecordingDesk {
    pub fn new(world: RecordingWorld) -> Self {
        let sim = world.sim();
        let greeting = match sim.setup().panel_type.controls() {
            ControlKind::Buttons => tr!("drill_editor-greeting-buttons"),
            ControlKind::Knobs => tr!("drill_editor-greeting-knobs"),
        };
        let workplace = match world {
            RecordingWorld::Scene(_) => {
                let mut workplace = Workplace::new(sim, AidLevel::Everything, &greeting);
                workplace.instructor = Some(InstructorDesk::new(sim, DeskPlacement::Docked));
                workplace
            }
            RecordingWorld::Answer { .. } => {
                // No train is to be kept waiting while the instructor reads the screen.
                let mut workplace = Workplace::new(sim, AidLevel::Taught, &greeting);
                workplace.clock.is_paused = true;
                workplace
            }
        };
        Self { world, workplace, steps_seen: 0 }
    }

    pub fn sim(&self) -> &Sim {
        self.world.sim()
    }

    /// Whether anything has been recorded since this was last asked.
    pub fn has_new_steps(&mut self) -> bool {
        std::mem::replace(&mut self.steps_seen, self.world.step_count()) != self.steps_seen
    }

    pub fn show(&mut self, ui: &mut Ui, frame: Duration, app: &mut AppContext) -> Option<RecordingOutcome> {
        self.workplace.advance(&mut self.world, frame, false);
        let end = bars::top(ui, "menus", |ui| self.top_bar(ui, app));
        bars::fitted(ui, egui::Panel::top("recording-advice"), |ui| self.advice(ui));
        self.workplace.status_bar(ui, self.world.sim(), app);
        self.workplace.trains_row(ui, self.world.sim(), |ui, desk| {
            if let Some(desk) = desk {
                ui.menu_button(tr!("window-instructor-menu"), |ui| desk.placings(ui));
            }
        });
        self.workplace.instructors_desk(ui, &mut self.world, app, |_, _| {});
        self.workplace.work(ui, &mut self.world, app);
        if self.steps_seen == 0 && self.world.step_count() > 0 {
            self.workplace.clock.is_paused = false;
            ui.ctx().request_repaint();
        }
        end
    }

    /// The bar keeps its height, so that the panel does not move under the instructor's hand.
    fn advice(&self, ui: &mut Ui) {
        let advice = match &self.world {
            RecordingWorld::Scene(_) => tr!("drill_editor-recording-scene"),
            RecordingWorld::Answer { session, .. } if session.run().is_over() => tr!("drill_editor-recording-over"),
            RecordingWorld::Answer { session, .. } => match session.latest_step() {
                Some(step) => tr!("drill_editor-recording-latest", step),
                None => tr!("drill_editor-recording-answer"),
            },
        };
        steady_text::show(ui, 34.0, &[&advice], TextSizes { usual: 14.0, least: 12.0 }, |ui, size| {
            ui.label(RichText::new(&advice).size(size).color(theme::AMBER));
        });
    }

    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<RecordingOutcome> {
        let guard = [tr!("drill_editor-drop-recording-warning"), tr!("drill_editor-drop-recording-confirm")];
        let guard = (self.world.step_count() > 0).then_some([guard[0].as_str(), &guard[1]]);
        let is_dropped = guarded_button(ui, &tr!("drill_editor-drop-recording"), guard);
        ui.separator();
        self.workplace.tabs(ui, self.world.sim(), app);
        let is_kept = bars::row_end(ui, |ui| {
            app.settings_menu(ui);
            let finish = RichText::new(tr!("drill_editor-finish-recording")).color(theme::INK);
            ui.add(egui::Button::new(finish).fill(theme::AMBER)).clicked()
        });
        is_kept.then_some(RecordingOutcome::Kept).or(is_dropped.then_some(RecordingOutcome::Dropped))
    }
}
