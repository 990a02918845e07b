//! What the command line asks the window to show first.

use std::path::PathBuf;

use crate::railway::sim::Setup;
use crate::railway::station::PanelType;
use crate::training::{Demonstration, Drill, DrillMode};

/// The first thing that the window shows.
pub enum Opening {
    Home,
    Practice(Setup),
    /// With a mode, the drill starts at once. Without one, the course is shown with the drill chosen.
    Drill {
        drill: Box<Drill>,
        panel_type: Option<PanelType>,
        mode: Option<DrillMode>,
        seed: Option<u64>,
    },
    /// A file or folder, which is opened on the screen that suits its kind.
    File(PathBuf),
    /// The first is opened like a `File`, and the window offers the others one after another.
    SeveralFiles(Vec<PathBuf>),
    /// The unfinished attempt that was begun last.
    Resume,
    Demonstration(Demonstration, PanelType),
}
