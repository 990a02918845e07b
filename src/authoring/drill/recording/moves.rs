//! Works out what the station master meant by one action, from what it did.

use crate::railway::block::{BlockAction, BlockEvent, BlockNews, PhoneMessage};
use crate::railway::controls::{Button, Control, Group};
use crate::railway::interlocking::{InterlockingEvent, Request, TrackTest};
use crate::railway::office::{Cell, CellValue, Column, EntryCells, RegisterAction};
use crate::railway::panel::PanelEvent;
use crate::railway::script::Operation;
use crate::railway::sim::{Action, Condition, Event, EventKind, Sim};
use crate::railway::station::{LineId, Route, RouteId, SignalId};

/// One action of the station master, with the station just before it and just after it.
pub struct Handling<'a> {
    pub action: &'a Action,
    pub before: &'a Sim,
    pub events: &'a [Event],
    pub after: &'a Sim,
}

/// What the station master meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PanelMove {
    Work(Operation),
    /// The panel refused the operation, but the rules want it to be tried.
    TryInVain(Operation),
    Collar(Vec<LineId>),
    Uncollar(Vec<LineId>),
    /// The action is the same on every panel type that can do it.
    Plain(Action),
}

impl Handling<'_> {
    /// It is `None` if the action was a slip that the panel refused, or was only a part of a move, such as the first button of two.
    pub fn panel_move(&self) -> Option<PanelMove> {
        let is_refusal = |event: &Event| {
            matches!(
                event.what,
                EventKind::Panel(PanelEvent::Refused(_))
                    | EventKind::Impossible(_)
                    | EventKind::Block(BlockEvent { what: BlockNews::Refused(_), .. })
            )
        };
        if self.events.iter().any(is_refusal) {
            return self.cancellation_tried().map(|signal| PanelMove::TryInVain(Operation::Cancel(signal)));
        }
        let acknowledges =
            |button: &Button| matches!(button, Button::Group(Group::Ack | Group::Wxyn | Group::Gxyn | Group::Nxyn));
        match *self.action {
            Action::Hold(ref button) if acknowledges(button) => Some(PanelMove::Work(Operation::Acknowledge)),
            Action::Press(ref buttons) if buttons.iter().all(acknowledges) => {
                Some(PanelMove::Work(Operation::Acknowledge))
            }
            Action::Hold(_) | Action::Press(_) | Action::Release(_) | Action::Turn(..) => {
                self.events.iter().find_map(|event| match event.what {
                    EventKind::Panel(PanelEvent::Asked(request)) => self.requested(request),
                    _ => None,
                })
            }
            Action::Collar(control) => Some(self.collar(control, self.before, self.after, PanelMove::Collar)),
            Action::Uncollar(control) => Some(self.collar(control, self.after, self.before, PanelMove::Uncollar)),
            Action::Books(ref written) => Some(PanelMove::Plain(Action::Books(self.for_any_attempt(written)))),
            Action::Block(neighbour, BlockAction::Phone(PhoneMessage::ReadBack(Some(_)))) => {
                Some(PanelMove::Plain(Action::Block(neighbour, BlockAction::Phone(PhoneMessage::ReadBack(None)))))
            }
            ref other => Some(PanelMove::Plain(other.clone())),
        }
    }

    /// The signal of the route that ordinary cancellation was tried on.
    fn cancellation_tried(&self) -> Option<SignalId> {
        let post = self.events.iter().find_map(|event| match event.what {
            EventKind::Panel(PanelEvent::Asked(Request::Cancel(post))) => Some(post),
            _ => None,
        })?;
        let station = self.before.station();
        let mut signals = self.before.interlocking().locks().iter().map(|lock| station.routes[lock.route].signal);
        signals.find(|&signal| {
            post.is_none_or(|post| post == station.post_of(signal)) && !self.before.holds(&Condition::Off(signal))
        })
    }

    fn interlocking_events(&self) -> impl Iterator<Item = InterlockingEvent> {
        self.events.iter().filter_map(|event| match event.what {
            EventKind::Interlocking(event) => Some(event),
            _ => None,
        })
    }

    /// The route that the action locked, or began to cancel.
    fn route(&self) -> Option<&Route> {
        let route = self.interlocking_events().find_map(|event| match event {
            InterlockingEvent::RouteLocked(route)
            | InterlockingEvent::CallingOnAccepted { route, .. }
            | InterlockingEvent::CancellationBegun { route, .. }
            | InterlockingEvent::RouteFreed { route, .. } => Some(route),
            _ => None,
        });
        route.map(|route| &self.after.station().routes[route])
    }

    fn requested(&self, request: Request) -> Option<PanelMove> {
        let station = self.after.station();
        let locked_from = |signal: SignalId| {
            let mut locked = self.after.interlocking().locks().iter().map(|lock| &station.routes[lock.route]);
            locked.find(|route| route.signal == signal)
        };
        Some(PanelMove::Work(match request {
            Request::Key(_) | Request::Control { .. } | Request::InitiateEmergency(_) => return None,
            Request::MovePoint { point, lie, test: TrackTest::Made } => Operation::SetPoint(point, lie),
            Request::TakeOff { signal, .. } => {
                self.route().or(locked_from(signal)).map(|route| Operation::TakeOff(route.signal, route.line))?
            }
            Request::CallOnTo(_) => self.route().map(|route| Operation::TakeOff(route.signal, route.line))?,
            Request::PutBack(_) => self.interlocking_events().find_map(|event| match event {
                InterlockingEvent::SignalPutBack(signal) => Some(Operation::PutBack(signal)),
                _ => None,
            })?,
            Request::Cancel(_) => Operation::Cancel(self.route()?.signal),
            Request::FinishCancel { signal, line } => Operation::FinishCancel(signal, line),
            Request::CancelCallingOn(_) => self.route().map(|it| Operation::CancelCallingOn(it.signal, it.line))?,
            Request::GiveKey(key, _) => Operation::GiveKey(key),
            Request::TakeBackKey(key) => Operation::TakeBackKey(key),
            Request::MovePoint { test: TrackTest::Skipped, .. }
            | Request::FreeSubRoute(_)
            | Request::FreeOverlap(_)
            | Request::ResetAxleCounter(_) => {
                let mut down = Button::all(station, self.after.setup().panel_type);
                down.retain(|&button| self.after.panel().is_down(button));
                return Some(PanelMove::Plain(Action::Press(down)));
            }
        }))
    }

    /// The move for a collar that is off in `bare` and on in `collared`.
    fn collar(
        &self,
        control: Control,
        bare: &Sim,
        collared: &Sim,
        of_lines: fn(Vec<LineId>) -> PanelMove,
    ) -> PanelMove {
        let station = bare.station();
        let mut lines: Vec<LineId> = match control {
            Control::Button(Button::Route(line)) => vec![line],
            _ => {
                let is_protected = |&line: &LineId| collared.is_line_collared(line) && !bare.is_line_collared(line);
                station.lines.indices().filter(|&line| station.is_berthing_line(line)).filter(is_protected).collect()
            }
        };
        // One knob may bar several lines, of which only one needs it.
        let needs_collar = |line: &LineId| {
            bare.field().lineside().is_under_repair(*line) || bare.lines_holding_vehicles().any(|held| held == *line)
        };
        if lines.iter().any(needs_collar) {
            lines.retain(needs_collar);
        }
        if lines.is_empty() { PanelMove::Plain(self.action.clone()) } else { of_lines(lines) }
    }

    /// The entry with its times, readings and private number as they will be in any attempt, and not as they were.
    fn for_any_attempt(&self, written: &RegisterAction) -> RegisterAction {
        let mut general = written.clone();
        let (RegisterAction::Write(_, cells, _) | RegisterAction::Complete(_, _, cells)) = &mut general else {
            return general;
        };
        let counter = self.counter_read(cells);
        for (column, value) in cells {
            let gives_it =
                |other: &CellValue| *value == CellValue::Given(self.before.cell_for(written, *column, other));
            let general = match *value {
                CellValue::Given(Cell::Date(_)) => Some(CellValue::Today),
                CellValue::Given(Cell::Time(_)) => Some(CellValue::Then),
                CellValue::Given(Cell::Reading(_)) => counter.and_then(|counter| {
                    [0, 1].map(|steps_ago| CellValue::Reading { counter, steps_ago }).into_iter().find(gives_it)
                }),
                _ if *column == Column::PrivateNumber => Some(CellValue::PrivateNumber).filter(gives_it),
                _ => None,
            };
            *value = general.unwrap_or(value.clone());
        }
        general
    }

    /// The counter that shows the reading which an entry gives. Of several, it is one that has stepped.
    fn counter_read(&self, cells: &EntryCells) -> Option<Button> {
        let sim = self.before;
        let (_, CellValue::Given(Cell::Reading(reading))) =
            cells.iter().find(|(column, _)| *column == Column::After)?
        else {
            return None;
        };
        let buttons = Button::all(sim.station(), sim.setup().panel_type).into_iter();
        buttons.filter(|&it| sim.panel().reading(it) == Some(*reading)).max_by_key(|&it| sim.panel().steps(it))
    }
}

/// The route from this signal to this line, of whatever class.
pub fn route_to(signal: SignalId, line: LineId, sim: &Sim) -> Option<RouteId> {
    let station = sim.station();
    station.signals[signal].routes.iter().copied().find(|&route| station.routes[route].line == line)
}
