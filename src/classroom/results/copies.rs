//! Finds the attempts that have the same actions under two names.
//!
//! Two honest trainees can agree by chance in an action or two, above all with the clock stopped. So the same actions
//! are remarked only if they come with enough agreement in time that chance cannot explain it.

use std::collections::{BTreeMap, BTreeSet};

use super::people::PersonIndex;
use crate::basics::units::Tick;
use crate::classroom::MarkedAttempt;

/// So many instants, each the same to a tenth of a second, are beyond chance.
const INSTANTS_BEYOND_CHANCE: usize = 3;

/// What must agree, besides the drill and the actions, before two attempts are called the same.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Agreement<'a> {
    Nothing,
    /// No hand took the actions, so there is no question of chance.
    NoHand,
    End(Tick),
    Beginning(&'a str),
    BeginningAndEnd(&'a str, Tick),
}

type Likeness<'a> = (&'a str, u64, Agreement<'a>);

fn likenesses(marked: &MarkedAttempt) -> impl Iterator<Item = Likeness<'_>> {
    let (particulars, began) = (&marked.particulars, marked.began.as_str());
    let by_time = match INSTANTS_BEYOND_CHANCE.saturating_sub(particulars.chosen_instants) {
        0 => [Some(Agreement::Nothing), None],
        1 => [Some(Agreement::End(particulars.ended)), Some(Agreement::Beginning(began))],
        _ => [Some(Agreement::BeginningAndEnd(began, particulars.ended)), None],
    };
    let agreements = by_time.into_iter().flatten().chain(particulars.is_by_no_hand().then_some(Agreement::NoHand));
    agreements.filter_map(move |agreement| Some((marked.drill_id.as_str(), particulars.actions?, agreement)))
}

/// The attempts of a class, grouped by what they have in common.
pub(super) struct LikeAttempts<'a>(BTreeMap<Likeness<'a>, BTreeSet<PersonIndex>>);

impl<'a> LikeAttempts<'a> {
    pub fn among(attempts: impl Iterator<Item = (&'a MarkedAttempt, PersonIndex)>) -> Self {
        let mut groups: BTreeMap<_, BTreeSet<_>> = BTreeMap::new();
        for (marked, owner) in attempts {
            likenesses(marked).for_each(|likeness| _ = groups.entry(likeness).or_default().insert(owner));
        }
        Self(groups)
    }

    /// The owners of the attempts that are the same as this one, if it has any owner besides its own.
    pub fn owners_of(&self, marked: &'a MarkedAttempt) -> Option<&BTreeSet<PersonIndex>> {
        let groups = likenesses(marked).filter_map(|likeness| self.0.get(&likeness));
        groups.max_by_key(|owners| owners.len()).filter(|owners| owners.len() > 1)
    }
}
