//! A station as a document that can be edited: the whole file, with the edits that an instructor makes on a drawing.
//!
//! The document need not load. Each edit changes only what it touches, and then proposes what the change calls for:
//! track circuits, lines, crank handles, names and lengths. A proposal follows later edits until the instructor
//! types over it.

mod apply;
mod circuits;
mod comments;
mod confusable;
mod deleting;
mod drawing;
mod edit;
mod grid;
mod laying;
mod lengths;
mod lineside;
mod missing_signals;
mod moving;
mod names;
mod network;
mod numbers;
mod overrides;
mod piece;
mod points;
mod problems;
mod proposing;
mod rails;
mod rename;
mod roles;
mod room;
mod settle;
mod signals;
mod text;
mod twins;

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

pub use edit::{CrossingChoice, EditOutcome, GridAxis, OfferedEdit, StationEdit};
pub use names::{NameSet, number_of};
pub use numbers::{NameGroup, NamedPiece};
pub use overrides::{OverrideChoice, OverrideGroup};
pub use piece::Piece;
pub use points::FIRST_POINT_NUMBER;
pub use problems::{DrawingProblem, DrawingReport, ProblemWeight};

use super::builder::StationPlan;
use crate::railway::station::file::StationFile;
use comments::Comment;
use network::NameKey;

/// A station that is being edited. Two documents are equal if they would be saved as the same text.
#[derive(Clone, Debug)]
pub struct StationDocument {
    file: StationFile,
    comments: Vec<Comment>,
    proposed: Proposals,
}

/// What the editor has proposed and the instructor has not yet changed. The file keeps it under `editor`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields)]
struct Proposals {
    /// The track circuits whose names are proposals.
    #[serde(rename = "proposed_tracks", skip_serializing_if = "BTreeSet::is_empty")]
    tracks: BTreeSet<NameKey>,
    /// The track circuits whose lengths are proposals.
    #[serde(rename = "proposed_lengths", skip_serializing_if = "BTreeSet::is_empty")]
    lengths: BTreeSet<NameKey>,
    /// The lines that are proposals, with their names.
    #[serde(rename = "proposed_lines", skip_serializing_if = "BTreeSet::is_empty")]
    lines: BTreeSet<NameKey>,
}

impl PartialEq for StationDocument {
    fn eq(&self, other: &Self) -> bool {
        // Most edits change the rails, which are quick to compare. But names compare without their letter case.
        self.file.rails == other.file.rails && self.text() == other.text()
    }
}

impl StationDocument {
    /// A station with no track, and with the name and the options that the builder starts from.
    pub fn empty() -> Self {
        let plan = StationPlan::default();
        let file = StationFile::empty(plan.code.as_str().into(), plan.name.as_str().into());
        Self::of_file(StationFile { options: plan.options(), ..file })
    }

    pub(super) fn of_file(file: StationFile) -> Self {
        Self { file, comments: vec![], proposed: Proposals::default() }
    }

    pub fn file(&self) -> &StationFile {
        &self.file
    }
}
