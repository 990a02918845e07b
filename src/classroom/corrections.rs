//! The instructor's corrections to whose attempts are whose.
//!
//! They are kept in one file beside the attempts, so no attempt is ever changed, and the window and the command `class`
//! give the same results on any PC. A correction that is undone stays in the file, with the time of its undoing.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::RosterEntry;
use crate::basics::calendar::RealTime;
use crate::basics::message::message;
use crate::basics::source::{FileError, FormatOne, Source};
use crate::railway::station::PanelType;
use crate::storage::save_as;
use crate::text::{Named, tr};

pub(super) const FILE_NAME: &str = "corrections.ron";

/// Names one attempt by what is in it, so that its file may be copied or renamed.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub struct AttemptKey {
    /// The trainee as the attempt's own file gives them.
    pub trainee: RosterEntry,
    pub began: String,
    /// The id of the drill, and the panel type. It is `None` for a quiz.
    pub drill: Option<(String, PanelType)>,
    /// The fingerprint of the actions. It is `None` if there are none, or if more are still to come.
    pub actions: Option<u64>,
}

impl AttemptKey {
    /// Whether the two are records of one attempt.
    pub(super) fn matches(&self, other: &Self) -> bool {
        (&self.began, &self.trainee, &self.drill) == (&other.began, &other.trainee, &other.drill)
            && self.actions.zip(other.actions).is_none_or(|(own, other)| own == other)
    }
}

/// What one correction does.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub enum Reassignment {
    /// Gives all the attempts under one name to another trainee, including those that are handed in later.
    Merge { from: RosterEntry, to: RosterEntry },
    /// Gives one attempt to another trainee.
    Move { attempt: AttemptKey, to: RosterEntry },
    /// Counts a trainee who is not on the roster as one of the class.
    Admit { trainee: RosterEntry },
}

/// One correction, and whether it is still in force.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Correction {
    pub made: RealTime,
    pub change: Reassignment,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub undone: Option<RealTime>,
}

impl Correction {
    /// What the correction does. `number` is its place in the file, counted from 1.
    pub fn sentence(&self, number: usize) -> String {
        let made = self.made;
        match &self.change {
            Reassignment::Merge { from, to } => {
                tr!("results-correction-merge", number, made, from = from.label(), to = to.label())
            }
            Reassignment::Move { attempt: AttemptKey { trainee, began, drill, .. }, to } => {
                let (from, to) = (trainee.label(), to.label());
                match drill {
                    Some((drill, panel)) => {
                        tr!("results-correction-move", number, made, from, to, began, drill, panel_type = panel.name())
                    }
                    None => tr!("results-correction-move-quiz", number, made, from, to, began),
                }
            }
            Reassignment::Admit { trainee } => tr!("results-correction-admit", number, made, trainee = trainee.label()),
        }
    }
}

/// All the corrections of one folder, in the order in which they were made and are applied.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Corrections {
    format: FormatOne,
    corrections: Vec<Correction>,
}

impl Default for Corrections {
    fn default() -> Self {
        Self { format: FormatOne, corrections: vec![] }
    }
}

impl Corrections {
    pub fn open(path: &Path) -> Result<Self, FileError> {
        Source::read(path)?.parse()
    }

    /// Those that have not been undone, each with its number.
    pub fn in_force(&self) -> impl Iterator<Item = (usize, &Correction)> {
        (1..).zip(&self.corrections).filter(|(_, correction)| correction.undone.is_none())
    }

    /// Adds a correction to a folder's file.
    pub fn add(folder: &Path, change: Reassignment) -> Result<(), FileError> {
        Self::edit(folder, |corrections, _| {
            corrections.push(Correction { made: RealTime::now(), change, undone: None });
            Ok(())
        })
    }

    /// Undoes the correction that has this number.
    pub fn undo(folder: &Path, number: usize) -> Result<(), FileError> {
        Self::edit(folder, |corrections, file| {
            let chosen = number.checked_sub(1).and_then(|index| corrections.get_mut(index));
            let missing = || FileError::whole(file, message!("results-no-such-correction", number));
            chosen.filter(|it| it.undone.is_none()).ok_or_else(missing)?.undone = Some(RealTime::now());
            Ok(())
        })
    }

    /// The file is read afresh, because another PC may have added to it. A damaged file is left as it is.
    fn edit(
        folder: &Path,
        change: impl FnOnce(&mut Vec<Correction>, &str) -> Result<(), FileError>,
    ) -> Result<(), FileError> {
        // Saving would create a missing folder, although it may belong on a USB stick that has been pulled out.
        if !folder.is_dir() {
            return Err(FileError::whole(&folder.display().to_string(), message!("storage-cannot-be-reached")));
        }
        let path = folder.join(FILE_NAME);
        let mut file = if path.exists() { Self::open(&path)? } else { Self::default() };
        change(&mut file.corrections, &path.display().to_string())?;
        let layout = crate::basics::source::file_layout().depth_limit(3).struct_names(true);
        save_as(&path, ron::ser::to_string_pretty(&file, layout).map_err(std::io::Error::other))
    }
}
