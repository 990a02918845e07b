//! The instructor's live class: starting it, the code, the wall of panels, one trainee's panel, and the model room.

mod ending;
mod invitation;
mod order;
mod orders;
mod reach;
mod room_page;
mod seat_page;
mod setup;
mod standing;
mod station_watch;
mod tile;
mod wall;
mod work_card;

use std::path::Path;

use eframe::egui::{self, RichText, Ui};

use crate::basics::message::{Message, message};
use crate::classroom::AttemptMarker;
use crate::classroom::live::{ClassView, Host};
use crate::gui::shell::live::Hosting;
use crate::gui::shell::navigation::{Destination, Navigation};
use crate::gui::shell::question_card::Consent;
use crate::gui::shell::station_courses::LibraryCourses;
use crate::gui::shell::{AppContext, bars, labels, theme};
use crate::gui::views::reading;
use crate::gui::views::roster_preview::RosterOrigin;
use crate::storage::LoadedFiles;
use crate::text::tr;
use orders::OrderControls;
use reach::Reach;
use room_page::RoomPage;
use seat_page::SeatPage;
use setup::SetupPage;
use standing::Audience;
use wall::Wall;
use work_card::{WorkCard, WorkChoice};

#[derive(Clone, Copy, PartialEq, Eq)]
enum ClassTab {
    Code,
    Wall,
    ModelRoom,
}

/// The instructor's screen of a live class. The class itself is in the `AppContext`, and stays open when this is left.
pub struct LiveClassScreen {
    /// The instructor's own drills and assignments.
    own: AttemptMarker,
    station_courses: LibraryCourses,
    /// It is `None` while a class is open.
    setup: Option<SetupPage>,
    tab: ClassTab,
    wall: Wall,
    for_everyone: OrderControls,
    /// The trainee whose panel is shown in place of the wall.
    seat: Option<SeatPage>,
    room: RoomPage,
    work_card: Option<WorkCard>,
    reach: Option<Reach>,
    is_asking_to_end: bool,
}

impl LiveClassScreen {
    pub fn new(app: &mut AppContext) -> Self {
        app.live.unfinished.class = None;
        let mut screen = Self {
            own: AttemptMarker::default(),
            station_courses: LibraryCourses::default(),
            setup: None,
            tab: ClassTab::Wall,
            wall: Wall::default(),
            for_everyone: OrderControls::default(),
            seat: None,
            room: RoomPage::new(app.fresh_seed()),
            work_card: None,
            reach: None,
            is_asking_to_end: false,
        };
        screen.read_library(app);
        screen
    }

    pub fn read_library(&mut self, app: &mut AppContext) {
        let (own, damaged) = AttemptMarker::own(app.storage.library.as_ref());
        app.report_damaged(LoadedFiles::<()> { whole: vec![], damaged });
        self.station_courses = LibraryCourses::begin(&own, app);
        self.own = own;
    }

    /// Takes a roster that has been dropped on the window. Returns false if no class is being set up.
    pub fn take_roster(&mut self, path: &Path) -> bool {
        self.setup.as_mut().map(|setup| setup.import_roster(RosterOrigin::File(path.to_owned()))).is_some()
    }

    pub fn can_be_presented(&self) -> bool {
        self.setup.is_none()
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        self.station_courses.add_to(&mut self.own);
        let Some(class) = app.host().map(Host::view) else { return self.show_without_class(ui, app) };
        if self.setup.take().is_some() {
            (self.tab, self.seat, self.reach) = (ClassTab::Code, None, None);
        }
        let from_bar = bars::top(ui, "live-class", |ui| self.top_bar(ui, &class, app));
        self.reach.take_if(|reach| app.presenting.is_on() || !reach.show(ui));
        if self.tab != ClassTab::Wall || self.seat.is_some() {
            raised_hands(ui, &class);
        }
        self.page(ui, &class, app).unwrap_or_else(|refusal| app.notify(refusal));
        let from_card = self.start_work(ui, &class, app);
        if let Some(consent) = self.is_asking_to_end.then(|| ending::ask(ui, &class)).flatten() {
            self.is_asking_to_end = false;
            if consent == Consent::Given {
                let folder = app.host()?.results_folder().to_owned();
                app.end_class();
                return Some(Navigation::Replace(Destination::ClassroomWithPath(folder)));
            }
        }
        from_bar.or(from_card)
    }

    fn show_without_class(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        let is_leaving = bars::top(ui, "start-class", |ui| {
            let is_leaving = ui.button(app.back_target.button_label()).clicked();
            ui.label(theme::strong(tr!("live_screen-title"), 16.0));
            bars::row_end(ui, |ui| app.settings_menu(ui));
            is_leaving
        });
        match app.live.hosting {
            Hosting::Closed => {
                self.setup.get_or_insert_with(|| SetupPage::new(app)).show(ui, &self.own.assignments, app)
            }
            Hosting::Opening | Hosting::Open(_) | Hosting::Ending => {
                reading::page(ui, "class-opening", |ui| reading::waiting(ui, tr!("live_screen-please-wait")));
            }
        }
        is_leaving.then_some(Navigation::Pop)
    }

