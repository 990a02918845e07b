//! A card that says how to work the panel in front of you.

use eframe::egui::{self, Ui};

use super::theme;
use crate::panel::Group;
use crate::sim::Sim;
use crate::station::{Circuits, Face};

/// The first thing to try, for someone who has never seen the program.
pub fn first_hint(face: Face) -> &'static str {
    if face.has_knobs() {
        "Send in a train, then click a red signal knob to turn it. Black knobs work the points. Rest the pointer on anything to see what it is."
    } else {
        "Send in a train. Buttons work in pairs: click a red signal button, then the route button on the line it should take."
    }
}

/// Returns whether the card stays open.
pub fn show(ui: &Ui, sim: &Sim) -> bool {
    let face = sim.setup().face;
    theme::modal(ui, "help", |ui| {
        ui.heading(format!("Working the {} panel", face.name()));
        ui.add_space(6.0);
        egui::Grid::new("how").striped(true).spacing([18.0, 5.0]).min_row_height(20.0).show(ui, |ui| {
            for (aim, how) in rows(sim) {
                ui.label(theme::strong(aim, 14.0));
                ui.scope(|ui| {
                    ui.set_width(700.0);
                    ui.add(egui::Label::new(how).wrap());
                });
                ui.end_row();
            }
        });
    })
}

fn rows(sim: &Sim) -> Vec<(&'static str, String)> {
    let (options, face) = (&sim.station().options, sim.setup().face);
    let (delay, ordinary, calling_on) =
        (options.calling_on_delay, options.cancellation, options.calling_on_cancellation);
    let after_calling_on = |how: &str| match sim.setup().circuits {
        Circuits::Old => format!(
            "Old circuits: wait until the whole train is inside the fouling mark. Then {how} The route frees after {calling_on}."
        ),
        Circuits::New => {
            "New circuits: the train frees the route. If it sticks, use ordinary route cancellation.".to_owned()
        }
    };
    let mut rows = if face.has_knobs() {
        let coggn = if options.knob_then_coggn { " and press COGGN" } else { "" };
        vec![
            ("Knobs", "Click or drag a knob to turn it. It stays where it is turned.".to_owned()),
            (
                "Set a point",
                "Turn its black knob while the white lamp shows it free. Green is normal, yellow is reverse."
                    .to_owned(),
            ),
            (
                "Take a signal off",
                "Set the points, then turn its knob to R. Turn it back to N after the train.".to_owned(),
            ),
            (
                "Cancel a route",
                format!("Turn the signal's knob to N and press CANCEL. The route frees after {ordinary}."),
            ),
            (
                "Calling-on",
                format!(
                    "With the train in the zone and the points set, turn the C knob to R{coggn}. It comes off after {delay}."
                ),
            ),
            ("After calling-on", after_calling_on("turn the C knob to N and press CO-CANCEL.")),
        ]
    } else {
        vec![
            ("Two buttons", "Click one to hold it down, then click the other. Hold the Shift key for the second click to keep the first down. Esc lets go.".to_owned()),
            ("Set a point", "Its blue button with WWN.".to_owned()),
            ("Take a signal off", "Set the points. Then the signal's button with the route button on its line. This panel shows any off aspect as green.".to_owned()),
            ("Put it back", format!("The signal's button with {}.", Group::Eggn.marking(face))),
            ("Cancel a route", format!("Put the signal back. Its button with EUUYN. After {ordinary} the white dot goes steady: its button, EUUYN, then the route button.")),
            ("Calling-on", format!("With the train in the zone and the points set, COGGN with the route button. It comes off after {delay}.")),
            ("After calling-on", after_calling_on("the signal's button, CO-CANCEL, then the route button.")),
        ]
    };
    if sim.block().is_on() {
        let codes = crate::block::Code::ALL.map(|code| format!("{} {}", code.beats(), code.name()));
        rows.push((
            "Bell codes",
            format!("Beat the plunger, or W or E. Repeat each code that you hear. {}.", codes.join("; ")),
        ));
    }
    rows.extend([
        ("Trains and shunting", "By walkie-talkie, a loco pilot can be told to stop, go on, couple, or set back for a shunt signal.".to_owned()),
        ("When things fail", "Silence the alarm with its grey button. Then use the Walkie-talkie, Forms, Registers and Power, at the top. A right click puts a collar on a control; a click pulls up a stuck button.".to_owned()),
        ("Strips", "White is a locked route or overlap; red is a train or a failed track. One strip at each point shows its lie.".to_owned()),
        ("Keys", "Tab and the arrows move between controls; Space or Enter works one. P pauses, N skips to the next event, F1 opens this card. The wheel zooms the panel.".to_owned()),
    ]);
    rows
}
