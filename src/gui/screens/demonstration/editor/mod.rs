//! The demonstration editor: a list of scenes, the picture of the chosen scene, and its words and staging.

mod about_form;
mod fields;
mod keeping;
mod picture;
mod recording;
mod rehearsing;
mod scene_form;
mod scene_list;

use std::sync::Arc;
use std::time::Duration;

use eframe::egui::{self, Ui};

use super::ScreenUse;
use crate::authoring::demonstration::{DemonstrationDocument, ScenePlace};
use crate::authoring::edit_history::{EditHistory, EditSource};
use crate::basics::source::FileError;
use crate::basics::units::Ticks;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::navigation::{DemonstrationEditorStart, Navigation};
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::editing::undo_buttons;
use crate::gui::views::menus::guarded_button;
use crate::gui::views::reading;
use crate::railway::sim::Sim;
use crate::railway::station::{PanelType, Station};
use crate::text::tr;
use keeping::DocumentHome;
use recording::{RecordingEnd, SceneRecorder};
use rehearsing::Rehearsal;

/// In a narrower window, the picture and the form take turns.
const LEAST_WIDTH_FOR_THREE_COLUMNS: f32 = 980.0;

/// Which part of the document the form shows. The act and the scene are those of the editor's place.
#[derive(Clone, Copy, PartialEq, Eq)]
enum ChosenPart {
    Whole,
    Act,
    Scene,
}

/// What fills the window.
enum EditorMode {
    Editing,
    /// The demonstration is shown as a class will see it.
    Previewing,
    /// The author works the panel, to add scenes.
    Recording(Box<SceneRecorder>),
    /// Scenes are being made of a run, on another thread.
    MakingScenes(BackgroundJob<(DemonstrationDocument, ScenePlace)>),
}

/// The screen on which a demonstration is made or changed.
pub struct DemonstrationEditorScreen {
    history: EditHistory<DemonstrationDocument>,
    station: Arc<Station>,
    home: DocumentHome,
    rehearsal: Rehearsal,
    mode: EditorMode,
    place: ScenePlace,
    chosen: ChosenPart,
    /// The panel type that the author would like to see, if the demonstration allows it.
    panel_type: PanelType,
    /// Whether a narrow window shows the picture in place of the form.
    shows_picture: bool,
    /// The scene that the list last scrolled to.
    listed_place: Option<ScenePlace>,
}

impl DemonstrationEditorScreen {
    pub fn open(start: DemonstrationEditorStart, app: &mut AppContext) -> Result<Self, FileError> {
        let opened = keeping::open(start, app)?;
        Ok(Self {
            history: EditHistory::new(opened.document),
            station: opened.station,
            home: opened.home,
            rehearsal: Rehearsal::default(),
            mode: opened.mode,
            place: opened.place,
            chosen: ChosenPart::Scene,
            panel_type: opened.panel_type,
            shows_picture: false,
            listed_place: None,
        })
    }

    /// The station that is being worked, while scenes are being recorded.
    pub fn worked_sim(&self) -> Option<&Sim> {
        if let EditorMode::Recording(recorder) = &self.mode { Some(recorder.sim()) } else { None }
    }

    pub fn is_previewing(&self) -> bool {
        matches!(self.mode, EditorMode::Previewing)
    }

    pub fn show(&mut self, ui: &mut Ui, frame: Duration, app: &mut AppContext) -> Option<Navigation> {
        let revision = self.history.revision();
        if !matches!(self.mode, EditorMode::MakingScenes(_)) {
            self.rehearsal.keep_up(ui.ctx(), &self.history, &self.station, self.place, self.panel_type);
        }
        let next = match &mut self.mode {
            EditorMode::Editing => self.show_editing(ui, frame, app),
            EditorMode::Previewing => self.show_preview(ui, frame, app),
            EditorMode::Recording(recorder) => {
                match recorder.show(ui, frame, app) {
                    Some(RecordingEnd::Kept) => self.mode = recorder.make_scenes(self.history.present(), app),
                    Some(RecordingEnd::Abandoned) => self.mode = EditorMode::Editing,
                    None => {}
                }
                None
            }
            EditorMode::MakingScenes(job) => {
                let waiting = |ui: &mut Ui| reading::waiting(ui, tr!("demonstration_editor-making-scenes"));
                egui::CentralPanel::default().frame(theme::bar()).show(ui, waiting);
                let made = job.finished();
                if !job.is_running() {
                    self.mode = EditorMode::Editing;
                }
                if let Some((made, place)) = made {
                    self.edit(|document| {
                        *document = made;
                        place
                    });
                }
                None
            }
        };
        self.place = self.history.present().nearest(self.place);
        self.home.keep_up(&self.history, &self.station, app);
        if self.history.revision() != revision {
            ui.ctx().request_repaint();
        }
        next
    }

    /// Makes one step of undo, and goes to the scene that the edit returns.
    fn edit(&mut self, change: impl FnOnce(&mut DemonstrationDocument) -> ScenePlace) {
        (self.place, self.chosen) = (self.history.edit(change), ChosenPart::Scene);
    }

