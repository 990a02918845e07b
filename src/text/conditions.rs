//! Statements of the conditions that scripts and drills check, and of why a script failed.

use super::events::alarm_name;
use super::{Named, Words, tr};
use crate::basics::units::Ticks;
use crate::railway::field::{AccidentKind, Fault};
use crate::railway::script::ScriptFailure;
use crate::railway::sim::Condition;

impl Words<'_> {
    /// A statement of why a script stopped, to follow the place in the script.
    pub fn failure(&self, failure: &ScriptFailure) -> String {
        match failure {
            ScriptFailure::NotSo(condition) => tr!("condition-failure-not-so", condition = self.condition(condition)),
            ScriptFailure::TimedOut(condition, time) => {
                tr!("condition-failure-timed-out", time, condition = self.condition(condition))
            }
            ScriptFailure::BrokeAfter(condition, time) => {
                tr!("condition-failure-did-not-last", condition = self.condition(condition), time)
            }
            ScriptFailure::TooLong => tr!("condition-failure-too-long", time = Ticks::LONGEST),
            ScriptFailure::Impossible(error) => error.to_string(),
        }
    }

    /// A statement that a condition holds, with no capital or full stop, such as "point 11 is locked".
    pub fn condition(&self, condition: &Condition) -> String {
        match *condition {
            Condition::Off(signal) => tr!("condition-signal-off", signal = self.signal(signal)),
            Condition::Aspect(signal, aspect) => self.signal_aspect(signal, aspect),
            Condition::Shows(track, strip) => {
                tr!("condition-track-shows", track = self.track(track), colour = strip.name())
            }
            Condition::Lies(point, lie) => tr!("condition-point-lies", point = self.point(point), lie = lie.name()),
            Condition::Locked(point) => tr!("condition-point-locked", point = self.point(point)),
            Condition::Counter(button, steps) => tr!("condition-counter-risen", marking = self.marking(button), steps),
            Condition::Sounding(alarm) => tr!("condition-alarm-sounds", alarm = alarm_name(alarm)),
            Condition::Standing(ref train, track) => tr!("condition-train-stands", train, track = self.track(track)),
            Condition::Arrived(ref train, track) => tr!("condition-train-arrived", train, track = self.track(track)),
            Condition::Present(ref train) => tr!("condition-train-present", train),
            Condition::OnTrack(ref train, track) => match self.station.tracks[track].line {
                Some(line) if self.station.is_berthing_line(line) => {
                    tr!("condition-train-on-line", train, line = self.line(line))
                }
                _ => tr!("condition-train-on-track", train, track = self.track(track)),
            },
            Condition::LineCollared(line) => tr!("condition-line-collared", line = self.line(line)),
            Condition::RanThrough(ref train) => tr!("condition-train-ran-through", train),
            Condition::PassedOnGreen(ref train, signal) => {
                tr!("condition-train-passed-on-green", train, signal = self.signal(signal))
            }
            Condition::Identified(ref train) => tr!("condition-train-identified", train),
            Condition::PointsFree(line) => tr!("condition-points-free", line = self.line(line)),
            Condition::Coupled(ref train, ref other) => tr!("condition-train-coupled", train, other),
            Condition::Gone(ref train) => tr!("condition-train-gone", train),
            Condition::Unsealed(group) => tr!("condition-unsealed", marking = group.marking(self.panel_type)),
            Condition::Accident(AccidentKind::TwoRoutes) => tr!("condition-accident-two-routes"),
            Condition::Accident(AccidentKind::MovingBlades) => tr!("condition-accident-moving-blades"),
            Condition::Accident(AccidentKind::RunThrough) => tr!("condition-accident-run-through"),
            Condition::Accident(AccidentKind::Collision) => tr!("condition-accident-collision"),
            Condition::Accident(AccidentKind::MissingRail) => tr!("condition-accident-missing-rail"),
            Condition::Accident(AccidentKind::IntoGang) => tr!("condition-accident-into-gang"),
            Condition::UnderRepair(line) => tr!("condition-line-under-repair", line = self.line(line)),
            Condition::Safe => tr!("condition-no-accident"),
            Condition::Faulty(fault) => self.fault(fault),
            Condition::Clamped(point) => tr!("condition-point-clamped", point = self.point(point)),
            Condition::InSiding(ref train, key) => {
                tr!("condition-train-in-siding", train, siding = self.station.keys[key].name)
            }
            Condition::AtHandSignal(ref train) => tr!("condition-train-at-hand-signal", train),
            Condition::HandSignal(point) => tr!("condition-hand-signal-shown", point = self.point(point)),
            Condition::Protected(track) => tr!("condition-vehicles-protected", track = self.track(track)),
            Condition::KeyFree(key) => tr!("condition-key-free", key = self.key(key)),
            Condition::KeyOut(key) => tr!("condition-key-out", key = self.key(key)),
            Condition::Collared(control) => tr!("condition-collared", control = self.control(control)),
            Condition::PanelLocked => tr!("condition-sm-key-out"),
            Condition::TrainsGone(count) => tr!("condition-trains-gone", count),
            Condition::RouteLocked(signal) => tr!("condition-route-locked", signal = self.signal(signal)),
            Condition::Ready(signal) => tr!("condition-cancellation-ready", signal = self.signal(signal)),
            Condition::NoticeGiven(gear) => tr!("condition-notice-given", gear = self.gear(gear)),
            Condition::Offered(gear) => tr!("condition-gear-offered-back", gear = self.gear(gear)),
            Condition::Disconnected(gear) => tr!("condition-gear-disconnected", gear = self.gear(gear)),
            Condition::OnMains => tr!("condition-on-mains"),
            Condition::Powered => tr!("condition-powered"),
            Condition::GeneratorReady(generator) => tr!("condition-generator-ready", number = generator.number()),
            Condition::Idle => tr!("condition-errands-done"),
            Condition::Reported(ref report) => tr!("condition-reported", speech = self.report(report)),
            Condition::Questioned => tr!("condition-objected"),
            Condition::Remarked(ref train) => tr!("condition-calling-on-noted", train),
            Condition::Examined(ref train) => tr!("condition-train-examined", train),
            Condition::Entries(book, count) => tr!("condition-entries", count, register = book.name()),
            Condition::Countersigned(book, count) => {
                tr!("condition-entries-countersigned", count, register = book.name())
            }
            Condition::Reached(neighbour, ref train, milestone) => self.milestone(neighbour, train, milestone),
            Condition::Rung(neighbour, beats) => {
                tr!("condition-neighbour-rang", neighbour = self.neighbour(neighbour), beats)
            }
            Condition::Answered(neighbour) => {
                tr!("condition-neighbour-answered", neighbour = self.neighbour(neighbour))
            }
            Condition::Needle(neighbour, position) => {
                tr!("condition-needle-shows", neighbour = self.neighbour(neighbour), position = position.name())
            }
            Condition::HandleAt(neighbour, position) => {
                tr!("condition-handle-at", neighbour = self.neighbour(neighbour), position = position.name())
            }
            Condition::Suspended(neighbour) => tr!("condition-block-suspended", neighbour = self.neighbour(neighbour)),
            Condition::Doubted(neighbour) => tr!("condition-caution-orders-due", neighbour = self.neighbour(neighbour)),
            Condition::Any(ref conditions) => {
                let statements = conditions.iter().map(|condition| self.condition(condition));
                statements.reduce(|first, second| tr!("condition-either", first, second)).unwrap_or_default()
            }
            Condition::Not(ref condition) => self.opposite_condition(condition),
        }
    }

    fn opposite_condition(&self, condition: &Condition) -> String {
        match *condition {
            Condition::RouteLocked(signal) => tr!("condition-route-free", signal = self.signal(signal)),
            Condition::Locked(point) => tr!("condition-point-free", point = self.point(point)),
            Condition::Unsealed(group) => tr!("condition-sealed", marking = group.marking(self.panel_type)),
            Condition::Faulty(Fault::Mains) => tr!("condition-mains-back"),
            Condition::Off(signal) => tr!("condition-signal-on", signal = self.signal(signal)),
            Condition::KeyOut(key) => tr!("condition-key-back", key = self.key(key)),
            Condition::UnderRepair(line) => tr!("condition-line-not-under-repair", line = self.line(line)),
            Condition::PanelLocked => tr!("condition-sm-key-in"),
            Condition::Powered => tr!("condition-unpowered"),
            Condition::OnMains => tr!("condition-on-generator"),
            Condition::Offered(gear) => tr!("condition-gear-not-offered", gear = self.gear(gear)),
            Condition::Entries(book, 0) => tr!("condition-some-entry", register = book.name()),
            _ => tr!("condition-not", condition = self.condition(condition)),
        }
    }
}
