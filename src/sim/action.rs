//! The one vocabulary for everything that anyone does: hands, scripts and demonstrations.

use super::{Sim, Switched};
use crate::field::{Impossible, Order};
use crate::interlocking::{KeyPosition, Request};
use crate::office::Errand;
use crate::panel::{self, Button, Group, Knob, Refusal};
use crate::station::{Lie, SignalId};
use crate::units::Ticks;

const PRESS: Ticks = Ticks::seconds(1);

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    Press(Vec<Button>),
    Hold(Button),
    Release(Button),
    Turn(Knob, Lie),
    Key(KeyPosition),
    BreakSeal(Group),
    Ask(Errand),
    Field(Order),
    /// The station ahead of this last stop signal gives no Line Clear until it is granted again.
    WithholdLineClear(SignalId),
    GrantLineClear(SignalId),
    Traffic(Switched),
}

impl Action {
    /// How long a script waits before its next step.
    pub fn duration(&self) -> Ticks {
        if matches!(self, Self::Press(_)) { PRESS } else { Ticks::ONE }
    }
}

impl Sim {
    pub(super) fn perform(&mut self, action: &Action) -> Result<(), Impossible> {
        let now = self.now;
        match *action {
            Action::Press(ref buttons) => self.with_panel(|panel, wired| panel.push(buttons, Some(now + PRESS), wired)),
            Action::Hold(button) => self.with_panel(|panel, wired| panel.push(&[button], None, wired)),
            Action::Release(button) => self.panel.release(button),
            Action::Turn(knob, position) => self.with_panel(|panel, wired| panel.turn(knob, position, wired)),
            Action::Key(position) => self.with_panel(|_, wired| _ = wired.request(Request::Key(position))),
            Action::BreakSeal(Group::Euyn) => {
                self.reports.panel.push(panel::Event::Refused(Refusal::NotYourSeal(Group::Euyn)));
            }
            Action::BreakSeal(group) => self.panel.unseal(group, &mut self.reports.panel),
            Action::Ask(errand) => self.office.ask(errand, now),
            Action::Field(ref order) => {
                self.field.order(order.clone(), &self.setup.station, &mut self.reports.field)?
            }
            Action::WithholdLineClear(signal) => {
                if !self.seen.without_line_clear.contains(&signal) {
                    self.seen.without_line_clear.push(signal);
                }
            }
            Action::GrantLineClear(signal) => self.seen.without_line_clear.retain(|&other| other != signal),
            Action::Traffic(switched) => self.traffic.switch(switched, now),
        }
        Ok(())
    }
}
