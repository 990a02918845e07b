//! The simulated station master at the other end of the block section.
//!
//! He works out his next move from the present state and follows no fixed sequence. So he can be interrupted, corrected
//! or suspended at any point, and still carry on by the rules.

use super::link::{Call, CallPurpose, PendingReply};
use super::passage::{Passage, PassageStage};
use super::{Beats, BlockNews, Blunder, Code, Indication, Lapse, LinkWork, Milestone, Mishap, PhoneReply, warning_for};
use crate::basics::units::Ticks;
use crate::railway::field::{EXAMINATION, TrainName};

/// How long the neighbour waits before he repeats an unanswered code. This time and the next three are assumptions.
pub(super) const RINGS_AGAIN_AFTER: Ticks = Ticks::seconds(45);
/// How long the SM may leave the neighbour without an answer before it is a lapse.
pub(super) const PATIENCE: Ticks = Ticks::seconds(3 * 60);
/// The time from Line Clear until the neighbour's train enters the section.
pub(super) const DESPATCH_TIME: Ticks = Ticks::seconds(45);
/// The time that the neighbour leaves for the SM to correct a wrong private number.
pub(super) const WAIT_AFTER_MISREADING: Ticks = Ticks::seconds(40);
/// The beats that the neighbour rings when he garbles a code. None of them has a meaning.
const GARBLED_BEATS: [Beats; 3] =
    [Beats { first: 7, after_pause: 0 }, Beats { first: 2, after_pause: 2 }, Beats { first: 3, after_pause: 1 }];

