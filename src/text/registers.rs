//! The titles and headings of the registers, and what stands in their boxes.

use super::{Named, tr};
use crate::railway::office::{Book, Cell, Column, Reason};

impl Named for Book {
    fn name(self) -> String {
        match self {
            Self::CallingOn => tr!("register-title-calling-on"),
            Self::RouteCancellation => tr!("register-title-route-cancellation"),
            Self::SubRoute => tr!("register-title-sub-route"),
            Self::SignalFailure => tr!("register-title-signal-failure"),
            Self::CrankHandle => tr!("register-title-crank-handle"),
            Self::AxleCounter => tr!("register-title-axle-counter"),
            Self::PowerFailure => tr!("register-title-power-failure"),
            Self::TrainSignal => tr!("register-title-train-signal"),
        }
    }
}

/// The short title that is written on the spine of a register.
pub fn register_spine(book: Book) -> String {
    match book {
        Book::CallingOn => tr!("register-spine-calling-on"),
        Book::RouteCancellation => tr!("register-spine-route-cancellation"),
        Book::SubRoute => tr!("register-spine-sub-route"),
        Book::SignalFailure => tr!("register-spine-signal-failure"),
        Book::CrankHandle => tr!("register-spine-crank-handle"),
        Book::AxleCounter => tr!("register-spine-axle-counter"),
        Book::PowerFailure => tr!("register-spine-power-failure"),
        Book::TrainSignal => tr!("register-spine-train-signal"),
    }
}

/// The printed heading of a column in a register.
pub fn column_heading(book: Book, column: Column) -> String {
    match (column, book) {
        (Column::Date, _) => tr!("register-heading-date"),
        (Column::Time, Book::SignalFailure | Book::PowerFailure) => tr!("register-heading-failed"),
        (Column::Time, Book::CrankHandle) => tr!("register-heading-taken"),
        (Column::Time, Book::TrainSignal) => tr!("register-heading-arrived"),
        (Column::Time, _) => tr!("register-heading-time"),
        (Column::Train, _) => tr!("register-heading-train"),
        (Column::Gear, Book::CallingOn | Book::RouteCancellation) => tr!("register-heading-signal"),
        (Column::Gear, Book::SubRoute) => tr!("register-heading-point"),
        (Column::Gear, Book::CrankHandle) => tr!("register-heading-key"),
        (Column::Gear, Book::AxleCounter) => tr!("register-heading-section"),
        (Column::Gear, Book::TrainSignal) => tr!("register-heading-line"),
        (Column::Gear, _) => tr!("register-heading-gear"),
        (Column::Reason, Book::SignalFailure) => tr!("register-heading-nature-of-failure"),
        (Column::Reason, Book::PowerFailure) => tr!("register-heading-supply-used"),
        (Column::Reason, Book::TrainSignal) => tr!("register-heading-remarks"),
        (Column::Reason, _) => tr!("register-heading-reason"),
        (Column::Counter, _) => tr!("register-heading-counter"),
        (Column::Before, _) => tr!("register-heading-before"),
        (Column::After, Book::CallingOn) => tr!("register-heading-after"),
        (Column::After, _) => tr!("register-heading-reading"),
        (Column::Advised, _) => tr!("register-heading-advised"),
        (Column::Ended, Book::CrankHandle) => tr!("register-heading-returned"),
        (Column::Ended, Book::PowerFailure) => tr!("register-heading-restored"),
        (Column::Ended, Book::TrainSignal) => tr!("register-heading-left"),
        (Column::Ended, _) => tr!("register-heading-put-right"),
        (Column::PrivateNumber, _) => tr!("register-heading-private-number"),
    }
}

/// What a box of a register shows.
pub fn cell_text(cell: &Cell) -> String {
    match cell {
        Cell::Reason(reason) => reason.name(),
        Cell::Date(_) | Cell::Time(_) | Cell::Reading(_) | Cell::Text(_) => cell.to_string(),
    }
}

impl Named for Reason {
    fn name(self) -> String {
        match self {
            Self::ObstructedLine => tr!("register-reason-obstructed-line"),
            Self::SignalFailed => tr!("register-reason-signal-failed"),
            Self::TrackCircuitFailed => tr!("register-reason-track-circuit-failed"),
            Self::AxleCounterFailed => tr!("register-reason-axle-counter-failed"),
            Self::PointFailed => tr!("register-reason-point-failed"),
            Self::OverlapNotAvailable => tr!("register-reason-overlap-not-available"),
            Self::AfterCompleteArrival => tr!("register-reason-after-complete-arrival"),
            Self::AfterDeparture => tr!("register-reason-after-departure"),
            Self::RouteStuck => tr!("register-reason-route-stuck"),
            Self::ChangeOfRoute => tr!("register-reason-change-of-route"),
            Self::MovementCancelled => tr!("register-reason-movement-cancelled"),
            Self::PowerFailure => tr!("register-reason-power-failure"),
            Self::TestAfterRepair => tr!("register-reason-test-after-repair"),
            Self::SubRouteNotReleased => tr!("register-reason-sub-route-not-released"),
            Self::PointTrackFailed => tr!("register-reason-point-track-failed"),
            Self::GateOpenedWithRouteLocked => tr!("register-reason-gate-opened-with-route-locked"),
            Self::VerifiedClear => tr!("register-reason-verified-clear"),
            Self::InError => tr!("register-reason-in-error"),
            Self::HandOver => tr!("register-reason-hand-over"),
            Self::TrackShowsOccupied => tr!("register-reason-track-shows-occupied"),
            Self::TrackMissesTrain => tr!("register-reason-track-misses-train"),
            Self::PointFlashing => tr!("register-reason-point-flashing"),
            Self::SignalStaysOn => tr!("register-reason-signal-stays-on"),
            Self::LampOut => tr!("register-reason-lamp-out"),
            Self::RouteStaysLocked => tr!("register-reason-route-stays-locked"),
            Self::PointShownWrongly => tr!("register-reason-point-shown-wrongly"),
            Self::PointSlow => tr!("register-reason-point-slow"),
            Self::ButtonStuck => tr!("register-reason-button-stuck"),
            Self::GeneratorOne => tr!("register-reason-generator-one"),
            Self::GeneratorTwo => tr!("register-reason-generator-two"),
            Self::NoGenerator => tr!("register-reason-no-generator"),
            Self::ReceivedOnCallingOn => tr!("register-reason-received-on-calling-on"),
            Self::DespatchedOnCallingOn => tr!("register-reason-despatched-on-calling-on"),
            Self::EmergencyCancellation => tr!("register-reason-emergency-cancellation"),
            Self::Piloted => tr!("register-reason-piloted"),
            Self::RanThrough => tr!("register-reason-ran-through"),
            Self::CancelledDetained => tr!("register-reason-cancelled-detained"),
            Self::CancelledCameBack => tr!("register-reason-cancelled-came-back"),
            Self::BlockSuspended => tr!("register-reason-block-suspended"),
            Self::Overdue => tr!("register-reason-overdue"),
            Self::DefectSeen => tr!("register-reason-defect-seen"),
            Self::StoppedAndExamined => tr!("register-reason-stopped-and-examined"),
        }
    }
}
