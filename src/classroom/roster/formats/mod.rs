//! Opening a roster's file. Its kind is told from its first bytes, because offices name all sorts of files ".xls".

mod delimited;
mod old_workbook;
mod tagged;
mod workbook;

use std::path::Path;

use super::table::RosterSheet;
use crate::basics::message::message;
use crate::basics::source::{FileError, Source, read_bytes};

const ZIP_ARCHIVE: &[u8] = b"PK\x03\x04";
/// The start of an .xls or .doc file, and of any workbook that has a password.
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";
const DOCUMENTS_AND_PICTURES: [&[u8]; 4] = [b"%PDF", b"{\\rtf", b"\x89PNG", b"\xff\xd8\xff"];

/// A file, or pasted text, that a roster is to be read from.
#[derive(Clone, Debug)]
pub struct RosterSource {
    /// What to call it in a message.
    pub label: String,
    /// There is always at least one.
    pub sheets: Vec<RosterSheet>,
}

impl RosterSource {
    pub fn open(path: &Path) -> Result<Self, FileError> {
        Self::from_bytes(&path.display().to_string(), &read_bytes(path)?)
    }

    pub fn from_bytes(label: &str, bytes: &[u8]) -> Result<Self, FileError> {
        let sheets = if bytes.starts_with(ZIP_ARCHIVE) {
            workbook::read(bytes)
        } else if bytes.starts_with(COMPOUND_FILE) {
            old_workbook::read(bytes)
        } else if DOCUMENTS_AND_PICTURES.iter().any(|start| bytes.starts_with(start)) {
            Err(workbook::not_a_spreadsheet())
        } else {
            return Self::from_text(&Source::from_bytes(label, bytes));
        };
        Ok(Self::new(label, sheets.map_err(|cause| FileError::whole(label, cause))?))
    }

    /// Reads cells that were copied in a spreadsheet, or any other text.
    pub fn pasted(label: &str, text: &str) -> Result<Self, FileError> {
        Self::from_text(&Source::from_bytes(label, text.as_bytes()))
    }

    fn from_text(source: &Source) -> Result<Self, FileError> {
        let (label, text) = (source.label(), source.text().trim_end_matches('\0'));
        if text.contains('\0') {
            return Err(FileError::whole(label, workbook::not_a_spreadsheet()));
        }
        // Not for users: the first line of a web page that was saved as one file.
        if text.starts_with("MIME-Version:") {
            return Err(FileError::whole(label, message!("roster-web-archive")));
        }

        let sheets = match tagged::is_tagged(text) {
            true => tagged::read(text).map_err(|cause| FileError::whole(label, cause))?,
            false => vec![delimited::read(label, text)?],
        };
        Ok(Self::new(label, sheets))
    }

    fn new(label: &str, mut sheets: Vec<RosterSheet>) -> Self {
        sheets.resize_with(sheets.len().max(1), RosterSheet::default);
        Self { label: label.to_owned(), sheets }
    }
}
