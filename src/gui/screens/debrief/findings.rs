//! The findings of an attempt, each with its rule and its lesson.

use eframe::egui::{RichText, Ui};

use super::{Click, DebriefScreen, MomentChoice, ReplayQuality};
use crate::gui::shell::{labels, theme};
use crate::gui::views::{linked_text, reading};
use crate::text::{WordedFinding, explain, tr};
use crate::training::{FULL_MARKS, Rule};

impl DebriefScreen {
    pub(super) fn findings(&self, ui: &mut Ui) -> Option<Click> {
        let findings = &self.attempt.grade.findings;
        reading::heading(ui, tr!("debrief_screen-findings"));
        if findings.is_empty() && !self.kept.remarks.is_empty() {
            ui.label(RichText::new(tr!("debrief_screen-no-findings-then")).size(16.0));
        } else if findings.is_empty() {
            ui.label(RichText::new(tr!("debrief_screen-no-findings")).size(16.0).color(theme::GOOD));
        }
        let appraised = self.study.as_ref().and_then(|study| study.appraised.as_ref());
        let has_accident = appraised.is_some_and(|it| !it.run.sim().field().accidents().is_empty());
        if has_accident && findings.iter().all(|finding| finding.rule != Rule::Accident) {
            ui.label(RichText::new(tr!("debrief_screen-accident-not-counted")).size(16.0));
        }
        let marks = findings.iter().fold(0_u32, |sum, finding| sum.saturating_add(finding.marks_lost));
        if marks > FULL_MARKS {
            ui.label(RichText::new(tr!("debrief_screen-more-lost-than-full", marks, full = FULL_MARKS)).size(15.0));
        }
        let clicked = self.finding_cards(ui, findings, 1);
        let Some(today) = self.kept.today.as_ref().filter(|today| !today.findings.is_empty()) else { return clicked };
        reading::heading(ui, tr!("debrief_screen-findings-today"));
        self.finding_cards(ui, &today.findings, findings.len() + 1).or(clicked)
    }

    /// Shows findings, the gravest first. A rule is explained only under the first finding that cites it.
    fn finding_cards(&self, ui: &mut Ui, findings: &[WordedFinding], first_number: usize) -> Option<Click> {
        let mut gravest_first: Vec<&WordedFinding> = findings.iter().collect();
        gravest_first.sort_by_key(|finding| !finding.critical);
        let mut clicked = None;
        for (index, finding) in gravest_first.iter().enumerate() {
            let is_new_rule = gravest_first[..index].iter().all(|earlier| earlier.rule != finding.rule);
            let in_card = reading::card(ui, |ui| {
                headline(ui, finding);
                if is_new_rule {
                    explanation(ui, finding.rule);
                }
                reading::rule_line(ui, finding.rule);
                ui.horizontal_wrapped(|ui| self.finding_buttons(ui, finding, first_number + index)).inner
            });
            clicked = clicked.or(in_card);
        }
        clicked
    }

    fn finding_buttons(&self, ui: &mut Ui, finding: &WordedFinding, number: usize) -> Option<Click> {
        let wants_moment = self.replay != ReplayQuality::Impossible
            && ui
                .button(tr!("debrief_screen-see-moment"))
                .accessible_name(tr!("debrief_screen-see-moment-name", number))
                .clicked();
        let lessons = finding.rule.lessons_to_offer(self.study.as_ref().and_then(|study| study.lesson));
        let lesson = lessons.into_iter().filter_map(|lesson| reading::lesson_button(ui, lesson)).last();
        wants_moment.then(|| Click::Moment(MomentChoice::of_finding(finding))).or(lesson.map(Click::Lesson))
    }
}

fn headline(ui: &mut Ui, finding: &WordedFinding) {
    let (rule, marks) = (labels::rule(finding.rule), finding.marks_lost);
    let (title, colour) = match finding.critical {
        true => (tr!("debrief_screen-critical-finding", rule, marks), theme::DANGER),
        false => (tr!("debrief_screen-finding", rule, marks), theme::AMBER),
    };
    ui.label(theme::strong(title, 15.0).color(colour));
    linked_text::label(ui, theme::strong(&finding.text, 15.0));
}

fn explanation(ui: &mut Ui, rule: Rule) {
    let explained = explain(rule);
    linked_text::label(ui, tr!("debrief_screen-rule", text = explained.rule));
    linked_text::label(ui, tr!("debrief_screen-why", text = explained.why));
    let documents = explained.source;
    let source = match rule {
        Rule::Task | Rule::Accident => tr!("debrief_screen-source", documents),
        _ => tr!("debrief_screen-source-of-numbered-rule", documents, rule = labels::rule(rule)),
    };
    ui.label(theme::quiet(source).size(13.0));
}