impl LinkWork<'_> {
    pub(super) fn blunder(&mut self, blunder: Blunder) {
        match blunder {
            Blunder::Garbles(codes) => self.link.codes_to_garble = codes,
            Blunder::MisreadsNumber => self.link.will_misread_number = true,
            Blunder::DoubtsSection => {
                self.doubt_section();
                self.say(PhoneReply::SectionMayBeDamaged);
            }
        }
    }

    pub(super) fn hear_delayed_replies(&mut self) {
        while let Some(index) = self.link.delayed_replies.iter().position(|&(at, _)| at <= self.now) {
            let (_, reply) = self.link.delayed_replies.remove(index);
            self.log_event(BlockNews::Heard(reply));
        }
    }

    pub(super) fn run_neighbour(&mut self) {
        let now = self.now;
        self.hear_delayed_replies();
        if self.link.doubted_until.take_if(|until| *until <= now).is_some() {
            self.log_event(BlockNews::Heard(PhoneReply::SectionIsRight));
        }
        if now < self.link.answers_at || self.give_next_reply() || self.link.is_suspended {
            return;
        }
        match self.link.call {
            Some(call) => self.wait_for_acknowledgement(call),
            None if now < self.link.listens_until => {}
            None => _ = self.work_coming_train() || self.clear_going_train() || self.offer_train(),
        }
    }

    /// Gives the first of the replies that are waiting. Returns whether there was one.
    pub(super) fn give_next_reply(&mut self) -> bool {
        let Some(reply) = self.link.replies.pop_front() else { return false };
        match reply {
            PendingReply::Say(reply) => self.say(reply),
            PendingReply::Call(code, purpose) => self.call(code, purpose),
            PendingReply::Acknowledge(code, purpose) => {
                self.beat(code.beats());
                if purpose == CallPurpose::Working {
                    self.on_code_acknowledged(code);
                }
            }
        }
        true
    }

    fn say(&mut self, reply: PhoneReply) {
        self.link.keep_busy(Ticks::seconds(1), self.now);
        self.log_event(BlockNews::Heard(reply));
    }

    fn beat(&mut self, beats: Beats) {
        self.link.keep_busy(beats.duration(), self.now);
        self.log_event(BlockNews::NeighbourRang(beats));
    }

    fn call(&mut self, code: Code, purpose: CallPurpose) {
        let mut beats = code.beats();
        if self.link.codes_to_garble > 0 && code != Code::Attention && purpose == CallPurpose::Working {
            self.link.codes_to_garble -= 1;
            self.link.neighbour_errors = self.link.neighbour_errors.saturating_add(1);
            beats = GARBLED_BEATS[self.records.random.rand_u32() as usize % GARBLED_BEATS.len()];
        }
        self.link.call = Some(Call { code, beats, purpose, first_rung_at: self.now, last_rung_at: self.now });
        self.beat(beats);
    }

    /// Rings a code, or calls attention first if the neighbour does not have the SM's attention.
    fn signal(&mut self, code: Code) {
        self.call(if self.link.has_attention { code } else { Code::Attention }, CallPurpose::Working);
    }

    fn wait_for_acknowledgement(&mut self, mut call: Call) {
        if self.now.since(call.last_rung_at) < RINGS_AGAIN_AFTER {
            return;
        }
        if self.now.since(call.first_rung_at) >= PATIENCE && call.last_rung_at.since(call.first_rung_at) < PATIENCE {
            self.lapse(Lapse::Unacknowledged(call.beats));
        }
        call.last_rung_at = self.now;
        self.link.call = Some(call);
        // Garbled beats are not rung again, because they would be taken for the second try that BL4 allows.
        if call.beats.code().is_some() {
            self.beat(call.beats);
        }
    }

    /// Offers the next train that is expected from this neighbour. Returns whether he did anything.
    fn offer_train(&mut self) -> bool {
        let (link, now) = (&*self.link, self.now);
        let is_opposed = self.is_single() && (link.going.is_some() || link.train_we_must_hold.is_some());
        let is_closed = link.coming.is_none() && link.handle == Indication::LineClosed;
        if !is_closed || is_opposed || link.is_obstructed || now < link.offers_from {
            return false;
        }
        let is_ready =
            |train: &TrainName| self.records.detained.iter().all(|(name, until)| name != train || *until <= now);
        let mut expected = self.surroundings.field.expected();
        let Some((train, _)) =
            expected.find(|&(train, at)| at == self.neighbour_station.first_stop_signal && is_ready(train))
        else {
            return false;
        };
        if link.has_attention {
            (self.link.coming, self.link.train_neighbour_must_hold) =
                (Some(Passage::new(train.clone(), PassageStage::Offered, now)), None);
            self.say(PhoneReply::IsLineClear(train.clone()));
            self.reach_milestone(train, Milestone::Offered);
        } else {
            self.signal(Code::Attention);
        }
        true
    }

    /// Takes the neighbour's next step for the coming train. Returns whether he did anything.
    fn work_coming_train(&mut self) -> bool {
        let (is_single, now) = (self.is_single(), self.now);
        let Some(coming) = &mut self.link.coming else { return false };
        let (train, waited) = (coming.train.clone(), now.since(coming.since));
        match coming.stage {
            PassageStage::Offered if waited >= PATIENCE => {
                coming.since = now;
                self.lapse(Lapse::Unanswered(train.clone()));
                self.say(PhoneReply::IsLineClear(train));
            }
            PassageStage::ReadBack if coming.is_misread && waited < WAIT_AFTER_MISREADING => return false,
            PassageStage::ReadBack if is_single => {
                coming.reach(PassageStage::LineClear, now);
                self.link.has_attention = false;
                self.judge_misread_number();
                self.reach_milestone(&train, Milestone::LineClear);
            }
            PassageStage::ReadBack => self.signal(Code::IsLineClear),
            PassageStage::LineClear if waited >= DESPATCH_TIME && !self.link.is_obstructed => self.despatch(&train),
            PassageStage::InSection | PassageStage::Arrived if !is_single && !coming.has_rung(Code::Entering) => {
                self.signal(Code::Entering)
            }
            PassageStage::InSection | PassageStage::Arrived
                if let Some(defect) = coming.defect.filter(|_| coming.warning().is_none()) =>
            {
                self.signal(warning_for(defect))
            }
            _ => return false,
        }
        true
    }

    fn despatch(&mut self, train: &TrainName) {
        let detention = |mishap| if let Mishap::Detained(span) = mishap { Some(span) } else { None };
        if let Some(span) = self.records.take_mishap(train, detention) {
            self.records.detained.push((train.clone(), self.now + span));
            self.link.coming.iter_mut().for_each(|coming| coming.is_withdrawn = true);
        }
        match self.link.coming.as_ref().is_some_and(|coming| coming.is_withdrawn) {
            true => self.signal(Code::Cancel),
            false => self.enter_coming(),
        }
    }

    /// Examines or clears the going train once it has reached the neighbour. Returns whether he did anything.
    fn clear_going_train(&mut self) -> bool {
        let (is_single, now) = (self.is_single(), self.now);
        let Some(going) = self.link.going.as_mut().filter(|going| going.stage == PassageStage::Arrived) else {
            return false;
        };
        if going.warning().is_some() && !going.is_examined {
            if now.since(going.since) < EXAMINATION {
                return false;
            }
            going.is_examined = true;
            let reply = PhoneReply::Examined(going.train.clone(), going.defect);
            self.say(reply);
        } else if is_single {
            self.close_going();
        } else {
            self.signal(Code::OutOfSection);
        }
        true
    }
}