    fn show_preview(&mut self, ui: &mut Ui, frame: Duration, app: &mut AppContext) -> Option<Navigation> {
        let Some(screen) = self.rehearsal.screen(&self.history) else {
            self.mode = EditorMode::Editing;
            ui.ctx().request_repaint();
            return None;
        };
        let next = screen.show(ui, frame, app);
        let (act, scene) = screen.playback.place();
        (self.place, self.panel_type) = (ScenePlace { act, scene }, screen.playback.panel_type());
        if let ScreenUse::Preview { changed_bookmark } = &mut screen.usage
            && let Some(change) = changed_bookmark.take()
        {
            let place = ScenePlace { act: change.act, scene: change.scene };
            self.history.edit(|document| document.toggle_bookmark(place, Ticks(change.ticks)));
        }
        if matches!(next, Some(Navigation::Pop)) {
            screen.playback.pause();
            self.mode = EditorMode::Editing;
            ui.ctx().request_repaint();
            return None;
        }
        next
    }

    fn show_editing(&mut self, ui: &mut Ui, frame: Duration, app: &mut AppContext) -> Option<Navigation> {
        let is_leaving = bars::top(ui, "demonstration-editor", |ui| self.top_bar(ui, app));
        self.place = self.history.present().nearest(self.place);
        let is_wide = ui.available_width() >= LEAST_WIDTH_FOR_THREE_COLUMNS;
        bars::top(ui, "scene-tools", |ui| self.tools(ui, is_wide));
        if self.rehearsal.failure().is_some() {
            bars::top(ui, "failure", |ui| self.failure_row(ui));
        }
        let width = ui.available_width();
        let side = |panel: egui::Panel, width: f32| theme::strip(panel).resizable(false).exact_size(width);
        side(egui::Panel::left("scenes"), (width * 0.19).clamp(200.0, 300.0)).show(ui, |ui| self.scene_list(ui));
        if is_wide {
            side(egui::Panel::right("form"), (width * 0.27).clamp(310.0, 460.0)).show(ui, |ui| self.form(ui));
        }
        egui::CentralPanel::default().frame(egui::Frame::NONE.fill(theme::WALL)).show(ui, |ui| {
            match is_wide || self.shows_picture {
                true => self.picture(ui, frame, app),
                false => _ = theme::bar().show(ui, |ui| self.form(ui)),
            }
        });
        is_leaving.then_some(Navigation::Pop)
    }

    /// Returns whether the user is leaving. Unsaved work is kept as a draft, so leaving asks only if that has failed.
    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> bool {
        let guard = [tr!("demonstration_editor-loss-warning"), tr!("demonstration_editor-leave-confirm")];
        let would_lose = self.home.would_lose(self.history.present(), app);
        let is_leaving =
            guarded_button(ui, &app.back_target.button_label(), would_lose.then_some([&guard[0], &guard[1]]));
        let name = tr!("demonstration_editor-title");
        let mut title = self.history.present().title.clone();
        undo_buttons(ui, &mut self.history);
        let width = (ui.available_size_before_wrap().x - 470.0).clamp(200.0, 460.0);
        let title_box = egui::TextEdit::singleline(&mut title).hint_text(&name).desired_width(width).char_limit(200);
        let title_box = ui.add(title_box).accessible_name(name);
        if title_box.changed() {
            self.history.edit_from(EditSource::new(title_box.id), |document| document.title = title);
        }
        bars::row_end(ui, |ui| {
            app.settings_menu(ui);
            let can_play = self.rehearsal.screen(&self.history).is_some();
            let wants_saving = self.home.save_button(ui, self.history.present(), can_play);
            if wants_saving && !self.home.save(self.history.present(), &self.station, app) {
                title_box.request_focus();
            }
            let preview = ui.add_enabled(can_play, egui::Button::new(tr!("demonstration_editor-preview")));
            if preview.on_hover_text(tr!("demonstration_editor-preview-tooltip")).clicked() {
                self.mode = EditorMode::Previewing;
                ui.ctx().request_repaint();
            }
        });
        is_leaving
    }

    /// Shows the boxes of the chosen part. They change a copy of the document, which then becomes a step of undo.
    fn form(&mut self, ui: &mut Ui) {
        let (mut document, place) = (self.history.present().clone(), self.place);
        let trains = self.rehearsal.trains_in(&self.history, place);
        egui::ScrollArea::vertical().id_salt((self.chosen as u8, place)).auto_shrink(false).show(ui, |ui| {
            match self.chosen {
                ChosenPart::Whole => about_form::whole(ui, &mut document),
                ChosenPart::Act => about_form::act(ui, &mut document.acts[place.act]),
                ChosenPart::Scene => scene_form::show(ui, document.scene_mut(place), &self.station, &trains),
            }
        });
        match ui.memory(|memory| memory.focused()) {
            Some(typed_in) => self.history.edit_from(EditSource::new(typed_in), |present| *present = document),
            None => self.history.edit(|present| *present = document),
        }
    }
}
