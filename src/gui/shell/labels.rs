//! Labels that several screens show.

use std::collections::BTreeSet;

use crate::classroom::RosterEntry;
use crate::railway::station::Circuits;
use crate::text::{Named, WordedFinding, tr};
use crate::training::{Rule, RuleNumber};

/// The name under which the attempts of a trainee who has given no name are stored.
/// `trainee` gives the word that is shown.
pub const STORED_GUEST_NAME: &str = crate::storage::GUEST_NAME;

/// A trainee's stored name as it is shown.
pub fn trainee(stored_name: &str) -> String {
    if stored_name == STORED_GUEST_NAME { tr!("window-guest") } else { stored_name.to_owned() }
}

/// The numbers and names of some trainees, each given once. A long list is cut short.
pub fn trainees(trainees: &[RosterEntry]) -> String {
    const MOST_NAMED: usize = 4;
    let labels: BTreeSet<String> = trainees.iter().map(RosterEntry::label).collect();
    let more = (labels.len() > MOST_NAMED).then(|| "…".to_owned());
    labels.into_iter().take(MOST_NAMED).chain(more).collect::<Vec<_>>().join(", ")
}

/// The kind of circuits as a noun phrase, such as "old circuits".
pub fn circuits(circuits: Circuits) -> String {
    match circuits {
        Circuits::Old => tr!("window-old-circuits"),
        Circuits::New => tr!("window-new-circuits"),
    }
}

/// A rule's number, such as "SM3", or its name if it has no number.
pub fn rule(rule: Rule) -> String {
    RuleNumber::from(rule).name()
}

/// A finding on one line, after the number of its rule.
pub fn finding(finding: &WordedFinding) -> String {
    tr!("window-finding", rule = rule(finding.rule), finding = finding.text)
}
