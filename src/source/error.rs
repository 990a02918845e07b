use std::fmt;

use super::Mark;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub line: usize,
    pub column: usize,
}

/// Something wrong in a file that has been parsed. `Source::explain` gives it a file and line.
#[derive(Clone, Debug)]
pub struct Mistake {
    pub mark: Mark,
    pub cause: String,
}

/// What a user is told about a bad file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileError {
    pub file: String,
    pub place: Option<Place>,
    pub cause: String,
}

impl FileError {
    /// A fault of the file as a whole, with no one line to blame.
    pub fn whole(file: &str, cause: impl Into<String>) -> Self {
        Self { file: file.to_owned(), place: None, cause: cause.into() }
    }
}

impl fmt::Display for FileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.place {
            Some(Place { line, column }) => write!(f, "{}:{line}:{column}: {}", self.file, self.cause),
            None => write!(f, "{}: {}", self.file, self.cause),
        }
    }
}

impl std::error::Error for FileError {}
