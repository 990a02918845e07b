//! The one place where a file's bytes become values, and where its faults get a line and column.

mod choices;
mod disk;
mod error;
mod kind;
mod name;
mod surroundings;
mod syntax;

use std::sync::OnceLock;

use ron::extensions::Extensions;
use ron::value::RawValue;
use serde::Deserialize;

use super::message::{Message, message};

pub use disk::{find_file, read_bytes};
pub use error::{Cause, FileAdvice, FileError, LineAndColumn, Mistake, Mistakes, Problems};
pub use kind::FileKind;
pub use name::{Name, SourcePosition};
use syntax::{Explanation, SyntaxError};

/// The limit on nested values. Real files nest about ten deep.
const DEEPEST_NESTING: usize = 100;

/// The layout in which the program writes a file. Its line ends are the same on every system, because a record that is
/// handed in is known by its text.
pub fn file_layout() -> ron::ser::PrettyConfig {
    ron::ser::PrettyConfig::new().new_line("\n")
}

/// A file's text and what to call it in a message.
#[derive(Clone, Debug, Default)]
pub struct Source {
    label: String,
    text: String,
    /// A changed copy of the text, which is parsed to explain an error. It is kept here because values borrow their text.
    probe: OnceLock<String>,
    /// The text as its author wrote it, if values have since been filled into its lines.
    as_written: Option<String>,
}

impl Source {
    pub fn new(label: impl Into<String>, text: impl Into<String>) -> Self {
        Self { label: label.into(), text: text.into(), probe: OnceLock::new(), as_written: None }
    }

    /// The same file with values filled into its lines. Errors still give the columns of the file as it was written.
    pub fn filled_in(&self, text: String) -> Self {
        Self { as_written: Some(self.text.clone()), ..Self::new(&self.label, text) }
    }

    fn as_written(&self, place: LineAndColumn) -> LineAndColumn {
        let index = place.line.saturating_sub(1);
        let lines =
            self.as_written.as_ref().and_then(|written| written.lines().nth(index).zip(self.text.lines().nth(index)));
        let column = lines.map(|(written, filled)| surroundings::column_as_written(place.column, filled, written));
        LineAndColumn { column: column.unwrap_or(place.column), ..place }
    }

    pub fn label(&self) -> &str {
        &self.label
    }

    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn parse<'a, T: Deserialize<'a>>(&'a self) -> Result<T, FileError> {
        if self.text.trim().is_empty() {
            return Err(FileError::whole(&self.label, message!("file-is-empty")));
        }
        parser().from_str(&self.text).map_err(|error| self.syntax_error::<T>(&error))
    }

    /// Where a marked name or item stands in this text.
    pub fn place(&self, mark: SourcePosition) -> Option<LineAndColumn> {
        self.place_of(mark.offset_in(&self.text)?)
    }

    fn place_of(&self, offset: usize) -> Option<LineAndColumn> {
        let before = self.text.get(..offset)?;
        let line_start = before.rfind('\n').map_or(0, |newline| newline + 1);
        let (line, column) = (1 + before.matches('\n').count(), 1 + before[line_start..].chars().count());
        Some(self.as_written(LineAndColumn { line, column }))
    }

    /// The position at which `text` first appears in the file.
    pub fn mark_of(&self, text: &str) -> SourcePosition {
        self.text.find(text).map(|at| SourcePosition::of(&self.text[at..])).unwrap_or_default()
    }

    /// Adds the name of this file, and the line and column, to a mistake.
    pub fn explain(&self, mistake: Mistake) -> FileError {
        FileError { file: self.label.clone(), place: self.place(mistake.mark), cause: mistake.cause }
    }

    fn syntax_error<'a, T: Deserialize<'a>>(&'a self, error: &ron::error::SpannedError) -> FileError {
        let ron::error::Span { start, end } = &error.span;
        // A span over several lines begins at the last thing that was right.
        let at = if start.line == end.line { start } else { end };
        let line = self.text.lines().nth(at.line.saturating_sub(1)).unwrap_or_default();
        let syntax_error = SyntaxError::new(&self.text, error);
        let probe = syntax_error
            .probe()
            .and_then(|text| Some(self.probe.get_or_init(|| text.clone())).filter(|kept| **kept == text));
        let probed = probe.and_then(|text| parser().from_str::<T>(text).err());
        let Explanation { offset, cause } = syntax_error.explain(probed.as_ref().map(|error| &error.code));
        let curly = ['“', '”', '‘', '’'];
        let has_unclosed_quote = |line: &str| line.contains(curly) && line.matches('"').count() % 2 == 1;
        let with_curly_quotes = if line.contains(curly) {
            Some(message!("file-curly-quotes-here", cause))
        } else {
            let earlier = self.text.lines().take(at.line).position(has_unclosed_quote);
            earlier.map(|index| message!("file-curly-quotes-earlier", cause, line = index + 1))
        };
        let cause = with_curly_quotes.map_or(cause, |it| it.with_advice(message!("file-curly-quotes-advice")));
        let place = offset
            .and_then(|offset| self.place_of(offset))
            .or(Some(self.as_written(LineAndColumn { line: at.line, column: at.col })));
        FileError { file: self.label.clone(), place, cause }
    }
}

fn parser() -> ron::Options {
    ron::Options::default().with_default_extension(Extensions::IMPLICIT_SOME).with_recursion_limit(DEEPEST_NESTING)
}

/// Marks the start of each item of a list that was read a second time as raw text.
pub fn marks(items: &[&RawValue]) -> Vec<SourcePosition> {
    items.iter().map(|item| SourcePosition::of(item.trim().get_ron())).collect()
}

/// The text with single spaces, and none at either end. This lets an author break long text over several lines.
pub fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The `format` field of a file. Reading it refuses versions that this release does not know.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, serde::Serialize)]
#[serde(try_from = "u32", into = "u32")]
pub struct FormatOne;

impl TryFrom<u32> for FormatOne {
    type Error = Message;

    fn try_from(version: u32) -> Result<Self, Message> {
        match version {
            1 => Ok(Self),
            _ => Err(message!("file-unknown-format", version)),
        }
    }
}

impl From<FormatOne> for u32 {
    fn from(_: FormatOne) -> Self {
        1
    }
}
