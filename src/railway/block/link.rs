//! The link between this station and one neighbour: the instrument, bell, telephone and block section.

use std::collections::VecDeque;

use super::linked::{Exchange, SectionEnd};
use super::passage::{Passage, PassageStage};
use super::{Beats, Code, Indication, Lapse, PhoneReply};
use crate::basics::units::{Tick, Ticks};
use crate::railway::field::{Field, TrainName};
use crate::railway::station::Lines;

/// How long the neighbour takes to answer.
const REACTION_TIME: Ticks = Ticks::seconds(2);

/// A code that the neighbour has rung, and that the SM has not yet acknowledged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Call {
    /// The code that the neighbour meant.
    pub code: Code,
    /// The beats that really rang. They differ from the code if the neighbour garbled it.
    pub beats: Beats,
    pub purpose: CallPurpose,
    pub first_rung_at: Tick,
    pub last_rung_at: Tick,
}

/// Why a code is rung. It tells apart the two meanings of five beats.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CallPurpose {
    /// The code has its ordinary meaning.
    Working,
    /// The five beats mean "signal given in error".
    Error,
}

/// Something that the neighbour is about to do in answer to the SM.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum PendingReply {
    Acknowledge(Code, CallPurpose),
    Call(Code, CallPurpose),
    Say(PhoneReply),
}

/// The state of block working with one neighbour.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Link {
    pub(super) lines: Lines,
    /// The neighbour is not simulated. He is the next seat of a model room.
    pub is_linked: bool,
    /// The name of a linked neighbour's station. Scripts still call him West or East.
    pub station_name: Option<String>,
    /// What has passed with a linked neighbour. It stays empty with a simulated one.
    pub(super) exchange: Exchange,
    /// The train that this station is sending to the neighbour.
    pub going: Option<Passage>,
    /// The train that the neighbour is sending to this station.
    pub coming: Option<Passage>,
    pub handle: Indication,
    /// The reading of the instrument's cancellation counter.
    pub cancellations: u32,
    pub is_suspended: bool,
    /// The section may be damaged, and trains need caution orders until this instant (BL6).
    pub doubted_until: Option<Tick>,
    /// The SM has rung "obstruction danger".
    pub(super) is_obstructed: bool,
    /// After a cancellation on a single line, the train that the neighbour must still promise to hold (BL3).
    pub train_neighbour_must_hold: Option<TrainName>,
    /// After a cancellation on a single line, the train that the SM must still promise to hold (BL3).
    pub train_we_must_hold: Option<TrainName>,
    /// A train that may have damaged the section. The SM must still tell the neighbour about it.
    pub(super) train_to_report: Option<TrainName>,

    pub(super) call: Option<Call>,
    pub(super) replies: VecDeque<PendingReply>,
    /// The replies that will be heard at a later instant, from anyone.
    pub(super) delayed_replies: Vec<(Tick, PhoneReply)>,
    /// The neighbour is busy until this instant.
    pub(super) answers_at: Tick,
    /// The neighbour starts nothing before this instant, because the SM has called him.
    pub(super) listens_until: Tick,
    /// The neighbour offers no train before this instant, because the SM has refused one.
    pub(super) offers_from: Tick,
    /// "Call attention" has been exchanged, and no other code since.
    pub(super) has_attention: bool,
    /// How many wrong codes the SM has rung in a row.
    pub(super) our_errors: u8,
    /// How many wrong codes the neighbour has rung in a row.
    pub(super) neighbour_errors: u8,
    /// How many of the neighbour's next codes will be garbled.
    pub(super) codes_to_garble: u8,
    /// The neighbour will read the next private number back wrongly.
    pub(super) will_misread_number: bool,
}

impl Link {
    pub(super) fn new(lines: Lines, cancellations: u32) -> Self {
        Self {
            lines,
            is_linked: false,
            station_name: None,
            exchange: Exchange::default(),
            going: None,
            coming: None,
            handle: Indication::LineClosed,
            cancellations,
            is_suspended: false,
            doubted_until: None,
            is_obstructed: false,
            train_neighbour_must_hold: None,
            train_we_must_hold: None,
            train_to_report: None,
            call: None,
            replies: VecDeque::new(),
            delayed_replies: vec![],
            answers_at: Tick::START,
            listens_until: Tick::START,
            offers_from: Tick::START,
            has_attention: false,
            our_errors: 0,
            neighbour_errors: 0,
            codes_to_garble: 0,
            will_misread_number: false,
        }
    }

    pub(super) fn keep_busy(&mut self, span: Ticks, now: Tick) {
        self.answers_at = now + span + REACTION_TIME;
    }

