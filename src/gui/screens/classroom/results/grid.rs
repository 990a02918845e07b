//! The grid of trainees and tasks. It shows either the assigned work or the practice, and never both at once.

use eframe::egui::{self, Color32, RichText, Sense, Ui};

use super::{GridChoice, trainee_label};
use crate::classroom::{
    Assignment, CountedAttempt, OverallResult, Results, ResultsCell, SheetRemark, TraineeResults, TraineeTotal,
};
use crate::gui::shell::theme;
use crate::gui::views::wrapping_table::{TableColumns, WrappingTable};
use crate::text::tr;

const NAME_WIDTH: f32 = 190.0;
/// The cells share the width of the grid, within these limits.
const NARROWEST_CELL: f32 = 125.0;
const WIDEST_CELL: f32 = 185.0;
const SCROLL_BAR_ROOM: f32 = 14.0;

/// One column of the grid.
#[derive(Clone, Copy)]
enum GridColumn<'a> {
    Name,
    Total(&'a Assignment),
    /// The column of the results that has this index.
    Marks(usize),
}

/// The grid, and which of its two tables is shown.
#[derive(Default)]
pub(super) struct ResultsGrid {
    wants_practice: bool,
    assigned: WrappingTable,
    practice: WrappingTable,
}

impl GridColumn<'_> {
    fn heading(self, results: &Results) -> String {
        let (heading, set) = match self {
            Self::Name => return tr!("marking-heading-trainee"),
            Self::Total(set) => (tr!("results_screen-total"), Some(set)),
            Self::Marks(index) => {
                let column = &results.columns[index];
                (column.heading(), column.key.assignment().and_then(|id| results.assignment(id)))
            }
        };
        match set.filter(|_| results.assignments.len() > 1) {
            Some(set) => tr!("results_screen-column-of-assignment", title = set.title, heading),
            None => heading,
        }
    }

    /// The text and the colour of a trainee's cell.
    fn cell(self, results: &Results, row: &TraineeResults) -> (String, Color32) {
        let assignment = match self {
            Self::Name if row.is_of_class() => return (trainee_label(&row.trainee), theme::TEXT),
            Self::Name => {
                return (tr!("results_screen-unlisted-name", trainee = trainee_label(&row.trainee)), theme::AMBER);
            }
            Self::Total(set) => Some(set),
            Self::Marks(index) => results.columns[index].key.assignment().and_then(|id| results.assignment(id)),
        };
        match (self, assignment) {
            (_, Some(set)) if !row.assignments.contains(&set.id) => (tr!("results_screen-cell-not-set"), theme::QUIET),
            (Self::Marks(index), set) => marks_cell(&row.cells[index], set),
            (_, set) => set.map(|set| total_cell(results.total(row, &set.id))).unwrap_or_default(),
        }
    }

    fn accessible_name(self, results: &Results, row: &TraineeResults, cell: &str) -> Option<String> {
        let trainee = trainee_label(&row.trainee);
        match self {
            Self::Name => Some(tr!("results_screen-name-button", trainee = cell)),
            Self::Total(_) => None,
            Self::Marks(index) => {
                Some(tr!("results_screen-cell-name", trainee, drill = results.columns[index].title, cell))
            }
        }
    }
}

fn total_cell(TraineeTotal { marks, out_of, result }: TraineeTotal) -> (String, Color32) {
    let colour = match result {
        OverallResult::NothingHandedIn => return (result.word(), theme::QUIET),
        OverallResult::Passed => theme::GOOD,
        OverallResult::Failed => theme::DANGER,
        OverallResult::Incomplete => theme::TEXT,
    };
    (format!("{}\n{}", result.word(), tr!("results-marks-out-of", marks, out_of)), colour)
}

/// The mark that counts, then in words which attempt gave it, and then the remarks that must not be missed.
fn marks_cell(cell: &ResultsCell, set: Option<&Assignment>) -> (String, Color32) {
    let sign = |passed: bool| if passed { "✓" } else { "✗" };
    let is_barred = |remark: &SheetRemark| matches!(remark, SheetRemark::Barred(_));
    let (mut lines, colour) = match cell.counting() {
        None if cell.attempts.is_empty() => return (tr!("results_screen-cell-empty"), theme::QUIET),
        None => (vec![tr!("marking-not-counted")], theme::AMBER),
        Some(counting) => {
            let (mark, score) = (sign(counting.facts.passed), counting.facts.score);
            let notes = counting.work.as_drill().map(|marked| &marked.notes).filter(|notes| !notes.remarks.is_empty());
            let mut lines = vec![match notes.map(|notes| &notes.today) {
                Some(Some(today)) => {
                    tr!(
                        "results_screen-cell-with-today",
                        mark,
                        score,
                        mark_today = sign(today.passed),
                        score_today = today.score
                    )
                }
                Some(None) => tr!("results_screen-cell-as-given", mark, score),
                None => format!("{mark} {score}"),
            }];
            let is_best = set.is_none_or(|set| set.examination.counts == CountedAttempt::Best);
            let attempts = cell.attempts.last().map_or(0, |last| last.number);
            lines.extend(cell.has_several().then(|| {
                match is_best && !cell.remarks().any(is_barred) && attempts as usize == cell.attempts.len() {
                    true => tr!("results_screen-cell-best-of-several", attempts),
                    false => tr!("results_screen-cell-one-of-several", number = counting.number, attempts),
                }
            }));
            (lines, if counting.facts.passed { theme::GOOD } else { theme::DANGER })
        }
    };
    let mut tagged: Vec<&SheetRemark> = Vec::new();
    for attempt in &cell.attempts {
        for remark in attempt.remarks.iter().filter(|it| attempt.counts || it.needs_attention() || is_barred(it)) {
            if tagged.iter().all(|other| !other.is_same_kind(remark)) {
                tagged.push(remark);
            }
        }
    }
    lines.extend(tagged.iter().filter_map(|remark| remark.tag()));
    (lines.join("\n"), if tagged.iter().any(|remark| remark.needs_attention()) { theme::AMBER } else { colour })
}

