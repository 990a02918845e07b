//! What an instructor can put on the projector.

use std::sync::Arc;

use eframe::egui::Ui;

use super::column;
use crate::gui::app::Screen;
use crate::gui::drill::DrillScreen;
use crate::gui::instructor::Placing;
use crate::gui::practice::PracticeScreen;
use crate::gui::{Room, theme};
use crate::records::Shelf;
use crate::sim::Setup;
use crate::station::{Circuits, Face, Station};
use crate::training::{Demonstration, Drill, DrillMode};

#[derive(Default)]
pub struct Demonstrate {
    stations: Vec<Arc<Station>>,
    demonstrations: Vec<Demonstration>,
    station: usize,
    has_own_window: bool,
}

impl Demonstrate {
    pub fn read_library(&mut self, room: &mut Room) {
        self.stations = room.stations();
        self.demonstrations = room.or_notify(Demonstration::open("lpi")).into_iter().collect();
        self.demonstrations.extend(room.read_shelf(Shelf::Demonstrations, Demonstration::read));
    }

    pub fn show(&mut self, ui: &mut Ui, drills: &[Drill], room: &mut Room) -> Option<Screen> {
        ui.horizontal(|ui| {
            Face::ALL.into_iter().for_each(|face| _ = ui.radio_value(&mut room.settings.panel, face, face.name()));
            ui.separator();
            ui.radio_value(&mut self.has_own_window, false, "Your desk beside the panel");
            ui.radio_value(
                &mut self.has_own_window,
                true,
                "Your desk in its own window, so that the projector shows only the panel",
            );
        });
        let (face, placing) =
            (room.settings.panel, if self.has_own_window { Placing::OwnWindow } else { Placing::Docked });
        ui.columns_const(|[free, shown, set]| {
            let practice = column(free, "Work a station", |ui| self.practice(ui, room));
            let demonstration = column(shown, "Play a demonstration", |ui| {
                ui.label(theme::quiet("To make your own, work a station, and then use Keep in its Instructor menu."));
                self.demonstrations
                    .iter()
                    .filter(|demonstration| ui.button(&demonstration.title).clicked())
                    .last()
                    .cloned()
            });
            let drill = column(set, "Put a trainee on a drill", |ui| {
                ui.label(theme::quiet("Your desk shows the findings as they happen."));
                drills
                    .iter()
                    .rev()
                    .filter(|drill| !drill.is_built_in())
                    .chain(drills.iter().filter(|drill| drill.is_built_in()))
                    .filter(|drill| ui.button(&drill.title).clicked())
                    .last()
            });
            let drill = drill.and_then(|drill| {
                let exercise = drill.exercise(drill.face_for(Some(face)), room.fresh_seed(), None);
                let screen = exercise.and_then(|exercise| DrillScreen::start(exercise, DrillMode::Assess, None, room));
                room.or_notify(screen)
            });
            (practice.map(|screen| Screen::Practice(Box::new(screen.with_desk(placing)))))
                .or(demonstration.map(|demonstration| Screen::demonstration(demonstration, face)))
                .or(drill.map(|screen| Screen::drill(screen.with_desk(placing).briefed())))
        })
    }

    fn practice(&mut self, ui: &mut Ui, room: &mut Room) -> Option<PracticeScreen> {
        ui.label(theme::quiet("Fail any gear, send in trains, speak as the controller, and wind time back."));
        for (index, station) in self.stations.iter().enumerate() {
            ui.radio_value(&mut self.station, index, &station.name);
        }
        ui.horizontal(|ui| {
            ui.radio_value(&mut room.settings.circuits, Circuits::Old, "Old circuits");
            ui.radio_value(&mut room.settings.circuits, Circuits::New, "New circuits");
        });
        let station = self.stations.get(self.station).filter(|_| theme::main_button(ui, "Open it", 16.0).clicked())?;
        Some(PracticeScreen::new(Screen::today(Setup::new(
            station.clone(),
            Some(room.settings.panel),
            Some(room.settings.circuits),
        ))))
    }
}
