//! Where the back button of a screen leads, and so what the button says.

use crate::text::tr;

/// The screen that the user comes to by leaving the present one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BackTarget {
    Home,
    Course,
    Classroom,
    /// The instructor's screen of a live class, or the trainee's.
    LiveClass,
    Assignment,
    Station,
    Drill,
    DrillEditor,
    Debrief,
    Demonstration,
    Progress,
    /// A screen that has no short name for a button.
    Unnamed,
}

impl BackTarget {
    pub fn button_label(self) -> String {
        match self {
            Self::Home => tr!("window-back-to-home"),
            Self::Course => tr!("window-back-to-course"),
            Self::Classroom => tr!("window-back-to-classroom"),
            Self::LiveClass => tr!("live_screen-back"),
            Self::Assignment => tr!("window-back-to-assignment"),
            Self::Station => tr!("window-back-to-station"),
            Self::Drill => tr!("lesson_screen-back-to-drill"),
            Self::DrillEditor => tr!("drill_editor-back"),
            Self::Debrief => tr!("window-back-to-debrief"),
            Self::Demonstration => tr!("window-back-to-demonstration"),
            Self::Progress => tr!("progress_screen-back"),
            Self::Unnamed => tr!("window-back"),
        }
    }
}
