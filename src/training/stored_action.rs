//! An action of a run in the form in which it is stored and sent: names in place of indices.

use std::fmt;

use serde::de::{self, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Author, AuthoredAction, DrillRun};
use crate::basics::message::message;
use crate::basics::source::{FileError, Source};
use crate::basics::units::Tick;
use crate::railway::script::{Resolver, spell_for_record};
use crate::railway::sim::Setup;
use crate::railway::station::Station;

/// An action with its tick and its author, spelled as a step of a script.
///
/// A trainee's is written `(120, "Key(Out)")`, as every release has written it. Anyone else's has its author too:
/// `(120, "Repair(Mains)", Instructor)`. In JSON these are arrays.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct StoredAction {
    pub at: Tick,
    pub author: Author,
    pub step: String,
}

/// Why a stored action was not applied to a run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ApplyError {
    /// The step is not an action at this station. The error names no file.
    Unreadable(FileError),
    /// Its author cannot take such an action.
    NotAllowed,
    /// The run has already gone past its tick.
    TooLate,
    /// The run ended before it could be taken.
    RunIsOver,
}

impl StoredAction {
    pub fn new(action: &AuthoredAction, station: &Station) -> Self {
        Self { at: action.at, author: action.author, step: spell_for_record(&action.action, station) }
    }

    pub fn is_trainees(&self) -> bool {
        self.author == Author::Trainee
    }

    /// Looks up its names. The error names no file.
    pub fn resolve(&self, setup: &Setup) -> Result<AuthoredAction, FileError> {
        self.resolve_with(&mut Self::resolver(setup))
    }

    /// Looks up the names in many actions. `label` is given the index of one that is at fault, and names it.
    pub fn resolve_all(
        actions: &[Self],
        setup: &Setup,
        label: impl Fn(usize) -> String,
    ) -> Result<Vec<AuthoredAction>, FileError> {
        let mut resolver = Self::resolver(setup);
        let resolve = |(index, stored): (usize, &Self)| {
            stored.resolve_with(&mut resolver).map_err(|error| FileError { file: label(index), ..error })
        };
        actions.iter().enumerate().map(resolve).collect()
    }

    fn resolver(setup: &Setup) -> Resolver<'_> {
        Resolver::new(&setup.station, setup.panel_type).knowing_every_train()
    }

    fn resolve_with(&self, resolver: &mut Resolver<'_>) -> Result<AuthoredAction, FileError> {
        let action = resolver.recorded_action(&Source::new("", &self.step))?;
        Ok(AuthoredAction { at: self.at, author: self.author, action })
    }
}

impl DrillRun {
    /// The run's actions from this index on. Only those are spelled, so a caller that follows a run pays once for each.
    pub fn stored_actions(&self, from: usize) -> impl Iterator<Item = StoredAction> {
        let actions = self.timed_actions().get(from..).unwrap_or_default();
        actions.iter().map(|action| StoredAction::new(action, self.sim().station()))
    }

    /// Runs on to the action's tick, and takes it as its author. Only `RunIsOver` leaves the run changed.
    pub fn apply(&mut self, stored: &StoredAction) -> Result<(), ApplyError> {
        let AuthoredAction { at, author, action } =
            stored.resolve(self.sim().setup()).map_err(ApplyError::Unreadable)?;
        if !author.may_take(&action) {
            return Err(ApplyError::NotAllowed);
        }
        if at < self.sim().now() {
            return Err(ApplyError::TooLate);
        }
        self.run_to(at);
        if self.is_over() {
            return Err(ApplyError::RunIsOver);
        }
        self.act_as(author, &action);
        Ok(())
    }
}

impl Serialize for StoredAction {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.is_trainees() {
            true => (self.at, &self.step).serialize(serializer),
            false => (self.at, &self.step, self.author).serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for StoredAction {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_tuple(3, StoredActionVisitor)
    }
}

struct StoredActionVisitor;

impl<'de> Visitor<'de> for StoredActionVisitor {
    type Value = StoredAction;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", message!("storage-expected-action"))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<StoredAction, A::Error> {
        let at = items.next_element()?.ok_or_else(|| de::Error::invalid_length(0, &self))?;
        let step = items.next_element()?.ok_or_else(|| de::Error::invalid_length(1, &self))?;
        Ok(StoredAction { at, step, author: items.next_element()?.unwrap_or_default() })
    }
}
