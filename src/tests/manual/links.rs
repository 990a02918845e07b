//! Terms and rule numbers are found in sentences, and the glossary has each one that a trainee meets.

use std::collections::BTreeSet;

use super::term;
use crate::manual::{ManualPage, Term, find_links};
use crate::railway::controls::Group;
use crate::railway::station::PanelType;
use crate::training::RuleNumber;

fn linked_words(text: &str) -> Vec<&str> {
    find_links(text).into_iter().map(|link| &text[link.words]).collect()
}

fn pages(text: &str) -> Vec<ManualPage> {
    find_links(text).into_iter().map(|link| link.page).collect()
}

#[test]
fn each_form_leads_to_its_own_term_and_to_no_other() {
    for term in Term::all() {
        for form in term.forms() {
            let text = format!("“{form}”.");
            assert_eq!((linked_words(&text), pages(&text)), (vec![form.as_str()], vec![ManualPage::Term(term)]));
        }
    }
}

#[test]
fn the_longest_form_wins_and_a_term_is_linked_once() {
    let text = "Overlap: the advanced starter, the starter, and the starter's overlap.";
    assert_eq!(linked_words(text), ["Overlap", "advanced starter", "starter"]);
    assert_eq!(pages("Use emergency calling-on cancellation."), [term("emergency-cancellation")]);
    assert_eq!(linked_words("Give T/369(3b), not T/509."), ["T/369(3b)", "T/509"]);
}

#[test]
fn only_whole_words_are_linked_and_a_marking_only_in_capitals() {
    assert_eq!(linked_words("The appointed loophole is un-reset. Go home, and cancel it."), [""; 0]);
    assert_eq!(linked_words("A train is on the line, and the signal is on."), ["signal is on"]);
    assert_eq!(pages("Press CANCEL."), [term("cancel-button")]);
    assert_eq!(pages("SM3 and SM13, but not SM31"), [RuleNumber::SM3, RuleNumber::SM13].map(ManualPage::Rule));
    assert_eq!(pages("The SI came."), [term("signal-staff")]);
}

#[test]
fn any_text_is_cut_only_between_its_letters() {
    let pieces =
        ["point", "é", " ", "कि", "İ", "ß", "T/369(3b", "-", "\u{301}", "S&T", "ſ", "\n", "K", "🚂", "loop", "N"];
    let mut random = oorandom::Rand32::new(13);
    for _ in 0..2000 {
        let text: String = (0..8).map(|_| pieces[random.rand_range(0..pieces.len() as u32) as usize]).collect();
        let links = find_links(&text);
        assert!(links.iter().all(|link| text.get(link.words.clone()).is_some_and(|words| !words.is_empty())), "{text}");
        assert!(links.windows(2).all(|pair| pair[0].words.end <= pair[1].words.start), "{text}");
    }
    assert_eq!(linked_words("कांटा loopी WWN दबाएँ"), ["WWN"]);
}

#[test]
fn the_words_that_puzzle_a_newcomer_are_explained() {
    let words = "overlap, detected, old circuits, new circuits, taken off, at on, fouling mark, berthing track, \
                 private number, T/369(3b), T/509, T/409, T/351, GN, UN, WN, YK, NCR, S&T, ASM, LV, TSR, collar, rake";
    for word in words.split(", ") {
        assert_eq!(linked_words(word), [word]);
    }
    for panel_type in PanelType::ALL {
        for &marking in Group::fitted_on(panel_type).iter().flat_map(|group| group.spellings()) {
            assert_eq!(linked_words(marking), [marking]);
        }
    }
}

/// The abbreviations of a text that the glossary does not explain. Names of gear have digits, and are left out.
pub fn unexplained_abbreviations(text: &str) -> BTreeSet<String> {
    let is_abbreviation =
        |word: &&str| word.len() > 1 && word.chars().all(|it| it.is_ascii_uppercase() || "&-".contains(it));
    let words = text.split(|letter: char| !letter.is_alphanumeric() && !"&-_".contains(letter)).filter(is_abbreviation);
    let links = find_links(text);
    let is_explained = |word: &&str| links.iter().any(|link| text[link.words.clone()].contains(word));
    words.filter(|word| !is_explained(word) && find_links(word).is_empty()).map(str::to_owned).collect()
}

#[test]
fn every_abbreviation_in_what_a_trainee_reads_is_in_the_glossary() {
    // Words of the computer, and a Roman number.
    let needs_no_entry = "PC CSV USB UTF FOLDER XI OK";
    // These are for those who write files or type commands, or are the printed headings of forms and pictures.
    let others =
        ["usage", "plan", "file", "terminal", "layout", "authoring", "unknown", "value", "forms", "field", "glossary"];
    let mut unexplained = Vec::new();
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/text/en")).unwrap() {
        let path = file.unwrap().path();
        if others.iter().any(|name| path.file_stem().unwrap() == *name) {
            continue;
        }
        for line in std::fs::read_to_string(&path).unwrap().lines().filter(|line| !line.starts_with('#')) {
            let text = line.split_once(" = ").map_or(line, |(_, text)| text);
            let found = unexplained_abbreviations(text).into_iter().filter(|_| text.contains(char::is_lowercase));
            let found = found.filter(|word| !needs_no_entry.split(' ').any(|known| known == word));
            unexplained.extend(found.map(|word| format!("{word} in {line}")));
        }
    }
    assert!(unexplained.is_empty(), "add these to glossary.ftl: {unexplained:#?}");
}

#[test]
fn a_word_in_its_everyday_meaning_is_not_a_link() {
    for text in [
        "Press Page Up or Page Down.",
        "The Home screen opens.",
        "A stone lies between them.",
        "The number proves that he agreed.",
        "A white lamp flashes for two minutes.",
        "If you receive 6-1, answer it.",
    ] {
        assert_eq!(linked_words(text), [""; 0], "{text}");
    }
    assert_eq!(
        linked_words("The Up Home is off, and point 11 lies for it."),
        ["Up", "Home", "is off", "point", "lies for"]
    );
}

#[test]
fn a_register_is_called_by_its_title() {
    for file in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/assets/text/en")).unwrap() {
        let path = file.unwrap().path();
        assert!(!std::fs::read_to_string(&path).unwrap().to_lowercase().contains("calling-on register"), "{path:?}");
    }
    assert_eq!(pages("Open the Calling-on Route Cancellation Register."), [term("calling-on-register")]);
}
