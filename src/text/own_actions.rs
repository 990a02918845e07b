//! What the trainee has done, told to the trainee: "You pressed", and not "The SM presses".

use super::{Named, Words, block_message, named_beats, tr};
use crate::railway::block::{BlockAction, BlockEvent, BlockNews, Chase, PhoneMessage};
use crate::railway::office::{OfficeEvent, Person};
use crate::railway::sim::{Action, EventKind};
use crate::railway::wires::KeyPosition;

impl Words<'_> {
    /// Like [`Words::event`], for a reader who was the SM.
    pub fn event_told_to_sm(&self, event: &EventKind) -> Option<String> {
        Some(match *event {
            EventKind::Acted(Action::Press(ref buttons)) => {
                tr!("action-you-pressed", buttons = self.buttons_together(buttons))
            }
            EventKind::Acted(Action::Pull(button)) => tr!("action-you-pulled", button = self.button(button)),
            EventKind::Acted(Action::Turn(knob, position)) => {
                tr!("action-you-turned", name = knob.name(self.station), position = position.name())
            }
            EventKind::Acted(Action::Key(KeyPosition::In)) => tr!("action-you-unlocked"),
            EventKind::Acted(Action::Key(KeyPosition::Out)) => tr!("action-you-locked"),
            EventKind::Acted(Action::Block(neighbour, BlockAction::Handle(position))) => {
                tr!("action-you-turned-handle", neighbour = self.neighbour(neighbour), position = position.name())
            }
            EventKind::Acted(Action::Block(neighbour, BlockAction::Push(button))) => {
                tr!("action-you-pressed-with-bell", neighbour = self.neighbour(neighbour), button = button.name())
            }
            EventKind::Office(OfficeEvent::Said(Person::StationMaster, ref speech)) => {
                tr!("action-you-said", speech = self.speech(speech))
            }
            EventKind::Block(BlockEvent { neighbour, ref what }) => match *what {
                BlockNews::SmRang(beats) => {
                    tr!("action-you-rang", code = named_beats(beats), neighbour = self.neighbour(neighbour))
                }
                BlockNews::SmSaid(ref said @ PhoneMessage::Chase(Chase::TellControl | Chase::SendStaff), _) => {
                    tr!("action-you-said", speech = block_message(said, None))
                }
                BlockNews::SmSaid(ref said, number) => {
                    tr!(
                        "action-you-said-to",
                        neighbour = self.neighbour(neighbour),
                        speech = block_message(said, number)
                    )
                }
                _ => return self.event(event),
            },
            _ => return self.event(event),
        })
    }
}
