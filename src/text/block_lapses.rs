//! Sentences that tell the trainee which rule of block working was broken.

use super::{Named, Words, tr};
use crate::railway::block::{Chase, Indication, Lapse, warning_for};
use crate::railway::station::NeighbourId;

impl Words<'_> {
    pub fn lapse(&self, neighbour: NeighbourId, lapse: &Lapse) -> String {
        let neighbour = self.neighbour(neighbour);
        match lapse {
            Lapse::NoAttention => tr!("lapse-no-attention", neighbour),
            Lapse::NoNumber => tr!("lapse-no-number", neighbour),
            Lapse::NumberNotCorrected(train) => tr!("lapse-number-not-corrected", neighbour, train),
            Lapse::Unacknowledged(beats) => tr!("lapse-unacknowledged", neighbour, beats),
            Lapse::Unanswered(train) => tr!("lapse-offer-unanswered", neighbour, train),
            Lapse::WrongTrain { named, sent } => tr!("lapse-wrong-train", sent, neighbour, named),
            Lapse::IntoObstruction(train) => tr!("lapse-into-obstruction", train, neighbour),
            Lapse::ObstructionIgnored(train) => tr!("lapse-obstruction-ignored", train, neighbour),
            Lapse::IntoOccupiedSection { sent, ahead } => tr!("lapse-into-occupied-section", sent, neighbour, ahead),
            Lapse::OutOfSectionNotSent(train) => tr!("lapse-out-of-section-not-sent", train, neighbour),
            Lapse::NoLineClear(train) => tr!("lapse-no-line-clear", train, neighbour),
            Lapse::EnteringTooSoon(train) => tr!("lapse-entering-too-soon", neighbour, train),
            Lapse::EnteringNotSent(train) => tr!("lapse-entering-not-sent", train, neighbour),
            Lapse::HandleOutOfTurn(Indication::LineClear) => tr!("lapse-line-clear-too-soon", neighbour),
            Lapse::HandleOutOfTurn(position) => tr!("lapse-handle-out-of-turn", neighbour, position = position.name()),
            Lapse::HandleNotOnLine(train) => tr!("lapse-handle-not-on-line", train, neighbour),
            Lapse::ClearedTooSoon(train) => tr!("lapse-cleared-too-soon", neighbour, train),
            Lapse::CancelledInSection(train) => tr!("lapse-cancelled-in-section", neighbour, train),
            Lapse::CancelledWithoutBell(train) => tr!("lapse-cancelled-without-bell", train, neighbour),
            Lapse::SentBeforeHold(train) => tr!("lapse-sent-before-hold", neighbour, train),
            Lapse::Guessed(beats) => tr!("lapse-guessed", neighbour, beats),
            Lapse::WrongTwice => tr!("lapse-wrong-twice", neighbour),
            Lapse::NotSuspended => tr!("lapse-not-suspended", neighbour),
            Lapse::SuspendedNeedlessly => tr!("lapse-suspended-needlessly", neighbour),
            Lapse::NotChased(train, Chase::Confer) => tr!("lapse-overdue-not-conferred", train, neighbour),
            Lapse::NotChased(train, Chase::TellControl) => tr!("lapse-overdue-control-not-told", train),
            Lapse::NotChased(train, Chase::SendStaff) => tr!("lapse-overdue-nobody-sent", train),
            Lapse::NotWarned(train, defect) => tr!("lapse-not-warned", train, defect = defect.name(), neighbour),
            Lapse::WrongWarning(train, defect) => {
                tr!("lapse-wrong-warning", train, defect = defect.name(), beats = warning_for(*defect).beats())
            }
            Lapse::NotDescribed(train, defect) => tr!("lapse-not-described", neighbour, train, defect = defect.name()),
            Lapse::RearNotTold(train) => tr!("lapse-rear-not-told", train, neighbour),
            Lapse::NotExamined(train) => tr!("lapse-not-examined", train, neighbour),
            Lapse::ClearedUnexamined(train) => tr!("lapse-cleared-unexamined", neighbour, train),
            Lapse::NoCautionOrder(train) => tr!("lapse-no-caution-order", train, neighbour),
        }
    }
}
