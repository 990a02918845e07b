//! The panel, desk, clock and commentary, as free practice and drills both put them in the user's hands.

mod clock;
mod commentary;
mod trains;

use std::time::Duration;

use eframe::egui::{self, Key, Ui};

use super::block::BlockTable;
use super::desk::{Desk, Tab};
use super::field::{Camera, Watch};
use super::panel::Use;
use super::stage::{self, Band, Stage};
use super::{Room, help, theme};
use crate::sim::{Action, Event, Pace, Sim};
use clock::Clock;
use commentary::Commentary;

/// At a faster pace the view would swoop in and out too quickly to follow.
const FASTEST_FOLLOWED: Pace = Pace::times(4);

/// A station that is being worked.
pub trait World {
    fn sim(&self) -> &Sim;
    fn tick(&mut self);
    fn act(&mut self, action: &Action);
    fn take_events(&mut self) -> Vec<Event>;
    /// Runs on to the next event, or says why not.
    fn skip(&mut self) -> Result<(), &'static str>;
}

/// How much more than a real station master the user is shown.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Aids {
    /// The panel, and what people say.
    Bare,
    /// Also the field, the timers, and the reasons for refusals.
    Explained,
    /// Also the meaning of each bell code.
    Taught,
    /// Also the faults themselves.
    Everything,
}

pub struct Workplace {
    pub stage: Stage,
    pub desk: Desk,
    pub clock: Clock,
    pub commentary: Commentary,
    pub shows_help: bool,
    aids: Aids,
    /// These three gather through a frame, and are spent at its end.
    pub actions: Vec<Action>,
    events: Vec<Event>,
    wants_skip: bool,
    /// None while the clock is stopped.
    pace: Option<Pace>,
}

impl Workplace {
    pub fn new(sim: &Sim, aids: Aids, greeting: &str) -> Self {
        let mut desk = Desk::new(BlockTable::new(sim, aids >= Aids::Taught));
        if sim.block().is_on() {
            desk.open(Tab::Block);
        }
        Self {
            stage: Stage::new(sim),
            desk,
            clock: Clock::default(),
            commentary: Commentary::new(greeting, aids),
            shows_help: false,
            aids,
            actions: vec![],
            events: vec![],
            wants_skip: false,
            pace: None,
        }
    }

    /// Comes first in a frame. The clock stands while a card covers the panel.
    pub fn advance(&mut self, world: &mut impl World, frame: Duration, is_covered: bool) {
        let pace_now =
            |this: &Self| this.clock.pace_now(this.is_hand_busy()).filter(|_| !is_covered && !this.shows_help);
        self.pace = pace_now(self);
        self.events = self.clock.run(world, frame, self.pace);
        self.commentary.follow(&self.events, world.sim());
        if self.pace > pace_now(self) {
            self.commentary.add("The clock is back at 1×.");
        }
    }

    fn is_hand_busy(&self) -> bool {
        self.stage.panel.is_held() || self.desk.block.is_being_beaten()
    }

    pub fn tabs(&mut self, ui: &mut Ui, sim: &Sim, room: &mut Room) {
        let has_block = sim.block().is_on() || self.aids == Aids::Everything && !sim.station().neighbours.is_empty();
        self.desk.tabs(ui, sim, (self.aids > Aids::Bare).then_some(&mut room.settings.field_view), has_block);
    }

    pub fn help_and_settings(&mut self, ui: &mut Ui, room: &mut Room) {
        if self.aids > Aids::Bare {
            self.shows_help |= ui.button("Help").on_hover_text("How to work this panel (F1)").clicked();
        }
        room.settings_menu(ui);
    }

    pub fn status_bar(&mut self, ui: &mut Ui, sim: &Sim) {
        theme::strip(egui::Panel::bottom("status")).exact_size(48.0).show(ui, |ui| {
            ui.horizontal_centered(|ui| {
                self.wants_skip = self.clock.controls(ui, sim);
                ui.add_space(6.0);
                self.commentary.show(ui, sim, self.stage.panel.latched());
            });
        });
    }

