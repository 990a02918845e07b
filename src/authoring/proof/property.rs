//! The five properties, each way of breaking one, and what they leave to the station master.

use crate::basics::message::{Message, message};
use crate::railway::station::{KeyId, Lie, PointId, RouteId, Setting, SignalId, Station, TrackId};

/// One of the things that a proof shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SafetyProperty {
    NoConflict,
    PointsStay,
    SignalsAreSafe,
    NothingIsPutBack,
    LocksCanBeFreed,
}

impl SafetyProperty {
    pub const ALL: [Self; 5] =
        [Self::NoConflict, Self::PointsStay, Self::SignalsAreSafe, Self::NothingIsPutBack, Self::LocksCanBeFreed];

    pub fn statement(self) -> Message {
        match self {
            Self::NoConflict => message!("proof-property-no-conflict"),
            Self::PointsStay => message!("proof-property-points-stay"),
            Self::SignalsAreSafe => message!("proof-property-signals-are-safe"),
            Self::NothingIsPutBack => message!("proof-property-nothing-is-put-back"),
            Self::LocksCanBeFreed => message!("proof-property-locks-can-be-freed"),
        }
    }
}

/// Why a signal that is off should be on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SignalFlaw {
    NoRoute,
    LeadsNowhere,
    OverlapTooShort,
    PointNotSet(Setting),
    TrackOccupied(TrackId),
    KeyIsFree(KeyId),
    ZoneIsClear(TrackId),
    NoLineClear,
    /// It tells the loco pilot that the next stop signal is off.
    SignalAheadIsOn,
}

/// A lock that will not free.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum StuckLock {
    Route(RouteId),
    Overlap(RouteId),
    Key(KeyId),
}

/// One way in which a property is broken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unsafety {
    Conflict {
        first: RouteId,
        second: RouteId,
    },
    PointUnderTrain {
        point: PointId,
        from: Lie,
        track: TrackId,
    },
    PointInRoute {
        point: PointId,
        from: Lie,
        route: RouteId,
    },
    /// A key is freed with no delay, although a route needs its gear.
    KeyInRoute {
        key: KeyId,
        route: RouteId,
    },
    SignalOff(SignalId, SignalFlaw),
    PutBackByRequest(SignalId),
    PutBackByTrain {
        signal: SignalId,
        mover: SignalId,
        track: TrackId,
    },
    Stuck(StuckLock),
}

impl Unsafety {
    pub fn property(self) -> SafetyProperty {
        match self {
            Self::Conflict { .. } => SafetyProperty::NoConflict,
            Self::PointUnderTrain { .. } | Self::PointInRoute { .. } | Self::KeyInRoute { .. } => {
                SafetyProperty::PointsStay
            }
            Self::SignalOff(..) => SafetyProperty::SignalsAreSafe,
            Self::PutBackByRequest(_) | Self::PutBackByTrain { .. } => SafetyProperty::NothingIsPutBack,
            Self::Stuck(_) => SafetyProperty::LocksCanBeFreed,
        }
    }

    pub fn sentence(self, station: &Station) -> Message {
        let route = |route: RouteId| {
            let route = &station.routes[route];
            let (signal, line) = (&station.signals[route.signal].name, &station.lines[route.line].in_sentence);
            message!("proof-route", signal, line)
        };
        let signal = |id: SignalId| &station.signals[id].name;
        let track = |id: TrackId| &station.tracks[id].name;
        match self {
            Self::Conflict { first, second } => {
                message!("proof-conflict", first = route(first), second = route(second))
            }
            Self::PointUnderTrain { point, track: id, .. } => {
                message!("proof-point-under-train", point = station.points[point].name, track = track(id))
            }
            Self::PointInRoute { point, route: id, .. } => {
                message!("proof-point-in-route", point = station.points[point].name, route = route(id))
            }
            Self::KeyInRoute { key, route: id } => {
                message!("proof-key-in-route", key = station.keys[key].name, route = route(id))
            }
            Self::SignalOff(id, flaw) => flaw.sentence(signal(id), station),
            Self::PutBackByRequest(id) => message!("proof-put-back-by-request", signal = signal(id)),
            Self::PutBackByTrain { signal: id, mover, track: entered } => {
                message!("proof-put-back-by-train", signal = signal(id), other = signal(mover), track = track(entered))
            }
            Self::Stuck(StuckLock::Route(id)) => message!("proof-route-stuck", route = route(id)),
            Self::Stuck(StuckLock::Overlap(id)) => message!("proof-overlap-stuck", route = route(id)),
            Self::Stuck(StuckLock::Key(key)) => message!("proof-key-stuck", key = station.keys[key].name),
        }
    }
}

