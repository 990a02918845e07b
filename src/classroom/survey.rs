//! Finds out what each file in a class's folder is, without grading any.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::SystemTime;

use rayon::prelude::*;

use super::{Assignment, Corrections, Witness, corrections, own_files};
use crate::basics::message::message;
use crate::basics::source::{FileError, FileKind, Source};
use crate::storage::AnswerPaper;
use crate::training::quiz::shared_questions;

/// How many levels of subfolders are searched. An instructor may copy in each trainee's whole data folder.
const DEEPEST_SUBFOLDER: usize = 3;

/// A file's length and the time of its last change. A file is read again when its stamp changes.
pub(super) type FileStamp = (u64, Option<SystemTime>);

/// What a file in a class's folder is.
#[derive(Clone)]
enum FolderFile {
    /// An attempt, or a file that may be a damaged one.
    Attempt,
    Paper(Arc<AnswerPaper>),
    Assignment(Arc<Assignment>),
    /// The instructor's corrections for this folder, or why they cannot be used.
    Corrections(Result<Corrections, FileError>),
    /// What a live class's host saw of an attempt. It is read again when that attempt is marked.
    Witness,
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
    /// The ids of the assignments whose marks may not be shown on this PC yet.
    pub withheld: Vec<String>,
}

/// What has changed in a folder since it was last looked in.
pub(super) struct FolderChanges {
    pub of_anything: bool,
    pub of_assignments: bool,
    /// The witnesses that have come, gone or changed.
    pub witnesses: BTreeSet<PathBuf>,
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

pub(super) fn is_ron(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("ron"))
}

impl FolderFile {
    fn at(path: &Path, folder: &Path) -> Self {
        let not_an_attempt =
            || Self::Skipped(FileError::whole(&path.display().to_string(), message!("marking-not-an-attempt")));
        if is_ron(path) && own_files::begins_like_an_attempt(path) {
            return Self::Attempt;
        }
        if Witness::is_named_like_one(path) {
            return Witness::open(path).map_or_else(Self::Skipped, |_| Self::Witness);
        }
        if path.file_name().is_some_and(|name| name == corrections::FILE_NAME) {
            let elsewhere = || FileError::whole(&path.display().to_string(), message!("results-corrections-elsewhere"));
            return Self::Corrections(if path.parent() == Some(folder) {
                Corrections::open(path)
            } else {
                Err(elsewhere())
            });
        }
        if own_files::is_own(path) {
            return Self::Own;
        }
        if !is_ron(path) {
            return not_an_attempt();
        }
        match Source::read(path).map(|source| (source.kind(), source)) {
            Ok((Some(FileKind::Assignment), source)) => {
                Assignment::load(&source).map_or_else(Self::Skipped, |it| Self::Assignment(Arc::new(it)))
            }
            // The questions are loaded now, so that marking the paper on the window's thread takes no time.
            Ok((Some(FileKind::AnswerPaper), source)) => shared_questions()
                .and_then(|_| source.parse())
                .map_or_else(Self::Skipped, |paper| Self::Paper(Arc::new(paper))),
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
            let file = FolderFile::at(&path, folder);
            (path, (stamp, file))
        };
        let new: Vec<_> = listing.files.into_par_iter().map(look).collect();
        let changed = gone.iter().chain(&new).map(|(path, _)| path);
        let changes = FolderChanges {
            witnesses: changed.filter(|path| Witness::is_named_like_one(path)).cloned().collect(),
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

    pub fn papers(&self) -> impl Iterator<Item = (&Path, &Arc<AnswerPaper>)> {
        self.files.iter().filter_map(|(path, (_, file))| match file {
            FolderFile::Paper(paper) => Some((path.as_path(), paper)),
            _ => None,
        })
    }

    /// The folder's corrections, and an error for each file of corrections that is not being used.
    pub fn corrections(&self) -> (Corrections, Vec<FileError>) {
        let (mut corrections, mut unused) = (Corrections::default(), Vec::new());
        for (_, file) in self.files.values() {
            match file {
                FolderFile::Corrections(Ok(read)) => corrections = read.clone(),
                FolderFile::Corrections(Err(error)) => unused.push(error.clone()),
                _ => {}
            }
        }
        (corrections, unused)
    }

    /// Every file that the results may come from, whether or not it could be read.
    pub fn inputs(&self) -> impl Iterator<Item = &PathBuf> {
        self.files.keys().filter(|path| is_ron(path) || Witness::is_named_like_one(path))
    }

    /// Why each file that is neither an attempt nor one of the program's own is left out.
    pub fn skipped(&self) -> impl Iterator<Item = &FileError> {
        self.files.values().filter_map(|(_, file)| match file {
            FolderFile::Skipped(error) => Some(error),
            _ => None,
        })
    }
}
