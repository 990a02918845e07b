//! Free practice: the panel, with trains, faults and the clock in the user's hands.

mod arrivals;
mod faults;
mod mishaps;

use std::time::Duration;

use eframe::egui::{self, Align, Layout, Ui};

use super::app::Screen;
use super::menus::guarded_button;
use super::workplace::{Aids, NOTHING_DUE, Workplace, World, release_all};
use super::{Room, help, theme};
use crate::sim::{Action, Event, Sim};
use faults::FaultMenu;

impl World for Sim {
    fn sim(&self) -> &Sim {
        self
    }

    fn tick(&mut self) {
        self.tick();
    }

    fn act(&mut self, action: &Action) {
        self.act(action);
    }

    fn take_events(&mut self) -> Vec<Event> {
        self.take_events()
    }

    fn skip(&mut self) -> Result<(), &'static str> {
        self.skip_to_next_event().then_some(()).ok_or(NOTHING_DUE)
    }
}

pub struct PracticeScreen {
    pub(super) sim: Sim,
    workplace: Workplace,
    faults: FaultMenu,
}

impl PracticeScreen {
    pub fn new(sim: Sim) -> Self {
        Self::greeting(help::first_hint(sim.setup().face), sim)
    }

    fn greeting(greeting: &str, sim: Sim) -> Self {
        Self { workplace: Workplace::new(&sim, Aids::Everything, greeting), faults: FaultMenu::default(), sim }
    }

    /// Carries on from where other hands left the panel, with the clock stopped.
    pub fn take_over(mut sim: Sim) -> Self {
        release_all(&mut sim);
        let mut screen =
            Self::greeting("The panel is yours, and the clock is stopped. Press Resume when you are ready.", sim);
        screen.workplace.clock.is_paused = true;
        screen
    }

    pub fn show(&mut self, ui: &mut Ui, frame: Duration, room: &mut Room) -> Option<Screen> {
        self.workplace.advance(&mut self.sim, frame, false);
        let next = theme::strip(egui::Panel::top("menus")).show(ui, |ui| self.top_bar(ui, room)).inner;
        self.workplace.status_bar(ui, &self.sim);
        self.workplace.trains_row(ui, &self.sim);
        self.workplace.work(ui, &mut self.sim, room);
        next
    }

    fn top_bar(&mut self, ui: &mut Ui, room: &mut Room) -> Option<Screen> {
        const LOSS: &str = "This practice will end. Registers that you have not saved will be lost.";
        let mut next = None;
        ui.horizontal(|ui| {
            let has_work = !self.sim.field().trains().is_empty() || !self.sim.office().registers().is_empty();
            if guarded_button(ui, "◀ Home", has_work.then_some([LOSS, "Yes, go home"])) {
                next = Some(Screen::home());
            }
            let setup = self.sim.setup();
            ui.label(theme::strong(format!("{}, {} circuits", setup.face.name(), setup.circuits.name()), 15.0));
            ui.separator();
            arrivals::menu(ui, &self.sim, &mut self.workplace.actions);
            self.faults.show(ui, &self.sim, &mut self.workplace.actions);
            ui.separator();
            self.workplace.tabs(ui, &self.sim, room);
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                self.workplace.help_and_settings(ui, room);
                if guarded_button(ui, "Start again", has_work.then_some([LOSS, "Start with an empty station"])) {
                    next = Some(Screen::practice(setup.clone()));
                }
            });
        });
        next
    }
}
