//! The comments of a station file, which the parser does not keep.
//!
//! Each is kept with the field or the entry that it stood above or beside, and is written above that again. If the entry
//! has changed, the comment keeps its place in the list.
//!
//! Not for users: the strings here spell parts of the file.

use super::StationDocument;

pub const INDENT: &str = "    ";
/// The fields whose text is kept whole, with any comments in it.
const KEPT_WHOLE: [&str; 2] = ["plan", "editor"];

/// One line of comment.
#[derive(Clone, Debug)]
pub struct Comment {
    /// The comment with its two slashes.
    text: String,
    place: CommentPlace,
}

#[derive(Clone, Debug, PartialEq)]
enum CommentPlace {
    Heading,
    Field(String),
    /// An entry of a list, with the line that it was written as after the last edit.
    Entry {
        field: String,
        index: usize,
        line: Option<String>,
    },
    Foot,
}

/// A field of the file as it is written. A list has a line for each entry, between its first line and its last.
pub struct WrittenField<'a> {
    pub name: &'a str,
    pub lines: Vec<&'a str>,
}

impl WrittenField<'_> {
    fn entries(&self) -> &[&str] {
        self.lines.get(1..self.lines.len().saturating_sub(1)).unwrap_or_default()
    }
}

impl StationDocument {
    pub(super) fn has_comments_in_lists(&self) -> bool {
        self.comments.iter().any(|comment| matches!(comment.place, CommentPlace::Entry { .. }))
    }

    /// Adds a line to the comment at the head of the file.
    pub(crate) fn add_heading(&mut self, words: &str) {
        self.comments.push(Comment { text: format!("// {words}"), place: CommentPlace::Heading });
    }

    /// Adds a comment above a field of the file, or above the entry of that field which has this index.
    pub(in crate::authoring) fn add_comment(&mut self, field: &str, index: Option<usize>, words: &str) {
        let field = field.to_owned();
        let place = match index {
            Some(index) => CommentPlace::Entry { field, index, line: None },
            None => CommentPlace::Field(field),
        };
        self.comments.push(Comment { text: format!("// {words}"), place });
    }
}

/// The length of the comment, string or other token with which the text begins.
fn token_length(text: &str) -> usize {
    let until = |from: usize, end: &str| text[from..].find(end).map_or(text.len(), |at| from + at + end.len());
    let hashes = text.strip_prefix('r').map(|rest| rest.len() - rest.trim_start_matches('#').len());
    if text.starts_with("//") {
        text.find('\n').unwrap_or(text.len())
    } else if text.starts_with("/*") {
        let (mut at, mut depth) = (2, 1);
        while depth > 0 && at < text.len() {
            (at, depth) = match &text.as_bytes()[at..] {
                [b'/', b'*', ..] => (at + 2, depth + 1),
                [b'*', b'/', ..] => (at + 2, depth - 1),
                _ => (at + 1, depth),
            };
        }
        at
    } else if let Some(hashes) = hashes.filter(|&hashes| text[1 + hashes..].starts_with('"')) {
        until(hashes + 2, &format!("\"{}", "#".repeat(hashes)))
    } else if let Some(inside) = text.strip_prefix('"') {
        let mut is_escaped = false;
        let closes = |letter: char| {
            let was_escaped = is_escaped;
            is_escaped = letter == '\\' && !was_escaped;
            letter == '"' && !was_escaped
        };
        inside.find(closes).map_or(text.len(), |at| at + 2)
    } else if text.starts_with('#') {
        until(0, "]")
    } else {
        let word = text.len() - text.trim_start_matches(|letter: char| letter.is_alphanumeric() || letter == '_').len();
        word.max(text.chars().next().map_or(0, char::len_utf8))
    }
}

