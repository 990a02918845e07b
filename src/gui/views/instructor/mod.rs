//! The instructor's desk: the true state of the station, and the means to change it.

pub mod arrivals;
mod faults;
pub mod line_works;
mod mishaps;
mod true_state;

use eframe::egui::{self, Key, RichText, Sense, Ui, vec2};

pub use faults::{FaultMenu, faults_by_kind};

use crate::gui::shell::{bars, theme};
use crate::gui::views::field::{Camera, FieldViewOptions};
use crate::gui::views::panel::{GearPicking, PanelUse, PanelView, PickedGear};
use crate::gui::views::station_view::StationView;
use crate::railway::controls::Button;
use crate::railway::field::{Gear, Order};
use crate::railway::office::Person;
use crate::railway::sim::{Action, Sim};
use crate::text::{HasWords, capitalised, tr};
use crate::training::{Finding, Focus};

/// The docked desk takes this share of the window, which leaves a wayside station's panel whole at 1366 points.
const DOCKED_SHARE: f32 = 0.23;
const DOCKED_WIDTH: egui::Rangef = egui::Rangef { min: 250.0, max: 400.0 };
/// On a smaller desk, everything stands in one column that scrolls.
const LEAST_SIZE_FOR_COLUMNS: egui::Vec2 = vec2(400.0, 250.0);

/// Where the instructor's desk is shown.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum DeskPlacement {
    #[default]
    Closed,
    Docked,
    OwnWindow,
}

/// The desk from which an instructor sends in trains, sets faults and watches the trainee's work.
pub struct InstructorDesk {
    pub placing: DeskPlacement,
    /// The gear that is lit on the trainee's panel.
    pub spotlit: Option<Focus>,
    /// Whether the main window shows the field to the class, while the desk has its own window.
    pub projects_field: bool,
    /// Whether the desk shows its own field view, where it has a panel of its own.
    pub shows_field: bool,
    station_view: StationView,
    picked_on_main_panel: Option<PickedGear>,
    /// A click on a button or a knob of the main panel picks it, and does not work it.
    picks_controls: bool,
    is_done_with_gear: bool,
    faults: FaultMenu,
    /// What the instructor has typed, to be said as the controller.
    typed_call: String,
}

impl InstructorDesk {
    pub fn new(sim: &Sim, placing: DeskPlacement) -> Self {
        Self {
            placing,
            spotlit: None,
            projects_field: false,
            shows_field: true,
            station_view: StationView::new(sim),
            picked_on_main_panel: None,
            picks_controls: false,
            is_done_with_gear: false,
            faults: FaultMenu::default(),
            typed_call: String::new(),
        }
    }

    /// Shows the choice of where the desk goes.
    pub fn placings(&mut self, ui: &mut Ui) {
        for (placing, title) in [
            (DeskPlacement::Docked, tr!("instructor-desk-docked")),
            (DeskPlacement::OwnWindow, tr!("instructor-desk-own-window")),
            (DeskPlacement::Closed, tr!("instructor-desk-closed")),
        ] {
            ui.radio_value(&mut self.placing, placing, title);
        }
    }

