//! Puts each error of the parser into the manual's words. The parser's own are those of a Rust programmer.

use ron::Error;

use super::surroundings::{Surroundings, Token};
use super::{Cause, choices};
use crate::basics::message::{Message, message};

/// More of a word or a text than this is not repeated in an error.
const LONGEST_SHOWN: usize = 40;

/// An error of the parser, with the text that it was reading.
pub(super) struct SyntaxError<'a> {
    text: &'a str,
    code: &'a Error,
    /// The offset that the parser had reached.
    cursor: usize,
    around: Surroundings<'a>,
}

/// What is wrong, and the offset to which the author is sent. With no offset, the parser's own place stands.
pub(super) struct Explanation {
    pub offset: Option<usize>,
    pub cause: Cause,
}

impl Explanation {
    fn at(token: Option<Token<'_>>, cause: impl Into<Cause>) -> Self {
        Self { offset: token.map(|token| token.start), cause: cause.into() }
    }
}

impl<'a> SyntaxError<'a> {
    pub fn new(text: &'a str, error: &'a ron::error::SpannedError) -> Self {
        let end = error.span.end;
        let line_start: usize = text.split_inclusive('\n').take(end.line.saturating_sub(1)).map(str::len).sum();
        let in_line: usize = text[line_start..].chars().take(end.col.saturating_sub(1)).map(char::len_utf8).sum();
        let cursor = line_start + in_line;
        Self { text, code: &error.code, cursor, around: Surroundings::at(cursor, text) }
    }

    /// The text up to here with an unknown word at its end, if a word was wanted and something else stands in its
    /// place. The parser lists the choices only for a word, so it is asked again with that text.
    pub fn probe(&self) -> Option<String> {
        let wants_word = matches!(self.code, Error::ExpectedIdentifier | Error::SuggestRawIdentifier(_));
        self.around.next.filter(|_| wants_word).map(|next| format!("{} _: ", &self.text[..next.start]))
    }

