//! Offers the words that would have been accepted, and points out the one that was probably meant.

use crate::basics::message::{Message, message};

/// How alike two words must be, from 0 to 1, for one to be taken for a misspelling of the other.
const LEAST_LIKENESS: f64 = 0.55;
const LONGEST_COMPARED: usize = 40;

fn letters(word: &str) -> String {
    word.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).take(LONGEST_COMPARED).collect()
}

fn likeness(one: &str, other: &str) -> f64 {
    let (one, other) = (letters(one), letters(other));
    let is_part = one.len().min(other.len()) >= 3 && (one.contains(&other) || other.contains(&one));
    let by_edits = strsim::normalized_damerau_levenshtein(&one, &other);
    if is_part { by_edits.max(LEAST_LIKENESS + by_edits / 10.0) } else { by_edits }
}

/// The item whose word is most like `written`, if any is like it at all.
pub(super) fn nearest<T: Copy>(written: &str, items: &[T], word: impl Fn(T) -> String) -> Option<T> {
    let rated = items.iter().rev().map(|&item| (item, likeness(written, &word(item))));
    rated.filter(|&(_, likeness)| likeness >= LEAST_LIKENESS).max_by(|a, b| a.1.total_cmp(&b.1)).map(|(item, _)| item)
}

/// Lists the choices. `kind` is the parser's name for what they are, which only chooses among the catalogue's words.
pub(super) fn offer(written: &str, kind: &str, choices: &[&str]) -> Message {
    let listed = choices.iter().map(|&choice| message!("file-syntax-choice", choice, key = format!("{kind}_{choice}")));
    let names = listed.reduce(|earlier, next| message!("file-syntax-choice-list", earlier, next));
    let Some(names) = names else { return message!("file-syntax-no-choices") };
    match nearest(written, choices, str::to_owned) {
        Some(nearest) => message!("file-syntax-nearest-choice", nearest, names),
        None => message!("file-syntax-choices", names),
    }
}
