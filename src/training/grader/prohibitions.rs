//! The things that the drill says must never happen.

use super::{Breach, Findings};
use crate::railway::sim::Sim;
use crate::training::Exercise;

/// How many of the conditions of each such thing have come true.
#[derive(Clone, Debug)]
pub(super) struct ProhibitionWatch(Vec<usize>);

impl ProhibitionWatch {
    pub fn new(exercise: &Exercise) -> Self {
        Self(vec![0; exercise.never.len()])
    }

    pub fn follow(&mut self, exercise: &Exercise, sim: &Sim, findings: &mut Findings) {
        for (index, (rule, come_true)) in exercise.never.iter().zip(&mut self.0).enumerate() {
            while rule.when.get(*come_true).is_some_and(|condition| sim.holds(condition)) {
                *come_true += 1;
                if *come_true == rule.when.len() {
                    findings.add(Breach::Prohibited { index, rule: rule.say.clone() }, sim.now());
                }
            }
        }
    }
}
