//! What passes between two stations of a model room.

use crate::basics::units::Ticks;
use crate::railway::block::{Beats, Indication, PhoneMessage, PrivateNumber, PushButton};
use crate::railway::field::{Defect, TrainKind, TrainName};

/// One thing that reaches a station from the next: over the wires, or along the rails.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Transmission {
    /// From now on this neighbour is not simulated. All that he does comes as a transmission.
    Connected,
    /// The name of the neighbour's station, for the plate of the instrument and the log of the telephone.
    StationName(String),
    Bell(Beats),
    Handle(Indication),
    /// A button of the tokenless instrument has been pressed with the bell, and the instrument has taken it.
    BellWith(PushButton),
    /// Something said on the telephone, with the private number that was spoken in it.
    Phone(PhoneMessage, Option<PrivateNumber>),
    /// A train has passed the sender's last stop signal.
    Entered(TrainName, TrainKind),
    /// A train has run out of the sender's sight, and now belongs to the station ahead.
    OutOfSight(Handover),
    /// A train that entered the section has left it again at the sender's own end.
    CameBack(TrainName),
    /// A train that was sent to the sender is in complete.
    Arrived(TrainName),
}

/// A train as one station hands it to the next.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Handover {
    pub train: TrainName,
    pub kind: TrainKind,
    pub defect: Option<Defect>,
    /// How long it runs before the station ahead can see it.
    pub unseen: Ticks,
}
