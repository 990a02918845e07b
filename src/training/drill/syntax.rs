//! Tells quoted text and comments from the rest of a RON file, for the work that is done on its text.

/// The part of a file in which a character stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextRegion {
    /// Field names, numbers, brackets and the like. A closing quote and the first slash of a comment count as code.
    Code,
    Quoted,
    Comment,
}

/// Each character of the text, with its byte offset and its region.
pub fn characters(text: &str) -> impl Iterator<Item = (usize, char, TextRegion)> {
    text.char_indices().scan((TextRegion::Code, ' '), |(region, previous), (offset, letter)| {
        *region = match (*region, letter) {
            (TextRegion::Comment, '\n') => TextRegion::Code,
            (TextRegion::Code, '/') if *previous == '/' => TextRegion::Comment,
            (TextRegion::Code, '"') if *previous != '\\' => TextRegion::Quoted,
            (TextRegion::Quoted, '"') if *previous != '\\' => TextRegion::Code,
            (unchanged, _) => unchanged,
        };
        // A backslash that is itself escaped escapes nothing.
        *previous = if (*previous, letter) == ('\\', '\\') { ' ' } else { letter };
        Some((offset, letter, *region))
    })
}
