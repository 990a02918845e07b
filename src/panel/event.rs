use super::{Alarm, Button, Group};
use crate::interlocking::{Reason, Request};

/// A real panel just does nothing. This says why.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    Interlocking(Request, Reason),
    NotAPair(Button, Button),
    TooManyButtons,
    Sealed(Group),
    /// The SM tried to break a seal that only S&T may break.
    NotYourSeal(Group),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Refused(Refusal),
    CounterStepped { counter: Group, reading: u32 },
    AlarmSounds(Alarm),
    AlarmStops(Alarm),
    Unsealed(Group),
    Resealed(Group),
}