/// Finds the comments in the text of a file that parses.
pub fn read(mut text: &str) -> Vec<Comment> {
    let mut comments: Vec<Comment> = Vec::new();
    let (mut depth, mut field, mut index) = (0_usize, String::new(), 0_usize);
    // Where a comment belongs if it is on the line of the last thing that was read.
    let mut beside: Option<CommentPlace> = None;
    let (mut expects_field, mut waiting) = (true, 0);
    while !text.is_empty() {
        let token;
        (token, text) = text.split_at(token_length(text));
        let entry = |index| match field.as_str() {
            "options" => CommentPlace::Field(field.clone()),
            _ => CommentPlace::Entry { field: field.clone(), index, line: None },
        };
        match token {
            _ if token.starts_with("//") || token.starts_with("/*") => {
                let place = match (depth, &beside) {
                    (0, _) if field.is_empty() => CommentPlace::Heading,
                    (2.., _) if KEPT_WHOLE.contains(&field.as_str()) => continue,
                    (1.., Some(place)) => place.clone(),
                    (0 | 1, _) => CommentPlace::Foot,
                    (2.., None) => entry(index),
                };
                let block = token.strip_prefix("/*").map(|inside| inside.strip_suffix("*/").unwrap_or(inside).trim());
                let lines = block.map_or_else(
                    || vec![token.to_owned()],
                    |it| it.lines().map(|line| format!("// {}", line.trim())).collect(),
                );
                comments.extend(
                    lines.iter().map(|line| Comment { text: line.trim_end().to_owned(), place: place.clone() }),
                );
                continue;
            }
            "\n" => beside = None,
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth = depth.saturating_sub(1),
            "," if depth == 1 => expects_field = true,
            "," if depth == 2 => index += 1,
            _ if depth == 1 && expects_field && token.starts_with(char::is_alphabetic) => {
                (field, index, expects_field) = (token.to_owned(), 0, false);
                for comment in comments[waiting..].iter_mut().filter(|comment| comment.place == CommentPlace::Foot) {
                    comment.place = CommentPlace::Field(field.clone());
                }
                (waiting, beside) = (comments.len(), Some(CommentPlace::Field(field.clone())));
            }
            _ if depth >= 2 && !token.trim().is_empty() => beside = Some(entry(index)),
            _ => {}
        }
    }
    comments
}

/// Divides the serialised file into its fields.
pub fn fields_of(entries: &str) -> Vec<WrittenField<'_>> {
    let mut fields: Vec<WrittenField<'_>> = Vec::new();
    for line in entries.lines() {
        let Some(inside) = line.strip_prefix(INDENT) else { continue };
        match (inside.split_once(':').filter(|_| inside.starts_with(char::is_alphabetic)), fields.last_mut()) {
            (Some((name, _)), _) => fields.push(WrittenField { name, lines: vec![line] }),
            (None, Some(field)) => field.lines.push(line),
            (None, None) => {}
        }
    }
    fields
}

/// The index of the entry that is written as `line`, or else the nearest to `index` that the list has.
fn place_among(entries: &[&str], index: usize, line: Option<&str>) -> usize {
    let same = (0..entries.len()).filter(|&at| line == Some(entries[at])).min_by_key(|at| at.abs_diff(index));
    same.unwrap_or(index).min(entries.len())
}

/// Notes how the entry of each comment is written, by which the entry is found after others have come and gone.
pub fn anchor(comments: &mut [Comment], fields: &[WrittenField<'_>]) {
    for comment in comments {
        if let CommentPlace::Entry { field, index, line } = &mut comment.place {
            let entries = fields.iter().find(|it| it.name == field).map_or(&[][..], WrittenField::entries);
            *index = place_among(entries, *index, line.as_deref());
            *line = entries.get(*index).map(|&entry| entry.to_owned());
        }
    }
}

/// The whole file: its fields with the comments put back, and a blank line round each list.
pub fn write(comments: &[Comment], fields: &[WrittenField<'_>]) -> String {
    let find = |name: &str| fields.iter().position(|field| field.name == name);
    // The comments above each line of each field. Those of the heading and the foot have the two places after the last.
    let (heading, foot) = ((fields.len(), 0), (fields.len(), 1));
    let mut above = std::collections::BTreeMap::<(usize, usize), Vec<&str>>::new();
    for Comment { text, place } in comments {
        let place = match place {
            CommentPlace::Heading => Some(heading),
            CommentPlace::Foot => None,
            CommentPlace::Field(name) => find(name).map(|field| (field, 0)),
            CommentPlace::Entry { field, index, line } => find(field).map(|field| {
                let entries = fields[field].entries();

                (field, if entries.is_empty() { 0 } else { 1 + place_among(entries, *index, line.as_deref()) })
            }),
        };
        above.entry(place.unwrap_or(foot)).or_default().push(text);
    }
    let remarks = |place, depth: usize| -> String {
        above.get(&place).into_iter().flatten().map(|text| format!("{}{text}\n", INDENT.repeat(depth))).collect()
    };
    let is_long = |field: usize| fields[field].lines.len() > 1 || fields[field].lines[0].contains('\n');
    let mut text = remarks(heading, 0) + "Station(\n";
    for (number, field) in fields.iter().enumerate() {
        if number > 0 && (is_long(number) || is_long(number - 1) || above.contains_key(&(number, 0))) {
            text.push('\n');
        }
        for (place, line) in field.lines.iter().enumerate() {
            if place > 1 && above.contains_key(&(number, place)) {
                text.push('\n');
            }
            text += &remarks((number, place), if place == 0 { 1 } else { 2 });
            text += line;
            text.push('\n');
        }
    }
    text + &remarks(foot, 1) + ")\n"
}
