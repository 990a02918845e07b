//! The screens. One is shown at a time, and none of them uses another.

pub mod answer_paper;
pub mod assignment;
pub mod bell_trainer;
pub mod classroom;
pub mod course;
pub mod debrief;
pub mod demonstration;
pub mod drill;
pub mod drill_editor;
pub mod home;
pub mod join_class;
pub mod lesson;
pub mod live_class;
pub mod manual;
pub mod practice;
pub mod progress;
pub mod quiz;
pub mod room_seat;
pub mod station;
