//! The whole of an SM's work at one instrument, worked out from the present state.
//!
//! The program follows this when it stands in at a seat of a model room. It can therefore take over at any moment,
//! whatever the trainee has left half done, and whether or not the neighbour is simulated.

use super::linked::SectionEnd;
use super::passage::{PassageStage, warning_for};
use super::{Block, BlockAction, BlockNews, Code, Indication, Link, PhoneAnswer, PhoneMessage, PushButton};
use crate::basics::units::{Tick, Ticks};
use crate::railway::field::{Field, TrainName};
use crate::railway::station::{Lines, NeighbourId};

/// How long an offer is left open, in the hope of having room for the train, before it is refused.
const OFFER_WAITS: Ticks = Ticks::seconds(100);
/// How long block working is left suspended before the bell is tested.
const TESTS_BELL_AFTER: Ticks = Ticks::seconds(2 * 60);

/// What the state of the yard allows at one instrument.
pub struct YardReadiness<'a> {
    /// The train that is to go to this neighbour next.
    pub train_to_send: Option<&'a TrainName>,
    /// There is a line for one more train from this neighbour.
    pub has_room: bool,
    /// The line from this neighbour is known to be clear for Line Clear to be given (BL7).
    pub is_approach_clear: bool,
    /// The Home signal is on, and its knob is normal.
    pub is_home_normal: bool,
    pub is_last_stop_signal_on: bool,
}

impl Block {
    /// The next thing to do at this instrument, if there is anything.
    pub fn routine_step(
        &self,
        id: NeighbourId,
        yard: &YardReadiness<'_>,
        field: &Field,
        now: Tick,
    ) -> Option<BlockAction> {
        let link = &self.links[id];
        if !self.is_on || !link.has_answered_everything() {
            return None;
        }
        if let Some(action) = link.awaited(link.lines, now).and_then(|action| link.if_yard_allows(action, yard, now)) {
            return Some(action);
        }
        if link.is_awaiting_acknowledgement() {
            return link.follow_up_call(now);
        }
        if link.is_suspended {
            let mut log = self.log().iter().rev();
            let (since, _) = log.find(|(_, event)| event.neighbour == id && event.what == BlockNews::Suspended)?;
            return (now.since(*since) >= TESTS_BELL_AFTER).then(|| link.signal(Code::Testing));
        }
        (link.exchange.courtesy.map(|answer| BlockAction::Phone(PhoneMessage::Answer(answer))))
            .or_else(|| link.put_own_codes_right())
            .or_else(|| link.warn(field))
            .or_else(|| self.close_section(id, yard, field))
            .or_else(|| link.cancel_unwanted(yard))
            .or_else(|| link.step_towards_line_clear(yard.train_to_send?, now))
    }

    /// Whether this train must be stopped and examined here.
    pub fn is_to_be_examined(&self, train: &TrainName, field: &Field) -> bool {
        field.defect(train).is_some() || self.records.must_examine(train, field)
    }

    fn close_section(&self, id: NeighbourId, yard: &YardReadiness<'_>, field: &Field) -> Option<BlockAction> {
        let link = &self.links[id];
        let coming = link.coming.as_ref().filter(|coming| coming.stage == PassageStage::Arrived)?;
        let is_unexamined = field.train(&coming.train).is_some() && self.is_to_be_examined(&coming.train, field);
        if is_unexamined || !yard.is_home_normal || link.trains_coming().next().is_some() {
            return None;
        }
        let has_reported = || {
            let since_arrival = self.log().iter().rev().take_while(|(at, _)| *at >= coming.since);
            since_arrival.filter(|(_, event)| event.neighbour == id).any(|(_, event)| {
                matches!(event.what, BlockNews::SmSaid(PhoneMessage::Answer(PhoneAnswer::Examined(_)), _))
            })
        };
        Some(match link.lines {
            _ if link.is_linked && coming.warning().is_some() && !has_reported() => {
                BlockAction::Phone(PhoneMessage::Answer(PhoneAnswer::Examined(coming.described)))
            }
            Lines::Single => BlockAction::Push(PushButton::LineClosed),
            Lines::Double if coming.has_rung(Code::OutOfSection) => BlockAction::Handle(Indication::LineClosed),
            Lines::Double => link.signal(Code::OutOfSection),
        })
    }
}

