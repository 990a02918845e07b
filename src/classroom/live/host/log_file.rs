//! A file that the host only adds lines to, and reads again after a restart.
//!
//! It is not synced after each line, so it outlasts the killing of the program but may lose its last lines in a power cut.

use std::fs::File;
use std::io::{Read as _, Seek as _, SeekFrom, Write as _};
use std::marker::PhantomData;
use std::path::{Path, PathBuf};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::basics::message::message;
use crate::basics::source::{FileError, FormatOne};
use crate::storage::cannot_be_saved;

#[derive(Deserialize, Serialize)]
struct FirstLine {
    format: FormatOne,
}

/// An open log. Each line after the first is one `Line`, in JSON.
pub(super) struct LineLog<Line> {
    file: File,
    path: PathBuf,
    whole_lines_length: u64,
    /// Lines that could not be written. They go before the next line, so that the log has no gap.
    unwritten: Vec<u8>,
    lines: PhantomData<Line>,
}

impl<Line: Serialize + DeserializeOwned> LineLog<Line> {
    /// Opens or makes the log, and gives its lines up to the first that is not whole.
    pub fn open(path: &Path) -> Result<(Self, Vec<Line>), FileError> {
        let (mut bytes, mut lines) = (Vec::new(), Vec::new());
        let opened = File::options().read(true).write(true).create(true).truncate(false).open(path);
        let file =
            opened.and_then(|mut file| file.read_to_end(&mut bytes).map(|_| file)).map_err(cannot_be_saved(path))?;
        let mut log =
            Self { file, path: path.to_owned(), whole_lines_length: 0, unwritten: vec![], lines: PhantomData };
        let mut whole = bytes.split_inclusive(|&byte| byte == b'\n').filter(|line| line.ends_with(b"\n"));
        let Some(first) = whole.next() else {
            return log.write(&FirstLine { format: FormatOne }).map(|()| (log, lines));
        };
        serde_json::from_slice::<FirstLine>(first).map_err(|error| {
            FileError::whole(&path.display().to_string(), message!("file-cannot-be-read", error = error.to_string()))
        })?;
        log.whole_lines_length = first.len() as u64;
        for (line, length) in whole.map_while(|line| Some((serde_json::from_slice(line).ok()?, line.len()))) {
            lines.push(line);
            log.whole_lines_length += length as u64;
        }
        log.file.set_len(log.whole_lines_length).map_err(cannot_be_saved(path))?;
        Ok((log, lines))
    }

    pub fn add(&mut self, line: &Line) -> Result<(), FileError> {
        self.write(line)
    }

    /// Waits until the lines so far are on the disk.
    pub fn sync(&self) -> Result<(), FileError> {
        self.file.sync_data().map_err(cannot_be_saved(&self.path))
    }

    fn write(&mut self, line: &impl Serialize) -> Result<(), FileError> {
        self.unwritten.extend(serde_json::to_vec(line).unwrap_or_default().into_iter().chain([b'\n']));
        let written =
            self.file.seek(SeekFrom::Start(self.whole_lines_length)).and_then(|_| self.file.write_all(&self.unwritten));
        written.map_err(cannot_be_saved(&self.path))?;
        self.whole_lines_length += std::mem::take(&mut self.unwritten).len() as u64;
        Ok(())
    }
}
