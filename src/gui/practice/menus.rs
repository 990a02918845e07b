//! Sending in trains, showing hand signals and setting faults.

use eframe::egui::Ui;

use crate::field::{Fault, Order, Placement, TrainKind, TrainName, stabling_room};
use crate::gui::stage::staying_menu;
use crate::gui::theme;
use crate::office::Errand;
use crate::panel::Group;
use crate::sim::{Action, Sim, Switched};
use crate::station::SignalKind;
use crate::wires::Lamp;
use crate::words::capitalised;

pub fn show(ui: &mut Ui, sim: &Sim, actions: &mut Vec<Action>) {
    ui.menu_button(theme::strong("Send in a train ▾", 14.0).color(theme::AMBER), |ui| send_in(ui, sim, actions));
    let mut is_running = sim.traffic() == Switched::On;
    if ui
        .checkbox(&mut is_running, "Let traffic run")
        .on_hover_text("Trains come by themselves, a few minutes apart.")
        .changed()
    {
        actions.push(Action::Traffic(if is_running { Switched::On } else { Switched::Off }));
    }
    staying_menu(ui, "Hand signals ▾", |ui| hand_signals(ui, sim, actions));
    let title = match sim.field().lineside().faults.len() {
        0 => "Faults ▾".to_owned(),
        count => format!("Faults ({count}) ▾"),
    };
    staying_menu(ui, &title, |ui| faults(ui, sim, actions));
}

fn send_in(ui: &mut Ui, sim: &Sim, actions: &mut Vec<Action>) {
    let (station, words) = (sim.station(), sim.words());
    let mut bring = |name, placement| actions.push(Action::Field(Order::BringIn(name, placement)));
    for signal in station.entrances() {
        for kind in TrainKind::ALL {
            if ui.button(format!("{} towards {}", capitalised(kind.name()), words.signal(signal))).clicked() {
                bring(sim.fresh_name(kind), Placement::Approaching(kind, signal));
            }
        }
        ui.separator();
    }
    let is_reception_line = |line| {
        station.routes.iter().any(|route| route.line == line && station.signals[route.signal].kind.is_reception())
    };
    for (line, gear) in station.lines.iter_enumerated() {
        let has_room = is_reception_line(line) && stabling_room(station, gear.track).is_some();
        if has_room && ui.button(format!("Stable a rake on the {}", gear.called)).clicked() {
            let names = (1..).map(|number| TrainName::new(&format!("RAKE{number}")));
            names
                .into_iter()
                .find(|name| !sim.field().knows(name))
                .into_iter()
                .for_each(|name| bring(name, Placement::Stabled(gear.track)));
        }
    }
}

fn hand_signals(ui: &mut Ui, sim: &Sim, actions: &mut Vec<Action>) {
    ui.label(theme::quiet("A pointsman stops trains short of a facing point."));
    for (point, gear) in sim.station().points.iter_enumerated() {
        let mut is_shown = sim.field().lineside().hand_signals.contains(&point);
        if ui.checkbox(&mut is_shown, format!("Stop at point {}", gear.name)).changed() {
            actions.push(Action::Field(if is_shown {
                Order::ShowHandSignal(point)
            } else {
                Order::WithdrawHandSignal(point)
            }));
        }
    }
}

fn faults(ui: &mut Ui, sim: &Sim, actions: &mut Vec<Action>) {
    let station = sim.station();
    let present = &sim.field().lineside().faults;
    let tracks = |fault: fn(_) -> Fault| {
        station.tracks.iter_enumerated().map(|(id, track)| (fault(id), &track.name)).collect::<Vec<_>>()
    };
    let signals = station.signals.iter_enumerated();
    let mut kinds = vec![
        ("Track shows occupied".to_owned(), tracks(Fault::Track)),
        ("Rusty rail hides a light engine".to_owned(), tracks(Fault::RustyRail)),
        (
            "Point is not detected".to_owned(),
            station.points.iter_enumerated().map(|(id, point)| (Fault::Point(id), &point.name)).collect(),
        ),
        (
            "Signal will not come off".to_owned(),
            signals
                .clone()
                .filter(|(_, s)| s.kind != SignalKind::Distant)
                .map(|(id, s)| (Fault::Signal(id), &s.name))
                .collect(),
        ),
    ];
    kinds.extend(Lamp::ALL.map(|lamp| {
        let fitted = signals.clone().filter(|(_, signal)| Lamp::fitted(signal.kind).contains(&lamp));
        (
            format!("{} lamp is out", capitalised(lamp.name())),
            fitted.map(|(id, signal)| (Fault::Lamp(id, lamp), &signal.name)).collect(),
        )
    }));
    for (title, choices) in kinds {
        ui.menu_button(title, |ui| {
            eframe::egui::ScrollArea::vertical().max_height(560.0).show(ui, |ui| {
                for (fault, name) in choices {
                    let mut is_set = present.contains(&fault);
                    if ui.checkbox(&mut is_set, name).changed() {
                        actions.push(Action::Field(if is_set { Order::Fail(fault) } else { Order::Repair(fault) }));
                    }
                }
            });
        });
    }
    for &fault in present {
        if ui.button(format!("Put right: {}", sim.words().fault(fault))).clicked() {
            actions.push(Action::Field(Order::Repair(fault)));
        }
    }
    let face = sim.setup().face;
    for &group in Group::on(face).iter().filter(|&&group| group.has_seal() && !sim.panel().is_sealed(group)) {
        if ui.button(format!("Ask S&T to reseal {}", group.marking(face))).clicked() {
            actions.push(Action::Ask(Errand::Reseal(group)));
        }
    }
}
