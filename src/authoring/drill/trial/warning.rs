//! What the test of a drill has found, in plain words, and the edit that would put it right.

use crate::authoring::drill::document::{DocumentGoal, DrillDocument, GoalList};
use crate::authoring::drill::summary::panel_names;
use crate::basics::source::Cause;
use crate::railway::station::PanelType;
use crate::text::{capitalised, tr};
use crate::training::RulesRevision;

/// How much a finding matters. The gravest is first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gravity {
    /// A trainee could not take the drill.
    Unusable,
    /// The drill would fail a good trainee, or pass a bad one with no loss.
    Unfair,
    /// The marks are right, but the instructor may want the drill to be stricter.
    Remark,
}

/// A wrong way, in terms that are the same for every variant and panel type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WrongWayKey {
    /// Which of the other lines it is, counting from 0.
    OtherLine(usize),
    NoCollar,
    /// The index of the step in the document's answer.
    StepLeftOut(usize),
}

/// One thing that is wrong with a drill.
#[derive(Clone, Debug)]
pub enum TrialFinding {
    NoGoal,
    CannotStart(Cause),
    NoAnswer,
    /// `findings` are the grader's own sentences.
    AnswerFails {
        findings: Vec<String>,
    },
    AnswerLosesMarks {
        score: u32,
        findings: Vec<String>,
    },
    IdlenessPasses {
        score: u32,
    },
    /// `deed` is a sentence that says what the trainee did.
    WrongWayPasses {
        way: WrongWayKey,
        deed: String,
        score: u32,
        loses_marks: bool,
    },
}

impl TrialFinding {
    pub fn gravity(&self) -> Gravity {
        match self {
            Self::NoGoal | Self::CannotStart(_) => Gravity::Unusable,
            Self::WrongWayPasses { way: WrongWayKey::StepLeftOut(_), loses_marks: true, .. } => Gravity::Remark,
            Self::NoAnswer
            | Self::AnswerFails { .. }
            | Self::AnswerLosesMarks { .. }
            | Self::IdlenessPasses { .. }
            | Self::WrongWayPasses { .. } => Gravity::Unfair,
        }
    }

    /// Whether one warning will do for both.
    pub(super) fn is_like(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::WrongWayPasses { way, .. }, Self::WrongWayPasses { way: other, .. }) => way == other,
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }
}

/// An edit that the test offers. A goal is offered only once it has been seen to stop the wrong way.
#[derive(Clone, Debug)]
pub struct TrialRemedy(pub(super) Fix);

/// The kinds of [`TrialRemedy`].
#[derive(Clone, Debug)]
pub(super) enum Fix {
    Add { list: GoalList, goal: DocumentGoal, sentence: String },
    LeaveOut(Vec<PanelType>),
    FirstRules,
}

impl TrialRemedy {
    /// The words of the button that applies it.
    pub fn offer(&self) -> String {
        match &self.0 {
            Fix::Add { list: GoalList::Goals, sentence, .. } => tr!("drill_trial-offer-goal", goal = sentence),
            Fix::Add { list: GoalList::Never, sentence, .. } => tr!("drill_trial-offer-never", rule = sentence),
            Fix::LeaveOut(panels) => tr!("drill_trial-offer-fewer-panels", panel_types = panel_names(panels)),
            Fix::FirstRules => tr!("drill_trial-offer-first-rules"),
        }
    }

    pub fn apply(&self, document: &mut DrillDocument) {
        match &self.0 {
            Fix::Add { list, goal, .. } => document.add_goal(*list, goal.clone()),
            Fix::LeaveOut(panels) => panels.iter().for_each(|&panel_type| document.set_on_panel(panel_type, false)),
            Fix::FirstRules => document.set_rules(RulesRevision::First),
        }
    }
}

/// A finding, with where it was found.
#[derive(Clone, Debug)]
pub struct TrialWarning {
    pub finding: TrialFinding,
    pub panels: Vec<PanelType>,
    /// The variant in which it was first found.
    pub seed: u64,
    pub remedy: Option<TrialRemedy>,
}

impl TrialWarning {
    /// What was found, and what can be done about it.
    pub fn sentences(&self) -> String {
        match &self.finding {
            TrialFinding::NoGoal => tr!("drill_trial-no-goal"),
            TrialFinding::CannotStart(cause) => {
                tr!("drill_trial-cannot-start", cause = capitalised(&cause.to_string()))
            }
            TrialFinding::NoAnswer => tr!("drill_trial-no-answer"),
            TrialFinding::AnswerFails { findings } => tr!("drill_trial-answer-fails", findings = findings.join(" ")),
            TrialFinding::AnswerLosesMarks { score, findings } => {
                tr!("drill_trial-answer-loses-marks", score, findings = findings.join(" "))
            }
            TrialFinding::IdlenessPasses { score } => tr!("drill_trial-idleness-passes", score),
            TrialFinding::WrongWayPasses { deed, score, .. } => tr!("drill_trial-wrong-way-passes", deed, score),
        }
    }

    /// Where it was found. It is `None` if the drill could not be tried at all.
    pub fn circumstances(&self) -> Option<String> {
        let panel_types = panel_names(&self.panels);
        (!self.panels.is_empty()).then(|| match self.seed {
            0 => tr!("drill_trial-found-on", panel_types),
            _ => tr!("drill_trial-found-in-variant", panel_types),
        })
    }
}
