//! The list of acts and scenes, and the buttons that add, move, join and delete them.

use eframe::egui::{self, RichText, Ui, vec2};

use super::recording::SceneRecorder;
use super::{ChosenPart, DemonstrationEditorScreen, EditorMode};
use crate::authoring::demonstration::{ScenePlace, Shift};
use crate::gui::shell::{bars, theme};
use crate::text::tr;

fn tool(ui: &mut Ui, is_enabled: bool, title: String, tooltip: String) -> bool {
    ui.add_enabled(is_enabled, egui::Button::new(title)).on_hover_text(tooltip).clicked()
}

/// Shows the two buttons that move the item at `index` of a list. Returns the one that was clicked.
fn shift_buttons(ui: &mut Ui, index: usize, length: usize) -> Option<Shift> {
    let titles =
        [(Shift::Earlier, tr!("demonstration_editor-move-up")), (Shift::Later, tr!("demonstration_editor-move-down"))];
    let clicked = titles.map(|(shift, title)| {
        tool(ui, shift.from(index, length).is_some(), title, tr!("demonstration_editor-move-tooltip")).then_some(shift)
    });
    clicked.into_iter().flatten().next()
}

impl DemonstrationEditorScreen {
    pub(super) fn scene_list(&mut self, ui: &mut Ui) {
        let (document, failed) = (self.history.present(), self.rehearsal.failure().and_then(|failure| failure.place));
        let is_newly_chosen = self.listed_place.replace(self.place) != Some(self.place);
        let (now, mut wanted) = ((self.chosen, self.place), None);
        egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            let mut row = |ui: &mut Ui, text: RichText, is_chosen: bool, choice| {
                let button = egui::Button::selectable(is_chosen, (text, egui::Atom::grow())).wrap();
                let response = ui.add(button.min_size(vec2(ui.available_width(), 0.0)));
                if is_chosen && is_newly_chosen {
                    response.scroll_to_me(None);
                }
                wanted = wanted.or(response.clicked().then_some(choice));
            };
            let about = theme::strong(tr!("demonstration_editor-about"), 14.0);
            row(ui, about, now.0 == ChosenPart::Whole, (ChosenPart::Whole, now.1));
            for place in document.places() {
                if place.scene == 0 {
                    ui.add_space(6.0);
                    let title =
                        tr!("demonstration_editor-act", number = place.act + 1, title = document.act_title(place.act));
                    let is_chosen = now.0 == ChosenPart::Act && now.1.act == place.act;
                    row(ui, theme::strong(title, 14.0).color(theme::AMBER), is_chosen, (ChosenPart::Act, place));
                }
                let text = tr!("demonstration_screen-act", number = place.scene + 1, title = document.heading(place));
                let colour = if failed == Some(place) { theme::DANGER } else { theme::TEXT };
                row(
                    ui,
                    RichText::new(text).color(colour),
                    now == (ChosenPart::Scene, place),
                    (ChosenPart::Scene, place),
                );
            }
        });
        (self.chosen, self.place) = wanted.unwrap_or(now);
    }

    pub(super) fn tools(&mut self, ui: &mut Ui, is_wide: bool) {
        ui.menu_button(tr!("demonstration_editor-add"), |ui| self.add_menu(ui));
        match self.chosen {
            ChosenPart::Whole => {}
            ChosenPart::Act => self.act_tools(ui),
            ChosenPart::Scene => self.scene_tools(ui),
        }
        if !is_wide {
            bars::row_end(ui, |ui| {
                ui.selectable_value(&mut self.shows_picture, true, tr!("demonstration_editor-picture-tab"));
                ui.selectable_value(&mut self.shows_picture, false, tr!("demonstration_editor-words-tab"));
            });
        }
    }

    fn add_menu(&mut self, ui: &mut Ui) {
        let (place, screen) = (self.place, self.rehearsal.screen(&self.history));
        if tool(ui, screen.is_some(), tr!("demonstration_editor-record"), tr!("demonstration_editor-record-tooltip"))
            && let Some(playback) = screen.map(|screen| &screen.playback)
        {
            let before = playback.demonstration().recording_before(place.act, place.scene + 1, playback.panel_type());
            self.mode = EditorMode::Recording(SceneRecorder::new(before, place).into());
            ui.ctx().request_repaint();
        }
        if tool(ui, true, tr!("demonstration_editor-add-still"), tr!("demonstration_editor-add-still-tooltip")) {
            self.edit(|document| document.add_still_scene(place));
        }
        if tool(ui, true, tr!("demonstration_editor-add-act"), tr!("demonstration_editor-add-act-tooltip")) {
            self.edit(|document| document.add_act(place.act));
            self.chosen = ChosenPart::Act;
        }
    }

    fn scene_tools(&mut self, ui: &mut Ui) {
        let (place, count) = (self.place, self.history.present().acts[self.place.act].scenes.len());
        let shown = self.rehearsal.screen(&self.history).filter(|screen| screen.playback.place().0 == place.act);
        let length = shown.map(|screen| screen.playback.outline().length_of(place.scene));
        let shift = shift_buttons(ui, place.scene, count);
        let is_joined = tool(
            ui,
            place.scene + 1 < count,
            tr!("demonstration_editor-join"),
            tr!("demonstration_editor-join-tooltip"),
        );
        let is_first = tool(
            ui,
            place.scene > 0,
            tr!("demonstration_editor-begin-here"),
            tr!("demonstration_editor-begin-here-tooltip"),
        );
        let is_deleted = tool(ui, true, tr!("demonstration_editor-delete"), tr!("demonstration_editor-delete-tooltip"));
        if let Some(shift) = shift {
            self.edit(|document| document.move_scene(place, shift));
        } else if is_joined {
            self.edit(|document| document.join_with_next(place, length.unwrap_or_default()));
        } else if is_first {
            self.edit(|document| document.begin_act_at(place));
        } else if is_deleted {
            self.edit(|document| document.delete_scene(place));
        }
    }

    fn act_tools(&mut self, ui: &mut Ui) {
        let (place, count) = (self.place, self.history.present().acts.len());
        let shift = shift_buttons(ui, place.act, count);
        let is_copied =
            tool(ui, true, tr!("demonstration_editor-copy-act"), tr!("demonstration_editor-copy-act-tooltip"));
        let is_deleted =
            tool(ui, count > 1, tr!("demonstration_editor-delete-act"), tr!("demonstration_editor-delete-act-tooltip"));
        if let Some(shift) = shift {
            self.edit(|document| document.move_act(place, shift));
        } else if is_copied {
            self.edit(|document| document.copy_act(place.act));
        } else if is_deleted {
            self.edit(|document| document.delete_act(place.act));
        }
        self.chosen = ChosenPart::Act;
    }

    /// Says which scene cannot be played, and why.
    pub(super) fn failure_row(&mut self, ui: &mut Ui) {
        let Some(failure) = self.rehearsal.failure() else { return };
        let (document, cause) = (self.history.present(), failure.error.cause.problem.to_string());
        let words = match failure.place.map(|place| document.nearest(place)) {
            Some(place @ ScenePlace { act, scene }) => {
                let heading = document.heading(place);
                tr!("demonstration_editor-scene-fails", act = act + 1, scene = scene + 1, heading, cause)
            }
            None => tr!("demonstration_editor-fails", cause),
        };
        ui.label(RichText::new(words).color(theme::DANGER));
    }
}
