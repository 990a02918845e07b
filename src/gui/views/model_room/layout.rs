//! The form on which the instructor lays out the line and seats the trainees.

use std::ops::RangeInclusive;

use eframe::egui::{self, Ui};

use super::RoomTrainee;
use crate::classroom::model_room::{
    LinePlan, LineStation, RUNNING_MINUTES, SITTING_MINUTES, STATION_COUNTS, SeatId, TRAIN_INTERVAL_MINUTES,
};
use crate::gui::shell::{bars, theme};
use crate::railway::station::{Lines, PanelType};
use crate::text::{Named, tr};

const USUAL_STATIONS: usize = 3;

/// A line that is ready to be opened.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RoomStart {
    pub plan: LinePlan,
    /// For each station, the place of its trainee in the list that the form was given.
    pub seating: Vec<Option<usize>>,
}

/// One row of the form.
struct StationRow {
    station: LineStation,
    trainee: Option<usize>,
}

/// The form's choices so far.
pub struct RoomLayout {
    /// All of the plan but its stations.
    plan: LinePlan,
    /// A row for the longest line, so that what was typed is still there when the line is shortened and lengthened.
    rows: Vec<StationRow>,
    count: usize,
}

impl RoomLayout {
    pub fn new(seed: u64) -> Self {
        let row = |index| StationRow { station: LineStation::usual(SeatId::new(index)), trainee: None };
        let rows = (0..*STATION_COUNTS.end()).map(row).collect();
        Self { plan: LinePlan::new(0, Lines::Double, seed), rows, count: USUAL_STATIONS }
    }

    fn start(&self) -> RoomStart {
        let (stations, seating) = self.rows[..self.count].iter().map(|row| (row.station.clone(), row.trainee)).unzip();
        RoomStart { plan: LinePlan { stations, ..self.plan.clone() }, seating }
    }

    /// Returns the line when the instructor opens the room.
    pub fn show(&mut self, ui: &mut Ui, trainees: &[RoomTrainee]) -> Option<RoomStart> {
        for (index, row) in self.rows.iter_mut().enumerate() {
            row.trainee.take_if(|&mut trainee| index >= self.count || trainee >= trainees.len());
        }
        let started = bars::fitted(ui, egui::Panel::bottom("model-room-start"), |ui| self.start_bar(ui, trainees));
        egui::ScrollArea::vertical().id_salt("model-room-layout").auto_shrink(false).show(ui, |ui| {
            ui.label(theme::quiet(tr!("room_screen-introduction")));
            heading(ui, tr!("room_screen-line"));
            self.line(ui);
            heading(ui, tr!("room_screen-stations"));
            self.stations(ui, trainees);
            heading(ui, tr!("room_screen-traffic"));
            self.traffic(ui);
        });
        started
    }

    fn start_bar(&self, ui: &mut Ui, trainees: &[RoomTrainee]) -> Option<RoomStart> {
        let start = self.start();
        let problem = start.plan.check().err();
        let is_clicked = ui.horizontal(|ui| {
            let open =
                ui.add_enabled_ui(problem.is_none(), |ui| theme::main_button(ui, &tr!("room_screen-open"), 14.0));
            let seated = start.seating.iter().flatten().count();
            let summary = match &problem {
                Some(problem) => egui::RichText::new(problem.to_string()).color(theme::DANGER),
                None if trainees.iter().all(|it| !it.is_connected) => theme::quiet(tr!("room_screen-nobody-joined")),
                None => theme::quiet(tr!("room_screen-seated", seated, stations = self.count)),
            };
            ui.add(egui::Label::new(summary).wrap());
            open.inner.clicked()
        });
        is_clicked.inner.then_some(start)
    }

    fn line(&mut self, ui: &mut Ui) {
        ui.horizontal_wrapped(|ui| {
            ui.label(tr!("room_screen-how-many"));
            for count in STATION_COUNTS {
                let choice = ui.add(egui::Button::new(count.to_string()).selected(self.count == count));
                if choice.accessible_name(tr!("room_screen-station-count", count)).clicked() {
                    self.count = count;
                }
            }
            ui.separator();
            let before = self.plan.lines;
            ui.radio_value(&mut self.plan.lines, Lines::Double, tr!("room_screen-double-line"));
            ui.radio_value(&mut self.plan.lines, Lines::Single, tr!("room_screen-single-line"));
            if self.plan.lines != before {
                self.fit_traffic_to_line(before);
            }
        });
    }

    /// A single line carries fewer trains. An interval that the instructor has chosen is left alone.
    fn fit_traffic_to_line(&mut self, before: Lines) {
        let [was, usual] = [before, self.plan.lines].map(|lines| LinePlan::new(0, lines, 0).minutes_between_eastbound);
        for interval in [&mut self.plan.minutes_between_eastbound, &mut self.plan.minutes_between_westbound] {
            *interval = if *interval == was { usual } else { *interval };
        }
    }

