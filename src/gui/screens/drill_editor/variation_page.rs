//! The page of what differs between one attempt and the next.

use eframe::egui::{self, Ui};

use super::{DrillEditor, parts};
use crate::authoring::drill::{DrillDocument, DrillSummary};
use crate::gui::shell::theme;
use crate::gui::views::reading;
use crate::text::tr;

impl DrillEditor {
    pub(super) fn variation_page(&mut self, ui: &mut Ui, summary: &DrillSummary) {
        parts::introduction(ui, tr!("drill_editor-variation-heading"), tr!("drill_editor-variation-advice"));
        let mut tick_box = |label: String, state: Option<bool>, set: fn(&mut DrillDocument, bool)| {
            let mut is_on = state.unwrap_or(false);
            if ui.add_enabled(state.is_some(), egui::Checkbox::new(&mut is_on, label)).changed() {
                self.history.edit(|document| set(document, is_on));
            }
        };
        tick_box(
            tr!("drill_editor-vary-numbers"),
            summary.do_train_numbers_vary,
            DrillDocument::set_train_numbers_vary,
        );
        tick_box(tr!("drill_editor-vary-timing"), summary.does_timing_vary, DrillDocument::set_timing_varies);
        tick_box(tr!("drill_editor-vary-end"), summary.either_way, DrillDocument::set_either_way);
        tick_box(tr!("drill_editor-vary-counters"), Some(summary.do_counters_vary), DrillDocument::set_counters_vary);
        for &swap in &summary.line_swaps {
            let words = summary.sample.words();
            let label = tr!("drill_editor-vary-lines", first = words.line(swap.0), second = words.line(swap.1));
            if ui.checkbox(&mut false, label).changed() {
                self.history.edit(|document| document.swap_lines(swap));
            }
        }
        if summary.chooses_own_route {
            ui.label(tr!("drill_editor-chooses-own-route"));
        }
        for (index, choices) in summary.groups.iter().enumerate() {
            reading::card(ui, |ui| {
                if ui.checkbox(&mut true, tr!("drill_editor-vary-group")).changed() {
                    self.history.edit(|document| document.stop_varying(index));
                }
                for (number, choice) in (1_usize..).zip(choices) {
                    ui.label(theme::quiet(tr!("drill_editor-vary-choice", number, choice)));
                }
            });
        }
    }
}
