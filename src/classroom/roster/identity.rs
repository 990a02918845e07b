//! Which trainee of a roster a typed name or number means.

use super::RosterEntry;
use super::vocabulary::{HONORIFICS, words};
use crate::storage::{RollNumber, name_key};

/// What a typed name or number means. Each index is a place in the list of entries.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Identity {
    /// It has this entry's number, or its name apart from capitals, full stops and spaces.
    Is(usize),
    /// It may be one of these entries, and a person must say. The likeliest comes first.
    Nearly(Vec<usize>),
    NotListed,
}

/// Says which entry a trainee is. `typed` is a name or a number, and `number` is their number if that is known too.
pub fn identify(entries: &[RosterEntry], typed: &str, number: Option<&RollNumber>) -> Identity {
    let all = |suits: &dyn Fn(&RosterEntry) -> bool| -> Vec<usize> {
        (0..entries.len()).filter(|&index| suits(&entries[index])).collect()
    };
    let (key, typed_words) = (name_key(typed), words(typed));
    let mut by_name = all(&|entry| name_key(&entry.name) == key);
    if by_name.is_empty() && !typed_words.is_empty() {
        by_name = all(&|entry| words(&entry.name).concat() == typed_words.concat());
    }
    let number_key = number.cloned().or_else(|| RollNumber::new(typed)).map(|number| number.key());
    let has_number = |is_same: fn(&str, &str) -> bool| {
        all(&|entry| entry.number.as_ref().zip(number_key.as_ref()).is_some_and(|(own, key)| is_same(&own.key(), key)))
    };
    let by_number = has_number(|own, key| own == key);
    let is_namesake = |index: usize| words(without_count(&entries[index].name)) == words(without_count(typed));
    match (&by_number[..], &by_name[..]) {
        (&[index], _) if by_name.is_empty() || by_name.contains(&index) || is_namesake(index) => {
            return Identity::Is(index);
        }
        ([], &[index]) if number.is_none() || entries[index].number.is_none() => return Identity::Is(index),
        _ => {}
    }
    let by_digits = has_number(|own, key| significant(own) == significant(key));
    let distance = |(index, entry): (usize, &RosterEntry)| Some((name_distance(typed, &entry.name)?, index));
    let mut alike: Vec<(usize, usize)> = entries.iter().enumerate().filter_map(distance).collect();
    alike.sort_unstable();
    let mut near = Vec::new();
    for index in by_number.into_iter().chain(by_name).chain(by_digits).chain(alike.into_iter().map(|it| it.1)) {
        if !near.contains(&index) {
            near.push(index);
        }
    }
    if near.is_empty() { Identity::NotListed } else { Identity::Nearly(near) }
}

/// A number without its leading zeros and its punctuation, both of which people leave out.
fn significant(number: &str) -> String {
    number.chars().filter(|letter| letter.is_alphanumeric()).skip_while(|&letter| letter == '0').collect()
}

/// A name without the "(2)" that tells it from an earlier trainee's.
fn without_count(name: &str) -> &str {
    let counted = name.strip_suffix(')').and_then(|rest| rest.rsplit_once(" ("));
    counted.filter(|(_, count)| count.parse::<u32>().is_ok()).map_or(name, |(name, _)| name)
}

/// How far apart two names are, if they are near enough to be one person's.
fn name_distance(one: &str, other: &str) -> Option<usize> {
    let [one, other] = [one, other].map(|name| {
        let words = words(without_count(name));
        words.into_iter().skip_while(|word| HONORIFICS.has(word)).collect::<Vec<_>>()
    });
    if one.is_empty() || other.is_empty() {
        return None;
    }
    let whole = spelling_distance(&one.concat(), &other.concat()).filter(|&distance| distance <= 1);
    whole.into_iter().chain(word_distance(&one, &other)).chain(word_distance(&other, &one)).min()
}

/// Pairs each word of `shorter` with a word or an initial of `longer`, in any order. A whole word must be among them.
fn word_distance(shorter: &[String], longer: &[String]) -> Option<usize> {
    let is_initial = |word: &str| word.chars().count() == 1;
    let (mut unpaired, mut total, mut has_whole_word) = (longer.iter().collect::<Vec<_>>(), 1, false);
    let mut longest_first: Vec<&String> = shorter.iter().collect();
    longest_first.sort_by_key(|word| std::cmp::Reverse(word.len()));
    for word in longest_first {
        let distance = |other: &str| match is_initial(word) || is_initial(other) {
            true if word == other => Some(0),
            true => (word.chars().next() == other.chars().next()).then_some(3),
            false => spelling_distance(word, other),
        };
        let (distance, place) = (0..unpaired.len()).filter_map(|at| Some((distance(unpaired[at])?, at))).min()?;
        has_whole_word |= !is_initial(unpaired.remove(place)) && !is_initial(word);
        total += distance;
    }
    has_whole_word.then_some(total + 2 * unpaired.len())
}

/// How many letters differ, if they are few enough to be a mistake in typing. A different digit is never one.
fn spelling_distance(one: &str, other: &str) -> Option<usize> {
    let digits = |text: &str| text.chars().filter(|letter| letter.is_numeric()).collect::<String>();
    let allowed = (one.chars().count().max(other.chars().count()) / 4).min(2);
    Some(strsim::osa_distance(one, other)).filter(|&distance| distance <= allowed && digits(one) == digits(other))
}
