//! The reasons that each register offers in a list.
//!
//! Not for users: the English here is how scripts and attempts spell each reason. The screen shows the catalogue's.

use super::Book;

/// A reason, a nature of failure or a remark that can be chosen from a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    ObstructedLine,
    SignalFailed,
    TrackCircuitFailed,
    AxleCounterFailed,
    PointFailed,
    OverlapNotAvailable,
    AfterCompleteArrival,
    AfterDeparture,
    RouteStuck,
    ChangeOfRoute,
    MovementCancelled,
    PowerFailure,
    TestAfterRepair,
    SubRouteNotReleased,
    PointTrackFailed,
    GateOpenedWithRouteLocked,
    VerifiedClear,
    InError,
    HandOver,
    TrackShowsOccupied,
    TrackMissesTrain,
    PointFlashing,
    PointShownWrongly,
    PointSlow,
    SignalStaysOn,
    LampOut,
    RouteStaysLocked,
    ButtonStuck,
    GeneratorOne,
    GeneratorTwo,
    NoGenerator,
    ReceivedOnCallingOn,
    DespatchedOnCallingOn,
    EmergencyCancellation,
    Piloted,
    RanThrough,
    CancelledDetained,
    CancelledCameBack,
    BlockSuspended,
    Overdue,
    DefectSeen,
    StoppedAndExamined,
}

impl Reason {
    /// The list that this register offers.
    pub fn offered_in(book: Book) -> &'static [Self] {
        use Reason::*;
        match book {
            Book::CallingOn => &[
                ObstructedLine,
                SignalFailed,
                TrackCircuitFailed,
                AxleCounterFailed,
                PointFailed,
                OverlapNotAvailable,
                AfterCompleteArrival,
                AfterDeparture,
                RouteStuck,
                ChangeOfRoute,
                MovementCancelled,
                TestAfterRepair,
                InError,
                HandOver,
            ],
            Book::RouteCancellation => &[
                ChangeOfRoute,
                MovementCancelled,
                RouteStuck,
                AfterCompleteArrival,
                AfterDeparture,
                SignalFailed,
                TrackCircuitFailed,
                PowerFailure,
                TestAfterRepair,
                InError,
                HandOver,
            ],
            Book::SubRoute => &[TrackCircuitFailed, AxleCounterFailed, SubRouteNotReleased, InError, HandOver],
            Book::SignalFailure => &[
                TrackShowsOccupied,
                TrackMissesTrain,
                AxleCounterFailed,
                PointFlashing,
                SignalStaysOn,
                LampOut,
                RouteStaysLocked,
                ButtonStuck,
                PointShownWrongly,
                PointSlow,
            ],
            Book::CrankHandle => {
                &[PointFailed, PointTrackFailed, PowerFailure, GateOpenedWithRouteLocked, InError, HandOver]
            }
            Book::AxleCounter => &[VerifiedClear, InError, HandOver],
            Book::PowerFailure => &[GeneratorOne, GeneratorTwo, NoGenerator],
            Book::TrainSignal => &[
                ReceivedOnCallingOn,
                DespatchedOnCallingOn,
                EmergencyCancellation,
                Piloted,
                RanThrough,
                CancelledDetained,
                CancelledCameBack,
                BlockSuspended,
                Overdue,
                DefectSeen,
                StoppedAndExamined,
            ],
        }
    }

    /// The reason that is spelt so, in any letter case.
    pub fn from_spelling(text: &str) -> Option<Self> {
        let mut all = Book::ALL.into_iter().flat_map(Self::offered_in).copied();
        all.find(|reason| reason.spelling().eq_ignore_ascii_case(text))
    }

    /// How it is stored. Stored files rely on these spellings, so they never change.
    pub fn spelling(self) -> &'static str {
        match self {
            Self::ObstructedLine => "Obstructed line",
            Self::SignalFailed => "Signal failed",
            Self::TrackCircuitFailed => "Track circuit failed",
            Self::AxleCounterFailed => "Axle counter failed",
            Self::PointFailed => "Point failed",
            Self::OverlapNotAvailable => "Overlap not available",
            Self::AfterCompleteArrival => "After complete arrival",
            Self::AfterDeparture => "After departure",
            Self::RouteStuck => "Route stuck after train",
            Self::ChangeOfRoute => "Change of route",
            Self::MovementCancelled => "Movement cancelled",
            Self::PowerFailure => "Power failure",
            Self::TestAfterRepair => "Test after repair",
            Self::SubRouteNotReleased => "Sub-route did not release",
            Self::PointTrackFailed => "Point track failed",
            Self::GateOpenedWithRouteLocked => "Gate opened with route locked",
            Self::VerifiedClear => "Failed; line verified clear",
            Self::InError => "Done in error",
            Self::HandOver => "Hand-over",
            Self::TrackShowsOccupied => "Track shows occupied",
            Self::TrackMissesTrain => "Track does not show a train",
            Self::PointFlashing => "Point flashing",
            Self::PointShownWrongly => "Point indication is wrong",
            Self::PointSlow => "Point is slow",
            Self::SignalStaysOn => "Signal will not come off",
            Self::LampOut => "Lamp out",
            Self::RouteStaysLocked => "Route will not release",
            Self::ButtonStuck => "Button stuck",
            Self::GeneratorOne => "Generator 1",
            Self::GeneratorTwo => "Generator 2",
            Self::NoGenerator => "No generator used",
            Self::ReceivedOnCallingOn => "Received on calling-on",
            Self::DespatchedOnCallingOn => "Despatched on calling-on",
            Self::EmergencyCancellation => "Emergency calling-on cancellation",
            Self::Piloted => "Piloted",
            Self::RanThrough => "Ran through",
            Self::CancelledDetained => "Line Clear cancelled: train detained",
            Self::CancelledCameBack => "Line Clear cancelled: train came back",
            Self::BlockSuspended => "Block working suspended",
            Self::Overdue => "Overdue in section",
            Self::DefectSeen => "Something wrong seen on train",
            Self::StoppedAndExamined => "Stopped and examined",
        }
    }
}
