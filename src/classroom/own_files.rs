//! Recognises the files that this program itself leaves in a class's folder, so that they are not reported as skipped.
//!
//! Not for users: the texts here are the beginnings and the names of files.

use std::io::Read as _;
use std::path::Path;

use crate::storage::is_own_page;
use crate::storage::workbook::is_own_workbook;

/// How much of a file is read to recognise it.
const BEGINNING_BYTES: u64 = 1024;

fn beginning(path: &Path) -> String {
    let mut bytes = Vec::new();
    // A file that cannot be read is not recognised. Whoever reads it next reports the cause.
    _ = std::fs::File::open(path).and_then(|file| file.take(BEGINNING_BYTES).read_to_end(&mut bytes));
    String::from_utf8_lossy(&bytes).trim_start_matches('\u{feff}').to_owned()
}

/// Whether a file is one that nobody sees: it is still being handed in, or Windows or Excel keeps it for itself.
pub(super) fn is_hidden(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    name.starts_with('.')
        || name.starts_with("~$")
        || ["thumbs.db", "desktop.ini", "system volume information", "$recycle.bin"].contains(&name.as_str())
}

/// A quick test that every attempt passes as the program wrote it. It saves reading each attempt twice.
pub(super) fn begins_like_an_attempt(path: &Path) -> bool {
    beginning(path).strip_prefix('(').is_some_and(|fields| fields.trim_start().starts_with("sitting:"))
}

/// Whether the program wrote this file, and it is neither an attempt nor an assignment.
pub(super) fn is_own(path: &Path) -> bool {
    let text = beginning(path);
    // Excel may have saved a list again, with other delimiters.
    let headings = text.lines().next().unwrap_or_default().replace([';', '\t'], ",").replace('"', "");
    match path.extension().unwrap_or_default().to_string_lossy().to_lowercase().as_str() {
        // The settings, and the small records of a data folder that has been copied in.
        "ron" => text.starts_with("(format:1,") && !text.contains("tasks:") || text.starts_with("Settings("),
        "log" => path.file_name().is_some_and(|name| name.to_string_lossy().starts_with("panel-trainer.")),
        _ if text.starts_with("PK") => is_own_workbook(path),
        _ => {
            is_own_page(&text)
                || headings.starts_with("Trainee,Drill,Panel,Attempts,")
                || headings.starts_with("No.,Date,") && headings.ends_with(",Ink,Struck through")
        }
    }
}
