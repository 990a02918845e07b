//! Plays a demonstration in real time: scene by scene, with time to read, pause and step.

use std::sync::OnceLock;
use std::time::Duration;

use super::demonstration::ActOutline;
use super::{ClassQuestion, Demonstration, HandMovement, Scene};
use crate::basics::prose::Prose;
use crate::basics::units::{Tick, Ticks};
use crate::railway::script::{Player, PlayerStatus};
use crate::railway::sim::{Event, Pace, Pacer, Recording, Sim};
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
    /// None until the clock has run from the present place, so that the picture rests exactly on a tick.
    pacer: Option<Pacer>,
    /// The times of this act on this panel type. They are worked out when they are first needed.
    outline: OnceLock<ActOutline>,
    /// Whether a fast scene slows to real time while the SM works a control, so that his hands can be followed.
    waits_for_hands: bool,
    /// When this scene began, by the station clock.
    began_at: Tick,
    is_answer_shown: bool,
    /// How long this scene has been showing, in real time.
    shown_for: Duration,
    /// The value of `shown_for` when the steps of this scene ended.
    ended_at: Option<Duration>,
}

impl Playback {
    pub fn new(demonstration: Demonstration, panel_type: PanelType) -> Self {
        let sim = demonstration.opening_sim(0, panel_type);
        Self {
            began_at: sim.now(),
            sim,
            player: Player::new(demonstration.acts[0].scenes[0].steps.clone()),
            demonstration,
            act: 0,
            scene: 0,
            mode: PlaybackMode::Paused,
            pacer: None,
            outline: OnceLock::new(),
            waits_for_hands: false,
            is_answer_shown: false,
            shown_for: Duration::ZERO,
            ended_at: None,
        }
    }

    pub fn waiting_for_hands(self) -> Self {
        Self { waits_for_hands: true, ..self }
    }

