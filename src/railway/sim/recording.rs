//! A simulation with all of its actions, so that it can be taken back to any earlier instant.

use super::{Action, Event, EventKind, Setup, Sim};
use crate::basics::units::{Tick, Ticks};
use crate::railway::station::Circuits;

const FIRST_SNAPSHOT_SPACING: Ticks = Ticks::seconds(120);
/// Above this many snapshots, every second one is dropped, so a long shift needs no more memory than a short one.
const MOST_SNAPSHOTS: usize = 96;

/// An action, with the time on the station clock at which it was done.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TimedAction {
    pub at: Tick,
    pub action: Action,
}

impl TimedAction {
    /// The actions that these events record.
    pub fn from_events(events: &[Event]) -> impl Iterator<Item = Self> {
        events.iter().filter_map(|event| match &event.what {
            EventKind::Acted(action) => Some(Self { at: event.at, action: action.clone() }),
            _ => None,
        })
    }
}

/// A simulation that remembers its actions. It reaches an earlier instant by replaying them from a snapshot.
#[derive(Clone)]
pub struct Recording {
    sim: Sim,
    timed_actions: Vec<TimedAction>,
    /// How many of the timed actions have been done at the present instant.
    actions_done: usize,
    /// The latest instant that has been recorded.
    end: Tick,
    /// Copies of the simulation to replay from, each with its count of actions done. The first is the empty station.
    snapshots: Vec<(Sim, usize)>,
    snapshot_spacing: Ticks,
}

impl Recording {
    pub fn new(setup: Setup) -> Self {
        Self::of(setup, vec![], Tick::START)
    }

    /// A recording of these actions, which stands at the instant `end`.
    pub fn of(setup: Setup, timed_actions: Vec<TimedAction>, end: Tick) -> Self {
        let sim = Sim::new(setup);
        let mut recording = Self {
            snapshots: vec![(sim.clone(), 0)],
            sim,
            timed_actions,
            actions_done: 0,
            end,
            snapshot_spacing: FIRST_SNAPSHOT_SPACING,
        };
        recording.seek(end);
        recording
    }

    /// A recording of the same actions on other circuits, which stands at the same instant.
    pub fn with_circuits(&self, circuits: Circuits) -> Self {
        let mut recording =
            Self::of(Setup { circuits, ..self.sim.setup().clone() }, self.timed_actions.clone(), self.end);
        recording.seek(self.sim.now());
        recording
    }

    /// Goes to an instant, and does the actions of that instant too. The events on the way are not reported.
    pub fn seek(&mut self, instant: Tick) {
        let instant = instant.min(self.end);
        let (snapshot, actions_done) =
            &self.snapshots[self.snapshots.partition_point(|(snapshot, _)| snapshot.now() <= instant) - 1];
        if !(snapshot.now()..=instant).contains(&self.sim.now()) {
            (self.sim, self.actions_done) = (snapshot.clone(), *actions_done);
        }
        self.perform_due_actions();
        while self.sim.now() < instant {
            let next_action = self.timed_actions.get(self.actions_done).map_or(instant, |timed_action| timed_action.at);
            self.sim.skip_quiet_ticks(instant.min(next_action).earlier_by(Ticks::ONE));
            self.tick();
            self.sim.take_events();
        }
        self.sim.take_events();
    }

    /// Moves on by one tick. Before the end of the recording, the recorded actions are done again as they fall due.
    pub fn tick(&mut self) {
        self.sim.tick();
        self.end = self.end.max(self.sim.now());
        if self.snapshots.last().is_some_and(|(last, _)| self.sim.now() >= last.now() + self.snapshot_spacing) {
            self.keep_snapshot();
        }
        self.perform_due_actions();
    }

    fn keep_snapshot(&mut self) {
        let mut snapshot = self.sim.clone();
        snapshot.take_events();
        self.snapshots.push((snapshot, self.actions_done));
        if self.snapshots.len() > MOST_SNAPSHOTS {
            self.snapshots = std::mem::take(&mut self.snapshots).into_iter().step_by(2).collect();
            self.snapshot_spacing.0 *= 2;
        }
    }

    fn perform_due_actions(&mut self) {
        while let Some(timed_action) =
            self.timed_actions.get(self.actions_done).filter(|timed_action| timed_action.at <= self.sim.now())
        {
            self.sim.act(&timed_action.action);
            self.actions_done += 1;
        }
    }

    /// Makes the present instant the end of the recording, and forgets everything after it.
    pub fn take_over(&mut self) {
        self.end = self.sim.now();
        self.timed_actions.truncate(self.actions_done);
        self.snapshots.retain(|(snapshot, _)| snapshot.now() <= self.end);
    }

    /// Does and records an action. Anything recorded after the present instant is forgotten.
    pub fn act(&mut self, action: &Action) {
        self.take_over();
        self.timed_actions.push(TimedAction { at: self.sim.now(), action: action.clone() });
        self.perform_due_actions();
    }

    /// The time of the next recorded action, or of the next event that may need an action if that is sooner.
    pub fn next_event(&self) -> Option<Tick> {
        let mut ahead = self.sim.clone();
        let mut next_news = || {
            ahead.take_events();
            ahead.skip_to_next_event().then(|| {
                let needs_action = ahead.take_events().iter().any(|event| event.what.may_need_action(&ahead));
                needs_action.then(|| ahead.now())
            })
        };
        let event = std::iter::from_fn(&mut next_news).flatten().next();
        event.into_iter().chain(self.timed_actions.get(self.actions_done).map(|timed_action| timed_action.at)).min()
    }

    pub fn take_events(&mut self) -> Vec<Event> {
        self.sim.take_events()
    }

    pub fn is_in_the_past(&self) -> bool {
        self.sim.now() < self.end
    }

    pub fn sim(&self) -> &Sim {
        &self.sim
    }

    pub fn timed_actions(&self) -> &[TimedAction] {
        &self.timed_actions
    }

    pub fn end(&self) -> Tick {
        self.end
    }
}
