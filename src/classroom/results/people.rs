//! Decides whose each attempt is, from the roster and the instructor's corrections.

use std::collections::HashMap;

use crate::classroom::corrections::{AttemptKey, Corrections, Reassignment};
use crate::classroom::{Identity, RosterEntry, identify, name_key};
use crate::storage::RollNumber;

/// A place in the list of everyone who is expected or has handed something in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct PersonIndex(pub usize);

/// What tells apart two people who are on no roster: a number if they have one, and otherwise the letters of the name.
#[derive(PartialEq, Eq, Hash)]
enum StrangerKey {
    Number(String),
    Letters(String),
}

impl StrangerKey {
    fn of(trainee: &RosterEntry) -> Self {
        let letters = || Self::Letters(name_key(&trainee.name).replace(['.', ' '], ""));
        trainee.number.as_ref().map_or_else(letters, |number| Self::Number(number.key()))
    }
}

/// Everyone who has a row in the results. Those on the roster come first.
#[derive(Default)]
pub(super) struct People {
    pub entries: Vec<RosterEntry>,
    /// How many of the entries are on the roster.
    listed: usize,
    /// Each name that has been looked up, because comparing names is slow and a trainee has many attempts.
    known: HashMap<(String, Option<RollNumber>), PersonIndex>,
    strangers: HashMap<StrangerKey, PersonIndex>,
}

/// A correction with its names looked up.
enum ResolvedChange<'a> {
    Merge { from: PersonIndex, to: PersonIndex },
    Move { attempt: &'a AttemptKey, to: PersonIndex },
}

/// The corrections that are in force, ready to be applied to each attempt.
pub(super) struct Owners<'a>(Vec<ResolvedChange<'a>>);

impl Owners<'_> {
    /// Whose an attempt is, after each correction in turn. `named` is the person whom its file names.
    pub fn owner(&self, named: PersonIndex, key: impl Fn() -> AttemptKey) -> PersonIndex {
        self.0.iter().fold(named, |owner, change| match *change {
            ResolvedChange::Merge { from, to } if from == owner => to,
            ResolvedChange::Move { attempt, to } if attempt.matches(&key()) => to,
            _ => owner,
        })
    }
}

impl People {
    /// Puts one list of trainees on the roster, and returns them. Every list must be added before any look-up.
    ///
    /// Two entries of one list are always two people, even if their names differ only by a full stop.
    pub fn enrol(&mut self, list: &[RosterEntry]) -> Vec<PersonIndex> {
        let (earlier, mut enrolled) = (self.entries.len(), Vec::new());
        for entry in list {
            let is_repeated =
                |it: &RosterEntry| it.number == entry.number && name_key(&it.name) == name_key(&entry.name);
            let index = match identify(&self.entries[..earlier], &entry.name, entry.number.as_ref()) {
                Identity::Is(index) if !enrolled.contains(&PersonIndex(index)) => index,
                _ => self.entries.iter().position(is_repeated).unwrap_or_else(|| {
                    self.entries.push(entry.clone());
                    self.entries.len() - 1
                }),
            };
            let number = &mut self.entries[index].number;
            *number = number.take().or_else(|| entry.number.clone());
            enrolled.push(PersonIndex(index));
        }
        self.listed = self.entries.len();
        enrolled
    }

    pub fn is_listed(&self, person: PersonIndex) -> bool {
        person.0 < self.listed
    }

    /// The person whom a name and number mean. Anyone who is not certainly on the roster is a person of their own.
    pub fn find(&mut self, trainee: &RosterEntry) -> PersonIndex {
        *self.known.entry((trainee.name.clone(), trainee.number.clone())).or_insert_with(|| {
            match identify(&self.entries[..self.listed], &trainee.name, trainee.number.as_ref()) {
                Identity::Is(index) => PersonIndex(index),
                Identity::Nearly(_) | Identity::NotListed => {
                    *self.strangers.entry(StrangerKey::of(trainee)).or_insert_with(|| {
                        self.entries.push(trainee.clone());
                        PersonIndex(self.entries.len() - 1)
                    })
                }
            }
        })
    }

    /// Those on the roster whom a person may be. The likeliest comes first.
    pub fn likely_matches(&self, person: PersonIndex) -> Vec<RosterEntry> {
        let RosterEntry { name, number } = &self.entries[person.0];
        match identify(&self.entries[..self.listed], name, number.as_ref()) {
            Identity::Nearly(indices) => indices.into_iter().map(|index| self.entries[index].clone()).collect(),
            Identity::Is(_) | Identity::NotListed => vec![],
        }
    }

    pub fn owners<'a>(&mut self, corrections: &'a Corrections) -> Owners<'a> {
        let changes = corrections.in_force().filter_map(|(_, correction)| match &correction.change {
            Reassignment::Merge { from, to } => {
                Some(ResolvedChange::Merge { from: self.find(from), to: self.find(to) })
            }
            Reassignment::Move { attempt, to } => Some(ResolvedChange::Move { attempt, to: self.find(to) }),
            Reassignment::Admit { .. } => None,
        });
        Owners(changes.collect())
    }

    /// Those whom the instructor has added to the class.
    pub fn admitted(&mut self, corrections: &Corrections) -> Vec<PersonIndex> {
        let admitted = corrections.in_force().filter_map(|(_, correction)| match &correction.change {
            Reassignment::Admit { trainee } => Some(self.find(trainee)),
            Reassignment::Merge { .. } | Reassignment::Move { .. } => None,
        });
        admitted.collect()
    }
}
