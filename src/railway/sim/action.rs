//! Actions: everything that can be done at a station, whether by a user, a script or a demonstration.

use super::{Sim, Switched};
use crate::basics::prose::Prose;
use crate::basics::units::{Tick, Ticks};
use crate::railway::block::{BlockAction, Blunder, Mishap, Transmission};
use crate::railway::controls::{Button, Control, Group, Knob};
use crate::railway::field::{Fault, Gear, Order, OrderError, Placement, TrainName};
use crate::railway::interlocking::Request;
use crate::railway::office::{Errand, Person, RegisterAction, RegisterError, Reply, Speech};
use crate::railway::panel::{PanelEvent, PanelRefusal};
use crate::railway::station::{KeyId, Lie, NeighbourId, SignalId, TrackId};
use crate::railway::wires::KeyPosition;

/// How long a pressed button stays down.
const PRESS_DURATION: Ticks = Ticks::seconds(1);

/// One thing that the SM, the instructor or a script does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Action {
    /// Presses these buttons together. They spring back by themselves.
    Press(Vec<Button>),
    /// Keeps a button down until it is released.
    Hold(Button),
    Release(Button),
    /// Frees a stuck button.
    Pull(Button),
    Turn(Knob, Lie),
    /// Puts the SM's key in, or takes it out.
    Key(KeyPosition),
    ResetKey(TrackId, KeyPosition),
    /// Takes a crank handle or a siding key from its lock. The key of a gate stays with the gateman.
    TakeKey(KeyId),
    ReturnKey(KeyId),
    BreakSeal(Group),
    Collar(Control),
    Uncollar(Control),
    Ask(Errand),
    Say(Person, Prose),
    /// The SM replies to someone who has called him.
    Reply(Person, Reply),
    /// Writes in a register.
    Books(RegisterAction),
    Field(Order),
    /// The station ahead of this last stop signal gives no Line Clear until it is granted again.
    WithholdLineClear(SignalId),
    GrantLineClear(SignalId),
    Traffic(Switched),
    RandomFaults(Switched),
    /// S&T give notice that they want to disconnect this gear for maintenance.
    GiveNotice(Gear),
    BlockWorking(Switched),
    Block(NeighbourId, BlockAction),
    Blunder(NeighbourId, Blunder),
    Mishap(TrainName, Mishap),
    /// Something reaches the station from the next seat of a model room.
    FromNeighbour(NeighbourId, Transmission),
    /// A seat of a model room changes hands. The railway goes on as it was, and only the marks take notice.
    Relief(Worker),
}

/// Who works a seat of a model room.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize, serde::Serialize)]
pub enum Worker {
    Trainee,
    Program,
}

/// Why an action could not be done at all.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ActionError {
    Field(OrderError),
    Books(RegisterError),
}

impl From<OrderError> for ActionError {
    fn from(error: OrderError) -> Self {
        Self::Field(error)
    }
}

impl From<RegisterError> for ActionError {
    fn from(error: RegisterError) -> Self {
        Self::Books(error)
    }
}

impl Action {
    /// How long a script waits before its next step.
    pub fn duration(&self) -> Ticks {
        if matches!(self, Self::Press(_)) { PRESS_DURATION } else { Ticks::ONE }
    }
}

