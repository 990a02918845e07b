//! Tells which of the program's formats a file is in, even when the file has mistakes.

use super::Source;

/// The formats of the RON files that the program reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Attempt,
    /// A trainee's answers to the quiz of an assignment.
    AnswerPaper,
    Assignment,
    Demonstration,
    Drill,
    Station,
    Script,
}

impl Source {
    /// The format that the file names on its first line, or else the one that its fields suggest.
    ///
    /// The order of `kinds` matters. An attempt can hold the text of a drill, for example, so it is tried first.
    pub fn kind(&self) -> Option<FileKind> {
        let code = || self.text.lines().map(|line| line.split("//").next().unwrap_or_default());
        let has_field = |field: &str| {
            code().any(|line| {
                line.match_indices(field).any(|(at, _)| {
                    line[at + field.len()..]
                        .trim_start()
                        .strip_prefix(':')
                        .is_some_and(|value| value.trim_start().starts_with(['[', '(']) || value.trim().is_empty())
                        && !line[..at].ends_with(char::is_alphabetic)
                })
            })
        };
        let kinds = [
            ("sitting", FileKind::Attempt),
            ("answers_given", FileKind::AnswerPaper),
            ("tasks", FileKind::Assignment),
            ("acts", FileKind::Demonstration),
            ("goals", FileKind::Drill),
            ("rails", FileKind::Station),
            ("steps", FileKind::Script),
        ];
        let opening = code().map(str::trim).find(|line| !line.is_empty()).unwrap_or_default();
        let named = kinds.into_iter().find(|(_, kind)| opening.starts_with(&format!("{kind:?}")));
        named.or_else(|| kinds.into_iter().find(|(field, _)| has_field(field))).map(|(_, kind)| kind)
    }
}
