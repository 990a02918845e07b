//! What one cell holds: a name, perhaps with a number before it and a designation after it, or something else.

use super::heading::{ColumnHeading, ColumnRole, is_heading_word};
use super::vocabulary::{self as known, words};
use crate::basics::source::one_line;
use crate::storage::RollNumber;

/// A serial number has at most this many digits. A longer number is a roll or PF number.
const LONGEST_SERIAL: usize = 3;
/// No name has more words than this.
const MOST_WORDS: usize = 9;

/// What a piece of text looks like.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextKind {
    Name,
    /// Nothing, a number, a date, or a word such as "Vacant".
    NoName,
    Total,
    /// The title of the list, or of one batch in it.
    Title,
    /// A town or a designation.
    PlaceOrPost,
    Signature,
    /// A sentence, or a label such as "Date:".
    Remark,
    /// A line that begins with "Note".
    Notes,
    /// A line such as "Faculty" or "Copy to", which stands above people who are not trainees.
    OtherList,
}

impl TextKind {
    pub fn of(text: &str) -> Self {
        let (text, all_words) = (text.trim(), words(text));
        let words: Vec<String> = all_words.iter().filter(|word| !word.starts_with(char::is_numeric)).cloned().collect();
        let Some(first) = words.first().filter(|_| text.contains(char::is_alphabetic)) else { return Self::NoName };
        let only = |suits: &dyn Fn(&str) -> bool| words.iter().all(|word| suits(word));
        let is_label = |word: &str| is_heading_word(word) || known::TITLES.has(word) || known::SENTENCE_WORDS.has(word);
        let has_digits = words.len() < all_words.len();
        let digits = text.chars().filter(|letter| letter.is_numeric()).count();
        let sentence_words = words.iter().filter(|word| known::SENTENCE_WORDS.has(word)).count();
        let is_total = known::TOTALS.has_any(&words)
            && (has_digits || first == "total" || only(&|word| is_label(word) || is_beside_total(word)));
        let is_summary = has_digits && only(&|word| known::BESIDE_TOTALS.has(word))
            || known::SUMMARIES.has_any(&words) && only(&|word| is_label(word) || is_beside_total(word));
        if is_total || is_summary {
            Self::Total
        } else if text.starts_with('#')
            || text.contains('@') && text.contains('.') && !text.contains(' ')
            || known::PLACEHOLDERS.has_all(&words) && (words.len() > 1 || first.len() > 1)
            || has_digits && known::MONTHS.has_all(&words)
        {
            Self::NoName
        } else if known::NOTES.has(first) || text.contains(':') && words.starts_with(&["n".into(), "b".into()]) {
            Self::Notes
        } else if known::OTHER_LISTS.has_any(&words)
            && (first == "copy" && words.iter().any(|word| word == "to")
                || only(&|word| is_label(word) || known::OTHER_LISTS.has(word)))
        {
            Self::OtherList
        } else if words.iter().any(|word| is_signature_word(word, text)) || is_bracketed(text) {
            Self::Signature
        } else if is_designation(&words) || is_place(&words) {
            Self::PlaceOrPost
        } else if known::TITLES.has_any(&words) || known::BATCHES.has_any(&words) {
            Self::Title
        } else if text.contains(':')
            || known::LABELS.has(first) && (has_digits || words.len() == 1 || sentence_words > 0)
            || has_digits && (first == "date" || known::NUMBER.has(first))
            || words.len() > MOST_WORDS
            || sentence_words > 1
            || sentence_words == 1 && words.len() > 3
        {
            Self::Remark
        } else if digits > text.chars().filter(|letter| letter.is_alphabetic()).count() && digits > 3 {
            Self::NoName
        } else {
            Self::Name
        }
    }
}

fn is_beside_total(word: &str) -> bool {
    [&known::TOTALS, &known::BESIDE_TOTALS, &known::SUMMARIES].iter().any(|set| set.has(word))
}

fn is_signature_word(word: &str, text: &str) -> bool {
    // "Sd/-" is a signature, but "Sd. Imran" is a name. So is "Amit Seal".
    known::SIGNATURES.has(word)
        && match word {
            "sd" => text.contains('/'),
            "seal" => words(text).iter().all(|word| is_heading_word(word) || known::SIGNATURES.has(word)),
            _ => true,
        }
}

/// Whether it is all in brackets, as the name under a signature is.
fn is_bracketed(text: &str) -> bool {
    text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).is_some_and(|inside| !inside.contains(')'))
}

fn is_designation(words: &[String]) -> bool {
    known::DESIGNATIONS.has_any(words)
        && words.iter().all(|word| known::DESIGNATIONS.has(word) || known::BESIDE_DESIGNATIONS.has(word))
}

fn is_place(words: &[String]) -> bool {
    let town = words.split_last().filter(|(last, rest)| known::THINGS.has(last) && !rest.is_empty());
    known::PLACES.has(&town.map_or(words, |(_, rest)| rest).join("-"))
}

/// Whether it looks like the code of a station or a railway, such as "BZA".
pub fn is_short_code(text: &str) -> bool {
    let text = text.trim();
    (2..=4).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_uppercase())
}

/// Reads "7", "7.", "7)" and "(7)".
pub fn serial_number(text: &str) -> Option<u32> {
    let digits = text.strip_suffix(".0").unwrap_or(text).trim_matches(|letter: char| ".)( -".contains(letter));
    RollNumber::new(digits).filter(|_| digits.chars().count() <= LONGEST_SERIAL + 1)?.key().parse().ok()
}

