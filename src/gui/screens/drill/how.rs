//! How to make the coach's next move on the panel type in use: the words that explain it, and the control to ring.

use crate::gui::views::control_id::{ControlId, Lead};
use crate::gui::views::panel::PanelControl;
use crate::gui::views::workplace::Workplace;
use crate::railway::controls::{Button, Control, Knob};
use crate::railway::script::Operation;
use crate::railway::sim::{Action, Sim};
use crate::railway::station::{ControlKind, Lie};
use crate::railway::wires::KeyPosition;
use crate::text::{HasWords, Named, tr};
use crate::training::{AuthoredAction, Awaited, DrillRun, NextMove, Prompt};

/// What the trainee must click next, or wait for. It says nothing of skipping ahead.
pub fn how(prompt: &Prompt, run: &DrillRun, workplace: &mut Workplace) -> Lead {
    let (sim, held) = (run.sim(), workplace.stage.panel.latched());
    let actions = prompt.next.actions(sim);
    let buttons = buttons_of(&prompt.next, &actions, sim);
    // A drill may give the two buttons of a pair as two steps.
    let may_be_second = matches!((&prompt.next, buttons.as_slice()), (NextMove::Act(_), [_]));
    let is_wanted = |held| may_be_second || buttons.len() == 2 && buttons[1] == held || buttons.first() == Some(&held);
    if let Some(held) = held.filter(|&held| !is_wanted(held)) {
        return to_button(held, tr!("how-panel-let-go", button = sim.words().button(held)));
    }
    let is_by_click = matches!(actions.first(), Some(Action::Press(_) | Action::Hold(_) | Action::Turn(..)));
    if is_by_click && *workplace.stage.panel.collar_mode() {
        return Lead::to(ControlId::CollarMode, tr!("how-panel-leave-collar-mode"));
    }
    let lead = match (&prompt.next, buttons.as_slice()) {
        (NextMove::Wait(awaited), _) => Lead::saying(wait(awaited, sim)),
        (NextMove::Finish, _) => Lead::default(),
        (NextMove::Work(Operation::Acknowledge), &[button, ..]) => {
            to_button(button, tr!("how-panel-silence-alarm", button = sim.words().button(button)))
        }
        (_, [_, ..]) => press(&buttons, held, run),
        _ => match still_to_do(&actions, run.timed_actions()) {
            [Action::Turn(knob, back), Action::Turn(same, _), ..] if knob == same => {
                let words = tr!("how-panel-turn-knob-back", knob = knob.name(sim.station()), position = back.name());
                Lead { words, ..on_panel(&Action::Turn(*knob, *back), sim) }
            }
            [action, ..] => workplace.desk.lead(action, sim).unwrap_or_else(|| on_panel(action, sim)),
            [] => Lead::default(),
        },
    };
    lead.after(&prompt.detour.map(|detour| sim.words().detour(detour)).unwrap_or_default())
}

fn wait(awaited: &Awaited, sim: &Sim) -> String {
    let words = sim.words();
    match *awaited {
        Awaited::Condition(ref condition) => words.wait_for(condition),
        Awaited::Point(point) => tr!("how-wait-for-point", point = words.point(point)),
        Awaited::Block(neighbour, ref train, aim) if sim.block().link(neighbour).has_answered_everything() => {
            words.wait_at_instrument(neighbour, train, aim)
        }
        Awaited::Block(neighbour, ..) => tr!("how-wait-for-answer", neighbour = words.neighbour(neighbour)),
        Awaited::Traffic => String::new(),
        Awaited::OwnJudgement => tr!("stepping_in-own-judgement"),
        Awaited::End => tr!("how-wait-for-end"),
    }
}

/// The buttons that make a move, in the order in which they are clicked. It is empty if the move needs a knob too.
fn buttons_of(next: &NextMove, actions: &[Action], sim: &Sim) -> Vec<Button> {
    let uses_knob = match sim.setup().panel_type.controls() {
        ControlKind::Buttons => false,
        ControlKind::Knobs => actions.iter().any(|action| matches!(action, Action::Turn(..))),
    };
    let count = if *next == NextMove::Work(Operation::Acknowledge) { 1 } else { actions.len() };
    let buttons = actions.iter().take(count).filter(|_| !uses_knob).flat_map(|action| match action {
        Action::Press(buttons) => buttons.as_slice(),
        Action::Hold(button) => std::slice::from_ref(button),
        _ => &[],
    });
    buttons.copied().collect()
}

