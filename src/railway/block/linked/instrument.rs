//! The two instruments of a linked section, each of which works the other (BL1, BL2).

use super::{Far, Near, SectionEnd, Transmission};
use crate::railway::block::neighbour::WAIT_AFTER_MISREADING;
use crate::railway::block::passage::PassageStage;
use crate::railway::block::{BlockRefusal, Code, Indication, Lapse, LinkWork, Milestone, PushButton};

impl LinkWork<'_> {
    /// Checks the handle's lock, and judges the turn. Returns what the neighbour is to be sent.
    pub(super) fn try_handle(&mut self, to: Indication) -> Result<Option<Transmission>, BlockRefusal> {
        if self.is_single() {
            return Err(BlockRefusal::NotFitted);
        }
        if to == self.link.handle {
            return Ok(None);
        }
        if self.link.handle == Indication::TrainOnLine {
            self.prove_section_clear()?;
        }
        let link = &*self.link;
        let (stage, heard) = (link.coming_stage(), link.unacknowledged());
        let is_announced = heard == Some(Code::Entering.beats())
            || link.coming.as_ref().is_some_and(|coming| coming.has_entered() || coming.has_rung(Code::Entering));
        let is_in_danger = link.is_section_obstructed()
            || link.exchange[Near].call.is_some_and(|call| call.beats == Code::Obstruction.beats());
        let is_in_turn = match to {
            Indication::LineClear => stage == Some(PassageStage::Asked),
            Indication::TrainOnLine => is_announced || is_in_danger || link.trains_coming().next().is_some(),
            Indication::LineClosed => {
                stage != Some(PassageStage::LineClear) || is_in_danger || heard == Some(Code::Cancel.beats())
            }
        };
        if let Some(beats) = heard.filter(|beats| beats.code().is_none() && to == Indication::LineClear && !is_in_turn)
        {
            self.lapse(Lapse::Guessed(beats));
        }
        if !is_in_turn {
            self.lapse(Lapse::HandleOutOfTurn(to));
        }
        if to == Indication::LineClosed {
            self.judge_examination();
        }
        Ok(Some(Transmission::Handle(to)))
    }

    pub(super) fn take_handle(&mut self, by: SectionEnd, to: Indication) {
        match by {
            Near => self.link.handle = to,
            Far => self.link.exchange.far_handle = Some(to),
        }
        if to == Indication::LineClear {
            self.link.exchange[by.other()].has_used_line_clear = false;
        }
        if to != Indication::TrainOnLine {
            self.declare_section_clear(by);
        }
    }

    fn prove_section_clear(&self) -> Result<(), BlockRefusal> {
        match self.link.trains_coming().next() {
            Some(train) => Err(BlockRefusal::TrainNotIn(train.clone())),
            None => self.prove_arrival(),
        }
    }

    /// One end has told the other, by bell, handle or telephone, that no train is on its way to it.
    pub(super) fn declare_section_clear(&mut self, receiver: SectionEnd) {
        let mut overlooked = Vec::new();
        for train in self.link.exchange.trains.iter_mut().filter(|it| it.sender != receiver && it.is_known_ahead) {
            train.is_cleared = true;
            overlooked.push(train.name.clone());
        }
        overlooked.into_iter().for_each(|train| self.lapse_by(receiver, Lapse::ClearedTooSoon(train)));
    }

    /// Reports a lapse if the SM clears the section behind a train that he was to examine first.
    pub(super) fn judge_examination(&mut self) {
        if let Some(coming) = self.link.coming.clone().filter(|coming| coming.stage == PassageStage::Arrived) {
            self.judge_clearing(&coming);
        }
    }

    /// Checks the button's locks, and judges the press. Returns what the neighbour is to be sent.
    pub(super) fn try_button(&mut self, button: PushButton) -> Result<Option<Transmission>, BlockRefusal> {
        match button {
            _ if !self.is_single() => return Err(BlockRefusal::NotFitted),
            _ if self.link.is_suspended => return Err(BlockRefusal::Suspended),
            PushButton::TrainGoingTo if !self.link.shows_line_closed() => return Err(BlockRefusal::NotClosed),
            PushButton::TrainGoingTo if self.link.going_stage() != Some(PassageStage::ReadBack) => {
                self.lapse(Lapse::NoNumber);
                return Ok(None);
            }
            PushButton::TrainGoingTo => self.link.has_attention = false,
            PushButton::LineClosed => {
                self.link.coming.as_ref().filter(|coming| coming.has_entered()).ok_or(BlockRefusal::NothingToClose)?;
                self.prove_section_clear()?;
                self.judge_examination();
            }
            PushButton::Cancel => self.try_cancellation()?,
        }
        Ok(Some(Transmission::BellWith(button)))
    }

    fn try_cancellation(&mut self) -> Result<(), BlockRefusal> {
        let going = self.link.going.clone().ok_or(BlockRefusal::NothingToCancel)?;
        if let Some(train) = self.link.trains_going().next().or(going.has_entered().then_some(&going.train)) {
            return Err(BlockRefusal::TrainNotIn(train.clone()));
        }
        if !matches!(going.stage, PassageStage::LineClear | PassageStage::Back) {
            return Err(BlockRefusal::NothingToCancel);
        }
        if self.is_last_stop_signal_off() {
            return Err(BlockRefusal::SignalOff);
        }
        self.link.cancellations += 1;
        if !going.has_rung(Code::Cancel) && !self.link.exchange.has_hindered_since(going.since, self.now) {
            self.lapse(Lapse::CancelledWithoutBell(going.train));
        }
        Ok(())
    }

    pub(super) fn take_button(&mut self, by: SectionEnd, button: PushButton) {
        let now = self.now;
        match (button, self.link.sent_by_mut(by)) {
            (PushButton::TrainGoingTo, Some(passage)) => {
                let (train, had_time) = (passage.train.clone(), now.since(passage.since) >= WAIT_AFTER_MISREADING);
                passage.reach(PassageStage::LineClear, now);
                (*self.link.sent_by_mut(by.other()), *self.link.train_to_be_held_by(by)) = (None, None);
                if by == Far && had_time {
                    self.judge_misread_number();
                }
                self.link.sent_by_mut(by).iter_mut().for_each(|passage| passage.is_misread = false);
                self.reach_milestone(&train, Milestone::LineClear);
            }
            (PushButton::Cancel, Some(passage)) => passage.reach(PassageStage::Cancelling, now),
            (PushButton::LineClosed, _) => self.end_passage(by.other(), Milestone::Closed),
            (PushButton::TrainGoingTo | PushButton::Cancel, None) => {}
        }
    }
}
