//! Keeps a playable copy of the document. After a change to what happens, it is rehearsed again on another thread.

use std::sync::Arc;

use eframe::egui;

use crate::authoring::demonstration::{DemonstrationDocument, RehearsalFailure, ScenePlace};
use crate::authoring::edit_history::EditHistory;
use crate::basics::units::Ticks;
use crate::gui::screens::demonstration::{DemonstrationScreen, ScreenUse};
use crate::gui::shell::background_job::BackgroundJob;
use crate::railway::field::Order;
use crate::railway::script::Step;
use crate::railway::sim::Action;
use crate::railway::station::{PanelType, Station};
use crate::training::Playback;

type DocumentHistory = EditHistory<DemonstrationDocument>;

/// One revision of the document, with how it played.
struct Rehearsed<Played> {
    revision: u64,
    document: DemonstrationDocument,
    outcome: Result<Played, RehearsalFailure>,
}

/// The latest rehearsal, and the one that is under way.
#[derive(Default)]
pub struct Rehearsal {
    latest: Option<Rehearsed<DemonstrationScreen>>,
    job: BackgroundJob<Rehearsed<Playback>>,
}

impl Rehearsal {
    /// Call it first in every frame. A new rehearsal stops at `place`.
    pub fn keep_up(
        &mut self,
        context: &egui::Context,
        history: &DocumentHistory,
        station: &Arc<Station>,
        place: ScenePlace,
        panel_type: PanelType,
    ) {
        if let Some(Rehearsed { revision, document, outcome }) = self.job.finished() {
            let usage = ScreenUse::Preview { changed_bookmark: None };
            let outcome = outcome.map(|playback| DemonstrationScreen::of(playback, usage));
            self.latest = Some(Rehearsed { revision, document, outcome });
        }
        let (revision, document) = (history.revision(), history.present());
        if self.job.is_running() || self.latest.as_ref().is_some_and(|latest| latest.revision == revision) {
            return;
        }
        if let Some(latest) = self.latest.as_mut().filter(|latest| latest.document.plays_like(document))
            && let Ok(screen) = &mut latest.outcome
            && let Ok(demonstration) = document.restaged(station)
        {
            screen.playback.restage(demonstration);
            (latest.revision, latest.document) = (revision, document.clone());
            return;
        }
        let (document, station) = (document.clone(), station.clone());
        self.job.start(context, move || {
            let outcome = document.rehearse(&station).map(|demonstration| {
                let panel_type = demonstration.panel_type_for(Some(panel_type));
                let mut playback = Playback::new(demonstration, panel_type).waiting_for_hands();
                playback.go_to_moment((place.act, place.scene), Ticks(0), panel_type);
                playback.outline();
                playback
            });
            Rehearsed { revision, document, outcome }
        });
    }

    /// The screen that plays the document, unless what happens in it has changed since it was rehearsed.
    pub fn screen(&mut self, history: &DocumentHistory) -> Option<&mut DemonstrationScreen> {
        let is_current =
            |it: &&mut Rehearsed<_>| it.revision == history.revision() || it.document.plays_like(history.present());
        self.latest.as_mut().filter(is_current)?.outcome.as_mut().ok()
    }

    pub fn failure(&self) -> Option<&RehearsalFailure> {
        self.latest.as_ref()?.outcome.as_ref().err()
    }

    /// The names of the trains that have been brought in by the end of a scene.
    pub fn trains_in(&mut self, history: &DocumentHistory, place: ScenePlace) -> Vec<String> {
        let Some(screen) = self.screen(history) else { return vec![] };
        let brought_in = |step: &Step| match step {
            Step::Act(Action::Field(Order::BringIn(name, _)))
            | Step::AtOnce(Action::Field(Order::BringIn(name, _))) => Some(name.to_string()),
            _ => None,
        };
        screen.playback.demonstration().acts[place.act].steps_through(place.scene).filter_map(brought_in).collect()
    }
}
