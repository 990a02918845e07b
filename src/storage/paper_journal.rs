//! The journal of an answer paper that is being answered, from which it can be resumed after a crash.
//!
//! The first line is the paper as it was begun. Each later line records an answer, or the time that has been used.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::durable::unique_name;
use super::journal::{self, line, read_line};
use super::{AnswerPaper, Conduct, Journal, LoadedFiles, RecordFolder, Store};
use crate::basics::source::FileError;

/// A line of a paper's journal, after the first.
#[derive(Deserialize, Serialize)]
enum PaperLine {
    /// The index of a question, and the place of the answer that was chosen for it.
    Chose(usize, usize),
    /// It is spelled like the line of a drill's journal, so that one function writes both.
    Ran(Conduct),
}

/// An answer paper that was read back from its journal, and can be resumed.
pub struct UnfinishedPaper {
    pub paper: AnswerPaper,
    pub journal: Journal,
}

impl Journal {
    pub fn note_answer(&mut self, question_index: usize, chosen: usize) {
        self.append(line(&PaperLine::Chose(question_index, chosen)));
    }
}

fn open(path: &Path) -> Result<Option<UnfinishedPaper>, FileError> {
    let Some((journal, text)) = Journal::open_lines(path)? else { return Ok(None) };
    let mut paper: AnswerPaper = read_line(path, 0, text.lines().next().unwrap_or_default())?;
    for (index, text) in text.lines().enumerate().skip(1) {
        match read_line(path, index, text)? {
            PaperLine::Chose(at, chosen) => {
                paper.answers.get_mut(at).into_iter().for_each(|it| it.chosen = Some(chosen))
            }
            PaperLine::Ran(conduct) => paper.conduct = conduct,
        }
    }
    Ok(Some(UnfinishedPaper { paper, journal }))
}

impl Store {
    pub fn start_paper_journal(&self, paper: &AnswerPaper) -> Journal {
        let name = Path::new(RecordFolder::PaperJournals.name()).join(unique_name("paper", journal::EXTENSION));
        Journal::create(self.folders.for_journals().into_iter().map(|root| root.join(&name)).collect(), paper)
    }

    /// The papers that have a journal which no running copy of the program is writing.
    pub fn unfinished_papers(&self) -> LoadedFiles<UnfinishedPaper> {
        self.read_files(RecordFolder::PaperJournals, |file| open(&file.path))
    }
}
