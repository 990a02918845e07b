//! The least that an eframe program can be, to measure the trainer's window against.
//!
//! It has the size and the options of the trainer's window on a 1366x768 screen. Its argument, if it has one, is the
//! number of times a second that it repaints.

use std::time::Duration;

use eframe::egui;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let rate = std::env::args().nth(1).map(|rate| rate.parse::<f64>()).transpose()?;
    let viewport = egui::ViewportBuilder::default().with_title("Empty").with_inner_size([1350.0, 672.0]);
    let options =
        eframe::NativeOptions { viewport, renderer: eframe::Renderer::Glow, dithering: false, ..Default::default() };
    Ok(eframe::run_ui_native("empty", options, move |ui, _| {
        egui::CentralPanel::default().show(ui, |_| {});
        if let Some(rate) = rate {
            let frames = ui.input(|input| input.time) * rate;
            ui.request_repaint_after(Duration::from_secs_f64((1.0 - frames.fract()) / rate));
        }
    })?)
}
