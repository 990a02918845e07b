//! Plays a demonstration in real time: scene by scene, with time to read, pause and step.

use std::time::Duration;

use super::{Demonstration, Scene};
use crate::basics::prose::Prose;
use crate::basics::units::Tick;
use crate::railway::script::{Player, PlayerStatus};
use crate::railway::sim::{Event, Pacer, Recording, Sim};
use crate::railway::station::PanelType;

/// The time that the class has to begin reading a scene before anything moves.
const LEAD_IN: Duration = Duration::from_millis(2500);
/// The reading time for each word. It is slow enough for readers whose first language is not English.
const READING_PER_WORD: Duration = Duration::from_millis(400);
/// The least time for which the end of a scene stays on the screen.
const HOLD_AT_END: Duration = Duration::from_millis(1500);

/// Whether a demonstration is playing, and where it will stop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlaybackMode {
    Paused,
    /// Plays this scene and then waits.
    Stepping,
    /// Goes on to the end of the act.
    Playing,
}

/// A demonstration that is being played, with the scene and the instant that it has reached.
pub struct Playback {
    demonstration: Demonstration,
    act: usize,
    scene: usize,
    mode: PlaybackMode,
    sim: Sim,
    player: Player,
    pacer: Pacer,
    /// How long this scene has been showing, in real time.
    shown_for: Duration,
    /// The value of `shown_for` when the steps of this scene ended.
    ended_at: Option<Duration>,
}

impl Playback {
    pub fn new(demonstration: Demonstration, panel_type: PanelType) -> Self {
        Self {
            sim: demonstration.opening_sim(0, panel_type),
            player: Player::new(demonstration.acts[0].scenes[0].steps.clone()),
            demonstration,
            act: 0,
            scene: 0,
            mode: PlaybackMode::Paused,
            pacer: Pacer::default(),
            shown_for: Duration::ZERO,
            ended_at: None,
        }
    }

    /// Lets real time pass, and returns what happened in it.
    ///
    /// `word_count` counts the words of a narration in the user's language, which decides the time to read it.
    pub fn advance(&mut self, frame: Duration, word_count: fn(&Prose) -> usize) -> Vec<Event> {
        if self.mode == PlaybackMode::Paused {
            return vec![];
        }
        self.shown_for += frame;
        if self.ended_at.is_none() && self.shown_for > LEAD_IN {
            let ticks = self.pacer.ticks_due(frame, self.scene().pace);
            if !(0..ticks).all(|_| self.tick()) {
                self.ended_at = Some(self.shown_for);
            }
        }
        let events = self.sim.take_events();
        if self.ended_at.is_some() && (self.mode == PlaybackMode::Stepping || self.is_last_scene()) {
            self.mode = PlaybackMode::Paused;
        } else if self
            .ended_at
            .is_some_and(|ended_at| self.shown_for >= self.reading_time(word_count).max(ended_at + HOLD_AT_END))
        {
            self.begin_scene(self.scene + 1);
        }
        events
    }

    /// Plays one tick, and returns whether the scene goes on. No check can fail, because loading rehearsed the scene.
    fn tick(&mut self) -> bool {
        self.player.tick(&mut self.sim) == Ok(PlayerStatus::Playing)
    }

    fn reading_time(&self, word_count: fn(&Prose) -> usize) -> Duration {
        let words = word_count(&self.scene().narration);
        LEAD_IN + READING_PER_WORD * u32::try_from(words).unwrap_or(u32::MAX)
    }

    fn begin_scene(&mut self, scene: usize) {
        self.scene = scene;
        self.player = Player::new(self.scene().steps.clone());
        (self.shown_for, self.ended_at) = (Duration::ZERO, None);
    }

    /// Jumps to the start of a scene by playing the act up to it, unseen and unheard.
    pub fn go_to(&mut self, act: usize, scene: usize, panel_type: PanelType) {
        self.act = act;
        self.sim = self.demonstration.opening_sim(act, panel_type);
        self.begin_scene(0);
        while self.scene < scene {
            while self.tick() {}
            self.begin_scene(self.scene + 1);
        }
        self.sim.take_events();
        self.mode = if self.mode == PlaybackMode::Playing { PlaybackMode::Playing } else { PlaybackMode::Stepping };
    }

