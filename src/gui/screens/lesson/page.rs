//! One page of a lesson: its words at the left, and the station that plays them at the right.

use std::ops::RangeInclusive;
use std::time::Duration;

use eframe::egui::{self, RichText, Ui};

use crate::basics::units::Tick;
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::lesson_pictures::PagePictures;
use crate::gui::views::linked_text;
use crate::gui::views::station_view::timer_with_countdown;
use crate::railway::field::FieldEvent;
use crate::railway::interlocking::TimerKind;
use crate::railway::office::OfficeEvent;
use crate::railway::panel::PanelEvent;
use crate::railway::sim::{Action, Event, EventKind, Pace, Sim};
use crate::text::{HasWords, tr, word_count};
use crate::training::lesson::Lesson;
use crate::training::{Playback, PlaybackMode};

/// The width of the column of words. It gives up room if that lets the whole panel be seen.
const WORDS_WIDTH: RangeInclusive<f32> = 270.0..=370.0;
const PICTURES_MARGIN: egui::Margin = egui::Margin::symmetric(4, 2);
const PLAY_BUTTON_SIZE: egui::Vec2 = egui::vec2(120.0, 0.0);
/// There is room for two rows of text.
pub const CAPTION_HEIGHT: f32 = 36.0;

/// The page that is showing, as far as it has been played.
pub struct OpenPage {
    index: usize,
    playback: Playback,
    began_at: Tick,
    ends_at: Tick,
    pictures: PagePictures,
    /// The last thing that was done, said or refused on this page, in words.
    caption: String,
}

impl OpenPage {
    pub fn new(lesson: &Lesson, index: usize) -> Self {
        let page = &lesson.pages[index];
        let playback = lesson.playback(page.place);
        let (began_at, pictures) = (playback.sim().now(), PagePictures::new(playback.sim(), page));
        Self { index, ends_at: playback.end_of_scene(), playback, began_at, pictures, caption: String::new() }
    }

    pub fn index(&self) -> usize {
        self.index
    }

    pub fn sim(&self) -> &Sim {
        self.playback.sim()
    }

    pub fn show(&mut self, ui: &mut Ui, frame: Duration, lesson: &Lesson, app: &mut AppContext) {
        let events = self.playback.advance(frame, word_count);
        self.note_caption(&events);
        let is_playing = self.playback.mode() != PlaybackMode::Paused;
        app.play_sounds(is_playing.then(|| self.sim()), &events);

        let page = &lesson.pages[self.index];
        let spare =
            ui.available_width() - self.pictures.whole_panel_size(self.playback.sim()).x - PICTURES_MARGIN.sum().x;
        let width = spare.floor().clamp(*WORDS_WIDTH.start(), *WORDS_WIDTH.end());
        theme::strip(egui::Panel::left("lesson-words")).exact_size(width).resizable(false).show(ui, |ui| {
            self.show_progress(ui);
            egui::ScrollArea::vertical().id_salt(self.index).auto_shrink(false).show(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 12.0;
                ui.label(theme::strong(page.heading.to_string(), 20.0).color(theme::AMBER));
                for paragraph in &page.paragraphs {
                    linked_text::label(ui, RichText::new(paragraph.to_string()).size(16.0).line_height(Some(22.0)));
                }
            });
        });
        let frame = egui::Frame::NONE.fill(theme::WALL).inner_margin(PICTURES_MARGIN);
        egui::CentralPanel::default().frame(frame).show(ui, |ui| {
            self.pictures.show_in(ui, ui.max_rect(), self.playback.sim(), self.playback.ticks_ago(), page, app);
        });
        if is_playing {
            let pause = if self.playback.is_in_motion() { 33 } else { 200 };
            ui.ctx().request_repaint_after(Duration::from_millis(pause));
        }
    }

    /// Whether the pictures have still to show something that the words tell of.
    fn is_playing(&self) -> bool {
        self.playback.mode() != PlaybackMode::Paused && self.sim().now() < self.ends_at
    }

    /// Says how far the pictures have got, because the words tell the whole of what happens on the page.
    fn show_progress(&self, ui: &mut Ui) {
        if self.ends_at == self.began_at {
            return;
        }
        let (words, colour) = match self.is_playing() {
            true => (tr!("lesson_screen-still-playing"), theme::AMBER),
            false => (tr!("lesson_screen-played"), theme::GOOD),
        };
        let share = self.sim().now().since(self.began_at).0 as f32 / self.ends_at.since(self.began_at).0 as f32;
        ui.label(RichText::new(words).size(13.0).color(colour));
        let bar = egui::ProgressBar::new(share).desired_height(4.0).fill(colour);
        ui.add(bar).accessible_name(tr!("lesson_screen-picture-progress"));
    }

    fn note_caption(&mut self, events: &[Event]) {
        let is_done_or_said = |event: &&Event| {
            matches!(
                event.what,
                EventKind::Acted(Action::Press(_) | Action::Hold(_) | Action::Turn(..) | Action::Key(_))
                    | EventKind::Office(OfficeEvent::Said(..))
                    | EventKind::Panel(PanelEvent::Refused(_))
                    | EventKind::Field(FieldEvent::Accident(_) | FieldEvent::PassedAtDanger { .. })
                    | EventKind::Block(_)
            )
        };
        let words = self.playback.sim().words();
        if let Some(caption) = events.iter().rev().filter(is_done_or_said).find_map(|event| words.event(&event.what)) {
            self.caption = caption;
        }
    }

    /// Says what is happening in the pictures, and offers to play the page again. `ui` is a row.
    pub fn show_caption(&mut self, ui: &mut Ui, lesson: &Lesson) {
        let (is_playing, has_moved) = (self.is_playing(), self.sim().now() > self.began_at);
        let label = if is_playing { tr!("lesson_screen-show-the-end") } else { tr!("lesson_screen-play-again") };
        let button = egui::Button::new((egui::Atom::grow(), label, egui::Atom::grow())).min_size(PLAY_BUTTON_SIZE);
        if ui.add_enabled(is_playing || has_moved, button).clicked() {
            match is_playing {
                true => self.playback.finish_scene(),
                false => self.playback = lesson.playback(lesson.pages[self.index].place),
            }
            self.caption.clear();
            ui.ctx().request_repaint();
        }
        let pace = self.playback.scene().pace;
        if self.playback.is_in_motion() && pace != Pace::REAL {
            let speed = match pace < Pace::REAL {
                true => tr!("lesson_screen-slow-motion"),
                false => tr!("lesson_screen-faster", multiple = pace.multiple().to_string()),
            };
            ui.label(theme::strong(speed, 14.0).color(theme::AMBER));
        }
        let caption = match self.sim().interlocking().timers().find(|timer| timer.kind != TimerKind::Overlap) {
            Some(timer) => theme::strong(timer_with_countdown(self.sim(), timer), 15.0).color(theme::AMBER),
            None => theme::quiet(&self.caption),
        };
        // A long caption scrolls. If the bar grew instead, the pictures above it would jump.
        let area = egui::ScrollArea::vertical().max_height(CAPTION_HEIGHT).min_scrolled_height(0.0);
        area.show(ui, |ui| ui.add(egui::Label::new(caption).wrap()));
    }
}
