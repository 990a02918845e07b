//! The menu that sets faults, now or on a trigger, and repairs them.

use eframe::egui::Ui;

use crate::basics::units::Ticks;
use crate::gui::shell::bars;
use crate::gui::views::menus::{choice_grid, in_columns, staying_menu};
use crate::gui::views::panel::PickedGear;
use crate::railway::controls::Button;
use crate::railway::field::{Arrangement, Fault, Gear, Order, Persistence, Trigger};
use crate::railway::sim::{Action, Sim};
use crate::railway::station::SignalKind;
use crate::railway::wires::Lamp;
use crate::text::{HasWords, Named, capitalised, tr};

/// The menu of faults. It remembers when the next fault that is ticked will come, and whether it will last.
pub struct FaultMenu {
    trigger: Trigger,
    persistence: Persistence,
}

impl Default for FaultMenu {
    fn default() -> Self {
        Self { trigger: Trigger::Now, persistence: Persistence::Permanent }
    }
}

impl FaultMenu {
    pub fn show(&mut self, ui: &mut Ui, sim: &Sim, actions: &mut Vec<Action>) {
        let set: Vec<Fault> = sim.field().faults().collect();
        let sites = || sim.field().lineside().worksites.iter().chain(sim.field().waiting_work());
        let count = set.len() + sites().count();
        let title =
            if count == 0 { tr!("instructor-fault-menu") } else { tr!("instructor-fault-menu-with-count", count) };
        let contents = |ui: &mut Ui| {
            self.trigger_and_persistence(ui, sim);
            ui.separator();
            let mut tick_box = |ui: &mut Ui, (name, fault)| actions.extend(self.tick_box(ui, name, fault, sim));
            for (title, faults) in faults_by_kind(sim).into_iter().filter(|(_, faults)| !faults.is_empty()) {
                ui.menu_button(title, |ui| in_columns(ui, faults, &mut tick_box));
            }
            tick_box(ui, (tr!("instructor-fault-mains"), Fault::Mains));
            super::line_works::menu(ui, sim, actions);
            if sim.block().is_on() {
                ui.separator();
                super::mishaps::menus(ui, sim, actions);
            }
            for &fault in &set {
                if ui.button(tr!("instructor-fault-repair", fault = sim.words().fault(fault))).clicked() {
                    actions.push(Action::Field(Order::Repair(fault)));
                }
            }
            for site in sites() {
                let work = sim.words().line_work(site.line, site.kind);
                if ui.button(tr!("instructor-work-finish", work)).clicked() {
                    actions.push(Action::Field(Order::EndWork(site.line)));
                }
            }
        };
        staying_menu(ui, &title, |ui| bars::long_menu(ui, contents));
    }

    fn tick_box(&self, ui: &mut Ui, name: String, fault: Fault, sim: &Sim) -> Option<Action> {
        let mut is_set = sim.field().faults().any(|set| set == fault);
        let arrangement = Arrangement { fault, trigger: self.trigger, persistence: self.persistence };
        let is_changed = ui.checkbox(&mut is_set, name).changed();
        is_changed.then_some(Action::Field(if is_set { Order::Fail(arrangement) } else { Order::Repair(fault) }))
    }

    /// Shows a tick box for each fault that the picked gear can have. Unticking a fault repairs it.
    pub fn show_for(&mut self, ui: &mut Ui, picked: PickedGear, sim: &Sim, actions: &mut Vec<Action>) {
        self.trigger_and_persistence(ui, sim);
        let is_of_picked_gear = |fault: Fault| match (picked, fault, fault.gear()) {
            (PickedGear::Button(button), Fault::Button(stuck), _) => button == stuck,
            (PickedGear::Button(Button::Point(point)), _, of) => of == Some(Gear::Point(point)),
            (
                PickedGear::Gear(Gear::Signal(post)) | PickedGear::Button(Button::Signal(post)),
                _,
                Some(Gear::Signal(signal)),
            ) => sim.station().post_of(signal) == post,
            (PickedGear::Gear(gear), _, of) => of == Some(gear),
            _ => false,
        };
        for (_, fault) in faults_by_kind(sim)
            .into_iter()
            .flat_map(|(_, faults)| faults)
            .filter(|&(_, fault)| is_of_picked_gear(fault))
        {
            actions.extend(self.tick_box(ui, capitalised(&sim.words().fault(fault)), fault, sim));
        }
    }