    /// Takes a demonstration whose steps are the same as this one's, and stays at the same place.
    pub fn restage(&mut self, demonstration: Demonstration) {
        self.demonstration = demonstration;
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
            self.run_clock(frame);
        }
        let events = self.sim.take_events();
        let stops_here = self.is_last_scene() || self.scene().presentation.question.is_some();
        if self.ended_at.is_some() && (self.mode == PlaybackMode::Stepping || stops_here) {
            self.mode = PlaybackMode::Paused;
        } else if self
            .ended_at
            .is_some_and(|ended_at| self.shown_for >= self.reading_time(word_count).max(ended_at + HOLD_AT_END))
        {
            self.begin_scene(self.scene + 1);
        }
        events
    }

    fn run_clock(&mut self, frame: Duration) {
        let pace = self.pace();
        // The picture glides towards the latest tick, so the first tick is due at once.
        let first = u64::from(self.pacer.is_none());
        for _ in 0..first + self.pacer.get_or_insert_default().ticks_due(frame, pace) {
            if !self.tick() {
                self.ended_at = Some(self.shown_for);
            }
            if self.ended_at.is_some() || self.pace() < pace {
                break;
            }
        }
    }

    /// The pace at this instant.
    pub fn pace(&self) -> Pace {
        match self.scene().pace {
            fast if fast > Pace::REAL && self.waits_for_hands && self.hands().is_some() => Pace::REAL,
            own => own,
        }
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
        (self.shown_for, self.ended_at, self.pacer) = (Duration::ZERO, None, None);
        (self.began_at, self.is_answer_shown) = (self.sim.now(), false);
    }

    /// Jumps to the start of a scene by playing the act up to it, unseen and unheard.
    pub fn go_to(&mut self, act: usize, scene: usize, panel_type: PanelType) {
        if (self.act, self.panel_type()) != (act, panel_type) {
            self.outline.take();
        }
        self.act = act;
        self.sim = self.demonstration.opening_sim(act, panel_type);
        self.begin_scene(0);
        while self.scene < scene {
            while self.tick() {
                self.player.skip_quiet_ticks(&mut self.sim);
            }
            self.begin_scene(self.scene + 1);
        }
        self.sim.take_events();
        self.mode = if self.mode == PlaybackMode::Playing { PlaybackMode::Playing } else { PlaybackMode::Stepping };
    }

    /// Stops this far into a scene, or at its end if it is shorter.
    pub fn go_to_moment(&mut self, (act, scene): (usize, usize), after: Ticks, panel_type: PanelType) {
        let lies_ahead = (self.act, self.scene, self.panel_type()) == (act, scene, panel_type)
            && self.ended_at.is_none()
            && after >= self.time_in_scene();
        if !lies_ahead {
            self.go_to(act, scene, panel_type);
        }
        while self.time_in_scene() < after && self.ended_at.is_none() {
            self.ended_at = (!self.tick()).then_some(LEAD_IN);
        }
        self.sim.take_events();
        (self.mode, self.pacer) = (PlaybackMode::Paused, None);
        self.shown_for = if after == Ticks(0) { Duration::ZERO } else { LEAD_IN };
    }

    /// Shows the same instant of the same scene on another panel type, and goes on playing if it was.
    pub fn change_panel_type(&mut self, panel_type: PanelType) {
        let (has_ended, pacer) = (self.ended_at.is_some(), self.pacer.take());
        let kept = (self.mode, self.shown_for, self.ended_at, self.is_answer_shown);
        self.go_to_moment(self.place(), if has_ended { Ticks::LONGEST } else { self.time_in_scene() }, panel_type);
        (self.mode, self.shown_for, self.ended_at, self.is_answer_shown) = kept;
        self.pacer = pacer;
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
        (self.mode, self.shown_for, self.pacer) = (PlaybackMode::Paused, LEAD_IN, None);
    }

    /// All that has been done in the act before this instant, so that free practice can carry on from here.
    pub fn recording_so_far(&self) -> Recording {
        let whole = self.demonstration.recording(self.act, self.panel_type());
        let timed_actions = whole.timed_actions().iter().take_while(|timed_action| timed_action.at < self.sim.now());
        Recording::of(self.sim.setup().clone(), timed_actions.cloned().collect(), self.sim.now())
    }

    /// Plays the next scene; or this one, if it has not yet begun. A question and its answer are steps on the way.
    pub fn step_forward(&mut self) {
        if self.mode == PlaybackMode::Paused && self.shown_for.is_zero() {
            self.mode = PlaybackMode::Stepping;
        } else if self.scene().presentation.question.is_some() && self.ended_at.is_none() {
            self.finish_scene();
        } else if self.question().is_some_and(|question| question.answer.is_some()) && !self.is_answer_shown {
            self.show_answer();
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

    /// Plays the rest of this scene at once, with no time for reading. A scene that has ended is played again.
    pub fn play_scene(&mut self) {
        if self.time_in_scene() >= self.outline().length_of(self.scene) {
            self.go_to(self.act, self.scene, self.panel_type());
        }
        (self.mode, self.shown_for) = (PlaybackMode::Stepping, LEAD_IN);
    }

    pub fn pause(&mut self) {
        self.mode = PlaybackMode::Paused;
    }

    /// The question that is before the class.
    pub fn question(&self) -> Option<&ClassQuestion> {
        self.scene().presentation.question.as_ref().filter(|_| self.ended_at.is_some())
    }

    pub fn show_answer(&mut self) {
        self.is_answer_shown = true;
    }

    pub fn is_answer_shown(&self) -> bool {
        self.is_answer_shown
    }

    pub fn outline(&self) -> &ActOutline {
        self.outline.get_or_init(|| self.demonstration.outline(self.act, self.panel_type()))
    }

    /// What the SM's hands are doing, or are just about to do.
    pub fn hands(&self) -> Option<&HandMovement> {
        self.outline().hands_in_sight(self.scene, self.sim.now())
    }

    /// How far the station clock has run in this scene.
    pub fn time_in_scene(&self) -> Ticks {
        self.sim.now().since(self.began_at)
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
        self.pacer.as_ref().filter(|_| self.ended_at.is_none()).map_or(0.0, Pacer::ticks_ago)
    }
}
