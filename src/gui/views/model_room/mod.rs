//! The instructor's views of the model room: laying out the line, and watching it.
//!
//! They know the room and the trainees' names, and nothing of the network. Each returns what the instructor has asked for.

mod graph;
mod layout;
mod line;
mod watch;

pub use layout::{RoomLayout, RoomStart};
pub use watch::{RoomRequest, RoomWatch};

use eframe::egui::Color32;

use crate::railway::field::TrainKind;

/// A trainee who may be seated at a station.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RoomTrainee {
    pub name: String,
    pub is_connected: bool,
}

/// The colour of a train, which is the same on the line and on the graph. None is a colour of the instruments.
fn train_colour(kind: TrainKind) -> Color32 {
    match kind {
        TrainKind::Passenger => Color32::from_rgb(120, 200, 255),
        TrainKind::Goods => Color32::from_rgb(255, 180, 110),
        TrainKind::LightEngine => Color32::from_rgb(222, 170, 255),
    }
}
