//! Free practice: the panel, with trains, faults and the clock in the user's hands.

mod arrivals;
mod clock;
mod commentary;
mod faults;
mod trains;

use std::time::Duration;

use eframe::egui::{self, Align, Key, Layout, Ui};

use super::app::Screen;
use super::desk::Desk;
use super::field::{Camera, Watch};
use super::menus::guarded_button;
use super::panel::Use;
use super::stage::{self, Band, Stage};
use super::{Room, help, theme};
use crate::cli::Opening;
use crate::panel::Button;
use crate::sim::{Action, Event, Pace, Sim};
use clock::Clock;
use commentary::Commentary;
use faults::FaultMenu;

/// At a faster pace the view would swoop in and out too quickly to follow.
const FASTEST_FOLLOWED: Pace = Pace::times(4);

pub struct PracticeScreen {
    pub(super) sim: Sim,
    stage: Stage,
    desk: Desk,
    faults: FaultMenu,
    clock: Clock,
    commentary: Commentary,
    shows_help: bool,
}

impl PracticeScreen {
    pub fn new(sim: Sim) -> Self {
        let commentary = Commentary::new(help::first_hint(sim.setup().face));
        Self {
            stage: Stage::new(&sim),
            desk: Desk::default(),
            faults: FaultMenu::default(),
            clock: Clock::default(),
            commentary,
            shows_help: false,
            sim,
        }
    }

    /// Carries on from where other hands left the panel, with the clock stopped.
    pub fn take_over(mut sim: Sim) -> Self {
        for button in Button::all(sim.station(), sim.setup().face) {
            if sim.panel().is_down(button) {
                sim.act(&Action::Release(button));
            }
        }
        let mut screen = Self::new(sim);
        screen.clock.is_paused = true;
        screen.commentary =
            Commentary::new("The panel is yours, and the clock is stopped. Press Resume when you are ready.");
        screen
    }

    pub fn show(&mut self, ui: &mut Ui, frame: Duration, room: &mut Room) -> Option<Screen> {
        let pace = self.clock.pace_now(self.stage.panel.is_held()).filter(|_| !self.shows_help);
        let mut events = self.clock.run(&mut self.sim, frame, pace);
        self.commentary.follow(&events, &self.sim);
        if pace > self.clock.pace_now(self.stage.panel.is_held()) {
            self.commentary.add("The clock is back at 1×.");
        }

        let mut actions = Vec::new();
        let bar = |panel: egui::Panel| panel.frame(theme::bar()).show_separator_line(false);
        let next = bar(egui::Panel::top("menus")).show(ui, |ui| self.top_bar(ui, room, &mut actions)).inner;
        let mut wants_skip =
            bar(egui::Panel::bottom("status")).exact_size(48.0).show(ui, |ui| self.status_bar(ui)).inner;
        bar(egui::Panel::bottom("trains"))
            .exact_size(38.0)
            .show(ui, |ui| trains::row(ui, &self.sim, self.stage.panel.collar_mode(), &mut actions));
        let camera = if pace.is_some_and(|pace| pace > FASTEST_FOLLOWED) && self.sim.field().accidents().is_empty() {
            Camera::On(None)
        } else {
            Camera::FollowsTrains
        };
        let watch = Watch { camera, ticks_ago: self.clock.ticks_ago() };
        let band = match (self.desk.is_open(), room.settings.field_view) {
            (true, _) => Band::Desk,
            (false, true) => Band::Field,
            (false, false) => Band::None,
        };
        stage::fill(ui, band, |ui, areas| {
            actions.extend(self.stage.panel.show(ui, areas.panel, &self.sim, Use::Work, room.settings.shapes));
            match band {
                Band::Desk => self.desk.show(ui, areas.band, &self.sim, room, &mut actions),
                Band::Field => self.stage.field.show(ui, areas.band, &self.sim, watch),
                Band::None => {}
            }
        });
        if self.shows_help {
            self.shows_help = help::show(ui, &self.sim);
        } else if !ui.ctx().text_edit_focused() {
            let pressed = |key| ui.input(|input| input.key_pressed(key));
            self.shows_help = pressed(Key::F1);
            self.clock.is_paused ^= pressed(Key::P);
            wants_skip |= pressed(Key::N);
        }

        if wants_skip || !actions.is_empty() {
            events.extend(self.carry_out(&actions, wants_skip));
            ui.ctx().request_repaint();
        }
        room.listen(pace.map(|_| &self.sim), &events);
        if let Some(pace) = self.clock.pace_now(self.stage.panel.is_held()) {
            let is_animated = band == Band::Field && self.sim.field().is_anything_moving();
            ui.ctx().request_repaint_after(Clock::next_frame(&self.sim, pace, is_animated));
        }
        next
    }

    fn carry_out(&mut self, actions: &[Action], wants_skip: bool) -> Vec<Event> {
        actions.iter().for_each(|action| self.sim.act(action));
        if wants_skip && self.stage.panel.is_held() {
            self.commentary.warn("Let go of the button first. Esc does it.");
        } else if wants_skip && !self.sim.skip_to_next_event() {
            self.commentary.warn("Nothing is due to happen. The station is waiting for you.");
        }
        let events = self.sim.take_events();
        self.commentary.follow(&events, &self.sim);
        events
    }

    fn top_bar(&mut self, ui: &mut Ui, room: &mut Room, actions: &mut Vec<Action>) -> Option<Screen> {
        let mut next = None;
        ui.horizontal(|ui| {
            let has_work = !self.sim.field().trains().is_empty() || !self.sim.office().registers().is_empty();
            if guarded_button(ui, "◀ Home", has_work, "Leave it") {
                next = Some(Screen::open(Opening::Home));
            }
            let setup = self.sim.setup();
            ui.label(theme::strong(format!("{}, {} circuits", setup.face.name(), setup.circuits.name()), 15.0));
            ui.separator();
            arrivals::menu(ui, &self.sim, actions);
            self.faults.show(ui, &self.sim, actions);
            ui.separator();
            self.desk.tabs(ui, &self.sim, &mut room.settings.field_view);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                self.shows_help |= ui.button("Help").on_hover_text("How to work this panel (F1)").clicked();
                room.settings_menu(ui);
                if guarded_button(ui, "Start again", has_work, "Start with an empty station") {
                    next = Some(Screen::open(Opening::Practice(setup.clone())));
                }
            });
        });
        next
    }

    /// Returns whether the user asked to skip ahead.
    fn status_bar(&mut self, ui: &mut Ui) -> bool {
        let shown = ui.horizontal_centered(|ui| {
            let wants_skip = self.clock.controls(ui, &self.sim);
            ui.add_space(6.0);
            self.commentary.show(ui, &self.sim, self.stage.panel.latched());
            wants_skip
        });
        shown.inner
    }
}