    fn top_bar(&mut self, ui: &mut Ui, class: &ClassView, app: &mut AppContext) -> Option<Navigation> {
        let is_projected = app.presenting.is_on();
        let back =
            |ui: &mut Ui| ui.button(app.back_target.button_label()).on_hover_text(tr!("live_screen-back-tooltip"));
        let mut next = (!is_projected && back(ui).clicked()).then_some(Navigation::Pop);
        for (tab, title) in [
            (ClassTab::Code, tr!("live_screen-code-tab")),
            (ClassTab::Wall, tr!("live_screen-wall-tab")),
            (ClassTab::ModelRoom, tr!("live_screen-room-tab")),
        ] {
            let is_open = self.tab == tab && self.seat.is_none();
            if ui.selectable_label(is_open, RichText::new(title).size(16.0)).clicked() {
                (self.tab, self.seat, self.reach) = (tab, None, None);
            }
        }
        let host = app.host()?;
        if !is_projected && ui.button(tr!("live_screen-results")).clicked() {
            next = Some(Navigation::Push(Destination::ClassroomWithPath(host.results_folder().to_owned())));
        }
        let pause = match class.is_paused {
            true => egui::Button::new(RichText::new(tr!("live_screen-resume")).color(theme::INK)).fill(theme::AMBER),
            false => egui::Button::new(tr!("live_screen-pause")),
        };
        if ui.add(pause).on_hover_text(tr!("live_screen-pause-tooltip")).clicked() {
            host.set_paused(!class.is_paused);
            ui.ctx().request_repaint();
        }
        bars::row_end(ui, |ui| {
            app.settings_menu(ui);
            app.presenting.button(ui);
            self.is_asking_to_end |= !is_projected && ui.button(tr!("live_screen-end")).clicked();
        });
        next
    }

    fn page(&mut self, ui: &mut Ui, class: &ClassView, app: &mut AppContext) -> Result<(), Message> {
        let Some(host) = app.host() else { return Ok(()) };
        let audience = if app.presenting.is_on() { Audience::Class } else { Audience::Instructor };
        let opened = self.seat.as_ref().and_then(|page| class.seats.iter().find(|seat| seat.number == page.number));
        self.seat.take_if(|_| opened.is_none());
        let reach = match (self.seat.as_mut().zip(opened), self.tab) {
            (Some((page, seat)), _) => page.show(ui, host, seat, audience, app),
            (None, ClassTab::Code) => {
                invitation::show(ui, host, class);
                None
            }
            (None, ClassTab::Wall) => self.wall_page(ui, host, class, audience, app),
            (None, ClassTab::ModelRoom) => return self.room.show(ui, class, audience, app),
        };
        self.reach = reach.inspect(|_| ui.ctx().request_repaint()).or(self.reach.take());
        Ok(())
    }

    fn wall_page(
        &mut self,
        ui: &mut Ui,
        host: &Host,
        class: &ClassView,
        audience: Audience,
        app: &AppContext,
    ) -> Option<Reach> {
        let mut reach = None;
        bars::top(ui, "for-everyone", |ui| {
            if audience == Audience::Instructor {
                ui.label(theme::strong(tr!("live_screen-for-everyone"), 14.0));
                if ui.button(tr!("live_screen-start-work")).clicked() {
                    self.work_card = Some(WorkCard::new(app.settings.panel));
                }
                reach = self.for_everyone.show(ui, host, &class.seats);
            }
            let connected = class.seats.iter().filter(|seat| seat.is_connected).count();
            let words =
                tr!("live_screen-summary", connected, count = class.seats.len(), code = host.code().to_string());
            bars::row_end(ui, |ui| ui.label(theme::quiet(words)));
        });
        egui::CentralPanel::default().frame(theme::bar()).show(ui, |ui| {
            if class.seats.is_empty() {
                ui.label(theme::quiet(tr!("live_screen-empty-wall")).size(16.0));
            } else if let Some(number) = self.wall.show(ui, &class.seats, audience, app.settings.shapes) {
                (self.seat, self.reach) = (Some(SeatPage::new(number)), None);
                ui.ctx().request_repaint();
            }
        });
        reach
    }

    fn start_work(&mut self, ui: &Ui, class: &ClassView, app: &mut AppContext) -> Option<Navigation> {
        let choice = self.work_card.as_mut()?.show(ui, &self.own, class, app)?;
        ui.ctx().request_repaint();
        match choice {
            // The card stays open, and lists the new assignment when the instructor comes back.
            WorkChoice::SetWork => return Some(Navigation::Push(Destination::SetWork)),
            WorkChoice::Start(assignment) => {
                app.host()?.start_assignment(&assignment);
                app.notify(message!("live_screen-started", title = assignment.title));
            }
            WorkChoice::Nothing => {}
        }
        self.work_card = None;
        None
    }
}

/// A bar that names those who have raised a hand, for the pages that have no tiles.
fn raised_hands(ui: &mut Ui, class: &ClassView) {
    let raised = class.seats.iter().filter(|seat| seat.hand_raised_at.is_some());
    let trainees: Vec<_> = raised.map(|seat| seat.trainee.clone()).collect();
    if !trainees.is_empty() {
        let words = tr!("live_screen-hands-of", count = trainees.len(), trainees = labels::trainees(&trainees));
        bars::fitted(ui, egui::Panel::bottom("raised-hands"), |ui| {
            ui.label(theme::strong(words, 15.0).color(standing::HAND));
        });
    }
}
