//! The one thing that the coach asks for at this moment.

use super::{Detour, entry_meant};
use crate::basics::units::Ticks;
use crate::railway::block::{Advice, Milestone};
use crate::railway::field::TrainName;
use crate::railway::office::RegisterAction;
use crate::railway::script::{Operation, Step};
use crate::railway::sim::{Action, Condition, Sim};
use crate::railway::station::{NeighbourId, PointId};
use crate::training::{AnswerStep, Breach, DrillRun, Finding, autopilot};

/// How often the coach looks again during a wait in which no event happens.
const LOOK_EVERY: Ticks = Ticks::seconds(1);

/// What the coach tells the trainee now.
#[derive(Clone, Debug)]
pub struct Prompt {
    /// What is left of the step that the trainee has reached. It is `None` after the last step.
    pub answer_step: Option<AnswerStep>,
    /// Why `next` is not a part of that step, if it is not.
    pub detour: Option<Detour>,
    pub next: NextMove,
}

/// What the trainee is to do next.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NextMove {
    /// One operation of the panel.
    Work(Operation),
    Act(Action),
    Wait(Awaited),
    /// Nothing is left to do.
    Finish,
}

/// What the trainee is waiting for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Awaited {
    Condition(Condition),
    /// This point is moving, and the next operation must wait for it.
    Point(PointId),
    /// The neighbour or the train must act before the block working can reach this milestone.
    Block(NeighbourId, TrainName, Milestone),
    /// In a shift, whatever comes next.
    Traffic,
    /// Every step has been taken, but a goal is unmet or something is still under way.
    End,
    /// The instructor has changed the situation, so the coach cannot say what comes next.
    OwnJudgement,
}

impl NextMove {
    /// The script step that makes this move. A wait has none.
    pub fn step(&self) -> Option<Step> {
        match self {
            Self::Work(operation) => Some(Step::Do(*operation)),
            Self::Act(action) => Some(Step::Act(action.clone())),
            Self::Wait(_) | Self::Finish => None,
        }
    }

    /// The movements of the hand that make this move, in order.
    pub fn actions(&self, sim: &Sim) -> Vec<Action> {
        let steps = match self {
            Self::Work(operation) => operation.movements(sim),
            _ => self.step().into_iter().collect(),
        };
        steps.into_iter().filter_map(|step| if let Step::Act(action) = step { Some(action) } else { None }).collect()
    }

    pub fn is_wait(&self) -> bool {
        matches!(self, Self::Wait(_))
    }

    /// The first move of a script step.
    pub(super) fn of(step: &Step, sim: &Sim) -> Self {
        use Operation::{CollarLine, SetPoint, SetPointsAway, SetPointsFor, TakeOff};
        match *step {
            Step::Do(SetPoint(..) | SetPointsFor(_) | SetPointsAway(_) | TakeOff(..))
                if let Some(point) = moving_point(sim) =>
            {
                Self::Wait(Awaited::Point(point))
            }
            Step::Do(operation @ (SetPointsFor(_) | SetPointsAway(_) | CollarLine(_))) => {
                operation.movements(sim).first().map_or(Self::Wait(Awaited::Traffic), |first| Self::of(first, sim))
            }
            Step::Do(operation) => Self::Work(operation),
            Step::Act(ref action) | Step::AtOnce(ref action) => Self::Act(in_trainees_register(action, sim)),
            Step::Block(neighbour, ref train, aim) => match sim.advise(neighbour, train, aim) {
                Advice::Do(action) => Self::Act(Action::Block(neighbour, action)),
                Advice::Wait | Advice::Done => Self::Wait(Awaited::Block(neighbour, train.clone(), aim)),
            },
            Step::If(_, ref step) => Self::of(step, sim),
            Step::Until(ref condition, _) => Self::Wait(Awaited::Condition(condition.clone())),
            Step::Wait(_) | Step::Expect(_) | Step::Throughout(..) => Self::Wait(Awaited::Traffic),
        }
    }
}

fn moving_point(sim: &Sim) -> Option<PointId> {
    sim.field().lineside().points.position(|machine| machine.running_to().is_some())
}

/// Fits an action on a written entry to the register as the trainee has kept it.
fn in_trainees_register(action: &Action, sim: &Sim) -> Action {
    match *action {
        Action::Books(RegisterAction::Complete(book, number, ref cells))
            if let Some((number, entry)) = entry_meant(book, number, sim) =>
        {
            let blank = cells.iter().filter(|(column, _)| !entry.cells.contains_key(column)).cloned().collect();
            Action::Books(RegisterAction::Complete(book, number, blank))
        }
        Action::Books(RegisterAction::Sign(book, number)) if let Some((number, _)) = entry_meant(book, number, sim) => {
            Action::Books(RegisterAction::Sign(book, number))
        }
        _ => action.clone(),
    }
}

impl DrillRun {
    /// What the coach asks for now. After the model answer come any duties that the trainee's own moves have opened.
    pub fn prompt(&self) -> Prompt {
        if self.is_off_script() {
            return self.prompt_off_script();
        }
        let answer_step = self.next_answer_step().or_else(|| self.duty_left());
        let planned = match answer_step.as_ref().and_then(|answer_step| answer_step.steps.first()) {
            Some(step) => NextMove::of(step, self.sim()),
            None if self.is_settled() => NextMove::Finish,
            None => NextMove::Wait(Awaited::End),
        };
        let is_in_vain = answer_step.as_ref().is_some_and(|answer_step| answer_step.in_vain);
        match self.detour(&planned).filter(|_| !is_in_vain || planned.is_wait()) {
            Some((detour, next)) => Prompt { answer_step, detour: Some(detour), next },
            None => Prompt { answer_step, detour: None, next: planned },
        }
    }

    /// The step for a duty that is open although the model answer has ended.
    fn duty_left(&self) -> Option<AnswerStep> {
        let open_line = |finding: Finding| match finding.breach {
            Breach::PointsNotSetAway(line) => autopilot::protect_line(line, self.sim()),
            _ => None,
        };
        self.grade().findings.into_iter().find_map(open_line).or_else(|| autopilot::duty_owed(self.sim(), &self.grader))
    }

    /// Lets time pass until the prompt may have changed.
    pub(super) fn wait_a_moment(&mut self) {
        let (events, place, until) = (self.events().len(), self.coach.place, self.sim().now() + LOOK_EVERY);
        while !self.is_over() && self.events().len() == events && self.coach.place == place && self.sim().now() < until
        {
            self.tick();
        }
    }
}
