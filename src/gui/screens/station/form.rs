//! The form on which an instructor answers the station builder's questions, and so gets a yard to start from.

use eframe::egui::{self, Ui};

use super::editor::{StationEditor, StationPage, is_cramped};
use super::text_boxes::select_on_entry;
use super::workspace::{central, lower};
use crate::authoring::builder::{
    LONGEST_CALLED, LONGEST_CODE, LONGEST_NAME, Loop, MOST_LOOPS_A_SIDE, PlannedGear, ROAD_METRES, Side, StationPlan,
    YardDesign,
};
use crate::authoring::edit_history::EditSource;
use crate::authoring::station::StationDocument;
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::reading::{self, ScrollKeys};
use crate::railway::station::{Direction, Lines};
use crate::text::{capitalised, tr};

const FORM_WIDTH: f32 = 440.0;

/// The answers on the form. They may be ahead of the document, while they do not yet make a station.
#[derive(Default)]
pub(super) struct BuilderForm {
    /// The revision of the document that the form was last brought up to.
    revision: Option<u64>,
    answers: StationPlan,
    /// Whether the drawing is still what the answers made, so that changing them loses nothing.
    is_in_force: bool,
    /// The gear of the yard, with the usual name of each road.
    gear: Vec<PlannedGear>,
}

impl BuilderForm {
    fn list_gear(&mut self) {
        self.gear = StationPlan { called: Default::default(), ..self.answers.clone() }.gear();
    }
}

impl StationEditor {
    pub fn questions_page(&mut self, ui: &mut Ui, app: &mut AppContext) {
        let revision = Some(self.history.revision());
        if std::mem::replace(&mut self.form.revision, revision) != revision {
            let plan = self.document().plan();
            self.form.is_in_force = plan.is_some();
            self.form.answers = plan.unwrap_or_else(|| self.form.answers.clone());
            self.form.list_gear();
        }
        self.advice_line(ui, tr!("station_screen-questions-help"), !is_cramped(ui));
        if is_cramped(ui) {
            return central(ui, |ui| self.questions(ui));
        }
        let side = theme::strip(egui::Panel::left("station-questions")).exact_size(FORM_WIDTH);
        side.resizable(false).show(ui, |ui| self.questions(ui));
        self.follow_edits(ui, app);
        lower(ui, 0.5, |ui| self.panel(ui, app));
        central(ui, |ui| self.sheet(ui));
    }

    fn questions(&mut self, ui: &mut Ui) {
        if !self.form.is_in_force {
            ui.label(tr!("station_screen-questions-outgrown"));
            if ui.button(tr!("station_screen-questions-afresh")).clicked() {
                let file = self.history.present().file();
                let named = StationPlan {
                    name: file.name.text.clone(),
                    code: file.code.text.clone(),
                    ..self.form.answers.clone()
                };
                self.form.answers = if named.check_name_and_code().is_ok() { named } else { self.form.answers.clone() };
                self.draw_answers(None);
            }
            return;
        }
        let is_done = bars::fitted(ui, egui::Panel::bottom("station-questions-done"), |ui| {
            theme::main_button(ui, &tr!("station_screen-questions-done"), 14.0).clicked()
        });
        let BuilderForm { answers, gear, .. } = &mut self.form;
        let before = answers.clone();
        reading::scrolling(ui, "questions", ScrollKeys::Left, |ui| {
            name_and_code(ui, answers);
            yard(ui, answers);
            road_names(ui, answers, gear);
        });
        if *answers != before {
            self.draw_answers(ui.memory(|memory| memory.focused()).or(ui.ctx().dragged_id()).map(EditSource::new));
        }
        if is_done {
            self.turn_to(StationPage::Draw);
        }
    }

