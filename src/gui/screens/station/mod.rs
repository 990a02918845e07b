//! An instructor's own station: building it, its table of control, and checking it.

mod form;
mod table;
mod verdict;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui::{self, RichText, Ui};

use crate::authoring::builder::{PlannedGear, StationPlan, YardDesign};
use crate::authoring::check;
use crate::basics::progress::Progress;
use crate::basics::source::Source;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::files::{PathDialog, WantedPath, numbered_title};
use crate::gui::shell::navigation::{Destination, Navigation};
use crate::gui::shell::station_watcher::StationWatcher;
use crate::gui::shell::{AppContext, bars, theme};
use crate::gui::views::menus::guarded_button;
use crate::gui::views::panel::{PanelUse, PanelView};
use crate::railway::sim::{Setup, Sim};
use crate::railway::station::{PanelType, Station};
use crate::storage::{Inputs, LibraryFolder, OutputKind, file_name, save_as, sheet_of_names, write_output};
use crate::text::{HasWords, Named, tr};
use crate::training::read_station;
use table::ControlTableView;
use verdict::CheckVerdict;

enum StationDialogPurpose {
    Open,
    Copy,
    Sheet,
}

/// A window that is lower or narrower than this shows one part of the screen at a time.
const LEAST_ROOM_FOR_ALL_PARTS: egui::Vec2 = egui::vec2(980.0, 560.0);

#[derive(Clone, Copy, PartialEq, Eq)]
enum StationPart {
    Questions,
    Preview,
    Table,
}

/// The screen that shows one station: the builder's questions, a preview of the panel, and the table of control.
pub struct StationScreen {
    /// The last station that was built or loaded without a problem, on the chosen panel type.
    preview: Sim,
    panel: PanelView,
    table: ControlTableView,
    /// The part that a small window shows.
    part: StationPart,
    /// The answers to the builder's questions. None if the builder did not make the station, or if the station has
    /// since been edited by hand.
    plan: Option<StationPlan>,
    gear: Vec<PlannedGear>,
    /// Why the present answers, or the file as it now is, do not make a station.
    problem: Option<String>,
    /// The station's file, if it has one.
    path: Option<PathBuf>,
    /// Whether the builder has changed the station since it was last saved.
    is_changed: bool,
    watcher: Option<StationWatcher>,
    known_stations: Vec<Arc<Station>>,
    /// Saving gives the path of the station's file, unless it fails.
    saving: BackgroundJob<Option<PathBuf>>,
    removing: BackgroundJob<()>,
    checking: BackgroundJob<CheckVerdict>,
    check_progress: Arc<Progress>,
    verdict: Option<CheckVerdict>,
    dialog: PathDialog<StationDialogPurpose>,
}

impl StationScreen {
    fn new_station(app: &mut AppContext) -> Option<Self> {
        let plan = StationPlan { panel: app.settings.panel, ..StationPlan::default() };
        Some(Self::of(plan.station().ok()?.into(), app))
    }

    /// Opens the user's own station that was saved last, or a new station if there is none.
    pub fn latest(app: &mut AppContext) -> Option<Self> {
        match app.read_library_folder(LibraryFolder::Stations, read_station).pop() {
            Some(station) => Some(Self::of(station.into(), app)),
            None => Self::new_station(app),
        }
    }

    pub fn of(station: Arc<Station>, app: &mut AppContext) -> Self {
        let plan = StationPlan::of(&station.source)
            .filter(|plan| plan.station().is_ok_and(|built| built.is_described_by(&station.source)));
        Self {
            path: Some(PathBuf::from(station.source.label())).filter(|path| path.is_file()),
            preview: Sim::new(Setup::new(station, Some(app.settings.panel), None)),
            panel: PanelView::default(),
            table: ControlTableView::default(),
            part: StationPart::Questions,
            gear: plan.as_ref().map(StationPlan::gear).unwrap_or_default(),
            plan,
            problem: None,
            is_changed: false,
            watcher: None,
            known_stations: app.stations(),
            saving: BackgroundJob::default(),
            removing: BackgroundJob::default(),
            checking: BackgroundJob::default(),
            check_progress: Arc::default(),
            verdict: None,
            dialog: PathDialog::default(),
        }
    }

