//! The form on which an instructor answers the station builder's questions.

use eframe::egui::{self, Ui};

use crate::authoring::builder::{
    GearKind, Loop, MOST_LOOPS_A_SIDE, PlanTimer, PlannedGear, ROAD_METRES, Side, StationPlan, TIMER_SECONDS,
};
use crate::gui::shell::{labels, theme};
use crate::railway::station::{Circuits, Direction, Lines, PanelType};
use crate::text::{Named, capitalised, tr};

pub fn show(ui: &mut Ui, plan: &mut StationPlan, gear: &[PlannedGear]) {
    ui.horizontal(|ui| {
        ui.add(egui::TextEdit::singleline(&mut plan.name).desired_width(230.0).char_limit(24))
            .accessible_name(tr!("station_screen-station-name"));
        ui.add(egui::TextEdit::singleline(&mut plan.code).desired_width(70.0).char_limit(5))
            .accessible_name(tr!("station_screen-station-code"));
    });
    let mut section = |id: &str, title: String, is_open: bool, contents: &dyn Fn(&mut Ui, &mut StationPlan)| {
        egui::CollapsingHeader::new(theme::strong(title, 15.0))
            .id_salt(id)
            .default_open(is_open)
            .show(ui, |ui| contents(ui, plan));
    };
    section("yard", tr!("station_screen-section-yard"), true, &yard);
    section("numbers", tr!("station_screen-section-numbers"), false, &|ui, plan| numbers(ui, plan, gear));
    section("options", tr!("station_screen-section-options"), false, &options);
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

/// Called when the line changes between single and double. Only a double line has crossovers, and only a single line
/// has a branch. The answer that no longer applies is remembered, in case the user changes back.
fn swap_ends(ui: &Ui, plan: &mut StationPlan) {
    let leaving = (std::mem::take(&mut plan.crossovers), std::mem::take(&mut plan.branch));
    let remembered: (Vec<Direction>, bool) =
        ui.data_mut(|data| std::mem::replace(data.get_temp_mut_or_default(ui.scope_id()), leaving));
    match plan.lines {
        Lines::Double => plan.crossovers = remembered.0,
        Lines::Single => plan.branch = remembered.1,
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
        swap_ends(ui, plan);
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
            match (is_double, end) {
                (true, _) => {
                    checkbox_for_list(ui, &mut plan.crossovers, end, tr!("station_screen-crossover", end_name))
                }
                (false, Direction::Right) => _ = ui.checkbox(&mut plan.branch, tr!("station_screen-branch-line")),
                (false, Direction::Left) => {}
            }
        });
    }
}

fn numbers(ui: &mut Ui, plan: &mut StationPlan, gear: &[PlannedGear]) {
    ui.label(theme::quiet(tr!("station_screen-numbers-help")));
    let groups: [(String, &[GearKind]); 4] = [
        (tr!("station_screen-signals"), &[GearKind::Signal, GearKind::Home, GearKind::Starter]),
        (tr!("station_screen-points"), &[GearKind::Point, GearKind::Key]),
        (tr!("station_screen-tracks"), &[GearKind::Track]),
        (tr!("station_screen-route-buttons"), &[GearKind::Line]),
    ];
    for (title, pieces) in groups {
        ui.label(theme::strong(title, 14.0));
        for PlannedGear { piece, role, description, name, .. } in
            gear.iter().filter(|named| pieces.contains(&named.piece))
        {
            ui.horizontal(|ui| {
                let mut typed = name.clone();
                let edit =
                    egui::TextEdit::singleline(&mut typed).id(egui::Id::unique(role)).desired_width(62.0).char_limit(6);
                if ui.add(edit).accessible_name(tr!("station_screen-number-of", gear = description)).changed() {
                    plan.numbers.insert(role.clone(), typed);
                }
                let mut has_calling_on = !plan.without_calling_on.contains(role);
                let toggle = matches!(piece, GearKind::Home | GearKind::Starter).then(|| {
                    ui.checkbox(&mut has_calling_on, tr!("station_screen-calling-on"))
                        .accessible_name(tr!("station_screen-calling-on-under", gear = description))
                });
                if toggle.is_some_and(|toggle| toggle.on_hover_text(tr!("station_screen-calling-on-tooltip")).changed())
                {
                    plan.without_calling_on.retain(|without| without != role);
                    plan.without_calling_on.extend((!has_calling_on).then(|| role.clone()));
                }
                ui.add(egui::Label::new(description).wrap());
            });
        }
    }
}

fn options(ui: &mut Ui, plan: &mut StationPlan) {
    ui.label(theme::quiet(tr!("station_screen-own-panel")));
    ui.horizontal(|ui| {
        PanelType::ALL.into_iter().for_each(|panel_type| {
            _ = ui
                .radio_value(&mut plan.panel, panel_type, panel_type.name())
                .accessible_name(tr!("station_screen-own-panel-is", panel_type = panel_type.name()))
        })
    });
    ui.horizontal(|ui| {
        ui.radio_value(&mut plan.circuits, Circuits::Old, capitalised(&labels::circuits(Circuits::Old)));
        ui.radio_value(&mut plan.circuits, Circuits::New, capitalised(&labels::circuits(Circuits::New)));
    });
    ui.checkbox(&mut plan.route_setting, tr!("station_screen-route-setting"));
    for timer in PlanTimer::ALL {
        ui.horizontal(|ui| {
            let mut seconds = plan.timers.get(timer.option()).copied().unwrap_or(timer.usual_seconds());
            if ui
                .add(
                    egui::DragValue::new(&mut seconds)
                        .range(TIMER_SECONDS)
                        .suffix(format!(" {}", tr!("station_screen-seconds-unit")))
                        .update_while_editing(false),
                )
                .changed()
            {
                plan.timers.insert(timer.option().to_owned(), seconds);
            }
            ui.add(egui::Label::new(timer.label()).wrap());
        });
    }
}
