//! The sentence for each event.

use super::{Named, Words, capitalised, cell_text, tr};
use crate::basics::units::Ticks;
use crate::railway::field::{FieldEvent, Placement, StopFor, TrainName, Whistle};
use crate::railway::interlocking::{CancellationKind, InterlockingEvent, Release, TrackTest};
use crate::railway::office::{Ink, OfficeEvent};
use crate::railway::panel::{Alarm, PanelEvent};
use crate::railway::sim::EventKind;
use crate::railway::station::{RouteId, SignalId};
use crate::railway::wires::{Aspect, KeyPosition};

impl Words<'_> {
    /// The sentence for an event. It is `None` if the event is kept from the trainee, or another event says the same.
    pub fn event(&self, event: &EventKind) -> Option<String> {
        Some(match event {
            EventKind::Acted(action) => self.action(action)?,
            EventKind::Field(event) => self.field_event(event),
            EventKind::Interlocking(event) => self.interlocking_event(*event),
            EventKind::Panel(event) => self.panel_event(*event)?,
            EventKind::Office(event) => self.office_event(event),
            EventKind::Block(event) => self.block_event(event),
            EventKind::Impossible(error) => error.to_string(),
        })
    }

    fn office_event(&self, event: &OfficeEvent) -> String {
        match event {
            OfficeEvent::Said(person, speech) => {
                tr!("event-said", speaker = self.person(person), speech = self.speech(speech))
            }
            OfficeEvent::Struck { book, number } => tr!("event-entry-struck", number, register = book.name()),
            OfficeEvent::Wrote { book, number, entry } => {
                let cells = book.columns().iter().filter_map(|column| entry.cells.get(column));
                let mut contents: Vec<String> = cells.map(cell_text).collect();
                contents.extend((entry.ink == Ink::Red).then(|| tr!("event-entry-in-red")));
                contents.extend(entry.is_signed.then(|| tr!("event-entry-signed")));
                contents.extend(entry.is_countersigned.then(|| tr!("event-entry-countersigned")));
                tr!("event-entry-written", register = book.name(), number, contents = contents.join(", "))
            }
        }
    }

    fn field_event(&self, event: &FieldEvent) -> String {
        use FieldEvent::*;
        match event {
            PointSet { point, lie, is_detected: true } => {
                tr!("event-point-set", point = self.point(*point), lie = lie.name())
            }
            PointSet { point, lie, is_detected: false } => {
                tr!("event-point-not-detected", point = self.point(*point), lie = lie.name())
            }
            PointShownAtOnce { point, shown } => {
                tr!("event-point-shown-at-once", point = self.point(*point), lie = shown.name())
            }
            MetFalseLie { train, point } => tr!("event-met-false-lie", train, point = self.point(*point)),
            ClampGaveWay { train, point } => tr!("event-clamp-gave-way", train, point = self.point(*point)),
            WorkBegun(line, kind) => capitalised(&with_full_stop(&self.line_work(*line, *kind))),
            WorkEnded(line) => tr!("event-work-ended", line = self.line(*line)),
            Failed(fault) => tr!("event-fault", fault = self.fault(*fault)),
            FaultGone(fault) | Repaired(fault) => self.fault_gone(*fault),
            GeneratorReady(generator) => tr!("event-generator-ready", number = generator.number()),
            KeyMoved { key, to: KeyPosition::Out } => capitalised(&tr!("event-key-out", key = self.key(*key))),
            KeyMoved { key, to: KeyPosition::In } => capitalised(&tr!("event-key-in", key = self.key(*key))),
            HandSignalShown(point) => tr!("event-hand-signal-shown", point = self.point(*point)),
            HandSignalWithdrawn(point) => tr!("event-hand-signal-withdrawn", point = self.point(*point)),
            Appeared { train, placement } => match *placement {
                Placement::Stabled(track) => tr!("event-train-stabled", train, track = self.track(track)),
                Placement::Standing(kind, signal) => {
                    tr!("event-train-appears-standing", train, kind = kind.name(), signal = self.signal(signal))
                }
                Placement::Approaching(kind, signal) => {
                    tr!("event-train-approaching", train, kind = kind.name(), signal = self.signal(signal))
                }
            },
            Whistled { train, whistle: Whistle::Short } => tr!("event-train-whistles", train),
            Whistled { train, whistle: Whistle::ShortLongShort } => tr!("event-train-whistles-for-calling-on", train),
            Started(train) => tr!("event-train-started", train),
            Stopped { train, cause } => self.train_stopped(train, *cause),
            Passed { train, signal } => tr!("event-train-passed", train, signal = self.signal(*signal)),
            PassedAtDanger { train, signal } => {
                tr!("event-train-passed-at-danger", train, signal = self.signal(*signal))
            }
            Reversed(train) => tr!("event-train-reversed", train),
            Coupled { train, to } => tr!("event-train-coupled", train, other = to),
            RanIntoSandHump(train) => tr!("event-train-in-sand-hump", train),
            Gone(train) => tr!("event-train-gone", train),
            Removed(train) => tr!("event-train-removed", train),
            Accident(accident) => self.accident(accident),
        }
    }

    /// The sentence that says where or why a train stands.
    pub fn train_stopped(&self, train: &TrainName, cause: StopFor) -> String {
        match cause {
            StopFor::Signal(signal) => tr!("event-train-stands-at-signal", train, signal = self.signal(signal)),
            StopFor::HandSignal(point) => tr!("event-train-stands-at-hand-signal", train, point = self.point(point)),
            StopFor::Obstruction => tr!("event-train-stands-at-obstruction", train),
            StopFor::Worksite(line) => tr!("event-train-stands-at-worksite", train, line = self.line(line)),
            StopFor::EndOfLine => tr!("event-train-stands-at-end-of-line", train),
            StopFor::Orders => tr!("event-train-stands-for-orders", train),
        }
    }

    fn interlocking_event(&self, event: InterlockingEvent) -> String {
        use InterlockingEvent::*;
        match event {
            PointCalled { point, lie, test: TrackTest::Skipped } => {
                tr!("event-point-starts-untested", point = self.point(point), lie = lie.name())
            }
            PointCalled { point, lie, .. } => tr!("event-point-starts", point = self.point(point), lie = lie.name()),
            RouteLocked(route) => capitalised(&tr!("event-route-locked", route = self.route(route))),
            CallingOnAccepted { route, delay } => {
                tr!("event-calling-on-accepted", signal = self.signal(self.station.routes[route].signal), delay)
            }
            KeyTiming { key, delay } => tr!("event-key-timing", key = self.key(key), delay),
            KeyFree { key, .. } => capitalised(&tr!("event-key-free", key = self.key(key))),
            KeyLocked(key) => capitalised(&tr!("event-key-locked", key = self.key(key))),
            SignalShows { signal, aspect: Aspect::Red } => {
                tr!("event-signal-back-to-red", signal = self.signal(signal))
            }
            SignalShows { signal, aspect: Aspect::SubsidiaryOn } => {
                tr!("event-signal-back-on", signal = self.signal(signal))
            }
            SignalShows { signal, aspect } => with_full_stop(&self.signal_aspect(signal, aspect)),
            SignalPutBack(signal) => tr!("event-signal-put-back", signal = self.signal(signal)),
            SignalDropped { signal, reason } => {
                tr!("event-signal-held-on", signal = self.signal(signal), reason = self.reason(reason))
            }
            SignalFailed(signal) => tr!("event-signal-failed", signal = self.signal(signal)),
            SectionFreed { track, .. } => tr!("event-track-freed", track = self.track(track)),
            SubRouteFreed { point, .. } => tr!("event-sub-route-freed", point = self.point(point)),
            RouteFreed { route, by: Release::Train } => {
                capitalised(&tr!("event-route-freed-by-train", route = self.route(route)))
            }
            RouteFreed { route, .. } => capitalised(&tr!("event-route-freed", route = self.route(route))),
            OverlapFreed { route, .. } => tr!("event-overlap-freed", line = self.line(self.station.routes[route].line)),
            CancellationBegun { route, kind, delay } => self.cancellation_begun(route, kind, delay),
            CancellationReady(route) => tr!("event-cancellation-ready", route = self.route(route)),
            CancellationLapsed { route, reason } => {
                tr!("event-cancellation-lapsed", route = self.route(route), reason = self.reason(reason))
            }
        }
    }

    fn cancellation_begun(&self, route: RouteId, kind: CancellationKind, delay: Ticks) -> String {
        let route = &self.station.routes[route];
        let (signal, line) = (self.signal(route.signal), self.line(route.line));
        match kind {
            CancellationKind::Ordinary => tr!("event-route-cancellation-begun", signal, line, delay),
            CancellationKind::CallingOn => tr!("event-calling-on-cancellation-begun", signal, line, delay),
            CancellationKind::Emergency => tr!("event-emergency-cancellation-begun", signal, line, delay),
        }
    }

    fn panel_event(&self, event: PanelEvent) -> Option<String> {
        use PanelEvent::*;
        Some(match event {
            Asked(_) => return None,
            Refused(refusal) => self.refusal(refusal),
            CounterStepped { counter, reading } => {
                let reading = format!("{reading:05}");
                tr!("event-counter-stepped", marking = self.marking(counter), reading)
            }
            AlarmSounds(alarm) => capitalised(&tr!("event-alarm-sounds", alarm = alarm_name(alarm))),
            AlarmStops(alarm) => capitalised(&tr!("event-alarm-stops", alarm = alarm_name(alarm))),
            Unsealed(group) => tr!("event-unsealed", marking = group.marking(self.panel_type)),
            AxleCounterReset(track) => tr!("event-axle-counter-reset", track = self.track(track)),
            Resealed(group) => tr!("event-resealed", marking = group.marking(self.panel_type)),
        })
    }

    /// A statement of what a signal shows, with no full stop, such as "S1 is off, at yellow".
    pub fn signal_aspect(&self, signal: SignalId, aspect: Aspect) -> String {
        let is_at_rest = aspect == Aspect::at_rest(&self.station.signals[signal]);
        let signal = self.signal(signal);
        match aspect {
            Aspect::DoubleYellow if is_at_rest => tr!("event-aspect-outer-distant-on", signal),
            Aspect::Dark => tr!("event-aspect-dark", signal),
            Aspect::Red => tr!("event-aspect-red", signal),
            Aspect::Yellow => tr!("event-aspect-yellow", signal),
            Aspect::YellowWithRoute => tr!("event-aspect-yellow-with-route", signal),
            Aspect::DoubleYellow => tr!("event-aspect-double-yellow", signal),
            Aspect::Green => tr!("event-aspect-green", signal),
            Aspect::Caution => tr!("event-aspect-caution", signal),
            Aspect::SubsidiaryOn => tr!("event-aspect-subsidiary-on", signal),
            Aspect::SubsidiaryOff => tr!("event-aspect-subsidiary-off", signal),
        }
    }
}

/// Ends a whole statement with the full stop of the user's language.
pub(super) fn with_full_stop(statement: &str) -> String {
    tr!("event-statement", statement)
}

pub(super) fn alarm_name(alarm: Alarm) -> String {
    match alarm {
        Alarm::CallingOn => tr!("event-alarm-name-calling-on"),
        Alarm::ButtonHeld => tr!("event-alarm-name-button-held"),
        Alarm::PointFailure => tr!("event-alarm-name-point-failure"),
        Alarm::Power => tr!("event-alarm-name-power"),
        Alarm::SignalFailure => tr!("event-alarm-name-signal-failure"),
    }
}