impl SignalFlaw {
    fn sentence(self, signal: &str, station: &Station) -> Message {
        match self {
            Self::NoRoute => message!("proof-off-with-no-route", signal),
            Self::LeadsNowhere => message!("proof-off-to-nowhere", signal),
            Self::OverlapTooShort => message!("proof-off-with-short-overlap", signal),
            Self::PointNotSet(Setting { point, lie }) => {
                let lie = match lie {
                    Lie::Normal => message!("name-lie-normal"),
                    Lie::Reverse => message!("name-lie-reverse"),
                };
                message!("proof-off-with-point-not-set", signal, point = station.points[point].name, lie)
            }
            Self::TrackOccupied(track) => {
                message!("proof-off-with-track-occupied", signal, track = station.tracks[track].name)
            }
            Self::KeyIsFree(key) => message!("proof-off-with-key-free", signal, key = station.keys[key].name),
            Self::ZoneIsClear(track) => {
                message!("proof-off-with-zone-clear", signal, track = station.tracks[track].name)
            }
            Self::NoLineClear => message!("proof-off-with-no-line-clear", signal),
            Self::SignalAheadIsOn => message!("proof-off-with-signal-ahead-on", signal),
        }
    }
}

/// Something that the interlocking allows although a train may be in the way, because the rules make it the SM's duty
/// to look first. A proof names each of these that its search has met.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reliance {
    /// On old circuits it frees the route wherever the train is (CO6, SM3).
    CallingOnCancellation,
    /// On new circuits, ordinary cancellation frees a calling-on route once its last point track has shown red (CO7, SM6).
    CancellationAtPoints,
    /// CO8, SM7.
    EmergencyCancellation,
    /// EUYN (SM7).
    SubRouteRelease,
    /// EWN (SM7).
    EmergencyPointOperation,
    /// OYN frees an overlap as soon as the berthing track shows occupied.
    OverlapRelease,
    /// A failure of the berthing track starts the overlap's time before the train is in (IL7).
    OverlapTime,
    /// A key is given out after its time delay, and its point is then moved by hand (FA2, SM4).
    HandWorking,
}

impl Reliance {
    pub const ALL: [Self; 8] = [
        Self::CallingOnCancellation,
        Self::CancellationAtPoints,
        Self::EmergencyCancellation,
        Self::SubRouteRelease,
        Self::EmergencyPointOperation,
        Self::OverlapRelease,
        Self::OverlapTime,
        Self::HandWorking,
    ];

    pub fn sentence(self) -> Message {
        match self {
            Self::CallingOnCancellation => message!("proof-relies-calling-on-cancellation"),
            Self::CancellationAtPoints => message!("proof-relies-cancellation-at-points"),
            Self::EmergencyCancellation => message!("proof-relies-emergency-cancellation"),
            Self::SubRouteRelease => message!("proof-relies-sub-route-release"),
            Self::EmergencyPointOperation => message!("proof-relies-emergency-point-operation"),
            Self::OverlapRelease => message!("proof-relies-overlap-release"),
            Self::OverlapTime => message!("proof-relies-overlap-time"),
            Self::HandWorking => message!("proof-relies-hand-working"),
        }
    }
}
