//! The classroom's first page: the stations, demonstrations and drills that an instructor can put on the projector.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui::Ui;

use super::column::column;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::files::numbered_title;
use crate::gui::shell::navigation::{DemonstrationEditorStart, Destination, DrillStart, PracticeStart};
use crate::gui::shell::{AppContext, labels, theme};
use crate::gui::views::editing::DraftList;
use crate::gui::views::instructor::DeskPlacement;
use crate::gui::views::menus::confirmed;
use crate::railway::sim::Setup;
use crate::railway::station::{Circuits, PanelType, Station};
use crate::storage::{DraftKind, LibraryFolder};
use crate::text::{Named, capitalised, tr};
use crate::training::{Demonstration, Drill, DrillMode};

/// The lists and choices of the "Demonstrate" page.
#[derive(Default)]
pub struct DemonstratePage {
    stations: Vec<Arc<Station>>,
    demonstrations: Vec<Demonstration>,
    /// The demonstrations that were left in the editor without being saved.
    drafts: DraftList,
    /// Whether a file has just been removed from the library, so that the lists must be read again.
    pub has_removed: bool,
    removing: BackgroundJob<()>,
    /// The chosen station, as an index into `stations`.
    station: usize,
    /// Whether the instructor's desk is to open in a window of its own.
    has_own_window: bool,
}

/// Shows one demonstration or drill, and returns whether it was chosen. An item that has a file also has a button to
/// remove it, which puts the path in `removed`.
fn list_item(ui: &mut Ui, title: &str, path: Option<&Path>, removed: &mut Option<PathBuf>) -> bool {
    let Some(path) = path else { return ui.button(title).clicked() };
    let row = ui.horizontal(|ui| {
        let title = numbered_title(title, &path.to_string_lossy());
        let cross = ui
            .button("✗")
            .accessible_name(tr!("classroom_screen-remove", title))
            .on_hover_text(tr!("classroom_screen-remove-tooltip"));
        if confirmed(&cross, [&tr!("classroom_screen-remove-warning"), &tr!("window-remove-confirm")]) {
            *removed = Some(path.to_owned());
        }
        ui.add(eframe::egui::Button::new(title).wrap()).clicked()
    });
    row.inner
}

impl DemonstratePage {
    pub fn read_library(&mut self, app: &mut AppContext) {
        self.stations = app.stations();
        self.drafts = DraftList::read(DraftKind::Demonstration, app);
        self.demonstrations = Demonstration::built_in().filter_map(|opened| app.report_error(opened)).collect();
        self.demonstrations.extend(app.read_library_folder(LibraryFolder::Demonstrations, Demonstration::read));
    }

    /// The list of demonstrations, with the ways to make one and to change one.
    fn demonstrations(
        &mut self,
        ui: &mut Ui,
        removed: &mut Option<PathBuf>,
        app: &mut AppContext,
    ) -> Option<Destination> {
        ui.label(theme::quiet(tr!("classroom_screen-demonstrations-description")));
        let (panel_type, mut played) = (app.settings.panel, None);
        let new = ui.button(tr!("demonstration_editor-new")).on_hover_text(tr!("demonstration_editor-new-tooltip"));
        let mut edited = self.stations.get(self.station).filter(|_| new.clicked()).map(|station| {
            DemonstrationEditorStart::New(Setup::new(station.clone(), Some(panel_type), Some(app.settings.circuits)))
        });
        edited = edited.or(self.drafts.show(ui, app).map(|(file, draft)| DemonstrationEditorStart::Draft(file, draft)));
        for demonstration in &self.demonstrations {
            ui.separator();
            let (title, path) = (demonstration.title.to_string(), demonstration.path.as_deref());
            if list_item(ui, &title, path, removed) {
                played = Some(Destination::Demonstration(demonstration.clone().into(), panel_type));
            }
            ui.horizontal(|ui| {
                let edit = path.map(|_| ui.small_button(tr!("demonstration_editor-open")));
                if edit
                    .is_some_and(|edit| edit.accessible_name(tr!("demonstration_editor-edit-named", title)).clicked())
                {
                    let (demonstration, place) = (demonstration.clone(), Default::default());
                    edited = Some(DemonstrationEditorStart::Change { demonstration, place, panel_type });
                }
                let copy = ui.small_button(tr!("demonstration_editor-copy"));
                let copy = copy.accessible_name(tr!("demonstration_editor-copy-named", title));
                if copy.on_hover_text(tr!("demonstration_editor-copy-tooltip")).clicked() {
                    edited = Some(DemonstrationEditorStart::Copy(demonstration.clone()));
                }
            });
        }
        played.or(edited.map(|start| Destination::DemonstrationEditor(start.into())))
    }

