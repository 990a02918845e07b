//! Works out the next correct action in block working, from any state.
//!
//! Learn mode, "show me" and the script step `Block` all follow this advice, so each recovers from a wrong code as an
//! SM would.

use super::passage::{Passage, PassageStage, warning_for};
use super::{Block, BlockAction, BlockSurroundings, Code, Indication, Link, Milestone, PhoneMessage, PushButton};
use crate::basics::units::Tick;
use crate::railway::field::TrainName;
use crate::railway::station::{Lines, NeighbourId};

/// What the SM should do next to bring a train to a milestone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Advice {
    Do(BlockAction),
    /// Wait for the neighbour, the train or a timer.
    Wait,
    /// The milestone has been reached.
    Done,
}

pub(super) fn ring(code: Code) -> BlockAction {
    BlockAction::Ring(code.beats())
}

impl Link {
    /// The action that rings a code, or that calls attention if that must come first.
    pub(super) fn signal(&self, code: Code) -> BlockAction {
        ring(if self.has_attention { code } else { Code::Attention })
    }

    /// The action that the neighbour or the instrument is waiting for, if there is one.
    pub fn awaited(&self, lines: Lines, now: Tick) -> Option<BlockAction> {
        if self.is_linked {
            return self.awaited_by_partner(now);
        }
        let is_double = lines == Lines::Double;
        let overdue = || self.passages().find_map(|passage| passage.overdue_steps_not_taken(now).next());
        Some(match (self.call.map(|call| call.beats.code()), &self.coming) {
            _ if self.is_suspended => return None,
            (_, Some(coming)) if coming.is_misread => BlockAction::Phone(PhoneMessage::CorrectNumber),
            (Some(None), _) if self.neighbour_errors > 1 => BlockAction::Phone(PhoneMessage::Suspend),
            (Some(code), _) => ring(code.unwrap_or(Code::Cancel)),
            (None, Some(coming)) if let Some(to) = handle_for(coming).filter(|&to| is_double && to != self.handle) => {
                BlockAction::Handle(to)
            }
            (None, None) if self.handle != Indication::LineClosed => BlockAction::Handle(Indication::LineClosed),
            (None, Some(coming)) if coming.stage == PassageStage::Offered => {
                BlockAction::Phone(PhoneMessage::GiveNumber)
            }
            _ if self.going.as_ref().is_some_and(|going| {
                is_double && going.stage == PassageStage::InSection && !going.has_rung(Code::Entering)
            }) =>
            {
                self.signal(Code::Entering)
            }
            _ if self.train_we_must_hold.is_some() => BlockAction::Phone(PhoneMessage::Holding),
            _ => BlockAction::Phone(PhoneMessage::Chase(overdue()?)),
        })
    }

    pub(super) fn step_towards_line_clear(&self, train: &TrainName, now: Tick) -> Option<BlockAction> {
        if self.is_linked {
            return self.next_step_to_partners_line_clear(train, now);
        }
        let lines = self.lines;
        Some(match self.going.as_ref().map(|going| (going.stage, going.train == *train)) {
            _ if self.train_neighbour_must_hold.is_some() => BlockAction::Phone(PhoneMessage::AskToHold),
            Some((PassageStage::Numbered, true)) => BlockAction::Phone(PhoneMessage::ReadBack(None)),
            Some((PassageStage::ReadBack, true)) if lines == Lines::Single => {
                BlockAction::Push(PushButton::TrainGoingTo)
            }
            Some((PassageStage::ReadBack, true)) => self.signal(Code::IsLineClear),

            _ if !self.is_open_to_us(lines) => return None,
            _ if self.has_attention => BlockAction::Phone(PhoneMessage::AskLineClear(train.clone())),
            _ => ring(Code::Attention),
        })
    }
}

/// Where the handle should stand for a train that is coming.
fn handle_for(coming: &Passage) -> Option<Indication> {
    match coming.stage {
        PassageStage::Asked => Some(Indication::LineClear),
        PassageStage::InSection if coming.has_rung(Code::Entering) => Some(Indication::TrainOnLine),
        PassageStage::Cancelling => Some(Indication::LineClosed),
        _ => None,
    }
}

impl Block {
    /// The advice that brings a train to the milestone `aim`. Anything that the neighbour is waiting for comes first.
    pub fn advise(
        &self,
        id: NeighbourId,
        train: &TrainName,
        aim: Milestone,
        surroundings: BlockSurroundings<'_>,
    ) -> Advice {
        let (link, neighbour_station) = (&self.links[id], &surroundings.station.neighbours[id]);
        if self.has_reached(id, train, aim) {
            return Advice::Done;
        }
        if !self.is_on || !link.has_answered_everything() {
            return Advice::Wait;
        }
        let is_due_elsewhere =
            surroundings.field.expected().any(|(name, at)| name == train && at != neighbour_station.first_stop_signal);
        let is_ours = (surroundings.field.train(train).is_some() || is_due_elsewhere)
            && link.coming.as_ref().is_none_or(|coming| coming.train != *train);
        let wants_line_clear = is_ours && matches!(aim, Milestone::Offered | Milestone::LineClear);
        let is_withheld = surroundings.withheld.contains(&neighbour_station.last_stop_signal);
        let [going, coming] =
            [&link.going, &link.coming].map(|passage| passage.as_ref().filter(|passage| passage.train == *train));
        let action_towards_aim = || match (aim, going, coming) {
            _ if link.is_suspended || link.is_awaiting_acknowledgement() => None,
            _ if wants_line_clear => link.step_towards_line_clear(train, surroundings.now).filter(|_| !is_withheld),
            (Milestone::Closed, _, Some(coming)) if coming.stage == PassageStage::Arrived => {
                Some(match neighbour_station.lines {
                    Lines::Single => BlockAction::Push(PushButton::LineClosed),
                    Lines::Double if coming.has_rung(Code::OutOfSection) => BlockAction::Handle(Indication::LineClosed),
                    Lines::Double => link.signal(Code::OutOfSection),
                })
            }
            (Milestone::Cancelled, Some(going), _)
                if matches!(going.stage, PassageStage::LineClear | PassageStage::Back) =>
            {
                Some(if going.has_rung(Code::Cancel) {
                    BlockAction::Push(PushButton::Cancel)
                } else {
                    link.signal(Code::Cancel)
                })
            }
            (Milestone::Held, ..) if link.train_neighbour_must_hold.is_some() => {
                Some(BlockAction::Phone(PhoneMessage::AskToHold))
            }
            (Milestone::Warned, Some(going), _) => {
                going.defect.or(surroundings.field.defect(train)).map(|defect| match going.warning() {
                    Some(_) => BlockAction::Phone(PhoneMessage::Saw(defect)),
                    None => link.signal(warning_for(defect)),
                })
            }
            _ => None,
        };
        // On a single line only one train can go. When the aim is to send ours, the neighbour's offer is passed over.
        let would_accept_opposing_train = |action: &BlockAction| {
            wants_line_clear
                && neighbour_station.lines == Lines::Single
                && *action == BlockAction::Phone(PhoneMessage::GiveNumber)
        };
        link.awaited(neighbour_station.lines, surroundings.now)
            .filter(|action| !would_accept_opposing_train(action))
            .or_else(action_towards_aim)
            .map_or(Advice::Wait, Advice::Do)
    }
}
