//! The numbers of the rule book.

use std::fmt;

use super::Rule;

macro_rules! rule_numbers {
    ($($chapter:ident: $($number:ident)*;)*) => {
        /// Any rule of the rule book. A finding cites only a [`Rule`], but a quiz answer or a lesson may cite any of
        /// these, such as a rule that the interlocking keeps by itself.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[expect(clippy::upper_case_acronyms, reason = "each is spelt as the rule book prints it")]
        pub enum RuleNumber {
            $($($number,)*)*
        }

        impl RuleNumber {
            /// Every rule, in the order of the book.
            pub const ALL: &[Self] = &[$($(Self::$number,)*)*];

            pub fn chapter(self) -> RuleChapter {
                match self {
                    $($(Self::$number)|* => RuleChapter::$chapter,)*
                }
            }
        }

        /// A group of rules on one subject.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum RuleChapter {
            $($chapter,)*
        }

        impl RuleChapter {
            pub const ALL: &[Self] = &[$(Self::$chapter,)*];
        }
    };
}

rule_numbers! {
    Interlocking: IL1 IL2 IL3 IL4 IL5 IL6 IL7 IL8 IL9 IL10 IL11 IL12 IL13 IL14;
    CallingOn: CO1 CO2 CO3 CO4 CO5 CO6 CO7 CO8 CO9 LPI;
    Panels: SI DO PO;
    Failures: FA1 FA2 FA3 FA4 FA5 FA6 FA7 FA8;
    Conduct: SM1 SM2 SM3 SM4 SM5 SM6 SM7 SM8 SM9 SM10 SM11 SM12 SM13;
    Block: BL1 BL2 BL3 BL4 BL5 BL6 BL7;
    Drills: Task Accident;
}

impl RuleNumber {
    /// The rule that a file cites, as in `"CO1"`.
    pub fn spelt(spelling: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|number| number.to_string() == spelling)
    }

    /// The same rule as a finding cites it, if a finding can.
    pub fn as_graded(self) -> Option<Rule> {
        ron::from_str(&self.to_string()).ok()
    }
}

/// The spelling in files, which is never translated.
impl fmt::Display for RuleNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}

impl From<Rule> for RuleNumber {
    fn from(rule: Rule) -> Self {
        macro_rules! of_the_same_name {
            ($($name:ident)*) => { match rule { $(Rule::$name => Self::$name,)* } };
        }
        of_the_same_name! {
            SM1 SM2 SM3 SM4 SM5 SM6 SM7 SM8 SM9 SM10 SM11 SM12 SM13 IL9 CO2 FA1 FA2 FA4 FA5 FA6 FA7 FA8
            BL1 BL2 BL3 BL4 BL5 BL6 BL7 Task Accident
        }
    }
}
