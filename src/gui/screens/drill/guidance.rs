//! What the strip under a drill has to say: the step to take or a hint, and any mistake that the trainee has made.

use std::cell::Cell;

use eframe::egui::Context;

use super::how::how;
use super::world::DrillWorld;
use crate::basics::prose::Prose;
use crate::basics::units::{Tick, Ticks};
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::views::control_id::{ControlId, Lead};
use crate::gui::views::workplace::Workplace;
use crate::text::tr;
use crate::training::{AttemptOutlook, DrillMode, DrillRun, Finding, NextMove, Prompt, StepCounter};

/// A wait that is shorter than this is better watched than skipped.
const SHORTEST_SKIP: Ticks = Ticks::seconds(8);

/// How far a run has got. It changes with every action and every event.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct RunProgress {
    actions: usize,
    events: usize,
}

impl RunProgress {
    fn of(run: &DrillRun) -> Self {
        Self { actions: run.timed_actions().len(), events: run.events().len() }
    }
}

/// The state of the strip: the hints taken, the numbers of the steps, and how the attempt stands.
#[derive(Default)]
pub struct Guidance {
    /// How many times a hint has been asked for.
    hints_taken: usize,
    pub shows_hint: bool,
    counter: Option<StepCounter>,
    looking_ahead: BackgroundJob<AttemptOutlook>,
    /// How far the run had got when the last look ahead began.
    looked_from: RunProgress,
    outlook: AttemptOutlook,
    /// The mistakes that the trainee has read, and has chosen not to undo.
    accepted: Vec<Finding>,
    /// The wait that was last looked into, and how far Skip ahead would go in it.
    wait: Option<(RunProgress, NextMove, Option<Tick>)>,
    pub strip_height: Cell<Option<MeasuredHeight>>,
}

/// The height that the longest text of a drill needs, in a strip of one width.
#[derive(Clone, Copy)]
pub struct MeasuredHeight {
    pub at_width: f32,
    pub needed: f32,
}

/// What the strip shows in one frame.
#[derive(Default)]
pub struct StripContents {
    /// The step that the trainee has reached, in the drill's own words.
    pub step: Option<String>,
    /// One of the drill's own hints.
    pub hint: Option<Prose>,
    pub lead: Lead,
    /// The gravest thing that the trainee has really done wrong.
    pub mistake: Option<Finding>,
    pub needs_rewind: bool,
}

impl StripContents {
    /// Whether there is a mistake that the trainee may leave as it is.
    pub fn can_carry_on(&self) -> bool {
        self.mistake.is_some() && !self.needs_rewind
    }
}

impl Guidance {
    /// The guidance for the same attempt after a rewind, which keeps the numbers of the steps and the hints taken.
    pub fn rewound(self) -> Self {
        Self { hints_taken: self.hints_taken, shows_hint: self.shows_hint, counter: self.counter, ..Self::default() }
    }

    /// Shows the next of the drill's hints. After the last come its steps, and a further click hides them.
    pub fn take_hint(&mut self, run: &DrillRun) {
        self.shows_hint = self.hints_taken <= run.exercise().hints.len() || !self.shows_hint;
        self.hints_taken += 1;
    }

    /// Stops telling of the mistakes that have been made so far.
    pub fn accept_mistakes(&mut self) {
        self.accepted.clone_from(&self.outlook.mistakes);
    }

    pub fn contents(&mut self, context: &Context, world: &DrillWorld, workplace: &mut Workplace) -> StripContents {
        let run = &world.run;
        if world.mode != DrillMode::Learn && !self.shows_hint {
            return StripContents::default();
        }
        self.look_ahead(context, world);
        let is_new = |mistake: &&Finding| self.accepted.iter().all(|other| other.breach != mistake.breach);
        let mistake = self.outlook.mistakes.iter().find(is_new).cloned();
        // A shift goes on after an unsafe act, because rewinding might undo hours of work.
        let needs_rewind = self.outlook.needs_rewind && !run.exercise().drill.is_shift;
        let mut contents = StripContents { mistake, needs_rewind, ..StripContents::default() };
        contents.hint = self.hints_taken.checked_sub(1).and_then(|index| run.exercise().hints.get(index)).cloned();
        if contents.hint.is_none() {
            let prompt = run.prompt();
            contents.step = self.step(&prompt, world);
            contents.lead = self.lead(&prompt, world, workplace);
        }
        if needs_rewind {
            contents.lead = Lead::to(ControlId::Rewind, String::new());
        }
        contents
    }

    /// Works out on another thread how the attempt stands. It waits until the panel is at rest, because half an
    /// operation would look like a mistake.
    fn look_ahead(&mut self, context: &Context, world: &DrillWorld) {
        let (run, progress) = (&world.run, RunProgress::of(&world.run));
        if let Some(outlook) = self.looking_ahead.finished() {
            self.outlook = outlook;
        }
        let is_at_rest = !world.is_demonstrating() && !run.sim().panel().is_being_worked();
        let is_due = progress.actions != self.looked_from.actions
            || progress != self.looked_from && !self.looking_ahead.is_running();
        if is_at_rest && is_due {
            self.looked_from = progress;
            let run = run.clone();
            self.looking_ahead.start(context, move || run.outlook());
        }
    }

    /// What the step tells the trainee to do. Learn mode puts the number of the step first.
    fn step(&mut self, prompt: &Prompt, world: &DrillWorld) -> Option<String> {
        let instruction = &prompt.answer_step.as_ref()?.say;
        let counter =
            (world.mode == DrillMode::Learn).then(|| self.counter.get_or_insert_with(|| StepCounter::new(&world.run)));
        Some(match counter.and_then(|counter| counter.count(&world.run)) {
            Some(step) => tr!("drill_screen-numbered-step", step = step.number, steps = step.of, instruction),
            None => instruction.to_string(),
        })
    }

    fn lead(&mut self, prompt: &Prompt, world: &DrillWorld, workplace: &mut Workplace) -> Lead {
        let lead = how(prompt, &world.run, workplace);
        let is_hand_free = lead.controls.is_empty() && !workplace.stage.panel.is_held();
        match prompt.next {
            NextMove::Finish if is_hand_free => Lead::to(ControlId::Finish, tr!("drill_screen-last-step-taken")),
            _ if world.is_demonstrating() => Lead::saying(lead.words),
            NextMove::Wait(_) if is_hand_free && self.is_worth_skipping(&prompt.next, world) => {
                Lead::to(ControlId::SkipAhead, tr!("how-wait-can-skip")).after(&lead.words)
            }
            NextMove::Wait(_) if is_hand_free && workplace.clock.is_paused => {
                Lead::to(ControlId::Resume, tr!("drill_screen-clock-stopped")).after(&lead.words)
            }
            _ => lead,
        }
    }

    /// Whether Skip ahead is sure to work in this wait, and would save some time.
    fn is_worth_skipping(&mut self, wait: &NextMove, world: &DrillWorld) -> bool {
        let (run, progress) = (&world.run, RunProgress::of(&world.run));
        self.wait.take_if(|(then, earlier, _)| *then != progress || earlier != wait);
        let (.., ends_at) = self.wait.get_or_insert_with(|| (progress, wait.clone(), run.wait_ends_at(world.mode)));
        ends_at.is_some_and(|end| end.since(run.sim().now()) >= SHORTEST_SKIP)
    }
}