    /// `probed` is the parser's answer to the text that [`Self::probe`] gave.
    pub fn explain(&self, probed: Option<&Error>) -> Explanation {
        let (previous, next) = (self.around.previous, self.around.next);
        match self.code {
            Error::NoSuchEnumVariant { expected, found, outer } => {
                let kind = outer.as_deref().unwrap_or_default();
                let problem = message!("file-syntax-unknown-word", kind, word = shortened(found));
                Explanation::at(self.last_read(), problem.with_accepted(choices::offer(found, kind, expected)))
            }
            Error::NoSuchStructField { expected, found, .. } => {
                let problem = message!("file-syntax-unknown-field", word = shortened(found));
                Explanation::at(self.last_read(), problem.with_accepted(choices::offer(found, "", expected)))
            }
            Error::MissingStructField { field, .. } => self.missing_field(field),
            Error::DuplicateStructField { field, .. } => Explanation::at(
                self.last_read(),
                message!("file-syntax-field-twice", field).with_advice(message!("file-syntax-field-twice-advice")),
            ),
            Error::ExpectedDifferentLength { expected, found } => self.wrong_count(expected, *found),
            Error::InvalidValueForType { expected, .. } => {
                self.wanted_instead_of(self.last_read(), wanted_value(expected))
            }
            Error::ExpectedDifferentStructName { expected, found } => self.wrong_heading(expected, found),
            Error::ExpectedIdentifier | Error::SuggestRawIdentifier(_) | Error::InvalidIdentifier(_) => {
                self.not_a_word(probed)
            }
            Error::ExpectedComma
            | Error::ExpectedArrayEnd
            | Error::ExpectedMapEnd
            | Error::ExpectedOptionEnd
            | Error::ExpectedStructLikeEnd => self.not_continued(),
            Error::ExpectedStructLike if let Some(word) = previous.filter(|previous| previous.is_word()) => {
                Explanation::at(previous, message!("file-syntax-needs-brackets", word = shown(word)))
            }
            Error::ExpectedStructLike
            | Error::ExpectedNamedStructLike(_)
            | Error::ExpectedStructName(_)
            | Error::ExpectedUnit => self.wanted(message!("file-syntax-wanted-round-brackets")),
            Error::ExpectedArray => self.wanted(message!("file-syntax-wanted-list")),
            Error::ExpectedMap => self.wanted(message!("file-syntax-wanted-curly-brackets")),
            Error::ExpectedMapColon => self.wanted_instead_of(next, message!("file-syntax-wanted-colon")),
            Error::ExpectedBoolean => self.wanted(message!("file-syntax-wanted-true-or-false")),
            Error::ExpectedInteger | Error::InvalidIntegerDigit { .. } => {
                self.wanted(message!("file-syntax-wanted-whole-number"))
            }
            Error::ExpectedFloat | Error::FloatUnderscore | Error::UnderscoreAtBeginning => {
                self.wanted(message!("file-syntax-wanted-number"))
            }
            Error::ExpectedString | Error::ExpectedByteString | Error::ExpectedChar | Error::ExpectedByteLiteral => {
                self.wanted(message!("file-syntax-wanted-text"))
            }
            Error::ExpectedOption | Error::ExpectedRawValue | Error::ExpectedRangeSyntax | Error::UnexpectedChar(_) => {
                self.wanted(message!("file-syntax-wanted-value"))
            }
            Error::IntegerOutOfBounds => Explanation::at(self.last_read(), message!("file-syntax-number-out-of-range")),
            Error::ExpectedStringEnd => Explanation::at(next.or(previous), message!("file-syntax-quote-not-closed")),
            Error::Eof => self.ends_early(),
            Error::TrailingCharacters => Explanation::at(
                next,
                message!("file-syntax-after-the-end").with_advice(message!("file-syntax-after-the-end-advice")),
            ),
            Error::UnclosedBlockComment | Error::UnclosedLineComment => {
                Explanation::at(None, message!("file-syntax-comment-not-closed"))
            }
            Error::ExpectedAttribute | Error::ExpectedAttributeEnd | Error::NoSuchExtension(_) => {
                Explanation::at(None, message!("file-syntax-hash").with_advice(message!("file-syntax-hash-advice")))
            }
            Error::ExceededRecursionLimit => Explanation::at(
                None,
                message!("file-nested-too-deep").with_advice(message!("file-nested-too-deep-advice")),
            ),
            Error::InvalidEscape(_) => {
                Explanation::at(None, message!("file-backslash").with_advice(message!("file-backslash-advice")))
            }
            // The program's own readers word their errors from the catalogue, but serde turns each into text at once.
            Error::Message(error) if !is_for_programmers(error) => {
                Explanation::at(None, message!("file-syntax-worded", error))
            }
            // That leaves serde's own remarks, errors of writing and of bytes, and whatever a later parser adds.
            _ => Explanation::at(None, message!("file-syntax-not-understood")),
        }
    }

