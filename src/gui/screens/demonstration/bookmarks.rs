//! The timeline of a demonstration, and the bookmarks on it.
//!
//! A demonstration's file has its author's bookmarks. Those that are set or removed while it is shown are kept with the
//! settings, because a built-in demonstration has no file, and a file on a shared folder may not be written.

use std::path::Path;

use eframe::egui::Ui;

use super::DemonstrationScreen;
use crate::basics::units::Ticks;
use crate::gui::shell::theme;
use crate::gui::views::timeline::{Bookmark, Timeline};
use crate::storage::{BookmarkChange, Settings};
use crate::text::tr;
use crate::training::Demonstration;

/// The name under which the changes to a demonstration's bookmarks are kept.
pub fn key_of(demonstration: &Demonstration) -> String {
    demonstration.path.as_deref().map_or_else(|| demonstration.source.label().to_owned(), key_of_file)
}

pub fn key_of_file(path: &Path) -> String {
    std::path::absolute(path).as_deref().unwrap_or(path).display().to_string()
}

/// The changes that have been made on this PC. Any whose scene has since been taken out of the file are left out.
pub fn changes_to(demonstration: &Demonstration, settings: &Settings) -> Vec<BookmarkChange> {
    let has_scene =
        |it: &&BookmarkChange| demonstration.acts.get(it.act).is_some_and(|act| it.scene < act.scenes.len());
    settings.bookmarks.get(&key_of(demonstration)).into_iter().flatten().filter(has_scene).copied().collect()
}

impl DemonstrationScreen {
    /// The bookmarks of this act, with the changes made to them.
    fn bookmarks(&self, changes: &[BookmarkChange]) -> Vec<Bookmark> {
        let (act, outline) = (self.playback.place().0, self.playback.outline());
        let instant = |scene: usize, after: Ticks| outline.stops[scene] + after.min(outline.length_of(scene));
        let flag = |at, label: String| {
            let label = if label.is_empty() { tr!("timeline-bookmark-label") } else { label };
            Bookmark { at, label, colour: theme::AMBER }
        };
        let mut bookmarks = vec![];
        for (index, scene) in self.playback.demonstration().acts[act].scenes.iter().enumerate() {
            let own = scene.presentation.bookmarks.iter();
            bookmarks.extend(own.map(|bookmark| flag(instant(index, bookmark.after), bookmark.label.to_string())));
        }
        for at in changes.iter().filter(|it| it.act == act).map(|it| instant(it.scene, Ticks(it.ticks))) {
            match bookmarks.iter().position(|bookmark| bookmark.at == at) {
                Some(index) => _ = bookmarks.remove(index),
                None => bookmarks.push(flag(at, String::new())),
            }
        }
        bookmarks
    }

    /// Shows the timeline. Returns the change, if the user has set a bookmark or removed one.
    pub(super) fn timeline_row(&mut self, ui: &mut Ui, changes: &[BookmarkChange]) -> Option<BookmarkChange> {
        let mut timeline = Timeline { bookmarks: self.bookmarks(changes) };
        let (sim, outline, count) = (self.playback.sim(), self.playback.outline(), timeline.bookmarks.len());
        let span = [outline.stops[0], outline.stops[outline.stops.len() - 1]];
        let sought = timeline.show(ui, sim, span, outline.stops.iter().copied());
        let (scene, Ticks(ticks)) = outline.place_of(sim.now());
        let change = BookmarkChange { act: self.playback.place().0, scene, ticks };
        if let Some(instant) = sought {
            self.playback.seek(instant);
            ui.ctx().request_repaint();
        }
        (timeline.bookmarks.len() != count).then_some(change)
    }
}
