//! The station master's workplace: the panel, desk, clock and commentary. Free practice and drills both use it.

mod band;
mod clock;
mod commentary;
mod trains;

use std::time::Duration;

use eframe::egui::{self, Key, Ui};

use crate::basics::message::{Message, message};
use crate::gui::shell::{AppContext, bars, keys, theme};
use crate::gui::views::block::BlockTable;
use crate::gui::views::control_id::ControlId;
use crate::gui::views::desk::{self, Desk, DeskTab};
use crate::gui::views::instructor::{DeskPlacement, InstructorDesk};
use crate::gui::views::linked_text;
use crate::gui::views::station_view::{BandContents, StationView};
use crate::gui::views::steady_text::{self, TextSizes};
use crate::railway::sim::{Action, Event, Pace, Sim};
use crate::text::{HasWords, capitalised, tr};
use crate::training::{DrillMode, Finding};
use clock::Clock;
use commentary::Commentary;

/// The fastest pace at which the field view follows trains. Above it, the view would zoom in and out too quickly.
const FASTEST_FOLLOWED: Pace = Pace::times(4);
/// In a narrower window, the commentary goes under the clock.
const LEAST_WIDTH_FOR_ONE_ROW: f32 = 860.0;

/// A running station that the workplace shows and acts on, such as a drill or free practice.
pub trait World {
    fn sim(&self) -> &Sim;
    fn tick(&mut self);
    fn act(&mut self, action: &Action);
    fn take_events(&mut self) -> Vec<Event>;
    /// Runs on to the next thing that needs the user, or says why time cannot be skipped.
    fn skip(&mut self) -> Result<(), Message>;

    /// Carries out an action of the instructor.
    fn intervene(&mut self, action: &Action) {
        self.act(action);
    }

    /// A second copy of the station, which has the other circuits and is given the same actions.
    fn twin(&self) -> Option<&Sim> {
        None
    }

    /// An action that the twin's panel has refused.
    fn twin_refusal(&self) -> Option<crate::railway::panel::PanelRefusal> {
        None
    }

    /// Whether the user has to find out for himself which train is approaching.
    fn has_train_to_identify(&self) -> bool {
        false
    }

    /// The grader's findings so far, or `None` if nobody is being graded.
    fn findings(&self) -> Option<&[Finding]> {
        None
    }
}

/// How much more than a real station master the user is shown.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum AidLevel {
    /// The panel, and what people say.
    Bare,
    /// Also the field, the timers, and the reasons for refusals.
    Explained,
    /// Also the meaning of each bell code.
    Taught,
    /// Also the faults themselves.
    Everything,
}

impl From<DrillMode> for AidLevel {
    fn from(mode: DrillMode) -> Self {
        match mode {
            DrillMode::Learn => Self::Taught,
            DrillMode::Practise => Self::Explained,
            DrillMode::Assess => Self::Bare,
        }
    }
}

/// Everything that the user sees and works while running a station.
pub struct Workplace {
    pub stage: StationView,
    twin_view: Option<StationView>,
    pub desk: Desk,
    /// The instructor's desk, or `None` if a trainee is working alone.
    pub instructor: Option<InstructorDesk>,
    pub clock: Clock,
    pub commentary: Commentary,
    aids: AidLevel,
    /// The user's actions in this frame. They are carried out at the end of the frame.
    pub actions: Vec<Action>,
    events: Vec<Event>,
    wants_skip: bool,
    /// The pace of this frame, or `None` while the clock is stopped.
    pace: Option<Pace>,
    /// Whether a card covers the panel.
    is_covered: bool,
    /// Whether the band above the panel has already been drawn in this frame, above the instructor's docked desk.
    is_band_drawn: bool,
    /// The height that the band and the panel share.
    room: f32,
    /// Whether the user has opened the field view in a window that is too low to show it with the panel.
    does_field_cover_panel: bool,
}

impl Workplace {
    pub fn new(sim: &Sim, aids: AidLevel, greeting: &str) -> Self {
        let mut desk = Desk::new(BlockTable::new(sim, aids >= AidLevel::Taught));
        if sim.block().is_on() {
            desk.open(DeskTab::Block);
        }
        Self {
            stage: StationView::new(sim),
            twin_view: None,
            instructor: None,
            desk,
            clock: Clock::default(),
            commentary: Commentary::new(greeting, aids),
            aids,
            actions: vec![],
            events: vec![],
            wants_skip: false,
            pace: None,
            is_covered: false,
            is_band_drawn: false,
            room: f32::INFINITY,
            does_field_cover_panel: false,
        }
    }

    /// Runs the clock, and must be called first in a frame. The clock is stopped while a card covers the panel.
    pub fn advance(&mut self, world: &mut impl World, frame: Duration, is_covered: bool) {
        self.is_covered = is_covered;
        self.pace = self.pace_now();
        self.events = self.clock.run(world, frame, self.pace);
        // The class is not told of the faults that the instructor sets.
        self.commentary.aids =
            if self.placing() == DeskPlacement::Closed { self.aids } else { self.aids.min(AidLevel::Taught) };
        self.commentary.follow(&self.events, world);
        if self.pace > self.pace_now() {
            self.commentary.add_clock_notice();
        } else if self.pace > Some(Pace::REAL) {
            self.commentary.remove_clock_notice();
        }
    }

