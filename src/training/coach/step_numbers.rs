//! The numbers that Learn mode gives to the steps.
//!
//! The coach passes over a step that needs nothing, such as setting points that already lie right. Only the steps
//! that the trainee is shown are numbered, so the numbers start at 1 and never skip.

use crate::training::DrillRun;

/// The place of a step among those that the trainee is shown, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StepNumber {
    pub number: usize,
    /// How many steps there will be in all. It falls if the trainee does a later step early.
    pub of: usize,
}

/// Counts the steps as they are shown.
#[derive(Clone, Debug, Default)]
pub struct StepCounter {
    /// The indices of the answer steps that are shown to a trainee who follows the coach.
    expected: Vec<usize>,
    /// The indices of those that this trainee has been shown.
    shown: Vec<usize>,
}

impl StepCounter {
    /// A counter for this run. If the run is resumed, the steps behind it count as shown.
    pub fn new(run: &DrillRun) -> Self {
        let mut expected = Vec::new();
        let answer = &run.exercise().answer;
        if let Some(model) = DrillRun::begin(run.exercise().clone()).ok().filter(|_| !run.exercise().drill.is_shift) {
            model.led_to_the_end(|model| {
                let index = model.coach.index();
                expected.extend((index < answer.len() && expected.last() != Some(&index)).then_some(index));
            });
        }
        let shown = expected.iter().copied().filter(|&index| index < run.coach.index()).collect();
        Self { expected, shown }
    }

    /// The number of the step that is being shown now. It is `None` in a shift, after the model answer, and off it.
    pub fn count(&mut self, run: &DrillRun) -> Option<StepNumber> {
        let index =
            Some(run.coach.index()).filter(|&index| index < run.exercise().answer.len() && !run.is_off_script())?;
        self.shown.retain(|&earlier| earlier < index);
        self.shown.push(index);
        let to_come = self.expected.iter().filter(|&&later| later > index).count();
        Some(StepNumber { number: self.shown.len(), of: self.shown.len() + to_come })
    }
}
