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

/// How the current step stands at one instant.
enum StepState {
    Done,
    /// It needs nothing before this instant, unless something happens in the station.
    WaitsUntil(Tick),
    Needs(Action),
    /// These steps take its place.
    Becomes(Vec<Step>),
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
        match self.pending.front().filter(|_| self.pending_since.is_some()).map(|step| self.state_of(step, sim)) {
            Some(Ok(StepState::WaitsUntil(until))) => until.min(Tick::START + Ticks::LONGEST + Ticks::ONE),
            _ => sim.now(),
        }
    }

    /// The condition of the `Until` step that the script has reached.
    pub fn awaited(&self) -> Option<&Condition> {
        match self.pending.front()? {
            Step::Until(condition, _) => Some(condition),
            _ => None,
        }
    }

    /// Gives the current step its whole time again.
    pub fn begin_step_again(&mut self) {
        self.pending_since = None;
    }

    /// Goes on to the next step, as if the wait had ended.
    pub fn give_up_waiting(&mut self) {
        self.pending.pop_front();
        self.pending_since = None;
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
            let state = self.state_of(step, sim);
            self.pending_since.get_or_insert(sim.now());
            let successors = match state? {
                StepState::Needs(action) => {
                    if matches!(step, Step::Block(..)) {
                        self.last_block_move = Some(sim.now());
                    }
                    return Ok(Cue::Act(action));
                }
                StepState::WaitsUntil(_) if sim.now().since(Tick::START) < Ticks::LONGEST => return Ok(Cue::Tick),
                StepState::WaitsUntil(_) => return Err(ScriptFailure::TooLong),
                StepState::Becomes(steps) => steps,
                StepState::Done => vec![],
            };
            self.pending.pop_front();
            successors.into_iter().rev().for_each(|step| self.pending.push_front(step));
            self.pending_since = None;
        }
    }

    /// How `step`, which is the first of the pending steps, stands now.
    fn state_of(&self, step: &Step, sim: &Sim) -> Result<StepState, ScriptFailure> {
        let (is_beginning, since) = (self.pending_since.is_none(), self.pending_since.unwrap_or(sim.now()));
        let elapsed = sim.now().since(since);
        let lasting = |time: Ticks| if elapsed >= time { StepState::Done } else { StepState::WaitsUntil(since + time) };
        Ok(match step {
            Step::Act(action) | Step::AtOnce(action) if is_beginning => StepState::Needs(action.clone()),
            Step::AtOnce(_) => StepState::Done,
            Step::Act(action) => lasting(action.duration()),
            Step::Do(operation) => StepState::Becomes(operation.movements(sim)),
            Step::If(condition, step) if sim.holds(condition) => StepState::Becomes(vec![(**step).clone()]),
            Step::If(..) => StepState::Done,
            &Step::Block(neighbour, ref train, aim) => match sim.advise(neighbour, train, aim) {
                Advice::Done => StepState::Done,
                _ if elapsed >= BLOCK_LIMIT => {
                    let aim = Condition::Reached(neighbour, train.clone(), aim);
                    return Err(ScriptFailure::TimedOut(aim, BLOCK_LIMIT));
                }
                Advice::Wait => StepState::WaitsUntil(since + BLOCK_LIMIT),
                Advice::Do(act) => match self.last_block_move.map(|at| at + BLOCK_PACE) {
                    Some(due) if sim.now() < due => StepState::WaitsUntil(due.min(since + BLOCK_LIMIT)),
                    _ => StepState::Needs(Action::Block(neighbour, act)),
                },
            },
            Step::Wait(time) => lasting(*time),
            Step::Expect(condition) | Step::Until(condition, _) if sim.holds(condition) => StepState::Done,
            Step::Expect(condition) => return Err(ScriptFailure::NotSo(condition.clone())),
            Step::Until(condition, time) if elapsed >= *time => {
                return Err(ScriptFailure::TimedOut(condition.clone(), *time));
            }
            Step::Until(_, time) => lasting(*time),
            Step::Throughout(condition, time) if sim.holds(condition) => lasting(*time),
            Step::Throughout(condition, _) => return Err(ScriptFailure::BrokeAfter(condition.clone(), elapsed)),
        })
    }

    /// The index of the current step, or of the one that failed.
    pub fn step_index(&self) -> usize {
        self.begun.saturating_sub(1)
    }
}
