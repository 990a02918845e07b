//! The bell between two station masters: calls, acknowledgements and wrong beats (BL1, BL3, BL4, BL6).

use super::state::OpenCall;
use super::{Far, Near, SectionEnd};
use crate::basics::units::Ticks;
use crate::railway::block::link::CallPurpose;
use crate::railway::block::neighbour::RINGS_AGAIN_AFTER;
use crate::railway::block::passage::PassageStage;
use crate::railway::block::{Beats, BlockNews, Code, Lapse, LinkWork, PhoneAnswer};

/// For this long after answering a call of attention, the SM may have meant that beat as his own call. It is assumed.
const CROSSED_CALLS_TIME: Ticks = Ticks::seconds(30);

impl LinkWork<'_> {
    pub(super) fn take_beats(&mut self, by: SectionEnd, beats: Beats) {
        self.log_event(if by == Near { BlockNews::SmRang(beats) } else { BlockNews::NeighbourRang(beats) });
        let (own, theirs) = (self.link.exchange[by].call, self.link.exchange[by.other()].call);
        match (beats.code(), own, theirs) {
            (Some(code), _, Some(call)) if call.beats == beats => self.exchange_code(by.other(), code, call),
            (Some(_), Some(call), _) if call.beats == beats => {
                self.link.exchange[by].call = Some(OpenCall { last_rung_at: self.now, ..call })
            }
            (Some(Code::Attention | Code::Testing), ..) if self.link.is_suspended => self.open_call(by, beats),
            _ if self.link.is_suspended => {}
            (Some(Code::Cancel), _, Some(call)) => {
                if call.beats.code().is_none() && self.link.exchange[by.other()].errors > 1 {
                    self.lapse_by(by, Lapse::NotSuspended);
                }
                self.close_call(by.other());
                self.call_error(by);
            }
            (Some(Code::Cancel), ..) if self.take_back_last_code(by) => self.call_error(by),
            (Some(code), ..) if self.makes_sense(by, code) => self.send_code(by, code),
            _ => {
                if let Some(call) = theirs.filter(|call| call.beats.code().is_none()) {
                    self.lapse_by(by, Lapse::Guessed(call.beats));
                }
                self.call_wrongly(by, beats);
            }
        }
    }

    fn open_call(&mut self, by: SectionEnd, beats: Beats) {
        self.close_call(by);
        let (purpose, now) = (CallPurpose::Working, self.now);
        self.link.exchange[by].call =
            Some(OpenCall { beats, purpose, is_wrong: false, first_rung_at: now, last_rung_at: now });
    }

    pub(super) fn close_call(&mut self, by: SectionEnd) {
        let exchange = &mut self.link.exchange;
        if by == Near && exchange.is_ignored_for(RINGS_AGAIN_AFTER, self.now) {
            exchange.hindered_at = Some(self.now);
        }
        exchange[by].call = None;
    }

    fn call_error(&mut self, by: SectionEnd) {
        self.open_call(by, Code::Cancel.beats());
        self.link.exchange[by].call.iter_mut().for_each(|call| call.purpose = CallPurpose::Error);
    }

    fn call_wrongly(&mut self, by: SectionEnd, beats: Beats) {
        self.open_call(by, beats);
        let end = &mut self.link.exchange[by];
        end.call.iter_mut().for_each(|call| call.is_wrong = true);
        (end.errors, end.must_withdraw_code) = (end.errors.saturating_add(1), true);
        if end.errors > 1 {
            self.lapse_by(by, Lapse::WrongTwice);
        }
    }

    /// Whether five beats from this end mean "signal given in error". They then take back a warning, or a "train
    /// entering section" that came too soon.
    fn take_back_last_code(&mut self, by: SectionEnd) -> bool {
        let end = &self.link.exchange[by];
        if end.must_withdraw_code || end.call.is_some_and(|call| call.beats != Code::Attention.beats()) {
            return true;
        }
        let Some(passage) = self.link.sent_by_mut(by) else { return true };
        let (has_entered, is_back) = (passage.has_entered(), passage.stage == PassageStage::Back);
        let can_be_taken_back =
            |code: &mut Code| !is_back && (code.beats().after_pause > 0 || *code == Code::Entering && !has_entered);
        passage.rung.pop_if(can_be_taken_back).is_some()
    }

    fn makes_sense(&self, by: SectionEnd, code: Code) -> bool {
        let is_due = |sender, from| {
            self.link.sent_by(sender).is_some_and(|passage| {
                ((from..=PassageStage::Arrived).contains(&passage.stage) || passage.is_withdrawn && sender == by)
                    && !passage.has_rung(code)
            })
        };
        match code {
            Code::IsLineClear => self.link.stage_of(by) <= Some(PassageStage::LineClear),
            Code::Entering => is_due(by, PassageStage::LineClear),
            Code::OutOfSection => {
                self.link.exchange[by].obstructed_at.is_some() || is_due(by.other(), PassageStage::InSection)
            }
            _ => true,
        }
    }

    fn send_code(&mut self, by: SectionEnd, code: Code) {
        if code != Code::Attention {
            let is_second_try = std::mem::take(&mut self.link.exchange[by].errors) > 0;
            self.link.exchange[by].must_withdraw_code = false;
            if by == Near {
                self.judge_code(code, is_second_try);
            }
            if code == Code::OutOfSection && self.link.exchange[by].obstructed_at.is_none() {
                self.declare_section_clear(by);
            }
        }
        self.open_call(by, code.beats());
    }

    pub(super) fn judge_attention(&mut self) {
        let exchange = &self.link.exchange;
        let may_have_crossed = exchange.answered_attention_at.is_some_and(|at| self.now.since(at) < CROSSED_CALLS_TIME);
        if !self.link.has_attention && !may_have_crossed && !exchange.is_ignored_for(RINGS_AGAIN_AFTER, self.now) {
            self.lapse(Lapse::NoAttention);
        }
    }

    fn judge_code(&mut self, code: Code, is_second_try: bool) {
        if !is_second_try {
            self.judge_attention();
        }
        self.link.has_attention = false;
        match (code, self.link.going.clone()) {
            (Code::IsLineClear, _) if self.link.going_stage() < Some(PassageStage::ReadBack) => {
                self.lapse(Lapse::NoNumber)
            }
            (Code::Entering, Some(going)) if !going.has_entered() => self.lapse(Lapse::EnteringTooSoon(going.train)),
            (Code::Cancel, Some(going)) if going.has_entered() => self.lapse(Lapse::CancelledInSection(going.train)),
            (Code::OutOfSection, _) if self.link.exchange[Near].obstructed_at.is_none() => self.judge_examination(),
            _ => {}
        }
    }

    /// The other end has acknowledged the caller's code by repeating it.
    fn exchange_code(&mut self, caller: SectionEnd, code: Code, call: OpenCall) {
        self.close_call(caller);
        let now = self.now;
        match code {
            _ if call.is_wrong => {}
            _ if call.purpose == CallPurpose::Error => {
                [Near, Far].into_iter().for_each(|end| self.link.exchange[end].must_withdraw_code = false);
                self.link.has_attention = true;
                // The time that the neighbour's error has taken is not the SM's.
                if self.link.exchange[Far].errors > 0 {
                    self.link.exchange.hindered_at = Some(now);
                }
            }
            Code::Attention if caller == Near => self.link.has_attention = true,
            Code::Attention => self.link.exchange.answered_attention_at = Some(now),
            Code::Testing => {
                if std::mem::take(&mut self.link.is_suspended) {
                    (self.link.has_attention, self.link.exchange.hindered_at) = (false, Some(now));
                    self.log_event(BlockNews::Restored);
                }
            }
            Code::Obstruction => self.link.exchange[caller].obstructed_at = Some(now),
            Code::OutOfSection => {
                if self.link.exchange[caller].obstructed_at.take().is_none() {
                    self.link.sent_by_mut(caller.other()).iter_mut().for_each(|passage| passage.rung.push(code));
                }
            }
            Code::IsLineClear => self.exchange_is_line_clear(caller),
            Code::Cancel => self.exchange_cancellation(caller),
            Code::Entering
            | Code::StopAndExamine
            | Code::NoTailLamp
            | Code::Divided
            | Code::RunawayWrongWay
            | Code::RunawayRightWay => self.exchange_news_of_train(caller, code),
        }
    }

    fn exchange_is_line_clear(&mut self, sender: SectionEnd) {
        let (is_single, now) = (self.is_single(), self.now);
        if let Some(passage) = self.link.sent_by_mut(sender).as_mut().filter(|it| it.stage < PassageStage::Asked)
            && !is_single
        {
            passage.reach(PassageStage::Asked, now);
            if sender == Far {
                self.judge_misread_number();
            }
        }
    }

    fn exchange_cancellation(&mut self, sender: SectionEnd) {
        let (is_single, now, link) = (self.is_single(), self.now, &mut *self.link);
        let Some(passage) = link.sent_by_mut(sender) else { return };
        if passage.has_entered() {
            // Unless he was told that it had entered, the SM ahead now believes that the train never left.
            let (train, is_announced) = (passage.train.clone(), passage.has_rung(Code::Entering));
            let cancelled = link.exchange.trains.iter_mut().filter(|it| it.name == train);
            return cancelled.for_each(|it| it.is_known_ahead = is_announced);
        }
        let is_detained = passage.stage == PassageStage::LineClear;
        passage.rung.push(Code::Cancel);
        match passage.stage {
            stage if stage < PassageStage::LineClear => *link.sent_by_mut(sender) = None,
            _ if is_single => {}
            _ => passage.reach(PassageStage::Cancelling, now),
        }
        if sender == Near && is_detained {
            link.exchange.courtesy = Some(PhoneAnswer::Detained);
        }
    }

    fn exchange_news_of_train(&mut self, sender: SectionEnd, code: Code) {
        let Some(passage) = self.link.sent_by_mut(sender) else { return };
        passage.rung.push(code);
        let train = passage.train.clone();
        match code {
            Code::Entering => {
                let announced = self.link.exchange.trains.iter_mut().filter(|it| it.name == train);
                announced.for_each(|it| it.is_known_ahead = true);
                if sender == Far {
                    self.link.exchange.told_of_entry_at = Some(self.now);
                }
            }
            Code::StopAndExamine | Code::NoTailLamp if sender == Far => {
                // A warning that comes when the train is already running in is too late to bind the SM here.
                let field = self.surroundings.field;
                if !field.has_gone(&train) && field.train(&train).is_none_or(|train| train.is_standing()) {
                    self.records.to_examine.push(train);
                }
            }
            _ => {}
        }
    }
}
