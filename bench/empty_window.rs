//! The least that an eframe program can be, to measure the trainer's window against.

fn main() -> eframe::Result {
    let viewport = eframe::egui::ViewportBuilder::default().with_title("Empty").with_inner_size([1366.0, 768.0]);
    let options = eframe::NativeOptions { viewport, ..Default::default() };
    eframe::run_ui_native("empty", options, |ui, _| _ = eframe::egui::CentralPanel::default().show(ui, |_| {}))
}
