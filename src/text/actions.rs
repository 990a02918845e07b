//! Sentences for the actions of the SM and the instructor.

use super::{Named, Words, supply_name, tr};
use crate::railway::controls::Button;
use crate::railway::field::{Arrangement, Order, Persistence, Trigger};
use crate::railway::sim::{Action, Switched, Worker};
use crate::railway::wires::KeyPosition;

impl Words<'_> {
    /// The sentence for an action. It is `None` if the action is kept from the trainee, or causes an event that
    /// says the same.
    pub fn action(&self, action: &Action) -> Option<String> {
        Some(match *action {
            Action::Press(ref buttons) => tr!("action-press", buttons = self.buttons_together(buttons)),
            Action::Hold(button) => tr!("action-hold", button = self.button(button)),
            Action::Release(button) => tr!("action-release", button = self.button(button)),
            Action::Pull(button) => tr!("action-pull", button = self.button(button)),
            Action::Turn(knob, position) => {
                tr!("action-turn", name = knob.name(self.station), position = position.name())
            }
            Action::Key(KeyPosition::In) => tr!("action-sm-key-in"),
            Action::Key(KeyPosition::Out) => tr!("action-sm-key-out"),
            Action::ResetKey(track, KeyPosition::In) => tr!("action-reset-key-in", track = self.track(track)),
            Action::ResetKey(track, KeyPosition::Out) => tr!("action-reset-key-out", track = self.track(track)),
            Action::Collar(control) => tr!("action-collar-on", control = self.control(control)),
            Action::Uncollar(control) => tr!("action-collar-off", control = self.control(control)),
            Action::Field(ref order) => self.order(order)?,
            Action::WithholdLineClear(signal) => tr!("action-withhold-line-clear", signal = self.signal(signal)),
            Action::GrantLineClear(signal) => tr!("action-grant-line-clear", signal = self.signal(signal)),
            Action::Block(neighbour, ref action) => self.block_action(neighbour, action)?,
            Action::BlockWorking(Switched::On) => tr!("action-block-working-on"),
            Action::BlockWorking(Switched::Off) => tr!("action-block-working-off"),
            Action::RandomFaults(_) | Action::GiveNotice(_) | Action::Blunder(..) | Action::Mishap(..) => return None,
            Action::FromNeighbour(neighbour, ref transmission) => self.transmission(neighbour, transmission)?,
            Action::Relief(Worker::Program) => tr!("model_room-program-takes-over"),
            Action::Relief(Worker::Trainee) => tr!("model_room-trainee-takes-over"),
            Action::Traffic(Switched::On) => tr!("action-traffic-on"),
            Action::Traffic(Switched::Off) => tr!("action-traffic-off"),
            Action::BreakSeal(_)
            | Action::TakeKey(_)
            | Action::ReturnKey(_)
            | Action::Ask(_)
            | Action::Say(..)
            | Action::Reply(..)
            | Action::Books(_) => return None,
        })
    }

    pub(super) fn buttons_together(&self, buttons: &[Button]) -> String {
        let names = buttons.iter().map(|&button| self.button(button));
        names.reduce(|first, second| tr!("action-buttons-together", first, second)).unwrap_or_default()
    }

    fn order(&self, order: &Order) -> Option<String> {
        Some(match *order {
            Order::Halt(ref train) => tr!("action-halt", train),
            Order::Proceed(ref train) => tr!("action-proceed", train),
            Order::Couple(ref train) => tr!("action-couple", train),
            Order::StartGenerator(generator) => tr!("action-start-generator", number = generator.number()),
            Order::StopGenerator(generator) => tr!("action-stop-generator", number = generator.number()),
            Order::ChangeOver(supply) => tr!("action-change-over", supply = supply_name(supply)),
            Order::Fail(arrangement) => self.arranged_fault(arrangement)?,
            _ => return None,
        })
    }

    /// The sentence for a fault that is arranged for later. A fault that comes at once has an event of its own.
    fn arranged_fault(&self, Arrangement { fault, trigger, persistence }: Arrangement) -> Option<String> {
        let fault = self.fault(fault);
        Some(match (trigger, persistence) {
            (Trigger::Now, _) => return None,
            (Trigger::After(time), Persistence::Intermittent) => tr!("action-intermittent-fault-after", time, fault),
            (Trigger::After(time), _) => tr!("action-fault-after", time, fault),
            (Trigger::Enters(track), Persistence::Intermittent) => {
                tr!("action-intermittent-fault-on-entering", track = self.track(track), fault)
            }
            (Trigger::Enters(track), _) => tr!("action-fault-on-entering", track = self.track(track), fault),
            (Trigger::Leaves(track), Persistence::Intermittent) => {
                tr!("action-intermittent-fault-on-leaving", track = self.track(track), fault)
            }
            (Trigger::Leaves(track), _) => tr!("action-fault-on-leaving", track = self.track(track), fault),
            (Trigger::ComesOff(signal), Persistence::Intermittent) => {
                tr!("action-intermittent-fault-on-signal-off", signal = self.signal(signal), fault)
            }
            (Trigger::ComesOff(signal), _) => tr!("action-fault-on-signal-off", signal = self.signal(signal), fault),
        })
    }
}
