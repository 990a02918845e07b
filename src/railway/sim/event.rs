//! The events of the whole simulation, gathered from its parts.

use super::{Action, ActionError, Sim};
use crate::basics::units::Tick;
use crate::railway::block::{BlockEvent, BlockNews};
use crate::railway::field::{FieldEvent, Train};
use crate::railway::interlocking::{InterlockingEvent, Release};
use crate::railway::office::{OfficeEvent, Report, Speech};
use crate::railway::panel::PanelEvent;
use crate::railway::station::SignalKind;

/// Something that happened, with its time on the station clock.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Event {
    pub at: Tick,
    pub what: EventKind,
}

/// What happened, sorted by the part of the simulation that reports it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum EventKind {
    Acted(Action),
    Field(FieldEvent),
    Interlocking(InterlockingEvent),
    Panel(PanelEvent),
    Office(OfficeEvent),
    Block(BlockEvent),
    /// An action could not be done at all.
    Impossible(ActionError),
}

impl EventKind {
    /// Whether a station master might want to act on this event. A train that runs on under its signals needs nothing.
    /// Skipping ahead stops at such an event.
    pub fn may_need_action(&self, sim: &Sim) -> bool {
        match *self {
            Self::Field(FieldEvent::Passed { .. })
            | Self::Office(OfficeEvent::Said(_, Speech::Reports(Report::CallingOnIsOff(_) | Report::Remarked(_)))) => {
                false
            }
            Self::Interlocking(InterlockingEvent::SignalShows { signal, aspect }) => {
                aspect.is_off() && sim.station().signals[signal].kind == SignalKind::CallingOn
            }
            // What one train frees may be wanted for another, or for its own departure.
            Self::Interlocking(
                InterlockingEvent::RouteFreed { by: Release::Train, .. }
                | InterlockingEvent::OverlapFreed { by: Release::Train, .. },
            ) => {
                let mut crewed = sim.field().trains().iter().filter(|train| train.has_crew());
                crewed.next().is_some_and(Train::is_standing) || crewed.next().is_some()
            }
            _ => self.wants_attention(),
        }
    }

    /// Whether a station master would want to notice this event.
    pub fn wants_attention(&self) -> bool {
        use FieldEvent as Field;
        use InterlockingEvent as Locking;
        matches!(
            self,
            Self::Field(
                Field::PointSet { .. }
                    | Field::Appeared { .. }
                    | Field::Stopped { .. }
                    | Field::Passed { .. }
                    | Field::PassedAtDanger { .. }
                    | Field::Coupled { .. }
                    | Field::Gone(_)
                    | Field::GeneratorReady(_)
                    | Field::Accident(_)
            ) | Self::Interlocking(
                Locking::SignalShows { .. }
                    | Locking::SignalDropped { .. }
                    | Locking::SignalFailed(_)
                    | Locking::RouteFreed { .. }
                    | Locking::OverlapFreed { .. }
                    | Locking::CancellationReady(_)
                    | Locking::KeyFree { .. }
                    | Locking::CancellationLapsed { .. }
            ) | Self::Panel(PanelEvent::AlarmSounds(_))
                | Self::Office(OfficeEvent::Said(..))
                | Self::Block(BlockEvent {
                    what: BlockNews::NeighbourRang(_) | BlockNews::Heard(_) | BlockNews::Reached(..),
                    ..
                })
        )
    }
}
