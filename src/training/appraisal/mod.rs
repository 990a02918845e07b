//! The appraisal of a finished attempt: what was done well, and how its time compares with the model answer's.
//!
//! The attempt is played again under watch, and so is the model answer for the same variant. None of this changes a mark.

mod merit;
mod merit_watcher;
mod timing;

use std::sync::Arc;

pub use merit::{BlockStage, Credit, Merit, Precaution};
pub use timing::{Timing, TrainState};

use super::{AuthoredAction, DrillRun, Exercise, Rule};
use crate::basics::source::FileError;
use crate::basics::units::Tick;
use merit_watcher::{Effort, MeritWatcher};

/// What can be said of an attempt, beyond its grade.
#[derive(Clone, Debug)]
pub struct Appraisal {
    /// The things that were done well, in the order in which they were complete.
    pub credits: Vec<Credit>,
    pub timing: Timing,
    /// The timing of the model answer. It is `None` if the drill has no answer that passes.
    pub model_timing: Option<Timing>,
}

/// The facts about an attempt that its replay cannot give.
#[derive(Clone, Copy, Default)]
pub struct AppraisedAttempt<'a> {
    /// The indices of the actions that "Show me" took, or may have taken.
    pub shown_actions: &'a [usize],
    /// The rule and the instant of each finding that was made when the attempt was marked.
    pub findings_then: &'a [(Rule, Tick)],
}

impl Appraisal {
    /// Appraises a run that has ended. This plays the drill three times, so it is slow for a shift.
    pub fn of(run: &DrillRun, facts: AppraisedAttempt<'_>) -> Result<Self, FileError> {
        let exercise = run.exercise();
        let (mut credits, timing) = watch(exercise, run.timed_actions(), facts.shown_actions, run.sim().now())?;

        let findings_today = run.grade().findings.into_iter().map(|finding| (finding.rule, finding.at));
        let findings: Vec<(Rule, Tick)> = findings_today.chain(facts.findings_then.iter().copied()).collect();
        credits.retain(|credit| !findings.iter().any(|&(rule, at)| credit.is_spoilt_by(rule, at)));

        let mut model = DrillRun::begin(exercise.clone())?;
        model.perform_model_answer();
        if !model.grade().passed {
            return Ok(Self { credits, timing, model_timing: None });
        }
        // A shift that was left early is compared with as much of the model's shift.
        let until = if exercise.drill.is_shift { run.sim().now() } else { model.sim().now() };
        let (model_credits, model_timing) = watch(exercise, model.timed_actions(), &[], until)?;
        // What the model answer has no use for was not needed, however correctly it was done.
        credits.retain(|credit| model_credits.iter().any(|wanted| wanted.merit.is_like(&credit.merit)));
        Ok(Self { credits, timing, model_timing: Some(model_timing) })
    }
}

/// Plays actions again, and looks at the station after each action and each tick.
fn watch(
    exercise: &Arc<Exercise>,
    actions: &[AuthoredAction],
    shown_actions: &[usize],
    until: Tick,
) -> Result<(Vec<Credit>, Timing), FileError> {
    let mut run = DrillRun::begin(exercise.clone())?;
    let (mut merits, mut timing) = (MeritWatcher::new(exercise, run.sim()), Timing::new(&run));
    let mut actions = actions.iter().enumerate().take_while(|(_, timed)| timed.at <= until).peekable();
    while !run.is_over() {
        let (seen, now) = (run.events().len(), run.sim().now());
        let effort = match actions.next_if(|(_, timed)| timed.at <= now) {
            Some((index, timed)) => {
                run.act_as(timed.author, &timed.action);
                timed.is_trainees().then(|| Effort::new(now, shown_actions.contains(&index)))
            }
            None if now < until => {
                run.tick();
                None
            }
            None => break,
        };
        run.events()[seen..].iter().for_each(|event| merits.note(&event.what, effort, run.sim()));
        timing.follow(&run);
    }
    Ok((merits.into_credits(run.sim()), timing))
}