    fn draw_answers(&mut self, source: Option<EditSource>) {
        self.form.answers.design = YardDesign::LATEST;
        let drawn = StationDocument::of_plan(&self.form.answers);
        self.remark = drawn.as_ref().err().map(|cause| tr!("station_screen-cannot-build", cause));
        let Ok(drawn) = drawn else { return };
        match source {
            Some(source) => self.history.edit_from(source, |document| *document = drawn),
            None => self.history.edit(|document| *document = drawn),
        }
        if self.form.is_in_force {
            self.form.revision = Some(self.history.revision());
            self.form.list_gear();
        }
        self.drawing.show_whole_yard();
    }
}

/// Returns whether the text has been changed.
fn text_box(ui: &mut Ui, text: &mut String, most_letters: usize, name: String) -> bool {
    let width = (most_letters as f32 * 11.0).min(190.0);
    let response = ui.add(egui::TextEdit::singleline(text).desired_width(width).char_limit(most_letters));
    select_on_entry(&response);
    response.accessible_name(name).changed()
}

fn name_and_code(ui: &mut Ui, plan: &mut StationPlan) {
    ui.horizontal(|ui| {
        ui.label(tr!("station_screen-name"));
        text_box(ui, &mut plan.name, LONGEST_NAME, tr!("station_screen-station-name"));
        ui.label(tr!("station_screen-code"));
        text_box(ui, &mut plan.code, LONGEST_CODE, tr!("station_screen-station-code"));
    });
}

/// A checkbox that puts `choice` in the list `chosen`, or takes it out.
fn checkbox_for_list<T: PartialEq>(ui: &mut Ui, chosen: &mut Vec<T>, choice: T, title: String) {
    let mut is_chosen = chosen.contains(&choice);
    if ui.checkbox(&mut is_chosen, title).changed() {
        chosen.retain(|other| *other != choice);
        chosen.extend(is_chosen.then_some(choice));
    }
}

fn length_box(ui: &mut Ui, metres: &mut u32) {
    ui.add(
        egui::DragValue::new(metres)
            .range(ROAD_METRES)
            .suffix(format!(" {}", tr!("station_screen-metres-unit")))
            .update_while_editing(false),
    );
}

/// The answers that suit only a double line, and the one that suits only a single line.
#[derive(Clone, Default)]
struct AnswersSetAside {
    crossovers: Vec<Direction>,
    facing_crossovers: Vec<Direction>,
    common_loops: Vec<bool>,
    branch: bool,
}

/// Called when the line changes between single and double. The answers that no longer apply are remembered, in case
/// the user changes back.
fn swap_answers(ui: &Ui, plan: &mut StationPlan) {
    let leaving = AnswersSetAside {
        crossovers: std::mem::take(&mut plan.crossovers),
        facing_crossovers: std::mem::take(&mut plan.facing_crossovers),
        common_loops: plan.loops.iter_mut().map(|one| std::mem::take(&mut one.common)).collect(),
        branch: std::mem::take(&mut plan.branch),
    };
    let remembered: AnswersSetAside =
        ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or_default(ui.scope_id()), leaving));
    match plan.lines {
        Lines::Double => {
            (plan.crossovers, plan.facing_crossovers) = (remembered.crossovers, remembered.facing_crossovers);
            plan.loops.iter_mut().zip(remembered.common_loops).for_each(|(one, common)| one.common = common);
        }
        Lines::Single => plan.branch = remembered.branch,
    }
}

