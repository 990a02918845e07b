//! What is shown beside the grid for the cell or the name that was clicked.

use eframe::egui::{self, RichText, Ui};

use super::{GridChoice, ResultsRequest, trainee_label};
use crate::classroom::{
    CellAttempt, MarkedWork, Membership, PlacedCell, Reassignment, Results, RosterEntry, TraineeResults,
};
use crate::gui::shell::{labels, theme};
use crate::gui::views::linked_text;
use crate::text::{WordedFinding, tr};

pub(super) fn show(ui: &mut Ui, results: &Results, choice: &GridChoice) -> Option<ResultsRequest> {
    let row = results.rows.iter().find(|row| row.trainee == choice.trainee)?;
    ui.label(theme::strong(trainee_label(&row.trainee), 16.0));
    let request = match results.cells(row).find(|placed| Some(&placed.column.key) == choice.column.as_ref()) {
        Some(placed) => attempts(ui, results, placed),
        None if row.cells.iter().all(|cell| cell.attempts.is_empty()) => {
            ui.label(tr!("results_screen-nothing-from-trainee"));
            None
        }
        None => {
            ui.label(row.unlisted_sentence().unwrap_or_else(|| tr!("results_screen-merge-advice")));
            merge_buttons(ui, results, row).map(ResultsRequest::Correct)
        }
    };
    ui.separator();
    request
}

/// The buttons that give all of a row's attempts to another trainee, or that add its name to the class.
pub(super) fn merge_buttons(ui: &mut Ui, results: &Results, row: &TraineeResults) -> Option<Reassignment> {
    let (mut to, mut is_admitted) = (None, false);
    let likely = if let Membership::Unlisted(likely) = &row.membership { likely.first() } else { None };
    if let Some(likely) = likely {
        let button = egui::Button::new(tr!("results_screen-merge-with", trainee = trainee_label(likely))).wrap();
        to = ui.add(button).clicked().then(|| likely.clone());
    }
    to = trainee_menu(ui, tr!("results_screen-merge"), results, &row.trainee).or(to);
    if !row.is_of_class() {
        is_admitted = ui.add(egui::Button::new(tr!("results_screen-admit")).wrap()).clicked();
    }
    let merge = to.map(|to| Reassignment::Merge { from: row.trainee.clone(), to });
    merge.or_else(|| is_admitted.then(|| Reassignment::Admit { trainee: row.trainee.clone() }))
}

/// A menu of the class, without one trainee. Returns the trainee who was chosen.
fn trainee_menu(ui: &mut Ui, title: String, results: &Results, without: &RosterEntry) -> Option<RosterEntry> {
    let class = results.rows.iter().filter(|row| row.is_of_class()).map(|row| &row.trainee);
    let mut others = class.filter(|&trainee| trainee != without).peekable();
    others.peek()?;
    let (button, mut chosen) = (ui.add(egui::Button::new(title).wrap()), None);
    egui::Popup::menu(&button).show(|ui| {
        egui::ScrollArea::vertical().max_height(300.0).show(ui, |ui| {
            for trainee in others {
                if ui.button(trainee_label(trainee)).clicked() {
                    chosen = Some(trainee.clone());
                }
            }
        });
    });
    chosen
}

fn attempts(ui: &mut Ui, results: &Results, placed: PlacedCell<'_>) -> Option<ResultsRequest> {
    ui.label(theme::quiet(placed.column.heading()));
    if placed.cell.attempts.is_empty() {
        ui.label(tr!("results_screen-nothing-in-cell"));
    }
    let mut attempts: Vec<&CellAttempt> = placed.cell.attempts.iter().collect();
    attempts.sort_by_key(|attempt| !attempt.counts);
    let card =
        |attempt: &CellAttempt| ui.push_id(attempt.number, |ui| attempt_card(ui, results, placed, attempt)).inner;
    attempts.into_iter().filter_map(card).last()
}

/// One attempt with its remarks and findings.
fn attempt_card(
    ui: &mut Ui,
    results: &Results,
    placed: PlacedCell<'_>,
    attempt: &CellAttempt,
) -> Option<ResultsRequest> {
    ui.add_space(6.0);
    let (number, score, result) = (attempt.number, attempt.facts.score, attempt.result_word());
    ui.label(theme::strong(tr!("results_screen-attempt", number, score, result), 14.0));
    ui.label(theme::quiet(tr!("results_screen-began", began = attempt.began_text())));
    if attempt.counts && placed.cell.has_several() && !placed.column.key.is_practice() {
        ui.label(tr!("results_screen-this-counts"));
    }
    for remark in &attempt.remarks {
        ui.label(RichText::new(remark.sentence()).color(if remark.needs_attention() {
            theme::AMBER
        } else {
            theme::TEXT
        }));
    }
    let mut request = None;
    match &attempt.work {
        MarkedWork::Drill(marked) => {
            finding_lines(ui, &marked.grade.findings);
            if let Some(today) = marked.notes.today.as_ref().filter(|today| !today.findings.is_empty()) {
                ui.label(theme::strong(tr!("results-findings-today"), 14.0));
                finding_lines(ui, &today.findings);
            }
            let is_clicked = theme::main_button(ui, &tr!("results_screen-open-in-replay"), 14.0).clicked();
            request = is_clicked.then(|| ResultsRequest::Replay(marked.path.clone()));
        }
        MarkedWork::Quiz(marked) => {
            ui.label(tr!("results-questions-right", right = marked.mark.right, asked = marked.mark.asked));
            for question in &marked.mark.missed {
                linked_text::label(ui, tr!("results_screen-question-missed", question = question.ask));
            }
        }
    }
    let to = trainee_menu(ui, tr!("results_screen-move"), results, &placed.row.trainee);
    to.map(|to| ResultsRequest::Correct(Reassignment::Move { attempt: attempt.work.key(), to })).or(request)
}

fn finding_lines(ui: &mut Ui, findings: &[WordedFinding]) {
    for finding in findings {
        let colour = if finding.critical { theme::DANGER } else { theme::TEXT };
        linked_text::label(ui, RichText::new(labels::finding(finding)).color(colour));
    }
}
