//! One attempt at an exercise as it is played: the station, what the drill makes happen, and the grader.
//!
//! The exercise and the timed actions, each with its author, fix all of it, so replay is rewind, resume and regrade.

use std::ops::Range;
use std::sync::Arc;

use super::coach::Coach;
use super::{Agent, Author, AuthoredAction, Exercise, Finding, GoalState, Grade, Grader, Subject, Unworded, autopilot};
use crate::basics::message::message;
use crate::basics::source::FileError;
use crate::basics::units::{Tick, Ticks};
use crate::railway::field::Train;
use crate::railway::office::Errand;
use crate::railway::script::{Cue, Player, PlayerStatus, Step};
use crate::railway::sim::{Action, Event, Recording, Sim, TimedAction};

/// Why a drill is not a fair test.
#[derive(Debug)]
pub enum DrillFlaw {
    AnswerFails(Vec<Finding>),
    IdlenessPasses,
}

/// An attempt at a drill, as it is being played.
#[derive(Clone)]
pub struct DrillRun {
    exercise: Arc<Exercise>,
    sim: Sim,
    /// Plays what the drill makes happen. It is `None` once there is nothing more.
    director: Option<Player>,
    /// The director has nothing to do before this instant, unless something happens.
    director_waits_until: Tick,
    pub(super) grader: Grader,
    pub(super) coach: Coach,
    began_at: Tick,
    timed_actions: Vec<AuthoredAction>,
    /// The actions that set the scene before the trainee took over.
    setting: Vec<TimedAction>,
    events: Vec<Event>,
    /// The indices of the events that each action brought about at once, for the actions that are not the trainee's.
    others_events: Vec<(Range<usize>, Author)>,
}

impl DrillRun {
    /// Plays the setting. It fails only if the drill's own steps do.
    pub fn begin(exercise: Arc<Exercise>) -> Result<Self, FileError> {
        let mut run = Self {
            sim: Sim::new(exercise.setup.clone()),
            director: None,
            director_waits_until: Tick::START,
            grader: Grader::new(&exercise),
            coach: Coach::default(),
            began_at: Tick::START,
            timed_actions: vec![],
            setting: vec![],
            events: vec![],
            others_events: vec![],
            exercise,
        };
        let mut player = Player::new(run.exercise.setting.clone());
        loop {
            let outcome = player.tick(&mut run.sim);
            let events = run.sim.take_events();
            run.setting.extend(TimedAction::from_events(&events));
            run.grader.observe(&events, Agent::Others, &run.sim);
            match outcome {
                Ok(PlayerStatus::Playing) if run.sim.is_quiet() => {
                    player.skip_quiet_ticks(&mut run.sim);
                    run.grader.pass_time(&run.sim);
                }
                Ok(PlayerStatus::Playing) => {}
                Ok(PlayerStatus::Finished) => break,
                Err(failure) => {
                    let failure = Unworded::new(Subject::Failure(failure), &run.sim);
                    let cause = message!("training-setting-fails", step = player.step_index() + 1, failure);
                    return Err(FileError::whole(run.exercise.drill.source.label(), cause));
                }
            }
        }
        run.grader.take_over(&run.exercise, &run.sim);
        run.director = Some(Player::new(run.exercise.happens.clone()));
        run.began_at = run.sim.now();
        run.observe(Agent::Others);
        run.direct();
        Ok(run)
    }

    /// Plays recorded actions again, up to and including those at the instant `until`.
    pub fn replay(exercise: Arc<Exercise>, timed_actions: &[AuthoredAction], until: Tick) -> Result<Self, FileError> {
        let mut run = Self::begin(exercise)?;
        for timed_action in timed_actions.iter().take_while(|timed_action| timed_action.at <= until) {
            run.run_to(timed_action.at);
            run.act_as(timed_action.author, &timed_action.action);
        }
        run.run_to(until);
        Ok(run)
    }

    /// The run as it stood just before that instant, and before the first button of any operation then under way.
    pub fn before(&self, instant: Tick) -> Result<Self, FileError> {
        let earlier =
            &self.timed_actions[..self.timed_actions.partition_point(|timed_action| timed_action.at < instant)];
        let then = Self::replay(self.exercise.clone(), earlier, instant.earlier_by(Ticks::ONE))?;
        let is_still_down = |timed_action: &&AuthoredAction| matches!(timed_action.action, Action::Hold(button) if then.sim.panel().is_down(button));
        match earlier.iter().rfind(is_still_down) {
            Some(hold) => Self::replay(self.exercise.clone(), earlier, hold.at.earlier_by(Ticks::ONE)),
            None => Ok(then),
        }
    }

    pub fn without_last_action(&self) -> Result<Self, FileError> {
        self.before(
            self.timed_actions
                .iter()
                .rfind(|timed_action| timed_action.is_trainees() && !matches!(timed_action.action, Action::Release(_)))
                .map_or(Tick::START, |timed_action| timed_action.at),
        )
    }

