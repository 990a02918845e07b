//! Tells a learner at once of a mistake, and whether the coach can still lead him to a sound finish.
//!
//! To find that out, a copy of the run follows the coach to the end and is graded. The copy's findings are never
//! passed on, because the trainee has not done what the copy did.

use super::{Awaited, NextMove};
use crate::basics::units::Ticks;
use crate::railway::script::Step;
use crate::training::{Breach, DrillRun, Finding, Rule};

/// A script step that has not taken after this many moves never will.
const MOST_MOVES: usize = 30;
/// The time that the copy takes between two moves of one script step.
const PAUSE: Ticks = Ticks::seconds(1);

/// How an attempt stands.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct AttemptOutlook {
    /// What the trainee has really done wrong, the gravest first.
    pub mistakes: Vec<Finding>,
    /// Following the coach from here would fail the drill, or would break a further rule.
    pub needs_rewind: bool,
}

impl Finding {
    /// Whether the finding is only for being slow.
    pub fn is_for_delay(&self) -> bool {
        self.rule == Rule::SM10 || matches!(self.breach, Breach::PointsSetAwayLate(_))
    }

    /// Whether the finding is for what stands written in a register. The grader judges that only at the end.
    fn is_for_wrong_entry(&self) -> bool {
        matches!(self.breach, Breach::EntryWrong { .. } | Breach::EntryInvented { .. } | Breach::TrainEntryWrong { .. })
    }
}

fn is_among(finding: &Finding, others: &[Finding]) -> bool {
    others.iter().any(|other| other.breach == finding.breach)
}

impl DrillRun {
    /// How the attempt stands. It plays the rest of the drill, so it is too slow to call in every frame.
    pub fn outlook(&self) -> AttemptOutlook {
        let mut mistakes = self.findings_so_far().to_vec();
        let mut needs_rewind = mistakes.iter().any(|finding| finding.critical);
        if !self.exercise().drill.is_shift && !self.is_off_script() {
            let end = self.clone().led_to_the_end(|_| {}).grade();
            let written = self.grade().findings.into_iter().filter(Finding::is_for_wrong_entry);
            mistakes.extend(written.filter(|finding| is_among(finding, &end.findings)));
            // A user's drill may have a model answer that is not faultless. The trainee is not blamed for that.
            let model = (!end.findings.is_empty()).then(|| Self::begin(self.exercise().clone()).ok()).flatten();
            if let Some(model) = model.map(|model| model.led_to_the_end(|_| {}).grade()) {
                mistakes.retain(|finding| !is_among(finding, &model.findings));
                let is_new = |finding: &Finding| {
                    !finding.is_for_delay() && !is_among(finding, &mistakes) && !is_among(finding, &model.findings)
                };
                needs_rewind = model.passed && !end.passed || end.findings.iter().any(is_new);
            }
        }
        mistakes.sort_by_key(|finding| (!finding.critical, std::cmp::Reverse(finding.at)));
        AttemptOutlook { mistakes, needs_rewind }
    }

    /// Does whatever the coach asks until it asks no more. `before_move` sees the run before each move or wait.
    pub fn led_to_the_end(mut self, mut before_move: impl FnMut(&Self)) -> Self {
        let (mut place, mut moves) = (self.coach.place, 0);
        while !self.is_over() && moves < MOST_MOVES {
            before_move(&self);
            let next = self.prompt().next;
            match next.step() {
                Some(step) => {
                    self.perform([Step::Wait(if moves == 0 { Ticks(0) } else { PAUSE }), step].into());
                    moves += 1;
                }
                None if matches!(next, NextMove::Finish | NextMove::Wait(Awaited::OwnJudgement)) => return self,
                None => self.wait_a_moment(),
            }
            if std::mem::replace(&mut place, self.coach.place) != self.coach.place {
                moves = 0;
            }
        }
        self.run_until_settled();
        self
    }
}
