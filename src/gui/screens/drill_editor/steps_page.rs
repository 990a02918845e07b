//! The two pages that list what the drill itself does: the scene, and what happens.

use eframe::egui::{self, RichText, Ui};

use super::DrillEditor;
use super::chooser::ChooserCard;
use super::parts::{self, RowPlace, RowRequest};
use super::recording::RecordingWorld;
use crate::authoring::drill::{DrillSummary, SceneSession, StepList, StepSummary};
use crate::authoring::edit_history::EditSource;
use crate::basics::source::FileError;
use crate::basics::units::Ticks;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::{AppContext, theme};
use crate::gui::views::field::{Camera, FieldViewOptions};
use crate::gui::views::panel::PanelUse;
use crate::gui::views::reading;
use crate::gui::views::station_view::StationView;
use crate::railway::sim::Sim;
use crate::railway::station::PanelType;
use crate::text::{capitalised, tr};

/// A narrower window has no room for the picture beside the list.
const LEAST_WIDTH_FOR_PICTURE: f32 = 980.0;
const LIST_WIDTH: f32 = 380.0;
const FIELD_SHARE: f32 = 0.3;
pub(super) const LONGEST_WAIT_SECONDS: f64 = 36_000.0;

/// The station as the scene leaves it, which is worked out on another thread.
#[derive(Default)]
pub(super) struct ScenePicture {
    /// The revision of the document and the panel type that were last asked for.
    asked: Option<(u64, PanelType)>,
    playing: BackgroundJob<Result<Sim, FileError>>,
    shown: Option<Result<(StationView, Sim), FileError>>,
}

impl DrillEditor {
    pub(super) fn show_scene_picture(&mut self, ui: &mut Ui, app: &mut AppContext) {
        let (wanted, picture) = ((self.history.revision(), self.panel_type(app)), &mut self.scene_picture);
        if picture.asked.replace(wanted) != Some(wanted) {
            let document = self.history.present().clone();
            picture.playing = app.storage.replays.add(move || document.scene(wanted.1));
        }
        if let Some(played) = picture.playing.finished() {
            picture.shown = Some(played.map(|sim| (StationView::new(&sim), sim)));
        }
        if ui.available_width() < LEAST_WIDTH_FOR_PICTURE {
            return;
        }
        let side = theme::strip(egui::Panel::right("scene-picture")).exact_size(ui.available_width() - LIST_WIDTH);
        side.resizable(false).show(ui, |ui| match &mut picture.shown {
            Some(Ok((view, sim))) => {
                ui.label(theme::quiet(tr!("drill_editor-scene-picture")));
                let (field, panel) = ui.allocate_space(ui.available_size()).1.split_top_bottom_at_fraction(FIELD_SHARE);
                view.field.show(ui, field, sim, FieldViewOptions { camera: Camera::On(None), ticks_ago: 0.0 });
                view.panel.show(
                    ui,
                    panel.with_min_y(panel.top() + 6.0),
                    sim,
                    PanelUse::Look(None),
                    app.settings.shapes,
                );
            }
            Some(Err(_)) => {}
            None => reading::waiting(ui, tr!("drill_editor-preparing")),
        });
    }

    pub(super) fn steps_page(&mut self, ui: &mut Ui, list: StepList, summary: &DrillSummary, app: &mut AppContext) {
        let (steps, has_rows) = match list {
            StepList::Scene => {
                parts::introduction(ui, tr!("drill_editor-scene-heading"), tr!("drill_editor-scene-advice"));
                (&summary.scene, !summary.blocked.is_empty() || !summary.scene.is_empty())
            }
            StepList::Happenings => {
                parts::introduction(ui, tr!("drill_editor-happenings-heading"), tr!("drill_editor-happenings-advice"));
                (&summary.happenings, !summary.happenings.is_empty())
            }
        };
        self.add_buttons(ui, list, summary, app);
        if let (StepList::Scene, Some(Err(error))) = (list, &self.scene_picture.shown) {
            let cause = capitalised(&error.cause.to_string());
            ui.label(RichText::new(tr!("drill_editor-scene-fails", cause)).color(theme::AMBER));
        }
        if !has_rows {
            ui.label(theme::quiet(tr!("drill_editor-nothing-yet")));
        }
        for (index, sentence) in summary.blocked.iter().enumerate().filter(|_| list == StepList::Scene) {
            if parts::row(ui, sentence, RowPlace { index, ordered_among: None }, |ui| _ = ui.label(sentence)).is_some()
            {
                self.history.edit(|document| document.unblock_line(index));
            }
        }
        for (index, step) in steps.iter().enumerate() {
            let place = RowPlace { index, ordered_among: Some(steps.len()) };
            match parts::row(ui, &step.sentence, place, |ui| self.step(ui, list, index, step)) {
                Some(RowRequest::MoveDown(index)) => self.history.edit(|document| document.move_step_down(list, index)),
                Some(RowRequest::Remove(index)) => self.history.edit(|document| document.remove_step(list, index)),
                None => {}
            }
        }
    }

    fn add_buttons(&mut self, ui: &mut Ui, list: StepList, summary: &DrillSummary, app: &AppContext) {
        let (panel_type, document) = (self.panel_type(app), self.history.present());
        ui.horizontal_wrapped(|ui| {
            let add = match list {
                StepList::Scene => tr!("drill_editor-add-to-scene"),
                StepList::Happenings => tr!("drill_editor-add-happening"),
            };
            if ui.button(theme::strong(add, 15.0)).clicked() {
                self.chooser = Some(ChooserCard::of_staging(document, list, summary, panel_type));
            }
            if list == StepList::Scene && ui.button(tr!("drill_editor-set-scene-by-hand")).clicked() {
                let document = document.clone();
                self.preparing.start(ui.ctx(), move || {
                    Ok(RecordingWorld::Scene(SceneSession::begin(&document, panel_type)?.into()))
                });
            }
        });
    }

    fn step(&mut self, ui: &mut Ui, list: StepList, index: usize, step: &StepSummary) {
        let Some(wait) = step.wait else {
            ui.label(RichText::new(&step.sentence).color(if step.has_mistake { theme::AMBER } else { theme::TEXT }));
            return;
        };
        ui.horizontal_wrapped(|ui| {
            let (label, mut seconds) = (ui.label(tr!("drill_editor-wait-seconds")), wait.as_seconds());
            let number =
                egui::DragValue::new(&mut seconds).range(0.0..=LONGEST_WAIT_SECONDS).clamp_existing_to_range(false);
            if ui.add(number.max_decimals(1)).labelled_by(label.id).changed()
                && let Ok(time) = Ticks::try_from(seconds)
            {
                self.history.edit_from(EditSource::new((list, index)), |document| document.set_wait(list, index, time));
            }
        });
    }
}
