//! Overrides: the changes that a row of the table of control can take, and the list of those that have been made.

use eframe::egui::Ui;

use super::editor::StationEditor;
use super::problems::{long_button, offer};
use crate::authoring::station::{OverrideChoice, OverrideGroup, Piece, StationEdit};
use crate::gui::shell::{bars, theme};
use crate::railway::station::RouteId;
use crate::text::{HasWords, capitalised, tr};

fn choice_buttons(ui: &mut Ui, choices: &[OverrideChoice], group: OverrideGroup) -> Option<StationEdit> {
    let own = choices.iter().filter(|choice| choice.group == group);
    own.filter(|choice| long_button(ui, choice.label.to_string()).clicked()).last().map(|choice| choice.edit.clone())
}

impl StationEditor {
    /// The side panel for a row of the table.
    pub fn route_form(&mut self, ui: &mut Ui, route: RouteId) {
        let Some(yard) = self.study.as_mut().and_then(|study| study.working.as_mut()) else { return };
        yard.choices.take_if(|(known, _)| *known != route);
        let choices_of = || (route, self.history.present().override_choices(yard.sim.station(), route));
        let (_, choices) = yard.choices.get_or_insert_with(choices_of);
        ui.label(theme::strong(capitalised(&yard.sim.words().route(route)), 15.0));
        ui.label(theme::quiet(tr!("station_screen-override-help")));
        let mut edit = choice_buttons(ui, choices, OverrideGroup::Route);
        if choices.iter().all(|choice| choice.group != OverrideGroup::Route) {
            ui.label(theme::quiet(tr!("station_screen-only-route")));
        }
        for (group, title) in [
            (OverrideGroup::AddPoint, tr!("station_screen-override-add-point")),
            (OverrideGroup::AddTrack, tr!("station_screen-override-add-track")),
            (OverrideGroup::AddKey, tr!("station_screen-override-add-key")),
            (OverrideGroup::AddConflict, tr!("station_screen-override-add-conflict")),
            (OverrideGroup::Drop, tr!("station_screen-override-drop")),
        ] {
            if choices.iter().any(|choice| choice.group == group) {
                let menu = ui.menu_button(title, |ui| {
                    ui.set_width(340.0);
                    bars::long_menu(ui, |ui| choice_buttons(ui, choices, group))
                });
                edit = edit.or(menu.inner.flatten());
            }
        }
        ui.separator();
        edit.into_iter().for_each(|edit| self.apply_override(&edit));
    }

    fn apply_override(&mut self, edit: &StationEdit) {
        self.apply(edit);
        self.chosen = None;
    }

    /// The overrides that have been made, and the moves that are left out of the table until they are asked for.
    pub fn override_list(&mut self, ui: &mut Ui) {
        let (document, mut edit) = (self.document(), None);
        ui.label(theme::strong(tr!("station_screen-overrides"), 15.0));
        if document.file().overrides.is_empty() {
            ui.label(theme::quiet(tr!("station_screen-no-overrides")));
        }
        for index in 0..document.file().overrides.len() {
            let piece = Piece::Override(index);
            ui.label(capitalised(&document.describe(piece).to_string()));
            let name = tr!("station_screen-take-back-override", number = index + 1);
            if ui.button(tr!("station_screen-take-back")).accessible_name(name).clicked() {
                edit = Some(StationEdit::Delete(piece));
            }
        }
        if let Some(yard) =
            self.working_yard().filter(|yard| !yard.withheld_moves.is_empty() && yard.table.chosen.is_none())
        {
            ui.separator();
            ui.label(theme::strong(tr!("station_screen-withheld"), 15.0));
            ui.label(theme::quiet(tr!("station_screen-withheld-help")));
            edit = edit.or(offer(ui, &yard.withheld_moves));
        }
        edit.into_iter().for_each(|edit| self.apply_override(&edit));
    }
}
