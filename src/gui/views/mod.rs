//! The views that screens share, such as the panel, the field and the desk.

pub mod block;
pub mod control_id;
pub mod desk;
pub mod earlier_marks;
pub mod editing;
pub mod examination_settings;
pub mod field;
pub mod field_divider;
pub mod illustration;
pub mod instructor;
pub mod left_out_drills;
pub mod lesson_pictures;
pub mod linked_text;
pub mod menus;
pub mod model_room;
pub mod name_choice;
pub mod panel;
pub mod picture;
pub mod reading;
pub mod replay_wait;
pub mod roster_preview;
pub mod station_view;
pub mod steady_text;
pub mod timeline;
pub mod workplace;
pub mod wrapping_table;
