//! A roster and its entries, and the form in which they are stored.

use serde::{Deserialize, Serialize};

use crate::basics::source::FormatOne;
use crate::storage::RollNumber;

/// One trainee of a class.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub struct RosterEntry {
    pub name: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub number: Option<RollNumber>,
}

impl RosterEntry {
    /// A trainee who has no number.
    pub fn named(name: impl Into<String>) -> Self {
        Self { name: name.into(), number: None }
    }

    /// The number and the name, as a list shows them.
    pub fn label(&self) -> String {
        self.number.as_ref().map_or_else(|| self.name.clone(), |number| format!("{number} {}", self.name))
    }
}

/// The trainees of a class. Importing gives no two of them the same name or the same number.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
#[serde(from = "RosterFile", into = "RosterFile")]
pub struct Roster {
    pub entries: Vec<RosterEntry>,
}

impl Roster {
    pub fn new(entries: Vec<RosterEntry>) -> Self {
        Self { entries }
    }

    #[cfg(test)]
    pub fn names(&self) -> Vec<String> {
        self.entries.iter().map(|entry| entry.name.clone()).collect()
    }
}

#[derive(Deserialize, Serialize)]
#[serde(rename = "Roster")]
struct RosterFile {
    format: FormatOne,
    names: Vec<String>,
    /// The number of each trainee, in the order of the names.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    numbers: Vec<Option<RollNumber>>,
}

impl From<RosterFile> for Roster {
    fn from(RosterFile { names, numbers, .. }: RosterFile) -> Self {
        let mut numbers = numbers.into_iter();
        Self::new(names.into_iter().map(|name| RosterEntry { name, number: numbers.next().flatten() }).collect())
    }
}

impl From<Roster> for RosterFile {
    fn from(roster: Roster) -> Self {
        let (names, mut numbers): (_, Vec<_>) = roster.entries.into_iter().map(|it| (it.name, it.number)).unzip();
        if numbers.iter().all(Option::is_none) {
            numbers.clear();
        }
        Self { format: FormatOne, names, numbers }
    }
}
