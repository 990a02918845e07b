//! Descriptions of faults and accidents.

use super::{Named, Words, capitalised, tr};
use crate::railway::field::{Accident, AccidentKind, Fault, Site, WorkKind};
use crate::railway::station::LineId;

impl Words<'_> {
    /// A statement of what is wrong, with no capital or full stop, such as "the mains have failed".
    pub fn fault(&self, fault: Fault) -> String {
        match fault {
            Fault::Track(track) => tr!("fault-track", track = self.track(track)),
            Fault::RustyRail(track) => tr!("fault-rusty-rail", track = self.track(track)),
            Fault::Signal(signal) => tr!("fault-signal", signal = self.signal(signal)),
            Fault::Lamp(signal, lamp) => tr!("fault-lamp", colour = lamp.name(), signal = self.signal(signal)),
            Fault::AxleCounter(track) => tr!("fault-axle-counter", track = self.track(track)),
            Fault::SubRoute(track) => tr!("fault-sub-route", track = self.track(track)),
            Fault::Obstruction(point) => tr!("fault-obstruction", point = self.point(point)),
            Fault::Button(button) => tr!("fault-button", button = self.button(button)),
            Fault::WrongDetection(point) => tr!("fault-wrong-detection", point = self.point(point)),
            Fault::SlowPoint(point) => tr!("fault-slow-point", point = self.point(point)),
            Fault::LooseClamp(point) => tr!("fault-loose-clamp", point = self.point(point)),
            Fault::Mains => tr!("fault-mains"),
            Fault::Point(point) => tr!("fault-point", point = self.point(point)),
        }
    }

    /// The sentence that says that a fault has ended.
    pub fn fault_gone(&self, fault: Fault) -> String {
        match fault {
            Fault::Track(track) => tr!("fault-track-gone", track = self.track(track)),
            Fault::RustyRail(track) => tr!("fault-rusty-rail-gone", track = self.track(track)),
            Fault::Signal(signal) => tr!("fault-signal-gone", signal = self.signal(signal)),
            Fault::Lamp(signal, lamp) => tr!("fault-lamp-gone", colour = lamp.name(), signal = self.signal(signal)),
            Fault::AxleCounter(track) => tr!("fault-axle-counter-gone", track = self.track(track)),
            Fault::SubRoute(track) => tr!("fault-sub-route-gone", track = self.track(track)),
            Fault::Obstruction(point) => tr!("fault-obstruction-gone", point = self.point(point)),
            Fault::Button(button) => capitalised(&tr!("fault-button-gone", button = self.button(button))),
            Fault::WrongDetection(point) => tr!("fault-wrong-detection-gone", point = self.point(point)),
            Fault::SlowPoint(point) => tr!("fault-slow-point-gone", point = self.point(point)),
            Fault::LooseClamp(point) => tr!("fault-loose-clamp-gone", point = self.point(point)),
            Fault::Mains => tr!("fault-mains-gone"),
            Fault::Point(point) => tr!("fault-point-gone", point = self.point(point)),
        }
    }

    /// A statement of the work on a line, with no capital or full stop, such as "a gang is at work on the Down loop".
    pub fn line_work(&self, line: LineId, kind: WorkKind) -> String {
        match kind {
            WorkKind::Gang => tr!("fault-work-gang", line = self.line(line)),
            WorkKind::MissingRail => tr!("fault-work-missing-rail", line = self.line(line)),
        }
    }

    pub fn accident(&self, accident: &Accident) -> String {
        let train = &accident.train;
        let site = match &accident.site {
            Site::Switch(switch) => tr!("fault-accident-site-point", point = self.point(switch.point)),
            Site::Train(other) => other.to_string(),
            Site::Worksite(line) => tr!("fault-accident-site-line", line = self.line(*line)),
            Site::BufferStop => tr!("fault-accident-site-buffer-stop"),
        };
        match accident.kind {
            AccidentKind::TwoRoutes => tr!("fault-accident-two-routes", train, site),
            AccidentKind::MovingBlades => tr!("fault-accident-moving-blades", train, site),
            AccidentKind::RunThrough => tr!("fault-accident-run-through", train, site),
            AccidentKind::MissingRail => tr!("fault-accident-missing-rail", train, site),
            AccidentKind::IntoGang => tr!("fault-accident-into-gang", train, site),
            AccidentKind::Collision => tr!("fault-accident-collision", train, site),
        }
    }
}
