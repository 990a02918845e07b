//! The remarks that the results make on an attempt. Each states a fact, and none accuses anybody.

use super::MarkedWork;
use crate::classroom::marking::Irregularity;
use crate::classroom::{RosterEntry, SeenLive, Standing};
use crate::storage::{Ending, Interruption, Origin, Remark};
use crate::text::tr;

/// One fact about an attempt that the instructor should know before signing its mark.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SheetRemark {
    /// A sign that the file has been edited.
    Edited(Irregularity),
    /// Why the attempt keeps the mark that it was given.
    Kept(Remark),
    /// Today's grade of an attempt that keeps another mark.
    Today {
        passed: bool,
        score: u32,
    },
    /// What the host of a live class saw of it.
    Seen(SeenLive),
    /// It holds actions by others, which no witness confirms. With them it may earn more marks than it is given.
    Unwitnessed {
        score_if_confirmed: Option<u32>,
    },
    /// The instructor took so many actions in it, which put so many goals out of reach.
    SteppedIn {
        count: usize,
        goals: usize,
    },
    /// The instructor sent so many actions that are not in it.
    OrdersMissing(usize),
    MadeByModel,
    MadeByScript,
    /// It goes on from a moment of an earlier attempt.
    TriedAgain,
    RepeatsModelAnswer,
    /// Others have an attempt with the same actions. The first few of them are named.
    SameActions {
        named: Vec<RosterEntry>,
        more: usize,
    },
    /// The file gives the trainee's name in another spelling.
    SpeltAs(RosterEntry),
    /// The file names this other trainee, and a correction has moved it.
    MovedFrom(RosterEntry),
    /// It says that it is for an assignment, but it is not in that assignment's mode.
    OtherMode,
    /// The paper does not have the questions or the pass mark that were set.
    PaperDiffers,
    /// The attempt that has this number, and comes just before this one, is not in the folder.
    EarlierMissing(u32),
    Interrupted(Interruption),
    Ended(Ending),
    /// The examination's rules do not let it count.
    Barred(Standing),
}

impl SheetRemark {
    /// The remarks that need no other attempt and no roster.
    pub(super) fn on(work: &MarkedWork) -> Vec<Self> {
        let mut remarks = Vec::new();
        match work {
            MarkedWork::Drill(marked) => {
                remarks.extend(marked.irregularities.iter().copied().map(Self::Edited));
                remarks.extend(marked.testimony.seen.map(Self::Seen));
                let unwitnessed = Self::Unwitnessed { score_if_confirmed: marked.score_if_confirmed };
                remarks.extend(marked.testimony.has_unconfirmed_actions.then_some(unwitnessed));
                let (count, goals) = (marked.particulars.interventions, marked.particulars.goals_set_aside);
                let is_confirmed = count > 0 && !marked.testimony.has_unconfirmed_actions;
                remarks.extend(is_confirmed.then_some(Self::SteppedIn { count, goals }));
                let missing = marked.testimony.orders_missing;
                remarks.extend((missing > 0).then_some(Self::OrdersMissing(missing)));
                remarks.extend(marked.notes.remarks.iter().copied().map(Self::Kept));
                remarks.extend(marked.notes.today.iter().map(|it| Self::Today { passed: it.passed, score: it.score }));
                remarks.extend(match marked.particulars.origin {
                    Some(Origin::ModelAnswer) => Some(Self::MadeByModel),
                    Some(Origin::Script) => Some(Self::MadeByScript),
                    Some(Origin::TriedAgain) => Some(Self::TriedAgain),
                    Some(Origin::Window) | None => None,
                });
                remarks.extend(marked.particulars.repeats_model_answer.then_some(Self::RepeatsModelAnswer));
            }
            MarkedWork::Quiz(marked) => remarks.extend((!marked.mark.is_as_set).then_some(Self::PaperDiffers)),
        }
        if let Some(conduct) = work.facts().conduct {
            remarks.extend(conduct.interruptions.into_iter().map(Self::Interrupted));
            remarks.extend((conduct.ending != Ending::Finished).then_some(Self::Ended(conduct.ending)));
        }
        remarks
    }

    /// Whether the mark may not be the trainee's own, so that the instructor should look at it.
    pub fn needs_attention(&self) -> bool {
        match self {
            Self::Edited(_)
            | Self::Seen(SeenLive::Differs)
            | Self::Unwitnessed { .. }
            | Self::MadeByModel
            | Self::MadeByScript
            | Self::RepeatsModelAnswer
            | Self::SameActions { .. }
            | Self::OtherMode
            | Self::PaperDiffers
            | Self::EarlierMissing(_) => true,
            Self::Kept(_)
            | Self::Seen(SeenLive::Whole | SeenLive::Partly { .. })
            | Self::Today { .. }
            | Self::SteppedIn { .. }
            | Self::OrdersMissing(_)
            | Self::TriedAgain
            | Self::SpeltAs(_)
            | Self::MovedFrom(_)
            | Self::Interrupted(_)
            | Self::Ended(_)
            | Self::Barred(_) => false,
        }
    }