impl Link {
    /// The awaited action, or a refusal or a wait in its place if the yard cannot take the train.
    fn if_yard_allows(&self, action: BlockAction, yard: &YardReadiness<'_>, now: Tick) -> Option<BlockAction> {
        let can_accept = yard.is_approach_clear && !self.is_section_obstructed();
        let refusal = || {
            let has_waited = self.coming.as_ref().is_some_and(|coming| now.since(coming.since) >= OFFER_WAITS);
            has_waited.then_some(BlockAction::Phone(PhoneMessage::Refuse))
        };
        match action {
            BlockAction::Phone(PhoneMessage::GiveNumber) if !can_accept || !yard.has_room => refusal(),
            BlockAction::Handle(Indication::LineClear) if !can_accept => refusal(),
            BlockAction::Handle(_) if self.handle == Indication::TrainOnLine && !yard.is_home_normal => None,
            _ => Some(action),
        }
    }

    /// Removes an obstruction that this station declared, and takes back a "train entering section" that came too soon.
    fn put_own_codes_right(&self) -> Option<BlockAction> {
        if self.is_obstructed || self.exchange[SectionEnd::Near].obstructed_at.is_some() {
            return Some(self.signal(Code::OutOfSection));
        }
        let going = self.going.as_ref()?;
        (going.stage <= PassageStage::LineClear && going.has_rung(Code::Entering)).then(|| self.signal(Code::Cancel))
    }

    fn warn(&self, field: &Field) -> Option<BlockAction> {
        if self.train_to_report.is_some() {
            return Some(BlockAction::Phone(PhoneMessage::SectionMayBeDamaged));
        }
        let going = self.going.as_ref().filter(|going| going.stage == PassageStage::InSection)?;
        let defect = going.defect.or(field.defect(&going.train))?;
        match going.warning() == Some(warning_for(defect)) {
            true => (going.described != Some(defect)).then_some(BlockAction::Phone(PhoneMessage::Saw(defect))),
            false => Some(self.signal(warning_for(defect))),
        }
    }

    /// Cancels a Line Clear, or gives up an offer, that is not for the train which is to go next.
    fn cancel_unwanted(&self, yard: &YardReadiness<'_>) -> Option<BlockAction> {
        let going =
            self.going.as_ref().filter(|going| !going.has_entered() && going.stage != PassageStage::Cancelling)?;
        let is_wanted = yard.train_to_send == Some(&going.train) && going.stage != PassageStage::Back;
        match going.has_rung(Code::Cancel) {
            _ if !yard.is_last_stop_signal_on || self.trains_going().next().is_some() => None,
            true => Some(BlockAction::Push(PushButton::Cancel)),
            false => (!is_wanted).then(|| self.signal(Code::Cancel)),
        }
    }

    /// Whether the neighbour is waiting for the SM, who has all that he needs to answer.
    pub fn is_keeping_neighbour_waiting(&self) -> bool {
        let is_due = match self.coming_stage() {
            Some(PassageStage::Offered) => true,
            Some(PassageStage::Asked) => !self.is_section_obstructed(),
            Some(PassageStage::Arrived) => !self.is_awaiting_acknowledgement() && self.trains_coming().next().is_none(),
            Some(PassageStage::Cancelling) => self.lines == Lines::Double,
            _ => false,
        };
        !self.is_suspended && (is_due || self.unacknowledged().is_some() || self.train_we_must_hold.is_some())
    }

    /// Whether the handle or the Line Closed button is locked because the Home's knob was not reversed for the last train.
    pub fn needs_home_worked(&self) -> bool {
        self.coming.as_ref().is_some_and(|coming| coming.stage == PassageStage::Arrived && !coming.was_home_worked)
    }
}
