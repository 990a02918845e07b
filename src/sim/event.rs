use super::Action;
use crate::units::Tick;
use crate::{field, interlocking, panel};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Event {
    pub at: Tick,
    pub what: Happening,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Happening {
    Acted(Action),
    Field(field::Event),
    Interlocking(interlocking::Event),
    Panel(panel::Event),
    /// An order to the field could not be carried out.
    Impossible(field::Impossible),
}

impl Happening {
    /// A station master would look up at it, so skipping ahead stops here.
    pub fn wants_attention(&self) -> bool {
        use field::Event as Field;
        use interlocking::Event as Locking;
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
                    | Field::Accident(_)
            ) | Self::Interlocking(
                Locking::SignalShows { .. }
                    | Locking::SignalDropped { .. }
                    | Locking::SignalFailed(_)
                    | Locking::RouteFreed { .. }
                    | Locking::OverlapFreed { .. }
                    | Locking::CancellationReady(_)
                    | Locking::CancellationLapsed { .. }
            ) | Self::Panel(panel::Event::AlarmSounds(_) | panel::Event::Unsealed(_) | panel::Event::Resealed(_))
        )
    }
}
