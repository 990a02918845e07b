//! Sentences for block working: the bell, the instruments, and how far each train has got.

use super::events::with_full_stop;
use super::{Named, Words, block_message, capitalised, tr};
use crate::railway::block::{
    Beats, BlockAction, BlockEvent, BlockNews, BlockRefusal, Chase, Milestone, PhoneMessage, Transmission,
};
use crate::railway::field::TrainName;
use crate::railway::station::NeighbourId;

/// Beats of the bell with their meaning, such as "2 (is line clear)".
pub fn named_beats(beats: Beats) -> String {
    match beats.code() {
        Some(code) => tr!("instrument-beats", beats, meaning = code.name()),
        None => tr!("instrument-beats-without-meaning", beats),
    }
}

impl Words<'_> {
    pub fn block_event(&self, event: &BlockEvent) -> String {
        let neighbour = self.neighbour(event.neighbour);
        match &event.what {
            BlockNews::SmRang(beats) => tr!("instrument-sm-rings", code = named_beats(*beats), neighbour),
            BlockNews::NeighbourRang(beats) => tr!("instrument-neighbour-rings", neighbour, code = named_beats(*beats)),
            BlockNews::SmSaid(said @ PhoneMessage::Chase(Chase::TellControl | Chase::SendStaff), _) => {
                tr!("instrument-sm-says", speech = block_message(said, None))
            }
            BlockNews::SmSaid(said, number) => {
                tr!("instrument-sm-says-to-neighbour", neighbour, speech = block_message(said, *number))
            }
            BlockNews::Heard(reply) => {
                tr!("event-said", speaker = self.speaker(event.neighbour, reply), speech = self.word(reply))
            }
            BlockNews::Reached(train, milestone) => {
                capitalised(&with_full_stop(&self.milestone(event.neighbour, train, *milestone)))
            }
            BlockNews::Refused(refusal) => self.block_refusal(event.neighbour, refusal),
            BlockNews::Suspended => tr!("instrument-suspended", neighbour),
            BlockNews::Restored => tr!("instrument-restored", neighbour),
            BlockNews::Lapse(lapse) => self.lapse(event.neighbour, lapse),
        }
    }

    /// The sentence for an action at an instrument. It is `None` if the action causes an event that says the same.
    pub(super) fn block_action(&self, neighbour: NeighbourId, action: &BlockAction) -> Option<String> {
        match action {
            BlockAction::Handle(position) => Some(tr!(
                "instrument-sm-turns-handle",
                neighbour = self.neighbour(neighbour),
                position = position.name()
            )),
            BlockAction::Push(button) => {
                Some(tr!("instrument-sm-presses", button = button.name(), neighbour = self.neighbour(neighbour)))
            }
            BlockAction::Ring(_) | BlockAction::Phone(_) => None,
        }
    }

    /// The sentence for what a linked neighbour does. It is `None` if that causes an event which says the same.
    pub(super) fn transmission(&self, neighbour: NeighbourId, transmission: &Transmission) -> Option<String> {
        let neighbour = self.neighbour(neighbour);
        match transmission {
            Transmission::Handle(to) => Some(tr!("model_room-neighbour-turns-handle", neighbour, position = to.name())),
            Transmission::BellWith(button) => {
                Some(tr!("model_room-neighbour-presses", neighbour, button = button.name()))
            }
            Transmission::Connected
            | Transmission::StationName(_)
            | Transmission::Bell(_)
            | Transmission::Phone(..)
            | Transmission::Entered(..)
            | Transmission::OutOfSight(_)
            | Transmission::CameBack(_)
            | Transmission::Arrived(_) => None,
        }
    }

    /// The sentence that tells the trainee to do an action.
    pub fn block_advice(&self, neighbour: NeighbourId, action: &BlockAction) -> String {
        let neighbour = self.neighbour(neighbour);
        match action {
            BlockAction::Ring(beats) => tr!("instrument-advice-ring", code = named_beats(*beats), neighbour),
            BlockAction::Handle(position) => {
                tr!("instrument-advice-turn-handle", neighbour, position = position.name())
            }
            BlockAction::Push(button) => tr!("instrument-advice-press", neighbour, button = button.name()),
            BlockAction::Phone(PhoneMessage::AskLineClear(train)) => {
                tr!("instrument-advice-ask-line-clear", neighbour, train)
            }
            BlockAction::Phone(PhoneMessage::ReadBack(_)) => tr!("instrument-advice-read-back", neighbour),
            BlockAction::Phone(PhoneMessage::GiveNumber) => tr!("instrument-advice-give-number", neighbour),
            BlockAction::Phone(said) => tr!("instrument-advice-say", neighbour, speech = block_message(said, None)),
        }
    }

    /// A statement of how far a train has got, with no capital or full stop.
    pub fn milestone(&self, neighbour: NeighbourId, train: &TrainName, milestone: Milestone) -> String {
        let neighbour = self.neighbour(neighbour);
        match milestone {
            Milestone::Offered => tr!("instrument-train-offered", train, neighbour),
            Milestone::LineClear => tr!("instrument-train-has-line-clear", neighbour, train),
            Milestone::Entered => tr!("instrument-train-entered", train, neighbour),
            Milestone::OnLine => tr!("instrument-train-on-line", neighbour, train),
            Milestone::Warned => tr!("instrument-train-warned-of", train, neighbour),
            Milestone::Overdue => tr!("instrument-train-overdue", train, neighbour),
            Milestone::Chased => tr!("instrument-train-chased", neighbour, train),
            Milestone::Arrived => tr!("instrument-train-arrived", train, neighbour),
            Milestone::Closed => tr!("instrument-train-section-closed", neighbour, train),
            Milestone::Cancelled => tr!("instrument-train-cancelled", neighbour, train),
            Milestone::Suspended => tr!("instrument-train-held-up-by-suspension", neighbour, train),
            Milestone::Held => tr!("instrument-train-held", neighbour, train),
        }
    }

    fn block_refusal(&self, neighbour: NeighbourId, refusal: &BlockRefusal) -> String {
        let neighbour = &self.station.neighbours[neighbour];
        let home_signal = self.signal(neighbour.first_stop_signal);
        let reason = match refusal {
            BlockRefusal::NotInUse => tr!("instrument-reason-not-in-use"),
            BlockRefusal::NotFitted => tr!("instrument-reason-not-fitted"),
            BlockRefusal::Suspended => tr!("instrument-reason-suspended"),
            BlockRefusal::TrainNotIn(train) => tr!("instrument-reason-train-not-in", train),
            BlockRefusal::HomeNotNormal => tr!("instrument-reason-home-not-normal", signal = home_signal),
            BlockRefusal::HomeKnobNotWorked => tr!("instrument-reason-home-knob-not-worked", signal = home_signal),
            BlockRefusal::SignalOff => {
                tr!("instrument-reason-signal-off", signal = self.signal(neighbour.last_stop_signal))
            }
            BlockRefusal::NotClosed => tr!("instrument-reason-not-closed"),
            BlockRefusal::NothingToClose => tr!("instrument-reason-nothing-to-close"),
            BlockRefusal::NothingToCancel => tr!("instrument-reason-nothing-to-cancel"),
        };
        tr!("instrument-locked", neighbour = neighbour.name, reason)
    }
}
