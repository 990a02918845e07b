//! The controls with which the instructor sends a train, fails gear and speaks, for one trainee or for all.

use eframe::egui::{self, Ui};

use super::reach::Reach;
use crate::basics::source::one_line;
use crate::classroom::live::{Host, NotReached, SeatView, Whom};
use crate::gui::shell::theme;
use crate::gui::views::instructor::{FaultMenu, arrivals, controller_calls};
use crate::railway::office::Person;
use crate::railway::sim::{Action, Sim};
use crate::text::tr;
use crate::training::DrillRun;

/// The row of controls, and the card on which the instructor types what is to be said.
#[derive(Default)]
pub(super) struct OrderControls {
    faults: FaultMenu,
    /// The station whose gear the menus list, if the trainees are at several.
    model_station: Option<String>,
    /// What has been typed, while the card is open.
    speech: Option<String>,
}

impl OrderControls {
    /// Shows the controls in a wrapping row. Returns what became of an order, if one was given to these trainees.
    pub fn show(&mut self, ui: &mut Ui, host: &Host, seats: &[SeatView]) -> Option<Reach> {
        let mut reach = None;
        match self.model(ui, seats) {
            Some(model) => {
                let mut actions = Vec::new();
                arrivals::menu(ui, model, &mut actions);
                self.faults.show(ui, model, &mut actions);
                actions.iter().for_each(|action| reach = Some(Reach::of_action(host, seats, action, model)));
            }
            None => {
                for title in [tr!("instructor-arrival-menu"), tr!("instructor-fault-menu")] {
                    let button = ui.add_enabled(false, egui::Button::new(title));
                    button.on_disabled_hover_text(tr!("live_screen-needs-drill"));
                }
            }
        }
        if ui.add_enabled(seats.iter().any(|it| it.has_joined), egui::Button::new(tr!("live_screen-speak"))).clicked() {
            self.speech = Some(String::new());
        }
        reach.or(self.speech_card(ui, host, seats))
    }

    /// The station from which the menus are made. If there are several, a menu chooses between them.
    fn model<'a>(&mut self, ui: &mut Ui, seats: &'a [SeatView]) -> Option<&'a Sim> {
        let runs = seats.iter().filter(|seat| seat.is_connected).filter_map(SeatView::run);
        let mut sims: Vec<&Sim> = runs.filter(|run| !run.is_over()).map(DrillRun::sim).collect();
        sims.sort_by_key(|sim| &sim.station().name);
        sims.dedup_by_key(|sim| &sim.station().name);
        let is_chosen = |sim: &&&Sim| Some(&sim.station().name) == self.model_station.as_ref();
        let model = *sims.iter().find(is_chosen).or(sims.first())?;
        // The choice is kept, so that an open menu does not change when a trainee starts at another station.
        self.model_station = Some(model.station().name.clone());
        if sims.len() > 1 {
            let menu =
                ui.menu_button(tr!("live_screen-model-station", station = model.station().code.to_string()), |ui| {
                    for name in sims.iter().map(|sim| &sim.station().name) {
                        ui.selectable_value(&mut self.model_station, Some(name.clone()), name);
                    }
                });
            menu.response.on_hover_text(tr!("live_screen-model-station-tooltip"));
        }
        Some(model)
    }

    fn speech_card(&mut self, ui: &Ui, host: &Host, seats: &[SeatView]) -> Option<Reach> {
        let (typed, mut reach) = (self.speech.as_mut()?, None);
        let stays_open = theme::form_card(ui, "speech", |ui| {
            let heading = match seats {
                [seat] => tr!("live_screen-speak-to-one", trainee = seat.trainee.label()),
                _ => tr!("live_screen-speak-to-all"),
            };
            ui.label(theme::strong(heading, 18.0));
            let edit = egui::TextEdit::singleline(typed).hint_text(tr!("live_screen-speech-box")).char_limit(300);
            let field = ui.add(edit.desired_width(f32::INFINITY));
            if typed.is_empty() && ui.memory(|memory| memory.focused().is_none()) {
                field.request_focus();
            }
            field.accessible_name(tr!("live_screen-speech-box"));
            ui.menu_button(tr!("instructor-controller-calls"), |ui| {
                controller_calls().into_iter().filter(|call| ui.button(call).clicked()).for_each(|call| *typed = call);
            });
            let words = one_line(typed);
            let is_clicked = |ui: &mut Ui, label, note: String| {
                let row = ui.horizontal(|ui| {
                    let button = ui.add_enabled(!words.is_empty(), egui::Button::new(label));
                    ui.add(egui::Label::new(theme::quiet(note)).wrap());
                    button.clicked()
                });
                row.inner
            };
            if is_clicked(ui, tr!("live_screen-as-controller"), tr!("live_screen-as-controller-note")) {
                let call = Action::Say(Person::Controller, words.as_str().into());
                reach = Some(Reach::of(seats, |seat| host.act(seat, &call).map_err(|why: NotReached| why.message())));
            }
            if is_clicked(ui, tr!("live_screen-as-instructor"), tr!("live_screen-as-instructor-note")) {
                reach = Some(Reach::of(seats, |seat| {
                    host.send_note(Whom::One(seat.number), &words);
                    Ok(())
                }));
            }
        });
        self.speech.take_if(|_| !stays_open || reach.is_some());
        reach
    }
}