fn yard(ui: &mut Ui, plan: &mut StationPlan) {
    let before = plan.lines;
    ui.horizontal(|ui| {
        ui.radio_value(&mut plan.lines, Lines::Double, tr!("station_screen-double-line"));
        ui.radio_value(&mut plan.lines, Lines::Single, tr!("station_screen-single-line"));
    });
    let is_double = plan.lines == Lines::Double;
    if plan.lines != before {
        swap_answers(ui, plan);
    }
    ui.horizontal(|ui| {
        ui.label(tr!("station_screen-main-line"));
        length_box(ui, &mut plan.main_metres);
    });
    for side in [Side::Above, Side::Below] {
        let (loop_name, siding_name) = match (plan.lines, side) {
            (Lines::Double, Side::Above) => (tr!("station_screen-down-loop"), tr!("station_screen-down-siding")),
            (Lines::Double, Side::Below) => (tr!("station_screen-up-loop"), tr!("station_screen-up-siding")),
            (Lines::Single, Side::Above) => (tr!("station_screen-upper-loop"), tr!("station_screen-upper-siding")),
            (Lines::Single, Side::Below) => (tr!("station_screen-lower-loop"), tr!("station_screen-lower-siding")),
        };
        ui.separator();
        let mut count = 0;
        plan.loops.retain_mut(|one| {
            let mut is_kept = true;
            if one.side == side {
                count += 1;
                ui.horizontal_wrapped(|ui| {
                    ui.label(capitalised(&loop_name));
                    length_box(ui, &mut one.metres);
                    ui.checkbox(&mut one.sand_humps, tr!("station_screen-sand-hump"));
                    if is_double {
                        ui.checkbox(&mut one.common, tr!("station_screen-common"))
                            .accessible_name(tr!("station_screen-is-common", loop_name, number = count))
                            .on_hover_text(tr!("station_screen-common-tooltip"));
                    }
                    is_kept = !ui
                        .button("✗")
                        .accessible_name(tr!("station_screen-remove-loop", loop_name, number = count))
                        .on_hover_text(tr!("station_screen-remove-loop-tooltip"))
                        .clicked();
                });
            }
            is_kept
        });
        ui.horizontal_wrapped(|ui| {
            if ui
                .add_enabled(count < MOST_LOOPS_A_SIDE, egui::Button::new(tr!("station_screen-add-loop", loop_name)))
                .clicked()
            {
                plan.loops.push(Loop { side, metres: plan.main_metres, sand_humps: true, common: false });
            }
            checkbox_for_list(ui, &mut plan.sidings, side, siding_name);
        });
    }
    ui.separator();
    for (end, end_name) in
        [(Direction::Left, tr!("station_screen-west-end")), (Direction::Right, tr!("station_screen-east-end"))]
    {
        ui.horizontal_wrapped(|ui| {
            checkbox_for_list(ui, &mut plan.gates, end, tr!("station_screen-gate", end_name));
            if !is_double && end == Direction::Right {
                ui.checkbox(&mut plan.branch, tr!("station_screen-branch-line"));
            }
        });
        if is_double {
            let unticked = StationPlan { crossovers: vec![], facing_crossovers: vec![], ..plan.clone() };
            let (trailing, facing) =
                (tr!("station_screen-crossover", end_name), tr!("station_screen-facing-crossover", end_name));
            for (chosen, is_needed, title) in [
                (&mut plan.crossovers, unticked.has_trailing_crossover(end), trailing),
                (&mut plan.facing_crossovers, unticked.has_facing_crossover(end), facing),
            ] {
                if is_needed {
                    ui.horizontal_wrapped(|ui| {
                        ui.add_enabled(false, egui::Checkbox::new(&mut true, title));
                        ui.label(theme::quiet(tr!("station_screen-crossover-needed")));
                    });
                } else {
                    checkbox_for_list(ui, chosen, end, title);
                }
            }
        }
    }
    if is_double {
        ui.label(theme::quiet(tr!("station_screen-emergency-crossovers")));
    }
}

fn road_names(ui: &mut Ui, plan: &mut StationPlan, gear: &[PlannedGear]) {
    ui.separator();
    ui.label(theme::strong(tr!("station_screen-road-names"), 14.0));
    for PlannedGear { role, called, .. } in gear {
        let Some(called) = called else { continue };
        ui.horizontal(|ui| {
            let mut typed = plan.called.get(role).unwrap_or(called).clone();
            if text_box(ui, &mut typed, LONGEST_CALLED, tr!("station_screen-name-of", road = called)) {
                plan.called.insert(role.clone(), typed);
            }
            ui.add(egui::Label::new(theme::quiet(called)).wrap());
        });
    }
}
