//! Writing a file so that it outlasts a crash or a power cut.
//!
//! A file's bytes and its name reach the disk separately, and both have done so when a function here returns. Only
//! then may another copy, a journal or a reminder be deleted.

use std::fs::{File, Metadata};
use std::hash::{BuildHasher as _, RandomState};
use std::io::{self, Write as _};
use std::path::Path;

use tempfile::NamedTempFile;

use super::remove_or_log;

/// The folder that a file is in, even if its path is a bare name.
pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Writes a file so that, after a crash or a power cut, it has either all its old contents or all its new ones.
/// Whatever had the name is replaced, and a link is not followed. The folder must exist.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    rename_into_place(write_temporary(folder_of(path), bytes, None)?, path)
}

/// Writes a file as [`write_atomically`] does, unless there already is one of that name.
pub fn write_if_absent(path: &Path, bytes: &[u8]) -> io::Result<()> {
    match write_temporary(folder_of(path), bytes, None)?.persist_noclobber(path) {
        Ok(file) => sync_name(&file, path),
        Err(failure) if failure.error.kind() == io::ErrorKind::AlreadyExists => Ok(()),
        Err(failure) => Err(failure.error),
    }
}

/// Gives a temporary file its name, in place of any file that has it.
pub(super) fn rename_into_place(temporary: NamedTempFile, path: &Path) -> io::Result<()> {
    // On Windows, only the standard library's rename replaces a file that another program is reading.
    let (file, temporary) = temporary.keep()?;
    std::fs::rename(&temporary, path).inspect_err(|_| remove_or_log(&temporary))?;
    sync_name(&file, path)
}

/// A name that no other file has, on any PC. Only the letters and digits of `stem` are used.
pub(super) fn unique_name(stem: &str, extension: &str) -> String {
    let stem: String =
        stem.chars().map(|letter| if letter.is_ascii_alphanumeric() { letter } else { '-' }).take(80).collect();
    // Each `RandomState` has keys of its own, which start from the system's random numbers.
    format!("{stem}-{:016x}.{extension}", RandomState::new().hash_one(&stem))
}

/// Writes the bytes to the disk, in a temporary file in that folder. If it is to replace a file, it gets that file's
/// permissions before it gets any bytes.
pub(super) fn write_temporary(folder: &Path, bytes: &[u8], replaced: Option<&Metadata>) -> io::Result<NamedTempFile> {
    let builder = &mut tempfile::Builder::new();
    // A temporary file is private, but an instructor must be able to read what is handed in.
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let mut temporary = builder.tempfile_in(folder)?;
    if let Some(Err(error)) = replaced.map(|replaced| copy_permissions(replaced, temporary.as_file())) {
        log::info!("a file in {} cannot keep its owner or its permissions: {error}", folder.display());
    }
    temporary.as_file_mut().write_all(bytes)?;
    temporary.as_file().sync_all()?;
    Ok(temporary)
}

#[cfg(unix)]
fn copy_permissions(from: &Metadata, to: &File) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt as _, fchown};
    let owned = fchown(to, Some(from.uid()), Some(from.gid())).or_else(|_| fchown(to, None, Some(from.gid())));
    to.set_permissions(from.permissions()).and(owned)
}

/// Elsewhere a new file takes its permissions from its folder.
#[cfg(not(unix))]
fn copy_permissions(_: &Metadata, _: &File) -> io::Result<()> {
    Ok(())
}

/// Makes a folder, and any above it that are missing.
pub(super) fn make_folder(folder: &Path) -> io::Result<()> {
    let missing: Vec<&Path> = folder.ancestors().take_while(|it| !it.as_os_str().is_empty() && !it.exists()).collect();
    std::fs::create_dir_all(folder)?;
    missing.into_iter().try_for_each(|made| sync_folder(folder_of(made)))
}

/// Makes a folder for secrets, which only this user can read. On Windows the user's own data folder is already so.
pub fn make_private_folder(folder: &Path) -> io::Result<()> {
    make_folder(folder)?;
    #[cfg(unix)]
    if let Err(error) = std::fs::set_permissions(folder, std::os::unix::fs::PermissionsExt::from_mode(0o700)) {
        log::warn!("{} cannot be made private: {error}", folder.display());
    }
    Ok(())
}

/// Waits until the name that an open file has just been given is on the disk.
pub(super) fn sync_name(file: &File, path: &Path) -> io::Result<()> {
    // Most file systems write the name out with the file, which is all that can be done if the folder cannot be synced.
    file.sync_all()?;
    sync_folder(folder_of(path))
}

/// Waits until a file that is already there, and its name, are on the disk. The run that wrote it may have been killed.
pub fn sync_existing(path: &Path) -> io::Result<()> {
    // Windows syncs only a file that is open for writing.
    match File::options().append(true).open(path) {
        Ok(file) => sync_name(&file, path),
        Err(error) if cannot_be_synced(&error) => sync_folder(folder_of(path)),
        Err(error) => Err(error),
    }
}

/// A folder that may be written but not listed cannot be synced, and nor can one on some network shares. That is no
/// error, but a disk that fails is one.
fn sync_folder(folder: &Path) -> io::Result<()> {
    let mut options = File::options();
    #[cfg(windows)]
    {
        const FILE_FLAG_BACKUP_SEMANTICS: u32 = 0x0200_0000;
        std::os::windows::fs::OpenOptionsExt::custom_flags(options.write(true), FILE_FLAG_BACKUP_SEMANTICS);
    }
    match options.read(true).open(folder).and_then(|folder| folder.sync_all()) {
        // Windows has many codes for "not on this kind of disk", and there the file's own sync has written its name.
        Err(error) if cfg!(windows) || cannot_be_synced(&error) => Ok(()),
        outcome => outcome,
    }
}

fn cannot_be_synced(error: &io::Error) -> bool {
    use io::ErrorKind::{InvalidInput, PermissionDenied, ReadOnlyFilesystem, Unsupported};
    matches!(error.kind(), InvalidInput | PermissionDenied | ReadOnlyFilesystem | Unsupported)
}
