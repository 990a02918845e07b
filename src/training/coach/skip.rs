//! Skipping ahead in a drill, to the next thing that needs the trainee.
//!
//! While the trainee has done all that the model answer asks, the coach knows when he is next needed. Otherwise he may
//! have a plan of his own, so time stops at everything that he might want to act on.

use super::NextMove;
use super::detours::{sounding_alarm, stuck_button, waiting_neighbours};
use crate::basics::units::Tick;
use crate::railway::block::BlockAction;
use crate::railway::controls::{Button, Group};
use crate::railway::field::{BookedStop, FieldEvent, StopFor, Train, TrainName};
use crate::railway::office::SpokenLine;
use crate::railway::panel::Alarm;
use crate::railway::sim::{Condition, EventKind, Sim};
use crate::railway::station::{LineId, NeighbourId, SignalId};
use crate::training::{DrillMode, DrillRun, Finding};

/// Why no time can be skipped.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SkipRefusal {
    /// An alarm is sounding, which this button silences.
    AlarmSounds(Alarm, Group),
    ButtonStuck(Button),
    NeighbourWaits(NeighbourId, BlockAction),
    TrainWaits(TrainName, StopFor),
    /// A train waits at this signal, and it is the trainee's task to find out which train it is.
    UnknownTrainWaits(SignalId),
    /// A train that is booked to run through is running towards this signal, which is on.
    ThroughTrainComes(TrainName, SignalId),
    /// The points still lie for this line, which holds vehicles (SM13).
    LineOpen(LineId),
    /// In Learn mode, the step on the screen has not been taken.
    StepNotTaken,
    /// In Learn mode, what the step waits for will not happen.
    WaitNeverEnds,
    NothingDue,
    TaskDone,
}

impl DrillRun {
    /// The run as it will be at the next thing that needs the trainee. In Learn mode, a new step is such a thing.
    pub fn skipped(&self, mode: DrillMode) -> Result<Self, SkipRefusal> {
        let next = self.prompt().next;
        let mode = if self.is_off_script() { mode.max(DrillMode::Practise) } else { mode };
        if let Some(ahead) = next.is_wait().then(|| self.at_end_of_wait(mode)).flatten() {
            return Ok(ahead);
        }
        if let Some(refusal) = self.demand() {
            return Err(refusal);
        }
        match (mode, next) {
            (DrillMode::Learn, NextMove::Finish) => Err(SkipRefusal::TaskDone),
            (DrillMode::Learn, NextMove::Wait(_)) => Err(SkipRefusal::WaitNeverEnds),
            (DrillMode::Learn, NextMove::Work(_) | NextMove::Act(_)) => Err(SkipRefusal::StepNotTaken),
            (DrillMode::Practise | DrillMode::Assess, _) => self.at_next_news().ok_or(match self.are_goals_met() {
                true => SkipRefusal::TaskDone,
                false => SkipRefusal::NothingDue,
            }),
        }
    }

    /// How far a skip would go, if the coach is waiting and the skip is sure to be allowed throughout that wait.
    pub fn wait_ends_at(&self, mode: DrillMode) -> Option<Tick> {
        self.prompt().next.is_wait().then(|| self.at_end_of_wait(mode))?.map(|ahead| ahead.sim().now())
    }

    /// The run when the coach's wait is over, or when someone calls. It is `None` if neither comes in good time.
    fn at_end_of_wait(&self, mode: DrillMode) -> Option<Self> {
        if self.is_off_script() {
            return None;
        }
        let (mut ahead, is_learning) = (self.clone(), mode == DrillMode::Learn);
        loop {
            let (events, lines) = (ahead.events().len(), ahead.sim().office().transcript().len());
            ahead.wait_a_moment();
            let is_mishap = ahead.events()[events..].iter().any(|event| {
                matches!(event.what, EventKind::Field(FieldEvent::Accident(_) | FieldEvent::PassedAtDanger { .. }))
            });
            let is_called = ahead.sim().office().transcript()[lines..].iter().any(SpokenLine::is_call);
            let is_wait_over =
                !ahead.prompt().next.is_wait() || is_learning && ahead.coach.index() != self.coach.index();
            if is_mishap || is_wait_over && is_learning {
                return Some(ahead);
            }
            if is_wait_over || is_called || ahead.is_over() {
                let is_in_time = !ahead.is_over() || self.exercise().drill.is_shift || is_wait_over;
                return (is_in_time && ahead.marks_lost_by_delay() <= self.marks_lost_by_delay()).then_some(ahead);
            }
        }
    }

