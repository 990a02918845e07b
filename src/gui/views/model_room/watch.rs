//! What the instructor watches during a sitting: the line, the graph, and a way to send a train.

use eframe::egui::{self, Ui};

use super::{RoomTrainee, graph, line};
use crate::basics::units::Ticks;
use crate::classroom::model_room::{ModelRoom, SeatId};
use crate::gui::shell::{bars, theme};
use crate::railway::field::TrainKind;
use crate::railway::station::Direction;
use crate::text::{Named, capitalised, tr};

/// With less height than this, the graph scrolls.
const SHORTEST_GRAPH: f32 = 230.0;

/// What the instructor has asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoomRequest {
    OpenStation(SeatId),
    /// A train that will run in this direction.
    SendTrain(Direction, TrainKind),
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Shown {
    #[default]
    Both,
    Line,
    Graph,
}

/// The state of the view of a sitting.
#[derive(Default)]
pub struct RoomWatch {
    shown: Shown,
    graph: graph::Graph,
}

impl RoomWatch {
    /// `seated` has the trainee of each station, from west to east.
    pub fn show(&mut self, ui: &mut Ui, room: &ModelRoom, seated: &[Option<RoomTrainee>]) -> Option<RoomRequest> {
        let mut request = None;
        ui.horizontal_wrapped(|ui| {
            ui.selectable_value(&mut self.shown, Shown::Both, tr!("room_screen-show-both"));
            ui.selectable_value(&mut self.shown, Shown::Line, tr!("room_screen-show-line"));
            ui.selectable_value(&mut self.shown, Shown::Graph, tr!("room_screen-show-graph"));
            if !room.is_over() {
                ui.menu_button(tr!("room_screen-send-train"), |ui| bars::long_menu(ui, |ui| trains(ui, &mut request)));
            }
            bars::row_end(ui, |ui| ui.label(theme::strong(clock(room), 16.0)));
        });
        let height = ui.available_height();
        egui::ScrollArea::vertical().id_salt("model-room").auto_shrink(false).show(ui, |ui| {
            let top = ui.cursor().top();
            if self.shown != Shown::Graph {
                let largest_text = if self.shown == Shown::Line { height / 18.0 } else { height / 36.0 };
                request = line::show(ui, room, seated, largest_text).map(RoomRequest::OpenStation).or(request);
            }
            if self.shown != Shown::Line {
                let left = height - (ui.cursor().top() - top) - ui.spacing().item_spacing.y;
                self.graph.show(ui, room, left.max(SHORTEST_GRAPH));
            }
        });
        request
    }
}

fn clock(room: &ModelRoom) -> String {
    let time = room.run(SeatId::new(0)).sim().clock_at(room.now()).to_the_minute();
    let left = Ticks(Ticks::seconds(u32::from(room.plan().minutes) * 60).0.saturating_sub(graph::elapsed(room).0));
    match room.is_over() {
        true => tr!("room_screen-ended", time),
        false => tr!("room_screen-clock", time, minutes = left.whole_seconds().div_ceil(60)),
    }
}

fn trains(ui: &mut Ui, request: &mut Option<RoomRequest>) {
    for towards in [Direction::Right, Direction::Left] {
        for kind in TrainKind::ALL {
            let label = match towards {
                Direction::Right => tr!("room_screen-send-from-west", kind = kind.name()),
                Direction::Left => tr!("room_screen-send-from-east", kind = kind.name()),
            };
            if ui.button(capitalised(&label)).clicked() {
                *request = Some(RoomRequest::SendTrain(towards, kind));
            }
        }
    }
}
