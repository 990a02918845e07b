//! The first screen: choose a panel, and what to do on it.

mod assigned;

use std::sync::Arc;

use eframe::egui::{self, Align2, Rect, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, vec2};

use crate::gui::shell::files::{self, PathDialog, WantedPath};
use crate::gui::shell::navigation::{Destination, Navigation};
use crate::gui::shell::trainee_records::{RecordReader, RecordReading, built_in_stations};
use crate::gui::shell::{AppContext, bars, labels, theme};
use crate::gui::views::panel::{PanelUse, PanelView};
use crate::manual::with_one_route_set;
use crate::railway::sim::{Setup, Sim};
use crate::railway::station::{Circuits, PanelType, Station};
use crate::text::{Named, capitalised, tr};
use crate::training::Demonstration;
use crate::training::lesson::LessonId;
use assigned::AssignedWork;

const WIDTH: f32 = 1240.0;
const WIDTH_FOR_FOUR_CARDS: f32 = 840.0;
/// A smaller window has smaller pictures, and each card has its main button straight under its title.
const ROOMY_SIZE: egui::Vec2 = vec2(1150.0, 640.0);

fn is_roomy(ui: &Ui) -> bool {
    (ui.ctx().content_rect().size() - ROOMY_SIZE).min_elem() >= 0.0
}

/// The first screen. It reads its lists from the disk when it is first shown.
#[derive(Default)]
pub struct HomeScreen {
    stations: Vec<Arc<Station>>,
    dialog: PathDialog<()>,
    assigned: AssignedWork,
    records: RecordReading<HomeRecords>,
    /// It is false until the trainee's records have been read.
    is_newcomer: bool,
    /// A picture of the chosen station on each panel type.
    pictures: Vec<(Sim, PanelView)>,
}

