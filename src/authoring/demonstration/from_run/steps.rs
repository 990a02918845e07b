//! Writes the steps of a run's scenes: as operations that every panel type can do, or else control by control.
//!
//! Not for users: the strings here spell steps.

use super::moves::{ReplayedRun, RunItem};
use super::scenes::ScenePlan;
use crate::authoring::demonstration::StepText;
use crate::basics::source::Source;
use crate::basics::units::{Tick, Ticks};
use crate::railway::field::FieldEvent;
use crate::railway::interlocking::{InterlockingEvent, Release};
use crate::railway::panel::PanelEvent;
use crate::railway::script::{Player, PlayerStatus, Resolver, Step, spell_step};
use crate::railway::sim::{Action, Event, EventKind, Recording, Setup, Sim};
use crate::railway::station::{PanelType, Station};
use crate::training::is_done_by_hand;

/// A step, and the instant at which it is to be taken.
type TimedStep = (Tick, Step);

/// Whether the action works a button or a knob, which differ from one panel type to another.
fn is_of_one_panel_type(action: &Action) -> bool {
    use Action::{BreakSeal, Key, ResetKey, ReturnKey, TakeKey};
    is_done_by_hand(action) && !matches!(action, Key(_) | ResetKey(..) | TakeKey(_) | ReturnKey(_) | BreakSeal(_))
}

fn cues(run: &ReplayedRun, as_operations: bool) -> Vec<TimedStep> {
    let mut cues = vec![];
    for item in &run.items {
        let RunItem::Move(made) = item else { continue };
        let actions = made.timed_actions.iter().filter(|it| !as_operations || !is_of_one_panel_type(&it.action));
        cues.extend(actions.map(|timed_action| (timed_action.at, Step::AtOnce(timed_action.action.clone()))));
        cues.extend(made.operations.iter().filter(|_| as_operations).map(|&(at, operation)| (at, Step::Do(operation))));
    }
    cues.sort_by_key(|&(at, _)| at);
    cues
}

/// Shares the cues among the scenes, with the waits between them. `take` takes a step, and returns the time after it.
fn with_waits(
    cues: Vec<TimedStep>,
    run: &ReplayedRun,
    plans: &[ScenePlan],
    mut take: impl FnMut(&Step, Tick) -> Option<Tick>,
) -> Option<Vec<Vec<Step>>> {
    let (mut cues, mut clock) = (cues.into_iter().peekable(), run.start);
    let ends = plans.iter().skip(1).map(|next| Some(next.start)).chain([None]).take(plans.len());
    let scene = |end: Option<Tick>| {
        let mut steps = vec![];
        let own = std::iter::from_fn(|| cues.next_if(|&(at, _)| end.is_none_or(|end| at < end)));
        for (at, step) in own.map(|(at, step)| (at, Some(step))).chain([(end.unwrap_or(run.end), None)]) {
            for step in (at > clock).then(|| Step::Wait(at.since(clock))).into_iter().chain(step) {
                clock = take(&step, clock)?;
                steps.push(step);
            }
        }
        Some(steps)
    };
    ends.map(scene).collect()
}

/// Steps that work the very controls that were worked, at the very instants.
pub fn exact(run: &ReplayedRun, plans: &[ScenePlan]) -> Vec<Vec<StepText>> {
    let time_after = |step: &Step, now| Some(now + if let Step::Wait(time) = *step { time } else { Ticks(0) });
    spelt(&with_waits(cues(run, false), run, plans, time_after).unwrap_or_default(), run.sim.station())
}

/// Steps that play on all three panel types, if on each of them the same things then happen as in the run.
pub fn for_every_panel_type(run: &ReplayedRun, plans: &[ScenePlan], before: &Recording) -> Option<Vec<Vec<StepText>>> {
    let mut own = before.sim().clone();
    let scenes =
        with_waits(cues(run, true), run, plans, |step, _| play(vec![step.clone()], &mut own).map(|()| own.now()))?;
    let (wanted, texts) = (Outcome::of(run.events()), spelt(&scenes, run.sim.station()));
    // The earlier scenes are for the recorded panel type. Their operations are done again for each of the others.
    let earlier = ReplayedRun::after(&Recording::new(before.sim().setup().clone()), before);
    let plays_alike = |panel_type| {
        // An entry in a register may name a counter that this panel type does not have.
        let mut resolver = Resolver::new(run.sim.station(), panel_type).knowing_every_train();
        for text in texts.iter().flatten() {
            resolver.step(&Source::new("", text.to_string()).parse().ok()?).ok()?;
        }
        let mut sim = Sim::new(Setup { panel_type, ..run.sim.setup().clone() });
        for (at, step) in cues(&earlier, true).into_iter().chain([(run.start, Step::Wait(Ticks(0)))]) {
            play(vec![Step::Wait(at.since(sim.now())), step], &mut sim)?;
        }
        sim.take_events();
        play(scenes.concat(), &mut sim)?;
        Outcome::of(sim.take_events().iter()).matches(&wanted).then_some(())
    };
    PanelType::ALL.into_iter().try_for_each(plays_alike)?;
    Some(texts)
}

fn play(steps: Vec<Step>, sim: &mut Sim) -> Option<()> {
    let mut player = Player::new(steps.into());
    while player.tick(sim).ok()? == PlayerStatus::Playing {
        player.skip_quiet_ticks(sim);
    }
    Some(())
}

/// What a class would see happen, without the times, which an operation may shift by a second.
struct Outcome {
    events: Vec<EventKind>,
    refusals: usize,
}

impl Outcome {
    fn of<'a>(events: impl Iterator<Item = &'a Event>) -> Self {
        use InterlockingEvent::{CancellationBegun, RouteFreed, RouteLocked, SignalShows, SubRouteFreed};
        let mut outcome = Self { events: vec![], refusals: 0 };
        for Event { what, .. } in events {
            match what {
                EventKind::Panel(PanelEvent::Refused(_)) => outcome.refusals += 1,
                // On a panel with knobs, a route that a train has used stays locked until its knob is turned back.
                EventKind::Interlocking(RouteFreed { by: Release::Train, .. })
                | EventKind::Field(FieldEvent::Whistled { .. }) => {}
                EventKind::Field(_)
                | EventKind::Interlocking(
                    RouteLocked(_)
                    | RouteFreed { .. }
                    | SubRouteFreed { .. }
                    | SignalShows { .. }
                    | CancellationBegun { .. },
                ) => outcome.events.push(what.clone()),
                _ => {}
            }
        }
        outcome
    }

    fn matches(mut self, other: &Self) -> bool {
        let mut strike = |event| self.events.iter().position(|own| own == event).map(|index| self.events.remove(index));
        other.events.iter().all(|event| strike(event).is_some())
            && self.events.is_empty()
            && self.refusals == other.refusals
    }
}

fn spelt(scenes: &[Vec<Step>], station: &Station) -> Vec<Vec<StepText>> {
    let spell = |step: &Step| match *step {
        Step::Wait(time) => Some(StepText::wait(time)),
        Step::AtOnce(_) | Step::Do(_) => spell_step(step, station).map(StepText),
        _ => None,
    };
    scenes.iter().map(|steps| steps.iter().filter_map(spell).collect()).collect()
}
