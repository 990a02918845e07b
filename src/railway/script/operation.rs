//! What a station master means to do, and the hand movements that do it on each panel type.

use super::Step;
use crate::basics::units::Ticks;
use crate::railway::controls::{Button, Group, Knob};
use crate::railway::field::{Fault, SLOW_POINT_FACTOR};
use crate::railway::interlocking::{KeyControl, Request};
use crate::railway::panel::Alarm;
use crate::railway::sim::{Action, Sim};
use crate::railway::station::{
    ControlKind, KeyId, Lie, LineId, PanelType, PointId, Route, RouteClass, RouteId, Setting, SignalId, SignalKind,
};
use crate::railway::wires::PointDetection;

/// Every operation ends this long after the movement that takes effect, so that one script keeps
/// the same timing on every panel type.
const FOLLOW_THROUGH: Ticks = Ticks::seconds(1);

/// Something that a station master means to do, whatever the controls of the panel are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    SetPoint(PointId, Lie),
    /// Sets the points of a route and of its first overlap, one at a time.
    SetPointsFor(RouteId),
    /// Sets the points that lie for this line towards a clear one instead, as far as they are free (SM13).
    SetPointsAway(LineId),
    /// Puts on the collars that protect this line.
    CollarLine(LineId),
    /// Silences whatever is sounding.
    Acknowledge,
    TakeOff(SignalId, LineId),
    PutBack(SignalId),
    Cancel(SignalId),
    /// The second operation that Siemens and Domino need. Podanur needs none.
    FinishCancel(SignalId, LineId),
    /// Frees a crank handle, gate or siding key.
    GiveKey(KeyId),
    /// Locks a key again once it is back, on the panel types where putting it back does not lock it.
    TakeBackKey(KeyId),
    /// Cancels a calling-on route. Given the main signal, it cancels the stuck main route of that signal (CO8).
    CancelCallingOn(SignalId, LineId),
}

impl Operation {
    /// The hand movements that carry out the operation on this panel, as it now stands.
    pub fn movements(self, sim: &Sim) -> Vec<Step> {
        match sim.setup().panel_type.controls() {
            ControlKind::Buttons => self.with_buttons(sim),
            ControlKind::Knobs => self.with_knobs(sim),
        }
    }

    /// Whether the panel is already as the operation would leave it.
    pub fn is_needless(self, sim: &Sim) -> bool {
        let controls = sim.setup().panel_type.controls();
        let is_set = |point, lie| sim.lamps().seen.points[point] == PointDetection::Set(lie);
        match self {
            Self::SetPoint(point, lie) => match controls {
                ControlKind::Buttons => is_set(point, lie),
                ControlKind::Knobs => is_set(point, lie) && sim.panel().position(Knob::Point(point)) == lie,
            },
            Self::SetPointsFor(route) => settings_for(route, sim).all(|setting| is_set(setting.point, setting.lie)),
            Self::SetPointsAway(line) => throws_away_from(line, sim).next().is_none(),
            Self::CollarLine(line) => sim.is_line_collared(line),
            Self::Acknowledge => acknowledgements(sim).is_empty(),
            Self::PutBack(signal) => match controls {
                ControlKind::Buttons => !sim.field().lineside().aspects[signal].is_off(),
                ControlKind::Knobs => sim.panel().position(Knob::Signal(signal)) == Lie::Normal,
            },
            Self::FinishCancel(..) => match controls {
                ControlKind::Buttons => false,
                ControlKind::Knobs => true,
            },
            Self::TakeBackKey(key) => sim.interlocking().key_control(key) == KeyControl::Held,
            Self::TakeOff(..) | Self::Cancel(_) | Self::CancelCallingOn(..) | Self::GiveKey(_) => false,
        }
    }

