//! What the SM says on the block telephone, and the reply to each phrase.

use super::passage::{Passage, PassageStage};
use super::{
    BlockNews, BlockRefusal, Chase, Lapse, LinkWork, Milestone, PhoneAnswer, PhoneMessage, PhoneReply, PrivateNumber,
};
use crate::basics::units::Ticks;
use crate::railway::field::TrainName;

/// How long the neighbour waits before he offers a refused train again. This time and the next two are assumptions.
pub(super) const OFFERS_AGAIN_AFTER: Ticks = Ticks::seconds(5 * 60);
/// How long it takes to inspect a section that may be damaged.
pub(super) const INSPECTION_TIME: Ticks = Ticks::seconds(30 * 60);
/// How long the porter takes to find a stalled train.
const SEARCH_TIME: Ticks = Ticks::seconds(15 * 60);

impl LinkWork<'_> {
    pub(super) fn phone(&mut self, message: &PhoneMessage) -> Result<(), BlockRefusal> {
        let is_line_clear_talk =
            matches!(message, PhoneMessage::AskLineClear(_) | PhoneMessage::ReadBack(_) | PhoneMessage::GiveNumber);
        let (spoken, reply) = match *message {
            _ if is_line_clear_talk && self.link.is_suspended => (None, PhoneReply::Suspended),
            PhoneMessage::AskLineClear(ref train) => (None, self.ask_line_clear(train)),
            PhoneMessage::ReadBack(number) => self.read_back(number),
            PhoneMessage::GiveNumber => self.give_number(),
            PhoneMessage::CorrectNumber => match self.link.coming.as_mut().filter(|coming| coming.number > 0) {
                Some(coming) => {
                    coming.is_misread = false;
                    (Some(coming.number), PhoneReply::ReadsBack(coming.number))
                }
                None => (None, PhoneReply::NothingAsked),
            },
            PhoneMessage::Refuse => (None, self.refuse()),
            PhoneMessage::Holding => (
                None,
                self.link
                    .train_we_must_hold
                    .take()
                    .map_or(PhoneReply::Noted, |train| self.hold(train, PhoneReply::Noted)),
            ),
            PhoneMessage::AskToHold => {
                let held = self.link.train_neighbour_must_hold.take();
                (
                    None,
                    held.map_or(PhoneReply::NothingAsked, |train| self.hold(train.clone(), PhoneReply::Holding(train))),
                )
            }
            PhoneMessage::Suspend => {
                self.log_event(BlockNews::SmSaid(message.clone(), None));
                if self.link.neighbour_errors < 2 && !self.link.is_suspended {
                    self.lapse(Lapse::SuspendedNeedlessly);
                }
                self.suspend();
                return Ok(());
            }
            PhoneMessage::Saw(defect) => {
                self.link.going.iter_mut().for_each(|going| going.described = Some(defect));
                (None, PhoneReply::Noted)
            }
            PhoneMessage::SectionMayBeDamaged => {
                self.doubt_section();
                (None, PhoneReply::WillCaution)
            }
            PhoneMessage::Chase(chase) => (None, self.chase(chase)),
            PhoneMessage::Answer(PhoneAnswer::SectionOccupied) => (None, self.refuse()),
            PhoneMessage::Answer(_) => (None, PhoneReply::Noted),
        };
        self.log_event(BlockNews::SmSaid(message.clone(), spoken));
        self.queue_reply(reply);
        Ok(())
    }

    pub(super) fn fresh_number(&mut self, train: &TrainName) -> PrivateNumber {
        let number = self.records.random.rand_range(10..100) as PrivateNumber;
        self.records.numbers.push((train.clone(), number));
        number
    }

    fn ask_line_clear(&mut self, train: &TrainName) -> PhoneReply {
        if !self.link.has_attention {
            self.lapse(Lapse::NoAttention);
        }
        let opposing =
            self.link.coming.as_ref().filter(|coming| self.is_single() && coming.stage > PassageStage::Offered);
        match (&self.link.going, opposing) {
            (Some(going), _) if going.stage == PassageStage::LineClear => {
                return PhoneReply::AlreadyGiven(going.train.clone());
            }
            (Some(other), _) if other.stage > PassageStage::LineClear => {
                return PhoneReply::SectionOccupied(other.train.clone());
            }
            (_, Some(other)) => return PhoneReply::SectionOccupied(other.train.clone()),
            _ if self.surroundings.withheld.contains(&self.neighbour_station.last_stop_signal) => {
                return PhoneReply::CannotAccept;
            }
            _ => {}
        }
        if self.is_single() {
            self.link.coming = None;
        }
        self.link.our_errors = 0;
        let number = self.fresh_number(train);
        self.link.going = Some(Passage { number, ..Passage::new(train.clone(), PassageStage::Numbered, self.now) });
        self.link.listens_until = self.now + super::bell::LISTENING_TIME;
        self.reach_milestone(train, Milestone::Offered);
        PhoneReply::Number(train.clone(), number)
    }

    fn read_back(&mut self, number: Option<PrivateNumber>) -> (Option<PrivateNumber>, PhoneReply) {
        let Some(going) = self.link.going.as_mut().filter(|going| going.stage <= PassageStage::ReadBack) else {
            return (number, PhoneReply::NothingAsked);
        };
        let spoken = number.unwrap_or(going.number);
        if spoken != going.number {
            return (Some(spoken), PhoneReply::WrongNumber(going.number));
        }
        going.reach(PassageStage::ReadBack, self.now);
        self.link.listens_until = self.now + super::bell::LISTENING_TIME;
        (Some(spoken), PhoneReply::Right)
    }

    fn give_number(&mut self) -> (Option<PrivateNumber>, PhoneReply) {
        let Some(offered) = self.link.coming.take_if(|coming| coming.stage == PassageStage::Offered) else {
            return (None, PhoneReply::NothingAsked);
        };
        let (number, is_misread) =
            (self.fresh_number(&offered.train), std::mem::take(&mut self.link.will_misread_number));
        self.link.coming =
            Some(Passage { number, is_misread, ..Passage::new(offered.train, PassageStage::ReadBack, self.now) });
        let misread = if number < 90 { number + 10 } else { number - 10 };
        (Some(number), PhoneReply::ReadsBack(if is_misread { misread } else { number }))
    }

    fn refuse(&mut self) -> PhoneReply {
        if self.link.coming.take_if(|coming| coming.stage < PassageStage::LineClear).is_none() {
            return PhoneReply::NothingAsked;
        }
        let link = &mut *self.link;
        (link.call, link.has_attention, link.offers_from) = (None, false, self.now + OFFERS_AGAIN_AFTER);
        PhoneReply::Noted
    }

    fn hold(&mut self, train: TrainName, reply: PhoneReply) -> PhoneReply {
        self.reach_milestone(&train, Milestone::Held);
        reply
    }

    pub(super) fn doubt_section(&mut self) {
        (self.link.train_to_report, self.link.doubted_until) = (None, Some(self.now + INSPECTION_TIME));
    }

    /// Takes one step for an overdue train. The step applies to the train that has been out of sight in the section for
    /// longest.
    pub(super) fn chase(&mut self, chase: Chase) -> PhoneReply {
        let (link, now) = (&mut *self.link, self.now);
        let running =
            link.going.iter_mut().chain(&mut link.coming).filter(|passage| passage.stage == PassageStage::InSection);
        let runs = running.filter_map(|passage| Some((passage.train.clone(), passage.run.as_mut()?)));
        let Some((train, run)) =
            runs.min_by_key(|(_, run)| (run.emerges_at.is_none_or(|at| at <= now), run.overdue_at))
        else {
            return PhoneReply::NoTrainInSection;
        };
        if !run.chased.contains(&chase) {
            run.chased.push(chase);
            let is_still_there = chase == Chase::SendStaff && run.emerges_at > Some(now + SEARCH_TIME);
            link.delayed_replies.extend(is_still_there.then(|| (now + SEARCH_TIME, PhoneReply::Found(train.clone()))));
        }
        if run.chased.len() == Chase::ALL.len() {
            self.reach_milestone(&train, Milestone::Chased);
        }
        match chase {
            Chase::Confer => PhoneReply::NotSeen(train),
            Chase::TellControl => PhoneReply::ReliefReady,
            Chase::SendStaff => PhoneReply::SettingOut,
        }
    }
}