    /// Runs on to this instant, or to the end if that comes first. It never goes back.
    pub fn run_to(&mut self, instant: Tick) {
        while self.sim.now() < instant && !self.is_over() {
            self.skip_quiet_ticks(instant);
            self.tick();
        }
    }

    /// Skips the ticks before `limit` in which neither the station nor the drill would do anything.
    fn skip_quiet_ticks(&mut self, limit: Tick) {
        if self.sim.is_quiet() {
            self.sim.skip_quiet_ticks(limit.min(self.director_waits_until).min(self.ends_at()).earlier_by(Ticks::ONE));
            self.grader.pass_time(&self.sim);
        }
    }

    /// Takes an action as the trainee. An action that only a drill may take, such as repairing a fault, is ignored.
    pub fn act(&mut self, action: &Action) {
        self.act_as(Author::Trainee, action);
    }

    /// Takes an action as the instructor, who may do whatever a drill may.
    pub fn intervene(&mut self, action: &Action) {
        self.act_as(Author::Instructor, action);
    }

    /// Takes an action and records it. It is ignored if its author may not take it, or if the run is over.
    pub fn act_as(&mut self, author: Author, action: &Action) {
        if !self.is_over() && author.may_take(action) {
            self.timed_actions.push(AuthoredAction { at: self.sim.now(), author, action: action.clone() });
            self.sim.act(action);
            let first_event = self.events.len();
            self.observe(match author {
                Author::Trainee | Author::StandIn => Agent::StationMaster,
                Author::Instructor => Agent::Instructor,
                Author::Neighbour => Agent::Others,
            });
            self.others_events.extend((author != Author::Trainee).then_some((first_event..self.events.len(), author)));
        }
    }

    pub fn tick(&mut self) {
        if !self.is_over() {
            self.sim.tick();
            if self.sim.was_uneventful() && self.sim.now() < self.director_waits_until {
                self.grader.pass_time(&self.sim);
            } else {
                self.observe(Agent::Others);
                self.direct();
            }
        }
    }

    /// Runs one tick with no shortcut, so that tests can compare the two ways.
    #[cfg(test)]
    pub fn tick_the_long_way(&mut self) {
        self.sim.tick_the_long_way();
        self.observe(Agent::Others);
        self.direct();
    }

    /// Takes the drill's own steps that are due. If the trainee never does what they wait for, the rest never happen.
    fn direct(&mut self) {
        while let Some(director) = &mut self.director {
            match director.cue(&self.sim) {
                Ok(Cue::Act(action)) => {
                    self.sim.act(&action);
                    self.observe(Agent::Others);
                }
                // What the drill has still to bring must not be held up by a wait that can no longer end.
                Ok(Cue::Tick) if director.awaited().is_some_and(|it| self.grader.is_out_of_reach(it, &self.sim)) => {
                    director.give_up_waiting();
                }
                Ok(Cue::Tick) => break,
                // The instructor has lengthened the drill, so it must be patient for longer too.
                Err(_) if self.grader.latest_intervention().is_some() && director.awaited().is_some() => {
                    director.begin_step_again();
                    break;
                }
                Ok(Cue::Finished) | Err(_) => self.director = None,
            }
        }
        self.director_waits_until = self.director.as_ref().map_or(Tick::NEVER, |it| it.waits_until(&self.sim));
    }

    fn observe(&mut self, agent: Agent) {
        let events = self.sim.take_events();
        self.grader.observe(&events, agent, &self.sim);
        if self.sim.now() <= self.ends_at() {
            self.grader.follow_goals(&self.exercise, &self.sim);
        }
        self.coach.follow(&events, &self.exercise.answer, &self.sim);
        self.events.extend(events);
    }

    /// Does as a player cues, until it needs time to pass. Returns whether it has more to do.
    pub fn follow(&mut self, player: &mut Player) -> bool {
        loop {
            match player.cue(&self.sim) {
                Ok(Cue::Act(action)) => self.act(&action),
                Ok(Cue::Tick) => return true,
                Ok(Cue::Finished) | Err(_) => return false,
            }
        }
    }

    /// Takes steps as the trainee. A check that fails ends them, as if the trainee had given up.
    pub fn perform(&mut self, steps: Arc<[Step]>) {
        let mut player = Player::new(steps);
        while !self.is_over() && self.follow(&mut player) {
            if self.sim.is_quiet() {
                self.skip_quiet_ticks(player.waits_until(&self.sim));
            }
            self.tick();
        }
    }

    /// Lets whatever is under way finish, as a trainee would before handing in.
    pub fn run_until_settled(&mut self) {
        while !self.is_over() && !self.is_settled() {
            self.tick();
        }
    }

    /// Whether the goals are met, and nothing is under way. A shift is never settled.
    pub fn is_settled(&self) -> bool {
        // Whatever has been ordered in the yard may still move a train or a point, or open a gate.
        let is_work_in_hand =
            self.sim.office().errands().any(|(errand, _)| matches!(errand, Errand::Yard(_) | Errand::Gate(..)))
                || self.sim.field().trains().iter().any(Train::is_about_to_start);
        self.are_goals_met()
            && !self.sim.field().is_anything_moving()
            && !is_work_in_hand
            && !self.exercise.drill.is_shift
    }

