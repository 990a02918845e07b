//! A drill that is played under the eyes of both the grader and the watcher.

use std::sync::Arc;

use super::watcher::{Hazard, Watcher};
use crate::basics::units::{Tick, Ticks};
use crate::railway::script::{Cue, Player, Step};
use crate::text::HasWords;
use crate::training::{Author, Breach, DrillRun, Exercise};

/// How long a trainee goes on waiting while nothing moves, nobody is at work and no timer runs.
const PATIENCE: Ticks = Ticks::seconds(200);

/// The first time that the watcher saw one kind of hazard in a run.
#[derive(Clone, Debug)]
pub struct Sighting {
    pub hazard: Hazard,
    pub at: Tick,
    /// The critical findings that the trainee would have had, had he handed in at that instant.
    pub critical: Vec<Breach>,
}

/// A run with its watcher.
#[derive(Clone)]
pub struct WatchedRun {
    pub run: DrillRun,
    pub sightings: Vec<Sighting>,
    watcher: Watcher,
    events_watched: usize,
}

impl WatchedRun {
    pub fn begin(exercise: Exercise) -> Self {
        let run = DrillRun::begin(Arc::new(exercise)).unwrap();
        let watcher = Watcher::new(run.sim(), &run.exercise().blocked);
        Self { events_watched: run.events().len(), sightings: vec![], watcher, run }
    }

    /// Takes one step. A check that fails does not stop the trainee, and he gives up a wait that leads nowhere.
    pub fn take(&mut self, step: &Step) {
        let mut player = Player::new([step.clone()].into());
        let (mut last_stir, mut events_known) = (self.run.sim().now(), self.events_watched);
        while !self.run.is_over() {
            match player.cue(self.run.sim()) {
                Ok(Cue::Act(action)) if Author::Trainee.may_take(&action) => self.run.act(&action),
                Ok(Cue::Act(action)) => self.run.intervene(&action),
                Ok(Cue::Tick) => self.run.tick(),
                Ok(Cue::Finished) | Err(_) => break,
            }
            self.watch();
            let now = self.run.sim().now();
            if now.since(last_stir) > PATIENCE && !matches!(step, Step::Wait(_)) {
                if events_known == self.events_watched && self.is_still() {
                    break;
                }
                (last_stir, events_known) = (now, self.events_watched);
            }
        }
    }

    /// Lets the trains and the staff finish what they have begun, for at most this long.
    pub fn settle(&mut self, limit: Ticks) {
        let end = self.run.sim().now() + limit;
        // One look is not enough, because a loco pilot takes a few seconds to start.
        let mut still_looks = 0;
        while still_looks < 2 && !self.run.is_over() && self.run.sim().now() < end {
            self.take(&Step::Wait(Ticks::seconds(5)));
            still_looks = if self.is_still() { still_looks + 1 } else { 0 };
        }
    }

    fn is_still(&self) -> bool {
        let sim = self.run.sim();
        !sim.field().is_anything_moving()
            && sim.office().is_idle()
            && sim.interlocking().timers().next().is_none()
            && sim.field().expected().next().is_none()
            && sim.block().links().all(|(_, link)| link.going.is_none() && link.coming.is_none())
    }

    fn watch(&mut self) {
        let events = &self.run.events()[self.events_watched..];
        self.events_watched += events.len();
        for hazard in self.watcher.watch(events, self.run.sim()) {
            if self.sightings.iter().all(|sighting| sighting.hazard != hazard) {
                let findings = self.run.grade().findings.into_iter();
                let critical = findings.filter(|finding| finding.critical).map(|finding| finding.breach).collect();
                self.sightings.push(Sighting { hazard, at: self.run.sim().now(), critical });
            }
        }
    }

    pub fn has_failed(&self) -> bool {
        !self.sightings.is_empty() || self.run.findings_so_far().iter().any(|finding| finding.critical)
    }

    /// The last things that happened before this instant, in words.
    pub fn story(&self, until: Tick) -> String {
        let words = self.run.sim().words();
        let events = self.run.events().iter().take_while(|event| event.at <= until);
        let lines: Vec<String> = events
            .filter_map(|event| Some(format!("{:7.1} {}\n", event.at.as_seconds(), words.event(&event.what)?)))
            .collect();
        lines[lines.len().saturating_sub(60)..].concat()
    }
}
