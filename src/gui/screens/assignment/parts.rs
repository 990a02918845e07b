//! The terms of the assignment, and a card for each of its parts.

use eframe::egui::{self, RichText, Ui};

use super::AssignmentScreen;
use super::asking::Asking;
use crate::classroom::{
    Assignment, AssignmentPart, CountedAttempt, DebriefTime, Examination, PartAttempt, PartProgress, Standing,
    StartRefusal, WorkKey, WorkRecord,
};
use crate::gui::shell::navigation::Destination;
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::earlier_marks::EarlierMarks;
use crate::gui::views::reading;
use crate::text::{Named, tr};

/// What the trainee has clicked on a card.
enum CardClick {
    Ask(Asking),
    Review(WorkRecord),
}

/// What the cards need to know, apart from their own part.
struct Cards<'a> {
    assignment: &'a Assignment,
    resumable: &'a [WorkKey],
    is_debrief_open: bool,
    earlier_marks: &'a mut EarlierMarks,
}

impl AssignmentScreen {
    pub(super) fn parts(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Destination> {
        ui.label(theme::quiet(terms(&self.assignment).join(" ")));
        let Some(progress) = &self.work.progress else {
            reading::waiting(ui, tr!("assignment_screen-reading"));
            return None;
        };
        if let Err(refusal) = self.assignment.examination.may_start(&[], app.clock.now()) {
            ui.label(theme::strong(refusal.message().to_string(), 16.0).color(theme::AMBER));
        }
        let mut cards = Cards {
            assignment: &self.assignment,
            resumable: &self.work.local.resumable,
            is_debrief_open: progress.is_debrief_open,
            earlier_marks: &mut self.earlier_marks,
        };
        let clicks: Vec<_> =
            progress.parts.iter().filter_map(|part| reading::card(ui, |ui| cards.card(ui, part))).collect();
        ui.add_space(8.0);
        match clicks.into_iter().next()? {
            CardClick::Ask(asking) => {
                self.asking = Some(asking);
                self.work.check_again(&self.assignment, app);
            }
            CardClick::Review(WorkRecord::Quiz(paper)) => self.reviewed_paper = Some(*paper),
            CardClick::Review(WorkRecord::Drill(attempt)) => return Some(Destination::DebriefOfStoredAttempt(attempt)),
        }
        ui.ctx().request_repaint();
        None
    }
}

/// The terms of the assignment, as sentences.
fn terms(assignment: &Assignment) -> Vec<String> {
    let Examination { attempts, counts, minutes, closes, debrief, .. } = assignment.examination;
    let counted = match counts {
        CountedAttempt::Best => tr!("assignment_screen-best-counts"),
        CountedAttempt::First => tr!("assignment_screen-first-counts"),
        CountedAttempt::Last => tr!("assignment_screen-last-counts"),
    };
    let held = match debrief {
        DebriefTime::AtOnce => None,
        DebriefTime::AfterLastAttempt => Some(tr!("assignment_screen-marks-after-last")),
        DebriefTime::AtClosing => Some(tr!("assignment_screen-marks-at-closing")),
    };
    let sentences = [
        Some(tr!("assignment_screen-terms", mode = assignment.mode.name(), pass_mark = assignment.pass_mark)),
        attempts.map(|allowed| tr!("assignment_screen-attempts-allowed", count = allowed.count())),
        attempts.is_none_or(|allowed| allowed.count() > 1).then_some(counted),
        minutes.map(|limit| tr!("assignment_screen-time-limit", minutes = limit.minutes())),
        closes.map(|closes| tr!("assignment_screen-closes", closes)),
        held,
    ];
    sentences.into_iter().flatten().collect()
}

/// What a part is called.
pub(super) fn title(assignment: &Assignment, part: AssignmentPart) -> String {
    match part {
        AssignmentPart::Drill(index) => {
            let task = &assignment.tasks[index];
            tr!("window-drill-on-panel", drill = task.drill.title, panel_type = task.panel.name())
        }
        AssignmentPart::Quiz => {
            tr!("assignment_screen-quiz", count = assignment.quiz.as_ref().map_or(0, |quiz| quiz.questions))
        }
    }
}

impl Cards<'_> {
    fn card(&mut self, ui: &mut Ui, progress: &PartProgress) -> Option<CardClick> {
        let (part, title) = (progress.part, title(self.assignment, progress.part));
        let short_title = match part {
            AssignmentPart::Drill(index) => self.assignment.tasks[index].drill.title.to_string(),
            AssignmentPart::Quiz => title.clone(),
        };
        let named = |button: egui::Response, label: &str| {
            button.accessible_name(tr!("assignment_screen-button-for-drill", button = label, drill = short_title))
        };
        let unfinished = progress.attempts.iter().map(|it| it.record.key()).find(|key| self.resumable.contains(key));
        let (label, asking) = match unfinished {
            Some(key) => (tr!("assignment_screen-carry-on"), Some(Asking::Resume(part, key))),
            None if progress.used == 0 => {
                (tr!("assignment_screen-start"), progress.next.ok().map(|_| Asking::Start(part)))
            }
            None => (tr!("assignment_screen-take-again"), progress.next.ok().map(|_| Asking::Start(part))),
        };
        let mut click = None;
        ui.horizontal_top(|ui| {
            let centred = |ui: &mut Ui| ui.horizontal(|ui| theme::main_button(ui, &label, 15.0)).inner;
            let button = ui.add_enabled_ui(asking.is_some(), centred).inner;
            let refusal = progress.next.err().map(|refusal| refusal.message().to_string());
            if named(button, &label).on_disabled_hover_text(refusal.unwrap_or_default()).clicked() {
                click = asking.map(CardClick::Ask);
            }
            ui.vertical(|ui| {
                ui.label(theme::strong(&title, 16.0));
                ui.horizontal_wrapped(|ui| {
                    ui.label(self.state(progress, unfinished.is_some()).size(15.0));
                    self.attempts_left(ui, progress, unfinished.is_some());
                    let label = tr!("course_screen-give-up");
                    if let Some(key) = unfinished
                        && named(ui.button(&label), &label).clicked()
                    {
                        click = Some(CardClick::Ask(Asking::GiveUp(part, key)));
                    }
                });
                for (number, attempt) in (1..).zip(&progress.attempts) {
                    if Some(attempt.record.key()) != unfinished && self.attempt_row(ui, number, attempt, &short_title) {
                        click = Some(CardClick::Review(attempt.record.clone()));
                    }
                }
            });
        });
        click
    }

