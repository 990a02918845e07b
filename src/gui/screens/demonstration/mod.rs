//! A demonstration before a class: the field, the panel, the narration and the running timer.

mod bookmarks;
mod caption;
mod editor;
mod hands;
mod large_field;
mod overlays;
mod scene;

use std::time::Duration;

use eframe::egui::{self, Key, Ui};

pub use editor::DemonstrationEditorScreen;

use crate::authoring::demonstration::ScenePlace;
use crate::gui::shell::navigation::{DemonstrationEditorStart, Destination, Navigation, PracticeStart};
use crate::gui::shell::{AppContext, bars, keys};
use crate::gui::views::station_view::StationView;
use crate::railway::field::FieldEvent;
use crate::railway::interlocking::Timer;
use crate::railway::sim::{Action, Event, EventKind, Pace};
use crate::railway::station::PanelType;
use crate::storage::BookmarkChange;
use crate::text::{Named, tr, word_count};
use crate::training::{Demonstration, Playback, PlaybackMode, Staging};
use scene::FieldChoice;

/// Who is watching the demonstration.
enum ScreenUse {
    Class,
    /// Its author, from the editor, which takes each change to the bookmarks into its document.
    Preview {
        changed_bookmark: Option<BookmarkChange>,
    },
}

/// The screen that plays a demonstration.
pub struct DemonstrationScreen {
    pub playback: Playback,
    usage: ScreenUse,
    station_view: StationView,
    field_choice: FieldChoice,
    shows_sources: bool,
    /// The timer that was last in the picture.
    last_timer: Option<Timer>,
    /// The act and the scene that `field_choice` was made for.
    noted_act_and_scene: (usize, usize),
}

impl DemonstrationScreen {
    pub fn new(demonstration: Demonstration, panel_type: PanelType) -> Self {
        let panel_type = demonstration.panel_type_for(Some(panel_type));
        Self::of(Playback::new(demonstration, panel_type).waiting_for_hands(), ScreenUse::Class)
    }

    fn of(playback: Playback, usage: ScreenUse) -> Self {
        Self {
            station_view: StationView::new(playback.sim()),
            playback,
            usage,
            field_choice: FieldChoice::default(),
            shows_sources: false,
            last_timer: None,
            noted_act_and_scene: (0, 0),
        }
    }

    pub fn show(&mut self, ui: &mut Ui, frame: Duration, app: &mut AppContext) -> Option<Navigation> {
        self.advance(ui, frame, app);
        let (is_presenting, mode) = (app.presenting.is_on(), self.playback.mode());
        let mut next = (!is_presenting).then(|| bars::top(ui, "acts", |ui| self.top_bar(ui, app))).flatten();
        bars::fitted(ui, egui::Panel::bottom("narration"), |ui| self.caption_bar(ui, app));
        self.question_bar(ui, app);
        app.presenting.caption_top = Some(ui.available_rect_before_wrap().bottom());
        if !is_presenting {
            next = self.timeline_bar(ui, app).or(next);
        }
        self.show_scene(ui, app);
        if self.shows_sources {
            self.shows_sources = caption::sources_card(ui, self.playback.demonstration());
        } else {
            self.handle_keys(ui);
        }
        if self.playback.mode() != mode {
            ui.ctx().request_repaint();
        }
        next
    }

    /// Lets the time of one frame pass, and asks for the next frame.
    fn advance(&mut self, ui: &Ui, frame: Duration, app: &mut AppContext) {
        let events = self.playback.advance(frame, word_count);
        self.choose_field_or_panel(&events);
        app.play_sounds((self.playback.mode() != PlaybackMode::Paused).then(|| self.playback.sim()), &events);
        let is_large = matches!(self.playback.scene().presentation.staging, Staging::Field | Staging::Wheels);
        let milliseconds = match self.playback.mode() {
            PlaybackMode::Paused => return,
            // A large picture moves a long way between frames, so it gets every frame that the PC can draw.
            _ if self.playback.is_in_motion() && is_large => 16,
            _ if self.playback.is_in_motion() => 33,
            _ => 100,
        };
        ui.ctx().request_repaint_after(Duration::from_millis(milliseconds));
    }

