//! The text layer: it turns events, findings, controls and errors into sentences in the user's language.
//!
//! The sentences themselves are in the message catalogue, in `assets/text`.

mod actions;
mod block;
mod block_lapses;
mod block_telephone;
mod catalogue;
mod coaching;
mod conditions;
mod controls;
mod errors;
mod events;
mod faults;
mod findings;
mod gear;
mod grade;
mod merits;
mod names;
mod others_actions;
mod own_actions;
mod refusals;
mod registers;
mod rules;
mod script_steps;
mod table;
mod talk;
mod training;

pub use block::named_beats;
pub use block_telephone::block_message;
pub(crate) use catalogue::tr;
pub use catalogue::{catalogued, sentence};
pub use gear::supply_name;
pub use grade::{WordedFinding, WordedGrade};
pub use merits::{minutes_and_seconds, why_merit_matters};
pub use names::Named;
pub use registers::{cell_text, column_heading, register_spine};
pub use rules::explain;
pub use table::table_headings;
pub use training::{briefing, drill_text_to_store, word_count};

use crate::railway::station::{PanelType, Station};

/// The wording for one station and panel type. It knows the names of the station's gear and the panel's markings.
#[derive(Clone, Copy)]
pub struct Words<'a> {
    pub station: &'a Station,
    pub panel_type: PanelType,
}

/// Gives the wording for a station as it is being worked.
pub trait HasWords {
    fn words(&self) -> Words<'_>;
}

impl HasWords for crate::railway::sim::Sim {
    fn words(&self) -> Words<'_> {
        Words { station: self.station(), panel_type: self.setup().panel_type }
    }
}

/// Gives a finished sentence or label a capital first letter.
pub fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