impl Sim {
    pub(super) fn perform(&mut self, action: &Action) -> Result<(), ActionError> {
        let now = self.now;
        match *action {
            Action::Press(ref buttons) => self.push(buttons, Some(now + PRESS_DURATION))?,
            Action::Hold(button) => self.push(&[button], None)?,
            Action::Release(button) => self.panel.release(button),
            Action::Pull(button) => self.order(Order::Dislodge(Fault::Button(button)))?,
            Action::Turn(knob, position) => {
                self.with_panel(|panel, connections| panel.turn(knob, position, connections))
            }
            Action::Key(position) => self.with_panel(|_, connections| _ = connections.request(Request::Key(position))),
            Action::ResetKey(track, position) => self.panel.move_reset_key(track, position),
            Action::TakeKey(key) if !self.field.lineside().free_keys[key] => {
                self.refuse(PanelRefusal::KeyLockedIn(key))
            }
            Action::TakeKey(key) => self.order(Order::MoveKey(key, KeyPosition::Out))?,
            Action::ReturnKey(key) => self.with_office(|office, surroundings| office.return_key(key, surroundings)),
            Action::BreakSeal(group) if group.is_unsealed_by_staff() => self.refuse(PanelRefusal::NotYourSeal(group)),
            Action::BreakSeal(group) => self.panel.unseal(group, &mut self.pending_events.panel),
            Action::Collar(control) => self.panel.put_collar(control),
            Action::Uncollar(control) => self.panel.remove_collar(control),
            Action::Ask(ref errand) => {
                self.with_office(|office, surroundings| office.ask(errand.clone(), surroundings))
            }
            Action::Say(ref person, ref words) => self.office.say(person.clone(), Speech::Words(words.clone()), now),
            Action::Reply(ref caller, reply) => self.office.reply(caller, reply, now),
            Action::Books(ref register_action) => self.write_registers(register_action)?,
            Action::Field(ref order) => self.order(order.clone())?,
            Action::WithholdLineClear(signal) => {
                self.withheld.extend((!self.withheld.contains(&signal)).then_some(signal))
            }
            Action::GrantLineClear(signal) => self.withheld.retain(|&other| other != signal),
            Action::RandomFaults(switched) => self.traffic.switch_faults(switched, now),
            Action::GiveNotice(gear) => self.office.give_notice(gear, now),
            Action::Traffic(switched) => self.traffic.switch(switched, now),
            Action::BlockWorking(Switched::On) => self.with_block(|block, surroundings| block.switch_on(surroundings)),
            Action::BlockWorking(Switched::Off) => self.block.switch_off(),
            Action::Block(neighbour, ref block_action) => {
                self.with_block(|block, surroundings| block.act(neighbour, block_action, surroundings))
            }
            Action::Blunder(neighbour, blunder) => {
                self.with_block(|block, surroundings| block.blunder(neighbour, blunder, surroundings))
            }
            Action::Mishap(ref train, mishap) => {
                self.block.arrange_mishap(train.clone(), mishap);
                if let Mishap::SeenInRear(defect) = mishap {
                    self.order(Order::GiveDefect(train.clone(), defect))?;
                }
            }
            Action::FromNeighbour(neighbour, ref transmission) => self.receive(neighbour, transmission)?,
            Action::Relief(_) => {}
        }
        Ok(())
    }

    /// Takes what a linked neighbour has done. A train that he hands over waits in the section until it is due.
    fn receive(&mut self, neighbour: NeighbourId, transmission: &Transmission) -> Result<(), OrderError> {
        self.with_block(|block, surroundings| block.receive(neighbour, transmission, surroundings));
        if let Transmission::OutOfSight(handover) = transmission {
            let signal = self.station().neighbours[neighbour].first_stop_signal;
            self.order(Order::BringIn(handover.train.clone(), Placement::Approaching(handover.kind, signal)))?;
            if let Some(defect) = handover.defect {
                self.order(Order::GiveDefect(handover.train.clone(), defect))?;
            }
        }
        Ok(())
    }

    fn order(&mut self, order: Order) -> Result<(), OrderError> {
        self.field.order(order, &self.setup.station, &mut self.pending_events.field)
    }

    fn refuse(&mut self, refusal: PanelRefusal) {
        self.pending_events.panel.push(PanelEvent::Refused(refusal));
    }

    /// Puts buttons down. A reset button is wired straight to its axle counter, so the reset is passed to the field
    /// here.
    fn push(&mut self, buttons: &[Button], springs_back_at: Option<Tick>) -> Result<(), OrderError> {
        self.with_panel(|panel, connections| panel.push(buttons, springs_back_at, connections));
        for index in 0..self.pending_events.panel.len() {
            if let PanelEvent::AxleCounterReset(track) = self.pending_events.panel[index] {
                self.order(Order::ResetAxleCounter(track))?;
            }
        }
        Ok(())
    }

    fn write_registers(&mut self, register_action: &RegisterAction) -> Result<(), RegisterError> {
        let values = match register_action {
            RegisterAction::Write(_, values, _) | RegisterAction::Complete(_, _, values) => values.as_slice(),
            RegisterAction::Sign(..) | RegisterAction::Strike(..) => &[],
        };
        let cells =
            values.iter().map(|(column, value)| (*column, self.cell_for(register_action, *column, value))).collect();
        self.office.write_registers(register_action, cells)
    }
}
