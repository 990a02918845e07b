//! The pages for looking things up: the terms, the rules and the bell codes.

use super::article::lines;
use super::{ArticlePart, ManualPage, Term};
use crate::railway::block::Code;
use crate::text::{Named, capitalised, explain, tr};
use crate::training::{Rule, RuleChapter, RuleNumber};

pub fn term(term: Term) -> Vec<ArticlePart> {
    let rules = term.rules.iter().copied().map(ManualPage::Rule);
    [vec![ArticlePart::Paragraph(term.meaning())], ArticlePart::links_under(tr!("manual-term-rules"), rules)].concat()
}

pub fn rule_book() -> Vec<ArticlePart> {
    let chapters = RuleChapter::ALL.iter().flat_map(|&chapter| {
        let rules = RuleNumber::ALL.iter().filter(|rule| rule.chapter() == chapter);
        ArticlePart::links_under(chapter.name(), rules.copied().map(ManualPage::Rule))
    });
    ArticlePart::paragraphs(&tr!("manual-rule-book-introduction")).into_iter().chain(chapters).collect()
}

pub fn rule(number: RuleNumber) -> Vec<ArticlePart> {
    let words = explain(number);
    let mut parts = ArticlePart::paragraphs(&words.rule);
    parts.push(ArticlePart::Note(tr!("manual-rule-source", source = words.source)));
    parts.push(ArticlePart::Heading(tr!("manual-rule-why")));
    parts.extend(ArticlePart::paragraphs(&words.why));
    parts.extend(words.assumed.map(|assumed| ArticlePart::Assumed(lines(&assumed))));
    let lesson = number.as_graded().into_iter().flat_map(Rule::lessons).copied().map(ManualPage::Lesson);
    parts.extend(ArticlePart::links_under(tr!("manual-taught-in"), lesson));
    parts
}

pub fn bell_codes() -> Vec<ArticlePart> {
    let row = |code: Code| vec![code.beats().to_string(), code.beats().dots(), capitalised(&code.name())];
    let headings =
        vec![tr!("manual-bell-column-beats"), tr!("manual-bell-column-pattern"), tr!("manual-bell-column-meaning")];
    let rules = RuleNumber::ALL.iter().filter(|rule| rule.chapter() == RuleChapter::Block);
    [
        ArticlePart::paragraphs(&tr!("manual-bell-codes-introduction")),
        vec![ArticlePart::Table { headings, rows: Code::ALL.map(row).into() }],
        ArticlePart::links_under(tr!("manual-term-rules"), rules.copied().map(ManualPage::Rule)),
    ]
    .concat()
}
