//! Setting work, handing it in, and the class's results. All of it is done with files, because the PCs are offline.

mod assigned_work;
mod assignment;
mod attempt_timer;
mod corrections;
mod examination;
mod folder;
mod hand_in;
pub mod live;
mod local_work;
mod marking;
pub mod model_room;
mod own_files;
mod particulars;
mod printed;
mod quiz_part;
mod results;
pub mod roster;
mod shared_action;
mod survey;
mod withholding;
mod witness;
mod work_record;

pub use crate::storage::name_key;
pub use assigned_work::{
    AssignmentPart, PartAttempt, PartProgress, assignments_given, holds_back_marks, reason_to_withhold,
};
pub use assignment::{Assignment, Seeds, Task};
pub use attempt_timer::{AttemptTimer, ClockReading};
pub use corrections::{Corrections, Reassignment};
pub use examination::{
    AttemptFacts, AttemptsAllowed, CountedAttempt, DebriefTime, Examination, Standing, StartRefusal,
};
pub use folder::Class;
pub use hand_in::{Delivery, Outbox};
pub use local_work::{InterruptedWork, LocalWork};
pub use marking::{AttemptMarker, MarkedAttempt};
pub use quiz_part::{PaperMark, QuizPart, answer_given, answer_order};
pub use results::{
    CellAttempt, ColumnKey, MarkedWork, Membership, OverallResult, PlacedCell, Results, ResultsCell, SheetRemark,
    TraineeResults, TraineeTotal, labels,
};
pub use roster::{Identity, Roster, RosterEntry, identify};
pub use shared_action::action_at;
pub use witness::{SeenLive, Testimony, Witness};
pub use work_record::{WorkKey, WorkRecord};

use crate::storage::fingerprint;