    fn trigger_and_persistence(&mut self, ui: &mut Ui, sim: &Sim) {
        let station = sim.station();
        let words = sim.words();
        let title = match self.trigger {
            Trigger::Now => tr!("instructor-trigger-chosen-now"),
            Trigger::After(time) => tr!("instructor-trigger-chosen-after", time),
            Trigger::Enters(track) => tr!("instructor-trigger-chosen-enters", track = words.track(track)),
            Trigger::Leaves(track) => tr!("instructor-trigger-chosen-leaves", track = words.track(track)),
            Trigger::ComesOff(signal) => tr!("instructor-trigger-chosen-comes-off", signal = words.signal(signal)),
        };
        ui.menu_button(title, |ui| {
            ui.radio_value(&mut self.trigger, Trigger::Now, tr!("instructor-trigger-now"));
            for minutes in [1, 5, 15] {
                ui.radio_value(
                    &mut self.trigger,
                    Trigger::After(Ticks::seconds(minutes * 60)),
                    tr!("instructor-trigger-after", minutes),
                );
            }
            let tracks = |trigger: fn(_) -> Trigger| {
                station.tracks.iter_enumerated().map(|(id, track)| (track.name.clone(), trigger(id))).collect()
            };
            let signals = station
                .signals
                .iter_enumerated()
                .map(|(id, signal)| (signal.name.clone(), Trigger::ComesOff(id)))
                .collect();
            for (title, choices) in [
                (tr!("instructor-trigger-enters"), tracks(Trigger::Enters)),
                (tr!("instructor-trigger-leaves"), tracks(Trigger::Leaves)),
                (tr!("instructor-trigger-comes-off"), signals),
            ] {
                ui.menu_button(title, |ui| {
                    if let Some(trigger) = choice_grid(ui, choices) {
                        self.trigger = trigger;
                    }
                });
            }
        });
        ui.horizontal_wrapped(|ui| {
            ui.radio_value(&mut self.persistence, Persistence::Permanent, tr!("instructor-trigger-permanent"));
            ui.radio_value(&mut self.persistence, Persistence::Intermittent, tr!("instructor-trigger-intermittent"));
        });
    }
}

/// Every fault that this station can have, under the title of its kind and with the name of its gear.
pub fn faults_by_kind(sim: &Sim) -> Vec<(String, Vec<(String, Fault)>)> {
    let (station, words) = (sim.station(), sim.words());
    let tracks = |fault: fn(_) -> Fault, has_axle_counter: Option<bool>| {
        let tracks = station
            .tracks
            .iter_enumerated()
            .filter(|(_, track)| has_axle_counter.is_none_or(|has| track.has_axle_counter == has));
        tracks.map(|(id, track)| (track.name.clone(), fault(id))).collect()
    };
    let points = |fault: fn(_) -> Fault| {
        station.motor_points().map(|point| (words.point(point).to_owned(), fault(point))).collect()
    };
    let signals = station.signals.iter_enumerated();
    let worked = signals.clone().filter(|(_, signal)| signal.kind != SignalKind::Distant);
    let buttons = Button::all(station, sim.setup().panel_type)
        .into_iter()
        .filter(|button| !matches!(button, Button::Group(group) if group.has_seal()));
    let kinds = [
        (tr!("instructor-fault-track"), tracks(Fault::Track, Some(false))),
        (tr!("instructor-fault-axle-counter"), tracks(Fault::AxleCounter, Some(true))),
        (tr!("instructor-fault-rusty-rail"), tracks(Fault::RustyRail, Some(false))),
        (tr!("instructor-fault-sub-route"), tracks(Fault::SubRoute, None)),
        (tr!("instructor-fault-point"), points(Fault::Point)),
        (tr!("instructor-fault-obstruction"), points(Fault::Obstruction)),
        (tr!("instructor-fault-wrong-detection"), points(Fault::WrongDetection)),
        (tr!("instructor-fault-slow-point"), points(Fault::SlowPoint)),
        (
            tr!("instructor-fault-loose-clamp"),
            station.points.iter_enumerated().map(|(id, point)| (point.name.clone(), Fault::LooseClamp(id))).collect(),
        ),
        (tr!("instructor-fault-signal"), worked.map(|(id, signal)| (signal.name.clone(), Fault::Signal(id))).collect()),
        (
            tr!("instructor-fault-button"),
            buttons.map(|button| (words.marking(button), Fault::Button(button))).collect(),
        ),
    ];
    let lamps = Lamp::ALL.map(|lamp| {
        let fitted = signals.clone().filter(|(_, signal)| Lamp::fitted(signal.kind).contains(&lamp));
        (
            capitalised(&tr!("instructor-fault-lamp", colour = lamp.name())),
            fitted.map(|(id, signal)| (signal.name.clone(), Fault::Lamp(id, lamp))).collect(),
        )
    });
    kinds.into_iter().chain(lamps).collect()
}
