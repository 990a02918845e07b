//! A grade with its findings in words. Attempts store this form, and the commands print it as JSON.

use serde::{Deserialize, Serialize};

use super::Words;
use crate::basics::units::Tick;
use crate::training::{Finding, Grade, Rule};

/// One finding, with the sentence that tells the trainee of it.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "Finding")]
pub struct WordedFinding {
    pub rule: Rule,
    /// The act was unsafe, so it fails the drill whatever came of it.
    pub critical: bool,
    pub at_s: f64,
    pub text: String,
    pub marks_lost: u32,
}

impl WordedFinding {
    pub fn at(&self) -> Tick {
        Tick::from_seconds(self.at_s)
    }
}

/// The result of an attempt, in a form that can be read without its drill or its station.
#[derive(Clone, Debug, PartialEq, Deserialize, Serialize)]
#[serde(rename = "Grade")]
pub struct WordedGrade {
    pub passed: bool,
    pub score: u32,
    pub findings: Vec<WordedFinding>,
}

impl WordedGrade {
    /// Whether the two give the same result for the same rules. Their wording and their language do not count.
    pub fn agrees_with(&self, other: &Self) -> bool {
        let result = |grade: &Self| {
            let findings: Vec<_> = grade.findings.iter().map(|finding| (finding.rule, finding.critical)).collect();
            (grade.passed, grade.score, findings)
        };
        result(self) == result(other)
    }

    /// Any failure is lower than any pass.
    pub fn is_lower_than(&self, other: &Self) -> bool {
        (self.passed, self.score) < (other.passed, other.score)
    }
}

impl Words<'_> {
    pub fn grade(&self, grade: &Grade) -> WordedGrade {
        let worded = |finding: &Finding| WordedFinding {
            rule: finding.rule,
            critical: finding.critical,
            at_s: finding.at.as_seconds(),
            text: self.finding(finding),
            marks_lost: finding.marks_lost,
        };
        WordedGrade { passed: grade.passed, score: grade.score, findings: grade.findings.iter().map(worded).collect() }
    }
}
