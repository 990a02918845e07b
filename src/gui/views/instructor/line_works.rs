//! The controls that put a line under repair, and give it back.

use eframe::egui::Ui;

use crate::railway::field::{Order, WorkKind};
use crate::railway::sim::{Action, Sim};
use crate::railway::station::LineId;
use crate::text::{capitalised, tr};

/// A menu with an entry for each line on which trains are received.
pub fn menu(ui: &mut Ui, sim: &Sim, actions: &mut Vec<Action>) {
    let station = sim.station();
    ui.menu_button(tr!("instructor-work-menu"), |ui| {
        for (line, gear) in station.lines.iter_enumerated().filter(|&(line, _)| station.is_berthing_line(line)) {
            ui.menu_button(capitalised(&gear.called), |ui| tick_boxes(ui, line, sim, actions));
        }
    });
}

/// Shows a tick box for each kind of work on this line. Unticking one finishes the repair.
pub(super) fn tick_boxes(ui: &mut Ui, line: LineId, sim: &Sim, actions: &mut Vec<Action>) {
    let waiting = sim.field().waiting_work().iter().find(|site| site.line == line);
    let ordered = waiting.or(sim.field().lineside().worksite(line)).map(|site| site.kind);
    for kind in WorkKind::ALL {
        let name = match kind {
            WorkKind::Gang => tr!("instructor-work-gang"),
            WorkKind::MissingRail => tr!("instructor-work-missing-rail"),
        };
        let mut is_ticked = ordered == Some(kind);
        if ui.checkbox(&mut is_ticked, name).on_hover_text(tr!("instructor-work-tooltip")).changed() {
            actions.push(Action::Field(if is_ticked { Order::BeginWork(line, kind) } else { Order::EndWork(line) }));
        }
    }
}
