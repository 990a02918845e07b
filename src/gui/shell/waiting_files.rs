//! The files that were given together with the one that is open, and the bar that offers them one by one.

use std::collections::VecDeque;
use std::path::PathBuf;

use eframe::egui::{self, Ui};

use crate::gui::shell::{bars, theme};
use crate::text::tr;

/// Files that wait to be opened, because the window shows one file at a time.
#[derive(Default)]
pub struct WaitingFiles(VecDeque<PathBuf>);

impl WaitingFiles {
    /// Returns the first of the paths, and keeps the others in front of any that were waiting already.
    pub fn first_of(&mut self, paths: Vec<PathBuf>) -> Option<PathBuf> {
        let mut paths = paths.into_iter();
        let first = paths.next()?;
        paths.rev().for_each(|path| self.0.push_front(path));
        Some(first)
    }

    /// Shows the bar if any file is waiting. Returns the file that the user has asked for.
    pub fn show(&mut self, ui: &mut Ui) -> Option<PathBuf> {
        let next = self.0.front()?;
        let name = next.file_name().unwrap_or(next.as_os_str()).display().to_string();
        let text = tr!("start-files-waiting", count = self.0.len(), name);
        bars::top(ui, "waiting-files", |ui| {
            let is_next_wanted = ui.button(tr!("start-open-next-file")).clicked();
            if ui.button(tr!("start-forget-waiting-files")).clicked() {
                self.0.clear();
            }
            ui.label(egui::RichText::new(text).color(theme::AMBER));
            self.0.pop_front_if(|_| is_next_wanted)
        })
    }
}
