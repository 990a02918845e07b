//! What every other layer builds on: units, dates, messages, and reading text files.

pub mod calendar;
pub mod locking;
pub mod message;
pub mod progress;
pub mod prose;
pub mod source;
pub mod units;