    pub fn sentence(&self) -> String {
        match self {
            Self::Edited(irregularity) => tr!("results-remark-edited", irregularity = irregularity.description()),
            Self::Kept(remark) => remark.sentence(),
            Self::Today { passed: true, score } => tr!("storage-passes-today", score),
            Self::Today { passed: false, score } => tr!("storage-fails-today", score),
            Self::Seen(sighting) => sighting.sentence(),
            Self::Unwitnessed { score_if_confirmed: None } => tr!("results-remark-unwitnessed"),
            Self::Unwitnessed { score_if_confirmed: Some(score) } => tr!("results-remark-unwitnessed-lowered", score),
            Self::SteppedIn { count, goals: 0 } => tr!("stepping_in-remark", count),
            Self::SteppedIn { count, goals } => {
                tr!("stepping_in-remark-with-goals", remark = tr!("stepping_in-remark", count), goals)
            }
            Self::OrdersMissing(count) => tr!("results-remark-orders-missing", count),
            Self::MadeByModel => tr!("results-remark-made-by-model"),
            Self::MadeByScript => tr!("results-remark-made-by-script"),
            Self::TriedAgain => tr!("results-remark-tried-again"),
            Self::RepeatsModelAnswer => tr!("results-remark-repeats-model"),
            Self::SameActions { named, more } => tr!("results-remark-same-actions", trainees = labels(named), more),
            Self::SpeltAs(trainee) => tr!("results-remark-spelt-as", trainee = trainee.label()),
            Self::MovedFrom(trainee) => tr!("results-remark-moved-from", trainee = trainee.label()),
            Self::OtherMode => tr!("results-remark-other-mode"),
            Self::PaperDiffers => tr!("results-remark-paper-differs"),
            Self::EarlierMissing(number) => tr!("results-remark-earlier-missing", number),
            Self::Interrupted(interruption) => interruption.to_string(),
            Self::Ended(ending) => ending.remark().unwrap_or_default(),
            Self::Barred(standing) => standing.remark().unwrap_or_default(),
        }
    }

    /// Whether one tag would do for both.
    pub fn is_same_kind(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Barred(_), Self::Barred(_)) | (Self::Seen(_), Self::Seen(_)) => self == other,
            (Self::MadeByModel | Self::RepeatsModelAnswer, Self::MadeByModel | Self::RepeatsModelAnswer) => true,
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }

    /// A word or two for a cell of the table, if the remark is important enough to be seen there.
    pub fn tag(&self) -> Option<String> {
        Some(match self {
            Self::Edited(_) | Self::PaperDiffers | Self::OtherMode => tr!("results-tag-edited"),
            Self::MadeByModel | Self::RepeatsModelAnswer => tr!("results-tag-model-answer"),
            Self::Seen(SeenLive::Whole) => tr!("results-tag-seen-live"),
            Self::Seen(SeenLive::Partly { .. }) => tr!("results-tag-partly-seen-live"),
            Self::Seen(SeenLive::Differs) => tr!("results-tag-not-as-seen"),
            Self::Unwitnessed { .. } => tr!("results-tag-unwitnessed"),
            Self::MadeByScript => tr!("results-tag-script"),
            Self::SameActions { .. } => tr!("results-tag-same-actions"),
            Self::MovedFrom(_) => tr!("results-tag-moved"),
            Self::EarlierMissing(_) => tr!("results-tag-earlier-missing"),
            Self::Interrupted(_) => tr!("results-tag-resumed"),
            Self::Ended(Ending::GivenUp) => tr!("results-tag-given-up"),
            Self::Ended(Ending::TimeLimit | Ending::ClosingTime) => tr!("results-tag-time-ran-out"),
            Self::Ended(Ending::Left | Ending::WindowClosed | Ending::NotResumed | Ending::Unfinished) => {
                tr!("results-tag-unfinished")
            }
            Self::Barred(Standing::OverLimit) => tr!("results-tag-over-limit"),
            Self::Barred(Standing::OutsideHours) => tr!("results-tag-outside-hours"),
            Self::Barred(Standing::Counts | Standing::NotChosen | Standing::Superseded)
            | Self::Ended(Ending::Finished)
            | Self::Kept(_)
            | Self::Today { .. }
            | Self::SteppedIn { .. }
            | Self::OrdersMissing(_)
            | Self::TriedAgain
            | Self::SpeltAs(_) => return None,
        })
    }
}

/// The numbers and names of some trainees, as a list.
pub fn labels(trainees: &[RosterEntry]) -> String {
    trainees.iter().map(RosterEntry::label).collect::<Vec<_>>().join(", ")
}