    fn station(&self) -> &Arc<Station> {
        &self.preview.setup().station
    }

    fn rebuild(&mut self, plan: &StationPlan) {
        self.is_changed = true;
        self.gear = plan.gear();
        match plan.station() {
            Ok(station) => {
                self.preview = Sim::new(Setup::new(station.into(), Some(self.preview.setup().panel_type), None));
                (self.problem, self.panel, self.table) = (None, PanelView::default(), ControlTableView::default());
                (self.checking, self.verdict) = (BackgroundJob::default(), None);
            }
            Err(cause) => self.problem = Some(tr!("station_screen-cannot-build", cause)),
        }
    }

    fn reload_if_file_changed(&mut self, ui: &Ui, app: &mut AppContext) {
        // A change that our own saving makes is no news.
        if self.saving.is_running() {
            return;
        }
        if self.watcher.is_none() && self.path.is_some() {
            self.watcher = StationWatcher::of(self.station(), ui.ctx());
        }
        match self.watcher.as_ref().and_then(StationWatcher::latest_change) {
            // Both the file and the answers have changed. Neither may be lost, so the answers become a new station.
            Some(_) if self.is_changed => (self.path, self.watcher) = (None, None),
            Some(Ok(station)) => *self = Self::of(station.into(), app),
            Some(Err(error)) => (self.problem, self.plan) = (Some(tr!("station_screen-file-has-mistake", error)), None),
            None => {}
        }
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        self.reload_if_file_changed(ui, app);
        self.take_dialog_answer(app);
        self.take_finished_work(app);
        let next = bars::top(ui, "station", |ui| self.top_bar(ui, app));
        if self.preview.setup().panel_type != app.settings.panel {
            self.preview = Sim::new(Setup::new(self.station().clone(), Some(app.settings.panel), None));
        }
        let page = egui::CentralPanel::default().frame(theme::bar());
        if (ui.ctx().content_rect().size() - LEAST_ROOM_FOR_ALL_PARTS).min_elem() < 0.0 {
            page.show(ui, |ui| self.one_part(ui, app));
            return next;
        }
        if self.plan.is_some() {
            let side = theme::strip(egui::Panel::left("plan")).exact_size(390.0).resizable(false);
            side.show(ui, |ui| self.questions(ui));
        }
        let lower = theme::strip(egui::Panel::bottom("table")).exact_size(ui.available_height() * 0.4).resizable(false);
        lower.show(ui, |ui| self.table_and_check(ui, app));
        page.show(ui, |ui| self.preview(ui, app));
        next
    }

    fn one_part(&mut self, ui: &mut Ui, app: &AppContext) {
        if self.plan.is_none() && self.part == StationPart::Questions {
            self.part = StationPart::Preview;
        }
        ui.horizontal(|ui| {
            if self.plan.is_some() {
                ui.selectable_value(&mut self.part, StationPart::Questions, tr!("station_screen-questions-tab"));
            }
            ui.selectable_value(&mut self.part, StationPart::Preview, tr!("station_screen-preview-tab"));
            ui.selectable_value(&mut self.part, StationPart::Table, tr!("station_screen-table-tab"));
        });
        ui.separator();
        match self.part {
            StationPart::Questions => {
                self.problem.iter().for_each(|problem| _ = ui.label(RichText::new(problem).color(theme::AMBER)));
                self.questions(ui);
            }
            StationPart::Preview => self.preview(ui, app),
            StationPart::Table => self.table_and_check(ui, app),
        }
    }

    fn questions(&mut self, ui: &mut Ui) {
        let Some(mut plan) = self.plan.take() else { return };
        let before = plan.clone();
        egui::ScrollArea::vertical().auto_shrink(false).show(ui, |ui| form::show(ui, &mut plan, &self.gear));
        if plan != before {
            plan.design = YardDesign::LATEST;
            self.rebuild(&plan);
        }
        self.plan = Some(plan);
    }