impl HomeScreen {
    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        if self.stations.is_empty() {
            self.stations = built_in_stations().to_vec();
        }
        if let Some(HomeRecords { own_stations, is_newcomer }) = self.records.poll(app, HomeRecords::read) {
            self.stations.extend(own_stations);
            self.is_newcomer = is_newcomer;
        }
        let station = self.stations.get(app.practice_station).or(self.stations.first())?.clone();
        if self.pictures.first().is_none_or(|(sim, _)| !Arc::ptr_eq(&sim.setup().station, &station)) {
            self.pictures = PanelType::ALL
                .map(|panel_type| (with_one_route_set(&station, panel_type), PanelView::default()))
                .into();
        }
        self.assigned.poll(app);
        let margin = ((ui.available_width() - WIDTH) / 2.0).max(12.0);
        let in_column = |ui: &Ui| egui::UiBuilder::new().max_rect(ui.max_rect().shrink2(vec2(margin - 10.0, 0.0)));
        // This row has a bar of its own, so that it is always in view.
        let mut next = bars::fitted(ui, egui::Panel::bottom("class-row"), |ui| {
            ui.scope_builder(in_column(ui), |ui| ui.horizontal_wrapped(|ui| self.class_row(ui, app)).inner).inner
        });
        egui::CentralPanel::default().frame(theme::bar()).show(ui, |ui| {
            egui::ScrollArea::vertical().id_salt("home").show(ui, |ui| {
                ui.scope_builder(in_column(ui), |ui| {
                    let (gap, size) = if is_roomy(ui) { (14.0, 18.0) } else { (0.0, 15.0) };
                    ui.add_space(((ui.available_height() - 690.0) / 2.0).max(0.0));
                    heading(ui, app);
                    let reminded = self.assigned.reminders(ui).map(|it| Destination::Assignment(it.into()));
                    ui.add_space(gap);
                    ui.label(theme::strong(tr!("home_screen-choose-panel"), size));
                    self.panel_types(ui, app);
                    ui.add_space(gap);
                    ui.label(theme::strong(tr!("home_screen-choose-activity"), size));
                    next = self.activities(ui, app, &station).or(reminded).or(next.take());
                    ui.label(theme::quiet(tr!("home_screen-disclaimer")).small());
                });
            });
        });
        // This screen is not kept. It is opened afresh on the way back, so that it lists what has been added.
        next.map(Navigation::Replace)
    }

    /// The four cards stand in one row, or in two rows in a narrow window.
    fn activities(&mut self, ui: &mut Ui, app: &mut AppContext, station: &Arc<Station>) -> Option<Destination> {
        const CARDS: usize = 4;
        let in_a_row = if ui.available_width() >= WIDTH_FOR_FOUR_CARDS { CARDS } else { CARDS / 2 };
        let mut next = None;
        for first in (0..CARDS).step_by(in_a_row) {
            ui.columns(in_a_row, |columns| {
                for (index, ui) in (first..).zip(columns) {
                    let chosen = match index {
                        0 => course_card(ui, app, self.is_newcomer),
                        1 => self.practice_card(ui, app, station),
                        2 => demonstration_card(ui, app),
                        _ => quiz_card(ui),
                    };
                    next = next.take().or(chosen);
                }
            });
        }
        next
    }

    fn class_row(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Destination> {
        let mut next = self.dialog.answer(app).and_then(|((), path)| files::destination_for(&path, app));
        ui.label(theme::strong(tr!("home_screen-in-a-class"), 15.0));
        let join =
            if app.seated_trainee().is_some() { tr!("join_screen-your-class") } else { tr!("join_screen-title") };
        if ui.button(join).on_hover_text(tr!("join_screen-title-tooltip")).clicked() {
            next = Some(Destination::JoinClass);
        }
        if ui
            .button(tr!("home_screen-open-assignment"))
            .on_hover_text(tr!("home_screen-open-assignment-tooltip"))
            .clicked()
        {
            self.dialog.ask(
                ui.ctx(),
                tr!("home_screen-open-assignment"),
                WantedPath::File(tr!("home_screen-file-kind"), &["ron", "RON"]),
                (),
            );
        }
        next = next.or(self.assigned.menu(ui).map(|chosen| Destination::Assignment(chosen.into())));
        ui.add_space(24.0);
        ui.label(theme::strong(tr!("home_screen-for-instructors"), 15.0));
        let start = if app.host().is_some() { tr!("live_screen-open-title") } else { tr!("live_screen-title") };
        if ui.button(start).on_hover_text(tr!("live_screen-title-tooltip")).clicked() {
            next = Some(Destination::LiveClass);
        }
        if ui.button(tr!("home_screen-classroom")).on_hover_text(tr!("home_screen-classroom-tooltip")).clicked() {
            next = Some(Destination::Classroom);
        }
        if ui.button(tr!("home_screen-own-station")).on_hover_text(tr!("home_screen-own-station-tooltip")).clicked() {
            next = Some(Destination::Stations);
        }
        next
    }

    fn panel_types(&mut self, ui: &mut Ui, app: &mut AppContext) {
        // In a narrow window the pictures are smaller, and their descriptions take two rows.
        let (picture_height, height) = if is_roomy(ui) { (160.0, 232.0) } else { (60.0, 142.0) };
        ui.columns(self.pictures.len(), |columns| {
            for (ui, (sim, view)) in columns.iter_mut().zip(&mut self.pictures) {
                let panel_type = sim.setup().panel_type;
                let is_chosen = app.settings.panel == panel_type;
                let (area, response) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::click());
                response.widget_info(|| WidgetInfo::selected(Role::RadioButton, true, is_chosen, panel_type.name()));
                if response.clicked() {
                    app.settings.panel = panel_type;
                    ui.ctx().request_repaint();
                }
                let edge = match (is_chosen, response.hovered() || response.has_focus()) {
                    (true, _) => Stroke::new(3.0, theme::AMBER),
                    (false, true) => Stroke::new(2.0, theme::QUIET),
                    (false, false) => Stroke::NONE,
                };
                ui.painter().rect(area, 10.0, theme::CARD, edge, StrokeKind::Inside);
                let font = egui::FontId::proportional(14.0);
                let words = ui.painter().layout(description(panel_type), font, theme::QUIET, area.width() - 28.0);
                let picture =
                    Rect::from_min_size(area.min + vec2(10.0, 10.0), vec2(area.width() - 20.0, picture_height));
                // The pictures are most of the work of this screen, so the window opens first and they follow.
                match ui.ctx().cumulative_frame_nr() {
                    0 => ui.ctx().request_repaint(),
                    _ => _ = view.show(ui, picture, sim, PanelUse::Picture, false),
                }
                let name = if is_chosen { format!("✓ {}", panel_type.name()) } else { panel_type.name() };
                let colour = if is_chosen { theme::AMBER } else { theme::TEXT };
                ui.painter().text(
                    picture.left_bottom() + vec2(4.0, 8.0),
                    Align2::LEFT_TOP,
                    name,
                    theme::bold(18.0),
                    colour,
                );
                ui.painter().galley(picture.left_bottom() + vec2(4.0, 33.0), words, theme::QUIET);
            }
        });
    }

    fn practice_card(&mut self, ui: &mut Ui, app: &mut AppContext, station: &Arc<Station>) -> Option<Destination> {
        let is_started = card(ui, &tr!("home_screen-practice-title"), &tr!("home_screen-practice-button"), |ui| {
            ui.label(tr!("home_screen-practice-description"));
            ui.menu_button(tr!("home_screen-practice-station-menu", station = station.name), |ui| {
                for (index, station) in self.stations.iter().enumerate() {
                    if ui
                        .selectable_value(
                            &mut app.practice_station,
                            index,
                            files::numbered_title(&station.name, station.source.label()),
                        )
                        .changed()
                    {
                        app.settings.circuits = station.options.circuits;
                    }
                }
                ui.label(theme::quiet(tr!("home_screen-practice-yards-are-invented")));
            });
            ui.horizontal_wrapped(|ui| {
                ui.radio_value(
                    &mut app.settings.circuits,
                    Circuits::Old,
                    capitalised(&labels::circuits(Circuits::Old)),
                )
                .on_hover_text(tr!("home_screen-old-circuits-tooltip"));
                ui.radio_value(
                    &mut app.settings.circuits,
                    Circuits::New,
                    capitalised(&labels::circuits(Circuits::New)),
                )
                .on_hover_text(tr!("home_screen-new-circuits-tooltip"));
            });
            let circuits = labels::circuits(station.options.circuits);
            ui.label(theme::quiet(tr!("home_screen-own-circuits", station = station.name, circuits)).size(13.0));
        });
        is_started.then(|| {
            Destination::practice(Setup::new(station.clone(), Some(app.settings.panel), Some(app.settings.circuits)))
        })
    }
}

