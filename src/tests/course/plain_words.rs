//! What the course tells a trainee is made of whole sentences, which a reader of English as a second language can follow.

use std::collections::BTreeSet;

use super::prose::{built_in_drills, variants};
use crate::text::briefing;
use crate::training::Drill;

/// Three lines of the strip under the panel hold about this many letters.
const MOST_LETTERS_IN_A_STEP: usize = 240;
const MOST_WORDS_IN_A_BRIEFING: usize = 200;
const MOST_WORDS_IN_A_SENTENCE: usize = 36;
/// A briefing, a step and a hint say why or how as well as what, which takes at least this many words.
const FEWEST_WORDS_TO_EXPLAIN: usize = 10;
/// The markings that mean nothing until they are explained, with words that must then be in the same text.
const MARKINGS: [(&str, &str); 2] = [("COGGN", "calling-on"), ("CO-CANCEL", "calling-on cancellation")];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Briefing,
    Goal,
    Hint,
    Step,
}

/// Every text of every built-in drill, on each panel type and at both ends of the station.
fn texts(drills: Vec<Drill>) -> BTreeSet<(Kind, String)> {
    let mut texts = BTreeSet::new();
    for drill in drills {
        for exercise in variants(&drill) {
            texts.insert((Kind::Briefing, briefing(&exercise)));
            texts.extend(exercise.goals.iter().map(|goal| (Kind::Goal, goal.say.to_string())));
            texts.extend(exercise.hints.iter().map(|hint| (Kind::Hint, hint.to_string())));
            texts.extend(exercise.answer.iter().map(|step| (Kind::Step, step.say.to_string())));
        }
    }
    texts
}

fn sentences(text: &str) -> Vec<Vec<&str>> {
    let words: Vec<&str> = text.split_whitespace().collect();
    words.split_inclusive(|word| word.ends_with(['.', '?'])).map(<[&str]>::to_vec).collect()
}

/// Whether a word is spelled as a script spells it, such as `TakeOff` or `Point(11)`.
fn is_script_word(word: &str) -> bool {
    let pairs = word.chars().zip(word.chars().skip(1));
    pairs.into_iter().any(|(first, second)| first.is_lowercase() && (second.is_uppercase() || second == '('))
}

/// Why a text is not in plain, whole sentences.
fn flaw(kind: Kind, text: &str) -> Option<&'static str> {
    let (sentences, word_count) = (sentences(text), text.split_whitespace().count());
    let any_sentence = |is_wrong: fn(&[&str]) -> bool| sentences.iter().any(|words| is_wrong(words));
    let is_explained = |(marking, meaning)| !text.contains(marking) || text.to_lowercase().contains(meaning);
    // "Advanced starter, points, starter." has too few words between its commas to hold a verb.
    let is_bare_list = |words: &[&str]| {
        let commas = words.iter().filter(|word| word.ends_with(',')).count();
        commas >= 2 && words.len() <= 2 * (commas + 1)
    };
    let flaws = [
        (text.contains(['{', '}', '$', '[', ']', '_', '`']) || text.contains("exercise-"), "it has a placeholder"),
        (text.split_whitespace().any(is_script_word), "it has a word of a script"),
        (text.contains("Skip ahead"), "only the coach knows whether Skip ahead will work"),
        (!text.ends_with('.'), "it does not end with a full stop"),
        (any_sentence(|words| words[0].starts_with(char::is_lowercase)), "a sentence has no capital"),
        (any_sentence(|words| words.len() < 2 || words[0] == "And"), "it has a piece of a sentence"),
        (any_sentence(is_bare_list), "it has a list with no verb"),
        (any_sentence(|words| words.len() > MOST_WORDS_IN_A_SENTENCE), "a sentence is too long"),
        (!MARKINGS.into_iter().all(is_explained), "a marking is not explained"),
        (kind != Kind::Goal && word_count < FEWEST_WORDS_TO_EXPLAIN, "it is too short to explain anything"),
        (kind == Kind::Step && text.chars().count() > MOST_LETTERS_IN_A_STEP, "it is too long for the strip"),
        (kind == Kind::Briefing && word_count > MOST_WORDS_IN_A_BRIEFING, "it is too long for a briefing"),
    ];
    flaws.into_iter().find_map(|(is_so, flaw)| is_so.then_some(flaw))
}

#[test]
fn every_briefing_goal_hint_and_step_is_in_whole_sentences() {
    let texts = texts(built_in_drills());
    for kind in [Kind::Briefing, Kind::Goal, Kind::Hint, Kind::Step] {
        assert!(texts.iter().filter(|(other, _)| *other == kind).count() >= 40, "{kind:?}");
    }
    assert_plain(&texts);
}

/// Checks every text of these drills.
pub fn assert_in_whole_sentences(drills: Vec<Drill>) {
    assert_plain(&texts(drills));
}

fn assert_plain(texts: &BTreeSet<(Kind, String)>) {
    let flawed = texts.iter().filter_map(|(kind, text)| Some(format!("{}: {text}", flaw(*kind, text)?)));
    let flawed: Vec<String> = flawed.collect();
    assert!(flawed.is_empty(), "{}", flawed.join("\n"));
}

#[test]
fn riddles_and_script_syntax_are_found() {
    let whole = "First take off the advanced starter. Then set the points. Take off the starter last.";
    assert_eq!(flaw(Kind::Step, whole), None);
    for ending in [
        "Advanced starter, points, starter.",
        "And point 11.",
        "Receive { $train } now.",
        "Receive $train now.",
        "Now do TakeOff at the signal.",
        "then wait for it.",
        "Time: now; Train: 12791; Signal: C1",
        "The COGGN counter has stepped.",
    ] {
        assert!(flaw(Kind::Step, &format!("{whole} {ending}")).is_some(), "{ending}");
    }
    assert!(flaw(Kind::Hint, "Calling-on proves no track.").is_some());
}
