//! Turns the document into a demonstration that can be played, or finds the scene that stands in the way.

use std::sync::Arc;

use super::{DemonstrationDocument, EditedScene, is_blank, or_else};
use crate::basics::source::{FileError, Source};
use crate::railway::station::Station;
use crate::text::tr;
use crate::training::Demonstration;

/// Where a scene stands in a demonstration, as two indices.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ScenePlace {
    pub act: usize,
    pub scene: usize,
}

/// Why a document cannot be played.
#[derive(Clone, Debug)]
pub struct RehearsalFailure {
    /// The first scene that cannot be played, unless the cause lies outside the scenes.
    pub place: Option<ScenePlace>,
    pub error: Box<FileError>,
}

impl DemonstrationDocument {
    /// The text of a file that loads. What is empty but required gets its default, and what is empty is left out.
    pub fn file_text(&self) -> String {
        let mut complete = self.clone();
        complete.title = or_else(&self.title, || tr!("demonstration_scene-untitled"));
        for place in self.places() {
            complete.acts[place.act].title = self.act_title(place.act);
            let scene = complete.scene_mut(place);
            scene.heading = self.heading(place);
            if is_blank(&scene.question) {
                scene.answer.clear();
            }
        }
        for what_if in &mut complete.what_ifs {
            what_if.title = or_else(&what_if.title, || tr!("demonstration_scene-untitled-what-if"));
        }
        complete.known.retain(|fact| !is_blank(fact));
        complete.assumed.retain(|assumption| !is_blank(assumption));
        complete.draft_text()
    }

    /// Whether the same things happen in both documents, in the same scenes. Their words and staging may differ.
    pub fn plays_like(&self, other: &Self) -> bool {
        let bare = |document: &Self| {
            let mut acts = document.acts.clone();
            for act in &mut acts {
                act.title.clear();
                for scene in &mut act.scenes {
                    *scene = EditedScene { steps: std::mem::take(&mut scene.steps), ..EditedScene::default() };
                }
            }
            (document.panel, document.seed, document.date, acts)
        };
        bare(self) == bare(other)
    }

    fn source(&self) -> Source {
        Source::new(&self.title, self.file_text())
    }

    /// The demonstration, with no rehearsal. The document must play like one that has been rehearsed.
    pub fn restaged(&self, station: &Arc<Station>) -> Result<Demonstration, FileError> {
        Demonstration::unrehearsed(&self.source(), station.clone())
    }

    /// Plays every act on every panel type that the demonstration is for.
    pub fn rehearse(&self, station: &Arc<Station>) -> Result<Demonstration, RehearsalFailure> {
        Demonstration::on(&self.source(), station.clone()).map_err(|error| self.first_failure(error, station))
    }

    /// A scene can fail only through itself and the scenes before it, so the first that fails is found by halving.
    fn first_failure(&self, error: FileError, station: &Arc<Station>) -> RehearsalFailure {
        let failure_up_to = |place: ScenePlace| {
            let mut act = self.acts[place.act].clone();
            act.scenes.truncate(place.scene + 1);
            let part = Self { acts: vec![act], what_ifs: vec![], ..self.clone() };
            Demonstration::on(&part.source(), station.clone()).err()
        };
        let in_act = |act: usize| {
            let places: Vec<_> = self.places().filter(|place| place.act == act).collect();
            let place = *places.get(places.partition_point(|&place| failure_up_to(place).is_none()))?;
            Some(RehearsalFailure { place: Some(place), error: failure_up_to(place)?.into() })
        };
        (0..self.acts.len()).find_map(in_act).unwrap_or(RehearsalFailure { place: None, error: error.into() })
    }
}
