//! Pieces of a drill file, kept just as the file spells them.
//!
//! A piece may hold `$names`, so it has no one value until a variant has been chosen. Keeping the spelling is also
//! what lets the editor save any step or condition that it did not make itself, with nothing lost.

use crate::railway::script::quoted;
use crate::training::drill_text::{TextRegion, characters, escape_dollars};

/// A step of a script, or a `$name` that stands for steps.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StepSpelling(pub(super) String);

/// A condition, or a `$name` that stands for conditions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ConditionSpelling(pub(super) String);

/// Words in quotes, a message of the catalogue, or a `$name` that stands for either.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ProseSpelling(pub(super) String);

/// Any other value, such as a number or the name of a line in quotes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ValueSpelling(pub(super) String);

impl ProseSpelling {
    /// These very words, in every variant.
    pub(super) fn fixed(words: &str) -> Self {
        Self(literal(words))
    }
}

/// The text in quotes, with nothing in it that could be taken for a `$name`.
pub(super) fn literal(text: &str) -> String {
    escape_dollars(&quoted(text))
}

/// Whether the whole piece is one `$name`.
pub(super) fn is_bare_name(spelling: &str) -> bool {
    spelling.starts_with('$')
}

/// Whether `$name` stands anywhere in the spelling.
pub(super) fn uses_name(spelling: &str, name: &str) -> bool {
    spelling.split('$').skip(1).any(|rest| rest.strip_prefix(name).is_some_and(|after| !after.starts_with(is_in_word)))
}

fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

/// A value, such as "DM", and the name that is to stand for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct NamedValue {
    pub name: String,
    pub value: String,
}

/// Puts `$name` in place of each value that stands in quotes as whole words. The longest value wins.
pub(super) fn with_names(spelling: &str, values: &[NamedValue]) -> String {
    let (mut named, mut copied_to) = (String::new(), 0);
    for (offset, _, region) in characters(spelling) {
        let (before, rest) = spelling.split_at(offset);
        // The digits of an escape such as `\u{24}` are no word, and nor is a piece of a message's id.
        let is_start = !before.ends_with(|letter| is_in_word(letter) || matches!(letter, '$' | '{' | '-' | '\\'));
        if offset < copied_to || region != TextRegion::Quoted || !is_start {
            continue;
        }
        let is_here = |it: &&NamedValue| {
            !it.value.is_empty() && rest.strip_prefix(&it.value).is_some_and(|after| !after.starts_with(is_in_word))
        };
        if let Some(found) = values.iter().filter(is_here).max_by_key(|it| it.value.len()) {
            named.extend([&spelling[copied_to..offset], "$", &found.name]);
            copied_to = offset + found.value.len();
        }
    }
    named + &spelling[copied_to..]
}

#[cfg(test)]
mod tests {
    use super::{NamedValue, literal, uses_name, with_names};

    #[test]
    fn only_whole_words_in_quotes_become_names() {
        let values = [("line", "DM"), ("called", "Down main"), ("point", "24"), ("lie", "Normal")]
            .map(|(name, value)| NamedValue { name: name.into(), value: value.into() });
        let named = |text| with_names(text, &values);
        assert_eq!(named(r#"X("UN:DM", "DMT", Normal, 24)"#), r#"X("UN:$line", "DMT", Normal, 24)"#);
        assert_eq!(named(&literal("$5 on the Down main at 24.")), r#""\u{24}5 on the $called at $point.""#);
        assert!(uses_name(r#""$train, $goods""#, "train") && !uses_name(r#""$train2""#, "train"));
    }
}