    /// Whether the trainee has still to find out which train is coming. Until then the program must not name it.
    pub fn has_train_to_identify(&self) -> bool {
        let is_to_identify = |condition: &Condition| matches!(condition, Condition::Identified(_));
        let mut goals = self.exercise().goals.iter().zip(self.goals_met());
        goals.any(|(goal, is_met)| !is_met && goal.when.iter().any(is_to_identify))
    }

    fn marks_lost_by_delay(&self) -> u32 {
        self.grade().findings.into_iter().filter(Finding::is_for_delay).map(|finding| finding.marks_lost).sum()
    }

    /// The run at the next thing that a station master might act on, or at the end of the time in a shift.
    fn at_next_news(&self) -> Option<Self> {
        let goals_met = |run: &Self| run.goals_met().filter(|&is_met| is_met).count();
        let mut ahead = self.clone();
        while !ahead.is_over() {
            let before = ahead.events().len();
            ahead.wait_a_moment();
            if ahead.events()[before..].iter().any(|event| event.what.may_need_action(ahead.sim()))
                || goals_met(&ahead) > goals_met(self)
                || ahead.demand().is_some()
                || ahead.is_over() && self.exercise().drill.is_shift
            {
                return Some(ahead);
            }
        }
        None
    }

    /// Whatever is waiting for the trainee now, and would cost marks if time passed.
    fn demand(&self) -> Option<SkipRefusal> {
        let sim = self.sim();
        let waiting_train = || {
            let train = self.grader.train_kept_waiting(sim).filter(|train| !train.is_about_to_start())?;
            Some(match train.waiting_for()? {
                StopFor::Signal(signal) if self.has_train_to_identify() => SkipRefusal::UnknownTrainWaits(signal),
                cause => SkipRefusal::TrainWaits(train.name.clone(), cause),
            })
        };
        let through_train = |train: &Train| {
            let runs_through = sim.field().booking(&train.name)?.stop == Some(BookedStop::RunsThrough);
            let signal = (runs_through && !train.is_standing()).then(|| first_signal_at_on(train, sim))??;
            Some(SkipRefusal::ThroughTrainComes(train.name.clone(), signal))
        };
        (sounding_alarm(sim).map(|(alarm, button)| SkipRefusal::AlarmSounds(alarm, button)))
            .or_else(|| stuck_button(sim).map(SkipRefusal::ButtonStuck))
            .or_else(|| waiting_neighbours(sim).next().map(|(id, action)| SkipRefusal::NeighbourWaits(id, action)))
            .or_else(waiting_train)
            .or_else(|| sim.field().trains().iter().find_map(through_train))
            .or_else(|| self.grader.line_to_protect(sim).map(SkipRefusal::LineOpen))
    }
}

/// The first stop signal that would stop this train, as the points now lie.
fn first_signal_at_on(train: &Train, sim: &Sim) -> Option<SignalId> {
    let (station, lineside) = (sim.station(), sim.field().lineside());
    let rails = std::iter::successors(Some(train.front_rail()), |&rail| {
        station.next_rail(rail, train.towards, |point| lineside.lie(point))
    });
    let is_off = |post: SignalId| {
        [post].into_iter().chain(station.signals[post].subsidiaries()).any(|it| lineside.aspects[it].is_off())
    };
    let mut posts = rails.filter_map(|rail| station.signal_ahead(rail, train.towards));
    posts.find(|&post| station.signals[post].kind.is_stop() && !is_off(post))
}
