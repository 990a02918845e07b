//! The drill's own goals, and how far the trainee has got with each.

use super::detention::Detention;
use super::interventions::{Interventions, train_named_in};
use super::{Breach, Findings, Shortfall};
use crate::railway::block::Milestone;
use crate::railway::field::TrainName;
use crate::railway::sim::{Condition, Sim};
use crate::training::Exercise;

/// How a goal stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GoalState {
    Unmet,
    Met,
    /// The instructor has put it out of reach, so it is not marked.
    SetAside,
}

/// How many of a goal's conditions lie behind the trainee.
#[derive(Clone, Copy, Debug, Default)]
struct ConditionCounts {
    come_true: usize,
    /// The same, but it also goes past a condition that the instructor has put out of reach.
    passed: usize,
}

/// How far each goal has got.
#[derive(Clone, Debug)]
pub(super) struct GoalProgress(Vec<ConditionCounts>);

/// What decides whether an unmet goal is set aside.
#[derive(Clone, Copy)]
pub(super) struct GoalExcuses<'a> {
    pub interventions: &'a Interventions,
    pub detention: &'a Detention,
    /// The time has run out after the instructor hindered the work, and the trainee has kept nobody waiting.
    pub was_time_too_short: bool,
}

impl GoalExcuses<'_> {
    /// Whether each train of the drill has got as far as it can. Until then, the trainee still has work to do.
    fn are_trains_dealt_with(self, exercise: &Exercise, sim: &Sim) -> bool {
        let is_dealt_with = |name: &TrainName| match sim.field().train(name) {
            Some(train) => train.is_standing() && !train.is_about_to_start() && !self.detention.is_waiting(train, sim),
            None => sim.field().has_gone(name) || self.interventions.has_lost(name, sim),
        };
        exercise.goals.iter().flat_map(|goal| &goal.when).filter_map(train_named_in).all(is_dealt_with)
    }
}

impl GoalProgress {
    pub fn new(exercise: &Exercise) -> Self {
        Self(vec![ConditionCounts::default(); exercise.goals.len()])
    }

    pub fn follow(&mut self, exercise: &Exercise, interventions: &Interventions, sim: &Sim) {
        for (goal, progress) in exercise.goals.iter().zip(&mut self.0) {
            let advance = |count: &mut usize, is_behind: &dyn Fn(&Condition) -> bool| {
                if goal.must_stay && *count == goal.when.len() {
                    *count = count.saturating_sub(1);
                }
                while goal.when.get(*count).is_some_and(is_behind) {
                    *count += 1;
                }
            };
            advance(&mut progress.come_true, &|condition| sim.holds(condition));
            progress.passed = progress.passed.max(progress.come_true);
            match interventions.latest() {
                Some(_) => advance(&mut progress.passed, &|it| sim.holds(it) || interventions.is_out_of_reach(it, sim)),
                None => progress.passed = progress.come_true,
            }
        }
    }

    pub fn states<'a>(
        &'a self,
        exercise: &'a Exercise,
        excuses: GoalExcuses<'a>,
        sim: &'a Sim,
    ) -> impl Iterator<Item = GoalState> {
        exercise.goals.iter().zip(&self.0).map(move |(goal, progress)| {
            // A drill may keep a train back until the trainee has done something. More time would not have brought it.
            let has_come = |train: &TrainName| {
                sim.field().knows(train) || sim.field().has_gone(train) || excuses.interventions.has_lost(train, sim)
            };
            let is_out_of_time =
                || excuses.was_time_too_short && goal.when.iter().filter_map(train_named_in).all(has_come);
            let is_set_aside = || match goal.when.get(progress.passed) {
                None => is_out_of_time() || excuses.are_trains_dealt_with(exercise, sim),
                Some(next) => is_out_of_time() && only_needs_time(next, sim),
            };
            match progress.come_true == goal.when.len() {
                true => GoalState::Met,
                false if is_set_aside() => GoalState::SetAside,
                false => GoalState::Unmet,
            }
        })
    }

    pub fn judge(
        &self,
        exercise: &Exercise,
        excuses: GoalExcuses<'_>,
        is_time_up: bool,
        sim: &Sim,
        findings: &mut Findings,
    ) {
        let (goals, states) = (exercise.goals.len(), self.states(exercise, excuses, sim));
        for (index, ((goal, progress), state)) in exercise.goals.iter().zip(&self.0).zip(states).enumerate() {
            if state == GoalState::Unmet {
                let shortfall = shortfall(&goal.when[progress.come_true..], sim);
                findings.add(Breach::GoalMissed { index, goals, goal: goal.say.clone(), shortfall }, sim.now());
            }
        }
        if exercise.drill.is_shift && !is_time_up {
            findings.add(Breach::ShiftLeftEarly { goals }, sim.now());
        }
    }
}

/// Whether the condition is about a train that is still on its way, and has not been sent to a wrong place.
fn only_needs_time(condition: &Condition, sim: &Sim) -> bool {
    match condition {
        Condition::TrainsGone(_) => true,
        Condition::Standing(train, _) | Condition::Arrived(train, _) => {
            !sim.field().has_gone(train) && shortfall(std::slice::from_ref(condition), sim).is_none()
        }
        Condition::Gone(_) => true,
        // Once the train is through the section, whatever is left is for the trainee to do.
        Condition::Reached(neighbour, train, Milestone::Entered | Milestone::Arrived | Milestone::Closed) => {
            !sim.block().has_reached(*neighbour, train, Milestone::Arrived)
        }
        _ => false,
    }
}

/// What stood in the way of a goal, where its own words would not say.
fn shortfall(unmet: &[Condition], sim: &Sim) -> Option<Shortfall> {
    let station = sim.station();
    match unmet {
        [first, _, ..] => Some(Shortfall::NeedsFirst(first.clone())),
        [Condition::Standing(name, wanted) | Condition::Arrived(name, wanted)] => {
            let track = sim.field().train(name)?.front_track(station).filter(|track| track != wanted)?;
            station.tracks[track].line.filter(|&line| station.is_berthing_line(line)).map(Shortfall::OnOtherLine)
        }
        _ => None,
    }
}