    fn pace_now(&self) -> Option<Pace> {
        self.clock.pace_now(self.is_hand_busy()).filter(|_| !self.is_covered)
    }

    pub fn placing(&self) -> DeskPlacement {
        self.instructor.as_ref().map_or(DeskPlacement::Closed, |desk| desk.placing)
    }

    /// Whether the window is being shown to a class. It then has only the panel and large captions.
    pub fn is_projected(&self, app: &AppContext) -> bool {
        app.presenting.is_on() || self.placing() == DeskPlacement::OwnWindow
    }

    /// Shows the instructor's desk, and carries out what is done on it. When the desk has its own window, `foot` is
    /// shown under its clock.
    pub fn instructors_desk<W: World>(
        &mut self,
        ui: &mut Ui,
        world: &mut W,
        app: &mut AppContext,
        mut foot: impl FnMut(&mut Ui, &W),
    ) {
        // The registers and instruments need the whole width, so the instructor's docked desk goes under them.
        self.measure_room(ui);
        let band = self.band(world, app);
        let is_docked = self.placing() == DeskPlacement::Docked;
        self.is_band_drawn = is_docked && band == BandContents::Desk && !self.covers_panel(band);
        if self.is_band_drawn {
            self.show_band_above_instructor(ui, band, world.sim(), app);
        }
        let is_hidden = is_docked && self.covers_panel(band);
        let Some(desk) = self.instructor.as_mut().filter(|_| !is_hidden) else { return };
        desk.attach_to(&mut self.stage.panel);
        let actions = desk.show(ui, world.sim(), world.findings(), |ui| {
            ui.horizontal_wrapped(|ui| {
                self.wants_skip |= self.clock.controls(ui, world.sim());
                app.presenting.button(ui);
            });
            foot(ui, world);
        });
        desk.attach_to(&mut self.stage.panel);
        actions.iter().for_each(|action| world.intervene(action));
        if !actions.is_empty() {
            ui.ctx().request_repaint();
        }
    }

    fn is_hand_busy(&self) -> bool {
        self.stage.panel.is_held() || self.desk.block.is_being_beaten()
    }

    pub fn status_bar(&mut self, ui: &mut Ui, sim: &Sim, app: &mut AppContext) {
        if self.is_projected(app) {
            return self.captions(ui, sim, app);
        }
        bars::fitted(ui, egui::Panel::bottom("status"), |ui| {
            if ui.available_width() < LEAST_WIDTH_FOR_ONE_ROW {
                ui.spacing_mut().item_spacing.y = 2.0;
                ui.horizontal(|ui| self.clock_and_calls(ui, sim));
                return self.show_commentary(ui, sim, TextSizes { usual: 14.0, least: 12.0 }, 29.0);
            }
            ui.horizontal_top(|ui| {
                let (room, centred) = (egui::vec2(0.0, 43.0), egui::Layout::left_to_right(egui::Align::Center));
                ui.allocate_ui_with_layout(room, centred, |ui| self.clock_and_calls(ui, sim));
                ui.add_space(6.0);
                ui.vertical(|ui| self.show_commentary(ui, sim, TextSizes { usual: 15.0, least: 12.0 }, 43.0));
            });
        });
    }

    /// Shows the clock, and the button that answers whoever is calling.
    fn clock_and_calls(&mut self, ui: &mut Ui, sim: &Sim) {
        self.wants_skip |= self.clock.controls(ui, sim);
        desk::answer_menu(ui, sim, &mut self.actions);
    }

    fn show_commentary(&self, ui: &mut Ui, sim: &Sim, sizes: TextSizes, height: f32) {
        if sim.field().lineside().worksites.is_empty() {
            return self.commentary_text(ui, sim, sizes, height);
        }
        ui.horizontal_top(|ui| {
            repair_notice(ui, sim, sizes.least);
            ui.vertical(|ui| self.commentary_text(ui, sim, sizes, height));
        });
    }

    fn commentary_text(&self, ui: &mut Ui, sim: &Sim, sizes: TextSizes, height: f32) {
        let text = self.commentary.text(sim, self.stage.panel.latched());
        steady_text::show(ui, height, &[text.text()], sizes, |ui, size| {
            let spare = height - steady_text::height_of(ui, text.text(), size, ui.available_width());
            ui.add_space((spare / 2.0).floor().max(0.0));
            linked_text::label(ui, text.clone().size(size));
        });
    }

    fn captions(&mut self, ui: &mut Ui, sim: &Sim, app: &mut AppContext) {
        let size = if ui.available_height() < 600.0 { 18.0 } else { 26.0 };
        bars::fitted(ui, egui::Panel::bottom("captions"), |ui| {
            ui.horizontal_wrapped(|ui| {
                self.wants_skip |= self.clock.controls(ui, sim);
                ui.separator();
                self.tabs(ui, sim, app);
                if app.presenting.is_on() {
                    app.presenting.button(ui);
                }
                app.settings_menu(ui);
            });
            self.show_commentary(ui, sim, TextSizes { usual: size, least: (size * 0.7).round() }, size * 2.5);
        });
    }

