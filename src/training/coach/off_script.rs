//! The coach after the instructor has changed the situation.
//!
//! The model answer was written for another situation, and its next step could now be unsafe or could wait for ever.
//! So the coach asks only for what is right in any situation: alarms, bells, memos and entries.

use super::{Awaited, NextMove, Prompt};
use crate::training::{DrillRun, autopilot};

impl DrillRun {
    pub(super) fn prompt_off_script(&self) -> Prompt {
        let duty = autopilot::duty_owed(self.sim(), &self.grader);
        let free = if self.is_settled() { NextMove::Finish } else { NextMove::Wait(Awaited::OwnJudgement) };
        let planned = duty.as_ref().and_then(|duty| duty.steps.first()).map_or(free, |it| NextMove::of(it, self.sim()));
        match super::detours::answer_call(self.sim()) {
            Some((detour, next)) => Prompt { answer_step: None, detour: Some(detour), next },
            None => Prompt { answer_step: duty, detour: None, next: planned },
        }
    }
}
