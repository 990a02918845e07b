//! The course: who is training, how far they have got, and which lesson or drill to take next.

mod chosen;
mod list;
mod records;

use std::sync::Arc;

use eframe::egui::{self, Key, RichText, Ui};

use crate::basics::source::{FileError, one_line};
use crate::classroom::{RosterEntry, name_key};
use crate::gui::shell::navigation::{Destination, Navigation};
use crate::gui::shell::station_courses::CourseTrial;
use crate::gui::shell::trainee_records::RecordReading;
use crate::gui::shell::{AppContext, bars, labels, theme};
use crate::gui::views::earlier_marks::EarlierMarks;
use crate::gui::views::menus::guarded_button;
use crate::gui::views::{left_out_drills, reading};
use crate::railway::station::{PanelType, Station};
use crate::storage::CourseProgress;
use crate::text::{Named, tr};
use crate::training::lesson::LessonId;
use crate::training::{Drill, DrillMode, Exercise, LeftOutDrill, SHIFT_HOURS, StationCourse};
use list::CourseEntry;
use records::CourseRecords;

/// The card of the chosen drill has this width, unless that is more than this share of the window.
const CHOSEN_WIDTH: f32 = 410.0;
const MOST_CHOSEN_SHARE: f32 = 0.52;
const NAME_BOX_SIZE: [f32; 2] = [190.0, 24.0];

/// The screen that lists the lessons and the drills with a trainee's progress, and starts them.
pub struct CourseScreen {
    course: Vec<Drill>,
    /// The name of the station that the drills have been fitted to. None for the main course.
    station_name: Option<String>,
    /// The drills that the station's course does not have.
    left_out: Vec<LeftOutDrill>,
    /// The station's course while it is being worked out.
    trial: Option<CourseTrial>,
    records: CourseRecords,
    reading: RecordReading<Result<CourseRecords, FileError>>,
    /// The drill to choose once the records have been read, with its seed if that is fixed.
    wanted: Option<(Drill, Option<u64>)>,
    earlier_marks: EarlierMarks,
    new_name: String,
    chosen: Option<Exercise>,
    mode: DrillMode,
    /// The length that has been chosen for a shift.
    hours: u8,
}

impl CourseScreen {
    pub fn new() -> Self {
        Self {
            course: vec![],
            station_name: None,
            left_out: vec![],
            trial: None,
            records: CourseRecords::default(),
            reading: RecordReading::Due,
            wanted: None,
            earlier_marks: EarlierMarks::default(),
            new_name: String::new(),
            chosen: None,
            mode: DrillMode::Learn,
            hours: SHIFT_HOURS[0],
        }
    }

    pub fn at(station: &Arc<Station>) -> Self {
        Self { trial: Some(CourseTrial::new(station.clone())), station_name: Some(station.name.clone()), ..Self::new() }
    }

    /// The main course, with this drill chosen. Without a seed, a variant is picked at random.
    pub fn with_drill(drill: Drill, seed: Option<u64>) -> Self {
        Self { wanted: Some((drill, seed)), ..Self::new() }
    }

    fn show_course_at(&mut self, station: Option<&Arc<Station>>, app: &mut AppContext) {
        self.course = if station.is_some() { vec![] } else { self.records.main_course.clone() };
        (self.left_out, self.trial) = (vec![], station.cloned().map(CourseTrial::new));
        (self.station_name, self.chosen) = (station.map(|station| station.name.clone()), None);
        self.choose_suggestion(app);
    }

    /// Has the records read again when the screen is next drawn.
    pub fn forget_records(&mut self) {
        // The journals are unlocked first. A locked journal is taken to be in use by another copy of the program.
        self.records.unfinished.clear();
        self.reading = RecordReading::Due;
    }

    fn take_records(&mut self, records: CourseRecords, app: &mut AppContext) {
        self.records = records;
        if self.station_name.is_none() {
            self.course.clone_from(&self.records.main_course);
        }
        if let Some((drill, seed)) = self.wanted.take() {
            return self.choose(&drill, seed, app);
        }
        // A drill that has only been learnt, or not passed, is offered again.
        let last_chosen = self.chosen.take().map(|exercise| exercise.drill);
        match last_chosen.filter(|drill| self.progress(app).best(drill) <= Some(DrillMode::Learn)) {
            Some(drill) => self.choose(&drill, None, app),
            None => self.choose_suggestion(app),
        }
    }

