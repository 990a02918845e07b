//! The answers that are offered when someone calls the SM.

use eframe::egui::{self, RichText, TextStyle, TextWrapMode, Ui, WidgetText};

use super::DeskControl;
use super::phrases::crewed_trains;
use crate::gui::shell::theme;
use crate::gui::views::control_id::ControlId;
use crate::railway::office::{
    ControlCall, CrewCall, Errand, GateMove, Memo, Person, Reply, Report, Speech, SpokenLine,
};
use crate::railway::sim::{Action, Sim};
use crate::text::{HasWords, Named, tr};

const MENU_WIDTH: f32 = 480.0;

/// The replies that suit a call. They do not depend on where a train really is, which the SM must find out himself.
fn replies(call: &SpokenLine, sim: &Sim) -> Vec<Reply> {
    use Reply::*;
    let not_clear = || {
        let kinds = [(true, EngineNotClear), (false, TrainNotClear)].into_iter();
        let is_present = |is_engine| crewed_trains(sim).any(|train| train.is_light_engine() == is_engine);
        kinds.filter(move |&(is_engine, _)| is_present(is_engine)).map(|(_, reply)| reply)
    };
    match (&call.by, &call.speech) {
        (_, Speech::Objects(_)) => vec![WillCheckRoute, Understood],
        (_, Speech::Reports(Report::Accident)) => vec![Understood],
        (_, Speech::Reports(Report::ReadyForTest(_))) => vec![WillTest],
        (_, Speech::Reports(Report::CrankedUnderNumber { .. })) => vec![Wait],
        (_, Speech::Reports(Report::AtSignal(_))) => vec![StayAtSignal, GearHasFailed],
        (Person::Controller, _) => not_clear().chain([SafetyFirst, GearHasFailed, Wait, Understood]).collect(),
        (Person::SignalStaff, _) => vec![PaperFirst, Wait, Understood],
        (Person::PermanentWay, _) => vec![Understood],
        (Person::Gateman, _) => vec![KeepGateClosed, Wait, Understood],
        (Person::LocoPilot(_) | Person::Guard(_), _) => vec![StayAtSignal, WillCheck, Wait, Understood],
        (Person::Pointsman | Person::Assistant | Person::StationMaster, _) => vec![WillCheck, Wait, Understood],
    }
}

/// The errand that would deal with a call, if there is one.
fn errand(call: &SpokenLine) -> Option<Errand> {
    let Speech::Reports(report) = &call.speech else { return None };
    Some(match (&call.by, report) {
        (Person::LocoPilot(train), Report::AtSignal(_)) => Errand::Crew(train.clone(), CrewCall::AdviseCallingOn),
        (_, Report::Accident) => Errand::Control(ControlCall::ReportAccident),
        (_, &Report::RoadTrafficWaits(gate)) => Errand::Gate(gate, GateMove::Open),
        (_, &Report::ReadyForTest(gear)) => Errand::SignalStaff(Memo::TakeBack(gear)),
        (_, &Report::CrankedUnderNumber { point, .. }) => Errand::GiveNumber(point),
        _ => return None,
    })
}

/// Everything that is offered in answer to a call, each with its words. A reply that is pointed out is always offered.
fn answers(call: &SpokenLine, sim: &Sim, pointed_out: &[ControlId]) -> Vec<(String, Action)> {
    let mut replies = replies(call, sim);
    for control in pointed_out {
        if let ControlId::Desk(DeskControl::Answer(Action::Reply(caller, reply))) = control
            && *caller == call.by
            && !replies.contains(reply)
        {
            replies.push(*reply);
        }
    }
    let replies = replies.into_iter().map(|reply| (reply.name(), Action::Reply(call.by.clone(), reply)));
    replies.chain(errand(call).map(|errand| (sim.words().errand(&errand), Action::Ask(errand)))).collect()
}

pub fn open_calls(sim: &Sim) -> Vec<&SpokenLine> {
    sim.office().open_calls(sim.field(), sim.now())
}

/// Whether this action can be taken as the answer to a call that is open.
pub fn is_offered(action: &Action, sim: &Sim) -> bool {
    open_calls(sim).into_iter().any(|call| match action {
        Action::Reply(caller, _) => *caller == call.by,
        Action::Ask(asked) => errand(call).as_ref() == Some(asked),
        _ => false,
    })
}

/// Shows a button for each answer to a call.
pub fn buttons(ui: &mut Ui, call: &SpokenLine, sim: &Sim, pointed_out: &[ControlId], actions: &mut Vec<Action>) {
    let room = ui.available_width() - 2.0 * ui.spacing().button_padding.x - 4.0;
    ui.horizontal_wrapped(|ui| {
        for (words, action) in answers(call, sim, pointed_out) {
            // The words wrap only if they would not fit in a whole row.
            let galley = WidgetText::from(words).into_galley(ui, Some(TextWrapMode::Wrap), room, TextStyle::Button);
            let button = ui.add(egui::Button::new(galley).wrap_mode(TextWrapMode::Extend));
            ControlId::Desk(DeskControl::Answer(action.clone())).ring_if_pointed_out(ui, &button, pointed_out);
            actions.extend(button.clicked().then_some(action));
        }
    });
}

/// While a call waits for an answer, shows a button whose menu has the call and its answers.
pub fn menu(ui: &mut Ui, sim: &Sim, actions: &mut Vec<Action>) {
    let calls = open_calls(sim);
    if calls.is_empty() {
        return;
    }
    let button = ui.button(RichText::new(tr!("desk-call-answer")).color(theme::AMBER));
    egui::Popup::menu(&button).width(MENU_WIDTH).show(|ui| {
        ui.set_style(ui.ctx().global_style());
        ui.set_width(MENU_WIDTH);
        egui::ScrollArea::vertical().show(ui, |ui| {
            for call in calls {
                let (caller, speech) = (sim.words().person(&call.by), sim.words().speech(&call.speech));
                let heading = RichText::new(tr!("desk-call-heading", caller, speech)).color(theme::AMBER);
                ui.add(egui::Label::new(heading).wrap());
                buttons(ui, call, sim, &[], actions);
            }
        });
    });
}
