//! The working of the Siemens, Domino and Podanur panels. Nothing here draws.
//!
//! A panel turns the use of its controls into requests to the interlocking, and shows the interlocking's state on
//! lamps.

mod alarms;
mod buttons;
mod counters;
mod event;
mod knobs;
mod lamps;

use index_vec::{IndexVec, index_vec};

pub use alarms::Alarm;
pub use event::{PanelEvent, PanelRefusal};
pub use lamps::{Lamps, Light, Strip};

use crate::basics::units::Tick;
use crate::railway::controls::{Button, Control, Group, Knob};
use crate::railway::interlocking::{
    CancellationEnd, Interlocking, InterlockingEvent, KeyControl, Relock, Request, RouteRelease, UpdateCycle, Wiring,
};
use crate::railway::station::{Circuits, ControlKind, KeyId, Lie, PanelType, PointId, SignalId, Station, TrackId};
use crate::railway::wires::KeyPosition;
use alarms::Alarms;
use buttons::HalfDoneOperation;
use counters::Counters;

/// What the panel is wired to, for one instant.
pub struct PanelConnections<'a> {
    pub interlocking: &'a mut Interlocking,
    pub cycle: UpdateCycle<'a>,
    pub events: &'a mut Vec<PanelEvent>,
}

impl PanelConnections<'_> {
    /// Returns whether the interlocking took the request.
    pub fn request(&mut self, request: Request) -> bool {
        self.events.push(PanelEvent::Asked(request));
        let outcome = self.interlocking.request(request, &mut self.cycle);
        if let Err(reason) = outcome {
            self.refuse(PanelRefusal::Interlocking(request, reason));
        }
        outcome.is_ok()
    }

    fn refuse(&mut self, refusal: PanelRefusal) {
        self.events.push(PanelEvent::Refused(refusal));
    }
}

/// A button that is down.
#[derive(Clone, Copy, Debug)]
struct PressedButton {
    button: Button,
    since: Tick,
    /// It is `None` while the button is held or stuck.
    springs_back_at: Option<Tick>,
}

#[derive(Clone, Copy, Debug)]
struct PointKnob {
    position: Lie,
    /// The interlocking refused the last turn of this knob, so the point has not followed the knob.
    was_refused: bool,
}

/// The state of a panel's own parts: its buttons, knobs, seals, collars, counters and alarms.
#[derive(Clone, Debug)]
pub struct Panel {
    panel_type: PanelType,
    down: Vec<PressedButton>,
    half_done: Option<HalfDoneOperation>,
    point_knobs: IndexVec<PointId, PointKnob>,
    signal_knobs: IndexVec<SignalId, Lie>,
    siding_knobs: IndexVec<KeyId, Lie>,
    unsealed: Vec<Group>,
    collars: Vec<Control>,
    /// The axle counters whose reset keys are in and turned.
    reset_keys: Vec<TrackId>,
    stuck: Vec<Button>,
    counters: Counters,
    alarms: Alarms,
}

impl PanelType {
    /// How the interlocking behind this panel type frees routes.
    pub fn wiring(self, circuits: Circuits) -> Wiring {
        let (release, cancellation_end) = match self {
            Self::Siemens | Self::Domino => (RouteRelease::Sectional, CancellationEnd::AwaitsSecondOperation),
            Self::Podanur => (RouteRelease::Whole, CancellationEnd::FreesByItself),
        };
        Wiring { release, cancellation_end, circuits }
    }
}

impl Panel {
    /// A panel with every control normal. The seed gives the counters their first readings.
    pub fn new(station: &Station, panel_type: PanelType, seed: u64) -> Self {
        Self {
            panel_type,
            down: vec![],
            half_done: None,
            point_knobs: index_vec![PointKnob { position: Lie::Normal, was_refused: false }; station.points.len()],
            signal_knobs: index_vec![Lie::Normal; station.signals.len()],
            siding_knobs: index_vec![Lie::Normal; station.keys.len()],
            unsealed: vec![],
            collars: vec![],
            reset_keys: vec![],
            stuck: vec![],
            counters: Counters::new(station, panel_type, seed),
            alarms: Alarms::new(station),
        }
    }

    /// Puts buttons down together. A button that is already held stays held.
    pub fn push(&mut self, buttons: &[Button], springs_back_at: Option<Tick>, connections: &mut PanelConnections<'_>) {
        let mut has_new_partner = false;
        for &button in buttons {
            if let Some(down) = self.down.iter_mut().find(|down| down.button == button) {
                down.springs_back_at = down.springs_back_at.and(springs_back_at);
                continue;
            }
            match button {
                _ if self.is_collared(Control::Button(button)) => {
                    connections.refuse(PanelRefusal::Collared(Control::Button(button)));
                    continue;
                }
                Button::Group(group) if self.is_sealed(group) => {
                    connections.refuse(PanelRefusal::Sealed(group));
                    continue;
                }
                Button::Group(group) if group.works_alone(self.panel_type) => self.work_alone(group, connections),
                Button::Key(key) if button.works_alone(self.panel_type) => work_key_button(key, connections),
                Button::Reset(track) => self.reset_axle_counter(track, connections),
                _ => has_new_partner = true,
            }
            self.down.push(PressedButton { button, since: connections.cycle.now, springs_back_at });
        }
        if has_new_partner {
            self.work_button_pair(connections);
        }
    }

