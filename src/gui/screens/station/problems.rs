//! The list of the drawing's problems, each with its remedies.

use eframe::egui::{self, Color32, RichText, Ui};

use super::editor::{StationEditor, StationPage};
use super::tools::DrawingTool;
use crate::authoring::station::{OfferedEdit, Piece, ProblemWeight, StationEdit};
use crate::gui::shell::theme;
use crate::gui::views::reading;
use crate::text::{capitalised, tr};

/// No more are listed at once. The rest come into the list as these are mended.
const MOST_LISTED: usize = 30;
/// In a list that is wider than this, the buttons of a problem stand side by side.
const LEAST_WIDTH_FOR_A_ROW: f32 = 600.0;

pub fn colour(weight: ProblemWeight) -> Color32 {
    match weight {
        ProblemWeight::StopsLoading => theme::DANGER,
        ProblemWeight::Warning => theme::AMBER,
    }
}

/// A button whose words wrap in the side panel.
pub fn long_button(ui: &mut Ui, text: String) -> egui::Response {
    let button = egui::Button::new(text);
    ui.add(if ui.layout().is_vertical() { button.wrap() } else { button })
}

/// Shows a button for each edit. Returns the one that was asked for.
pub fn offer(ui: &mut Ui, edits: &[OfferedEdit]) -> Option<StationEdit> {
    edits.iter().filter(|it| long_button(ui, it.label.to_string()).clicked()).last().map(|it| it.edit.clone())
}

impl StationEditor {
    /// Says on every page how many problems there are, and leads to their list.
    pub fn problem_count(&mut self, ui: &mut Ui) {
        let Some(study) = self.present_study() else {
            ui.spinner();
            return;
        };
        if study.problems.is_empty() {
            ui.label(RichText::new(tr!("station_screen-no-problems")).color(theme::GOOD));
            return;
        }
        let weight = if study.working.is_some() { ProblemWeight::Warning } else { ProblemWeight::StopsLoading };
        let text =
            RichText::new(tr!("station_screen-problem-count", count = study.problems.len())).color(colour(weight));
        if ui.button(text).clicked() {
            self.show_problems();
        }
    }

    pub fn show_problems(&mut self) {
        self.turn_to(StationPage::Draw);
        self.take_up(DrawingTool::Select);
        self.choose_row(None);
    }

    /// The problems of the chosen piece come first.
    pub fn problem_list(&mut self, ui: &mut Ui) {
        if self.present_study().is_none() {
            return reading::waiting(ui, tr!("station_screen-working-out"));
        }
        let mut problems: Vec<_> = self.problems().iter().collect();
        problems.sort_by_key(|problem| Some(problem.piece) != self.chosen);
        let (mut sought, mut remedy, mut pointed_out) = (None, None, None);
        for (index, problem) in problems.iter().take(MOST_LISTED).enumerate() {
            let buttons = |ui: &mut Ui| {
                remedy = offer(ui, &problem.remedies).or(remedy.take());
                let name = tr!("station_screen-show-piece", piece = self.document().describe(problem.piece));
                if problem.piece != Piece::Station
                    && ui.button(tr!("station_screen-show-me")).accessible_name(name).clicked()
                {
                    sought = Some(problem.piece);
                }
            };
            let frame = theme::card().fill(theme::WALL).inner_margin(8).stroke((1.0, colour(problem.weight)));
            let card = ui.push_id(index, |ui| {
                frame.show(ui, |ui| {
                    ui.set_width(ui.available_width());
                    ui.label(capitalised(&problem.message.to_string()));
                    if problem.piece != Piece::Station || !problem.remedies.is_empty() {
                        if ui.available_width() > LEAST_WIDTH_FOR_A_ROW {
                            ui.horizontal_wrapped(buttons)
                        } else {
                            ui.vertical(buttons)
                        };
                    }
                })
            });
            if ui.rect_contains_pointer(card.response.rect) {
                pointed_out = Some(problem.piece);
            }
        }
        if problems.len() > MOST_LISTED {
            ui.label(theme::quiet(tr!("station_screen-more-problems", count = problems.len() - MOST_LISTED)));
        }
        self.pointed_out = pointed_out;
        if let Some(piece) = sought {
            self.choose_piece(Some(piece));
            self.drawing.bring_into_view(self.document().spots_of(piece));
        }
        remedy.into_iter().for_each(|edit| _ = self.apply(&edit));
    }

    /// What the side panel shows while nothing is chosen.
    pub fn legend(&mut self, ui: &mut Ui) {
        ui.label(theme::quiet(tr!("station_screen-legend")));
        let propose = ui.button(tr!("station_screen-propose")).on_hover_text(tr!("station_screen-propose-tooltip"));
        let revision = self.history.revision();
        if propose.clicked() && self.apply(&StationEdit::ProposeWhatIsMissing) && self.history.revision() == revision {
            self.remark = Some(tr!("station_screen-nothing-missing"));
        }
    }
}
