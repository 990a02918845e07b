//! The rule that each breach breaks, and what it costs. The rules are sourced, and the marks are our own.

use super::finding::FULL_MARKS;
use super::{Breach, Rule, detention};
use crate::basics::units::Ticks;
use crate::railway::block::Lapse;
use crate::railway::controls::Group;
use crate::railway::station::Lines;

const MARKS_A_MINUTE: u32 = 3;
const MOST_MARKS_FOR_DETENTION: u32 = 35;

/// How much a breach weighs.
#[derive(Clone, Copy)]
pub(super) enum Severity {
    /// The act was unsafe. It fails any drill.
    Critical,
    /// It costs this many marks in any drill.
    Costs(u32),
    /// It costs this many marks, but not in a drill that was written for the first revision of the rules.
    NewDuty(u32),
}

impl Breach {
    pub(super) fn weight(&self) -> (Rule, Severity) {
        use Breach::*;
        use Severity::{Costs, Critical, NewDuty};
        match *self {
            Accident(_) => (Rule::Accident, Critical),
            GoalMissed { goals, .. } | ShiftLeftEarly { goals } => {
                (Rule::Task, Costs(FULL_MARKS / u32::try_from(goals.max(1)).unwrap_or(u32::MAX)))
            }
            Prohibited { .. } => (Rule::Task, Costs(40)),
            Misrouted { .. } => (Rule::Task, Costs(20)),
            NoPaperwork => (Rule::Task, NewDuty(25)),

            DespatchedOnShuntSignal { .. } => (Rule::IL9, Costs(35)),
            NeedlessCallingOn(_) => (Rule::CO2, NewDuty(10)),
            NeedlessPiloting(_) => (Rule::FA6, NewDuty(10)),
            PointNotSecured { .. } | SentOverLooseClamp(_) | ConflictingMoves(_) => (Rule::FA6, Critical),
            WayUnverified(_) | CallingOnUnverified { .. } | CrankedUnverified { .. } => (Rule::SM1, Critical),
            CallingOnWithZoneClear(_) => (Rule::SM1, Costs(5)),
            CallingOnBeforeTrainStood(_) => (Rule::SM1, Costs(10)),
            NoHandSignalAtPoint { .. } | NoHandSignalAtObstruction { .. } => (Rule::SM2, Critical),
            CallingOnCancelledEarly { .. } => (Rule::SM3, Critical),
            PointUnderTrain { .. } | PointInPath { .. } | SidingUnlockedInPath { .. } => (Rule::SM4, Critical),
            TwoPointsAtOnce { .. } | PointNotFree(_) => (Rule::SM4, Costs(10)),
            CallingOnBeforeAdvancedStarter { .. } | PilotedBeforeAdvancedStarter { .. } => (Rule::SM5, Critical),
            PointBeforeAdvancedStarter(_) => (Rule::SM5, Costs(10)),
            RouteCancelledEarly { .. } => (Rule::SM6, Critical),
            ReleasedBeforeArrival { .. } | ReleasedUnverified { .. } | EwnUnverified(_) => (Rule::SM7, Critical),
            NeedlessEuyn(_) => (Rule::SM7, NewDuty(35)),
            OrdinaryCancellationNotTried(_) => (Rule::SM7, Costs(15)),
            EwnBeforeMemo | NoRedInk(_) | EuynNotSigned | LeftUnsealed(Group::Euyn) => (Rule::SM7, Costs(10)),
            LeftUnsealed(_) => (Rule::SM7, NewDuty(10)),
            ReadingNotEntered { .. } | FailureNotEntered(_) | FailureNotReported(_) => (Rule::SM8, Costs(10)),
            PowerFailureNotEntered => (Rule::SM8, NewDuty(10)),
            EntryWrong { .. } | EntryInvented { .. } => (Rule::SM8, Costs(5)),
            PaperWaived(_) | SentToBlockedLine(_) | TrackDisconnectedInPath { .. } => (Rule::SM9, Critical),
            BlockedLineUncollared(_) => (Rule::SM9, Costs(35)),
            TakenBackUntested(_) => (Rule::SM9, Costs(15)),
            NotTakenBack(_) => (Rule::SM9, NewDuty(5)),
            Detention { time, .. } => {
                let minutes_over = Ticks(time.0.saturating_sub(detention::GRACE.0)).whole_seconds().div_ceil(60);
                (Rule::SM10, Costs((minutes_over * MARKS_A_MINUTE).min(MOST_MARKS_FOR_DETENTION)))
            }
            ThroughTrainStopped { .. } | RefusedNeedlessly(_) => (Rule::SM10, Costs(10)),
            NeighbourKeptWaiting(_) => (Rule::SM10, Costs(MOST_MARKS_FOR_DETENTION)),
            SittingTooShort => (Rule::Task, Costs(0)),
            NoTrainWorked | TooShortAtSeat => (Rule::Task, Costs(FULL_MARKS)),
            PutBackInFace { .. } | RestartedWithoutAuthority { .. } => (Rule::SM11, Critical),
            PutBackAhead { .. } => (Rule::SM11, NewDuty(15)),
            RouteAlteredUntold { .. } => (Rule::SM11, NewDuty(35)),
            GateNotLocked(_) | GateOpenedInPath { .. } => (Rule::SM12, Critical),
            PointsNotSetAway(_) => (Rule::SM13, NewDuty(10)),
            PointsSetAwayLate(_) | OccupiedLineUncollared(_) => (Rule::SM13, NewDuty(5)),

            SignalOverFalseLie(_) => (Rule::FA1, Critical),
            NoObstructionCheck(_) => (Rule::FA1, NewDuty(10)),
            PointNotTriedAgain(_) => (Rule::FA1, NewDuty(5)),
            KeyLeftOut(_) => (Rule::FA2, NewDuty(5)),
            SupplyBroken => (Rule::FA4, Critical),
            LeftOnGenerator | GeneratorLeftRunning(_) => (Rule::FA4, NewDuty(5)),
            ResetUnverified(_) => (Rule::FA5, Critical),
            ResetKeyLeftIn(_) => (Rule::FA5, NewDuty(5)),
            PointNotInspected(_) => (Rule::FA7, NewDuty(10)),
            NumberNotExchanged(_) | GateWithoutNumber(_) => (Rule::FA7, NewDuty(5)),
            GreenAfterReconnection { .. } => (Rule::FA8, NewDuty(15)),

            Block(_, lines, ref lapse) => weigh(lapse, working_rule(lines)),
            ClearedWithoutTailLamp(lines, _) => (working_rule(lines), Critical),
            SentOutWithoutAuthority(_) | PilotedOntoWrongLine(_) => (Rule::BL1, Critical),
            SectionLeftOpen(lines, _) => (working_rule(lines), NewDuty(10)),
            TrainNotEntered(lines, _) | TrainEntryWrong { lines, .. } => (working_rule(lines), Costs(5)),
            CancellationReasonMissing(_) => (Rule::BL3, Costs(10)),
            LineClearWithApproachFoul { .. } | LineClearUnverified { .. } | ApproachFouled(_) => (Rule::BL7, Critical),
        }
    }
}

