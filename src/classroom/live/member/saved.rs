//! What a trainee's PC keeps on disk about classes: its secret, and the seat that it last had.

use std::net::SocketAddr;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::basics::calendar::RealTime;
use crate::basics::message::Message;
use crate::basics::source::{FormatOne, Source};
use crate::classroom::RosterEntry;
use crate::network::{HostFingerprint, PcSecret};
use crate::storage::{make_private_folder, remove_or_log, write_atomically, write_if_absent};

const FOLDER: &str = "live-seat";

fn read<T: serde::de::DeserializeOwned>(path: &Path) -> Option<T> {
    let read = path.exists().then(|| Source::read(path)?.parse())?;
    read.inspect_err(|error| log::warn!("{error}")).ok()
}

/// A failure is only logged. The trainee can still take part, but must be let in afresh after a restart.
fn write(path: &Path, value: &impl Serialize, write: fn(&Path, &[u8]) -> std::io::Result<()>) {
    let text =
        path.parent().map_or(Ok(()), make_private_folder).and(ron::to_string(value).map_err(std::io::Error::other));
    let written = text.and_then(|text| write(path, text.as_bytes()));
    written.unwrap_or_else(|error| log::warn!("{} cannot be saved: {error}", path.display()));
}

#[derive(Deserialize, Serialize)]
#[serde(rename = "PcSecret")]
struct SecretFile {
    format: FormatOne,
    secret: PcSecret,
}

/// This PC's secret, which is made when it is first needed.
pub(super) fn secret(local: &Path) -> Result<PcSecret, Message> {
    let path = local.join(FOLDER).join("secret.ron");
    let stored = || read(&path).map(|file: SecretFile| file.secret);
    let is_damaged = path.exists();
    if let Some(secret) = stored() {
        return Ok(secret);
    }
    let file = SecretFile { format: FormatOne, secret: PcSecret::new()? };
    // Of two copies of the program that start together, both must end up with the one secret that is on the disk.
    write(&path, &file, if is_damaged { write_atomically } else { write_if_absent });
    Ok(stored().unwrap_or(file.secret))
}

/// The seat that this PC had in a class that it has not left. It does not hold the code.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(rename = "LiveSeat")]
pub struct SavedSeat {
    pub(super) format: FormatOne,
    pub title: String,
    pub trainee: RosterEntry,
    pub joined: RealTime,
    pub address: SocketAddr,
    pub(super) host: HostFingerprint,
}

impl SavedSeat {
    fn path(local: &Path) -> PathBuf {
        local.join(FOLDER).join("seat.ron")
    }

    pub fn read(local: &Path) -> Option<Self> {
        read(&Self::path(local))
    }

    pub(super) fn save(&self, local: &Path) {
        write(&Self::path(local), self, write_atomically);
    }

    pub fn forget(local: &Path) {
        Some(Self::path(local)).iter().filter(|path| path.exists()).for_each(|path| remove_or_log(path));
    }
}
