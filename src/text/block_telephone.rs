//! What is said on the block telephone.

use super::{Named, Words, tr};
use crate::basics::units::Ticks;
use crate::railway::block::{Chase, PhoneAnswer, PhoneMessage, PhoneReply, PrivateNumber};
use crate::railway::station::NeighbourId;

/// What the SM says. `number` is the private number that was spoken, and is `None` for a phrase not yet said.
pub fn block_message(message: &PhoneMessage, number: Option<PrivateNumber>) -> String {
    match (message, number) {
        (PhoneMessage::AskLineClear(train), _) => tr!("phone-is-line-clear", train),
        (PhoneMessage::ReadBack(_), Some(number)) => tr!("phone-read-back", number),
        (PhoneMessage::ReadBack(_), None) => tr!("phone-read-back-choice"),
        (PhoneMessage::GiveNumber, Some(number)) => tr!("phone-give-number", number),
        (PhoneMessage::GiveNumber, None) => tr!("phone-give-number-choice"),
        (PhoneMessage::CorrectNumber, Some(number)) => tr!("phone-correct-number", number),
        (PhoneMessage::CorrectNumber, None) => tr!("phone-correct-number-choice"),
        (PhoneMessage::Refuse, _) => tr!("phone-refuse"),
        (PhoneMessage::Holding, _) => tr!("phone-holding"),
        (PhoneMessage::AskToHold, _) => tr!("phone-ask-to-hold"),
        (PhoneMessage::Suspend, _) => tr!("phone-suspend"),
        (PhoneMessage::Saw(defect), _) => tr!("phone-saw-defect", defect = defect.name()),
        (PhoneMessage::SectionMayBeDamaged, _) => tr!("phone-section-may-be-damaged"),
        (PhoneMessage::Chase(Chase::Confer), _) => tr!("phone-overdue-confer"),
        (PhoneMessage::Chase(Chase::TellControl), _) => tr!("phone-overdue-tell-control"),
        (PhoneMessage::Chase(Chase::SendStaff), _) => tr!("phone-overdue-send-staff"),
        (PhoneMessage::Answer(answer), _) => answer_words(*answer),
    }
}

fn answer_words(answer: PhoneAnswer) -> String {
    match answer {
        PhoneAnswer::Right => tr!("phone-reply-right"),
        PhoneAnswer::Noted => tr!("phone-reply-noted"),
        PhoneAnswer::SectionOccupied => tr!("phone-answer-section-occupied"),
        PhoneAnswer::AlreadyGiven => tr!("phone-answer-already-given"),
        PhoneAnswer::NameTheTrain => tr!("phone-reply-name-the-train"),
        PhoneAnswer::ReadItBack => tr!("phone-answer-number-first"),
        PhoneAnswer::NothingAsked => tr!("phone-reply-nothing-asked"),
        PhoneAnswer::PutSignalBack => tr!("phone-reply-put-signal-back"),
        PhoneAnswer::CannotCancel => tr!("phone-answer-cannot-cancel"),
        PhoneAnswer::Detained => tr!("phone-answer-detained"),
        PhoneAnswer::Examined(Some(defect)) => tr!("phone-answer-found-defect", defect = defect.name()),
        PhoneAnswer::Examined(None) => tr!("phone-answer-found-nothing"),
        PhoneAnswer::WillCaution => tr!("phone-reply-will-caution"),
        PhoneAnswer::SectionIsRight => tr!("phone-answer-section-is-right"),
        PhoneAnswer::NoTrainInSection => tr!("phone-reply-no-train-in-section"),
        PhoneAnswer::NotSeen => tr!("phone-answer-not-seen"),
    }
}

fn minutes_rounded_up(time: Ticks) -> u32 {
    time.whole_seconds().div_ceil(60)
}

impl Words<'_> {
    /// The name of the person or station that gives a reply.
    pub fn speaker(&self, neighbour: NeighbourId, reply: &PhoneReply) -> String {
        match reply {
            PhoneReply::ReliefReady | PhoneReply::CrewRangControl(..) | PhoneReply::LineInspected => {
                tr!("phone-speaker-controller")
            }
            PhoneReply::Stalled(train, _) => tr!("phone-speaker-guard", train),
            PhoneReply::SettingOut | PhoneReply::Found(_) => tr!("phone-speaker-porter"),
            _ => self.neighbour(neighbour).to_owned(),
        }
    }

    /// What is said in a reply.
    pub fn word(&self, reply: &PhoneReply) -> String {
        match reply {
            PhoneReply::IsLineClear(train) => tr!("phone-is-line-clear", train),
            PhoneReply::Number(train, number) => tr!("phone-reply-number", train, number),
            PhoneReply::ReadsBack(number) => tr!("phone-read-back", number),
            PhoneReply::WrongNumber(number) => tr!("phone-reply-wrong-number", number),
            PhoneReply::Right => tr!("phone-reply-right"),
            PhoneReply::Noted => tr!("phone-reply-noted"),
            PhoneReply::SectionOccupied(train) => tr!("phone-reply-section-occupied", train),
            PhoneReply::CannotAccept => tr!("phone-reply-cannot-accept"),
            PhoneReply::AlreadyGiven(train) => tr!("phone-reply-already-given", train),
            PhoneReply::NameTheTrain => tr!("phone-reply-name-the-train"),
            PhoneReply::ReadItBack => tr!("phone-reply-read-it-back"),
            PhoneReply::NothingAsked => tr!("phone-reply-nothing-asked"),
            PhoneReply::PutSignalBack => tr!("phone-reply-put-signal-back"),
            PhoneReply::CannotCancel(train) => tr!("phone-reply-cannot-cancel", train),
            PhoneReply::Detained(train) => tr!("phone-reply-detained", train),
            PhoneReply::WillYouHold(train) => tr!("phone-reply-will-you-hold", train),
            PhoneReply::Holding(train) => tr!("phone-reply-holding", train),
            PhoneReply::Suspended => tr!("phone-reply-suspended"),
            PhoneReply::Saw(train, defect) => tr!("phone-reply-saw-defect", train, defect = defect.name()),
            PhoneReply::Examined(train, Some(defect)) => tr!("phone-reply-found-defect", train, defect = defect.name()),
            PhoneReply::Examined(train, None) => tr!("phone-reply-found-nothing", train),
            PhoneReply::SectionMayBeDamaged => tr!("phone-reply-section-may-be-damaged"),
            PhoneReply::WillCaution => tr!("phone-reply-will-caution"),
            PhoneReply::Spoken(message, number) => block_message(message, *number),
            PhoneReply::SectionIsRight | PhoneReply::LineInspected => tr!("phone-reply-section-is-right"),
            PhoneReply::NoTrainInSection => tr!("phone-reply-no-train-in-section"),
            PhoneReply::NotSeen(train) => tr!("phone-reply-not-seen", train),
            PhoneReply::ReliefReady => tr!("phone-reply-relief-ready"),
            PhoneReply::CrewRangControl(train, time) => {
                tr!("phone-reply-crew-rang-control", train, minutes = minutes_rounded_up(*time))
            }
            PhoneReply::Stalled(_, time) => tr!("phone-reply-stalled", minutes = minutes_rounded_up(*time)),
            PhoneReply::SettingOut => tr!("phone-reply-setting-out"),
            PhoneReply::Found(train) => tr!("phone-reply-found-train", train),
        }
    }
}
