//! The command `open`, which may be left out before a path. That is how "Open with" starts the program, and how
//! dropping files on its icon does.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};

use clap::Subcommand as _;

use super::arguments::Command;
use crate::basics::message::message;
use crate::basics::source::FileError;
use crate::gui::Opening;

/// The process's arguments, with `open` put in if they begin with a path.
pub fn with_command(arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut arguments: Vec<OsString> = arguments.collect();
    let is_path_first = match &arguments[..] {
        [_, first, _, ..] if first == "--" => true,
        [_, first, ..] => is_path(first),
        _ => false,
    };
    if is_path_first {
        arguments.insert(1, "open".into());
    }
    arguments
}

/// A command wins over a file of the same name. A plain word that names no file is taken for a mistyped command.
fn is_path(argument: &OsStr) -> bool {
    let (text, path) = (argument.to_string_lossy(), Path::new(argument));
    let is_command_or_flag = Command::has_subcommand(&text) || text == "help" || text.starts_with('-');
    !is_command_or_flag && (text.contains(['/', '\\']) || path.extension().is_some() || path.exists())
}

/// What the window is to open. The error is that of the first path, if none of them is there.
pub fn opening(paths: Vec<PathBuf>) -> Result<Opening, FileError> {
    let absent = |path: &PathBuf| {
        let error = path.metadata().err()?;
        Some(FileError::whole(&path.display().to_string(), message!("file-cannot-be-read", error)))
    };
    match paths.iter().map(absent).collect::<Option<Vec<_>>>().and_then(|errors| errors.into_iter().next()) {
        Some(error) => Err(error),
        None => Ok(<[PathBuf; 1]>::try_from(paths).map_or_else(Opening::SeveralFiles, |[path]| Opening::File(path))),
    }
}