    /// Rings these controls, on the panel and on the desk. If the next one is on a covered panel, the panel is uncovered.
    pub fn point_out(&mut self, controls: Vec<ControlId>) {
        if controls != self.stage.panel.pointed_out && matches!(controls.first(), Some(ControlId::Panel(_))) {
            self.uncover_panel();
        }
        self.stage.panel.pointed_out.clone_from(&controls);
        self.clock.pointed_out.clone_from(&controls);
        self.desk.pointed_out = controls;
    }

    pub fn skip_ahead(&mut self) {
        self.wants_skip = true;
    }

    /// Shows the row of trains and timers. `end` fills the right end of the row.
    pub fn trains_row(&mut self, ui: &mut Ui, sim: &Sim, end: impl FnOnce(&mut Ui, Option<&mut InstructorDesk>)) {
        bars::fitted(ui, egui::Panel::bottom("trains"), |ui| {
            let collar_mode = self.stage.panel.collar_mode();
            trains::row(ui, sim, collar_mode, &mut self.actions, |ui| end(ui, self.instructor.as_mut()));
        });
    }

    /// Shows the panel in the rest of the window, and carries out the user's actions. It must be called last in a
    /// frame.
    pub fn work(&mut self, ui: &mut Ui, world: &mut impl World, app: &mut AppContext) {
        // Whatever is between the panel and the foot of the window is the caption, which the spotlight does not dim.
        app.presenting.caption_top = Some(ui.available_rect_before_wrap().bottom());
        self.show_station(ui, world, app);
        if keys::are_free(ui) {
            let pressed = |key| keys::shortcut(ui, key);
            self.clock.is_paused ^= pressed(Key::P) && !self.clock.is_led;
            self.wants_skip |= pressed(Key::N);
            self.desk.block.take_keys(ui, world.sim(), app, &mut self.actions);
        }
        self.desk.block.send_codes(ui, self.wants_skip, &mut self.actions);
        if self.wants_skip || !self.actions.is_empty() {
            self.carry_out(world);
            ui.ctx().request_repaint();
        }
        let pace = self.pace_now();
        app.play_sounds(pace.map(|_| world.sim()), &self.events);
        if pace.is_some() != self.pace.is_some() {
            ui.ctx().request_repaint();
        }
        if let Some(pace) = pace {
            let is_field_seen = self.band(world, app) == BandContents::Field
                || world.twin().is_some()
                || self.placing() != DeskPlacement::Closed;
            let is_animated = is_field_seen
                && [world.sim()].into_iter().chain(world.twin()).any(|sim| sim.field().is_anything_moving());
            ui.ctx().request_repaint_after(self.clock.next_frame(world.sim(), pace, is_animated));
        }
    }

    fn carry_out(&mut self, world: &mut impl World) {
        self.actions.drain(..).for_each(|action| world.act(&action));
        let skipped = match std::mem::take(&mut self.wants_skip) {
            true if self.stage.panel.is_held() => Err(message!("workplace-clock-let-go-first")),
            true => world.skip(),
            false => Ok(()),
        };
        if let Err(why_not) = skipped {
            self.commentary.warn(&why_not.to_string());
        }
        let events = world.take_events();
        self.commentary.follow(&events, world);
        self.events.extend(events);
    }
}

/// Keeps the lines that are under repair before the SM's eyes, as the written notice on his table would. It stands beside
/// the commentary, because a bar of its own would move the panel under his hand.
fn repair_notice(ui: &mut Ui, sim: &Sim, size: f32) {
    let (sites, lines) = (&sim.field().lineside().worksites, &sim.station().lines);
    let names = match sites.as_slice() {
        [only] => lines[only.line].called.clone(),
        several => several.iter().map(|site| lines[site.line].name.as_str()).collect::<Vec<_>>().join(", "),
    };
    let notice = theme::strong(tr!("instructor-work-notice", names), size).color(theme::AMBER);
    ui.add(egui::Label::new(notice).extend()).on_hover_ui(|ui| {
        for site in sites {
            ui.label(capitalised(&sim.words().line_work(site.line, site.kind)));
        }
    });
}

/// The reason that time cannot be skipped when no event is due.
pub fn nothing_due() -> Message {
    message!("workplace-clock-nothing-due")
}

/// Releases every button that is down. An earlier user, or a run that ended in a crash, may have left some down.
pub fn release_all_buttons(world: &mut impl World) {
    let sim = world.sim();
    let down = crate::railway::controls::Button::all(sim.station(), sim.setup().panel_type)
        .into_iter()
        .filter(|&button| sim.panel().is_down(button));
    down.collect::<Vec<_>>().into_iter().for_each(|button| world.act(&Action::Release(button)));
}