    pub fn trains_row(&mut self, ui: &mut Ui, sim: &Sim) {
        theme::strip(egui::Panel::bottom("trains")).exact_size(38.0).show(ui, |ui| {
            trains::row(ui, sim, self.stage.panel.collar_mode(), &mut self.actions);
        });
    }

    /// Comes last in a frame: fills the rest of the window, and carries out what was done.
    pub fn work(&mut self, ui: &mut Ui, world: &mut impl World, room: &mut Room) {
        let band = self.show_stage(ui, world.sim(), room);
        if self.shows_help {
            self.shows_help = help::show(ui, world.sim());
        } else if !ui.ctx().text_edit_focused() {
            let pressed = |key| ui.input(|input| input.key_pressed(key));
            self.shows_help = pressed(Key::F1) && self.aids > Aids::Bare;
            self.clock.is_paused ^= pressed(Key::P);
            self.wants_skip |= pressed(Key::N);
            self.desk.block.take_keys(ui, world.sim(), room, &mut self.actions);
        }
        self.desk.block.send_codes(ui, self.wants_skip, &mut self.actions);
        if self.wants_skip || !self.actions.is_empty() {
            self.carry_out(world);
            ui.ctx().request_repaint();
        }
        room.listen(self.pace.map(|_| world.sim()), &self.events);
        if let Some(pace) = self.clock.pace_now(self.is_hand_busy()) {
            let is_animated = band == Band::Field && world.sim().field().is_anything_moving();
            ui.ctx().request_repaint_after(Clock::next_frame(world.sim(), pace, is_animated));
        }
    }

    fn show_stage(&mut self, ui: &mut Ui, sim: &Sim, room: &mut Room) -> Band {
        let is_too_fast = self.pace > Some(FASTEST_FOLLOWED) && sim.field().accidents().is_empty();
        let watch = Watch {
            camera: if is_too_fast { Camera::On(None) } else { Camera::FollowsTrains },
            ticks_ago: self.clock.ticks_ago(),
        };
        let band = match (self.desk.is_open(), room.settings.field_view && self.aids > Aids::Bare) {
            (true, _) => Band::Desk,
            (false, true) => Band::Field,
            (false, false) => Band::None,
        };
        // One height for both, so that no control moves when the tab is changed.
        stage::fill(ui, if band == Band::Field { Band::Desk } else { band }, |ui, areas| {
            self.actions.extend(self.stage.panel.show(ui, areas.panel, sim, Use::Work, room.settings.shapes));
            match band {
                Band::Desk => self.desk.show(ui, areas.band, sim, room, &mut self.actions),
                Band::Field => self.stage.field.show(ui, areas.band, sim, watch),
                Band::None => {}
            }
        });
        band
    }

    fn carry_out(&mut self, world: &mut impl World) {
        self.actions.drain(..).for_each(|action| world.act(&action));
        let skipped = match std::mem::take(&mut self.wants_skip) {
            true if self.stage.panel.is_held() => Err("Let go of the button first. Esc does it."),
            true => world.skip(),
            false => Ok(()),
        };
        if let Err(why_not) = skipped {
            self.commentary.warn(why_not);
        }
        let events = world.take_events();
        self.commentary.follow(&events, world.sim());
        self.events.extend(events);
    }
}

pub const NOTHING_DUE: &str = "Nothing is due to happen. The station is waiting for you.";

/// Buttons that other hands, or the same hands before a crash, left down.
pub fn release_all(world: &mut impl World) {
    let sim = world.sim();
    let down = crate::panel::Button::all(sim.station(), sim.setup().face)
        .into_iter()
        .filter(|&button| sim.panel().is_down(button));
    down.collect::<Vec<_>>().into_iter().for_each(|button| world.act(&Action::Release(button)));
}
