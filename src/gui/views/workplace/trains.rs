//! The row under the panel: each train with what it can be told, and the running timers.

use eframe::egui::{self, Align, Layout, RichText, Ui};

use crate::gui::shell::theme;
use crate::gui::views::station_view::timer_with_countdown;
use crate::railway::field::{Order, StopFor, Train};
use crate::railway::sim::{Action, Sim};
use crate::text::{HasWords, tr};

const TIMER_WIDTH: f32 = 280.0;
const LEAST_WIDTH_WITHOUT_TIMERS: f32 = 360.0;

/// Shows the row. `end` fills its right end. Timers that would crowd out the trains scroll with them instead, because
/// a second line would move the panel.
pub fn row(ui: &mut Ui, sim: &Sim, collar_mode: &mut bool, actions: &mut Vec<Action>, end: impl FnOnce(&mut Ui)) {
    let timer = |timer| RichText::new(timer_with_countdown(sim, timer)).color(theme::AMBER);
    let mut timers: Vec<RichText> = sim.interlocking().timers().take(3).map(timer).collect();
    let room = ((ui.available_width() - LEAST_WIDTH_WITHOUT_TIMERS) / TIMER_WIDTH) as usize;
    let crowded_out = timers.split_off(room.min(timers.len()));
    let size = egui::vec2(ui.available_width(), ui.spacing().interact_size.y + ui.spacing().scroll.allocated_width());
    let (_, area) = ui.allocate_space(size);
    let row = egui::UiBuilder::new().max_rect(area).layout(Layout::right_to_left(Align::Center));
    let ui = &mut ui.new_child(row);
    end(ui);
    ui.checkbox(collar_mode, tr!("workplace-row-collars")).on_hover_text(tr!("workplace-row-collars-tooltip"));
    for timer in timers {
        ui.label(timer);
        ui.separator();
    }
    ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
        egui::ScrollArea::horizontal().show(ui, |ui| {
            trains(ui, sim, actions);
            crowded_out.into_iter().for_each(|timer| _ = ui.add(egui::Label::new(timer).extend()));
        });
    });
}

fn trains(ui: &mut Ui, sim: &Sim, actions: &mut Vec<Action>) {
    if sim.field().trains().is_empty() {
        ui.label(theme::quiet(tr!("workplace-row-no-trains")));
    }
    for train in sim.field().trains() {
        // The id comes from the train's name, so that an open menu stays open while the words on its button change.
        ui.push_id(train.name.as_str(), |ui| {
            ui.menu_button(format!("{} ▾", status(train, sim)), |ui| {
                for (title, order) in orders(train) {
                    if ui.button(title).clicked() {
                        actions.push(Action::Field(order));
                    }
                }
            });
        });
    }
    for (name, signal) in sim.field().expected() {
        ui.label(theme::quiet(tr!("workplace-train-expected", train = name, signal = sim.words().signal(signal))));
    }
}

/// The name of a train, with what it is doing.
fn status(train: &Train, sim: &Sim) -> String {
    let (name, words) = (&train.name, sim.words());
    match train.waiting_for() {
        _ if train.is_wrecked() => tr!("workplace-train-wrecked", train = name),
        _ if !train.has_crew() => tr!("workplace-train-stabled", train = name),
        Some(StopFor::Signal(signal)) => tr!("workplace-train-at-signal", train = name, signal = words.signal(signal)),
        Some(StopFor::HandSignal(point)) => {
            tr!("workplace-train-at-hand-signal", train = name, point = words.point(point))
        }
        Some(StopFor::Obstruction) => tr!("workplace-train-at-obstruction", train = name),
        Some(StopFor::Worksite(_)) => tr!("workplace-train-at-worksite", train = name),
        Some(StopFor::EndOfLine) => tr!("workplace-train-at-end-of-line", train = name),
        Some(StopFor::Orders) => tr!("workplace-train-halted", train = name),
        None if train.is_standing() => tr!("workplace-train-starting", train = name),
        None => tr!("workplace-train-running", train = name, kmh = train.speed.whole_kmh()),
    }
}

/// The orders that a train can be given now, each with its label.
fn orders(train: &Train) -> Vec<(String, Order)> {
    let name = || train.name.clone();
    let can_move = train.has_crew() && !train.is_wrecked();
    let offers = [
        (can_move && !train.is_halted(), tr!("workplace-order-halt"), Order::Halt(name())),
        (can_move && train.is_halted(), tr!("workplace-order-proceed"), Order::Proceed(name())),
        (
            can_move && train.waiting_for() == Some(StopFor::Obstruction),
            tr!("workplace-order-couple"),
            Order::Couple(name()),
        ),
        (can_move && train.is_standing(), tr!("workplace-order-set-back"), Order::Reverse(name())),
        (true, tr!("workplace-order-remove"), Order::Remove(name())),
    ];
    offers.into_iter().filter(|(is_offered, ..)| *is_offered).map(|(_, title, order)| (title, order)).collect()
}
