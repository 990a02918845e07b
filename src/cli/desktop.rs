//! What the command line asks of the desktop: the window, and dialogs for a user who has no console.

use super::{BadInput, Verdict};
use crate::gui::Opening;
#[cfg(feature = "gui")]
pub use crate::gui::dialog::{inform, tell};

#[cfg(feature = "gui")]
pub fn open_window(opening: Opening) -> Result<Verdict, BadInput> {
    log::info!("version {} on {} is opening its window", env!("CARGO_PKG_VERSION"), std::env::consts::OS);
    crate::gui::open(opening).map(Verdict::WindowEnded)
}

#[cfg(not(feature = "gui"))]
pub fn open_window(_: Opening) -> Result<Verdict, BadInput> {
    Err(crate::basics::message::message!("terminal-built-without-window").into())
}

#[cfg(not(feature = "gui"))]
pub fn tell(_: &str) {}

#[cfg(not(feature = "gui"))]
pub fn inform(_: &str) {}
