//! Search finds the page that a trainee is looking for.

use super::{edition, term};
use crate::manual::{Guide, ManualAccess, ManualPage, SearchIndex, Term};
use crate::railway::station::PanelType;
use crate::training::RuleNumber;

fn index(access: ManualAccess) -> SearchIndex {
    SearchIndex::new(&edition(PanelType::Podanur), access).unwrap()
}

fn found(index: &SearchIndex, query: &str) -> Vec<ManualPage> {
    index.search(query).into_iter().map(|hit| hit.page).collect()
}

#[test]
fn the_page_that_was_meant_comes_first() {
    let index = index(ManualAccess::Whole);
    for (query, page) in [
        ("overlap", term("overlap")),
        ("  What is an OVERLAP? ", term("overlap")),
        ("overlpa", term("overlap")),
        ("birthing track", term("berthing-track")),
        ("fouling m", term("fouling-mark")),
        ("what does detected mean", term("detected")),
        ("calling on zone", term("calling-on-zone")),
        ("t/369", term("t369")),
        ("cogen", term("coggn")),
        ("sm1", ManualPage::Rule(RuleNumber::SM1)),
        ("SM10", ManualPage::Rule(RuleNumber::SM10)),
        ("do", ManualPage::Rule(RuleNumber::DO)),
        ("bell codes", ManualPage::BellCodes),
        ("how to work the panel", ManualPage::Panel(PanelType::Podanur)),
        ("keyboard", ManualPage::Guide(Guide::Keys)),
    ] {
        assert_eq!(found(&index, query).first(), Some(&page), "{query}");
    }
}

#[test]
fn every_term_is_found_by_its_name() {
    let index = index(ManualAccess::Whole);
    for term in Term::all() {
        let place = found(&index, &term.name()).iter().position(|&page| page == ManualPage::Term(term));
        assert!(place.is_some_and(|place| place < 3), "{} is at {place:?}", term.name());
    }
}

#[test]
fn words_inside_a_page_are_found_and_quoted() {
    let index = index(ManualAccess::Whole);
    let hits = index.search("whistle short");
    let rule = hits.iter().find(|hit| hit.page == ManualPage::Rule(RuleNumber::CO9)).unwrap();
    assert!(rule.excerpt.contains("whistle short, long, short"));
    assert!(found(&index, "train divided").contains(&ManualPage::BellCodes));
    assert!(found(&index, "calling-on").iter().any(|page| matches!(page, ManualPage::Lesson(_))));
    for nonsense in ["", "   ", "?!", "zebra crossing", "qqq", "\u{0}<zz>", "कांटा"] {
        assert_eq!(found(&index, nonsense), [], "{nonsense}");
    }
}

#[test]
fn an_assessment_cannot_be_searched_for_its_answers() {
    let index = index(ManualAccess::ProgramOnly);
    for query in ["overlap", "COGGN", "SM3", "fouling mark", "obstruction danger"] {
        assert_eq!(found(&index, query), [], "{query}");
    }
    assert_eq!(found(&index, "strike through"), [ManualPage::Guide(Guide::Desk)]);
}

#[test]
fn the_rules_of_a_term_in_the_query_come_before_pages_that_only_use_its_words() {
    let index = index(ManualAccess::Whole);
    for (query, rule) in [
        ("home signal put back", RuleNumber::SM11),
        ("cancel calling-on fouling mark", RuleNumber::SM3),
        ("collar blocked line", RuleNumber::SM9),
    ] {
        let pages = found(&index, query);
        assert!(pages.iter().take(4).any(|&page| page == ManualPage::Rule(rule)), "{query}: {pages:?}");
    }
}
