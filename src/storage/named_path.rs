//! Writing to a path that the user has named, which may be a link, a device or a pipe as well as a file.

use std::fs::File;
use std::io::{self, Write as _};
use std::path::{Component, Path, PathBuf, Prefix};

use same_file::Handle;

use super::durable::{folder_of, make_folder, rename_into_place, write_atomically, write_temporary};

/// As many links in a row as Linux follows.
const MOST_LINKS: usize = 40;

/// What a path leads to.
enum Target {
    /// An ordinary file, or the place for a new one. No link is left at the end of this path.
    File(PathBuf),
    /// Something that takes bytes as they come: a device, a pipe, or a file that the shell has opened for us.
    Stream,
}

impl Target {
    fn of(path: &Path) -> io::Result<Self> {
        if is_windows_device(path) {
            return Ok(Self::Stream);
        }
        match path.metadata() {
            Ok(found) if !found.is_file() && !found.is_dir() => return Ok(Self::Stream),
            Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error),
            _ => {}
        }
        let mut path = path.to_owned();
        for _ in 0..MOST_LINKS {
            if is_open_descriptor(&path) {
                return Ok(Self::Stream);
            }
            let Ok(next) = path.read_link() else { break };
            path = folder_of(&path).join(next);
        }
        Ok(Self::File(path))
    }
}

/// Whether this is a name such as `NUL`, `CON` or `\\.\pipe\name`.
fn is_windows_device(path: &Path) -> bool {
    std::path::absolute(path).is_ok_and(|path| {
        matches!(path.components().next(), Some(Component::Prefix(prefix)) if matches!(prefix.kind(), Prefix::DeviceNS(_)))
    })
}

/// Whether this is a name such as `/dev/fd/1`, to which `/dev/stdout` leads.
fn is_open_descriptor(path: &Path) -> bool {
    let is_list_of_descriptors =
        |folder: PathBuf| folder.ends_with("fd") && (folder.starts_with("/proc") || folder.starts_with("/dev"));
    cfg!(unix) && folder_of(path).canonicalize().is_ok_and(is_list_of_descriptors)
}

/// Whether writing to this path would replace something. A device or a pipe holds nothing that could be lost.
pub fn is_occupied(path: &Path) -> bool {
    matches!(Target::of(path), Ok(Target::File(file)) if file.exists())
}

/// Writes to whatever the path leads to. A link stays a link, and a device stays a device.
pub(super) fn write_through(path: &Path, bytes: &[u8]) -> io::Result<()> {
    match Target::of(path)? {
        Target::Stream => write_stream(path, bytes),
        Target::File(file) if file.exists() => replace(&file, bytes),
        Target::File(file) => make_folder(folder_of(path)).and_then(|()| write_atomically(&file, bytes)),
    }
}

fn write_stream(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // Opened a second time, a file would have two positions, and what is printed next would overwrite these bytes.
    if path.is_file() {
        let target = Handle::from_path(path).ok();
        let mut own_streams = [Handle::stdout(), Handle::stderr()].into_iter().flatten();
        if let Some(mut own) = own_streams.find(|own| Some(own) == target.as_ref()) {
            return own.as_file_mut().write_all(bytes);
        }
    }
    File::options().write(true).append(path.is_file()).open(path)?.write_all(bytes)
}

/// Gives an existing file new contents. That is atomic, unless the file has other names or its folder is read-only.
fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // A rename would replace even a file that its owner has protected, so the right to write it is proved first.
    let mut file = File::options().write(true).open(path)?;
    let old = file.metadata()?;
    if old.permissions().readonly() {
        return Err(io::ErrorKind::PermissionDenied.into());
    }
    match write_temporary(folder_of(path), bytes, Some(&old)) {
        Ok(temporary) if count_of_names(&file)? == 1 => {
            drop(file);
            return rename_into_place(temporary, path);
        }
        // The temporary file has at least shown that the disk has room.
        Ok(_) => {}
        Err(error) if error.kind() == io::ErrorKind::PermissionDenied => {}
        Err(error) => return Err(error),
    }
    file.write_all(bytes)?;
    file.set_len(bytes.len() as u64)?;
    file.sync_all()
}

/// How many hard links a file has. A rename would leave the old contents under all the other names.
fn count_of_names(file: &File) -> io::Result<u64> {
    #[cfg(windows)]
    let count = winapi_util::file::information(file)?.number_of_links();
    #[cfg(not(windows))]
    let count = std::os::unix::fs::MetadataExt::nlink(&file.metadata()?);
    // Some network shares say 0.
    Ok(count.max(1))
}
