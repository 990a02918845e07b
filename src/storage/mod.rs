//! Everything that the program keeps on disk.

mod attempt;
pub mod crash;
mod durable;
mod export;
mod folders;
mod guest;
mod history;
mod journal;
mod lessons_done;
mod library;
mod logging;
mod markup;
mod named_path;
mod output_file;
mod progress;
mod quiz_round;
mod register_sheet;
mod review;
mod settings;
mod store;
mod timeline;
mod trainee;
mod writing;

pub use attempt::{AssignmentTerms, Attempt, AttemptHeader, CopyDifference, timed_actions};
pub use durable::{sync_existing, write_atomically};
pub use export::export_registers;
pub use folders::{exports, home};
pub use guest::GuestProgress;
pub use history::{BrokenRule, History, RECENT_RECORDS};
pub use journal::{Journal, UnfinishedAttempt};
pub use lessons_done::LessonDone;
pub use library::{Library, LibraryFolder};
pub use logging::start_logging;
pub use markup::{cells, file_name, page, sheet};
pub use named_path::is_occupied;
pub use output_file::{Inputs, OutputKind, write_output};
pub use progress::{CourseProgress, NextDrill};
pub use quiz_round::{QuizAnswer, QuizRound};
pub use review::{MarkNotes, Remark, Review};
pub use settings::{FieldShare, Settings, SettingsFile, TextSize, Volume};
pub use store::{LoadedFiles, QuizScore, Store};
pub use timeline::{Lane, TimelineLine};
pub use trainee::{GUEST_NAME, is_guest, name_key, real_time_now};
pub use writing::{fresh_folder, remove_or_log, save_as, save_new};

use durable::write_new;