fn columns(results: &Results, is_practice: bool) -> Vec<GridColumn<'_>> {
    let marks = |assignment: Option<&str>| -> Vec<_> {
        let indices = (0..results.columns.len()).filter(|&index| results.columns[index].key.assignment() == assignment);
        indices.map(GridColumn::Marks).collect()
    };
    let mut columns = vec![GridColumn::Name];
    if is_practice {
        columns.extend(marks(None));
    } else {
        for shown in &results.assignments {
            let tasks = marks(Some(&shown.set.id));
            columns.extend((tasks.len() > 1).then_some(GridColumn::Total(&shown.set)).into_iter().chain(tasks));
        }
    }
    columns
}

impl ResultsGrid {
    /// Says which table is shown, and lets the user turn to the other. Returns whether it is the practice.
    fn caption(&mut self, ui: &mut Ui, results: &Results) -> bool {
        if results.has_practice() && !results.assignments.is_empty() {
            ui.horizontal_wrapped(|ui| {
                ui.selectable_value(&mut self.wants_practice, false, tr!("results_screen-assigned-work"));
                let name = match results.columns.iter().any(|column| column.key.is_model_room()) {
                    true => tr!("results_screen-model-room-and-practice"),
                    false => tr!("results_screen-practice"),
                };
                ui.selectable_value(&mut self.wants_practice, true, name);
            });
        }
        let is_practice = results.assignments.is_empty() || self.wants_practice && results.has_practice();
        ui.label(theme::quiet(match &results.assignments[..] {
            _ if is_practice => tr!("results-practice-explained"),
            [only] => tr!("results_screen-caption", title = only.set.title, rule = only.set.counting_rule()),
            _ => tr!("results_screen-caption-of-several"),
        }));
        is_practice
    }

    /// Returns what was clicked.
    pub fn show(&mut self, ui: &mut Ui, results: &Results, chosen: Option<&GridChoice>) -> Option<GridChoice> {
        if results.columns.is_empty() || results.rows.is_empty() {
            let reason = match results.withheld.first() {
                Some(title) => tr!("results-withheld", title),
                None => tr!("results_screen-no-attempts"),
            };
            ui.label(RichText::new(reason).size(16.0));
            return None;
        }
        let is_practice = self.caption(ui, results);
        let is_shown = |row: &&TraineeResults| {
            if is_practice { results.takes_part(row, None) } else { !row.assignments.is_empty() }
        };
        let (rows, columns): (Vec<_>, _) =
            (results.rows.iter().filter(is_shown).collect(), columns(results, is_practice));
        let name_width = NAME_WIDTH.min(ui.available_width() * 0.35);
        let share = (ui.available_width() - name_width - SCROLL_BAR_ROOM) / (columns.len() - 1) as f32;
        let layout = TableColumns {
            headings: columns.iter().map(|column| column.heading(results)).collect(),
            widths: [name_width]
                .into_iter()
                .chain(columns[1..].iter().map(|_| share.clamp(NARROWEST_CELL, WIDEST_CELL)))
                .collect(),
            text_size: 14.0,
        };
        let texts = |index: usize| columns.iter().map(|column| column.cell(results, rows[index])).collect();
        let (table, mut clicked) = (if is_practice { &mut self.practice } else { &mut self.assigned }, None);
        table.pins_first_column = true;
        table.show(ui, layout, rows.len(), texts, |ui, index, shown| {
            let row = rows[index];
            for (place, (column, (area, _))) in columns.iter().zip(&shown.cells).enumerate() {
                let (text, colour) = column.cell(results, row);
                let name = column.accessible_name(results, row, &text.replace('\n', ", "));
                let sense = if name.is_some() { Sense::click() } else { Sense::hover() };
                let response = ui.interact(area.shrink(1.5), ui.scope_id().with((index, place)), sense);
                response.widget_info(|| match &name {
                    Some(name) => egui::WidgetInfo::labeled(egui::Role::Button, true, name),
                    None => egui::WidgetInfo::labeled(egui::Role::Label, true, text.replace('\n', ", ")),
                });
                let key = if let GridColumn::Marks(index) = column { Some(&results.columns[*index].key) } else { None };
                let is_chosen = chosen.is_some_and(|it| it.trainee == row.trainee && it.column.as_ref() == key);
                let is_lit = name.is_some() && (response.hovered() || response.has_focus() || is_chosen);
                let fill = colour.gamma_multiply(if is_lit {
                    0.32
                } else if key.is_some() {
                    0.14
                } else {
                    0.05
                });
                ui.painter().rect_filled(response.rect, 5.0, fill);
                if response.clicked() {
                    clicked = Some(GridChoice { trainee: row.trainee.clone(), column: key.cloned() });
                }
            }
        });
        clicked
    }
}