    /// Whether a request from the panel is this operation.
    pub fn is_done_by(self, request: Request, sim: &Sim) -> bool {
        match (self, request) {
            (Self::SetPoint(point, lie), Request::MovePoint { point: moved, lie: to, .. }) => {
                (point, lie) == (moved, to)
            }
            (Self::TakeOff(signal, line), Request::TakeOff { signal: asked, line: to }) => {
                signal == asked && to.is_none_or(|to| to == line)
            }
            (Self::TakeOff(signal, line), Request::CallOnTo(to)) => {
                line == to && sim.station().signals[signal].above.is_some()
            }
            (Self::GiveKey(key), Request::GiveKey(given, _)) => key == given,
            (Self::Cancel(_), Request::Cancel(_))
            | (Self::FinishCancel(..), Request::FinishCancel { .. })
            | (Self::CancelCallingOn(..), Request::CancelCallingOn(_)) => true,
            _ => false,
        }
    }

    /// A press of the key's button, unless the key is already as wanted. One button both gives a key and takes it back.
    fn press_if_needed(self, key: KeyId, sim: &Sim) -> Option<Action> {
        let is_held = sim.interlocking().key_control(key) == KeyControl::Held;
        (is_held == (self == Self::GiveKey(key))).then(|| Action::Press(vec![Button::Key(key)]))
    }

    fn with_buttons(self, sim: &Sim) -> Vec<Step> {
        let station = sim.station();
        let signal_button = |signal| Button::Signal(station.post_of(signal));
        let press = |first, second| vec![Step::Act(Action::Press(vec![first, second]))];
        let holding_signal_button = |signal, group, line| {
            vec![
                Step::Act(Action::Hold(signal_button(signal))),
                Step::Act(Action::Press(vec![Button::Group(group)])),
                Step::Act(Action::Hold(Button::Route(line))),
                Step::Wait(Ticks(FOLLOW_THROUGH.0 - 3)),
                Step::Act(Action::Release(Button::Route(line))),
                Step::Act(Action::Release(signal_button(signal))),
            ]
        };
        let work_key = |key, domino_group| match sim.setup().panel_type {
            PanelType::Domino => press(Button::Group(domino_group), Button::Key(key)),
            PanelType::Siemens | PanelType::Podanur => {
                vec![self.press_if_needed(key, sim).map_or(Step::Wait(FOLLOW_THROUGH), Step::Act)]
            }
        };
        match self {
            Self::SetPointsFor(route) => one_point_at_a_time(settings_for(route, sim), sim),
            Self::SetPointsAway(line) => one_point_at_a_time(throws_away_from(line, sim), sim),
            Self::CollarLine(line) => collars(line, sim),
            Self::Acknowledge => acknowledgements(sim),
            Self::SetPoint(point, lie) if sim.interlocking().commands().points[point] == lie => {
                vec![Step::Wait(FOLLOW_THROUGH)]
            }
            Self::SetPoint(point, _) => press(Button::Point(point), Button::Group(Group::Wwn)),
            Self::TakeOff(signal, line) if station.signals[signal].kind == SignalKind::CallingOn => {
                // Where another calling-on signal leads to the same line, the signal button says which is meant.
                let is_rival = |route: &Route| {
                    route.class == RouteClass::CallingOn && route.line == line && route.signal != signal
                };
                if station.routes.iter().any(is_rival) {
                    holding_signal_button(signal, Group::Coggn, line)
                } else {
                    press(Button::Group(Group::Coggn), Button::Route(line))
                }
            }
            Self::TakeOff(signal, line) => press(signal_button(signal), Button::Route(line)),
            Self::PutBack(signal) => press(signal_button(signal), Button::Group(Group::Eggn)),
            Self::Cancel(signal) => press(signal_button(signal), Button::Group(Group::Euuyn)),
            Self::GiveKey(key) => work_key(key, Group::Gbn),
            Self::TakeBackKey(key) => work_key(key, Group::Gbrn),
            Self::FinishCancel(signal, line) => holding_signal_button(signal, Group::Euuyn, line),
            Self::CancelCallingOn(signal, line) => holding_signal_button(signal, Group::CoCancel, line),
        }
    }

