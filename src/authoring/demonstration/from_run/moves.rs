//! Replays a run, and sorts it into the moves that were made and the things that then happened by themselves.

use crate::basics::units::{Tick, Ticks};
use crate::railway::controls::Button;
use crate::railway::interlocking::{InterlockingEvent, Request};
use crate::railway::panel::PanelEvent;
use crate::railway::script::Operation;
use crate::railway::sim::{Action, Event, EventKind, Recording, Sim, TimedAction};

/// A button that has been down for longer than this was forgotten, and no longer ties other actions to its move.
const LONGEST_HOLD: Ticks = Ticks::seconds(60);

/// One action, or the several that make one operation of the panel, such as holding and releasing two buttons.
pub struct RunMove {
    /// There is always at least one.
    pub timed_actions: Vec<TimedAction>,
    /// What the actions caused at once.
    pub events: Vec<Event>,
    /// What the SM did with the panel, in terms that hold for every panel type, and when it took effect.
    pub operations: Vec<(Tick, Operation)>,
}

impl RunMove {
    pub fn begins_at(&self) -> Tick {
        self.timed_actions[0].at
    }

    pub fn ends_at(&self) -> Tick {
        self.timed_actions[self.timed_actions.len() - 1].at
    }
}

/// A move, or something that happened with no action at that instant.
pub enum RunItem {
    Move(RunMove),
    Happening(Event),
}

/// A run that has been played again.
pub struct ReplayedRun {
    /// In the order in which they began.
    pub items: Vec<RunItem>,
    pub start: Tick,
    pub end: Tick,
    /// The station at the end.
    pub sim: Sim,
}

impl ReplayedRun {
    /// Actions that were impossible are left out.
    pub fn after(before: &Recording, recording: &Recording) -> Self {
        let (start, end) = (before.sim().now(), recording.sim().now());
        let mut run = Self { items: vec![], start, end, sim: before.sim().clone() };
        let added = recording.timed_actions().iter().skip(before.timed_actions().len());
        let mut held: Vec<(Button, Tick)> = vec![];
        for timed_action @ TimedAction { at, action } in added.take_while(|timed_action| timed_action.at <= end) {
            run.run_to(*at);
            let collared = collared_lines(&run.sim);
            let is_possible = run.sim.try_act(action).is_ok();
            let events = run.sim.take_events();
            if !is_possible {
                continue;
            }
            let mut operations = Vec::from_iter(operation_of(action, &events, &run.sim));
            let newly_collared = collared_lines(&run.sim).into_iter().filter(|line| !collared.contains(line));
            operations.extend(newly_collared.filter(|_| matches!(action, Action::Collar(_))));
            held.retain(|&(_, since)| at.since(since) <= LONGEST_HOLD);
            if held.is_empty() {
                run.items.push(RunItem::Move(RunMove { timed_actions: vec![], events: vec![], operations: vec![] }));
            }
            match *action {
                Action::Hold(button) => held.push((button, *at)),
                Action::Release(button) => held.retain(|&(other, _)| other != button),
                _ => {}
            }
            if let Some(RunItem::Move(latest)) = run.items.iter_mut().rfind(|item| matches!(item, RunItem::Move(_))) {
                latest.timed_actions.push(timed_action.clone());
                latest.events.extend(events);
                latest.operations.extend(operations.into_iter().map(|operation| (*at, operation)));
            }
        }
        run.run_to(end);
        run
    }

    fn run_to(&mut self, instant: Tick) {
        while self.sim.now() < instant {
            self.sim.skip_quiet_ticks(instant.earlier_by(Ticks::ONE));
            self.sim.tick();
            self.items.extend(self.sim.take_events().into_iter().map(RunItem::Happening));
        }
    }

    pub fn events(&self) -> impl Iterator<Item = &Event> {
        self.items.iter().flat_map(|item| match item {
            RunItem::Move(made) => made.events.as_slice(),
            RunItem::Happening(event) => std::slice::from_ref(event),
        })
    }
}

/// The operation that would collar each line that is collared now.
fn collared_lines(sim: &Sim) -> Vec<Operation> {
    sim.station().lines.indices().filter(|&line| sim.is_line_collared(line)).map(Operation::CollarLine).collect()
}

/// The operation that an action has completed, or has tried to. A knob names no line, so the route supplies it.
fn operation_of(action: &Action, events: &[Event], sim: &Sim) -> Option<Operation> {
    use InterlockingEvent::{CallingOnAccepted, CancellationBegun, RouteFreed, RouteLocked};
    let route = events.iter().find_map(|event| match event.what {
        EventKind::Interlocking(
            RouteLocked(route)
            | CallingOnAccepted { route, .. }
            | CancellationBegun { route, .. }
            | RouteFreed { route, .. },
        ) => Some(&sim.station().routes[route]),
        _ => None,
    });
    let put_back = events.iter().find_map(|event| match event.what {
        EventKind::Interlocking(InterlockingEvent::SignalPutBack(signal)) => Some(signal),
        _ => None,
    });
    events.iter().find_map(|event| {
        let request = match event.what {
            EventKind::Panel(PanelEvent::Asked(request)) => request,
            EventKind::Panel(PanelEvent::AlarmStops(alarm)) => {
                let button = Button::Group(alarm.silenced_by(sim.setup().panel_type)?);
                let is_pressed = *action == Action::Hold(button) || *action == Action::Press(vec![button]);
                return is_pressed.then_some(Operation::Acknowledge);
            }
            _ => return None,
        };
        Some(match request {
            Request::MovePoint { point, lie, .. } => Operation::SetPoint(point, lie),
            Request::TakeOff { signal, line: Some(line) } => Operation::TakeOff(signal, line),
            Request::TakeOff { .. } | Request::CallOnTo(_) => Operation::TakeOff(route?.signal, route?.line),
            Request::PutBack(signal) => Operation::PutBack(put_back.unwrap_or(signal)),
            Request::Cancel(signal) => Operation::Cancel(route.map(|route| route.signal).or(signal)?),
            Request::FinishCancel { signal, line } => Operation::FinishCancel(signal, line),
            Request::CancelCallingOn(named) => {
                let (signal, line) = route.map(|route| (route.signal, route.line)).or(named)?;
                Operation::CancelCallingOn(signal, line)
            }
            Request::GiveKey(key, _) => Operation::GiveKey(key),
            Request::TakeBackKey(key) => Operation::TakeBackKey(key),
            _ => return None,
        })
    })
}
