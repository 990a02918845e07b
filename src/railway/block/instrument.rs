//! The SGE handle and the tokenless instrument's buttons, with their locks (BL1, BL2).

use super::passage::PassageStage;
use super::{BlockRefusal, Code, Indication, Lapse, LinkWork, Milestone, PhoneReply, PushButton};

impl LinkWork<'_> {
    pub(super) fn turn_handle(&mut self, to: Indication) -> Result<(), BlockRefusal> {
        if self.is_single() {
            return Err(BlockRefusal::NotFitted);
        }
        if to == self.link.handle {
            return Ok(());
        }
        if self.link.handle == Indication::TrainOnLine {
            self.prove_arrival()?;
        }
        self.link.handle = to;
        if let Some(beats) =
            self.link.unacknowledged().filter(|beats| beats.code().is_none() && to == Indication::LineClear)
        {
            self.lapse(Lapse::Guessed(beats));
        }
        match (to, self.link.coming.clone()) {
            (Indication::LineClear, Some(coming))
                if matches!(coming.stage, PassageStage::Asked | PassageStage::LineClear) => {}
            (Indication::TrainOnLine, Some(coming)) if coming.has_entered() => {}
            (_, Some(coming)) if coming.stage == PassageStage::InSection => {
                self.lapse(Lapse::ClearedTooSoon(coming.train))
            }
            (Indication::LineClosed, Some(coming)) if coming.stage == PassageStage::Arrived => {
                self.judge_clearing(&coming)
            }
            (Indication::LineClosed, _) => {}
            _ => self.lapse(Lapse::HandleOutOfTurn(to)),
        }
        Ok(())
    }

    /// Checks that the coming train has arrived, and that the Home signal is back to normal.
    pub(super) fn prove_arrival(&self) -> Result<(), BlockRefusal> {
        match self.link.coming.as_ref().filter(|coming| coming.has_entered()) {
            Some(coming) if coming.stage == PassageStage::InSection => {
                Err(BlockRefusal::TrainNotIn(coming.train.clone()))
            }
            Some(_) if self.is_home_reversed() || self.is_home_off() => Err(BlockRefusal::HomeNotNormal),
            Some(coming) if !coming.was_home_worked => Err(BlockRefusal::HomeKnobNotWorked),
            _ => Ok(()),
        }
    }

    fn is_home_off(&self) -> bool {
        self.neighbour_station
            .home_signals(self.surroundings.station)
            .any(|signal| self.surroundings.field.lineside().aspects[signal].is_off())
    }

    pub(super) fn is_home_reversed(&self) -> bool {
        self.surroundings.is_knob_reversed.is_some_and(|is_knob_reversed| {
            self.neighbour_station.home_signals(self.surroundings.station).any(is_knob_reversed)
        })
    }

    pub(super) fn push(&mut self, button: PushButton) -> Result<(), BlockRefusal> {
        match button {
            _ if !self.is_single() => Err(BlockRefusal::NotFitted),
            _ if self.link.is_suspended => Err(BlockRefusal::Suspended),
            PushButton::TrainGoingTo => self.take_line_clear(),
            PushButton::LineClosed => self.close_line(),
            PushButton::Cancel => self.cancel_line_clear(),
        }
    }

    fn take_line_clear(&mut self) -> Result<(), BlockRefusal> {
        if self.link.passages().any(|passage| passage.stage >= PassageStage::LineClear) {
            return Err(BlockRefusal::NotClosed);
        }
        match &mut self.link.going {
            Some(going) if going.stage == PassageStage::ReadBack => {
                going.reach(PassageStage::LineClear, self.now);
                let train = going.train.clone();
                (self.link.has_attention, self.link.train_we_must_hold, self.link.listens_until) =
                    (false, None, self.now);
                self.reach_milestone(&train, Milestone::LineClear);
            }
            going => {
                let reply = if going.is_some() { PhoneReply::ReadItBack } else { PhoneReply::NameTheTrain };
                self.lapse(Lapse::NoNumber);
                self.queue_reply(reply);
            }
        }
        Ok(())
    }

    fn close_line(&mut self) -> Result<(), BlockRefusal> {
        let coming =
            self.link.coming.clone().filter(|coming| coming.has_entered()).ok_or(BlockRefusal::NothingToClose)?;
        self.prove_arrival()?;
        self.judge_clearing(&coming);
        self.close_coming();
        Ok(())
    }

    pub(super) fn close_coming(&mut self) {
        if let Some(coming) = self.link.coming.take() {
            self.reach_milestone(&coming.train, Milestone::Closed);
        }
    }

    fn cancel_line_clear(&mut self) -> Result<(), BlockRefusal> {
        let is_signal_off = self.is_last_stop_signal_off();
        let going = self.link.going.as_mut().ok_or(BlockRefusal::NothingToCancel)?;
        match going.stage {
            PassageStage::InSection | PassageStage::Arrived => {
                return Err(BlockRefusal::TrainNotIn(going.train.clone()));
            }
            PassageStage::LineClear | PassageStage::Back if is_signal_off => return Err(BlockRefusal::SignalOff),
            PassageStage::LineClear | PassageStage::Back => going.reach(PassageStage::Cancelling, self.now),
            _ => return Err(BlockRefusal::NothingToCancel),
        }
        self.link.cancellations += 1;
        if !going.has_rung(Code::Cancel) {
            let train = going.train.clone();
            self.lapse(Lapse::CancelledWithoutBell(train));
        }
        Ok(())
    }
}
