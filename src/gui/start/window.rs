//! Runs the window in this process, with one renderer.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

use eframe::egui;

use super::renderer::{self, Renderer};
use super::{StartFailure, WindowEnding};
use crate::audio::Speaker;
use crate::gui::drawing;
use crate::gui::shell::app::App;
use crate::gui::shell::opening::Opening;
use crate::gui::shell::trainee_records::built_in_stations;
use crate::gui::shell::{AppContext, files, first_window, theme};
use crate::text::tr;

thread_local! {
    /// Whether the libraries are at work on the first frame. They panic on some drivers, and that is no crash of ours.
    static IS_RENDERER_ON_TRIAL: Cell<bool> = const { Cell::new(false) };
}

/// Opens the window, and returns when it has closed. `on_shown` is called once the first frame has been painted.
pub fn run(renderer: Renderer, opening: Opening, on_shown: fn()) -> Result<WindowEnding, StartFailure> {
    if matches!(opening, Opening::Home) {
        // Starting the renderer keeps only one core busy, so another loads what the home screen will draw.
        std::thread::spawn(built_in_stations);
    }
    let icon = eframe::icon_data::from_png_bytes(include_bytes!("../../../packaging/panel-trainer.png"));
    let viewport = first_window::builder().with_title(tr!("window-title")).with_app_id("panel-trainer");
    let options =
        eframe::NativeOptions { viewport: viewport.with_icon(icon.unwrap_or_default()), ..renderer.options() };

    excuse_renderer_panics();
    let is_shown = Cell::new(false);
    let create = |window: &eframe::CreationContext<'_>| {
        let on_shown = || {
            log::info!("drawing with {}", renderer.spelling());
            is_shown.set(true);
            on_shown();
        };
        let app = our_own_work(|| create_app(window, opening));
        Ok(Box::new(AnnouncedApp { app, on_shown: Some(on_shown) }) as Box<dyn eframe::App>)
    };
    IS_RENDERER_ON_TRIAL.set(true);
    let ended =
        panic::catch_unwind(AssertUnwindSafe(|| eframe::run_native("panel-trainer", options, Box::new(create))));
    let was_on_trial = IS_RENDERER_ON_TRIAL.replace(false);
    match ended {
        Ok(Ok(())) => Ok(WindowEnding::Closed),
        Ok(Err(error)) => {
            // The library's own text holds paths of the machine that built the program, so it goes only to the log.
            log::error!("{} has failed: {error}", renderer.spelling());
            match error {
                _ if is_shown.get() => Ok(WindowEnding::Lost),
                eframe::Error::WinitEventLoop(_) => Err(StartFailure::NoDesktop),
                _ => Err(StartFailure::NotOffered),
            }
        }
        Err(_) if was_on_trial => Err(StartFailure::Crashed),
        Err(cause) => panic::resume_unwind(cause),
    }
}

/// From now on, the panic of a renderer that is on trial goes only to the log.
fn excuse_renderer_panics() {
    let report_crash = panic::take_hook();
    panic::set_hook(Box::new(move |panic| match IS_RENDERER_ON_TRIAL.get() {
        true => log::error!("{panic}"),
        false => report_crash(panic),
    }));
}

/// Does work whose panic is never to be blamed on the renderer.
fn our_own_work<T>(work: impl FnOnce() -> T) -> T {
    let was_on_trial = IS_RENDERER_ON_TRIAL.replace(false);
    let done = work();
    IS_RENDERER_ON_TRIAL.set(was_on_trial);
    done
}

fn create_app(window: &eframe::CreationContext<'_>, opening: Opening) -> App {
    theme::install(&window.egui_ctx);
    drawing::install(&window.egui_ctx, renderer::examine_driver(window));
    first_window::fit_to_screen(window);
    #[cfg(windows)]
    set_large_icon(window);
    files::make_owner_of_dialogs(window);
    let context = window.egui_ctx.clone();
    let app_context = AppContext::new(crate::storage::home().as_deref())
        .with_speaker(Speaker::new(move || context.request_repaint()));
    App::new(opening, app_context)
}

/// Gives the window the program's own icon for the task bar. eframe does that only once the window is the active one.
#[cfg(windows)]
fn set_large_icon(window: &eframe::CreationContext<'_>) {
    use winit::platform::windows::{IconExtWindows as _, WindowExtWindows as _};

    /// The number under which `build.rs` puts the icon into the program.
    const ICON_RESOURCE: u16 = 1;
    if let Some(window) = window.winit_window() {
        window.set_taskbar_icon(winit::window::Icon::from_resource(ICON_RESOURCE, None).ok());
    }
}

/// The app, with a call that is made once its first frame has been painted.
struct AnnouncedApp<Call> {
    app: App,
    on_shown: Option<Call>,
}

impl<Call: FnOnce()> eframe::App for AnnouncedApp<Call> {
    fn logic(&mut self, context: &egui::Context, frame: &mut eframe::Frame) {
        if let Some(on_shown) = self.on_shown.take_if(|_| context.cumulative_frame_nr() > 0) {
            IS_RENDERER_ON_TRIAL.set(false);
            on_shown();
        }
        our_own_work(|| self.app.logic(context, frame));
    }

    fn ui(&mut self, ui: &mut egui::Ui, frame: &mut eframe::Frame) {
        our_own_work(|| self.app.ui(ui, frame));
    }

    fn clear_color(&self, _: &egui::Visuals) -> [f32; 4] {
        drawing::BACKGROUND.to_normalized_gamma_f32()
    }
}