    pub fn perform_model_answer(&mut self) {
        self.perform(self.exercise.answer.iter().flat_map(|answer_step| answer_step.steps.clone()).collect());
        while self.exercise.drill.is_shift && !self.is_over() {
            self.perform(
                self.next_answer_step()
                    .map_or(vec![Step::Wait(Ticks::seconds(1))], |answer_step| answer_step.steps)
                    .into(),
            );
        }
        self.run_until_settled();
    }

    /// Tests the drill: its model answer must pass, and doing nothing must not.
    pub fn try_answer(mut self) -> Result<(), DrillFlaw> {
        let mut idle = self.clone();
        idle.run_until_settled();
        self.perform_model_answer();
        match self.grade() {
            grade if !grade.passed => Err(DrillFlaw::AnswerFails(grade.findings)),
            _ if idle.grade().passed => Err(DrillFlaw::IdlenessPasses),
            _ => Ok(()),
        }
    }

    /// What is left of the step of the model answer that the trainee has reached.
    pub fn next_answer_step(&self) -> Option<super::AnswerStep> {
        let in_shift = || self.exercise.drill.is_shift.then(|| autopilot::next_answer_step(&self.sim, &self.grader));
        self.coach.answer_step(&self.exercise.answer).or_else(in_shift)
    }

    pub fn time_left(&self) -> Ticks {
        self.ends_at().since(self.sim.now())
    }

    /// After the instructor has changed anything, the trainee has the whole time again. A shift ends at its hour.
    fn ends_at(&self) -> Tick {
        let fresh_start = self.grader.latest_intervention().filter(|_| !self.exercise.drill.is_shift);
        fresh_start.unwrap_or(self.began_at) + self.exercise.time_allowed
    }

    /// When the time ran out, if it has.
    fn time_up(&self) -> Option<Tick> {
        Some(self.ends_at()).filter(|&end| end <= self.sim.now())
    }

    /// Whether the instructor has changed the situation, so that the model answer may no longer fit it.
    pub fn is_off_script(&self) -> bool {
        self.grader.latest_intervention().is_some()
    }

    /// Whether an attempt that is stopped now has done its work. It need not wait for what the instructor has added.
    pub fn is_work_done(&self) -> bool {
        let is_only_additions_left = self.is_off_script() && self.are_goals_met() && !self.exercise.drill.is_shift;
        self.is_settled() || self.is_over() || is_only_additions_left
    }

    /// Whether the time is up, or there has been an accident and the wreck has come to rest. A duty that arose in the
    /// last minutes keeps the drill open until there has been time to do it.
    pub fn is_over(&self) -> bool {
        let field = self.sim.field();
        let is_wrecked = !field.accidents().is_empty()
            && field.trains().iter().all(|train| !train.is_wrecked() || train.is_standing());
        let has_time_for_duties =
            || self.exercise.gives_time_for_duties() && self.grader.has_fresh_duty(self.ends_at(), &self.sim);
        is_wrecked || self.time_left() == Ticks(0) && !has_time_for_duties()
    }

    pub fn goal_states(&self) -> impl Iterator<Item = GoalState> {
        self.grader.goal_states(&self.exercise, &self.sim, self.time_up().is_some())
    }

    /// For each goal, whether nothing more is owed for it.
    pub fn goals_met(&self) -> impl Iterator<Item = bool> {
        self.goal_states().map(|state| state != GoalState::Unmet)
    }

    pub fn are_goals_met(&self) -> bool {
        self.goals_met().all(|is_met| is_met)
    }

    pub fn grade(&self) -> Grade {
        self.grader.grade(&self.exercise, &self.sim, self.time_up())
    }

    /// The findings so far, without those for things that there is still time to do.
    pub fn findings_so_far(&self) -> &[Finding] {
        self.grader.findings_so_far()
    }

    /// A recording of the whole run, from the empty station onwards.
    pub fn recording(&self) -> Recording {
        Recording::of(
            self.sim.setup().clone(),
            self.setting.iter().cloned().chain(TimedAction::from_events(&self.events)).collect(),
            self.sim.now(),
        )
    }

    pub fn exercise(&self) -> &Arc<Exercise> {
        &self.exercise
    }

    pub fn sim(&self) -> &Sim {
        &self.sim
    }

    pub fn began_at(&self) -> Tick {
        self.began_at
    }

    pub fn timed_actions(&self) -> &[AuthoredAction] {
        &self.timed_actions
    }

    /// Whose action brought about the event that has this index, if it was someone other than the trainee.
    pub fn other_author_of(&self, event: usize) -> Option<Author> {
        let next = self.others_events.partition_point(|(events, _)| events.end <= event);
        self.others_events.get(next).filter(|(events, _)| events.contains(&event)).map(|&(_, author)| author)
    }

    pub fn events(&self) -> &[Event] {
        &self.events
    }
}
