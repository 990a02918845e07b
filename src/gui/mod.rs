//! The window. No railway rule lives here: it draws what the engine shows, and sends it actions.

mod printing;
mod screens;
mod shell;
#[cfg(test)]
mod tests;
mod views;

use crate::audio::Speaker;
use crate::text::tr;
pub use printing::paint_for_printing;
use shell::app::App;
pub use shell::opening::Opening;
use shell::{AppContext, files, first_window, theme};

/// Free practice with no window, for the benchmark. Each call of the closure draws one frame, and returns the time
/// taken to build the frame and the time taken to tessellate it.
#[cfg(feature = "bench")]
pub fn unseen(setup: crate::railway::sim::Setup) -> impl FnMut() -> (std::time::Duration, std::time::Duration) {
    use eframe::egui;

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

/// Shows an error in a dialog if the program was started from the desktop, where there is no console to read.
pub fn tell(message: &str) {
    let has_display = cfg!(not(target_os = "linux"))
        || ["DISPLAY", "WAYLAND_DISPLAY"].iter().any(|name| std::env::var_os(name).is_some());
    if has_display && !std::io::IsTerminal::is_terminal(&std::io::stderr()) && std::env::args_os().len() == 1 {
        rfd::MessageDialog::new()
            .set_title(tr!("window-title"))
            .set_level(rfd::MessageLevel::Error)
            .set_description(message)
            .show();
    }
}

/// Opens the window, and returns when the user closes it.
pub fn open(opening: Opening) -> Result<(), Box<dyn std::error::Error>> {
    let viewport = first_window::builder().with_title(tr!("window-title")).with_app_id("panel-trainer").with_icon(
        eframe::icon_data::from_png_bytes(include_bytes!("../../packaging/panel-trainer.png")).unwrap_or_default(),
    );
    let options = eframe::NativeOptions { viewport, renderer: eframe::Renderer::Glow, ..Default::default() };
    let create = |context: &eframe::CreationContext<'_>| {
        theme::install(&context.egui_ctx);
        first_window::fit_to_screen(context);
        files::make_owner_of_dialogs(context);
        let window = context.egui_ctx.clone();
        let app_context = AppContext::new(crate::storage::home().as_deref())
            .with_speaker(Speaker::new(move || window.request_repaint()));
        Ok(Box::new(App::new(opening, app_context)) as Box<dyn eframe::App>)
    };
    eframe::run_native("panel-trainer", options, Box::new(create)).map_err(|error| {
        // The library's own text holds paths of the machine that built the program, so it goes only to the log.
        log::error!("the window could not be opened: {error}");
        let message = tr!("window-cannot-open");
        tell(&message);
        message.into()
    })
}
