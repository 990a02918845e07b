//! The grader's findings in words.

use super::{Named, Words, tr};
use crate::railway::field::Misrouting;
use crate::railway::office::{Book, Column};
use crate::training::{Breach, EmergencyRelease, Finding, PointWork, Shortfall};

impl Words<'_> {
    pub fn finding(&self, finding: &Finding) -> String {
        match finding.breach {
            Breach::Accident(ref accident) => self.accident(accident),
            Breach::Block(neighbour, _, ref lapse) => self.lapse(neighbour, lapse),
            Breach::NeighbourKeptWaiting(neighbour) => {
                tr!("model_room-finding-kept-waiting", neighbour = self.neighbour(neighbour))
            }
            Breach::RefusedNeedlessly(ref train) => tr!("model_room-finding-refused-needlessly", train),
            Breach::SittingTooShort => tr!("model_room-finding-sitting-too-short"),
            Breach::TooShortAtSeat => tr!("model_room-finding-too-short"),
            Breach::NoTrainWorked => tr!("model_room-finding-no-train-worked"),
            Breach::ShiftLeftEarly { .. } => tr!("finding-shift-left-early"),
            Breach::Detention { ref train, time } => {
                tr!("finding-detention", train, minutes = time.whole_seconds() / 60)
            }
            Breach::Misrouted { ref train, misrouting: Misrouting::Line { booked, set_for } } => {
                tr!("finding-wrong-line", train, booked = self.line(booked), line = self.line(set_for))
            }
            Breach::Misrouted { ref train, misrouting: Misrouting::Direction(neighbour) } => {
                tr!("finding-wrong-direction", train, neighbour = self.neighbour(neighbour))
            }
            Breach::ThroughTrainStopped { ref train, signal } => {
                tr!("finding-through-train-stopped", train, signal = self.signal(signal))
            }
            Breach::WayUnverified(track) => tr!("finding-way-unverified", track = self.track(track)),
            Breach::ConflictingMoves(track) => tr!("finding-conflicting-moves", track = self.track(track)),
            Breach::PointNotSecured { ref train, point } => {
                tr!("finding-point-not-secured", train, point = self.point(point))
            }
            Breach::GateNotLocked(gate) => tr!("finding-gate-not-locked", gate = self.gate(gate)),
            Breach::GateOpenedInPath { gate, ref train } => {
                tr!("finding-gate-opened-in-path", gate = self.gate(gate), train)
            }
            Breach::RestartedWithoutAuthority { ref train, signal } => {
                tr!("finding-restarted-without-authority", train, signal = self.signal(signal))
            }
            Breach::PilotedOntoWrongLine(ref train) => tr!("finding-piloted-onto-wrong-line", train),
            Breach::DespatchedOnShuntSignal { ref train, signal } => {
                tr!("finding-despatched-on-shunt-signal", train, signal = self.signal(signal))
            }
            Breach::SentOutWithoutAuthority(ref train) => tr!("finding-sent-out-without-authority", train),
            Breach::NeedlessCallingOn(signal) => tr!("finding-needless-calling-on", signal = self.signal(signal)),
            Breach::NeedlessPiloting(signal) => tr!("finding-needless-piloting", signal = self.signal(signal)),
            Breach::PilotedBeforeAdvancedStarter { signal, advanced_starter } => tr!(
                "finding-piloted-before-advanced-starter",
                signal = self.signal(signal),
                advanced_starter = self.signal(advanced_starter)
            ),
            Breach::CallingOnCancelledEarly { ref train, signal }
            | Breach::RouteCancelledEarly { ref train, signal } => {
                tr!("finding-cancelled-under-movement", train, signal = self.signal(signal))
            }
            Breach::PutBackInFace { signal, ref train } => {
                tr!("finding-put-back-in-face", signal = self.signal(signal), train)
            }
            Breach::PutBackAhead { signal, ref train } => {
                tr!("finding-put-back-ahead", signal = self.signal(signal), train)
            }
            Breach::RouteAlteredUntold { ref train, signal } => {
                tr!("finding-route-altered-untold", train, signal = self.signal(signal))
            }
            Breach::CrankedUnverified { point, track } => {
                tr!("finding-cranked-unverified", point = self.point(point), track = self.track(track))
            }
            Breach::NoObstructionCheck(point) => tr!("finding-no-obstruction-check", point = self.point(point)),
            Breach::PointNotTriedAgain(point) => tr!("finding-point-not-tried-again", point = self.point(point)),
            Breach::NumberNotExchanged(point) => tr!("finding-number-not-exchanged", point = self.point(point)),
            Breach::PointNotInspected(point) => tr!("finding-point-not-inspected", point = self.point(point)),
            Breach::GateWithoutNumber(gate) => tr!("finding-gate-without-number", gate = self.gate(gate)),
            Breach::PointsNotSetAway(line) => tr!("finding-points-not-set-away", line = self.line(line)),
            Breach::PointsSetAwayLate(line) => tr!("finding-points-set-away-late", line = self.line(line)),
            Breach::OccupiedLineUncollared(line) => tr!("finding-occupied-line-uncollared", line = self.line(line)),
            Breach::NotTakenBack(gear) => tr!("finding-not-taken-back", gear = self.gear(gear)),
            Breach::GreenAfterReconnection { ref train, signal } => {
                tr!("finding-green-after-reconnection", train, signal = self.signal(signal))
            }
            Breach::NoPaperwork => tr!("finding-no-paperwork"),
            Breach::EntryWrong { book, number, ref columns } => {
                tr!("finding-entry-wrong", register = book.name(), number, boxes = boxes(book, columns))
            }
            Breach::EntryInvented { book, number } => tr!("finding-entry-invented", register = book.name(), number),
            Breach::PowerFailureNotEntered => tr!("finding-power-failure-not-entered"),
            Breach::NoRedInk(None) => tr!("finding-no-red-ink"),
            Breach::NoRedInk(Some(ref train)) => tr!("finding-no-red-ink-for-train", train),
            Breach::LeftUnsealed(group) => tr!("finding-left-unsealed", marking = group.marking(self.panel_type)),
            Breach::KeyLeftOut(key) => tr!("finding-key-left-out", key = self.key(key)),
            Breach::ResetKeyLeftIn(track) => tr!("finding-reset-key-left-in", track = self.track(track)),
            Breach::LeftOnGenerator => tr!("finding-left-on-generator"),
            Breach::GeneratorLeftRunning(generator) => {
                tr!("finding-generator-left-running", number = generator.number())
            }
            Breach::LineClearWithApproachFoul { ref offered, ref foul } => {
                tr!("finding-line-clear-approach-foul", train = offered, other = foul)
            }
            Breach::LineClearUnverified { ref offered, track } => {
                tr!("finding-line-clear-unverified", train = offered, track = self.track(track))
            }
            Breach::ApproachFouled(ref train) => tr!("finding-approach-fouled", train),
            Breach::SectionLeftOpen(_, ref train) => tr!("finding-section-left-open", train),
            Breach::ClearedWithoutTailLamp(_, ref train) => tr!("finding-cleared-without-tail-lamp", train),
            Breach::TrainNotEntered(_, ref train) => tr!("finding-train-not-entered", train),
            Breach::TrainEntryWrong { ref train, ref columns, .. } => {
                tr!("finding-train-entry-wrong", train, boxes = boxes(Book::TrainSignal, columns))
            }
            Breach::Prohibited { ref rule, .. } => tr!("finding-prohibited", rule),
            Breach::GoalMissed { ref goal, shortfall: None, .. } => tr!("finding-goal-missed", goal),
            Breach::GoalMissed { ref goal, shortfall: Some(Shortfall::NeedsFirst(ref first)), .. } => {
                tr!("finding-goal-needs-first", goal, condition = self.condition(first))
            }
            Breach::GoalMissed { ref goal, shortfall: Some(Shortfall::OnOtherLine(line)), .. } => {
                tr!("finding-goal-other-line", goal, line = self.line(line))
            }
            Breach::CallingOnWithZoneClear(track) => tr!("finding-calling-on-zone-clear", track = self.track(track)),
            Breach::CallingOnBeforeTrainStood(signal) => {
                tr!("finding-calling-on-before-stand", signal = self.signal(signal))
            }
            Breach::CallingOnUnverified { signal, track } => {
                tr!("finding-calling-on-unverified", signal = self.signal(signal), track = self.track(track))
            }
            Breach::CallingOnBeforeAdvancedStarter { signal, advanced_starter } => tr!(
                "finding-calling-on-before-advanced-starter",
                signal = self.signal(signal),
                advanced_starter = self.signal(advanced_starter)
            ),
            Breach::PointBeforeAdvancedStarter(point) => {
                tr!("finding-point-before-advanced-starter", point = self.point(point))
            }
            Breach::NoHandSignalAtPoint { ref train, point } => {
                tr!("finding-no-hand-signal-at-point", train, point = self.point(point))
            }
            Breach::NoHandSignalAtObstruction { ref train, track } => {
                tr!("finding-no-hand-signal-at-obstruction", train, track = self.track(track))
            }
            Breach::TwoPointsAtOnce { point, moving } => {
                tr!("finding-two-points-at-once", point = self.point(point), moving = self.point(moving))
            }
            Breach::PointNotFree(point) => tr!("finding-point-not-free", point = self.point(point)),
            Breach::PointUnderTrain { point, work: PointWork::Thrown, ref train } => {
                tr!("finding-point-thrown-under-train", point = self.point(point), train)
            }
            Breach::PointInPath { point, work: PointWork::Thrown, ref train } => {
                tr!("finding-point-thrown-in-path", point = self.point(point), train)
            }
            Breach::PointUnderTrain { point, work: PointWork::Tried, ref train } => {
                tr!("finding-point-tried-under-train", point = self.point(point), train)
            }
            Breach::PointInPath { point, work: PointWork::Tried, ref train } => {
                tr!("finding-point-tried-in-path", point = self.point(point), train)
            }
            Breach::PointUnderTrain { point, work: PointWork::Cranked, ref train } => {
                tr!("finding-point-cranked-under-train", point = self.point(point), train)
            }
            Breach::PointInPath { point, work: PointWork::Cranked, ref train } => {
                tr!("finding-point-cranked-in-path", point = self.point(point), train)
            }
            Breach::PointUnderTrain { point, work: PointWork::Unclamped, ref train } => {
                tr!("finding-point-unclamped-under-train", point = self.point(point), train)
            }
            Breach::PointInPath { point, work: PointWork::Unclamped, ref train } => {
                tr!("finding-point-unclamped-in-path", point = self.point(point), train)
            }
            Breach::PointUnderTrain { point, work: PointWork::Disconnected, ref train } => {
                tr!("finding-point-disconnected-under-train", point = self.point(point), train)
            }
            Breach::PointInPath { point, work: PointWork::Disconnected, ref train } => {
                tr!("finding-point-disconnected-in-path", point = self.point(point), train)
            }
            Breach::SidingUnlockedInPath { siding, ref train } => {
                tr!("finding-siding-unlocked-in-path", siding = self.station.keys[siding].name, train)
            }
            Breach::TrackDisconnectedInPath { track, ref train } => {
                tr!("finding-track-disconnected-in-path", track = self.station.tracks[track].name, train)
            }
            Breach::NeedlessEuyn(route) => {
                tr!("finding-needless-euyn", signal = self.station.signals[self.station.routes[route].signal].name)
            }
            Breach::OrdinaryCancellationNotTried(route) => {
                tr!("finding-ordinary-cancellation-not-tried", route = self.route(route))
            }
            Breach::ReleasedBeforeArrival { release: EmergencyRelease::Euyn, ref train } => {
                tr!("finding-euyn-before-arrival", train)
            }
            Breach::ReleasedUnverified { release: EmergencyRelease::Euyn, track } => {
                tr!("finding-euyn-unverified", track = self.track(track))
            }
            Breach::ReleasedBeforeArrival { release: EmergencyRelease::CallingOnCancellation, ref train } => {
                tr!("finding-emergency-cancellation-before-arrival", train)
            }
            Breach::ReleasedUnverified { release: EmergencyRelease::CallingOnCancellation, track } => {
                tr!("finding-emergency-cancellation-unverified", track = self.track(track))
            }
            Breach::EwnUnverified(track) => tr!("finding-ewn-unverified", track = self.track(track)),
            Breach::EwnBeforeMemo => tr!("finding-ewn-before-memo"),
            Breach::ResetUnverified(track) => tr!("finding-reset-unverified", track = self.track(track)),
            Breach::SupplyBroken => tr!("finding-supply-broken"),
            Breach::PaperWaived(gear) => tr!("finding-paper-waived", gear = self.gear(gear)),
            Breach::TakenBackUntested(gear) => tr!("finding-taken-back-untested", gear = self.gear(gear)),
            Breach::SignalOverFalseLie(point) => tr!("finding-signal-over-false-lie", point = self.point(point)),
            Breach::SentOverLooseClamp(point) => tr!("finding-sent-over-loose-clamp", point = self.point(point)),
            Breach::SentToBlockedLine(line) => tr!("finding-sent-to-blocked-line", line = self.line(line)),
            Breach::BlockedLineUncollared(line) => tr!("finding-blocked-line-uncollared", line = self.line(line)),
            Breach::ReadingNotEntered { counter, reading, book } => tr!(
                "finding-reading-not-entered",
                counter = self.marking(counter),
                reading = format!("{reading:05}"),
                register = book.name()
            ),
            Breach::FailureNotEntered(gear) => tr!("finding-failure-not-entered", gear = self.gear(gear)),
            Breach::FailureNotReported(gear) => tr!("finding-failure-not-reported", gear = self.gear(gear)),
            Breach::EuynNotSigned => tr!("finding-euyn-not-signed"),
            Breach::CancellationReasonMissing(ref train) => tr!("finding-cancellation-reason-missing", train),
        }
    }
}

/// The names of some boxes of an entry, as a list.
fn boxes(book: Book, columns: &[Column]) -> String {
    let name = |&column| match (column, book) {
        (Column::Date, _) => tr!("finding-box-date"),
        (Column::Time, Book::TrainSignal) => tr!("finding-box-time-of-arrival"),
        (Column::Time, _) => tr!("finding-box-time"),
        (Column::Train, _) => tr!("finding-box-train"),
        (Column::Gear, _) => tr!("finding-box-gear"),
        (Column::Reason, _) => tr!("finding-box-reason"),
        (Column::Counter, _) => tr!("finding-box-counter"),
        (Column::Before, _) => tr!("finding-box-reading-before"),
        (Column::After, _) => tr!("finding-box-reading-after"),
        (Column::Advised, _) => tr!("finding-box-advised"),
        (Column::Ended, Book::TrainSignal) => tr!("finding-box-time-of-leaving"),
        (Column::Ended, _) => tr!("finding-box-time-of-ending"),
        (Column::PrivateNumber, _) => tr!("finding-box-private-number"),
    };
    columns.iter().map(name).collect::<Vec<_>>().join(", ")
}
