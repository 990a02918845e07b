//! The menu that sends trains into the station.

use eframe::egui::Ui;

use crate::gui::shell::{bars, theme};
use crate::railway::field::{Order, Placement, TrainKind, TrainName, stabling_room};
use crate::railway::sim::{Action, Sim, Switched};
use crate::railway::station::Direction;
use crate::text::{HasWords, Named, capitalised, tr};

pub fn menu(ui: &mut Ui, sim: &Sim, actions: &mut Vec<Action>) {
    let title = theme::strong(tr!("instructor-arrival-menu"), 14.0).color(theme::AMBER);
    ui.menu_button(title, |ui| bars::long_menu(ui, |ui| choices(ui, sim, actions)));
}

fn choices(ui: &mut Ui, sim: &Sim, actions: &mut Vec<Action>) {
    let (station, words) = (sim.station(), sim.words());
    let mut bring = |name, placement| actions.push(Action::Field(Order::BringIn(name, placement)));
    for signal in station.entrances() {
        for kind in TrainKind::ALL {
            let label = match station.signals[signal].towards {
                Direction::Right => {
                    tr!("instructor-arrival-from-left", kind = kind.name(), signal = words.signal(signal))
                }
                Direction::Left => {
                    tr!("instructor-arrival-from-right", kind = kind.name(), signal = words.signal(signal))
                }
            };
            if ui.button(capitalised(&label)).clicked() {
                bring(sim.fresh_name(kind), Placement::Approaching(kind, signal));
            }
        }
        ui.separator();
    }
    for (line, gear) in station.lines.iter_enumerated() {
        let has_room = station.is_berthing_line(line) && stabling_room(station, gear.track).is_some();
        if has_room && ui.button(tr!("instructor-arrival-stable-rake", line = gear.in_sentence)).clicked() {
            let mut names = (1..).map(|number| TrainName::new(&format!("RAKE{number}")));
            names
                .find(|name| !sim.field().knows(name))
                .into_iter()
                .for_each(|name| bring(name, Placement::Stabled(gear.track)));
        }
    }
    ui.separator();
    let switched = |is_on| if is_on { Switched::On } else { Switched::Off };
    let mut is_running = sim.traffic() == Switched::On;
    if ui
        .checkbox(&mut is_running, tr!("instructor-arrival-traffic"))
        .on_hover_text(tr!("instructor-arrival-traffic-tooltip"))
        .changed()
    {
        actions.push(Action::Traffic(switched(is_running)));
    }
    let mut is_worked = sim.block().is_on();
    if ui
        .checkbox(&mut is_worked, tr!("instructor-arrival-block-working"))
        .on_hover_text(tr!("instructor-arrival-block-working-tooltip"))
        .changed()
    {
        actions.push(Action::BlockWorking(switched(is_worked)));
    }
}
