//! The system's file dialogs, and opening whatever is chosen or dropped.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use eframe::egui;

use crate::authoring::station::StationDocument;
use crate::basics::message::message;
use crate::basics::source::{FileError, FileKind, Source};
use crate::gui::shell::AppContext;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::navigation::{Destination, PracticeStart};
use crate::gui::shell::played_script::PlayedScript;
use crate::railway::station::PanelType;
use crate::storage::{Attempt, OutputKind};
use crate::text::tr;
use crate::training::{Demonstration, Drill};

/// A dialog that ends sooner than this was never shown, because nobody closes a dialog so fast.
const NEVER_SHOWN: Duration = Duration::from_millis(400);

/// Makes the window the owner of every file dialog. On Windows, a dialog with no owner can get lost behind the window.
pub fn make_owner_of_dialogs(window: &eframe::CreationContext<'_>) {
    if cfg!(windows) {
        window.egui_ctx.data_mut(|data| data.insert_temp(egui::Id::NULL, rfd::FileDialog::new().set_parent(window)));
    }
}

/// What a dialog asks the user to choose.
pub enum WantedPath {
    /// An existing file. The fields are the name of that kind of file, and its extensions.
    File(String, &'static [&'static str]),
    Folder,
    /// A file to be written. The answer always has the ending of one of the kinds.
    SavedFile {
        /// The name that the dialog suggests, without its ending.
        name: String,
        /// The kinds that the dialog offers. The first is the usual one.
        kinds: &'static [OutputKind],
    },
}

/// A file dialog that runs on its own thread. `Purpose` is handed back with the path, so one dialog can serve
/// several buttons.
pub struct PathDialog<Purpose>(BackgroundJob<(Purpose, Option<PathBuf>, Duration)>);

impl<Purpose> Default for PathDialog<Purpose> {
    fn default() -> Self {
        Self(BackgroundJob::default())
    }
}

impl<Purpose: Send + 'static> PathDialog<Purpose> {
    /// Opens the dialog, unless it is open already.
    pub fn ask(&mut self, context: &egui::Context, title: String, wanted: WantedPath, purpose: Purpose) {
        if self.0.is_running() {
            return;
        }
        let dialog: rfd::FileDialog = context.data(|data| data.get_temp(egui::Id::NULL)).unwrap_or_default();
        self.0.start(context, move || {
            let (dialog, began) = (dialog.set_title(title), Instant::now());
            let path = match wanted {
                WantedPath::File(kind, extensions) => {
                    dialog.add_filter(kind, extensions).add_filter(tr!("window-any-file"), &["*"]).pick_file()
                }
                WantedPath::Folder => dialog.pick_folder(),
                WantedPath::SavedFile { name, kinds } => ask_where_to_save(dialog, &name, kinds),
            };
            (purpose, path, began.elapsed())
        });
    }

    /// Returns the chosen path, once, in the frame after the dialog has closed.
    pub fn answer(&mut self, app: &mut AppContext) -> Option<(Purpose, PathBuf)> {
        let (purpose, path, took) = self.0.finished()?;
        if path.is_none() && took < NEVER_SHOWN {
            app.notify(message!("notice-no-file-dialog"));
        }
        Some((purpose, path?))
    }
}

/// Windows adds the ending of the chosen filter to the name. Other systems do not, so the name is completed here too.
fn ask_where_to_save(dialog: rfd::FileDialog, name: &str, kinds: &[OutputKind]) -> Option<PathBuf> {
    let dialog = kinds.iter().fold(dialog, |dialog, &kind| dialog.add_filter(filter_name(kind), kind.extensions()));
    let typed = dialog.set_file_name(format!("{name}.{}", kinds.first()?.extensions()[0])).save_file()?;
    Some(OutputKind::complete_name(kinds, typed))
}

fn filter_name(kind: OutputKind) -> String {
    let pattern = format!("*.{}", kind.extensions()[0]);
    match kind {
        OutputKind::Csv => tr!("storage-kind-csv", pattern),
        OutputKind::Workbook => tr!("storage-kind-workbook", pattern),
        OutputKind::Page => tr!("storage-kind-page", pattern),
        OutputKind::Assignment => tr!("storage-kind-assignment", pattern),
        OutputKind::Drill => tr!("storage-kind-drill", pattern),
        OutputKind::Station => tr!("storage-kind-station", pattern),
    }
}

/// The screen that suits a file or folder. Returns None if there is none, and a notice then gives the reason.
pub fn destination_for(path: &Path, app: &mut AppContext) -> Option<Destination> {
    app.report_error(read_destination(path, app.settings.panel))
}

/// The title to list a library file under. If the file's name ends in a number in brackets, because another file has
/// the same title, the title gets that number too.
pub fn numbered_title(title: &str, path: &str) -> String {
    let copy = path.strip_suffix(").ron").and_then(|stem| stem.rsplit_once(" (")?.1.parse::<u32>().ok());
    copy.map_or_else(|| title.to_owned(), |copy| format!("{title} ({copy})"))
}

pub fn is_spreadsheet(path: &Path) -> bool {
    crate::classroom::Roster::may_be_in(path)
}

fn read_destination(path: &Path, panel_type: PanelType) -> Result<Destination, FileError> {
    let source = (!path.is_dir()).then(|| Source::read(path)).transpose()?;
    let source = source.filter(|source| !crate::classroom::Roster::is_in(path, source));
    Ok(match source.and_then(|source| source.kind()) {
        None if path.is_dir() || is_spreadsheet(path) => Destination::ClassroomWithPath(path.to_owned()),
        Some(FileKind::Assignment) => Destination::AssignmentFile(path.to_owned()),
        Some(FileKind::AnswerPaper) => {
            return Err(FileError::whole(&path.display().to_string(), message!("examination-paper-not-opened")));
        }
        Some(FileKind::Attempt) => Destination::DebriefOfStoredAttempt(Attempt::open(path)?.into()),
        Some(FileKind::Demonstration) => Destination::Demonstration(Demonstration::read(path)?.into(), panel_type),
        Some(FileKind::Drill) => Destination::CourseWithDrill { drill: Drill::read(path)?.into(), seed: None },
        Some(FileKind::Station) => {
            // A station with problems opens, so that they can be mended. One that cannot be read at all does not.
            let source = Source::read(path)?;
            StationDocument::of_source(&source)?;
            Destination::Station(source.into())
        }
        Some(FileKind::Script) => Destination::Practice(PracticeStart::Script(PlayedScript::read(path)?).into()),
        None => {
            let cause = message!("notice-file-of-unknown-kind");
            return Err(FileError::whole(&path.display().to_string(), cause));
        }
    })
}
