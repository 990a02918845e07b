//! The window. No railway rule lives here: it draws what the engine shows, and sends it actions.

mod drawing;
mod printing;
mod screens;
mod shell;
mod start;
#[cfg(test)]
mod tests;
mod views;

pub use printing::paint_for_printing;
pub use shell::opening::Opening;
pub use start::{dialog, open};

/// Free practice with no window, for the benchmark. Each call of the closure draws one frame, and returns the time
/// taken to build the frame and the time taken to tessellate it.
#[cfg(feature = "bench")]
pub fn unseen(setup: crate::railway::sim::Setup) -> impl FnMut() -> (std::time::Duration, std::time::Duration) {
    use eframe::egui;
    use shell::app::App;
    use shell::{AppContext, theme};

    let (context, mut app) = (egui::Context::default(), App::new(Opening::Practice(setup), AppContext::new(None)));
    theme::install(&context);
    move || {
        let input = egui::RawInput {
            screen_rect: Some(egui::Rect::from_min_size(egui::Pos2::ZERO, egui::vec2(1366.0, 768.0))),
            ..Default::default()
        };
        let began = std::time::Instant::now();
        let mut output = context.run_ui(input, |ui| app.show(ui));
        let built = began.elapsed();
        output.textures_delta.clear();
        context.tessellate(output.shapes, output.pixels_per_point);
        (built, began.elapsed() - built)
    }
}