    fn with_knobs(self, sim: &Sim) -> Vec<Step> {
        let station = sim.station();
        let press = |group| Action::Press(vec![Button::Group(group)]);
        // A knob that already stands that way has to go back first.
        let turn_afresh = |knob, position: Lie| {
            let back = (sim.panel().position(knob) == position).then_some(Action::Turn(knob, position.opposite()));
            back.into_iter().chain([Action::Turn(knob, position)]).collect::<Vec<_>>()
        };
        let actions = match self {
            Self::SetPointsFor(route) => return one_point_at_a_time(settings_for(route, sim), sim),
            Self::SetPointsAway(line) => return one_point_at_a_time(throws_away_from(line, sim), sim),
            Self::CollarLine(line) => return collars(line, sim),
            Self::Acknowledge => return acknowledgements(sim),
            Self::SetPoint(point, lie) if sim.interlocking().commands().points[point] == lie => {
                vec![Action::Turn(Knob::Point(point), lie)]
            }
            Self::SetPoint(point, lie) => turn_afresh(Knob::Point(point), lie),
            Self::TakeOff(signal, _) => {
                let needs_coggn =
                    station.options.knob_then_coggn && station.signals[signal].kind == SignalKind::CallingOn;
                [
                    turn_afresh(Knob::Signal(signal), Lie::Reverse),
                    needs_coggn.then(|| press(Group::Coggn)).into_iter().collect(),
                ]
                .concat()
            }
            Self::PutBack(signal) => vec![Action::Turn(Knob::Signal(signal), Lie::Normal)],
            Self::Cancel(_) => vec![press(Group::Cancel)],
            Self::FinishCancel(..) => vec![],
            Self::GiveKey(key) if station.keys[key].is_siding() => turn_afresh(Knob::Siding(key), Lie::Reverse),
            Self::TakeBackKey(key) if station.keys[key].is_siding() => turn_afresh(Knob::Siding(key), Lie::Normal),
            Self::GiveKey(key) | Self::TakeBackKey(key) => self.press_if_needed(key, sim).into_iter().collect(),
            Self::CancelCallingOn(signal, _) => match station.signals[signal].calling_on.map(Knob::Signal) {
                None => vec![press(Group::CoCancel)],
                Some(below) => vec![
                    Action::Turn(below, Lie::Reverse),
                    press(Group::Coggn),
                    Action::Turn(below, Lie::Normal),
                    press(Group::CoCancel),
                ],
            },
        };
        let rest = Ticks(FOLLOW_THROUGH.0 - actions.last().map_or(0, |action| action.duration().0));
        actions.into_iter().map(Step::Act).chain([Step::Wait(rest)]).collect()
    }
}

fn settings_for(route: RouteId, sim: &Sim) -> impl Iterator<Item = Setting> {
    let route = &sim.station().routes[route];
    let overlap = route.overlaps.first().filter(|_| route.class == RouteClass::Main);
    route.settings().chain(overlap.into_iter().flat_map(|overlap| overlap.settings()))
}

fn one_point_at_a_time(settings: impl Iterator<Item = Setting>, sim: &Sim) -> Vec<Step> {
    let options = &sim.station().options;
    let throw = |point| {
        let is_slow = sim.field().lineside().faults.contains(&Fault::SlowPoint(point));
        let usual = options.point_unlock.0 + options.point_travel.0 + options.point_lock.0;
        Step::Wait(Ticks(if is_slow { usual * SLOW_POINT_FACTOR } else { usual }))
    };
    let unset = settings.filter(|setting| sim.interlocking().commands().points[setting.point] != setting.lie);
    unset
        .flat_map(|setting| [Step::Do(Operation::SetPoint(setting.point, setting.lie)), throw(setting.point)])
        .collect()
}

fn throws_away_from(line: LineId, sim: &Sim) -> impl Iterator<Item = Setting> {
    sim.ways_in(line).filter_map(|route| sim.throws_away_from(route, &[])).flatten()
}

fn collars(line: LineId, sim: &Sim) -> Vec<Step> {
    sim.collars_needed(line).into_iter().map(|control| Step::Act(Action::Collar(control))).collect()
}

fn acknowledgements(sim: &Sim) -> Vec<Step> {
    let sounding = Alarm::ALL.into_iter().filter(|&alarm| sim.panel().is_sounding(alarm));
    let buttons = sounding.filter_map(|alarm| alarm.silenced_by(sim.setup().panel_type));
    buttons.map(|group| Step::Act(Action::Press(vec![Button::Group(group)]))).collect()
}
