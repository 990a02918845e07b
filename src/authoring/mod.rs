//! Making and checking an instructor's own stations, drills and demonstrations.

pub mod builder;
pub mod check;
pub mod demonstration;
pub mod drill;
pub mod edit_history;
pub mod proof;
pub mod station;
