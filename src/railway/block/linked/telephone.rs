//! The telephone between two station masters. Each hears just what the other says, and nobody replies for him.

use super::{Far, Near, SectionEnd, Transmission};
use crate::basics::units::Ticks;
use crate::railway::block::neighbour::PATIENCE;
use crate::railway::block::passage::{Passage, PassageStage};
use crate::railway::block::{
    BlockNews, Chase, Code, Lapse, LinkWork, Milestone, PhoneAnswer, PhoneMessage, PhoneReply, PrivateNumber,
};
use crate::railway::field::TrainName;

/// How long the controller and the porter take to answer.
const STAFF_ANSWER_AFTER: Ticks = Ticks::seconds(2);

impl LinkWork<'_> {
    /// Works out the private number in what the SM says. Returns what the neighbour is to be sent.
    pub(super) fn try_speech(&mut self, message: &PhoneMessage) -> Option<Transmission> {
        let given = |passage: &Option<Passage>| passage.as_ref().map(|it| it.number).filter(|&number| number > 0);
        let number = match *message {
            PhoneMessage::Chase(chase @ (Chase::TellControl | Chase::SendStaff)) => {
                self.log_event(BlockNews::SmSaid(message.clone(), None));
                let reply = Some(self.chase(chase)).filter(|reply| *reply != PhoneReply::NoTrainInSection);
                self.link.delayed_replies.extend(reply.map(|reply| (self.now + STAFF_ANSWER_AFTER, reply)));
                return None;
            }
            PhoneMessage::ReadBack(number) => number.or(given(&self.link.going)),
            PhoneMessage::CorrectNumber => given(&self.link.coming),
            PhoneMessage::GiveNumber => match self.train_on_offer(Far) {
                Some(train) => Some(self.fresh_number(&train)),
                None => given(&self.link.coming).filter(|_| self.link.coming_stage() < Some(PassageStage::InSection)),
            },
            _ => None,
        };
        Some(Transmission::Phone(message.clone(), number))
    }

    /// The train that a private number would now accept from this end.
    fn train_on_offer(&self, sender: SectionEnd) -> Option<TrainName> {
        let passage = self.link.sent_by(sender).filter(|_| !self.link.is_suspended)?;
        let next =
            self.link.exchange[sender].next_offer.as_ref().filter(|_| passage.has_entered() && !self.is_single());
        (passage.stage == PassageStage::Offered).then_some(&passage.train).or(next.map(|(train, _)| train)).cloned()
    }

    pub(super) fn take_speech(&mut self, by: SectionEnd, message: &PhoneMessage, number: Option<PrivateNumber>) {
        let accepted = self.train_on_offer(by.other()).zip(number).filter(|_| *message == PhoneMessage::GiveNumber);
        self.log_event(match (by, message, &accepted) {
            (Near, ..) => BlockNews::SmSaid(message.clone(), number),
            (Far, PhoneMessage::AskLineClear(train), _) => BlockNews::Heard(PhoneReply::IsLineClear(train.clone())),
            (Far, _, Some((train, number))) => BlockNews::Heard(PhoneReply::Number(train.clone(), *number)),
            (Far, ..) => BlockNews::Heard(PhoneReply::Spoken(message.clone(), number)),
        });
        let courtesy = match *message {
            PhoneMessage::AskLineClear(ref train) => self.take_offer(by, train),
            PhoneMessage::GiveNumber => self.take_acceptance(by.other(), accepted),
            PhoneMessage::ReadBack(_) => self.take_read_back(by, number),
            PhoneMessage::CorrectNumber => self.take_correction(by.other()),
            PhoneMessage::Refuse | PhoneMessage::Answer(PhoneAnswer::SectionOccupied) => self.take_refusal(by.other()),
            PhoneMessage::Holding => {
                let held = self.link.train_to_be_held_by(by).take();
                held.into_iter().for_each(|train| self.reach_milestone(&train, Milestone::Held));
                Some(PhoneAnswer::Noted)
            }
            PhoneMessage::AskToHold => {
                self.link.train_to_be_held_by(by.other()).is_none().then_some(PhoneAnswer::NothingAsked)
            }
            PhoneMessage::Suspend => self.take_suspension(by),
            PhoneMessage::Saw(defect) => {
                self.link.sent_by_mut(by).iter_mut().for_each(|passage| passage.described = Some(defect));
                Some(PhoneAnswer::Noted)
            }
            PhoneMessage::SectionMayBeDamaged => {
                self.doubt_section();
                Some(PhoneAnswer::WillCaution)
            }
            // The two have conferred, whichever of them began it.
            PhoneMessage::Chase(_) => Some(match self.chase(Chase::Confer) {
                PhoneReply::NoTrainInSection => PhoneAnswer::NoTrainInSection,
                _ => PhoneAnswer::NotSeen,
            }),
            PhoneMessage::Answer(PhoneAnswer::NameTheTrain | PhoneAnswer::ReadItBack) => {
                self.turn_down_code(by.other(), Code::IsLineClear)
            }
            PhoneMessage::Answer(PhoneAnswer::CannotCancel | PhoneAnswer::PutSignalBack) => {
                self.turn_down_code(by.other(), Code::Cancel)
            }
            PhoneMessage::Answer(_) => None,
        };
        let exchange = &mut self.link.exchange;
        let is_question = matches!(message, PhoneMessage::AskLineClear(_) | PhoneMessage::AskToHold);
        exchange.courtesy = courtesy.filter(|_| by == Far);
        match by {
            Near if is_question => exchange.asked_at = Some(self.now),
            Far if matches!(message, PhoneMessage::Holding | PhoneMessage::GiveNumber | PhoneMessage::Refuse) => {
                exchange.asked_at = None
            }
            Near | Far => {}
        }
    }

    // Each of these returns what a courteous listener would answer.

    fn take_offer(&mut self, sender: SectionEnd, train: &TrainName) -> Option<PhoneAnswer> {
        if self.link.is_suspended {
            return None;
        }
        let in_hand = self.link.sent_by(sender).map(|passage| (passage.stage, passage.train == *train));
        if sender == Near && in_hand != Some((PassageStage::Offered, true)) {
            self.judge_attention();
        }
        self.link.exchange[sender].refused_at = None;
        match in_hand {
            Some((PassageStage::Offered, true)) => {}
            Some((PassageStage::LineClear, true)) => return Some(PhoneAnswer::AlreadyGiven),
            Some((stage, true)) if stage > PassageStage::LineClear => return Some(PhoneAnswer::SectionOccupied),
            Some((stage, false)) if stage >= PassageStage::LineClear => {
                self.link.exchange[sender].next_offer = Some((train.clone(), self.now))
            }
            _ => *self.link.sent_by_mut(sender) = Some(Passage::new(train.clone(), PassageStage::Offered, self.now)),
        }
        self.reach_milestone(train, Milestone::Offered);
        None
    }

    fn take_acceptance(
        &mut self,
        sender: SectionEnd,
        accepted: Option<(TrainName, PrivateNumber)>,
    ) -> Option<PhoneAnswer> {
        let Some((train, number)) = accepted else {
            return self.link.sent_by(sender).is_none().then_some(PhoneAnswer::NothingAsked);
        };
        if let Some(last) = self.link.sent_by(sender).filter(|passage| passage.has_entered()).cloned() {
            self.declare_section_clear(sender.other());
            if last.stage == PassageStage::Arrived && !last.has_rung(Code::OutOfSection) {
                self.lapse_by(sender.other(), Lapse::OutOfSectionNotSent(last.train));
            }
            self.end_passage(sender, Milestone::Closed);
        }
        if sender == Near {
            self.records.numbers.push((train.clone(), number));
        }
        self.link.exchange[sender].next_offer = None;
        *self.link.sent_by_mut(sender) =
            Some(Passage { number, ..Passage::new(train, PassageStage::Numbered, self.now) });
        // On a single line, an SM who accepts a train has given up his own offer.
        let is_single = self.is_single();
        self.link.sent_by_mut(sender.other()).take_if(|own| is_single && own.stage == PassageStage::Offered);
        None
    }

    fn take_read_back(&mut self, sender: SectionEnd, number: Option<PrivateNumber>) -> Option<PhoneAnswer> {
        let now = self.now;
        let is_numbered = |it: &&mut Passage| matches!(it.stage, PassageStage::Numbered | PassageStage::ReadBack);
        let Some(passage) = self.link.sent_by_mut(sender).as_mut().filter(is_numbered) else {
            return Some(PhoneAnswer::NothingAsked);
        };
        passage.reach(PassageStage::ReadBack, now);
        passage.is_misread = number != Some(passage.number);
        (!passage.is_misread).then_some(PhoneAnswer::Right)
    }

    fn take_correction(&mut self, sender: SectionEnd) -> Option<PhoneAnswer> {
        let now = self.now;
        let passage = self.link.sent_by_mut(sender).as_mut()?;
        // A number that was read back rightly needs no second reading, whatever the other SM believes he heard.
        if std::mem::take(&mut passage.is_misread) && passage.stage == PassageStage::ReadBack {
            passage.reach(PassageStage::Numbered, now);
            self.turn_down_code(sender, Code::IsLineClear);
        }
        None
    }

    fn take_refusal(&mut self, sender: SectionEnd) -> Option<PhoneAnswer> {
        let next = self.link.exchange[sender].next_offer.take();
        let refused = self.link.sent_by_mut(sender).take_if(|passage| passage.stage < PassageStage::LineClear);
        if next.is_none() && refused.is_none() {
            return None;
        }
        self.turn_down_code(sender, Code::IsLineClear);
        self.link.exchange[sender].refused_at = Some(self.now);
        self.link.has_attention &= sender == Far;
        Some(PhoneAnswer::Noted)
    }

    /// The caller's code has been answered on the telephone, and so is not to be acknowledged.
    fn turn_down_code(&mut self, caller: SectionEnd, code: Code) -> Option<PhoneAnswer> {
        if self.link.exchange[caller].call.is_some_and(|call| call.beats == code.beats()) {
            self.close_call(caller);
        }
        None
    }

    fn take_suspension(&mut self, by: SectionEnd) -> Option<PhoneAnswer> {
        let exchange = &self.link.exchange;
        let has_cause =
            exchange[Near].errors > 1 || exchange[Far].errors > 1 || exchange.is_ignored_for(PATIENCE, self.now);
        if std::mem::replace(&mut self.link.is_suspended, true) {
            return None;
        }
        if !has_cause {
            self.lapse_by(by, Lapse::SuspendedNeedlessly);
        }
        for end in [Near, Far] {
            self.link.sent_by_mut(end).take_if(|passage| passage.stage < PassageStage::Asked);
            let state = &mut self.link.exchange[end];
            (state.call, state.next_offer, state.errors, state.must_withdraw_code) = (None, None, 0, false);
        }
        self.link.has_attention = false;
        self.log_event(BlockNews::Suspended);
        Some(PhoneAnswer::Noted)
    }
}