    pub fn show(&mut self, ui: &mut Ui, drills: &[Drill], app: &mut AppContext) -> Option<Destination> {
        ui.horizontal_wrapped(|ui| {
            PanelType::ALL
                .into_iter()
                .for_each(|panel_type| _ = ui.radio_value(&mut app.settings.panel, panel_type, panel_type.name()));
            ui.separator();
            ui.radio_value(&mut self.has_own_window, false, tr!("classroom_screen-desk-docked"));
            ui.radio_value(&mut self.has_own_window, true, tr!("classroom_screen-desk-in-own-window"));
        });
        let (panel_type, placing) =
            (app.settings.panel, if self.has_own_window { DeskPlacement::OwnWindow } else { DeskPlacement::Docked });
        ui.columns_const(|[free, shown, set]| {
            let practice =
                column(free, "stations", &tr!("classroom_screen-practice-heading"), |ui| self.practice(ui, app));
            let mut removed = None;
            let demonstration =
                column(shown, "demonstrations", &tr!("classroom_screen-demonstrations-heading"), |ui| {
                    self.demonstrations(ui, &mut removed, app)
                });
            let drill = column(set, "drills", &tr!("classroom_screen-drills-heading"), |ui| {
                ui.label(theme::quiet(tr!("classroom_screen-drills-description")));
                drills
                    .iter()
                    .rev()
                    .filter(|drill| !drill.is_built_in())
                    .chain(drills.iter().filter(|drill| drill.is_built_in()))
                    .filter(|drill| {
                        list_item(
                            ui,
                            &drill.title.to_string(),
                            (!drill.is_built_in()).then(|| Path::new(drill.source.label())),
                            &mut removed,
                        )
                    })
                    .last()
            });
            if let Some(path) = removed {
                self.removing = app.remove_from_library(&path);
            }
            self.has_removed |= self.removing.finished().is_some();
            let drill = drill.and_then(|drill| {
                let exercise = drill.exercise(drill.panel_type_for(Some(panel_type)), app.fresh_seed(), None);
                let start =
                    DrillStart::New { exercise: app.report_error(exercise)?, mode: DrillMode::Assess, hours: None };
                Some(Destination::Drill { start: start.into(), shows_briefing: true, instructor_desk: Some(placing) })
            });
            let practice = practice.map(|setup| PracticeStart::New { setup, instructor_desk: Some(placing) });
            (practice.map(|start| Destination::Practice(start.into()))).or(demonstration).or(drill)
        })
    }

    fn practice(&mut self, ui: &mut Ui, app: &mut AppContext) -> Option<Setup> {
        ui.label(theme::quiet(tr!("classroom_screen-practice-description")));
        for (index, station) in self.stations.iter().enumerate() {
            if ui.radio_value(&mut self.station, index, numbered_title(&station.name, station.source.label())).changed()
            {
                app.settings.circuits = station.options.circuits;
            }
        }
        ui.horizontal_wrapped(|ui| {
            ui.radio_value(&mut app.settings.circuits, Circuits::Old, capitalised(&labels::circuits(Circuits::Old)));
            ui.radio_value(&mut app.settings.circuits, Circuits::New, capitalised(&labels::circuits(Circuits::New)));
        });
        let station = self
            .stations
            .get(self.station)
            .filter(|_| theme::main_button(ui, &tr!("classroom_screen-practice-button"), 16.0).clicked())?;
        Some(Setup::new(station.clone(), Some(app.settings.panel), Some(app.settings.circuits)))
    }
}
