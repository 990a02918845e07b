//! Setting work, handing it in, and the class's results. All of it is done with files, because the PCs are offline.

mod assignment;
mod class;
mod examination;
mod folder;
mod hand_in;
mod marking;
mod own_files;
mod particulars;
mod quiz_part;
mod report;
mod results_sheet;
mod roster;
mod summary;
mod survey;

pub use crate::storage::name_key;
pub use assignment::{Assignment, Seeds, Task};
pub use class::Results;
pub use examination::{
    AttemptFacts, AttemptsAllowed, CountedAttempt, DebriefTime, Examination, Standing, StartRefusal,
};
pub use folder::Class;
pub use hand_in::{Delivery, Outbox};
pub use marking::{AttemptMarker, MarkedAttempt};
pub use quiz_part::{PaperMark, QuizPart, answer_given, answer_order};
pub use roster::{Identity, Roster, RosterEntry, identify};

/// The FNV-1a hash of a text. Seeds and file names depend on it, so it must be the same in every release.
fn fingerprint(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3))
}
