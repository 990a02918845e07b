//! The picture of the chosen scene, with the slider that moves through it. Scenes are split and bookmarked there.

use std::time::Duration;

use eframe::egui::{self, Ui};

use super::DemonstrationEditorScreen;
use crate::authoring::demonstration::SceneCut;
use crate::basics::message::message;
use crate::basics::units::Ticks;
use crate::gui::screens::demonstration::caption::sources_card;
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::reading;
use crate::text::{Named, tr};
use crate::training::{Playback, PlaybackMode};

/// In less height, the picture is shown without its caption.
const LEAST_HEIGHT_FOR_CAPTION: f32 = 460.0;

/// What the author has asked to be done at the instant that the picture shows.
enum MomentRequest {
    Split,
    Bookmark,
}

impl DemonstrationEditorScreen {
    pub(super) fn picture(&mut self, ui: &mut Ui, frame: Duration, app: &mut AppContext) {
        let (place, has_failed) = (self.place, self.rehearsal.failure().is_some());
        let Some(screen) = self.rehearsal.screen(&self.history) else {
            theme::bar().show(ui, |ui| match has_failed {
                true => _ = ui.label(theme::quiet(tr!("demonstration_editor-no-picture"))),
                false => reading::waiting(ui, tr!("demonstration_editor-rehearsing")),
            });
            return;
        };
        if screen.playback.place() != (place.act, place.scene) {
            screen.playback.go_to_moment((place.act, place.scene), Ticks(0), screen.playback.panel_type());
        }
        screen.advance(ui, frame, app);
        let after = screen.playback.time_in_scene();
        let is_marked = self.history.present().scene(place).bookmarks.iter().any(|bookmark| bookmark.after == after);
        let request = bars::fitted(ui, egui::Panel::bottom("moment"), |ui| {
            slider_row(ui, &mut screen.playback);
            ui.horizontal_wrapped(|ui| moment_buttons(ui, &mut screen.playback, is_marked)).inner
        });
        if ui.available_height() >= LEAST_HEIGHT_FOR_CAPTION {
            bars::fitted(ui, egui::Panel::bottom("caption"), |ui| screen.narration(ui, 16.0));
        }
        self.panel_type = screen.playback.panel_type();
        screen.show_scene(ui, app);
        screen.shows_sources = screen.shows_sources && sources_card(ui, screen.playback.demonstration());
        match request {
            Some(MomentRequest::Bookmark) => self.history.edit(|document| document.toggle_bookmark(place, after)),
            Some(MomentRequest::Split) => {
                match SceneCut::at(screen.playback.demonstration(), place, self.panel_type, after) {
                    Some(cut) => self.edit(|document| document.split_scene(place, &cut)),
                    None => app.notify(message!("demonstration_editor-cannot-split")),
                }
            }
            None => {}
        }
    }
}

fn slider_row(ui: &mut Ui, playback: &mut Playback) {
    let (place, panel_type) = (playback.place(), playback.panel_type());
    let (mut after, length) = (playback.time_in_scene(), playback.outline().length_of(place.1));
    ui.horizontal(|ui| {
        let mut is_moved = false;
        for (title, name, to) in [
            ("◀", tr!("timeline-back-a-tenth"), after.0.saturating_sub(1)),
            ("▶", tr!("timeline-forward-a-tenth"), (after.0 + 1).min(length.0)),
        ] {
            if ui.button(title).accessible_name(name.clone()).on_hover_text(name).clicked() {
                (after, is_moved) = (Ticks(to), true);
            }
        }
        ui.spacing_mut().slider_width = (ui.available_width() - 140.0).max(40.0);
        let slider =
            egui::Slider::new(&mut after.0, 0..=length.0).show_value(false).smart_aim(false).trailing_fill(true);
        is_moved |=
            ui.add_enabled(length > Ticks(0), slider).accessible_name(tr!("demonstration_editor-slider")).changed();
        let [at, of] = [after, length].map(|time| format!("{:.1}", time.as_seconds()));
        ui.label(theme::quiet(tr!("demonstration_editor-time-in-scene", at, of)));
        if is_moved {
            playback.go_to_moment(place, after, panel_type);
        }
    });
}

fn moment_buttons(ui: &mut Ui, playback: &mut Playback, is_marked: bool) -> Option<MomentRequest> {
    let is_paused = playback.mode() == PlaybackMode::Paused;
    if ui
        .button(if is_paused { tr!("demonstration_editor-play-scene") } else { tr!("demonstration_screen-pause") })
        .clicked()
    {
        if is_paused {
            playback.play_scene()
        } else {
            playback.pause()
        }
        ui.ctx().request_repaint();
    }
    let (after, length) = (playback.time_in_scene(), playback.outline().length_of(playback.place().1));
    let split =
        ui.add_enabled(Ticks(0) < after && after < length, egui::Button::new(tr!("demonstration_editor-split")));
    let split = split.on_disabled_hover_text(tr!("demonstration_editor-split-tooltip"));
    let bookmark = ui.add(egui::Button::new(tr!("timeline-bookmark-button")).selected(is_marked));
    ui.menu_button(format!("{} ▾", playback.panel_type().name()), |ui| {
        for other in playback.demonstration().panels.clone() {
            if ui.selectable_label(other == playback.panel_type(), other.name()).clicked() {
                playback.change_panel_type(other);
            }
        }
    });
    split.clicked().then_some(MomentRequest::Split).or(bookmark.clicked().then_some(MomentRequest::Bookmark))
}
