//! The files that a command or a Save button makes for the user, and what they must never replace.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::{is_occupied, save_as};
use crate::basics::message::message;
use crate::basics::source::{FileError, FileKind, Source};

/// The files that a piece of work has read, which its output must not replace.
#[derive(Clone, Default)]
pub struct Inputs {
    paths: Vec<PathBuf>,
    /// The length of each file. A class has thousands, and only those as long as an output need be opened.
    lengths: OnceLock<Vec<Option<u64>>>,
}

impl Inputs {
    pub fn of(paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        Self::default().and(paths)
    }

    pub fn and(mut self, paths: impl IntoIterator<Item = impl Into<PathBuf>>) -> Self {
        self.paths.extend(paths.into_iter().map(Into::into));
        Self { paths: self.paths, lengths: OnceLock::new() }
    }

    /// Fails if `output` is one of these files, under any spelling and through any link.
    pub fn refuse(&self, output: &Path) -> Result<(), FileError> {
        let length_of = |path: &Path| path.metadata().ok().filter(std::fs::Metadata::is_file).map(|file| file.len());
        let Some(length) = length_of(output) else { return Ok(()) };
        let lengths = self.lengths.get_or_init(|| self.paths.iter().map(|path| length_of(path)).collect());
        let mut as_long = self.paths.iter().zip(lengths).filter(|(_, other)| **other == Some(length));
        match as_long.find(|(input, _)| same_file::is_same_file(input, output).unwrap_or(*input == output)) {
            Some((input, _)) => {
                Err(FileError::whole(&output.display().to_string(), message!("storage-output-is-input", input)))
            }
            None => Ok(()),
        }
    }
}

/// Writes a file that the user has asked for, as [`save_as`] does.
///
/// It refuses to replace one of the `inputs`. It also refuses to replace an attempt, a station or another of the
/// program's own files with anything but a file of the same kind, which can only be a slip in typing the name.
pub fn write_output(path: &Path, bytes: io::Result<impl AsRef<[u8]>>, inputs: &Inputs) -> Result<(), FileError> {
    inputs.refuse(path)?;
    if let Ok(bytes) = &bytes
        && is_occupied(path)
        && let Some(kind) = Source::read(path).ok().and_then(|old| own_kind(old.text()))
        && own_kind(&String::from_utf8_lossy(bytes.as_ref())) != Some(kind)
    {
        let cause = match kind {
            FileKind::Attempt | FileKind::AnswerPaper => message!("storage-output-is-attempt"),
            FileKind::Assignment => message!("storage-output-is-assignment"),
            FileKind::Demonstration => message!("storage-output-is-demonstration"),
            FileKind::Drill => message!("storage-output-is-drill"),
            FileKind::Station => message!("storage-output-is-station"),
            FileKind::Script => message!("storage-output-is-script"),
        };
        return Err(FileError::whole(&path.display().to_string(), cause));
    }
    save_as(path, bytes)
}

/// The kind of a RON file. A sheet or a page has none, even if it quotes one or its first word is "Station".
fn own_kind(text: &str) -> Option<FileKind> {
    let mut code = text.lines().map(str::trim).filter(|line| !line.starts_with("//") && !line.starts_with("#!"));
    let after_name = code.find(|line| !line.is_empty())?.trim_start_matches(char::is_alphabetic).trim_start();
    after_name.starts_with('(').then(|| Source::new("", text).kind())?
}

/// A kind of file that the user can save under a name of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutputKind {
    Csv,
    /// An Excel workbook.
    Workbook,
    /// An HTML page.
    Page,
    Assignment,
    Drill,
    Station,
}

impl OutputKind {
    /// The endings that a name of this kind may have. The first is the usual one.
    pub fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Csv => &["csv"],
            Self::Workbook => &["xlsx"],
            Self::Page => &["html", "htm"],
            Self::Assignment | Self::Drill | Self::Station => &["ron"],
        }
    }

    fn is_named_by(self, path: &Path) -> bool {
        path.extension().is_some_and(|found| self.extensions().iter().any(|own| found.eq_ignore_ascii_case(own)))
    }

    /// The name that was typed in a save dialog, with the ending of the first kind unless it has that of any.
    ///
    /// "Batch No. 5" has a full stop but no ending. The dialog has asked about overwriting only the name as it was
    /// typed, so a longer name that a file already has gets a number too.
    pub fn complete_name(kinds: &[Self], typed: PathBuf) -> PathBuf {
        let is_complete = kinds.iter().any(|kind| kind.is_named_by(&typed));
        let Some(extension) = kinds.first().filter(|_| !is_complete).map(|kind| kind.extensions()[0]) else {
            return typed;
        };
        let name = typed.file_name().unwrap_or_default().to_string_lossy();
        let name = name.trim_end_matches(['.', ' ']);
        let mut path = typed.with_file_name(format!("{name}.{extension}"));
        for copy in 2.. {
            if path.symlink_metadata().is_err() {
                break;
            }
            path = typed.with_file_name(format!("{name} ({copy}).{extension}"));
        }
        path
    }
}
