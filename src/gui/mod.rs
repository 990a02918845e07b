//! The window. No railway rule lives here: it draws what the engine shows, and sends it actions.

mod app;
mod assignment;
mod block;
mod classroom;
mod course;
mod debrief;
mod demonstration;
mod desk;
mod drill;
mod ear;
mod field;
mod files;
mod help;
mod home;
mod instructor;
mod job;
mod keeping;
mod menus;
mod panel;
mod practice;
mod presenting;
mod quiz;
mod room;
mod stage;
mod station;
#[cfg(test)]
mod tests;
mod theme;
mod timeline;
mod watcher;
mod workplace;

use eframe::egui;

use crate::audio::Speaker;
use crate::cli::Opening;
use app::App;
use room::Room;

pub fn open(opening: Opening) -> Result<(), Box<dyn std::error::Error>> {
    let viewport = egui::ViewportBuilder::default()
        .with_title("Panel Trainer")
        .with_app_id("panel-trainer")
        .with_inner_size([1366.0, 768.0])
        .with_min_inner_size([960.0, 600.0])
        .with_maximized(true);
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    let create = |context: &eframe::CreationContext<'_>| {
        theme::install(&context.egui_ctx);
        let room = Room::new(Speaker::open(), crate::records::home().as_deref());
        Ok(Box::new(App::new(opening, room)) as Box<dyn eframe::App>)
    };
    eframe::run_native("panel-trainer", options, Box::new(create)).map_err(|error| {
        format!("the window could not be opened. It needs a display and OpenGL 2 or later ({error})").into()
    })
}
