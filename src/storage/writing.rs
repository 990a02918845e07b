//! Writing files so that nothing already on disk is lost.

use std::io;
use std::path::{Path, PathBuf};

use super::file_name;
use super::named_path::write_through;
use crate::basics::message::message;
use crate::basics::source::FileError;

/// Writes or replaces a file, or writes to the device or pipe that the path leads to. An error names the file.
pub fn save_as(path: &Path, bytes: io::Result<impl AsRef<[u8]>>) -> Result<(), FileError> {
    let saved = bytes.and_then(|bytes| write_through(path, bytes.as_ref()));
    saved.map_err(cannot_be_saved(path))
}

/// Turns the system's error into one that names the file.
pub fn cannot_be_saved(path: &Path) -> impl Fn(io::Error) -> FileError {
    move |error| FileError::whole(&path.display().to_string(), message!("storage-cannot-be-saved", error))
}

/// Deletes a file that is no longer needed. A failure loses nothing, so it is only logged.
pub fn remove_or_log(path: &Path) {
    if let Err(error) = std::fs::remove_file(path) {
        log::warn!("{} cannot be removed: {error}", path.display());
    }
}

/// Saves a RON file as `name`. If a file of that name has other contents, a number is added to the name.
pub fn save_new(folder: &Path, name: &str, text: &str) -> Result<PathBuf, FileError> {
    let name = file_name(name);
    let mut path = folder.join(format!("{name}.ron"));
    for copy in 2.. {
        if path.symlink_metadata().is_err() {
            break;
        }
        if path.is_file() && std::fs::read(&path).is_ok_and(|bytes| bytes == text.as_bytes()) {
            // The file is written again only to make it the newest, so a failure loses nothing.
            save_as(&path, Ok(text)).unwrap_or_else(|error| log::warn!("{error}"));
            return Ok(path);
        }
        path = folder.join(format!("{name} ({copy}).ron"));
    }
    save_as(&path, Ok(text)).map(|()| path)
}

/// A folder under `parent` that does not exist yet, so that no earlier export is overwritten.
pub fn fresh_folder(parent: &Path, name: &str) -> PathBuf {
    let mut folder = parent.join(name);
    for copy in 2.. {
        if !folder.exists() {
            break;
        }
        folder = parent.join(format!("{name} ({copy})"));
    }
    folder
}
