//! What a panel can ask of the interlocking.

use super::Relock;
use crate::railway::station::{KeyId, Lie, LineId, PointId, SignalId, TrackId};
use crate::railway::wires::KeyPosition;

/// Whether a point's track must show clear for it to move.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TrackTest {
    Made,
    Skipped,
}

/// What a panel can ask. `None` stands for a choice that the panel has no control to make.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Request {
    Key(KeyPosition),
    /// A signal's knob now stands this way. It asks for nothing by itself.
    Control {
        signal: SignalId,
        position: Lie,
    },
    MovePoint {
        point: PointId,
        lie: Lie,
        test: TrackTest,
    },
    /// Takes a signal off. If no line is given, the lie of the points picks the route.
    TakeOff {
        signal: SignalId,
        line: Option<LineId>,
    },
    /// Gives calling-on to a line. The lie of the points and the occupied zone pick the signal.
    CallOnTo(LineId),
    PutBack(SignalId),
    /// Ordinary cancellation, of the routes from one post or of all that are ready for it.
    Cancel(Option<SignalId>),
    FinishCancel {
        signal: SignalId,
        line: LineId,
    },
    /// Opens this signal's main route to calling-on cancellation (CO8).
    InitiateEmergency(SignalId),
    /// Calling-on cancellation, of the route from one post to one line, or of all routes that are ready for it.
    CancelCallingOn(Option<(SignalId, LineId)>),
    FreeSubRoute(PointId),
    FreeOverlap(LineId),
    GiveKey(KeyId, Relock),
    TakeBackKey(KeyId),
    /// Resets an axle counter. The interlocking only checks that the SM's key is in and that there is power.
    ResetAxleCounter(TrackId),
}

impl Request {
    /// Whether the SM's key must be in. With the key out, a signal can still be put back (IL10).
    pub(super) fn needs_key(self) -> bool {
        !matches!(self, Self::Key(_) | Self::Control { .. } | Self::PutBack(_))
    }
}
