//! A demonstration: acts of narrated scenes, whose steps work the ordinary engine.

mod file;
mod outline;
mod presentation;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Subject, Unworded};
use crate::basics::calendar::{Date, TimeOfDay};
use crate::basics::message::{Message, message};
use crate::basics::prose::Prose;
use crate::basics::source::{FileError, Mistake, Source, SourcePosition, find_file};
use crate::railway::office::Book;
use crate::railway::script::{Player, PlayerStatus, Step};
use crate::railway::sim::{Action, Pace, Recording, Setup, Sim, TimedAction};
use crate::railway::station::{Circuits, PanelType, PointId, SignalId, Station, TrackId};
use crate::training::open_station;
use file::DemonstrationFile;
pub(super) use file::WrittenFocus;
pub use outline::{ActOutline, HandMovement, Touch, is_done_by_hand};
pub use presentation::{Basis, ClassQuestion, SceneBookmark, ScenePresentation, Staging};

const BUILT_IN: [(&str, &str); 3] = [
    ("lpi", include_str!("../../../assets/demonstrations/lpi.ron")),
    ("line-under-repair", include_str!("../../../assets/demonstrations/line-under-repair.ron")),
    ("false-green", include_str!("../../../assets/demonstrations/false-green.ron")),
];

/// A story that is shown to a class, in one or more acts.
#[derive(Clone, Debug)]
pub struct Demonstration {
    pub title: Prose,
    /// The text that it was loaded from, which is what the editor opens.
    pub source: Arc<Source>,
    /// Its file. A built-in demonstration has none.
    pub path: Option<PathBuf>,
    pub basis: Option<Basis>,
    /// A line that stays on the screen throughout.
    pub notice: Prose,
    /// The facts that have a source.
    pub known: Vec<Prose>,
    /// What the author had to assume.
    pub assumed: Vec<Prose>,
    pub station: Arc<Station>,
    /// The panel types that it can be played on. There is always at least one.
    pub panels: Vec<PanelType>,
    seed: u64,
    date: Date,
    /// There is always at least one act.
    pub acts: Vec<Act>,
    pub what_ifs: Vec<WhatIf>,
}

/// A part of a demonstration that starts from an empty station.
#[derive(Clone, Debug)]
pub struct Act {
    pub title: Prose,
    pub(super) circuits: Circuits,
    pub(super) clock: TimeOfDay,
    /// The steps that are played unseen before the first scene.
    pub(super) setting: Arc<[Step]>,
    pub(super) position: SourcePosition,
    /// There is always at least one scene.
    pub scenes: Vec<Scene>,
}

impl Act {
    /// Every step from the start of the act to the end of a scene.
    pub fn steps_through(&self, scene: usize) -> impl Iterator<Item = &Step> {
        self.setting.iter().chain(self.scenes.iter().take(scene + 1).flat_map(|scene| scene.steps.iter()))
    }
}

/// One piece of narration, with the steps that are played while it is shown.
#[derive(Clone, Debug)]
pub struct Scene {
    pub heading: Prose,
    pub narration: Prose,
    pub pace: Pace,
    pub focus: Option<Focus>,
    pub steps: Arc<[Step]>,
    pub presentation: ScenePresentation,
    pub(super) position: SourcePosition,
}

/// A change that a class may try. It carries on in free practice from any instant of the demonstration.
#[derive(Clone, Debug)]
pub struct WhatIf {
    pub title: Prose,
    /// What the class is told when free practice opens.
    pub explanation: Option<Prose>,
    /// The actions that make the change, all taken at once.
    pub actions: Vec<Action>,
    /// Old and new circuits are shown side by side.
    pub compares_circuits: bool,
}

/// The gear that a scene is about. The panel rings it, and the field view closes in on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    Point(PointId),
    Signal(SignalId),
    Track(TrackId),
    /// The register opens in place of the field view.
    Register(Book),
}

impl Demonstration {
    /// Loads each of the built-in demonstrations.
    pub fn built_in() -> impl Iterator<Item = Result<Self, FileError>> {
        BUILT_IN.into_iter().map(|(name, _)| Self::open(name))
    }

