//! What the host keeps on disk, so that a class can be carried on after a crash or a power cut.
//!
//! It holds the code and the host's private key. So it is in this PC's own data folder and not in the results folder, which
//! trainees may be able to read.

use std::net::SocketAddr;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use serde::{Deserialize, Serialize};

use super::ClassSetup;
use super::room::SavedRoom;
use crate::basics::calendar::RealTime;
use crate::basics::message::Message;
use crate::basics::source::{FileError, FormatOne, Source};
use crate::classroom::RosterEntry;
use crate::network::{ClassCode, HostIdentity, PcKey, random_number};
use crate::storage::{LoadedFiles, cannot_be_saved, make_private_folder, write_atomically};

const CLASSES_FOLDER: &str = "live-classes";
const CLASS: &str = "class.ron";
pub(super) const ASSIGNMENT: &str = "assignment.ron";
pub(super) const SIGHTINGS: &str = "seen.log";
/// The file in a results folder that names the class that last used it. Results pass over hidden files.
const MARK: &str = ".live-class";

/// A name in the class, and the PC that has it.
#[derive(Clone, Deserialize, Serialize)]
pub(super) struct SavedName {
    pub trainee: RosterEntry,
    pub pc: Option<PcKey>,
}

/// The part of a class that changes.
#[derive(Clone, Deserialize, Serialize)]
pub(super) struct ClassProgress {
    pub seats: Vec<SavedName>,
    pub is_paused: bool,
    /// The id of each assignment that has been started. The last has a file of its own.
    pub assignment_ids: Vec<String>,
    pub room: Option<SavedRoom>,
}

#[derive(Clone, Deserialize, Serialize)]
#[serde(rename = "LiveClass")]
struct ClassFile {
    format: FormatOne,
    title: String,
    began: RealTime,
    code: ClassCode,
    identity: HostIdentity,
    listen: SocketAddr,
    results: PathBuf,
    has_list: bool,
    progress: ClassProgress,
}

/// A class that has been started and not ended.
#[derive(Clone)]
pub struct SavedClass {
    folder: PathBuf,
    file: ClassFile,
    is_discarded: Arc<AtomicBool>,
}

impl SavedClass {
    pub(super) fn new(setup: ClassSetup, local: &Path) -> Result<Self, Message> {
        let ClassSetup { title, trainees, results, listen, code } = setup;
        let has_list = !trainees.is_empty();
        let seats = trainees.into_iter().map(|trainee| SavedName { trainee, pc: None }).collect();
        let file = ClassFile {
            format: FormatOne,
            title,
            began: RealTime::now(),
            code: code.map_or_else(ClassCode::random, Ok)?,
            identity: HostIdentity::new()?,
            listen,
            results: std::path::absolute(&results).unwrap_or(results),
            has_list,
            progress: ClassProgress { seats, is_paused: false, assignment_ids: vec![], room: None },
        };
        let folder = local.join(CLASSES_FOLDER).join(format!("{:016x}", random_number()?));
        Ok(Self { folder, file, is_discarded: Arc::default() })
    }

    /// The classes on this PC that can be carried on, the latest first. This listens to nothing.
    pub fn all(local: &Path) -> LoadedFiles<Self> {
        let mut found = LoadedFiles { whole: vec![], damaged: vec![] };
        let folders = std::fs::read_dir(local.join(CLASSES_FOLDER)).into_iter().flatten().flatten().map(|it| it.path());
        for folder in folders.filter(|folder| folder.join(CLASS).exists()) {
            match Source::read(&folder.join(CLASS)).and_then(|source| source.parse()) {
                Ok(file) => found.whole.push(Self { folder, file, is_discarded: Arc::default() }),
                Err(error) => found.damaged.push(error),
            }
        }
        found.whole.sort_by_key(|class: &Self| std::cmp::Reverse(class.began()));
        found
    }

    /// The class that last used this results folder, if it can be carried on.
    pub fn of_results_folder(results: &Path, local: &Path) -> Option<Self> {
        let name = std::fs::read_to_string(results.join(MARK)).ok()?;
        let mut class = Self::all(local).whole.into_iter().find(|class| class.name() == name)?;
        class.file.results = std::path::absolute(results).ok()?;
        Some(class)
    }

    fn name(&self) -> String {
        self.folder.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }

    /// The same class, to be opened at another address.
    pub fn at(mut self, listen: SocketAddr) -> Self {
        self.file.listen = listen;
        self
    }

    pub fn title(&self) -> &str {
        &self.file.title
    }

    pub fn began(&self) -> RealTime {
        self.file.began
    }

    pub fn code(&self) -> &ClassCode {
        &self.file.code
    }

    pub fn results_folder(&self) -> &Path {
        &self.file.results
    }

    /// The class list. It is empty if the trainees type their names.
    pub fn list(&self) -> impl Iterator<Item = &RosterEntry> {
        self.file.progress.seats.iter().map(|seat| &seat.trainee).filter(|_| self.file.has_list)
    }

    /// Forgets the class. The attempts in its results folder are left alone.
    pub fn discard(&self) {
        self.is_discarded.store(true, Ordering::Relaxed);
        // The class's own file goes first, because Windows will not remove a folder while a log in it is open.
        let removed = std::fs::remove_file(self.file(CLASS)).and_then(|()| std::fs::remove_dir_all(&self.folder));
        removed.unwrap_or_else(|error| log::warn!("{} cannot be removed: {error}", self.folder.display()));
    }

    pub fn listen(&self) -> SocketAddr {
        self.file.listen
    }

    pub(super) fn identity(&self) -> &HostIdentity {
        &self.file.identity
    }

    pub(super) fn progress(&self) -> &ClassProgress {
        &self.file.progress
    }

    pub(super) fn file(&self, name: &str) -> PathBuf {
        self.folder.join(name)
    }

    /// Makes the results folder, which also shows that it can be written before any trainee has done any work.
    pub(super) fn mark_results_folder(&self) -> Result<(), FileError> {
        let folder = self.results_folder();
        let marked =
            std::fs::create_dir_all(folder).and_then(|()| write_atomically(&folder.join(MARK), self.name().as_bytes()));
        marked.map_err(cannot_be_saved(folder))
    }

    pub(super) fn save(&self, progress: &ClassProgress) -> Result<(), FileError> {
        let file = ClassFile { progress: progress.clone(), ..self.file.clone() };
        self.write(CLASS, ron::to_string(&file).map_err(std::io::Error::other))
    }

    pub(super) fn save_assignment(&self, text: &str) -> Result<(), FileError> {
        self.write(ASSIGNMENT, Ok(text.to_owned()))
    }

    fn write(&self, name: &str, text: std::io::Result<String>) -> Result<(), FileError> {
        if self.is_discarded.load(Ordering::Relaxed) {
            return Ok(());
        }
        let path = self.file(name);
        let written =
            make_private_folder(&self.folder).and(text).and_then(|text| write_atomically(&path, text.as_bytes()));
        written.map_err(cannot_be_saved(&path))
    }
}
