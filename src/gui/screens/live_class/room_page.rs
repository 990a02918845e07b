//! The instructor's page of the model room: its layout, then the whole line, and any one of its stations.

use eframe::egui::{self, RichText, Ui};

use super::standing::Audience;
use super::station_watch::StationWatch;
use crate::basics::message::Message;
use crate::classroom::live::{ClassView, Host, RoomView, SeatNumber, SeatView};
use crate::classroom::model_room::SeatId;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::menus::guarded_button;
use crate::gui::views::model_room::{RoomLayout, RoomRequest, RoomStart, RoomTrainee, RoomWatch};
use crate::gui::views::reading;
use crate::text::tr;
use crate::training::DrillMode;

/// The page, which keeps its layout for the next model room.
pub(super) struct RoomPage {
    layout: RoomLayout,
    line: RoomWatch,
    /// The station that is shown in place of the line.
    station: Option<(SeatId, StationWatch)>,
    opening: BackgroundJob<()>,
}

fn room_trainee(seat: &SeatView) -> RoomTrainee {
    RoomTrainee { name: seat.trainee.label(), is_connected: seat.is_connected }
}

fn fill<R>(ui: &mut Ui, contents: impl FnOnce(&mut Ui) -> R) -> R {
    egui::CentralPanel::default().frame(theme::bar()).show(ui, contents).inner
}

impl RoomPage {
    pub fn new(seed: u64) -> Self {
        Self {
            layout: RoomLayout::new(seed),
            line: RoomWatch::default(),
            station: None,
            opening: BackgroundJob::default(),
        }
    }

    /// The error says why the host has refused what the instructor asked for.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        class: &ClassView,
        audience: Audience,
        app: &mut AppContext,
    ) -> Result<(), Message> {
        self.opening.finished();
        let Some((view, host)) = class.room.as_ref().zip(app.host()) else {
            self.lay_out(ui, &class.seats, app);
            return Ok(());
        };
        let seat_of = |number: &Option<SeatNumber>| class.seats.iter().find(|seat| Some(seat.number) == *number);
        let seated: Vec<Option<&SeatView>> = view.seating.iter().map(seat_of).collect();
        bars::top(ui, "model-room", |ui| self.controls(ui, host, view, &seated, audience));
        if let Some((station, watch)) = &mut self.station {
            let (run, seat) = (view.room.run(*station), seated.get(station.index()).copied().flatten());
            let is_examined = seat.and_then(|it| it.header.as_ref()).is_some_and(|it| it.mode == DrillMode::Assess);
            let findings = (audience == Audience::Instructor || !is_examined).then(|| run.findings_so_far());
            let actions = watch.show(ui, run, findings, audience, app);
            return actions.iter().try_for_each(|it| host.act_in_room(*station, it)).map_err(|why| why.message());
        }
        let trainees: Vec<Option<RoomTrainee>> = seated.iter().map(|seat| seat.map(room_trainee)).collect();
        match fill(ui, |ui| self.line.show(ui, &view.room, &trainees)) {
            Some(RoomRequest::OpenStation(station)) => {
                self.station = Some((station, StationWatch::default()));
                ui.ctx().request_repaint();
                Ok(())
            }
            Some(RoomRequest::SendTrain(towards, kind)) => {
                host.send_train_into_room(towards, kind).map_err(|why| why.message())
            }
            None => Ok(()),
        }
    }

    fn lay_out(&mut self, ui: &mut Ui, seats: &[SeatView], app: &mut AppContext) {
        if self.opening.is_running() {
            return fill(ui, |ui| reading::waiting(ui, tr!("live_screen-please-wait")));
        }
        (self.station, self.line) = (None, RoomWatch::default());
        let trainees: Vec<RoomTrainee> = seats.iter().map(room_trainee).collect();
        let Some(RoomStart { plan, seating }) = fill(ui, |ui| self.layout.show(ui, &trainees)) else { return };
        let seating: Vec<Option<SeatNumber>> =
            seating.into_iter().map(|index| Some(seats.get(index?)?.number)).collect();
        ui.ctx().request_repaint();
        self.opening = app.start_room(plan, seating);
    }

    fn controls(
        &mut self,
        ui: &mut Ui,
        host: &Host,
        view: &RoomView,
        seated: &[Option<&SeatView>],
        audience: Audience,
    ) {
        if let Some((station, watch)) = &mut self.station {
            let is_leaving = ui.button(tr!("live_screen-back-to-line")).clicked();
            ui.label(theme::strong(&view.room.run(*station).sim().station().name, 17.0));
            seated.get(station.index()).into_iter().flatten().for_each(|seat| _ = ui.label(seat.trainee.label()));
            if audience == Audience::Instructor {
                watch.desk_button(ui);
            }
            self.station.take_if(|_| is_leaving);
        }
        let guarded = |ui: &mut Ui, [label, warning, confirmation]: [String; 3]| {
            audience == Audience::Instructor && guarded_button(ui, &label, Some([&warning, &confirmation]))
        };
        if view.room.is_over() {
            ui.label(RichText::new(tr!("live_screen-room-over")).color(theme::GOOD));
            let words = [
                tr!("live_screen-close-room"),
                tr!("live_screen-close-room-warning"),
                tr!("live_screen-close-room-confirm"),
            ];
            guarded(ui, words).then(|| host.close_room());
        } else {
            let words =
                [tr!("live_screen-end-room"), tr!("live_screen-end-room-warning"), tr!("live_screen-end-room-confirm")];
            guarded(ui, words).then(|| host.end_room());
        }
        if view.is_waiting_for_trainees {
            ui.label(RichText::new(tr!("live_screen-room-waits")).color(theme::AMBER));
        }
    }
}