    /// The token that the parser has just read, or is part of the way through.
    fn last_read(&self) -> Option<Token<'a>> {
        self.around.next.filter(|next| next.start < self.cursor).or(self.around.previous)
    }

    fn line_of(&self, token: Token<'_>) -> usize {
        1 + self.text[..token.start].matches('\n').count()
    }

    /// Something was wanted where a value begins. The parser may have stopped before that value, or after it.
    fn wanted(&self, wanted: Message) -> Explanation {
        let is_at_start =
            self.around.previous.is_none() || ["(", "[", "{", ",", ":"].iter().any(|mark| self.around.follows(mark));
        self.wanted_instead_of(if is_at_start { self.around.next } else { self.last_read() }, wanted)
    }

    fn wanted_instead_of(&self, token: Option<Token<'_>>, wanted: Message) -> Explanation {
        let Some(found) = token.map(shown) else { return self.ends_early() };
        let is_blank = self.around.follows(":") && [",", ")"].contains(&found.as_str());
        if let Some(field) = self.around.field().filter(|_| is_blank) {
            return Explanation::at(token, message!("file-syntax-no-value", field = shown(field)));
        }
        let word = self.around.bracket().and_then(|bracket| bracket.word.filter(|_| bracket.fields.is_empty()));
        let problem = match self.around.field().or(word).map(shown) {
            Some(owner) => message!("file-syntax-wanted-by", owner, wanted, found),
            None => message!("file-syntax-wanted", wanted, found),
        };
        Explanation::at(token, self.with_hint(problem))
    }

    /// Adds the likely reason for a problem, where the text beside it shows one.
    fn with_hint(&self, problem: Message) -> Cause {
        let (previous, next) = (self.around.previous, self.around.next);
        let runs_on = |text: &Token<'_>| {
            text.is_quoted() && next.is_some_and(|next| next.start == text.end() && next.text != "(")
        };
        match previous.filter(runs_on) {
            Some(text) => problem.with_advice(message!("file-syntax-quote-advice", line = self.line_of(text))),
            None if self.around.is_before("#") => problem.with_advice(message!("file-syntax-hash-advice")),
            None => problem.into(),
        }
    }

    fn ends_early(&self) -> Explanation {
        let Some(bracket) = self.around.bracket() else {
            return Explanation::at(None, message!("file-syntax-ends-early"));
        };
        let (opening, closing) = (bracket.opening.text, bracket.closing());
        Explanation::at(
            None,
            message!("file-syntax-bracket-not-closed", opening, closing, line = self.line_of(bracket.opening)),
        )
    }

    /// A value has been read, and neither a comma nor the closing bracket comes after it.
    fn not_continued(&self) -> Explanation {
        let (Some(next), Some(bracket)) = (self.around.next, self.around.bracket()) else { return self.ends_early() };
        let (closing, line) = (bracket.closing(), self.line_of(bracket.opening));
        let is_closing = [")", "]", "}"].contains(&next.text);
        match (self.around.previous, bracket.word) {
            _ if next.start < self.cursor => {
                self.wanted_instead_of(Some(next), message!("file-syntax-wanted-plain-number"))
            }
            (Some(word), _) if word.is_word() && next.text == "(" && next.start == word.end() => {
                Explanation::at(Some(next), message!("file-syntax-takes-no-brackets", word = shown(word)))
            }
            (_, Some(word)) if next.text == closing => {
                Explanation::at(Some(next), message!("file-syntax-too-few", word = shown(word)))
            }
            (_, None) if next.text == closing => {
                Explanation::at(Some(next), message!("file-syntax-too-few-in-brackets"))
            }
            (_, Some(word)) if self.around.follows(",") && !is_closing => {
                let problem = message!("file-syntax-too-many", word = shown(word), line);
                Explanation::at(Some(next), problem.with_advice(message!("file-syntax-too-many-advice")))
            }
            _ => {
                let problem = match is_closing || self.around.follows(",") {
                    true => message!("file-syntax-wanted-closing", closing, line, found = shown(next)),
                    false => message!("file-syntax-wanted-comma", closing, found = shown(next)),
                };
                Explanation::at(Some(next), self.with_hint(problem))
            }
        }
    }

    fn not_a_word(&self, probed: Option<&Error>) -> Explanation {
        let Some(next) = self.around.next else { return self.ends_early() };
        let (wanted, kind, expected) = match probed {
            Some(Error::NoSuchEnumVariant { expected, outer, .. }) => {
                (message!("file-syntax-wanted-word"), outer.as_deref().unwrap_or_default(), expected)
            }
            Some(Error::NoSuchStructField { expected, .. }) => (message!("file-syntax-wanted-field"), "", expected),
            _ => return self.wanted_instead_of(Some(next), message!("file-syntax-wanted-word")),
        };
        let mut explanation = self.wanted_instead_of(Some(next), wanted);
        if explanation.cause.advice.is_none() {
            explanation.cause = explanation.cause.problem.with_accepted(choices::offer(next.text, kind, expected));
        }
        explanation
    }

    fn missing_field(&self, field: &str) -> Explanation {
        let Some(bracket) = self.around.bracket() else {
            return Explanation::at(None, message!("file-syntax-not-understood"));
        };
        let problem = message!("file-syntax-missing-field", field, line = self.line_of(bracket.opening));
        match choices::nearest(field, &bracket.fields, |token| token.text.to_owned()) {
            Some(near) => Explanation::at(
                Some(near),
                problem.with_advice(message!("file-syntax-missing-field-advice", word = shown(near), field)),
            ),
            None => Explanation::at(bracket.word.or(Some(bracket.opening)), problem),
        }
    }

    /// `expected` is such as "tuple variant Step::Approach with 3 elements".
    fn wrong_count(&self, expected: &str, given: usize) -> Explanation {
        let bracket = self.around.bracket();
        let word = bracket.and_then(|bracket| bracket.word);
        let problem = match (expected.split(' ').rev().find_map(|part| part.parse::<usize>().ok()), word.map(shown)) {
            (Some(wanted), Some(word)) => message!("file-syntax-wrong-count", word, wanted, given),
            (Some(wanted), None) => message!("file-syntax-wrong-count-in-brackets", wanted, given),
            (None, _) => message!("file-syntax-too-few-in-brackets"),
        };
        Explanation::at(word.or(bracket.map(|bracket| bracket.opening)), problem)
    }

    /// A word stands where an opening bracket, or the one word that may come before it, was wanted.
    fn wrong_heading(&self, expected: &str, found: &str) -> Explanation {
        let word = shortened(found);
        match self.around.bracket() {
            None => Explanation::at(self.last_read(), message!("file-syntax-wrong-heading", word, expected)),
            Some(_) if self.around.is_before("(") => {
                Explanation::at(self.last_read(), message!("file-syntax-word-before-bracket", word))
            }
            Some(_) => self.wanted_instead_of(self.last_read(), message!("file-syntax-wanted-round-brackets")),
        }
    }
}

