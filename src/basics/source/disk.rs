//! Finding and reading files as people save them.

use std::io::Read as _;
use std::path::{Path, PathBuf};

use super::{FileError, Source};
use crate::basics::message::message;

const MOST_MEGABYTES: u64 = 16;
const MOST_BYTES: u64 = MOST_MEGABYTES * 1024 * 1024;

impl Source {
    pub fn read(path: &Path) -> Result<Self, FileError> {
        Ok(Self::from_bytes(&path.display().to_string(), &read_bytes(path)?))
    }

    /// The text that these bytes spell, in whichever encoding they seem to be.
    pub fn from_bytes(label: &str, bytes: &[u8]) -> Self {
        Self::new(label, decode(bytes))
    }
}

/// The whole of a file, unless it is too large to be any that the program reads.
pub fn read_bytes(path: &Path) -> Result<Vec<u8>, FileError> {
    let (label, mut bytes) = (path.display().to_string(), Vec::new());
    std::fs::File::open(path)
        .and_then(|file| {
            bytes.reserve(file.metadata()?.len().min(MOST_BYTES) as usize + 1);
            file.take(MOST_BYTES + 1).read_to_end(&mut bytes)
        })
        .map_err(|error| FileError::whole(&label, message!("file-cannot-be-read", error)))?;
    if bytes.len() as u64 > MOST_BYTES {
        return Err(FileError::whole(&label, message!("file-too-large", megabytes = MOST_MEGABYTES)));
    }
    Ok(bytes)
}

/// Finds a file even if its name was typed in another letter case, as Windows allows.
pub fn find_file(path: &Path) -> Option<PathBuf> {
    if path.exists() {
        return Some(path.to_owned());
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let wanted = path.file_name()?.to_string_lossy().to_lowercase();
    std::fs::read_dir(folder)
        .ok()?
        .flatten()
        .find(|entry| entry.file_name().to_string_lossy().to_lowercase() == wanted)
        .map(|entry| entry.path())
}

/// Turns bytes into text with plain line ends and plain spaces.
///
/// The encoding is guessed, because Notepad may save with a byte-order mark, in UTF-16 or in the Windows code page.
fn decode(bytes: &[u8]) -> String {
    let unmarked = match bytes {
        [1..=255, 0, ..] => encoding_rs::UTF_16LE,
        [0, 1..=255, ..] => encoding_rs::UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() || is_mostly_utf8(bytes) => encoding_rs::UTF_8,
        _ => encoding_rs::WINDOWS_1252,
    };
    // `decode` lets a byte-order mark overrule the guess, and drops the mark.
    let text = unmarked.decode(bytes).0;
    if !text.contains('\r') && !text.contains('\u{a0}') {
        return text.into_owned();
    }
    text.replace("\r\n", "\n").replace('\r', "\n").replace('\u{a0}', " ")
}

/// Whether valid UTF-8 outweighs the invalid, so that one stray byte does not turn every letter into nonsense.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let weigh = |chunk: std::str::Utf8Chunk<'_>| {
        chunk.valid().chars().filter(|letter| !letter.is_ascii()).count() as isize
            - isize::from(!chunk.invalid().is_empty())
    };
    bytes.utf8_chunks().map(weigh).sum::<isize>() >= 0
}
