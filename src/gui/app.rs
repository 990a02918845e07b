//! Which screen is showing, and the passing of real time.

use std::time::Duration;

use eframe::egui::{self, Ui};

use super::demonstration::DemonstrationScreen;
use super::home::HomeScreen;
use super::practice::PracticeScreen;
use super::{Room, theme};
use crate::calendar::Date;
use crate::cli::Opening;
use crate::sim::{Setup, Sim};

pub enum Screen {
    Home(HomeScreen),
    Practice(Box<PracticeScreen>),
    Demonstration(Box<DemonstrationScreen>),
}

impl Screen {
    pub fn open(opening: Opening) -> Self {
        match opening {
            Opening::Home => Self::Home(HomeScreen::default()),
            Opening::Practice(setup) => {
                let date = Date(jiff::ZonedDateTime::now().date());
                Self::Practice(Box::new(PracticeScreen::new(Sim::new(Setup { date, ..setup }))))
            }
            Opening::Demonstration(demonstration, face) => {
                Self::Demonstration(Box::new(DemonstrationScreen::new(demonstration, face)))
            }
        }
    }
}

pub struct App {
    pub(super) screen: Screen,
    pub(super) room: Room,
    last_frame_at: Option<f64>,
}

impl App {
    pub fn new(opening: Opening, room: Room) -> Self {
        Self { screen: Screen::open(opening), room, last_frame_at: None }
    }

    pub fn show(&mut self, ui: &mut Ui) {
        theme::fit_to_window(ui.ctx());
        let now = ui.input(|input| input.time);
        let since = now - self.last_frame_at.replace(now).unwrap_or(now);
        let frame = Duration::try_from_secs_f64(since).unwrap_or_default();

        self.room.show_notice(ui);
        let next = match &mut self.screen {
            Screen::Home(home) => home.show(ui, &mut self.room),
            Screen::Practice(practice) => practice.show(ui, frame, &mut self.room),
            Screen::Demonstration(demonstration) => demonstration.show(ui, frame, &mut self.room),
        };
        if let Some(next) = next {
            self.screen = next;
            self.room.listen(None, &[]);
            ui.ctx().request_repaint();
        }
        // Not in the middle of dragging a slider.
        if !ui.input(|input| input.pointer.any_down()) {
            self.room.keep_settings();
        }
    }
}

impl eframe::App for App {
    /// The station clock stands while the window is hidden, so its alarms fall silent too.
    fn logic(&mut self, context: &egui::Context, _: &mut eframe::Frame) {
        if context.input(|input| input.viewport().visible()) == Some(false) {
            self.last_frame_at = None;
            self.room.listen(None, &[]);
        }
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.show(ui);
    }
}
