//! What is known of both ends of a linked section, and of the trains that are really in it.

use std::ops::{Index, IndexMut};

use crate::basics::units::{Tick, Ticks};
use crate::railway::block::link::CallPurpose;
use crate::railway::block::neighbour::{PATIENCE, RINGS_AGAIN_AFTER};
use crate::railway::block::passage::{Passage, PassageStage};
use crate::railway::block::telephone::OFFERS_AGAIN_AFTER;
use crate::railway::block::{Beats, Code, Indication, Link, PhoneAnswer};
use crate::railway::field::{TrainKind, TrainName};
use crate::railway::station::Lines;
use SectionEnd::{Far, Near};

/// The time that an SM has to act on the neighbour's word before it can count against him. It is assumed.
pub const TIME_TO_HEED: Ticks = Ticks::seconds(2 * 60);

/// One end of a block section, as this station sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SectionEnd {
    Near,
    Far,
}

impl SectionEnd {
    pub fn other(self) -> Self {
        match self {
            Near => Far,
            Far => Near,
        }
    }
}

/// Beats that one end has rung, and that the other has not yet acknowledged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OpenCall {
    pub beats: Beats,
    pub purpose: CallPurpose,
    /// The beats are no code, or a code that makes no sense now.
    pub is_wrong: bool,
    pub first_rung_at: Tick,
    pub last_rung_at: Tick,
}

/// What the SM at one end has in hand.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct EndState {
    pub call: Option<OpenCall>,
    /// How many wrong codes he has rung in a row.
    pub errors: u8,
    /// His last code was wrong, and "signal given in error" has not been exchanged since.
    pub must_withdraw_code: bool,
    /// A train that he has offered before the section was closed behind the last, with when he did.
    pub next_offer: Option<(TrainName, Tick)>,
    /// When his last offer was refused.
    pub refused_at: Option<Tick>,
    /// When his "obstruction danger" was acknowledged, if he has not removed it.
    pub obstructed_at: Option<Tick>,
    /// A train of his has entered since the other end's handle was last turned to Line Clear.
    pub has_used_line_clear: bool,
}

/// A train that is really in the section, whatever the instruments show.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SectionTrain {
    pub name: TrainName,
    pub sender: SectionEnd,
    /// When the station ahead can see it. It is `None` while the sender still can.
    pub emerges_at: Option<Tick>,
    pub has_emerged: bool,
    /// The SM ahead gave Line Clear for it and has not had that cancelled, or he has been told that it has entered.
    pub is_known_ahead: bool,
    /// The SM ahead knew of it, and has said all the same that the section is clear.
    pub is_cleared: bool,
}

/// The state of a link whose neighbour is not simulated.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Exchange {
    ends: [EndState; 2],
    /// Where the neighbour's handle stands, if he has turned it. It works our needle.
    pub far_handle: Option<Indication>,
    /// The trains in the section, in the order in which they entered.
    pub trains: Vec<SectionTrain>,
    /// The trains in sight that are running away from this station, on either line.
    pub heading_out: Vec<(TrainName, TrainKind)>,
    /// When the SM last acknowledged a call of attention. Two calls that cross sound like a call and its answer.
    pub answered_attention_at: Option<Tick>,
    /// The last instant at which the neighbour was keeping the SM from sending a code.
    pub hindered_at: Option<Tick>,
    /// When the SM acknowledged "train entering section".
    pub told_of_entry_at: Option<Tick>,
    /// When the SM last put a question on the telephone that has not been answered.
    pub asked_at: Option<Tick>,
    /// What a courteous SM would say next. Nobody is marked for leaving it unsaid.
    pub courtesy: Option<PhoneAnswer>,
    /// Codes and offers that became late up to this instant have been reported.
    pub silence_judged_at: Tick,
}

impl Index<SectionEnd> for Exchange {
    type Output = EndState;

    fn index(&self, end: SectionEnd) -> &EndState {
        &self.ends[end as usize]
    }
}

impl IndexMut<SectionEnd> for Exchange {
    fn index_mut(&mut self, end: SectionEnd) -> &mut EndState {
        &mut self.ends[end as usize]
    }
}

impl Exchange {
    pub fn trains_from(&self, sender: SectionEnd) -> impl Iterator<Item = &SectionTrain> {
        self.trains.iter().filter(move |train| train.sender == sender)
    }

    /// The train that may come into sight of our first stop signal. No train overtakes another in the section.
    pub fn train_due(&self, now: Tick) -> Option<TrainName> {
        let next = self.trains_from(Far).find(|train| !train.has_emerged)?;
        next.emerges_at.is_some_and(|at| at <= now).then(|| next.name.clone())
    }