    fn progress(&self, app: &AppContext) -> CourseProgress<'_> {
        CourseProgress { course: &self.course, attempts: &self.records.attempts, panel_type: app.settings.panel }
    }

    /// The lesson that the trainee should take before this drill. One who has passed the drill needs none.
    fn lesson_needed(&self, drill: &Drill, progress: &CourseProgress<'_>) -> Option<LessonId> {
        drill.lesson().filter(|_| progress.best(drill).is_none())?.first_needed(&self.records.lessons_done)
    }

    fn choose_suggestion(&mut self, app: &mut AppContext) {
        let progress = self.progress(app);
        if let Some(drill) = progress.suggestion().or(progress.drills().last()).cloned() {
            self.choose(&drill, None, app);
        }
    }

    fn choose(&mut self, drill: &Drill, seed: Option<u64>, app: &mut AppContext) {
        self.mode = self.progress(app).mode_for(drill);
        let exercise = drill.exercise(
            drill.panel_type_for(Some(app.settings.panel)),
            seed.unwrap_or_else(|| app.fresh_seed()),
            None,
        );
        self.chosen = app.report_error(exercise);
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        if let Some(read) = self.reading.poll(app, CourseRecords::read) {
            let records = app.report_error(read).unwrap_or_default();
            self.take_records(records, app);
        }
        if !self.reading.has_ended() {
            return show_wait(ui, app);
        }
        let left = bars::top(ui, "trainee", |ui| self.top_bar(ui, app));
        let resumed = self.offer_unfinished(ui, app);
        if let Some(StationCourse { drills, left_out }) = self.trial.as_mut().and_then(|trial| trial.poll(app)) {
            (self.course, self.left_out, self.trial) = (drills, left_out, None);
            self.choose_suggestion(app);
        }
        if self.trial.is_some() || self.station_name.is_some() && self.course.is_empty() {
            reading::page(ui, "no-drills", |ui| self.page_without_drills(ui));
            return resumed.map(Navigation::Push).or(left);
        }
        let width = CHOSEN_WIDTH.min(ui.available_width() * MOST_CHOSEN_SHARE);
        let side = theme::strip(egui::Panel::right("chosen-drill")).exact_size(width).resizable(false);
        let mut opened = side.show(ui, |ui| theme::card().show(ui, |ui| self.chosen_drill(ui, app)).inner).inner;
        match egui::CentralPanel::default().frame(theme::bar()).show(ui, |ui| self.skills(ui, app)).inner {
            Some(CourseEntry::Lesson(id)) => {
                opened = self.course.first().map(|drill| Destination::lesson_for(id, drill, app.settings.panel));
            }
            Some(CourseEntry::Drill(index)) => {
                self.choose(&self.course[index].clone(), None, app);
                ui.ctx().request_repaint();
            }
            None => {}
        }
        resumed.or(opened).map(Navigation::Push).or(left)
    }

    /// Shows how far the station's drills have been tried, or else why it has none.
    fn page_without_drills(&self, ui: &mut Ui) {
        let Some(trial) = &self.trial else {
            ui.label(RichText::new(tr!("training-left-out-no-drills")).size(16.0));
            return left_out_drills::show(ui, &self.left_out);
        };
        reading::waiting(ui, tr!("training-left-out-trying", station = trial.station().name));
        ui.add(egui::ProgressBar::new(trial.fraction()).desired_height(10.0))
            .accessible_name(tr!("training-left-out-progress"));
    }

    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        let next = ui.button(app.back_target.button_label()).clicked().then_some(Navigation::Pop);
        self.course_menu(ui, app);
        self.trainee_controls(ui, app);
        let wants_progress = ui.button(tr!("progress_screen-title")).clicked();
        bars::row_end(ui, |ui| {
            app.settings_menu(ui);
            for panel_type in PanelType::ALL.into_iter().rev() {
                if ui.selectable_value(&mut app.settings.panel, panel_type, panel_type.name()).changed() {
                    self.choose_suggestion(app);
                }
            }
        });
        next.or(wants_progress.then_some(Navigation::Push(Destination::Progress)))
    }

    fn course_menu(&mut self, ui: &mut Ui, app: &mut AppContext) {
        let title = self
            .station_name
            .as_ref()
            .map_or_else(|| tr!("course_screen-title"), |station| tr!("course_screen-title-at-station", station));
        ui.menu_button(theme::strong(title, 16.0), |ui| {
            let stations = [None].into_iter().chain(self.records.stations.clone().into_iter().map(Some));
            let is_clicked = |station: &Option<Arc<Station>>| {
                ui.button(station.as_ref().map_or_else(
                    || tr!("course_screen-main-course"),
                    |station| tr!("course_screen-at-station", station = station.name),
                ))
                .clicked()
            };
            stations.filter(is_clicked).for_each(|station| self.show_course_at(station.as_ref(), app));
        });
    }

    fn trainee_controls(&mut self, ui: &mut Ui, app: &mut AppContext) {
        // In a live class the name is that of the seat.
        if let Some(trainee) = app.seated_trainee() {
            ui.label(tr!("course_screen-trainee"));
            ui.label(&trainee.name);
            return;
        }
        let mut picked = None;
        // The name is a separate piece of text, since one written right to left would reverse the words around it.
        ui.menu_button((tr!("course_screen-trainee"), labels::trainee(app.trainee()), "▾"), |ui| {
            if self.records.trainees.is_empty() {
                ui.label(tr!("course_screen-no-trainees"));
            }
            egui::ScrollArea::vertical().id_salt("course").show(ui, |ui| {
                picked = self
                    .records
                    .trainees
                    .iter()
                    .filter(|name| ui.button(labels::trainee(name)).clicked())
                    .last()
                    .cloned()
            });
        });
        let field = ui.add_sized(
            NAME_BOX_SIZE,
            egui::TextEdit::singleline(&mut self.new_name).hint_text(tr!("course_screen-new-trainee")).char_limit(100),
        );
        let is_entered = field.accessible_name(tr!("course_screen-new-trainee")).lost_focus()
            && ui.input(|input| input.key_pressed(Key::Enter));
        let name = one_line(&self.new_name);
        if (ui.add_enabled(!name.is_empty(), egui::Button::new(tr!("course_screen-add-trainee"))).clicked()
            || is_entered)
            && !name.is_empty()
        {
            let known = self.records.trainees.iter().find(|known| name_key(known) == name_key(&name));
            picked = Some(known.cloned().unwrap_or(name));
            self.new_name.clear();
        }
        if let Some(name) = picked {
            let is_new = !self.records.trainees.contains(&name);
            app.settings.trainee = Some(name);
            if is_new {
                app.note_trainee(None);
            }
            self.chosen = None;
            self.forget_records();
            ui.ctx().request_repaint();
        }
    }

    fn offer_unfinished(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Destination> {
        let header =
            self.records.unfinished_assigned.as_ref().or(self.records.unfinished.last().map(|it| &it.header))?;
        let offer = tr!("course_screen-unfinished", drill = header.title, began = header.began);
        let owner = RosterEntry { name: labels::trainee(&header.trainee), number: header.number.clone() }.label();
        let assignment = header.assigned.as_ref().map(|terms| terms.id.clone());
        let banner = egui::Panel::top("unfinished").frame(theme::bar().fill(theme::CARD)).show(ui, |ui| {
            let row = ui.horizontal_wrapped(|ui| {
                ui.label(theme::strong(&owner, 15.0).color(theme::AMBER));
                ui.label(RichText::new(offer).color(theme::AMBER));
                if let Some(id) = assignment {
                    let is_clicked = ui.button(tr!("course_screen-open-its-assignment")).clicked();
                    return is_clicked.then_some(Destination::AssignmentGiven(id));
                }
                if ui.button(tr!("course_screen-resume")).clicked() {
                    return self.records.unfinished.pop().map(Destination::resuming);
                }
                let (warning, confirmation) =
                    (tr!("course_screen-give-up-warning", trainee = owner), tr!("course_screen-give-up-confirm"));
                if guarded_button(ui, &tr!("course_screen-give-up"), Some([&warning, &confirmation]))
                    && let Some(unfinished) = self.records.unfinished.pop()
                {
                    app.discard_journal(unfinished.journal);
                }
                None
            });
            row.inner
        });
        banner.inner
    }
}

fn show_wait(ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
    let is_leaving = bars::top(ui, "course-wait", |ui| {
        let is_leaving = ui.button(app.back_target.button_label()).clicked();
        bars::row_end(ui, |ui| app.settings_menu(ui));
        is_leaving
    });
    reading::page(ui, "course-wait", |ui| reading::waiting(ui, tr!("progress_screen-reading")));
    is_leaving.then_some(Navigation::Pop)
}
