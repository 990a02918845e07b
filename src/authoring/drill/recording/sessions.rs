//! A station that the instructor is working, while what he does is recorded for the drill.

use std::sync::Arc;

use super::moves::{Handling, PanelMove};
use super::{AnswerRecorder, GoalProposer};
use crate::authoring::drill::Aim;
use crate::authoring::drill::document::{DrillDocument, DrillField, StepList};
use crate::authoring::drill::sample::DrillSample;
use crate::authoring::drill::staging::throw_time;
use crate::authoring::drill::writing::only_on;
use crate::basics::source::FileError;
use crate::basics::units::{Tick, Ticks};
use crate::railway::script::{Cue, Operation, Player, Step, spell};
use crate::railway::sim::{Action, Condition, Event, Sim};
use crate::railway::station::PanelType;
use crate::training::{DrillMode, DrillRun, SkipRefusal};

/// A drill allows twice the time of its recorded answer, and this many minutes more.
const SPARE_MINUTES: u32 = 20;

impl DrillDocument {
    /// The drill's first variant at the moment when the trainee takes over. This plays the scene, which takes time.
    pub fn rehearse(&self, panel_type: PanelType) -> Result<DrillRun, FileError> {
        let without_place = |error| FileError { place: None, ..error };
        let exercise = self.rehearsal().and_then(|drill| drill.exercise(panel_type, 0, None)).map_err(without_place)?;
        DrillRun::begin(Arc::new(exercise))
    }

    /// The station as the scene leaves it, before anything has happened.
    pub fn scene(&self, panel_type: PanelType) -> Result<Sim, FileError> {
        let scene = Self { happens: vec![], answer: vec![], ..self.clone() };
        Ok(scene.rehearse(panel_type)?.sim().clone())
    }

    pub(in crate::authoring::drill) fn allow_time_for(&mut self, answer: Ticks) {
        let needed = u16::try_from(answer.whole_seconds() / 30 + SPARE_MINUTES).unwrap_or(u16::MAX);
        if self.sample().value::<u16>(self.values.get(&DrillField::Minutes)) < Some(needed) {
            self.set_minutes(needed);
        }
    }
}

/// The panel types that a recorded answer is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AnswerReach {
    EveryPanelType,
    /// The other panel types keep the answer that they have.
    ThisPanelType,
}

/// The recording of a model answer, or of the rest of one.
#[derive(Clone)]
pub struct AnswerSession {
    run: DrillRun,
    recorder: AnswerRecorder,
    proposer: GoalProposer,
    events_noted: usize,
    /// How many steps of the earlier answer are kept.
    kept_steps: usize,
    reach: AnswerReach,
}

impl AnswerSession {
    /// Plays the scene and the first `kept_steps` steps of the answer, so that the instructor goes on from there.
    pub fn begin(
        document: &DrillDocument,
        panel_type: PanelType,
        kept_steps: usize,
        reach: AnswerReach,
    ) -> Result<Self, FileError> {
        let mut kept = document.clone();
        kept.answer.truncate(kept_steps);
        let mut player =
            Player::new(kept.rehearse(panel_type)?.exercise().answer.iter().flat_map(|it| it.steps.clone()).collect());
        kept.answer.clear();
        let run = kept.rehearse(panel_type)?;
        let (proposer, events_noted) = (GoalProposer::new(run.sim()), run.events().len());
        let recorder = AnswerRecorder::new(run.sim());
        let mut session = Self { run, recorder, proposer, events_noted, kept_steps, reach };
        while !session.run.is_over() {
            match player.cue(session.run.sim()) {
                Ok(Cue::Act(action)) => session.act(&action),
                Ok(Cue::Tick) => session.tick(),
                Ok(Cue::Finished) | Err(_) => break,
            }
        }
        if kept_steps > 0 {
            session.recorder.begin_afresh();
        }
        Ok(session)
    }

    pub fn run(&self) -> &DrillRun {
        &self.run
    }

    /// How many steps have been recorded, for all panel types together.
    pub fn step_count(&self) -> usize {
        self.recorder.step_count()
    }

    pub fn latest_step(&self) -> Option<&str> {
        self.recorder.latest(self.run.sim().setup().panel_type)
    }

    pub fn tick(&mut self) {
        self.run.tick();
        let events = &self.run.events()[std::mem::replace(&mut self.events_noted, self.run.events().len())..];
        self.recorder.note(events, self.run.sim());
        self.proposer.note(events, self.run.sim());
    }

    /// Takes an action as the trainee would.
    pub fn act(&mut self, action: &Action) {
        let before = self.run.sim().clone();
        self.run.act(action);
        let events = &self.run.events()[std::mem::replace(&mut self.events_noted, self.run.events().len())..];
        if !events.is_empty() {
            self.recorder.note_handling(&Handling { action, before: &before, events, after: self.run.sim() });
            self.proposer.note(events, self.run.sim());
        }
    }

    /// Runs on to the next thing that needs the station master.
    pub fn skip(&mut self) -> Result<(), SkipRefusal> {
        let instant = self.run.skipped(DrillMode::Practise)?.sim().now();
        while self.run.sim().now() < instant && !self.run.is_over() {
            self.tick();
        }
        Ok(())
    }

