//! The drills that a station's own course does not have, each with its reason.

use eframe::egui::{RichText, Ui};

use super::linked_text;
use crate::gui::shell::theme;
use crate::text::tr;
use crate::training::LeftOutDrill;

pub fn show(ui: &mut Ui, left_out: &[LeftOutDrill]) {
    if left_out.is_empty() {
        return;
    }
    theme::card().inner_margin(8).show(ui, |ui| {
        ui.set_width(ui.available_width());
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.label(theme::strong(tr!("training-left-out-heading", count = left_out.len()), 15.0));
        for same_reason in LeftOutDrill::by_reason(left_out) {
            ui.add_space(6.0);
            same_reason.iter().for_each(|drill| _ = ui.label(theme::strong(drill.title.to_string(), 14.0)));
            linked_text::label(ui, RichText::new(same_reason[0].reason.message().to_string()).size(14.0));
        }
    });
}
