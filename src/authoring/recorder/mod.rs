//! The recorder: divides a recording into moves with captions, from which a script or a drill is written.

mod duties;
mod writing;

pub use duties::duties_left_out;

use crate::basics::units::Tick;
use crate::railway::block::{BlockEvent, BlockNews};
use crate::railway::field::FieldEvent;
use crate::railway::interlocking::InterlockingEvent;
use crate::railway::script::spell;
use crate::railway::sim::{Action, Condition, Event, EventKind, Recording, Sim, TimedAction};
use crate::railway::station::RouteId;
use crate::text::HasWords;

/// How many of the events of one action are described in its caption.
const MOST_SENTENCES: usize = 3;

/// One timed action, or several that belong together, such as the pressing and releasing of two buttons.
#[derive(Clone)]
pub struct Move {
    timed_actions: Vec<TimedAction>,
    /// A trainee could make this move. Other moves, such as bringing in a train, are for the drill to make.
    is_by_trainee: bool,
    /// The conditions that came true between the trainee's previous move and this one.
    cues: Vec<Condition>,
    /// What the move is said to do. The instructor may reword it.
    pub caption: String,
    pub is_reworded: bool,
}

/// A recording that has been divided into moves.
#[derive(Clone)]
pub struct RecordedRun {
    pub moves: Vec<Move>,
    recording: Recording,
    /// The station at the end of the run.
    sim: Sim,
    /// The routes that were locked at some time in the run.
    routes_used: Vec<RouteId>,
}

/// The condition that this event has made true, if it is one that a trainee could be told to wait for.
fn condition_of(event_kind: &EventKind, sim: &Sim) -> Option<Condition> {
    let signal_of = |route: RouteId| sim.station().routes[route].signal;
    Some(match *event_kind {
        EventKind::Field(FieldEvent::Stopped { ref train, .. }) => {
            Condition::Standing(train.clone(), sim.field().train(train)?.front_track(sim.station())?)
        }
        EventKind::Field(FieldEvent::Gone(ref train)) => Condition::Gone(train.clone()),
        EventKind::Field(FieldEvent::PointSet { point, lie, .. }) => Condition::Lies(point, lie),
        EventKind::Interlocking(InterlockingEvent::SignalShows { signal, aspect }) if aspect.is_off() => {
            Condition::Off(signal)
        }
        EventKind::Interlocking(InterlockingEvent::CancellationReady(route)) => Condition::Ready(signal_of(route)),
        EventKind::Interlocking(InterlockingEvent::RouteFreed { route, .. }) => {
            Condition::Not(Box::new(Condition::RouteLocked(signal_of(route))))
        }
        EventKind::Block(BlockEvent { neighbour, what: BlockNews::NeighbourRang(beats) }) => {
            Condition::Rung(neighbour, beats)
        }
        EventKind::Block(BlockEvent { neighbour, what: BlockNews::Reached(ref train, milestone) }) => {
            Condition::Reached(neighbour, train.clone(), milestone)
        }
        EventKind::Office(_) => Condition::Idle,
        _ => return None,
    })
    .filter(|condition| sim.holds(condition))
}

impl RecordedRun {
    /// Takes the recording as far as the instant at which it stands. Actions that were impossible are left out.
    pub fn of(recording: &Recording) -> Self {
        let mut recorded_run = Self {
            moves: vec![],
            recording: recording.clone(),
            sim: Sim::new(recording.sim().setup().clone()),
            routes_used: vec![],
        };
        let (mut cues, mut held) = (Vec::new(), Vec::new());
        for timed_action in
            recording.timed_actions().iter().take_while(|timed_action| timed_action.at <= recording.sim().now())
        {
            cues.extend(recorded_run.run_to(timed_action.at));
            let is_possible = recorded_run.sim.try_act(&timed_action.action).is_ok();
            let events = recorded_run.take_events();
            if !is_possible {
                continue;
            }
            let is_by_trainee = spell(&timed_action.action, recorded_run.sim.station()).is_some();
            let continues_move = !held.is_empty()
                || matches!(timed_action.action, Action::Books(crate::railway::office::RegisterAction::Sign(..)));
            if recorded_run.moves.last().is_none_or(|last| !continues_move || last.is_by_trainee != is_by_trainee) {
                recorded_run.moves.push(Move {
                    timed_actions: vec![],
                    is_reworded: false,
                    is_by_trainee,
                    cues: if is_by_trainee { std::mem::take(&mut cues) } else { vec![] },
                    caption: String::new(),
                });
            }
            match timed_action.action {
                Action::Hold(button) => held.push(button),
                Action::Release(button) => held.retain(|&other| other != button),
                _ => {}
            }
            recorded_run.add_to_latest_move(timed_action, &events);
        }
        recorded_run.run_to(recording.sim().now());
        recorded_run
    }

    /// Takes the reworded captions from an earlier recording of the same run, for the moves that the two share.
    pub fn take_captions(&mut self, earlier: Self) {
        let shared = self
            .moves
            .iter_mut()
            .zip(earlier.moves)
            .take_while(|(own, earlier)| own.timed_actions == earlier.timed_actions);
        shared
            .filter(|(_, earlier)| earlier.is_reworded)
            .for_each(|(own, earlier)| (own.caption, own.is_reworded) = (earlier.caption, true));
    }

    fn take_events(&mut self) -> Vec<Event> {
        let events = self.sim.take_events();
        self.routes_used.extend(events.iter().filter_map(|event| match event.what {
            EventKind::Interlocking(InterlockingEvent::RouteLocked(route)) => Some(route),
            _ => None,
        }));
        events
    }

    /// Runs on to that instant, and returns the conditions that came true on the way.
    fn run_to(&mut self, instant: Tick) -> Vec<Condition> {
        let mut cues = Vec::new();
        while self.sim.now() < instant {
            self.sim.tick();
            let events = self.take_events();
            cues.extend(events.iter().filter_map(|event| condition_of(&event.what, &self.sim)));
        }
        cues
    }

    /// Adds an action to the latest move, and describes its events in the caption.
    fn add_to_latest_move(&mut self, timed_action: &TimedAction, events: &[Event]) {
        let Some(latest) = self.moves.last_mut() else { return };
        latest.timed_actions.push(timed_action.clone());
        let told = events.iter().filter(|_| !matches!(timed_action.action, Action::Release(_)));
        for sentence in told.filter_map(|event| self.sim.words().event(&event.what)).take(MOST_SENTENCES) {
            latest.caption = format!("{} {sentence}", latest.caption).trim().to_owned();
        }
    }
}
