//! Recording on the panel: the scene, and the model answer.
//!
//! What the instructor's hands do is recorded as what he means by it, and each wait as what he waited for. The
//! answer then suits every panel type that has the means, every variant, and a trainee of any speed.

mod answer;
mod cues;
mod goals;
mod moves;
mod sessions;

pub(super) use answer::AnswerRecorder;
pub(super) use goals::GoalProposer;
pub(super) use moves::Handling;
pub use sessions::{AnswerReach, AnswerSession, SceneSession};
