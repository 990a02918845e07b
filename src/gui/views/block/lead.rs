//! Leads the trainee to the next control of a block instrument or its telephone.

use super::{BlockControl, BlockTable};
use crate::gui::views::control_id::{ControlId, Lead};
use crate::railway::block::{BlockAction, BlockNews, PhoneMessage, PhoneReply, PrivateNumber};
use crate::railway::sim::Sim;
use crate::railway::station::NeighbourId;
use crate::text::{HasWords, Named, tr};

impl BlockTable {
    /// The next thing to click or type, to carry out an action at this neighbour's instrument.
    pub fn lead(&self, neighbour: NeighbourId, action: &BlockAction, sim: &Sim) -> Lead {
        let to = |control, words| Lead::to(ControlId::Block(neighbour, control), words);
        let click = |control: BlockControl| to(control, tr!("how-block-click", button = control.label()));
        let Some(state) = self.states.iter().find(|state| state.neighbour == neighbour) else { return Lead::default() };
        if !self.in_view.contains(&Some(neighbour)) {
            let words = tr!("how-block-choose-instrument", neighbour = sim.words().neighbour(neighbour));
            return to(BlockControl::Chooser, words);
        }
        match (action, state.latched) {
            (&BlockAction::Push(wanted), Some(held)) if held == wanted => {
                to(BlockControl::Plunger, tr!("how-block-beat", beats = 1))
            }
            (&BlockAction::Push(button), _) => to(BlockControl::Push(button), String::new()),
            (BlockAction::Ring(_), Some(held)) => {
                to(BlockControl::Push(held), tr!("how-block-let-go", button = held.name()))
            }
            (BlockAction::Ring(code), None) => {
                let words = match code.after_pause {
                    0 => tr!("how-block-beat", beats = code.first),
                    more => tr!("how-block-beat-with-pause", beats = code.first, more),
                };
                // One beat too many would make another code, so the ring goes as soon as there are enough.
                if state.plunger.so_far() == Some(*code) {
                    Lead::saying(words)
                } else {
                    to(BlockControl::Plunger, words)
                }
            }
            (&BlockAction::Handle(position), _) => to(BlockControl::Handle(position), tr!("how-block-handle")),
            (BlockAction::Phone(PhoneMessage::GiveNumber), _) => click(BlockControl::GiveNumber),
            (&BlockAction::Phone(PhoneMessage::ReadBack(number)), _) => {
                match number.or_else(|| number_given(neighbour, sim)).filter(|&number| state.number() != Some(number)) {
                    Some(number) => {
                        to(BlockControl::NumberBox, tr!("how-block-type-number", number)).typing(number.to_string())
                    }
                    None => click(BlockControl::ReadBack),
                }
            }
            (BlockAction::Phone(message), _) => {
                let menu = match message {
                    PhoneMessage::AskLineClear(_) => BlockControl::AskLineClear,
                    PhoneMessage::Answer(_) => BlockControl::Answer,
                    _ => BlockControl::Say,
                };
                to(menu, tr!("how-block-choose", button = menu.label()))
                    .with_choice(ControlId::BlockPhrase(neighbour, message.clone()))
            }
        }
    }
}

/// The private number that this neighbour last gave.
fn number_given(neighbour: NeighbourId, sim: &Sim) -> Option<PrivateNumber> {
    let mut news = sim.block().log().iter().rev().filter(|(_, event)| event.neighbour == neighbour);
    news.find_map(|(_, event)| match event.what {
        BlockNews::Heard(PhoneReply::Number(_, number)) => Some(number),
        _ => None,
    })
}