    fn stations(&mut self, ui: &mut Ui, trainees: &[RoomTrainee]) {
        let wide = ((ui.available_width() - 290.0) / 2.0).clamp(120.0, 260.0);
        egui::Grid::new("model-room-stations").min_col_width(12.0).show(ui, |ui| {
            ui.label("");
            let headings =
                [tr!("room_screen-name"), tr!("room_screen-code"), tr!("room_screen-panel"), tr!("room_screen-worker")];
            headings.into_iter().for_each(|heading| _ = ui.label(theme::quiet(heading)));
            ui.end_row();
            for index in 0..self.count {
                let (number, station) = (index + 1, &mut self.rows[index].station);
                ui.label(number.to_string());
                text_box(ui, &mut station.name, wide, tr!("room_screen-name-of", number));
                text_box(ui, &mut station.code, 70.0, tr!("room_screen-code-of", number));
                let panels = egui::ComboBox::from_id_salt(("panel", index)).selected_text(station.panel.name());
                let panels = panels.show_ui(ui, |ui| {
                    PanelType::ALL
                        .into_iter()
                        .for_each(|it| _ = ui.selectable_value(&mut station.panel, it, it.name()));
                });
                panels.response.accessible_name(tr!("room_screen-panel-of", number));
                ui.vertical(|ui| {
                    ui.set_width(wide);
                    self.worker(ui, index, trainees, wide);
                });
                ui.end_row();
            }
        });
        let is_any_standing = self.standing(trainees).next().is_some();
        let has_room = self.rows[..self.count].iter().any(|row| row.trainee.is_none());
        if ui.add_enabled(is_any_standing && has_room, egui::Button::new(tr!("room_screen-seat-all"))).clicked() {
            let standing: Vec<usize> = self.standing(trainees).collect();
            let empty = self.rows[..self.count].iter_mut().filter(|row| row.trainee.is_none());
            empty.zip(standing).for_each(|(row, trainee)| row.trainee = Some(trainee));
        }
    }

    /// The trainees who are connected and have no station.
    fn standing(&self, trainees: &[RoomTrainee]) -> impl Iterator<Item = usize> {
        (0..trainees.len())
            .filter(|&index| trainees[index].is_connected && self.rows.iter().all(|row| row.trainee != Some(index)))
    }

    /// Choosing a trainee who has another station exchanges the two stations' trainees.
    fn worker(&mut self, ui: &mut Ui, index: usize, trainees: &[RoomTrainee], width: f32) {
        let before = self.rows[index].trainee;
        let label = |trainee: Option<usize>| match trainee.and_then(|trainee| trainees.get(trainee)) {
            Some(RoomTrainee { name, is_connected: true }) => name.clone(),
            Some(RoomTrainee { name, is_connected: false }) => tr!("room_screen-not-connected", name),
            None => tr!("room_screen-program"),
        };
        let mut chosen = before;
        let choices = egui::ComboBox::from_id_salt(("worker", index)).width(width).wrap().selected_text(label(before));
        let choices = choices.show_ui(ui, |ui| {
            let connected = (0..trainees.len()).filter(|&it| trainees[it].is_connected).map(Some);
            [None].into_iter().chain(connected).for_each(|it| _ = ui.selectable_value(&mut chosen, it, label(it)));
        });
        choices.response.accessible_name(tr!("room_screen-worker-of", number = index + 1));
        if let Some(other) = self.rows.iter_mut().find(|row| chosen.is_some() && row.trainee == chosen) {
            other.trainee = before;
        }
        self.rows[index].trainee = chosen;
    }

    fn traffic(&mut self, ui: &mut Ui) {
        let usual = LinePlan::new(0, self.plan.lines, 0).minutes_between_eastbound;
        let ends = [
            (&mut self.plan.minutes_between_eastbound, tr!("room_screen-from-west"), tr!("room_screen-west-interval")),
            (&mut self.plan.minutes_between_westbound, tr!("room_screen-from-east"), tr!("room_screen-east-interval")),
        ];
        for (interval, switch, name) in ends {
            ui.horizontal_wrapped(|ui| {
                let mut is_on = interval.is_some();
                if ui.checkbox(&mut is_on, switch).changed() {
                    *interval = usual.filter(|_| is_on);
                }
                if let Some(interval) = interval {
                    minutes(ui, tr!("room_screen-interval"), name, interval, TRAIN_INTERVAL_MINUTES);
                }
            });
        }
        let running = (tr!("room_screen-running-time"), &mut self.plan.running_minutes, RUNNING_MINUTES);
        for (label, value, range) in [running, (tr!("room_screen-length"), &mut self.plan.minutes, SITTING_MINUTES)] {
            ui.horizontal_wrapped(|ui| minutes(ui, label.clone(), label, value, range));
        }
    }
}

fn heading(ui: &mut Ui, text: String) {
    ui.add_space(6.0);
    ui.label(theme::strong(text, 16.0));
}

fn text_box(ui: &mut Ui, text: &mut String, width: f32, name: String) {
    ui.add_sized([width, 24.0], egui::TextEdit::singleline(text).char_limit(40)).accessible_name(name);
}

fn minutes(ui: &mut Ui, label: String, name: String, value: &mut u16, range: RangeInclusive<u16>) {
    ui.label(label);
    ui.add(egui::DragValue::new(value).range(range).speed(0.2)).accessible_name(name);
}
