//! The page that asks what the editor is to begin with.

use std::path::{Path, PathBuf};

use eframe::egui::Ui;

use super::StationStart;
use crate::authoring::builder::StationPlan;
use crate::authoring::station::StationDocument;
use crate::basics::source::Source;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::files::{PathDialog, WantedPath, numbered_title};
use crate::gui::shell::trainee_records::built_in_stations;
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::editing::DraftList;
use crate::gui::views::menus::confirmed;
use crate::gui::views::reading;
use crate::storage::{DraftKind, LibraryFolder, LoadedFiles};
use crate::text::tr;

/// A station of the library. It is listed even if it has problems, so that they can be mended.
struct OwnStation {
    title: String,
    path: PathBuf,
}

/// The ways to begin: unsaved work, the questions, an empty sheet, or a station that exists.
pub(super) struct StationChooser {
    drafts: DraftList,
    own: Vec<OwnStation>,
    reading: BackgroundJob<LoadedFiles<OwnStation>>,
    dialog: PathDialog<()>,
}

impl StationChooser {
    /// Reads the library on the disk thread, after whatever the editor has just saved.
    pub fn read(app: &mut AppContext) -> Self {
        let open = |path: &Path| {
            let source = Source::read(path)?;
            let title = numbered_title(&StationDocument::of_source(&source)?.file().name.text, source.label());
            Ok(OwnStation { title, path: path.to_owned() })
        };
        let library = app.storage.library.clone();
        let reading = library.map(|library| app.storage.disk.add(move || library.read(LibraryFolder::Stations, open)));
        Self {
            drafts: DraftList::read(DraftKind::Station, app),
            own: vec![],
            reading: reading.unwrap_or_default(),
            dialog: PathDialog::default(),
        }
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<StationStart> {
        if let Some(found) = self.reading.finished() {
            self.own = app.report_damaged(found);
        }
        let chosen_file = self.dialog.answer(app).map(|((), path)| StationStart::File(path));
        reading::page(ui, "stations", |ui| {
            ui.label(theme::strong(tr!("station_screen-heading"), 22.0));
            ui.label(theme::quiet(tr!("station_screen-introduction")));
            let draft = self.drafts.show(ui, app).map(|(file, draft)| StationStart::Draft(file, draft));
            let (new, own) = (Self::new_station(ui, app), self.own_stations(ui, app));
            chosen_file.or(draft).or(new).or(own).or(self.other_stations(ui))
        })
    }

    fn new_station(ui: &mut Ui, app: &AppContext) -> Option<StationStart> {
        reading::heading(ui, tr!("station_screen-new-heading"));
        reading::card(ui, |ui| {
            ui.label(tr!("station_screen-new-help"));
            let row = ui.horizontal_wrapped(|ui| {
                let plan = || StationPlan { panel: app.settings.panel, ..StationPlan::default() };
                let questions = theme::main_button(ui, &tr!("station_screen-start-with-questions"), 14.0).clicked();
                let empty = ui.button(tr!("station_screen-start-empty")).clicked();
                questions.then(|| StationStart::Questions(plan().into())).or(empty.then_some(StationStart::EmptySheet))
            });
            row.inner
        })
    }

    fn own_stations(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<StationStart> {
        if self.own.is_empty() {
            return None;
        }
        reading::heading(ui, tr!("station_screen-own-heading"));
        let (mut chosen, mut unwanted) = (None, None);
        reading::card(ui, |ui| {
            for OwnStation { title, path } in self.own.iter().rev() {
                ui.horizontal_wrapped(|ui| {
                    if ui.button(title).accessible_name(tr!("station_screen-open-own", title)).clicked() {
                        chosen = Some(StationStart::File(path.clone()));
                    }
                    let remove = ui
                        .button(tr!("station_screen-remove"))
                        .accessible_name(tr!("station_screen-remove-own", title));
                    if confirmed(&remove, [&tr!("station_screen-remove-warning"), &tr!("window-remove-confirm")]) {
                        unwanted = Some(path.clone());
                    }
                });
            }
        });
        if let Some(path) = unwanted {
            app.remove_from_library(&path);
            *self = Self::read(app);
        }
        chosen
    }

    fn other_stations(&mut self, ui: &mut Ui) -> Option<StationStart> {
        reading::heading(ui, tr!("station_screen-other-heading"));
        let mut chosen = None;
        reading::card(ui, |ui| {
            ui.label(tr!("station_screen-other-help"));
            ui.horizontal_wrapped(|ui| {
                for station in built_in_stations() {
                    if ui.button(&station.name).clicked() {
                        chosen = Some(StationStart::Text(station.source.clone()));
                    }
                }
                if ui.button(tr!("station_screen-open-file")).clicked() {
                    let wanted = WantedPath::File(tr!("station_screen-file-kind"), &["ron", "RON"]);
                    self.dialog.ask(ui.ctx(), tr!("station_screen-open-file"), wanted, ());
                }
            });
        });
        chosen
    }
}