    /// The name and the title of each built-in teaching example, for a menu that must not wait for them to load.
    pub fn teaching_examples() -> [(&'static str, Message); 2] {
        [("line-under-repair", message!("example-repair-title")), ("false-green", message!("example-green-title"))]
    }

    /// Opens a built-in demonstration, or else a file.
    pub fn open(name: &str) -> Result<Self, FileError> {
        let path = Path::new(name);
        match BUILT_IN.iter().find(|(id, _)| id.eq_ignore_ascii_case(name)) {
            Some((name, text)) => Self::load(&Source::new(*name, *text), Path::new("")),
            None if let Some(path) = find_file(path) => Self::read(&path),
            None => {
                let names = BUILT_IN.map(|(name, _)| name).join(", ");
                let advice = message!("training-no-such-demonstration-advice", names);
                Err(FileError::whole(name, message!("training-no-such-demonstration").with_advice(advice)))
            }
        }
    }

    pub fn read(path: &Path) -> Result<Self, FileError> {
        let loaded = Self::load(&Source::read(path)?, path.parent().unwrap_or(path))?;
        Ok(Self { path: Some(path.to_owned()), ..loaded })
    }

    /// Loads a demonstration and rehearses every act on each panel type, so that it cannot fail before a class.
    pub fn load(source: &Source, folder: &Path) -> Result<Self, FileError> {
        Self::on(source, open_station(&source.parse::<DemonstrationFile>()?.station, source, folder)?)
    }

    /// Loads a demonstration at this station, whichever station its file names.
    pub fn on(source: &Source, station: Arc<Station>) -> Result<Self, FileError> {
        let explain = |mistake| source.explain(mistake);
        let demonstration = Self::unrehearsed(source, station)?;
        for &panel_type in &demonstration.panels {
            demonstration
                .acts
                .iter()
                .try_for_each(|act| demonstration.rehearse(act, panel_type, |_| {}))
                .map_err(explain)?;
        }
        Ok(demonstration)
    }

    /// Like [`Self::on`], for text whose steps are known to play: an editor has changed only its words or its staging.
    pub fn unrehearsed(source: &Source, station: Arc<Station>) -> Result<Self, FileError> {
        source.parse::<DemonstrationFile>()?.resolve(source, station).map_err(|mistake| source.explain(mistake))
    }

    /// A demonstration for one panel type that has nothing but this act.
    pub(super) fn of_one_act(act: Act, station: Arc<Station>, panel_type: PanelType) -> Self {
        let (title, notice, panels) = (act.title.clone(), "".into(), vec![panel_type]);
        let (source, path, basis, known, assumed, what_ifs) = Default::default();
        let (seed, date, acts) = (0, Date::ANY, vec![act]);
        Self { title, source, path, basis, notice, known, assumed, station, panels, seed, date, acts, what_ifs }
    }

    fn empty_station(&self, act: &Act, panel_type: PanelType) -> Sim {
        Sim::new(Setup {
            clock: act.clock,
            date: self.date,
            seed: self.seed,
            ..Setup::new(self.station.clone(), Some(panel_type), Some(act.circuits))
        })
    }

    /// The station as an act opens.
    pub fn opening_sim(&self, act: usize, panel_type: PanelType) -> Sim {
        let mut sim = self.empty_station(&self.acts[act], panel_type);
        // The setting cannot fail, because loading rehearsed it.
        _ = play_to_end(&self.acts[act].setting, &mut sim);
        sim
    }

    /// The wanted panel type if the demonstration allows it, or else the station's own, or else the first allowed.
    pub fn panel_type_for(&self, wanted: Option<PanelType>) -> PanelType {
        let mut panel_types = wanted.into_iter().chain([self.station.options.panel]);
        panel_types.find(|panel_type| self.panels.contains(panel_type)).unwrap_or(self.panels[0])
    }

    /// An act as far as the start of a scene, played unseen. The scene after the last stands for the end of the act.
    pub fn recording_before(&self, act: usize, scene: usize, panel_type: PanelType) -> Recording {
        let act = &self.acts[act];
        let mut sim = self.empty_station(act, panel_type);
        let scenes = act.scenes.iter().take(scene).map(|scene| &scene.steps);
        let timed_actions = [&act.setting].into_iter().chain(scenes).flat_map(|steps| actions_of(steps, &mut sim));
        let timed_actions = timed_actions.collect();
        Recording::of(sim.setup().clone(), timed_actions, sim.now())
    }

    /// A whole act, played unseen.
    pub fn recording(&self, act: usize, panel_type: PanelType) -> Recording {
        self.recording_before(act, self.acts[act].scenes.len(), panel_type)
    }

    /// Plays an act unseen, to find when its scenes begin and when its controls are worked.
    pub fn outline(&self, act: usize, panel_type: PanelType) -> ActOutline {
        let mut sim = self.opening_sim(act, panel_type);
        let mut outline = ActOutline { stops: vec![sim.now()], hand_movements: vec![] };
        for (index, scene) in self.acts[act].scenes.iter().enumerate() {
            actions_of(&scene.steps, &mut sim).into_iter().for_each(|timed_action| outline.note(index, timed_action));
            outline.stops.push(sim.now());
        }
        outline
    }

    /// Plays an act unseen, and gives `after_scene` the station as each scene leaves it.
    pub(super) fn rehearse(
        &self,
        act: &Act,
        panel_type: PanelType,
        mut after_scene: impl FnMut(&Sim),
    ) -> Result<(), Mistake> {
        let mut sim = self.empty_station(act, panel_type);
        play_to_end(&act.setting, &mut sim).map_err(|cause| act.position.mistake(cause))?;
        for scene in &act.scenes {
            play_to_end(&scene.steps, &mut sim).map_err(|cause| scene.position.mistake(cause))?;
            after_scene(&sim);
        }
        Ok(())
    }
}

/// Plays steps that have been rehearsed, and returns the actions that they took.
fn actions_of(steps: &Arc<[Step]>, sim: &mut Sim) -> Vec<TimedAction> {
    let mut player = Player::new(steps.clone());
    while player.tick(sim) == Ok(PlayerStatus::Playing) {
        player.skip_quiet_ticks(sim);
    }
    TimedAction::from_events(&sim.take_events()).collect()
}

/// Plays the steps unseen. The error says which step failed, and why.
pub(super) fn play_to_end(steps: &Arc<[Step]>, sim: &mut Sim) -> Result<(), Message> {
    let mut player = Player::new(steps.clone());
    loop {
        let progress = player.tick(sim);
        sim.take_events();
        match progress {
            Ok(PlayerStatus::Playing) => player.skip_quiet_ticks(sim),
            Ok(PlayerStatus::Finished) => return Ok(()),
            Err(failure) => {
                let panel_type = Unworded::new(Subject::PanelType(sim.setup().panel_type), sim);
                let failure = Unworded::new(Subject::Failure(failure), sim);
                return Err(message!("training-step-fails", step = player.step_index() + 1, panel_type, failure));
            }
        }
    }
}