    /// Shows the desk, and returns the instructor's actions. `findings` is `None` outside a drill. `foot` fills a strip
    /// at the bottom of the desk's own window.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        sim: &Sim,
        findings: Option<&[Finding]>,
        mut foot: impl FnMut(&mut Ui),
    ) -> Vec<Action> {
        let mut actions = Vec::new();
        match self.placing {
            DeskPlacement::Closed => self.spotlit = None,
            DeskPlacement::Docked => {
                let side = theme::strip(egui::Panel::right("instructor"))
                    .exact_size(DOCKED_WIDTH.clamp(ui.available_width() * DOCKED_SHARE));
                side.resizable(false).show(ui, |ui| self.column(ui, sim, findings, &mut actions));
            }
            DeskPlacement::OwnWindow => {
                let window = egui::ViewportBuilder::default()
                    .with_title(tr!("instructor-desk-window-title"))
                    .with_inner_size(vec2(900.0, 660.0) / ui.ctx().zoom_factor())
                    .with_min_inner_size(vec2(720.0, 480.0) / ui.ctx().zoom_factor());
                ui.ctx().show_viewport_immediate(egui::ViewportId::from_hash_of("instructor"), window, |ui, _| {
                    bars::fitted(ui, egui::Panel::bottom("instructor-clock"), &mut foot);
                    egui::CentralPanel::default()
                        .frame(theme::bar())
                        .show(ui, |ui| self.own_window(ui, sim, findings, &mut actions));
                    crate::gui::shell::keys::pass_to_main_window(ui);
                    if ui.input(|input| input.viewport().close_requested()) {
                        self.placing = DeskPlacement::Closed;
                    }
                });
            }
        }
        actions
    }

    /// Fills `ui` with the desk, and with a field and a panel of its own. Returns the instructor's actions.
    pub fn show_whole(&mut self, ui: &mut Ui, sim: &Sim, findings: Option<&[Finding]>) -> Vec<Action> {
        let mut actions = Vec::new();
        ui.horizontal_wrapped(|ui| self.menus(ui, sim, &mut actions));
        self.pictures_and_lists(ui, sim, findings, &mut actions);
        actions
    }

    /// Trades what the desk and the main panel need to know of each other. Call it before and after [`Self::show`].
    pub fn attach_to(&mut self, main_panel: &mut PanelView) {
        let is_docked = self.placing == DeskPlacement::Docked;
        main_panel.spotlit = self.spotlit.filter(|_| !is_docked);
        main_panel.picking = match (is_docked, self.picks_controls) {
            (false, _) => GearPicking::Off,
            (true, false) => GearPicking::BetweenControls,
            (true, true) => GearPicking::Everywhere,
        };
        if !is_docked || std::mem::take(&mut self.is_done_with_gear) {
            main_panel.picked = None;
        }
        self.picked_on_main_panel = main_panel.picked;
    }

    fn menus(&mut self, ui: &mut Ui, sim: &Sim, actions: &mut Vec<Action>) {
        arrivals::menu(ui, sim, actions);
        self.faults.show(ui, sim, actions);
        remove_train(ui, sim, actions);
    }

    /// The desk as a narrow column beside the main panel, on which its gear is picked.
    fn column(&mut self, ui: &mut Ui, sim: &Sim, findings: Option<&[Finding]>, actions: &mut Vec<Action>) {
        ui.horizontal_wrapped(|ui| {
            ui.label(theme::strong(tr!("instructor-desk-window-title"), 15.0));
            ui.menu_button(tr!("instructor-desk-menu"), |ui| self.placings(ui));
        });
        egui::ScrollArea::vertical().auto_shrink(false).min_scrolled_height(0.0).show(ui, |ui| {
            ui.horizontal_wrapped(|ui| self.menus(ui, sim, actions));
            ui.checkbox(&mut self.picks_controls, tr!("instructor-desk-pick-controls"))
                .on_hover_text(tr!("instructor-desk-pick-controls-tooltip"));
            ui.separator();
            self.picked_gear(ui, self.picked_on_main_panel, sim, actions);
            ui.separator();
            self.speak_as_controller(ui, actions);
            ui.separator();
            true_state::show(ui, sim, findings);
        });
    }

    fn own_window(&mut self, ui: &mut Ui, sim: &Sim, findings: Option<&[Finding]>, actions: &mut Vec<Action>) {
        ui.horizontal_wrapped(|ui| {
            self.menus(ui, sim, actions);
            ui.menu_button(tr!("instructor-desk-menu"), |ui| self.placings(ui));
            ui.checkbox(&mut self.projects_field, tr!("instructor-desk-project-field"));
            if ui.button(tr!("instructor-desk-back")).on_hover_text(tr!("instructor-desk-back-tooltip")).clicked() {
                self.placing = DeskPlacement::Docked;
            }
        });
        self.pictures_and_lists(ui, sim, findings, actions);
    }

    fn pictures_and_lists(&mut self, ui: &mut Ui, sim: &Sim, findings: Option<&[Finding]>, actions: &mut Vec<Action>) {
        let (width, height) = (ui.available_width(), ui.available_height());
        if width < LEAST_SIZE_FOR_COLUMNS.x || height < LEAST_SIZE_FOR_COLUMNS.y {
            egui::ScrollArea::vertical().auto_shrink(false).min_scrolled_height(0.0).show(ui, |ui| {
                self.orders(ui, sim, actions);
                self.pictures(ui, sim, 100.0, height.clamp(150.0, 260.0));
                true_state::show(ui, sim, findings);
            });
            return;
        }
        let field_height = if self.shows_field { (height * 0.2).max(90.0) } else { 0.0 };
        self.pictures(ui, sim, field_height, ((height - field_height) * 0.66).min(370.0));
        ui.columns_const(|[left, right]| {
            let column = |id| egui::ScrollArea::vertical().id_salt(id).min_scrolled_height(0.0);
            column("orders").show(left, |ui| ui.vertical(|ui| self.orders(ui, sim, actions)));
            column("state").show(right, |ui| ui.vertical(|ui| true_state::show(ui, sim, findings)));
        });
    }

    /// Shows the field, and the panel on which gear is picked.
    fn pictures(&mut self, ui: &mut Ui, sim: &Sim, field_height: f32, panel_height: f32) {
        if self.shows_field {
            let (field, _) = ui.allocate_exact_size(vec2(ui.available_width(), field_height), Sense::hover());
            let watch = FieldViewOptions { camera: Camera::FollowsTrains, ticks_ago: 0.0 };
            self.station_view.field.show(ui, field, sim, watch);
        }
        let (panel, _) = ui.allocate_exact_size(vec2(ui.available_width(), panel_height), Sense::hover());
        self.station_view.panel.show(ui, panel, sim, PanelUse::Pick, false);
    }

    fn orders(&mut self, ui: &mut Ui, sim: &Sim, actions: &mut Vec<Action>) {
        self.picked_gear(ui, self.station_view.panel.picked, sim, actions);
        ui.separator();
        self.speak_as_controller(ui, actions);
    }

    fn picked_gear(&mut self, ui: &mut Ui, picked: Option<PickedGear>, sim: &Sim, actions: &mut Vec<Action>) {
        let is_on_main_panel = self.picked_on_main_panel.is_some();
        let Some(picked) = picked else {
            ui.label(RichText::new(tr!("instructor-desk-pick-gear")).color(theme::AMBER));
            return;
        };
        ui.horizontal_wrapped(|ui| {
            let name = match picked {
                PickedGear::Gear(gear) => sim.words().gear(gear),
                PickedGear::Button(button) => sim.words().button(button),
            };
            ui.label(theme::strong(capitalised(&name), 15.0));
            let mut is_lit = self.spotlit.is_some() && self.spotlit == picked.focus();
            if is_on_main_panel {
                self.is_done_with_gear |= ui.button(tr!("instructor-desk-done-with-gear")).clicked();
            } else if self.placing == DeskPlacement::OwnWindow
                && picked.focus().is_some()
                && ui.checkbox(&mut is_lit, tr!("instructor-desk-spotlight")).changed()
            {
                self.spotlit = picked.focus().filter(|_| is_lit);
            }
        });
        self.faults.show_for(ui, picked, sim, actions);
        let station = sim.station();
        let line = match picked {
            PickedGear::Gear(gear @ (Gear::Point(_) | Gear::Signal(_))) => {
                actions.extend(
                    ui.button(tr!("instructor-desk-give-notice")).clicked().then_some(Action::GiveNotice(gear)),
                );
                None
            }
            PickedGear::Gear(Gear::Track(track)) => station.tracks[track].line,
            PickedGear::Button(Button::Route(line)) => Some(line),
            PickedGear::Gear(Gear::Panel) | PickedGear::Button(_) => None,
        };
        if let Some(line) = line.filter(|&line| station.is_berthing_line(line)) {
            line_works::tick_boxes(ui, line, sim, actions);
        }
    }

    fn speak_as_controller(&mut self, ui: &mut Ui, actions: &mut Vec<Action>) {
        let mut say = |words: &str| actions.push(Action::Say(Person::Controller, words.into()));
        let edit = egui::TextEdit::singleline(&mut self.typed_call)
            .hint_text(tr!("instructor-controller-prompt"))
            .char_limit(300);
        let is_entered = ui.add(edit).accessible_name(tr!("instructor-controller-prompt")).lost_focus()
            && ui.input(|input| input.key_pressed(Key::Enter));
        ui.horizontal_wrapped(|ui| {
            if (ui.button(tr!("instructor-controller-say")).clicked() || is_entered)
                && !self.typed_call.trim().is_empty()
            {
                say(std::mem::take(&mut self.typed_call).trim());
            }
            ui.menu_button(tr!("instructor-controller-calls"), |ui| {
                let calls = controller_calls();
                calls.iter().filter(|call| ui.button(call.as_str()).clicked()).for_each(|call| say(call));
            });
        });
    }
}

/// The things that a controller usually says, for the instructor to choose from.
pub fn controller_calls() -> [String; 3] {
    [
        tr!("instructor-controller-call-delay"),
        tr!("instructor-controller-call-hurry"),
        tr!("instructor-controller-call-hold"),
    ]
}

fn remove_train(ui: &mut Ui, sim: &Sim, actions: &mut Vec<Action>) {
    if !sim.field().trains().is_empty() {
        ui.menu_button(tr!("instructor-desk-remove-train"), |ui| {
            let clicked = sim.field().trains().iter().filter(|train| ui.button(train.name.as_str()).clicked());
            actions.extend(clicked.map(|train| Action::Field(Order::Remove(train.name.clone()))));
        });
    }
}
