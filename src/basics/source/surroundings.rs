//! What is written round the place where the parser stopped: the words on each side, and the brackets that are open.
//!
//! The parser says only what it wanted. This gives an error the file's own words to name the place by.

/// One word, number, quoted text or mark of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Token<'a> {
    pub text: &'a str,
    /// Its offset in the file, in bytes.
    pub start: usize,
}

impl Token<'_> {
    pub fn end(self) -> usize {
        self.start + self.text.len()
    }

    pub fn is_word(self) -> bool {
        self.text.starts_with(|first: char| first.is_alphabetic() || first == '_')
    }

    pub fn is_quoted(self) -> bool {
        self.text.starts_with('"')
    }
}

/// A bracket that has been opened.
#[derive(Clone, Debug)]
pub(super) struct Bracket<'a> {
    pub opening: Token<'a>,
    /// The word that stands before it, such as `Approach`.
    pub word: Option<Token<'a>>,
    /// The names of the fields that stand directly inside it, as far as the place.
    pub fields: Vec<Token<'a>>,
    /// The field whose value is being read.
    open_field: Option<Token<'a>>,
}

impl Bracket<'_> {
    pub fn closing(&self) -> &'static str {
        match self.opening.text {
            "[" => "]",
            "{" => "}",
            _ => ")",
        }
    }
}

/// One place in a file.
#[derive(Debug, Default)]
pub(super) struct Surroundings<'a> {
    pub previous: Option<Token<'a>>,
    /// The token at the place, or the first after it. It is `None` at the end of the file.
    pub next: Option<Token<'a>>,
    open: Vec<Bracket<'a>>,
}

impl<'a> Surroundings<'a> {
    pub fn at(offset: usize, text: &'a str) -> Self {
        let mut found = Self::default();
        for token in tokens(text) {
            if token.end() > offset {
                found.next = Some(token);
                break;
            }
            let word = found.previous.filter(|previous| previous.is_word());
            match (token.text, found.open.last_mut()) {
                ("(" | "[" | "{", _) => {
                    found.open.push(Bracket { opening: token, word, fields: vec![], open_field: None })
                }
                (")" | "]" | "}", _) => _ = found.open.pop(),
                (":", Some(bracket)) => {
                    bracket.open_field = word;
                    bracket.fields.extend(word);
                }
                (",", Some(bracket)) => bracket.open_field = None,
                _ => {}
            }
            found.previous = Some(token);
        }
        found
    }

    /// The innermost bracket that is open.
    pub fn bracket(&self) -> Option<&Bracket<'a>> {
        self.open.last()
    }

    /// The field whose own value stands at the place.
    pub fn field(&self) -> Option<Token<'a>> {
        self.bracket()?.open_field
    }

    pub fn follows(&self, mark: &str) -> bool {
        self.previous.is_some_and(|previous| previous.text == mark)
    }

    pub fn is_before(&self, mark: &str) -> bool {
        self.next.is_some_and(|next| next.text == mark)
    }
}

/// The column in a line as its author wrote it, for a column of that line after values were filled into it.
pub(super) fn column_as_written(column: usize, filled: &str, written: &str) -> usize {
    let offset: usize = filled.chars().take(column.saturating_sub(1)).map(char::len_utf8).sum();
    let start = match tokens(filled).position(|token| token.end() > offset) {
        _ if written.starts_with(&filled[..offset]) => Some(offset),
        _ if written.ends_with(&filled[offset..]) => Some(written.len() - (filled.len() - offset)),
        index => index.and_then(|index| tokens(written).nth(index)).map(|token| token.start),
    };
    start.map_or(column, |start| 1 + written[..start].chars().count())
}

/// The tokens of a file, without its spaces and comments.
fn tokens(text: &str) -> impl Iterator<Item = Token<'_>> {
    let mut rest = text;
    std::iter::from_fn(move || {
        loop {
            rest = rest.trim_start();
            rest = match (rest.strip_prefix("//"), rest.strip_prefix("/*")) {
                (Some(comment), _) => comment.split_once('\n').map_or("", |(_, after)| after),
                (_, Some(comment)) => comment.split_once("*/").map_or("", |(_, after)| after),
                (None, None) => break,
            };
        }
        let is_in_word = |letter: char| letter.is_alphanumeric() || matches!(letter, '_' | '.' | '-' | '+' | '$');
        let length = match rest.chars().next()? {
            '"' => quoted_length(rest),
            first if is_in_word(first) => rest.find(|letter| !is_in_word(letter)).unwrap_or(rest.len()),
            mark => mark.len_utf8(),
        };
        let token = Token { text: &rest[..length], start: text.len() - rest.len() };
        rest = &rest[length..];
        Some(token)
    })
}

/// The length of the quoted text that `rest` begins with, quotes included.
fn quoted_length(rest: &str) -> usize {
    let mut is_escaped = false;
    let is_closing = |&(_, letter): &(usize, char)| {
        let is_closing = letter == '"' && !is_escaped;
        is_escaped = letter == '\\' && !is_escaped;
        is_closing
    };
    rest.char_indices().skip(1).find(is_closing).map_or(rest.len(), |(index, _)| index + 1)
}
