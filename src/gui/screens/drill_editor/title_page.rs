//! The first page: the title, the station, what the trainee is told, and the terms of the drill.

use eframe::egui::{self, RichText, Ui};

use super::DrillEditor;
use super::parts::{self, RowPlace};
use crate::authoring::drill::DrillSummary;
use crate::authoring::edit_history::EditSource;
use crate::gui::shell::files::numbered_title;
use crate::gui::shell::{labels, theme};
use crate::railway::station::{Circuits, PanelType};
use crate::text::{Named, capitalised, tr};
use crate::training::{RulesRevision, Skill};

const MOST_MINUTES: u16 = 6000;

impl DrillEditor {
    pub(super) fn title_page(&mut self, ui: &mut Ui, summary: &DrillSummary) {
        parts::introduction(ui, tr!("drill_editor-title-heading"), tr!("drill_editor-title-advice"));
        self.title_box(ui, summary);
        parts::introduction(ui, tr!("drill_editor-briefing-heading"), tr!("drill_editor-briefing-advice"));
        if let Some(words) = parts::prose_box(ui, tr!("drill_editor-briefing"), &summary.briefing, 3) {
            self.history.edit_from(EditSource::new("briefing"), |document| document.set_briefing(&words));
        }
        self.station_choice(ui, summary);
        self.terms(ui, summary);
        self.hints(ui, summary);
    }

    pub(super) fn title_box(&mut self, ui: &mut Ui, summary: &DrillSummary) {
        let mut title = summary.title.clone();
        let edit = egui::TextEdit::singleline(&mut title).desired_width(f32::INFINITY).char_limit(200);
        if ui
            .add(edit.hint_text(tr!("drill_editor-title-example")))
            .accessible_name(tr!("drill_editor-title"))
            .changed()
        {
            self.history.edit_from(EditSource::new("title"), |document| document.set_title(&title));
        }
    }

    fn station_choice(&mut self, ui: &mut Ui, summary: &DrillSummary) {
        parts::introduction(ui, tr!("drill_editor-station-heading"), tr!("drill_editor-station-advice"));
        ui.horizontal_wrapped(|ui| {
            for station in &self.stations {
                let is_chosen = station.source.text() == self.history.present().station().source.text();
                if ui.radio(is_chosen, numbered_title(&station.name, station.source.label())).clicked() {
                    self.history.edit(|document| document.set_station(station.clone()));
                }
            }
        });
        if self.history.present().depends_on_station() || self.saved.is_some() {
            ui.label(RichText::new(tr!("drill_editor-station-warning")).color(theme::AMBER));
        }
        ui.horizontal_wrapped(|ui| {
            for circuits in [Circuits::Old, Circuits::New] {
                if ui.radio(summary.circuits == circuits, capitalised(&labels::circuits(circuits))).clicked() {
                    self.history.edit(|document| document.set_circuits(circuits));
                }
            }
            ui.separator();
            for panel_type in PanelType::ALL {
                let mut is_set = self.history.present().panels().contains(&panel_type);
                if ui.checkbox(&mut is_set, panel_type.name()).changed() {
                    self.history.edit(|document| document.set_on_panel(panel_type, is_set));
                }
            }
        });
    }

    fn terms(&mut self, ui: &mut Ui, summary: &DrillSummary) {
        parts::introduction(ui, tr!("drill_editor-terms-heading"), tr!("drill_editor-terms-advice"));
        ui.horizontal_wrapped(|ui| {
            for skill in Skill::ALL {
                if ui.radio(self.history.present().skill == skill, skill.name()).clicked() {
                    self.history.edit(|document| document.skill = skill);
                }
            }
        });
        ui.horizontal_wrapped(|ui| {
            let (label, mut minutes) = (ui.label(tr!("drill_editor-minutes")), summary.minutes);
            if ui.add(egui::DragValue::new(&mut minutes).range(1..=MOST_MINUTES)).labelled_by(label.id).changed() {
                self.history.edit_from(EditSource::new("minutes"), |document| document.set_minutes(minutes));
            }
        });
        let (mut marks_duties, mut hand_over) = (summary.rules == RulesRevision::LATEST, summary.hand_over);
        if ui.checkbox(&mut marks_duties, tr!("drill_editor-routine-duties")).changed() {
            let rules = if marks_duties { RulesRevision::LATEST } else { RulesRevision::First };
            self.history.edit(|document| document.set_rules(rules));
        }
        if ui.checkbox(&mut hand_over, tr!("drill_editor-hand-over")).changed() {
            self.history.edit(|document| document.set_hand_over(hand_over));
        }
    }

    fn hints(&mut self, ui: &mut Ui, summary: &DrillSummary) {
        parts::introduction(ui, tr!("drill_editor-hints-heading"), tr!("drill_editor-hints-advice"));
        for (index, hint) in summary.hints.iter().enumerate() {
            let name = tr!("drill_editor-hint", number = index + 1);
            let removal = parts::row(ui, &name, RowPlace { index, ordered_among: None }, |ui| {
                if let Some(words) = parts::prose_box(ui, name.clone(), hint, 1) {
                    self.history
                        .edit_from(EditSource::new(("hint", index)), |document| document.reword_hint(index, &words));
                }
            });
            if removal.is_some() {
                self.history.edit(|document| document.remove_hint(index));
            }
        }
        if ui.button(tr!("drill_editor-add-hint")).clicked() {
            self.history.edit(|document| document.add_hint());
        }
    }
}