fn working_rule(lines: Lines) -> Rule {
    match lines {
        Lines::Double => Rule::BL1,
        Lines::Single => Rule::BL2,
    }
}

fn weigh(lapse: &Lapse, working: Rule) -> (Rule, Severity) {
    use Lapse::*;
    use Severity::{Costs, Critical};
    match lapse {
        NoAttention | Unacknowledged(_) | Unanswered(_) => (working, Costs(5)),
        NoNumber | NumberNotCorrected(_) | EnteringTooSoon(_) | HandleOutOfTurn(_) | OutOfSectionNotSent(_) => {
            (working, Costs(10))
        }
        EnteringNotSent(_) | HandleNotOnLine(_) | WrongTrain { .. } => (working, Costs(20)),
        NoLineClear(_)
        | IntoObstruction(_)
        | ObstructionIgnored(_)
        | IntoOccupiedSection { .. }
        | ClearedTooSoon(_) => (working, Critical),
        CancelledInSection(_) | CancelledWithoutBell(_) => (Rule::BL3, Costs(15)),
        SentBeforeHold(_) => (Rule::BL3, Critical),
        WrongTwice | SuspendedNeedlessly => (Rule::BL4, Costs(10)),
        NotSuspended => (Rule::BL4, Costs(35)),
        Guessed(_) => (Rule::BL4, Critical),
        NotChased(..) => (Rule::BL5, Costs(15)),
        WrongWarning(..) | NotDescribed(..) | RearNotTold(_) => (Rule::BL6, Costs(15)),
        NotWarned(..) | NotExamined(_) | ClearedUnexamined(_) | NoCautionOrder(_) => (Rule::BL6, Critical),
    }
}
