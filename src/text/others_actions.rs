//! What others than the trainee have done in a run, told so that the reader knows who did it.

use super::{Words, tr};
use crate::railway::field::{Arrangement, Fault, FieldEvent, Order, Trigger};
use crate::railway::office::OfficeEvent;
use crate::railway::sim::{Action, EventKind};

impl Words<'_> {
    /// The sentence for an event that an action of the instructor brought about at once. It is `None` for the events
    /// that only follow from the action, which are told in the usual way.
    pub fn instructors_event(&self, event: &EventKind) -> Option<String> {
        let happening = match *event {
            EventKind::Field(FieldEvent::Failed(Fault::Track(track) | Fault::AxleCounter(track))) => {
                return Some(tr!("stepping_in-failed-track", track = self.track(track)));
            }
            EventKind::Field(FieldEvent::Failed(fault)) => {
                return Some(tr!("stepping_in-fault", fault = self.fault(fault)));
            }
            EventKind::Field(FieldEvent::Repaired(fault)) => {
                return Some(tr!("stepping_in-repair", outcome = self.fault_gone(fault)));
            }
            EventKind::Field(FieldEvent::Removed(ref train)) => return Some(tr!("stepping_in-removed", train)),
            EventKind::Field(FieldEvent::Appeared { .. } | FieldEvent::WorkEnded(_))
            | EventKind::Office(OfficeEvent::Said(..)) => self.event(event)?,
            EventKind::Acted(Action::Field(Order::Fail(Arrangement { trigger: Trigger::Now, .. }))) => return None,
            EventKind::Acted(Action::Field(Order::GiveDefect(ref train, _)) | Action::Mishap(ref train, _)) => {
                return Some(tr!("stepping_in-mishap", train));
            }
            EventKind::Acted(Action::Field(Order::BeginWork(line, _))) => {
                return Some(tr!("stepping_in-work", line = self.line(line)));
            }
            EventKind::Acted(Action::Blunder(neighbour, _)) => {
                return Some(tr!("stepping_in-blunder", neighbour = self.neighbour(neighbour)));
            }
            EventKind::Acted(ref action) => self.action(action)?,
            _ => return None,
        };
        Some(tr!("stepping_in-other", happening))
    }
}
