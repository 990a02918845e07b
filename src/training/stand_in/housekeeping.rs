//! The stand-in's smaller duties: collars, power and the register, and putting away what a trainee has left out.

use super::yard::is_line_free;
use crate::basics::message::message;
use crate::railway::controls::{Button, Control, Knob};
use crate::railway::field::{Fault, Generator, Order, Supply};
use crate::railway::interlocking::KeyControl;
use crate::railway::office::{Book, Cell, CellValue, Column, Errand, Ink, RegisterAction, YardJob};
use crate::railway::script::{Operation, Step};
use crate::railway::sim::{Action, Sim};
use crate::railway::station::LineId;
use crate::railway::wires::KeyPosition;
use crate::training::autopilot::{answer_step, ask};
use crate::training::{AnswerStep, Duty, Grader};

fn buttons(sim: &Sim) -> impl Iterator<Item = Button> {
    Button::all(sim.station(), sim.setup().panel_type).into_iter()
}

fn knobs(sim: &Sim) -> impl Iterator<Item = Knob> {
    Knob::all(sim.station(), sim.setup().panel_type).into_iter()
}

/// Makes the panel fit to be worked: its key in, no button down, and each point knob as its points lie.
pub fn ready_panel(sim: &Sim) -> Option<AnswerStep> {
    let (panel, interlocking) = (sim.panel(), sim.interlocking());
    let free_button = |button| match panel.is_stuck(button) {
        true => Some(Action::Pull(button)),
        false => panel.is_down(button).then_some(Action::Release(button)),
    };
    let turn_back = |knob| {
        let Knob::Point(point) = knob else { return None };
        let lie = interlocking.commands().points[point];
        (panel.position(knob) != lie).then_some(Action::Turn(knob, lie))
    };
    let action = (interlocking.key() == KeyPosition::Out)
        .then_some(Action::Key(KeyPosition::In))
        .or_else(|| buttons(sim).find_map(free_button))
        .or_else(|| knobs(sim).find_map(turn_back))?;
    Some(answer_step(message!("autopilot-ready-panel"), Step::Act(action)))
}

/// The lines that no train may be signalled into.
fn lines_to_collar(sim: &Sim) -> impl Iterator<Item = LineId> {
    lines_under_repair(sim).chain(sim.lines_holding_vehicles())
}

fn lines_under_repair(sim: &Sim) -> impl Iterator<Item = LineId> {
    sim.station().lines.indices().filter(|&line| sim.field().lineside().is_under_repair(line))
}

/// Collars a line under repair (SM9), and a line that holds a train while another is being received (SM13).
pub fn collar_lines(sim: &Sim) -> Option<AnswerStep> {
    let station = sim.station();
    let mut locks = sim.interlocking().locks().iter();
    let is_receiving =
        locks.any(|lock| lock.clearance.is_live() && station.signals[lock.post(station)].kind.is_reception());
    let is_due = |&line: &LineId| is_receiving || sim.field().lineside().is_under_repair(line);
    let line = lines_to_collar(sim).filter(is_due).find(|&line| !sim.is_line_collared(line))?;
    let say = message!("autopilot-collar-line", line = station.lines[line].in_sentence);
    Some(answer_step(say, Step::Do(Operation::CollarLine(line))))
}

pub fn remove_collar(sim: &Sim) -> Option<AnswerStep> {
    let is_needless = |control: &Control| match *control {
        Control::Button(Button::Route(line)) => is_line_free(line, sim),
        Control::Button(_) | Control::Knob(_) => lines_to_collar(sim).next().is_none(),
    };
    let controls = buttons(sim)
        .map(Control::Button)
        .chain(knobs(sim).map(|knob| Control::Knob(knob.physical_knob(sim.station()))));
    let control = controls.filter(|&control| sim.panel().is_collared(control)).find(is_needless)?;
    Some(answer_step(message!("autopilot-remove-collar"), Step::Act(Action::Uncollar(control))))
}

/// The same step, after the collars have been taken off the controls that it must work.
pub fn past_collars(mut answer: AnswerStep, sim: &Sim) -> AnswerStep {
    let movements = answer.steps.iter().flat_map(|step| match step {
        Step::Do(operation) => operation.movements(sim),
        step => vec![step.clone()],
    });
    let mut collared: Vec<Control> = Vec::new();
    for movement in movements {
        let controls = match movement {
            Step::Act(Action::Press(buttons)) => buttons.into_iter().map(Control::Button).collect(),
            Step::Act(Action::Hold(button)) => vec![Control::Button(button)],
            Step::Act(Action::Turn(knob, _)) => vec![Control::Knob(knob.physical_knob(sim.station()))],
            _ => vec![],
        };
        for control in controls {
            collared.extend((sim.panel().is_collared(control) && !collared.contains(&control)).then_some(control));
        }
    }
    // A line under repair must have its collars while a signal comes off, so they move to the knobs of its points.
    let is_signalling = !collared.is_empty() && matches!(answer.steps[..], [Step::Do(Operation::TakeOff(..))]);
    let moved = lines_under_repair(sim).filter(|_| is_signalling).map(|line| Step::Do(Operation::CollarLine(line)));
    answer.steps.splice(..0, collared.into_iter().map(|control| Step::Act(Action::Uncollar(control))).chain(moved));
    answer
}

