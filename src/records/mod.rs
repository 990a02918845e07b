//! Everything that the program keeps on disk.

mod attempt;
mod export;
mod journal;
mod library;
mod markup;
mod progress;
mod settings;
mod store;
mod timeline;

use std::io::{self, Write as _};
use std::path::{Path, PathBuf};

use crate::source::FileError;

pub use attempt::{Assigned, Attempt, Sitting, deeds};
pub use export::{export_registers, fresh_folder};
pub use journal::{Journal, Unfinished};
pub use library::{Library, Shelf, save_new};
pub use markup::{cells, file_name, page, sheet};
pub use progress::Progress;
pub use settings::{Settings, SettingsFile, Volume};
pub use store::{Found, Store};

/// The user's data folder, which `PANEL_TRAINER_HOME` overrides.
pub fn home() -> Option<PathBuf> {
    let chosen = std::env::var_os("PANEL_TRAINER_HOME").filter(|path| !path.is_empty());
    chosen
        .map(PathBuf::from)
        .or_else(|| Some(directories::ProjectDirs::from("", "", "panel-trainer")?.data_dir().to_owned()))
}

/// Where exports go: somewhere that a user will find them.
pub fn exports(home: &Path) -> PathBuf {
    let is_overridden = std::env::var_os("PANEL_TRAINER_HOME").is_some();
    let documents =
        directories::UserDirs::new().and_then(|folders| Some(folders.document_dir()?.join("Panel Trainer")));
    documents.filter(|_| !is_overridden).unwrap_or_else(|| home.join("exports"))
}

/// Atomically, with an error that names the file.
pub fn save_as(path: &Path, bytes: io::Result<impl AsRef<[u8]>>) -> Result<(), FileError> {
    let saved = bytes.and_then(|bytes| write_atomically(path, bytes.as_ref()));
    saved.map_err(|error| FileError::whole(&path.display().to_string(), format!("cannot be saved: {error}")))
}

/// After a crash or a power cut the file is either whole and old, or whole and new.
fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    draft(folder, bytes)?.persist(path)?;
    Ok(())
}

/// As atomic, but under a name that no file has yet. Only the letters and digits of `name` are used.
fn write_new(folder: &Path, name: &str, bytes: &[u8]) -> io::Result<PathBuf> {
    let draft = draft(folder, bytes)?;
    let name: String =
        name.chars().map(|letter| if letter.is_ascii_alphanumeric() { letter } else { '-' }).take(80).collect();
    let unique = draft.path().file_name().unwrap_or_default().to_string_lossy().replace('.', "");
    let path = folder.join(format!("{name}-{unique}.ron"));
    draft.persist_noclobber(&path)?;
    Ok(path)
}

fn draft(folder: &Path, bytes: &[u8]) -> io::Result<tempfile::NamedTempFile> {
    std::fs::create_dir_all(folder)?;
    let builder = &mut tempfile::Builder::new();
    // A temporary file is private, but an instructor must be able to read what is handed in.
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let mut draft = builder.tempfile_in(folder)?;
    draft.write_all(bytes)?;
    draft.as_file().sync_all()?;
    Ok(draft)
}