fn shown(token: Token<'_>) -> String {
    shortened(token.text)
}

fn shortened(text: &str) -> String {
    let start: String = text.lines().next().unwrap_or_default().chars().take(LONGEST_SHOWN).collect();
    // A character that cannot be seen is given by its number, so that it can be looked for and cannot upset a terminal.
    let visible = |letter: char| match letter.is_control() || matches!(letter, '\u{200b}' | '\u{feff}') {
        true => format!("U+{:04X}", u32::from(letter)),
        false => letter.to_string(),
    };
    start.chars().map(visible).chain((start.len() < text.len()).then(|| "…".to_owned())).collect()
}

/// The words of serde's and ron's descriptions. They give no typed form of these, so the text has to be read.
fn words_of(description: &str) -> impl Iterator<Item = &str> {
    description.split(|letter: char| !letter.is_alphanumeric())
}

fn is_for_programmers(description: &str) -> bool {
    const TELLTALES: [&str; 16] = [
        "enum",
        "struct",
        "variant",
        "tuple",
        "newtype",
        "unit",
        "sequence",
        "map",
        "option",
        "string",
        "integer",
        "integral",
        "boolean",
        "identifier",
        "ron",
        "serde",
    ];
    words_of(description).any(|word| TELLTALES.contains(&word))
}

/// What a description such as "an 8-bit unsigned integer" or "a nonzero u16" asks for.
fn wanted_value(expected: &str) -> Message {
    let has = |wanted: &[&str]| words_of(expected).any(|word| wanted.contains(&word));
    let least = u8::from(has(&["nonzero"]));
    if has(&["i8", "i16", "i32", "i64", "isize", "signed"]) {
        message!("file-syntax-wanted-whole-number")
    } else if has(&["u8"]) || has(&["8"]) && has(&["bit"]) {
        message!("file-syntax-wanted-whole-number-in-range", least, most = u8::MAX.to_string())
    } else if has(&["u16"]) || has(&["16"]) && has(&["bit"]) {
        message!("file-syntax-wanted-whole-number-in-range", least, most = u16::MAX.to_string())
    } else if has(&["u32"]) || has(&["32"]) && has(&["bit"]) {
        message!("file-syntax-wanted-whole-number-in-range", least, most = u32::MAX.to_string())
    } else if has(&["u64", "usize", "unsigned"]) {
        message!("file-syntax-wanted-whole-number-in-range", least, most = u64::MAX.to_string())
    } else if has(&["f32", "f64"]) {
        message!("file-syntax-wanted-number")
    } else if has(&["string", "character"]) {
        message!("file-syntax-wanted-text")
    } else if has(&["boolean"]) {
        message!("file-syntax-wanted-true-or-false")
    } else if has(&["sequence", "array"]) {
        message!("file-syntax-wanted-list")
    } else if is_for_programmers(expected) {
        message!("file-syntax-wanted-value")
    } else {
        // The program's own readers say what they want in the catalogue's words.
        message!("file-syntax-worded", error = expected)
    }
}
