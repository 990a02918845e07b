//! The edits of what the drill itself does: the scene that it sets, and what it makes happen.

use super::document::{DrillDocument, StepList, remove, swap_with_next};
use super::sample::DrillSample;
use super::spelling::StepSpelling;
use crate::basics::units::Ticks;
use crate::railway::field::{Order, Placement, TrainKind, TrainName};
use crate::railway::script::{Operation, Step};
use crate::railway::sim::{Action, Condition};
use crate::railway::station::{LineId, Station};
use crate::text::{Words, tr};

/// How long a drill waits for a trigger. No drill is allowed longer.
pub(super) const TRIGGER_PATIENCE: Ticks = Ticks::seconds(360_000);

/// One thing that an instructor can add to the scene, or make happen.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum StagedThing {
    Act(Action),
    Work(Operation),
    /// The line is blocked from the start, with nothing on the ground to show it. The briefing must say so.
    BlockLine(LineId),
}

/// When something happens, counted from the thing before it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum StagingMoment {
    AtOnce,
    After(Ticks),
    When(Condition),
}

impl StagedThing {
    pub fn sentence(&self, words: Words<'_>) -> String {
        match *self {
            Self::Act(ref action) => words.steps(&[Step::Act(action.clone())]),
            Self::Work(operation) => words.steps(&[Step::Do(operation)]),
            Self::BlockLine(line) => tr!("drill_making-line-blocked", line = words.line(line)),
        }
    }
}

/// The time that a point takes to be thrown, and a second more.
pub(super) fn throw_time(station: &Station) -> Ticks {
    let options = &station.options;
    Ticks(options.point_unlock.0 + options.point_travel.0 + options.point_lock.0 + Ticks::seconds(1).0)
}

/// A train that a drill brings in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct DrillTrain {
    pub name: TrainName,
    /// It is `None` for stabled vehicles.
    pub kind: Option<TrainKind>,
}

impl DrillDocument {
    pub(super) fn step_list(&mut self, list: StepList) -> &mut Vec<StepSpelling> {
        match list {
            StepList::Scene => &mut self.setting,
            StepList::Happenings => &mut self.happens,
        }
    }

    /// Adds to the end of a list.
    pub fn add_staging(&mut self, list: StepList, moment: &StagingMoment, staging: &StagedThing) {
        let wait = match moment {
            StagingMoment::AtOnce => None,
            StagingMoment::After(time) => Some(Step::Wait(*time)),
            StagingMoment::When(condition) => Some(Step::Until(condition.clone(), TRIGGER_PATIENCE)),
        };
        let steps = match *staging {
            StagedThing::Act(ref action) => vec![Step::Act(action.clone())],
            StagedThing::Work(operation @ Operation::SetPoint(..)) => {
                vec![Step::Do(operation), Step::Wait(throw_time(self.station()))]
            }
            StagedThing::Work(operation) => vec![Step::Do(operation)],
            StagedThing::BlockLine(line) => return self.block_line(line),
        };
        self.add_steps(list, &wait.into_iter().chain(steps).collect::<Vec<_>>());
    }

    pub(super) fn add_steps(&mut self, list: StepList, steps: &[Step]) {
        let sample = self.sample();
        self.step_list(list).extend(steps.iter().filter_map(|step| sample.spell_step(step)));
    }

    pub(super) fn block_line(&mut self, line: LineId) {
        let name = self.sample().spell_line(line);
        if !self.blocked.contains(&name) {
            self.blocked.push(name);
        }
    }

    pub fn unblock_line(&mut self, index: usize) {
        remove(&mut self.blocked, index);
    }

    pub fn remove_step(&mut self, list: StepList, index: usize) {
        remove(self.step_list(list), index);
    }

    /// Exchanges a step with the one after it.
    pub fn move_step_down(&mut self, list: StepList, index: usize) {
        swap_with_next(self.step_list(list), index);
    }

    /// Makes a step into a wait of this length.
    pub fn set_wait(&mut self, list: StepList, index: usize, time: Ticks) {
        if let Some((wait, step)) = self.sample().spell_step(&Step::Wait(time)).zip(self.step_list(list).get_mut(index))
        {
            *step = wait;
        }
    }

    /// Every action of the scene and of what happens, as the sample has it.
    pub(super) fn staged_actions(&self, sample: &DrillSample) -> Vec<Action> {
        let steps =
            self.setting.iter().chain(&self.happens).flat_map(|text| sample.steps(text, self.panels[0])).flatten();
        let actions = steps.filter_map(|step| match step {
            Step::Act(action) | Step::AtOnce(action) => Some(action),
            _ => None,
        });
        actions.collect()
    }

    /// Whether the drill puts under repair every other line that the signals for this line lead to.
    pub(super) fn is_only_line_left(&self, line: LineId, sample: &DrillSample) -> bool {
        let (station, actions) = (self.station(), self.staged_actions(sample));
        let is_under_repair = |other: LineId| {
            actions.iter().any(|action| matches!(action, Action::Field(Order::BeginWork(it, _)) if *it == other))
        };
        let ways_in = station
            .routes
            .iter()
            .filter(|route| route.line == line && station.signals[route.signal].kind.is_reception());
        let others: Vec<LineId> = ways_in
            .flat_map(|route| station.signals[route.signal].routes.iter())
            .map(|&route| station.routes[route].line)
            .filter(|&other| other != line)
            .collect();
        !others.is_empty() && others.into_iter().all(is_under_repair)
    }

    pub(super) fn trains(&self, sample: &DrillSample) -> Vec<DrillTrain> {
        let trains = self.staged_actions(sample).into_iter().filter_map(|action| match action {
            Action::Field(Order::BringIn(name, Placement::Stabled(_))) => Some(DrillTrain { name, kind: None }),
            Action::Field(Order::BringIn(name, Placement::Standing(kind, _) | Placement::Approaching(kind, _))) => {
                Some(DrillTrain { name, kind: Some(kind) })
            }
            _ => None,
        });
        trains.collect()
    }
}