    /// Jumps to the end of this scene, unseen and unheard, and stops there.
    pub fn finish_scene(&mut self) {
        while self.ended_at.is_none() && self.tick() {}
        self.sim.take_events();
        (self.mode, self.ended_at) = (PlaybackMode::Paused, Some(self.shown_for));
    }

    /// The instant at which the steps of this scene will have been played.
    pub fn end_of_scene(&self) -> Tick {
        let (mut sim, mut player) = (self.sim.clone(), self.player.clone());
        while self.ended_at.is_none() && player.tick(&mut sim) == Ok(PlayerStatus::Playing) {}
        sim.now()
    }

    /// Stops at that instant of the act, in whichever scene it falls.
    pub fn seek(&mut self, instant: Tick) {
        self.go_to(self.act, 0, self.panel_type());
        while self.sim.now() < instant && self.ended_at.is_none() {
            match self.tick() {
                true => {}
                false if self.is_last_scene() => self.ended_at = Some(LEAD_IN),
                false => self.begin_scene(self.scene + 1),
            }
        }
        self.sim.take_events();
        (self.mode, self.shown_for) = (PlaybackMode::Paused, LEAD_IN);
    }

    /// All that has been done in the act before this instant, so that free practice can carry on from here.
    pub fn recording_so_far(&self) -> Recording {
        let (whole, _) = self.demonstration.recording(self.act, self.panel_type());
        let timed_actions = whole.timed_actions().iter().take_while(|timed_action| timed_action.at < self.sim.now());
        Recording::of(self.sim.setup().clone(), timed_actions.cloned().collect(), self.sim.now())
    }

    /// Plays the next scene; or this one, if it has not yet begun.
    pub fn step_forward(&mut self) {
        if self.mode == PlaybackMode::Paused && self.shown_for.is_zero() {
            self.mode = PlaybackMode::Stepping;
        } else if !self.is_last_scene() {
            self.go_to(self.act, self.scene + 1, self.panel_type());
        } else if self.act + 1 < self.demonstration.acts.len() {
            self.go_to(self.act + 1, 0, self.panel_type());
        }
    }

    /// Goes to the start of the scene before this one. It pauses there, unless the whole act was playing.
    pub fn step_back(&mut self) {
        let (act, scene) = match (self.act.checked_sub(1), self.scene.checked_sub(1)) {
            (_, Some(scene)) => (self.act, scene),
            (Some(act), None) => (act, self.demonstration.acts[act].scenes.len() - 1),
            (None, None) => (0, 0),
        };
        self.go_to(act, scene, self.panel_type());
        if self.mode == PlaybackMode::Stepping {
            self.pause();
        }
    }

    /// After the end of an act, playing goes on to the next, or back to the first.
    pub fn play(&mut self) {
        self.mode = PlaybackMode::Playing;
        if self.is_act_over() {
            self.go_to((self.act + 1) % self.demonstration.acts.len(), 0, self.panel_type());
        } else if self.ended_at.is_some() {
            self.begin_scene(self.scene + 1);
        }
    }

    pub fn pause(&mut self) {
        self.mode = PlaybackMode::Paused;
    }

    fn is_last_scene(&self) -> bool {
        self.scene + 1 == self.demonstration.acts[self.act].scenes.len()
    }

    pub fn is_act_over(&self) -> bool {
        self.is_last_scene() && self.ended_at.is_some()
    }

    /// Whether the station clock is running.
    pub fn is_in_motion(&self) -> bool {
        self.mode != PlaybackMode::Paused && self.ended_at.is_none() && self.shown_for > LEAD_IN
    }

    pub fn demonstration(&self) -> &Demonstration {
        &self.demonstration
    }

    /// The indices of the act and of the scene.
    pub fn place(&self) -> (usize, usize) {
        (self.act, self.scene)
    }

    pub fn scene(&self) -> &Scene {
        &self.demonstration.acts[self.act].scenes[self.scene]
    }

    pub fn mode(&self) -> PlaybackMode {
        self.mode
    }

    pub fn panel_type(&self) -> PanelType {
        self.sim.setup().panel_type
    }

    pub fn sim(&self) -> &Sim {
        &self.sim
    }

    /// The part of a tick that has passed since the last one, so that trains can be drawn moving smoothly.
    pub fn ticks_ago(&self) -> f32 {
        if self.ended_at.is_some() { 0.0 } else { self.pacer.ticks_ago() }
    }
}
