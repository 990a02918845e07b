//! The bar at the top of the window that tells the user of an error, or of something that has been saved.

use std::path::PathBuf;

use eframe::egui::{self, Ui};

use crate::basics::message::{Message, message};
use crate::gui::shell::theme;
use crate::text::tr;

struct Notice {
    message: Message,
    /// A saved file or folder that the notice offers to open.
    saved_path: Option<PathBuf>,
}

/// The notices that the user has not yet dismissed. Only the first is shown.
#[derive(Default)]
pub struct Notices(Vec<Notice>);

impl Notices {
    /// Shows a notice at once, in front of any others.
    pub fn add_first(&mut self, message: Message, saved_path: Option<PathBuf>) {
        self.0.insert(0, Notice { message, saved_path });
    }

    /// Shows a notice after the others have been dismissed.
    pub fn add_last(&mut self, message: Message) {
        self.0.push(Notice { message, saved_path: None });
    }

    /// Takes away a notice that is no longer true.
    pub fn withdraw(&mut self, message: &Message) {
        self.0.retain(|notice| notice.message != *message);
    }

    pub fn show(&mut self, ui: &mut Ui) {
        let Some(notice) = self.0.first() else { return };
        let (text, saved_path) = (notice.message.to_string(), notice.saved_path.clone());
        egui::Panel::top("notice").frame(theme::bar().fill(theme::CARD)).show(ui, |ui| {
            ui.horizontal(|ui| {
                if ui.button(tr!("notice-dismiss")).clicked() {
                    self.0.remove(0);
                }
                if let Some(path) = saved_path
                    && ui.button(tr!("notice-open-to-print")).clicked()
                    && let Err(error) = open::that_detached(&path)
                {
                    self.add_first(message!("notice-cannot-open-page", path, cause = error), None);
                }
                ui.add(egui::Label::new(egui::RichText::new(text).color(theme::AMBER)).wrap());
            });
        });
    }
}
