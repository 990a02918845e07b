//! The last page: proving the station, and then saving it, practising at it, taking its course and sending it.

use std::sync::Arc;

use eframe::egui::{self, RichText, Ui};

use super::editor::{StationEditor, is_cramped};
use super::keeping::StationExport;
use super::proving::progress_bar;
use super::workspace::central;
use crate::basics::progress::Progress;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::navigation::Destination;
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::left_out_drills;
use crate::gui::views::reading::{self, ScrollKeys};
use crate::railway::station::Station;
use crate::text::tr;
use crate::training::StationCourse;

/// The course of the station, which is worked out only while its page is showing.
#[derive(Default)]
pub(super) struct CourseSurvey {
    found: Option<(Arc<Station>, StationCourse)>,
    working: BackgroundJob<(Arc<Station>, StationCourse)>,
    progress: Arc<Progress>,
}

impl CourseSurvey {
    fn show(&mut self, ui: &mut Ui, station: &Arc<Station>) {
        self.found = self.working.finished().or(self.found.take());
        self.found.take_if(|(surveyed, _)| surveyed.source.text() != station.source.text());
        let Some((_, course)) = &self.found else {
            if !self.working.is_running() {
                self.progress = Arc::default();
                let (station, progress) = (station.clone(), self.progress.clone());
                self.working.start(ui.ctx(), move || (station.clone(), StationCourse::of(&station, &progress)));
            }
            ui.horizontal_wrapped(|ui| progress_bar(ui, &self.progress, tr!("station_screen-finding-drills")));
            return;
        };
        reading::card(ui, |ui| {
            ui.label(theme::strong(tr!("station_screen-drill-count", count = course.drills.len()), 15.0));
            course.drills.iter().for_each(|drill| _ = ui.label(format!("✓ {}", drill.title)));
        });
        left_out_drills::show(ui, &course.left_out);
    }
}

impl StationEditor {
    /// The buttons that lead to free practice and to the course, with these labels.
    pub fn ways_to_use(&self, ui: &mut Ui, [practise, course]: [String; 2]) -> Option<Destination> {
        let yard = self.working_yard();
        let mut is_clicked = |label| {
            let button = ui.add_enabled(yard.is_some(), egui::Button::new(label));
            button.on_disabled_hover_text(tr!("station_screen-does-not-work")).clicked()
        };
        match (is_clicked(practise), is_clicked(course)) {
            (true, _) => Some(Destination::practice(yard?.sim.setup().clone())),
            (_, true) => Some(Destination::CourseAtStation(yard?.station().clone())),
            _ => None,
        }
    }

    pub fn use_page(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Destination> {
        let station = self.working_yard().map(|yard| yard.station().clone());
        if is_cramped(ui) || station.is_none() {
            return reading::page(ui, "use", |ui| {
                let watched = self.proof_column(ui, station.as_ref(), app);
                watched.or(self.use_column(ui, station.as_ref(), app))
            });
        }
        let side = theme::strip(egui::Panel::right("station-use")).exact_size(ui.available_width() / 2.0);
        let used = side.resizable(false).show(ui, |ui| {
            reading::scrolling(ui, "use", ScrollKeys::Left, |ui| self.use_column(ui, station.as_ref(), app))
        });
        let watched = central(ui, |ui| {
            reading::scrolling(ui, "proof", ScrollKeys::Taken, |ui| self.proof_column(ui, station.as_ref(), app))
        });
        used.inner.or(watched)
    }

    fn proof_column(&mut self, ui: &mut Ui, station: Option<&Arc<Station>>, app: &AppContext) -> Option<Destination> {
        reading::heading(ui, tr!("station_screen-prove-heading"));
        let Some(station) = station else {
            if self.present_study().is_none() {
                reading::waiting(ui, tr!("station_screen-working-out"));
            } else {
                ui.label(RichText::new(tr!("station_screen-does-not-work")).color(theme::AMBER));
                ui.button(tr!("station_screen-show-problems")).clicked().then(|| self.show_problems());
            }
            return None;
        };
        let destination = reading::card(ui, |ui| {
            ui.label(tr!("station_screen-prove-help"));
            self.assurance.show_proof(ui, station)
        });
        reading::card(ui, |ui| {
            ui.label(tr!("station_screen-check-help"));
            self.assurance.show_check(ui, station, app);
        });
        destination
    }

    fn use_column(&mut self, ui: &mut Ui, station: Option<&Arc<Station>>, app: &mut AppContext) -> Option<Destination> {
        reading::heading(ui, tr!("station_screen-use-heading"));
        let destination = reading::card(ui, |ui| {
            match self.is_saved() {
                true => ui.label(RichText::new(tr!("station_screen-use-saved")).color(theme::GOOD)),
                false => ui.label(tr!("station_screen-use-not-saved")),
            };
            let labels = [tr!("station_screen-practise-at-it"), tr!("station_screen-open-course")];
            let destination = ui.horizontal_wrapped(|ui| self.ways_to_use(ui, labels)).inner;
            ui.label(tr!("station_screen-send-help"));
            ui.horizontal_wrapped(|ui| {
                if ui.button(tr!("station_screen-save-copy")).clicked() {
                    self.ask_where_to_export(ui, StationExport::Copy);
                }
                if self.keeping.is_in_library()
                    && !self.is_saved()
                    && ui.button(tr!("station_screen-save-as-new")).clicked()
                {
                    self.save(None, app);
                }
            });
            destination
        });
        if let Some(station) = station {
            reading::heading(ui, tr!("station_screen-course-heading"));
            self.course.show(ui, station);
        }
        destination
    }
}