    /// Shows the timeline, and the button that leads to the editor.
    fn timeline_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        let changes = match self.usage {
            ScreenUse::Class => bookmarks::changes_to(self.playback.demonstration(), &app.settings),
            ScreenUse::Preview { .. } => vec![],
        };
        let (mut is_edited, mut change) = (false, None);
        bars::fitted(ui, egui::Panel::bottom("timeline"), |ui| {
            ui.horizontal(|ui| {
                if matches!(self.usage, ScreenUse::Class) {
                    let edit = ui.button(tr!("demonstration_editor-open"));
                    is_edited = edit.on_hover_text(tr!("demonstration_editor-open-tooltip")).clicked();
                }
                change = self.timeline_row(ui, &changes);
            })
        });
        match (&mut self.usage, change) {
            (_, None) => {}
            (ScreenUse::Class, Some(change)) => {
                app.settings.change_bookmark(bookmarks::key_of(self.playback.demonstration()), change)
            }
            (ScreenUse::Preview { changed_bookmark }, change) => *changed_bookmark = change,
        }
        is_edited.then(|| {
            let ((act, scene), panel_type) = (self.playback.place(), self.playback.panel_type());
            let (demonstration, place) = (self.playback.demonstration().clone(), ScenePlace { act, scene });
            let start = DemonstrationEditorStart::Change { demonstration, place, panel_type };
            Navigation::Replace(Destination::DemonstrationEditor(start.into()))
        })
    }

    /// The "What if" menu and the "Take the controls" button. Each carries on from this instant in free practice.
    fn what_if(&self, ui: &mut Ui) -> Option<PracticeStart> {
        let (choices, mut what_if) = (&self.playback.demonstration().what_ifs, None);
        if !choices.is_empty() {
            ui.menu_button(tr!("demonstration_screen-what-if"), |ui| {
                for choice in choices {
                    if ui.button(choice.title.to_string()).clicked() {
                        what_if = Some(choice.clone());
                    }
                }
            });
        }
        let is_plain = ui
            .button(tr!("demonstration_screen-take-controls"))
            .on_hover_text(tr!("demonstration_screen-take-controls-tooltip"))
            .clicked();
        (is_plain || what_if.is_some())
            .then(|| PracticeStart::TakeOver { recording: self.playback.recording_so_far(), what_if })
    }

    /// In a low window the field and the panel take turns. This gives the turn to whichever has something to show.
    fn choose_field_or_panel(&mut self, events: &[Event]) {
        for event in events {
            if let EventKind::Acted(Action::Press(_) | Action::Hold(_) | Action::Turn(..)) = event.what {
                self.field_choice.covers_panel = false;
            }
            self.field_choice.covers_panel |= matches!(event.what, EventKind::Field(FieldEvent::Accident(_)));
        }
        if std::mem::replace(&mut self.noted_act_and_scene, self.playback.place()) != self.noted_act_and_scene {
            // Slow motion is for watching the ground.
            let has_accident = !self.playback.sim().field().accidents().is_empty();
            self.field_choice.covers_panel = has_accident || self.playback.scene().pace < Pace::REAL;
        }
    }

    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        let mut next = None;
        let ((act, _), panel_type) = (self.playback.place(), self.playback.panel_type());
        let is_preview = matches!(self.usage, ScreenUse::Preview { .. });
        if ui
            .button(if is_preview { tr!("demonstration_editor-back") } else { app.back_target.button_label() })
            .clicked()
        {
            next = Some(Navigation::Pop);
        }

        for index in 0..self.playback.demonstration().acts.len() {
            let demonstration = self.playback.demonstration();
            let title = match demonstration.acts.len() {
                1 => demonstration.title.to_string(),
                _ => tr!("demonstration_screen-act", number = index + 1, title = demonstration.acts[index].title),
            };
            if ui.selectable_label(index == act, title).clicked() {
                self.playback.go_to(index, 0, panel_type);
            }
        }
        let is_free = self.playback.scene().presentation.staging == Staging::Both;
        let shows_field = self.field_choice.is_shown();
        let field_button = egui::Button::new(tr!("desk-tab-field-view")).selected(*shows_field && is_free);
        *shows_field ^= ui.add_enabled(is_free, field_button).clicked();
        bars::row_end(ui, |ui| {
            app.settings_menu(ui);
            app.presenting.button(ui);
            ui.menu_button(format!("{} ▾", panel_type.name()), |ui| {
                for other in self.playback.demonstration().panels.clone() {
                    if ui.selectable_label(other == panel_type, other.name()).clicked() {
                        self.playback.change_panel_type(other);
                    }
                }
            });
            if let Some(start) = self.what_if(ui) {
                self.playback.pause();
                next = Some(Navigation::Push(Destination::Practice(start.into())));
            }
        });
        next
    }

    /// Handles the keys that step and pause. While a control has the keyboard, Space and the arrows are left to it.
    fn handle_keys(&mut self, ui: &Ui) {
        let is_free = ui.memory(|memory| memory.focused().is_none());
        let pressed = |always, if_free| keys::shortcut(ui, always) || is_free && keys::shortcut(ui, if_free);
        if pressed(Key::PageDown, Key::ArrowRight) {
            self.playback.step_forward();
        } else if pressed(Key::PageUp, Key::ArrowLeft) {
            self.playback.step_back();
        } else if pressed(Key::P, Key::Space) {
            self.play_or_pause();
        }
    }
}
