//! Finds the glossary's terms and the rule book's numbers in a finished sentence, so that they can be links.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::LazyLock;

use unicode_normalization::char::is_combining_mark;

use super::{ManualPage, Term};
use crate::text::tr;
use crate::training::RuleNumber;

/// Some words of a text that lead to a page of the manual.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FoundLink {
    /// Where the words are in the text, in bytes.
    pub words: Range<usize>,
    pub page: ManualPage,
}

/// One spelling that is looked for.
struct Spelling {
    text: String,
    /// It is `None` for a phrase in which a term has its everyday meaning, and must not be a link.
    page: Option<ManualPage>,
}

/// Every spelling, under its first word in small letters. The longest comes first.
static SPELLINGS: LazyLock<HashMap<String, Vec<Spelling>>> = LazyLock::new(|| {
    let terms = Term::all().into_iter().flat_map(|term| {
        term.forms().into_iter().map(move |text| Spelling { text, page: Some(ManualPage::Term(term)) })
    });
    // A rule without a digit, such as SI or LPI, is spelt like something else.
    let rules = RuleNumber::ALL
        .iter()
        .map(|&rule| Spelling { text: rule.to_string(), page: Some(ManualPage::Rule(rule)) })
        .filter(|spelling| spelling.text.ends_with(|letter: char| letter.is_ascii_digit()));
    let everyday = tr!("manual-everyday-phrases");
    let everyday = everyday.split(',').map(|phrase| Spelling { text: phrase.trim().to_owned(), page: None });
    let mut by_first_word: HashMap<String, Vec<Spelling>> = HashMap::new();
    for spelling in terms.chain(rules).chain(everyday) {
        by_first_word.entry(first_word(&spelling.text).to_lowercase()).or_default().push(spelling);
    }
    by_first_word.values_mut().for_each(|all| all.sort_by_key(|spelling| std::cmp::Reverse(spelling.text.len())));
    by_first_word
});

/// The vowel signs of Indian scripts are marks, and belong to their word.
pub(super) fn is_part_of_word(letter: char) -> bool {
    letter.is_alphanumeric() || is_combining_mark(letter)
}

fn first_word(text: &str) -> &str {
    text.split(|letter| !is_part_of_word(letter)).next().unwrap_or_default()
}

impl Spelling {
    /// Whether `text` begins with this spelling as whole words. A small letter also stands for its capital, so
    /// "overlap" is found at the start of a sentence, but the marking CANCEL is not found in "cancel".
    fn begins(&self, text: &str) -> bool {
        let Some((start, rest)) = text.split_at_checked(self.text.len()) else { return false };
        let agrees = |(own, other): (char, char)| own == other || other.to_lowercase().eq([own]);
        self.text.chars().zip(start.chars()).all(agrees) && !rest.starts_with(is_part_of_word)
    }
}

/// The links of a text, in order. The longest spelling wins, and each page is linked only where it first appears.
pub fn find_links(text: &str) -> Vec<FoundLink> {
    let mut links: Vec<FoundLink> = Vec::new();
    let mut start = 0;
    while let Some(gap) = text[start..].find(is_part_of_word) {
        start += gap;
        let rest = &text[start..];
        let word = first_word(rest);
        let found = SPELLINGS.get(&word.to_lowercase()).and_then(|all| all.iter().find(|it| it.begins(rest)));
        let end = start + found.map_or(word.len(), |spelling| spelling.text.len());
        if let Some(Spelling { page: Some(page), .. }) = found
            && links.iter().all(|link| link.page != *page)
        {
            links.push(FoundLink { words: start..end, page: *page });
        }
        start = end;
    }
    links
}