    fn preview(&mut self, ui: &mut Ui, app: &AppContext) {
        match (&self.problem, &self.plan, &self.path) {
            (Some(problem), ..) => ui.label(RichText::new(problem).size(15.0).color(theme::AMBER)),
            (None, None, Some(path)) => ui.label(theme::quiet(tr!("station_screen-written-by-hand", path))),
            _ => ui.label(theme::quiet(tr!("station_screen-preview-help"))),
        };
        self.panel.lit_route = self.table.chosen;
        self.panel.show(ui, ui.available_rect_before_wrap(), &self.preview, PanelUse::Look(None), app.settings.shapes);
    }

    fn table_and_check(&mut self, ui: &mut Ui, app: &AppContext) {
        ui.horizontal_wrapped(|ui| {
            ui.label(theme::strong(tr!("station_screen-table-heading", routes = self.station().routes.len()), 15.0));
            if ui.button(tr!("station_screen-save-table")).clicked() {
                self.dialog.ask(
                    ui.ctx(),
                    tr!("station_screen-save-table-dialog"),
                    WantedPath::SavedFile { name: tr!("station_screen-table-file-name"), kinds: &[OutputKind::Csv] },
                    StationDialogPurpose::Sheet,
                );
            }
            if ui.add_enabled(!self.checking.is_running(), egui::Button::new(tr!("station_screen-check"))).clicked() {
                let source = self.source_on_disk();
                let name = std::path::absolute(source.label())
                    .ok()
                    .filter(|path| path.is_file())
                    .map_or(source.label().to_owned(), |path| path.display().to_string());
                self.check_progress = Arc::default();
                let (progress, exports) = (self.check_progress.clone(), app.exports.clone());
                self.checking.start(ui.ctx(), move || {
                    CheckVerdict::of(&check::check(&source, Path::new(""), &name, &progress), exports.as_deref())
                });
            }
            if self.checking.is_running() {
                ui.add(egui::ProgressBar::new(self.check_progress.count().fraction()).desired_width(120.0));
                ui.ctx().request_repaint_after(std::time::Duration::from_millis(200));
            }
            ui.label(theme::quiet(if self.checking.is_running() {
                tr!("station_screen-checking")
            } else {
                tr!("station_screen-table-help")
            }));
        });
        if let Some(CheckVerdict { text, is_clean }) = &self.verdict {
            egui::ScrollArea::vertical()
                .id_salt("verdict")
                .max_height(ui.available_height() * 0.35)
                .min_scrolled_height(0.0)
                .show(ui, |ui| ui.label(RichText::new(text).color(if *is_clean { theme::GOOD } else { theme::AMBER })));
        }
        self.table.show(ui, &self.preview);
    }

    /// The text to check. If the file has mistakes in it, the file is checked, and not the last station that loaded.
    fn source_on_disk(&self) -> Source {
        let on_disk = self.path.as_deref().filter(|_| !self.is_changed).and_then(|path| Source::read(path).ok());
        on_disk.unwrap_or_else(|| (*self.station().source).clone())
    }

    /// Takes in whatever has been finished on other threads.
    fn take_finished_work(&mut self, app: &mut AppContext) {
        self.verdict = self.checking.finished().or(self.verdict.take());
        if self.removing.finished().is_some() {
            Self::latest(app).into_iter().for_each(|screen| *self = screen);
        }
        let saved = self.saving.finished().flatten().and_then(|path| app.report_error(read_station(&path)));
        // An answer that was changed while the station was being saved must stay on the screen.
        if let Some(saved) = saved.filter(|saved| saved.source.text() == self.station().source.text()) {
            *self = Self::of(saved.into(), app);
        }
    }

    fn take_dialog_answer(&mut self, app: &mut AppContext) {
        let Some((choice, path)) = self.dialog.answer(app) else { return };
        let (bytes, inputs) = match choice {
            StationDialogPurpose::Open => {
                return app
                    .report_error(read_station(&path))
                    .into_iter()
                    .for_each(|station| *self = Self::of(station.into(), app));
            }
            StationDialogPurpose::Copy => (Ok(self.station().source.text().into()), Inputs::default()),
            StationDialogPurpose::Sheet => (sheet_of_names(self.preview.words().table()), Inputs::of(&self.path)),
        };
        app.save_with_notice(move || write_output(&path, bytes, &inputs).map(|()| path));
    }

