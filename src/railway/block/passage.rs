//! The passage of one train through one block section, from the offer of the train until the line is closed.

use super::{Chase, Code, Lapse, PrivateNumber};
use crate::basics::units::Tick;
use crate::railway::field::{Defect, TrainName};
use crate::railway::station::Lines;

/// How far a passage has got. The stages are compared, so their order matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum PassageStage {
    /// The train has been named on the telephone.
    Offered,
    /// A private number has been given.
    Numbered,
    /// The private number has been read back.
    ReadBack,
    /// "Is line clear" has been exchanged, and our handle is still to be turned.
    Asked,
    LineClear,
    InSection,
    Arrived,
    /// The train went into the section, and has come back to this station complete.
    Back,
    /// Line Clear is being cancelled. On a single line the instrument times this. On a double line the handle is still
    /// to be turned.
    Cancelling,
}

/// The block working of one train between this station and one neighbour.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Passage {
    pub train: TrainName,
    pub stage: PassageStage,
    /// When the present stage began.
    pub since: Tick,
    pub(super) number: PrivateNumber,
    /// The neighbour read the private number back wrongly, and has not been corrected.
    pub(super) is_misread: bool,
    /// The codes that have been exchanged for this train.
    pub(super) rung: Vec<Code>,
    pub(super) run: Option<SectionRun>,
    /// What is really wrong with the train.
    pub(super) defect: Option<Defect>,
    /// What has been said on the telephone to be wrong with the train.
    pub(super) described: Option<Defect>,
    /// The neighbour has examined the train.
    pub(super) is_examined: bool,
    /// The neighbour intends to cancel the train's Line Clear. On a linked section, the handle was turned back from it.
    pub(super) is_withdrawn: bool,
    /// The knob of the Home signal has been reversed for this train, or the panel has no knobs.
    pub(super) was_home_worked: bool,
}

/// The timing of a train's run through the block section.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct SectionRun {
    pub overdue_at: Tick,
    /// When the train comes into sight at the far end. It is `None` while a going train is still in sight here.
    pub emerges_at: Option<Tick>,
    /// The steps that the SM has taken because the train is overdue.
    pub chased: Vec<Chase>,
    /// The time for those steps has run out, and any that were missed have been reported as lapses.
    pub is_judged: bool,
}

impl SectionRun {
    /// Whether the train is past its time, and is in sight of neither station.
    pub fn is_overdue(&self, now: Tick) -> bool {
        self.overdue_at <= now && self.emerges_at.is_some_and(|at| now < at)
    }
}

impl Passage {
    pub(super) fn new(train: TrainName, stage: PassageStage, now: Tick) -> Self {
        Self {
            train,
            stage,
            since: now,
            number: 0,
            is_misread: false,
            rung: vec![],
            run: None,
            defect: None,
            described: None,
            is_examined: false,
            is_withdrawn: false,
            was_home_worked: false,
        }
    }

    pub(super) fn reach(&mut self, stage: PassageStage, now: Tick) {
        (self.stage, self.since) = (stage, now);
    }

    pub(super) fn has_rung(&self, code: Code) -> bool {
        self.rung.contains(&code)
    }

    /// The signals that were due for a train that we have sent, and that have not been given.
    pub(super) fn lapses(&self, lines: Lines) -> impl Iterator<Item = Lapse> {
        let train = || self.train.clone();
        let entering =
            (lines == Lines::Double && !self.has_rung(Code::Entering)).then(|| Lapse::EnteringNotSent(train()));
        let warning = match (self.defect, self.warning()) {
            (Some(defect), None) => Some(Lapse::NotWarned(train(), defect)),
            (Some(defect), Some(code)) if code != warning_for(defect) => Some(Lapse::WrongWarning(train(), defect)),
            (Some(defect), Some(Code::StopAndExamine)) if self.described != Some(defect) => {
                Some(Lapse::NotDescribed(train(), defect))
            }
            _ => None,
        };
        entering.into_iter().chain(warning)
    }

    /// The train, if it has run out of sight of the station in rear, with when the station ahead will see it.
    pub fn out_of_sight(&self) -> Option<(&TrainName, Tick)> {
        Some((&self.train, self.run.as_ref().filter(|_| self.stage == PassageStage::InSection)?.emerges_at?))
    }

    pub fn has_entered(&self) -> bool {
        matches!(self.stage, PassageStage::InSection | PassageStage::Arrived)
    }

    /// The last code that was exchanged to warn of a defect on this train.
    pub(super) fn warning(&self) -> Option<Code> {
        self.rung.iter().copied().rfind(|code| matches!(code, Code::StopAndExamine | Code::NoTailLamp))
    }

    /// The steps that BL5 asks for an overdue train, and that the SM has not yet taken.
    pub(super) fn overdue_steps_not_taken(&self, now: Tick) -> impl Iterator<Item = Chase> {
        let run = self.run.as_ref().filter(|run| run.is_overdue(now));
        Chase::ALL.into_iter().filter(move |chase| run.is_some_and(|run| !run.chased.contains(chase)))
    }
}

/// The bell code that warns of a defect (BL6).
pub fn warning_for(defect: Defect) -> Code {
    if defect == Defect::NoTailLamp { Code::NoTailLamp } else { Code::StopAndExamine }
}