    pub fn going_stage(&self) -> Option<PassageStage> {
        self.going.as_ref().map(|passage| passage.stage)
    }

    pub fn coming_stage(&self) -> Option<PassageStage> {
        self.coming.as_ref().map(|passage| passage.stage)
    }

    /// On a double line, what the needle shows. The neighbour's handle works this needle.
    pub fn needle(&self) -> Indication {
        match &self.going {
            _ if self.is_linked => self.handle_at(SectionEnd::Far),
            Some(passage) if passage.has_rung(Code::Entering) => Indication::TrainOnLine,
            Some(passage) if passage.stage >= PassageStage::LineClear => Indication::LineClear,
            _ => Indication::LineClosed,
        }
    }

    /// Whether the SM holds a Line Clear that no train has used (BL1, BL2).
    pub fn frees_last_stop_signal(&self) -> bool {
        if self.is_linked {
            return self.is_signal_freed_by_instruments();
        }
        let is_spent = |passage: &Passage| passage.has_rung(Code::Entering) || passage.has_rung(Code::Cancel);
        !self.is_suspended
            && self.going.as_ref().is_some_and(|going| going.stage == PassageStage::LineClear && !is_spent(going))
    }

    /// Whether the neighbour would give Line Clear if he were asked. Nobody can tell that of a linked neighbour, so with
    /// him it is whether the next step is the SM's.
    pub fn is_open_to_us(&self, lines: Lines) -> bool {
        if self.is_linked {
            return self.is_next_step_ours();
        }
        let is_opposed = lines == Lines::Single && self.coming_stage() > Some(PassageStage::Offered);
        !self.is_suspended && !is_opposed && self.going_stage() < Some(PassageStage::LineClear)
    }

    /// The beats that the neighbour has rung, and that the SM has not yet acknowledged.
    pub fn unacknowledged(&self) -> Option<Beats> {
        self.call.map(|call| call.beats).or(self.exchange[SectionEnd::Far].call.map(|call| call.beats))
    }

    /// Whether the SM holds an unused Line Clear that was asked for this train.
    pub fn has_line_clear_for(&self, train: &TrainName) -> bool {
        let is_for_it = |going: &Passage| going.stage == PassageStage::LineClear && going.train == *train;
        self.frees_last_stop_signal() && self.going.as_ref().is_some_and(is_for_it)
    }

    /// The trains that have run out of this station's sight into the section, each with when the neighbour will see it.
    pub fn unseen_going(&self) -> impl Iterator<Item = (&TrainName, Tick)> {
        let simulated = self.going.as_ref().filter(|_| !self.is_linked).and_then(Passage::out_of_sight);
        let linked =
            self.exchange.trains_from(SectionEnd::Near).filter_map(|train| Some((&train.name, train.emerges_at?)));
        simulated.into_iter().chain(linked)
    }

    /// Whether the only train in a linked section is one that has overrun our last stop signal. No fresh Line Clear can
    /// be had while it stands there, so its crew take a written authority to go on without one. That is assumed.
    pub fn is_held_by_overrun(&self, field: &Field) -> bool {
        let [train] = &self.exchange.trains[..] else { return false };
        train.sender == SectionEnd::Near && field.train(&train.name).is_some_and(|train| train.overran().is_some())
    }

    /// Whether the tokenless instrument shows Line Closed.
    pub fn shows_line_closed(&self) -> bool {
        self.exchange.trains.is_empty() && self.passages().all(|passage| passage.stage < PassageStage::LineClear)
    }

    /// Whether the neighbour has answered everything that the SM has sent.
    pub fn has_answered_everything(&self) -> bool {
        self.replies.is_empty()
    }

    /// The lapses that the neighbour would find if the SM did nothing more about the train that he has sent. Each comes
    /// with the instant at which its signal fell due.
    pub fn lapses_if_left(&self, lines: Lines, now: Tick) -> Vec<(Lapse, Tick)> {
        let going = self.going.as_ref().filter(|going| going.stage == PassageStage::InSection);
        let Some(going) = going.filter(|going| !self.exchange.has_hindered_since(going.since, now)) else {
            return vec![];
        };
        let lapses = going.lapses(lines).chain(self.train_to_report.clone().map(Lapse::RearNotTold));
        lapses.map(|lapse| (lapse, going.since)).collect()
    }

    pub fn is_cancelling(&self) -> bool {
        self.passages().any(|passage| passage.stage == PassageStage::Cancelling)
    }

    pub(super) fn passages(&self) -> impl Iterator<Item = &Passage> {
        self.going.iter().chain(&self.coming)
    }
}
