//! The results as they are saved and printed: the mark sheet, a report on each trainee, and the lists.

mod csv;
mod heading;
mod mark_sheet;
mod page;
mod report;
mod table;
mod workbook;

use std::path::Path;

use super::Results;
use crate::basics::progress::Progress;
use crate::basics::source::FileError;
use crate::storage::{file_name, write_output};

impl Results {
    /// Saves a CSV file with a row for each trainee and task.
    pub fn save_sheet(&self, path: &Path) -> Result<(), FileError> {
        write_output(path, csv::contents(self), &self.inputs)
    }

    /// Saves the mark sheet as an Excel workbook.
    pub fn save_workbook(&self, path: &Path) -> Result<(), FileError> {
        write_output(path, workbook::contents(self), &self.inputs)
    }

    /// Saves the mark sheet as a page to print.
    pub fn save_page(&self, path: &Path) -> Result<(), FileError> {
        write_output(path, Ok(page::contents(self)), &self.inputs)
    }

    /// Saves a page for each trainee. The files are numbered, because two names may give the same file name.
    pub fn save_reports(&self, folder: &Path, progress: &Progress) -> Result<(), FileError> {
        progress.begin(self.rows.len());
        let writer = report::ReportWriter::new(self);
        for (number, row) in (1..).zip(&self.rows) {
            let path = folder.join(format!("{number:02} {}.html", file_name(&row.trainee.name)));
            write_output(&path, Ok(writer.contents(row)), &self.inputs)?;
            progress.advance();
        }
        Ok(())
    }
}