    fn state(&self, progress: &PartProgress, can_resume: bool) -> RichText {
        let counted = progress.attempts.iter().find(|attempt| attempt.standing == Standing::Counts);
        let (text, colour) = match counted.map(|attempt| &attempt.facts) {
            _ if can_resume => (tr!("assignment_screen-unfinished"), theme::AMBER),
            None => (tr!("assignment_screen-not-taken"), theme::QUIET),
            Some(facts) if facts.is_provisional() => (tr!("assignment_screen-unfinished"), theme::AMBER),
            Some(_) if !self.is_debrief_open => (tr!("assignment_screen-mark-held"), theme::TEXT),
            Some(facts) if facts.passed => (tr!("assignment_screen-passed", score = facts.score), theme::GOOD),
            Some(facts) => (tr!("assignment_screen-not-passed", score = facts.score), theme::DANGER),
        };
        RichText::new(text).color(colour)
    }

    fn attempts_left(&self, ui: &mut Ui, progress: &PartProgress, can_resume: bool) {
        match (progress.next, self.assignment.examination.attempts) {
            (Err(refusal @ StartRefusal::NoAttemptsLeft), _) if !can_resume => {
                ui.label(theme::quiet(refusal.message().to_string()));
            }
            (Ok(_), Some(allowed)) if progress.used > 0 => {
                let count = allowed.count().saturating_sub(progress.used);
                ui.label(theme::quiet(tr!("assignment_screen-attempts-left", count)));
            }
            _ => {}
        }
    }

    /// Shows one attempt. Returns whether the trainee has asked for its debrief.
    fn attempt_row(&mut self, ui: &mut Ui, number: u32, attempt: &PartAttempt, part: &str) -> bool {
        let PartAttempt { record, facts, standing } = attempt;
        let has_mark = self.is_debrief_open && !facts.is_provisional();
        let mark = has_mark.then(|| match facts.passed {
            true => tr!("assignment_screen-attempt-passed", score = facts.score),
            false => tr!("assignment_screen-attempt-failed", score = facts.score),
        });
        let ending = match facts.is_provisional() {
            true => Some(tr!("assignment_screen-begun-elsewhere")),
            false => facts.conduct.as_ref().and_then(|conduct| conduct.ending.remark()),
        };
        let began = crate::basics::calendar::RealTime::try_from(facts.began.clone());
        let began = began.map_or_else(|_| facts.began.clone(), |began| began.to_string());
        let opening = tr!("assignment_screen-attempt", number, began);
        let sentences: Vec<String> = [Some(opening), mark, ending, standing.remark()].into_iter().flatten().collect();
        let row = ui.horizontal_wrapped(|ui| {
            ui.label(theme::quiet(sentences.join(" ")));
            if let (WorkRecord::Drill(attempt), true) = (record, has_mark) {
                self.earlier_marks.show(ui, attempt);
            }
            has_mark
                && (ui.button(tr!("assignment_screen-debrief")))
                    .accessible_name(tr!("assignment_screen-debrief-of", number, drill = part))
                    .clicked()
        });
        row.inner
    }
}
