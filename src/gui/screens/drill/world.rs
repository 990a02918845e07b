//! The run of a drill, as the `World` that the workplace shows and acts on.

use crate::basics::message::{Message, message};
use crate::gui::views::workplace::World;
use crate::railway::script::{Player, Step};
use crate::railway::sim::{Action, Event, Sim};
use crate::text::HasWords;
use crate::training::{DrillMode, DrillRun, Finding, NextMove, Prompt};

/// The run of a drill, with the state of "Show me".
pub struct DrillWorld {
    pub run: DrillRun,
    pub mode: DrillMode,
    /// The indices of the run's actions that "Show me" took, or that it may have taken.
    pub shown: Vec<usize>,
    /// How many of the run's events have been handed to the workplace.
    events_taken: usize,
    /// The player that works the panel for "Show me", while it is doing so.
    show_me_player: Option<Player>,
}

impl DrillWorld {
    /// The events at the opening of a drill are announced. The events before a resume or a rewind are not.
    pub fn new(run: DrillRun, mode: DrillMode, mut shown: Vec<usize>) -> Self {
        let events_taken =
            if run.sim().now() == run.began_at() && run.timed_actions().is_empty() { 0 } else { run.events().len() };
        shown.retain(|&index| index < run.timed_actions().len());
        Self { run, mode, shown, events_taken, show_me_player: None }
    }

    pub fn is_demonstrating(&self) -> bool {
        self.show_me_player.is_some()
    }

    /// Makes the coach's next move as fast as a hand would, or skips to the end of its wait. The error says why that
    /// cannot be done.
    pub fn show_me(&mut self, prompt: &Prompt) -> Result<(), Message> {
        let Some(step) = prompt.next.step() else { return self.skip() };
        // Block working is shown one action at a time, so that each code is heard and its answer is seen.
        let is_one_move = prompt.detour.is_some() || matches!(prompt.next, NextMove::Act(Action::Block(..)));
        let planned = prompt.answer_step.iter().flat_map(|answer_step| &answer_step.steps).filter(|_| !is_one_move);
        // The rest of the step is played too, as long as the panel is all that it needs.
        let mut on_panel = planned.take_while(|step| matches!(step, Step::Do(_) | Step::Wait(_))).peekable();
        let steps = if on_panel.peek().is_some() { on_panel.cloned().collect() } else { vec![step] };
        self.show_me_player = Some(Player::new(steps.into()));
        Ok(())
    }
}

impl World for DrillWorld {
    fn sim(&self) -> &Sim {
        self.run.sim()
    }

    fn tick(&mut self) {
        let before = self.run.timed_actions().len();
        self.show_me_player.take_if(|player| !self.run.follow(player));
        self.shown.extend(before..self.run.timed_actions().len());
        self.run.tick();
    }

    fn act(&mut self, action: &Action) {
        self.run.act(action);
    }

    fn intervene(&mut self, action: &Action) {
        self.run.intervene(action);
    }

    fn has_train_to_identify(&self) -> bool {
        self.run.has_train_to_identify()
    }

    fn findings(&self) -> Option<&[Finding]> {
        Some(self.run.findings_so_far())
    }

    fn take_events(&mut self) -> Vec<Event> {
        let events = self.run.events();
        events[std::mem::replace(&mut self.events_taken, events.len())..].to_vec()
    }

    fn skip(&mut self) -> Result<(), Message> {
        if self.is_demonstrating() {
            return Err(message!("how-skip-showing"));
        }
        self.run =
            self.run.skipped(self.mode).map_err(|refusal| self.sim().words().skip_refusal(&refusal, self.mode))?;
        Ok(())
    }
}
