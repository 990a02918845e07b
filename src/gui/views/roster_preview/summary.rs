//! The column beside the preview's table: what is still to be settled, the sheets, and how the roster was read.

use eframe::egui::{self, RichText, Ui};

use super::{PreviewedRoster, RosterPreview};
use crate::classroom::Roster;
use crate::classroom::roster::{RosterChoices, RosterProblem};
use crate::gui::shell::theme;
use crate::text::tr;

/// A roster of thousands may have as many namesakes. The table shows them all.
const MOST_WARNINGS: usize = 30;

pub fn show(ui: &mut Ui, shown: &PreviewedRoster, present: &Roster, choices: &mut RosterChoices) {
    let PreviewedRoster { source, reading, .. } = shown;
    ui.label(theme::strong(tr!("roster-preview-heading"), 20.0));
    ui.label(theme::quiet(RosterPreview::short_label(source)));
    if let Some(problem) = &reading.problem {
        ui.label(RichText::new(problem.message(source).to_string()).color(theme::DANGER));
        remedy(ui, problem, shown);
    }
    if source.sheets.len() > 1 {
        sheets(ui, shown, choices);
    }
    ui.separator();
    for sentence in reading.column_sentences(source) {
        ui.label(sentence.to_string());
    }
    for warning in reading.warnings.iter().take(MOST_WARNINGS) {
        ui.label(RichText::new(warning.message(source).to_string()).color(theme::AMBER));
    }
    ui.separator();
    ui.label(theme::quiet(tr!("roster-preview-how")));
    if *choices != RosterChoices::default() && ui.button(tr!("roster-preview-undo")).clicked() {
        *choices = RosterChoices::default();
    }
    if !present.entries.is_empty() {
        ui.label(theme::quiet(tr!("roster-preview-replaces", count = present.entries.len())));
    }
}

/// Says how the problem is settled on this page.
fn remedy(ui: &mut Ui, problem: &RosterProblem, shown: &PreviewedRoster) {
    match problem {
        RosterProblem::SeveralSheets(_) | RosterProblem::OnlyHiddenSheet(_) => {
            ui.label(tr!("roster-preview-choose-sheet"));
        }
        RosterProblem::NoNames | RosterProblem::SeveralColumns(_) | RosterProblem::NoSuchColumn(_) => {
            if !shown.reading.rows.is_empty() {
                ui.label(tr!("roster-preview-choose-column"));
            }
        }
        RosterProblem::RowInDoubt(..) => _ = ui.label(tr!("roster-preview-choose-row")),
        RosterProblem::OldHindiFont
        | RosterProblem::TooManyNames
        | RosterProblem::TooManyRows
        | RosterProblem::NoSuchRow(_) => {}
    }
}

fn sheets(ui: &mut Ui, shown: &PreviewedRoster, choices: &mut RosterChoices) {
    ui.label(theme::strong(tr!("roster-preview-sheets"), 15.0));
    // Until the instructor settles which sheet it is, none is ticked.
    let is_unsettled =
        matches!(shown.reading.problem, Some(RosterProblem::SeveralSheets(_) | RosterProblem::OnlyHiddenSheet(_)));
    let ticked =
        if choices.sheets.is_empty() && !is_unsettled { shown.reading.sheets.clone() } else { choices.sheets.clone() };
    for (index, sheet) in shown.source.sheets.iter().enumerate().filter(|(_, sheet)| !sheet.rows.is_empty()) {
        let name =
            if sheet.is_hidden { tr!("roster-preview-hidden-sheet", sheet = sheet.name) } else { sheet.name.clone() };
        let mut is_ticked = ticked.contains(&index);
        if ui.add(egui::Checkbox::new(&mut is_ticked, name)).changed() {
            let others = ticked.iter().copied().filter(|&other| other != index);
            let (sheets, rows) =
                (others.chain(is_ticked.then_some(index)).collect(), std::mem::take(&mut choices.rows));
            // Another sheet has other columns.
            *choices = RosterChoices { sheets, rows, ..RosterChoices::default() };
        }
    }
}
