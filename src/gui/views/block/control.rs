//! The ids and names of the controls of a block instrument and its telephone.

use std::hash::{Hash, Hasher};
use std::mem::discriminant;

use crate::railway::block::{Indication, PushButton};
use crate::text::{Named, tr};

/// One control of a block instrument, or of the block telephone beside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlockControl {
    Plunger,
    /// One position of the handle of the SGE instrument.
    Handle(Indication),
    /// A button of the tokenless instrument.
    Push(PushButton),
    AskLineClear,
    GiveNumber,
    /// The box in which the neighbour's private number is typed.
    NumberBox,
    ReadBack,
    /// The menu of everything else that can be said on the telephone.
    Say,
    /// The menu of answers to a neighbour who is another trainee.
    Answer,
    /// The button that brings this instrument into view, where a side has several.
    Chooser,
}

impl BlockControl {
    /// The name of the control, without the name of the neighbour.
    pub fn label(self) -> String {
        match self {
            Self::Plunger => tr!("block_table-control-plunger"),
            Self::Handle(indication) => tr!("block_table-control-handle", indication = indication.name()),
            Self::Push(button) => tr!("block_table-control-button", button = button.name()),
            Self::AskLineClear => tr!("block_table-telephone-ask-line-clear"),
            Self::GiveNumber => tr!("block_table-telephone-give-number"),
            Self::ReadBack => tr!("block_table-telephone-read-back"),
            Self::Say => tr!("block_table-telephone-say"),
            Self::Answer => tr!("block_table-telephone-answer"),
            Self::NumberBox => tr!("block_table-telephone-number-hint"),
            Self::Chooser => tr!("desk-tab-block"),
        }
    }

    /// The name that a screen reader says, which tells the two sides of the table apart.
    pub fn accessible_name(self, neighbour: &str) -> String {
        tr!("block_table-control-name", neighbour, control = self.label())
    }
}

impl Hash for BlockControl {
    fn hash<H: Hasher>(&self, state: &mut H) {
        discriminant(self).hash(state);
        match self {
            Self::Handle(indication) => discriminant(indication).hash(state),
            Self::Push(button) => discriminant(button).hash(state),
            Self::Plunger
            | Self::AskLineClear
            | Self::GiveNumber
            | Self::NumberBox
            | Self::ReadBack
            | Self::Say
            | Self::Answer
            | Self::Chooser => {}
        }
    }
}
