//! Makes scenes of a recorded run. Each is about a whole operation or a movement of a train, and says so in its words.

mod moves;
mod scenes;
mod steps;
mod wording;

use super::{DemonstrationDocument, EditedBookmark, EditedScene, StepText};
use crate::basics::units::Tick;
use crate::railway::sim::Recording;
use crate::railway::station::PanelType;
use moves::ReplayedRun;

/// A bookmark that was set while a run was recorded.
#[derive(Clone, Debug)]
pub struct RunBookmark {
    pub at: Tick,
    pub label: String,
}

/// The scenes of a run, or of the later part of one.
#[derive(Clone, Debug)]
pub struct RecordedScenes {
    pub scenes: Vec<EditedScene>,
    /// The panel type that they were recorded on, if the same things could not be made to happen on the others.
    pub only_on: Option<PanelType>,
}

impl RecordedScenes {
    /// The scenes of what `recording` has added to `before`, as far as the instant at which it stands.
    pub fn after(before: &Recording, recording: &Recording, bookmarks: &[RunBookmark]) -> Self {
        let run = ReplayedRun::after(before, recording);
        let mut plans = scenes::divide(&run);
        for RunBookmark { at, label } in bookmarks.iter().filter(|bookmark| bookmark.at <= run.end) {
            if let Some(plan) = plans.iter_mut().rfind(|plan| plan.start <= *at) {
                plan.scene.bookmarks.push(EditedBookmark { after: at.since(plan.start), label: label.clone() });
            }
        }
        let portable = steps::for_every_panel_type(&run, &plans, before);
        let only_on = portable.is_none().then_some(run.sim.setup().panel_type);
        let steps = portable.unwrap_or_else(|| steps::exact(&run, &plans));
        let scenes = plans.into_iter().zip(steps).map(|(plan, steps)| EditedScene { steps, ..plan.scene });
        Self { scenes: scenes.collect(), only_on }
    }
}

impl DemonstrationDocument {
    /// The demonstration of a whole run. It opens at the first action.
    pub fn of_run(recording: &Recording, bookmarks: &[RunBookmark]) -> Self {
        let (setup, now) = (recording.sim().setup(), recording.sim().now());
        let opens_at = recording.timed_actions().first().map_or(now, |first| first.at.min(now));
        let mut document = Self::blank(setup);
        document.acts[0].setting.extend((opens_at > Tick::START).then(|| StepText::wait(opens_at.since(Tick::START))));
        let before = Recording::of(setup.clone(), vec![], opens_at);
        document.add_recorded(Default::default(), RecordedScenes::after(&before, recording, bookmarks));
        document
    }
}
