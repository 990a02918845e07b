//! Makes a document of a run of free practice.

use super::document::{DrillDocument, DrillField, StepList};
use super::recording::{AnswerRecorder, GoalProposer, Handling};
use super::spelling::literal;
use crate::basics::units::{Tick, Ticks};
use crate::railway::field::{Order, Placement};
use crate::railway::script::{Step, spell};
use crate::railway::sim::{Action, Recording, Sim, Switched};
use crate::railway::station::PanelType;

/// Whether the action brings something that moves, after which the timing of all else matters.
fn starts_the_clock(action: &Action) -> bool {
    matches!(
        action,
        Action::Field(Order::BringIn(_, Placement::Approaching(..)))
            | Action::Traffic(Switched::On)
            | Action::RandomFaults(Switched::On)
            | Action::Say(..)
            | Action::GiveNotice(_)
    )
}

/// Plays a run again, and sorts what was done in it.
struct RunReader {
    sim: Sim,
    recorder: AnswerRecorder,
    proposer: GoalProposer,
    setting: Vec<Step>,
    happens: Vec<Step>,
    /// When the scene was complete, and when the last thing happened after that.
    began: Option<(Tick, Tick)>,
}

impl RunReader {
    fn run_to(&mut self, instant: Tick) {
        while self.sim.now() < instant {
            self.sim.tick();
            let events = self.sim.take_events();
            self.recorder.note(&events, &self.sim);
            self.proposer.note(&events, &self.sim);
        }
    }

    fn act(&mut self, action: &Action) {
        let (before, now) = (self.sim.clone(), self.sim.now());
        let is_by_trainee = spell(action, self.sim.station()).is_some();
        if self.began.is_none() && (is_by_trainee || starts_the_clock(action)) {
            self.recorder.begin_afresh();
            self.began = Some((now, now));
        }
        let is_possible = self.sim.try_act(action).is_ok();
        let events = self.sim.take_events();
        self.proposer.note(&events, &self.sim);
        match &mut self.began {
            _ if !is_possible => {}
            _ if is_by_trainee => {
                self.recorder.note_handling(&Handling { action, before: &before, events: &events, after: &self.sim });
            }
            None => self.setting.push(Step::Act(action.clone())),
            Some((_, last)) => {
                let wait = now.since(std::mem::replace(last, now));
                self.happens.extend((wait > Ticks(0)).then_some(Step::Wait(wait)));
                self.happens.push(Step::AtOnce(action.clone()));
                self.recorder.note(&events, &self.sim);
            }
        }
    }
}

impl DrillDocument {
    /// The drill that a run amounts to, as far as the instant at which the recording stands. What the instructor staged
    /// becomes the scene and what happens, the rest becomes the answer, and the goals are those that the run met.
    pub fn of_run(recording: &Recording) -> Self {
        let (setup, end) = (recording.sim().setup(), recording.sim().now());
        let sim = Sim::new(setup.clone());
        let (recorder, proposer) = (AnswerRecorder::default(), GoalProposer::new(&sim));
        let mut reader = RunReader { sim, recorder, proposer, setting: vec![], happens: vec![], began: None };
        for timed_action in recording.timed_actions().iter().take_while(|timed_action| timed_action.at <= end) {
            reader.run_to(timed_action.at);
            reader.act(&timed_action.action);
        }
        reader.run_to(end);

        let mut document = Self::new(setup.station.clone());
        document.set_circuits(setup.circuits);
        document.set_value(DrillField::Seed, &setup.seed);
        document.set_value(DrillField::Date, &literal(&setup.date.to_string()));
        document.set_value(DrillField::Clock, &literal(&setup.clock.to_string()));
        document.add_steps(StepList::Scene, &reader.setting);
        document.add_steps(StepList::Happenings, &reader.happens);
        document.answer = reader.recorder.answer(&PanelType::ALL, &document.sample(), &reader.sim);
        document.allow_time_for(end.since(reader.began.map_or(end, |(began, _)| began)));
        reader.proposer.lines_treated_as_blocked(&reader.sim).into_iter().for_each(|line| document.block_line(line));
        reader.proposer.aims(&reader.sim).iter().for_each(|aim| document.add_aim(aim));
        document
    }
}
