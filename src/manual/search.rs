//! Searching the manual by words, with allowance for unfinished words and small spelling mistakes.

use super::links::is_part_of_word;
use super::{Edition, ManualAccess, ManualPage, Term};
use crate::basics::source::FileError;
use crate::text::tr;

/// A word of the query finds the longer words that begin with it, once it has this many letters.
const SHORTEST_BEGINNING: usize = 3;
/// A word of the query may have one letter wrong, once it has this many letters.
const SHORTEST_MISSPELT: usize = 5;

/// The words of every page that may be read.
pub struct SearchIndex {
    pages: Vec<IndexedPage>,
}

/// A page that a search has found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SearchHit {
    pub page: ManualPage,
    pub title: String,
    /// The paragraph that has the most of the words.
    pub excerpt: String,
}

struct IndexedPage {
    page: ManualPage,
    title: IndexedText,
    /// Other names of the page: the forms of a term, or the number of a rule.
    names: Vec<IndexedText>,
    paragraphs: Vec<IndexedText>,
}

struct IndexedText {
    text: String,
    words: Vec<String>,
}

/// One word of a query.
struct SoughtWord {
    word: String,
    /// Whether no page has the word as it was typed, so that it is taken to be misspelt.
    is_misspelt: bool,
    /// Whether it follows other words at the end of the query. It may then be unfinished, however short it is.
    is_being_typed: bool,
}

fn words_of(text: &str) -> Vec<String> {
    text.split(|letter| !is_part_of_word(letter)).filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

/// The pages of the glossary's terms that are among these words, and of the rules that those terms point to.
fn subjects_of(typed: &[String]) -> Vec<ManualPage> {
    let is_typed = |form: &String| {
        let form = words_of(form);
        !form.is_empty() && typed.windows(form.len()).any(|run| run == form)
    };
    let terms = Term::all().into_iter().filter(|term| term.forms().iter().any(is_typed));
    terms.flat_map(|term| term.rules.iter().copied().map(ManualPage::Rule).chain([ManualPage::Term(term)])).collect()
}

impl IndexedText {
    fn new(text: String) -> Self {
        Self { words: words_of(&text), text }
    }

    fn has(&self, sought: &SoughtWord) -> bool {
        self.words.iter().any(|word| sought.finds(word))
    }

    /// Whether it has the words one after another.
    fn has_phrase(&self, query: &[SoughtWord]) -> bool {
        self.words.windows(query.len()).any(|run| run.iter().zip(query).all(|(word, sought)| sought.finds(word)))
    }
}

impl SoughtWord {
    fn finds(&self, word: &str) -> bool {
        let letters = self.word.chars().count();
        if self.is_misspelt {
            return letters >= SHORTEST_MISSPELT && strsim::osa_distance(&self.word, word) <= 1 + letters / 9;
        }
        // SM1 is not the beginning of SM10.
        let may_be_unfinished =
            (letters >= SHORTEST_BEGINNING || self.is_being_typed) && !self.word.ends_with(char::is_numeric);
        if may_be_unfinished { word.starts_with(&self.word) } else { word == self.word }
    }
}

impl IndexedPage {
    fn titles(&self) -> impl Iterator<Item = &IndexedText> {
        [&self.title].into_iter().chain(&self.names)
    }

    fn has(&self, sought: &SoughtWord) -> bool {
        self.titles().chain(&self.paragraphs).any(|text| text.has(sought))
    }

    /// How well the page answers the query. The fields are compared in order, and more is better.
    /// `subjects` are the pages of the terms that the query names, and of their rules.
    fn rank(&self, typed: &[String], query: &[SoughtWord], subjects: &[ManualPage]) -> impl Ord + use<> {
        let is_its_name = |name: &IndexedText| name.words.len() == query.len() && name.has_phrase(query);
        (
            self.titles().any(|name| name.words == typed),
            self.titles().any(is_its_name),
            query.iter().all(|sought| self.title.has(sought)),
            subjects.contains(&self.page),
            query.iter().filter(|sought| self.title.has(sought)).count(),
            self.paragraphs.iter().filter(|paragraph| paragraph.has_phrase(query)).count(),
            self.paragraphs.iter().filter(|paragraph| query.iter().all(|sought| paragraph.has(sought))).count(),
        )
    }

    fn hit(&self, query: &[SoughtWord]) -> SearchHit {
        let fit =
            |text: &&IndexedText| (query.iter().filter(|sought| text.has(sought)).count(), text.has_phrase(query));
        // Of equals, the first is taken.
        let excerpt = self.paragraphs.iter().rev().max_by_key(fit).map(|paragraph| paragraph.text.clone());
        SearchHit { page: self.page, title: self.title.text.clone(), excerpt: excerpt.unwrap_or_default() }
    }
}

impl SearchIndex {
    pub fn new(edition: &Edition, access: ManualAccess) -> Result<Self, FileError> {
        let index = |page: ManualPage| {
            let article = page.article(edition)?;
            let names = match page {
                ManualPage::Term(term) => term.forms(),
                ManualPage::Rule(rule) => vec![rule.to_string()],
                _ => vec![],
            };
            let paragraphs = article.parts.iter().flat_map(|part| part.own_texts()).cloned();
            Ok(IndexedPage {
                page,
                names: names.into_iter().map(IndexedText::new).collect(),
                paragraphs: paragraphs.map(IndexedText::new).collect(),
                title: IndexedText::new(article.title),
            })
        };
        let mut pages = access.first_page().with_all_under_it();
        // Of the three pages on the panels, the reader's own is found first.
        pages.sort_by_key(|&page| matches!(page, ManualPage::Panel(other) if other != edition.panel_type));
        Ok(Self { pages: pages.into_iter().map(index).collect::<Result<_, FileError>>()? })
    }

    /// The pages that have every word of the query, the best first.
    pub fn search(&self, query: &str) -> Vec<SearchHit> {
        let (typed, ignored) = (words_of(query), words_of(&tr!("manual-search-ignored-words")));
        let telling: Vec<String> = typed.iter().filter(|word| !ignored.contains(word)).cloned().collect();
        let words = if telling.is_empty() { &typed } else { &telling };
        let sought = |(place, word): (usize, &String)| {
            let is_being_typed = place > 0 && place + 1 == words.len();
            let as_typed = SoughtWord { word: word.clone(), is_misspelt: false, is_being_typed };
            SoughtWord { is_misspelt: !self.pages.iter().any(|page| page.has(&as_typed)), ..as_typed }
        };
        let query: Vec<SoughtWord> = words.iter().enumerate().map(sought).collect();
        if query.is_empty() {
            return vec![];
        }
        let mut found: Vec<&IndexedPage> =
            self.pages.iter().filter(|page| query.iter().all(|sought| page.has(sought))).collect();
        let subjects = subjects_of(&typed);
        found.sort_by_cached_key(|page| std::cmp::Reverse(page.rank(&typed, &query, &subjects)));
        found.into_iter().map(|page| page.hit(&query)).collect()
    }
}
