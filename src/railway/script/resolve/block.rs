//! Looks up the names in steps of block working: the neighbours, their instruments, and what is said to them.

use super::Resolver;
use crate::basics::message::message;
use crate::basics::source::{Mistake, Name};
use crate::railway::block::{BlockAction, Chase, Handover, PhoneMessage, Transmission};
use crate::railway::script::Step;
use crate::railway::script::file::{WrittenMessage, WrittenTransmission};
use crate::railway::sim::Action;
use crate::railway::station::{Lines, NeighbourId};

impl Resolver<'_> {
    pub fn neighbour(&self, name: &Name) -> Result<NeighbourId, Mistake> {
        name.pick(
            |name| message!("unknown-neighbour", name),
            self.station.neighbours.iter_enumerated().map(|(id, ends)| (id, &ends.name)),
        )
    }

    pub(super) fn block_act(&self, name: &Name, act: BlockAction) -> Result<Step, Mistake> {
        let neighbour = self.neighbour(name)?;
        match (&act, self.station.neighbours[neighbour].lines) {
            (BlockAction::Handle(_), Lines::Single) => Err(name.mistake(
                message!("steps-instrument-has-no-handle", name)
                    .with_advice(message!("steps-instrument-has-no-handle-advice")),
            )),
            (BlockAction::Push(_), Lines::Double) => Err(name.mistake(
                message!("steps-instrument-has-no-buttons", name)
                    .with_advice(message!("steps-instrument-has-no-buttons-advice")),
            )),
            _ => Ok(Step::Act(Action::Block(neighbour, act))),
        }
    }

    pub(super) fn phone_message(&self, message: &WrittenMessage) -> Result<PhoneMessage, Mistake> {
        use WrittenMessage as W;
        Ok(match message {
            W::AskLineClear(train) => PhoneMessage::AskLineClear(self.train(train)?),
            W::ReadBack => PhoneMessage::ReadBack(None),
            W::ReadBackAs(number) => PhoneMessage::ReadBack(Some(*number)),
            W::GiveNumber => PhoneMessage::GiveNumber,
            W::CorrectNumber => PhoneMessage::CorrectNumber,
            W::Refuse => PhoneMessage::Refuse,
            W::Holding => PhoneMessage::Holding,
            W::AskToHold => PhoneMessage::AskToHold,
            W::Suspend => PhoneMessage::Suspend,
            W::Saw(defect) => PhoneMessage::Saw(*defect),
            W::SectionMayBeDamaged => PhoneMessage::SectionMayBeDamaged,
            W::Confer => PhoneMessage::Chase(Chase::Confer),
            W::TellControl => PhoneMessage::Chase(Chase::TellControl),
            W::SendStaff => PhoneMessage::Chase(Chase::SendStaff),
            W::Answer(answer) => PhoneMessage::Answer(*answer),
        })
    }

    pub(super) fn transmission(&self, transmission: &WrittenTransmission) -> Result<Transmission, Mistake> {
        use WrittenTransmission as W;
        Ok(match *transmission {
            W::Connected => Transmission::Connected,
            W::StationName(ref name) => Transmission::StationName(name.clone()),
            W::Bell(beats) => Transmission::Bell(beats),
            W::Handle(to) => Transmission::Handle(to),
            W::BellWith(button) => Transmission::BellWith(button),
            W::Phone(ref message, number) => Transmission::Phone(self.phone_message(message)?, number),
            W::Entered(ref train, kind) => Transmission::Entered(self.train(train)?, kind),
            W::OutOfSight(ref train, kind, defect, unseen) => {
                Transmission::OutOfSight(Handover { train: self.train(train)?, kind, defect, unseen })
            }
            W::CameBack(ref train) => Transmission::CameBack(self.train(train)?),
            W::Arrived(ref train) => Transmission::Arrived(self.train(train)?),
        })
    }
}