    /// Whether the SM's last code has gone unanswered for this long.
    pub fn is_ignored_for(&self, span: Ticks, now: Tick) -> bool {
        self[Near].call.is_some_and(|call| now.since(call.first_rung_at) >= span)
    }

    /// Whether the neighbour has kept the SM from sending a code since this instant, and so lately that he has not
    /// yet had time to send it.
    pub fn has_hindered_since(&self, since: Tick, now: Tick) -> bool {
        let is_code_unanswered = self[Near].call.is_some_and(|call| call.beats != Code::Attention.beats());
        self.hindered_at >= Some(since.max(now.earlier_by(TIME_TO_HEED)))
            || is_code_unanswered
            || self.is_ignored_for(RINGS_AGAIN_AFTER, now)
    }

    pub fn deadlines(&self) -> impl Iterator<Item = Tick> {
        (self.trains.iter().filter_map(|train| train.emerges_at))
            .chain(self[Far].call.map(|call| call.first_rung_at + PATIENCE))
            .chain(self[Near].refused_at.map(|at| at + OFFERS_AGAIN_AFTER))
    }
}

impl Link {
    pub(super) fn sent_by(&self, sender: SectionEnd) -> Option<&Passage> {
        match sender {
            Near => self.going.as_ref(),
            Far => self.coming.as_ref(),
        }
    }

    pub(super) fn sent_by_mut(&mut self, sender: SectionEnd) -> &mut Option<Passage> {
        match sender {
            Near => &mut self.going,
            Far => &mut self.coming,
        }
    }

    pub(super) fn stage_of(&self, sender: SectionEnd) -> Option<PassageStage> {
        self.sent_by(sender).map(|passage| passage.stage)
    }

    pub(in crate::railway::block) fn handle_at(&self, end: SectionEnd) -> Indication {
        match end {
            Near => self.handle,
            Far => self.exchange.far_handle.unwrap_or(Indication::LineClosed),
        }
    }

    pub(super) fn train_to_be_held_by(&mut self, end: SectionEnd) -> &mut Option<TrainName> {
        match end {
            Near => &mut self.train_we_must_hold,
            Far => &mut self.train_neighbour_must_hold,
        }
    }

    /// Whether the instruments of a linked section free our last stop signal.
    ///
    /// On a double line that is the neighbour's handle, whatever has been said and rung. Each turn frees it for one train.
    pub(in crate::railway::block) fn is_signal_freed_by_instruments(&self) -> bool {
        let is_given_up = self.going.as_ref().is_some_and(|going| {
            !going.has_entered() && (going.has_rung(Code::Entering) || going.has_rung(Code::Cancel))
        });
        let is_given = match self.lines {
            Lines::Double => self.handle_at(Far) == Indication::LineClear && !self.exchange[Near].has_used_line_clear,
            Lines::Single => self.going_stage() == Some(PassageStage::LineClear) && self.exchange.trains.is_empty(),
        };
        is_given && !is_given_up && !self.is_suspended
    }

    /// Whether the next step towards Line Clear is the SM's own, so that a train which waits is waiting for him.
    pub(in crate::railway::block) fn is_next_step_ours(&self) -> bool {
        let exchange = &self.exchange;
        let is_opposed = self.lines == Lines::Single
            && (self.coming_stage() > Some(PassageStage::Offered) || !exchange.trains.is_empty());
        let is_waiting = exchange[Near].call.is_some()
            || exchange[Near].refused_at.is_some()
            || exchange[Far].obstructed_at.is_some()
            || self.train_neighbour_must_hold.is_some() && exchange.asked_at.is_some();
        matches!(self.going_stage(), None | Some(PassageStage::Numbered | PassageStage::ReadBack))
            && !(self.is_suspended || is_opposed || is_waiting)
    }

    /// Whether the SM has rung a code to a linked neighbour, and has had no answer yet.
    pub fn is_awaiting_acknowledgement(&self) -> bool {
        self.exchange[Near].call.is_some()
    }

    /// Whether either station has rung "obstruction danger", and has not removed it.
    pub fn is_section_obstructed(&self) -> bool {
        self.is_obstructed || self.exchange.ends.iter().any(|end| end.obstructed_at.is_some())
    }

    /// The trains that have left this station, and are really in a linked section.
    pub fn trains_going(&self) -> impl Iterator<Item = &TrainName> {
        self.exchange.trains_from(Near).map(|train| &train.name)
    }

    /// The trains that have left the neighbour, and are really in a linked section.
    pub fn trains_coming(&self) -> impl Iterator<Item = &TrainName> {
        self.exchange.trains_from(Far).map(|train| &train.name)
    }
}