    /// The session once every train and point has come to rest, so that the instructor need not wait for that.
    pub fn settled(&self) -> Self {
        const LONGEST: Ticks = Ticks::seconds(20 * 60);
        let (mut settled, limit) = (self.clone(), self.run.sim().now() + LONGEST);
        let is_busy = |sim: &Sim| {
            sim.field().is_anything_moving() || sim.field().trains().iter().any(|train| train.is_about_to_start())
        };
        while is_busy(settled.run.sim()) && settled.run.sim().now() < limit && !settled.run.is_over() {
            settled.tick();
        }
        settled
    }

    /// The goals that the recording has met.
    pub fn aims(&self) -> Vec<Aim> {
        self.proposer.aims(self.run.sim())
    }

    /// Puts the recorded steps in the document. If it has no goals, it gets those that the recording has met.
    pub fn add_to(&self, document: &mut DrillDocument) {
        let (sample, sim) = (document.sample(), self.run.sim());
        let panels = match self.reach {
            AnswerReach::EveryPanelType => PanelType::ALL.into(),
            AnswerReach::ThisPanelType => vec![sim.setup().panel_type],
        };
        document.take_answer_from(self.kept_steps, &panels, &sample);
        document.answer.extend(self.recorder.answer(&panels, &sample, sim));
        document.allow_time_for(sim.now().since(self.run.began_at()));
        if document.goals.is_empty() {
            self.aims().iter().for_each(|aim| document.add_aim(aim));
        }
    }
}

impl DrillDocument {
    /// Takes the steps from this index onwards away from these panel types.
    fn take_answer_from(&mut self, index: usize, panels: &[PanelType], sample: &DrillSample) {
        for mut answer_step in self.answer.split_off(index.min(self.answer.len())) {
            let mut left = sample.panels_of(answer_step.on.as_ref());
            left.retain(|panel_type| !panels.contains(panel_type));
            answer_step.on = only_on(&left);
            self.answer.extend((!left.is_empty()).then_some(answer_step));
        }
    }
}

/// The recording of more of the scene. The instructor may do anything, at the panel or in the field.
#[derive(Clone)]
pub struct SceneSession {
    sim: Sim,
    steps: Vec<Step>,
    events: Vec<Event>,
    /// The time since the last step in which something was going on. Idle time is left out of the scene.
    busy_time: Ticks,
    last_throw: Option<Tick>,
}

impl SceneSession {
    pub fn begin(document: &DrillDocument, panel_type: PanelType) -> Result<Self, FileError> {
        Ok(Self {
            sim: document.scene(panel_type)?,
            steps: vec![],
            events: vec![],
            busy_time: Ticks(0),
            last_throw: None,
        })
    }

    pub fn sim(&self) -> &Sim {
        &self.sim
    }

    pub fn step_count(&self) -> usize {
        self.steps.len()
    }

    pub fn take_events(&mut self) -> Vec<Event> {
        std::mem::take(&mut self.events)
    }

    pub fn tick(&mut self) {
        let sim = &self.sim;
        let is_throwing = self.last_throw.is_some_and(|at| sim.now().since(at) < throw_time(sim.station()));
        let is_busy = is_throwing
            || sim.field().is_anything_moving()
            || sim.field().expected().next().is_some()
            || sim.field().trains().iter().any(|train| train.is_about_to_start())
            || sim.interlocking().timers().next().is_some()
            || sim.block().is_on()
            || !sim.holds(&Condition::Idle);
        self.busy_time.0 += u32::from(is_busy);
        self.sim.tick();
        self.events.extend(self.sim.take_events());
    }

    /// Runs on to the next event. Returns false if none is due.
    pub fn skip(&mut self) -> bool {
        let mut ahead = self.sim.clone();
        let is_due = ahead.skip_to_next_event();
        while is_due && self.sim.now() < ahead.now() {
            self.tick();
        }
        is_due
    }

    pub fn act(&mut self, action: &Action) {
        let before = self.sim.clone();
        self.sim.act(action);
        let events = self.sim.take_events();
        let handling = Handling { action, before: &before, events: &events, after: &self.sim };
        let steps = match handling.panel_move() {
            None | Some(PanelMove::TryInVain(_)) => vec![],
            Some(_) if spell(action, self.sim.station()).is_none() => vec![Step::Act(action.clone())],
            Some(PanelMove::Work(operation)) => vec![Step::Do(operation)],
            Some(PanelMove::Collar(lines)) => lines.into_iter().map(|it| Step::Do(Operation::CollarLine(it))).collect(),
            Some(PanelMove::Uncollar(_)) => vec![Step::Act(action.clone())],
            Some(PanelMove::Plain(action)) => vec![Step::Act(action)],
        };
        if !steps.is_empty() {
            let is_throw = matches!(steps[0], Step::Do(Operation::SetPoint(..)));
            self.last_throw = is_throw.then(|| self.sim.now()).or(self.last_throw);
            let wait = std::mem::replace(&mut self.busy_time, Ticks(0));
            self.steps.extend((wait > Ticks(0)).then_some(Step::Wait(wait)).into_iter().chain(steps));
        }
        self.events.extend(events);
    }

    pub fn add_to(&self, document: &mut DrillDocument) {
        let rest_of_throw =
            self.last_throw.map_or(Ticks(0), |at| (at + throw_time(self.sim.station())).since(self.sim.now()));
        let wait = Ticks(self.busy_time.0 + rest_of_throw.0);
        let wait = (wait > Ticks(0) && !self.steps.is_empty()).then_some(Step::Wait(wait));
        document.add_steps(StepList::Scene, &self.steps.iter().cloned().chain(wait).collect::<Vec<_>>());
    }
}
