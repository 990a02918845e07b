//! Everything that the program keeps on disk.

mod answer_paper;
mod assigned_records;
mod attempt;
mod attempt_file;
mod conduct;
pub mod crash;
mod draft;
mod durable;
mod export;
mod folders;
mod guest;
mod held;
mod history;
mod journal;
mod journal_file;
mod lessons_done;
mod library;
mod logging;
mod markup;
mod named_path;
mod output_file;
mod paper_journal;
mod progress;
mod quiz_round;
mod register_sheet;
mod review;
mod roll_number;
mod settings;
mod store;
mod timeline;
mod trainee;
pub mod workbook;
mod writing;

pub use answer_paper::{AnswerPaper, PaperAnswer};
pub use assigned_records::is_same_trainee;
pub use attempt::{Attempt, AttemptHeader, CopyDifference, timed_actions};
pub use conduct::{AssignmentTerms, AttemptLimits, Conduct, Ending, Interruption, Origin, TimeLimit};
pub use draft::{Draft, DraftFile, DraftKind};
pub use durable::{make_private_folder, sync_existing, write_atomically, write_if_absent};
pub use export::export_registers;
pub use folders::{DataFolders, exports, home, local_home};
pub use guest::GuestProgress;
pub use held::SaveTrouble;
pub use history::{BrokenRule, History, RECENT_RECORDS};
pub use journal::{Journal, UnfinishedAttempt};
pub use lessons_done::LessonDone;
pub use library::{Library, LibraryFolder};
pub use logging::start_logging;
pub use markup::{cells, document, file_name, is_own_page, kept_as_text, page, sheet, sheet_of_names};
pub use named_path::is_occupied;
pub use output_file::{Inputs, OutputKind, write_output};
pub use paper_journal::UnfinishedPaper;
pub use progress::{CourseProgress, NextDrill};
pub use quiz_round::{QuizAnswer, QuizRound};
pub use review::{MarkNotes, Remark, Review};
pub use roll_number::RollNumber;
pub use settings::{BookmarkChange, FieldShare, Settings, SettingsFile, TextSize, Volume};
pub use store::{LoadedFiles, QuizScore, RecordFolder, Store};
pub use timeline::{Lane, TimelineLine};
pub use trainee::{GUEST_NAME, is_guest, name_key, real_time_now};
pub use writing::{cannot_be_saved, fresh_folder, remove_or_log, save_as, save_new};

/// The FNV-1a hash of a text. Seeds and file names depend on it, so it must be the same in every release.
pub fn fingerprint(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3))
}
