//! What was done.

use super::Words;
use crate::field::Order;
use crate::interlocking::KeyPosition;
use crate::office::Errand;
use crate::sim::{Action, Switched};

impl Words<'_> {
    pub fn action(&self, action: &Action) -> Option<String> {
        Some(match action {
            Action::Press(buttons) => {
                let names: Vec<String> = buttons.iter().map(|&button| self.button(button)).collect();
                format!("The SM presses {}.", names.join(" with "))
            }
            Action::Hold(button) => format!("The SM holds {} down.", self.button(*button)),
            Action::Release(button) => format!("The SM lets {} go.", self.button(*button)),
            Action::Turn(knob, position) => {
                format!("The SM turns knob {} to {}.", knob.name(self.station), position.name())
            }
            Action::Key(KeyPosition::In) => "The SM's key is in.".to_owned(),
            Action::Key(KeyPosition::Out) => "The SM's key is out. The panel stays as it is.".to_owned(),
            Action::Ask(Errand::Unseal(group)) => {
                format!("S&T have a memo to unseal {}, and are on their way.", group.marking(self.face))
            }
            Action::Ask(Errand::Reseal(group)) => format!("S&T are asked to reseal {}.", group.marking(self.face)),
            Action::Field(Order::Halt(train)) => format!("{train} is told to stop."),
            Action::Field(Order::Proceed(train)) => format!("{train} is told to go on."),
            Action::Field(Order::Couple(train)) => format!("{train} is told to draw up and couple."),
            Action::WithholdLineClear(signal) => {
                format!("The station ahead of {} withholds Line Clear.", self.signal(*signal))
            }
            Action::GrantLineClear(signal) => {
                format!("The station ahead of {} gives Line Clear.", self.signal(*signal))
            }
            Action::Traffic(Switched::On) => "Trains will now come by themselves.".to_owned(),
            Action::Traffic(Switched::Off) => "No more trains will come by themselves.".to_owned(),
            Action::BreakSeal(_) | Action::Field(_) => return None,
        })
    }
}
