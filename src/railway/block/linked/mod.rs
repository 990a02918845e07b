//! Block working with a neighbour who is not simulated: the next seat of a model room.
//!
//! Nobody answers by himself here. What the SM does goes out as a [`Transmission`], and what the neighbour does comes in
//! as one. Both stations take the same transmissions in the same order, by rules that are written once for either
//! [`SectionEnd`]. So one station's going train is always the other's coming train. Each judges only its own SM.

mod advice;
mod bell;
mod instrument;
mod state;
mod telephone;
mod trains;
mod transmission;

pub(super) use state::{Exchange, SectionEnd};
pub use transmission::{Handover, Transmission};

use super::neighbour::PATIENCE;
use super::passage::{Passage, PassageStage};
use super::{BlockAction, BlockNews, BlockRefusal, Code, Indication, Lapse, LinkWork, Milestone, PhoneReply};
use crate::basics::units::Tick;
use SectionEnd::{Far, Near};

impl LinkWork<'_> {
    /// Does what the SM here has done, and sends it to the neighbour unless the instrument refuses it.
    pub(super) fn act_linked(&mut self, action: &BlockAction) -> Result<(), BlockRefusal> {
        let transmission = match *action {
            BlockAction::Ring(beats) => Some(Transmission::Bell(beats)),
            BlockAction::Handle(to) => self.try_handle(to)?,
            BlockAction::Push(button) => self.try_button(button)?,
            BlockAction::Phone(ref message) => self.try_speech(message),
        };
        transmission.into_iter().for_each(|transmission| self.transmit(transmission));
        Ok(())
    }

    fn transmit(&mut self, transmission: Transmission) {
        self.take(Near, &transmission);
        self.records.transmitted.push((self.id, transmission));
    }

    pub(super) fn receive(&mut self, transmission: &Transmission) {
        self.link.is_linked |= *transmission == Transmission::Connected;
        if self.link.is_linked {
            self.take(Far, transmission);
        }
    }

    fn take(&mut self, from: SectionEnd, transmission: &Transmission) {
        // The moment for an answer passes as soon as anything else is done.
        self.link.exchange.courtesy = None;
        match *transmission {
            Transmission::Connected => {}
            Transmission::StationName(ref name) => self.link.station_name = Some(name.clone()),
            Transmission::Bell(beats) => self.take_beats(from, beats),
            Transmission::Handle(to) => self.take_handle(from, to),
            Transmission::BellWith(button) => self.take_button(from, button),
            Transmission::Phone(ref message, number) => self.take_speech(from, message, number),
            Transmission::Entered(ref train, kind) => self.take_entry(from, train, kind),
            Transmission::OutOfSight(ref handover) => self.take_handover(from, handover),
            Transmission::CameBack(ref train) => self.take_return(from, train),
            Transmission::Arrived(ref train) => self.take_arrival(from.other(), train),
        }
        self.advance_passages();
    }

    /// Brings the link up to date with the trains and the clock. A second call at the same instant changes nothing.
    pub(super) fn work_linked(&mut self) {
        self.advance_passages();
        self.follow_linked_trains();
        self.check_time_limits();
        self.record_milestones();
        self.judge_silence();
        self.hear_delayed_replies();
        if self.link.doubted_until.take_if(|until| *until <= self.now).is_some() {
            self.log_event(BlockNews::Heard(PhoneReply::LineInspected));
        }
    }

    /// Moves each passage on, if the instruments or the clock now let it.
    fn advance_passages(&mut self) {
        for sender in [Near, Far] {
            if self.is_single() {
                self.end_timed_cancellation(sender)
            } else {
                self.follow_handle(sender)
            }
            if self.link.sent_by(sender).is_none()
                && let Some((train, _)) = self.link.exchange[sender].next_offer.take()
            {
                *self.link.sent_by_mut(sender) = Some(Passage::new(train, PassageStage::Offered, self.now));
            }
        }
    }

    fn follow_handle(&mut self, sender: SectionEnd) {
        let (handle, now) = (self.link.handle_at(sender.other()), self.now);
        let is_unused = !self.link.exchange[sender].has_used_line_clear;
        let Some(passage) = self.link.sent_by_mut(sender) else { return };
        match (passage.stage, handle) {
            (PassageStage::Asked, Indication::LineClear) if is_unused => {
                passage.reach(PassageStage::LineClear, now);
                let train = passage.train.clone();
                self.reach_milestone(&train, Milestone::LineClear);
            }
            (PassageStage::LineClear, Indication::LineClosed | Indication::TrainOnLine) => {
                passage.reach(PassageStage::Asked, now);
                passage.is_withdrawn = true;
            }
            (PassageStage::Cancelling, Indication::LineClosed) => self.end_passage(sender, Milestone::Cancelled),
            (_, Indication::LineClosed) if passage.has_entered() && passage.has_rung(Code::OutOfSection) => {
                self.end_passage(sender, Milestone::Closed)
            }
            _ => {}
        }
    }

    fn end_timed_cancellation(&mut self, sender: SectionEnd) {
        let delay = self.surroundings.station.options.block_cancellation;
        let is_due =
            |passage: &&Passage| passage.stage == PassageStage::Cancelling && self.now.since(passage.since) >= delay;
        if let Some(train) = self.link.sent_by(sender).filter(is_due).map(|passage| passage.train.clone()) {
            self.end_passage(sender, Milestone::Cancelled);
            *self.link.train_to_be_held_by(sender) = Some(train);
        }
    }

    fn end_passage(&mut self, sender: SectionEnd, milestone: Milestone) {
        if let Some(passage) = self.link.sent_by_mut(sender).take() {
            self.reach_milestone(&passage.train, milestone);
        }
    }

    /// Reports a lapse if it is the SM here who has made it. The neighbour's own station reports his.
    fn lapse_by(&mut self, end: SectionEnd, lapse: Lapse) {
        if end == Near {
            self.lapse(lapse);
        }
    }

    /// Reports a code or an offer that the SM has left unanswered for too long.
    fn judge_silence(&mut self) {
        let link = &*self.link;
        let is_newly_late = |since: Tick| {
            !link.is_suspended && link.exchange.silence_judged_at < since + PATIENCE && since + PATIENCE <= self.now
        };
        let call = link.exchange[Far].call.filter(|call| is_newly_late(call.first_rung_at));
        let offer = link.coming.as_ref().filter(|it| it.stage == PassageStage::Offered && is_newly_late(it.since));
        let lapses =
            [call.map(|call| Lapse::Unacknowledged(call.beats)), offer.map(|it| Lapse::Unanswered(it.train.clone()))];
        for lapse in lapses.into_iter().flatten() {
            self.link.exchange.silence_judged_at = self.now;
            self.lapse(lapse);
        }
    }
}