fn to_button(button: Button, words: String) -> Lead {
    Lead::to(ControlId::Panel(PanelControl::ButtonOrKnob(Control::Button(button))), words)
}

/// Leads to the next of the buttons that work together. `held` is the one that is already down.
fn press(buttons: &[Button], held: Option<Button>, run: &DrillRun) -> Lead {
    let name = |button| run.sim().words().button(button);
    match *buttons {
        [first, second] => match held {
            Some(held) => click_with_held(if held == first { second } else { first }, held, run.sim()),
            None => to_button(first, tr!("how-panel-click-two", first = name(first), second = name(second))),
        },
        [first, second, third] => {
            let last_pressed = run.timed_actions().iter().rev().find_map(|timed_action| match timed_action.action {
                Action::Hold(button) => Some(button),
                _ => None,
            });
            match held {
                None => to_button(
                    first,
                    tr!("how-panel-click-three", first = name(first), second = name(second), third = name(third)),
                ),
                Some(held) if last_pressed == Some(first) => click_with_held(second, held, run.sim()),
                Some(held) => click_with_held(third, held, run.sim()),
            }
        }
        [button, ..] => to_button(button, tr!("how-panel-click", button = name(button))),
        [] => Lead::default(),
    }
}

/// The movements of an operation that are left, after those that the trainee has just made.
fn still_to_do<'a>(movements: &'a [Action], done: &[AuthoredAction]) -> &'a [Action] {
    let latest = || {
        done.iter().rev().filter_map(|timed_action| match timed_action.action {
            Action::Release(_) => None,
            Action::Hold(button) => Some(Action::Press(vec![button])),
            ref action => Some(action.clone()),
        })
    };
    let rest_of = |movements: &'a [Action]| {
        let is_just_done = |&count: &usize| latest().take(count).eq(movements[..count].iter().rev().cloned());
        (1..movements.len()).rev().find(is_just_done).map(|count| &movements[count..])
    };
    // Once a knob has been turned, the operation begins by turning it back. That is not needed half way through.
    let without_turning_back = match movements {
        [Action::Turn(knob, _), rest @ ..] if matches!(rest, [Action::Turn(same, _), ..] if same == knob) => rest,
        _ => &[],
    };
    rest_of(movements).or_else(|| rest_of(without_turning_back)).unwrap_or(movements)
}

/// Leads to the one control of the panel that does an action.
fn on_panel(action: &Action, sim: &Sim) -> Lead {
    let (words, station) = (sim.words(), sim.station());
    let sentence = match *action {
        Action::Press(ref buttons) => return buttons.first().map_or_else(Lead::default, |&button| click(button, sim)),
        Action::Turn(knob @ Knob::Signal(signal), Lie::Reverse)
            if let Some([left, _]) = station.shared_knob(signal) =>
        {
            let (control, name) = (words.control(Control::Knob(knob)), words.signal(signal));
            match signal == left {
                true => tr!("how-panel-turn-knob-left", control, signal = name),
                false => tr!("how-panel-turn-knob-right", control, signal = name),
            }
        }
        Action::Turn(knob, position) => {
            tr!("how-panel-turn-knob", knob = knob.name(station), position = position.name())
        }
        Action::Key(KeyPosition::In) => tr!("how-panel-sm-key-in"),
        Action::Key(KeyPosition::Out) => tr!("how-panel-sm-key-out"),
        Action::TakeKey(key) => tr!("how-panel-take-key", key = words.key(key)),
        Action::ReturnKey(key) => tr!("how-panel-return-key", key = words.key(key)),
        Action::ResetKey(track, _) => tr!("how-panel-reset-key", track = words.track(track)),
        Action::BreakSeal(group) => tr!("how-panel-break-seal", button = words.button(Button::Group(group))),
        Action::Pull(button) => tr!("how-panel-pull-up", button = words.button(button)),
        Action::Collar(control) => tr!("how-panel-collar", control = words.control(control)),
        Action::Uncollar(control) => tr!("how-panel-uncollar", control = words.control(control)),
        _ => return Lead::default(),
    };
    let controls = PanelControl::path_to(action, station).into_iter().map(ControlId::Panel).collect();
    Lead { controls, ..Lead::saying(sentence) }
}

fn click(button: Button, sim: &Sim) -> Lead {
    to_button(button, tr!("how-panel-click", button = sim.words().button(button)))
}

fn click_with_held(button: Button, held: Button, sim: &Sim) -> Lead {
    let words = sim.words();
    to_button(button, tr!("how-panel-click-with-held", held = words.button(held), button = words.button(button)))
}
