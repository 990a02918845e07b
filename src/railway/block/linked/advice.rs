//! The next correct action on a linked section, from whatever state two station masters have brought it to.

use super::state::OpenCall;
use super::{Far, Near};
use crate::basics::units::{Tick, Ticks};
use crate::railway::block::advice::ring;
use crate::railway::block::link::CallPurpose;
use crate::railway::block::neighbour::{PATIENCE, RINGS_AGAIN_AFTER};
use crate::railway::block::passage::PassageStage;
use crate::railway::block::{BlockAction, Code, Indication, Link, PhoneAnswer, PhoneMessage, PushButton};
use crate::railway::field::TrainName;
use crate::railway::station::Lines;

/// How long the SM waits before he offers a refused train again. It is assumed.
const TRIES_AGAIN_AFTER: Ticks = Ticks::seconds(2 * 60);
/// How long an early offer may wait for the section to be closed, before it is turned down.
const EARLY_OFFER_WAITS: Ticks = Ticks::seconds(30);

fn answer(answer: PhoneAnswer) -> BlockAction {
    BlockAction::Phone(PhoneMessage::Answer(answer))
}

impl Link {
    /// The action that a linked neighbour or the instrument is waiting for, if there is one.
    pub(in crate::railway::block) fn awaited_by_partner(&self, now: Tick) -> Option<BlockAction> {
        if self.coming.as_ref().is_some_and(|coming| coming.is_misread) {
            return Some(BlockAction::Phone(PhoneMessage::CorrectNumber));
        }
        if let Some(call) = self.exchange[Far].call {
            return Some(self.answer_to(call));
        }
        if self.is_suspended {
            return None;
        }
        if let Some(to) = self.place_for_handle().filter(|&to| self.lines == Lines::Double && to != self.handle) {
            return Some(BlockAction::Handle(to));
        }
        let is_entry_untold = self.going.as_ref().is_some_and(|going| {
            self.lines == Lines::Double && going.stage == PassageStage::InSection && !going.has_rung(Code::Entering)
        });
        let early_offer = self.exchange[Far].next_offer.as_ref();
        let overdue = || self.passages().find_map(|passage| passage.overdue_steps_not_taken(now).next());
        Some(match self.coming_stage() {
            _ if is_entry_untold && !self.is_awaiting_acknowledgement() => self.signal(Code::Entering),
            _ if self.train_we_must_hold.is_some() => BlockAction::Phone(PhoneMessage::Holding),
            _ if let Some(chase) = overdue() => BlockAction::Phone(PhoneMessage::Chase(chase)),
            Some(PassageStage::Offered) if self.is_opposed_by_us() => answer(PhoneAnswer::SectionOccupied),
            Some(PassageStage::Offered) => BlockAction::Phone(PhoneMessage::GiveNumber),
            _ if early_offer.is_some_and(|&(_, at)| now.since(at) >= EARLY_OFFER_WAITS) => {
                answer(PhoneAnswer::SectionOccupied)
            }
            _ => return None,
        })
    }

    fn is_opposed_by_us(&self) -> bool {
        let is_ours = self.going_stage() > Some(PassageStage::Offered) || self.trains_going().next().is_some();
        self.lines == Lines::Single && is_ours || self.trains_coming().next().is_some()
    }

    fn answer_to(&self, call: OpenCall) -> BlockAction {
        match (call.beats.code(), self.coming_stage()) {
            _ if call.is_wrong && self.exchange[Far].errors > 1 => BlockAction::Phone(PhoneMessage::Suspend),
            _ if call.is_wrong => ring(Code::Cancel),
            (Some(Code::IsLineClear), None) => answer(PhoneAnswer::NameTheTrain),
            (Some(Code::IsLineClear), Some(PassageStage::Offered | PassageStage::Numbered)) => {
                answer(PhoneAnswer::ReadItBack)
            }
            (Some(Code::Cancel), Some(PassageStage::InSection | PassageStage::Arrived))
                if call.purpose == CallPurpose::Working =>
            {
                answer(PhoneAnswer::CannotCancel)
            }
            _ => BlockAction::Ring(call.beats),
        }
    }

    /// Where the handle should stand. It is `None` if it should stay where it is.
    fn place_for_handle(&self) -> Option<Indication> {
        let is_announced = self.coming.as_ref().is_some_and(|coming| coming.has_rung(Code::Entering));
        match self.coming_stage() {
            Some(PassageStage::Asked | PassageStage::LineClear | PassageStage::InSection) if is_announced => {
                Some(Indication::TrainOnLine)
            }
            _ if self.trains_coming().next().is_some() => None,
            // A Line Clear that a train has used frees the signal again only after the handle has been turned back.
            Some(PassageStage::Asked) if self.handle == Indication::LineClear => Some(Indication::LineClosed),
            Some(PassageStage::Asked) => Some(Indication::LineClear),
            Some(PassageStage::Cancelling) => Some(Indication::LineClosed),
            stage => (stage < Some(PassageStage::Asked)).then_some(Indication::LineClosed),
        }
    }

    /// What to do about a code of the SM's that has not been acknowledged. It is `None` if he should wait.
    pub(in crate::railway::block) fn follow_up_call(&self, now: Tick) -> Option<BlockAction> {
        match self.exchange[Near].call? {
            call if call.is_wrong => Some(ring(Code::Cancel)),
            call => (now.since(call.last_rung_at) >= RINGS_AGAIN_AFTER).then_some(BlockAction::Ring(call.beats)),
        }
    }

    /// The SM's next step towards a linked neighbour's Line Clear. It is `None` while he must wait.
    pub(in crate::railway::block) fn next_step_to_partners_line_clear(
        &self,
        train: &TrainName,
        now: Tick,
    ) -> Option<BlockAction> {
        let exchange = &self.exchange;
        let may_ask = exchange.asked_at.is_none_or(|at| now.since(at) >= PATIENCE);
        let is_refused = exchange[Near].refused_at.is_some_and(|at| now.since(at) < TRIES_AGAIN_AFTER);
        let is_occupied = match self.lines {
            Lines::Double => self.trains_going().next().is_some(),
            Lines::Single => !self.shows_line_closed(),
        };
        let offer = || match self.has_attention {
            true => BlockAction::Phone(PhoneMessage::AskLineClear(train.clone())),
            false => ring(Code::Attention),
        };
        match self.going.as_ref().filter(|going| going.train == *train) {
            _ if self.is_awaiting_acknowledgement() || self.is_section_obstructed() || is_occupied => None,
            _ if self.train_neighbour_must_hold.is_some() => {
                may_ask.then_some(BlockAction::Phone(PhoneMessage::AskToHold))
            }
            Some(going) => match going.stage {
                PassageStage::Offered => may_ask.then(offer),
                PassageStage::Numbered => Some(BlockAction::Phone(PhoneMessage::ReadBack(None))),
                PassageStage::ReadBack if going.is_misread => Some(BlockAction::Phone(PhoneMessage::ReadBack(None))),
                PassageStage::ReadBack if self.lines == Lines::Single => {
                    Some(BlockAction::Push(PushButton::TrainGoingTo))
                }
                PassageStage::ReadBack => Some(self.signal(Code::IsLineClear)),
                _ => None,
            },
            None if self.lines == Lines::Single && self.coming_stage() > Some(PassageStage::Offered) => None,
            None => (self.going_stage() < Some(PassageStage::Asked) && !is_refused).then(offer),
        }
    }
}
