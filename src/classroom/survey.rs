//! Finds out what each file in a class's folder is, without grading any.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use rayon::prelude::*;

use super::{Assignment, own_files};
use crate::basics::message::message;
use crate::basics::source::{FileError, FileKind, Source};

/// How many levels of subfolders are searched. An instructor may copy in each trainee's whole data folder.
const DEEPEST_SUBFOLDER: usize = 3;

/// A file's length and the time of its last change. A file is read again when its stamp changes.
pub(super) type FileStamp = (u64, Option<SystemTime>);

/// What a file in a class's folder is.
#[derive(Clone)]
enum FolderFile {
    /// An attempt, or a file that may be a damaged one.
    Attempt,
    Assignment(Arc<Assignment>),
    /// Something else that this program wrote, such as a sheet of results. It is passed over in silence.
    Own,
    Skipped(FileError),
}

/// The files of a class's folder, as they were when it was last looked in.
#[derive(Clone, Default)]
pub(super) struct FolderSurvey {
    files: BTreeMap<PathBuf, (FileStamp, FolderFile)>,
    /// The subfolders that are too deep, or that cannot be read. Attempts in them are missing from the results.
    pub unread_folders: Vec<FileError>,
}

/// What has changed in a folder since it was last looked in.
pub(super) struct FolderChanges {
    pub of_anything: bool,
    pub of_assignments: bool,
}

#[derive(Default)]
struct FolderListing {
    files: BTreeMap<PathBuf, FileStamp>,
    unread_folders: Vec<FileError>,
}

impl FolderListing {
    fn add(&mut self, folder: &Path, depth: usize) -> Result<(), FileError> {
        let error = |cause| FileError::whole(&folder.display().to_string(), cause);
        let entries =
            std::fs::read_dir(folder).map_err(|cause| error(message!("file-cannot-be-read", error = cause)))?;
        let mut paths = entries.flatten().map(|entry| entry.path()).filter(|path| !own_files::is_hidden(path));
        if depth > DEEPEST_SUBFOLDER {
            let too_deep = || error(message!("marking-folder-too-deep", levels = DEEPEST_SUBFOLDER));
            return paths.next().map_or(Ok(()), |_| Err(too_deep()));
        }
        for path in paths {
            match path.metadata() {
                Ok(file) if file.is_dir() => {
                    let unread = self.add(&path, depth + 1).err();
                    self.unread_folders.extend(unread);
                }
                Ok(file) if file.is_file() => _ = self.files.insert(path, (file.len(), file.modified().ok())),
                _ => {}
            }
        }
        Ok(())
    }
}

impl FolderFile {
    fn at(path: &Path) -> Self {
        let not_an_attempt =
            || Self::Skipped(FileError::whole(&path.display().to_string(), message!("marking-not-an-attempt")));
        let is_ron = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("ron"));
        if is_ron && own_files::begins_like_an_attempt(path) {
            return Self::Attempt;
        }
        if own_files::is_own(path) {
            return Self::Own;
        }
        if !is_ron {
            return not_an_attempt();
        }
        match Source::read(path).map(|source| (source.kind(), source)) {
            Ok((Some(FileKind::Assignment), source)) => {
                Assignment::load(&source).map_or_else(Self::Skipped, |it| Self::Assignment(Arc::new(it)))
            }
            Ok((Some(FileKind::Attempt) | None, _)) => Self::Attempt,
            Ok(_) => not_an_attempt(),
            Err(error) => Self::Skipped(error),
        }
    }
}

impl FolderSurvey {
    /// Looks in the folder again. Only the files that are new or changed are opened.
    pub fn refresh(&mut self, folder: &Path) -> Result<FolderChanges, FileError> {
        let mut listing = FolderListing::default();
        listing.add(folder, 0)?;
        listing.unread_folders.sort_by(|one, other| one.file.cmp(&other.file));
        let gone: Vec<_> =
            self.files.extract_if(.., |path, (stamp, _)| listing.files.get(path) != Some(stamp)).collect();
        listing.files.retain(|path, _| !self.files.contains_key(path));
        let look = |(path, stamp): (PathBuf, FileStamp)| {
            let file = FolderFile::at(&path);
            (path, (stamp, file))
        };
        let new: Vec<_> = listing.files.into_par_iter().map(look).collect();
        let changes = FolderChanges {
            of_anything: !gone.is_empty() || !new.is_empty() || listing.unread_folders != self.unread_folders,
            of_assignments: gone.iter().chain(&new).any(|(_, (_, file))| matches!(file, FolderFile::Assignment(_))),
        };
        self.files.extend(new);
        self.unread_folders = listing.unread_folders;
        Ok(changes)
    }

    pub fn attempt_files(&self) -> impl Iterator<Item = (&Path, FileStamp)> {
        let attempts = self.files.iter().filter(|(_, (_, file))| matches!(file, FolderFile::Attempt));
        attempts.map(|(path, (stamp, _))| (path.as_path(), *stamp))
    }

    /// The assignments in the folder. Those nearest to its top come first.
    pub fn assignments(&self) -> Vec<(&Path, &Assignment)> {
        let found = self.files.iter().filter_map(|(path, (_, file))| match file {
            FolderFile::Assignment(assignment) => Some((path.as_path(), assignment.as_ref())),
            _ => None,
        });
        let mut found: Vec<_> = found.collect();
        found.sort_by_key(|(path, _)| path.components().count());
        found
    }

    /// Why each file that is neither an attempt nor one of the program's own is left out.
    pub fn skipped(&self) -> impl Iterator<Item = &FileError> {
        self.files.values().filter_map(|(_, file)| match file {
            FolderFile::Skipped(error) => Some(error),
            _ => None,
        })
    }
}