/// Whether a program has spoilt the letters, by saving them in an encoding that lacks them or by reading them in one.
pub fn has_lost_letters(text: &str) -> bool {
    ["??", "\u{fffd}", "à¤", "à¥"].iter().any(|mark| text.contains(mark))
}

/// A cell of the column of names, taken apart.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct NameCell {
    pub name: String,
    pub serial: Option<u32>,
    pub number: Option<String>,
    /// Whether a designation or a father's name was cut off.
    pub is_shortened: bool,
    /// Whether its lines look like the names of different people.
    pub has_several_names: bool,
}

impl NameCell {
    /// `has_more_than_name` says that the heading promises something else after the name.
    pub fn of(text: &str, has_more_than_name: bool) -> Self {
        let mut cell = Self::default();
        let text = cell.take_leading_numbers(text.trim_start_matches(['•', '·', '▪', '➢', '\u{f0b7}', ' ']));
        let text = without_letter_mark(text.strip_prefix("- ").unwrap_or(text));
        let (name, rest) = text.split_at(end_of_name(text, has_more_than_name));
        let is_number = |word: &&str| word.len() > LONGEST_SERIAL && word.bytes().all(|byte| byte.is_ascii_digit());
        let mut numbers = rest.split(|letter: char| !letter.is_alphanumeric()).filter(is_number);
        cell.number = cell.number.or(numbers.next().map(str::to_owned));
        cell.is_shortened = rest.contains(char::is_alphabetic);
        let is_whole_name = |line: &&str| line.contains(' ') && line.is_ascii() == name.is_ascii();
        let is_numbered = |line: &str| line.starts_with(char::is_numeric) && line.contains(char::is_alphabetic);
        cell.has_several_names =
            name.lines().filter(is_whole_name).count() > 2 || name.lines().skip(1).any(is_numbered);
        cell.name = one_line(name.trim_end_matches([',', ';', '*', ' ', '\n']));
        cell
    }

    /// Takes "3." and "00187" from the front of "3. 00187 K. Ramesh".
    fn take_leading_numbers<'a>(&mut self, mut text: &'a str) -> &'a str {
        loop {
            let unbracketed = text.strip_prefix('(').unwrap_or(text);
            let (digits, rest) = unbracketed.split_at(unbracketed.find(|it: char| !it.is_numeric()).unwrap_or(0));
            let after = rest.trim_start_matches(['.', ')', '-', '–', ':', '/', ',', ' ', '\n']);
            if digits.is_empty() || after.len() == rest.len() || !after.contains(char::is_alphabetic) {
                return text;
            }
            let is_serial = digits.chars().count() <= LONGEST_SERIAL && self.serial.is_none();
            match (is_serial, &self.number) {
                (true, None) => self.serial = serial_number(digits),
                (false, None) => self.number = Some(digits.to_owned()),
                (_, Some(_)) => return text,
            }
            text = after;
        }
    }
}

/// The text without an "a)" or "(iv)" before it.
fn without_letter_mark(text: &str) -> &str {
    let is_mark = |mark: &str| {
        let mark = mark.strip_prefix('(').unwrap_or(mark);
        mark.len() == 1 || (1..=5).contains(&mark.len()) && mark.chars().all(|it| "ivx".contains(it))
    };
    text.split_once(") ").filter(|(mark, _)| is_mark(mark)).map_or(text, |(_, name)| name)
}

/// Where the name ends, and a father's name, a designation or a number begins.
fn end_of_name(text: &str, has_more_than_name: bool) -> usize {
    // Not for users: what stands before a father's or a husband's name.
    const RELATIONS: [&str; 11] =
        ["s/o", "d/o", "w/o", "c/o", "son of ", "daughter of ", "wife of ", "पुत्र ", "पुत्री ", "पत्नी ", "आत्मज "];

    let lower = text.to_ascii_lowercase();
    let starts_relation = |at: usize| {
        let rest = lower[at..].trim_start_matches([',', '(', '-', ' ', '\n']);
        let after = RELATIONS.iter().find_map(|relation| Some((relation, rest.strip_prefix(relation)?)));
        after.is_some_and(|(relation, after)| relation.ends_with(' ') || !after.starts_with(char::is_alphabetic))
    };
    if starts_relation(0) {
        return 0;
    }
    let is_separator = |letter: char| ",/(–\n".contains(letter);
    let ends_here = |&(at, letter): &(usize, char)| {
        let is_marked = is_separator(letter) || text[at..].starts_with(" -");
        if at == 0 || !is_marked && letter != ' ' {
            return false;
        }
        let next = text[at + letter.len_utf8()..].trim_start_matches(['-', ' ']).split(is_separator).next();
        let next = next.unwrap_or_default();
        let next_words = words(next);
        let is_long_number =
            |word: &String| word.len() > LONGEST_SERIAL + 1 && word.bytes().all(|it| it.is_ascii_digit());
        let label: Vec<String> =
            next_words.iter().take_while(|word| !word.starts_with(char::is_numeric)).cloned().collect();
        let is_number = next_words.last().is_some_and(is_long_number)
            && (next_words.len() == 1 || matches!(ColumnHeading::of(&label.join(" ")).role, ColumnRole::Number(_)));
        // A comma after a single word ends only the surname.
        let follows_surname = letter == ',' && !text[..at].contains(' ');
        starts_relation(at)
            || is_number
            || is_marked && (is_designation(&next_words) || has_more_than_name && !follows_surname)
    };
    text.char_indices().take(200).find(ends_here).map_or(text.len(), |(at, _)| at)
}
