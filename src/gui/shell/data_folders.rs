//! Opening the data folder at the start, when it may be on a server that is slow or away.

use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::basics::message::{Message, message};
use crate::basics::source::FileError;
use crate::gui::shell::background_job::with_time_limit;
use crate::storage::{DataFolders, SettingsFile, exports};

/// A server that is away keeps each request waiting for half a minute or more. A sleeping disk wakes sooner than this.
pub const HOME_ANSWERS_WITHIN: Duration = Duration::from_secs(5);

/// The folders that this run works in, and what was first read from them.
pub struct OpenedFolders {
    pub folders: DataFolders,
    pub settings: Result<SettingsFile, FileError>,
    pub exports: PathBuf,
    /// What to tell the user, if the data folder could not be reached.
    pub notice: Option<Message>,
}

/// If the data folder cannot be made, or does not answer in time, the whole run works in the spare folder. The window
/// then never waits for the server again, and a later start takes the work home.
pub fn open_data_folders(folders: DataFolders, patience: Duration) -> OpenedFolders {
    let read = |home: &Path| (SettingsFile::open(home), exports(home));
    let home = folders.home.clone();
    let answer = with_time_limit(patience, move || std::fs::create_dir_all(&home).ok().map(|()| read(&home))).flatten();
    if answer.is_none()
        && let Some(spare) = folders.without_home()
    {
        log::warn!("{} cannot be reached, so this run works in {}", folders.home.display(), spare.home.display());
        let (settings, exports) = (SettingsFile::open(&spare.home), spare.home.join("exports"));
        let notice = Some(message!("storage-home-away", home = folders.home));
        return OpenedFolders { folders: spare, settings, exports, notice };
    }
    let (settings, exports) = answer.unwrap_or_else(|| read(&folders.home));
    OpenedFolders { folders, settings, exports, notice: None }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn folders_under(root: &Path) -> DataFolders {
        let [home, spare, temporary] = ["home", "spare", "temporary"].map(|name| root.join(name));
        DataFolders { local: home.clone(), home, spare: Some(spare), temporary }
    }

    #[test]
    fn the_spare_folder_stands_in_only_for_a_data_folder_that_cannot_be_made() {
        let root = tempfile::tempdir().unwrap();
        let (folders, patience) = (folders_under(root.path()), Duration::from_secs(600));
        std::fs::write(&folders.home, "").unwrap();
        let opened = open_data_folders(folders.clone(), patience);
        assert!(Some(opened.folders.home) == folders.spare && opened.notice.is_some());

        std::fs::remove_file(&folders.home).unwrap();
        let opened = open_data_folders(folders.clone(), patience);
        assert!(opened.folders == folders && opened.notice.is_none());
    }

    /// Reading a named pipe that nobody writes never ends, like asking a server that is away.
    #[cfg(unix)]
    #[test]
    fn a_data_folder_that_never_answers_does_not_stop_the_window_from_opening() {
        let root = tempfile::tempdir().unwrap();
        let folders = folders_under(root.path());
        std::fs::create_dir(&folders.home).unwrap();
        assert!(
            std::process::Command::new("mkfifo").arg(folders.home.join("settings.ron")).status().unwrap().success()
        );
        let opened = open_data_folders(folders.clone(), Duration::from_millis(10));
        assert!(Some(opened.folders.local) == folders.spare && opened.settings.is_ok());
    }
}
