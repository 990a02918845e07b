//! Siemens, Domino and Podanur: controls to requests, and state to lamps. No drawing.

mod alarms;
mod buttons;
mod controls;
mod counters;
mod event;
mod knobs;
mod lamps;

use index_vec::{IndexVec, index_vec};

pub use alarms::Alarm;
pub use controls::{Button, Group, Knob};
pub use event::{Event, Refusal};
pub use lamps::{Lamps, Light, Strip};

use crate::interlocking::{self, CancellationEnd, Cycle, Interlocking, Request, RouteRelease, Wiring};
use crate::station::{Circuits, Face, Lie, PointId, SignalId, Station};
use crate::units::Tick;
use alarms::Alarms;
use buttons::Primed;
use counters::Counters;

/// What the panel is wired to, for one instant.
pub struct Wired<'a> {
    pub interlocking: &'a mut Interlocking,
    pub cycle: Cycle<'a>,
    pub events: &'a mut Vec<Event>,
}

impl Wired<'_> {
    /// Returns whether the interlocking took the request.
    pub fn request(&mut self, request: Request) -> bool {
        let outcome = self.interlocking.request(request, &mut self.cycle);
        if let Err(reason) = outcome {
            self.refuse(Refusal::Interlocking(request, reason));
        }
        outcome.is_ok()
    }

    fn refuse(&mut self, refusal: Refusal) {
        self.events.push(Event::Refused(refusal));
    }
}

#[derive(Clone, Copy, Debug)]
struct Down {
    button: Button,
    since: Tick,
    /// None while it is held.
    springs_back_at: Option<Tick>,
}

#[derive(Clone, Copy, Debug)]
struct PointKnob {
    position: Lie,
    /// It was turned against a lock, so the point has not followed it.
    is_balked: bool,
}

#[derive(Clone, Debug)]
pub struct Panel {
    face: Face,
    down: Vec<Down>,
    primed: Option<Primed>,
    point_knobs: IndexVec<PointId, PointKnob>,
    signal_knobs: IndexVec<SignalId, Lie>,
    unsealed: Vec<Group>,
    counters: Counters,
    alarms: Alarms,
}

impl Face {
    pub fn has_knobs(self) -> bool {
        self == Self::Podanur
    }

    pub fn wiring(self, circuits: Circuits) -> Wiring {
        let (release, cancellation_end) = match self {
            Self::Siemens | Self::Domino => (RouteRelease::Sectional, CancellationEnd::AwaitsSecondOperation),
            Self::Podanur => (RouteRelease::Whole, CancellationEnd::FreesByItself),
        };
        Wiring { release, cancellation_end, circuits }
    }
}

impl Panel {
    /// The seed gives the counters their first readings.
    pub fn new(station: &Station, face: Face, seed: u64) -> Self {
        Self {
            face,
            down: vec![],
            primed: None,
            point_knobs: index_vec![PointKnob { position: Lie::Normal, is_balked: false }; station.points.len()],
            signal_knobs: index_vec![Lie::Normal; station.signals.len()],
            unsealed: vec![],
            counters: Counters::new(face, seed),
            alarms: Alarms::new(station),
        }
    }

    /// Puts buttons down together. One that is already held stays held.
    pub fn push(&mut self, buttons: &[Button], springs_back_at: Option<Tick>, wired: &mut Wired<'_>) {
        let mut has_new_partner = false;
        for &button in buttons {
            if let Some(down) = self.down.iter_mut().find(|down| down.button == button) {
                down.springs_back_at = down.springs_back_at.and(springs_back_at);
                continue;
            }
            match button {
                Button::Group(group) if self.is_sealed(group) => {
                    wired.refuse(Refusal::Sealed(group));
                    continue;
                }
                Button::Group(group) if group.works_alone(self.face) => self.work_alone(group, wired),
                _ => has_new_partner = true,
            }
            self.down.push(Down { button, since: wired.cycle.now, springs_back_at });
        }
        if has_new_partner {
            self.work_pair(wired);
        }
    }

    pub fn release(&mut self, button: Button) {
        self.down.retain(|down| down.button != button);
        self.primed.take_if(|primed| Button::Signal(primed.signal) == button);
    }

    fn work_alone(&mut self, group: Group, wired: &mut Wired<'_>) {
        match group {
            Group::Ack if self.face.has_knobs() => self.alarms.acknowledge(|_| true),
            Group::Ack => self.alarms.acknowledge(|alarm| alarm == Alarm::CallingOn),
            Group::Wxyn => self.alarms.acknowledge(|alarm| alarm == Alarm::PointFailure),
            Group::Gxyn => self.alarms.acknowledge(|alarm| alarm == Alarm::SignalFailure),
            _ => self.work_knob_panel_button(group, wired),
        }
    }

    pub fn unseal(&mut self, group: Group, events: &mut Vec<Event>) {
        if self.is_sealed(group) {
            self.unsealed.push(group);
            events.push(Event::Unsealed(group));
        }
    }

    pub fn reseal(&mut self, group: Group, events: &mut Vec<Event>) {
        if self.unsealed.contains(&group) {
            self.unsealed.retain(|&other| other != group);
            self.release(Button::Group(group));
            events.push(Event::Resealed(group));
        }
    }

    /// Springs buttons back, and lets counters and alarms follow what the interlocking has done.
    pub fn update(&mut self, wired: &mut Wired<'_>) {
        let now = wired.cycle.now;
        while let Some(down) = self.down.iter().find(|down| down.springs_back_at.is_some_and(|at| at <= now)) {
            self.release(down.button);
        }
        let happened: &[interlocking::Event] = wired.cycle.events;
        self.counters.count(happened, wired.cycle.station, wired.events);
        let held_since = self.down.iter().map(|down| down.since).min().filter(|_| !self.face.has_knobs());
        self.alarms.update(held_since, wired);
    }

    pub fn face(&self) -> Face {
        self.face
    }

    pub fn is_down(&self, button: Button) -> bool {
        self.down.iter().any(|down| down.button == button)
    }

    pub fn is_sealed(&self, group: Group) -> bool {
        group.has_seal() && !self.unsealed.contains(&group)
    }

    pub fn position(&self, knob: Knob) -> Lie {
        match knob {
            Knob::Point(point) => self.point_knobs[point].position,
            Knob::Signal(signal) => self.signal_knobs[signal],
        }
    }

    /// What the drums show, if the button has a counter.
    pub fn reading(&self, group: Group) -> Option<u32> {
        self.counters.reading(group)
    }

    /// How often the counter has stepped in this run.
    pub fn steps(&self, group: Group) -> u32 {
        self.counters.steps(group)
    }

    pub fn is_sounding(&self, alarm: Alarm) -> bool {
        self.alarms.is_sounding(alarm)
    }
}
