//! The card that shows an instructor what a trainee will be told at the start of a drill.

use eframe::egui::{RichText, Ui};

use super::panel_buttons;
use crate::basics::source::FileError;
use crate::classroom::Task;
use crate::gui::shell::theme;
use crate::railway::station::PanelType;
use crate::text::{Named as _, briefing, tr};
use crate::training::{Drill, Exercise};

/// One variant of a drill, on one panel type.
pub struct BriefingPreview {
    drill: Drill,
    panel: PanelType,
    seed: u64,
    exercise: Result<Exercise, FileError>,
}

impl BriefingPreview {
    pub fn new(drill: &Drill) -> Self {
        Self::of(drill.clone(), drill.panel_type_for(None), 0)
    }

    fn of(drill: Drill, panel: PanelType, seed: u64) -> Self {
        Self { exercise: drill.exercise(panel, seed, None), drill, panel, seed }
    }

    /// Returns whether the card stays open.
    pub fn show(&mut self, ui: &Ui, tasks: &mut Vec<Task>) -> bool {
        let (mut panel, mut seed) = (self.panel, self.seed);
        let stays_open = theme::form_card(ui, "briefing-preview", |ui| {
            let drill = &self.drill;
            ui.heading(drill.title.to_string());
            ui.horizontal_wrapped(|ui| {
                ui.label(tr!("set_work-briefing-for"));
                drill.panels.iter().for_each(|&each| _ = ui.radio_value(&mut panel, each, each.name()));
                seed += u64::from(ui.button(tr!("set_work-another-variant")).clicked());
            });
            match &self.exercise {
                Ok(exercise) => {
                    let minutes = (exercise.time_allowed.as_seconds() / 60.0).ceil() as u32;
                    let (station, skill) = (&drill.station.name, drill.skill.name());
                    ui.label(theme::quiet(tr!("set_work-drill-facts", station, skill, minutes)));
                    ui.label(RichText::new(briefing(exercise)).size(15.0));
                }
                Err(error) => _ = ui.label(RichText::new(error.message().to_string()).color(theme::DANGER)),
            }
            ui.separator();
            ui.horizontal_wrapped(|ui| {
                ui.label(tr!("set_work-set-it-on"));
                panel_buttons(ui, drill, tasks);
            });
        });
        if (panel, seed) != (self.panel, self.seed) {
            *self = Self::of(self.drill.clone(), panel, seed);
        }
        stays_open
    }
}
