//! The card on which the instructor starts an assignment, or one drill, for the whole class.

use eframe::egui::{self, Ui};

use crate::classroom::live::ClassView;
use crate::classroom::{Assignment, AttemptMarker, Task};
use crate::gui::shell::{AppContext, bars, theme};
use crate::railway::station::PanelType;
use crate::storage::LibraryFolder;
use crate::text::{Named, tr};
use crate::training::{Drill, DrillMode};

/// What the instructor has asked for on the card.
pub(super) enum WorkChoice {
    Start(Box<Assignment>),
    /// To go and make an assignment.
    SetWork,
    Nothing,
}

/// The single drill that is chosen on the card.
pub(super) struct WorkCard {
    drill_index: usize,
    panel: PanelType,
    mode: DrillMode,
}

impl WorkCard {
    pub fn new(panel: PanelType) -> Self {
        Self { drill_index: 0, panel, mode: DrillMode::Practise }
    }

    /// Returns `None` while the card stays open.
    pub fn show(
        &mut self,
        ui: &Ui,
        own: &AttemptMarker,
        class: &ClassView,
        app: &mut AppContext,
    ) -> Option<WorkChoice> {
        let mut choice = None;
        let stays_open = theme::form_card(ui, "start-work", |ui| {
            ui.label(theme::quiet(tr!("live_screen-work-note")));
            ui.label(theme::strong(tr!("live_screen-one-drill"), 17.0));
            let task = self.one_drill(ui, &own.drills);
            choice = task.map(|task| WorkChoice::Start(assignment_of(task, self.mode, app).into()));
            ui.separator();
            ui.label(theme::strong(tr!("live_screen-assignments"), 17.0));
            if ui.button(tr!("live_screen-set-work")).clicked() {
                choice = Some(WorkChoice::SetWork);
            }
            for set in own.assignments.iter().rev().filter(|set| assignment_row(ui, set, class, app)) {
                choice = Some(WorkChoice::Start(set.clone().into()));
            }
        });
        choice.or((!stays_open).then_some(WorkChoice::Nothing))
    }

    fn one_drill(&mut self, ui: &mut Ui, drills: &[Drill]) -> Option<Task> {
        let drill = drills.get(self.drill_index).or(drills.first())?;
        let menu = ui.menu_button((title_of(drill), "▾"), |ui| {
            bars::long_menu(ui, |ui| {
                for (index, drill) in drills.iter().enumerate() {
                    ui.selectable_value(&mut self.drill_index, index, title_of(drill));
                }
            });
        });
        menu.response.accessible_name(tr!("live_screen-chosen-drill", drill = title_of(drill)));
        self.panel = drill.panel_type_for(Some(self.panel));
        ui.horizontal_wrapped(|ui| {
            drill.panels.iter().for_each(|&panel| _ = ui.radio_value(&mut self.panel, panel, panel.name()));
            ui.separator();
            DrillMode::ALL.into_iter().for_each(|mode| _ = ui.radio_value(&mut self.mode, mode, mode.name()));
        });
        let is_started = theme::main_button(ui, &tr!("live_screen-start-drill"), 14.0).clicked();
        is_started.then(|| Task { drill: drill.clone(), panel: self.panel })
    }
}

/// The drills that are fitted to each station have the same titles, so they are given the station's name too.
fn title_of(drill: &Drill) -> String {
    match drill.is_fitted() {
        true => tr!("live_screen-drill-at-station", drill = drill.title, station = drill.station.name),
        false => drill.title.to_string(),
    }
}

/// Returns whether the assignment is to be started.
fn assignment_row(ui: &mut Ui, set: &Assignment, class: &ClassView, app: &AppContext) -> bool {
    let row = ui.horizontal_wrapped(|ui| {
        let has_closed = set.examination.has_closed(app.clock.now());
        let button = ui.add_enabled(!has_closed, egui::Button::new(tr!("live_screen-start-assignment")));
        let is_clicked = button.accessible_name(tr!("live_screen-start-named", title = set.title)).clicked();
        ui.label(theme::strong(&set.title, 15.0));
        ui.label(theme::quiet(set.mode.name()));
        let is_running = class.assignment.as_ref().is_some_and(|running| running.id == set.id);
        let hours = set.examination.may_start(&[], app.clock.now()).err().map(|refusal| refusal.message().to_string());
        for note in hours.into_iter().chain(is_running.then(|| tr!("live_screen-already-started"))) {
            ui.label(egui::RichText::new(note).color(theme::AMBER));
        }
        is_clicked
    });
    row.inner
}

/// An assignment of one drill. It is kept among the instructor's own, which Results grade against.
fn assignment_of(task: Task, mode: DrillMode, app: &mut AppContext) -> Assignment {
    let assignment = Assignment {
        id: format!("{}-{}", jiff::Timestamp::now().as_second(), app.fresh_seed()),
        title: tr!("live_screen-drill-title", drill = title_of(&task.drill), time = app.clock.now()),
        mode,
        tasks: vec![task],
        ..Assignment::draft()
    };
    app.keep_assignment(LibraryFolder::AssignmentsSet, &assignment);
    assignment
}
