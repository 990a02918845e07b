//! Plays steps one tick at a time, so that a window can show a script at any pace.

use std::collections::VecDeque;
use std::sync::Arc;

use super::Step;
use crate::basics::units::{Tick, Ticks};
use crate::railway::block::Advice;
use crate::railway::sim::{Action, ActionError, Condition, Sim};

/// The time between the moves of a `Block` step, which is about what a hand would take.
const BLOCK_PACE: Ticks = Ticks::seconds(2);
/// The time after which a `Block` step gives up.
const BLOCK_LIMIT: Ticks = Ticks::seconds(2 * 3600);

/// Whether a script has more steps to play.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlayerStatus {
    Playing,
    Finished,
}

/// What the script wants next.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cue {
    Act(Action),
    Tick,
    Finished,
}

/// Why a script stopped before its end.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ScriptFailure {
    NotSo(Condition),
    TimedOut(Condition, Ticks),
    BrokeAfter(Condition, Ticks),
    Impossible(ActionError),
    TooLong,
}

/// Plays a list of steps against a `Sim`, and remembers how far it has got.
#[derive(Clone, Debug)]
pub struct Player {
    steps: Arc<[Step]>,
    /// How many of `steps` have been begun.
    begun: usize,
    /// What is left of the current step. A `Do` step becomes several hand movements.
    pending: VecDeque<Step>,
    /// When the first of `pending` began.
    pending_since: Option<Tick>,
    /// When a `Block` step last made a move.
    last_block_move: Option<Tick>,
}

impl Player {
    pub fn new(steps: Arc<[Step]>) -> Self {
        Self { steps, begun: 0, pending: VecDeque::new(), pending_since: None, last_block_move: None }
    }

    /// Takes every step that needs no time, then lets one tick pass unless the script is over.
    pub fn tick(&mut self, sim: &mut Sim) -> Result<PlayerStatus, ScriptFailure> {
        loop {
            match self.cue(sim)? {
                Cue::Act(action) => sim.try_act(&action).map_err(ScriptFailure::Impossible)?,
                Cue::Finished => return Ok(PlayerStatus::Finished),
                Cue::Tick => {
                    sim.tick();
                    return Ok(PlayerStatus::Playing);
                }
            }
        }
    }

    /// Skips the ticks in which nothing would happen, and the script would only wait.
    pub fn skip_quiet_ticks(&self, sim: &mut Sim) {
        if sim.is_quiet() {
            sim.skip_quiet_ticks(self.waits_until(sim).earlier_by(Ticks::ONE));
        }
    }

    /// The instant before which the script will only wait, provided that nothing happens in the station.
    pub fn waits_until(&self, sim: &Sim) -> Tick {
        let (Some(step), Some(since)) = (self.pending.front(), self.pending_since) else { return sim.now() };
        let until = match *step {
            Step::Wait(time) => since + time,
            Step::Act(ref action) => since + action.duration(),
            Step::Until(ref condition, time) if !sim.holds(condition) => since + time,
            Step::Throughout(ref condition, time) if sim.holds(condition) => since + time,
            Step::Block(neighbour, ref train, aim) => match (sim.advise(neighbour, train, aim), self.last_block_move) {
                (Advice::Wait, _) => since + BLOCK_LIMIT,
                (Advice::Do(_), Some(at)) => (at + BLOCK_PACE).min(since + BLOCK_LIMIT),
                _ => sim.now(),
            },
            _ => sim.now(),
        };
        until.min(Tick::START + Ticks::LONGEST + Ticks::ONE)
    }

    /// Says what the script wants next, for a caller that owns the clock. The caller does that, and asks again.
    pub fn cue(&mut self, sim: &Sim) -> Result<Cue, ScriptFailure> {
        loop {
            let Some(step) = self.pending.front() else {
                let Some(next) = self.steps.get(self.begun) else { return Ok(Cue::Finished) };
                self.pending.push_back(next.clone());
                self.begun += 1;
                continue;
            };
            let is_beginning = self.pending_since.is_none();
            let elapsed = sim.now().since(*self.pending_since.get_or_insert(sim.now()));
            let is_done = match step {
                Step::Act(action) | Step::AtOnce(action) if is_beginning => return Ok(Cue::Act(action.clone())),
                Step::AtOnce(_) => true,
                Step::Act(action) => elapsed >= action.duration(),
                &Step::Do(operation) => {
                    self.pending.pop_front();
                    operation.movements(sim).into_iter().rev().for_each(|step| self.pending.push_front(step));
                    self.pending_since = None;
                    continue;
                }
                Step::If(condition, step) => {
                    let step = sim.holds(condition).then(|| (**step).clone());
                    self.pending.pop_front();
                    step.into_iter().for_each(|step| self.pending.push_front(step));
                    self.pending_since = None;
                    continue;
                }
                &Step::Block(neighbour, ref train, aim) => match sim.advise(neighbour, train, aim) {
                    Advice::Done => true,
                    _ if elapsed >= BLOCK_LIMIT => {
                        return Err(ScriptFailure::TimedOut(
                            Condition::Reached(neighbour, train.clone(), aim),
                            BLOCK_LIMIT,
                        ));
                    }
                    Advice::Do(act) if self.last_block_move.is_none_or(|at| sim.now().since(at) >= BLOCK_PACE) => {
                        self.last_block_move = Some(sim.now());
                        return Ok(Cue::Act(Action::Block(neighbour, act)));
                    }
                    _ => false,
                },
                Step::Wait(time) => elapsed >= *time,
                Step::Expect(condition) | Step::Until(condition, _) if sim.holds(condition) => true,
                Step::Expect(condition) => return Err(ScriptFailure::NotSo(condition.clone())),
                Step::Until(condition, time) if elapsed >= *time => {
                    return Err(ScriptFailure::TimedOut(condition.clone(), *time));
                }
                Step::Until(..) => false,
                Step::Throughout(condition, time) if sim.holds(condition) => elapsed >= *time,
                Step::Throughout(condition, _) => return Err(ScriptFailure::BrokeAfter(condition.clone(), elapsed)),
            };
            if !is_done {
                return if sim.now().since(Tick::START) < Ticks::LONGEST {
                    Ok(Cue::Tick)
                } else {
                    Err(ScriptFailure::TooLong)
                };
            }
            self.pending.pop_front();
            self.pending_since = None;
        }
    }

    /// The index of the current step, or of the one that failed.
    pub fn step_index(&self) -> usize {
        self.begun.saturating_sub(1)
    }
}
