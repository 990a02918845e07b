//! Teaching. It reads events and state, and acts only by `Action`.

mod demonstration;
mod playback;

pub use demonstration::{Demonstration, Focus, Scene};
pub use playback::{Mode, Playback};
