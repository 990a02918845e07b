//! A trainee's station in the model room. It is the ordinary workplace, on a run whose clock the instructor's PC owns.

use std::time::Duration;

use eframe::egui::{self, RichText, Ui};

use crate::basics::message::{Message, message};
use crate::classroom::live::{MemberStatus, RoomSeat};
use crate::classroom::{WorkKey, WorkRecord};
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::navigation::{Destination, Navigation};
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::linked_text;
use crate::gui::views::workplace::{Workplace, World, release_all_buttons};
use crate::railway::sim::{Action, Event, Sim};
use crate::text::{briefing, tr};

/// The run as the host last sent it. The trainee's actions go to the host, and show when they come back.
struct FollowedWorld {
    seat: RoomSeat,
    events_taken: usize,
    presses: Vec<Action>,
}

impl World for FollowedWorld {
    fn sim(&self) -> &Sim {
        self.seat.run.sim()
    }

    fn tick(&mut self) {}

    fn act(&mut self, action: &Action) {
        self.presses.push(action.clone());
    }

    fn take_events(&mut self) -> Vec<Event> {
        let events = self.seat.run.events();
        events.get(std::mem::replace(&mut self.events_taken, events.len())..).unwrap_or_default().to_vec()
    }

    fn skip(&mut self) -> Result<(), Message> {
        Err(message!("join_screen-room-cannot-skip"))
    }
}

/// The screen of one trainee in the model room.
pub struct RoomSeatScreen {
    world: FollowedWorld,
    workplace: Workplace,
    shows_briefing: bool,
    was_connected: bool,
    /// The search of the trainee's records for this attempt, if the room was put away before its result was seen.
    finding_result: BackgroundJob<Option<WorkRecord>>,
}

impl RoomSeatScreen {
    pub fn new(seat: RoomSeat) -> Self {
        let mut workplace = Workplace::new(seat.run.sim(), seat.header.mode.into(), "");
        workplace.clock.is_led = true;
        let world = FollowedWorld { events_taken: seat.run.events().len(), seat, presses: vec![] };
        Self { world, workplace, shows_briefing: true, was_connected: false, finding_result: BackgroundJob::default() }
    }

    pub fn sim(&self) -> &Sim {
        self.world.sim()
    }

    /// Whether the trainee is at the station or is about to get its debrief, so that nothing may be opened over it.
    pub fn is_being_worked(&self) -> bool {
        self.was_connected
    }

    /// The host's latest word of this station. It is `None` if the room has been put away.
    pub fn latest(&self, app: &AppContext) -> Option<RoomSeat> {
        app.member()?.room().filter(|it| WorkKey::of_drill(&it.header) == WorkKey::of_drill(&self.world.seat.header))
    }

    pub fn show(&mut self, ui: &mut Ui, frame: Duration, app: &mut AppContext) -> Option<Navigation> {
        let over = self.follow(app);
        self.workplace.advance(&mut self.world, frame, !self.was_connected);
        let is_leaving = bars::top(ui, "room-seat", |ui| self.top_bar(ui, app));
        self.workplace.status_bar(ui, self.world.sim(), app);
        self.workplace.instructors_desk(ui, &mut self.world, app, |_, _| {});
        self.workplace.work(ui, &mut self.world, app);
        for action in self.world.presses.drain(..) {
            app.member().into_iter().for_each(|member| member.press(&action));
        }
        let seat = &self.world.seat;
        self.shows_briefing = self.shows_briefing
            && theme::modal(ui, "room-briefing", |ui| {
                ui.heading(&seat.header.title);
                linked_text::label(ui, RichText::new(briefing(seat.run.exercise())).size(16.0));
                ui.label(RichText::new(tr!("join_screen-room-clock-runs")).color(theme::AMBER));
            });
        over.or(is_leaving.then_some(Navigation::Pop))
    }

    /// Takes the latest run from the host. Returns where to go, if the room is over.
    fn follow(&mut self, app: &mut AppContext) -> Option<Navigation> {
        let key = WorkKey::of_drill(&self.world.seat.header);
        let latest = self.latest(app);
        let is_connected = latest.is_some()
            && app.member().is_some_and(|it| matches!(it.status(), MemberStatus::Seated { is_connected: true, .. }));
        let Some(seat) = latest else {
            self.was_connected = false;
            return self.find_result(key, app);
        };
        self.world.seat = seat;
        match (std::mem::replace(&mut self.was_connected, is_connected), is_connected) {
            (false, true) => {
                self.workplace.commentary.warn(&tr!("join_screen-room-greeting"));
                // A release that was made while the link was down never reached the host.
                release_all_buttons(&mut self.world);
            }
            (_, false) => self.workplace.commentary.warn(&tr!("join_screen-room-lost")),
            (true, true) => {}
        }
        let attempt = self.world.seat.result.as_deref()?.clone();
        Some(Navigation::Replace(Destination::Debrief(attempt.into())))
    }

    fn find_result(&mut self, key: WorkKey, app: &mut AppContext) -> Option<Navigation> {
        match (self.finding_result.finished(), app.storage.store.clone()) {
            (Some(Some(WorkRecord::Drill(attempt))), _) => Some(Navigation::Replace(Destination::Debrief(attempt))),
            (Some(_), _) | (None, None) => Some(Navigation::Pop),
            (None, Some(_)) if self.finding_result.is_running() => None,
            (None, Some(store)) => {
                let find = move || WorkRecord::every_one_in(&store).whole.into_iter().find(|it| it.key() == key);
                self.finding_result = app.storage.disk.add(find);
                None
            }
        }
    }

    /// Returns whether the trainee is leaving, which they may not do while the station is theirs to work.
    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> bool {
        let may_leave = !self.was_connected || self.world.seat.run.is_over();
        let back = ui.add_enabled(may_leave, egui::Button::new(app.back_target.button_label()));
        let is_leaving = back.on_disabled_hover_text(tr!("join_screen-room-stay")).clicked();
        ui.label(theme::strong(&self.world.sim().station().name, 15.0));
        ui.separator();
        self.workplace.tabs(ui, self.world.sim(), app);
        bars::row_end(ui, |ui| {
            app.settings_menu(ui);
            self.shows_briefing |= ui.button(tr!("drill_screen-briefing")).clicked();
            let collars = ui.checkbox(self.workplace.stage.panel.collar_mode(), tr!("drill_screen-collars"));
            collars.on_hover_text(tr!("workplace-row-collars-tooltip"));
        });
        is_leaving
    }
}