/// What the home screen reads from the disk.
struct HomeRecords {
    own_stations: Vec<Arc<Station>>,
    /// A newcomer has finished no lesson and no drill.
    is_newcomer: bool,
}

impl HomeRecords {
    fn read(reader: &mut RecordReader) -> Self {
        let is_newcomer = reader.lessons_done().is_empty() && reader.attempts().is_empty();
        Self { own_stations: reader.own_stations(), is_newcomer }
    }
}

/// A newcomer's main button leads to the first lesson, and anyone else's to the course.
fn course_card(ui: &mut Ui, app: &AppContext, is_newcomer: bool) -> Option<Destination> {
    let mut other = None;
    let main = if is_newcomer { tr!("home_screen-first-lesson-button") } else { tr!("home_screen-course-button") };
    let is_started = card(ui, &tr!("home_screen-course-title"), &main, |ui| {
        if let Some(name) = &app.settings.trainee {
            ui.add(egui::Label::new(egui::RichText::new(labels::trainee(name)).color(theme::AMBER)).wrap());
        }
        if is_newcomer {
            ui.label(egui::RichText::new(tr!("home_screen-course-for-newcomers")).color(theme::AMBER));
        } else {
            ui.label(tr!("home_screen-course-description"));
        }
        ui.horizontal_wrapped(|ui| {
            let wants_course = is_newcomer && ui.button(tr!("home_screen-course-button")).clicked();
            let wants_progress = ui.button(tr!("progress_screen-title")).clicked();
            other = wants_course.then_some(Destination::Course).or(wants_progress.then_some(Destination::Progress));
        });
    });
    other.or(is_started.then_some(if is_newcomer { Destination::Lesson(LessonId::FIRST) } else { Destination::Course }))
}

fn quiz_card(ui: &mut Ui) -> Option<Destination> {
    let mut wants_bells = false;
    let is_started = card(ui, &tr!("home_screen-quiz-title"), &tr!("home_screen-quiz-button"), |ui| {
        ui.label(tr!("home_screen-quiz-description"));
        wants_bells = ui.button(tr!("home_screen-bell-codes-button")).clicked();
    });
    if wants_bells {
        return Some(Destination::BellTrainer);
    }
    is_started.then_some(Destination::Quiz)
}

fn heading(ui: &mut Ui, app: &mut AppContext) {
    ui.horizontal(|ui| {
        ui.label(theme::strong(tr!("window-title"), if is_roomy(ui) { 32.0 } else { 22.0 }));
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| app.settings_menu(ui));
    });
    if is_roomy(ui) {
        ui.label(theme::quiet(tr!("home_screen-subtitle")).size(16.0));
    }
}

fn demonstration_card(ui: &mut Ui, app: &mut AppContext) -> Option<Destination> {
    let mut example = None;
    let is_started =
        card(ui, &tr!("home_screen-demonstration-title"), &tr!("home_screen-demonstration-button"), |ui| {
            ui.label(tr!("home_screen-demonstration-description"));
            ui.menu_button(tr!("home_screen-teaching-examples"), |ui| {
                for (name, title) in Demonstration::teaching_examples() {
                    example = example.or(ui.button(title.to_string()).clicked().then_some(name));
                }
            });
        });
    let first = || is_started.then(|| Demonstration::built_in().next())?;
    let demonstration = app.report_error(example.map(Demonstration::open).or_else(first)?)?;
    Some(Destination::Demonstration(demonstration.into(), app.settings.panel))
}

/// Shows a card with one main button. Returns whether that button was clicked.
fn card(ui: &mut Ui, title: &str, button: &str, contents: impl FnOnce(&mut Ui)) -> bool {
    let is_roomy = is_roomy(ui);
    let shown = theme::card().inner_margin(if is_roomy { 18 } else { 10 }).show(ui, |ui| {
        ui.vertical(|ui| {
            ui.set_width(ui.available_width());
            if !is_roomy {
                ui.label(theme::strong(title, 16.0));
                let is_clicked = theme::main_button(ui, button, 14.0).clicked();
                contents(ui);
                return is_clicked;
            }
            ui.scope(|ui| {
                ui.set_min_height(142.0);
                ui.heading(title);
                contents(ui);
            });
            theme::main_button(ui, button, 17.0).clicked()
        })
    });
    shown.inner.inner
}

fn description(panel_type: PanelType) -> String {
    match panel_type {
        PanelType::Siemens => tr!("home_screen-siemens"),
        PanelType::Domino => tr!("home_screen-domino"),
        PanelType::Podanur => tr!("home_screen-podanur"),
    }
}
