//! What the SM asks of the staff and the crews, and what they answer.

use super::{Named, Words, capitalised, tr};
use crate::railway::field::{Misrouting, StopFor, TrainName, WorkKind};
use crate::railway::office::{
    ControlCall, CrewCall, Errand, GateMove, Memo, Objection, PaperAuthority, Person, Reply, Report, Speech, YardJob,
};

impl Words<'_> {
    pub fn person(&self, person: &Person) -> String {
        match person {
            Person::StationMaster => tr!("talk-person-station-master"),
            Person::Assistant => tr!("talk-person-assistant"),
            Person::Pointsman => tr!("talk-person-pointsman"),
            Person::LocoPilot(train) => tr!("talk-person-loco-pilot", train),
            Person::Guard(train) => tr!("talk-person-guard", train),
            Person::SignalStaff => tr!("talk-person-signal-staff"),
            Person::Gateman => tr!("talk-person-gateman"),
            Person::PermanentWay => tr!("talk-person-permanent-way"),
            Person::Controller => tr!("talk-person-controller"),
        }
    }

    pub fn speech(&self, speech: &Speech) -> String {
        match speech {
            Speech::Asks(errand) => self.errand(errand),
            Speech::WillTake(time) if time.whole_seconds() <= 90 => tr!("talk-will-take-a-minute"),
            Speech::WillTake(time) => tr!("talk-will-take-minutes", minutes = (time.whole_seconds() + 30) / 60),
            Speech::WillBeBack(time) => tr!("talk-will-be-back", minutes = time.whole_seconds().div_ceil(60)),
            Speech::BeginsMending(gear, time) => {
                tr!("talk-begins-mending", gear = self.gear(*gear), minutes = time.whole_seconds() / 60)
            }
            Speech::Reports(report) => self.report(report),
            Speech::Objects(objection) => self.objection(objection),
            Speech::Words(words) => words.to_string(),
            Speech::Replies(_, reply) => reply.name(),
            Speech::Acknowledges => tr!("talk-report-understood"),
        }
    }

    /// What the SM says to ask for an errand.
    pub fn errand(&self, errand: &Errand) -> String {
        match *errand {
            Errand::Yard(ref job) => self.yard_job(job),
            Errand::Crew(ref train, CrewCall::Position) => tr!("talk-ask-position", train),
            Errand::Crew(ref train, CrewCall::AdviseCallingOn) => tr!("talk-advise-calling-on", train),
            Errand::Crew(ref train, CrewCall::Guard) => tr!("talk-ask-guard", train),
            Errand::Crew(ref train, CrewCall::AdviseRouteChange) => tr!("talk-advise-route-change", train),
            Errand::Inspect(point) => tr!("talk-going-to-inspect", point = self.point(point)),
            Errand::GiveNumber(point) => tr!("talk-give-number", point = self.point(point)),
            Errand::SignalStaff(memo) => self.memo(memo),
            Errand::Gate(gate, GateMove::Close) => tr!("talk-close-gate", gate = self.gate(gate)),
            Errand::Gate(gate, GateMove::Open) => tr!("talk-open-gate", gate = self.gate(gate)),
            Errand::Control(ControlCall::ReportFailure(gear)) => tr!("talk-control-failure", gear = self.gear(gear)),
            Errand::Control(ControlCall::ReportPowerFailure) => tr!("talk-control-power-failure"),
            Errand::Control(ControlCall::ReportAccident) => tr!("talk-control-accident"),
            Errand::Control(ControlCall::NextTrains) => tr!("talk-control-next-trains"),
        }
    }

    fn yard_job(&self, job: &YardJob) -> String {
        match *job {
            YardJob::Verify(track) => tr!("talk-job-verify", track = self.track(track)),
            YardJob::ConfirmArrival(ref train) => tr!("talk-job-confirm-arrival", train),
            YardJob::ShowHandSignal(point) => tr!("talk-job-show-hand-signal", point = self.point(point)),
            YardJob::WithdrawHandSignal(point) => tr!("talk-job-wave-on", point = self.point(point)),
            YardJob::Protect(track) => {
                let metres = self.station.options.stop_short.as_metres().to_string();
                tr!("talk-job-protect", metres, track = self.track(track))
            }
            YardJob::WithdrawProtection(track) => tr!("talk-job-withdraw-protection", track = self.track(track)),
            YardJob::CheckPoint(point) => tr!("talk-job-check-point", point = self.point(point)),
            YardJob::Crank(point, lie) if self.station.points[point].is_hand_worked => {
                tr!("talk-job-set-siding-point", point = self.point(point), lie = lie.name())
            }
            YardJob::Crank(point, lie) => tr!("talk-job-crank", point = self.point(point), lie = lie.name()),
            YardJob::Clamp(point) => tr!("talk-job-clamp", point = self.point(point)),
            YardJob::Unclamp(point) => tr!("talk-job-unclamp", point = self.point(point)),
            YardJob::BringKey(key) => tr!("talk-job-bring-key", key = self.key(key)),
            YardJob::Deliver(ref train, authority) => self.deliver_authority(train, authority),
            YardJob::Examine(ref train) => tr!("talk-job-examine", train),
            YardJob::Pilot(ref train) => tr!("talk-job-pilot", train),
        }
    }

    fn deliver_authority(&self, train: &TrainName, authority: PaperAuthority) -> String {
        let form = authority.form();
        match authority {
            PaperAuthority::PassFailedSignal(signal) => tr!(
                "talk-job-deliver-for-failed-signal",
                form,
                train,
                signal = self.signal(signal),
                speed = self.station.options.caution_speed.whole_kmh()
            ),
            PaperAuthority::ObstructedLine(signal, line) => tr!(
                "talk-job-deliver-for-obstructed-line",
                form,
                train,
                signal = self.signal(signal),
                line = self.line(line)
            ),
            PaperAuthority::CautionOrder(track, speed) => {
                tr!("talk-job-deliver-caution-order", form, train, speed = speed.whole_kmh(), track = self.track(track))
            }
        }
    }

    fn memo(&self, memo: Memo) -> String {
        match memo {
            Memo::Unseal(group) => tr!("talk-memo-unseal", marking = group.marking(self.panel_type)),
            Memo::Reseal(group) => tr!("talk-memo-reseal", marking = group.marking(self.panel_type)),
            Memo::Sign => tr!("talk-memo-sign"),
            Memo::Repair(gear) => tr!("talk-memo-repair", gear = self.gear(gear)),
            Memo::Disconnect(gear) => tr!("talk-memo-disconnect", gear = self.gear(gear)),
            Memo::WaivePaper(gear) => tr!("talk-memo-waive-paper", gear = self.gear(gear)),
            Memo::TakeBack(gear) => tr!("talk-memo-take-back", gear = self.gear(gear)),
        }
    }

    pub fn report(&self, report: &Report) -> String {
        match *report {
            Report::TrackClear(track) => tr!("talk-report-track-clear", track = self.track(track)),
            Report::TrackOccupied(track, ref train) => {
                tr!("talk-report-track-occupied", track = self.track(track), train)
            }
            Report::ArrivedComplete(ref train) => tr!("talk-report-arrived-complete", train),
            Report::NotInClear(ref train) => tr!("talk-report-not-in-clear", train),
            Report::HandSignalShown(point) => tr!("talk-report-hand-signal-shown", point = self.point(point)),
            Report::WavedOn(point) => tr!("talk-report-waved-on", point = self.point(point)),
            Report::Protected(track) => tr!("talk-report-protected", track = self.track(track)),
            Report::ProtectionWithdrawn(track) => tr!("talk-report-protection-withdrawn", track = self.track(track)),
            Report::ObstructionCleared(point) => tr!("talk-report-obstruction-cleared", point = self.point(point)),
            Report::NoObstruction(point, Some(lie)) => {
                tr!("talk-report-no-obstruction", point = self.point(point), lie = lie.name())
            }
            Report::NoObstruction(point, None) => tr!("talk-report-blades-not-home", point = self.point(point)),
            Report::Cranked(point, lie) => tr!("talk-report-cranked", point = self.point(point), lie = lie.name()),
            Report::CrankedUnderNumber { point, lie, private_number } => tr!(
                "talk-report-cranked-under-number",
                point = self.point(point),
                lie = lie.name(),
                number = private_number
            ),
            Report::Inspected { point, lie: Some(lie), is_clamped: true } => {
                tr!("talk-report-inspected", point = self.point(point), lie = lie.name())
            }
            Report::Inspected { point, lie: Some(lie), is_clamped: false } => {
                tr!("talk-report-inspected-lie", point = self.point(point), lie = lie.name())
            }
            Report::Inspected { point, .. } => tr!("talk-report-inspected-not-clamped", point = self.point(point)),
            Report::WillNotStart => tr!("talk-report-will-not-start"),
            Report::Clamped(point, lie) => tr!("talk-report-clamped", point = self.point(point), lie = lie.name()),
            Report::Unclamped(point) => tr!("talk-report-unclamped", point = self.point(point)),
            Report::KeyBack(key) => capitalised(&tr!("talk-report-key-back", key = self.key(key))),
            Report::Piloting(ref train, signal) => tr!("talk-report-piloting", train, signal = self.signal(signal)),
            Report::Examined(ref train, Some(defect)) => tr!("talk-report-defect-found", train, defect = defect.name()),
            Report::Examined(ref train, None) => tr!("talk-report-no-defect-found", train),
            Report::AtSignal(signal) => tr!("talk-report-waiting-at-signal", signal = self.signal(signal)),
            Report::Standing(StopFor::Signal(signal)) => {
                tr!("talk-report-standing-at-signal", signal = self.signal(signal))
            }
            Report::Standing(StopFor::HandSignal(point)) => {
                tr!("talk-report-standing-at-hand-signal", point = self.point(point))
            }
            Report::Standing(StopFor::Obstruction) => tr!("talk-report-standing-at-obstruction"),
            Report::Standing(StopFor::Worksite(line)) => {
                tr!("talk-report-standing-at-worksite", line = self.line(line))
            }
            Report::ClampLoose(point) => tr!("talk-report-clamp-loose", point = self.point(point)),
            Report::PointLayWrong(point) => tr!("talk-report-point-lay-wrong", point = self.point(point)),
            Report::LineUnderRepair(line, WorkKind::Gang) => tr!("talk-report-gang-at-work", line = self.line(line)),
            Report::LineUnderRepair(line, WorkKind::MissingRail) => tr!("talk-report-rail-out", line = self.line(line)),
            Report::LineFit(line) => tr!("talk-report-line-fit", line = self.line(line)),
            Report::Standing(StopFor::EndOfLine) => tr!("talk-report-standing-at-end-of-line"),
            Report::Standing(StopFor::Orders) => tr!("talk-report-standing-for-orders"),
            Report::Running(speed) => tr!("talk-report-running", speed = speed.whole_kmh()),
            Report::Understood => tr!("talk-report-understood"),
            Report::CallingOnIsOff(signal) => tr!("talk-report-calling-on-is-off", signal = self.signal(signal)),
            Report::Remarked(signal) => tr!("talk-report-calling-on-noted", signal = self.signal(signal)),
            Report::AuthorityTaken(PaperAuthority::CautionOrder(track, speed)) => {
                tr!("talk-report-caution-order-taken", speed = speed.whole_kmh(), track = self.track(track))
            }
            Report::AuthorityTaken(authority) => tr!("talk-report-authority-taken", form = authority.form()),
            Report::Accident => tr!("talk-report-accident"),
            Report::Unsealed(group) => tr!("talk-report-unsealed", marking = group.marking(self.panel_type)),
            Report::Resealed(group) => tr!("talk-report-resealed", marking = group.marking(self.panel_type)),
            Report::Signed => tr!("talk-report-signed"),
            Report::NothingWrong(gear) => tr!("talk-report-nothing-wrong", gear = self.gear(gear)),
            Report::NeedsDisconnection(gear) => tr!("talk-report-needs-disconnection", gear = self.gear(gear)),
            Report::Disconnected(gear) => capitalised(&tr!("talk-report-disconnected", gear = self.gear(gear))),
            Report::Repaired(fault) => match fault.gear() {
                Some(gear) => tr!("talk-report-repaired", gear = self.gear(gear)),
                None => self.fault_gone(fault),
            },
            Report::ReadyForTest(gear) => capitalised(&tr!("talk-report-ready-for-test", gear = self.gear(gear))),
            Report::HandedBack { gear, was_tested: true } => {
                capitalised(&tr!("talk-report-handed-back", gear = self.gear(gear)))
            }
            Report::HandedBack { gear, was_tested: false } => {
                capitalised(&tr!("talk-report-handed-back-untested", gear = self.gear(gear)))
            }
            Report::GateClosed { gate, private_number } => {
                tr!("talk-report-gate-closed", gate = self.gate(gate), number = private_number)
            }
            Report::GateOpen(gate) => tr!("talk-report-gate-open", gate = self.gate(gate)),
            Report::RoadTrafficWaits(gate) => tr!("talk-report-road-traffic-waits", gate = self.gate(gate)),
            Report::Noted => tr!("talk-report-noted"),
            Report::Expect(ref trains) => {
                let trains = trains
                    .iter()
                    .map(|(train, signal)| tr!("talk-expected-train", train, signal = self.signal(*signal)));
                match trains.reduce(|earlier, next| tr!("talk-expected-in-order", earlier, next)) {
                    Some(trains) => tr!("talk-report-expect-trains", trains),
                    None => tr!("talk-report-expect-nothing"),
                }
            }
            Report::Detained(ref train, signal) => tr!("talk-report-detained", train, signal = self.signal(signal)),
        }
    }

    fn objection(&self, objection: &Objection) -> String {
        match *objection {
            Objection::NoSuchTrain(ref train) => tr!("talk-objection-no-such-train", train),
            Objection::NoOneFree => tr!("talk-objection-no-one-free"),
            Objection::NothingToProtect(track) => tr!("talk-objection-nothing-to-protect", track = self.track(track)),
            Objection::NoHandSignal => tr!("talk-objection-no-hand-signal"),
            Objection::KeyNotOut(key) => tr!("talk-objection-key-not-out", key = self.key(key)),
            Objection::KeyNotGiven(key) => capitalised(&tr!("talk-objection-key-not-free", key = self.key(key))),
            Objection::SidingNotNormal(point) => tr!("talk-objection-siding-not-normal", point = self.point(point)),
            Objection::LeverLocked(point) => tr!("talk-objection-lever-locked", point = self.point(point)),
            Objection::StillClamped(point) => tr!("talk-objection-still-clamped", point = self.point(point)),
            Objection::Obstructed(point) => tr!("talk-objection-point-obstructed", point = self.point(point)),
            Objection::TrainComing(point, ref train) => {
                tr!("talk-objection-train-coming", point = self.point(point), train)
            }
            Objection::TrainOnPoint(point, ref train) => {
                tr!("talk-objection-train-on-point", point = self.point(point), train)
            }
            Objection::PointNotSet(point) => tr!("talk-objection-point-not-set", point = self.point(point)),
            Objection::NotClamped(point) => tr!("talk-objection-not-clamped", point = self.point(point)),
            Objection::GateNotClosed(gate) => tr!("talk-objection-gate-not-closed", gate = self.gate(gate)),
            Objection::TrainAtGate(ref train) => tr!("talk-objection-train-at-gate", train),
            Objection::CannotExamine(ref train) => tr!("talk-objection-cannot-examine", train),
            Objection::NotStanding => tr!("talk-objection-not-standing"),
            Objection::WrongSignal { named, standing_at: Some(signal) } => {
                tr!("talk-objection-at-other-signal", named = self.signal(named), signal = self.signal(signal))
            }
            Objection::WrongSignal { named, standing_at: None } => {
                tr!("talk-objection-not-at-signal", named = self.signal(named))
            }
            Objection::SignalIsOff(signal) => tr!("talk-objection-signal-is-off", signal = self.signal(signal)),
            Objection::WrongLine { named, set_for: Some(line) } => {
                tr!("talk-objection-set-for-other-line", named = self.line(named), line = self.line(line))
            }
            Objection::WrongLine { named, set_for: None } => {
                tr!("talk-objection-set-for-no-line", named = self.line(named))
            }
            Objection::LineObstructed(ref train) => tr!("talk-objection-line-obstructed", train),
            Objection::LineNotObstructed(line) => tr!("talk-objection-line-not-obstructed", line = self.line(line)),
            Objection::NoLineClear => tr!("talk-objection-no-line-clear"),
            Objection::NotOnMyWay(track) => tr!("talk-objection-not-on-my-way", track = self.track(track)),
            Objection::Misrouted(Misrouting::Line { booked, set_for }) => {
                tr!("talk-objection-booked-for-other-line", booked = self.line(booked), line = self.line(set_for))
            }
            Objection::Misrouted(Misrouting::Direction(neighbour)) => {
                tr!("talk-objection-booked-elsewhere", neighbour = self.neighbour(neighbour))
            }
            Objection::NoAuthority => tr!("talk-objection-no-authority"),
            Objection::NothingToSign => tr!("talk-objection-nothing-to-sign"),
            Objection::RegisterIncomplete => tr!("talk-objection-register-incomplete"),
            Objection::NoNotice(gear) => tr!("talk-objection-no-notice", gear = self.gear(gear)),
            Objection::GearInUse(gear) => tr!("talk-objection-gear-in-use", gear = self.gear(gear)),
            Objection::NotReady(gear) => tr!("talk-objection-not-offered-back", gear = self.gear(gear)),
        }
    }
}

impl Named for Reply {
    fn name(self) -> String {
        match self {
            Self::Understood => tr!("phrase-reply-understood"),
            Self::Wait => tr!("phrase-reply-wait"),
            Self::EngineNotClear => tr!("phrase-reply-engine-not-clear"),
            Self::TrainNotClear => tr!("phrase-reply-train-not-clear"),
            Self::SafetyFirst => tr!("phrase-reply-safety-first"),
            Self::StayAtSignal => tr!("phrase-reply-stay-at-signal"),
            Self::GearHasFailed => tr!("phrase-reply-gear-has-failed"),
            Self::WillCheck => tr!("phrase-reply-will-check"),
            Self::WillCheckRoute => tr!("phrase-reply-will-check-route"),
            Self::PaperFirst => tr!("phrase-reply-paper-first"),
            Self::WillTest => tr!("phrase-reply-will-test"),
            Self::KeepGateClosed => tr!("phrase-reply-keep-gate-closed"),
        }
    }
}
