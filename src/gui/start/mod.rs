//! Opens the window with the first renderer that works, and explains why if none does.

pub mod dialog;
mod renderer;
mod watching;
mod window;

use std::process::ExitCode;

use serde::{Deserialize, Serialize};

use crate::basics::message::{Message, message};
use crate::gui::shell::opening::Opening;
use crate::text::tr;
use renderer::Renderer;

/// How a window that did open came to its end.
enum WindowEnding {
    Closed,
    /// The renderer stopped working, or the window's process crashed.
    Lost,
    /// The window's process ended with this status, and the user already knows why.
    Reported(u8),
}

/// Why a renderer could not open the window.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
enum StartFailure {
    /// There is nowhere to put a window, so no other renderer would do better.
    NoDesktop,
    NotOffered,
    Crashed,
}

/// Opens the window, and returns the program's exit status when the user has closed it.
pub fn open(opening: Opening) -> Result<ExitCode, Box<dyn std::error::Error>> {
    dialog::expect_window();
    let renderers = Renderer::wanted()?;
    let ending = match renderers[..] {
        [renderer] if watching::is_watched() => watching::run_and_report(renderer, opening),
        _ => try_in_turn(&renderers, opening)?,
    };
    match ending {
        WindowEnding::Closed => Ok(ExitCode::SUCCESS),
        WindowEnding::Reported(status) => Ok(status.into()),
        WindowEnding::Lost => Err(with_log_place(vec![message!("start-window-lost")]).into()),
    }
}

/// The error is the whole explanation for the user.
fn try_in_turn(renderers: &[Renderer], opening: Opening) -> Result<WindowEnding, String> {
    let (mut opening, mut failures) = (Some(opening), Vec::new());
    for &renderer in renderers {
        // A Unix shell reports a crash by itself, so there the first renderer needs no second process.
        let watched =
            (cfg!(windows) || dialog::is_launcher() || opening.is_none()).then(|| watching::run_watched(renderer));
        let watched = watched.and_then(|started| {
            started.inspect_err(|error| log::error!("a second process could not be started: {error}")).ok()
        });
        let in_this_process = || opening.take().map(|opening| window::run(renderer, opening, || {}));
        let Some(outcome) = watched.or_else(in_this_process) else { break };
        failures.push(match outcome {
            Ok(ending) => return Ok(ending),
            Err(StartFailure::NoDesktop) => return Err(with_log_place(vec![message!("start-no-desktop")])),
            Err(StartFailure::NotOffered) => message!("start-not-offered", renderer = renderer.name()),
            Err(StartFailure::Crashed) => message!("start-crashed", renderer = renderer.name()),
        });
    }
    let failures = failures.iter().map(Message::to_string).collect::<Vec<_>>().join("\n");
    let remedy = if cfg!(windows) { message!("start-remedy-on-windows") } else { message!("start-remedy-on-linux") };
    Err(with_log_place(vec![message!("start-nothing-draws", failures), remedy]))
}

/// The paragraphs, and then one that says where the details are.
fn with_log_place(paragraphs: Vec<Message>) -> String {
    let log = crate::storage::home().map(|home| tr!("start-details-in-log", folder = home.join("logs")));
    paragraphs.iter().map(Message::to_string).chain(log).collect::<Vec<_>>().join("\n\n")
}
