//! Making a drill without writing its file: the document, its edits, recording on the panel, and testing it.

mod aims;
mod choices;
mod document;
mod from_run;
mod reading;
mod recording;
mod sample;
mod saving;
mod spelling;
mod staging;
mod summary;
mod trial;
mod variation;
mod writing;

pub use aims::{Aim, Prohibition};
pub use choices::{ChoiceGroup, DrillChoices};
pub use document::{DrillDocument, GoalList, StepList};
pub use recording::{AnswerReach, AnswerSession, SceneSession};
pub use saving::SavedDrill;
pub use staging::{StagedThing, StagingMoment};
pub use summary::{DrillSummary, GoalSummary, ProseSummary, StepSummary};
pub use trial::{DrillTrial, Gravity, TrialControl, TrialWarning};
#[cfg(test)]
pub use trial::{TrialFinding, WrongWayKey};
pub use variation::LineSwap;
