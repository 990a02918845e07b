//! Where the user's files are kept.
//!
//! On Windows the data folder is under Roaming AppData, so that records follow a trainee from PC to PC. A lab may
//! keep that on a server, so whatever is written often, or must be written when the server is away, stays on the PC.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use directories::ProjectDirs;

const PROGRAM: &str = "panel-trainer";

/// The folders that the system gives this user. Asking for one that is on a server can be slow, so it is done once.
static SYSTEM_FOLDERS: LazyLock<Option<ProjectDirs>> = LazyLock::new(|| ProjectDirs::from("", "", PROGRAM));

fn folder_in_variable(name: &str) -> Option<PathBuf> {
    std::env::var_os(name).filter(|path| !path.is_empty()).map(PathBuf::from)
}

fn chosen_home() -> Option<PathBuf> {
    folder_in_variable("PANEL_TRAINER_HOME")
}

/// Our folder under one of the two AppData folders of Windows. The system names neither while either is away.
fn under_app_data(variable: &str) -> Option<PathBuf> {
    Some(folder_in_variable(variable).filter(|_| cfg!(windows))?.join(PROGRAM).join("data"))
}

/// The user's data folder, which `PANEL_TRAINER_HOME` overrides.
pub fn home() -> Option<PathBuf> {
    let of_system = || Some(SYSTEM_FOLDERS.as_ref()?.data_dir().to_owned());
    chosen_home().or_else(of_system).or_else(|| under_app_data("APPDATA")).or_else(local_home)
}

/// The folder for journals, the log and crash reports. Only on Windows does it differ from the data folder.
pub fn local_home() -> Option<PathBuf> {
    chosen_home().or_else(local_folder_of_system)
}

fn local_folder_of_system() -> Option<PathBuf> {
    // Not for users: the name of an environment variable.
    under_app_data("LOCALAPPDATA").or_else(|| Some(SYSTEM_FOLDERS.as_ref()?.data_local_dir().to_owned()))
}

/// The folder for exports. It is among the user's documents if possible, where it is easy to find.
pub fn exports(home: &Path) -> PathBuf {
    // Not for users: the name of a folder, which must stay the same when the language changes.
    let documents = || Some(directories::UserDirs::new()?.document_dir()?.join("Panel Trainer"));
    chosen_home().is_none().then(documents).flatten().unwrap_or_else(|| home.join("exports"))
}

/// All the folders in which one user's records may be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DataFolders {
    pub home: PathBuf,
    /// Where journals are written.
    pub local: PathBuf,
    /// Where records wait while `home` cannot be written. It is on this PC, and it outlasts a restart.
    pub spare: Option<PathBuf>,
    /// The last resort. The system may empty it at any restart, so nothing there is called safe.
    pub temporary: PathBuf,
}

impl DataFolders {
    /// The folders that go with this data folder.
    pub fn around(data_folder: &Path) -> Self {
        let local = local_home().filter(|_| home().is_some_and(|home| home == data_folder));
        let state = || Some(SYSTEM_FOLDERS.as_ref()?.state_dir()?.to_owned());
        let on_this_pc = if cfg!(target_os = "linux") { state() } else { local_folder_of_system() };
        // The spare folders are named after the data folder, so that two data folders do not share one. The first
        // release gave the temporary folder its name, and may have left records in it.
        let letters: String = data_folder.to_string_lossy().chars().filter(char::is_ascii_alphanumeric).collect();
        let tail = &letters[letters.len().saturating_sub(60)..];
        let whole_path = std::path::absolute(data_folder).unwrap_or_else(|_| data_folder.to_owned());
        Self {
            home: data_folder.to_owned(),
            local: local.unwrap_or_else(|| data_folder.to_owned()),
            spare: on_this_pc
                .map(|folder| folder.join(format!("spare-{:016x}", super::fingerprint(&whole_path.to_string_lossy())))),
            temporary: std::env::temp_dir().join(format!("{PROGRAM}-{tail}")),
        }
    }

    /// The folders for a run in which the data folder cannot be reached, with the spare folder in its place. None if
    /// the spare folder cannot be made either.
    pub fn without_home(&self) -> Option<Self> {
        let spare = self.spare.clone().filter(|spare| super::durable::make_folder(spare).is_ok())?;
        let local = if self.local == self.home { spare.clone() } else { self.local.clone() };
        Some(Self { home: spare, local, spare: None, temporary: self.temporary.clone() })
    }

    /// Where a record may be written, best first.
    pub(super) fn for_records(&self) -> Vec<&Path> {
        [Some(&self.home), self.spare.as_ref(), Some(&self.temporary)]
            .into_iter()
            .flatten()
            .map(AsRef::as_ref)
            .collect()
    }

    /// Where a journal may be written, best first. The first release wrote it where it wrote records.
    pub(super) fn for_journals(&self) -> Vec<&Path> {
        let mut folders = self.for_records();
        folders.insert(0, &self.local);
        folders.dedup();
        folders
    }
}
