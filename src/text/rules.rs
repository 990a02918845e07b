//! The rule book, in words.

use super::{Named, catalogued, tr};
use crate::training::{RuleChapter, RuleNumber};

/// A rule as the manual and a debrief explain it. In each text, a line is a paragraph.
pub struct RuleExplanation {
    pub title: String,
    pub rule: String,
    /// The titles of the documents that it comes from.
    pub source: String,
    pub why: String,
    /// What the program had to choose for itself, because no source gives it.
    pub assumed: Option<String>,
}

/// `rule!("sm1")` has the messages `rule-sm1`, `rule-sm1-title`, `rule-sm1-source` and `rule-sm1-why`.
macro_rules! rule {
    ($id:literal) => {
        sourced_part($id)
    };
}

/// Like `rule!`, with `rule-sm1-assumed` as well.
macro_rules! rule_with_assumption {
    ($id:literal) => {
        RuleExplanation { assumed: Some(catalogued(format!("rule-{}-assumed", $id))), ..sourced_part($id) }
    };
}

fn sourced_part(id: &str) -> RuleExplanation {
    let [title, rule, source, why] = ["-title", "", "-source", "-why"].map(|end| catalogued(format!("rule-{id}{end}")));
    RuleExplanation { title, rule, source, why, assumed: None }
}

/// The words of a `Rule` or a `RuleNumber`.
pub fn explain(rule: impl Into<RuleNumber>) -> RuleExplanation {
    use RuleNumber::*;
    match rule.into() {
        IL1 => rule_with_assumption!("il1"),
        IL2 => rule_with_assumption!("il2"),
        IL3 => rule_with_assumption!("il3"),
        IL4 => rule!("il4"),
        IL5 => rule_with_assumption!("il5"),
        IL6 => rule_with_assumption!("il6"),
        IL7 => rule_with_assumption!("il7"),
        IL8 => rule_with_assumption!("il8"),
        IL9 => rule_with_assumption!("il9"),
        IL10 => rule!("il10"),
        IL11 => rule_with_assumption!("il11"),
        IL12 => rule_with_assumption!("il12"),
        IL13 => rule_with_assumption!("il13"),
        IL14 => rule_with_assumption!("il14"),
        CO1 => rule!("co1"),
        CO2 => rule!("co2"),
        CO3 => rule_with_assumption!("co3"),
        CO4 => rule_with_assumption!("co4"),
        CO5 => rule_with_assumption!("co5"),
        CO6 => rule_with_assumption!("co6"),
        CO7 => rule_with_assumption!("co7"),
        CO8 => rule_with_assumption!("co8"),
        CO9 => rule!("co9"),
        LPI => rule_with_assumption!("lpi"),
        SI => rule_with_assumption!("si"),
        DO => rule_with_assumption!("do"),
        PO => rule_with_assumption!("po"),
        FA1 => rule_with_assumption!("fa1"),
        FA2 => rule_with_assumption!("fa2"),
        FA3 => rule!("fa3"),
        FA4 => rule_with_assumption!("fa4"),
        FA5 => rule_with_assumption!("fa5"),
        FA6 => rule_with_assumption!("fa6"),
        FA7 => rule_with_assumption!("fa7"),
        FA8 => rule_with_assumption!("fa8"),
        SM1 => rule_with_assumption!("sm1"),
        SM2 => rule!("sm2"),
        SM3 => rule!("sm3"),
        SM4 => rule!("sm4"),
        SM5 => rule!("sm5"),
        SM6 => rule!("sm6"),
        SM7 => rule!("sm7"),
        SM8 => rule_with_assumption!("sm8"),
        SM9 => rule_with_assumption!("sm9"),
        SM10 => rule_with_assumption!("sm10"),
        SM11 => rule_with_assumption!("sm11"),
        SM12 => rule!("sm12"),
        SM13 => rule_with_assumption!("sm13"),
        BL1 => rule_with_assumption!("bl1"),
        BL2 => rule_with_assumption!("bl2"),
        BL3 => rule_with_assumption!("bl3"),
        BL4 => rule_with_assumption!("bl4"),
        BL5 => rule_with_assumption!("bl5"),
        BL6 => rule_with_assumption!("bl6"),
        BL7 => rule_with_assumption!("bl7"),
        Task => rule!("task"),
        Accident => rule!("accident"),
    }
}

/// A rule's number, such as "SM3", or its name if it has no number.
impl Named for RuleNumber {
    fn name(self) -> String {
        match self {
            Self::Task => tr!("rule-label-task"),
            Self::Accident => tr!("rule-label-accident"),
            numbered => numbered.to_string(),
        }
    }
}

impl Named for RuleChapter {
    fn name(self) -> String {
        match self {
            Self::Interlocking => tr!("rule-chapter-interlocking"),
            Self::CallingOn => tr!("rule-chapter-calling-on"),
            Self::Panels => tr!("rule-chapter-panels"),
            Self::Failures => tr!("rule-chapter-failures"),
            Self::Conduct => tr!("rule-chapter-conduct"),
            Self::Block => tr!("rule-chapter-block"),
            Self::Drills => tr!("rule-chapter-drills"),
        }
    }
}
