//! The window's part in a live class, as the instructor or as a trainee. It goes on whichever screen is showing.

mod attending;
mod hosting;
mod trainee_bar;
mod unfinished;
mod waker;

use eframe::egui::{self, Ui};

pub use hosting::Hosting;

use crate::basics::message::Message;
use crate::basics::source::FileError;
use crate::gui::shell::{AppContext, bars, theme};
use attending::JoinedClass;
use hosting::WindowClosing;
use unfinished::UnfinishedClasses;
use waker::Waker;

/// The class that this PC has open, and the class that it has joined.
#[derive(Default)]
pub struct LiveClass {
    pub hosting: Hosting,
    closing: WindowClosing,
    /// The host's failure to save that was last told, so that a full disk gives one notice and not hundreds.
    last_trouble: Option<FileError>,
    attendance: Option<JoinedClass>,
    /// Why the latest try at joining a class failed.
    pub refusal: Option<Message>,
    pub unfinished: UnfinishedClasses,
    waker: Waker,
}

impl AppContext {
    /// Takes in the news of the class. Call it first in every frame, and also while the window is hidden.
    pub fn watch_class(&mut self, context: &egui::Context, is_wall_showing: bool) {
        self.live.waker.attach(context, is_wall_showing);
        self.find_unfinished_classes();
        self.watch_hosting(context);
        self.watch_attendance();
    }

    /// Shows the cards that a class puts over any screen. Call it last in a frame.
    pub fn show_class_cards(&mut self, ui: &Ui, is_examined: bool) {
        self.cover_if_paused(ui, is_examined);
        self.ask_about_closing(ui);
    }
}

/// A thin bar above the screen. The panel needs the height, so its buttons are small.
fn status_bar<R>(ui: &mut Ui, id: &str, contents: impl FnOnce(&mut Ui) -> R) -> R {
    let frame = theme::bar().fill(theme::CARD).inner_margin(egui::Margin::symmetric(10, 2));
    let shown = theme::strip(egui::Panel::top(id)).frame(frame).resizable(false).show(ui, |ui| {
        let spacing = ui.spacing_mut();
        (spacing.interact_size.y, spacing.button_padding.y, spacing.item_spacing.y) = (20.0, 1.0, 2.0);
        (ui.scope_id(), ui.horizontal_wrapped(contents).inner)
    });
    let (id, inner) = shown.inner;
    bars::remember_length(ui, id.with("height"), shown.response.rect.height());
    inner
}
