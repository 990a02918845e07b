use crate::station::{PointId, SignalId, TrackId};
use crate::wires::{Detection, Lamp, Occupancy, PointDetection};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    /// It shows occupied.
    Track(TrackId),
    /// It misses a light engine.
    RustyRail(TrackId),
    /// It will not come off.
    Signal(SignalId),
    Lamp(SignalId, Lamp),
    /// It moves, but is not detected either way.
    Point(PointId),
}

impl Fault {
    pub(super) fn distort(self, seen: &mut Detection) {
        match self {
            Self::Track(track) => seen.tracks[track] = Occupancy::Occupied,
            Self::Signal(signal) => seen.signals[signal].stuck_on = true,
            Self::Lamp(signal, lamp) => seen.signals[signal].fuse(lamp),
            Self::Point(point) if seen.points[point] != PointDetection::Moving => {
                seen.points[point] = PointDetection::Lost;
            }
            Self::Point(_) | Self::RustyRail(_) => {}
        }
    }
}
