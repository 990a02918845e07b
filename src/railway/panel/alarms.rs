//! The panel's buzzers and alarms.
//!
//! An alarm sounds until it is acknowledged or its cause ends. Its lamp stays lit for as long as the cause lasts.

use index_vec::{IndexVec, index_vec};
use serde::Deserialize;

use super::{Light, PanelConnections, PanelEvent};
use crate::basics::units::Tick;
use crate::railway::controls::Group;
use crate::railway::interlocking::RouteLock;
use crate::railway::station::{ControlKind, PanelType, PointId, SignalId, Station};
use crate::railway::wires::PointDetection;

/// One of the panel's buzzers or alarm bells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum Alarm {
    CallingOn,
    ButtonHeld,
    PointFailure,
    SignalFailure,
    Power,
}

impl Alarm {
    /// The button that silences this alarm. A held button's buzzer has none: it stops when the button is let go.
    pub fn silenced_by(self, panel_type: PanelType) -> Option<Group> {
        match self {
            Self::ButtonHeld => None,
            Self::Power => Some(Group::Nxyn),
            Self::CallingOn => Some(Group::Ack),
            Self::PointFailure => match panel_type.controls() {
                ControlKind::Buttons => Some(Group::Wxyn),
                ControlKind::Knobs => Some(Group::Ack),
            },
            Self::SignalFailure => match panel_type.controls() {
                ControlKind::Buttons => Some(Group::Gxyn),
                ControlKind::Knobs => Some(Group::Ack),
            },
        }
    }

    pub const ALL: [Self; 5] =
        [Self::CallingOn, Self::ButtonHeld, Self::PointFailure, Self::SignalFailure, Self::Power];
}

/// One cause of an alarm. An alarm can have several causes at once, and each is acknowledged separately.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum AlarmCause {
    /// A train is in the zone of this calling-on signal.
    TrainInZone(SignalId),
    ButtonHeld,
    /// This point has been without detection for too long.
    Point(PointId),
    Signal(SignalId),
    MainsFailed,
    /// The mains have come back. This cause lasts until it is acknowledged.
    MainsBack,
}

impl AlarmCause {
    pub fn alarm(self) -> Alarm {
        match self {
            Self::TrainInZone(_) => Alarm::CallingOn,
            Self::ButtonHeld => Alarm::ButtonHeld,
            Self::Point(_) => Alarm::PointFailure,
            Self::Signal(_) => Alarm::SignalFailure,
            Self::MainsFailed | Self::MainsBack => Alarm::Power,
        }
    }
}

/// The state of all the alarms of one panel.
#[derive(Clone, Debug)]
pub(super) struct Alarms {
    present: Vec<AlarmCause>,
    silenced: Vec<AlarmCause>,
    sounding: [bool; Alarm::ALL.len()],
    undetected_since: IndexVec<PointId, Option<Tick>>,
}

impl Alarms {
    pub fn new(station: &Station) -> Self {
        Self {
            present: vec![],
            silenced: vec![],
            sounding: [false; Alarm::ALL.len()],
            undetected_since: index_vec![None; station.points.len()],
        }
    }

    pub fn acknowledge(&mut self, is_acknowledged: impl Fn(Alarm) -> bool) {
        for index in 0..self.present.len() {
            let cause = self.present[index];
            if is_acknowledged(cause.alarm()) {
                self.silence(cause);
            }
        }
    }

    fn silence(&mut self, cause: AlarmCause) {
        if !self.silenced.contains(&cause) {
            self.silenced.push(cause);
        }
    }

    pub fn update(&mut self, button_held_since: Option<Tick>, connections: &mut PanelConnections<'_>) {
        let (station, now) = (connections.cycle.station, connections.cycle.now);
        let is_unanswered =
            self.present.contains(&AlarmCause::MainsBack) && !self.silenced.contains(&AlarmCause::MainsBack);
        let must_announce_return = self.present.contains(&AlarmCause::MainsFailed) || is_unanswered;
        self.present.clear();
        self.present.extend(if connections.cycle.seen.has_mains {
            must_announce_return.then_some(AlarmCause::MainsBack)
        } else {
            Some(AlarmCause::MainsFailed)
        });
        self.watch_zones(connections);
        if button_held_since.is_some_and(|since| now.since(since) >= station.options.button_alarm) {
            self.present.push(AlarmCause::ButtonHeld);
        }
        for (point, since) in self.undetected_since.iter_mut_enumerated() {
            if let PointDetection::Set(_) = connections.cycle.seen.points[point] {
                *since = None;
            } else if now.since(*since.get_or_insert(now)) >= station.options.point_alarm {
                self.present.push(AlarmCause::Point(point));
            }
        }
        self.present.extend(connections.interlocking.failing_signals().iter().copied().map(AlarmCause::Signal));
        self.silenced.retain(|cause| self.present.contains(cause));

        for alarm in Alarm::ALL {
            // Only the power alarm has a battery, so the others are silent while the panel has no power.
            let sounds = (connections.cycle.seen.has_power || alarm == Alarm::Power)
                && self.present.iter().any(|cause| cause.alarm() == alarm && !self.silenced.contains(cause));
            if std::mem::replace(&mut self.sounding[alarm as usize], sounds) != sounds {
                connections.events.push(if sounds {
                    PanelEvent::AlarmSounds(alarm)
                } else {
                    PanelEvent::AlarmStops(alarm)
                });
            }
        }
    }

    /// Raises the calling-on buzzer for each train in a calling-on zone, and silences it once the train is dealt with
    /// (CO3).
    fn watch_zones(&mut self, connections: &PanelConnections<'_>) {
        let station = connections.cycle.station;
        for (post, signal) in station.signals.iter_enumerated().filter(|(_, signal)| signal.kind.is_reception()) {
            let Some(calling_on) = signal.calling_on else { continue };
            if station.track_in_rear(post).is_some_and(|zone| connections.cycle.seen.is_occupied(zone)) {
                self.present.push(AlarmCause::TrainInZone(calling_on));
                // On a single line, trains also leave through the zone.
                let is_dealt_with = |lock: &RouteLock| {
                    let table = lock.table(station);
                    let is_leaving = station.signals[table.signal].towards != signal.towards
                        && lock
                            .sections_in_use(station)
                            .iter()
                            .flat_map(|section| &section.rails)
                            .any(|&rail| station.rails[rail].end(signal.towards.opposite()) == signal.node);
                    is_leaving || table.signal == calling_on && lock.clearance.is_live()
                };
                if connections.interlocking.commands().aspects[post].is_off()
                    || connections.interlocking.locks().iter().any(is_dealt_with)
                {
                    self.silence(AlarmCause::TrainInZone(calling_on));
                }
            }
        }
    }

    /// The first instant after `now` at which a point will have been without detection for too long.
    pub fn next_due(&self, now: Tick, station: &Station) -> Option<Tick> {
        let due_times = self.undetected_since.iter().flatten().map(|&since| since + station.options.point_alarm);
        due_times.filter(|&due| due > now).min()
    }

    pub fn is_sounding(&self, alarm: Alarm) -> bool {
        self.sounding[alarm as usize]
    }

    /// Each present cause, with the state of its lamp: flashing until the cause is acknowledged, and then steady.
    pub fn causes(&self) -> impl Iterator<Item = (AlarmCause, Light)> {
        let light = |cause| if self.silenced.contains(&cause) { Light::Steady } else { Light::Flashing };
        self.present.iter().map(move |&cause| (cause, light(cause)))
    }
}
