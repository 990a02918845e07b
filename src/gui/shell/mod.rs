//! What surrounds every screen: the window, navigation, the theme, and what the screens have in common.

pub mod app;
pub mod back_target;
pub mod background_job;
pub mod bars;
mod class_files;
pub mod context;
mod data_folders;
pub mod draft_keeper;
pub mod files;
pub mod first_window;
mod focus;
pub mod guest_offer;
pub mod invigilation;
pub mod keys;
pub mod labels;
pub mod live;
pub mod manual_requests;
pub mod navigation;
pub mod notices;
pub mod opening;
pub mod pc_clock;
pub mod played_script;
pub mod presenting;
pub mod question_card;
mod records;
pub mod scale;
pub mod screen;
pub mod station_courses;
pub mod station_watcher;
pub mod storage;
pub mod theme;
pub mod trainee_records;
mod waiting_files;

pub use context::AppContext;