    /// Sets which buttons are stuck. A stuck button stays down, and counts as one button of the next pair.
    pub fn stick(&mut self, stuck: impl Iterator<Item = Button> + Clone, now: Tick) {
        if self.stuck.iter().copied().eq(stuck.clone()) {
            return;
        }
        for button in std::mem::replace(&mut self.stuck, stuck.collect()) {
            self.release(button);
        }
        for &button in &self.stuck {
            match self.down.iter_mut().find(|down| down.button == button) {
                Some(down) => down.springs_back_at = None,
                None => self.down.push(PressedButton { button, since: now, springs_back_at: None }),
            }
        }
    }

    pub fn release(&mut self, button: Button) {
        if self.stuck.contains(&button) {
            return;
        }
        self.down.retain(|down| down.button != button);
    }

    fn work_alone(&mut self, group: Group, connections: &mut PanelConnections<'_>) {
        let panel_type = self.panel_type;
        self.alarms.acknowledge(|alarm| alarm.silenced_by(panel_type) == Some(group));
        self.work_knob_panel_button(group, connections);
    }

    fn reset_axle_counter(&mut self, track: TrackId, connections: &mut PanelConnections<'_>) {
        if !self.reset_keys.contains(&track) {
            connections.refuse(PanelRefusal::ResetKeyOut(track));
        } else if connections.request(Request::ResetAxleCounter(track)) {
            connections.events.push(PanelEvent::AxleCounterReset(track));
            self.counters.step(Button::Reset(track), connections.events);
        }
    }

    pub fn move_reset_key(&mut self, track: TrackId, to: KeyPosition) {
        self.reset_keys.retain(|&other| other != track);
        self.reset_keys.extend((to == KeyPosition::In).then_some(track));
    }

    pub fn reset_key(&self, track: TrackId) -> KeyPosition {
        if self.reset_keys.contains(&track) { KeyPosition::In } else { KeyPosition::Out }
    }

    pub fn put_collar(&mut self, control: Control) {
        self.remove_collar(control);
        self.collars.push(control);
    }

    pub fn remove_collar(&mut self, control: Control) {
        self.collars.retain(|&other| other != control);
    }

    pub fn is_collared(&self, control: Control) -> bool {
        self.collars.contains(&control)
    }

    pub fn is_stuck(&self, button: Button) -> bool {
        self.stuck.contains(&button)
    }

    pub fn unseal(&mut self, group: Group, events: &mut Vec<PanelEvent>) {
        if self.is_sealed(group) {
            self.unsealed.push(group);
            events.push(PanelEvent::Unsealed(group));
        }
    }

    pub fn reseal(&mut self, group: Group, events: &mut Vec<PanelEvent>) {
        if self.unsealed.contains(&group) {
            self.unsealed.retain(|&other| other != group);
            self.release(Button::Group(group));
            events.push(PanelEvent::Resealed(group));
        }
    }

    /// Whether a button is down, or an operation of three buttons is half done.
    pub fn is_being_worked(&self) -> bool {
        !self.down.is_empty() || self.half_done.is_some()
    }

    /// The first instant after `now` at which an alarm is due, if no button is down.
    pub fn next_due(&self, now: Tick, station: &Station) -> Option<Tick> {
        self.alarms.next_due(now, station)
    }

    /// Lets pressed buttons spring back, and brings the counters and alarms up to date with the interlocking.
    pub fn update(&mut self, connections: &mut PanelConnections<'_>) {
        let now = connections.cycle.now;
        while let Some(down) = self.down.iter().find(|down| down.springs_back_at.is_some_and(|at| at <= now)) {
            self.release(down.button);
        }
        if let Some(half_done) = self.half_done.filter(|half_done| !self.is_down(Button::Signal(half_done.signal))) {
            self.half_done = None;
            connections.events.extend(
                half_done.unfinished_group_button().map(|group| PanelEvent::Refused(PanelRefusal::LetGoTooSoon(group))),
            );
        }
        let happened: &[InterlockingEvent] = connections.cycle.events;
        self.counters.count(happened, connections.cycle.station, self.panel_type, connections.events);
        let held_since = match self.panel_type.controls() {
            ControlKind::Buttons => self.down.iter().map(|down| down.since).min(),
            ControlKind::Knobs => None,
        };
        self.alarms.update(held_since, connections);
    }

    pub fn panel_type(&self) -> PanelType {
        self.panel_type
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
            Knob::Siding(key) => self.siding_knobs[key],
        }
    }

    /// The number that the button's counter shows. It is `None` if the button has no counter.
    pub fn reading(&self, button: Button) -> Option<u32> {
        self.counters.reading(button)
    }

    /// How often the counter has stepped in this run.
    pub fn steps(&self, button: Button) -> u32 {
        self.counters.steps(button)
    }

    pub fn is_sounding(&self, alarm: Alarm) -> bool {
        self.alarms.is_sounding(alarm)
    }
}

/// Works a key button that acts alone. One press frees the key, and another locks the key again if it was not taken.
fn work_key_button(key: KeyId, connections: &mut PanelConnections<'_>) {
    let is_held = connections.interlocking.key_control(key) == KeyControl::Held;
    connections.request(if is_held { Request::GiveKey(key, Relock::OnReturn) } else { Request::TakeBackKey(key) });
}
