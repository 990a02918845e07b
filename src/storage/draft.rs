//! Drafts: what is in an editor and has not been saved, kept on disk so that neither leaving nor a crash loses it.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::durable::{make_folder, unique_name};
use super::{Library, LibraryFolder, LoadedFiles, write_atomically};
use crate::basics::message::message;
use crate::basics::source::{FileError, FormatOne, Source};

/// The editor that a draft belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub enum DraftKind {
    Drill,
    Demonstration,
    Station,
}

/// The unsaved state of one document. It need not be complete, or free of mistakes.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
pub struct Draft {
    pub format: FormatOne,
    pub kind: DraftKind,
    /// What a list of drafts calls it. It may be empty.
    pub title: String,
    /// The document, in whatever form its editor reads.
    pub text: String,
    /// The text of its station, so that the draft opens wherever the station's file has gone. It is empty
    /// if the document is itself a station.
    pub station: String,
    /// The file of the library that saving replaces, if the document has been saved before.
    #[serde(default)]
    pub saved_as: Option<PathBuf>,
}

/// The file in which one editor keeps its draft.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DraftFile(PathBuf);

impl Library {
    /// A file for a new draft. Nothing is written yet.
    pub fn new_draft_file(&self) -> DraftFile {
        DraftFile(self.folder(LibraryFolder::Drafts).join(unique_name("draft", "ron")))
    }

    /// The drafts of one kind, oldest first.
    pub fn drafts(&self, kind: DraftKind) -> LoadedFiles<(DraftFile, Draft)> {
        let open = |path: &Path| Ok((DraftFile(path.to_owned()), Source::read(path)?.parse::<Draft>()?));
        let mut found = self.read(LibraryFolder::Drafts, open);
        found.whole.retain(|(_, draft)| draft.kind == kind);
        found
    }
}

impl DraftFile {
    pub fn path(&self) -> &Path {
        &self.0
    }

    /// Replaces the draft. After a crash the file holds either the earlier draft or this one.
    pub fn write(&self, draft: &Draft) -> Result<(), FileError> {
        let written = ron::to_string(draft).map_err(std::io::Error::other).and_then(|text| {
            self.0.parent().map_or(Ok(()), make_folder)?;
            write_atomically(&self.0, text.as_bytes())
        });
        written.map_err(|error| {
            FileError::whole(&self.0.display().to_string(), message!("storage-cannot-be-saved", error))
        })
    }

    /// Deletes the draft, if it was ever written.
    pub fn delete(&self) {
        if self.0.exists() {
            super::remove_or_log(&self.0);
        }
    }
}