/// Runs a generator while the mains are off, and goes back to the mains when no movement is in hand (FA4).
pub fn keep_power_on(sim: &Sim) -> Option<AnswerStep> {
    let lineside = sim.field().lineside();
    let (power, has_mains) = (&lineside.power, !lineside.faults.contains(&Fault::Mains));
    let running = Generator::ALL.into_iter().find(|&generator| power.ready_at(generator).is_some());
    let is_idle = sim.interlocking().locks().is_empty();
    let order = match (has_mains, power.selected(), running) {
        (true, Supply::Mains, running) => Order::StopGenerator(running?),
        (true, Supply::Generator(_), _) if is_idle || running.is_none() => Order::ChangeOver(Supply::Mains),
        (false, _, None) => Order::StartGenerator(Generator::One),
        (false, selected, Some(generator)) if !sim.lamps().seen.has_power && power.is_ready(generator, sim.now()) => {
            Some(Order::ChangeOver(Supply::Generator(generator)))
                .filter(|_| selected != Supply::Generator(generator))?
        }
        _ => return None,
    };
    Some(answer_step(message!("autopilot-keep-power-on"), Step::Act(Action::Field(order))))
}

pub fn enter_power_failure(sim: &Sim, grader: &Grader) -> Option<AnswerStep> {
    let cells = vec![(Column::Date, CellValue::Today), (Column::Time, CellValue::Now)];
    let entry = Action::Books(RegisterAction::Write(Book::PowerFailure, cells, Ink::Blue));
    let is_owed = grader.duties_owed(sim).contains(&Duty::PowerEntry);
    is_owed.then(|| answer_step(message!("autopilot-enter-power-failure"), Step::Act(entry)))
}

/// Makes the next entry that the Train Signal Register is owed.
pub fn enter_train(sim: &Sim, grader: &Grader) -> Option<AnswerStep> {
    let (train, reason) = grader.train_to_enter(sim)?;
    let cells = [(Column::Date, CellValue::Today), (Column::Train, CellValue::Given(Cell::Text(train.to_string())))];
    let cells = cells.into_iter().chain(reason.map(|reason| (Column::Reason, CellValue::Given(Cell::Reason(reason)))));
    let entry = RegisterAction::Write(Book::TrainSignal, cells.collect(), Ink::Blue);
    Some(answer_step(message!("autopilot-enter-train", train), Step::Act(Action::Books(entry))))
}

/// Has hand signals withdrawn, clamps taken off and keys brought back, once no train depends on them.
pub fn end_hand_working(sim: &Sim) -> Option<AnswerStep> {
    let (station, field) = (sim.station(), sim.field());
    let (lineside, say) = (field.lineside(), || message!("autopilot-end-hand-working"));
    let send = |job| ask(say(), Errand::Yard(job), sim);
    let hand_signals = lineside.hand_signals.iter().map(|&point| YardJob::WithdrawHandSignal(point));
    let is_in_use =
        field.trains().iter().any(|train| train.overran().is_some() || train.is_piloted() && train.is_under_way());
    let is_pilot_on_his_way =
        sim.office().errands().any(|(errand, _)| matches!(errand, Errand::Yard(YardJob::Pilot(_))));
    let is_in_use = is_in_use || is_pilot_on_his_way;
    let clamped = station.points.indices().filter(|&point| lineside.points[point].is_clamped && !is_in_use);
    let take_back = |key| match (lineside.keys[key], sim.interlocking().key_control(key)) {
        (KeyPosition::Out, _) => send(YardJob::BringKey(key)).map(|mut step| {
            step.steps.insert(0, Step::Act(Action::ReturnKey(key)));
            step
        }),
        (KeyPosition::In, KeyControl::Held) => None,
        (KeyPosition::In, _) => Some(answer_step(say(), Step::Do(Operation::TakeBackKey(key)))),
    };
    (hand_signals.chain(clamped.map(YardJob::Unclamp)).find_map(send))
        .or_else(|| station.keys.indices().filter(|_| !is_in_use).find_map(take_back))
}
