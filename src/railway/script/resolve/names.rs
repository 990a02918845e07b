//! Each kind of name, looked up among the things that could be meant.

use super::Resolver;
use crate::basics::message::{Message, message};
use crate::basics::source::{FileAdvice, Mistake, Name};
use crate::railway::controls::{Button, Control, Group, Knob};
use crate::railway::field::{TrainName, stabling_room};
use crate::railway::station::{Key, KeyId, LineId, PanelType, PointId, RouteId, SignalId, SignalKind, TrackId};

impl Resolver<'_> {
    pub(super) fn button(&self, name: &Name) -> Result<Button, Mistake> {
        let choices = self.buttons.iter().map(|(button, name)| (*button, name));
        name.pick(|name| message!("unknown-button", name, panel_type = panel_type_name(self.panel_type)), choices)
    }

    pub(super) fn sealed(&self, name: &Name) -> Result<Group, Mistake> {
        let groups = Group::fitted_on(self.panel_type).iter().filter(|group| group.has_seal());
        let choices = groups.flat_map(|&group| group.spellings().iter().map(move |name| (group, name)));
        name.pick(
            |name| message!("unknown-sealed-button", name, panel_type = panel_type_name(self.panel_type)),
            choices,
        )
    }

    pub(super) fn knob(&self, name: &Name) -> Result<Knob, Mistake> {
        let knobs = Knob::all(self.station, self.panel_type).into_iter();
        name.pick(
            |name| message!("unknown-knob", name, panel_type = panel_type_name(self.panel_type)),
            knobs.map(|knob| (knob, knob.name(self.station))),
        )
    }

    pub fn point(&self, name: &Name) -> Result<PointId, Mistake> {
        name.pick(
            |name| message!("unknown-point", name),
            self.station.points.iter_enumerated().map(|(id, point)| (id, &point.name)),
        )
    }

    pub fn line(&self, name: &Name) -> Result<LineId, Mistake> {
        name.pick(
            |name| message!("unknown-line", name),
            self.station.lines.iter_enumerated().map(|(id, line)| (id, &line.name)),
        )
    }

    /// A line on which trains are received. No other can be taken for repair.
    pub(super) fn berthing_line(&self, name: &Name) -> Result<LineId, Mistake> {
        let lines = self.station.lines.iter_enumerated().filter(|&(id, _)| self.station.is_berthing_line(id));
        name.pick(|name| message!("fault-unknown-line-for-repair", name), lines.map(|(id, line)| (id, &line.name)))
    }

    pub fn track(&self, name: &Name) -> Result<TrackId, Mistake> {
        name.pick(
            |name| message!("unknown-track", name),
            self.station.tracks.iter_enumerated().map(|(id, track)| (id, &track.name)),
        )
    }

    pub(super) fn stabling_track(&self, name: &Name) -> Result<TrackId, Mistake> {
        let track = self.track(name)?;
        let room = stabling_room(self.station, track);
        room.map(|_| track).ok_or_else(|| name.mistake(message!("steps-track-too-short", name)))
    }

    pub(super) fn kind(&self, signal: SignalId) -> SignalKind {
        self.station.signals[signal].kind
    }

    /// The signal that has this name, among those that `suits` accepts.
    pub(super) fn signal_that(
        &self,
        name: &Name,
        unknown: fn(&Name) -> Message,
        suits: impl Fn(SignalId) -> bool,
    ) -> Result<SignalId, Mistake> {
        let signals = self.station.signals.iter_enumerated().filter(|&(id, _)| suits(id));
        name.pick(unknown, signals.map(|(id, signal)| (id, &signal.name)))
    }

    pub fn signal(&self, name: &Name) -> Result<SignalId, Mistake> {
        self.signal_that(name, |name| message!("unknown-signal", name), |_| true)
    }

    /// The stop or shunt signal that has this name. A signal under a stop signal gives that stop signal.
    pub(super) fn post(&self, name: &Name) -> Result<SignalId, Mistake> {
        let signal = self.signal_that(
            name,
            |name| message!("unknown-stop-or-shunt-signal", name),
            |s| self.kind(s) != SignalKind::Distant,
        )?;
        Ok(self.station.signals[signal].starter_above.unwrap_or(self.station.post_of(signal)))
    }

    pub(super) fn entrance(&self, name: &Name) -> Result<SignalId, Mistake> {
        self.signal_that(
            name,
            |name| message!("unknown-first-stop-signal", name),
            |signal| self.station.approach_to(signal).is_some(),
        )
    }

    pub(super) fn last_stop_signal(&self, name: &Name) -> Result<SignalId, Mistake> {
        self.signal_that(
            name,
            |name| message!("unknown-last-stop-signal", name),
            |signal| self.kind(signal) == SignalKind::AdvancedStarter,
        )
    }

    pub fn train(&self, name: &Name) -> Result<TrainName, Mistake> {
        if self.knows_every_train {
            return Ok(TrainName::new(&name.text));
        }
        let trains = self.trains.iter().map(|train| (train.clone(), train.as_str()));
        name.pick(|name| message!("unknown-train", name), trains).map_err(|mut mistake| {
            // Any advice from `pick` lists the other trains. The hint about bringing one in goes after that list.
            let last_part = match mistake.cause.advice.as_deref_mut() {
                Some(FileAdvice::Accepted(advice) | FileAdvice::Remedy(advice)) => advice,
                None => &mut mistake.cause.problem,
            };
            *last_part = message!("unknown-train-with-hint", sentence = last_part.clone());
            mistake
        })
    }

    pub(super) fn siding(&self, name: &Name) -> Result<KeyId, Mistake> {
        let sidings = self.station.keys.iter_enumerated().filter(|(_, key)| key.is_siding());
        name.pick(|name| message!("unknown-siding", name), sidings.map(|(id, key)| (id, &key.name)))
    }

    pub(super) fn route(&self, signal: &Name, line: &Name) -> Result<RouteId, Mistake> {
        let routes = self.station.signals[self.signal(signal)?].routes.iter();
        line.pick(
            |name| message!("unknown-route", name, signal),
            routes.map(|&route| (route, &self.station.lines[self.station.routes[route].line].name)),
        )
    }

    pub(super) fn counter(&self, name: &Name) -> Result<Button, Mistake> {
        let counted = self.buttons.iter().filter(|(button, _)| button.has_counter(self.station, self.panel_type));
        name.pick(
            |name| message!("unknown-counter", name, panel_type = panel_type_name(self.panel_type)),
            counted.map(|(button, name)| (*button, name)),
        )
    }

    pub(super) fn control(&self, name: &Name) -> Result<Control, Mistake> {
        let buttons = self.buttons.iter().map(|(button, name)| (Control::Button(*button), name.as_str()));
        let knobs = Knob::all(self.station, self.panel_type).into_iter();
        let knobs = knobs.map(|knob| (Control::Knob(knob.physical_knob(self.station)), knob.name(self.station)));
        name.pick(
            |name| message!("unknown-control", name, panel_type = panel_type_name(self.panel_type)),
            buttons.chain(knobs),
        )
    }

    pub(super) fn motor_point(&self, name: &Name) -> Result<PointId, Mistake> {
        name.pick(
            |name| message!("unknown-point", name),
            self.station.motor_points().map(|point| (point, &self.station.points[point].name)),
        )
    }

    pub(super) fn axle_counter(&self, name: &Name) -> Result<TrackId, Mistake> {
        name.pick(
            |name| message!("unknown-axle-counter", name),
            self.station.axle_counters().map(|track| (track, &self.station.tracks[track].name)),
        )
    }

    /// The key that has this name, among those that `suits` accepts.
    pub(super) fn key_that(
        &self,
        name: &Name,
        unknown: fn(&Name) -> Message,
        suits: fn(&Key) -> bool,
    ) -> Result<KeyId, Mistake> {
        name.pick(
            unknown,
            self.station.keys.iter_enumerated().filter(|(_, key)| suits(key)).map(|(id, key)| (id, &key.name)),
        )
    }

    pub(super) fn key(&self, name: &Name) -> Result<KeyId, Mistake> {
        self.key_that(name, |name| message!("unknown-key", name), |_| true)
    }

    /// A key that the station master handles in person, which is any key but that of a gate.
    pub(super) fn own_key(&self, name: &Name) -> Result<KeyId, Mistake> {
        self.key_that(name, |name| message!("unknown-crank-handle-or-siding", name), |key| !key.is_gate())
    }
}

fn panel_type_name(panel_type: PanelType) -> Message {
    match panel_type {
        PanelType::Siemens => message!("name-panel-type-siemens"),
        PanelType::Domino => message!("name-panel-type-domino"),
        PanelType::Podanur => message!("name-panel-type-podanur"),
    }
}
