//! What the grader finds, and the rule behind each finding.

use serde::{Deserialize, Serialize};

use super::Breach;
use super::weights::Severity;
use crate::basics::units::Tick;
use crate::training::RulesRevision;

pub const FULL_MARKS: u32 = 100;
pub const PASS_MARK: u32 = 70;
const CRITICAL_MARKS: u32 = 40;

/// A rule that a finding can cite, named as the manual numbers it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
pub enum Rule {
    SM1,
    SM2,
    SM3,
    SM4,
    SM5,
    SM6,
    SM7,
    SM8,
    SM9,
    SM10,
    SM11,
    SM12,
    SM13,
    IL9,
    CO2,
    FA1,
    FA2,
    FA4,
    FA5,
    FA6,
    FA7,
    FA8,
    BL1,
    BL2,
    BL3,
    BL4,
    BL5,
    BL6,
    BL7,
    /// The drill's own goal.
    Task,
    Accident,
}

/// One breach of the rules, with when it happened and what it costs.
#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub rule: Rule,
    /// An unsafe act, which fails the drill whatever came of it.
    pub critical: bool,
    pub at: Tick,
    pub breach: Breach,
    pub marks_lost: u32,
}

/// The result of an attempt.
#[derive(Clone, Debug, PartialEq)]
pub struct Grade {
    pub passed: bool,
    pub score: u32,
    pub findings: Vec<Finding>,
}

impl Grade {
    pub fn with_pass_mark(self, pass_mark: u32) -> Self {
        let is_failed = self.findings.iter().any(|finding| finding.critical || finding.rule == Rule::Task);
        Self { passed: !is_failed && self.score >= pass_mark, ..self }
    }
}

/// The findings of an attempt, as they are gathered.
#[derive(Clone, Debug)]
pub(super) struct Findings {
    all: Vec<Finding>,
    rules: RulesRevision,
    /// What arose before this instant is not the trainee's, because the program was working the station.
    counted_from: Tick,
}

impl Findings {
    pub fn new(rules: RulesRevision) -> Self {
        Self { all: vec![], rules, counted_from: Tick::START }
    }

    pub fn count_from(&mut self, instant: Tick) {
        self.counted_from = instant;
    }

    /// Adds a finding for this breach. The same breach, made again, counts once.
    pub fn add(&mut self, breach: Breach, at: Tick) {
        let (rule, severity) = breach.weight();
        let (critical, marks_lost) = match severity {
            Severity::Critical => (true, CRITICAL_MARKS),
            Severity::NewDuty(_) if self.rules == RulesRevision::First => return,
            Severity::Costs(marks) | Severity::NewDuty(marks) => (false, marks),
        };
        if at >= self.counted_from && self.all.iter().all(|finding| finding.breach != breach) {
            self.all.push(Finding { rule, critical, at, breach, marks_lost });
        }
    }

    pub fn has(&self, breach: &Breach) -> bool {
        self.all.iter().any(|finding| finding.breach == *breach)
    }

    /// Takes away the findings for what turns out not to be the trainee's doing.
    pub fn excuse(&mut self, is_excused: impl Fn(&Breach) -> bool) {
        self.all.retain(|finding| !is_excused(&finding.breach));
    }

    /// Takes away those that are excused, of the findings from index `first` on.
    pub fn withdraw(&mut self, first: usize, is_excused: impl Fn(&Finding) -> bool) {
        self.all.extract_if(first.min(self.all.len()).., |finding| is_excused(finding)).for_each(drop);
    }

    pub fn all(&self) -> &[Finding] {
        &self.all
    }

    pub fn into_grade(mut self) -> Grade {
        self.all.sort_by_key(|finding| finding.at);
        let score = FULL_MARKS.saturating_sub(self.all.iter().map(|finding| finding.marks_lost).sum());
        Grade { passed: false, score, findings: self.all }.with_pass_mark(PASS_MARK)
    }
}
