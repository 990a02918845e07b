//! A station that somebody else is working: its panel with the latest findings, or else the instructor's desk.

use std::sync::Arc;

use eframe::egui::{self, RichText, Ui};

use super::standing::Audience;
use crate::gui::shell::{AppContext, labels, theme};
use crate::gui::views::field::{Camera, FieldViewOptions};
use crate::gui::views::instructor::{DeskPlacement, InstructorDesk};
use crate::gui::views::panel::PanelUse;
use crate::gui::views::station_view::{self, BandContents, StationAreas, StationView};
use crate::railway::office::OfficeEvent;
use crate::railway::sim::{Action, EventKind, Sim};
use crate::railway::station::Station;
use crate::text::{HasWords, capitalised, tr};
use crate::training::{DrillRun, Finding};

/// With less height than this, the panel has all of it and the field is left out.
const LEAST_HEIGHT_FOR_FIELD: f32 = 470.0;

/// The views of one station. They are made afresh when the trainee goes on to another.
struct WatchedViews {
    station: Arc<Station>,
    stage: StationView,
    desk: InstructorDesk,
}

/// How the instructor is looking at a station.
#[derive(Default)]
pub(super) struct StationWatch {
    views: Option<WatchedViews>,
    shows_desk: bool,
}

impl StationWatch {
    /// Returns whether the desk is showing.
    pub fn desk_button(&mut self, ui: &mut Ui) -> bool {
        let button = ui.add(egui::Button::new(tr!("live_screen-desk")).selected(self.shows_desk));
        self.shows_desk ^= button.on_hover_text(tr!("live_screen-desk-tooltip")).clicked();
        self.shows_desk
    }

    /// Fills the rest of the window, and returns what the instructor has done at the desk.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        run: &DrillRun,
        findings: Option<&[Finding]>,
        audience: Audience,
        app: &AppContext,
    ) -> Vec<Action> {
        let sim = run.sim();
        let station = &sim.setup().station;
        self.views.take_if(|views| !Arc::ptr_eq(&views.station, station));
        let WatchedViews { stage, desk, .. } = self.views.get_or_insert_with(|| WatchedViews {
            station: station.clone(),
            stage: StationView::new(sim),
            desk: InstructorDesk::new(sim, DeskPlacement::Closed),
        });
        let height = (ui.available_height() * 0.13).clamp(44.0, 84.0).floor();
        let strip = theme::strip(egui::Panel::bottom("watched-findings")).resizable(false).exact_size(height);
        let list = |id: &str| egui::ScrollArea::vertical().id_salt(id).auto_shrink(false).min_scrolled_height(0.0);
        if self.shows_desk && audience == Audience::Instructor {
            if ui.available_height() >= LEAST_HEIGHT_FOR_FIELD {
                strip.show(ui, |ui| list("talk").show(ui, |ui| list_talk(ui, run)));
            }
            return egui::CentralPanel::default()
                .frame(theme::bar())
                .show(ui, |ui| desk.show_whole(ui, sim, findings))
                .inner;
        }
        strip.show(ui, |ui| {
            ui.horizontal_top(|ui| {
                ui.label(theme::strong(sim.clock_at(sim.now()).to_string(), 21.0));
                ui.columns_const(|[left, right]| {
                    list("findings").show(left, |ui| ui.vertical(|ui| list_findings(ui, sim, findings)));
                    // What is said in an examination would give its answers away.
                    if findings.is_some() {
                        list("talk").show(right, |ui| ui.vertical(|ui| list_talk(ui, run)));
                    }
                });
            });
        });
        // Trainees in an examination have no field view, so the projector does not give them one.
        let shows_field = findings.is_some() && ui.available_height() >= LEAST_HEIGHT_FOR_FIELD;
        let band = if shows_field { BandContents::Field } else { BandContents::None };
        station_view::fill(ui, band, |ui, StationAreas { band, panel }| {
            if shows_field {
                stage.field.show(ui, band, sim, FieldViewOptions { camera: Camera::FollowsTrains, ticks_ago: 0.0 });
            }
            stage.panel.show(ui, panel, sim, PanelUse::Look(None), app.settings.shapes);
        });
        vec![]
    }
}

fn list_findings(ui: &mut Ui, sim: &Sim, findings: Option<&[Finding]>) {
    let Some(findings) = findings else {
        ui.label(theme::quiet(tr!("live_screen-findings-held")));
        return;
    };
    for finding in findings.iter().rev() {
        let words = capitalised(&sim.words().finding(finding));
        let line = tr!("window-finding", rule = labels::rule(finding.rule), finding = words);
        ui.label(RichText::new(line).color(if finding.critical { theme::DANGER } else { theme::AMBER }));
    }
}

/// What has last been said at the station, and done on its block instruments. The latest comes first.
fn list_talk(ui: &mut Ui, run: &DrillRun) {
    const MOST_LINES: usize = 20;
    let sim = run.sim();
    let events = run.events().iter().rev();
    let talk = events.filter(|it| matches!(it.what, EventKind::Office(OfficeEvent::Said(..)) | EventKind::Block(_)));
    for words in talk.filter_map(|event| sim.words().event(&event.what)).take(MOST_LINES) {
        ui.label(capitalised(&words));
    }
}
