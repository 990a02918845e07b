//! When the task of a drill was done, and how each train spent the time.

use crate::basics::units::{Tick, Ticks};
use crate::railway::field::{StopFor, Train, TrainName};
use crate::training::DrillRun;

/// The times of one run, by the station's clock.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Timing {
    pub began: Tick,
    pub ended: Tick,
    /// When the last goal was met. It is `None` if one is unmet at the end, and in a shift, which has a fixed length.
    pub task_done: Option<Tick>,
    /// Each train that has a crew, in the order in which they appeared.
    pub trains: Vec<TrainTiming>,
}

/// How one train spent the time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TrainTiming {
    pub train: TrainName,
    pub spans: Vec<TrainSpan>,
    booked_stop_until: Tick,
}

/// A stretch of time in which a train did one thing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TrainSpan {
    pub from: Tick,
    pub to: Tick,
    pub state: TrainState,
}

/// What a train was doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TrainState {
    Moving,
    /// It stood for a signal or a hand signal, and had further to go.
    Waiting,
    /// It stood at the end of its journey, or made a booked stop.
    Standing,
}

impl Timing {
    pub(super) fn new(run: &DrillRun) -> Self {
        Self { began: run.began_at(), ended: run.began_at(), task_done: None, trains: vec![] }
    }

    /// Looks at the run after an action or a tick.
    pub(super) fn follow(&mut self, run: &DrillRun) {
        let (sim, now) = (run.sim(), run.sim().now());
        let is_done = run.are_goals_met() && !run.exercise().drill.is_shift;
        self.task_done = self.task_done.or(Some(now)).filter(|_| is_done);
        let from = std::mem::replace(&mut self.ended, now);
        for train in sim.field().trains().iter().filter(|train| train.has_crew() && from < now) {
            let index = self.trains.iter().rposition(|known| known.train == train.name).unwrap_or_else(|| {
                self.trains.push(TrainTiming {
                    train: train.name.clone(),
                    spans: vec![],
                    booked_stop_until: Tick::START,
                });
                self.trains.len() - 1
            });
            self.trains[index].extend(train, TrainSpan { from, to: now, state: state_of(train, run) });
        }
    }

    /// How long the task took.
    pub fn time_taken(&self) -> Option<Ticks> {
        self.task_done.map(|at| at.since(self.began))
    }

    /// How long this train waited. It is `None` if the train never appeared.
    pub fn wait_of(&self, train: &TrainName) -> Option<Ticks> {
        self.trains.iter().find(|known| known.train == *train).map(TrainTiming::wait)
    }

    pub fn total_wait(&self) -> Ticks {
        Ticks(self.trains.iter().map(|train| train.wait().0).sum())
    }
}

/// What a train is doing now. One that stands at a starter may have ended its journey, so it is not yet waiting.
/// In a shift, though, every train is to leave.
fn state_of(train: &Train, run: &DrillRun) -> TrainState {
    let (sim, is_due_to_leave) = (run.sim(), run.exercise().drill.is_shift && !train.is_making_booked_stop());
    match train.waiting_for() {
        _ if !train.is_standing() => TrainState::Moving,
        Some(StopFor::HandSignal(_)) => TrainState::Waiting,
        Some(StopFor::Signal(_)) if is_due_to_leave => TrainState::Waiting,
        Some(StopFor::Signal(signal)) if sim.station().signals[signal].kind.is_reception() => TrainState::Waiting,
        _ => TrainState::Standing,
    }
}

impl TrainTiming {
    fn extend(&mut self, train: &Train, span: TrainSpan) {
        if train.is_making_booked_stop() {
            self.booked_stop_until = span.to;
        }
        match self.spans.last_mut() {
            Some(last) if last.state == span.state => last.to = span.to,
            // It has moved on, so it was waiting, except for as long as it was booked to stop.
            Some(last) if last.state == TrainState::Standing && span.state == TrainState::Moving => {
                let wait =
                    TrainSpan { from: last.from.max(self.booked_stop_until), state: TrainState::Waiting, ..*last };
                last.to = wait.from;
                self.spans.extend([wait, span]);
                self.spans.retain(|span| span.from < span.to);
            }
            _ => self.spans.push(span),
        }
    }

    pub fn wait(&self) -> Ticks {
        let waits = self.spans.iter().filter(|span| span.state == TrainState::Waiting);
        Ticks(waits.map(|span| span.to.since(span.from).0).sum())
    }
}