    /// A station that has a file and has been changed is written to that file. Any other is added to the library.
    fn save(&mut self, app: &mut AppContext) -> Option<()> {
        let (name, text) = (self.station().name.clone(), self.station().source.text().to_owned());
        self.saving = match self.path.clone().filter(|_| self.is_changed) {
            Some(path) => app.save_with_notice(move || save_as(&path, Ok(text)).map(|()| path)),
            None => {
                let library = app.library_to_write()?;
                app.save_with_notice(move || library.keep(LibraryFolder::Stations, &name, &text))
            }
        };
        Some(())
    }

    fn top_bar(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Navigation> {
        let (warning, confirmation) = (tr!("station_screen-leave-warning"), tr!("station_screen-leave-confirm"));
        let loss = self.is_changed.then_some([warning.as_str(), &confirmation]);
        let mut next = guarded_button(ui, &app.back_target.button_label(), loss).then_some(Navigation::Pop);
        ui.add_enabled_ui(!self.is_changed, |ui| {
            ui.menu_button(tr!("station_screen-stations-menu"), |ui| self.stations_menu(ui, app))
        })
        .response
        .on_disabled_hover_text(tr!("station_screen-stations-menu-disabled"));
        ui.label(theme::quiet(tr!("station_screen-show-on")));
        PanelType::ALL
            .into_iter()
            .for_each(|panel_type| _ = ui.selectable_value(&mut app.settings.panel, panel_type, panel_type.name()));
        ui.separator();
        let is_known = self.known_stations.iter().any(|known| known.source.text() == self.station().source.text());
        let can_save = self.problem.is_none() && !self.saving.is_running() && (self.is_changed || !is_known);
        let save = |ui: &mut Ui| theme::main_button(ui, &tr!("station_screen-save"), 13.0);
        if bars::together(ui, "save", |ui| ui.add_enabled_ui(can_save, save).inner).clicked() {
            self.save(app);
        }
        if ui.button(tr!("station_screen-save-copy")).on_hover_text(tr!("station_screen-save-copy-tooltip")).clicked() {
            self.dialog.ask(
                ui.ctx(),
                tr!("station_screen-save-copy-dialog"),
                WantedPath::SavedFile { name: file_name(&self.station().name), kinds: &[OutputKind::Station] },
                StationDialogPurpose::Copy,
            );
        }
        ui.separator();
        // While the answers have a problem, the preview shows the station of earlier answers.
        let is_preview_current = self.problem.is_none() || self.plan.is_none();
        if ui.add_enabled(is_preview_current, egui::Button::new(tr!("station_screen-practise"))).clicked() {
            next = Some(Navigation::Push(Destination::practice(self.preview.setup().clone())));
        }
        if ui.add_enabled(is_preview_current, egui::Button::new(tr!("station_screen-course"))).clicked() {
            next = Some(Navigation::Push(Destination::CourseAtStation(self.station().clone())));
        }
        let own = self.path.clone().filter(|path| app.is_in_library_folder(LibraryFolder::Stations, path));
        if let Some(path) = own
            && guarded_button(
                ui,
                &tr!("station_screen-remove"),
                Some([&tr!("station_screen-remove-warning"), &tr!("window-remove-confirm")]),
            )
        {
            self.removing = app.remove_from_library(&path);
        }
        bars::row_end(ui, |ui| app.settings_menu(ui));
        next
    }

    fn stations_menu(&mut self, ui: &mut Ui, app: &mut AppContext) {
        let chosen = self
            .known_stations
            .iter()
            .filter(|station| ui.button(numbered_title(&station.name, station.source.label())).clicked())
            .last()
            .cloned();
        ui.separator();
        if ui.button(tr!("station_screen-open-file")).clicked() {
            self.dialog.ask(
                ui.ctx(),
                tr!("station_screen-open-file"),
                WantedPath::File(tr!("station_screen-file-kind"), &["ron", "RON"]),
                StationDialogPurpose::Open,
            );
        }
        let new_station =
            ui.button(tr!("station_screen-build-new")).clicked().then(|| Self::new_station(app)).flatten();
        chosen.map(|station| Self::of(station, app)).or(new_station).into_iter().for_each(|screen| *self = screen);
    }
}
